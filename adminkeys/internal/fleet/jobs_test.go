package fleet_test

import (
	"slices"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/store"
)

var now = time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)

func TestSteps(t *testing.T) {
	states := []store.CommandStatus{store.CommandPending, store.CommandAcknowledged, store.CommandRunning, store.CommandCompleted, store.CommandFailed, store.CommandCanceled, store.CommandExpired}
	for expiresAt, allowed := range map[time.Time]map[store.CommandStatus][]store.CommandStatus{
		now.Add(time.Second): {
			store.CommandPending:      {store.CommandAcknowledged, store.CommandCanceled, store.CommandExpired},
			store.CommandAcknowledged: {store.CommandPending, store.CommandRunning, store.CommandFailed, store.CommandCanceled, store.CommandExpired},
			store.CommandRunning:      {store.CommandCompleted, store.CommandFailed, store.CommandCanceled},
		},
		now: {
			store.CommandPending:      {store.CommandExpired},
			store.CommandAcknowledged: {store.CommandExpired},
			store.CommandRunning:      {store.CommandCompleted, store.CommandFailed, store.CommandCanceled},
		},
	} {
		for _, from := range states {
			for _, to := range states {
				c, want := store.Command{Status: from, ExpiresAt: expiresAt}, from
				ok := slices.Contains(allowed[from], to)
				if ok {
					want = to
				}
				if err := fleet.Advance(&c, to, now); (err == nil) != ok || c.Status != want {
					t.Errorf("%s to %s, %v before expiry: it is %s (%v), want %s", from, to, expiresAt.Sub(now), c.Status, err, want)
				}
			}
		}
	}
}

func TestStepsAreDated(t *testing.T) {
	c := store.Command{Status: store.CommandPending, ExpiresAt: now.Add(time.Hour)}
	for i, step := range []struct {
		to store.CommandStatus
		at *time.Time
	}{{store.CommandAcknowledged, &c.AcknowledgedAt}, {store.CommandRunning, &c.StartedAt}, {store.CommandCompleted, &c.FinishedAt}} {
		at := now.Add(time.Duration(i) * time.Minute)
		if err := fleet.Advance(&c, step.to, at); err != nil || !step.at.Equal(at) {
			t.Errorf("%s is dated %v (%v), want %v", step.to, step.at, err, at)
		}
	}
}

func TestOnlyAPooledCommandLosesItsAgent(t *testing.T) {
	for pooled, want := range map[bool]string{true: "", false: "agent"} {
		c := store.Command{Status: store.CommandAcknowledged, AgentID: "agent", Pooled: pooled, AcknowledgedAt: now, ExpiresAt: now.Add(time.Hour)}
		if err := fleet.Advance(&c, store.CommandPending, now); err != nil || c.AgentID != want || !c.AcknowledgedAt.IsZero() {
			t.Errorf("back in the queue as %+v (%v), want the agent %q", c, err, want)
		}
	}
}

func TestOnlyARunningCommandTimesOut(t *testing.T) {
	for status, want := range map[store.CommandStatus]bool{store.CommandRunning: true, store.CommandCompleted: false} {
		c := store.Command{Status: status, StartedAt: now, Timeout: time.Minute}
		if fleet.TimedOut(c, now.Add(59*time.Second)) || fleet.TimedOut(c, now.Add(61*time.Second)) != want {
			t.Errorf("a %s command times out at the wrong time", status)
		}
	}
}

func TestPriorityNameTakesAnyNumber(t *testing.T) {
	for priority, want := range map[int]string{-1: "low", 1: "normal", 2: "high", 9: "critical"} {
		if got := fleet.PriorityName(priority); got != want {
			t.Errorf("PriorityName(%d) = %s, want %s", priority, got, want)
		}
	}
}

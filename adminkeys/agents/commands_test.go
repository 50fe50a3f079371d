package agents_test

import (
	"cmp"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
)

func (n *node) job(in adminkeys.NewJob) (id string) {
	n.t.Helper()
	in.Type = cmp.Or(in.Type, "scan")
	return must(n.Jobs.Create(n.t.Context(), n.Host, in))(n.t).ID
}

// running returns a new unassigned command that c has started.
func (n *node) running(c adminkeys.Caller) (id string) {
	n.t.Helper()
	id = n.job(adminkeys.NewJob{})
	must(n.side.Acknowledge(n.t.Context(), c, id))(n.t)
	return must(n.side.Start(n.t.Context(), c, id))(n.t).ID
}

func (n *node) wantStatus(id string, want store.CommandStatus) {
	n.t.Helper()
	if got := must(n.Jobs.Get(n.t.Context(), n.Host, id))(n.t).Status; got != want {
		n.t.Errorf("the job is %s, want %s", got, want)
	}
}

func (n *node) wantPoll(c adminkeys.Caller, limit int, want ...string) {
	n.t.Helper()
	polled := must(n.side.Poll(n.t.Context(), c, limit))(n.t)
	if polled == nil || !slices.EqualFunc(polled, want, func(cmd agents.Command, id string) bool { return cmd.ID == id }) {
		n.t.Errorf("polled %v, want %v", polled, want)
	}
}

func TestPollOrdersAndLimits(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		c := n.agent()
		n.wantPoll(c, 0)
		n.job(adminkeys.NewJob{AgentID: n.agent().PrincipalID(), Priority: "critical"})
		low := n.job(adminkeys.NewJob{Priority: "low"})
		older, newer := n.job(adminkeys.NewJob{}), n.job(adminkeys.NewJob{AgentID: c.PrincipalID()})
		critical := n.job(adminkeys.NewJob{Priority: "critical"})
		all := []string{critical, older, newer, low}
		n.wantPoll(c, 0, all...)
		n.wantPoll(c, 2, all[:2]...)

		for range 100 {
			all = append(all, n.job(adminkeys.NewJob{Priority: "low"}))
		}
		n.wantPoll(c, 0, all[:10]...)
		n.wantPoll(c, 1000, all[:100]...)
		wantCode(t, errOf(n.side.Poll(t.Context(), c, -1)), adminkeys.ErrInvalid)
	})
}

func TestStepsGoInOrderAndCanBeRepeated(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		ctx, c := t.Context(), n.agent()
		id := n.job(adminkeys.NewJob{AgentID: c.PrincipalID()})
		steps := []func() (agents.Command, error){
			func() (agents.Command, error) { return n.side.Acknowledge(ctx, c, id) },
			func() (agents.Command, error) { return n.side.Start(ctx, c, id) },
			func() (agents.Command, error) { return n.side.Complete(ctx, c, id, json.RawMessage(`{"open": 3}`)) },
		}
		for i, want := range []store.CommandStatus{store.CommandAcknowledged, store.CommandRunning, store.CommandCompleted} {
			for _, early := range steps[i+1:] {
				wantCode(t, errOf(early()), adminkeys.ErrConflict)
			}
			first := must(steps[i]())(t)
			n.clock.Advance(time.Second)
			again := must(steps[i]())(t)
			if a, b := must(json.Marshal(first))(t), must(json.Marshal(again))(t); first.Status != want || string(a) != string(b) {
				t.Errorf("want %s twice alike, got\n%s\n%s", want, a, b)
			}
			for _, past := range steps[:i] {
				wantCode(t, errOf(past()), adminkeys.ErrConflict)
			}
		}
		wantCode(t, errOf(n.side.Fail(ctx, c, id, "late")), adminkeys.ErrConflict)
		if got := must(n.side.Complete(ctx, c, id, json.RawMessage(`"another"`)))(t); string(got.Result) != `{"open":3}` {
			t.Errorf("a repeat changed the result to %s", got.Result)
		}
	})
}

func TestBadResultLeavesTheCommandToFail(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		ctx, c := t.Context(), n.agent()
		id := n.running(c)
		wantCode(t, errOf(n.side.Complete(ctx, c, id, json.RawMessage(`{`))), adminkeys.ErrInvalid)
		wantCode(t, errOf(n.side.Complete(ctx, c, id, json.RawMessage(`"`+strings.Repeat("x", 1<<20)+`"`))), adminkeys.ErrTooLarge)
		n.wantStatus(id, store.CommandRunning)

		must(n.side.Fail(ctx, c, id, "no route"))(t)
		if got := must(n.side.Fail(ctx, c, id, "again"))(t); got.Status != store.CommandFailed || got.ErrorMessage != "no route" {
			t.Errorf("got %+v", got)
		}
		if agent := n.seen(c); agent.TotalErrors != 1 || agent.LastErrorAt == nil {
			t.Errorf("total_errors = %d at %v, want 1", agent.TotalErrors, agent.LastErrorAt)
		}
	})
}

func TestAgentReachesOnlyItsOwnCommands(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		ctx, c, other := t.Context(), n.agent(), n.agent()
		must(n.Tenants.Create(ctx, n.Host, adminkeys.NewTenant{ID: "acme"}))(t)
		for id, want := range map[string]adminkeys.Code{
			n.job(adminkeys.NewJob{AgentID: other.PrincipalID()}): adminkeys.ErrNotFound,
			n.job(adminkeys.NewJob{TenantID: "acme"}):             adminkeys.ErrNotFound,
			"missing":        adminkeys.ErrNotFound,
			"":               adminkeys.ErrNotFound,
			n.running(other): adminkeys.ErrConflict,
		} {
			wantCode(t, errOf(n.side.Acknowledge(ctx, c, id)), want)
			wantCode(t, errOf(n.side.Start(ctx, c, id)), want)
			wantCode(t, errOf(n.side.Complete(ctx, c, id, nil)), want)
			wantCode(t, errOf(n.side.Fail(ctx, c, id, "")), want)
		}
		n.wantPoll(c, 0)
	})
}

func TestCanceledAndExpiredCommandsAreRefused(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		ctx, c := t.Context(), n.agent()
		brief := adminkeys.NewJob{ExpiresAt: new(n.clock.Now().Add(time.Hour))}
		canceled, started := n.running(c), n.job(brief)
		must(n.side.Acknowledge(ctx, c, started))(t)
		must(n.side.Start(ctx, c, started))(t)
		must(n.Jobs.Cancel(ctx, n.Host, canceled))(t)
		wantCode(t, errOf(n.side.Complete(ctx, c, canceled, nil)), adminkeys.ErrConflict)

		pending, acknowledged := n.job(brief), n.job(brief)
		must(n.side.Acknowledge(ctx, c, acknowledged))(t)
		n.clock.Advance(2 * time.Hour)
		n.wantPoll(c, 0)
		wantCode(t, errOf(n.side.Acknowledge(ctx, c, pending)), adminkeys.ErrConflict)
		wantCode(t, errOf(n.side.Acknowledge(ctx, c, acknowledged)), adminkeys.ErrConflict)
		wantCode(t, errOf(n.side.Start(ctx, c, acknowledged)), adminkeys.ErrConflict)
		must(n.side.Complete(ctx, c, started, nil))(t)
	})
}

func TestSilentAgentLosesItsCommands(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		ctx, silent, alive := t.Context(), n.agent(), n.agent()
		lost, kept, claimed := n.running(silent), n.running(alive), n.job(adminkeys.NewJob{})
		must(n.side.Acknowledge(ctx, silent, claimed))(t)
		must(n.side.Heartbeat(ctx, silent, agents.Heartbeat{}))(t)
		pass := func(d time.Duration) {
			n.clock.Advance(d)
			must(n.side.Heartbeat(ctx, alive, agents.Heartbeat{}))(t)
			if err := n.Maintain(ctx); err != nil {
				t.Fatal(err)
			}
		}
		pass(4 * time.Minute)
		n.wantStatus(lost, store.CommandRunning)
		n.wantPoll(alive, 0)

		pass(2 * time.Minute)
		n.wantStatus(lost, store.CommandFailed)
		n.wantStatus(kept, store.CommandRunning)
		n.wantPoll(alive, 0, claimed)
		if got := n.seen(silent).Status; got != adminkeys.AgentInactive {
			t.Errorf("the silent agent is %s", got)
		}
		must(n.side.Acknowledge(ctx, alive, claimed))(t)
		wantCode(t, errOf(n.side.Start(ctx, silent, claimed)), adminkeys.ErrConflict)
		wantCode(t, errOf(n.side.Complete(ctx, silent, lost, nil)), adminkeys.ErrConflict)

		pass(time.Minute)
		if notices := n.Events(adminkeys.EventFilter{Action: adminkeys.NoticeAgentSilent}); len(notices) != 1 || notices[0].ResourceID != silent.PrincipalID() {
			t.Errorf("notices = %+v, want one for the silent agent", notices)
		}
	})
}

func TestForgottenCommandTimesOut(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		ctx, c, id := t.Context(), n.agent(), n.job(adminkeys.NewJob{TimeoutSeconds: 60})
		must(n.side.Acknowledge(ctx, c, id))(t)
		if got := must(n.side.Start(ctx, c, id))(t).TimeoutSeconds; got != 60 {
			t.Errorf("the agent is told of %d seconds", got)
		}
		for _, want := range []store.CommandStatus{store.CommandRunning, store.CommandFailed} {
			n.clock.Advance(40 * time.Second)
			must(n.side.Heartbeat(ctx, c, agents.Heartbeat{}))(t)
			if err := n.Maintain(ctx); err != nil {
				t.Fatal(err)
			}
			n.wantStatus(id, want)
		}
	})
}

func TestRacingAgentsStartEachCommandOnce(t *testing.T) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		const racers, commands = 20, 500
		ctx, nodes := t.Context(), []*node{newNode(t, connect()), newNode(t, connect())}
		for range commands {
			nodes[0].job(adminkeys.NewJob{})
		}
		var mu sync.Mutex
		var wg sync.WaitGroup
		startedBy, lost, begin := map[string][]string{}, 0, make(chan struct{})
		for i := range racers {
			n := nodes[i%2]
			c, random := n.agent(), rand.New(rand.NewPCG(1, uint64(i)))
			wg.Go(func() {
				<-begin
				for {
					pending, err := n.side.Poll(ctx, c, racers)
					if err != nil || len(pending) == 0 {
						if err != nil {
							t.Error(err)
						}
						return
					}
					id := pending[random.IntN(len(pending))].ID
					_, err = n.side.Acknowledge(ctx, c, id)
					beaten := errors.Is(err, adminkeys.ErrConflict)
					if err == nil {
						_, err = n.side.Start(ctx, c, id)
					}
					if err != nil && !beaten {
						t.Error(err)
						return
					}
					mu.Lock()
					if beaten {
						lost++
					} else {
						startedBy[id] = append(startedBy[id], c.PrincipalID())
					}
					mu.Unlock()
				}
			})
		}
		close(begin)
		wg.Wait()
		t.Logf("%d claims were lost to another agent", lost)

		starts := nodes[1].Events(adminkeys.EventFilter{Action: "job.start", Outcome: audit.Success})
		if len(startedBy) != commands || len(starts) != commands {
			t.Errorf("%d commands were started, in %d events; want %d", len(startedBy), len(starts), commands)
		}
		for _, e := range starts {
			if by := startedBy[e.ResourceID]; len(by) != 1 || by[0] != e.ActorID {
				t.Errorf("%s was started by %v, and the log says %s", e.ResourceID, by, e.ActorID)
			}
		}
	})
}

package agents_test

import (
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
)

const (
	fleetSize = 1000
	// fleetPace is how often each agent heartbeats, and how often it polls.
	fleetPace = time.Second
	// A round times this many management calls with the fleet idle, and as many with it busy.
	callsPerRound = 250
	callGap       = 4 * time.Millisecond
)

// BenchmarkManagementBesideFleet times a management write and a management
// read on one node, while it is idle and while 1,000 agents each heartbeat and
// poll once a second. Every call verifies its key first, as a request does.
// Idle and busy rounds alternate, so that both meet the same machine.
//
// The p99-ratio metrics are busy over idle. fleet-calls/s is 2,000 if the
// node kept up. Give it rounds enough for a p99: -benchtime 10x.
func BenchmarkManagementBesideFleet(b *testing.B) {
	for _, database := range []struct {
		name string
		open func(testing.TB) func() store.Store
	}{{"memory", eachstore.Memory}, {"sqlite", eachstore.SQLite}, {"postgres", eachstore.Postgres}} {
		b.Run(database.name, func(b *testing.B) {
			f := newFleet(b, database.open(b)())
			var idle, busy timings
			var busyFor time.Duration
			for b.Loop() {
				f.manage(&idle)
				busyFor += f.whileBusy(func() { f.manage(&busy) })
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(f.calls.Load())/busyFor.Seconds(), "fleet-calls/s")
			reportP99(b, "write", idle.writes, busy.writes)
			reportP99(b, "read", idle.reads, busy.reads)
		})
	}
}

type timings struct{ writes, reads []time.Duration }

func reportP99(b *testing.B, name string, idle, busy []time.Duration) {
	p99 := func(times []time.Duration) float64 {
		slices.Sort(times)
		return times[len(times)*99/100].Seconds() * 1000
	}
	b.ReportMetric(p99(idle), name+"-idle-p99-ms")
	b.ReportMetric(p99(busy), name+"-busy-p99-ms")
	b.ReportMetric(p99(busy)/p99(idle), name+"-p99-ratio")
}

type fleet struct {
	*adminkeystest.Fixture
	b      *testing.B
	side   *agents.Service
	admin  adminkeys.Secret
	agents []adminkeys.IssuedAgent
	calls  atomic.Int64
}

func newFleet(b *testing.B, st store.Store) *fleet {
	kw := adminkeystest.NewOn(b, st, adminkeys.Config{})
	f := &fleet{Fixture: kw, b: b, side: agents.New(kw.Service, nil), admin: kw.RoleKey(adminkeys.RoleOpsAdmin).APIKey}
	for range fleetSize {
		agent := kw.Agent(adminkeys.RoleRunner)
		f.agents = append(f.agents, agent)
		if err := f.checkIn(agent.APIKey); err != nil {
			b.Fatal(err)
		}
	}
	f.calls.Store(0)
	return f
}

func (f *fleet) as(key adminkeys.Secret, charge adminkeys.Charge, call func(context.Context, adminkeys.Caller) error) error {
	c, err := f.Verify(f.b.Context(), key, adminkeys.Origin{}, adminkeys.Policy{Charge: charge})
	if err != nil {
		return err
	}
	return call(f.b.Context(), c)
}

func (f *fleet) checkIn(key adminkeys.Secret) error {
	defer f.calls.Add(2)
	return errors.Join(
		f.as(key, adminkeys.ChargeRate, func(ctx context.Context, c adminkeys.Caller) error {
			return errOf(f.side.Heartbeat(ctx, c, agents.Heartbeat{Version: "1.0", Hostname: c.Name()}))
		}),
		f.as(key, adminkeys.ChargeRate, func(ctx context.Context, c adminkeys.Caller) error { return errOf(f.side.Poll(ctx, c, 0)) }),
	)
}

// whileBusy runs fn while the agents check in, spread evenly over each second.
func (f *fleet) whileBusy(fn func()) time.Duration {
	began, stop := time.Now(), make(chan struct{})
	var wg sync.WaitGroup
	for i, agent := range f.agents {
		wg.Go(func() {
			for due := began.Add(fleetPace * time.Duration(i) / fleetSize); ; due = due.Add(fleetPace) {
				select {
				case <-stop:
					return
				case <-time.After(time.Until(due)):
				}
				if err := f.checkIn(agent.APIKey); err != nil {
					f.b.Error(err)
					return
				}
			}
		})
	}
	time.Sleep(fleetPace / 10)
	fn()
	close(stop)
	wg.Wait()
	return time.Since(began)
}

// manage edits and reads agents as an admin, whose calls are too many to be rate-limited.
func (f *fleet) manage(into *timings) {
	timed := func(call func(context.Context, adminkeys.Caller) error) time.Duration {
		time.Sleep(callGap)
		began := time.Now()
		if err := f.as(f.admin, adminkeys.ChargeNothing, call); err != nil {
			f.b.Error(err)
		}
		return time.Since(began)
	}
	for range callsPerRound {
		id := f.agents[len(into.writes)%fleetSize].ID
		into.writes = append(into.writes, timed(func(ctx context.Context, c adminkeys.Caller) error {
			return errOf(f.Agents.Update(ctx, c, id, adminkeys.AgentUpdate{Description: new(time.Now().String())}))
		}))
		into.reads = append(into.reads, timed(func(ctx context.Context, c adminkeys.Caller) error { return errOf(f.Agents.Get(ctx, c, id)) }))
	}
}

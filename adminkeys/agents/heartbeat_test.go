package agents_test

import (
	"context"
	"errors"
	"net/netip"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
	states "github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// A watchedStore shows a test what its updates do.
type watchedStore struct {
	store.Store
	before func() error // runs ahead of each update, if set

	mu      sync.Mutex
	locks   []string
	changes int
}

func (s *watchedStore) Update(ctx context.Context, fn func(store.Tx) error) error {
	s.mu.Lock()
	before := s.before
	s.mu.Unlock()
	if before != nil {
		if err := before(); err != nil {
			return err
		}
	}
	return s.Store.Update(ctx, func(tx store.Tx) error { return fn(watchedTx{tx, s}) })
}

// watch forgets what has happened so far, and runs before ahead of later updates.
func (s *watchedStore) watch(before func() error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.before, s.locks, s.changes = before, nil, 0
}

func (s *watchedStore) seen() (locks []string, changes int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.locks), s.changes
}

type watchedTx struct {
	store.Tx
	s *watchedStore
}

func (tx watchedTx) Lock(ctx context.Context, name string) error {
	tx.s.mu.Lock()
	tx.s.locks = append(tx.s.locks, name)
	tx.s.mu.Unlock()
	return tx.Tx.Lock(ctx, name)
}

func (tx watchedTx) Changes() store.Changes {
	tx.s.mu.Lock()
	defer tx.s.mu.Unlock()
	tx.s.changes++
	return tx.Tx.Changes()
}

func TestHeartbeatSetsWhatManagersSee(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		ctx, c := t.Context(), n.agent().From(adminkeys.Origin{Addr: netip.MustParseAddr("192.0.2.7")})
		wantCode(t, errOf(n.side.Heartbeat(ctx, c, agents.Heartbeat{Status: "fine"})), adminkeys.ErrInvalid)
		if got := n.seen(c).Status; got != adminkeys.AgentPending {
			t.Errorf("before any heartbeat it is %s", got)
		}
		receipt := must(n.side.Heartbeat(ctx, c, agents.Heartbeat{Version: "1.2", Hostname: "edge"}))(t)
		if want := (agents.HeartbeatReceipt{Status: "ok", AgentID: c.PrincipalID(), TenantID: adminkeys.DefaultTenant}); receipt != want {
			t.Errorf("got %+v, want %+v", receipt, want)
		}
		for status, want := range map[string]adminkeys.AgentStatus{
			"": adminkeys.AgentActive, "running": adminkeys.AgentActive, "stopping": adminkeys.AgentActive,
			"stopped": adminkeys.AgentInactive, "error": adminkeys.AgentError,
		} {
			must(n.side.Heartbeat(ctx, c, agents.Heartbeat{Status: agents.State(status), Message: status}))(t)
			if got := n.seen(c); got.Status != want || got.StatusMessage != status {
				t.Errorf("after %q it is %s (%q), want %s", status, got.Status, got.StatusMessage, want)
			}
		}
		got := n.seen(c)
		if got.Version != "1.2" || got.Hostname != "edge" || got.IPAddress != "192.0.2.7" || got.TotalErrors != 1 || got.LastErrorAt == nil || got.LastSeenAt == nil {
			t.Errorf("got %+v", got)
		}
	})
}

func TestHeartbeatsLeaveManagementAndCachesAlone(t *testing.T) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		st := &watchedStore{Store: connect()}
		n := newNode(t, st)
		c := n.agent()
		st.watch(nil)
		must(n.side.Heartbeat(t.Context(), c, agents.Heartbeat{}))(t)
		must(n.side.Poll(t.Context(), c, 0))(t)
		if locks, changes := st.seen(); slices.Contains(locks, "manage") || !slices.Contains(locks, states.StateLock) || changes != 0 {
			t.Errorf("took the locks %v, and touched the change feed %d times", locks, changes)
		}
		must(n.Agents.Disable(t.Context(), n.Host, c.PrincipalID()))(t)
		if locks, changes := st.seen(); !slices.Contains(locks, "manage") || changes == 0 {
			t.Errorf("a management call shows as the locks %v and %d changes, so the check above proves nothing", locks, changes)
		}
	})
}

func TestCountersLoseNothingAcrossNodes(t *testing.T) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		const each = 30
		ctx, nodes := t.Context(), []*node{newNode(t, connect()), newNode(t, connect())}
		key := nodes[0].Agent(adminkeys.RoleAgent).APIKey
		var wg sync.WaitGroup
		for i := range each {
			n := nodes[i%2]
			c := n.Caller(key)
			id := n.running(c)
			for _, act := range []func() error{
				func() error { return errOf(n.side.Heartbeat(ctx, c, agents.Heartbeat{Status: "error"})) },
				func() error { return errOf(n.side.Fail(ctx, c, id, "")) },
				func() error { return errOf(n.ingest(c, `{"findings":[1,2]}`)) },
			} {
				wg.Go(func() {
					if err := act(); err != nil {
						t.Error(err)
					}
				})
			}
		}
		wg.Wait()
		if got := nodes[0].seen(nodes[0].Caller(key)); got.TotalErrors != 2*each || got.TotalScans != each || got.TotalFindings != 2*each {
			t.Errorf("counted %d errors, %d scans and %d findings", got.TotalErrors, got.TotalScans, got.TotalFindings)
		}
	})
}

func TestLateHeartbeatDoesNotBringBackADeletedAgent(t *testing.T) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		ctx, st := t.Context(), &watchedStore{Store: connect()}
		n, other := newNode(t, st), newNode(t, connect())
		c := n.agent()
		must(n.side.Heartbeat(ctx, c, agents.Heartbeat{}))(t)
		// Between the heartbeat's authorization and its write.
		st.watch(sync.OnceValue(func() error { return other.Agents.Delete(ctx, other.Host, c.PrincipalID()) }))
		if _, err := n.side.Heartbeat(ctx, c, agents.Heartbeat{}); err != nil && !errors.Is(err, adminkeys.ErrUnauthenticated) {
			t.Fatal(err)
		}
		err := st.View(ctx, func(tx store.Tx) error { return errOf(tx.AgentStates().Get(ctx, c.PrincipalID())) })
		if !errors.Is(err, store.ErrNotFound) {
			t.Errorf("reading its state gave %v, want none", err)
		}
	})
}

func TestWaitingHeartbeatsShareOneTransaction(t *testing.T) {
	for name, outcome := range map[string]error{"committed": nil, "failed": errors.New("disk full")} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				st := &watchedStore{Store: memstore.New()}
				n := newNode(t, st)
				callers := make([]adminkeys.Caller, 50)
				for i := range callers {
					callers[i] = n.agent()
				}
				var updates, returned atomic.Int32
				release := make(chan struct{})
				st.watch(func() error {
					updates.Add(1)
					<-release
					return outcome
				})
				leaderCtx, hangUp := context.WithCancel(t.Context())
				var wg sync.WaitGroup
				for i, c := range callers {
					ctx := t.Context()
					if i == 0 {
						ctx = leaderCtx
					}
					wg.Go(func() {
						if _, err := n.side.Heartbeat(ctx, c, agents.Heartbeat{}); !errors.Is(err, outcome) {
							t.Errorf("got %v, want %v", err, outcome)
						}
						returned.Add(1)
					})
					synctest.Wait()
				}
				hangUp()
				if synctest.Wait(); returned.Load() != 0 {
					t.Errorf("%d heartbeats returned before they were written", returned.Load())
				}
				close(release)
				wg.Wait()
				st.watch(nil)
				// Whoever comes before the transaction has begun joins the first.
				if updates.Load() != 1 {
					t.Errorf("took %d transactions, want 1", updates.Load())
				}
				for _, c := range callers {
					if got := n.seen(c).Status; (got == adminkeys.AgentActive) != (outcome == nil) {
						t.Errorf("an agent is %s", got)
					}
				}
			})
		})
	}
}

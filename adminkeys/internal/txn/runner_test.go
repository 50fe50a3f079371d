package txn_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/coretest"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// orderOf queues a write for each turn behind one that holds the lock, and returns the order in which they ran.
func orderOf(t *testing.T, turns ...txn.Turn) (order []int) {
	synctest.Test(t, func(t *testing.T) {
		n := coretest.NewNode(t, memstore.New())
		var writers sync.WaitGroup
		for i, turn := range append([]txn.Turn{{}}, turns...) {
			writers.Go(func() {
				err := n.UpdateAs(t.Context(), turn, txn.ManageLock, func(*txn.Txn) error {
					order = append(order, i-1)
					time.Sleep(time.Millisecond)
					return nil
				})
				if err != nil {
					t.Error(err)
				}
			})
			synctest.Wait()
		}
		writers.Wait()
	})
	return order[1:]
}

func TestWhoGoesFirst(t *testing.T) {
	urgent, bulk := txn.Turn{Priority: txn.Urgent}, txn.Turn{Priority: txn.Bulk}
	a, b := txn.Turn{Tenant: "a"}, txn.Turn{Tenant: "b"}
	for name, test := range map[string]struct {
		turns []txn.Turn
		want  []int
	}{
		"by priority":         {[]txn.Turn{bulk, a, urgent}, []int{2, 1, 0}},
		"tenants take turns":  {[]txn.Turn{a, a, a, b}, []int{0, 3, 1, 2}},
		"so do operations":    {[]txn.Turn{urgent, urgent, {Priority: txn.Urgent, Operation: "revoke"}}, []int{0, 2, 1}},
		"bulk is not starved": {[]txn.Turn{bulk, urgent, urgent, urgent, urgent, urgent}, []int{1, 2, 3, 4, 0, 5}},
	} {
		if got := orderOf(t, test.turns...); !slices.Equal(got, test.want) {
			t.Errorf("%s: order = %v, want %v", name, got, test.want)
		}
	}
}

func TestATenantsSlowReadsDelayOnlyItself(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		n := coretest.NewNode(t, memstore.New())
		views := map[string]func(string, func(*txn.Txn) error) error{
			"heavy": func(tenant string, fn func(*txn.Txn) error) error { return n.ViewHeavy(t.Context(), tenant, fn) },
			"plain": func(tenant string, fn func(*txn.Txn) error) error {
				return n.ViewFor(t.Context(), tenant, store.UserPrincipal, fn)
			},
		}
		var readers sync.WaitGroup
		for _, view := range views {
			for range 8 {
				readers.Go(func() { _ = view("busy", func(*txn.Txn) error { time.Sleep(time.Second); return nil }) })
			}
		}
		synctest.Wait()
		for name, view := range views {
			began := time.Now()
			if err := view("quiet", func(*txn.Txn) error { return nil }); err != nil || time.Since(began) > 0 {
				t.Errorf("another tenant's %s read: %v after %v", name, err, time.Since(began))
			}
		}
		readers.Wait()
	})
}

// A faultyStore lets a test decide how each commit ends.
type faultyStore struct {
	store.Store
	commit func(context.Context) error
}

func (s *faultyStore) Update(ctx context.Context, fn func(store.Tx) error) error {
	if err := s.Store.Update(ctx, fn); err != nil || s.commit == nil {
		return err
	}
	return s.commit(ctx)
}

func TestHealthSaysWhyWritesFail(t *testing.T) {
	for cause, commit := range map[string]func(context.Context) error{
		"the disk is full":        func(context.Context) error { return errors.New("the disk is full") },
		"a commit did not finish": func(ctx context.Context) error { <-ctx.Done(); return ctx.Err() },
	} {
		synctest.Test(t, func(t *testing.T) {
			st := &faultyStore{Store: memstore.New()}
			n := coretest.NewNode(t, st)
			_ = n.Update(t.Context(), txn.ManageLock, func(*txn.Txn) error { return coretest.ErrRefused })
			if h := n.WriteHealth(); h.Err != nil {
				t.Errorf("a refusal counts as a failure: %+v", h)
			}

			st.commit = commit
			began := time.Now()
			n.Probe(t.Context())
			if h := n.WriteHealth(); h.Failures != 1 || !strings.Contains(h.Err.Error(), cause) || time.Since(began) > 15*time.Second {
				t.Errorf("after %v, health = %+v, want %q", time.Since(began), h, cause)
			}

			st.commit = nil
			time.Sleep(time.Second)
			if n.Probe(t.Context()); n.WriteHealth().Err != nil {
				t.Errorf("after the recovery, health = %+v", n.WriteHealth())
			}
		})
	}
}

func TestEventsAndInvalidationsCommitWithTheirChange(t *testing.T) {
	n := coretest.NewNode(t, memstore.New())
	reading := n.Feed.Reading(n.Feed.Now(), "subject")
	change := func(outcome error) error {
		return n.Update(t.Context(), txn.ManageLock, func(tx *txn.Txn) error {
			tx.Record(audit.Event{Action: "test.change"})
			tx.Invalidate("subject")
			return outcome
		})
	}
	if err := change(coretest.ErrRefused); err == nil || len(n.Events("")) != 0 {
		t.Errorf("a refused change gave %v and left %v", err, n.Events(""))
	}
	n.Must(change(nil))
	if events := n.Events(""); len(events) != 1 || events[0].Hash == "" || n.Feed.Trusts(reading, 0) {
		t.Errorf("after a change: events = %+v, and the reading is trusted: %v", events, n.Feed.Trusts(reading, 0))
	}
}

// A full disk still commits a transaction that writes nothing, such as a refusal for lack of credits.
func TestAnEmptyTransactionDoesNotHideFailingWrites(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		st := &faultyStore{Store: memstore.New()}
		n := coretest.NewNode(t, st)
		commitNothing := func() {
			st.commit = nil
			n.Write(func(*txn.Txn) error { return nil })
			st.commit = func(context.Context) error { return errors.New("the disk is full") }
		}
		commitNothing()
		if n.Probe(t.Context()); n.WriteHealth().Err == nil {
			t.Fatal("an empty transaction stood in for the probe")
		}
		if commitNothing(); n.WriteHealth().Err == nil {
			t.Error("an empty transaction passed for a recovery")
		}
		time.Sleep(time.Minute)
		if commitNothing(); n.WriteHealth().Err != nil {
			t.Error("an old failure still counts on a node that commits")
		}
	})
}

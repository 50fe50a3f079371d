package txn_test

import (
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/coretest"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/optimistic"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// slowGroup returns a group whose batches take 10 ms each, and the batches that it has served.
func slowGroup(n *coretest.Node, maxBatch int) (*txn.Group[string], *[][]string) {
	var batches [][]string
	return txn.NewGroup(n.Runner, txn.GroupOptions{MaxBatch: maxBatch}, func(_ *txn.Txn, items []string) error {
		batches = append(batches, items)
		time.Sleep(10 * time.Millisecond)
		return nil
	}), &batches
}

func TestThoseWhoWaitShareATransactionAndTenantsTakeTurns(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g, batches := slowGroup(coretest.NewNode(t, memstore.New()), 3)
		var callers sync.WaitGroup
		for _, item := range []string{"a0", "a1", "a2", "a3", "a4", "a5", "b1"} {
			callers.Go(func() {
				if err := g.Commit(t.Context(), item[:1], item); err != nil {
					t.Error(err)
				}
			})
			synctest.Wait()
		}
		callers.Wait()
		want := [][]string{{"a0"}, {"a1", "b1", "a2"}, {"a3", "a4", "a5"}}
		if !slices.EqualFunc(*batches, want, slices.Equal) {
			t.Errorf("batches = %v, want %v", *batches, want)
		}
	})
}

func TestAnItemWhoseCallerLeftIsNotServed(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		g, batches := slowGroup(coretest.NewNode(t, memstore.New()), 10)
		ctx, hangUp := context.WithCancel(t.Context())
		var callers sync.WaitGroup
		errs := make([]error, 2)
		for i, item := range []string{"leader", "waiter"} {
			callers.Go(func() { errs[i] = g.Commit(ctx, "", item) })
			synctest.Wait()
		}
		hangUp()
		callers.Wait()
		if errs[0] != nil || !errors.Is(errs[1], context.Canceled) || len(*batches) != 1 {
			t.Errorf("errors = %v, batches = %v; want the leader served and the waiter not", errs, *batches)
		}
	})
}

func TestAnOutageCostsAGroupsCallersOneTimeout(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const maxBatch = 256
		down := true
		g := txn.NewGroup(coretest.NewNode(t, memstore.New()).Runner, txn.GroupOptions{MaxBatch: maxBatch}, func(*txn.Txn, []int) error {
			if !down {
				return nil
			}
			time.Sleep(coretest.Timeout)
			return errors.New("the store is silent")
		})
		var callers sync.WaitGroup
		for i := range 3 * maxBatch {
			time.Sleep(time.Millisecond)
			callers.Go(func() {
				began := time.Now()
				if err := g.Commit(t.Context(), "", i); err == nil || time.Since(began) > 2*time.Second {
					t.Errorf("got %v after %v", err, time.Since(began))
				}
			})
		}
		callers.Wait()
		down = false
		if err := g.Commit(t.Context(), "", 0); err != nil {
			t.Errorf("after the outage: %v", err)
		}
	})
}

func TestAPanicInABatchLeavesTheGroupWorking(t *testing.T) {
	g := txn.NewGroup(coretest.NewNode(t, memstore.New()).Runner, txn.GroupOptions{MaxBatch: 1}, func(_ *txn.Txn, panics []bool) error {
		if panics[0] {
			panic("broken")
		}
		return nil
	})
	func() {
		defer func() {
			if recover() == nil {
				t.Error("the panic did not reach the caller")
			}
		}()
		_ = g.Commit(t.Context(), "", true)
	}()
	if err := g.Commit(t.Context(), "", false); err != nil {
		t.Error(err)
	}
}

func TestARefusalInASharedTransactionUndoesOnlyItself(t *testing.T) {
	n := coretest.NewNode(t, memstore.New())
	n.Write(func(tx *txn.Txn) error {
		shared := txn.Share(tx)
		for _, name := range []string{"first", "refused", "last"} {
			_ = shared.Try(func() error {
				tx.Record(audit.Event{Action: "test.put", ResourceID: name})
				if err := tx.Tx.Keys().Put(tx.Ctx, store.Key{ID: name}); err != nil || name != "refused" {
					return err
				}
				return coretest.ErrRefused
			})
		}
		if seen, _ := tx.Tx.Keys().GetMany(tx.Ctx, []string{"first", "refused"}); len(seen) != 1 {
			t.Errorf("a later operation sees %v, want only the first key", seen)
		}
		if tx.Tx.Principals().Put(tx.Ctx, store.Principal{ID: "p"}) == nil {
			t.Error("a write that could not be undone was accepted")
		}
		return shared.Write()
	})
	keys := coretest.Read(n, func(tx *txn.Txn) ([]store.Key, error) {
		return tx.Tx.Keys().List(tx.Ctx, store.KeyFilter{}, store.Page{Ascending: true})
	})
	want := []string{"first", "last"}
	stored := collect.Map(keys, func(k store.Key) string { return k.ID })
	recorded := collect.Map(n.Events(""), func(e audit.Event) string { return e.ResourceID })
	if !slices.Equal(stored, want) || !slices.Equal(recorded, want) {
		t.Errorf("keys = %v and events = %v, want %v", stored, recorded, want)
	}
}

// wrongGuesses is a store whose optimistic updates run, and then fail to commit.
type wrongGuesses struct {
	store.Store
	guesses *atomic.Int32
}

func (s wrongGuesses) Update(ctx context.Context, fn func(store.Tx) error) error {
	if !optimistic.Allowed(ctx, s) {
		return s.Store.Update(ctx, fn)
	}
	s.guesses.Add(1)
	return s.Store.Update(ctx, func(tx store.Tx) error { return errors.Join(fn(tx), optimistic.ErrRetry) })
}

func TestABatchIsOptimisticOnlyRightAfterAnotherAndIsRunAgainIfThatFails(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		st := wrongGuesses{memstore.New(), new(atomic.Int32)}
		n := coretest.NewNode(t, st)
		var batches [][]string
		g := txn.NewGroup(n.Runner, txn.GroupOptions{MaxBatch: 3, Optimistic: true}, func(_ *txn.Txn, items []string) error {
			batches = append(batches, items)
			time.Sleep(10 * time.Millisecond)
			return nil
		})
		var callers sync.WaitGroup
		for item, at := range map[string]time.Duration{"a": 0, "b": 1, "c": 2, "d": 15, "late": 500} {
			callers.Go(func() {
				time.Sleep(at * time.Millisecond)
				if err := g.Commit(t.Context(), "", item); err != nil {
					t.Error(err)
				}
			})
		}
		callers.Wait()
		want := [][]string{{"a"}, {"b", "c"}, {"b", "c", "d"}, {"late"}}
		if !slices.EqualFunc(batches, want, slices.Equal) || st.guesses.Load() != 1 {
			t.Errorf("batches = %v with %d guesses, want %v with 1", batches, st.guesses.Load(), want)
		}
		if health := n.WriteHealth(); health.Failures != 0 {
			t.Errorf("a wrong guess counted as a failure: %+v", health)
		}
	})
}

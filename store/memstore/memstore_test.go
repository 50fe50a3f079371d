package memstore_test

import (
	"context"
	"errors"
	"runtime"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
	"github.com/keyward/keyward/store/storetest"
)

var errAbort = errors.New("abort")

func TestConformance(t *testing.T) {
	storetest.Run(t, func(*testing.T) store.Store { return memstore.New() })
}

// The bubble's clock moves only while every waiter is blocked on a channel.
func TestWaiting(t *testing.T) {
	type begin = func(*memstore.Store, context.Context, func(store.Tx) error) error
	view, update := (*memstore.Store).View, (*memstore.Store).Update
	for name, test := range map[string]struct {
		holder, waiter begin
		wait           time.Duration
	}{
		"view beside view":    {view, view, 0},
		"view after update":   {update, view, time.Hour},
		"update after view":   {view, update, time.Hour},
		"update after update": {update, update, time.Hour},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				s, began, held := memstore.New(), time.Now(), make(chan error)
				go func() {
					held <- test.holder(s, t.Context(), func(store.Tx) error { time.Sleep(time.Hour); return nil })
				}()
				synctest.Wait()
				nothing := func(store.Tx) error { return nil }
				hurried, cancel := context.WithTimeout(t.Context(), time.Minute)
				defer cancel()
				if err := test.waiter(s, hurried, nothing); errors.Is(err, context.DeadlineExceeded) != (test.wait > 0) {
					t.Errorf("with a deadline: %v", err)
				}
				if err := test.waiter(s, t.Context(), nothing); err != nil || time.Since(began) != test.wait {
					t.Errorf("got %v after %v, want nil after %v", err, time.Since(began), test.wait)
				}
				if err := <-held; err != nil {
					t.Error(err)
				}
			})
		})
	}
}

func TestNotifyWakesEveryListenerOnCommit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s, ctx := memstore.New(), t.Context()
		var wakes atomic.Int32
		for range 3 {
			go s.Notify(ctx, func() { wakes.Add(1) })
		}
		go s.Notify(ctx, func() { <-ctx.Done() }) // a stuck listener holds nobody up
		synctest.Wait()
		change := func(seq int64, result error) func(store.Tx) error {
			return func(tx store.Tx) error { return errors.Join(tx.Changes().Append(ctx, store.Change{Seq: seq}), result) }
		}
		for i, step := range []struct {
			fn   func(store.Tx) error
			want int32
		}{
			{func(tx store.Tx) error { return tx.Notes().Put(ctx, store.Note{ID: "a"}) }, 0},
			{change(1, errAbort), 0},
			{change(1, nil), 3},
			{change(2, nil), 3},
			{change(3, nil), 3},
		} {
			if err := s.Update(ctx, step.fn); err != nil && !errors.Is(err, errAbort) {
				t.Fatal(err)
			}
			synctest.Wait()
			if got := wakes.Swap(0); got != step.want {
				t.Errorf("step %d woke %d listeners, want %d", i, got, step.want)
			}
		}
	})
}

func TestEndedTxIsRefused(t *testing.T) {
	var kept store.Tx
	if err := memstore.New().Update(t.Context(), func(tx store.Tx) error { kept = tx; return nil }); err != nil {
		t.Fatal(err)
	}
	if kept.Notes().Put(t.Context(), store.Note{ID: "a"}) == nil {
		t.Error("Put succeeded")
	}
	if _, err := kept.Notes().List(t.Context(), store.NoteFilter{}, store.Page{}); err == nil {
		t.Error("List succeeded")
	}
}

func TestPartialWritesLeaveNoTrace(t *testing.T) {
	ctx := t.Context()
	for name, fn := range map[string]func(store.Tx) error{
		"the goroutine exits": func(tx store.Tx) error {
			defer runtime.Goexit()
			return tx.Events().Append(ctx, []audit.Event{{Seq: 1}})
		},
		"a failed Append is ignored": func(tx store.Tx) error {
			_ = tx.Events().Append(ctx, []audit.Event{{Seq: 1}, {Seq: 2}, {Seq: 1}})
			return nil
		},
	} {
		s, done := memstore.New(), make(chan struct{})
		go func() {
			defer close(done)
			_ = s.Update(ctx, fn)
		}()
		<-done
		var head audit.Checkpoint
		err := s.View(ctx, func(tx store.Tx) (err error) {
			head, err = tx.Events().Head(ctx)
			return err
		})
		if err != nil || head.Seq != 0 {
			t.Errorf("%s: head is %v, error %v", name, head, err)
		}
	}
}

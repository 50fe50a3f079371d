package audit_test

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/audit"
)

var errDown = errors.New("store is down")

// flakySink stores events unless it is down, and notes each attempt's IDs.
type flakySink struct {
	audit.MemorySink
	down     atomic.Bool
	attempts []string
}

func (s *flakySink) Write(ctx context.Context, events []audit.Event) error {
	s.attempts = append(s.attempts, fmt.Sprint(len(events), " from ", events[0].ID))
	if s.down.Load() {
		return errDown
	}
	return s.MemorySink.Write(ctx, events)
}

func withQueue(t *testing.T, opts audit.QueueOptions, test func(*testing.T, *audit.Queue, *flakySink)) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		sink := &flakySink{Limit: 100_000}
		q := audit.NewQueue(sink, opts)
		defer func() {
			sink.down.Store(false)
			_ = q.Close(context.Background())
		}()
		test(t, q, sink)
	})
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func add(t *testing.T, q *audit.Queue, n int) {
	t.Helper()
	for i := range n {
		must(t, q.Add(t.Context(), audit.Event{Action: "a.b", RequestID: strconv.Itoa(i)}))
	}
}

func total(events []audit.Event) (n int64) {
	for _, e := range events {
		n += e.Count
	}
	return n
}

func TestQueueBatchesInOrderWithoutAFlush(t *testing.T) {
	withQueue(t, audit.QueueOptions{}, func(t *testing.T, q *audit.Queue, sink *flakySink) {
		start := time.Now()
		add(t, q, 100)
		time.Sleep(100 * time.Millisecond)
		events := sink.Events()
		if len(events) != 100 || len(sink.attempts) != 1 || q.Len() != 0 {
			t.Fatalf("%d events in %d batches, %d left", len(events), len(sink.attempts), q.Len())
		}
		for i, e := range events {
			if e.RequestID != strconv.Itoa(i) || !e.CreatedAt.Equal(start) {
				t.Errorf("event %d = %+v", i, e)
			}
		}
	})
}

func TestOutageRefusesRequestsAndLosesNothing(t *testing.T) {
	var prepared atomic.Int64
	opts := audit.QueueOptions{Size: 10, Wait: time.Second, Prepare: func(*audit.Event) { prepared.Add(1) }}
	withQueue(t, opts, func(t *testing.T, q *audit.Queue, sink *flakySink) {
		sink.down.Store(true)
		add(t, q, 3)
		time.Sleep(time.Second)
		add(t, q, 7)
		start := time.Now()
		if _, err := q.Reserve(t.Context()); !errors.Is(err, audit.ErrQueueFull) || time.Since(start) != time.Second {
			t.Errorf("Reserve: %v after %v", err, time.Since(start))
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		if err := q.Flush(ctx); !errors.Is(err, context.DeadlineExceeded) || !errors.Is(err, errDown) || q.Len() != 10 {
			t.Errorf("Flush: %v, with %d queued", err, q.Len())
		}

		sink.down.Store(false)
		must(t, q.Flush(t.Context()))
		if len(sink.Events()) != 10 || prepared.Load() != 10 {
			t.Errorf("%d stored, %d prepared", len(sink.Events()), prepared.Load())
		}
		if n := len(sink.attempts); n > 50 || len(slices.Compact(sink.attempts)) != 2 {
			t.Errorf("%d attempts at the batches %q", n, sink.attempts)
		}
		add(t, q, 10)
	})
}

func TestDropLeavesAnEventThatCountsTheGap(t *testing.T) {
	opts := audit.QueueOptions{Size: 2, Drop: true, Prepare: func(e *audit.Event) { e.TenantID = "prepared" }}
	withQueue(t, opts, func(t *testing.T, q *audit.Queue, sink *flakySink) {
		sink.down.Store(true)
		add(t, q, 9)
		unused, err := q.Reserve(t.Context())
		must(t, err)
		unused.Release()
		sink.down.Store(false)
		must(t, q.Close(t.Context()))
		events := sink.Events()
		if last := events[len(events)-1]; len(events) != 3 || last.Action != audit.ActionDrop || last.Count != 7 || last.TenantID != "prepared" || q.Dropped() != 7 {
			t.Errorf("dropped %d, stored %+v", q.Dropped(), events)
		}
	})
}

func TestEventOfAClientThatHungUpIsStored(t *testing.T) {
	withQueue(t, audit.QueueOptions{}, func(t *testing.T, q *audit.Queue, sink *flakySink) {
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		must(t, q.Add(ctx, audit.Event{}))
		must(t, q.Close(t.Context()))
		if len(sink.Events()) != 1 {
			t.Error("the event is lost")
		}
	})
}

func TestSlotIsUsedOnceAndDoesNotHoldUpClose(t *testing.T) {
	withQueue(t, audit.QueueOptions{Size: 2}, func(t *testing.T, q *audit.Queue, sink *flakySink) {
		reserve := func() *audit.Slot {
			slot, err := q.Reserve(t.Context())
			must(t, err)
			return &slot
		}
		stream, slot := reserve(), reserve()
		slot.Release()
		slot.Release()
		slot.Commit(audit.Event{})
		reserve()
		if _, err := q.Reserve(t.Context()); !errors.Is(err, audit.ErrQueueFull) {
			t.Errorf("a third slot of two: %v", err)
		}

		must(t, q.Close(t.Context()))
		stream.Commit(audit.Event{})
		q.Fold(audit.Event{})
		must(t, q.Flush(t.Context()))
		if err := q.Add(t.Context(), audit.Event{}); !errors.Is(err, audit.ErrQueueClosed) || q.Dropped() != 2 || len(sink.Events()) != 0 {
			t.Errorf("after Close: %v, %d dropped, %d stored", err, q.Dropped(), len(sink.Events()))
		}
	})
}

func TestCloseGivesUpWithItsContext(t *testing.T) {
	for name, sink := range map[string]audit.SinkFunc{
		"failing":   func(context.Context, []audit.Event) error { return errDown },
		"panicking": func(context.Context, []audit.Event) error { panic("bug") },
		"stuck":     func(ctx context.Context, _ []audit.Event) error { <-ctx.Done(); return ctx.Err() },
	} {
		synctest.Test(t, func(t *testing.T) {
			q := audit.NewQueue(sink, audit.QueueOptions{})
			add(t, q, 3)
			ctx, cancel := context.WithTimeout(t.Context(), time.Second)
			defer cancel()
			if err := q.Close(ctx); !errors.Is(err, context.DeadlineExceeded) || !strings.Contains(err.Error(), "3 events not written") {
				t.Errorf("%s sink: Close: %v", name, err)
			}
			if err := q.Flush(t.Context()); !errors.Is(err, audit.ErrQueueClosed) {
				t.Errorf("%s sink: Flush: %v", name, err)
			}
		})
	}
}

func TestLikeFailuresFoldByWindow(t *testing.T) {
	withQueue(t, audit.QueueOptions{}, func(t *testing.T, q *audit.Queue, sink *flakySink) {
		for range 2 {
			for range 100 {
				q.Fold(audit.Event{Action: "auth.failure", IPAddress: "192.0.2.1"})
			}
			time.Sleep(11 * time.Second)
		}
		var counts []int64
		for _, e := range sink.Events() {
			if e.IPAddress == "192.0.2.1" {
				counts = append(counts, e.Count)
			}
		}
		if got := fmt.Sprint(counts); got != "[1 1 1 1 1 95 1 1 1 1 1 95]" {
			t.Errorf("counts = %s", got)
		}
	})
}

func TestFloodStaysBoundedAndAddsUpByTenant(t *testing.T) {
	const calls = 200_000
	for name, vary := range map[string]func(*audit.Event, string){
		"address": func(e *audit.Event, s string) { e.IPAddress = s },
		"error":   func(e *audit.Event, s string) { e.ErrorMessage = s },
		"action":  func(e *audit.Event, s string) { e.Action = s },
	} {
		withQueue(t, audit.QueueOptions{Size: 1}, func(t *testing.T, q *audit.Queue, sink *flakySink) {
			sink.down.Store(true)
			for i := range calls {
				e := audit.Event{Action: "auth.failure", TenantID: []string{"a", "b", "b", "b"}[i%4]}
				vary(&e, strconv.Itoa(i))
				q.Fold(e)
				if i%1000 == 0 {
					time.Sleep(time.Second)
				}
			}
			add(t, q, 1)
			sink.down.Store(false)
			must(t, q.Flush(t.Context()))
			byTenant := map[string]int64{}
			for _, e := range sink.Events() {
				byTenant[e.TenantID] += e.Count
				if e.Count > 1 && e.IPAddress != "" {
					t.Fatalf("one address is blamed for many: %+v", e)
				}
			}
			if rows := len(sink.Events()); rows > 1000 || byTenant["a"] != calls/4 || byTenant["b"] != 3*calls/4 {
				t.Errorf("varying the %s: %d rows, counts %v", name, rows, byTenant)
			}
		})
	}
}

func TestFoldHoldsLittleAndAllocatesNothingInAFlood(t *testing.T) {
	withQueue(t, audit.QueueOptions{}, func(t *testing.T, q *audit.Queue, sink *flakySink) {
		e := audit.Event{UserAgent: strings.Repeat("x", 1<<20), RequestBody: make([]byte, 1<<20)}
		if allocs := testing.AllocsPerRun(1000, func() { q.Fold(e) }); allocs != 0 {
			t.Errorf("%v allocations", allocs)
		}
		must(t, q.Flush(t.Context()))
		if held := sink.Events()[0]; len(held.UserAgent)+len(held.RequestBody) > 8<<10 {
			t.Errorf("held %d and %d bytes", len(held.UserAgent), len(held.RequestBody))
		}
	})
}

func TestEveryEventIsCountedWhenCloseRacesWriters(t *testing.T) {
	sink := &audit.MemorySink{Limit: 100_000}
	q := audit.NewQueue(sink, audit.QueueOptions{Size: 64, Wait: time.Minute})
	var given atomic.Int64
	var wg sync.WaitGroup
	for worker := range 8 {
		wg.Go(func() {
			for i := range 1000 {
				q.Fold(audit.Event{IPAddress: strconv.Itoa(i)})
				given.Add(1)
				if slot, err := q.Reserve(t.Context()); err == nil {
					slot.Commit(audit.Event{})
					given.Add(1)
				}
				var err error
				if worker == 0 && i == 800 {
					err = q.Close(t.Context())
				} else if i%100 == 0 {
					err = q.Flush(t.Context())
				}
				if err != nil {
					t.Error(err)
				}
			}
		})
	}
	wg.Wait()
	if stored := total(sink.Events()); stored+int64(q.Dropped()) != given.Load() {
		t.Errorf("%d stored and %d dropped, of %d", stored, q.Dropped(), given.Load())
	}
}

func BenchmarkQueue(b *testing.B) {
	q := audit.NewQueue(audit.SinkFunc(func(context.Context, []audit.Event) error { return nil }), audit.QueueOptions{Wait: time.Minute})
	defer q.Close(b.Context())
	e := fullEvent()
	b.Run("Add", func(b *testing.B) {
		for b.Loop() {
			if err := q.Add(b.Context(), e); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("Fold", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			e.IPAddress = strconv.Itoa(i)
			q.Fold(e)
		}
	})
}

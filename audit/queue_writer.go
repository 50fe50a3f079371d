package audit

import (
	"context"
	"fmt"
	"slices"
	"time"
)

const (
	maxBatch     = 2048
	linger       = 20 * time.Millisecond // how long a batch may take to gather
	writeTimeout = time.Minute
	firstBackoff = 50 * time.Millisecond
	maxBackoff   = 2 * time.Second
	abortGrace   = 250 * time.Millisecond
)

// A load is all that the writer takes from the queue in one turn.
type load struct {
	events    []Event
	slots     int
	flushed   chan struct{}
	last      bool      // the queue is closed
	windowEnd time.Time // of the fold window that is still open, if any
}

// run is the writer. It ends when the queue is closed and empty, or with ctx.
func (q *Queue) run(ctx context.Context) {
	defer close(q.done)
	defer q.abort()
	var l load
	for !l.last {
		q.await(l.windowEnd)
		clear(l.events)
		l = q.take(l.events[:0])
		for batch := range slices.Chunk(l.events, maxBatch) {
			if err := q.deliver(ctx, batch); err != nil {
				q.take(nil) // so that the count includes open folds
				q.closeErr = q.unfinished(ErrQueueClosed)
				q.opts.Logger.Error("audit events lost: the queue closed before the sink took them", "events", q.Len())
				return
			}
			q.unwritten.Add(-int64(len(batch)))
			freed := min(l.slots, len(batch))
			q.free(freed)
			l.slots -= freed
		}
		if l.flushed != nil {
			close(l.flushed)
		}
	}
}

// await returns when it is time for the writer's next turn.
func (q *Queue) await(windowEnd time.Time) {
	var windowOver <-chan time.Time
	if !windowEnd.IsZero() {
		windowOver = time.After(time.Until(windowEnd))
	}
	select {
	case <-q.hurry:
	case <-windowOver:
	case <-q.wake:
		select {
		case <-q.hurry:
		case <-time.After(linger):
		}
	}
}

// take empties the queue, and leaves it spare to fill next.
func (q *Queue) take(spare []Event) load {
	q.mu.Lock()
	defer q.mu.Unlock()
	l := load{events: q.pending, slots: q.slotted, flushed: q.flushed, last: q.closed}
	counted := len(l.events)
	l.events = q.folder.drain(l.events, l.last || l.flushed != nil)
	l.windowEnd = q.folder.windowEnd
	if q.gap > 0 {
		l.events = append(l.events, Event{
			Action: ActionDrop, Outcome: Failure, Count: q.gap,
			ErrorMessage: "events were dropped because the queue was full",
		})
	}
	q.unwritten.Add(int64(len(l.events) - counted))
	q.pending, q.slotted, q.flushed, q.gap = spare, 0, nil, 0
	return l
}

// deliver prepares batch and writes it until the sink takes it or ctx ends.
func (q *Queue) deliver(ctx context.Context, batch []Event) error {
	for i := range batch {
		if q.opts.Prepare != nil {
			q.opts.Prepare(&batch[i])
		}
		fillDefaults(&batch[i])
	}
	for backoff := firstBackoff; ctx.Err() == nil; backoff = min(2*backoff, maxBackoff) {
		err := q.write(ctx, batch)
		if err != nil && ctx.Err() != nil {
			break
		}
		q.mu.Lock()
		wasFailing := q.sinkErr != nil
		q.sinkErr = err
		q.mu.Unlock()
		if err == nil {
			if wasFailing {
				q.opts.Logger.Info("audit sink works again")
			}
			return nil
		}
		if !wasFailing {
			q.opts.Logger.Error("audit sink failed; retrying until it works", "error", err, "events", q.Len())
		}
		select {
		case <-time.After(backoff):
		case <-ctx.Done():
		}
	}
	return ctx.Err()
}

func (q *Queue) write(ctx context.Context, batch []Event) (err error) {
	// The host cannot recover a panic on this goroutine.
	defer func() {
		if p := recover(); p != nil {
			err = fmt.Errorf("panic: %v", p)
		}
	}()
	ctx, cancel := context.WithTimeout(ctx, writeTimeout)
	defer cancel()
	return q.sink.Write(ctx, batch)
}

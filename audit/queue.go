package audit

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync"
	"sync/atomic"
	"time"
)

// Errors of a [Queue].
var (
	ErrQueueFull   = errors.New("audit: the queue is full")
	ErrQueueClosed = errors.New("audit: the queue is closed")
)

// QueueOptions configure a [Queue]. The zero value is ready to use.
type QueueOptions struct {
	// Size is how many events can be reserved or waiting. The default is 8,192.
	Size int
	// Wait is how long [Queue.Reserve] waits for room. The default is 250 ms,
	// and a negative value means not at all.
	Wait time.Duration
	// Drop makes a queue that is still full after Wait drop the event rather than
	// refuse it. An [ActionDrop] event later counts the gap.
	Drop bool
	// Logger is told when the sink fails or events are lost. The default is [slog.Default].
	Logger *slog.Logger
	// Prepare, usually [Redactor.Redact], runs on the writer's goroutine exactly
	// once for each event, the queue's own included, before the sink sees it.
	Prepare func(*Event)
}

// Queue hands events to a sink in batches, from one goroutine, in bounded
// memory. When the sink fails, it writes the same batch again, with the same
// IDs, until the sink takes it. It is safe for concurrent use.
//
// The queue owns the RequestBody and Details of an event that it was given.
type Queue struct {
	sink Sink
	opts QueueOptions

	slots   chan struct{} // holds one element for each slot in use
	wake    chan struct{} // there is work for the writer
	hurry   chan struct{} // and it should not linger
	closing chan struct{}
	done    chan struct{} // the writer has ended
	abort   context.CancelFunc

	unwritten atomic.Int64
	dropped   atomic.Uint64

	mu       sync.Mutex
	pending  []Event
	slotted  int // how many of pending hold a slot
	folder   folder
	gap      int64         // drops that no event counts yet
	flushed  chan struct{} // if not nil, to be closed when all of the above is written
	closed   bool
	sinkErr  error // why the current batch is not written yet
	closeErr error // why the writer gave up
}

// NewQueue starts a queue that writes to sink. [Queue.Close] stops it.
func NewQueue(sink Sink, opts QueueOptions) *Queue {
	if opts.Size <= 0 {
		opts.Size = 8192
	}
	if opts.Wait == 0 {
		opts.Wait = 250 * time.Millisecond
	}
	if opts.Logger == nil {
		opts.Logger = slog.Default()
	}
	ctx, abort := context.WithCancel(context.Background())
	q := &Queue{
		sink:    sink,
		opts:    opts,
		slots:   make(chan struct{}, opts.Size),
		wake:    make(chan struct{}, 1),
		hurry:   make(chan struct{}, 1),
		closing: make(chan struct{}),
		done:    make(chan struct{}),
		abort:   abort,
	}
	go q.run(ctx)
	return q
}

// Slot is room in a [Queue] for one event. Call Commit or Release on it, and
// not on a copy as well. Only the first call counts, so Release can be
// deferred. The zero Slot does nothing.
type Slot struct {
	queue *Queue
	gap   bool // there was no room, and the event will only be counted
	extra bool // there was no room, and the event is queued all the same
}

// Reserve takes room for one event, so that work can be refused before it is
// done rather than go unrecorded after. On a full queue it waits for
// [QueueOptions.Wait] or until ctx ends, and then returns [ErrQueueFull], unless
// the queue drops. After Close it returns [ErrQueueClosed].
func (q *Queue) Reserve(ctx context.Context) (Slot, error) {
	select {
	case <-q.closing:
		return Slot{}, ErrQueueClosed
	default:
	}
	select {
	case q.slots <- struct{}{}:
		return Slot{queue: q}, nil
	default:
	}

	signal(q.hurry)
	timer := time.NewTimer(q.opts.Wait)
	defer timer.Stop()
	err := ErrQueueFull
	select {
	case q.slots <- struct{}{}:
		return Slot{queue: q}, nil
	case <-q.closing:
		return Slot{}, ErrQueueClosed
	case <-ctx.Done():
		err = fmt.Errorf("%w: %w", ErrQueueFull, ctx.Err())
	case <-timer.C:
	}
	if q.opts.Drop {
		return Slot{queue: q, gap: true}, nil
	}
	return Slot{}, err
}

// Commit queues e, and never blocks. If the queue was closed meanwhile, e is
// lost, which is logged and counted by [Queue.Dropped].
func (s *Slot) Commit(e Event) {
	if q := s.queue; q != nil && !s.commit(&e) {
		q.dropped.Add(1)
		q.opts.Logger.Warn("audit event lost: its request outlived the queue")
	}
}

// commit reports whether the queue was still open.
func (s *Slot) commit(e *Event) bool {
	q := s.queue
	s.queue = nil
	if e.CreatedAt.IsZero() {
		e.CreatedAt = time.Now()
	}
	q.mu.Lock()
	defer q.mu.Unlock()
	switch {
	case q.closed:
		return false
	case s.gap:
		q.gap++
		q.dropped.Add(1)
		signal(q.wake)
	case s.extra:
		q.push(e)
	default:
		q.slotted++
		q.push(e)
	}
	return true
}

// Release gives the room back unused.
func (s *Slot) Release() {
	if s.queue != nil && !s.gap {
		s.queue.free(1)
	}
	s.queue = nil
}

// Add reserves room for e and commits it. Its errors are those of [Queue.Reserve].
func (q *Queue) Add(ctx context.Context, e Event) error {
	slot, err := q.Reserve(ctx)
	if err == nil && !slot.commit(&e) {
		return ErrQueueClosed
	}
	return err
}

// Force queues e even if the queue is full, and never blocks. It is for work that
// lasts too long to hold a [Slot], such as a stream. The caller bounds the
// queue's memory, by beginning no such work while [Queue.Len] is high.
func (q *Queue) Force(e Event) {
	slot := Slot{queue: q}
	select {
	case q.slots <- struct{}{}:
	default:
		slot.extra = true
	}
	slot.Commit(e)
}

// Fold records an event that strangers can cause at will, such as a failed
// authentication. It never blocks, and takes none of the room that Reserve uses.
//
// Events are alike if they agree in tenant, action, outcome, actor, key,
// resource, address, error and permission. In each short window the first few
// like events are kept whole, and the rest become one event with a Count. When a
// window has too many unlike events, further ones are counted without their
// address and resource, then by tenant, action and outcome, and at last as an
// [ActionDrop] of their tenant. The Counts add up to the calls made before
// Close; later calls are counted by [Queue.Dropped].
func (q *Queue) Fold(e Event) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.closed {
		q.dropped.Add(1)
	} else if !q.folder.absorb(&e) {
		q.push(&e)
	}
}

// push needs q.mu held.
func (q *Queue) push(e *Event) {
	q.pending = append(q.pending, *e)
	q.unwritten.Add(1)
	if len(q.pending) == 1 {
		signal(q.wake)
	}
	if len(q.pending) == min(maxBatch, q.opts.Size/2) {
		signal(q.hurry)
	}
}

func (q *Queue) free(slots int) {
	for range slots {
		select {
		case <-q.slots:
		default: // a copied Slot was used twice
		}
	}
}

func signal(c chan<- struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

// Flush waits until the sink has all that was committed, folded or dropped
// before the call. If ctx ends first, the events stay queued.
func (q *Queue) Flush(ctx context.Context) error {
	q.mu.Lock()
	if q.flushed == nil {
		q.flushed = make(chan struct{})
	}
	flushed := q.flushed
	q.mu.Unlock()
	signal(q.hurry)

	select {
	case <-flushed:
		return nil
	case <-q.done:
		return q.closeErr
	case <-ctx.Done():
		return q.unfinished(ctx.Err())
	}
}

// Close flushes the queue and stops its goroutine. It does not wait for slots
// that are still held. If ctx ends first, Close cancels the sink's context and
// gives up the unwritten events; the error says how many they are.
func (q *Queue) Close(ctx context.Context) error {
	q.mu.Lock()
	if !q.closed {
		q.closed = true
		close(q.closing)
	}
	q.mu.Unlock()
	signal(q.hurry)

	select {
	case <-q.done:
		return q.closeErr
	case <-ctx.Done():
	}
	q.abort()
	select {
	case <-q.done:
		if q.closeErr == nil {
			return nil
		}
	case <-time.After(abortGrace): // the sink ignores its context
	}
	return q.unfinished(ctx.Err())
}

func (q *Queue) unfinished(cause error) error {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.sinkErr != nil {
		cause = fmt.Errorf("%w; the sink last said: %w", cause, q.sinkErr)
	}
	return fmt.Errorf("audit: %d events not written: %w", q.Len(), cause)
}

// Len returns how many events wait for the sink, not counting open folds.
func (q *Queue) Len() int { return int(q.unwritten.Load()) }

// Dropped returns how many events the queue did not take, because it was full
// and set to drop, or because they came after Close.
func (q *Queue) Dropped() uint64 { return q.dropped.Load() }

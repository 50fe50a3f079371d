package txn

import (
	"context"
	"errors"
	"sync"
	"time"
)

const (
	// maxBatch keeps one transaction short, whatever the backlog.
	maxBatch = 256
	// batchGap is the least rest between two batches. Without it a large fleet
	// would keep a store with a single writer busy all the time.
	batchGap = 10 * time.Millisecond
)

var errAbandoned = errors.New("the shared transaction did not finish")

// A Group serves the items of concurrent callers in one transaction. While one batch
// is being written the next fills up, and one of its callers then writes it.
type Group[T any] struct {
	write func(context.Context, []T) error
	turn  chan struct{} // held by the caller that is writing
	last  time.Time     // when the last write ended; guarded by turn

	mu      sync.Mutex
	open    *batch[T]
	failure *error // that of the last write to fail
}

type batch[T any] struct {
	items   []T
	done    chan struct{}
	err     error
	earlier *error // the group's failure when this batch was opened
}

// NewGroup returns a Group that hands each batch to write.
func NewGroup[T any](write func(context.Context, []T) error) *Group[T] {
	return &Group[T]{write: write, turn: make(chan struct{}, 1)}
}

// Commit returns once item is written, or has failed to be.
func (g *Group[T]) Commit(ctx context.Context, item T) error {
	b := g.join(item)
	select {
	case <-b.done:
	case g.turn <- struct{}{}:
		g.lead(ctx, b)
	case <-ctx.Done():
		return context.Cause(ctx)
	}
	return b.err
}

func (g *Group[T]) join(item T) *batch[T] {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.open == nil || len(g.open.items) == maxBatch {
		g.open = &batch[T]{done: make(chan struct{}), err: errAbandoned, earlier: g.failure}
	}
	g.open.items = append(g.open.items, item)
	return g.open
}

// lead writes b, unless another of its callers just has, and gives up the turn.
func (g *Group[T]) lead(ctx context.Context, b *batch[T]) {
	defer func() { <-g.turn }()
	select {
	case <-b.done:
		return
	default:
	}
	defer close(b.done)
	time.Sleep(batchGap - time.Since(g.last))
	g.mu.Lock()
	if g.open == b {
		g.open = nil
	}
	failure := g.failure
	g.mu.Unlock()
	if failure != b.earlier { // its callers have waited out one timeout already
		b.err = *failure
		return
	}
	// The others must not fail because this caller hung up.
	if b.err = g.write(context.WithoutCancel(ctx), b.items); b.err != nil {
		g.mu.Lock()
		g.failure = new(b.err)
		g.mu.Unlock()
	}
	g.last = time.Now()
}

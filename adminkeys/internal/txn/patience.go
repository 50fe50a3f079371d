package txn

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"
)

// MaxDuration bounds a transaction on a store that is otherwise answering.
const MaxDuration = 5 * time.Minute

// ErrStoreSilent reports that a transaction gave up on the store.
var ErrStoreSilent = errors.New("the store did not answer in time")

// whileStoreAnswers returns a context that ends once the store has been silent
// for the timeout. Unlike a plain deadline, it lets a long transaction, or a
// queue that is moving, take as long as it needs on a healthy store.
func (r *Runner) whileStoreAnswers(ctx context.Context, silence func() time.Duration) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	began := r.opts.Feed.Uptime()
	armed := make(chan struct{})
	var timer *time.Timer
	timer = time.AfterFunc(r.opts.Timeout, func() {
		<-armed
		if left := r.opts.Timeout - silence(); left <= 0 || r.opts.Feed.Uptime()-began > MaxDuration {
			cancel(ErrStoreSilent)
		} else if ctx.Err() == nil {
			timer.Reset(left)
		}
	})
	close(armed)
	return ctx, func() {
		cancel(nil)
		timer.Stop()
	}
}

// AwaitWrites calls wait, which waits for another goroutine's writes, and ends
// its context when those writes would give up on the store.
func (r *Runner) AwaitWrites(ctx context.Context, wait func(context.Context) error) error {
	ctx, done := r.whileStoreAnswers(ctx, r.writeSilence)
	defer done()
	return explain(ctx, wait(ctx))
}

// commitPatience is how many timeouts a commit may take. A large one needs longer than a lock or a read does.
const commitPatience = 5

// writers tracks whether this node's writes are moving.
type writers struct {
	working atomic.Int32 // how many are past their locks
	movedAt atomic.Int64 // the uptime at which one last finished
}

// writeSilence returns how long the store has been silent to writers. A store
// can go on answering reads, and so the feed, while another process holds its locks.
func (r *Runner) writeSilence() time.Duration {
	if r.writers.working.Load() > 0 {
		return r.opts.Feed.Age()
	}
	return max(r.opts.Feed.Age(), r.opts.Feed.Uptime()-time.Duration(r.writers.movedAt.Load()))
}

// setWorking notes whether the transaction is doing its work, or is waiting for a lock or has ended.
func (t *Txn) setWorking(working bool) {
	if working && !t.working {
		t.runner.writers.working.Add(1)
	} else if !working && t.working {
		t.runner.writers.working.Add(-1)
	}
	t.working = working
}

// silence is how long the store has been silent to this write.
func (t *Txn) silence() time.Duration {
	r := t.runner
	if at := time.Duration(t.committingAt.Load()); at != 0 {
		return max(r.opts.Feed.Age(), (r.opts.Feed.Uptime()-at)/commitPatience)
	}
	return r.writeSilence()
}

// explainSilence says what a write was waiting for when it gave up.
func (t *Txn) explainSilence() error {
	switch {
	case t.runner.opts.Feed.Age() >= t.runner.opts.Timeout:
		return ErrStoreSilent
	case t.committingAt.Load() != 0:
		return fmt.Errorf("%w: it answers reads, but a commit did not finish", ErrStoreSilent)
	default:
		return fmt.Errorf("%w: it answers reads, but a write gave up waiting for a lock", ErrStoreSilent)
	}
}

// explain replaces a bare "context canceled" with the reason for it.
func explain(ctx context.Context, err error) error {
	if errors.Is(err, context.Canceled) && ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return err
}

package txn

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// Options configures a [Runner].
type Options struct {
	Store store.Store
	// Feed must be running, since its polls are how a slow store is told from a silent one.
	Feed     *feed.Follower
	Chain    *audit.Chain
	Redactor *audit.Redactor
	// Timeout is how long the store may be silent before a transaction gives up.
	Timeout time.Duration
	// Now replaces the clock by which records are dated. It may be nil.
	Now func() time.Time
}

// A Runner runs one node's transactions. It is safe for concurrent use.
type Runner struct {
	opts     Options
	nodeID   string
	queues   *queues
	writers  writers
	settings atomic.Pointer[Settings]
	logged   []loop.Signal
}

// New returns a Runner.
func New(opts Options) *Runner {
	if opts.Now == nil {
		opts.Now = time.Now
	}
	return &Runner{opts: opts, nodeID: wire.NewID(), queues: newQueues()}
}

// NodeID tells this node from the others that share the store.
func (r *Runner) NodeID() string { return r.nodeID }

// Now returns the time, to the precision with which records hold it.
func (r *Runner) Now() time.Time { return r.opts.Now().UTC().Truncate(time.Microsecond) }

// Timeout returns how long the store may be silent.
func (r *Runner) Timeout() time.Duration { return r.opts.Timeout }

// Logged returns a new signal that is raised whenever this node has appended
// events. It is for start-up only, before any transaction runs.
func (r *Runner) Logged() loop.Signal {
	signal := loop.NewSignal()
	r.logged = append(r.logged, signal)
	return signal
}

// View runs fn on a snapshot.
func (r *Runner) View(ctx context.Context, fn func(*Txn) error) error {
	ctx, done := r.whileStoreAnswers(ctx, r.opts.Feed.Age)
	defer done()
	t := &Txn{runner: r, Ctx: ctx, Began: r.opts.Feed.Now(), Now: r.Now()}
	return explain(ctx, r.opts.Store.View(ctx, func(tx store.Tx) error {
		t.Tx = tx
		return fn(t)
	}))
}

// ViewFor is View for a read that a caller can make slow, such as a search. Only
// a few run at once, which leaves connections for the feed and for look-ups.
func (r *Runner) ViewFor(ctx context.Context, kind store.PrincipalKind, fn func(*Txn) error) error {
	ctx, done := r.whileStoreAnswers(ctx, r.opts.Feed.Age)
	defer done()
	places := r.queues.reads(kind)
	if err := places.Acquire(ctx); err != nil {
		return err
	}
	defer places.Release()
	return r.View(ctx, fn)
}

// Update runs fn under a lock, and commits its events and invalidations with it.
func (r *Runner) Update(ctx context.Context, lock string, fn func(*Txn) error) error {
	ctx, done := r.whileStoreAnswers(ctx, r.writeSilence)
	defer done()

	queue := r.queues.of(lock)
	if err := queue.Acquire(ctx); err != nil {
		return err
	}
	defer queue.Release()

	t := &Txn{runner: r, Ctx: ctx, Began: r.opts.Feed.Now()}
	defer func() {
		if t.Tx != nil {
			r.writers.movedAt.Store(int64(r.opts.Feed.Uptime()))
			r.writers.inside.Add(-1)
		}
		r.writers.stalled.Store(t.Tx == nil && errors.Is(context.Cause(ctx), ErrStoreSilent))
	}()
	err := r.opts.Store.Update(ctx, func(tx store.Tx) error {
		if err := tx.Lock(ctx, lock); err != nil {
			return err
		}
		t.Tx, t.Now = tx, r.Now()
		r.writers.inside.Add(1)
		if lock == ManageLock { // a node that is too old for the store must change nothing
			if _, err := t.Settings(); err != nil {
				return err
			}
		}
		if err := fn(t); err != nil {
			return err
		}
		return t.appendLog()
	})
	if t.change.ID != "" {
		r.opts.Feed.ApplyOwn(t.change, err == nil)
	}
	if len(t.events) > 0 {
		for _, signal := range r.logged {
			signal.Raise()
		}
	}
	return explain(ctx, err)
}

package txn

import (
	"context"
	"errors"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/optimistic"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// maxWrites is how many of a node's writes, each under its own lock, are in the store at once.
// On a store with a single writer, an urgent write waits for no more than these.
const maxWrites = 4

// Options configures a [Runner].
type Options struct {
	Store store.Store
	// Feed must be running, since its polls are how a slow store is told from a silent one.
	Feed     *feed.Follower
	Chain    *audit.Chain
	Redactor Redactor
	// Timeout is how long the store may be silent before a transaction gives up.
	Timeout time.Duration
	// Now replaces the clock by which records are dated. It may be nil.
	Now func() time.Time
	// IsRefusal reports whether an error from a transaction's function is a verdict, and no failure of the store.
	IsRefusal func(error) bool
	Logger    *slog.Logger
}

// A Runner runs one node's transactions. It is safe for concurrent use.
type Runner struct {
	opts     Options
	nodeID   string
	reads    reads
	writes   *line
	outcomes writeOutcomes
	writers  writers
	settings atomic.Pointer[Settings]
	logged   []loop.Signal
}

// New returns a Runner.
func New(opts Options) *Runner {
	if opts.Now == nil {
		opts.Now = time.Now
	}
	return &Runner{opts: opts, nodeID: wire.NewID(), reads: newReads(), writes: newLine(maxWrites, 1)}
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

// Update is [Runner.UpdateAs] at the normal priority.
func (r *Runner) Update(ctx context.Context, lock string, fn func(*Txn) error) error {
	return r.UpdateAs(ctx, Turn{}, lock, fn)
}

// UpdateAs waits for its turn, runs fn under a lock, and commits fn's events and
// invalidations with it. If lock is empty, fn takes the locks that it needs.
func (r *Runner) UpdateAs(caller context.Context, turn Turn, lock string, fn func(*Txn) error) (err error) {
	t := &Txn{runner: r}
	ctx, done := r.whileStoreAnswers(caller, t.silence)
	defer done()
	if err = r.writes.enter(ctx, lock, turn); err == nil {
		defer r.writes.leave(lock)
		t.Ctx = ctx
		err = explain(ctx, r.write(t, lock, fn))
	}
	if errors.Is(err, ErrStoreSilent) {
		err = t.explainSilence()
	}
	r.noteOutcome(caller, t, err)
	return err
}

func (r *Runner) write(t *Txn, lock string, fn func(*Txn) error) error {
	t.Began = r.opts.Feed.Now()
	defer t.setWorking(false)
	err := r.opts.Store.Update(t.Ctx, func(tx store.Tx) error {
		t.use(tx)
		if lock != "" {
			if err := t.Lock(lock); err != nil {
				return err
			}
		}
		t.setWorking(true)
		t.Now = r.Now()
		if lock == ManageLock { // a node that is too old for the store must change nothing
			if _, err := t.Settings(); err != nil {
				return err
			}
		}
		if err := fn(t); err != nil {
			return err
		}
		if err := t.appendLog(); err != nil {
			return err
		}
		t.committingAt.Store(int64(r.opts.Feed.Uptime()) + 1)
		return nil
	})
	if errors.Is(err, optimistic.ErrRetry) {
		return err
	}
	if t.working { // the write got its locks, so the line is moving
		r.writers.movedAt.Store(int64(r.opts.Feed.Uptime()))
	}
	if t.change.ID != "" {
		r.opts.Feed.ApplyOwn(t.change, err == nil)
	}
	if len(t.events) > 0 {
		for _, signal := range r.logged {
			signal.Raise()
		}
	}
	return err
}

package txn

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/optimistic"
	"github.com/keyward/keyward/store"
)

const (
	// probeAfter is how long the outcome of the last write stands for the state of the store.
	probeAfter = time.Second
	// failureStands is how long a failure outweighs commits that may have written nothing. Those succeed even on a full disk.
	failureStands = 10 * time.Second
)

// WriteHealth is how this node's writes are faring.
type WriteHealth struct {
	// Err is why the last write failed, or nil if it succeeded.
	Err error
	// Failures counts the writes that have failed since the node started.
	Failures uint64
	// Waiting is how many transactions are waiting for their turn to write.
	Waiting int
}

type writeOutcomes struct {
	mu       sync.Mutex
	lastAt   time.Time
	lastErr  error
	failures uint64
}

// WriteHealth returns how writes are faring. It does no I/O.
func (r *Runner) WriteHealth() WriteHealth {
	r.outcomes.mu.Lock()
	defer r.outcomes.mu.Unlock()
	return WriteHealth{r.outcomes.lastErr, r.outcomes.failures, r.writes.length()}
}

// Probe writes a small note, unless another write has just ended. [Runner.WriteHealth]
// is then current even on a node that has nothing to write.
func (r *Runner) Probe(ctx context.Context) {
	r.outcomes.mu.Lock()
	recent := time.Since(r.outcomes.lastAt) < probeAfter
	r.outcomes.mu.Unlock()
	if !recent {
		_ = r.Update(ctx, LogLock, func(t *Txn) error { // the outcome is noted like that of any write
			t.isProbe = true
			return Note[time.Time]("probe", r.nodeID).Put(t, t.Now, t.Now.Add(time.Hour))
		})
	}
}

// noteOutcome takes the result of a write, and logs when writes begin to fail and when they recover.
// A refusal, a wrong guess, or a caller who gave up, says nothing about the store.
func (r *Runner) noteOutcome(caller context.Context, t *Txn, err error) {
	if err != nil && (caller.Err() != nil || errors.Is(err, store.ErrNotFound) || errors.Is(err, optimistic.ErrRetry) || r.opts.IsRefusal(err)) {
		return
	}
	o := &r.outcomes
	o.mu.Lock()
	wasFailing := o.lastErr != nil
	switch {
	case err != nil:
		o.lastAt, o.lastErr = time.Now(), err
		o.failures++
	case t.isProbe || len(t.events) > 0 || len(t.subjects) > 0: // it is sure to have written
		o.lastAt, o.lastErr = time.Now(), nil
	case time.Since(o.lastAt) >= failureStands:
		o.lastErr = nil
	}
	failing := o.lastErr != nil
	o.mu.Unlock()

	if failing && !wasFailing {
		r.opts.Logger.ErrorContext(caller, "keyward: writes to the store are failing", "error", keyfmt.Mask(err.Error()))
	} else if !failing && wasFailing {
		r.opts.Logger.InfoContext(caller, "keyward: writes to the store work again")
	}
}

package adminkeys

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// Locks are taken in this order: manageLock, then any other, then logLock.
const (
	manageLock = "manage"
	logLock    = "log"
)

// maxTransaction bounds a transaction on a store that is otherwise answering.
const maxTransaction = 5 * time.Minute

var errStoreSilent = errors.New("the store did not answer in time")

// A txn is a store transaction, with the audit events and the cache
// invalidations that must commit together with it.
type txn struct {
	s     *Service
	ctx   context.Context
	tx    store.Tx
	began instant
	now   time.Time

	events  []audit.Event
	changed []string
	change  store.Change // what changed became, once it is in the feed
	// movesFeed appends a change even if it has no subject.
	movesFeed bool
	realms    map[string]*realm
	// afterLog runs once the events have been appended.
	afterLog func() error
}

func newID() string { return wire.NewID() }

// storeDeadline leaves time to answer within StoreTimeout.
func (s *Service) storeDeadline() time.Duration { return s.cfg.StoreTimeout * 9 / 10 }

// whileStoreAnswers returns a context that ends once the store has been
// silent for StoreTimeout. Unlike a plain deadline it lets a large import, or
// a queue that is moving, take as long as it needs on a healthy store.
func (s *Service) whileStoreAnswers(ctx context.Context, silence func() time.Duration) (context.Context, func()) {
	ctx, cancel := context.WithCancelCause(ctx)
	began := s.uptime()
	armed := make(chan struct{})
	var timer *time.Timer
	timer = time.AfterFunc(s.storeDeadline(), func() {
		<-armed
		if left := s.storeDeadline() - silence(); left <= 0 || s.uptime()-began > maxTransaction {
			cancel(errStoreSilent)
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

// writers is how this node's updates are getting on.
type writers struct {
	inside  atomic.Int32 // those that hold their lock
	movedAt atomic.Int64 // uptime when one last finished
	stalled atomic.Bool  // the last one gave up waiting
}

// writeSilence is how long the store has been silent to a writer. It can
// answer reads, and so the feed, while another process holds its locks.
func (s *Service) writeSilence() time.Duration {
	if s.writers.inside.Load() > 0 {
		return s.feedAge()
	}
	return max(s.feedAge(), s.uptime()-time.Duration(s.writers.movedAt.Load()))
}

// view runs fn on a snapshot.
func (s *Service) view(ctx context.Context, fn func(*txn) error) error {
	ctx, done := s.whileStoreAnswers(ctx, s.feedAge)
	defer done()
	t := &txn{s: s, ctx: ctx, began: s.instant(), now: s.now()}
	return explain(ctx, s.store.View(ctx, func(tx store.Tx) error {
		t.tx = tx
		return fn(t)
	}))
}

// viewInTurn is view for reads that callers can make slow, such as a search.
// Only a few run at once, which leaves connections for the feed and for look-ups.
func (s *Service) viewInTurn(ctx context.Context, places chan struct{}, fn func(*txn) error) error {
	ctx, done := s.whileStoreAnswers(ctx, s.feedAge)
	defer done()
	if err := await(ctx, places); err != nil {
		return err
	}
	defer func() { <-places }()
	return s.view(ctx, fn)
}

// update runs fn under a lock, and commits its events and changes with it.
func (s *Service) update(ctx context.Context, lock string, fn func(*txn) error) error {
	ctx, done := s.whileStoreAnswers(ctx, s.writeSilence)
	defer done()

	// Queue here first, so that waiters do not each tie up a connection.
	turn := s.turns.of(lock)
	if err := await(ctx, turn); err != nil {
		return err
	}
	defer func() { <-turn }()

	t := &txn{s: s, ctx: ctx, began: s.instant()}
	defer func() {
		if t.tx != nil {
			s.writers.movedAt.Store(int64(s.uptime()))
			s.writers.inside.Add(-1)
		}
		s.writers.stalled.Store(t.tx == nil && errors.Is(context.Cause(ctx), errStoreSilent))
	}()
	err := s.store.Update(ctx, func(tx store.Tx) error {
		if err := tx.Lock(ctx, lock); err != nil {
			return err
		}
		t.tx, t.now = tx, s.now()
		s.writers.inside.Add(1)
		if lock == manageLock { // read afresh, so that a node which is too old changes nothing
			if _, err := t.settings(); err != nil {
				return err
			}
		}
		if err := fn(t); err != nil {
			return err
		}
		return t.appendLog()
	})
	if t.change.ID != "" {
		s.feed.applyOwn(t.change, err == nil)
	}
	if len(t.events) > 0 {
		s.wakeRelays()
	}
	return explain(ctx, err)
}

// explain replaces a bare "context canceled" with why it was.
func explain(ctx context.Context, err error) error {
	if errors.Is(err, context.Canceled) && ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return err
}

// record adds an event to the transaction.
func (t *txn) record(e audit.Event) {
	e.CreatedAt = t.now
	t.s.redactor.Redact(&e)
	t.events = append(t.events, e)
}

// invalidate drops what depends on a subject from every node's cache.
func (t *txn) invalidate(subject string) { t.changed = append(t.changed, subject) }

func (t *txn) appendLog() error {
	if len(t.events) == 0 && len(t.changed) == 0 {
		return nil
	}
	if err := t.tx.Lock(t.ctx, logLock); err != nil {
		return err
	}
	if len(t.changed) > 0 || t.movesFeed {
		if err := t.appendChange(); err != nil {
			return err
		}
	}
	if len(t.events) == 0 {
		return nil
	}
	head, err := t.tx.Events().Head(t.ctx)
	if err != nil {
		return err
	}
	if _, err := t.s.chain.Link(head, t.events); err != nil {
		return err
	}
	if err := t.tx.Events().Append(t.ctx, t.events); err != nil || t.afterLog == nil {
		return err
	}
	return t.afterLog()
}

package adminkeys

import (
	"context"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/internal/epoch"
	"github.com/keyward/keyward/store"
)

// The subjects of the change feed, beside the ids of principals and lineages.
// Nodes of different releases read each other's, so they do not change.
const (
	rolesSubject    = "roles"
	settingsSubject = "settings"
	allSubjects     = "*"
)

func tenantSubject(id string) string { return "tenant/" + id }

const (
	feedLength = 10_000 // changes kept in the store
	feedBatch  = 1000   // a node further behind than this flushes its cache
)

// An instant is when a read began: by this node's count of changes, and by
// its monotonic clock.
type instant struct {
	moment epoch.Moment
	uptime time.Duration
}

// A reading is something cached from the store. It can be trusted while no
// change to its subjects has been seen, and either it is recent or the feed
// has recently shown that there was none to see.
type reading struct {
	stamp  epoch.Stamp
	readAt time.Duration
}

// feed follows the store's change feed.
type feed struct {
	changes     *epoch.Clock
	last        store.Change // the follower's alone
	lost        bool         // likewise: the last poll failed
	confirmedAt atomic.Int64 // uptime when the last successful poll began
	wake        signal

	mu sync.Mutex
	// own holds the Seq, by ID, of this node's changes that the follower has
	// yet to pass. Applying one again would drop what was cached since.
	own map[string]int64
}

func (s *Service) uptime() time.Duration { return time.Since(s.startedAt) }

func (s *Service) instant() instant { return instant{s.feed.changes.Now(), s.uptime()} }

func (s *Service) reading(began instant, subjects ...string) reading {
	return reading{s.feed.changes.Stamp(began.moment, subjects...), began.uptime}
}

// vouch returns the latest time at which a reading is known to have been
// true, and whether that is recent enough for a request made at uptime.
func (s *Service) vouch(r reading, uptime time.Duration) (time.Duration, bool) {
	// In this order: a poll applies its changes before it confirms.
	trueAt := max(r.readAt, time.Duration(s.feed.confirmedAt.Load()))
	return trueAt, uptime-trueAt < s.cfg.MaxStaleness && s.feed.changes.Current(r.stamp)
}

func (s *Service) trusts(r reading, uptime time.Duration) bool {
	_, ok := s.vouch(r, uptime)
	return ok
}

func (s *Service) feedAge() time.Duration {
	return s.uptime() - time.Duration(s.feed.confirmedAt.Load())
}

func (f *feed) apply(subjects []string) {
	if slices.Contains(subjects, allSubjects) {
		f.changes.ChangeAll()
	} else if len(subjects) > 0 {
		f.changes.Change(subjects...)
	}
}

// applyOwn applies a change that this node tried to commit. One that failed
// may yet commit, so the follower must still apply it.
func (f *feed) applyOwn(change store.Change, committed bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.apply(change.Subjects); committed {
		f.own[change.ID] = change.Seq
	}
}

// follow applies the changes that come next in the feed.
func (f *feed) follow(changes ...store.Change) {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, change := range changes {
		if _, applied := f.own[change.ID]; !applied {
			f.apply(change.Subjects)
		}
		f.last = change
	}
	maps.DeleteFunc(f.own, func(_ string, seq int64) bool { return seq <= f.last.Seq })
}

// skipTo stands in for changes that cannot be read, by outdating everything.
func (f *feed) skipTo(last store.Change) {
	f.changes.ChangeAll()
	f.follow(last)
}

// pollFeed applies the changes made since the last poll.
func (s *Service) pollFeed(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, s.storeDeadline())
	defer cancel()
	began := s.uptime()
	err := s.store.View(ctx, func(tx store.Tx) error {
		changes, err := tx.Changes().From(ctx, s.feed.last.Seq, feedBatch)
		switch {
		case err != nil:
			return err
		case s.feed.lost || len(changes) == 0 || len(changes) == feedBatch:
		case changes[0].ID == s.feed.last.ID:
			s.feed.follow(changes[1:]...)
			return nil
		case changes[0].Seq == 1 && s.feed.last.Seq == 0:
			s.feed.follow(changes...)
			return nil
		}
		// The node is far behind, or the last change that it saw is gone: the
		// feed was trimmed past it, or the database restored from a backup. Or
		// the store was out of reach, and a failover may have undone a change
		// that a request had read before the feed did.
		last, err := tx.Changes().Last(ctx)
		if err == nil {
			s.feed.skipTo(last)
		}
		return err
	})
	if s.feed.lost = err != nil; err == nil {
		s.feed.confirmedAt.Store(int64(began))
	}
	return err
}

// appendChange tells every node of the transaction's changes. The caller
// holds the log lock, which keeps the feed in commit order and without gaps.
func (t *txn) appendChange() error {
	last, err := t.tx.Changes().Last(t.ctx)
	if err != nil {
		return err
	}
	slices.Sort(t.changed)
	if t.changed = slices.Compact(t.changed); len(t.changed) > feedBatch {
		t.changed = []string{allSubjects}
	}
	t.change = store.Change{Seq: last.Seq + 1, ID: newID(), Subjects: t.changed}
	if seq := t.change.Seq; seq > feedLength && seq%100 == 0 {
		if err := t.tx.Changes().DeleteThrough(t.ctx, seq-feedLength); err != nil {
			return err
		}
	}
	return t.tx.Changes().Append(t.ctx, t.change)
}

// Settle waits until every change made before the call holds on every node:
// use it after revoking a key in an incident. A node that is cut off stops
// trusting its cache by then, so none has to answer. It takes the largest
// MaxStaleness that any node has been started with.
func (s *Service) Settle(ctx context.Context) error {
	began := time.Now()
	var shared *settings
	err := s.view(ctx, func(t *txn) (err error) {
		shared, err = t.settings()
		return err
	})
	if err != nil {
		return AsError(err)
	}
	if !sleep(ctx, shared.MaxStaleness-time.Since(began)) {
		return AsError(ctx.Err())
	}
	return nil
}

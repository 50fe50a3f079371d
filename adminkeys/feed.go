package adminkeys

import (
	"context"
	"slices"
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
	confirmedAt atomic.Int64 // uptime when the last successful poll began
	wake        signal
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

// pollFeed applies the changes made since the last poll.
func (s *Service) pollFeed(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, s.storeDeadline())
	defer cancel()
	began := s.uptime()
	err := s.store.View(ctx, func(tx store.Tx) error {
		changes, err := tx.Changes().From(ctx, s.feed.last.Seq, feedBatch)
		if err != nil {
			return err
		}
		// The last change seen is gone if the feed was trimmed past it, or
		// the database was restored from a backup.
		if len(changes) == 0 || len(changes) == feedBatch || changes[0].ID != s.feed.last.ID {
			last, err := tx.Changes().Last(ctx)
			if err != nil {
				return err
			}
			changes = []store.Change{s.feed.last, {Seq: last.Seq, ID: last.ID, Subjects: []string{allSubjects}}}
		}
		for _, change := range changes[1:] {
			s.feed.apply(change.Subjects)
			s.feed.last = change
		}
		return nil
	})
	if err == nil {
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
	change := store.Change{Seq: last.Seq + 1, ID: newID(), Subjects: t.changed}
	if change.Seq > feedLength && change.Seq%100 == 0 {
		if err := t.tx.Changes().DeleteThrough(t.ctx, change.Seq-feedLength); err != nil {
			return err
		}
	}
	return t.tx.Changes().Append(t.ctx, change)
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

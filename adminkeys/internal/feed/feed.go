// Package feed follows the store's change feed, and says how long something
// that was read from the store can be trusted.
//
// Every change names its subjects in the feed. A [Reading] is trusted while no
// change to its subjects has been seen, and either the reading itself or the
// last poll of the feed is recent. A node that is cut off from the store
// therefore stops trusting its cache without being told to.
package feed

import (
	"context"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// The subjects of changes, beside the ids of principals and lineages. Nodes of
// different releases read each other's changes, so these never change.
const (
	RolesSubject    = "roles"
	SettingsSubject = "settings"
	AllSubjects     = "*"
)

// TenantSubject returns the subject that stands for a tenant.
func TenantSubject(id string) string { return "tenant/" + id }

const (
	feedLength = 10_000 // how many changes the store keeps
	feedBatch  = 1000   // a node that is further behind than this empties its cache
)

// Options configures a [Follower].
type Options struct {
	// MaxStaleness is the longest that a change made on another node may go unseen.
	MaxStaleness time.Duration
	// Interval is the time between polls, and Timeout the longest that one may take.
	Interval, Timeout time.Duration
	Logger            *slog.Logger
}

// A Follower follows the change feed for one node. It is safe for concurrent use.
type Follower struct {
	store       store.Store
	opts        Options
	startedAt   time.Time
	changes     *clock
	confirmedAt atomic.Int64 // the uptime at which the last successful poll began
	tasks       *loop.Group

	// Only the goroutine that polls uses these two.
	last store.Change
	lost bool // the last poll failed

	mu sync.Mutex
	// own holds the Seq, by ID, of this node's changes that no poll has passed
	// yet. Applying one of them again would drop what has been cached since.
	own map[string]int64
}

// New returns a Follower that has not started.
func New(st store.Store, opts Options) *Follower {
	return &Follower{store: st, opts: opts, startedAt: time.Now(), changes: newClock(), own: map[string]int64{}}
}

// Start polls once and, if that works, keeps polling until [Follower.Stop].
func (f *Follower) Start(ctx context.Context) error {
	if err := f.poll(ctx); err != nil {
		return err
	}
	wake := loop.NewSignal()
	f.tasks = loop.NewGroup(ctx, f.opts.Logger)
	f.tasks.Repeat("following changes", f.opts.Interval, wake, f.poll)
	if notifier, ok := f.store.(store.Notifier); ok {
		f.tasks.Go(func(ctx context.Context) { notifier.Notify(ctx, wake.Raise) })
	}
	return nil
}

// Stop ends the polling.
func (f *Follower) Stop() { f.tasks.Stop() }

// poll applies the changes that were made since the last poll.
func (f *Follower) poll(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, f.opts.Timeout)
	defer cancel()
	began := f.Uptime()
	view := f.store.View
	if viewer, ok := f.store.(store.FeedViewer); ok {
		view = viewer.ViewFeed
	}
	err := view(ctx, func(tx store.Tx) error {
		changes, err := tx.Changes().From(ctx, f.last.Seq, feedBatch)
		switch {
		case err != nil:
			return err
		case f.lost || len(changes) == 0 || len(changes) == feedBatch:
		case changes[0].ID == f.last.ID:
			f.follow(changes[1:]...)
			return nil
		case changes[0].Seq == 1 && f.last.Seq == 0:
			f.follow(changes...)
			return nil
		}
		// The node cannot tell what changed, so it outdates everything. Either it
		// is far behind, or the last change that it saw is gone, because the feed
		// was trimmed or the database was restored from a backup. Or the store was
		// out of reach, and a failover may have undone a change that a request read.
		last, err := tx.Changes().Last(ctx)
		if err == nil {
			f.changes.ChangeAll()
			f.follow(last)
		}
		return err
	})
	if f.lost = err != nil; err == nil {
		f.confirmedAt.Store(int64(began))
	}
	return err
}

// follow applies the changes that come next in the feed.
func (f *Follower) follow(changes ...store.Change) {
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

func (f *Follower) apply(subjects []string) {
	if slices.Contains(subjects, AllSubjects) {
		f.changes.ChangeAll()
	} else if len(subjects) > 0 {
		f.changes.Change(subjects...)
	}
}

// ApplyOwn applies a change that this node tried to commit, without waiting for
// a poll. A commit that reported an error may still have happened, so a poll
// that finds such a change applies it again.
func (f *Follower) ApplyOwn(change store.Change, committed bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.apply(change.Subjects); committed {
		f.own[change.ID] = change.Seq
	}
}

// Append adds a change to the feed, and returns it even if that fails. The
// caller holds the log's lock, which keeps the feed in commit order and without gaps.
func Append(ctx context.Context, tx store.Tx, subjects []string) (store.Change, error) {
	last, err := tx.Changes().Last(ctx)
	if err != nil {
		return store.Change{}, err
	}
	slices.Sort(subjects)
	if subjects = slices.Compact(subjects); len(subjects) > feedBatch {
		subjects = []string{AllSubjects}
	}
	change := store.Change{Seq: last.Seq + 1, ID: wire.NewID(), Subjects: subjects}
	if change.Seq > feedLength && change.Seq%100 == 0 {
		if err := tx.Changes().DeleteThrough(ctx, change.Seq-feedLength); err != nil {
			return change, err
		}
	}
	return change, tx.Changes().Append(ctx, change)
}

// Package txn runs a node's transactions on the store. It decides who goes
// first, gives up on a store that has gone silent, and commits each change
// together with its audit events and its entry in the change feed.
package txn

import (
	"context"
	"slices"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/staging"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// A transaction takes ManageLock first, then any other locks, and LogLock last.
const (
	// ManageLock is held by every change to who may do what.
	ManageLock = "manage"
	// LogLock is held to append to the audit log or the change feed.
	LogLock = "log"
)

// A Txn is a store transaction, with the audit events and the cache
// invalidations that must commit together with it.
type Txn struct {
	Ctx context.Context
	Tx  store.Tx
	// Now is the time that the transaction's records and events carry.
	Now time.Time
	// Began is the instant before the transaction's first read.
	Began feed.Instant

	runner    *Runner
	stored    store.Tx // as the store gave it
	events    []audit.Event
	subjects  []string
	movesFeed bool
	isProbe   bool
	afterLog  func() error
	change    store.Change // what the transaction appended to the feed

	working      bool
	committingAt atomic.Int64 // the uptime at which the commit began, or 0
}

// use sets the store's transaction. What an unfinished import has written stays out of sight.
func (t *Txn) use(tx store.Tx) { t.stored, t.Tx = tx, staging.Hide(tx) }

// Lock takes locks in sorted order. A transaction that needs several of one
// kind must take them in one call, or two transactions could wait for each other.
func (t *Txn) Lock(names ...string) error {
	working := t.working
	t.setWorking(false)
	slices.Sort(names)
	if err := t.lockAll(slices.Compact(names)); err != nil {
		return err
	}
	t.setWorking(working)
	return nil
}

func (t *Txn) lockAll(names []string) error {
	if locker, ok := t.stored.(store.BatchLocker); ok && len(names) > 1 {
		return locker.LockAll(t.Ctx, names)
	}
	for _, name := range names {
		if err := t.Tx.Lock(t.Ctx, name); err != nil {
			return err
		}
	}
	return nil
}

// A Redactor takes out of an event what must not be stored or sent.
type Redactor interface{ Redact(*audit.Event) }

// Record redacts an event and adds it to the transaction.
func (t *Txn) Record(e audit.Event) {
	e.CreatedAt = t.Now
	t.runner.opts.Redactor.Redact(&e)
	t.events = append(t.events, e)
}

// RecordPrepared adds events that are already dated and redacted.
func (t *Txn) RecordPrepared(events []audit.Event) { t.events = events }

// Invalidate drops whatever depends on a subject from every node's cache.
func (t *Txn) Invalidate(subject string) { t.subjects = append(t.subjects, subject) }

// MoveFeed appends a change to the feed even if nothing is invalidated. Nodes
// then notice when a restore from a backup takes the transaction back.
func (t *Txn) MoveFeed() { t.movesFeed = true }

// AfterLog has fn run inside the transaction, once its events have been appended.
func (t *Txn) AfterLog(fn func() error) { t.afterLog = fn }

// appendLog writes the transaction's change and its events.
func (t *Txn) appendLog() (err error) {
	if len(t.events) == 0 && len(t.subjects) == 0 {
		return nil
	}
	if err := t.Lock(LogLock); err != nil {
		return err
	}
	if len(t.subjects) > 0 || t.movesFeed {
		if t.change, err = feed.Append(t.Ctx, t.Tx, t.subjects); err != nil {
			return err
		}
	}
	if len(t.events) == 0 {
		return nil
	}
	head, err := t.Tx.Events().Head(t.Ctx)
	if err != nil {
		return err
	}
	if _, err := t.runner.opts.Chain.Link(head, t.events); err != nil {
		return err
	}
	if err := t.Tx.Events().Append(t.Ctx, t.events); err != nil || t.afterLog == nil {
		return err
	}
	return t.afterLog()
}

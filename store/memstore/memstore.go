// Package memstore is a [store.Store] that keeps everything in memory. It suits
// tests, and any process whose keys need not outlive it.
//
// Reads run side by side. An Update runs alone, so a long transaction of
// either kind delays the others, which are served in the order that they came.
// The store starts no goroutine, needs no closing, and works inside a
// [testing/synctest] bubble.
package memstore

import (
	"context"
	"math"
	"sync"

	"golang.org/x/sync/semaphore"

	"github.com/keyward/keyward/store"
)

// A Store holds records in memory. Make one with [New]. Several services may
// share it, and each hears of the others' changes at once.
type Store struct {
	// access is a readers-writer lock for which a context can end the wait.
	access *semaphore.Weighted
	data   *schema

	mu        sync.Mutex
	listeners map[chan struct{}]struct{}
}

// The weights that readers and writers take of [Store.access].
const (
	shared    = 1
	exclusive = math.MaxInt64
)

var (
	_ store.Store    = (*Store)(nil)
	_ store.Notifier = (*Store)(nil)
)

// New returns an empty store.
func New() *Store {
	return &Store{
		access:    semaphore.NewWeighted(exclusive),
		data:      newSchema(),
		listeners: map[chan struct{}]struct{}{},
	}
}

// View runs fn on a read-only snapshot.
func (s *Store) View(ctx context.Context, fn func(store.Tx) error) error {
	if err := s.access.Acquire(ctx, shared); err != nil {
		return err
	}
	defer s.access.Release(shared)
	tx := &tx{data: s.data}
	defer tx.end()
	return fn(tx)
}

// Update runs fn in a transaction. It undoes fn's writes if fn fails or
// panics, or if ctx is done by the time that fn returns.
func (s *Store) Update(ctx context.Context, fn func(store.Tx) error) error {
	if err := s.access.Acquire(ctx, exclusive); err != nil {
		return err
	}
	defer s.access.Release(exclusive)
	tx := &tx{data: s.data, writable: true}
	defer tx.end()
	if err := fn(tx); err != nil {
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	tx.commit()
	if tx.feedGrew {
		s.wakeListeners()
	}
	return nil
}

// Lookup returns every key whose Lookup is among lookups, with its principal.
func (s *Store) Lookup(ctx context.Context, lookups []string) ([]store.Credential, error) {
	if len(lookups) == 0 { // as a filter, it would match every key
		return nil, ctx.Err()
	}
	var found []store.Credential
	err := s.View(ctx, func(tx store.Tx) error {
		keys, err := tx.Keys().List(ctx, store.KeyFilter{Lookups: lookups}, store.Page{})
		for _, key := range keys {
			owner, _ := s.data.principals.get(key.PrincipalID)
			found = append(found, store.Credential{Key: key, Principal: owner})
		}
		return err
	})
	return found, err
}

// Notify calls wake after each Update that appends to the change feed, and
// returns when ctx is done. It calls wake on its own goroutine, so wake may use
// the store. Updates that commit meanwhile share one further call.
func (s *Store) Notify(ctx context.Context, wake func()) {
	grew := make(chan struct{}, 1)
	s.mu.Lock()
	s.listeners[grew] = struct{}{}
	s.mu.Unlock()
	defer func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		delete(s.listeners, grew)
	}()
	for {
		select {
		case <-grew:
			wake()
		case <-ctx.Done():
			return
		}
	}
}

func (s *Store) wakeListeners() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for grew := range s.listeners {
		select {
		case grew <- struct{}{}:
		default:
		}
	}
}

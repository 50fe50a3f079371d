// Package postgres keeps Keyward's records in PostgreSQL, for any number of nodes.
//
// [Open] takes a URL. [New] takes the host's own [sql.DB], from lib/pq or pgx.
// Everything that the store creates is named keyward_*, so it can share the
// host's database. It works through PgBouncer in transaction mode.
//
// Every read and write checks that it is on the writable primary, and fails
// anywhere else. After a failover the store finds the new primary by itself.
package postgres

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"

	"github.com/keyward/keyward/internal/optimistic"
	"github.com/keyward/keyward/internal/sqlstore"
	"github.com/keyward/keyward/store"
)

var (
	errClosed         = errors.New("the store is closed")
	errOpenedReadOnly = errors.New("postgres: the store was opened read-only")
)

// Store is a [store.Store] in a PostgreSQL database.
type Store struct {
	pool     *pool
	kept     kept
	primary  primary
	dialect  *sqlstore.Dialect
	readOnly bool
	// Updates, which may be waiting for a lock, and Lookups, which come in
	// bursts, each queue for a share of the pool, so that neither keeps the
	// other out. Both are nil if the pool has no bound.
	writers, lookups chan struct{}
	listenAt         []endpoint // empty if there is nowhere to listen

	life context.Context // ends at Close
	end  context.CancelCauseFunc
}

var (
	_ store.Store      = (*Store)(nil)
	_ store.Notifier   = (*Store)(nil)
	_ store.FeedViewer = (*Store)(nil)
)

// Open connects to the database at a postgres:// or postgresql:// URL, and
// brings its schema up to date. The URL may list several hosts, as in
// postgres://user@a:5432,b:5432/db, and the store uses whichever is the primary.
//
// A database that is read-only or from a newer release is an error, and is
// left as it was. No error shows the password.
func Open(ctx context.Context, url string, opts ...Option) (*Store, error) {
	o := options{listenURL: url}.with(opts)
	if o.maxConns != nil && *o.maxConns < 1 {
		return nil, errors.New("postgres: WithMaxConns needs at least 1")
	}
	endpoints, err := parseURL(url)
	if err != nil {
		return nil, fmt.Errorf("postgres: %w", err)
	}
	s := newStore(o)
	for _, at := range endpoints {
		at.times = cmp.Or(o.cancelTimes, at.times)
		s.primary.hosts = append(s.primary.hosts, newHost(s.life, at))
	}
	s.pool = newOwnPool(s.primary.connect)
	size := max(2, *cmp.Or(o.maxConns, new(defaultMaxConns)))
	s.pool.SetMaxOpenConns(size)
	s.pool.SetMaxIdleConns(size)
	s.pool.SetConnMaxIdleTime(maxIdleTime)
	return s.orClose(s.start(ctx, o))
}

// New is like [Open], but uses the host's pool, which stays the host's to
// size and to close. While a service runs, the store keeps one of its
// connections for the change feed, so a pool of one is an error. Only with
// [WithListenURL] does the store hear of changes early.
func New(ctx context.Context, db *sql.DB, opts ...Option) (*Store, error) {
	s, err := adopt(ctx, db, options{}.with(opts))
	if err != nil || s.readOnly {
		return s, err
	}
	return s.orClose(s.checkRoomForFeed(ctx))
}

// Migrate creates Keyward's schema in db, or brings it up to date. It is safe
// to run on several nodes at once. See [WithoutMigration].
func Migrate(ctx context.Context, db *sql.DB) error {
	s, err := adopt(ctx, db, options{})
	if err != nil {
		return err
	}
	return s.Close()
}

func adopt(ctx context.Context, db *sql.DB, o options) (*Store, error) {
	switch {
	case db == nil:
		return nil, errors.New("postgres: the *sql.DB is nil")
	case o.maxConns != nil:
		return nil, errors.New("postgres: WithMaxConns is for Open; call SetMaxOpenConns on your own *sql.DB")
	}
	s := newStore(o)
	s.pool = newPool(db)
	return s.orClose(s.start(ctx, o))
}

func newStore(o options) *Store {
	s := &Store{readOnly: o.readOnly}
	s.life, s.end = context.WithCancelCause(context.Background())
	s.kept.turn = make(chan struct{}, 1)
	s.primary.life, s.primary.anyServer = s.life, o.readOnly
	s.primary.startTerm(server{}, 0) // which the first transaction replaces
	return s
}

func (s *Store) start(ctx context.Context, o options) (err error) {
	if size := s.pool.Stats().MaxOpenConnections; size > 0 {
		s.writers, s.lookups = make(chan struct{}, max(1, size/2)), make(chan struct{}, max(1, size*3/8))
	}
	if o.listenURL != "" {
		if s.listenAt, err = parseURL(o.listenURL); err != nil {
			return fmt.Errorf("WithListenURL: %w", err)
		}
	}
	if len(s.primary.hosts) > 1 {
		if err := s.primary.chooseHost(ctx); err != nil {
			return err
		}
	}
	if err := s.prepareSchema(ctx, o); err != nil || o.readOnly {
		return err
	}
	for i := range s.primary.hosts {
		go s.primary.watch(i)
	}
	return nil
}

// orClose returns the store if it started without an error.
func (s *Store) orClose(err error) (*Store, error) {
	if err != nil {
		return nil, errors.Join(fmt.Errorf("postgres: %w", err), s.Close())
	}
	return s, nil
}

// Close ends the calls in progress and closes the store's own connections,
// without waiting for the server. It leaves a pool given to [New] open.
func (s *Store) Close() error {
	s.end(errClosed)
	s.kept.replace(nil)
	// The sockets are closing, so all that can fail is a goodbye to the server.
	if s.pool.owned {
		_ = s.pool.Close()
	}
	for _, h := range s.primary.hosts {
		_ = h.probes.Close()
	}
	return nil
}

// View implements [store.Store].
func (s *Store) View(ctx context.Context, fn func(store.Tx) error) error {
	return s.run(ctx, s.transact, view, fn)
}

// Update implements [store.Store]. The server ends a transaction that sends
// nothing for 10 seconds. An error from the commit itself leaves the outcome
// unknown: the store never sends a write twice. A commit that no synchronous
// standby confirms is such an error.
func (s *Store) Update(ctx context.Context, fn func(store.Tx) error) error {
	if s.readOnly {
		return errOpenedReadOnly
	}
	if err := s.await(ctx, s.writers); err != nil {
		return fmt.Errorf("postgres: %w", err)
	}
	defer leave(s.writers)
	if optimistic.Allowed(ctx, s) {
		if c := s.borrowForSwap(ctx); c != nil {
			return s.swap(c, fn)
		}
	}
	return s.run(ctx, s.transact, update, fn)
}

// await takes a place in a share of the pool.
func (s *Store) await(ctx context.Context, share chan struct{}) error {
	if share == nil {
		return nil
	}
	select {
	case share <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	case <-s.life.Done():
		return errClosed
	}
}

func leave(share chan struct{}) {
	if share != nil {
		<-share
	}
}

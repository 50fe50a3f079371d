// Package postgres keeps Keyward's records in PostgreSQL, for any number of nodes.
//
// [Open] takes a URL. [New] takes the host's own [sql.DB], from lib/pq or pgx.
// Everything that the store creates is named keyward_*, so it can share the
// host's database. It keeps no state in a session, so it works through
// PgBouncer in transaction mode.
package postgres

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"time"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"

	"github.com/keyward/keyward/internal/sqlstore"
	"github.com/keyward/keyward/store"
)

const (
	beginView = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; " + sqlstore.PlanByIndex
	// The timeouts free the locks of a node that has been cut off.
	beginUpdate = "BEGIN ISOLATION LEVEL READ COMMITTED; " + sqlstore.PlanByIndex +
		"SET LOCAL idle_in_transaction_session_timeout = '10s'; SET LOCAL tcp_user_timeout = '10s'; " +
		"SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'"
)

// beginTimeout gives up on a pooled connection that has silently died, as
// after a failover. BEGIN waits for nothing else but a connection.
const beginTimeout = 5 * time.Second

var errClosed = errors.New("the store is closed")

// Store is a [store.Store] in a PostgreSQL database.
type Store struct {
	db     *sqlx.DB
	ownsDB bool
	// libpq says that the driver is lib/pq itself, and not pgx or a wrapper.
	libpq bool
	// Updates, which may be waiting for a lock, and Lookups, which come in
	// bursts, queue for a share of the pool, so that the change feed never
	// queues behind them. Both are nil if the pool has no bound.
	writers, lookups chan struct{}
	listener         *connector // nil if there is nowhere to listen

	life context.Context // ends at Close
	end  context.CancelFunc
}

var (
	_ store.Store    = (*Store)(nil)
	_ store.Notifier = (*Store)(nil)
)

// Open connects to the database at a postgres:// or postgresql:// URL, whose
// parameters are those of lib/pq, and brings its schema up to date.
//
// A database that is read-only or from a newer release is an error, and is
// left as it was. No error shows the password.
func Open(ctx context.Context, url string, opts ...Option) (*Store, error) {
	o := options{listenURL: url}.with(opts)
	if o.maxConns != nil && *o.maxConns < 1 {
		return nil, errors.New("postgres: WithMaxConns needs at least 1")
	}
	s := newStore()
	connector, err := newConnector(s.life, url)
	if err != nil {
		return nil, errors.Join(fmt.Errorf("postgres: %w", err), s.Close())
	}
	db := sql.OpenDB(connector)
	size := *cmp.Or(o.maxConns, new(defaultMaxConns))
	db.SetMaxOpenConns(size)
	db.SetMaxIdleConns(size)
	db.SetConnMaxIdleTime(maxIdleTime)
	s.ownsDB = true
	return s.start(ctx, db, o)
}

// New is like [Open], but uses the host's pool, which stays the host's to
// size and to close. Only with [WithListenURL] does it hear of changes early.
func New(ctx context.Context, db *sql.DB, opts ...Option) (*Store, error) {
	o := options{}.with(opts)
	switch {
	case db == nil:
		return nil, errors.New("postgres: the *sql.DB is nil")
	case o.maxConns != nil:
		return nil, errors.New("postgres: WithMaxConns is for Open; call SetMaxOpenConns on your own *sql.DB")
	}
	return newStore().start(ctx, db, o)
}

// Migrate creates Keyward's schema in db, or brings it up to date. It is safe
// to run on several nodes at once. See [WithoutMigration].
func Migrate(ctx context.Context, db *sql.DB) error {
	s, err := New(ctx, db)
	if err != nil {
		return err
	}
	return s.Close()
}

func newStore() *Store {
	s := &Store{}
	s.life, s.end = context.WithCancel(context.Background())
	return s
}

func (s *Store) start(ctx context.Context, db *sql.DB, o options) (_ *Store, err error) {
	s.db = sqlx.NewDb(db, "postgres")
	switch db.Driver().(type) {
	case pq.Driver, *pq.Driver:
		s.libpq = true
	}
	if size := db.Stats().MaxOpenConnections; size > 0 {
		s.writers, s.lookups = make(chan struct{}, max(1, size/2)), make(chan struct{}, max(1, size*3/8))
	}
	if o.listenURL != "" {
		if s.listener, err = newConnector(s.life, o.listenURL); err != nil {
			return nil, errors.Join(fmt.Errorf("postgres: WithListenURL: %w", err), s.Close())
		}
	}
	if err := s.prepareSchema(ctx, !o.skipMigration); err != nil {
		return nil, errors.Join(fmt.Errorf("postgres: %w", err), s.Close())
	}
	return s, nil
}

// Close ends the calls in progress and closes the store's own connections,
// without waiting for the server. It leaves a pool given to [New] open.
func (s *Store) Close() error {
	s.end()
	if s.ownsDB {
		// The sockets are closing, so all that can fail is a goodbye to the server.
		_ = s.db.Close()
	}
	return nil
}

// View implements [store.Store].
func (s *Store) View(ctx context.Context, fn func(store.Tx) error) error {
	return s.run(ctx, beginView, fn)
}

// Update implements [store.Store]. The server ends a transaction that sends
// nothing for 10 seconds. An error from the commit itself leaves the outcome
// unknown: the store never sends a write twice.
func (s *Store) Update(ctx context.Context, fn func(store.Tx) error) error {
	if err := s.await(ctx, s.writers); err != nil {
		return err
	}
	defer leave(s.writers)
	return s.run(ctx, beginUpdate, fn)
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
		return fmt.Errorf("postgres: %w", ctx.Err())
	case <-s.life.Done():
		return fmt.Errorf("postgres: %w", errClosed)
	}
}

func leave(share chan struct{}) {
	if share != nil {
		<-share
	}
}

func (s *Store) run(ctx context.Context, begin string, fn func(store.Tx) error) error {
	var failed error
	err := s.transact(ctx, begin, func(c *session) error {
		failed = sqlstore.Postgres.Run(ctx, c, fn)
		return failed
	})
	if failed != nil || err == nil {
		return failed
	}
	return fmt.Errorf("postgres: %w", err)
}

// transact does without sql.Tx, whose Commit and Rollback take no context.
func (s *Store) transact(ctx context.Context, begin string, fn func(*session) error) error {
	c, err := s.newSession(ctx, func(c *session) error {
		ctx, cancel := context.WithTimeout(ctx, beginTimeout)
		defer cancel()
		return c.Exec(ctx, begin)
	})
	if err != nil {
		return err
	}
	defer c.release()
	committing := false
	defer func() {
		if !committing {
			_ = c.Exec(ctx, "ROLLBACK") // failing that, the connection is closed
		}
	}()
	if err := fn(c); err != nil {
		return err
	}
	committing = true
	return c.Exec(ctx, "COMMIT")
}

// Lookup implements [store.Store], in one round trip.
func (s *Store) Lookup(ctx context.Context, lookups []string) ([]store.Credential, error) {
	const head = "SELECT key_data, principal_data FROM keyward_lookup("
	array, err := pq.StringArray(sqlstore.LookupValues(lookups)).Value()
	if err != nil {
		return nil, fmt.Errorf("postgres: %w", err)
	}
	query, args := head+"$1)", []any{array}
	if s.libpq {
		// With an argument lib/pq makes two round trips, which a pooler may send to different servers.
		query, args = head+pq.QuoteLiteral(fmt.Sprint(array))+")", nil
	}
	if err := s.await(ctx, s.lookups); err != nil {
		return nil, err
	}
	defer leave(s.lookups)
	var found []store.Credential
	c, err := s.newSession(ctx, func(c *session) (err error) {
		found, err = sqlstore.Credentials(ctx, brief{c}, query, args...)
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("postgres: %w", err)
	}
	c.release()
	return found, nil
}

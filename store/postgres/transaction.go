package postgres

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/internal/sqlstore"
	"github.com/keyward/keyward/store"
)

// A kind of transaction is the statements that begin it.
type kind string

const (
	view kind = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; " + sqlstore.PlanByIndex
	// The timeouts free the locks of a node that has been cut off.
	update kind = "BEGIN ISOLATION LEVEL READ COMMITTED; " + sqlstore.PlanByIndex +
		"SET LOCAL idle_in_transaction_session_timeout = '10s'; SET LOCAL tcp_user_timeout = '10s'; " + commitDurably + "; "
)

const commitDurably = "SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'"

// commitsDurably is an SQL condition that does what commitDurably does, and always holds.
const commitsDurably = "coalesce((" + commitDurably + "), 'on') = 'on'"

// beginTimeout gives up on a pooled connection that has silently died, as
// after a failover. BEGIN waits for nothing else but a connection.
const beginTimeout = 5 * time.Second

// A transactor runs fn in a transaction.
type transactor func(ctx context.Context, kind kind, fn func(*session) error) error

// run returns fn's error as it is, and marks the store's own.
func (s *Store) run(ctx context.Context, transact transactor, kind kind, fn func(store.Tx) error) error {
	var failed error
	err := transact(ctx, kind, func(c *session) error {
		failed = s.dialect.Run(ctx, c, fn)
		return failed
	})
	if failed != nil || err == nil {
		return failed
	}
	return fmt.Errorf("postgres: %w", err)
}

// transact does without sql.Tx, whose Commit and Rollback take no context.
func (s *Store) transact(ctx context.Context, kind kind, fn func(*session) error) error {
	c, err := s.begin(ctx, kind, nil)
	if err != nil {
		return err
	}
	defer c.release()
	return s.finish(c, kind, fn)
}

// begin begins a transaction on the primary, on conn if that is not nil and
// will do. It passes over connections that died while idle, as all do in a
// restart, and over those to a server that is no longer the primary.
func (s *Store) begin(ctx context.Context, kind kind, conn *sqlx.Conn) (*session, error) {
	for spare := -1; ; spare-- {
		t := s.primary.term()
		c := &session{pool: s.pool, life: t.life, ctx: ctx, conn: conn}
		err := s.beginInTerm(c, t, kind)
		if err == nil {
			return c, nil
		}
		if conn = nil; spare < 0 {
			spare = s.pool.Stats().Idle + 2 // one more to meet a new primary, and one to use it
		}
		changed := errors.Is(err, errPrimaryChanged)
		if !changed {
			s.primary.doubt()
		}
		if spare == 0 || ctx.Err() != nil || !changed && !isDeadConnection(err) && !errors.Is(err, errNotPrimary) {
			return nil, err
		}
	}
}

func (s *Store) beginInTerm(c *session, t *term, kind kind) error {
	ctx, cancel := context.WithTimeout(c.ctx, beginTimeout)
	defer cancel()
	var onPrimary bool
	err := c.do(ctx, func(ctx context.Context) error {
		result, err := c.conn.ExecContext(ctx, string(kind)+t.check)
		onPrimary = err == nil && passed(result)
		return err
	})
	if err != nil || onPrimary {
		return err
	}
	found, err := s.primary.identify(ctx, c)
	if err == nil {
		err = s.primary.consider(found, t.host)
	}
	if err == nil {
		err = errPrimaryChanged
	}
	c.abandon(err)
	return err
}

// finish runs fn in a transaction that has begun, and ends it.
func (s *Store) finish(c *session, kind kind, fn func(*session) error) error {
	committing := false
	defer func() {
		if !committing {
			_ = c.Exec(c.ctx, "ROLLBACK") // failing that, the connection is closed
		}
	}()
	if err := fn(c); err != nil {
		return err
	}
	if committing = true; kind == update {
		_, err := s.commit(c, "COMMIT")
		return err
	}
	return c.Exec(c.ctx, "COMMIT")
}

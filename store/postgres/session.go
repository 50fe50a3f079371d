package postgres

import (
	"cmp"
	"context"
	"database/sql/driver"
	"errors"
	"io"
	"net"
	"strings"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/internal/sqlstore"
)

// A session is one connection, borrowed for a transaction or a lookup.
//
// A driver may go on waiting for a stalled socket after its context has ended.
// So each statement runs on a goroutine of its own, which the caller can leave
// behind. After any failure that goroutine closes the connection, which also
// rolls back.
type session struct {
	store *Store
	ctx   context.Context
	err   error // the first failure

	// These belong to the statement in progress, and after a failure to the one that failed.
	conn  *sqlx.Conn
	sever func() // interrupts a stalled read, where the context does not
}

// newSession borrows a connection and runs first, which must not write. It
// passes over connections that died while idle, as all do in a restart.
func (s *Store) newSession(ctx context.Context, first func(*session) error) (*session, error) {
	for spare := -1; ; spare-- {
		c := &session{store: s, ctx: ctx}
		err := first(c)
		if err == nil {
			return c, nil
		}
		if spare < 0 {
			spare = s.db.Stats().Idle + 1
		}
		if spare == 0 || ctx.Err() != nil || !isDeadConnection(err) {
			return nil, err
		}
	}
}

func (c *session) Exec(ctx context.Context, query string, args ...any) error {
	return c.do(ctx, func(ctx context.Context) error {
		_, err := c.conn.ExecContext(ctx, query, args...)
		return err
	})
}

func (c *session) Query(ctx context.Context, scan func(*sqlx.Rows) error, query string, args ...any) error {
	return c.do(ctx, func(ctx context.Context) error { return c.query(ctx, scan, query, args) })
}

func (c *session) query(ctx context.Context, scan func(*sqlx.Rows) error, query string, args []any) error {
	rows, err := c.conn.QueryxContext(ctx, query, args...)
	if err != nil {
		return err
	}
	return sqlstore.EachRow(rows, scan)
}

// brief runs a query that is over too soon to be worth cancelling at the server.
// Where closing the socket is sure to end a stall, it needs no goroutine.
type brief struct{ *session }

func (b brief) Query(ctx context.Context, scan func(*sqlx.Rows) error, query string, args ...any) error {
	if !b.store.ownsDB {
		return b.session.Query(ctx, scan, query, args...)
	}
	err := b.run(ctx, func(ctx context.Context) error { return b.query(context.WithoutCancel(ctx), scan, query, args) })
	if err != nil {
		b.discard()
		b.err = cmp.Or(b.interrupted(ctx), err)
	}
	return b.err
}

func (c *session) do(ctx context.Context, statement func(context.Context) error) error {
	if c.err != nil {
		return c.err
	}
	running, abandon := context.WithCancel(ctx)
	defer abandon()
	if c.interrupted(ctx) != nil {
		abandon() // so that nothing is sent
	}
	result := make(chan error) // unbuffered, so both sides know who is left with the connection
	go func() {
		err := c.run(running, statement)
		select {
		case result <- err:
			if err == nil {
				return
			}
		case <-running.Done():
		}
		c.discard()
	}()
	select {
	case err := <-result:
		if err == nil {
			return nil
		}
		c.err = err
	case <-running.Done():
	case <-c.ctx.Done():
	case <-c.store.life.Done():
	}
	c.err = cmp.Or(c.interrupted(ctx), c.err)
	return c.err
}

func (c *session) interrupted(ctx context.Context) error {
	if c.store.life.Err() != nil {
		return errClosed
	}
	return cmp.Or(ctx.Err(), c.ctx.Err())
}

func (c *session) run(ctx context.Context, statement func(context.Context) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if c.conn == nil {
		if err := c.borrow(ctx); err != nil {
			return connectError{withoutPassword(err)}
		}
	}
	stop := context.AfterFunc(ctx, c.sever)
	err := statement(ctx)
	if !stop() {
		return ctx.Err()
	}
	return err
}

func (c *session) borrow(ctx context.Context) (err error) {
	if c.conn, err = c.store.db.Connx(ctx); err != nil {
		return err
	}
	c.sever = func() {} // pgx heeds its context
	return c.conn.Raw(func(driverConn any) error {
		if own, ok := driverConn.(*ownConn); ok {
			c.sever = func() { _ = own.socket.Close() }
		} else if closer, ok := driverConn.(io.Closer); ok && c.store.libpq {
			// The host's socket is out of reach, but lib/pq's Close does no more
			// than write to it and close it, which is safe during a read.
			c.sever = func() { _ = closer.Close() }
		}
		return nil
	})
}

// release returns a sound connection to the pool.
func (c *session) release() {
	if c.err == nil {
		_ = c.conn.Close() // fails only when repeated
	}
}

func (c *session) discard() {
	if c.conn != nil {
		_ = c.conn.Raw(func(any) error { return driver.ErrBadConn }) // which the pool answers by closing it
	}
}

// A connectError is a failure to get any connection.
type connectError struct{ cause error }

func (e connectError) Error() string { return "connect: " + e.cause.Error() }
func (e connectError) Unwrap() error { return e.cause }

func isDeadConnection(err error) bool {
	if errors.As(err, new(connectError)) {
		return false
	}
	const endedByServer = "57P"
	return errors.Is(err, driver.ErrBadConn) || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) ||
		errors.As(err, new(*net.OpError)) || strings.HasPrefix(sqlState(err), endedByServer)
}

// sqlState returns the code of a server's error, from either driver.
func sqlState(err error) string {
	var coded interface{ SQLState() string }
	if errors.As(err, &coded) {
		return coded.SQLState()
	}
	return ""
}

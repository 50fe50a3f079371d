package postgres

import (
	"cmp"
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"io"
	"net"
	"strings"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"

	"github.com/keyward/keyward/internal/sqlstore"
)

// A pool is a source of connections.
type pool struct {
	*sqlx.DB
	// libpq says that the driver is lib/pq itself, and not pgx or a wrapper.
	libpq bool
	// owned says that the store made the pool, of ownConns.
	owned bool
}

func newPool(db *sql.DB) *pool {
	p := &pool{DB: sqlx.NewDb(db, "postgres")}
	switch db.Driver().(type) {
	case pq.Driver, *pq.Driver:
		p.libpq = true
	}
	return p
}

func newOwnPool(connect connector) *pool {
	p := newPool(sql.OpenDB(connect))
	p.owned = true
	return p
}

// A session is one connection, borrowed for a transaction or a lookup.
//
// A driver may go on waiting for a stalled socket after its context has ended.
// So each statement runs on a goroutine of its own, which the caller can leave
// behind. After any failure that goroutine closes the connection, which also
// rolls back.
type session struct {
	pool *pool
	// life ends when the store is closed or has moved to another server.
	life context.Context
	ctx  context.Context
	err  error // the first failure

	// These belong to the statement in progress, and after a failure to the one that failed.
	conn  *sqlx.Conn
	own   *ownConn // what conn wraps, unless the pool is the host's
	sever func()   // interrupts a stalled read, where the context does not
}

func (c *session) Exec(ctx context.Context, query string, args ...any) error {
	return c.send(ctx, query, func(ctx context.Context) error {
		_, err := c.conn.ExecContext(ctx, query, args...)
		return err
	})
}

func (c *session) Query(ctx context.Context, scan func(*sqlx.Rows) error, query string, args ...any) error {
	return c.send(ctx, query, func(ctx context.Context) error { return c.query(ctx, scan, query, args) })
}

// send runs a routine statement on the caller's goroutine, where severing the connection is sure to end a stall.
func (c *session) send(ctx context.Context, query string, statement func(context.Context) error) error {
	if c.err != nil || c.own == nil || !sqlstore.IsRoutine(query) || c.interrupted(ctx) != nil {
		return c.do(ctx, statement)
	}
	defer context.AfterFunc(c.ctx, c.sever)()
	c.own.dialer.awaited.Store(c.own.prepared.statements != nil)
	defer c.own.dialer.awaited.Store(false)
	if err := c.run(ctx, statement); err != nil {
		c.discard()
		c.err = cmp.Or(c.interrupted(ctx), err)
	}
	return c.err
}

func (c *session) query(ctx context.Context, scan func(*sqlx.Rows) error, query string, args []any) error {
	rows, err := c.conn.QueryxContext(ctx, query, args...)
	if err != nil {
		return err
	}
	return sqlstore.EachRow(rows, scan)
}

func (c *session) do(ctx context.Context, statement func(context.Context) error) error {
	if c.err != nil {
		return c.err
	}
	running, stopWaiting := context.WithCancel(ctx)
	defer stopWaiting()
	if c.interrupted(ctx) != nil {
		stopWaiting() // so that nothing is sent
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
	case <-c.life.Done():
	}
	c.err = cmp.Or(c.interrupted(ctx), c.err)
	return c.err
}

func (c *session) interrupted(ctx context.Context) error {
	return cmp.Or(context.Cause(c.life), ctx.Err(), c.ctx.Err())
}

func (c *session) run(ctx context.Context, statement func(context.Context) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if c.sever == nil {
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

// borrow takes a connection from the pool, unless the session was given one.
func (c *session) borrow(ctx context.Context) (err error) {
	if c.conn == nil {
		if c.conn, err = c.pool.Connx(ctx); err != nil {
			return err
		}
	}
	c.sever = func() {} // pgx heeds its context
	return c.conn.Raw(func(driverConn any) error {
		if own, ok := driverConn.(*ownConn); ok {
			c.own, c.sever = own, own.sever
		} else if closer, ok := driverConn.(io.Closer); ok && c.pool.libpq {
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

// abandon closes a sound connection. A pooler or a pgx pool passes that on to
// the server only if a transaction is open.
func (c *session) abandon(reason error) {
	if c.err == nil {
		c.err = reason
		c.discard()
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

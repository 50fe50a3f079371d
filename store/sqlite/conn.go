package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"github.com/jmoiron/sqlx"
	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/keyward/keyward/internal/sqlstore"
)

const (
	maxStatements = 256
	// pollInterval and longestWait govern waiting for another process's lock.
	pollInterval = time.Millisecond
	longestWait  = time.Minute
)

// A conn is one connection with its prepared statements.
type conn struct {
	sql        *sqlx.Conn
	statements map[string]*sqlx.Stmt
	// broken is set by any failure, after which the state of the transaction is unknown.
	broken bool
}

func connect(ctx context.Context, db *sqlx.DB) (*conn, error) {
	c, err := whileBusy(ctx, func() (*sqlx.Conn, error) { return db.Connx(ctx) })
	if err != nil {
		return nil, err
	}
	return &conn{sql: c, statements: map[string]*sqlx.Stmt{}}, nil
}

func (c *conn) close() error {
	c.forgetStatements()
	return c.sql.Close()
}

func (c *conn) forgetStatements() {
	for _, statement := range c.statements {
		_ = statement.Close() // repeats the error of its last run, at most
	}
	clear(c.statements)
}

func (c *conn) prepared(ctx context.Context, query string) (*sqlx.Stmt, error) {
	if statement, ok := c.statements[query]; ok {
		return statement, nil
	}
	if len(c.statements) >= maxStatements {
		c.forgetStatements()
	}
	statement, err := c.sql.PreparexContext(ctx, query)
	if err == nil {
		c.statements[query] = statement
	}
	return statement, err
}

func (c *conn) Exec(ctx context.Context, query string, args ...any) error {
	return c.exec(ctx, interruptor(ctx, query), query, args)
}

func (c *conn) Query(ctx context.Context, scan func(*sqlx.Rows) error, query string, args ...any) error {
	return c.query(ctx, interruptor(ctx, query), scan, query, args)
}

// control begins or ends a transaction. It is not interrupted once under way,
// so a commit that succeeds is never reported to have failed.
func (c *conn) control(ctx context.Context, statement string) error {
	return c.exec(ctx, context.Background(), statement, nil)
}

// interruptor returns the context that may interrupt a statement. Watching one
// takes a goroutine, which costs more than a routine statement does.
func interruptor(ctx context.Context, query string) context.Context {
	if sqlstore.IsRoutine(query) {
		return context.Background()
	}
	return ctx
}

// exec waits for locks until waiting is done, and runs until running is.
func (c *conn) exec(waiting, running context.Context, query string, args []any) error {
	_, err := whileBusy(waiting, func() (sql.Result, error) {
		statement, err := c.prepared(running, query)
		if err != nil {
			return nil, err
		}
		return statement.ExecContext(running, args...)
	})
	c.broken = c.broken || err != nil
	return err
}

func (c *conn) query(waiting, running context.Context, scan func(*sqlx.Rows) error, query string, args []any) error {
	rows, err := whileBusy(waiting, func() (*sqlx.Rows, error) {
		statement, err := c.prepared(running, query)
		if err != nil {
			return nil, err
		}
		return statement.QueryxContext(running, args...)
	})
	if err == nil {
		err = sqlstore.EachRow(rows, scan)
	}
	c.broken = c.broken || err != nil
	return err
}

func (c *conn) text(ctx context.Context, query string) (text string, err error) {
	err = c.Query(ctx, func(rows *sqlx.Rows) error { return rows.Scan(&text) }, query)
	return text, err
}

// whileBusy tries again while another process has the lock. SQLite's own busy
// handler backs off to long sleeps, and so loses to any steady writer.
func whileBusy[T any](ctx context.Context, try func() (T, error)) (T, error) {
	for waited := time.Duration(0); ; waited += pollInterval {
		result, err := try()
		if err == nil || resultCode(err) != sqlite3.SQLITE_BUSY || waited >= longestWait {
			return result, explainDisk(err)
		}
		time.Sleep(pollInterval)
		if ctx.Err() != nil {
			return result, errors.Join(ctx.Err(), err)
		}
	}
}

// resultCode returns SQLite's primary result code, or 0 for another's error.
func resultCode(err error) int {
	if failure, ok := errors.AsType[*sqlite.Error](err); ok {
		return failure.Code() & 0xff
	}
	return 0
}

package sqlite

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"sync"

	"github.com/jmoiron/sqlx"
)

var errClosed = errors.New("the store is closed")

// A pool lends connections. Unlike that of database/sql, it serves those who
// wait in order, and each connection keeps its prepared statements at hand.
type pool struct {
	db    *sqlx.DB
	slots chan struct{}
	done  chan struct{}

	mu     sync.Mutex
	idle   []*conn
	closed bool
}

func newPool(connector driver.Connector, size int) *pool {
	db := sqlx.NewDb(sql.OpenDB(connector), "sqlite")
	db.SetMaxIdleConns(-1) // so that closing a connection really does
	return &pool{db: db, slots: make(chan struct{}, size), done: make(chan struct{})}
}

// use lends fn a connection.
func (p *pool) use(ctx context.Context, fn func(*conn) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	select {
	case p.slots <- struct{}{}:
	case <-ctx.Done():
		return ctx.Err()
	case <-p.done:
		return errClosed
	}
	defer func() { <-p.slots }()
	c, err := p.take(ctx)
	if err != nil {
		return err
	}
	defer p.put(c)
	return fn(c)
}

// take prefers the connection last used, whose cache is warmest.
func (p *pool) take(ctx context.Context) (*conn, error) {
	p.mu.Lock()
	if last := len(p.idle) - 1; last >= 0 {
		defer p.mu.Unlock()
		c := p.idle[last]
		p.idle = p.idle[:last]
		return c, nil
	}
	closed := p.closed
	p.mu.Unlock()
	if closed {
		return nil, errClosed
	}
	return connect(ctx, p.db)
}

func (p *pool) put(c *conn) {
	p.mu.Lock()
	keep := !p.closed && !c.broken
	if keep {
		p.idle = append(p.idle, c)
	}
	p.mu.Unlock()
	if !keep {
		_ = c.close() // its user already has the error that matters
	}
}

func (p *pool) close() error {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.closed {
		return nil
	}
	p.closed = true
	close(p.done)
	var errs []error
	for _, c := range p.idle {
		errs = append(errs, c.close())
	}
	p.idle = nil
	return errors.Join(append(errs, p.db.Close())...)
}

package postgres

import (
	"context"
	"fmt"

	"github.com/keyward/keyward/internal/optimistic"
	"github.com/keyward/keyward/store"
)

// borrowForSwap returns a session that can run a statement outside a transaction, or nil.
// Only a direct connection has the settings for that, since a transaction otherwise brings its own.
func (s *Store) borrowForSwap(ctx context.Context) *session {
	if !s.pool.owned {
		return nil
	}
	t := s.primary.term()
	c := &session{pool: s.pool, life: t.life, ctx: ctx}
	if err := c.borrow(ctx); err != nil {
		return nil // beginning a transaction finds a sound connection, or says why there is none
	}
	if p := &c.own.prepared; p.term != t || !p.hasFreshPlans() {
		c.release()
		return nil
	}
	return c
}

// swap runs an optimistic update in one round trip. Its statement is its commit,
// so it is never sent twice, and a failure on the way leaves the outcome unknown.
func (s *Store) swap(c *session, fn func(store.Tx) error) error {
	defer c.release()
	swap, err := s.dialect.PlanSwap(c.ctx, "EXISTS ("+c.own.prepared.term.check+") AND "+commitsDurably, fn)
	if err != nil {
		return err
	}
	const readOnlyTransaction = "25006" // which the server raises before it looks at the condition
	result, err := s.commit(c, swap.Statement, swap.Args...)
	if sqlState(err) == readOnlyTransaction {
		return optimistic.ErrRetry
	}
	var changed int64
	if err == nil {
		changed, err = result.RowsAffected()
	}
	switch {
	case err != nil:
		return fmt.Errorf("postgres: %w", err)
	case changed == 0:
		return optimistic.ErrRetry
	}
	swap.Committed()
	return nil
}

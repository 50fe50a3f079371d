package postgres

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"

	"github.com/jmoiron/sqlx"
	"github.com/lib/pq"

	"github.com/keyward/keyward/internal/sqlstore"
	"github.com/keyward/keyward/store"
)

const lookupHead = "SELECT key_data, principal_data FROM keyward_lookup("

// lookupTail adds a row of nulls to a look-up unless condition holds.
func lookupTail(condition string) string {
	return ") UNION ALL SELECT NULL, NULL WHERE NOT (" + condition + ")"
}

// Lookup implements [store.Store], in one round trip.
func (s *Store) Lookup(ctx context.Context, lookups []string) ([]store.Credential, error) {
	found, err := s.lookup(ctx, lookups)
	if err != nil {
		return nil, fmt.Errorf("postgres: %w", err)
	}
	return found, nil
}

func (s *Store) lookup(ctx context.Context, lookups []string) (found []store.Credential, err error) {
	array := sqlstore.LookupArray(lookups)
	if err := s.await(ctx, s.lookups); err != nil {
		return nil, err
	}
	defer leave(s.lookups)

	t := s.primary.term()
	c := &session{pool: s.pool, life: t.life, ctx: ctx}
	found, err = c.lookUp(array, t.lookupTail)
	c.release()
	if err == nil || !errors.Is(err, errNotPrimary) && !errors.Is(err, errPrimaryChanged) && !isDeadConnection(err) {
		return found, err
	}
	// Beginning a transaction finds a sound connection to the primary, or says why there is none.
	err = s.transact(ctx, view, func(c *session) (err error) {
		found, err = c.lookUp(array, ")")
		return err
	})
	return found, err
}

func (c *session) lookUp(array, tail string) ([]store.Credential, error) {
	query, args := lookupHead+"$1"+tail, []any{array}
	if c.pool.libpq && !c.pool.owned {
		// With an argument lib/pq makes two round trips, which a pooler may send to different servers.
		query, args = lookupHead+pq.QuoteLiteral(array)+tail, nil
	}
	var found []store.Credential
	var elsewhere bool
	err := c.queryBriefly(query, args, func(rows *sqlx.Rows) error {
		var key, principal sql.NullString
		if err := rows.Scan(&key, &principal); err != nil || !key.Valid {
			elsewhere = true
			return err
		}
		found = append(found, store.Credential{})
		return sqlstore.DecodeCredential(key.String, principal.String, &found[len(found)-1])
	})
	switch {
	case err != nil:
		return nil, err
	case elsewhere:
		return nil, errNotPrimary
	}
	return found, nil
}

// queryBriefly runs a query that is over too soon to be worth cancelling at the
// server. Where closing the socket is sure to end a stall, it needs no goroutine.
func (c *session) queryBriefly(query string, args []any, scan func(*sqlx.Rows) error) error {
	if !c.pool.owned {
		return c.Query(c.ctx, scan, query, args...)
	}
	err := c.run(c.ctx, func(ctx context.Context) error { return c.query(context.WithoutCancel(ctx), scan, query, args) })
	if err != nil {
		c.discard()
		c.err = cmp.Or(c.interrupted(c.ctx), err)
	}
	return c.err
}

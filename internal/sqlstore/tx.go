package sqlstore

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/store"
)

var errEnded = errors.New("the transaction has ended")

// Run calls fn with the transaction that is open on conn. If it returns nil,
// the transaction is fit to commit.
func (d *Dialect) Run(ctx context.Context, conn Conn, fn func(store.Tx) error) error {
	return d.newTx(ctx, conn).run(fn)
}

func (d *Dialect) newTx(ctx context.Context, conn Conn) *tx {
	return &tx{Dialect: d, conn: conn, ctx: ctx, errPrefix: d.name + ": "}
}

func (t *tx) run(fn func(store.Tx) error) error {
	defer func() { t.err = errEnded }()
	if err := fn(t); err != nil {
		return err
	}
	return cmp.Or(t.err, t.ctx.Err())
}

type tx struct {
	*Dialect
	conn      Conn
	ctx       context.Context
	errPrefix string
	// err is the first failure. The database may have rolled back by itself,
	// so nothing more is sent, even if fn carries on.
	err error
}

func (t *tx) ready(ctx context.Context) error { return cmp.Or(t.err, ctx.Err(), t.ctx.Err()) }

func (t *tx) record(err error) error {
	if err != nil && t.err == nil {
		t.err = fmt.Errorf("%s%w", t.errPrefix, err)
	}
	return t.err
}

func (t *tx) exec(ctx context.Context, statement term) error {
	if err := t.ready(ctx); err != nil {
		return t.record(err) // it may be the second half of a write
	}
	return t.record(t.conn.Exec(ctx, sqlx.Rebind(t.bindType, statement.sql), statement.args...))
}

// selectAll returns what scan makes of each row.
func selectAll[T any](ctx context.Context, t *tx, query term, scan func(*sqlx.Rows, *T) error) ([]T, error) {
	if err := t.ready(ctx); err != nil {
		return nil, err
	}
	var all []T
	err := t.conn.Query(ctx, func(rows *sqlx.Rows) error {
		all = append(all, *new(T))
		return scan(rows, &all[len(all)-1])
	}, sqlx.Rebind(t.bindType, query.sql), query.args...)
	if err != nil {
		return nil, t.record(err)
	}
	return all, nil
}

// selectOne returns the first row, or the zero T and absent.
func selectOne[T any](ctx context.Context, t *tx, query term, scan func(*sqlx.Rows, *T) error, absent error) (T, error) {
	all, err := selectAll(ctx, t, query, scan)
	if len(all) == 0 {
		return *new(T), cmp.Or(err, absent)
	}
	return all[0], nil
}

func selectValue[T any](ctx context.Context, t *tx, query term) (T, error) {
	return selectOne(ctx, t, query, scanValue[T], nil)
}

func scanValue[T any](rows *sqlx.Rows, value *T) error { return rows.Scan(value) }

func scanRecord[R any](rows *sqlx.Rows, record *R) error {
	var data string
	if err := rows.Scan(&data); err != nil {
		return err
	}
	return decodeRecord(data, record)
}

func (t *tx) Tenants() store.Collection[store.Tenant, store.TenantFilter] { return tenants.in(t) }
func (t *tx) Roles() store.Collection[store.Role, store.RoleFilter]       { return roles.in(t) }
func (t *tx) Keys() store.Collection[store.Key, store.KeyFilter]          { return keys.in(t) }
func (t *tx) Tokens() store.Collection[store.Token, store.TokenFilter]    { return tokens.in(t) }
func (t *tx) Reports() store.Collection[store.Report, store.ReportFilter] { return reports.in(t) }
func (t *tx) Notes() store.Collection[store.Note, store.NoteFilter]       { return notes.in(t) }
func (t *tx) KeyUsage() store.Table[store.KeyUsage]                       { return keyUsage.in(t) }
func (t *tx) Balances() store.Table[store.Balance]                        { return balanceTable{balances.in(t)} }
func (t *tx) Commands() store.Commands                                    { return commandQueue{commands.in(t)} }
func (t *tx) Rollups() store.Rollups                                      { return rollups{t} }
func (t *tx) Events() store.Events                                        { return events{t} }
func (t *tx) Changes() store.Changes                                      { return changes{t} }

func (t *tx) Principals() store.Collection[store.Principal, store.PrincipalFilter] {
	return principals.in(t)
}

func (t *tx) AgentStates() store.Collection[store.AgentState, store.AgentStateFilter] {
	return agentStates.in(t)
}

// EachRow calls scan for each row, and closes rows.
func EachRow(rows *sqlx.Rows, scan func(*sqlx.Rows) error) error {
	defer rows.Close()
	for rows.Next() {
		if err := scan(rows); err != nil {
			return err
		}
	}
	return rows.Err()
}

package sqlstore

import (
	"context"
	"maps"
	"slices"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/internal/optimistic"
	"github.com/keyward/keyward/store"
)

// A Swap is an optimistic update, as one PostgreSQL statement that is its own transaction.
// The statement changes rows only if it gets all of the update's locks without waiting,
// and every balance that the update read is still as it was read. Otherwise it changes none.
type Swap struct {
	Statement string
	Args      []any

	known *knownBalances
	rows  []balanceRow
}

// Committed is to be called if the statement changed any row.
func (s *Swap) Committed() { s.known.wrote(s.rows) }

// PlanSwap runs fn without the database, on the balances that this store wrote last. It returns
// [optimistic.ErrRetry] if fn fails, changes nothing, or needs more than locks and those balances.
// The statement does nothing unless the SQL condition holds.
func (d *Dialect) PlanSwap(ctx context.Context, condition string, fn func(store.Tx) error) (*Swap, error) {
	g := &guessingTx{tx: d.newTx(ctx, noConn{}), read: map[string]guessedBalance{}}
	if err := g.run(func(store.Tx) error { return fn(g) }); err != nil || !g.wrote || len(g.read) > maxRoutineRows {
		return nil, optimistic.ErrRetry
	}
	swap, values := &Swap{known: d.known}, make([]any, 0, 3*len(g.read))
	for _, id := range slices.Sorted(maps.Keys(g.read)) {
		b := g.read[id]
		swap.rows, values = append(swap.rows, b.now), append(values, escape(id), b.was, b.now.data)
	}
	// The statement's snapshot is older than its locks. Locking the rows makes the server compare
	// their newest versions, and counting them first makes the update all or nothing.
	statement := join(" ",
		byColumn(values, 3).within("WITH unchanged AS MATERIALIZED (SELECT b.id, v.data FROM (", ") AS v (id, was, data)"),
		expr("JOIN keyward_balances b ON b.id = v.id AND b.data = v.was WHERE "+condition+" AND"),
		d.locksAreFree(g.locks),
		expr("FOR NO KEY UPDATE OF b SKIP LOCKED) UPDATE keyward_balances b SET data = u.data FROM unchanged u "+
			"WHERE b.id = u.id AND (SELECT count(*) FROM unchanged) = ?", int64(len(g.read))),
	).routine()
	swap.Statement, swap.Args = sqlx.Rebind(d.bindType, statement.sql), statement.args
	return swap, nil
}

// A guessingTx notes what an update locks, reads and writes. Whatever else the
// update tries reaches a tx without a database, and so dooms it.
type guessingTx struct {
	*tx
	locks []string
	read  map[string]guessedBalance
	wrote bool
}

type guessedBalance struct {
	was string // the text that is taken to be stored
	now balanceRow
}

func (g *guessingTx) Lock(ctx context.Context, name string) error {
	return g.LockAll(ctx, []string{name})
}

func (g *guessingTx) LockAll(ctx context.Context, names []string) error {
	g.locks = append(g.locks, names...)
	return g.ready(ctx)
}

func (g *guessingTx) Balances() store.Table[store.Balance] {
	return guessingBalances{g.tx.Balances(), g}
}

type guessingBalances struct {
	store.Table[store.Balance]
	tx *guessingTx
}

func (g guessingBalances) GetMany(ctx context.Context, ids []string) (map[string]store.Balance, error) {
	byID := make(map[string]store.Balance, len(ids))
	for _, id := range ids {
		b, found := g.tx.read[id]
		if !found {
			if b.now, found = g.tx.known.guess(id); !found {
				return nil, g.tx.record(optimistic.ErrRetry)
			}
			b.was = b.now.data
			g.tx.read[id] = b
		}
		byID[id] = cloneBalance(b.now.record)
	}
	return byID, g.tx.ready(ctx)
}

func (g guessingBalances) Put(ctx context.Context, records ...store.Balance) error {
	for _, record := range records {
		b, found := g.tx.read[record.ID]
		row, err := newBalanceRow(record)
		if !found || err != nil {
			return g.tx.record(optimistic.ErrRetry)
		}
		g.tx.read[record.ID], g.tx.wrote = guessedBalance{b.was, row}, true
	}
	return g.tx.ready(ctx)
}

// noConn fails every statement.
type noConn struct{}

func (noConn) Exec(context.Context, string, ...any) error { return optimistic.ErrRetry }

func (noConn) Query(context.Context, func(*sqlx.Rows) error, string, ...any) error {
	return optimistic.ErrRetry
}

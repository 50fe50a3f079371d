package sqlstore

import (
	"context"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/store"
)

var balances = table[store.Balance, struct{}]{
	name:   "keyward_balances",
	id:     func(b *store.Balance) string { return b.ID },
	values: func(*store.Balance) []any { return nil },
}

// balanceTable is read and written by every request that spends credits.
type balanceTable struct {
	collection[store.Balance, struct{}]
}

func (b balanceTable) GetMany(ctx context.Context, ids []string) (map[string]store.Balance, error) {
	return b.selectMany(ctx, "SELECT id, data FROM keyward_balances WHERE ", ids, func(rows *sqlx.Rows, record *store.Balance) error {
		var id, data string
		err := rows.Scan(&id, &data)
		if err == nil {
			*record, err = b.tx.known.decode(unescape(id), data)
		}
		return err
	})
}

func (b balanceTable) Put(ctx context.Context, records ...store.Balance) error {
	rows, values := make([]balanceRow, len(records)), make([]any, 0, 2*len(records))
	for i, record := range b.inIDOrder(records) {
		id, err := idValue(record.ID)
		if err == nil {
			rows[i], err = newBalanceRow(*record)
		}
		if err != nil {
			return b.tx.record(err)
		}
		values = append(values, id, rows[i].data)
	}
	b.tx.known.wrote(rows)
	if done, err := b.updateAll(ctx, values); done || err != nil {
		return err
	}
	return b.upsert().run(ctx, b.tx, len(rows), func(args []any, i int) ([]any, error) {
		return append(args, values[2*i:2*i+2]...), nil
	})
}

// updateAll tries a plain UPDATE for a batch, whose rows nearly always exist.
// On PostgreSQL that takes half the time of an insert that conflicts.
func (b balanceTable) updateAll(ctx context.Context, idsAndData []any) (done bool, _ error) {
	rows := len(idsAndData) / 2
	if !b.tx.hasArrays || rows <= shortList || rows > maxRoutineRows {
		return false, nil
	}
	update := byColumn(idsAndData, 2).within("WITH updated AS (UPDATE keyward_balances b SET data = v.data FROM (",
		") AS v (id, data) WHERE b.id = v.id RETURNING 1) SELECT count(*) FROM updated")
	updated, err := selectValue[int](ctx, b.tx, update.routine())
	return updated == rows, b.tx.record(err)
}

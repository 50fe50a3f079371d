package sqlstore

import (
	"context"

	"github.com/keyward/keyward/store"
)

var balances = table[store.Balance, struct{}]{
	name:   "keyward_balances",
	id:     func(b *store.Balance) string { return b.ID },
	values: func(*store.Balance) []any { return nil },
	recent: &recent[store.Balance]{clone: cloneBalance},
}

// balanceTable is written by every request that spends credits.
type balanceTable struct {
	collection[store.Balance, struct{}]
}

// Put tries a plain UPDATE first for a batch, whose rows nearly always exist.
// On PostgreSQL that takes half the time of an insert that conflicts.
func (b balanceTable) Put(ctx context.Context, records ...store.Balance) error {
	if !b.tx.hasArrays || len(records) <= shortList || len(records) > maxRoutineRows {
		return b.collection.Put(ctx, records...)
	}
	var values []any
	for _, record := range b.inIDOrder(records) {
		var err error
		if values, err = b.appendRow(values, *record); err != nil {
			return b.tx.record(err)
		}
	}
	update := byColumn(values, 2).within("WITH updated AS (UPDATE keyward_balances b SET data = v.data FROM (",
		") AS v (id, data) WHERE b.id = v.id RETURNING 1) SELECT count(*) FROM updated")
	updated, err := selectValue[int](ctx, b.tx, update.routine())
	if err != nil || updated == len(records) {
		return b.tx.record(err)
	}
	return b.collection.Put(ctx, records...)
}

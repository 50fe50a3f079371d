package storetest

import (
	"fmt"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// testLargeBatches goes past the number of parameters that one SQL statement
// can carry. Wide records get there in fewer rows.
func testLargeBatches(s *suite) {
	const (
		many, wide = 40_000, 2_500
		rule       = "no method limits how many ids or records one call may carry"
	)
	ids := make([]string, many)
	balances := make([]store.Balance, many)
	for i := range ids {
		ids[i] = fmt.Sprintf("%05d", i)
		balances[i].ID = ids[i]
	}
	keys, rollups := make([]store.Key, wide), make([]store.Rollup, wide)
	for i := range wide {
		id := ids[i*(many/wide)]
		keys[i] = store.Key{ID: id, Lookup: id, PrincipalID: id}
		rollups[i] = store.Rollup{Hour: at.Truncate(time.Hour), KeyID: id, Count: 1}
	}
	s.update(func(tx store.Tx) {
		check(tx.Balances().Put(s.ctx, balances...))
		check(tx.Keys().Put(s.ctx, keys...))
		check(tx.Rollups().Add(s.ctx, rollups))
		check(tx.Events().Append(s.ctx, numbered(make([]audit.Event, wide))))
	})
	found, err := s.store.Lookup(s.ctx, ids)
	s.succeeds(err)
	equal(s, "Lookup: "+rule, len(found), wide)
	s.update(func(tx store.Tx) {
		equal(s, "GetMany: "+rule, len(must(tx.Balances().GetMany(s.ctx, ids))), many)
		equal(s, "Count: "+rule, must(tx.Keys().Count(s.ctx, store.KeyFilter{PrincipalIDs: ids}, 0)), wide)
		equal(s, "List: "+rule, len(must(tx.Keys().List(s.ctx, store.KeyFilter{Lookups: ids}, store.Page{}))), wide)
		equal(s, "Add: "+rule, len(must(tx.Rollups().Sum(s.ctx, store.RollupQuery{By: store.ByKey}))), wide)
		equal(s, "Append: "+rule, must(tx.Events().Count(s.ctx, store.EventFilter{}, 0)), wide)
		check(tx.Keys().Delete(s.ctx, ids...))
		equal(s, "Delete: "+rule, must(tx.Keys().Count(s.ctx, store.KeyFilter{}, 0)), 0)
	})
}

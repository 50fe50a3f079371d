package storetest

import (
	"time"

	"github.com/keyward/keyward/store"
)

// testPrincipalSummer passes for a store that does not have the optional interface.
func testPrincipalSummer(s *suite) {
	hour := at.Truncate(time.Hour)
	rollup := func(hours int, principalID, keyID, outcome string, count int64) store.Rollup {
		return store.Rollup{Hour: hour.Add(time.Duration(hours) * time.Hour), PrincipalID: principalID, KeyID: keyID, Outcome: outcome, Count: count}
	}
	s.update(func(tx store.Tx) {
		summer, ok := tx.Rollups().(store.PrincipalSummer)
		if !ok {
			return
		}
		check(tx.Rollups().Add(s.ctx, []store.Rollup{
			rollup(0, "a", "1", "success", 1), rollup(1, "a", "2", "success", 2), rollup(1, "b", "3", "success", 4),
			rollup(-1, "a", "1", "success", 8), rollup(2, "a", "1", "success", 16), rollup(0, "a", "1", "forbidden", 32), rollup(0, "c", "4", "success", 64),
		}))
		sums := must(summer.SumPrincipals(s.ctx, []string{"a", "b", "d"}, "success", hour, hour.Add(2*time.Hour)))
		equal(s, "SumPrincipals totals one outcome of the principals given, from the first hour and before the last",
			[]int64{sums["a"], sums["b"], sums["c"], sums["d"]}, []int64{3, 4, 0, 0})
	})
}

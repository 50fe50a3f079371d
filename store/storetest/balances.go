package storetest

import (
	"fmt"

	"github.com/keyward/keyward/store"
)

// testBalanceBatches writes balances as the service does: many at once, again and again.
func testBalanceBatches(s *suite) {
	for round, size := range []int{10, 10, 12} { // all new, all stored, and some of each
		var ids []string
		var batch []store.Balance
		for i := range size {
			ids = append(ids, fmt.Sprintf(`"\%d`, i))
			batch = append(batch, store.Balance{ID: ids[i], Spending: &store.Spending{Days: []store.DaySpending{{Day: int64(i), Credits: int64(round)}}}})
		}
		s.update(func(tx store.Tx) { check(tx.Balances().Put(s.ctx, batch...)) })
		batch[0].Spending.Days[0].Credits = -1
		for range 2 {
			s.update(func(tx store.Tx) {
				stored := must(tx.Balances().GetMany(s.ctx, ids))
				equal(s, "Put stores every balance of a batch", len(stored), size)
				for i, id := range ids {
					days := stored[id].Spending.Days
					equal(s, "Put replaces every balance of a batch, and shares no memory with it", days, []store.DaySpending{{Day: int64(i), Credits: int64(round)}})
					days[0].Credits = -1
				}
			})
		}
	}
}

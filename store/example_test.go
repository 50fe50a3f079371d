package store_test

import (
	"context"
	"fmt"

	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// Under a lock, a rule is ordinary code that reads, checks and writes.
func ExampleTx_lock() {
	ctx := context.Background()
	var st store.Store = memstore.New()
	err := st.Update(ctx, func(tx store.Tx) error {
		return tx.Balances().Put(ctx, store.Balance{ID: "b1", Remaining: 1})
	})
	for err == nil {
		err = st.Update(ctx, func(tx store.Tx) error {
			if err := tx.Lock(ctx, "credits/b1"); err != nil {
				return err
			}
			balance, err := tx.Balances().Get(ctx, "b1")
			if err != nil {
				return err
			}
			if balance.Remaining--; balance.Remaining < 0 {
				return fmt.Errorf("%s is empty", balance.ID)
			}
			return tx.Balances().Put(ctx, balance)
		})
		fmt.Println(err)
	}
	// Output:
	// <nil>
	// b1 is empty
}

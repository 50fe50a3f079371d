package memstore_test

import (
	"context"
	"fmt"
	"log"

	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func Example() {
	ctx := context.Background()
	db := memstore.New()

	err := db.Update(ctx, func(tx store.Tx) error {
		if err := tx.Principals().Put(ctx, store.Principal{ID: "p1", Email: "ops@example.com"}); err != nil {
			return err
		}
		return tx.Keys().Put(ctx, store.Key{ID: "k1", PrincipalID: "p1", Name: "deploy", Lookup: "7f3a"})
	})
	if err != nil {
		log.Fatal(err)
	}

	found, err := db.Lookup(ctx, []string{"7f3a"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(found[0].Key.Name, found[0].Principal.Email)
	// Output: deploy ops@example.com
}

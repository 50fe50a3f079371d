package sqlite_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/sqlite"
)

func Example() {
	dir, err := os.MkdirTemp("", "keyward")
	if err != nil {
		log.Fatal(err)
	}
	defer os.RemoveAll(dir)

	ctx := context.Background()
	db, err := sqlite.Open(ctx, filepath.Join(dir, "keyward.db"))
	if err != nil {
		log.Print(err)
		return
	}
	defer db.Close()

	// An application hands db to adminkeys.New, and does not call it itself.
	err = db.View(ctx, func(tx store.Tx) error {
		keys, err := tx.Keys().Count(ctx, store.KeyFilter{}, 0)
		fmt.Println(keys, "keys")
		return err
	})
	if err != nil {
		log.Print(err)
	}
	// Output: 0 keys
}

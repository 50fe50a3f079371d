package sqlite_test

import (
	"context"
	"testing"
	"time"

	"github.com/keyward/keyward/store"
)

func TestFeedDoesNotQueueBehindReads(t *testing.T) {
	s := open(t, newPath(t))
	var takeAnother func() error
	takeAnother = func() error {
		soon, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
		defer cancel()
		if s.View(soon, func(store.Tx) error { return nil }) == nil {
			return s.View(t.Context(), func(store.Tx) error { return takeAnother() })
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		return s.ViewFeed(ctx, func(tx store.Tx) error {
			_, err := tx.Changes().Last(ctx)
			return err
		})
	}
	must(t, takeAnother())
}

package txn

import (
	"context"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/store"
)

const scanPage = 500

// A Selection is the records of one table that match a filter.
type Selection[R, F any] struct {
	Table  func(store.Tx) store.Collection[R, F]
	Filter F
	ID     func(R) string
}

// Select returns a Selection. id returns the id of a record.
func Select[R, F any](table func(store.Tx) store.Collection[R, F], filter F, id func(R) string) Selection[R, F] {
	return Selection[R, F]{table, filter, id}
}

// Scan hands the records to fn a page at a time. fn runs outside any transaction.
func (s Selection[R, F]) Scan(ctx context.Context, r *Runner, fn func([]R) error) error {
	for page := (store.Page{Ascending: true, Limit: scanPage}); ; {
		var records []R
		err := r.View(ctx, func(t *Txn) (err error) {
			records, err = s.Table(t.Tx).List(t.Ctx, s.Filter, page)
			return err
		})
		if err != nil || len(records) == 0 {
			return err
		}
		page.After = s.ID(records[len(records)-1])
		if err := fn(records); err != nil || len(records) < scanPage {
			return err
		}
	}
}

// Delete removes the records a page at a time, under the lock that their writers hold.
func (s Selection[R, F]) Delete(ctx context.Context, r *Runner, lock string) error {
	return s.Scan(ctx, r, func(records []R) error {
		return r.UpdateAs(ctx, Turn{Priority: Bulk}, lock, func(t *Txn) error { return s.Table(t.Tx).Delete(t.Ctx, collect.Map(records, s.ID)...) })
	})
}

package memstore

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/keyward/keyward/store"
)

// records is a table as one transaction sees it.
type records[R any] struct {
	tx    *tx
	table *table[string, R]
}

func (r records[R]) Get(ctx context.Context, id string) (record R, err error) {
	if err := r.tx.mayRead(ctx); err != nil {
		return record, err
	}
	record, ok := r.table.get(id)
	if !ok {
		return record, store.ErrNotFound
	}
	return record, nil
}

func (r records[R]) GetMany(ctx context.Context, ids []string) (map[string]R, error) {
	if err := r.tx.mayRead(ctx); err != nil {
		return nil, err
	}
	found := map[string]R{}
	for _, id := range ids {
		if record, ok := r.table.get(id); ok {
			found[id] = record
		}
	}
	return found, nil
}

func (r records[R]) Put(ctx context.Context, records ...R) error {
	if err := r.tx.mayWrite(ctx); err != nil {
		return err
	}
	for _, record := range records {
		r.table.put(r.tx, record)
	}
	return nil
}

func (r records[R]) Delete(ctx context.Context, ids ...string) error {
	if err := r.tx.mayWrite(ctx); err != nil {
		return err
	}
	for _, id := range ids {
		r.table.write(r.tx, id, nil)
	}
	return nil
}

// A searchable is a table with the meaning of its filter.
type searchable[R, F any] struct {
	*table[string, R]
	compile func(F) query[string, R]
	// summary, if not nil, drops what List leaves out.
	summary func(R) R
}

func filtered[R, F any](t *table[string, R], compile func(F) query[string, R]) *searchable[R, F] {
	return &searchable[R, F]{table: t, compile: compile}
}

// collection is a searchable as one transaction sees it.
type collection[R, F any] struct {
	records[R]
	of *searchable[R, F]
}

func bind[R, F any](tx *tx, s *searchable[R, F]) collection[R, F] {
	return collection[R, F]{records[R]{tx, s.table}, s}
}

func (c collection[R, F]) List(ctx context.Context, filter F, page store.Page) ([]R, error) {
	q := c.of.compile(filter)
	if page.Ascending {
		q.above = page.After
	} else {
		q.below = page.After
	}
	return c.table.list(ctx, c.tx, q, page, c.of.summary)
}

func (c collection[R, F]) Count(ctx context.Context, filter F, limit int) (int, error) {
	return c.table.count(ctx, c.tx, c.of.compile(filter), limit)
}

type commands struct {
	collection[store.Command, store.CommandFilter]
}

func (c commands) Pending(ctx context.Context, tenantID, agentID string, now time.Time, limit int) ([]store.Command, error) {
	var due []*store.Command
	q := c.of.compile(store.CommandFilter{TenantID: tenantID, Statuses: []store.CommandStatus{store.CommandPending}})
	err := c.table.scan(ctx, c.tx, q, func(r *store.Command) bool {
		// The filter alone would take an empty tenantID to mean every tenant.
		if r.TenantID == tenantID && (r.AgentID == agentID || r.AgentID == "") && expiresAfter(r.ExpiresAt, now) {
			due = append(due, r)
		}
		return true
	})
	if err != nil {
		return nil, err
	}
	slices.SortFunc(due, func(a, b *store.Command) int {
		return cmp.Or(cmp.Compare(b.Priority, a.Priority), cmp.Compare(a.ID, b.ID))
	})
	var found []store.Command
	for _, r := range first(due, limit) {
		found = append(found, *c.table.clone(*r))
	}
	return found, nil
}

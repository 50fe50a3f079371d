package memstore

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/keyward/keyward/store"
)

// hourKey returns text that sorts as times do. A rollup's key starts with it,
// and so sorts just after it.
func hourKey(t time.Time) string { return fmt.Sprintf("%016x", uint64(t.UnixMicro())^(1<<63)) }

func newRollups() *searchable[store.Rollup, store.RollupQuery] {
	type R = store.Rollup
	t := newTable(func(r *R) string {
		return fmt.Sprintf("%s%q%q%q%q", hourKey(r.Hour), r.TenantID, r.PrincipalID, r.KeyID, r.Outcome)
	}, nil)
	tenant := t.index(func(r *R) string { return r.TenantID })
	principal := t.index(func(r *R) string { return r.PrincipalID })
	key := t.index(func(r *R) string { return r.KeyID })
	return filtered(t, func(f store.RollupQuery) query[string, R] {
		q := where(nil, tenant.is(f.TenantID), principal.is(f.PrincipalID), key.is(f.KeyID))
		if !f.From.IsZero() {
			q.above = hourKey(f.From)
		}
		if !f.To.IsZero() {
			q.below = hourKey(f.To)
		}
		return q
	})
}

type rollups struct {
	tx    *tx
	table *searchable[store.Rollup, store.RollupQuery]
}

func (r rollups) Add(ctx context.Context, rollups []store.Rollup) error {
	if err := r.tx.mayWrite(ctx); err != nil {
		return err
	}
	for _, rollup := range rollups {
		rollup.Hour = rollup.Hour.UTC().Truncate(time.Microsecond) // so that Sum can group by ==
		key := r.table.key(&rollup)
		if old, ok := r.table.rows.Get(key); ok {
			rollup.Count += old.Count
		}
		r.table.write(r.tx, key, &rollup)
	}
	return nil
}

func (r rollups) Sum(ctx context.Context, query store.RollupQuery) ([]store.Rollup, error) {
	if query.By < store.ByHour || query.By > store.ByTenant {
		return nil, fmt.Errorf("memstore: unknown grouping %d", query.By)
	}
	counts := map[store.Rollup]int64{}
	err := r.table.scan(ctx, r.tx, r.table.compile(query), func(row *store.Rollup) bool {
		switch {
		case query.By == store.ByHour:
			counts[store.Rollup{Hour: row.Hour, Outcome: row.Outcome}] += row.Count
		case query.By == store.ByKey && row.KeyID != "":
			counts[store.Rollup{KeyID: row.KeyID}] += row.Count
		case query.By == store.ByPrincipal && row.PrincipalID != "":
			counts[store.Rollup{PrincipalID: row.PrincipalID}] += row.Count
		case query.By == store.ByTenant && row.TenantID != "":
			counts[store.Rollup{TenantID: row.TenantID}] += row.Count
		}
		return true
	})
	if err != nil {
		return nil, err
	}
	sums := make([]store.Rollup, 0, len(counts))
	for sum, count := range counts {
		sum.Count = count
		sums = append(sums, sum)
	}
	slices.SortFunc(sums, func(a, b store.Rollup) int {
		if query.By == store.ByHour {
			return cmp.Or(a.Hour.Compare(b.Hour), cmp.Compare(a.Outcome, b.Outcome))
		}
		return cmp.Or(cmp.Compare(b.Count, a.Count), cmp.Compare(a.KeyID, b.KeyID),
			cmp.Compare(a.PrincipalID, b.PrincipalID), cmp.Compare(a.TenantID, b.TenantID))
	})
	return first(sums, query.Limit), nil
}

func (r rollups) DeleteBefore(ctx context.Context, hour time.Time) error {
	if err := r.tx.mayWrite(ctx); err != nil {
		return err
	}
	bound := hourKey(hour)
	r.table.trim(r.tx, func(key string) bool { return key < bound })
	return nil
}

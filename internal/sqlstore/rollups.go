package sqlstore

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/store"
)

const (
	keyRollups    = "keyward_rollups"
	tenantRollups = "keyward_tenant_rollups"
)

type rollups struct{ *tx }

// A bucket is all of a rollup but its count.
type bucket struct {
	hour                            int64
	tenant, key, principal, outcome string
}

func (b bucket) compare(o bucket) int {
	return cmp.Or(cmp.Compare(b.hour, o.hour), cmp.Compare(b.tenant, o.tenant), cmp.Compare(b.key, o.key),
		cmp.Compare(b.principal, o.principal), cmp.Compare(b.outcome, o.outcome))
}

func (r rollups) Add(ctx context.Context, added []store.Rollup) error {
	byKey, byTenant := make(map[bucket]int64, len(added)), map[bucket]int64{}
	for _, a := range added {
		b := bucket{hour: a.Hour.UnixMicro(), tenant: escape(a.TenantID), outcome: escape(a.Outcome)}
		byTenant[b] += a.Count
		b.key, b.principal = escape(a.KeyID), escape(a.PrincipalID)
		byKey[b] += a.Count
	}
	err := r.add(ctx, keyRollups, "hour, tenant_id, key_id, principal_id, outcome", byKey,
		func(b bucket) []any { return []any{b.hour, b.tenant, b.key, b.principal, b.outcome} })
	if err != nil {
		return err
	}
	return r.add(ctx, tenantRollups, "hour, tenant_id, outcome", byTenant,
		func(b bucket) []any { return []any{b.hour, b.tenant, b.outcome} })
}

// add writes in sorted order, so that nodes which flush at once cannot deadlock.
func (r rollups) add(ctx context.Context, table, primaryKey string, counts map[bucket]int64, values func(bucket) []any) error {
	buckets := slices.SortedFunc(maps.Keys(counts), bucket.compare)
	upsert := insert{
		table:      table,
		columns:    append(strings.Split(primaryKey, ", "), "count"),
		onConflict: "ON CONFLICT (" + primaryKey + ") DO UPDATE SET count = " + table + ".count + excluded.count",
	}
	return upsert.run(ctx, r.tx, len(buckets), func(args []any, i int) ([]any, error) {
		return append(append(args, values(buckets[i])...), counts[buckets[i]]), nil
	})
}

func (r rollups) Sum(ctx context.Context, q store.RollupQuery) ([]store.Rollup, error) {
	table, w, err := r.source(ctx, q)
	if err != nil {
		return nil, err
	}
	// Grouping by an expression keeps the planner from reading a whole index for its order.
	switch q.By {
	case store.ByHour:
		query := join(" ", expr("SELECT hour + 0, outcome, CAST(sum(count) AS BIGINT) FROM "+table),
			w.clause(), expr("GROUP BY 1, 2 ORDER BY 1, 2"), limitTo(q.Limit))
		return selectAll(ctx, r.tx, query, func(rows *sqlx.Rows, sum *store.Rollup) error {
			var hour int64
			err := rows.Scan(&hour, &sum.Outcome, &sum.Count)
			sum.Hour, sum.Outcome = time.UnixMicro(hour).UTC(), unescape(sum.Outcome)
			return err
		})
	case store.ByKey:
		return r.largest(ctx, table, w, "key_id", q.Limit, func(sum *store.Rollup) *string { return &sum.KeyID })
	case store.ByPrincipal:
		return r.largest(ctx, table, w, "principal_id", q.Limit, func(sum *store.Rollup) *string { return &sum.PrincipalID })
	case store.ByTenant:
		return r.largest(ctx, table, w, "tenant_id", q.Limit, func(sum *store.Rollup) *string { return &sum.TenantID })
	}
	return nil, fmt.Errorf("%s: unknown grouping %d", r.name, q.By)
}

// source returns the smallest table that can answer q, and q's conditions on it.
func (r rollups) source(ctx context.Context, q store.RollupQuery) (string, *where, error) {
	tenant, hours := equals("tenant_id", q.TenantID), and(compare("hour >=", q.From), compare("hour <", q.To))
	w := &where{}
	switch {
	case q.KeyID != "" || q.PrincipalID != "":
		w.index(inAnyOrder, and(equals("key_id", q.KeyID), hours).when(q.KeyID != ""))
		w.index(inAnyOrder, and(equals("principal_id", q.PrincipalID), hours).when(q.PrincipalID != ""))
		w.require(tenant)
	case q.By == store.ByHour || q.By == store.ByTenant:
		w.index(inAnyOrder, and(tenant, hours))
		return tenantRollups, w, nil
	case tenant.set():
		// The primary key starts with the hour, so naming each one skips other tenants' rows.
		query := and(tenant, hours).within("SELECT DISTINCT hour + 0 FROM "+tenantRollups+" WHERE ", "")
		active, err := selectAll(ctx, r.tx, query, scanValue[int64])
		if err != nil {
			return "", nil, err
		}
		w.index(inAnyOrder, expr("hour"+r.inInts, jsonArray(append([]int64{}, active...))), tenant)
	default:
		w.index(inAnyOrder, hours)
	}
	return keyRollups, w, nil
}

func (r rollups) largest(ctx context.Context, table string, w *where, column string, limit int, field func(*store.Rollup) *string) ([]store.Rollup, error) {
	w.require(expr(column + " <> ''"))
	query := join(" ", expr("SELECT "+column+" || '', CAST(sum(count) AS BIGINT) FROM "+table),
		w.clause(), expr("GROUP BY 1 ORDER BY 2 DESC, 1"), limitTo(limit))
	return selectAll(ctx, r.tx, query, func(rows *sqlx.Rows, sum *store.Rollup) error {
		var id string
		err := rows.Scan(&id, &sum.Count)
		*field(sum) = unescape(id)
		return err
	})
}

func (r rollups) DeleteBefore(ctx context.Context, hour time.Time) error {
	for _, table := range []string{keyRollups, tenantRollups} {
		if err := r.exec(ctx, expr("DELETE FROM "+table+" WHERE hour < ?", hour.UnixMicro())); err != nil {
			return err
		}
	}
	return nil
}

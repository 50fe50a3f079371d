package sqlstore

import (
	"context"
	"time"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/store"
)

// SumPrincipals implements [store.PrincipalSummer].
func (r rollups) SumPrincipals(ctx context.Context, principalIDs []string, outcome string, from, to time.Time) (map[string]int64, error) {
	totals := make(map[string]int64, len(principalIDs))
	if len(principalIDs) == 0 {
		return totals, r.ready(ctx)
	}
	w := &where{}
	w.index(inAnyOrder, and(anyOf(r.Dialect, "principal_id", principalIDs), compare("hour >=", from), compare("hour <", to)))
	w.require(equals("outcome", outcome))
	query := join(" ", expr("SELECT principal_id || '', CAST(sum(count) AS BIGINT) FROM "+keyRollups), w.clause(), expr("GROUP BY 1"))
	sums, err := selectAll(ctx, r.tx, query, func(rows *sqlx.Rows, sum *store.Rollup) error { return rows.Scan(&sum.PrincipalID, &sum.Count) })
	for _, sum := range sums {
		totals[unescape(sum.PrincipalID)] = sum.Count
	}
	return totals, err
}

package meter

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// To rank a period exactly would take a rollup for each key and hour. Instead
// the leaders of each past hour are kept. The candidates for a busy period come
// from those lists, and only the candidates are counted in full.
const (
	busiestListed = 10
	leadersKept   = 20
	leadersLife   = 32 * day
	busyPeriod    = 10_000 // requests
	// lateUsage is how long after an hour has ended its last counts are expected.
	lateUsage = 5 * time.Minute
)

// A Leader is one of the keys or principals that made the most requests.
type Leader struct {
	ID       string `json:"id"`
	Requests int64  `json:"n"`
}

// leaders is who made the most requests in a span of time.
type leaders struct {
	Keys       []Leader `json:"keys"`
	Principals []Leader `json:"principals"`
	// Requests counts everyone's requests. If more have been counted since, the lists are out of date.
	Requests int64 `json:"requests"`
}

// leadersNote holds an hour's leaders in one tenant, or in all tenants if tenantID is empty.
func leadersNote(tenantID string, hour time.Time) txn.NoteKey[leaders] {
	return txn.Note[leaders]("leaders", tenantID+"/"+strconv.FormatInt(hour.Unix(), 10))
}

// leadersKeptUntil holds the first hour whose leaders have not been kept.
var leadersKeptUntil = txn.Note[time.Time]("leaders-kept", "until")

func readLeaders(t *txn.Txn, q store.RollupQuery) (l leaders, err error) {
	top := func(by store.Grouping) ([]Leader, error) {
		q.By, q.Limit = by, leadersKept
		sums, err := t.Tx.Rollups().Sum(t.Ctx, q)
		return collect.Map(sums, func(r store.Rollup) Leader { return Leader{r.KeyID + r.PrincipalID, r.Count} }), err
	}
	if l.Keys, err = top(store.ByKey); err == nil {
		l.Principals, err = top(store.ByPrincipal)
	}
	return l, err
}

// KeepLeaders stores the leaders of the hours that have ended since it last ran on any node.
func KeepLeaders(ctx context.Context, r *txn.Runner) error {
	var hours []Hour
	err := r.View(ctx, func(t *txn.Txn) error {
		from, _, err := leadersKeptUntil.Get(t)
		if oldest := t.Now.Add(-leadersLife); from.Before(oldest) {
			from = oldest
		}
		to := t.Now.Add(-lateUsage).Truncate(time.Hour)
		if err != nil || !from.Before(to) {
			return err
		}
		hours, _, err = Hours(t, store.RollupQuery{From: from, To: to})
		return err
	})
	for _, hour := range hours {
		if err == nil {
			err = keepLeadersOf(ctx, r, hour.Start)
		}
	}
	return err
}

func keepLeadersOf(ctx context.Context, r *txn.Runner, hour time.Time) error {
	var notes []store.Note
	end := hour.Add(time.Hour)
	err := r.View(ctx, func(t *txn.Txn) error {
		tenants, err := t.Tx.Rollups().Sum(t.Ctx, store.RollupQuery{From: hour, To: end, By: store.ByTenant})
		if err != nil {
			return err
		}
		for _, tenant := range append(tenants, store.Rollup{Count: totalOf(tenants)}) {
			l, err := readLeaders(t, store.RollupQuery{TenantID: tenant.TenantID, From: hour, To: end})
			if err != nil {
				return err
			}
			l.Requests = tenant.Count
			notes = append(notes, leadersNote(tenant.TenantID, hour).Holding(l, end.Add(leadersLife)))
		}
		return nil
	})
	if err != nil {
		return err
	}
	return r.Update(ctx, txn.NotesLock, func(t *txn.Txn) error {
		return t.Tx.Notes().Put(t.Ctx, append(notes, leadersKeptUntil.Holding(end, time.Time{}))...)
	})
}

func totalOf(sums []store.Rollup) (total int64) {
	for _, sum := range sums {
		total += sum.Count
	}
	return total
}

// leadersByPart splits a period into parts, and returns the leaders of each. A
// part is either an hour whose leaders were kept, or a span between such hours.
func leadersByPart(t *txn.Txn, q store.RollupQuery, hours []Hour) (parts []leaders, err error) {
	var requests int64
	for _, h := range hours {
		requests += h.Requests
	}
	var kept map[string]store.Note
	noteID := func(h Hour) string { return leadersNote(q.TenantID, h.Start).ID() }
	if requests > busyPeriod && q.KeyID == "" && q.PrincipalID == "" {
		if kept, err = t.Tx.Notes().GetMany(t.Ctx, collect.Map(hours, noteID)); err != nil {
			return nil, err
		}
	}
	var gaps []store.RollupQuery
	inGap := false
	for _, h := range hours {
		var l leaders
		if json.Unmarshal(kept[noteID(h)].Value, &l) == nil && l.Requests == h.Requests {
			parts, inGap = append(parts, l), false
			continue
		}
		if !inGap {
			q.From = h.Start
			gaps, inGap = append(gaps, q), true
		}
		gaps[len(gaps)-1].To = h.Start.Add(time.Hour)
	}
	for _, gap := range gaps {
		l, err := readLeaders(t, gap)
		if err != nil {
			return nil, err
		}
		parts = append(parts, l)
	}
	return parts, nil
}

// mergeLeaders merges the leaders of a period's parts. An id that is missing from
// a full list may have had requests in that part too, so its total is read again
// with the query that recount returns.
func mergeLeaders(t *txn.Txn, lists [][]Leader, recount func(id string) store.RollupQuery) ([]Leader, error) {
	sums, inFullLists, fullLists := map[string]int64{}, map[string]int{}, 0
	for _, list := range lists {
		full := len(list) / leadersKept
		fullLists += full
		for _, l := range list {
			sums[l.ID] += l.Requests
			inFullLists[l.ID] += full
		}
	}
	top := func(ids []string, n int) []string {
		slices.SortFunc(ids, func(a, b string) int { return cmp.Or(cmp.Compare(sums[b], sums[a]), cmp.Compare(a, b)) })
		return ids[:min(n, len(ids))]
	}
	candidates := top(slices.Collect(maps.Keys(sums)), leadersKept)
	for _, id := range candidates {
		if inFullLists[id] < fullLists {
			all, err := t.Tx.Rollups().Sum(t.Ctx, recount(id))
			if err != nil {
				return nil, err
			}
			sums[id] = totalOf(all)
		}
	}
	return collect.Map(top(candidates, busiestListed), func(id string) Leader { return Leader{id, sums[id]} }), nil
}

// Busiest returns the ten keys and the ten principals that made the most of the
// requests that q selects. hours is what [Hours] returned for q.
func Busiest(t *txn.Txn, q store.RollupQuery, hours []Hour) (keys, principals []Leader, err error) {
	parts, err := leadersByPart(t, q, hours)
	if err != nil {
		return nil, nil, err
	}
	q.By = store.ByTenant
	keys, err = mergeLeaders(t, collect.Map(parts, func(l leaders) []Leader { return l.Keys }), func(id string) store.RollupQuery {
		ofKey := q
		ofKey.KeyID = id
		return ofKey
	})
	if err != nil {
		return nil, nil, err
	}
	principals, err = mergeLeaders(t, collect.Map(parts, func(l leaders) []Leader { return l.Principals }), func(id string) store.RollupQuery {
		q.PrincipalID = id
		return q
	})
	return keys, principals, err
}

package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/keyward/keyward/store"
)

// Ranking a period exactly reads a rollup for each key and hour. So
// maintenance keeps the leaders of each past hour, a busy period's candidates
// come from those, and only the candidates are counted in full.
const (
	busiestListed = 10
	leadersKept   = 20
	leadersLife   = 32 * day
	busyPeriod    = 10_000 // requests
	// lateUsage is how long after an hour its last counts are expected.
	lateUsage = 5 * time.Minute
)

// A UsageShare is the requests of one key or principal.
type UsageShare struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	// Owner is the name of a key's principal.
	Owner    string `json:"owner,omitempty"`
	Requests int64  `json:"requests"`
}

type leader struct {
	ID       string `json:"id"`
	Requests int64  `json:"n"`
}

// leaders is who made the most requests in a span of time.
type leaders struct {
	Keys       []leader `json:"keys"`
	Principals []leader `json:"principals"`
	// Requests is everyone's. Once more have been counted, the lists are out of date.
	Requests int64 `json:"requests"`
}

// leadersNote is an hour's leaders in one tenant, or in all if that is empty.
func leadersNote(tenantID string, hour time.Time) noteKey[leaders] {
	return noteKey[leaders]{"leaders", tenantID + "/" + strconv.FormatInt(hour.Unix(), 10)}
}

// leadersKeptUntil is the first hour whose leaders have not been kept.
var leadersKeptUntil = noteKey[time.Time]{"leaders-kept", "until"}

func (t *txn) leaders(q store.RollupQuery) (l leaders, err error) {
	top := func(by store.Grouping) ([]leader, error) {
		q.By, q.Limit = by, leadersKept
		sums, err := t.tx.Rollups().Sum(t.ctx, q)
		return mapped(sums, func(r store.Rollup) leader { return leader{r.KeyID + r.PrincipalID, r.Count} }), err
	}
	if l.Keys, err = top(store.ByKey); err == nil {
		l.Principals, err = top(store.ByPrincipal)
	}
	return l, err
}

// keepLeaders notes the leaders of the hours that have ended since it last ran.
func (s *Service) keepLeaders(ctx context.Context) error {
	var hours []UsageHour
	err := s.view(ctx, func(t *txn) error {
		from, _, err := leadersKeptUntil.get(t)
		if oldest := t.now.Add(-leadersLife); from.Before(oldest) {
			from = oldest
		}
		to := t.now.Add(-lateUsage).Truncate(time.Hour)
		if err != nil || !from.Before(to) {
			return err
		}
		sums, err := t.tx.Rollups().Sum(t.ctx, store.RollupQuery{From: from, To: to})
		hours = byHour(sums)
		return err
	})
	for _, hour := range hours {
		if err == nil {
			err = s.keepLeadersOf(ctx, hour.Hour)
		}
	}
	return err
}

func (s *Service) keepLeadersOf(ctx context.Context, hour time.Time) error {
	var notes []store.Note
	end := hour.Add(time.Hour)
	err := s.view(ctx, func(t *txn) error {
		tenants, err := t.tx.Rollups().Sum(t.ctx, store.RollupQuery{From: hour, To: end, By: store.ByTenant})
		if err != nil {
			return err
		}
		for _, tenant := range append(tenants, store.Rollup{Count: totalOf(tenants)}) {
			l, err := t.leaders(store.RollupQuery{TenantID: tenant.TenantID, From: hour, To: end})
			if err != nil {
				return err
			}
			l.Requests = tenant.Count
			notes = append(notes, leadersNote(tenant.TenantID, hour).holding(l, end.Add(leadersLife)))
		}
		return nil
	})
	if err != nil {
		return err
	}
	return s.update(ctx, noticesLock, func(t *txn) error {
		return t.tx.Notes().Put(t.ctx, append(notes, leadersKeptUntil.holding(end, time.Time{}))...)
	})
}

func totalOf(sums []store.Rollup) (total int64) {
	for _, sum := range sums {
		total += sum.Count
	}
	return total
}

// leadersByPart covers a period with kept hours, and ranks the spans between them.
func (t *txn) leadersByPart(q store.RollupQuery, usage Usage) (parts []leaders, err error) {
	var kept map[string]store.Note
	noteID := func(h UsageHour) string { return leadersNote(q.TenantID, h.Hour).id() }
	if usage.Requests > busyPeriod && q.KeyID == "" && q.PrincipalID == "" {
		if kept, err = t.tx.Notes().GetMany(t.ctx, mapped(usage.Hours, noteID)); err != nil {
			return nil, err
		}
	}
	var gaps []Period
	inGap := false
	for _, h := range usage.Hours {
		var l leaders
		if json.Unmarshal(kept[noteID(h)].Value, &l) == nil && l.Requests == h.Requests {
			parts, inGap = append(parts, l), false
			continue
		}
		if !inGap {
			gaps, inGap = append(gaps, Period{From: h.Hour}), true
		}
		gaps[len(gaps)-1].To = h.Hour.Add(time.Hour)
	}
	for _, gap := range gaps {
		q.From, q.To = gap.From, gap.To
		l, err := t.leaders(q)
		if err != nil {
			return nil, err
		}
		parts = append(parts, l)
	}
	return parts, nil
}

// busiest merges the leaders of a period's parts. One who is missing from a
// full list may have had requests there too, so recount gives its total.
func busiest(lists [][]leader, recount func(id string) ([]store.Rollup, error)) ([]UsageShare, error) {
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
			all, err := recount(id)
			if err != nil {
				return nil, err
			}
			sums[id] = totalOf(all)
		}
	}
	return mapped(top(candidates, busiestListed), func(id string) UsageShare { return UsageShare{ID: id, Requests: sums[id]} }), nil
}

// rank fills in who made the most of the requests that q selects.
func (t *txn) rank(a *Analytics, q store.RollupQuery) error {
	parts, err := t.leadersByPart(q, a.Usage)
	if err != nil {
		return err
	}
	q.From, q.To, q.By = a.From, a.To, store.ByTenant
	a.BusiestKeys, err = busiest(mapped(parts, func(l leaders) []leader { return l.Keys }), func(id string) ([]store.Rollup, error) {
		q := q
		q.KeyID = id
		return t.tx.Rollups().Sum(t.ctx, q)
	})
	if err != nil {
		return err
	}
	a.BusiestPrincipals, err = busiest(mapped(parts, func(l leaders) []leader { return l.Principals }), func(id string) ([]store.Rollup, error) {
		q.PrincipalID = id
		return t.tx.Rollups().Sum(t.ctx, q)
	})
	if err != nil {
		return err
	}
	return t.nameShares(a.BusiestKeys, a.BusiestPrincipals)
}

func (t *txn) nameShares(ofKeys, ofPrincipals []UsageShare) error {
	shareID := func(s UsageShare) string { return s.ID }
	keys, err := t.tx.Keys().GetMany(t.ctx, mapped(ofKeys, shareID))
	if err != nil {
		return err
	}
	ownerIDs := mapped(ofKeys, func(s UsageShare) string { return keys[s.ID].PrincipalID })
	principals, err := t.tx.Principals().GetMany(t.ctx, distinct(append(ownerIDs, mapped(ofPrincipals, shareID)...), itself))
	for i, s := range ofKeys {
		ofKeys[i].Name, ofKeys[i].Owner = keys[s.ID].Name, principals[keys[s.ID].PrincipalID].Name
	}
	for i, s := range ofPrincipals {
		ofPrincipals[i].Name = principals[s.ID].Name
	}
	return err
}

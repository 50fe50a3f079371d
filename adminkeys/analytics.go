package adminkeys

import (
	"cmp"
	"context"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/store"
)

// A Period bounds usage, which is kept by the hour. To defaults to now, and
// From to 24 hours before To.
type Period struct{ From, To time.Time }

// RequestCounts is a number of requests, and how they ended.
type RequestCounts struct {
	Requests        int64 `json:"requests"`
	Success         int64 `json:"success"`
	Unauthenticated int64 `json:"unauthenticated"`
	Forbidden       int64 `json:"forbidden"`
	RateLimited     int64 `json:"rate_limited"`
	OutOfCredits    int64 `json:"out_of_credits"`
}

// A UsageHour is the requests of one hour.
type UsageHour struct {
	Hour time.Time `json:"hour"`
	RequestCounts
}

// Usage is the requests of a period. Those made on other nodes appear up to
// Config.UsageInterval late.
type Usage struct {
	From time.Time `json:"from"`
	To   time.Time `json:"to"`
	RequestCounts
	// Hours leaves out those with no request.
	Hours []UsageHour `json:"hours"`
}

// An AnalyticsQuery selects the requests that [System.Analytics] describes.
type AnalyticsQuery struct {
	Period
	TenantID    string
	PrincipalID string
	KeyID       string
}

// Analytics is usage over time, and who caused the most.
type Analytics struct {
	Usage
	BusiestKeys       []UsageShare `json:"busiest_keys"`
	BusiestPrincipals []UsageShare `json:"busiest_principals"`
}

// A UsageShare is the requests of one key or principal.
type UsageShare struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	// Owner is the name of a key's principal.
	Owner    string `json:"owner,omitempty"`
	Requests int64  `json:"requests"`
}

// within narrows a query to a period.
func (o *op) within(q *store.RollupQuery, p Period) error {
	if err := cmp.Or(checkTime("from", p.From), checkTime("to", p.To)); err != nil {
		return err
	}
	if q.To = p.To.UTC(); p.To.IsZero() {
		q.To = o.Now.Truncate(time.Hour).Add(time.Hour)
	}
	if q.From = p.From.UTC().Truncate(time.Hour); p.From.IsZero() {
		q.From = q.To.Add(-day).Truncate(time.Hour)
	}
	if !q.From.Before(q.To) {
		return invalid("from", "must be before to")
	}
	return checkTime("from", q.From) // the default can be a day before the first valid time
}

func (o *op) usage(q store.RollupQuery, p Period) (Usage, error) {
	if err := o.within(&q, p); err != nil {
		return Usage{}, err
	}
	hours, total, err := meter.Hours(o.Txn, q)
	return usageView(q, hours, total), err
}

func usageView(q store.RollupQuery, hours []meter.Hour, total meter.Counts) Usage {
	return Usage{
		From: q.From, To: q.To, RequestCounts: RequestCounts(total),
		Hours: collect.Map(hours, func(h meter.Hour) UsageHour { return UsageHour{h.Start, RequestCounts(h.Counts)} }),
	}
}

// Usage returns a key's requests, with those of the keys derived from it.
// It needs key:list or self:key:list.
func (g Keys) Usage(ctx context.Context, c Caller, id string, period Period) (Usage, error) {
	return run(ctx, g.s, c, gate.KeysUsage, func(o *op) (Usage, error) {
		key, err := o.key(id)
		if err != nil {
			return Usage{}, err
		}
		return o.usage(store.RollupQuery{KeyID: key.ID}, period)
	})
}

// Analytics returns requests over time by outcome, and the ten busiest keys and principals.
// Their counts are exact. Where the period has over 10,000 requests, they are
// chosen from the twenty busiest of each hour, which keeps the call quick.
// It needs analytics:system:read.
func (g System) Analytics(ctx context.Context, c Caller, in AnalyticsQuery) (Analytics, error) {
	return run(ctx, g.s, c, gate.SystemAnalytics, func(o *op) (a Analytics, err error) {
		q := store.RollupQuery{TenantID: o.tenantFilter(in.TenantID), PrincipalID: in.PrincipalID, KeyID: in.KeyID}
		o.concernsRecord(cmp.Or(in.KeyID, in.PrincipalID))
		if err := o.within(&q, in.Period); err != nil {
			return a, err
		}
		hours, total, err := meter.Hours(o.Txn, q)
		if err != nil {
			return a, err
		}
		keys, principals, err := meter.Busiest(o.Txn, q, hours)
		if err != nil {
			return a, err
		}
		share := func(l meter.Leader) UsageShare { return UsageShare{ID: l.ID, Requests: l.Requests} }
		a = Analytics{usageView(q, hours, total), collect.Map(keys, share), collect.Map(principals, share)}
		return a, o.nameShares(a.BusiestKeys, a.BusiestPrincipals)
	})
}

func (o *op) nameShares(ofKeys, ofPrincipals []UsageShare) error {
	shareID := func(s UsageShare) string { return s.ID }
	keys, err := o.Tx.Keys().GetMany(o.Ctx, collect.Map(ofKeys, shareID))
	if err != nil {
		return err
	}
	ownerIDs := collect.Map(ofKeys, func(s UsageShare) string { return keys[s.ID].PrincipalID })
	principals, err := o.Tx.Principals().GetMany(o.Ctx, collect.Distinct(append(ownerIDs, collect.Map(ofPrincipals, shareID)...), itself))
	for i, s := range ofKeys {
		ofKeys[i].Name, ofKeys[i].Owner = keys[s.ID].Name, principals[keys[s.ID].PrincipalID].Name
	}
	for i, s := range ofPrincipals {
		ofPrincipals[i].Name = principals[s.ID].Name
	}
	return err
}

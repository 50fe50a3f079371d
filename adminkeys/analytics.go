package adminkeys

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

const (
	busiestListed = 10
	busyPeriod    = 10_000 // requests
	rankingLife   = time.Minute
)

// A Period bounds usage, which is kept by the hour. To defaults to now, and
// From to 24 hours before To.
type Period struct{ From, To time.Time }

// Counts is a number of requests, and how they ended.
type Counts struct {
	Requests        int64 `json:"requests"`
	Success         int64 `json:"success"`
	Unauthenticated int64 `json:"unauthenticated"`
	Forbidden       int64 `json:"forbidden"`
	RateLimited     int64 `json:"rate_limited"`
	OutOfCredits    int64 `json:"out_of_credits"`
}

func (c *Counts) add(r store.Rollup) {
	c.Requests += r.Count
	for i, count := range [len(counted)]*int64{&c.Success, &c.Unauthenticated, &c.Forbidden, &c.RateLimited, &c.OutOfCredits} {
		if counted[i] == Outcome(r.Outcome) {
			*count += r.Count
		}
	}
}

// A UsageHour is the requests of one hour.
type UsageHour struct {
	Hour time.Time `json:"hour"`
	Counts
}

// Usage is the requests of a period. Other nodes' lag by Config.UsageInterval.
type Usage struct {
	From time.Time `json:"from"`
	To   time.Time `json:"to"`
	Counts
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
	BusiestKeys       []Share `json:"busiest_keys"`
	BusiestPrincipals []Share `json:"busiest_principals"`
}

// A Share is the requests of one key or principal.
type Share struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	// Owner is the name of a key's principal.
	Owner    string `json:"owner,omitempty"`
	Requests int64  `json:"requests"`
}

// byHour gathers sums that are in order of hour.
func byHour(rollups []store.Rollup) []UsageHour {
	hours := []UsageHour{}
	for _, r := range rollups {
		if len(hours) == 0 || !hours[len(hours)-1].Hour.Equal(r.Hour) {
			hours = append(hours, UsageHour{Hour: r.Hour.UTC()})
		}
		hours[len(hours)-1].add(r)
	}
	return hours
}

func (o *op) usage(q store.RollupQuery, p Period) (Usage, error) {
	if err := cmp.Or(checkTime("from", p.From), checkTime("to", p.To)); err != nil {
		return Usage{}, err
	}
	if q.To = p.To.UTC(); p.To.IsZero() {
		q.To = o.now.Truncate(time.Hour).Add(time.Hour)
	}
	if q.From = p.From.UTC().Truncate(time.Hour); p.From.IsZero() {
		q.From = q.To.Add(-day).Truncate(time.Hour)
	}
	if !q.From.Before(q.To) {
		return Usage{}, invalid("from", "must be before to")
	}
	if err := checkTime("from", q.From); err != nil { // a day before the first
		return Usage{}, err
	}
	rollups, err := o.tx.Rollups().Sum(o.ctx, q)
	u := Usage{From: q.From, To: q.To, Hours: byHour(rollups)}
	for _, r := range rollups {
		u.add(r)
	}
	return u, err
}

// Usage returns a key's requests, with those of the keys derived from it.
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
// Where the period has over 10,000 requests, those two lists can be a minute old.
func (g System) Analytics(ctx context.Context, c Caller, in AnalyticsQuery) (Analytics, error) {
	return run(ctx, g.s, c, gate.SystemAnalytics, func(o *op) (a Analytics, err error) {
		q := store.RollupQuery{TenantID: o.tenantFilter(in.TenantID), PrincipalID: in.PrincipalID, KeyID: in.KeyID}
		if a.Usage, err = o.usage(q, in.Period); err != nil {
			return a, err
		}
		q.From, q.To, q.Limit = a.From, a.To, busiestListed
		r, err := o.ranking(q, a.Requests)
		a.BusiestKeys, a.BusiestPrincipals = slices.Clone(r.keys), slices.Clone(r.principals)
		return a, err
	})
}

// A ranking is who made the most requests.
type ranking struct {
	keys, principals []Share
	madeAt           time.Time
}

// ranking reads a rollup for each key and hour, so on a busy service it is reused for a while.
func (o *op) ranking(q store.RollupQuery, requests int64) (r ranking, err error) {
	if r, ok := o.s.rankings.GetIfPresent(q); ok && o.now.Sub(r.madeAt).Abs() < rankingLife {
		return r, nil
	}
	r.madeAt = o.now
	if r.keys, err = o.busiestKeys(q); err != nil {
		return r, err
	}
	r.principals, err = o.busiestPrincipals(q)
	if err == nil && requests > busyPeriod {
		o.s.rankings.Set(q, r)
	}
	return r, err
}

func (o *op) busiestKeys(q store.RollupQuery) ([]Share, error) {
	q.By = store.ByKey
	sums, err := o.tx.Rollups().Sum(o.ctx, q)
	if err != nil {
		return nil, err
	}
	keys, err := o.tx.Keys().GetMany(o.ctx, mapped(sums, func(r store.Rollup) string { return r.KeyID }))
	if err != nil {
		return nil, err
	}
	owners, err := o.tx.Principals().GetMany(o.ctx, distinct(sums, func(r store.Rollup) string { return keys[r.KeyID].PrincipalID }))
	return mapped(sums, func(r store.Rollup) Share {
		key := keys[r.KeyID]
		return Share{ID: r.KeyID, Name: key.Name, Owner: owners[key.PrincipalID].Name, Requests: r.Count}
	}), err
}

func (o *op) busiestPrincipals(q store.RollupQuery) ([]Share, error) {
	q.By = store.ByPrincipal
	sums, err := o.tx.Rollups().Sum(o.ctx, q)
	if err != nil {
		return nil, err
	}
	principals, err := o.tx.Principals().GetMany(o.ctx, mapped(sums, func(r store.Rollup) string { return r.PrincipalID }))
	return mapped(sums, func(r store.Rollup) Share {
		return Share{ID: r.PrincipalID, Name: principals[r.PrincipalID].Name, Requests: r.Count}
	}), err
}

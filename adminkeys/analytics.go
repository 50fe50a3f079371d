package adminkeys

import (
	"cmp"
	"context"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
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

func (c *RequestCounts) add(r store.Rollup) {
	c.Requests += r.Count
	for i, count := range [len(counted)]*int64{&c.Success, &c.Unauthenticated, &c.Forbidden, &c.RateLimited, &c.OutOfCredits} {
		if counted[i] == Code(r.Outcome) {
			*count += r.Count
		}
	}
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
		if a.Usage, err = o.usage(q, in.Period); err == nil {
			err = o.rank(&a, q)
		}
		return a, err
	})
}

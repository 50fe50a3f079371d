package adminkeys

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

const (
	maxRateLimits    = 8
	maxWindowSeconds = 366 * 24 * 60 * 60
)

// A Quota bounds a principal across all of its keys.
type Quota struct {
	// RateLimits apply beside each key's tier.
	RateLimits []RateLimit `json:"rate_limits"`
	// MaxKeys bounds its working keys; 0 is no bound.
	MaxKeys int `json:"max_keys"`
	// Limits are the host's to enforce: it reads them with [Caller.Limit].
	Limits map[string]int64 `json:"limits"`
	// Warnings, in the answer of [Principals.SetQuota], name the rate limits that a key's tier cuts short.
	Warnings []string `json:"warnings,omitempty"`
}

// A RateLimit allows Limit requests in any WindowSeconds.
type RateLimit struct {
	Limit         int64 `json:"limit"`
	WindowSeconds int64 `json:"window_seconds"`
}

func rateLimitViews(limits []store.RateLimit) []RateLimit {
	return collect.Map(limits, func(l store.RateLimit) RateLimit { return RateLimit(l) })
}

func storedRateLimits(limits []RateLimit) []store.RateLimit {
	return collect.Map(limits, func(l RateLimit) store.RateLimit { return store.RateLimit(l) })
}

func quotaView(q store.Quota) Quota {
	view := Quota{RateLimits: rateLimitViews(q.RateLimits), MaxKeys: q.MaxKeys, Limits: map[string]int64{}}
	maps.Copy(view.Limits, q.Limits)
	return view
}

// Quota returns a principal's quota. It needs quota:get or self:quota:get.
func (g Principals) Quota(ctx context.Context, c Caller, id string) (Quota, error) {
	return run(ctx, g.s, c, gate.PrincipalsQuota, func(o *op) (Quota, error) {
		p, err := o.principal("principal", id)
		return quotaView(p.Quota), err
	})
}

// SetQuota replaces a principal's quota. With only self:quota:set, a caller
// can lower its own and nothing else. It needs quota:set or self:quota:set.
func (g Principals) SetQuota(ctx context.Context, c Caller, id string, in Quota) (Quota, error) {
	return run(ctx, g.s, c, gate.PrincipalsSetQuota, func(o *op) (Quota, error) {
		p, err := o.editPrincipal("principal", id, func(p *store.Principal) error {
			quota := store.Quota{RateLimits: storedRateLimits(in.RateLimits), MaxKeys: in.MaxKeys, Limits: in.Limits}
			if err := checkQuota(quota); err != nil {
				return err
			}
			if o.selfOnly && !quotaWithin(quota, p.Quota) {
				refusal := lacks(o.spec.Permission)
				refusal.Message = "self:quota:set can only lower a quota: " + refusal.Message
				return refusal
			}
			p.Quota = quota
			return nil
		})
		view := quotaView(p.Quota)
		if err == nil {
			view.Warnings, err = o.quotaWarnings(p)
		}
		return view, err
	})
}

func checkQuota(q store.Quota) error {
	if len(q.Limits) > maxListLength {
		return invalid("limits", "at most %d are allowed", maxListLength)
	}
	err := cmp.Or(checkRange("max_keys", q.MaxKeys, 0, maxCost), checkRateLimits(q.RateLimits))
	for name, limit := range q.Limits {
		err = cmp.Or(err, checkName("limits", name), checkRange("limits", limit, 0, maxCredits))
	}
	return err
}

func checkRateLimits(limits []store.RateLimit) (err error) {
	if len(limits) > maxRateLimits {
		return invalid("rate_limits", "at most %d are allowed", maxRateLimits)
	}
	for _, l := range limits {
		err = cmp.Or(err,
			checkRange("rate_limits.limit", l.Limit, 1, maxCost),
			checkRange("rate_limits.window_seconds", l.WindowSeconds, 1, maxWindowSeconds))
	}
	return err
}

// quotaWithin reports whether inner is nowhere looser than outer. Only the
// host knows what a missing named limit means, so none may come or go.
func quotaWithin(inner, outer store.Quota) bool {
	return rateLimitsWithin(inner.RateLimits, outer.RateLimits) &&
		(outer.MaxKeys == 0 || inner.MaxKeys > 0 && inner.MaxKeys <= outer.MaxKeys) &&
		maps.EqualFunc(inner.Limits, outer.Limits, func(in, out int64) bool { return in <= out })
}

// rateLimitsWithin reports whether inner keeps each of outer's windows, with a limit
// that is no higher. A shorter window will not do, since it starts a fresh count.
func rateLimitsWithin(inner, outer []store.RateLimit) bool {
	for _, out := range outer {
		keeps := func(in store.RateLimit) bool { return in.WindowSeconds == out.WindowSeconds && in.Limit <= out.Limit }
		if !slices.ContainsFunc(inner, keeps) {
			return false
		}
	}
	return true
}

// PrincipalUsage is a principal's traffic, and how much of its quota it uses.
type PrincipalUsage struct {
	Usage
	Quota       Quota `json:"quota"`
	WorkingKeys int   `json:"working_keys"`
	// Used is what the host last reported against each named limit.
	Used map[string]int64 `json:"used"`
}

func consumptionNote(principalID string) txn.NoteKey[map[string]int64] {
	return txn.Note[map[string]int64]("consumption", principalID)
}

// Usage returns what a principal has used. It needs quota:get or self:quota:get.
func (g Principals) Usage(ctx context.Context, c Caller, id string, period Period) (PrincipalUsage, error) {
	return run(ctx, g.s, c, gate.PrincipalsUsage, func(o *op) (u PrincipalUsage, err error) {
		p, err := o.principal("principal", id)
		if err != nil {
			return u, err
		}
		u = PrincipalUsage{Quota: quotaView(p.Quota), Used: map[string]int64{}}
		if u.Usage, err = o.usage(store.RollupQuery{PrincipalID: p.ID}, period); err != nil {
			return u, err
		}
		used, _, err := consumptionNote(p.ID).Get(o.Txn)
		if err != nil {
			return u, err
		}
		maps.Copy(u.Used, used)
		u.WorkingKeys, err = o.Tx.Keys().Count(o.Ctx, access.Working(store.KeyFilter{PrincipalIDs: []string{p.ID}, Kinds: apiKeys}, o.Now), 0)
		return u, err
	})
}

// SetUsed records how much of a named limit a principal now uses, such as
// the bytes that it stores. It is a measurement, and is not audited.
// It needs quota:set.
func (g Principals) SetUsed(ctx context.Context, c Caller, id, name string, used int64) error {
	note := consumptionNote(id)
	_, err := runLocked(ctx, g.s, c, gate.PrincipalsSetUsed, "consumption", func(o *op) (none struct{}, _ error) {
		_, err := o.principal("principal", id)
		if err = cmp.Or(err, checkName("name", name), checkRange("used", used, 0, maxCredits)); err != nil {
			return none, err
		}
		all, found, err := note.Get(o.Txn)
		if err != nil {
			return none, err
		}
		if !found {
			all = map[string]int64{}
		}
		if all[name] = used; len(all) > maxListLength {
			return none, invalid("name", "at most %d are allowed for one principal", maxListLength)
		}
		return none, note.Put(o.Txn, all, time.Time{})
	})
	return err
}

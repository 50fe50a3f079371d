package adminkeys

import (
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
)

// A useless grant, scope or limit is kept, since it takes effect once the roles,
// denies or tiers change. The answer warns of it, or the caller would think the work done.

// grantWarnings names those of the patterns just given that change nothing for p.
func (o *op) grantWarnings(p store.Principal, given []string) (warnings []string, _ error) {
	ungranted := p
	ungranted.Grants = nil
	byRoles, err := o.RightsOf(ungranted, false)
	if err != nil {
		return nil, err
	}
	for _, pattern := range o.expanded(given) {
		granted, err := o.s.catalog.Compile([]string{pattern}, p.Denies)
		if err != nil {
			return nil, err
		}
		if isEmpty(granted) {
			warnings = append(warnings, pattern+" has no effect until the deny that covers it is lifted")
		} else if _, held := byRoles.Set.Covers(granted); held {
			warnings = append(warnings, pattern+" adds nothing, since a role already gives it")
		}
	}
	return warnings, nil
}

// scopeWarnings names the scopes of a key that match nothing its owner holds.
func (o *op) scopeWarnings(owner store.Principal, key store.Key) (warnings []string, _ error) {
	held, err := o.RightsOf(owner, key.Admin)
	if err != nil {
		return nil, err
	}
	for _, scope := range key.Scopes {
		through, err := held.Set.Narrow(o.s.catalog.WithSelfForms([]string{scope}, nil))
		if err == nil && scope != everything && isEmpty(through) {
			warnings = append(warnings, scope+" has no effect, since the key's owner does not hold it")
		}
	}
	return warnings, nil
}

// quotaWarnings names the rate limits of p's quota that the tier of one of its keys would not let that key reach.
func (o *op) quotaWarnings(p store.Principal) (warnings []string, _ error) {
	keys, err := o.workingKeys(store.KeyFilter{PrincipalIDs: []string{p.ID}, Kinds: apiKeys})
	if err != nil {
		return nil, err
	}
	if len(keys) == 0 { // judge by the key that it would get
		keys = []store.Key{{TenantID: p.TenantID, Scopes: []string{everything}}}
	}
	tiers := map[string]bool{}
	for _, key := range keys {
		tier, err := o.tier(p, key)
		if err != nil {
			return nil, err
		}
		tiers[tier] = true
	}
	for _, limit := range p.Quota.RateLimits {
		tooFew := []ratelimit.Window{{Limit: limit.Limit - 1, Period: time.Duration(limit.WindowSeconds) * time.Second}}
		for _, tier := range slices.Sorted(maps.Keys(tiers)) {
			windows := o.s.cfg.Tiers[tier]
			if i := slices.IndexFunc(windows, func(w ratelimit.Window) bool { return windowsWithin([]ratelimit.Window{w}, tooFew) }); i >= 0 {
				warnings = append(warnings, fmt.Sprintf("the limit of %d in %d seconds is out of reach of a key in the tier %s, which allows %d in %d seconds",
					limit.Limit, limit.WindowSeconds, tier, windows[i].Limit, wire.Seconds(windows[i].Period)))
			}
		}
	}
	return warnings, nil
}

// expanded replaces bundles by their patterns. A pattern that the host no longer declares stays as it is.
func (o *op) expanded(given []string) (patterns []string) {
	for _, name := range given {
		members, err := o.s.catalog.Expand([]string{name})
		if err != nil {
			members = []string{name}
		}
		patterns = append(patterns, members...)
	}
	slices.Sort(patterns)
	return slices.Compact(patterns)
}

func isEmpty(set *rbac.Set) bool {
	allow, _ := set.Patterns()
	return len(allow) == 0
}

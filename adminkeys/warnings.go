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

// keyWarnings says whether a key can do nothing, and which of its scopes and rate limits have no effect.
func (o *op) keyWarnings(owner store.Principal, key store.Key) ([]string, error) {
	var warnings []string
	why, err := o.whyUseless(owner, key)
	if err != nil {
		return nil, err
	}
	if why != "" {
		warnings = append(warnings, why)
	}
	ofScopes, err := o.scopeWarnings(owner, key)
	if err != nil || len(key.RateLimits) == 0 {
		return append(warnings, ofScopes...), err
	}
	tier, err := o.tier(owner, key)
	return slices.Concat(warnings, ofScopes, o.tierWarnings(key.RateLimits, tier)), err
}

// whyUseless returns a warning if a key would be refused everywhere, or wherever a permission is needed.
func (o *op) whyUseless(owner store.Principal, key store.Key) (string, error) {
	r, err := o.Realm(key.TenantID)
	if err != nil {
		return "", err
	}
	held, err := r.Rights(owner, key.Admin, key.Scopes)
	if err != nil {
		return "", err
	}
	switch {
	case !r.Tenant.Active:
		return "the key can do nothing while its tenant is inactive", nil
	case !owner.Active:
		return "the key can do nothing while its owner is inactive", nil
	case len(key.Scopes) == 0:
		return "the key holds no permission, since it has no scopes", nil
	case isEmpty(held.Set) && !key.Admin && r.AdminRole(owner) != "":
		return "the key can do nothing that needs a permission, since only an admin key can use its owner's admin role; " +
			"create an admin key instead, or a key for a user", nil
	case isEmpty(held.Set) && slices.Contains(key.Scopes, everything):
		return "the key holds no permission, since its owner holds none; give the owner a role or a grant", nil
	case isEmpty(held.Set):
		return "the key holds no permission, since its owner holds none of its scopes", nil
	case key.Resources != nil && len(key.Resources) == 0:
		return "the key reaches no resource, since its list of resources is empty", nil
	}
	return "", nil
}

// scopeWarnings names the scopes of a key that its owner does not hold.
func (o *op) scopeWarnings(owner store.Principal, key store.Key) (warnings []string, _ error) {
	held, err := o.RightsOf(owner, key.Admin)
	if err != nil {
		return nil, err
	}
	asAdmin, err := o.RightsOf(owner, true)
	if err != nil {
		return nil, err
	}
	holdsSome := func(set *rbac.Set, scope string) bool {
		through, err := set.Narrow(o.s.catalog.WithSelfForms([]string{scope}, nil))
		return err != nil || !isEmpty(through)
	}
	for _, scope := range key.Scopes {
		switch {
		case scope == everything, held.Set.Allows(scope):
		case held.Set.Allows(selfPrefix+scope) && slices.Contains(o.s.catalog.Permissions(), selfPrefix+scope):
			warnings = append(warnings, scope+" reaches only the owner's own records, since the key holds just "+selfPrefix+scope)
		case holdsSome(held.Set, scope):
		case holdsSome(asAdmin.Set, scope):
			warnings = append(warnings, scope+" has no effect, since the key's owner holds it only through an admin key")
		default:
			warnings = append(warnings, scope+" has no effect, since the key's owner does not hold it")
		}
	}
	return warnings, nil
}

// quotaWarnings names the rate limits of p's quota that the tier of one of its keys would not let that key reach.
func (o *op) quotaWarnings(p store.Principal) ([]string, error) {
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
	return o.tierWarnings(p.Quota.RateLimits, slices.Sorted(maps.Keys(tiers))...), nil
}

// tierWarnings names the rate limits that a key in one of the tiers could never reach.
func (o *op) tierWarnings(limits []store.RateLimit, tiers ...string) (warnings []string) {
	for _, limit := range limits {
		tooFew := []ratelimit.Window{{Limit: limit.Limit - 1, Period: time.Duration(limit.WindowSeconds) * time.Second}}
		for _, tier := range tiers {
			windows := o.s.cfg.Tiers[tier]
			if i := slices.IndexFunc(windows, func(w ratelimit.Window) bool { return windowsWithin([]ratelimit.Window{w}, tooFew) }); i >= 0 {
				warnings = append(warnings, fmt.Sprintf("the limit of %d in %d seconds is out of reach of a key in the tier %s, which allows %d in %d seconds",
					limit.Limit, limit.WindowSeconds, tier, windows[i].Limit, wire.Seconds(windows[i].Period)))
			}
		}
	}
	return warnings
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

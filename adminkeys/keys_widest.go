package adminkeys

import (
	"cmp"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/store"
)

// widestKey returns the one of a principal's keys that would leave them least
// restricted if it were their only key. Of keys that are alike, the first wins.
func (o *op) widestKey(p store.Principal, keys []store.Key) (store.Key, error) {
	held := map[string]int{}
	for _, key := range keys {
		rights, err := o.RightsOf(p, key.Admin, key.Scopes)
		if err != nil {
			return store.Key{}, err
		}
		held[key.ID] = len(slices.DeleteFunc(o.s.catalog.Permissions(), func(permission string) bool { return !rights.Set.Allows(permission) }))
	}
	covers := func(a, b store.Key) bool { return networksWithin(b.AllowedCIDRs, a.AllowedCIDRs) }
	outlives := func(a, b store.Key) bool { return a.Lifetime == 0 || b.Lifetime != 0 && a.Lifetime >= b.Lifetime }
	return slices.MinFunc(keys, func(a, b store.Key) int {
		return cmp.Or(
			trueFirst(a.ReplacedBy == "", b.ReplacedBy == ""),
			trueFirst(access.ResourcesWithin(b.Resources, a.Resources), access.ResourcesWithin(a.Resources, b.Resources)),
			trueFirst(slices.Contains(a.Scopes, everything), slices.Contains(b.Scopes, everything)),
			cmp.Compare(held[b.ID], held[a.ID]),
			trueFirst(o.worksFromHere(a), o.worksFromHere(b)),
			trueFirst(covers(a, b), covers(b, a)),
			trueFirst(a.NotAfter.IsZero(), b.NotAfter.IsZero()),
			trueFirst(outlives(a, b), outlives(b, a)),
			trueFirst(Environment(a.Environment) != EnvTest, Environment(b.Environment) != EnvTest),
			trueFirst(a.BalanceID == "", b.BalanceID == ""),
			trueFirst(rateLimitsWithin(b.RateLimits, a.RateLimits), rateLimitsWithin(a.RateLimits, b.RateLimits)),
			trueFirst(a.Tier == "", b.Tier == ""),
		)
	}), nil
}

// trueFirst compares two conditions, for a sort that puts what meets them first.
func trueFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return -1
	}
	return 1
}

package adminkeys

import (
	"slices"

	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
)

// A useless grant or scope is kept, since it takes effect once the roles or
// denies change. The answer warns of it, or the caller would think the work done.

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

package adminkeys

import (
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// maxSearchedOwners is how many of the owners that match a search, newest first, have their keys listed.
const maxSearchedOwners = 500

// searchKeysAndOwners lists the keys that match a filter, together with those
// that would match it if its Search looked in their owner's name and email.
func (o *op) searchKeysAndOwners(page Page, byText store.KeyFilter) (List[Key], error) {
	owners, truncated, err := o.ownersMatching(byText)
	if err != nil {
		return List[Key]{}, err
	}
	keys := matches(o, o.Tx.Keys(), byText, keyID)
	if len(owners) > 0 {
		byBoth := byText
		byBoth.PrincipalIDs = owners
		byOwner := byBoth
		byOwner.Search = ""
		keys = union(keys, matches(o, o.Tx.Keys(), byOwner, keyID), matches(o, o.Tx.Keys(), byBoth, keyID))
	}
	list, err := paginate(page, keys, o.keyViews)
	list.TotalCapped = list.TotalCapped || truncated
	return list, err
}

func (o *op) ownersMatching(f store.KeyFilter) (ids []string, truncated bool, err error) {
	if f.Search == "" || len(f.PrincipalIDs) > 0 { // the owner is chosen already
		return nil, false, nil
	}
	filter := store.PrincipalFilter{TenantID: f.TenantID, Search: f.Search}
	owners, err := o.Tx.Principals().List(o.Ctx, filter, store.Page{Limit: maxSearchedOwners + 1})
	truncated = len(owners) > maxSearchedOwners
	owners = slices.DeleteFunc(owners[:min(len(owners), maxSearchedOwners)], func(p store.Principal) bool {
		// A key shows its owner's name. A caller who may not read the email must not learn it by searching.
		return !o.actor.Set.Allows(readingOf(p).Permission) && !strings.Contains(strings.ToLower(p.Name), strings.ToLower(f.Search))
	})
	return collect.Map(owners, principalIDOf), truncated, err
}

// readingOf returns the operation that shows a principal.
func readingOf(p store.Principal) *gate.Operation {
	switch {
	case p.Kind == store.AgentPrincipal:
		return gate.AgentsGet
	case p.Admin:
		return gate.AdminsGet
	}
	return gate.UsersGet
}

// union is the records of two sources that list the newest first. both is the records that they share.
func union[R any](a, b, both source[R]) source[R] {
	list := func(p store.Page) ([]R, error) {
		var records []R
		for _, src := range []source[R]{a, b} {
			found, err := src.list(store.Page{After: p.After, Limit: p.Offset + p.Limit})
			if err != nil {
				return nil, err
			}
			records = append(records, found...)
		}
		slices.SortFunc(records, func(x, y R) int { return newestFirst(a.id(x), a.id(y)) })
		return cut(slices.CompactFunc(records, func(x, y R) bool { return a.id(x) == a.id(y) }), p), nil
	}
	count := func(limit int) (int, error) {
		var counts [3]int
		for i, src := range []source[R]{a, b, both} {
			n, err := src.count(limit)
			if err != nil || limit > 0 && n >= limit {
				return n, err
			}
			counts[i] = n
		}
		return counts[0] + counts[1] - counts[2], nil
	}
	return source[R]{list, count, a.id}
}

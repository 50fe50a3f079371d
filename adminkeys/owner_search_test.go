package adminkeys_test

import (
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

func TestKeysAreFoundByTheirOwners(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		r.addTenant("other")
		r.UserKey(adminkeys.NewUser{TenantID: "other", Name: "Acme abroad"})
		byName, byEmail := r.UserKey(adminkeys.NewUser{Name: "Acme"}), r.UserKey(adminkeys.NewUser{Name: "Ada", Email: "ada@acme.example"})
		byKey, byBoth := r.issue(r.Key().PrincipalID, adminkeys.NewKey{Name: "For ACME"}), r.issue(byName.PrincipalID, adminkeys.NewKey{Name: "acme too"})

		search := func(c adminkeys.Caller) (ids []string) {
			q := adminkeys.KeyQuery{PerPage: 1, Search: "acme", SearchOwners: true}
			total := try(r.Keys.List(r.ctx, c, q)).ok(t).Total
			for first := true; first || q.Cursor != ""; first = false {
				list := try(r.Keys.List(r.ctx, c, q)).ok(t)
				ids, q.Cursor = append(ids, list.Data[0].ID), list.NextCursor
			}
			same(t, "the total", total, len(ids))
			return ids
		}
		same(t, "keys", search(r.Caller(r.Key("key:list", "user:management:read").APIKey)), []string{byBoth.ID, byKey.ID, byEmail.ID, byName.ID})
		same(t, "keys for a caller who may not read emails", search(r.Caller(r.Key("key:list").APIKey)), []string{byBoth.ID, byKey.ID, byName.ID})
		same(t, "a user's own keys", search(r.Caller(byName.APIKey)), []string{byBoth.ID})
	})
}

package adminkeys_test

import (
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

func TestAKeyThatCanDoLessThanItSeemsDrawsAWarning(t *testing.T) {
	r := memoryRig(t, fivePerDay)
	user := func(in adminkeys.NewUser) string {
		in.Name = "owner"
		return try(r.Users.Create(r.ctx, r.Host, in)).ok(t).ID
	}
	reader, admin := user(adminkeys.NewUser{Grants: []string{"a:read"}}), r.RoleKey(adminkeys.RoleSuperAdmin).PrincipalID
	for name, c := range map[string]struct {
		owner string
		key   adminkeys.NewKey
		want  []string
	}{
		"all that the owner holds": {owner: reader},
		"a wildcard, held in part": {owner: reader, key: adminkeys.NewKey{Scopes: []string{"a:*"}}},
		"an admin key":             {owner: admin, key: adminkeys.NewKey{Scopes: []string{"a:read"}, IsAdmin: true}},
		"no scopes":                {reader, adminkeys.NewKey{Scopes: []string{}}, []string{"the key holds no permission, since it has no scopes"}},
		"one scope is lacking": {reader, adminkeys.NewKey{Scopes: []string{"a:read", "b:*"}}, []string{
			"b:* has no effect, since the key's owner does not hold it",
		}},
		"every scope is lacking": {reader, adminkeys.NewKey{Scopes: []string{"b:read"}}, []string{
			"the key holds no permission, since its owner holds none of its scopes", "b:read has no effect, since the key's owner does not hold it",
		}},
		"only the self form": {reader, adminkeys.NewKey{Scopes: []string{"key:list"}}, []string{
			"key:list reaches only the owner's own records, since the key holds just self:key:list",
		}},
		"an ordinary key of an admin": {admin, adminkeys.NewKey{Scopes: []string{"a:read"}}, []string{
			"the key can do nothing that needs a permission, since only an admin key can use its owner's admin role; " +
				"create an admin key instead, or a key for a user",
			"a:read has no effect, since the key's owner holds it only through an admin key",
		}},
		"an owner with nothing": {user(adminkeys.NewUser{Roles: []string{}}), adminkeys.NewKey{}, []string{"the key holds no permission, since its owner holds none; give the owner a role or a grant"}},
		"an inactive owner":     {user(adminkeys.NewUser{IsActive: new(false)}), adminkeys.NewKey{}, []string{"the key can do nothing while its owner is inactive"}},
		"no resources":          {reader, adminkeys.NewKey{Resources: []string{}}, []string{"the key reaches no resource, since its list of resources is empty"}},
		"a limit above the tier's": {reader, adminkeys.NewKey{Tier: "trial", RateLimits: perDay(6)}, []string{
			"the limit of 6 in 86400 seconds is out of reach of a key in the tier trial, which allows 5 in 86400 seconds",
		}},
	} {
		key := r.issue(c.owner, c.key)
		same(t, name+", on creating", key.Warnings, c.want)
		same(t, name+", on changing", try(r.Keys.Update(r.ctx, r.Host, key.ID, adminkeys.KeyUpdate{IsAdmin: &key.IsAdmin})).ok(t).Warnings, c.want)
		same(t, name+", on reading", r.reread(key.ID).Warnings, nil)
	}

	derived := try(r.Keys.Derive(r.ctx, r.Caller(r.issue(reader, adminkeys.NewKey{}).APIKey), adminkeys.Derivation{Scopes: []string{"b:*"}})).ok(t)
	same(t, "warnings of a derived key", len(derived.Warnings), 2)
}

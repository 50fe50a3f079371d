package adminkeys_test

import (
	"errors"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/rbac"
)

func TestSelfWidening(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		strong := r.keyWith(adminkeys.NewKey{})
		for _, scopes := range [][]string{{"a:read"}, {"a:read", "self:*"}} {
			weak := r.Caller(r.issue(strong.PrincipalID, adminkeys.NewKey{Scopes: scopes}).APIKey)
			for _, wider := range []string{"*", "a:*", "a:write", "*:read"} {
				try(r.Keys.Create(r.ctx, weak, filledKey(adminkeys.NewKey{Scopes: []string{wider}}))).fails(t, adminkeys.ErrForbidden)
				try(r.Keys.Derive(r.ctx, weak, adminkeys.Derivation{Scopes: []string{wider}})).fails(t, adminkeys.ErrForbidden)
			}
			try(r.Keys.Rotate(r.ctx, weak, strong.ID, adminkeys.Rotation{})).fails(t, adminkeys.ErrForbidden)
		}
		same(t, "the strong key", r.reread(strong.ID), strong.Key)
	})
}

// Each route is tried by a caller who lacks only b:read, and then by one who has it.
func TestNobodyGivesWhatTheyDoNotHold(t *testing.T) {
	given := []string{"b:read"}
	type scene struct {
		*rig
		giver adminkeys.Caller
		// rich holds b:read, denied is denied it, and poor has the role "empty".
		rich, denied, poor adminkeys.IssuedKey
	}
	for route, give := range map[string]func(scene) error{
		"key": func(s scene) error {
			return try(s.Keys.Create(s.ctx, s.giver, filledKey(adminkeys.NewKey{PrincipalID: s.rich.PrincipalID}))).err
		},
		"key for an owner": func(s scene) error {
			return try(s.Keys.CreateForOwner(s.ctx, s.giver, adminkeys.NewOwnedKey{Owner: s.rich.PrincipalName, Name: "key"})).err
		},
		"key's scopes": func(s scene) error {
			idle := s.issue(s.rich.PrincipalID, adminkeys.NewKey{Scopes: []string{}})
			return try(s.Keys.Update(s.ctx, s.giver, idle.ID, adminkeys.KeyUpdate{Scopes: &given})).err
		},
		"key's expiry": func(s scene) error {
			return try(s.Keys.Update(s.ctx, s.giver, s.rich.ID, adminkeys.KeyUpdate{ExpiresDays: new(9)})).err
		},
		"rotation": func(s scene) error { return try(s.Keys.Rotate(s.ctx, s.giver, s.rich.ID, adminkeys.Rotation{})).err },
		"new role": func(s scene) error {
			return try(s.Roles.Create(s.ctx, s.giver, adminkeys.NewRole{Name: "new", Permissions: given})).err
		},
		"changed role": func(s scene) error {
			return try(s.Roles.Update(s.ctx, s.giver, "", "empty", adminkeys.RoleUpdate{Permissions: &given})).err
		},
		"new user's role": func(s scene) error {
			return try(s.Users.Create(s.ctx, s.giver, adminkeys.NewUser{Name: "x", Roles: []string{"reader"}})).err
		},
		"new user's grant": func(s scene) error {
			return try(s.Users.Create(s.ctx, s.giver, adminkeys.NewUser{Name: "x", Grants: given})).err
		},
		"user's role": func(s scene) error {
			return try(s.Users.Update(s.ctx, s.giver, s.poor.PrincipalID, adminkeys.UserUpdate{Roles: &[]string{"reader"}})).err
		},
		"user's grant": func(s scene) error {
			return try(s.Users.Update(s.ctx, s.giver, s.poor.PrincipalID, adminkeys.UserUpdate{Grants: &given})).err
		},
		"new admin": func(s scene) error {
			return try(s.Admins.Create(s.ctx, s.giver, adminkeys.NewAdmin{Email: "ops@example.com", Role: "reading_admin"})).err
		},
		"grant": func(s scene) error {
			return try(s.Principals.Grant(s.ctx, s.giver, s.poor.PrincipalID, adminkeys.Grants{Permissions: given})).err
		},
		"grant to oneself": func(s scene) error {
			return try(s.Principals.SetGrants(s.ctx, s.giver, s.giver.PrincipalID(), adminkeys.Grants{Permissions: given})).err
		},
		"lifted deny": func(s scene) error { return try(s.Principals.SetDenies(s.ctx, s.giver, s.denied.PrincipalID, nil)).err },
		"new agent": func(s scene) error {
			return try(s.Agents.Create(s.ctx, s.giver, adminkeys.NewAgent{Name: "x", Scopes: given})).err
		},
		"agent's role": func(s scene) error {
			return try(s.Agents.Update(s.ctx, s.giver, s.Agent(adminkeys.RoleScanner).ID, adminkeys.AgentUpdate{AddRoles: []string{"reader"}})).err
		},
		"agent's scopes": func(s scene) error {
			return try(s.Agents.Update(s.ctx, s.giver, s.Agent(adminkeys.RoleScanner).ID, adminkeys.AgentUpdate{Scopes: &given})).err
		},
		"token": func(s scene) error {
			return try(s.Tokens.Create(s.ctx, s.giver, adminkeys.NewToken{DefaultScopes: given})).err
		},
		"invite": func(s scene) error {
			return try(s.Invites.Create(s.ctx, s.giver, adminkeys.NewInvite{Role: "reader"})).err
		},
		"import for a new owner": func(s scene) error {
			return try(s.Keys.Import(s.ctx, s.giver, adminkeys.Import{Keys: []adminkeys.ImportedKey{{Owner: "x", Scopes: given, APIKey: foreignKey}}})).err
		},
		"import for an owner": func(s scene) error {
			row := adminkeys.ImportedKey{Owner: s.rich.PrincipalID, Scopes: []string{"*"}, APIKey: foreignKey}
			return try(s.Keys.Import(s.ctx, s.giver, adminkeys.Import{Keys: []adminkeys.ImportedKey{row}})).err
		},
	} {
		t.Run(route, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{Roles: []rbac.Role{
				{Name: "reader", Permissions: given}, {Name: "reading_admin", Permissions: given, IsAdmin: true},
			}})
			try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "empty"})).ok(t)
			giver := r.RoleKey(adminkeys.RoleSuperAdmin)
			s := scene{rig: r, rich: r.Key(given...), denied: r.Key(given...), poor: r.RoleKey("empty")}
			r.RoleKey(adminkeys.RoleSuperAdmin) // so that the giver is not the last
			for _, id := range []string{giver.PrincipalID, s.denied.PrincipalID} {
				try(r.Principals.Deny(r.ctx, r.Host, id, given)).ok(t)
			}
			s.giver = r.Caller(giver.APIKey)
			same(t, "required_privilege", failsWith(t, give(s), adminkeys.ErrForbidden).RequiredPermission, "b:read")
			try(r.Principals.SetDenies(r.ctx, r.Host, giver.PrincipalID, nil)).ok(t)
			succeeds(t, give(s))
		})
	}
}

// adminChanges is each way of changing an admin, whose role must be "boss", or their key.
var adminChanges = map[string]func(*rig, adminkeys.Caller, adminkeys.IssuedKey) error{
	"rename": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Admins.Update(r.ctx, c, k.PrincipalID, adminkeys.AdminUpdate{Name: new("x")})).err
	},
	"unlock": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Users.Unlock(r.ctx, c, k.PrincipalID)).err
	},
	"quota": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Principals.SetQuota(r.ctx, c, k.PrincipalID, adminkeys.Quota{MaxKeys: 1})).err
	},
	"grant": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Principals.Grant(r.ctx, c, k.PrincipalID, adminkeys.Grants{Permissions: []string{"a:read"}})).err
	},
	"role's permissions": func(r *rig, c adminkeys.Caller, _ adminkeys.IssuedKey) error {
		return try(r.Roles.Update(r.ctx, c, "", "boss", adminkeys.RoleUpdate{Permissions: &[]string{}})).err
	},
	"create key": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Keys.Create(r.ctx, c, filledKey(adminkeys.NewKey{PrincipalID: k.PrincipalID, Scopes: []string{}}))).err
	},
	"import key": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Keys.Import(r.ctx, c, adminkeys.Import{Keys: []adminkeys.ImportedKey{{Owner: k.PrincipalID, Scopes: []string{}, APIKey: foreignKey}}})).err
	},
	"rename key": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Keys.Update(r.ctx, c, k.ID, adminkeys.KeyUpdate{Name: new("x")})).err
	},
	"unlock key": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Keys.Unlock(r.ctx, c, k.ID)).err
	},
	"rotate key": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Keys.Rotate(r.ctx, c, k.ID, adminkeys.Rotation{})).err
	},
	"rotate all keys": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Admins.RotateKey(r.ctx, c, k.PrincipalID, adminkeys.Rotation{})).err
	},
}

// adminRemovals is each way of taking a super admin's standing from them.
var adminRemovals = map[string]func(*rig, adminkeys.Caller, adminkeys.IssuedKey) error{
	"delete admin": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return r.Admins.Delete(r.ctx, c, k.PrincipalID)
	},
	"delete user": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return r.Users.Delete(r.ctx, c, k.PrincipalID)
	},
	"deactivate admin": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Admins.Update(r.ctx, c, k.PrincipalID, adminkeys.AdminUpdate{IsActive: new(false)})).err
	},
	"deactivate user": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Users.Update(r.ctx, c, k.PrincipalID, adminkeys.UserUpdate{IsActive: new(false)})).err
	},
	"lesser role": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Admins.Update(r.ctx, c, k.PrincipalID, adminkeys.AdminUpdate{Role: new(adminkeys.RoleViewer)})).err
	},
	"no role": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Users.Update(r.ctx, c, k.PrincipalID, adminkeys.UserUpdate{Roles: &[]string{}})).err
	},
	"deny": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Principals.Deny(r.ctx, c, k.PrincipalID, []string{"admin:*"})).err
	},
	"ordinary key": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Keys.Update(r.ctx, c, k.ID, adminkeys.KeyUpdate{IsAdmin: new(false)})).err
	},
}

// keyRemovals is each way of taking away a super admin key alone.
var keyRemovals = map[string]func(*rig, adminkeys.Caller, adminkeys.IssuedKey) error{
	"revoke": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Keys.Revoke(r.ctx, c, k.ID, "")).err
	},
	"narrow": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Keys.Update(r.ctx, c, k.ID, adminkeys.KeyUpdate{Scopes: &[]string{"a:read"}})).err
	},
	"expire": func(r *rig, c adminkeys.Caller, k adminkeys.IssuedKey) error {
		return try(r.Keys.Update(r.ctx, c, k.ID, adminkeys.KeyUpdate{ExpiresAt: new(r.clock.Now().Add(time.Second))})).err
	},
}

func TestNobodyChangesAnAdminWhoHoldsMore(t *testing.T) {
	routes := maps.Clone(adminChanges)
	maps.Copy(routes, adminRemovals)
	maps.Copy(routes, keyRemovals)
	for route, change := range routes {
		t.Run(route, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{})
			try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "boss", Permissions: []string{"b:read"}, IsAdmin: true})).ok(t)
			boss, root := r.RoleKey("boss"), r.RoleKey(adminkeys.RoleSuperAdmin)
			for _, lacking := range [][]string{{"b:read"}, {"admin:update", "admin:delete"}} {
				lesser := r.RoleKey(adminkeys.RoleSuperAdmin)
				try(r.Principals.Deny(r.ctx, r.Host, lesser.PrincipalID, lacking)).ok(t)
				failsWith(t, change(r, r.Caller(lesser.APIKey), boss), adminkeys.ErrForbidden)
			}
			// No permission makes up for not being a platform admin.
			failsWith(t, change(r, r.Caller(r.Key("*").APIKey), boss), adminkeys.ErrForbidden)
			succeeds(t, change(r, r.Caller(root.APIKey), boss))
		})
	}
}

func TestChoosingATierNeedsQuotaSet(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	ops, key := r.Caller(r.RoleKey(adminkeys.RoleOpsAdmin).APIKey), r.Key()
	in := filledKey(adminkeys.NewKey{PrincipalID: key.PrincipalID, Tier: "elevated"})
	same(t, "to create", try(r.Keys.Create(r.ctx, ops, in)).fails(t, adminkeys.ErrForbidden).RequiredPermission, "quota:set")
	same(t, "to update", try(r.Keys.Update(r.ctx, ops, key.ID, adminkeys.KeyUpdate{Tier: &in.Tier})).fails(t, adminkeys.ErrForbidden).RequiredPermission, "quota:set")
	try(r.Keys.Update(r.ctx, r.Host, key.ID, adminkeys.KeyUpdate{Tier: new("gold")})).invalid(t, "tier")
}

func TestSelfMadeKeyIsNoLooser(t *testing.T) {
	for name, c := range map[string]struct{ calling, asked adminkeys.NewKey }{
		"expiry":      {calling: adminkeys.NewKey{ExpiresDays: new(5)}, asked: adminkeys.NewKey{ExpiresDays: new(6)}},
		"addresses":   {calling: adminkeys.NewKey{AllowedCIDRs: []string{"192.0.2.0/24"}}, asked: adminkeys.NewKey{AllowedCIDRs: []string{"192.0.2.0/23"}}},
		"tier":        {calling: adminkeys.NewKey{Tier: "slow"}, asked: adminkeys.NewKey{Tier: "standard"}},
		"credits":     {calling: adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 5}}, asked: adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 6}}},
		"cost":        {calling: adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 5, Cost: 2}}, asked: adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 4, Cost: 1}}},
		"refill":      {calling: adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 5}}, asked: adminkeys.NewKey{Credits: &adminkeys.Credits{Refill: &adminkeys.Refill{Interval: "daily", Amount: 1}}}},
		"environment": {calling: adminkeys.NewKey{Environment: adminkeys.EnvTest}, asked: adminkeys.NewKey{Environment: adminkeys.EnvLive}},
	} {
		t.Run(name, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{Tiers: map[string]ratelimit.Tier{"slow": {{Limit: 10, Period: time.Minute}}}})
			calling := r.keyWith(c.calling)
			self := try(r.Verify(r.ctx, calling.APIKey, fromAddr("192.0.2.1"), adminkeys.Policy{Charge: adminkeys.ChargeRate})).ok(t)
			try(r.Keys.Create(r.ctx, self, filledKey(c.asked))).fails(t, adminkeys.ErrForbidden)
			try(r.Keys.Rotate(r.ctx, self, r.issue(calling.PrincipalID, adminkeys.NewKey{}).ID, adminkeys.Rotation{})).fails(t, adminkeys.ErrForbidden)

			made := try(r.Keys.Create(r.ctx, self, filledKey(adminkeys.NewKey{}))).ok(t).Key
			made.ID, made.LineageID, made.Prefix, made.CreatedBy = calling.ID, calling.LineageID, calling.Prefix, calling.CreatedBy
			same(t, "a key that asks for nothing", made, calling.Key)
		})
	}
}

func TestMakingKeysMakesNoCredits(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.keyWith(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 10}})
		self := r.Caller(key.APIKey)
		create := func(credits *adminkeys.Credits) tried[adminkeys.IssuedKey] {
			return try(r.Keys.Create(r.ctx, self, filledKey(adminkeys.NewKey{Credits: credits})))
		}
		create(&adminkeys.Credits{Balance: -5}).fails(t, adminkeys.ErrInvalid)
		same(t, "keys of 4 credits", race(5, func(int) error { return create(&adminkeys.Credits{Balance: 4}).err }), 2)
		r.use(create(nil).ok(t).APIKey).ok(t)
		same(t, "the balance", r.reread(key.ID).Credits.Balance, 1)
	})
}

func TestSelfQuotaOnlyLowers(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.RoleKey(adminkeys.RoleUser)
	quota := func(edit func(*adminkeys.Quota)) adminkeys.Quota {
		q := adminkeys.Quota{RateLimits: []adminkeys.RateLimit{{Limit: 10, WindowSeconds: 60}}, MaxKeys: 5, Limits: map[string]int64{"bytes": 100}}
		edit(&q)
		return q
	}
	try(r.Principals.SetQuota(r.ctx, r.Host, key.PrincipalID, quota(func(*adminkeys.Quota) {}))).ok(t)
	set := func(edit func(*adminkeys.Quota)) tried[adminkeys.Quota] {
		return try(r.Principals.SetQuota(r.ctx, r.Caller(key.APIKey), key.PrincipalID, quota(edit)))
	}
	for _, raise := range []func(*adminkeys.Quota){
		func(q *adminkeys.Quota) { q.MaxKeys++ },
		func(q *adminkeys.Quota) { q.MaxKeys = 0 },
		func(q *adminkeys.Quota) { q.RateLimits[0].Limit++ },
		func(q *adminkeys.Quota) { q.RateLimits[0].WindowSeconds-- },
		func(q *adminkeys.Quota) { q.RateLimits = nil },
		func(q *adminkeys.Quota) { q.Limits["bytes"]++ },
		func(q *adminkeys.Quota) { q.Limits = nil },
	} {
		set(raise).fails(t, adminkeys.ErrForbidden)
	}
	set(func(q *adminkeys.Quota) { q.MaxKeys, q.RateLimits[0].Limit, q.Limits["bytes"] = 4, 9, 99 }).ok(t)
	limit, _ := r.Caller(key.APIKey).Limit("bytes")
	same(t, "the named limit", limit, 99)
}

func TestAdminCannotRemoveThemselves(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		r.RoleKey(adminkeys.RoleSuperAdmin)
		key := r.RoleKey(adminkeys.RoleSuperAdmin)
		session := try(r.Keys.SignIn(r.ctx, r.Caller(key.APIKey), adminkeys.SignIn{})).ok(t)
		for route, remove := range adminRemovals {
			for _, secret := range []adminkeys.Secret{key.APIKey, session.APIKey} {
				if err := remove(r, r.Caller(secret), key); !errors.Is(err, adminkeys.ErrConflict) {
					t.Fatalf("%s: %v, want a conflict", route, err)
				}
			}
		}
		try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "boss", Permissions: []string{"role:*", "a:read"}, IsAdmin: true})).ok(t)
		boss := r.Caller(r.RoleKey("boss").APIKey)
		for _, in := range []adminkeys.RoleUpdate{{Permissions: &[]string{"role:*"}}, {IsAdmin: new(false)}} {
			try(r.Roles.Update(r.ctx, boss, "", "boss", in)).fails(t, adminkeys.ErrConflict)
		}
	})
}

func TestLastSuperAdminKeyStays(t *testing.T) {
	routes := maps.Clone(adminRemovals)
	maps.Copy(routes, keyRemovals)
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		last := r.RoleKey(adminkeys.RoleSuperAdmin)
		// None of these could take its place.
		r.addTenant("acme")
		r.UserKey(adminkeys.NewUser{TenantID: "acme", Roles: []string{adminkeys.RoleSuperAdmin}})
		r.UserKey(adminkeys.NewUser{Roles: []string{adminkeys.RoleSuperAdmin}, IsActive: new(false)})
		r.issue(last.PrincipalID, adminkeys.NewKey{})
		r.issue(last.PrincipalID, adminkeys.NewKey{IsAdmin: true, Scopes: []string{"a:read"}})
		r.revoke(r.RoleKey(adminkeys.RoleSuperAdmin).ID)
		try(r.Keys.SignIn(r.ctx, r.Caller(last.APIKey), adminkeys.SignIn{})).ok(t)

		for route, remove := range routes {
			if err := remove(r, r.Host, last); !errors.Is(err, adminkeys.ErrConflict) {
				t.Fatalf("%s: %v, want a conflict", route, err)
			}
		}
		try(r.Tenants.Update(r.ctx, r.Host, adminkeys.DefaultTenant, adminkeys.TenantUpdate{IsActive: new(false)})).fails(t, adminkeys.ErrConflict)
		try(r.Admins.Bootstrap(r.ctx, adminkeys.Bootstrap{Email: r.Caller(last.APIKey).Email(), Role: adminkeys.RoleViewer, Force: true})).fails(t, adminkeys.ErrConflict)
		succeeds(t, r.Keys.ReportLeaked(r.ctx, adminkeys.Caller{}, last.APIKey))
		r.use(last.APIKey, "admin:create").ok(t)

		successor := try(r.Admins.RotateKey(r.ctx, r.Caller(last.APIKey), last.PrincipalID, adminkeys.Rotation{})).ok(t)
		r.use(last.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
		r.use(successor.APIKey, "admin:create").ok(t)
	})
}

func TestTwoAdminsAtOnce(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		nodes := []*rig{r, r.node()}
		keys := []adminkeys.IssuedKey{r.RoleKey(adminkeys.RoleSuperAdmin), {}}
		for _, remove := range []func(*rig, adminkeys.Caller, adminkeys.IssuedKey) error{
			adminRemovals["lesser role"], adminRemovals["deactivate admin"], adminRemovals["delete admin"], keyRemovals["revoke"],
		} {
			keys[1] = r.RoleKey(adminkeys.RoleSuperAdmin)
			callers := []adminkeys.Caller{nodes[0].Caller(keys[0].APIKey), nodes[1].Caller(keys[1].APIKey)}
			var errs [2]error
			if n := race(2, func(i int) error {
				errs[i] = remove(nodes[i], callers[i], keys[1-i])
				return errs[i]
			}); n != 1 {
				t.Fatalf("%d succeeded, want 1: %v", n, errs)
			}
			keys[0] = keys[slices.Index(errs[:], nil)]
			r.use(keys[0].APIKey, "admin:create").ok(t)
		}
	})
}

func TestDeletingAPrincipalRevokesWhatItHad(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.UserKey(adminkeys.NewUser{Email: "ops@example.com", Roles: []string{adminkeys.RoleOpsAdmin}})
		caller := r.Caller(key.APIKey)
		derived := try(r.Keys.Derive(r.ctx, caller, adminkeys.Derivation{})).ok(t)
		token := try(r.Tokens.Create(r.ctx, caller, adminkeys.NewToken{Unlimited: true})).ok(t)
		want := func(code error) {
			t.Helper()
			for _, err := range []error{
				r.use(key.APIKey).err, r.use(derived.APIKey).err,
				try(r.Agents.Register(r.ctx, adminkeys.Caller{}, adminkeys.Registration{Token: token.Secret})).err,
			} {
				if !errors.Is(err, code) {
					t.Errorf("error = %v, want %v", err, code)
				}
			}
		}
		try(r.Admins.Update(r.ctx, r.Host, key.PrincipalID, adminkeys.AdminUpdate{IsActive: new(false)})).ok(t)
		want(adminkeys.ErrUnauthenticated)
		try(r.Admins.Update(r.ctx, r.Host, key.PrincipalID, adminkeys.AdminUpdate{IsActive: new(true)})).ok(t)
		want(nil)
		succeeds(t, r.Admins.Delete(r.ctx, r.Host, key.PrincipalID))
		want(adminkeys.ErrUnauthenticated)

		tokenStatus := try(r.Tokens.Get(r.ctx, r.Host, token.ID)).ok(t).Status
		for _, status := range []adminkeys.Status{r.reread(key.ID).Status, r.reread(derived.ID).Status, tokenStatus} {
			same(t, "status", status, adminkeys.StatusRevoked)
		}
		same(t, "the issuer's email", r.onlyEvent("token.create").ActorEmail, "ops@example.com")
	})
}

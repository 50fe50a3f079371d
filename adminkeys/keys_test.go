package adminkeys_test

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/ratelimit"
)

func TestKeyFormat(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	admin := r.RoleKey(adminkeys.RoleViewer).PrincipalID
	for start, in := range map[string]adminkeys.NewKey{
		"kw_live_": {}, "kw_test_": {Environment: adminkeys.EnvTest},
		"kw_admin_live_": {IsAdmin: true}, "kw_admin_test_": {IsAdmin: true, Environment: adminkeys.EnvTest},
	} {
		key := r.issue(admin, in)
		text := key.APIKey.Reveal()
		if !regexp.MustCompile("^" + start + "[0-9A-Za-z]{61}$").MatchString(text) {
			t.Fatalf("%s is not %s and 61 base62 characters", text, start)
		}
		same(t, "prefix", key.Prefix, text[:len(start)+12])
		caller := r.Caller(key.APIKey)
		same(t, "IsAdmin", caller.IsAdmin(), in.IsAdmin)
		same(t, "Environment", caller.Environment(), cmp.Or(in.Environment, adminkeys.EnvLive))
	}
}

func TestKeyShowsItsFieldsAndNoHash(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key()
	shown := jsonText(t, r.reread(key.ID))
	for field := range strings.FieldsSeq(`id lineage_id principal_id tenant_id name prefix environment is_admin scopes tier allowed_cidrs
		metadata status expires_at revoked_at revoked_reason last_used_at last_used_ip use_count locks created_at created_by`) {
		mentions(t, shown, `"`+field+`":`)
	}
	conceals(t, "the key and its events", shown+jsonText(t, r.logged("")), adminkeys.Secret(r.storedKey(key.ID).Hash))
	conceals(t, "the store", jsonText(t, r.storedKey(key.ID)), key.APIKey)
}

func TestKeysOutliveAChangeOfPrefix(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	old := r.Key()
	r = r.node(func(c *adminkeys.Config) { c.KeyPrefix = "acme" })
	r.use(old.APIKey).ok(t)
	successor := try(r.Keys.Rotate(r.ctx, r.Host, old.ID, adminkeys.Rotation{})).ok(t)
	mentions(t, successor.Prefix, "acme_live_")
	r.use(successor.APIKey).ok(t)
}

func TestOneEnvironmentOnly(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	live := r.Key()
	r = r.node(func(c *adminkeys.Config) { c.Environment = adminkeys.EnvTest })
	r.use(live.APIKey).unauthenticated(t, adminkeys.ReasonWrongEnvironment)
	same(t, "environment", r.Caller(r.Key().APIKey).Environment(), adminkeys.EnvTest)
	try(r.Keys.Create(r.ctx, r.Host, filledKey(adminkeys.NewKey{PrincipalID: live.PrincipalID, Environment: adminkeys.EnvLive}))).invalid(t, "environment")
}

func TestScopesAreExplicitAndOnlyNarrow(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		owner := r.Key("a:read", "a:write").PrincipalID
		for scopes, want := range map[string]string{"*": "a:read a:write", "": "", "a:read b:read": "a:read", "*:write": "a:write"} {
			key := r.issue(owner, adminkeys.NewKey{Scopes: strings.Fields(scopes)})
			same(t, "what ["+scopes+"] holds", strings.Join(r.holds(r.Caller(key.APIKey)), " "), want)
		}
		in := adminkeys.NewKey{PrincipalID: owner, Name: "key"}
		try(r.Keys.Create(r.ctx, r.Host, in)).invalid(t, "scopes")
		in.Scopes = []string{"a:raed"}
		mentions(t, try(r.Keys.Create(r.ctx, r.Host, in)).invalid(t, "scopes").Message, "a:read")
	})
}

func TestTenantLifetimes(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	in := func(days int) *time.Time { return new(r.clock.Now().UTC().Add(time.Duration(days) * oneDay)) }
	eternal := r.Key()
	try(r.Tenants.Update(r.ctx, r.Host, adminkeys.DefaultTenant, adminkeys.TenantUpdate{DefaultKeyDays: new(7), MaxKeyDays: new(30)})).ok(t)

	key := r.Key()
	same(t, "the default expiry", key.ExpiresAt, in(7))
	same(t, "the longest expiry", r.issue(key.PrincipalID, adminkeys.NewKey{ExpiresDays: new(30)}).ExpiresAt, in(30))
	same(t, "a first key's expiry", r.reread(r.Agent(adminkeys.RoleScanner).KeyID).ExpiresAt, in(7))
	same(t, "a successor's expiry", try(r.Keys.Rotate(r.ctx, r.Host, eternal.ID, adminkeys.Rotation{})).ok(t).ExpiresAt, in(30))
	try(r.Keys.Create(r.ctx, r.Host, filledKey(adminkeys.NewKey{PrincipalID: key.PrincipalID, ExpiresDays: new(31)}))).fails(t, adminkeys.ErrInvalid)
	try(r.Keys.Update(r.ctx, r.Host, key.ID, adminkeys.KeyUpdate{ExpiresAt: in(31)})).fails(t, adminkeys.ErrInvalid)
	try(r.Keys.Update(r.ctx, r.Host, key.ID, adminkeys.KeyUpdate{NoExpiry: true})).fails(t, adminkeys.ErrInvalid)
	r.importKeys(adminkeys.ImportedKey{APIKey: "a-long-lived-key", ExpiresAt: in(31)}).fails(t, adminkeys.ErrInvalid)
}

func TestRevocationIsFinal(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key()
	first := try(r.Keys.Revoke(r.ctx, r.Host, key.ID, "lost")).ok(t)
	same(t, "revoked_reason", first.RevokedReason, "lost")
	r.clock.Advance(time.Hour)
	same(t, "a second revocation", try(r.Keys.Revoke(r.ctx, r.Host, key.ID, "again")).ok(t), first)
	try(r.Keys.Update(r.ctx, r.Host, key.ID, adminkeys.KeyUpdate{ExpiresDays: new(1)})).fails(t, adminkeys.ErrConflict)
	try(r.Keys.Rotate(r.ctx, r.Host, key.ID, adminkeys.Rotation{})).fails(t, adminkeys.ErrConflict)
	try(r.Keys.Unlock(r.ctx, r.Host, key.ID))
	r.use(key.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
}

func TestKeyLists(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		idle := r.keyWith(adminkeys.NewKey{Name: "idle"})
		busy := r.issue(idle.PrincipalID, adminkeys.NewKey{Name: "busy", ExpiresDays: new(95)})
		r.issue(idle.PrincipalID, adminkeys.NewKey{Name: "expired", ExpiresDays: new(1)})
		r.revoke(r.issue(idle.PrincipalID, adminkeys.NewKey{Name: "revoked"}).ID)
		r.clock.Advance(91 * oneDay)
		r.use(busy.APIKey).ok(t)
		succeeds(t, r.Flush(r.ctx))
		for _, c := range []struct {
			query adminkeys.KeyQuery
			want  string
		}{
			{adminkeys.KeyQuery{}, "busy idle"},
			{adminkeys.KeyQuery{IncludeExpired: true}, "expired busy idle"},
			{adminkeys.KeyQuery{IncludeRevoked: true}, "revoked busy idle"},
			{adminkeys.KeyQuery{Status: adminkeys.StatusExpired}, "expired"},
			{adminkeys.KeyQuery{Status: adminkeys.StatusRevoked}, "revoked"},
			{adminkeys.KeyQuery{UnusedDays: 90}, "idle"},
			{adminkeys.KeyQuery{ExpiresWithinDays: 7}, "busy"},
			{adminkeys.KeyQuery{Search: "USY"}, "busy"},
			{adminkeys.KeyQuery{Owner: "holder"}, "busy idle"},
			{adminkeys.KeyQuery{Owner: "nobody"}, ""},
		} {
			var names []string
			for _, key := range try(r.Keys.List(r.ctx, r.Host, c.query)).ok(t).Data {
				names = append(names, key.Name)
			}
			same(t, fmt.Sprintf("the keys of %+v", c.query), strings.Join(names, " "), c.want)
		}
	})
}

func TestRotationResetsSettings(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		const addr = "192.0.2.1"
		old := r.keyWith(adminkeys.NewKey{
			Scopes: []string{"a:read"}, AllowedCIDRs: []string{"192.0.2.0/24"}, Tier: "elevated", Environment: adminkeys.EnvTest,
			Metadata: json.RawMessage(`{"plan":"pro"}`), Credits: &adminkeys.Credits{Balance: 3}, ExpiresDays: new(10),
		})
		r.clock.Advance(oneDay)
		r.useFrom(addr, old.APIKey).ok(t)
		successor := try(r.Keys.Rotate(r.ctx, r.Host, old.ID, adminkeys.Rotation{})).ok(t)

		want := old.Key
		want.ID, want.Prefix, want.Credits = successor.ID, successor.Prefix, &adminkeys.Credits{Balance: 2, Cost: 1}
		want.CreatedAt, want.ExpiresAt = old.CreatedAt.Add(oneDay), new(old.ExpiresAt.Add(oneDay))
		same(t, "the successor", r.reread(successor.ID), want)
		same(t, "requests left", r.useFrom(addr, successor.APIKey).ok(t).RateLimit().Remaining, 4998)
		r.useFrom(addr, old.APIKey).ok(t)
		r.useFrom(addr, successor.APIKey).fails(t, adminkeys.ErrOutOfCredits)
	})
}

func TestRotationGrace(t *testing.T) {
	for name, c := range map[string]struct {
		days    *int
		seconds *int64
		works   time.Duration
	}{
		"default":         {nil, nil, oneDay},
		"none":            {nil, new(int64(0)), 0},
		"longest":         {nil, new(int64(30 * 86400)), 30 * oneDay},
		"past its expiry": {new(2), new(int64(30 * 86400)), 2 * oneDay},
	} {
		t.Run(name, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{})
			old := r.keyWith(adminkeys.NewKey{ExpiresDays: c.days})
			try(r.Keys.Rotate(r.ctx, r.Host, old.ID, adminkeys.Rotation{GraceSeconds: c.seconds})).ok(t)
			try(r.Keys.Update(r.ctx, r.Host, old.ID, adminkeys.KeyUpdate{NoExpiry: true})).fails(t, adminkeys.ErrConflict)
			if c.works > 0 {
				r.clock.Advance(c.works - time.Second)
				r.use(old.APIKey).ok(t)
				r.clock.Advance(time.Second)
			}
			r.use(old.APIKey).fails(t, adminkeys.ErrUnauthenticated)
		})
	}
}

func TestRacesForKeysHaveOneWinner(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		nodes, key, agent := []*rig{r, r.node()}, r.Key(), r.Agent(adminkeys.RoleScanner)
		same(t, "successors", race(8, func(i int) error {
			return try(nodes[i%2].Keys.Rotate(r.ctx, r.Host, key.ID, adminkeys.Rotation{})).err
		}), 1)
		same(t, "second keys of an agent", race(8, func(i int) error {
			return try(nodes[i%2].Agents.CreateKey(r.ctx, r.Host, agent.ID, adminkeys.NewKey{})).err
		}), 1)
		try(r.Keys.Rotate(r.ctx, r.Host, agent.KeyID, adminkeys.Rotation{})).fails(t, adminkeys.ErrConflict)
		try(r.Keys.Rotate(r.ctx, r.Host, agent.KeyID, adminkeys.Rotation{GraceSeconds: new(int64(0))})).ok(t)
	})
}

func TestMaxKeysHoldsThroughRotation(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.RoleKey(adminkeys.RoleUser)
	try(r.Principals.SetQuota(r.ctx, r.Host, key.PrincipalID, adminkeys.Quota{MaxKeys: 1})).ok(t)
	self := r.Caller(key.APIKey)
	try(r.Keys.Create(r.ctx, self, filledKey(adminkeys.NewKey{}))).fails(t, adminkeys.ErrConflict)
	r.importKeys(adminkeys.ImportedKey{Owner: key.PrincipalID, APIKey: "one-key-too-many"}).fails(t, adminkeys.ErrConflict)

	successor := try(r.Keys.Rotate(r.ctx, self, key.ID, adminkeys.Rotation{})).ok(t)
	try(r.Keys.Revoke(r.ctx, self, successor.ID, "")).ok(t)
	created := try(r.Keys.Create(r.ctx, self, filledKey(adminkeys.NewKey{})))
	rotated := try(r.Keys.Rotate(r.ctx, self, key.ID, adminkeys.Rotation{}))
	failsWith(t, errors.Join(created.err, rotated.err), adminkeys.ErrConflict)
}

func TestDerivedKey(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		parent := r.keyWith(adminkeys.NewKey{Scopes: []string{"a:*", "self:*"}, Credits: &adminkeys.Credits{Balance: 10}})
		derive := func(from adminkeys.Secret, in adminkeys.Derivation) tried[adminkeys.IssuedKey] {
			return try(r.Keys.Derive(r.ctx, r.Caller(from), in))
		}
		derive(parent.APIKey, adminkeys.Derivation{TTLSeconds: 3601}).invalid(t, "ttl_seconds")
		derive(parent.APIKey, adminkeys.Derivation{Scopes: []string{"b:read"}}).fails(t, adminkeys.ErrForbidden)
		child := derive(parent.APIKey, adminkeys.Derivation{Scopes: []string{"a:read", "self:*"}, TTLSeconds: 3600}).ok(t)
		derive(child.APIKey, adminkeys.Derivation{Scopes: []string{"a:write"}}).fails(t, adminkeys.ErrForbidden)

		r.use(parent.APIKey).ok(t)
		r.use(child.APIKey, "a:write").fails(t, adminkeys.ErrForbidden)
		same(t, "requests left", r.use(child.APIKey, "a:read").ok(t).RateLimit().Remaining, 998)
		same(t, "credits left", r.reread(parent.ID).Credits.Balance, 8)

		asChild := r.Caller(child.APIKey)
		try(r.Keys.Create(r.ctx, asChild, filledKey(adminkeys.NewKey{Scopes: []string{"a:read"}}))).fails(t, adminkeys.ErrForbidden)
		try(r.Keys.Rotate(r.ctx, asChild, parent.ID, adminkeys.Rotation{})).fails(t, adminkeys.ErrForbidden)
		try(r.Keys.Rotate(r.ctx, asChild, child.ID, adminkeys.Rotation{})).fails(t, adminkeys.ErrConflict)
		try(r.Keys.SignIn(r.ctx, asChild, adminkeys.SignIn{})).fails(t, adminkeys.ErrForbidden)

		r.clock.Advance(30 * time.Minute)
		grandchild := derive(child.APIKey, adminkeys.Derivation{TTLSeconds: 3600}).ok(t)
		same(t, "the grandchild's expiry", grandchild.ExpiresAt, child.ExpiresAt)
		r.clock.Advance(30 * time.Minute)
		r.use(grandchild.APIKey).unauthenticated(t, adminkeys.ReasonExpired)

		r.clock.Advance(time.Hour)
		succeeds(t, r.Maintain(r.ctx))
		try(r.Keys.Get(r.ctx, r.Host, child.ID)).fails(t, adminkeys.ErrNotFound)
		r.use(parent.APIKey).ok(t)
	})
}

func TestDerivedAdminKeyCannotOutliveItself(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	root := r.RoleKey(adminkeys.RoleSuperAdmin)
	derived := r.Caller(try(r.Keys.Derive(r.ctx, r.Caller(root.APIKey), adminkeys.Derivation{})).ok(t).APIKey)
	try(r.Keys.Create(r.ctx, derived, filledKey(adminkeys.NewKey{IsAdmin: true}))).fails(t, adminkeys.ErrForbidden)
	try(r.Keys.Rotate(r.ctx, derived, root.ID, adminkeys.Rotation{})).fails(t, adminkeys.ErrForbidden)
	try(r.Admins.RotateKey(r.ctx, derived, root.PrincipalID, adminkeys.Rotation{})).fails(t, adminkeys.ErrForbidden)
	try(r.Keys.CreateForOwner(r.ctx, derived, adminkeys.NewOwnedKey{Owner: root.PrincipalName, Name: "key"})).fails(t, adminkeys.ErrForbidden)
	row := adminkeys.ImportedKey{Owner: root.PrincipalID, Scopes: []string{"*"}, APIKey: "a-key-of-my-choosing"}
	try(r.Keys.Import(r.ctx, derived, adminkeys.Import{Keys: []adminkeys.ImportedKey{row}})).fails(t, adminkeys.ErrForbidden)
}

func TestSignIn(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	parent := r.keyWith(adminkeys.NewKey{Scopes: []string{"a:read", "self:*"}})
	signIn := func() adminkeys.Secret {
		return try(r.Keys.SignIn(r.ctx, r.Caller(parent.APIKey), adminkeys.SignIn{})).ok(t).APIKey
	}
	session := signIn()
	r.use(session, "a:write").fails(t, adminkeys.ErrForbidden)
	try(r.Keys.Create(r.ctx, r.Caller(session), filledKey(adminkeys.NewKey{}))).fails(t, adminkeys.ErrForbidden)
	made := try(r.Keys.Create(r.ctx, r.Caller(session), filledKey(adminkeys.NewKey{Scopes: []string{"a:read"}}))).ok(t)
	r.clock.Advance(8*time.Hour - time.Second)
	r.use(session).ok(t)
	r.clock.Advance(time.Second)
	r.use(session).unauthenticated(t, adminkeys.ReasonExpired)
	r.use(made.APIKey).ok(t)

	left, kept := signIn(), signIn()
	succeeds(t, r.Keys.SignOut(r.ctx, r.Caller(left)))
	r.use(left).unauthenticated(t, adminkeys.ReasonRevoked)
	r.use(kept).ok(t)
	r.revoke(parent.ID)
	r.use(kept).unauthenticated(t, adminkeys.ReasonRevoked)
}

func TestCreditsAreNeverOverspent(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		nodes := []*rig{r, r.node()}
		key := r.keyWith(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 41, Cost: 2}})
		same(t, "admitted", race(40, func(i int) error { return nodes[i%2].use(key.APIKey).err }), 20)
		same(t, "the balance", r.reread(key.ID).Credits.Balance, 1)
		same(t, "RetryAfter without a refill", r.use(key.APIKey).fails(t, adminkeys.ErrOutOfCredits).RetryAfter, 0)
		r.onlyEvent(adminkeys.NoticeLowCredits)
	})
}

func TestCreditsAreSpentLast(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{Tiers: map[string]ratelimit.Tier{"standard": {{Limit: 4, Period: time.Minute}}}})
	key := r.keyWith(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 100, Cost: 2}})
	r.use(key.APIKey, "b:read").fails(t, adminkeys.ErrForbidden)
	try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Cost: 3})).ok(t)
	try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Charge: adminkeys.ChargeRate})).ok(t)
	r.use(key.APIKey).fails(t, adminkeys.ErrRateLimited)
	same(t, "the balance", r.reread(key.ID).Credits.Balance, 94)
}

func TestCreditsRefill(t *testing.T) {
	for _, interval := range []string{"daily", "monthly"} {
		t.Run(interval, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{})
			key := r.keyWith(adminkeys.NewKey{Credits: &adminkeys.Credits{Refill: &adminkeys.Refill{Interval: adminkeys.RefillInterval(interval), Amount: 2}}})
			wait := r.use(key.APIKey).fails(t, adminkeys.ErrOutOfCredits).RetryAfter
			now := r.clock.Now().UTC()
			due := now.Add(12 * time.Hour)
			for interval == "monthly" && due.Day() != 1 {
				due = due.Add(oneDay)
			}
			same(t, "the refill", now.Add(wait), due)
			r.clock.Advance(wait - time.Second)
			r.use(key.APIKey).fails(t, adminkeys.ErrOutOfCredits)
			r.clock.Advance(time.Second)
			r.use(key.APIKey).ok(t)
			r.clock.Advance(100 * oneDay)
			same(t, "admitted after many refills", race(5, func(int) error { return r.use(key.APIKey).err }), 2)
		})
	}
}

package adminkeys_test

import (
	"slices"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/txn"
)

func perDay(n int64) []adminkeys.RateLimit {
	return []adminkeys.RateLimit{{Limit: n, WindowSeconds: 86400}}
}

func (r *rig) limit(keyID string, limits []adminkeys.RateLimit) adminkeys.Key {
	r.t.Helper()
	return try(r.Keys.Update(r.ctx, r.Host, keyID, adminkeys.KeyUpdate{RateLimits: &limits})).ok(r.t)
}

func TestAKeysOwnLimitsApplyBesideItsTier(t *testing.T) {
	eachRig(t, fivePerDay, func(t *testing.T, r *rig) {
		key := r.keyWith(adminkeys.NewKey{Tier: "trial", RateLimits: perDay(2)})
		same(t, "rate_limits", r.reread(key.ID).RateLimits, perDay(2))
		same(t, "the fence", r.storedKey(key.ID).Fence, txn.FormatVersion)
		same(t, "in whoami", try(r.Principals.WhoAmI(r.ctx, r.Caller(key.APIKey))).ok(t).Limits.RateLimits, slices.Concat(perDay(5), perDay(2)))
		same(t, "served", r.served(key.APIKey), 2)
		same(t, "served to another key of its owner", r.served(r.issue(key.PrincipalID, adminkeys.NewKey{Tier: "trial"}).APIKey), 5)

		r.limit(key.ID, perDay(3))
		same(t, "served once the limit is raised by one", r.served(key.APIKey), 1)
		same(t, "rate_limits once they are taken off", r.limit(key.ID, nil).RateLimits, nil)
		same(t, "the fence once they are taken off", r.storedKey(key.ID).Fence, 0)
		same(t, "served by what the tier has left", r.served(key.APIKey), 2)
	})
}

func TestWhatAHolderMakesSharesTheKeysOwnLimits(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	for name, next := range map[string]func(adminkeys.Caller) (adminkeys.IssuedKey, error){
		"create": func(c adminkeys.Caller) (adminkeys.IssuedKey, error) {
			return r.Keys.Create(r.ctx, c, filledKey(adminkeys.NewKey{RateLimits: []adminkeys.RateLimit{}}))
		},
		"derive": func(c adminkeys.Caller) (adminkeys.IssuedKey, error) {
			return r.Keys.Derive(r.ctx, c, adminkeys.Derivation{})
		},
		"rotate": func(c adminkeys.Caller) (adminkeys.IssuedKey, error) {
			return r.Keys.Rotate(r.ctx, c, c.KeyID(), adminkeys.Rotation{})
		},
		"pair": func(c adminkeys.Caller) (adminkeys.IssuedKey, error) {
			return r.logInDevice(try(r.pairDevice(c)).ok(t))
		},
	} {
		key := r.keyWith(adminkeys.NewKey{RateLimits: perDay(5)})
		r.use(key.APIKey).ok(t)
		made := try(next(r.Caller(key.APIKey))).ok(t)
		same(t, name+": rate_limits", made.RateLimits, perDay(5))
		if n := r.served(made.APIKey); n < 3 || n > 4 { // a device's login counts as a request
			t.Errorf("%s: %d requests were served, and 4 were left", name, n)
		}
		same(t, name+": served to the first key afterwards", r.served(key.APIKey), 0)
	}
}

func TestAHolderCannotShedAKeysOwnLimits(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.keyWith(adminkeys.NewKey{RateLimits: perDay(5)})
	create := func(limits []adminkeys.RateLimit) tried[adminkeys.IssuedKey] {
		return try(r.Keys.Create(r.ctx, r.Caller(key.APIKey), filledKey(adminkeys.NewKey{RateLimits: limits})))
	}
	same(t, "the permission", create(perDay(4)).fails(t, adminkeys.ErrForbidden).RequiredPermission, "quota:set")

	free := r.issue(key.PrincipalID, adminkeys.NewKey{})
	mentions(t, try(r.Keys.Rotate(r.ctx, r.Caller(key.APIKey), free.ID, adminkeys.Rotation{})).fails(t, adminkeys.ErrForbidden).Message, "rate limits")

	try(r.Users.Update(r.ctx, r.Host, key.PrincipalID, adminkeys.UserUpdate{Grants: &[]string{"quota:set"}})).ok(t)
	create(perDay(4)).ok(t)
	create(perDay(6)).fails(t, adminkeys.ErrForbidden)
	create([]adminkeys.RateLimit{{Limit: 1, WindowSeconds: 60}}).fails(t, adminkeys.ErrForbidden)
}

func TestChangingAKeysOwnLimits(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	old := r.keyWith(adminkeys.NewKey{})
	plain := r.child(old, adminkeys.NewKey{})
	key := try(r.Keys.Rotate(r.ctx, r.Caller(old.APIKey), old.ID, adminkeys.Rotation{})).ok(t)
	r.limit(key.ID, perDay(5))
	same(t, "the fence of the key in its grace", r.storedKey(old.ID).Fence, txn.FormatVersion)
	same(t, "served to a key that was made earlier", r.served(plain.APIKey), 100)

	raised := r.child(key, adminkeys.NewKey{})
	r.limit(raised.ID, perDay(50))
	same(t, "served under the raised limit", r.served(raised.APIKey), 50)
	same(t, "served to the key in its grace", r.served(old.APIKey), 5)
	same(t, "served to its successor afterwards", r.served(key.APIKey), 0)

	for field, limits := range map[string][]adminkeys.RateLimit{
		"rate_limits": slices.Repeat(perDay(1), 9), "rate_limits.limit": perDay(0), "rate_limits.window_seconds": {{Limit: 1}},
	} {
		try(r.Keys.Update(r.ctx, r.Host, key.ID, adminkeys.KeyUpdate{RateLimits: &limits})).invalid(t, field)
	}
	editor := try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: "editor", Grants: []string{"a:*", "key:update"}})).ok(t)
	refusal := try(r.Keys.Update(r.ctx, r.Caller(r.issue(editor.ID, adminkeys.NewKey{}).APIKey), key.ID, adminkeys.KeyUpdate{RateLimits: &[]adminkeys.RateLimit{}}))
	same(t, "the permission", refusal.fails(t, adminkeys.ErrForbidden).RequiredPermission, "quota:set")
}

func TestKeysThatOutliveATenantsBoundAreCountedAndListed(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		r.addTenant("acme")
		r.keyWith(adminkeys.NewKey{}) // of another tenant
		owner := try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: "holder", TenantID: "acme"})).ok(t).ID
		endless := r.issue(owner, adminkeys.NewKey{})
		r.revoke(r.issue(owner, adminkeys.NewKey{}).ID)
		for _, days := range []int{30, 31, 36_500} {
			r.issue(owner, adminkeys.NewKey{ExpiresDays: &days})
		}
		list := func(q adminkeys.KeyQuery) adminkeys.List[adminkeys.Key] {
			q.TenantID, q.NeverExpires = "acme", true
			return try(r.Keys.List(r.ctx, r.Host, q)).ok(t)
		}
		same(t, "keys that never expire", list(adminkeys.KeyQuery{}).Data, []adminkeys.Key{r.reread(endless.ID)})
		same(t, "with the revoked", list(adminkeys.KeyQuery{IncludeRevoked: true, IncludeExpired: true}).Total, 2)
		same(t, "that also expire soon", list(adminkeys.KeyQuery{ExpiresWithinDays: 40}).Total, 0)

		for _, step := range []struct{ maxDays, over int }{{30, 3}, {40, 0}, {31, 2}, {0, 0}} {
			tenant := try(r.Tenants.Update(r.ctx, r.Host, "acme", adminkeys.TenantUpdate{MaxKeyDays: &step.maxDays})).ok(t)
			same(t, "keys_over_max", tenant.KeysOverMax, step.over)
		}
	})
}

func TestEveryKindOfLimitTogetherAllocatesNothing(t *testing.T) {
	if raceDetector {
		t.Skip("the race detector allocates")
	}
	r := memoryRig(t, planned())
	key := r.issue(r.customer("c", "fast").PrincipalID, adminkeys.NewKey{Tier: "elevated", RateLimits: perDay(1000)})
	try(r.Principals.SetQuota(r.ctx, r.Host, key.PrincipalID, adminkeys.Quota{RateLimits: perDay(2000)})).ok(t)
	r.use(key.APIKey).ok(t)
	same(t, "allocations", testing.AllocsPerRun(200, func() { r.use(key.APIKey).ok(t) }), 0)
}

package adminkeys_test

import (
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

// These hold a key's credits, limits and expiry against what its holder and an admin can do to it.

func TestRotatingAdminKeysCopiesTheWidest(t *testing.T) {
	for name, narrow := range map[string]adminkeys.NewKey{
		"bound elsewhere, for a day": {AllowedCIDRs: []string{"203.0.113.0/24"}, ExpiresDays: new(1)},
		"bound here":                 {AllowedCIDRs: []string{ownerAddr}},
		"for a day":                  {ExpiresDays: new(1)},
		"with credits":               {Credits: &adminkeys.Credits{Balance: 1}},
		"with rate limits":           {RateLimits: perDay(5)},
		"for tests":                  {Environment: adminkeys.EnvTest},
	} {
		t.Run(name, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{})
			admin := r.RoleKey(adminkeys.RoleSuperAdmin)
			narrow.IsAdmin, narrow.Name = true, "narrow"
			r.child(admin, narrow)
			rotated := try(r.Admins.RotateKey(r.ctx, r.useFrom(ownerAddr, admin.APIKey).ok(t), admin.PrincipalID, adminkeys.Rotation{})).ok(t)
			same(t, "the copied key", r.reread(rotated.KeyID).LineageID, admin.LineageID)
			r.clock.Advance(2 * oneDay)
			r.useFrom(ownerAddr, rotated.APIKey).ok(t)
		})
	}
}

func TestLastSuperAdminKeyThatWorksFromHereStays(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	admin := r.RoleKey(adminkeys.RoleSuperAdmin)
	office := r.child(admin, adminkeys.NewKey{IsAdmin: true, AllowedCIDRs: []string{"203.0.113.0/24"}})
	here := r.useFrom(ownerAddr, admin.APIKey).ok(t)
	try(r.Keys.Revoke(r.ctx, here, admin.ID, "")).fails(t, adminkeys.ErrConflict)
	try(r.Keys.Update(r.ctx, here, admin.ID, adminkeys.KeyUpdate{Scopes: &[]string{"key:list"}})).fails(t, adminkeys.ErrConflict)
	try(r.Keys.Revoke(r.ctx, r.useFrom("203.0.113.1", office.APIKey).ok(t), admin.ID, "")).ok(t)

	// The address of whoever reports a leak says nothing of where the admins are.
	leaked := r.issue(admin.PrincipalID, adminkeys.NewKey{IsAdmin: true})
	succeeds(t, r.Keys.ReportLeaked(r.ctx, adminkeys.Caller{}.From(fromAddr(attackerAddr)), leaked.APIKey))
	r.use(leaked.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
}

func TestEditingAChildLeavesItsMakersBalance(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		maker := r.keyWith(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 100_000}})
		child, sibling := r.child(maker, adminkeys.NewKey{}), r.child(maker, adminkeys.NewKey{})
		successor := try(r.Keys.Rotate(r.ctx, r.Host, child.ID, adminkeys.Rotation{})).ok(t)
		maker = try(r.Keys.Rotate(r.ctx, r.Host, maker.ID, adminkeys.Rotation{GraceSeconds: new(int64(0))})).ok(t)
		balances := func() (all []int64) {
			for _, key := range []adminkeys.IssuedKey{maker, sibling, child, successor} {
				all = append(all, r.reread(key.ID).Credits.Balance)
			}
			return all
		}

		try(r.Keys.Update(r.ctx, r.Host, successor.ID, adminkeys.KeyUpdate{Credits: &adminkeys.Credits{Balance: 10}})).ok(t)
		same(t, "the balances", balances(), []int64{100_000, 100_000, 10, 10})
		same(t, "requests served", r.served(child.APIKey), 10)

		refusal := try(r.Keys.Update(r.ctx, r.Host, sibling.ID, adminkeys.KeyUpdate{Credits: dailyCredits(5), KeepBalance: true})).fails(t, adminkeys.ErrConflict)
		mentions(t, refusal.Message, maker.ID)

		try(r.Keys.Update(r.ctx, r.Host, maker.ID, adminkeys.KeyUpdate{Credits: &adminkeys.Credits{Balance: 7}})).ok(t)
		same(t, "the balances after the maker's is set", balances(), []int64{7, 7, 0, 0})
	})
}

func TestServedWorkIsNotRefunded(t *testing.T) {
	stream := adminkeys.Policy{All: []string{"a:read"}, Cost: 100}
	for name, c := range map[string]struct {
		meanwhile func(*rig, adminkeys.IssuedKey)
		again     adminkeys.Policy
		balance   int64
	}{
		"the key expires":    {func(r *rig, _ adminkeys.IssuedKey) { r.clock.Advance(oneDay) }, stream, 900},
		"the key is revoked": {func(r *rig, k adminkeys.IssuedKey) { r.revoke(k.ID) }, stream, 900},
		"the key is narrowed": {func(r *rig, k adminkeys.IssuedKey) {
			try(r.Keys.Update(r.ctx, r.Host, k.ID, adminkeys.KeyUpdate{Scopes: &[]string{}})).ok(r.t)
		}, stream, 900},
		"the cost outgrows the balance": {func(r *rig, _ adminkeys.IssuedKey) { r.clock.Advance(time.Minute) }, adminkeys.Policy{Cost: 1001}, 900},
		"a further middleware refuses":  {func(*rig, adminkeys.IssuedKey) {}, adminkeys.Policy{All: []string{"b:read"}}, 1000},
	} {
		t.Run(name, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{})
			key := r.keyWith(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 1000}, ExpiresDays: new(1), Tier: "elevated"})
			caller := try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, stream)).ok(t)
			c.meanwhile(r, key)
			if _, _, err := r.Admit(r.ctx, caller, c.again); err == nil {
				t.Fatal("the caller was admitted again")
			}
			same(t, "the balance", r.reread(key.ID).Credits.Balance, c.balance)
		})
	}
}

func TestRefillsCannotBeSavedUpInOtherKeys(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		maker := r.keyWith(adminkeys.NewKey{Credits: dailyCredits(4)})
		keys := []adminkeys.IssuedKey{maker}
		for range 3 {
			r.clock.Advance(oneDay)
			saved := r.child(maker, adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 4}})
			keys = append(keys, saved, r.child(saved, adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 2}}))
		}
		total := 0
		for _, key := range keys {
			total += r.served(key.APIKey)
		}
		same(t, "requests served in one day", total, 4)

		bought := r.keyWith(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 900, Refill: dailyCredits(4).Refill}})
		try(r.Keys.Create(r.ctx, r.Caller(bought.APIKey), filledKey(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 897}}))).fails(t, adminkeys.ErrForbidden)
	})
}

func TestNewKeysDoNotRestartATier(t *testing.T) {
	eachRig(t, fivePerDay, func(t *testing.T, r *rig) {
		key := r.keyWith(adminkeys.NewKey{Tier: "trial"})
		total := 0
		for range 3 {
			total += r.served(key.APIKey)
			next := r.child(key, adminkeys.NewKey{})
			try(r.Keys.Revoke(r.ctx, r.Caller(next.APIKey), key.ID, "")).ok(t)
			key = next
		}
		same(t, "requests served in one day", total, 5)
		device := try(r.pairDevice(r.Caller(key.APIKey))).ok(t)
		try(r.logInDevice(device)).fails(t, adminkeys.ErrRateLimited)
	})
}

func TestAKeyWithAnotherTierCountsApart(t *testing.T) {
	r := memoryRig(t, fivePerDay)
	for _, raised := range []int{0, 1} {
		maker := r.keyWith(adminkeys.NewKey{Tier: "trial"})
		keys := []adminkeys.IssuedKey{maker, r.child(maker, adminkeys.NewKey{})}
		try(r.Keys.Update(r.ctx, r.Host, keys[raised].ID, adminkeys.KeyUpdate{Tier: new("pro")})).ok(t)
		same(t, "served on the new tier", r.served(keys[raised].APIKey), 50)
		same(t, "served on the old tier", r.served(keys[1-raised].APIKey), 5)
	}
}

func TestAnAdminsChangeKeepsTheMakersBound(t *testing.T) {
	for name, c := range map[string]struct {
		change   adminkeys.KeyUpdate
		rotate   bool
		lastsFor int // days, or more than 15
	}{
		"shortened":         {change: adminkeys.KeyUpdate{ExpiresDays: new(2)}, lastsFor: 10},
		"extended":          {change: adminkeys.KeyUpdate{ExpiresDays: new(12)}, lastsFor: 12},
		"rotated":           {rotate: true, lastsFor: 10},
		"made to never end": {change: adminkeys.KeyUpdate{NoExpiry: true}, lastsFor: 16},
	} {
		t.Run(name, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{})
			key := r.child(r.keyWith(adminkeys.NewKey{ExpiresDays: new(10)}), adminkeys.NewKey{ExpiresDays: new(3)})
			try(r.Keys.Update(r.ctx, r.Host, key.ID, c.change)).ok(t)
			if c.rotate {
				key = try(r.Keys.Rotate(r.ctx, r.Host, key.ID, adminkeys.Rotation{})).ok(t)
			}
			lasted := 0
			for ; lasted <= 15 && r.use(key.APIKey).err == nil; lasted++ {
				key = try(r.Keys.Rotate(r.ctx, r.Caller(key.APIKey), key.ID, adminkeys.Rotation{})).ok(t)
				r.clock.Advance(oneDay)
			}
			same(t, "days for which it worked", lasted, c.lastsFor)
		})
	}
}

func TestDevicesKeepToTheirTenantsBound(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	olderThanTheBound := r.RoleKey(adminkeys.RoleUser)
	try(r.Tenants.Update(r.ctx, r.Host, adminkeys.DefaultTenant, adminkeys.TenantUpdate{MaxKeyDays: new(30), DefaultKeyDays: new(7)})).ok(t)
	keyless := try(r.CallerFor(r.ctx, adminkeys.HostLogin{PrincipalID: olderThanTheBound.PrincipalID})).ok(t)
	for days, c := range map[time.Duration]adminkeys.Caller{7: keyless, 30: r.Caller(olderThanTheBound.APIKey)} {
		same(t, "expires_at", try(r.pairDevice(c)).ok(t).ExpiresAt, new(r.clock.Now().Add(days*oneDay).UTC()))
	}
}

package adminkeys_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/ratelimit"
)

func withTier(windows ...ratelimit.Window) adminkeys.Config {
	return adminkeys.Config{Tiers: map[string]ratelimit.Tier{"standard": windows}}
}

// admitted makes n requests in turn, and draws which passed: "yyn" is all but the last.
func (r *rig) admitted(key adminkeys.Secret, n int) (passed string) {
	r.t.Helper()
	for range n {
		if result := r.use(key); result.err == nil {
			passed += "y"
		} else {
			result.fails(r.t, adminkeys.ErrRateLimited)
			passed += "n"
		}
	}
	return passed
}

func TestAWindowThatNeverEnds(t *testing.T) {
	r := memoryRig(t, withTier(ratelimit.Window{Limit: 10, Period: time.Minute}))
	key := r.Key()
	for range 360 {
		r.use(key.APIKey).ok(t)
		r.clock.Advance(10 * time.Second)
	}
}

func TestRefusalsAreCharged(t *testing.T) {
	r := memoryRig(t, withTier(ratelimit.Window{Limit: 2, Period: time.Minute}, ratelimit.Window{Limit: 5, Period: time.Hour}))
	key := r.Key()
	r.use(key.APIKey, "a:read").fails(t, adminkeys.ErrForbidden)
	same(t, "at first", r.admitted(key.APIKey, 10), "yynnnnnnnn")
	r.clock.Advance(2 * time.Minute)
	same(t, "two minutes later", r.admitted(key.APIKey, 2), "yy")
}

func TestDefaultTiers(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	for _, c := range []struct {
		key    adminkeys.IssuedKey
		tier   string
		minute int64
	}{
		{r.Key(), "standard", 1000},
		{r.RoleKey(adminkeys.RoleViewer), "elevated", 5000},
		{r.Key("api:rate_limit:bypass"), "elevated", 5000},
		{r.issue(r.RoleKey(adminkeys.RoleViewer).PrincipalID, adminkeys.NewKey{}), "standard", 1000},
	} {
		caller := try(r.Verify(r.ctx, c.key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Cost: c.minute})).ok(t)
		r.use(c.key.APIKey).fails(t, adminkeys.ErrRateLimited)
		limits := try(r.Principals.WhoAmI(r.ctx, caller)).ok(t).Limits
		same(t, "tier", limits.Tier, c.tier)
		same(t, "windows", limits.RateLimits, []adminkeys.RateLimit{
			{Limit: c.minute, WindowSeconds: 60}, {Limit: 10 * c.minute, WindowSeconds: 3600}, {Limit: 100 * c.minute, WindowSeconds: 86400},
		})
	}
}

func TestQuotaIsSharedByAllKeys(t *testing.T) {
	eachRig(t, withTier(ratelimit.Window{Limit: 2, Period: time.Hour}), func(t *testing.T, r *rig) {
		first := r.Key()
		second := r.issue(first.PrincipalID, adminkeys.NewKey{})
		quota := adminkeys.Quota{RateLimits: []adminkeys.RateLimit{{Limit: 3, WindowSeconds: 60}}, Limits: map[string]int64{"bytes": 100}}
		try(r.Principals.SetQuota(r.ctx, r.Host, first.PrincipalID, quota)).ok(t)
		same(t, "the first key", r.admitted(first.APIKey, 3), "yyn")
		same(t, "the second key", r.admitted(second.APIKey, 2), "yn")
		same(t, "another principal's key", r.admitted(r.Key().APIKey, 2), "yy")
		r.clock.Advance(2 * time.Minute)
		same(t, "the second key later", r.admitted(second.APIKey, 2), "yn")

		succeeds(t, r.Principals.SetUsed(r.ctx, r.Host, first.PrincipalID, "bytes", 40))
		usage := try(r.Principals.Usage(r.ctx, r.Host, first.PrincipalID, adminkeys.Period{})).ok(t)
		same(t, "requests", usage.RequestCounts, adminkeys.RequestCounts{Requests: 7, Success: 4, RateLimited: 3})
		same(t, "used", usage.Used, map[string]int64{"bytes": 40})
		same(t, "quota", usage.Quota, quota)
	})
}

type brokenLimiter struct{}

func (brokenLimiter) Take(context.Context, ratelimit.Request) (ratelimit.Decision, error) {
	return ratelimit.Decision{}, errors.New("the limiter is down")
}

func TestLimiterThatFailsAdmitsNobody(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{Limiter: brokenLimiter{}})
	key := r.Key()
	r.useFrom(ownerAddr, key.APIKey).fails(t, adminkeys.ErrUnavailable)
	r.useFrom(ownerAddr, wrongSecret(key)).fails(t, adminkeys.ErrUnauthenticated)
}

func TestDeviceLoginsAreLimited(t *testing.T) {
	r := memoryRig(t, withTier(ratelimit.Window{Limit: 2, Period: time.Minute}))
	device := newSigningDevice()
	pairing := try(r.Devices.CreatePairing(r.ctx, r.Caller(r.RoleKey(adminkeys.RoleUser).APIKey), adminkeys.NewPairing{})).ok(t)
	try(r.Devices.Pair(r.ctx, adminkeys.Caller{}, adminkeys.PairingRedemption{Token: pairing.Secret, PublicKey: device.publicKey()})).ok(t)
	login := func() tried[adminkeys.IssuedKey] {
		challenge := try(r.Devices.Challenge(r.ctx, adminkeys.Caller{})).ok(t)
		return try(r.Devices.Login(r.ctx, adminkeys.Caller{}, device.sign(challenge.Challenge)))
	}
	login().ok(t)
	login().ok(t)
	login().fails(t, adminkeys.ErrRateLimited)
}

package adminkeys_test

import (
	"errors"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/ratelimit"
)

func TestCallerForSaysThatAnIDIsUnknown(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		unknown := try(r.CallerFor(r.ctx, adminkeys.HostLogin{PrincipalID: "42"}))
		unknown.unauthenticated(t, adminkeys.ReasonUnknown)
		mentions(t, unknown.err.Error(), "no principal has this id")
		same(t, "matches ErrNotFound", errors.Is(unknown.err, adminkeys.ErrNotFound), true)

		idle := try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: "idle", IsActive: new(false)})).ok(t)
		try(r.CallerFor(r.ctx, adminkeys.HostLogin{PrincipalID: idle.ID})).unauthenticated(t, adminkeys.ReasonInactive)
	})
}

func TestAQuotaThatATierCutsShortDrawsAWarning(t *testing.T) {
	tiers := map[string]ratelimit.Tier{"standard": {{Limit: 10, Period: time.Minute}}, "large": {{Limit: 1000, Period: time.Minute}}}
	eachRig(t, adminkeys.Config{Tiers: tiers}, func(t *testing.T, r *rig) {
		id := try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: "customer"})).ok(t).ID
		warnings := func(limit, seconds int64) []string {
			quota := adminkeys.Quota{RateLimits: []adminkeys.RateLimit{{Limit: limit, WindowSeconds: seconds}}}
			return try(r.Principals.SetQuota(r.ctx, r.Host, id, quota)).ok(t).Warnings
		}
		same(t, "within the tier", warnings(600, 3600), nil)
		same(t, "for the keys to come", warnings(601, 3600), []string{
			"the limit of 601 in 3600 seconds is out of reach of a key in the tier standard, which allows 10 in 60 seconds",
		})
		r.issue(id, adminkeys.NewKey{Tier: "large"})
		same(t, "with a large key", warnings(601, 3600), nil)
		r.issue(id, adminkeys.NewKey{})
		r.issue(id, adminkeys.NewKey{})
		same(t, "with small keys too", len(warnings(11, 1)), 1)
	})
}

package adminkeys_test

import (
	"log/slog"
	"slices"
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

func TestABatchOfChecks(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		r.addTenant("acme")
		checker := r.Caller(r.Key("key:verify").APIKey)
		checkAll := func(checks ...adminkeys.KeyCheck) tried[adminkeys.KeyCheckBatchResult] {
			return try(r.Keys.CheckBatch(r.ctx, checker, adminkeys.KeyCheckBatch{Checks: checks}))
		}
		plain, metered := r.Key("a:read"), r.keyWith(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 100}})
		estimate := adminkeys.KeyCheck{APIKey: metered.APIKey, Credits: new(int64(30))}

		checkAll().invalid(t, "checks")
		checkAll(slices.Repeat([]adminkeys.KeyCheck{estimate}, 101)...).invalid(t, "checks")
		checkAll(estimate, adminkeys.KeyCheck{APIKey: plain.APIKey, IP: "nowhere"}).invalid(t, "checks[1].ip")
		try(r.Keys.CheckBatch(r.ctx, r.Caller(plain.APIKey), adminkeys.KeyCheckBatch{Checks: []adminkeys.KeyCheck{estimate}})).fails(t, adminkeys.ErrForbidden)
		same(t, "balance after the refused batches", r.reread(metered.ID).Credits.Balance, 100)

		var codes []string
		for _, verdict := range checkAll(
			adminkeys.KeyCheck{APIKey: plain.APIKey, Permission: "a:read"}, adminkeys.KeyCheck{APIKey: plain.APIKey, Permission: "b:read"},
			adminkeys.KeyCheck{APIKey: wrongSecret(plain)}, adminkeys.KeyCheck{APIKey: r.UserKey(adminkeys.NewUser{TenantID: "acme"}).APIKey},
		).ok(t).Verdicts {
			codes = append(codes, verdict.Code)
		}
		same(t, "codes", codes, []string{"valid", "forbidden", "unauthenticated", "unauthenticated"})

		for _, verdict := range checkAll(slices.Repeat([]adminkeys.KeyCheck{estimate}, 5)...).ok(t).Verdicts {
			if verdict.Valid {
				r.settle(verdict.ChargeID, 20).ok(t)
			}
		}
		same(t, "balance after three of five were admitted and settled", r.reread(metered.ID).Credits.Balance, 40)

		r.spy.readOnly.Store(true)
		verdicts := checkAll(estimate, adminkeys.KeyCheck{APIKey: plain.APIKey}).ok(t).Verdicts
		r.spy.readOnly.Store(false)
		same(t, "a check that cannot be paid for", verdicts[0], adminkeys.Verdict{Code: "unavailable"})
		same(t, "its neighbour", verdicts[1].KeyID, plain.ID)
	})
}

func TestAPanicInABatchOfChecksReachesTheCaller(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{Logger: slog.New(slog.DiscardHandler)})
	key := r.Key().APIKey
	batch := adminkeys.KeyCheckBatch{Checks: slices.Repeat([]adminkeys.KeyCheck{{APIKey: key}}, 3)}
	stop := r.Observe(func(adminkeys.Observation) { panic("the host's fault") })
	defer func() {
		same[any](t, "the panic", recover(), "the host's fault")
		stop()
		r.use(key).ok(t)
	}()
	try(r.Keys.CheckBatch(r.ctx, r.Host, batch)).ok(t)
}

package adminkeys_test

import (
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func TestLockOutlastsNoTermAfterTheClockGoesBack(t *testing.T) {
	for _, accounts := range []bool{false, true} {
		for _, cached := range []bool{false, true} {
			r := memoryRig(t, adminkeys.Config{LockAccounts: accounts})
			key := r.Key()
			if cached {
				r.useFrom(ownerAddr, key.APIKey).ok(t)
			}
			r.guess(ownerAddr, key, 10)
			r.clock.Advance(-6 * time.Hour)
			r.useFrom(ownerAddr, key.APIKey).unauthenticated(t, adminkeys.ReasonLocked)
			r.clock.Advance(30*time.Minute - time.Second)
			r.useFrom(ownerAddr, key.APIKey).unauthenticated(t, adminkeys.ReasonLocked)
			r.clock.Advance(time.Second)
			r.useFrom(ownerAddr, key.APIKey).ok(t)
		}
	}
}

func TestPepperThatDiffersByANewlineIsNamed(t *testing.T) {
	const pepper = "a pepper from a secrets file"
	endings := []adminkeys.Secret{"", "\n", "\r\n"}
	for _, made := range endings {
		st := memstore.New()
		r := newRig(t, func() store.Store { return st }, adminkeys.Config{Pepper: pepper + made})
		key := r.Key()
		for _, given := range endings {
			if given == made {
				r.node().use(key.APIKey).ok(t)
			} else if _, err := adminkeys.New(t.Context(), st, adminkeys.Config{Pepper: pepper + given}); err == nil {
				t.Fatalf("a store made with %q opened with %q", made.Reveal(), given.Reveal())
			} else {
				mentions(t, err.Error(), "newline")
				conceals(t, "the error", err.Error(), pepper)
			}
		}
	}
}

func TestLimitNamedTokensIsRecorded(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key()
	try(r.Principals.SetQuota(r.ctx, r.Host, key.PrincipalID, adminkeys.Quota{Limits: map[string]int64{"tokens": 4321}})).ok(t)
	mentions(t, string(r.Events(adminkeys.EventFilter{Action: "quota.set"})[0].Details), `"tokens":4321`)
}

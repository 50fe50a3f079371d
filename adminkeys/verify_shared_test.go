package adminkeys_test

import (
	"context"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
)

// whileLookingUp makes a request and, while its look-up is held, calls meanwhile and makes n more.
// It returns the answers to those.
func (r *rig) whileLookingUp(ctx context.Context, key adminkeys.Secret, n int, meanwhile func()) []tried[adminkeys.Caller] {
	answers := make([]tried[adminkeys.Caller], n)
	var others sync.WaitGroup
	r.spy.afterLookup.Store(new(func() {
		meanwhile()
		for i := range answers {
			others.Go(func() { answers[i] = r.useFrom("192.0.2.1", key) })
		}
		synctest.Wait()
	}))
	_, _ = r.Verify(ctx, key, adminkeys.Origin{}, adminkeys.Policy{}) // it overlaps what happens meanwhile, so any answer is right
	others.Wait()
	return answers
}

func TestRequestsThatWaitForOneKeyShareALookUp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{})
		key, before := r.Key(), r.spy.lookups.Load()
		for _, answer := range r.whileLookingUp(r.ctx, key.APIKey, 50, func() {}) {
			same(t, "key", answer.ok(t).KeyID(), key.ID)
		}
		same(t, "look-ups", r.spy.lookups.Load()-before, 1)
	})
}

func TestASharedLookUpDoesNotOutliveARevocation(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{})
		key := r.Key()
		for _, answer := range r.whileLookingUp(r.ctx, key.APIKey, 5, func() { r.revoke(key.ID) }) {
			answer.unauthenticated(t, adminkeys.ReasonRevoked)
		}
	})
}

func TestASharedLookUpSurvivesItsClientHangingUp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{})
		ctx, hangUp := context.WithCancel(r.ctx)
		for _, answer := range r.whileLookingUp(ctx, r.Key().APIKey, 5, hangUp) {
			answer.ok(t)
		}
	})
}

func TestWrongSecretsThatWaitTogetherEachCount(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{})
		key := r.Key()
		r.whileLookingUp(r.ctx, wrongSecret(key), 12, func() {})
		r.useFrom("192.0.2.1", key.APIKey).unauthenticated(t, adminkeys.ReasonLocked)
	})
}

// stallingLookups makes each look-up wait for its timeout while stalled is set.
type stallingLookups struct {
	store.Store
	stalled atomic.Bool
}

func (s *stallingLookups) Lookup(ctx context.Context, lookups []string) ([]store.Credential, error) {
	if s.stalled.Load() {
		<-ctx.Done()
		return nil, ctx.Err()
	}
	return s.Store.Lookup(ctx, lookups)
}

func TestARequestDoesNotInheritAnEarlierTimeout(t *testing.T) {
	const timeout = 2 * time.Second
	for name, recovers := range map[string]bool{"one connection stalls": true, "the store stalls": false} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				db := &stallingLookups{Store: eachstore.Memory(t)()}
				r := newRig(t, func() store.Store { return db }, adminkeys.Config{StoreTimeout: timeout})
				key := r.Key().APIKey
				db.stalled.Store(true)
				var earlier sync.WaitGroup
				defer earlier.Wait()
				earlier.Go(func() { r.use(key) })
				time.Sleep(timeout / 2)
				db.stalled.Store(!recovers)

				began := time.Now()
				answer := r.use(key)
				if took := time.Since(began); took > timeout {
					t.Errorf("the request took %v", took)
				}
				if recovers {
					answer.ok(t)
				} else {
					answer.fails(t, adminkeys.ErrUnavailable)
				}
			})
		})
	}
}

// A tenant's check sees only that tenant's keys, and so finds the twin that it has imported.
func TestATenantsCheckCannotPutItsTwinInAKeysPlace(t *testing.T) {
	eachTwin(t, func(t *testing.T, r *rig, key adminkeys.Secret, keyID string, twin adminkeys.ImportedKey) {
		r.addTenant("acme")
		tenantAdmin := r.Caller(r.UserKey(adminkeys.NewUser{TenantID: "acme", Roles: []string{adminkeys.RoleSuperAdmin}}).APIKey)
		twin.TenantID = "acme"
		r.importKeys(twin)
		check := func() { try(r.Keys.Check(r.ctx, tenantAdmin, adminkeys.KeyCheck{APIKey: key})).ok(t) }
		check()
		same(t, "whose key it is", r.Caller(key).TenantID(), adminkeys.DefaultTenant)
		r.revoke(keyID)
		check()
		r.use(key).fails(t, adminkeys.ErrUnauthenticated)
	})
}

func TestALookUpIsNotSharedAcrossATenantsWall(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{})
		r.addTenant("acme")
		tenantAdmin := r.Caller(r.UserKey(adminkeys.NewUser{TenantID: "acme", Roles: []string{adminkeys.RoleSuperAdmin}}).APIKey)
		const key = "legacy-key-with-a-twin"
		r.importKeys(adminkeys.ImportedKey{APIKey: key}).ok(t)
		r.importKeys(adminkeys.ImportedKey{Hash: bcryptOf(t, key), Prefix: key[:14], TenantID: "acme"}).ok(t)

		var answer tried[adminkeys.Caller]
		var other sync.WaitGroup
		r.spy.afterLookup.Store(new(func() {
			other.Go(func() { answer = r.use(key) })
			synctest.Wait()
		}))
		try(r.Keys.Check(r.ctx, tenantAdmin, adminkeys.KeyCheck{APIKey: key})).ok(t)
		other.Wait()
		same(t, "whose key it is", answer.ok(t).TenantID(), adminkeys.DefaultTenant)
	})
}

package adminkeys_test

import (
	"context"
	"sync"
	"testing"
	"testing/synctest"

	"github.com/keyward/keyward/adminkeys"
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

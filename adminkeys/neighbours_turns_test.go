package adminkeys_test

import (
	"context"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// slowWrites is a store in which each write takes a millisecond.
type slowWrites struct{ store.Store }

func (s slowWrites) Update(ctx context.Context, fn func(store.Tx) error) error {
	time.Sleep(time.Millisecond)
	return s.Store.Update(ctx, fn)
}

// goesAheadOf queues the calls, and fails the test if urgent then waits for more than a few of them.
func goesAheadOf(t *testing.T, queued []func() error, urgent func()) {
	t.Helper()
	var callers sync.WaitGroup
	defer callers.Wait()
	for _, call := range queued {
		callers.Go(func() {
			if err := call(); err != nil {
				t.Error(err)
			}
		})
	}
	synctest.Wait()
	began := time.Now()
	urgent()
	if took := time.Since(began); took > 5*time.Millisecond {
		t.Errorf("it took as long as %d writes", took/time.Millisecond)
	}
}

func slowRig(t *testing.T) *rig {
	return newRig(t, func() store.Store { return slowWrites{memstore.New()} }, adminkeys.Config{})
}

func TestARevocationGoesAheadOfHoldersWhoRotate(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := slowRig(t)
		admin, victim := r.Caller(r.RoleKey(adminkeys.RoleSuperAdmin).APIKey), r.Key()
		var rotations []func() error
		for range 20 {
			holder := r.Caller(r.Key("self:*").APIKey)
			rotations = append(rotations, func() error { return try(r.Keys.Rotate(r.ctx, holder, holder.KeyID(), adminkeys.Rotation{})).err })
		}
		goesAheadOf(t, rotations, func() { try(r.Keys.Revoke(r.ctx, admin, victim.ID, "")).ok(t) })
	})
}

func TestADeactivationByExternalIDGoesFirst(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := slowRig(t)
		ensure := func(in adminkeys.UserUpdate) error { return try(r.Users.Ensure(r.ctx, r.Host, "customer", in)).err }
		succeeds(t, ensure(adminkeys.UserUpdate{Name: new("customer")}))
		var renames []func() error
		for range 20 {
			renames = append(renames, func() error { return ensure(adminkeys.UserUpdate{Name: new("renamed")}) })
		}
		goesAheadOf(t, renames, func() { succeeds(t, ensure(adminkeys.UserUpdate{IsActive: new(false)})) })
	})
}

func TestATenantsLongReadsTakeOneConnection(t *testing.T) {
	for name, read := range map[string]func(ctx context.Context, r *rig, keyID string){
		"checking an import": func(ctx context.Context, r *rig, _ string) {
			_, _ = r.Keys.Import(ctx, r.Host, adminkeys.Import{Keys: longImport(), DryRun: true})
		},
		"a trail": func(ctx context.Context, r *rig, keyID string) {
			_, _ = r.Keys.Trail(ctx, r.Host, keyID, adminkeys.KeyTrailQuery{})
		},
		"revoking a trail": func(ctx context.Context, r *rig, keyID string) {
			_, _ = r.Keys.RevokeTrail(ctx, r.Host, keyID, adminkeys.KeyTrailRevocation{})
		},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				r := memoryRig(t, adminkeys.Config{})
				key := r.Key()
				ctx, cancel := context.WithCancel(watched(r.ctx))
				var readers sync.WaitGroup
				r.spy.stalled.Store(true)
				for range 8 {
					readers.Go(func() { read(ctx, r, key.ID) })
				}
				synctest.Wait()
				same(t, "connections", r.spy.watchedCalls.Load(), 1)
				r.spy.stalled.Store(false)
				cancel()
				readers.Wait()
			})
		})
	}
}

package adminkeys_test

import (
	"errors"
	"fmt"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
)

func TestARefusedDerivationFailsNoOtherInItsTransaction(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		c := r.Caller(r.Key("key:list").APIKey)
		var callers sync.WaitGroup
		for i := range 60 {
			callers.Go(func() {
				scopes, want := []string{"key:list"}, error(nil)
				if i%3 == 0 {
					scopes, want = []string{"key:revoke"}, adminkeys.ErrForbidden
				}
				derived, err := r.Keys.Derive(r.ctx, c, adminkeys.Derivation{Scopes: scopes})
				if err == nil {
					_, err = r.Verify(r.ctx, derived.APIKey, adminkeys.Origin{}, adminkeys.Policy{All: scopes})
				}
				if !errors.Is(err, want) {
					t.Errorf("deriving %v: %v, want %v", scopes, err, want)
				}
			})
		}
		callers.Wait()
		same(t, "derivations recorded", len(r.Events(adminkeys.EventFilter{Action: "key.derive", Outcome: audit.Success})), 40)
		r.chainVerifies()
	})
}

func TestOneTenantsChangeLeavesOtherTenantsKeysCached(t *testing.T) {
	for name, change := range map[string]func(*testing.T, *rig){
		"a new role": func(t *testing.T, r *rig) {
			try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{TenantID: "acme", Name: "unused", Permissions: []string{}})).ok(t)
			succeeds(t, r.Roles.Delete(r.ctx, r.Host, "acme", "unused"))
		},
		"deleting a user with many keys": func(t *testing.T, r *rig) {
			owner := r.UserKey(adminkeys.NewUser{TenantID: "acme"})
			rows := make([]adminkeys.ImportedKey, 1100)
			for i := range rows {
				rows[i] = adminkeys.ImportedKey{TenantID: "acme", Owner: owner.PrincipalID, Scopes: []string{}, APIKey: adminkeys.Secret(fmt.Sprint("imported-key-", i))}
			}
			r.importKeys(rows...).ok(t)
			r.use(rows[0].APIKey).ok(t)
			succeeds(t, r.Users.Delete(r.ctx, r.Host, owner.PrincipalID))
			r.use(rows[0].APIKey).fails(t, adminkeys.ErrUnauthenticated)
		},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				r := memoryRig(t, adminkeys.Config{})
				r.addTenant("acme")
				r.keyWith(adminkeys.NewKey{Resources: []string{}}) // raises the store's format, which outdates everything once
				// Several, since unrelated subjects can share a slot of the cache's clock.
				bystanders := []adminkeys.IssuedKey{r.Key(), r.Key(), r.Key()}
				time.Sleep(time.Second)
				for _, key := range bystanders {
					r.use(key.APIKey).ok(t)
				}
				change(t, r)
				cached := 0
				r.Observe(func(o adminkeys.Observation) {
					if o.Cached {
						cached++
					}
				})
				for _, key := range bystanders {
					r.use(key.APIKey).ok(t)
				}
				if cached == 0 {
					t.Error("the other tenant's keys all left the cache")
				}
			})
		})
	}
}

func TestOpenStreamsDoNotShutOutAdmins(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{Audit: adminkeys.AuditConfig{QueueSize: 16}})
	key, admin := r.Key(), r.RoleKey(adminkeys.RoleSuperAdmin)
	for range 16 {
		_, trail, err := r.Begin(r.ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Action: "stream.open"})
		succeeds(t, err)
		defer trail.End(200, nil)
	}
	same(t, "open requests", r.Stats().OpenRequests, 16)
	try(r.Keys.Revoke(r.ctx, r.use(admin.APIKey).ok(t), key.ID, "")).ok(t)
}

package adminkeys_test

import (
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

func TestAPromotionGoesWhenItsKeyIsRevoked(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.RoleKey(adminkeys.RoleSuperAdmin) // so that no key below is the last
	for means, revoke := range map[string]func(maker string, key adminkeys.IssuedKey) error{
		"by id": func(_ string, key adminkeys.IssuedKey) error {
			return try(r.Keys.Revoke(r.ctx, r.Host, key.ID, "")).err
		},
		"by a leak report": func(_ string, key adminkeys.IssuedKey) error {
			return r.Keys.ReportLeaked(r.ctx, adminkeys.Caller{}, key.APIKey)
		},
		"with its trail": func(_ string, key adminkeys.IssuedKey) error {
			return try(r.Keys.RevokeTrail(r.ctx, r.Host, key.ID, adminkeys.KeyTrailRevocation{})).err
		},
		"with its maker's trail": func(maker string, _ adminkeys.IssuedKey) error {
			return try(r.Keys.RevokeTrail(r.ctx, r.Host, maker, adminkeys.KeyTrailRevocation{})).err
		},
	} {
		t.Run(means, func(t *testing.T) {
			user, maker := try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: means})).ok(t), r.RoleKey(adminkeys.RoleSuperAdmin)
			key := try(r.Keys.CreateForOwner(r.ctx, r.Caller(maker.APIKey), adminkeys.NewOwnedKey{Owner: means, Name: "k", IsAdmin: true})).ok(t)
			succeeds(t, revoke(maker.ID, key))
			same(t, "roles", try(r.Users.Get(r.ctx, r.Host, user.ID)).ok(t).Roles, []string{adminkeys.RoleUser})
		})
	}
}

package adminkeys_test

import (
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

// These try to get round a rule by steps that are each harmless alone.

func TestInviteCannotBeTurnedIntoAnAdmins(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "support", TenantID: adminkeys.DefaultTenant, Permissions: []string{"key:list"}})).ok(t)
	invite := try(r.Invites.Create(r.ctx, r.Host, adminkeys.NewInvite{Role: "support"})).ok(t)
	user := r.Caller(r.Key("role:*", "key:list").APIKey)
	try(r.Roles.Update(r.ctx, user, "", "support", adminkeys.RoleUpdate{IsAdmin: new(true)})).fails(t, adminkeys.ErrForbidden)
	try(r.Roles.Create(r.ctx, user, adminkeys.NewRole{Name: "other", IsAdmin: true})).fails(t, adminkeys.ErrForbidden)

	try(r.Roles.Update(r.ctx, r.Host, "", "support", adminkeys.RoleUpdate{IsAdmin: new(true)})).ok(t)
	try(r.Invites.Redeem(r.ctx, adminkeys.Caller{}, adminkeys.InviteRedemption{Token: invite.Secret})).fails(t, adminkeys.ErrUnauthenticated)
}

func TestInviteeCannotClaimAnOwnersName(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	invite := try(r.Invites.Create(r.ctx, r.Host, adminkeys.NewInvite{})).ok(t)
	invitee := try(r.Invites.Redeem(r.ctx, adminkeys.Caller{}, adminkeys.InviteRedemption{Token: invite.Secret, DisplayName: "ops"})).ok(t)
	key := try(r.Keys.CreateForOwner(r.ctx, r.Host, adminkeys.NewOwnedKey{Owner: "ops", Name: "key", IsAdmin: true})).ok(t)
	r.importKeys(adminkeys.ImportedKey{Owner: "ops", APIKey: foreignKey}).ok(t)
	same(t, "the imported key's owner", r.Caller(foreignKey).PrincipalID(), key.PrincipalID)
	same(t, "the invitee is an admin", try(r.CallerFor(r.ctx, adminkeys.HostLogin{PrincipalID: invitee.ID})).ok(t).IsAdmin(), false)
}

func TestKeyInItsGraceCannotUndoAnAdminsWork(t *testing.T) {
	for _, rotator := range []string{"admin", "holder"} {
		t.Run("rotated by the "+rotator, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{})
			old := r.keyWith(adminkeys.NewKey{})
			holder := r.Caller(old.APIKey)
			successor := try(r.Keys.Rotate(r.ctx, map[string]adminkeys.Caller{"admin": r.Host, "holder": holder}[rotator], old.ID, adminkeys.Rotation{})).ok(t)
			try(r.Keys.Update(r.ctx, r.Host, successor.ID, adminkeys.KeyUpdate{Scopes: &[]string{}})).ok(t)
			try(r.Keys.Revoke(r.ctx, holder, successor.ID, "")).ok(t)
			try(r.Keys.Rotate(r.ctx, holder, old.ID, adminkeys.Rotation{})).fails(t, adminkeys.ErrConflict)
		})
	}
}

func TestLostRotationCanBeRepeated(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	for _, old := range []adminkeys.IssuedKey{r.RoleKey(adminkeys.RoleUser), r.RoleKey(adminkeys.RoleSuperAdmin)} {
		holder := r.Caller(old.APIKey)
		try(r.Keys.Rotate(r.ctx, holder, old.ID, adminkeys.Rotation{})).ok(t)
		again := r.reread(old.ID).ReplacedBy
		if !old.IsAdmin {
			try(r.Keys.Revoke(r.ctx, holder, again, "")).ok(t)
			again = old.ID
		}
		r.use(try(r.Keys.Rotate(r.ctx, holder, again, adminkeys.Rotation{})).ok(t).APIKey).ok(t)
	}
}

func TestSelfMadeKeyCannotRenewPastItsMaker(t *testing.T) {
	for _, route := range []string{"directly", "through a sibling"} {
		t.Run(route, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{})
			maker := r.keyWith(adminkeys.NewKey{ExpiresDays: new(10)})
			key := try(r.Keys.Create(r.ctx, r.Caller(maker.APIKey), filledKey(adminkeys.NewKey{}))).ok(t)
			if route == "through a sibling" {
				sibling := r.issue(maker.PrincipalID, adminkeys.NewKey{ExpiresDays: new(9)})
				key = try(r.Keys.Rotate(r.ctx, r.Caller(key.APIKey), sibling.ID, adminkeys.Rotation{})).ok(t)
			}
			r.clock.Advance(8 * oneDay)
			renewed := try(r.Keys.Rotate(r.ctx, r.Caller(key.APIKey), key.ID, adminkeys.Rotation{})).ok(t)
			same(t, "expires_at", renewed.ExpiresAt, maker.ExpiresAt)
		})
	}
}

func TestLastSuperAdminKeyCannotBeFencedOff(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	last := r.RoleKey(adminkeys.RoleSuperAdmin)
	caller := r.useFrom(ownerAddr, last.APIKey).ok(t)
	try(r.Keys.Update(r.ctx, caller, last.ID, adminkeys.KeyUpdate{AllowedCIDRs: &[]string{"0.0.0.0/32"}})).fails(t, adminkeys.ErrConflict)
	try(r.Keys.Update(r.ctx, caller, last.ID, adminkeys.KeyUpdate{AllowedCIDRs: &[]string{ownerAddr}})).ok(t)
}

func TestAdminsOrdinaryKeyCannotChangeTheAdmin(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	admin := r.UserKey(adminkeys.NewUser{Roles: []string{adminkeys.RoleViewer, adminkeys.RoleUser}, Grants: []string{"user:management:write"}})
	ordinary := r.issue(admin.PrincipalID, adminkeys.NewKey{})
	c := r.Caller(ordinary.APIKey)
	try(r.Keys.Revoke(r.ctx, c, admin.ID, "")).fails(t, adminkeys.ErrForbidden)
	try(r.Keys.Rotate(r.ctx, c, admin.ID, adminkeys.Rotation{})).fails(t, adminkeys.ErrForbidden)
	try(r.Principals.SetQuota(r.ctx, c, admin.PrincipalID, adminkeys.Quota{MaxKeys: 1})).fails(t, adminkeys.ErrForbidden)
	try(r.Users.Update(r.ctx, c, admin.PrincipalID, adminkeys.UserUpdate{Email: new("it@example.com")})).fails(t, adminkeys.ErrForbidden)
	try(r.Users.Unlock(r.ctx, c, admin.PrincipalID)).fails(t, adminkeys.ErrForbidden)
	failsWith(t, r.Users.Delete(r.ctx, c, admin.PrincipalID), adminkeys.ErrConflict)
	try(r.Keys.Rotate(r.ctx, c, ordinary.ID, adminkeys.Rotation{})).ok(t)
}

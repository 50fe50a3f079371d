package adminkeys_test

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
)

func TestTenantIsAWall(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		const hidden = "hidden"
		ctx := r.ctx
		r.addTenant("acme")
		r.addTenant(hidden)
		c := r.Caller(r.UserKey(adminkeys.NewUser{TenantID: "acme", Roles: []string{adminkeys.RoleSuperAdmin}}).APIKey)

		user := r.UserKey(adminkeys.NewUser{TenantID: hidden, Name: hidden})
		admin := r.UserKey(adminkeys.NewUser{TenantID: hidden, Roles: []string{adminkeys.RoleViewer}}).PrincipalID
		agent := try(r.Agents.Create(ctx, r.Host, adminkeys.NewAgent{TenantID: hidden, Name: hidden})).ok(t)
		token := try(r.Tokens.Create(ctx, r.Host, adminkeys.NewToken{TenantID: hidden})).ok(t)
		invite := try(r.Invites.Create(ctx, r.Host, adminkeys.NewInvite{TenantID: hidden})).ok(t)
		job := try(r.Jobs.Create(ctx, r.Host, adminkeys.NewJob{TenantID: hidden, Type: "scan"})).ok(t)
		try(r.Roles.Create(ctx, r.Host, adminkeys.NewRole{TenantID: hidden, Name: hidden})).ok(t)
		r.use(user.APIKey).ok(t)
		r.use(wrongSecret(user)).fails(t, adminkeys.ErrUnauthenticated)
		event := r.Events(adminkeys.EventFilter{TenantID: hidden})[0]

		for i, err := range []error{
			try(r.Keys.Get(ctx, c, user.ID)).err,
			try(r.Keys.Usage(ctx, c, user.ID, adminkeys.Period{})).err,
			try(r.Keys.Update(ctx, c, user.ID, adminkeys.KeyUpdate{})).err,
			try(r.Keys.Rotate(ctx, c, user.ID, adminkeys.Rotation{})).err,
			try(r.Keys.Revoke(ctx, c, user.ID, "")).err,
			try(r.Keys.Unlock(ctx, c, user.ID)).err,
			try(r.Keys.Create(ctx, c, filledKey(adminkeys.NewKey{PrincipalID: user.PrincipalID}))).err,
			try(r.Keys.CreateForOwner(ctx, c, adminkeys.NewOwnedKey{TenantID: hidden, Owner: "x", Name: "x"})).err,
			try(r.Keys.Import(ctx, c, adminkeys.Import{TenantID: hidden, Keys: []adminkeys.ImportedKey{{Owner: "x", Scopes: []string{}, APIKey: foreignKey}}})).err,
			try(r.Users.Get(ctx, c, user.PrincipalID)).err,
			try(r.Users.Update(ctx, c, user.PrincipalID, adminkeys.UserUpdate{})).err,
			try(r.Users.Unlock(ctx, c, user.PrincipalID)).err,
			try(r.Users.Create(ctx, c, adminkeys.NewUser{TenantID: hidden, Name: "x"})).err,
			r.Users.Delete(ctx, c, user.PrincipalID),
			try(r.Admins.Get(ctx, c, admin)).err,
			try(r.Admins.Update(ctx, c, admin, adminkeys.AdminUpdate{})).err,
			try(r.Admins.RotateKey(ctx, c, admin, adminkeys.Rotation{})).err,
			try(r.Admins.Create(ctx, c, adminkeys.NewAdmin{TenantID: adminkeys.DefaultTenant, Email: "ops@example.com", Role: adminkeys.RoleViewer})).err,
			r.Admins.Delete(ctx, c, admin),
			try(r.Principals.Explain(ctx, c, admin, "a:read")).err,
			try(r.Principals.Grant(ctx, c, admin, adminkeys.Grants{})).err,
			try(r.Principals.SetDenies(ctx, c, admin, nil)).err,
			try(r.Principals.Quota(ctx, c, admin)).err,
			try(r.Principals.SetQuota(ctx, c, admin, adminkeys.Quota{})).err,
			try(r.Principals.Usage(ctx, c, admin, adminkeys.Period{})).err,
			r.Principals.SetUsed(ctx, c, admin, "bytes", 1),
			try(r.Agents.Get(ctx, c, agent.ID)).err,
			try(r.Agents.Disable(ctx, c, agent.ID)).err,
			try(r.Agents.ListKeys(ctx, c, agent.ID, adminkeys.KeyQuery{})).err,
			try(r.Agents.CreateKey(ctx, c, agent.ID, adminkeys.NewKey{})).err,
			r.Agents.Delete(ctx, c, agent.ID),
			try(r.Tokens.Get(ctx, c, token.ID)).err,
			try(r.Tokens.Revoke(ctx, c, token.Fingerprint)).err,
			try(r.Invites.Revoke(ctx, c, invite.ID)).err,
			try(r.Jobs.Get(ctx, c, job.ID)).err,
			try(r.Jobs.Cancel(ctx, c, job.ID)).err,
			try(r.Roles.Get(ctx, c, hidden, hidden)).err,
			try(r.Roles.Update(ctx, c, "", hidden, adminkeys.RoleUpdate{})).err,
			try(r.Roles.Create(ctx, c, adminkeys.NewRole{TenantID: hidden, Name: "x"})).err,
			r.Roles.Delete(ctx, c, hidden, hidden),
			try(r.Tenants.Get(ctx, c, hidden)).err,
			try(r.Tenants.Update(ctx, c, hidden, adminkeys.TenantUpdate{})).err,
			r.Tenants.Delete(ctx, c, hidden),
			try(r.Audit.Get(ctx, c, event.ID)).err,
		} {
			if !errors.Is(err, adminkeys.ErrNotFound) {
				t.Errorf("call %d: %v, want not_found", i, err)
			}
		}

		for _, asked := range []string{"", hidden} {
			var export bytes.Buffer
			succeeds(t, r.Audit.Export(ctx, c, adminkeys.EventFilter{TenantID: asked}, audit.NewJSONLSink(&export)))
			shown := export.String() + jsonText(t, []any{
				try(r.Keys.List(ctx, c, adminkeys.KeyQuery{TenantID: asked})).ok(t),
				try(r.Keys.List(ctx, c, adminkeys.KeyQuery{TenantID: asked, PrincipalID: user.PrincipalID})).ok(t),
				try(r.Keys.List(ctx, c, adminkeys.KeyQuery{TenantID: asked, Owner: hidden})).ok(t),
				try(r.Users.List(ctx, c, adminkeys.PrincipalQuery{TenantID: asked})).ok(t),
				try(r.Admins.List(ctx, c, adminkeys.PrincipalQuery{TenantID: asked})).ok(t),
				try(r.Agents.List(ctx, c, adminkeys.AgentQuery{TenantID: asked})).ok(t),
				try(r.Tokens.List(ctx, c, adminkeys.TokenQuery{TenantID: asked})).ok(t),
				try(r.Invites.List(ctx, c, adminkeys.TokenQuery{TenantID: asked})).ok(t),
				try(r.Jobs.List(ctx, c, adminkeys.JobQuery{TenantID: asked})).ok(t),
				try(r.Roles.List(ctx, c, adminkeys.RoleQuery{TenantID: asked})).ok(t),
				try(r.Roles.Permissions(ctx, c, asked)).ok(t),
				try(r.Tenants.List(ctx, c, adminkeys.TenantQuery{})).ok(t),
				try(r.Audit.List(ctx, c, adminkeys.EventQuery{TenantID: asked})).ok(t),
			})
			if strings.Contains(shown, hidden) {
				t.Errorf("asking for tenant %q shows another's records: %s", asked, shown)
			}
			same(t, "requests", try(r.System.Analytics(ctx, c, adminkeys.AnalyticsQuery{TenantID: asked})).ok(t).Requests, 0)
			same(t, "failures", try(r.Audit.Stats(ctx, c, adminkeys.EventFilter{TenantID: asked, Action: "auth.failure"})).ok(t).Total, 0)
		}
		same(t, "the caller's events in the other's log", r.Events(adminkeys.EventFilter{TenantID: hidden, ActorID: c.PrincipalID()}), nil)
	})
}

func TestTenantAdminDoesNotRunThePlatform(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.addTenant("acme")
	try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "shared"})).ok(t)
	c := r.Caller(r.UserKey(adminkeys.NewUser{TenantID: "acme", Roles: []string{adminkeys.RoleSuperAdmin}}).APIKey)
	for i, err := range []error{
		try(r.Tenants.Create(r.ctx, c, adminkeys.NewTenant{ID: "mine"})).err,
		try(r.Tenants.Update(r.ctx, c, "acme", adminkeys.TenantUpdate{MaxKeyDays: new(0)})).err,
		try(r.Roles.Update(r.ctx, c, "", "shared", adminkeys.RoleUpdate{})).err,
		r.Roles.Delete(r.ctx, c, "", "shared"),
		try(r.Audit.Verify(r.ctx, c, audit.VerifyOptions{})).err,
		try(r.Audit.Checkpoint(r.ctx, c)).err,
		try(r.Audit.Prune(r.ctx, c, adminkeys.Prune{Before: r.clock.Now(), Archive: io.Discard})).err,
		try(r.System.Health(r.ctx, c)).err,
		try(r.System.Peppers(r.ctx, c)).err,
		r.System.InvalidateCache(r.ctx, c),
	} {
		if !errors.Is(err, adminkeys.ErrForbidden) {
			t.Errorf("call %d: %v, want forbidden", i, err)
		}
	}
	try(r.Users.Update(r.ctx, c, c.PrincipalID(), adminkeys.UserUpdate{TenantID: new(adminkeys.DefaultTenant)})).invalid(t, "tenant_id")
	same(t, "a new role's tenant", try(r.Roles.Create(r.ctx, c, adminkeys.NewRole{Name: "mine"})).ok(t).TenantID, "acme")
	try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: "x", Roles: []string{"mine"}})).invalid(t, "roles")
}

func TestDeletedTenantPassesNothingOn(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.addTenant("acme")
	key := r.UserKey(adminkeys.NewUser{TenantID: "acme"})
	failsWith(t, r.Tenants.Delete(r.ctx, r.Host, "acme"), adminkeys.ErrConflict)
	succeeds(t, r.Users.Delete(r.ctx, r.Host, key.PrincipalID))
	succeeds(t, r.Tenants.Delete(r.ctx, r.Host, "acme"))
	try(r.Tenants.Create(r.ctx, r.Host, adminkeys.NewTenant{ID: "acme"})).fails(t, adminkeys.ErrConflict)
}

func TestPruneNeedsPlatformAdmin(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.addTenant("acme")
	pruner := r.Caller(r.Key("audit:prune").APIKey)
	r.clock.Advance(time.Hour)
	try(r.Audit.Prune(r.ctx, pruner, adminkeys.Prune{Before: r.clock.Now(), Archive: io.Discard})).fails(t, adminkeys.ErrForbidden)
}

func TestPlatformReadsStayBehindWall(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.addTenant("acme")
	user := r.UserKey(adminkeys.NewUser{TenantID: "acme", Email: "billing@example.com"})
	root, auditor := r.RoleKey(adminkeys.RoleSuperAdmin), r.Caller(r.Key("audit:read").APIKey)

	try(r.Users.Get(r.ctx, r.Caller(root.APIKey), user.PrincipalID)).ok(t)
	caller, trail, err := r.Begin(r.ctx, root.APIKey, adminkeys.Origin{}, adminkeys.Policy{})
	succeeds(t, err)
	try(r.Users.Get(r.ctx, caller, user.PrincipalID)).ok(t)
	trail.End(200, nil)

	same(t, "reads recorded", len(r.logged("user.get")), 2)
	if shown := jsonText(t, try(r.Audit.List(r.ctx, auditor, adminkeys.EventQuery{})).ok(t)); strings.Contains(shown, "billing@") {
		t.Error("a user of the default tenant sees the email of another tenant's user")
	}
}

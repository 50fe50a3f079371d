package sso_test

import (
	"crypto/ed25519"
	"encoding/hex"
	"errors"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/sso"
)

var ada = adminkeys.SSOAccount{Issuer: issuer, Subject: "ada-1"}

func TestRolesFollowGroups(t *testing.T) {
	r := newRig(t)
	r.lands(r.login(), "/admin/")
	first, key, session := r.user(), r.keyOf(r.user()), r.session("/admin/")

	r.idp.Token = claims{"groups": "staff", "email": "lovelace@example.com"}
	r.lands(r.login(), "/portal/")
	if now := r.user(); now.ID != first.ID || !slices.Equal(now.Roles, []string{"user"}) || now.Email != "lovelace@example.com" {
		t.Errorf("after a change of group and address the user is %+v", now)
	}
	if r.Caller(key).IsAdmin() || r.Caller(session).IsAdmin() {
		t.Error("a key or a session from before is still an admin's")
	}
	if r.Caller(r.session("/portal/")).Can("self:key:create") {
		t.Error("the portal's session holds permissions outside the portal")
	}

	r.idp.Token = claims{"groups": 7}
	if r.refused(r.login(), http.StatusForbidden, "bad_groups"); r.verdict(key) != "" {
		t.Error("a provider's mistake took access away")
	}

	r.idp.Token = claims{"groups": []string{}}
	r.refused(r.login(), http.StatusForbidden, "no_group")
	if roles := r.user().Roles; len(roles) > 0 || r.verdict(key) != adminkeys.ReasonSuspended {
		t.Errorf("someone who left every group has the roles %v, and their key gets %q", roles, r.verdict(key))
	}

	r.idp.Token = nil
	if r.lands(r.login(), "/admin/"); !r.Caller(key).IsAdmin() {
		t.Error("rejoining the group did not give the role back")
	}
	must(r.Users.Update(t.Context(), r.Host, first.ID, adminkeys.UserUpdate{IsActive: new(false)}))
	r.refused(r.login(), http.StatusForbidden, "inactive")
}

func TestAnExistingUserNeedsALink(t *testing.T) {
	r, ctx := newRig(t), t.Context()
	existing := must(r.Users.Create(ctx, r.Host, adminkeys.NewUser{Email: "ada@example.com"}))
	refusal := r.login()
	if r.refused(refusal, http.StatusForbidden, "email_taken"); !strings.Contains(refusal.text, ada.Subject) {
		t.Error("the page does not show the subject that an admin needs")
	}

	must(r.Users.LinkSSO(ctx, r.Host, existing.ID, ada))
	if r.lands(r.login(), "/admin/"); r.user().ID != existing.ID {
		t.Error("the linked account signed in as someone else")
	}
	if _, err := r.Users.LinkSSO(ctx, r.Host, r.Key().PrincipalID, ada); !errors.Is(err, adminkeys.ErrConflict) {
		t.Errorf("linking the account to a second user: %v", err)
	}

	must(r.Users.UnlinkSSO(ctx, r.Host, existing.ID))
	if got := r.verdict(r.session("/admin/")); got != adminkeys.ReasonRevoked {
		t.Errorf("after unlinking, the session gets %q", got)
	}
	r.refused(r.login(), http.StatusForbidden, "email_taken")

	must(r.Users.LinkSSO(ctx, r.Host, existing.ID, ada))
	if err := r.Users.Delete(ctx, r.Host, existing.ID); err != nil {
		t.Fatal(err)
	}
	if r.lands(r.login(), "/admin/"); r.user().ID == existing.ID {
		t.Error("a deleted user came back")
	}
}

func TestALinkGivesNothingThatItsMakerLacks(t *testing.T) {
	r, ctx := newRig(t), t.Context()
	helpdesk := r.UserKey(adminkeys.NewUser{Roles: []string{adminkeys.RoleOpsAdmin}, Grants: []string{"user:management:write"}})
	if _, err := r.Users.LinkSSO(ctx, r.Caller(helpdesk.APIKey), helpdesk.PrincipalID, ada); !errors.Is(err, adminkeys.ErrForbidden) {
		t.Errorf("an admin who holds less than the provider can give: %v", err)
	}

	root := r.RoleKey(adminkeys.RoleSuperAdmin)
	brief := must(r.Keys.Derive(ctx, r.Caller(root.APIKey), adminkeys.Derivation{}))
	if _, err := r.Users.LinkSSO(ctx, r.Caller(brief.APIKey), root.PrincipalID, ada); !errors.Is(err, adminkeys.ErrForbidden) {
		t.Errorf("a derived key that gives its own principal a lasting way in: %v", err)
	}

	must(r.Tenants.Create(ctx, r.Host, adminkeys.NewTenant{ID: "acme"}))
	outsider := r.UserKey(adminkeys.NewUser{TenantID: "acme", Roles: []string{adminkeys.RoleSuperAdmin}})
	must(r.Users.LinkSSO(ctx, r.Caller(outsider.APIKey), outsider.PrincipalID, ada))
	if r.lands(r.login(), "/admin/"); r.user().TenantID != adminkeys.DefaultTenant {
		t.Error("another tenant's link caught the login")
	}
}

func TestAProvidersTenant(t *testing.T) {
	r := newRig(t, func(p *sso.Provider) { p.TenantID = "acme" })
	r.refused(r.login(), http.StatusForbidden, "does not exist")
	must(r.Tenants.Create(t.Context(), r.Host, adminkeys.NewTenant{ID: "acme"}))
	r.lands(r.login(), "/admin/")
	if c := r.Caller(r.session("/admin/")); c.TenantID() != "acme" || c.IsPlatformAdmin() {
		t.Errorf("the session is that of %v", c)
	}
}

func TestTheLastAdminRuleCountsKeysOnly(t *testing.T) {
	r, ctx := newRig(t), t.Context()
	first := must(r.Admins.Bootstrap(ctx, adminkeys.Bootstrap{Email: "first@example.com"}))
	r.idp.Token = claims{"groups": "root"}
	r.lands(r.login(), "/admin/")
	if _, err := r.Keys.Revoke(ctx, r.Caller(r.session("/admin/")), first.KeyID, ""); !errors.Is(err, adminkeys.ErrConflict) {
		t.Errorf("revoking the last key from a session: %v", err)
	}

	must(r.Users.LinkSSO(ctx, r.Host, first.ID, adminkeys.SSOAccount{Issuer: issuer, Subject: "first"}))
	r.idp.Token = claims{"sub": "first", "groups": "staff"}
	if got := r.login(); got.status != http.StatusConflict || !r.Caller(first.APIKey).IsPlatformAdmin() {
		t.Errorf("a login that would demote the holder of the last key got %d", got.status)
	}
}

func TestMaxIdle(t *testing.T) {
	const week = 7 * 24 * time.Hour
	r := newRig(t, func(p *sso.Provider) { p.MaxIdle = week })
	r.lands(r.login(), "/admin/")
	key := r.keyOf(r.user())
	if r.clock.Advance(week - time.Second); r.verdict(key) != "" {
		t.Error("the key was suspended early")
	}
	if r.clock.Advance(time.Second); r.verdict(key) != adminkeys.ReasonSuspended {
		t.Errorf("after a week the key gets %q", r.verdict(key))
	}
	if r.lands(r.login(), "/admin/"); r.verdict(key) != "" {
		t.Error("signing in did not lift the suspension")
	}
	r.clock.Advance(week)
	if back := must(r.Admins.Bootstrap(t.Context(), adminkeys.Bootstrap{Email: "ada@example.com", Force: true})); r.verdict(back.APIKey) != "" {
		t.Error("a forced bootstrap is no way back in")
	}
}

func TestASession(t *testing.T) {
	r, ctx := newRig(t), t.Context()
	r.lands(r.login(), "/admin/")
	session := r.session("/admin/")
	pairing := must(r.Devices.CreatePairing(ctx, r.Caller(session), adminkeys.NewPairing{}))
	public, _, _ := ed25519.GenerateKey(nil)
	device := must(r.Devices.Pair(ctx, adminkeys.Caller{}, adminkeys.PairingRedemption{Token: pairing.Secret, PublicKey: hex.EncodeToString(public)}))
	if device.ExpiresAt != nil || !device.IsAdmin {
		t.Errorf("a device that was paired from a session is %+v", device)
	}
	id := r.Caller(session).KeyID()
	if _, err := r.Keys.Update(ctx, r.Host, id, adminkeys.KeyUpdate{ExpiresAt: new(r.clock.Now().Add(100 * time.Hour))}); err == nil {
		t.Error("a session was extended")
	}
	if _, err := r.Keys.Rotate(ctx, r.Caller(session), id, adminkeys.Rotation{}); err == nil {
		t.Error("a session was rotated")
	}

	for name, end := range map[string]func(){
		"revoking it":              func() { must(r.Keys.Revoke(ctx, r.Host, r.Caller(session).KeyID(), "")) },
		"signing out":              func() { r.read(r.browser.PostForm(site+"/admin/sign-out", nil)) },
		"rotating the admin's key": func() { must(r.Admins.RotateKey(ctx, r.Host, device.PrincipalID, adminkeys.Rotation{})) },
		"eight hours":              func() { r.clock.Advance(8 * time.Hour) },
	} {
		r.lands(r.login(), "/admin/")
		session = r.session("/admin/")
		pairing := must(r.Devices.CreatePairing(ctx, r.Caller(session), adminkeys.NewPairing{}))
		if end(); r.verdict(session) == "" {
			t.Errorf("the session works after %s", name)
		}
		public, _, _ := ed25519.GenerateKey(nil)
		_, err := r.Devices.Pair(ctx, adminkeys.Caller{}, adminkeys.PairingRedemption{Token: pairing.Secret, PublicKey: hex.EncodeToString(public)})
		if !errors.Is(err, adminkeys.ErrUnauthenticated) {
			t.Errorf("using the session's pairing token after %s: %v", name, err)
		}
	}
}

func TestSettingsThatAreRefused(t *testing.T) {
	cfg := adminkeys.Config{PublicURL: site}
	kw := adminkeystest.New(t, cfg)
	must(kw.Roles.Create(t.Context(), kw.Host, adminkeys.NewRole{Name: "editable", Permissions: []string{"key:list"}}))
	for want, change := range map[string]func(*sso.Provider){
		"the name must":        func(p *sso.Provider) { p.Name = "a/b" },
		"https address":        func(p *sso.Provider) { p.Issuer = "http://login.example.com" },
		"client secret":        func(p *sso.Provider) { p.ClientSecret = "" },
		"neither built in":     func(p *sso.Provider) { p.Roles["ops"] = "editable" },
		"nobody could enter":   func(p *sso.Provider) { p.Roles = nil },
		"would admit everyone": func(p *sso.Provider) { p.AllowedDomains, p.DefaultRole = nil, "user" },
		"cannot be an admin":   func(p *sso.Provider) { p.AllowedDomains, p.DefaultRole, p.AllowAnyone = nil, "viewer", true },
		"allow_anyone needs":   func(p *sso.Provider) { p.AllowAnyone = true },
		"plain name":           func(p *sso.Provider) { p.AllowedDomains = []string{"*.example.com"} },
		"an hour or more":      func(p *sso.Provider) { p.MaxIdle = time.Minute },
		"cannot be trusted":    func(p *sso.Provider) { p.Type, p.TrustEmail = sso.GitHub, true },
	} {
		p := company()
		change(&p)
		_, err := sso.New(kw.Service, sso.Options{Providers: []sso.Provider{p}})
		for _, err := range []error{err, p.Validate(cfg)} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("the error is %v, want one with %q", err, want)
			}
		}
	}
}

// Both would sign in the same user, so the wrong button would take the user's roles and suspend their keys.
func TestTwoProvidersCannotShareTheirUsers(t *testing.T) {
	kw := adminkeystest.New(t, adminkeys.Config{PublicURL: site})
	twin := company()
	twin.Name, twin.TenantID, twin.AllowedDomains = "twin", adminkeys.DefaultTenant, []string{"example.org"}
	_, err := sso.New(kw.Service, sso.Options{Providers: []sso.Provider{company(), twin}})
	if err == nil || !strings.Contains(err.Error(), "same issuer and tenant") {
		t.Errorf("the error is %v", err)
	}
}

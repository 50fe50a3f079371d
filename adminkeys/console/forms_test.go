package console_test

import (
	"encoding/json"
	"errors"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
)

func TestCreateKey(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c, owner := signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.Key("reports:*").PrincipalID
	page := c.post("/users/"+owner+"/key", "name", "Worker", "scopes", "reports:read", "scopes", " self:key:*, ", "expires_days", "30",
		"environment", "test", "credits.balance", "50", "credits.refill.interval", "daily", "credits.refill.amount", "80",
		"metadata", `{"password": "hunter2-hunter2"}`)
	secret := page.secret()
	if got := page.Header().Get("Cache-Control"); got != "no-store" {
		t.Errorf("a secret is served with %q", got)
	}

	key := must(kw.Keys.Get(t.Context(), kw.Host, kw.Caller(secret).KeyID()))
	credits := &adminkeys.Credits{Balance: 50, Cost: 1, Refill: &adminkeys.Refill{Interval: "daily", Amount: 80}}
	if !slices.Equal(key.Scopes, []string{"reports:read", "self:key:*"}) || key.Environment != adminkeys.EnvTest || key.ExpiresAt == nil || !cmp.Equal(key.Credits, credits) {
		t.Errorf("key = %+v", key)
	}
	if strings.Contains(c.get("/keys/"+key.ID).Body.String(), secret.Reveal()) {
		t.Error("the secret is shown again")
	}
	event := kw.Events(adminkeys.EventFilter{Action: "key.create", ResourceID: key.ID})[0]
	if body := string(event.RequestBody); !strings.Contains(body, "Worker") || strings.Contains(body, "hunter2") || event.ResponseStatus != http.StatusOK {
		t.Errorf("the event has the status %d and the body %s", event.ResponseStatus, body)
	}
}

func TestFailedFormKeepsWhatWasTypedAndNamesTheField(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c, user := signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.UserKey(adminkeys.NewUser{Email: "taken@example.com"}).PrincipalID
	faulted := regexp.MustCompile(`name="([^"]*)"[^>]*aria-invalid="true"`)
	for _, tc := range []struct {
		path, field, value, blamed, message string
		status                              int
	}{
		{"/users/" + user + "/key", "expires_days", "soon", "expires_days", "Must be a whole number", 400},
		{"/users/" + user + "/key", "expires_days", "99999", "expires_days", "Must be from 1", 400},
		{"/users/" + user + "/key", "allowed_cidrs", "nowhere", "allowed_cidrs", "Allowed addresses:", 400},
		{"/users/" + user + "/key", "metadata", "{oops", "metadata", "Is not JSON", 400},
		{"/users/" + user + "/key", "credits.refill.amount", "77", "credits.balance", "needs a balance", 400},
		{"/new/user", "email", "taken@example.com", "email", "already taken", 409},
		{"/new/user", "labels", "no equals sign", "labels", "Line 1", 400},
		{"/new/token", "expires_at", "2001-01-01T00:00", "expires_at", "in the future", 400},
		{"/new/tenant", "max_key_days", "-1", "max_key_days", "Must be from 0", 400},
	} {
		page := c.post(tc.path, "name", "Typed name", tc.field, tc.value).want(tc.status, tc.message, `value="Typed name"`, tc.value)
		if got := page.one(faulted); got != tc.blamed {
			t.Errorf("%s=%s faults %s", tc.field, tc.value, got)
		}
	}
	c.post("/users/"+user+"/key", "name", "n", "scopes", "reports:write", "scopes", "reports:raed").
		want(400, "Scopes:", `value="reports:raed"`, `value="reports:write" checked`)
	c.post("/new/job", "type", "scan", "agent", "absent").want(400, "Agent: No agent")
	c.post("/new/user", "name", strings.Repeat("x", 2<<20)).want(http.StatusRequestEntityTooLarge)
	c.send(http.MethodPost, "/new/user", "name=%zz").want(http.StatusBadRequest)
}

func TestEditSendsOnlyWhatChanged(t *testing.T) {
	kw := adminkeystest.New(t, config)
	ctx, c, key := t.Context(), signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.Key("reports:*")
	must(kw.Keys.Update(ctx, kw.Host, key.ID, adminkeys.KeyUpdate{
		Scopes: &[]string{"reports:*"}, ExpiresDays: new(9), Metadata: json.RawMessage(`{"a":1}`), Credits: &adminkeys.Credits{Balance: 10},
	}))
	path := "/keys/" + key.ID + "/edit"
	form := c.get(path).want(http.StatusOK, `value="reports:*"`)

	// While the form is open, the key spends credits and somebody narrows it.
	must(kw.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Cost: 4}))
	want := must(kw.Keys.Update(ctx, kw.Host, key.ID, adminkeys.KeyUpdate{Scopes: &[]string{"reports:read"}}))
	c.post(path, form.changing("name", "Renamed", "scopes", "reports:*", "credits.balance", "10", "credits.cost", "2", "metadata", "{\r\n  \"a\": 1\r\n}")...).
		want(http.StatusSeeOther)

	got := must(kw.Keys.Get(ctx, kw.Host, key.ID))
	want.Name, want.Credits = "Renamed", &adminkeys.Credits{Balance: 6, Cost: 2}
	want.LastUsedAt, want.UseCount = got.LastUsedAt, got.UseCount
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}

	conflict := c.post(path, form.changing("scopes", "reports:* self:*")...).want(http.StatusConflict, "while you were editing, to: reports:read")
	c.post(path, conflict.changing("scopes", "reports:write")...).want(http.StatusSeeOther)
	c.edit(path, "expires_at", "", "credits.balance", "", "metadata", "").want(http.StatusSeeOther)
	got = must(kw.Keys.Get(ctx, kw.Host, key.ID))
	if !slices.Equal(got.Scopes, []string{"reports:write"}) || got.ExpiresAt != nil || got.Credits != nil || string(got.Metadata) != "{}" {
		t.Errorf("after clearing, key = %+v", got)
	}
}

func TestPrincipalForms(t *testing.T) {
	kw := adminkeystest.New(t, config)
	ctx, c, key := t.Context(), signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.Key()
	path := "/users/" + key.PrincipalID
	c.edit(path+"/edit", "name", "Billing service", "labels", "team = billing").want(http.StatusSeeOther)
	c.edit(path+"/roles", "roles", "restricted").want(http.StatusSeeOther)
	c.edit(path+"/grants", "permissions", "*").want(http.StatusBadRequest, "unsafe_admin")
	c.edit(path+"/grants", "permissions", "reports:*").want(http.StatusSeeOther)
	c.edit(path+"/denies", "permissions", "reports:write").want(http.StatusSeeOther)
	c.edit(path+"/quota", "rate_limits", "5/90s, 100/1d", "limits", "bytes=7").want(http.StatusSeeOther)
	c.edit(path+"/quota", "max_keys", "3").want(http.StatusSeeOther)

	c.get(path+"?permission=reports:read").want(http.StatusOK, "Billing service has reports:read", "The grant reports:*", "team=billing", "restricted")
	c.get(path+"?permission=reports:write").want(http.StatusOK, "does not have reports:write", "The deny")
	c.get(path+"?permission=reports:raed").want(http.StatusOK, "That is not a permission")
	quota := adminkeys.Quota{MaxKeys: 3, Limits: map[string]int64{"bytes": 7}, RateLimits: []adminkeys.RateLimit{{Limit: 5, WindowSeconds: 90}, {Limit: 100, WindowSeconds: 86400}}}
	if diff := cmp.Diff(quota, must(kw.Principals.Quota(ctx, kw.Host, key.PrincipalID))); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestConfirmationsAct(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c := signedIn(t, kw, adminkeys.RoleSuperAdmin)
	must(kw.Tenants.Create(t.Context(), kw.Host, adminkeys.NewTenant{ID: "partners"}))
	user, admin, agent := kw.UserKey(adminkeys.NewUser{TenantID: "partners"}), kw.RoleKey(adminkeys.RoleViewer), kw.Agent(adminkeys.RoleRunner)
	works := func(key adminkeys.Secret) bool {
		_, err := kw.Verify(t.Context(), key, adminkeys.Origin{}, adminkeys.Policy{})
		return !errors.Is(err, adminkeys.ErrUnauthenticated)
	}
	lock(t, kw, admin.Prefix)
	c.get("/admins/"+admin.PrincipalID).want(http.StatusOK, "Locked")
	c.post("/admins/" + admin.PrincipalID + "/unlock").want(http.StatusSeeOther)
	lock(t, kw, user.Prefix)
	c.post("/keys/" + user.ID + "/unlock").want(http.StatusSeeOther)
	c.get("/keys?status=locked").want(http.StatusOK, "No keys match")

	for _, tc := range []struct {
		path string
		key  adminkeys.Secret
	}{{"/tenants/partners", user.APIKey}, {"/users/" + user.PrincipalID, user.APIKey}, {"/admins/" + admin.PrincipalID, admin.APIKey}, {"/agents/" + agent.ID, agent.APIKey}} {
		for _, step := range []string{"/deactivate", "/activate", "/delete"} {
			if tc.path+step == "/tenants/partners/delete" {
				c.post(tc.path+step).want(http.StatusConflict, "still has users")
			} else if c.post(tc.path + step).want(http.StatusSeeOther); works(tc.key) != (step == "/activate") {
				t.Errorf("after %s, the key works: %v", tc.path+step, works(tc.key))
			}
		}
	}
	c.post("/tenants/partners/delete").want(http.StatusSeeOther)
	c.get("/tenants/partners").want(http.StatusNotFound)
}

func TestRotatingOwnKeyStillShowsTheNewOne(t *testing.T) {
	kw := adminkeystest.New(t, config)
	key, c := kw.RoleKey(adminkeys.RoleSuperAdmin), newClient(t, kw)
	c.signIn(key.APIKey)
	successor := c.post("/admins/"+key.PrincipalID+"/rotate", "grace_seconds", "0").secret()
	c.get("/").want(http.StatusSeeOther)
	c.signIn(successor).want(http.StatusSeeOther)
}

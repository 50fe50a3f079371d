package console_test

import (
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/console"
)

func TestKeysTableShowsUsageAndActions(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c, key := signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.UserKey(adminkeys.NewUser{Name: "Warehouse", Email: "etl@example.com"})
	for range 3 {
		must(kw.Verify(t.Context(), key.APIKey, adminkeys.Origin{}, adminkeys.Policy{}))
	}
	for _, search := range []string{"wareh", "etl@"} {
		page := c.get("/keys?q="+search).want(http.StatusOK, "1 key", "Warehouse * 3 ")
		c.get(page.linkTo("Revoke")).want(http.StatusOK, "Revoke test?")
	}
	must(kw.Keys.Update(t.Context(), kw.Host, key.ID, adminkeys.KeyUpdate{ExpiresDays: new(3)}))
	c.get("/keys").want(http.StatusOK, "Ends in 3 days")
	c.get("/keys?status=never+expiring").want(http.StatusOK, "1 key").lacks("Warehouse")
}

func TestAKeyThatCanDoNothingIsPointedOut(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c, owner := signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.Key("reports:read").PrincipalID
	path := "/users/" + owner + "/key"
	held, lacking, _ := strings.Cut(c.get(path).Body.String(), "Permissions that the owner lacks")
	if !strings.Contains(held, `value="reports:read"`) || strings.Contains(held, `value="reports:write"`) || !strings.Contains(lacking, `value="reports:write"`) {
		t.Error("the picker does not set apart what the owner lacks")
	}
	c.get("/admins/"+kw.RoleKey(adminkeys.RoleViewer).PrincipalID+"/key").want(http.StatusOK, "audit:read For an admin key only")

	const empty, lacks = "holds no permission, since it has no scopes", "reports:write has no effect"
	key := "/keys/" + kw.Caller(c.post(path, "name", "Idle").want(http.StatusOK, empty).secret()).KeyID()
	c.get(key).want(http.StatusOK, empty)
	c.get("/keys").want(http.StatusOK, "No scopes")
	c.edit(key+"/edit", "scopes", "reports:read reports:write").want(http.StatusSeeOther)
	c.get(key).want(http.StatusOK, lacks).lacks(empty)
	must(kw.Principals.SetGrants(t.Context(), kw.Host, owner, adminkeys.Grants{Permissions: []string{"reports:*"}}))
	c.get(key).want(http.StatusOK).lacks("may not do what you expect")
}

func TestAKeysPageTellsItsOwnersRightsOnlyToThoseWhoMayReadThem(t *testing.T) {
	kw := adminkeystest.New(t, config)
	keyOf := func(ownerID string, admin bool, scopes ...string) adminkeys.IssuedKey {
		return must(kw.Keys.Create(t.Context(), kw.Host, adminkeys.NewKey{PrincipalID: ownerID, Name: "key", IsAdmin: admin, Scopes: scopes}))
	}
	reader := kw.RoleKey(adminkeys.RoleSuperAdmin).PrincipalID
	own, others := keyOf(reader, false, "audit:read"), keyOf(kw.RoleKey(adminkeys.RoleViewer).PrincipalID, false, "audit:read")
	const warning = "holds it only through an admin key"

	c := newClient(t, kw)
	c.signIn(keyOf(reader, true, "key:list").APIKey).want(http.StatusSeeOther)
	c.get("/keys/" + others.ID).want(http.StatusOK).lacks(warning)
	c.get("/keys/"+own.ID).want(http.StatusOK, warning)
	c.signIn(keyOf(reader, true, "key:list", "role:list").APIKey).want(http.StatusSeeOther)
	c.get("/keys/"+others.ID).want(http.StatusOK, warning)
}

func TestAKeysOwnRateLimits(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c, path := signedIn(t, kw, adminkeys.RoleSuperAdmin), "/users/"+kw.Key().PrincipalID+"/key"
	c.post(path, "name", "Slow", "rate_limits", "often").want(http.StatusBadRequest, "requests/window")
	id := kw.Caller(c.post(path, "name", "Slow", "rate_limits", "5/1m").secret()).KeyID()
	limits := func() []adminkeys.RateLimit { return must(kw.Keys.Get(t.Context(), kw.Host, id)).RateLimits }
	c.edit("/keys/"+id+"/edit", "name", "Renamed").want(http.StatusSeeOther)
	if c.get("/keys/"+id).want(http.StatusOK, "5/1m"); !slices.Equal(limits(), []adminkeys.RateLimit{{Limit: 5, WindowSeconds: 60}}) {
		t.Errorf("limits = %v", limits())
	}
	if c.edit("/keys/"+id+"/edit", "rate_limits", "").want(http.StatusSeeOther); len(limits()) > 0 {
		t.Errorf("after clearing, limits = %v", limits())
	}
}

func TestTenantPageCountsItsRecordsAndRequests(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c := signedIn(t, kw, adminkeys.RoleSuperAdmin)
	must(kw.Tenants.Create(t.Context(), kw.Host, adminkeys.NewTenant{ID: "partners"}))
	for range 2 {
		must(kw.Verify(t.Context(), kw.UserKey(adminkeys.NewUser{TenantID: "partners"}).APIKey, adminkeys.Origin{}, adminkeys.Policy{}))
	}
	c.get("/tenants/partners").want(http.StatusOK, "2 active keys 2 users 0 admins", "0 agents", "2 requests in the last 24 hours")
	saved := c.edit("/tenants/partners/edit", "max_key_days", "30").want(http.StatusSeeOther)
	page := c.get(strings.TrimPrefix(saved.location(), "/admin")).want(http.StatusOK, "2 working keys will outlive the limit of 30 days")
	c.get(page.linkTo("Keys that never expire")).want(http.StatusOK, "2 keys")
}

func TestNoPageShowsAnIDInPlaceOfAName(t *testing.T) {
	t.Parallel()
	kw := adminkeystest.New(t, config)
	populate(t, kw)
	maker := kw.Caller(kw.RoleKey(adminkeys.RoleSuperAdmin).APIKey)
	tenant := must(kw.Tenants.Create(t.Context(), maker, adminkeys.NewTenant{Name: "Two words"}))
	must(kw.Agents.Create(t.Context(), maker, adminkeys.NewAgent{Name: "theirs", TenantID: tenant.ID}))
	must(kw.Users.Create(t.Context(), maker, adminkeys.NewUser{Name: "theirs", TenantID: tenant.ID}))
	tail := regexp.MustCompile(`.{0,40}…[0-9a-f]{8}`)
	for path, page := range crawl(signedIn(t, kw, adminkeys.RoleViewer), "/", "/keys?status=all") {
		if found := tail.FindString(page.text()); found != "" {
			t.Errorf("%s shows %q", path, found)
		}
	}
}

func TestNamesStayWithinTheCallersReach(t *testing.T) {
	kw := adminkeystest.New(t, config)
	must(kw.Tenants.Create(t.Context(), kw.Host, adminkeys.NewTenant{ID: "partners"}))
	must(kw.Roles.Create(t.Context(), kw.Host, adminkeys.NewRole{Name: "jobs_only", IsAdmin: true, Permissions: []string{"job:list"}}))
	hidden := kw.UserKey(adminkeys.NewUser{Name: "Zenobia"})
	outsider := newClient(t, kw)
	outsider.signIn(kw.UserKey(adminkeys.NewUser{TenantID: "partners", Roles: []string{adminkeys.RoleSuperAdmin}}).APIKey)
	path := "/jobs?agent=" + hidden.PrincipalID
	signedIn(t, kw, adminkeys.RoleViewer).get(path).want(http.StatusOK, "Zenobia")
	signedIn(t, kw, "jobs_only").get(path).want(http.StatusOK).lacks("Zenobia")
	outsider.get(path).want(http.StatusOK).lacks("Zenobia")
	outsider.get("/audit?about="+hidden.ID).want(http.StatusOK).lacks("Zenobia", "History of")
}

func TestFleetCanBeHidden(t *testing.T) {
	t.Parallel()
	kw := adminkeystest.New(t, config)
	populate(t, kw)
	c := &client{t: t, handler: console.New(kw.Service, &console.Options{HideFleet: true}), prefix: "/admin"}
	c.signIn(kw.RoleKey(adminkeys.RoleSuperAdmin).APIKey)
	for path, page := range crawl(c, "/") { // which fails on a link to a page that is not there
		if strings.Contains(page.Body.String(), ">Fleet<") {
			t.Errorf("%s shows the fleet", path)
		}
	}
	c.get("/").lacks("agent")
	for _, path := range []string{"/agents", "/jobs", "/reports", "/tokens", "/new/agent"} {
		c.get(path).want(http.StatusNotFound)
	}
}

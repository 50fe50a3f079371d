package console_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
)

func TestCreateAnAgentAndFindItByLabel(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c, other := signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.Agent(adminkeys.RoleRunner)
	secret := c.post("/new/agent", "name", "crawler", "type", "agent", "labels", "zone=a\nteam=red, blue", "expires_days", "3", "environment", "test").secret()
	if key := must(kw.Keys.Get(t.Context(), kw.Host, kw.Caller(secret).KeyID())); key.ExpiresAt == nil || key.Environment != adminkeys.EnvTest {
		t.Errorf("key = %+v", key)
	}
	if page := c.get("/agents?label="+url.QueryEscape("team=red, blue, zone=a")).want(http.StatusOK, "crawler"); strings.Contains(page.text(), other.Name) {
		t.Error("an agent without the labels is listed")
	}
}

func TestUselessGrantsAndScopesArePointedOut(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c, user := signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.Key().PrincipalID
	must(kw.Principals.Deny(t.Context(), kw.Host, user, []string{"reports:*"}))
	saved := c.edit("/users/"+user+"/grants", "permissions", "reports:read").want(http.StatusSeeOther)
	c.get(strings.TrimPrefix(saved.location(), "/admin")).want(http.StatusOK, "a grant has no effect")
	c.post("/users/"+user+"/key", "name", "k", "scopes", "reports:read").want(http.StatusOK, "reports:read has no effect")
}

package console_test

import (
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
)

func TestPseudonymousEventsShowNamesUntilErasure(t *testing.T) {
	kw := adminkeystest.New(t, adminkeys.Config{Audit: adminkeys.AuditConfig{Pseudonymous: true}})
	c, user := signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.UserKey(adminkeys.NewUser{Name: "Zenobia", Email: "z@example.com"})
	must(kw.Keys.Create(t.Context(), kw.Caller(user.APIKey), adminkeys.NewKey{Name: "quill laptop", Scopes: []string{}}))
	event := kw.Events(adminkeys.EventFilter{ActorID: user.PrincipalID, Action: "key.create"})[0]
	pages := []string{"/audit", "/audit/" + event.ID}
	for _, page := range append(pages, "/audit?actor=z@example.com") {
		c.get(page).want(200, "Zenobia", "quill laptop")
	}

	c.post("/users/"+user.PrincipalID+"/delete", "erase", "on").want(303)
	for _, page := range pages {
		if text := c.get(page).want(200, user.PrincipalID).text(); strings.Contains(text, "Zenobia") || strings.Contains(text, "quill") {
			t.Errorf("%s still names the person", page)
		}
	}
	c.get("/keys/" + user.ID).want(200)
}

func TestAKeyIsConfinedAndFreedInItsForm(t *testing.T) {
	kw := adminkeystest.New(t, adminkeys.Config{})
	c, key := signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.Key()
	c.edit("/keys/"+key.ID+"/edit", "resources", "project:42\r\nteam: red, blue").want(303)
	c.get("/keys/"+key.ID).want(200, "project:42", "team: red, blue")
	c.edit("/keys/"+key.ID+"/edit", "resources", "").want(303)
	if left := must(kw.Keys.Get(t.Context(), kw.Host, key.ID)).Resources; left != nil {
		t.Errorf("the key is still confined to %q", left)
	}
}

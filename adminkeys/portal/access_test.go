package portal_test

import (
	"errors"
	"log/slog"
	"net/http"
	"reflect"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/portal"
)

// wantOutOfReach tries every page and form of a key, and expects the answer for one that does not exist.
func wantOutOfReach(c *client, keyID string) {
	c.t.Helper()
	missing := c.get("/keys/no-such-key").want(404).text()
	path := "/keys/" + keyID
	for _, answer := range []response{
		c.get(path), c.get(path + "/rename"), c.get(path + "/roll"), c.get(path + "/revoke"),
		c.post(path+"/rename", "name", "taken"), c.post(path+"/roll", "grace", "0"), c.post(path + "/revoke"),
	} {
		if answer.want(404).text() != missing {
			c.t.Errorf("%s tells that the key exists: %s", answer.request, answer.text())
		}
	}
}

func TestNobodyReachesAnotherCustomer(t *testing.T) {
	for name, visitor := range map[string]adminkeys.NewUser{
		"a customer":                  {Name: "Eve", Grants: []string{read}},
		"a user with wide grants":     {Name: "Eve", Grants: []string{read, "key:*", "quota:*", "user:management:read"}},
		"an admin with no other role": {Name: "Eve", Email: "eve@example.com", Roles: []string{adminkeys.RoleSuperAdmin}, Grants: []string{read}},
	} {
		t.Run(name, func(t *testing.T) {
			h := newHost(t, newConfig(), portal.Options{})
			ada, eve := h.customer("Ada"), h.signIn(visitor)
			if err := h.use(ada.create("Ada's backend").secret()); err != nil {
				t.Fatal(err)
			}
			ada.get("/usage").want(200, "Requests 1 ")
			before := h.keys(ada)

			wantOutOfReach(eve, before[0].ID)
			query := "?show=all&principal_id=" + ada.id + "&owner=Ada&id=" + ada.id
			eve.get("/"+query).want(200, "No active keys").lacks("backend", before[0].Prefix)
			eve.get("/usage"+query).want(200, "No requests").lacks("backend")
			eve.create("Planted", "principal_id", ada.id).want(400)
			eve.post("/keys/new"+query, "name", "Own", "expires", "never", "permissions", read).secret()

			if after := h.keys(ada); !reflect.DeepEqual(before, after) {
				t.Errorf("her keys changed from %+v to %+v", before, after)
			}
			if own := h.keys(eve); len(own) != 1 || own[0].IsAdmin || own[0].Tier != "standard" {
				t.Errorf("the visitor's keys = %+v, want one ordinary key", own)
			}
		})
	}
}

func TestAdminKeysStayOutOfThePortal(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{})
	root := h.signIn(adminkeys.NewUser{Email: "root@example.com", Roles: []string{adminkeys.RoleSuperAdmin}})
	key := must(h.Keys.Create(t.Context(), h.Host, adminkeys.NewKey{PrincipalID: root.id, Name: "Master", Scopes: []string{"*"}, IsAdmin: true}))
	root.get("/?show=all").want(200).lacks("Master")
	wantOutOfReach(root, key.ID)
	// An ordinary key gets nothing from an admin role, so there is nothing to offer.
	root.get("/keys/new").want(200).lacks(read)
}

func TestRestrictedCustomerIsRefused(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{})
	ada := h.signIn(adminkeys.NewUser{Name: "Ada", Roles: []string{}, Grants: []string{read, "self:key:list"}})
	ada.get("/").want(200).lacks("Create key")
	ada.create("Backend").want(403, "not allowed")
	ada.get("/usage").want(403)
}

func TestCrossSitePostsAreRefused(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{})
	ada := h.customer("Ada")
	ada.create("Backend").secret()
	before := h.keys(ada)
	path := "/keys/" + before[0].ID
	for _, header := range []http.Header{
		{"Sec-Fetch-Site": {"cross-site"}}, {"Sec-Fetch-Site": {"same-site"}}, {"Origin": {"https://other.example.net"}},
	} {
		ada.header = header
		for _, answer := range []response{
			ada.create("Planted"), ada.post(path+"/rename", "name", "x"), ada.post(path+"/roll", "grace", "0"), ada.post(path + "/revoke"),
		} {
			answer.want(403, "sent from another site")
		}
		if got := ada.get(path + "/revoke").want(200).Header().Get("X-Frame-Options"); got != "DENY" {
			t.Errorf("X-Frame-Options = %q", got)
		}
	}
	if after := h.keys(ada); !reflect.DeepEqual(before, after) {
		t.Errorf("the keys changed from %+v to %+v", before, after)
	}
}

func TestAccessEndsWithTheHostsSession(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{SignInURL: "/login?next=/portal/"})
	ada := h.customer("Ada")
	ada.create("Backend").secret()
	if ada.cookie.Name != hostCookie {
		t.Fatalf("the portal set the cookie %q, which would outlast a logout", ada.cookie.Name)
	}
	delete(h.sessions, ada.id)
	for _, answer := range []response{ada.get("/"), ada.get("/usage"), ada.create("Late")} {
		if to := answer.want(303).Header().Get("Location"); to != "/login?next=/portal/" {
			t.Errorf("%s leads to %q", answer.request, to)
		}
	}
	if keys := h.keys(ada); len(keys) != 1 {
		t.Errorf("there are %d keys, want 1", len(keys))
	}

	// Nor is there a way in by link.
	token := linkToken(t, h.Fixture, ada.id)
	ada.post("/link", "token", token).want(404)
	ada.cookie = &http.Cookie{Name: "keyward_portal", Value: must(h.Users.RedeemPortalLink(t.Context(), adminkeys.Caller{}, adminkeys.Secret(token))).APIKey.Reveal()}
	ada.get("/").want(303)
}

func TestSuspendedOrUnknownCustomerIsToldSo(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{SignInURL: "/login", Logger: slog.New(slog.DiscardHandler)})
	ada := h.customer("Ada")
	must(h.Users.Update(t.Context(), h.Host, ada.id, adminkeys.UserUpdate{IsActive: new(false)}))
	ada.get("/").want(403, "no access to the API")
	h.sessions[ada.id] = "someone-else"
	ada.get("/").want(403, "no access to the API")
}

func TestHostsFailureIsLoggedAndNotShown(t *testing.T) {
	var log strings.Builder
	c := &client{t: t, handler: portal.New(adminkeystest.New(t, newConfig()).Service, &portal.Options{
		Logger: slog.New(slog.NewTextHandler(&log, nil)),
		Customer: func(*http.Request) (adminkeys.HostLogin, error) {
			return adminkeys.HostLogin{}, errors.New("accounts table is locked")
		},
	})}
	c.get("/").want(503, "went wrong on our side").lacks("accounts table")
	if !strings.Contains(log.String(), "accounts table is locked") {
		t.Errorf("the log lacks the cause: %s", log.String())
	}
}

func TestTextStaysText(t *testing.T) {
	const markup = `"><script>alert(1)</script><b x='`
	h := newHost(t, newConfig(), portal.Options{Name: markup, Permissions: []portal.Choice{{Value: read, Label: markup, Description: markup}}})
	ada := h.customer(markup)
	created := ada.create(markup)
	if err := h.use(created.secret()); err != nil {
		t.Fatal(err)
	}
	path := "/keys/" + h.keys(ada)[0].ID
	for _, answer := range []response{
		created, ada.get("/"), ada.get("/usage"), ada.get("/keys/new"), ada.get(path), ada.get(path + "/rename"),
		ada.get(path + "/roll"), ada.get(path + "/revoke"), ada.post("/keys/new", "name", markup, "permissions", markup),
	} {
		if answer.lacks("<script>alert", "<b x"); !strings.Contains(answer.text(), markup) {
			t.Errorf("%s does not show the text as it was typed: %s", answer.request, answer.text())
		}
	}
}

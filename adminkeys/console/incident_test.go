package console_test

import (
	"encoding/json"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/internal/collect"
)

func (r response) lacks(phrases ...string) response {
	r.t.Helper()
	for _, phrase := range phrases {
		if strings.Contains(r.text(), phrase) {
			r.t.Errorf("%s has %q: %.600s", r.request, phrase, r.text())
		}
	}
	return r
}

var actionPattern = regexp.MustCompile(`href="/admin/audit/0[^>]*>([^<]*)<`)

// actions returns those of the events that a page lists, each once, in order.
func (r response) actions() string {
	return strings.Join(collect.Distinct(r.all(actionPattern), strings.Clone), " ")
}

func TestFailureRowsNameTheKeyAndTheReason(t *testing.T) {
	for _, pseudonymous := range []bool{false, true} {
		kw := adminkeystest.New(t, adminkeys.Config{Audit: adminkeys.AuditConfig{Pseudonymous: pseudonymous}})
		c, key := signedIn(t, kw, adminkeys.RoleViewer), kw.UserKey(adminkeys.NewUser{Name: "Victim"})
		lock(t, kw, key.Prefix)

		page := c.get("/keys/"+key.ID).want(http.StatusOK, "10 attempts from 1 source")
		for _, path := range []string{page.linkTo("History"), "/keys/" + key.ID + "/trail", page.linkTo(`203\.0\.113\.[0-9/]+`)} {
			c.get(path).want(http.StatusOK, "Failure Wrong secret Not authenticated test key of Victim 203.0.113.", "Too many wrong secrets Not authenticated")
		}
		c.get("/keys/"+key.ID+"/trail").lacks("key.get", "key.trail")
		owner := c.get("/users/" + key.PrincipalID).linkTo("History")
		c.get(owner).want(http.StatusOK, "History of Victim", "Wrong secret", "user.create")
	}
}

func TestTheLogOpensWithoutSuccessfulReads(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c := signedIn(t, kw, adminkeys.RoleViewer)
	c.get("/keys")
	_, _ = kw.Users.List(t.Context(), kw.Caller(kw.Key().APIKey), adminkeys.PrincipalQuery{})
	if got := c.get("/audit").want(http.StatusOK, "Lacks user:management:read").actions(); got != "auth.sign_in key.create user.create user.list" {
		t.Errorf("the log shows %s", got)
	}
	c.get("/audit?reads=show").want(http.StatusOK, ">key.list</a>")
	c.get("/audit?action=key.list").want(http.StatusOK, ">key.list</a>")
	c.get("/audit?status=teapot").want(http.StatusBadRequest, "whole number")
	c.get("/audit?address=nowhere").want(http.StatusBadRequest, "must be an IP address")
}

func TestTilesBarsAndLegendsLeadToTheirEvents(t *testing.T) {
	cfg := config
	cfg.Now = adminkeystest.NewClock().Now // so that one bar holds every request
	kw := adminkeystest.New(t, cfg)
	c, key := signedIn(t, kw, adminkeys.RoleViewer), kw.Key("reports:read")
	must(kw.Keys.Update(t.Context(), kw.Host, key.ID, adminkeys.KeyUpdate{Credits: &adminkeys.Credits{}}))
	lock(t, kw, kw.Key().Prefix)
	for _, permission := range []string{"reports:read", "reports:write"} {
		_, _ = kw.Verify(t.Context(), key.APIKey, adminkeys.Origin{}, adminkeys.Policy{All: []string{permission}})
	}
	const badKey, forbidden, throttled = "Wrong secret", "Lacks reports:write", "costs 1 credits"
	for _, path := range []string{"/", "/tenants/default"} {
		page := c.get(path)
		follow := func(after string) response {
			return c.get(page.one(regexp.MustCompile(`href="/admin([^"]*)">` + after)))
		}
		follow(`Bad key<svg`).want(http.StatusOK, badKey).lacks(forbidden, throttled)
		follow(`Forbidden<svg`).want(http.StatusOK, forbidden).lacks(badKey, throttled)
		follow(`Throttled<svg`).want(http.StatusOK, throttled).lacks(badKey, forbidden)
		follow(`<i class="forbidden"`).want(http.StatusOK, forbidden).lacks(badKey, throttled)
		follow(`<title>`).want(http.StatusOK, badKey, forbidden, throttled, "Charts count more")
	}
	bar := c.get("/keys/" + key.ID).one(regexp.MustCompile(`href="/admin([^"]*)"><title>`))
	c.get(bar).want(http.StatusOK, forbidden).lacks(badKey)
}

func TestSearchOffersDetailsAndBodies(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c := signedIn(t, kw, adminkeys.RoleViewer)
	must(kw.Keys.Update(t.Context(), kw.Host, kw.Key().ID, adminkeys.KeyUpdate{Metadata: json.RawMessage(`{"ticket":"OPS-4711"}`)}))
	page := c.get("/audit?q=ops-4711").want(http.StatusOK, "No events match", "left out details and request bodies")
	page = c.get(page.linkTo("Search those too")).want(http.StatusOK, "key.update").lacks("left out")
	c.get(page.one(regexp.MustCompile(`href="/admin(/audit/export[^"]*csv[^"]*)"`))).want(http.StatusOK, "OPS-4711")
}

func TestRevokingAllSaysWhatEnded(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c := signedIn(t, kw, adminkeys.RoleSuperAdmin)
	for _, form := range []string{"/revoke", "/revoke-trail"} {
		stolen, victim := kw.RoleKey(adminkeys.RoleSuperAdmin), kw.Key()
		thief := kw.Caller(stolen.APIKey)
		planted := must(kw.Keys.Create(t.Context(), thief, adminkeys.NewKey{PrincipalID: victim.PrincipalID, Name: "Planted", Scopes: []string{}}))
		must(kw.Users.LinkSSO(t.Context(), thief, victim.PrincipalID, adminkeys.SSOAccount{Issuer: "https://login.example.com", Subject: "thief"}))

		c.post("/keys/"+stolen.ID+form, "all", "on").want(http.StatusOK, "Planted Inactive Key", "Inactive Sign-on link", "Check the roles")
		for _, id := range []string{stolen.ID, planted.ID} {
			c.get("/keys/"+id).want(http.StatusOK, "Reason: stolen")
		}
	}
}

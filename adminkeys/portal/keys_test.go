package portal_test

import (
	"errors"
	"fmt"
	"html"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/ratelimit"
)

func TestLifeOfAKey(t *testing.T) {
	clock, cfg := adminkeystest.NewClock(), newConfig()
	cfg.Now = clock.Now
	h := newHost(t, cfg, portal.Options{
		ExampleURL:  "/v1/reports?for=o'neil",
		Permissions: []portal.Choice{{Value: read, Label: "Read reports", Description: "List and download them"}, {Value: write}},
	})
	ada := h.customer("Ada")
	ada.get("/").want(200, "No active keys")
	ada.get("/usage").want(200, "No requests in the last 30 days")
	ada.get("/keys/new").want(200, "Read reports", "List and download them").lacks(write)

	created := ada.create("Backend")
	first := created.secret()
	created.want(200, `curl 'https://keys.example.com/v1/reports?for=o'\''neil' \ -H 'Authorization: Bearer `+first.Reveal()+`'`)
	if err := errors.Join(h.use(first), h.use(first)); err != nil {
		t.Fatal(err)
	}
	path := "/keys/" + h.keys(ada)[0].ID
	ada.post(path+"/rename", "name", "Billing").want(303)
	ada.get("/").want(200, "Billing", "Read reports", "Active").lacks(first.Reveal(), "Backend")

	second := ada.post(path+"/roll", "grace", "3600").secret()
	if err := errors.Join(h.use(first), h.use(second)); err != nil {
		t.Errorf("during the grace: %v", err)
	}
	ada.get(path).want(200, "This key has been rolled", "Ends in 1 hour", "Allowed 3")
	ada.post(path+"/roll", "grace", "0").want(409, "changed in the meantime")
	clock.Advance(time.Hour)
	if h.use(first) == nil {
		t.Error("the old key outlived its grace")
	}
	keys := h.keys(ada)
	ada.get("/usage").want(200, "Requests 5", "Billing "+keys[1].Prefix+"… 4", "Billing "+keys[0].Prefix+"… 1").lacks("Other keys")

	ada.post("/keys/" + keys[0].ID + "/revoke").want(303)
	if h.use(second) == nil {
		t.Error("a revoked key works")
	}
	ada.get("/").want(200, "No active keys")
	ada.get("/?show=all").want(200, "Revoked", "Replaced")
	ada.get(path+"/rename").want(409, "already stopped working")

	events := h.Events(adminkeys.EventFilter{Action: "key.revoke"})
	if len(events) != 1 || events[0].ActorID != ada.id || !strings.HasPrefix(events[0].RequestPath, "/portal/keys/") {
		t.Errorf("the revocation's events = %+v, want one by the customer", events)
	}
}

func TestRefusedFormsMakeNoKey(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{Permissions: []portal.Choice{{Value: read}}})
	// She holds more than the portal offers, and could give it through the API.
	ada := h.signIn(adminkeys.NewUser{Name: "Ada", Grants: []string{read, write, "quota:set", "key:create"}})
	other := h.customer("Bo")
	for _, extra := range [][2]string{
		{"tier", "elevated"}, {"credits", "9"}, {"credits.balance", "9"}, {"metadata", `{"plan":"pro"}`}, {"is_admin", "on"},
		{"principal_id", other.id}, {"scopes", "*"}, {"resources", "project:1"},
		{"permissions", write}, {"permissions", "*"}, {"permissions", "self:key:create"}, {"expires", "99999"},
	} {
		ada.create("Backend", extra[:]...).want(400)
	}
	ada.post("/keys/new", "name", "Backend", "expires", "never").want(400, "Permissions: Choose at least one.", `value="Backend"`)
	ada.create(" ").want(400, "Name:")
	ada.create(strings.Repeat("x", 2<<20)).want(413)
	if made := slices.Concat(h.keys(ada), h.keys(other)); len(made) > 0 {
		t.Fatalf("refused forms made %+v", made)
	}

	ada.create("Backend").secret()
	path := "/keys/" + h.keys(ada)[0].ID
	ada.post(path+"/rename", "name", "x", "tier", "elevated").want(400)
	ada.post(path+"/roll", "grace", "-1").want(400)
	ada.post(path + "/roll").want(400)
	if keys := h.keys(ada); len(keys) != 1 || keys[0].Name != "Backend" || keys[0].Tier != "standard" {
		t.Errorf("keys = %+v, want the first, unchanged", keys)
	}
}

func TestLimitsAreExplained(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{})
	must(h.Tenants.Create(t.Context(), h.Host, adminkeys.NewTenant{ID: "strict", MaxKeyDays: 45}))
	ada := h.signIn(adminkeys.NewUser{Name: "Ada", TenantID: "strict", Grants: []string{read}})
	must(h.Principals.SetQuota(t.Context(), h.Host, ada.id, adminkeys.Quota{MaxKeys: 1}))

	ada.get("/keys/new").want(200, "In 7 days In 30 days In 45 days").lacks("Never", "In 90 days")
	ada.create("Forever").want(400, "Expires:")
	form := []string{"name", "Backend", "expires", "30", "permissions", read}
	ada.post("/keys/new", form...).secret()
	if key := h.keys(ada)[0]; key.ExpiresAt.Sub(key.CreatedAt) != 30*24*time.Hour {
		t.Errorf("the key expires at %v, want in 30 days", key.ExpiresAt)
	}
	ada.post("/keys/new", form...).want(409, "as many keys as your account allows")
	ada.post("/keys/"+h.keys(ada)[0].ID+"/roll", "grace", "3600").secret()
}

func TestRollingKeepsWhatAnOperatorSet(t *testing.T) {
	cfg := newConfig()
	cfg.Tiers = map[string]ratelimit.Tier{"huge": {{Limit: 1_000_000, Period: time.Minute}}}
	h := newHost(t, cfg, portal.Options{})
	ada := h.customer("Ada")
	given := must(h.Keys.Create(t.Context(), h.Host, adminkeys.NewKey{
		PrincipalID: ada.id, Name: "Given", Scopes: []string{"*"}, Tier: "huge", Credits: &adminkeys.Credits{Balance: 1200},
	}))
	ada.post("/keys/"+given.ID+"/roll", "grace", "0").want(200, "Full access", "1,200 left")
	if key := h.keys(ada)[0]; key.ID == given.ID || key.Tier != "huge" {
		t.Errorf("the newest key = %+v, want a successor with the same tier", key)
	}
}

func TestLongListsArePaged(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{})
	ada := h.customer("Ada")
	for i := range 51 {
		key := must(h.Keys.Create(t.Context(), h.Host, adminkeys.NewKey{PrincipalID: ada.id, Name: fmt.Sprintf("key-%02d", i), Scopes: []string{read}}))
		if err := h.use(key.APIKey); err != nil {
			t.Fatal(err)
		}
	}
	page := ada.get("/").want(200, "51 keys", "key-50").lacks("key-00")
	next := regexp.MustCompile(`href="/portal([^"]*)" rel="next"`).FindStringSubmatch(page.Body.String())[1]
	ada.get(html.UnescapeString(next)).want(200, "key-00").lacks("key-01")
	ada.get("/usage").want(200, "Requests 51", "Other keys 1")
	ada.get("/?cursor=nonsense").want(http.StatusBadRequest)
}

func TestRollingAfterLosingAPermission(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{})
	ada := h.customer("Ada")
	ada.create("Backend").secret()
	must(h.Users.Update(t.Context(), h.Host, ada.id, adminkeys.UserUpdate{Grants: &[]string{}}))
	path := "/keys/" + h.keys(ada)[0].ID
	ada.post(path+"/roll", "grace", "0").want(403, "Create a new key, then revoke this one")
	ada.post(path + "/revoke").want(303)
}

func TestChangesAreLimitedButRevokingIsNot(t *testing.T) {
	clock, cfg := adminkeystest.NewClock(), newConfig()
	cfg.Now = clock.Now
	h := newHost(t, cfg, portal.Options{})
	ada := h.customer("Ada")
	for range 30 {
		ada.create("Backend").secret()
	}
	if wait := ada.create("One more").want(429, "too many requests").Header().Get("Retry-After"); wait == "" {
		t.Error("there is no Retry-After")
	}
	ada.post("/keys/" + h.keys(ada)[0].ID + "/revoke").want(303)
	h.customer("Bo").create("Backend").secret()
	clock.Advance(2 * time.Minute)
	ada.create("One more").secret()
}

func TestAKeyThatCanDoNothingIsPointedOut(t *testing.T) {
	h := newHost(t, newConfig(), portal.Options{Permissions: []portal.Choice{{Value: read, Label: "Read reports"}}})
	ada := h.customer("Ada")
	ada.create("Backend").want(200).lacks("no permissions", "does not include")
	id := h.keys(ada)[0].ID
	must(h.Keys.Update(t.Context(), h.Host, id, adminkeys.KeyUpdate{RateLimits: &[]adminkeys.RateLimit{{Limit: 5, WindowSeconds: 120}}}))
	must(h.Principals.SetGrants(t.Context(), h.Host, ada.id, adminkeys.Grants{Permissions: []string{}}))

	ada.get("/").want(200, "Lacks access")
	ada.get("/keys/"+id).want(200, "Your account does not include: Read reports", "5 requests in 2 minutes")
	ada.get("/keys/new").want(200, "a new key will have none")
	ada.post("/keys/new", "name", "Idle", "expires", "never").want(200, "This key has no permissions")
}

package console_test

import (
	"crypto/ed25519"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/netip"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/keyfmt"
)

const markup = `"'></textarea><blink>x</blink>`

// populate makes one record of each kind and state, with markup in all their text.
func populate(t *testing.T, kw *adminkeystest.Fixture) {
	ctx, labels := t.Context(), map[string]string{markup: markup}
	object := json.RawMessage(fmt.Sprintf("{%q:%[1]q}", markup))
	origin := adminkeys.Origin{Addr: netip.MustParseAddr("192.0.2.7"), UserAgent: markup, Path: markup, Method: "POST"}
	host, anyone := kw.Host.From(origin).WithExchange(object, 200), adminkeys.Caller{}.From(origin)

	must(kw.Tenants.Create(ctx, host, adminkeys.NewTenant{ID: "new", Name: markup}))
	must(kw.Tenants.Create(ctx, host, adminkeys.NewTenant{ID: "paused", IsActive: new(false)}))
	must(kw.Roles.Create(ctx, host, adminkeys.NewRole{Name: "new", Description: markup, Permissions: []string{"reports:*"}}))
	admin := must(kw.Admins.Create(ctx, host, adminkeys.NewAdmin{Name: markup, Email: "ops@example.com", Role: adminkeys.RoleViewer}))
	must(kw.Users.Create(ctx, host, adminkeys.NewUser{Name: markup, IsActive: new(false)}))
	key := kw.UserKey(adminkeys.NewUser{Name: markup, Labels: labels})
	must(kw.Keys.Update(ctx, host, key.ID, adminkeys.KeyUpdate{Name: new(markup), Metadata: object, ExpiresDays: new(3), Credits: &adminkeys.Credits{Balance: 9}}))
	must(kw.Verify(ctx, key.APIKey, origin, adminkeys.Policy{}))
	must(kw.Principals.SetQuota(ctx, host, key.PrincipalID, adminkeys.Quota{Limits: map[string]int64{markup: 1}}))
	successor := must(kw.Keys.Rotate(ctx, host, key.ID, adminkeys.Rotation{}))
	must(kw.Keys.Revoke(ctx, host, successor.ID, markup))
	pairing := must(kw.Devices.CreatePairing(ctx, kw.Caller(key.APIKey), adminkeys.NewPairing{Name: markup}))
	public := hex.EncodeToString(ed25519.NewKeyFromSeed(make([]byte, 32)).Public().(ed25519.PublicKey))
	must(kw.Devices.Pair(ctx, anyone, adminkeys.PairingRedemption{Token: pairing.Secret, PublicKey: public}))
	lock(t, kw, admin.APIKeyPrefix)

	agent := must(kw.Agents.Create(ctx, host, adminkeys.NewAgent{Name: markup, Description: markup, Labels: labels, Config: object, Capabilities: []string{markup}}))
	work, self := agents.New(kw.Service, nil), kw.Caller(agent.APIKey)
	must(work.Heartbeat(ctx, self, agents.Heartbeat{Status: "error", Version: markup, Hostname: markup, Message: markup}))
	must(work.Ingest(ctx, self, strings.NewReader(`{"findings":[`+string(object)+`]}`), ""))
	failed := must(kw.Jobs.Create(ctx, host, adminkeys.NewJob{Type: markup, Payload: object}))
	must(work.Acknowledge(ctx, self, failed.ID))
	must(work.Fail(ctx, self, failed.ID, markup))
	must(kw.Jobs.Create(ctx, host, adminkeys.NewJob{Type: markup}))
	must(kw.Tokens.Create(ctx, host, adminkeys.NewToken{Name: markup, AgentNamePrefix: markup, DefaultLabels: labels}))
	must(kw.Invites.Create(ctx, host, adminkeys.NewInvite{Name: markup}))
}

// lock sends wrong secrets for a key until it is locked for their address.
func lock(t *testing.T, kw *adminkeystest.Fixture, prefix string) {
	wrong := adminkeys.Secret(keyfmt.WithChecksum(prefix + strings.Repeat("0", 43)))
	for range 10 {
		_, _ = kw.Verify(t.Context(), wrong, adminkeys.Origin{Addr: netip.MustParseAddr("203.0.113.5")}, adminkeys.Policy{})
	}
	if err := kw.Flush(t.Context()); err != nil {
		t.Fatal(err)
	}
}

var (
	linkPattern   = regexp.MustCompile(`<a [^>]*href="/admin(/[^"]*)"`)
	formPattern   = regexp.MustCompile(`<form class="card form[^>]*action="/admin([^"]*)"`)
	inlinePattern = regexp.MustCompile(`<style|<script>| style="| on[a-z]+="|(src|href)="(https?:)?//`)
	valuePattern  = regexp.MustCompile(`=[^&]*`)
)

// crawl opens every page that the client is offered, and returns them by path.
// Of addresses that differ only in their parameters' values it opens one.
func crawl(c *client, start ...string) map[string]response {
	pages, seen := map[string]response{}, map[string]bool{}
	for queue := start; len(queue) > 0; queue = queue[1:] {
		path := queue[0]
		shape := valuePattern.ReplaceAllString(path, "")
		if seen[shape] || strings.HasPrefix(path, "/audit/export") {
			continue
		}
		page := c.get(path)
		if seen[shape] = true; page.Code == http.StatusSeeOther {
			queue = append(queue, strings.TrimPrefix(page.location(), "/admin"))
			continue
		}
		pages[path] = page.want(http.StatusOK)
		for _, link := range page.all(linkPattern) {
			// Each page leaves an event, so the log has no end.
			if !strings.HasPrefix(link, "/audit/0") && !strings.Contains(link, "cursor=") && !strings.Contains(link, "range=") {
				queue = append(queue, link)
			}
		}
	}
	return pages
}

func formsIn(pages map[string]response) (forms []string) {
	for _, path := range slices.Sorted(maps.Keys(pages)) {
		forms = append(forms, pages[path].all(formPattern)...)
	}
	return forms
}

// changes counts the changes in the audit log.
func changes(kw *adminkeystest.Fixture) (n int) {
	for _, e := range kw.Events(adminkeys.EventFilter{Outcome: audit.Success}) {
		if slices.ContainsFunc(gate.All, func(op *gate.Operation) bool { return op.Action == e.Action && op.Mode != gate.Read }) {
			n++
		}
	}
	return n
}

func TestEveryPage(t *testing.T) {
	t.Parallel()
	kw := adminkeystest.New(t, config)
	populate(t, kw)
	super, viewer := signedIn(t, kw, adminkeys.RoleSuperAdmin), signedIn(t, kw, adminkeys.RoleViewer)
	start := []string{"/", "/?range=30d", "/keys?status=all", "/keys?q=" + strings.ReplaceAll(markup, " ", "+")}
	for _, e := range kw.Events(adminkeys.EventFilter{}) {
		if e.UserAgent == markup {
			start = append(start, "/audit/"+e.ID)
		}
	}
	before := changes(kw)
	pages := crawl(super, start...)

	t.Run("shows markup as text", func(t *testing.T) {
		showing := 0
		for path, page := range pages {
			if body := page.Body.String(); strings.Contains(body, "<blink") || inlinePattern.MatchString(body) || strings.Contains(body, "ZgotmplZ") {
				t.Errorf("%s has live markup, inline code or another host's content", path)
			} else if strings.Contains(page.text(), markup) {
				showing++
			}
		}
		if showing < 60 {
			t.Errorf("only %d of %d pages show the text", showing, len(pages))
		}
	})
	t.Run("has the security headers", func(t *testing.T) {
		stranger := newClient(t, kw)
		for _, page := range append(slices.Collect(maps.Values(pages)), stranger.get("/sign-in"), stranger.get("/"), stranger.get("/nothing")) {
			h := page.Header()
			policy := h.Get("Content-Security-Policy")
			if !strings.Contains(policy, "default-src 'none'") || !strings.Contains(policy, "frame-ancestors 'none'") || strings.Contains(policy, "unsafe") ||
				h.Get("Cache-Control") != "no-store" || h.Get("X-Frame-Options") != "DENY" || h.Get("X-Content-Type-Options") != "nosniff" {
				t.Errorf("%s: %v", page.request, h)
			}
		}
	})
	t.Run("needs a sign-in", func(t *testing.T) {
		stranger := newClient(t, kw)
		for path := range pages {
			stranger.get(path).want(http.StatusSeeOther)
		}
		for _, path := range formsIn(pages) {
			stranger.post(path).want(http.StatusSeeOther)
		}
	})
	t.Run("offers a viewer no change, and refuses each", func(t *testing.T) {
		viewer.t = t
		if offered := formsIn(crawl(viewer, "/")); !slices.Equal(offered, []string{"/audit/verify"}) {
			t.Errorf("a viewer is offered %q", offered)
		}
		forms := slices.DeleteFunc(formsIn(pages), func(path string) bool { return path == "/audit/verify" })
		if len(forms) < 55 {
			t.Errorf("found only %d forms", len(forms))
		}
		for _, path := range forms {
			viewer.get(path).want(http.StatusForbidden, "needs the permission")
			viewer.post(path).want(http.StatusForbidden, "needs the permission")
		}
		if len(kw.Events(adminkeys.EventFilter{Action: "key.revoke", Outcome: audit.Denied})) == 0 {
			t.Error("the refused revocation is not in the audit log")
		}
	})
	if after := changes(kw); after != before {
		t.Errorf("looking and being refused made %d changes", after-before)
	}
}

func TestOtherRolesAreOfferedOnlyPagesThatOpen(t *testing.T) {
	t.Parallel()
	kw := adminkeystest.New(t, config)
	populate(t, kw)
	must(kw.Roles.Create(t.Context(), kw.Host, adminkeys.NewRole{Name: "auditor", IsAdmin: true, Permissions: []string{"audit:read"}}))
	must(kw.Roles.Create(t.Context(), kw.Host, adminkeys.NewRole{Name: "own_keys", IsAdmin: true, Permissions: []string{"self:*"}}))
	for _, role := range []string{adminkeys.RoleOpsAdmin, "auditor", "own_keys"} {
		crawl(signedIn(t, kw, role), "/")
	}
}

func TestTenantAdminSeesOnlyTheirTenant(t *testing.T) {
	t.Parallel()
	kw := adminkeystest.New(t, config)
	must(kw.Tenants.Create(t.Context(), kw.Host, adminkeys.NewTenant{ID: "partners"}))
	other := kw.UserKey(adminkeys.NewUser{Name: "Platform billing"})
	c := newClient(t, kw)
	c.signIn(kw.UserKey(adminkeys.NewUser{TenantID: "partners", Roles: []string{adminkeys.RoleSuperAdmin}}).APIKey)
	for path, page := range crawl(c, "/") {
		if strings.Contains(page.Body.String(), "Platform billing") || path == "/system" || path == "/new/tenant" {
			t.Errorf("%s reaches beyond the tenant", path)
		}
	}
	c.get("/keys/" + other.ID).want(http.StatusNotFound)
	c.post("/keys/" + other.ID + "/revoke").want(http.StatusNotFound)
}

func TestListsPageAndFilterThroughTheURL(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c, owner := signedIn(t, kw, adminkeys.RoleViewer), kw.Key()
	for i := range 60 {
		must(kw.Keys.Create(t.Context(), kw.Host, adminkeys.NewKey{PrincipalID: owner.PrincipalID, Name: fmt.Sprint("batch ", i), Scopes: []string{}}))
	}
	names, next, previous := regexp.MustCompile(`>(batch \d+)<`), regexp.MustCompile(`href="/admin([^"]*)" rel="next"`), regexp.MustCompile(`href="/admin([^"]*)" rel="prev"`)
	first := c.get("/keys?q=batch").want(http.StatusOK, "60 keys")
	second := c.get(first.one(next))
	third := c.get(second.one(next))
	all := slices.Concat(first.all(names), second.all(names), third.all(names))
	if slices.Sort(all); len(all) != 60 || len(slices.Compact(all)) != 60 || third.all(next) != nil {
		t.Errorf("the pages hold %q", all)
	}
	if back := c.get(third.one(previous)).all(names); !slices.Equal(back, second.all(names)) {
		t.Errorf("Previous shows %q", back)
	}

	c.get("/keys?q=nothing").want(http.StatusOK, "No keys match")
	c.get("/jobs").want(http.StatusOK, "No jobs yet")
	c.get("/keys?status=odd").want(http.StatusBadRequest, "must be one of")
	c.get("/keys?cursor=!").want(http.StatusBadRequest)
	c.get("/audit?from=yesterday").want(http.StatusBadRequest, "must be a date")
	if page := c.get("/keys?q="+owner.APIKey.Reveal()).want(http.StatusOK, "1 key"); strings.Contains(page.Body.String(), owner.APIKey.Reveal()) {
		t.Error("a pasted key is echoed")
	}
}

func TestDashboardSaysWhatNeedsAttention(t *testing.T) {
	cfg := config
	cfg.MaxStaleness = time.Minute // or one late poll of the feed needs attention
	kw := adminkeystest.New(t, cfg)
	c := signedIn(t, kw, adminkeys.RoleViewer)
	c.get("/").want(http.StatusOK, "All clear")
	populate(t, kw)
	c.get("/").want(http.StatusOK, "1 key locked", "1 key expiring within 14 days", "1 agent reporting an error", "Bad key 10", "Busiest keys")
}

func TestAuditExportAndVerify(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c := signedIn(t, kw, adminkeys.RoleViewer)
	kw.UserKey(adminkeys.NewUser{Email: "billing@example.com"})
	for format, lines := range map[string]int{"csv": 2, "jsonl": 1} {
		file := c.get("/audit/export?action=user.create&q=billing&format="+format).want(http.StatusOK, "billing@example.com")
		if got := strings.Count(file.Body.String(), "\n"); got != lines || !strings.Contains(file.Header().Get("Content-Disposition"), "audit-log."+format) {
			t.Errorf("%s: %d lines, as %v", format, got, file.Header())
		}
	}
	c.get("/audit/export?outcome=odd").want(http.StatusBadRequest, "must be one of")
	c.get("/audit?to=2001-01-01").want(http.StatusOK, "No events match")

	head := must(kw.Audit.Checkpoint(t.Context(), kw.Host))
	c.post("/audit/verify", "checkpoint", head.String()).want(http.StatusOK, "The chain is intact")
	head.Seq += 1000
	c.post("/audit/verify", "checkpoint", head.String()).want(http.StatusOK, "The chain is broken")
	c.post("/audit/verify", "checkpoint", "12").want(http.StatusBadRequest, "SEQ:HASH")
}

func TestAssetsAreKeptOnlyUnderTheirVersion(t *testing.T) {
	c := newClient(t, adminkeystest.New(t, config))
	script := c.get("/sign-in").one(regexp.MustCompile(`<script src="/admin([^"]*)"`))
	if h := c.get(script).want(http.StatusOK).Header(); !strings.Contains(h.Get("Cache-Control"), "immutable") || !strings.HasPrefix(h.Get("Content-Type"), "text/javascript") {
		t.Errorf("%s: %v", script, h)
	}
	if got := c.get("/assets/script.js?v=other").Header().Get("Cache-Control"); got != "no-store" {
		t.Errorf("another version is served with %q", got)
	}
	c.get("/assets/missing.js").want(http.StatusNotFound)
}

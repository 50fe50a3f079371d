package httpapi_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func TestNullIsNotAbsent(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	for _, line := range []string{"POST /registration-tokens", "POST /invites"} {
		a.admin(line, `{}`).want(201, "max_uses", "1")
		a.admin(line, `{"max_uses":null}`).want(201, "max_uses", "null")
	}
	made := a.admin("POST /keys", `{"name":"a","scopes":[],"expires_days":9,"credits":{"balance":5}}`).want(201)
	patch := "PATCH /keys/" + made.get("id")
	a.admin(patch, `{"metadata":{"credits":null,"expires_at":null}}`).want(200, "expires_at", made.get("expires_at"), "credits.balance", "5")
	a.admin(patch, `{"expires_at":null}`).want(200, "expires_at", "null", "credits.balance", "5")
	a.admin(patch, `{"credits":null}`).want(200, "credits", "null")
}

func TestKeyFiltersAndPaging(t *testing.T) {
	t.Parallel()
	clock := adminkeystest.NewClock()
	a := newAPIWith(t, memstore.New(), adminkeys.Config{Now: clock.Now})
	owner := a.UserKey(adminkeys.NewUser{Name: "billing"})
	create := func(name, more string) reply {
		return a.admin("POST /keys", `{"principal_id":%q,"name":%q,"scopes":[]%s}`, owner.PrincipalID, name, more).want(201)
	}
	create("expired", `,"expires_days":1`)
	a.admin("DELETE /keys/"+create("revoked", "").get("id"), "").want(200)
	clock.Advance(100 * 24 * time.Hour)
	soon := create("soon", `,"expires_days":5`)

	mine := "GET /keys?principal_id=" + owner.PrincipalID
	for line, total := range map[string]string{
		mine: "2", mine + "&include_revoked=true": "3", mine + "&include_expired=1&include_revoked=1": "4", mine + "&status=expired": "1",
		mine + "&unused_days=90": "1", mine + "&expires_within_days=7": "1", mine + "&locked=true": "0", mine + "&q=&cursor=": "2",
		"GET /keys?owner=billing": "2", "GET /keys?is_admin=true": "1", "GET /keys?is_admin=false&tenant_id=default": "2",
		"GET /keys?lineage_id=" + soon.get("lineage_id"): "1",
	} {
		a.admin(line, "").want(200, "total", total)
	}
	first := a.admin(mine+"&per_page=1&exact_total=true", "").want(200, "total", "2", "per_page", "1", "data.0.name", "soon")
	a.admin(mine+"&per_page=1&page=2", "").want(200, "page", "2", "data.0.id", owner.ID)
	a.admin(mine+"&per_page=1&cursor="+first.get("next_cursor"), "").want(200, "data.0.id", owner.ID, "next_cursor", "")

	// An offset's + need not be escaped.
	from := clock.Now().Add(-time.Hour).In(time.FixedZone("", 8*3600)).Format(time.RFC3339)
	a.admin("GET /admin/audit-logs?action=key.create&admin_id="+soon.get("created_by")+"&from="+from, "").want(200, "total", "1")
}

func TestRevokeCanWaitForEveryNode(t *testing.T) {
	t.Parallel()
	st := memstore.New()
	one, two := newAPIOn(t, st), newAPIOn(t, st)
	key := one.Key()
	two.call(key.APIKey.Reveal(), "GET /whoami", "").want(200)
	began := time.Now()
	one.admin("DELETE /keys/"+key.ID+"?wait=true", `{"reason":"incident"}`).want(200, "revoked_reason", "incident")
	if waited := time.Since(began); waited < time.Second {
		t.Errorf("answered after %v, while a node could still trust its cache", waited)
	}
	two.call(key.APIKey.Reveal(), "GET /whoami", "").want(401)
}

func TestLeakReportsAllLookAlike(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	working := a.Key().APIKey.Reveal()
	for _, key := range []string{working, working, a.root, foreignKey, "", strings.Repeat("k", 5000)} {
		answer := a.call("", "POST /keys/leaked", `{"key":%q}`, key).want(202)
		if answer.Body.String() != "{\"status\":\"accepted\"}\n" || len(answer.Header()) != 4 {
			t.Errorf("%s, with %v", answer, answer.Header())
		}
	}
}

func TestWhatARequestCosts(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	made := a.admin("POST /keys", `{"principal_id":%q,"name":"a","scopes":["*"],"tier":"tiny","credits":{"balance":5}}`, a.Key("key:verify").PrincipalID).want(201)
	key := made.get("api_key")
	for range 5 {
		a.call(key, "POST /keys/verify", `{"key":%q}`, a.root).want(200, "valid", "true")
	}
	if got := a.call(key, "GET /whoami", "").want(200).Header().Get("X-RateLimit-Remaining"); got != "1" {
		t.Errorf("%s requests remain, want 1", got)
	}
	a.call(key, "GET /whoami", "").want(200, "key.credits.balance", "5")
	if a.call(key, "GET /whoami", "").want(429, "code", "rate_limited").Header().Get("Retry-After") == "" {
		t.Error("no Retry-After")
	}
}

func compressed(r *http.Request) *http.Request {
	var body bytes.Buffer
	zip, _ := gzip.NewWriterLevel(&body, gzip.BestSpeed)
	_, _ = io.Copy(zip, r.Body)
	_ = zip.Close()
	r.Body, r.ContentLength = io.NopCloser(&body), int64(body.Len())
	r.Header.Set("Content-Encoding", "gzip")
	return r
}

func TestImport(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	const csv = "\uFEFFOwner;Scopes;Key;Expires_At\r\nlegacy;reports:read;" + foreignKey + ";03/04/2100\r\n"
	a.admin("POST /keys/import", csv).want(400, "field", "expires_at").says("line 2")
	a.admin("POST /keys/import?date_order=ymd", csv).want(400, "field", "date_order")
	a.admin("POST /keys/import?date_order=dmy&dryrun=true", csv).want(400, "field", "dryrun")
	a.admin("POST /keys/import?date_order=dmy&dry_run=true", csv).want(200, "imported", "1", "dry_run", "true")
	object := `{"dry_run":%t,"keys":[{"owner":"legacy","scopes":[],"key":"` + foreignKey + `"}]}`
	a.admin("POST /keys/import?dry_run=true", object, false).want(200, "dry_run", "true")
	a.admin("POST /keys/import", object, true).want(200, "dry_run", "true")
	a.admin("POST /keys/import", `{"keys":[{"owner":"a"},{"Line":1}]}`).want(400, "field", "keys[1].Line")
	a.call(foreignKey, "GET /whoami", "").want(401)

	a.send(compressed(newRequest(a.root, "POST /keys/import?date_order=dmy", csv))).want(200, "imported", "1")
	if expiry := a.call(foreignKey, "GET /whoami", "").want(200).get("key.expires_at"); !strings.HasPrefix(expiry, "2100-04-0") {
		t.Errorf("the key expires at %s", expiry)
	}

	a.admin("POST /tenants", `{"id":"acme"}`).want(201)
	line := `{"owner":"shop","scopes":["reports:read"],"key":"` + foreignKey + `-%d"}` + "\n"
	a.admin("POST /keys/import?tenant_id=acme", line+line, 1, 2).want(200, "imported", "2", "users_created", "1")
	a.call(foreignKey+"-2", "GET /whoami", "").want(200, "principal.tenant_id", "acme")

	r, body := endless(a.RoleKey("viewer").APIKey.Reveal(), "POST /keys/import")
	if a.send(r).want(403, "required_privilege", "key:import"); body.read > 0 {
		t.Errorf("read %d bytes from a caller who may not import", body.read)
	}
}

func TestLargeBodies(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	agent := a.capableAgent()
	padded := func(body string, size int) string { return body + strings.Repeat(" ", size-len(body)) }
	keys := `{"keys":[{"owner":"legacy","scopes":[],"key":"` + foreignKey + `"}]}`
	a.send(newRequest(a.root, "POST /keys/import", padded(keys, 32*mebibyte))).want(200, "imported", "1")

	// Joined gzip members are one stream, so this expands to 500 MiB.
	bomb := compressed(newRequest(a.root, "POST /keys/import", padded("", mebibyte)))
	member, _ := io.ReadAll(bomb.Body)
	bomb.Body, bomb.ContentLength = io.NopCloser(bytes.NewReader(bytes.Repeat(member, 500))), -1
	a.send(bomb).want(413).says("32 MiB")

	a.send(compressed(newRequest(agent, "POST /agent/ingest", padded(`{"assets":[1]}`, mebibyte+1)))).want(201, "assets_created", "1")
	a.send(compressed(newRequest(a.root, "POST /tenants", `{"id":"acme"}`))).want(415, "field", "Content-Encoding")
}

func TestHostTakesReports(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	own := agents.New(a.Service, &agents.Options{Ingest: func(_ context.Context, _ adminkeys.Caller, r agents.Report) (agents.Receipt, error) {
		return agents.Receipt{ScanID: "scan-7", FindingsCreated: r.FindingsCount}, nil
	}})
	a.with(httpapi.Options{Agents: own}).call(a.capableAgent(), "POST /agent/ingest", `{"findings":[1]}`).want(201, "scan_id", "scan-7")
}

func TestPanicLeavesItsEvent(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	r := newRequest(a.root, "GET /keys", "")
	r.Header.Set("X-Request-Id", "doomed")
	func() {
		defer func() { _ = recover() }()
		a.handler.ServeHTTP(hookedWriter{httptest.NewRecorder(), func() { panic("a writer of the host's") }}, r)
	}()
	if events := a.events("doomed"); len(events) != 1 || events[0].ResponseStatus != 500 {
		t.Errorf("the request left %+v", events)
	}
}

type hookedWriter struct {
	http.ResponseWriter
	onWrite func()
}

func (w hookedWriter) Write(p []byte) (int, error) {
	w.onWrite()
	return w.ResponseWriter.Write(p)
}

// A failingStore cannot be read once it is down.
type failingStore struct {
	store.Store
	down atomic.Bool
}

func (s *failingStore) View(ctx context.Context, fn func(store.Tx) error) error {
	if s.down.Load() {
		return errors.New("dial postgres://app:hunter2@db.example.com: refused")
	}
	return s.Store.View(ctx, fn)
}

func TestCutExportNeverLooksWhole(t *testing.T) {
	t.Parallel()
	st := &failingStore{Store: memstore.New()}
	a := newAPIOn(t, st)
	for range 1100 { // more than one page of events
		if _, err := a.Verify(t.Context(), adminkeys.Secret(a.root), adminkeys.Origin{}, adminkeys.Policy{Action: "report.read"}); err != nil {
			t.Fatal(err)
		}
	}
	const line = "GET /admin/audit-logs/export?action=report.read"
	if lines := strings.Count(a.admin(line, "").want(200).Body.String(), "\n"); lines != 1100 {
		t.Errorf("a whole export has %d lines", lines)
	}

	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		a.handler.ServeHTTP(hookedWriter{w, func() { st.down.Store(true) }}, r)
	}))
	defer server.Close()
	resp, body, err := fetch(t, http.MethodGet, server.URL+prefix+line[len("GET "):], "", "X-API-Key", a.root)
	if resp.StatusCode != http.StatusOK || body == "" || !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("status %d, %d bytes, and then %v; want a broken stream", resp.StatusCode, len(body), err)
	}
	if answer := a.admin(line, "").want(503, "code", "unavailable"); strings.Contains(answer.Body.String(), "hunter2") {
		t.Error(answer)
	}
	st.down.Store(false)
}

// fetch sends a request with pairs of header names and values. The error is that of reading the answer.
func fetch(t *testing.T, method, url, body string, headers ...string) (*http.Response, string, error) {
	t.Helper()
	r, err := http.NewRequestWithContext(t.Context(), method, url, strings.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	for i := 0; i < len(headers); i += 2 {
		r.Header.Add(headers[i], headers[i+1])
	}
	resp, err := (&http.Transport{DisableKeepAlives: true}).RoundTrip(r)
	if err != nil {
		t.Fatal(err)
	}
	defer resp.Body.Close()
	text, err := io.ReadAll(resp.Body)
	return resp, string(text), err
}

func TestMounting(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	for i, tc := range []struct {
		prefix, strip, path string
		status              int
	}{
		{"", "", "/api/v1/admin/admins", 200},
		{"", "", "/admin/admins", 404},
		{"", "", "/api/v10/admin/admins", 404},
		{"", "/api/v1", "/api/v1/admin/admins", 200},
		{"", "/api/v1/", "/api/v1/admin/admins", 200},
		{"", "/api", "/api/v1/admin/admins", 200},
		{"", "/keyward", "/keyward/api/v1/admin/admins", 200},
		{"", "/keyward", "/keyward/admin/admins", 200},
		{"/", "", "/admin/admins", 200},
		{"/", "/keyward", "/keyward/admin/admins", 200},
		{"iam/", "", "/iam/admin/admins", 200},
		{"/iam", "", "/api/v1/admin/admins", 404},
		{"/admin", "", "/admin/admin/admins", 200},
		{"/admin", "/admin", "/admin/admin/admins", 200},
		{"/{a} b", "", "/%7Ba%7D%20b/admin/admins", 200},
	} {
		r, w := httptest.NewRequest(http.MethodGet, tc.path, nil), httptest.NewRecorder()
		r.Header.Set("X-Admin-API-Key", a.root)
		r.Header.Set("X-Request-Id", fmt.Sprintf("mount-%02d", i))
		http.StripPrefix(tc.strip, httpapi.New(a.Service, &httpapi.Options{Prefix: tc.prefix})).ServeHTTP(w, r)
		if w.Code != tc.status {
			t.Errorf("%+v answered %d %s", tc, w.Code, w.Body)
		}
	}
	if path := a.events("mount-03")[0].RequestPath; path != "/api/v1/admin/admins" {
		t.Errorf("behind StripPrefix, the event's path is %s", path)
	}
	doc := fetchSpec(t, httpapi.New(a.Service, &httpapi.Options{Prefix: "/iam"}), "/iam").doc
	if url := object(doc, "servers", "0")["url"]; url != "/iam" {
		t.Errorf("the document's server is %v", url)
	}
}

func TestSplitListeners(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	public, admin := a.with(httpapi.Options{Part: httpapi.PublicPart}), a.with(httpapi.Options{Part: httpapi.AdminPart})
	publicRoutes, adminRoutes := fetchSpec(t, public.handler, prefix).operations, fetchSpec(t, admin.handler, prefix).operations
	for _, route := range a.spec.routes() {
		if publicRoutes[route] == nil && adminRoutes[route] == nil {
			t.Errorf("neither part has %s", route)
		}
		for part, served := range map[*api]bool{public: publicRoutes[route] != nil, admin: adminRoutes[route] != nil} {
			answer := part.admin(pathParameter.ReplaceAllString(route, "x"), "")
			if absent := answer.Code == 405 || strings.Contains(answer.Body.String(), "no such route"); absent == served {
				t.Errorf("%s, but served is %t", answer, served)
			}
		}
		// Even with every permission, the public part lets nobody manage.
		description := a.spec.operations[route]["description"].(string)
		if publicRoutes[route] != nil && strings.Contains(description, "`") && !isAgentSide(route) && !strings.HasPrefix(route, "POST /keys/verify") && route != "POST /keys/charge" {
			public.admin(pathParameter.ReplaceAllString(route, "x"), "").want(403).says("self-service")
		}
	}

	user := a.RoleKey("user")
	next := public.call(user.APIKey.Reveal(), "POST /keys/"+user.ID+"/rotate", "").want(201).get("api_key")
	public.call(next, "GET /keys", "").want(200, "total", "2")
	denied := public.call(a.Key("key:list").APIKey.Reveal(), "GET /keys", "").want(403)
	if events := a.events(denied.requestID()); len(events) != 1 || events[0].Outcome != "denied" {
		t.Errorf("the refusal left %+v", events)
	}
	admin.admin("GET /keys", "").want(200)
	admin.call("", "POST /register", "{}").want(404)
}

func TestForwardedAddress(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	key := a.admin("POST /keys", `{"name":"office","scopes":[],"allowed_cidrs":["198.51.100.0/24"]}`).want(201).get("api_key")
	r := newRequest(key, "GET /whoami", "")
	r.Header.Set("X-Forwarded-For", "198.51.100.7")
	a.send(r).want(401)
	a.with(httpapi.Options{TrustedProxies: []netip.Prefix{netip.MustParsePrefix("192.0.2.0/24")}}).send(r).want(200)
}

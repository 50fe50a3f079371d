package httpapi_test

import (
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
)

const mebibyte = 1 << 20

var pathParameter = regexp.MustCompile(`\{\w+\}`)

func nested(depth int) string {
	return strings.Repeat(`{"a":`, depth) + "1" + strings.Repeat("}", depth)
}

func (s *spec) routes() []string { return slices.Sorted(maps.Keys(s.operations)) }

// bodySchema returns that of a route's JSON body, or nil if it takes none.
func (s *spec) bodySchema(route string) node {
	return s.resolve(object(s.operations[route], "requestBody", "content", "application/json", "schema"))
}

func isAgentSide(route string) bool {
	return strings.Contains(route, " /agent/") || strings.Contains(route, " /platform/")
}

// capableAgent returns the key of an agent that may call every route of its side.
func (a *api) capableAgent() string {
	return a.admin("POST /agents", `{"name":"capable","scopes":["agent:heartbeat","agent:read","agent:write","ingest:write","commands:*"]}`).want(201).get("api_key")
}

func TestBadBodiesOnEveryRoute(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	agent, oversized, deep := a.capableAgent(), strings.Repeat(" ", mebibyte+1), `{"keys":`+nested(20_000)+`}`
	for _, route := range a.spec.routes() {
		if strings.HasPrefix(route, "GET ") {
			continue
		}
		key, line := a.root, pathParameter.ReplaceAllString(route, "x")
		if isAgentSide(route) {
			key = agent
		}
		a.call(key, line, `{"name":`).want(400, "code", "invalid")
		a.call(key, line, `{} {}`).want(400)
		a.call(key, line, `[1]`).want(400)
		a.call(key, line, `name=x`).want(400)
		a.send(newRequest(key, line, deep)).want(400).says("64")
		for name, property := range object(a.spec.bodySchema(route), "properties") {
			// "keys" keeps an import from being taken for a file.
			if _, types := a.spec.flatten(object(property)); len(types) > 0 {
				a.call(key, line, `{%q:1.5,"keys":[]}`, name).want(400, "field", name)
			}
		}
		if route == "POST /keys/import" || route == "POST /agent/ingest" || route == "POST /agent/ingest/chunk" {
			continue // their limit is higher
		}
		a.send(newRequest(key, line, oversized)).want(413, "code", "too_large").says("1 MiB")
		if !isAgentSide(route) && route != "POST /register" {
			a.call(key, line, "{\"name\":\"\xff\"}").want(400).says("UTF-8")
			a.call(key, line, `{"colour":1}`).want(400, "field", "colour")
		}
	}
}

func TestAuthenticationComesFirst(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	for i, route := range a.spec.routes() {
		if a.spec.operations[route]["security"] != nil {
			continue
		}
		r, body := endless("", pathParameter.ReplaceAllString(route, "x")+"?api_key="+a.root)
		r.RemoteAddr = fmt.Sprintf("192.0.2.%d:1", i) // so that no source is throttled
		if answer := a.send(r).want(401); answer.Header().Get("WWW-Authenticate") == "" || body.read > 0 {
			t.Errorf("%s: read %d bytes; headers are %v", answer, body.read, answer.Header())
		}
	}
	a.call(a.Key().APIKey.Reveal(), "POST /admin/admins", `{"emial":1}`).want(403, "required_privilege", "admin:create")

	r := newRequest(a.root, "GET /whoami", "")
	r.Header.Set("X-API-Key", foreignKey)
	a.send(r).want(400).says("two different keys")
}

func TestFaultsAreNamed(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	for _, tc := range []struct{ line, body, field, says string }{
		{"POST /keys", `{"Name":"a","scopes":[]}`, "Name", "not a known field"},
		{"POST /keys", `{"name":"a","scopes":[],"\u017Fcopes":["*"]}`, "(name withheld)", "not a known field"},
		{"POST /keys", `{"name":"a","scopes":[],"scopes":["*"]}`, "scopes", "twice"},
		{"POST /keys", `{"name":"a","scopes":[],"\u0073copes":["*"]}`, "scopes", "twice"},
		{"POST /keys", `{"name":"a","scopes":[],"metadata":{"a":[{"b":1,"b":2}]}}`, "metadata.a[0].b", "twice"},
		{"POST /keys", `{"name":"a","scopes":["*",null]}`, "scopes[1]", "a string"},
		{"POST /keys", `{"name":"a","scopes":[],"credits":{"refill":{"Amount":1}}}`, "credits.refill.Amount", "interval, amount"},
		{"POST /keys", `{"name":"a","scopes":[],"expires_at":"tomorrow"}`, "expires_at", "RFC 3339"},
		{"POST /keys", `{"name":"a","scopes":[],"expires_days":99999999999999999999}`, "expires_days", "whole number"},
		{"POST /keys", `{"name":"a"}`, "scopes", "required"},
		{"POST /keys", `{"name":"a","scopes":["report:read"]}`, "scopes", "reports:read"},
		{"POST /keys", ``, "(absent)", "needs a JSON object"},
		{"POST /agents", `{"name":"a","labels":{"zone":null}}`, "labels.zone", "a string"},
		{"POST /invites", `{"Unlimited":true}`, "Unlimited", "not a known field"},
		{"POST /register", `{"token":"a","token":"b"}`, "token", "twice"},
		{"PATCH /keys/x", `{"-":true}`, "(name withheld)", "not a known field"},
		{"PUT /principals/x/quota", ``, "(absent)", "needs a JSON object"},
		{"PUT /principals/x/grants", `{}`, "permissions", "required"},
		{"PUT /principals/x/denies", `{"permissions":null}`, "permissions", "required"},
		{"PUT /principals/x/denies", `{"grants":[]}`, "grants", "not a known field"},
		{"PUT /principals/x/grants", `{"permissions":[],"grants":[]}`, "grants", "only one"},
		{"PUT /principals/x/usage/bytes", `{}`, "used", "required"},
		{"GET /principals/x/explain", ``, "permission", "required"},
		{"GET /keys?principal=x", ``, "principal", "principal_id"},
		{"GET /keys?offset=1", ``, "offset", "not a known parameter"},
		{"GET /keys?principal_id=", ``, "principal_id", "empty"},
		{"GET /keys?owner=a&owner=b", ``, "owner", "twice"},
		{"GET /keys?owner=a;status=revoked", ``, "(absent)", "malformed"},
		{"GET /keys?q=%00", ``, "q", "NUL"},
		{"GET /keys?locked=maybe", ``, "locked", "true or false"},
		{"GET /keys?unused_days=0", ``, "unused_days", "zero"},
		{"GET /keys?page=two", ``, "page", "whole number"},
		{"GET /keys?status=gone", ``, "status", "active"},
		{"GET /admin/audit-logs?from=yesterday", ``, "from", "RFC 3339"},
		{"GET /admin/audit-logs/export?format=xml", ``, "format", "csv or jsonl"},
		{"DELETE /keys/x?wiat=true", ``, "wiat", "wait"},
		{"DELETE /keys/x?reason=a", `{"reason":"b"}`, "reason", "differs"},
	} {
		a.admin(tc.line, tc.body).want(400, "field", tc.field).says(tc.says)
	}
}

func TestAgentsMaySendMore(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	token := a.admin("POST /registration-tokens", "").want(201).get("token")
	key := a.send(newRequest("", "POST /register", `{"token":"`+token+`","region":{"zone":1}}`)).want(201).get("api_key")
	a.send(newRequest(key, "POST /agent/heartbeat?sdk=2", `{"status":"running","cpu_percent":1.5}`)).want(200)
	a.call(key, "POST /agent/heartbeat", "").want(200)
	a.call(key, "POST /agent/heartbeat", "{\"message\":\"raw \xff output\"}").want(200)
}

func TestBodyMayStartWithByteOrderMark(t *testing.T) {
	t.Parallel()
	newAPI(t).admin("POST /tenants", "\uFEFF{\"id\":\"acme\"}\r\n").want(201, "id", "acme")
}

func TestDecodingFailureLeavesItsEvent(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	for _, tc := range []struct {
		line, body, action string
		status             int
	}{
		{"POST /keys", `{"name":`, "key.create", 400},
		{"POST /agents", strings.Repeat(" ", 2*mebibyte), "agent.create", 413},
		{"GET /admin/audit-logs?acton=x", "", "audit.list", 400},
		{"POST /keys/import", "owner\n", "key.import", 400},
	} {
		events := a.events(a.admin(tc.line, tc.body).want(tc.status).requestID())
		if len(events) != 1 || events[0].Action != tc.action || events[0].ResponseStatus != tc.status || events[0].Success || events[0].ErrorMessage == "" {
			t.Errorf("%s left %+v", tc.line, events)
		}
	}
}

func TestSecretsAreNotEchoed(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	ours := a.Key().APIKey.Reveal()
	for _, secret := range []string{ours, foreignKey} {
		answers := []reply{
			a.admin("POST /keys", secret),
			a.admin("POST /keys", `{%q:1}`, secret),
			a.admin("POST /keys", `{"key":%q}`, secret),
			a.admin("POST /keys", `{"expires_at":%q}`, secret),
			a.admin("POST /keys", `{"expires_days":%q}`, secret),
			a.admin("POST /keys/verify", `{"key":%q}`, secret),
			a.admin("POST /keys/verify", `{"key":%q,"ip":"nowhere"}`, secret),
			a.admin("POST /keys/import", "owner,scopes,key\nlegacy,nothing:declared,%s\n", secret),
			a.admin("POST /keys/import", `{"keys":[{"owner":"legacy","scopes":[],"key":%q}]}`, secret),
			a.admin("GET /keys?"+secret, ""),
			a.admin("GET /keys?page="+secret, ""),
			a.admin("GET /"+secret, ""),
			a.call("", "POST /keys/leaked", `{"key":%q}`, secret),
		}
		for _, answer := range answers {
			if strings.Contains(answer.Body.String(), secret[20:]) {
				t.Errorf("%s", answer)
			}
		}
		if log := a.admin("GET /admin/audit-logs/export", "").want(200).Body.String(); strings.Contains(log, secret[20:]) {
			t.Errorf("the audit log holds the secret:\n%s", log)
		}
	}
}

func TestLimits(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	object := func(size int) string { return `{"a":"` + strings.Repeat("x", size-len(`{"a":""}`)) + `"}` }
	for _, tc := range []struct {
		name, line string
		limit      int
		body       func(size int) string
		says       string
	}{
		{"body", "POST /registration-tokens", mebibyte, func(n int) string { return "{}" + strings.Repeat(" ", n-2) }, "1 MiB"},
		{"depth", "POST /jobs", 64, func(n int) string { return `{"type":"a","payload":` + nested(n-1) + `}` }, "64"},
		{"name", "POST /keys", 255, func(n int) string { return `{"scopes":[],"name":"` + strings.Repeat("é", n) + `"}` }, "255"},
		{"metadata", "POST /keys", 16 << 10, func(n int) string { return `{"name":"a","scopes":[],"metadata":` + object(n) + `}` }, "16"},
		{"config", "POST /agents", 16 << 10, func(n int) string { return `{"name":"a","config":` + object(n) + `}` }, "16"},
		{"labels", "POST /admin/users", 16 << 10, func(n int) string { return `{"name":"b","labels":{"a":"` + strings.Repeat("x", n-1) + `"}}` }, "16"},
		{"scopes", "POST /keys", 256, func(n int) string { return `{"name":"a","scopes":["*"` + strings.Repeat(`,"key:list"`, n-1) + `]}` }, "256"},
	} {
		a.admin(tc.line, tc.body(tc.limit)).want(201)
		for _, size := range []int{tc.limit + 1, tc.limit * 20} {
			if answer := a.admin(tc.line, tc.body(size)).says(tc.says); answer.Code != 400 && answer.Code != 413 {
				t.Errorf("%s of %d: %s", tc.name, size, answer)
			}
		}
	}

	a.admin("GET /keys?per_page=500", "").want(200)
	a.admin("GET /keys?per_page=501", "").want(400).says("500")

	longest := strings.Repeat(foreignKey, 20)[:512]
	a.admin("POST /keys/import", "owner,scopes,key\nlegacy,reports:read,"+longest).want(200)
	a.call(longest, "GET /whoami", "").want(200)
	a.call(longest+strings.Repeat("x", 100_000), "GET /whoami", "").want(401)

	// An audited body is cut, and the request goes on.
	made := a.admin("POST /jobs", `{"type":"a","payload":`+object(200_000)+`}`).want(201)
	if events := a.events(made.requestID()); len(events) != 1 || len(events[0].RequestBody) > 8<<10 {
		t.Errorf("a large body left %d events, or one that is too large", len(events))
	}
}

func TestEndlessBodyIsCutAtItsLimit(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	for _, tc := range []struct {
		key, line string
		limit     int
	}{{a.root, "POST /keys", 1}, {"", "POST /register", 1}, {a.root, "POST /keys/import", 32}, {a.capableAgent(), "POST /agent/ingest", 32}} {
		r, body := endless(tc.key, tc.line)
		a.send(r).want(413).says(fmt.Sprint(tc.limit, " MiB"))
		if body.read > (tc.limit+1)*mebibyte {
			t.Errorf("%s read %d bytes", tc.line, body.read)
		}
	}
}

// oddValues are of the right JSON type, or nearly, and hard on what lies behind.
var oddValues = map[string][]string{
	"string":  {`""`, `"\u0000"`, `"\ud800"`, `"a\nb"`, `"%_\\'"`, `"0000-01-01T00:00:00+23:59"`, `"0000-01-01T00:00:00Z"`, `"9999-12-31T23:59:59Z"`, `"9999-12-31T23:59:59-23:59"`},
	"integer": {"0", "-1", "9223372036854775807", "-9223372036854775808"},
	"boolean": {"true"},
	"array":   {`[]`, `["\u0000"]`, `[""]`, `[{}]`, `[{"limit":9223372036854775807,"window_seconds":9223372036854775807}]`},
	"object":  {`{}`, `{"\u0000":"\u0000"}`, `{"a":-1}`, `{"balance":9223372036854775807}`},
	"":        {`null`, `1e999`, `{"\u0000":"\ud800"}`},
}

// TestOddValuesAreNoServerError tries each field and parameter against real
// records on every store, since it is a store that would choke.
func TestOddValuesAreNoServerError(t *testing.T) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		w := newWorld(newAPIOn(t, connect()))
		for _, route := range w.spec.routes() {
			if strings.HasPrefix(route, "DELETE ") || strings.HasSuffix(route, "/disable") {
				continue
			}
			for _, id := range []string{"%00", "%FF", "%25_'"} {
				if line := pathParameter.ReplaceAllString(route, id); line != route {
					w.try(route, line, "{}")
				}
			}
			for name, param := range parametersOf(w.spec.operations[route]) {
				for _, value := range oddValues[texts(object(param, "schema")["type"])[0]] {
					if param["in"] == "query" {
						w.try(route, w.line(route)+"?"+name+"="+url.QueryEscape(strings.Trim(value, `"`)), "")
					}
				}
			}
			for name, property := range object(w.spec.bodySchema(route), "properties") {
				_, types := w.spec.flatten(object(property))
				for _, value := range oddValues[append(types, "")[0]] {
					w.try(route, w.line(route), w.body(route, name, value))
				}
			}
		}
	})
}

// A world has a record of each kind for requests to name.
type world struct {
	*api
	agent string
	ids   map[string]string // by the path's first segments
	made  int
}

func newWorld(a *api) *world {
	w := &world{api: a, agent: a.capableAgent()}
	user, job := a.Key("reports:read"), a.admin("POST /jobs", `{"type":"scan"}`).want(201).get("id")
	a.call(w.agent, "POST /agent/commands/"+job+"/ack", "").want(200)
	a.call(w.agent, "POST /agent/commands/"+job+"/start", "").want(200)
	w.ids = map[string]string{
		"/admin/admins/": a.RoleKey("viewer").PrincipalID, "/admin/users/": user.PrincipalID, "/principals/": user.PrincipalID,
		"/keys/": user.ID, "/agents/": a.Agent("runner").ID, "/jobs/": job, "/agent/commands/": job,
		"/tenants/": a.admin("POST /tenants", `{"id":"acme"}`).want(201).get("id"),
		"/roles/":   a.admin("POST /roles", `{"name":"analyst","permissions":[]}`).want(201).get("name"),
	}
	return w
}

func (w *world) line(route string) string {
	_, path, _ := strings.Cut(route, " ")
	before, _, _ := strings.Cut(path, "{")
	if id, ok := w.ids[before]; ok {
		return pathParameter.ReplaceAllString(route, id)
	}
	return pathParameter.ReplaceAllString(route, "x")
}

// body is valid but for one field, so that the field gets as far as it can.
func (w *world) body(route, name, value string) string {
	w.made++
	valid := map[string]string{
		"name": fmt.Sprintf(`"n%d"`, w.made), "email": fmt.Sprintf(`"ops%d@example.com"`, w.made),
		"role": `"viewer"`, "type": `"scan"`, "scopes": "[]", "permissions": "[]", "keys": "[]",
	}
	members := []string{fmt.Sprintf("%q:%s", name, value)}
	for _, required := range texts(w.spec.bodySchema(route)["required"]) {
		if required != name && valid[required] != "" {
			members = append(members, fmt.Sprintf("%q:%s", required, valid[required]))
		}
	}
	return "{" + strings.Join(members, ",") + "}"
}

func (w *world) try(route, line, body string) {
	w.t.Helper()
	key := w.root
	if isAgentSide(route) {
		key = w.agent
	}
	if answer := w.send(newRequest(key, line, body)); answer.Code >= 500 || answer.Code == 401 && w.spec.operations[route]["security"] == nil {
		w.t.Errorf("%s, for %s", answer, body)
	}
}

func FuzzNoServerError(f *testing.F) {
	routes := parseSpec(f, readFile(f, snapshotPath)).routes()
	for route, seed := range map[string][2]string{
		"POST /keys":                   {"", `{"name":"a","scopes":["*"],"metadata":{"a":[1]},"credits":{"balance":1},"expires_at":"2100-01-01T00:00:00Z"}`},
		"PATCH /keys/{id}":             {"", `{"expires_at":null,"credits":null,"allowed_cidrs":["10.0.0.0/8"]}`},
		"POST /keys/import":            {"dry_run=true&date_order=dmy", "owner,scopes,key,expires_at\na,reports:read,0123456789abcdef,03/04/2100\n"},
		"POST /keys/verify":            {"", `{"key":"a","cost":0,"ip":"::1"}`},
		"POST /agents":                 {"", `{"name":"a","labels":{"a":"b"},"config":{}}`},
		"POST /register":               {"", `{"token":"kw_reg_","more":[{}]}`},
		"POST /agent/ingest":           {"", `{"findings":[{}]}`},
		"PATCH /agent/config":          {"", `{"a":{"b":null}}`},
		"PUT /principals/{id}/quota":   {"", `{"rate_limits":[{"limit":1,"window_seconds":1}],"limits":{"a":1}}`},
		"GET /keys":                    {"unused_days=90&cursor=AA&is_admin=true&q=%25", ""},
		"GET /admin/audit-logs/export": {"format=csv&from=2020-01-01T00:00:00+01:00", ""},
		"GET /forward-auth":            {"permission=reports:read&cost=2", ""},
	} {
		f.Add(uint8(slices.Index(routes, route)), seed[0], seed[1])
	}
	f.Fuzz(func(t *testing.T, index uint8, query, body string) {
		w, route := newWorld(newAPI(t)), routes[int(index)%len(routes)]
		key := w.root
		if isAgentSide(route) {
			key = w.agent
		}
		r := newRequest(key, w.line(route), body)
		r.URL.RawQuery = query
		if answer := w.send(r); answer.Code >= 500 {
			t.Error(answer)
		}
	})
}

func TestUnknownRoutesAndMethods(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	for _, line := range []string{"GET ", "GET /", "GET /nothing", "GET /keys/", "GET //keys", "GET /keys/../whoami", "GET /keys/a/b/c", "GET /keys/%00"} {
		a.admin(line, "").want(404, "code", "not_found")
	}
	for line, allowed := range map[string]string{"PUT /keys": "GET, HEAD, POST", "GET /keys/verify": "POST", "OPTIONS /whoami": "GET, HEAD"} {
		if got := a.admin(line, "").want(405).Header().Get("Allow"); got != allowed {
			t.Errorf("%s allows %q, want %q", line, got, allowed)
		}
	}
	a.admin("HEAD /whoami", "").want(200)
	for _, r := range []*http.Request{httptest.NewRequest(http.MethodOptions, "*", nil), httptest.NewRequest(http.MethodConnect, "example.com:443", nil)} {
		a.send(r).want(404)
	}
}

func TestHostWritesErrors(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	h := httpapi.New(a.Service, &httpapi.Options{WriteError: func(w http.ResponseWriter, _ *http.Request, e *adminkeys.Error) {
		http.Error(w, string(e.Code)+" "+e.RequestID, http.StatusTeapot)
	}})
	for line, code := range map[string]string{"GET /whoami": "unauthenticated", "GET /nothing": "not_found", "PUT /whoami": "invalid", "POST /register": "invalid"} {
		r, w := newRequest("", line, ""), httptest.NewRecorder()
		r.Header.Set("X-Request-Id", "trace-1")
		if h.ServeHTTP(w, r); w.Code != http.StatusTeapot || w.Body.String() != code+" trace-1\n" {
			t.Errorf("%s answered %d %s", line, w.Code, w.Body)
		}
	}
}

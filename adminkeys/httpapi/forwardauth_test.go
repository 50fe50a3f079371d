package httpapi_test

import (
	"net/http/httptest"
	"net/netip"
	"net/url"
	"slices"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/adminkeys/httpauth"
)

const docsPath = "../../docs/http-api.md"

func TestForwardAuth(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	const name = "Zoë {ops}, 100% +1"
	issued := a.UserKey(adminkeys.NewUser{Name: name, Roles: []string{}, Grants: []string{"reports:read"}})
	key := issued.APIKey.Reveal()

	for _, method := range []string{"GET", "HEAD", "POST", "DELETE", "PROPFIND"} {
		r, body := endless(key, method+" /forward-auth?permission=reports:read")
		header := a.send(r).want(200).Header()
		for name, want := range map[string]string{
			"Principal-Id": issued.PrincipalID, "Principal-Kind": "user", "Principal-Name": "Zo%C3%AB%20%7Bops%7D,%20100%25%20%2B1",
			"Tenant-Id": "default", "Key-Id": issued.ID, "Environment": "live", "Admin": "false", "Roles": "-",
		} {
			if got := header.Get("X-Keyward-" + name); got != want {
				t.Errorf("%s: %s is %q, want %q", method, name, got, want)
			}
		}
		if decoded, _ := url.QueryUnescape(header.Get("X-Keyward-Principal-Name")); decoded != name || body.read > 0 {
			t.Errorf("%s: the name decodes to %q, and %d bytes were read", method, decoded, body.read)
		}
	}

	a.call(key, "GET /forward-auth", "").want(200)
	refused := a.call(key, "GET /forward-auth?permission=reports:read&permission=reports:write", "").want(403, "required_privilege", "reports:write")
	if id := refused.Header().Get("X-Keyward-Principal-Id"); id != "" {
		t.Errorf("a refusal names the principal %s", id)
	}
	for _, query := range []string{"permission=", "permission", "permission=reports:raed", "permission=*", "permision=reports:write", "cost=0", "cost=-1"} {
		a.admin("GET /forward-auth?"+query, "").want(400)
		a.call("", "GET /forward-auth?"+query, "").want(401)
	}

	metered := a.admin("POST /keys", `{"name":"metered","scopes":[],"credits":{"balance":3}}`).want(201).get("api_key")
	a.call(metered, "GET /forward-auth?cost=2", "").want(200)
	a.call(metered, "GET /forward-auth", "").want(200)
	a.call(metered, "GET /forward-auth", "").want(429, "code", "out_of_credits")
}

// ask sends /forward-auth a request from 192.0.2.1, with headers given as names
// and values in turn. It goes around the OpenAPI document, which has no path form.
func (a *api) ask(line string, headers ...string) reply {
	r := newRequest("", line, "")
	for header := range slices.Chunk(headers, 2) {
		r.Header.Add(header[0], header[1])
	}
	answer := reply{httptest.NewRecorder(), a.t, r}
	a.handler.ServeHTTP(answer.ResponseRecorder, r)
	return answer
}

func TestForwardAuthJudgesARepeatedQueryAfresh(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	issue := func(body string) string { return a.admin("POST /keys", body).want(201).get("api_key") }
	confined := issue(`{"name":"confined","scopes":[],"resources":["project:1"]}`)
	metered := issue(`{"name":"metered","scopes":[],"credits":{"balance":2}}`)
	for range 2 {
		// Whether the query is the gateway's own depends on the headers that come with it.
		a.ask("GET /forward-auth?resource=project:1", "X-API-Key", confined, "X-Forwarded-Uri", "/?resource=project:1").want(403)
		a.ask("GET /forward-auth?resource=project:1", "X-API-Key", confined, "X-Forwarded-Uri", "/").want(200)
		a.ask("GET /forward-auth?recheck=true", "X-API-Key", metered, "X-Forwarded-Uri", "/").want(200)
		a.ask("GET /forward-auth?recheck=true", "X-API-Key", metered, "X-Forwarded-Uri", "/?recheck=true").want(200)
		a.ask("GET /forward-auth?permission=reports:raed", "X-API-Key", confined).want(400)
	}
	a.ask("GET /forward-auth", "X-API-Key", metered).want(429)
}

var testPeer = []netip.Prefix{netip.MustParsePrefix("192.0.2.1/32")}

func TestForwardAuthKeySources(t *testing.T) {
	t.Parallel()
	a := newAPI(t).with(httpapi.Options{ForwardAuth: httpapi.ForwardAuth{KeySources: []httpauth.KeySource{"basic", "header:apikey", "websocket"}}})
	key := a.Key().APIKey.Reveal()
	a.ask("GET /forward-auth", "apikey", key, "Authorization", "Bearer of.another.system").want(200)
	if got := a.ask("GET /forward-auth", "X-API-Key", key).want(401).Header().Get("WWW-Authenticate"); got != `Basic realm="api"` {
		t.Errorf("the challenge is %q", got)
	}
	if got := a.ask("GET /forward-auth", "Sec-WebSocket-Protocol", "bearer, "+key+", chat").want(200).Header().Get("Sec-WebSocket-Protocol"); got != "chat, bearer" {
		t.Errorf("the subprotocols are %q", got)
	}

	a.ask("GET /whoami", "X-API-Key", key).want(200)
	a.ask("GET /whoami", "apikey", key).want(401)
}

func TestForwardAuthPathForm(t *testing.T) {
	t.Parallel()
	opts := httpapi.Options{TrustedProxies: testPeer, ForwardAuth: httpapi.ForwardAuth{Policy: adminkeys.Policy{All: []string{"reports:read"}, Cost: 2}}}
	a := newAPI(t).with(opts)
	reader, other := a.Key("reports:read"), a.Key("reports:write").APIKey.Reveal()
	for sent, recorded := range map[string]string{
		"/": "/", "/a%20b/?permission=reports:write&cost=900&page=2": "/a b/", "/?%zz": "/",
		"//a/../../whoami": "//a/../../whoami", "/%00%ff": "/%00%ff",
	} {
		if got := a.ask("PUT /forward-auth"+sent, "X-API-Key", reader.APIKey.Reveal()).want(200).Header().Get("X-Keyward-Key-Id"); got != reader.ID {
			t.Errorf("%s: the key is %q", sent, got)
		}
		refused := a.ask("PUT /forward-auth"+sent, "X-API-Key", a.Key().APIKey.Reveal(), "X-Forwarded-Method", "GET", "X-Forwarded-Uri", "/forged")
		events := a.events(refused.want(403, "required_privilege", "reports:read").requestID())
		if len(events) != 1 || events[0].RequestMethod != "PUT" || events[0].RequestPath != recorded {
			t.Errorf("%s left %+v", sent, events)
		}
	}
	a.ask("GET /forward-authority", "X-API-Key", other).want(404)
	a.ask("GET /forward-auth?permission=reports:write", "X-API-Key", other).want(403, "required_privilege", "reports:read")

	metered := a.admin("POST /keys", `{"principal_id":%q,"name":"m","scopes":["*"],"credits":{"balance":3}}`, reader.PrincipalID).want(201).get("api_key")
	a.ask("GET /forward-auth?cost=4", "X-API-Key", metered).want(429)
	a.ask("GET /forward-auth/a?cost=4", "X-API-Key", metered).want(200)
	a.ask("GET /forward-auth?cost=1", "X-API-Key", metered).want(429)

	opts.Part = httpapi.AdminPart
	a.with(opts).ask("GET /forward-auth/a", "X-API-Key", reader.APIKey.Reveal()).want(404)
}

func TestForwardAuthRecordsThePermissionOfAnAdmin(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	events := a.events(a.admin("GET /forward-auth?permission=reports:read", "").want(200).requestID())
	if len(events) != 1 || events[0].RequiredPermission != "reports:read" {
		t.Errorf("the events are %+v", events)
	}
}

func TestARecheckIsFreeOnlyForTheGateway(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	key := a.admin("POST /keys", `{"name":"spent","scopes":[],"credits":{"balance":1}}`).want(201).get("api_key")
	a.ask("GET /forward-auth?recheck=false", "X-API-Key", key, "X-Forwarded-Uri", "/").want(200)
	a.ask("GET /forward-auth?recheck=true", "X-API-Key", key, "X-Forwarded-Uri", "/?page=2").want(200)
	a.ask("GET /forward-auth?recheck=true&permission=reports:read", "X-API-Key", key, "X-Forwarded-Uri", "/").want(403)
	a.ask("GET /forward-auth?recheck=true", "X-API-Key", key, "X-Forwarded-Uri", "/?recheck=true").want(429)
	a.ask("GET /forward-auth?recheck=true", "X-API-Key", key, "X-Forwarded-Uri", "/", "X-Original-Uri", "/?recheck=true").want(429)
	a.ask("GET /forward-auth?recheck=true", "X-API-Key", key).want(429)
	a.ask("GET /forward-auth/a?recheck=true", "X-API-Key", key, "X-Forwarded-Uri", "/").want(429)
}

func TestForwardAuthPreflights(t *testing.T) {
	t.Parallel()
	const method, original = "X-Forwarded-Method", "X-Original-Method"
	for name, c := range map[string]struct {
		line             string
		headers          []string
		untrusted, fails bool
		allowed          int
	}{
		"its own method":        {line: "OPTIONS /forward-auth?permission=reports:read", untrusted: true, allowed: 200},
		"the path form":         {line: "OPTIONS /forward-auth/reports?x", headers: []string{method, "GET"}, allowed: 200},
		"a trusted proxy":       {line: "GET /forward-auth", headers: []string{method, "OPTIONS"}, allowed: 200},
		"an unlisted proxy":     {line: "GET /forward-auth", headers: []string{method, "OPTIONS"}, untrusted: true, allowed: 401},
		"a mistaken proxy":      {line: "OPTIONS /forward-auth?permission=reports:raed", allowed: 401},
		"methods at odds":       {line: "GET /forward-auth", headers: []string{method, "DELETE", original, "OPTIONS"}, fails: true, allowed: 401},
		"forged, the path form": {line: "GET /forward-auth/reports", headers: []string{method, "OPTIONS"}, fails: true, allowed: 401},
		"forged, a kept method": {line: "DELETE /forward-auth", headers: []string{method, "OPTIONS"}, fails: true, allowed: 401},
		"with a bad key":        {line: "OPTIONS /forward-auth", headers: []string{"X-API-Key", "a guessed key"}, fails: true, allowed: 401},
	} {
		t.Run(name, func(t *testing.T) {
			a, opts := newAPI(t), httpapi.Options{TrustedProxies: testPeer}
			if c.untrusted {
				opts.TrustedProxies = nil
			}
			headers := slices.Concat(c.headers, []string{"Origin", "https://app.example.com", "Access-Control-Request-Method", "GET"})
			a.with(opts).ask(c.line, headers...).want(401)
			opts.ForwardAuth.AllowPreflight = true
			header := a.with(opts).ask(c.line, headers...).want(c.allowed).Header()
			if c.allowed == 200 && (header.Get("X-Keyward-Principal-Id") != "-" || header.Get("X-Keyward-Admin") != "false") {
				t.Errorf("a preflight has the identity %v", header)
			}
			if events := a.Events(adminkeys.EventFilter{Action: "auth.failure"}); len(events) > 0 != c.fails {
				t.Errorf("the failures are %+v", events)
			}
		})
	}
}

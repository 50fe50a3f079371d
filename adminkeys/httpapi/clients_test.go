package httpapi_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/adminkeys/httpapi"
)

func TestAgentsAreTakenAsTheyWrite(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	key := a.capableAgent()
	a.send(newRequest(key, "GET /agent/commands?limit=0", "")).want(200)
	a.send(newRequest(key, "GET /agent/commands?limit=", "")).want(200)
	a.send(compressed(newRequest(key, "POST /agent/heartbeat", `{"status":"running"}`))).want(200)
	a.send(compressed(newRequest(key, "POST /agent/heartbeat", `{}`+strings.Repeat(" ", 1<<20)))).want(413)
	a.send(newRequest(key, "POST /agent/ingest", "\uFEFF{\"assets\":[1]}")).want(201, "assets_created", "1")

	const patch = "PATCH /agent/config"
	a.call(key, patch, `{"a":1}`).want(200, "config", `{"a":1}`)
	a.call(key, patch, `{"config": {"a":null,"b":2}}`).want(200, "config", `{"b":2}`)
	a.call(key, patch, "%s", a.call(key, "GET /agent/config", "").Body).want(200, "config", `{"b":2}`)
	a.call(key, patch, `{"config":{"c":3},"d":4}`).want(200, "config", `{"b":2,"config":{"c":3},"d":4}`)
}

func TestGrantsAndDeniesTakeAnArray(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	put := "PUT /principals/" + a.Key().PrincipalID
	for _, list := range []string{"grants", "denies"} {
		a.send(newRequest(a.root, put+"/"+list, ` ["reports:read"]`)).want(200, list, `["reports:read"]`)
		a.send(newRequest(a.root, put+"/"+list, `[]`)).want(200, list, `[]`)
	}
	a.send(newRequest(a.root, put+"/grants", `["*"],"unsafe_admin":true`)).want(400)
}

func TestReportsAndPermissionsCanBeSearched(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	one, other := a.Agent("scanner"), a.Agent("scanner")
	for _, agent := range []adminkeys.IssuedAgent{one, other} {
		a.call(agent.APIKey.Reveal(), "POST /agent/ingest", `{}`).want(201)
	}
	for q, total := range map[string]string{"": "2", one.ID: "1", one.Name: "1", "nobody": "0"} {
		a.admin("GET /reports?q="+q, "").want(200, "total", total)
	}
	a.admin("GET /reports?q="+one.Name, "").want(200, "data.0.agent_id", one.ID)
	a.admin("GET /reports?q=a&agent_id="+one.ID, "").want(400, "field", "q")
	a.call(a.Key().APIKey.Reveal(), "GET /reports?q="+one.Name, "").want(403)

	a.admin("GET /permissions?q=REPORTS:W", "").
		want(200, "permissions", `["reports:write"]`, "matrix.rows.0.permission", "reports:write", "matrix.rows.1", "(absent)")
	a.admin("GET /permissions?q=", "").want(200).says("key:create")

	reads := "GET /admin/audit-logs?action=report.list&outcome=success"
	a.admin(reads, "").want(200, "data.0.action", "report.list")
	a.admin(reads+"&hide_reads=true", "").want(200, "total", "0")
}

// stall starts a request, and returns once its body is being read. finish sends the rest.
func (a *api) stall(key, line string) (finish func(rest string) reply) {
	body, w := io.Pipe()
	r, answer := newRequest(key, line, ""), make(chan reply, 1)
	r.Body, r.ContentLength = body, -1
	go func() {
		defer body.Close()
		answer <- a.send(r)
	}()
	_, _ = io.WriteString(w, "{")
	return func(rest string) reply {
		_, _ = io.WriteString(w, rest)
		_ = w.Close()
		return <-answer
	}
}

func TestLargeBodiesTakeTurns(t *testing.T) {
	t.Parallel()
	for line, c := range map[string]struct {
		rest   string
		status int
		keys   func(*api) (first, second string)
	}{
		"POST /agent/ingest": {`}`, 201, func(a *api) (string, string) { return a.capableAgent(), a.Agent("scanner").APIKey.Reveal() }},
		"POST /keys/import?dry_run=true": {
			`"keys":[{"owner":"legacy","scopes":[],"key":"` + foreignKey + `"}]}`, 200, func(a *api) (string, string) { return a.root, a.root },
		},
	} {
		t.Run(line, func(t *testing.T) {
			t.Parallel()
			a := newAPI(t)
			a = a.with(httpapi.Options{Agents: agents.New(a.Service, &agents.Options{MaxIngests: 1})})
			first, second := c.keys(a)
			finish := a.stall(first, line)
			r, body := endless(second, line)
			if refused := a.send(r).want(429); refused.Header().Get("Retry-After") != "2" || body.read > 0 {
				t.Errorf("got %v after reading %d bytes, want Retry-After and none", refused.Header(), body.read)
			}
			finish(c.rest).want(c.status)
			a.send(newRequest(second, line, "{"+c.rest)).want(c.status)
		})
	}
}

func TestForwardAuthRecordsWhatATrustedProxyAskedAbout(t *testing.T) {
	t.Parallel()
	peer := netip.MustParseAddrPort(httptest.NewRequest(http.MethodGet, "/", nil).RemoteAddr)
	const own = "GET /api/v1/forward-auth"
	for name, c := range map[string]struct {
		trusted bool
		headers map[string]string
		want    string
	}{
		"forwarded": {true, map[string]string{"X-Forwarded-Method": "DELETE", "X-Forwarded-Uri": "/orders/7?password=x"}, "DELETE /orders/7"},
		"original":  {true, map[string]string{"X-Original-Method": "PUT", "X-Original-URI": "/orders"}, "PUT /orders"},
		"at odds":   {true, map[string]string{"X-Forwarded-Uri": "/a", "X-Original-URI": "/b"}, own},
		"not text":  {true, map[string]string{"X-Forwarded-Uri": "/%00"}, own},
		"stranger":  {false, map[string]string{"X-Forwarded-Method": "DELETE", "X-Forwarded-Uri": "/orders"}, own},
	} {
		a := newAPI(t)
		if c.trusted {
			a = a.with(httpapi.Options{TrustedProxies: []netip.Prefix{netip.PrefixFrom(peer.Addr(), 32)}})
		}
		r := newRequest(a.Key().APIKey.Reveal(), "GET /forward-auth?permission=reports:write", "")
		r.RemoteAddr = peer.String()
		for header, value := range c.headers {
			r.Header.Set(header, value)
		}
		events := a.events(a.send(r).want(403).requestID())
		if len(events) != 1 || events[0].RequestMethod+" "+events[0].RequestPath != c.want {
			t.Errorf("%s: got %+v, want %s", name, events, c.want)
		}
	}
}

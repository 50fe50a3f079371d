package gatewaytest

import (
	"io"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/ratelimit"
)

// A gateway is a program whose documented configuration can be run.
type gateway struct {
	name string
	// start runs the configuration, with only its addresses changed.
	start func(t *testing.T, front, keyward, service string)
	// unreachable is the status that a client gets while Keyward is down.
	unreachable int
}

var gateways = []gateway{
	{"nginx", func(t *testing.T, front, keyward, service string) {
		testserver.Nginx(t, front, documented(t, "nginx", "127.0.0.1:8000", front, "127.0.0.1:8080", keyward, "127.0.0.1:3000", service), nil)
	}, http.StatusServiceUnavailable},
	{"caddy", func(t *testing.T, front, keyward, service string) {
		testserver.Caddy(t, front, documented(t, "caddyfile", "api.example.com", "http://"+front, "127.0.0.1:8080", keyward, "127.0.0.1:3000", service))
	}, http.StatusBadGateway},
}

// documented returns the page's block of code in a language, after
// replacements given as old and new text in turn.
func documented(t *testing.T, language string, replacements ...string) string {
	t.Helper()
	page, err := os.ReadFile("../../../docs/gateways.md")
	if err != nil {
		t.Fatal(err)
	}
	_, rest, _ := strings.Cut(string(page), "```"+language+"\n")
	config, _, _ := strings.Cut(rest, "```")
	for pair := range slices.Chunk(replacements, 2) {
		if strings.Count(config, pair[0]) != 1 {
			t.Fatalf("the documented %s configuration should hold %q once", language, pair[0])
		}
	}
	return strings.NewReplacer(replacements...).Replace(config)
}

// A site is Keyward and a service, behind a gateway.
type site struct {
	*adminkeystest.Fixture
	gateway gateway
	t       *testing.T
	front   string
	keyward *httptest.Server
	arrived chan arrival
}

// An arrival is a request as the service got it.
type arrival struct {
	header    http.Header
	bodyBytes int64
}

func newSite(t *testing.T, g gateway) *site {
	s := &site{gateway: g, t: t, front: testserver.FreeAddr(t), arrived: make(chan arrival, 1)}
	s.Fixture = adminkeystest.New(t, adminkeys.Config{
		Permissions: []string{"reports:read", "reports:write"},
		Tiers:       map[string]ratelimit.Tier{"tiny": {{Limit: 2, Period: time.Hour}}},
	})
	s.keyward = httptest.NewServer(httpapi.New(s.Service, &httpapi.Options{
		TrustedProxies: []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")},
		ForwardAuth: httpapi.ForwardAuth{
			KeySources:     []httpauth.KeySource{"bearer", "basic", "header:X-API-Key", "header:X-Admin-API-Key", "websocket"},
			AllowPreflight: true,
		},
	}))
	t.Cleanup(s.keyward.Close)
	service := httptest.NewServer(http.HandlerFunc(s.serve))
	t.Cleanup(service.Close)
	g.start(t, s.front, s.keyward.Listener.Addr().String(), service.Listener.Addr().String())
	return s
}

// serve is the service. It agrees to any upgrade, carelessly echoes all the
// subprotocols on offer, and then echoes the connection's bytes.
func (s *site) serve(w http.ResponseWriter, r *http.Request) {
	n, _ := io.Copy(io.Discard, r.Body)
	s.arrived <- arrival{r.Header.Clone(), n}
	if r.Header.Get("Upgrade") == "" {
		return
	}
	w.Header().Set("Connection", "Upgrade")
	w.Header().Set("Upgrade", r.Header.Get("Upgrade"))
	w.Header()["Sec-Websocket-Protocol"] = r.Header["Sec-Websocket-Protocol"]
	w.WriteHeader(http.StatusSwitchingProtocols)
	if conn, buffered, err := http.NewResponseController(w).Hijack(); err == nil {
		defer conn.Close()
		_, _ = io.Copy(conn, buffered.Reader)
	}
}

// request makes a request to the gateway. Its headers are names and values in
// turn, and are sent in the spelling given.
func (s *site) request(method, path string, body io.Reader, headers ...string) *http.Request {
	r, err := http.NewRequestWithContext(s.t.Context(), method, "http://"+s.front+path, body)
	if err != nil {
		s.t.Fatal(err)
	}
	for header := range slices.Chunk(headers, 2) {
		r.Header[header[0]] = append(r.Header[header[0]], header[1])
	}
	return r
}

// An exchange is what the client and the service each saw of one request.
type exchange struct {
	status  int
	header  http.Header
	body    io.Reader // after an upgrade, also the way to write
	service *arrival  // nil if the request did not get there
}

func (s *site) send(r *http.Request) exchange {
	s.t.Helper()
	transport := &http.Transport{ExpectContinueTimeout: time.Minute}
	s.t.Cleanup(transport.CloseIdleConnections)
	resp, err := transport.RoundTrip(r)
	if err != nil {
		s.t.Fatal(err)
	}
	s.t.Cleanup(func() { _ = resp.Body.Close() })
	x := exchange{status: resp.StatusCode, header: resp.Header, body: resp.Body}
	select {
	case got := <-s.arrived:
		x.service = &got
	default:
	}
	return x
}

// expect sends a request, which must reach the service unless it is refused.
func (s *site) expect(status int, r *http.Request) exchange {
	s.t.Helper()
	x := s.send(r)
	if x.status != status || (x.service != nil) != (status < 400) {
		s.t.Fatalf("%s with %v: status %d, want %d; the service saw %v", r.Method, r.Header, x.status, status, x.service)
	}
	return x
}

// get has a query that Keyward would refuse, or obey, if it took it for its own.
func (s *site) get(status int, headers ...string) exchange {
	s.t.Helper()
	return s.expect(status, s.request(http.MethodGet, "/reports?page=2&permission=&recheck=true", nil, headers...))
}

// newKey returns a key that may pass, with the given settings.
func (s *site) newKey(in adminkeys.NewKey) adminkeys.IssuedKey {
	s.t.Helper()
	in.PrincipalID, in.Name, in.Scopes = s.Key("reports:read").PrincipalID, "client", []string{"*"}
	key, err := s.Keys.Create(s.t.Context(), s.Host, in)
	if err != nil {
		s.t.Fatal(err)
	}
	return key
}

func (s *site) reader() string { return s.Key("reports:read").APIKey.Reveal() }

// identity returns the headers with which Keyward describes a key.
func (s *site) identity(key string) http.Header {
	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/api/v1/forward-auth", nil)
	r.Header.Set("X-API-Key", key)
	s.keyward.Config.Handler.ServeHTTP(w, r)
	identity := identityIn(w.Header())
	if len(identity) == 0 {
		s.t.Fatalf("Keyward answered %d with no identity", w.Code)
	}
	return identity
}

// identityIn returns every header that a framework might read as one of Keyward's.
func identityIn(h http.Header) http.Header {
	identity := http.Header{}
	for name, values := range h {
		if strings.Contains(strings.ToLower(name), "keyward") {
			identity[name] = values
		}
	}
	return identity
}

package gatewaytest

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"io"
	"maps"
	"net/http"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/testserver"
)

var cases = []struct {
	name string
	run  func(*testing.T, *site)
}{
	{"forged identity headers", forgedIdentity},
	{"Connection names the identity headers", connectionNamesIdentity},
	{"the key stays at the gateway", keyStaysAtGateway},
	{"refusals", refusals},
	{"rate limits", rateLimits},
	{"large uploads", largeUploads},
	{"preflights", preflights},
	{"forged preflights", forgedPreflights},
	{"WebSockets", webSockets},
	{"no other upgrade", noOtherUpgrade},
	{"one charge a request", oneCharge},
	{"Keyward is down", keywardIsDown}, // last, since it stays down
}

func TestDocumentedConfigurations(t *testing.T) {
	for _, g := range gateways {
		t.Run(g.name, func(t *testing.T) {
			t.Parallel()
			shared := newSite(t, g)
			for _, c := range cases {
				t.Run(c.name, func(t *testing.T) {
					s := *shared
					s.t = t
					c.run(t, &s)
				})
			}
		})
	}
}

// forgeries returns the identity's headers in each spelling that some framework
// reads as the real one: WSGI and CGI fold "_" into "-", and PHP also ".".
func forgeries(identity http.Header) (headers []string) {
	for name := range identity {
		for _, spelling := range []string{
			name, name, strings.ToLower(name), strings.ToUpper(name),
			strings.ReplaceAll(name, "-", "_"), strings.ReplaceAll(name, "-", "."),
			strings.Replace(name, "-", "_", 1), strings.Replace(strings.ToUpper(name), "D-", "D_", 1),
		} {
			headers = append(headers, spelling, "forged")
		}
	}
	return headers
}

func wantIdentity(t *testing.T, x exchange, want http.Header) {
	t.Helper()
	if got := identityIn(x.service.header); !reflect.DeepEqual(got, want) {
		t.Errorf("the service saw %v, want %v", got, want)
	}
}

func forgedIdentity(t *testing.T, s *site) {
	key := s.reader()
	truth := s.identity(key)
	wantIdentity(t, s.get(200, append(forgeries(truth), "X-API-Key", key)...), truth)
	s.get(401, forgeries(truth)...)
}

func connectionNamesIdentity(t *testing.T, s *site) {
	key := s.reader()
	truth := s.identity(key)
	all := strings.Join(slices.Sorted(maps.Keys(truth)), ", ")
	for _, connection := range [][]string{
		{"Connection", "X-Keyward-Admin"},
		{"Connection", "close," + strings.ToUpper(all)},
		{"Connection", "keep-alive", "Connection", strings.ToLower(all)},
	} {
		wantIdentity(t, s.get(200, slices.Concat(connection, forgeries(truth), []string{"X-API-Key", key})...), truth)
	}
}

func keyStaysAtGateway(t *testing.T, s *site) {
	key := s.reader()
	encoded := base64.StdEncoding.EncodeToString([]byte(":" + key))
	for _, header := range [][]string{
		{"Authorization", "Bearer " + key}, {"Authorization", "Basic " + encoded},
		{"x-api-key", key, "x-api-key", key}, {"X-Admin-API-Key", key},
		{"Sec-WebSocket-Protocol", "bearer", "Sec-WebSocket-Protocol", key},
	} {
		x := s.get(200, header...)
		if seen := fmt.Sprint(x.service.header, x.header); strings.Contains(seen, key) || strings.Contains(seen, encoded) {
			t.Errorf("the key in %s got through: %s", header[0], seen)
		}
	}
}

func refusals(t *testing.T, s *site) {
	if s.get(401).header.Get("WWW-Authenticate") == "" {
		t.Error("a 401 has no challenge")
	}
	s.get(403, "X-API-Key", s.Key("reports:write").APIKey.Reveal())
	s.get(400, "X-API-Key", s.reader(), "X-Admin-API-Key", s.reader())
	elsewhere := s.newKey(adminkeys.NewKey{AllowedCIDRs: []string{"198.51.100.0/24"}})
	s.get(401, "X-API-Key", elsewhere.APIKey.Reveal(), "X-Forwarded-For", "198.51.100.7")
}

func rateLimits(t *testing.T, s *site) {
	key := s.newKey(adminkeys.NewKey{Tier: "tiny"}).APIKey.Reveal()
	for _, remaining := range []string{"1", "0"} {
		if h := s.get(200, "X-API-Key", key).header; h.Get("X-RateLimit-Limit") != "2" || h.Get("X-RateLimit-Remaining") != remaining {
			t.Errorf("the headers are %v, want %s of 2 remaining", h, remaining)
		}
	}
	h := s.expect(429, s.request(http.MethodPost, "/reports", strings.NewReader("a report"), "X-API-Key", key)).header
	if wait, _ := strconv.Atoi(h.Get("Retry-After")); wait < 1 {
		t.Errorf("Retry-After is %q", h.Get("Retry-After"))
	}
}

func largeUploads(t *testing.T, s *site) {
	key, upload := s.reader(), make([]byte, 2<<20)
	for name, r := range map[string]*http.Request{
		"with a length": s.request(http.MethodPost, "/reports", bytes.NewReader(upload), "X-API-Key", key),
		"in chunks":     s.request(http.MethodPut, "/reports", io.MultiReader(bytes.NewReader(upload)), "X-API-Key", key),
		"as curl sends": s.request(http.MethodPost, "/reports", bytes.NewReader(upload), "X-API-Key", key, "Expect", "100-continue"),
	} {
		if got := s.expect(200, r).service.bodyBytes; got != int64(len(upload)) {
			t.Errorf("%s: %d bytes arrived, want %d", name, got, len(upload))
		}
	}
}

var preflightHeaders = []string{"Origin", "https://app.example.com", "Access-Control-Request-Method", "DELETE"}

func preflights(t *testing.T, s *site) {
	failures := func() (n int64) {
		for _, e := range s.Events(adminkeys.EventFilter{Action: "auth.failure"}) {
			n += max(e.Count, 1)
		}
		return n
	}
	before, nobody := failures(), s.identity(s.reader())
	for name := range nobody {
		nobody.Set(name, "-")
	}
	nobody.Set("X-Keyward-Admin", "false")
	for range 70 { // more than the failures that throttle a source
		x := s.expect(200, s.request(http.MethodOptions, "/reports", nil, slices.Concat(preflightHeaders, forgeries(nobody))...))
		wantIdentity(t, x, nobody)
		if limit := x.header.Values("X-RateLimit-Limit"); limit != nil {
			t.Fatalf("a preflight has the limit %q", limit)
		}
	}
	if after := failures(); after != before {
		t.Errorf("the failures went from %d to %d", before, after)
	}
}

func forgedPreflights(_ *testing.T, s *site) {
	for _, method := range []string{http.MethodGet, http.MethodDelete} {
		for _, claim := range [][]string{
			{"X-Forwarded-Method", "OPTIONS"},
			{"X-Original-Method", "OPTIONS"},
			{"X-Original-Method", "OPTIONS", "Connection", "X-Forwarded-Method"},
		} {
			s.expect(401, s.request(method, "/reports", nil, slices.Concat(preflightHeaders, claim)...))
		}
	}
	s.expect(401, s.request(http.MethodOptions, "/reports", nil))
}

var handshake = []string{"Connection", "keep-alive, Upgrade", "Upgrade", "websocket", "Sec-WebSocket-Version", "13", "Sec-WebSocket-Key", "a2V5d2FyZCBnYXRld2F5cw=="}

func webSockets(t *testing.T, s *site) {
	key := s.reader()
	for wantProtocols, headers := range map[string][]string{
		"":             {"X-API-Key", key},
		"chat":         {"X-API-Key", key, "Sec-WebSocket-Protocol", "chat"},
		"chat, bearer": {"Sec-WebSocket-Protocol", "bearer, " + key + ", chat"},
	} {
		x := s.get(101, slices.Concat(handshake, headers)...)
		wantIdentity(t, x, s.identity(key))
		if got := x.header.Get("Sec-WebSocket-Protocol"); got != wantProtocols {
			t.Errorf("the service echoed the subprotocols %q, want %q", got, wantProtocols)
		}
		echo := make([]byte, len("ping"))
		if _, err := io.WriteString(x.body.(io.Writer), "ping"); err != nil {
			t.Fatal(err)
		}
		if _, err := io.ReadFull(x.body, echo); err != nil || string(echo) != "ping" {
			t.Errorf("the connection echoed %q (%v)", echo, err)
		}
	}
	s.get(401, handshake...)
}

func noOtherUpgrade(_ *testing.T, s *site) {
	key := s.reader()
	s.get(200, "X-API-Key", key, "Connection", "Upgrade, HTTP2-Settings", "Upgrade", "h2c", "HTTP2-Settings", "")
	s.get(200, "X-API-Key", key, "Connection", "Upgrade", "Upgrade", "h2c", "Upgrade", "websocket")
}

func (s *site) meteredKey() (key string, spent func() int64) {
	const balance = 100
	issued := s.newKey(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: balance}})
	return issued.APIKey.Reveal(), func() int64 {
		current, err := s.Keys.Get(s.t.Context(), s.Host, issued.ID)
		if err != nil {
			s.t.Fatal(err)
		}
		return balance - current.Credits.Balance
	}
}

func oneCharge(t *testing.T, s *site) {
	key, spent := s.meteredKey()
	s.get(200, "X-API-Key", key)
	s.expect(200, s.request(http.MethodPost, "/", bytes.NewReader(make([]byte, 2<<20)), "X-API-Key", key))
	s.get(101, slices.Concat(handshake, []string{"X-API-Key", key})...)
	if spent() != 3 {
		t.Errorf("three requests cost %d", spent())
	}
}

func keywardIsDown(_ *testing.T, s *site) {
	key := s.reader()
	s.keyward.Close()
	s.get(s.gateway.unreachable, "X-API-Key", key)
}

// nginx alone redirects internally, and then asks Keyward again.
func TestNginxChargesOnceForAnInternalRedirect(t *testing.T) {
	t.Parallel()
	s := newSite(t, gateway{start: func(t *testing.T, front, keyward, _ string) {
		files := "root .; index index.html; try_files $uri $uri/ /;"
		config := documented(t, "nginx", "127.0.0.1:8000", front, "127.0.0.1:8080", keyward, "proxy_pass http://127.0.0.1:3000;", files)
		testserver.Nginx(t, front, config, map[string]string{"index.html": "the index"})
	}})
	for _, path := range []string{"/index.html", "/", "/missing"} { // redirected never, once and twice
		key, spent := s.meteredKey()
		x := s.send(s.request(http.MethodGet, path, nil, "X-API-Key", key))
		if page, _ := io.ReadAll(x.body); string(page) != "the index" || spent() != 1 || x.header.Get("X-RateLimit-Limit") != "1000" {
			t.Errorf("%s cost %d, and answered %d %v %s", path, spent(), x.status, x.header, page)
		}
	}
	if x := s.send(s.request(http.MethodGet, "/_keyward", nil, "X-API-Key", s.reader())); x.status != http.StatusNotFound {
		t.Errorf("the internal location answered %d", x.status)
	}
}

// Without a query of its own in uri, Caddy sends Keyward the client's.
func TestACaddyClientCannotAskForARecheck(t *testing.T) {
	t.Parallel()
	s := newSite(t, gateway{start: func(t *testing.T, front, keyward, service string) {
		testserver.Caddy(t, front, documented(t, "caddyfile",
			"api.example.com", "http://"+front, "127.0.0.1:8080", keyward, "127.0.0.1:3000", service, "?permission=reports:read", ""))
	}})
	key, spent := s.meteredKey()
	s.expect(400, s.request(http.MethodGet, "/?page=2", nil, "X-API-Key", key))
	s.expect(200, s.request(http.MethodGet, "/?recheck=true", nil, "X-API-Key", key))
	s.expect(200, s.request(http.MethodGet, "/?%72echeck=1", nil, "X-API-Key", key, "X-Forwarded-Uri", "/", "Connection", "X-Forwarded-Uri"))
	if spent() != 2 {
		t.Errorf("two requests cost %d", spent())
	}
}

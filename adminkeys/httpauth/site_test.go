package httpauth_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/ratelimit"
)

// A site is a service with its middleware, and a clock that stands still.
type site struct {
	*adminkeystest.Fixture
	*httpauth.Auth
	clock *adminkeystest.Clock
}

func newSite(t testing.TB, cfg adminkeys.Config, opts *httpauth.Options) site {
	clock := adminkeystest.NewClock()
	cfg.Permissions, cfg.Now, cfg.StoreTimeout = []string{"a:read", "a:write"}, clock.Now, time.Minute
	f := adminkeystest.New(t, cfg)
	return site{f, httpauth.New(f.Service, opts), clock}
}

// change has the host change a key.
func (s site) change(t testing.TB, key adminkeys.IssuedKey, in adminkeys.KeyUpdate) adminkeys.IssuedKey {
	t.Helper()
	if _, err := s.Keys.Update(t.Context(), s.Host, key.ID, in); err != nil {
		t.Fatal(err)
	}
	return key
}

func (s site) credits(t testing.TB, key adminkeys.IssuedKey) int64 {
	t.Helper()
	current, err := s.Keys.Get(t.Context(), s.Host, key.ID)
	if err != nil {
		t.Fatal(err)
	}
	return current.Credits.Balance
}

func (s site) onlyEvent(t testing.TB, filter adminkeys.EventFilter) audit.Event {
	t.Helper()
	events := s.Events(filter)
	if len(events) != 1 {
		t.Fatalf("%d events, want 1: %+v", len(events), events)
	}
	return events[0]
}

// whoami answers with the id of the caller's key.
var whoami = http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
	fmt.Fprint(w, httpauth.Caller(r.Context()).KeyID())
})

// request comes from 192.0.2.1, with headers given as names and values in turn.
func request(key adminkeys.Secret, headers ...string) *http.Request {
	r := httptest.NewRequest(http.MethodGet, "/reports", nil)
	if key != "" {
		r.Header.Set("X-API-Key", key.Reveal())
	}
	for header := range slices.Chunk(headers, 2) {
		r.Header.Add(header[0], header[1])
	}
	return r
}

func serve(h http.Handler, r *http.Request) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	h.ServeHTTP(w, r)
	return w
}

func expect(t testing.TB, status int, h http.Handler, r *http.Request) *httptest.ResponseRecorder {
	t.Helper()
	w := serve(h, r)
	if w.Code != status {
		t.Fatalf("status = %d, want %d: %s", w.Code, status, w.Body)
	}
	return w
}

func problemOf(t testing.TB, w *httptest.ResponseRecorder) (p httpx.Problem) {
	t.Helper()
	same(t, "Content-Type", w.Header().Get("Content-Type"), "application/problem+json")
	if err := json.Unmarshal(w.Body.Bytes(), &p); err != nil || p.Status != w.Code || p.RequestID == "" {
		t.Fatalf("%s is not the problem of a %d (%v)", w.Body, w.Code, err)
	}
	return p
}

func same[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s = %+v, want %+v", what, got, want)
	}
}

func wrongSecret(key adminkeys.IssuedKey) adminkeys.Secret {
	return adminkeys.Secret(keyfmt.WithChecksum(key.Prefix + strings.Repeat("x", 43)))
}

func withTier(windows ...ratelimit.Window) adminkeys.Config {
	return adminkeys.Config{Tiers: map[string]ratelimit.Tier{"standard": windows}}
}

package console_test

import (
	"context"
	"crypto/tls"
	"errors"
	"log/slog"
	"net/http"
	"net/netip"
	"net/url"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func TestCookieHoldsADerivedKey(t *testing.T) {
	kw := adminkeystest.New(t, config)
	key, c := kw.RoleKey(adminkeys.RoleViewer), newClient(t, kw)
	c.signIn(key.APIKey).want(http.StatusSeeOther)

	if got := c.cookie; !got.HttpOnly || got.SameSite != http.SameSiteLaxMode || got.Path != "/admin" || got.MaxAge > 8*3600 || got.MaxAge < 7*3600 {
		t.Errorf("cookie = %+v", got)
	}
	session := must(kw.Keys.Get(t.Context(), kw.Host, kw.Caller(adminkeys.Secret(c.cookie.Value)).KeyID()))
	if session.ParentID != key.ID {
		t.Errorf("the cookie's key has the parent %q, want %q", session.ParentID, key.ID)
	}
	for _, e := range kw.Events(adminkeys.EventFilter{Action: "auth.sign_in"}) {
		if e.RequestBody != nil || e.RequestPath != "/admin/sign-in" || e.RequestID == "" {
			t.Errorf("sign-in event = %+v", e)
		}
	}
}

func TestCookieIsSecureUnderTLS(t *testing.T) {
	kw := adminkeystest.New(t, config)
	key := kw.RoleKey(adminkeys.RoleViewer).APIKey
	forwarded := func(peer, proto string) func(*http.Request) {
		return func(r *http.Request) {
			r.RemoteAddr = peer
			r.Header.Set("X-Forwarded-Proto", proto)
			r.Header.Set("X-Forwarded-For", "198.51.100.7")
		}
	}
	for name, tc := range map[string]struct {
		adjust func(*http.Request)
		secure bool
	}{
		"plain":               {nil, false},
		"TLS":                 {func(r *http.Request) { r.TLS = &tls.ConnectionState{} }, true},
		"trusted proxy":       {forwarded("10.0.0.1:1", "https"), true},
		"trusted proxy, http": {forwarded("10.0.0.1:1", "http"), false},
		"stranger":            {forwarded("192.0.2.9:1", "https"), false},
	} {
		c := newClient(t, kw)
		c.handler = console.New(kw.Service, &console.Options{TrustedProxies: []netip.Prefix{netip.MustParsePrefix("10.0.0.0/8")}})
		c.adjust = tc.adjust
		if c.signIn(key).want(http.StatusSeeOther); c.cookie.Secure != tc.secure {
			t.Errorf("%s: Secure = %v", name, c.cookie.Secure)
		}
	}
}

func TestSignInRefusals(t *testing.T) {
	kw := adminkeystest.New(t, config)
	derived := must(kw.Keys.Derive(t.Context(), kw.Caller(kw.RoleKey(adminkeys.RoleViewer).APIKey), adminkeys.Derivation{}))
	revoked := kw.RoleKey(adminkeys.RoleViewer)
	must(kw.Keys.Revoke(t.Context(), kw.Host, revoked.ID, ""))
	for _, tc := range []struct {
		key     adminkeys.Secret
		status  int
		message string
	}{
		{"not-a-key-at-all", 401, "The credential is missing or not valid."},
		{revoked.APIKey, 401, "The credential is missing or not valid."},
		{kw.Key("*").APIKey, 403, "needs an admin key"},
		{derived.APIKey, 403, "cannot sign in"},
	} {
		c := newClient(t, kw)
		page := c.signIn(tc.key).want(tc.status, tc.message)
		if c.cookie != nil || strings.Contains(page.Body.String(), tc.key.Reveal()) {
			t.Errorf("the refusal %q set a cookie or echoed the key", tc.message)
		}
	}
}

func TestSignInGoesOnOnlyWithinTheConsole(t *testing.T) {
	kw := adminkeystest.New(t, config)
	key, c := kw.RoleKey(adminkeys.RoleViewer).APIKey, newClient(t, kw)
	c.handler, c.prefix = console.New(kw.Service, &console.Options{Prefix: "/"}), ""
	for next, want := range map[string]string{
		"/keys?status=all": "/keys?status=all", "": "/", "keys": "/", "https://example.com/": "/", "//example.com": "/",
		"///example.com": "/", "/%2Fexample.com": "/", "/../other": "/", "/\t/example.com": "/", `/\example.com`: "/%5Cexample.com",
	} {
		if got := c.post("/sign-in?next="+url.QueryEscape(next), "key", key.Reveal()).location(); got != want {
			t.Errorf("next=%q leads to %q, want %q", next, got, want)
		}
	}
}

func TestSignInEnds(t *testing.T) {
	for name, end := range map[string]func(*adminkeystest.Fixture, *adminkeystest.Clock, adminkeys.IssuedKey, client){
		"on sign-out": func(_ *adminkeystest.Fixture, _ *adminkeystest.Clock, _ adminkeys.IssuedKey, c client) {
			if c.post("/sign-out").want(http.StatusSeeOther); c.cookie != nil {
				c.t.Error("the cookie stayed")
			}
		},
		"on revocation": func(kw *adminkeystest.Fixture, _ *adminkeystest.Clock, key adminkeys.IssuedKey, c client) {
			must(kw.Keys.Revoke(c.t.Context(), kw.Host, key.ID, ""))
		},
		"on demotion": func(kw *adminkeystest.Fixture, _ *adminkeystest.Clock, key adminkeys.IssuedKey, c client) {
			must(kw.Users.Update(c.t.Context(), kw.Host, key.PrincipalID, adminkeys.UserUpdate{Roles: &[]string{adminkeys.RoleUser}}))
		},
		"after 8 hours": func(_ *adminkeystest.Fixture, clock *adminkeystest.Clock, _ adminkeys.IssuedKey, _ client) {
			clock.Advance(8 * time.Hour)
		},
	} {
		t.Run(name, func(t *testing.T) {
			st, clock := memstore.New(), adminkeystest.NewClock()
			cfg := adminkeys.Config{Now: clock.Now, MaxStaleness: 50 * time.Millisecond}
			first, second := adminkeystest.NewOn(t, st, cfg), adminkeystest.NewOn(t, st, cfg)
			key, here, there := first.RoleKey(adminkeys.RoleViewer), newClient(t, first), newClient(t, second)
			here.signIn(key.APIKey)
			there.cookie = here.cookie
			there.get("/keys").want(http.StatusOK)

			end(first, clock, key, *here)
			if err := first.Settle(t.Context()); err != nil {
				t.Fatal(err)
			}
			if got := there.get("/keys").want(http.StatusSeeOther).location(); got != "/admin/sign-in?done=ended&next=%2Fkeys" || there.cookie != nil {
				t.Errorf("the other node sent the browser to %q, with the cookie %v", got, there.cookie)
			}
		})
	}
}

func TestRateLimitKeepsTheCookieAndAllowsSignOut(t *testing.T) {
	kw := adminkeystest.New(t, adminkeys.Config{Tiers: map[string]ratelimit.Tier{"elevated": {{Limit: 2, Period: time.Hour}}}})
	c := signedIn(t, kw, adminkeys.RoleViewer)
	c.get("/").want(http.StatusOK)
	if page := c.get("/").want(http.StatusTooManyRequests); page.Header().Get("Retry-After") == "" || c.cookie == nil {
		t.Fatalf("Retry-After = %q, cookie = %v", page.Header().Get("Retry-After"), c.cookie)
	}
	kept := *c
	c.post("/sign-out").want(http.StatusSeeOther)
	kept.get("/").want(http.StatusSeeOther)
}

// A flakyStore fails while down is set.
type flakyStore struct {
	store.Store
	down atomic.Bool
}

var errDown = errors.New("dial db.internal: refused")

func (s *flakyStore) View(ctx context.Context, fn func(store.Tx) error) error {
	if s.down.Load() {
		return errDown
	}
	return s.Store.View(ctx, fn)
}

func (s *flakyStore) Update(ctx context.Context, fn func(store.Tx) error) error {
	if s.down.Load() {
		return errDown
	}
	return s.Store.Update(ctx, fn)
}

func TestOutageKeepsTheCookie(t *testing.T) {
	st := &flakyStore{Store: memstore.New()}
	kw := adminkeystest.NewOn(t, st, adminkeys.Config{Logger: slog.New(slog.DiscardHandler)})
	c := signedIn(t, kw, adminkeys.RoleViewer)

	st.down.Store(true)
	for _, page := range []response{c.get("/keys"), c.get("/users"), c.post("/sign-out")} {
		if page.want(http.StatusServiceUnavailable, "Temporarily unavailable"); strings.Contains(page.Body.String(), "db.internal") {
			t.Errorf("%s shows the store's own error", page.request)
		}
	}
	st.down.Store(false)
	c.get("/keys").want(http.StatusOK)
}

func TestCrossOriginPostsAreRefused(t *testing.T) {
	kw := adminkeystest.New(t, config)
	c, victim := signedIn(t, kw, adminkeys.RoleSuperAdmin), kw.Key()
	for _, header := range [][2]string{{"Sec-Fetch-Site", "cross-site"}, {"Sec-Fetch-Site", "same-site"}, {"Origin", "https://other.example.com"}} {
		c.adjust = func(r *http.Request) { r.Header.Set(header[0], header[1]) }
		for _, path := range []string{"/keys/" + victim.ID + "/revoke", "/sign-out", "/sign-in"} {
			c.post(path).want(http.StatusForbidden, "another site")
		}
	}
	kw.Caller(victim.APIKey)
	c.adjust = func(r *http.Request) { r.Header.Set("Sec-Fetch-Site", "same-origin") }
	c.post("/keys/" + victim.ID + "/revoke").want(http.StatusSeeOther)
}

func TestMountPrefixes(t *testing.T) {
	kw := adminkeystest.New(t, config)
	key := kw.RoleKey(adminkeys.RoleViewer).APIKey
	at := func(prefix string) http.Handler { return console.New(kw.Service, &console.Options{Prefix: prefix}) }
	strippingProxy := func(next http.Handler) http.Handler {
		return http.StripPrefix("/outer", http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			r.RequestURI = r.URL.RequestURI()
			next.ServeHTTP(w, r)
		}))
	}
	addresses := regexp.MustCompile(`(?:href|src|action)="([^"#][^"]*)"`)
	for name, tc := range map[string]struct {
		prefix  string
		handler http.Handler
	}{
		"default":                  {"/admin", at("")},
		"deep":                     {"/ops/keys", at("ops/keys/")},
		"root":                     {"", at("/")},
		"with a space":             {"/my%20console", at("/my console")},
		"stripped and named":       {"/ops", http.StripPrefix("/ops", at("/ops"))},
		"stripped only":            {"/ops", http.StripPrefix("/ops", at(""))},
		"stripped with its slash":  {"/ops", http.StripPrefix("/ops/", at(""))},
		"stripped below /admin":    {"/admin/console", http.StripPrefix("/admin/console", at(""))},
		"named like a page":        {"/keys", http.StripPrefix("/keys", at("/keys"))},
		"inside a stripped router": {"/app/admin", http.StripPrefix("/app", at(""))},
		"partly stripped":          {"/app/ops", http.StripPrefix("/app", at("/app/ops"))},
		"stripped by a proxy":      {"/outer", strippingProxy(at("/outer"))},
	} {
		t.Run(name, func(t *testing.T) {
			c := &client{t: t, handler: tc.handler, prefix: tc.prefix}
			if got := c.get("/").location(); got != tc.prefix+"/sign-in" {
				t.Errorf("sent to %q to sign in", got)
			}
			if got := c.signIn(key).location(); got != tc.prefix+"/" || !strings.HasPrefix(tc.prefix+"/", c.cookie.Path) {
				t.Errorf("sent on to %q, with a cookie for %q", got, c.cookie.Path)
			}
			c.get("/").want(http.StatusOK, "Needs attention")
			c.get("/assets/style.css").want(http.StatusOK)
			c.get("/keys/../users").want(http.StatusNotFound)
			for _, address := range c.get("/keys/").want(http.StatusOK, "Every API key").all(addresses) {
				if !strings.HasPrefix(address, tc.prefix+"/") {
					t.Errorf("%q is outside the prefix", address)
				}
			}
		})
	}
}

package httpauth_test

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/ratelimit"
)

func TestForms(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	// In the order of each row's statuses.
	keys := []adminkeys.Secret{
		"", "not a key at all", s.Key().APIKey, s.Key("a:read").APIKey, s.Key("a:read", "a:write").APIKey,
		s.RoleKey(adminkeys.RoleScanner).APIKey, s.RoleKey(adminkeys.RoleViewer).APIKey,
	}
	for name, c := range map[string]struct {
		guard httpauth.Middleware
		want  []int
	}{
		"any key":  {s.Require(), []int{401, 401, 200, 200, 200, 200, 200}},
		"all":      {s.Require("a:read", "a:write"), []int{401, 401, 403, 403, 200, 403, 403}},
		"any":      {s.RequireAny("a:write", "a:read"), []int{401, 401, 403, 200, 200, 403, 403}},
		"role":     {s.RequireRole(adminkeys.RoleScanner), []int{401, 401, 403, 403, 403, 200, 403}},
		"admin":    {s.RequireAdmin(), []int{401, 401, 403, 403, 403, 403, 200}},
		"optional": {s.Optional(), []int{200, 401, 200, 200, 200, 200, 200}},
	} {
		s.clock.Advance(time.Hour) // so that the source does not grow noisy
		for stacking, h := range map[string]http.Handler{
			"alone": c.guard(whoami), "inside Optional": s.Optional()(c.guard(whoami)), "outside Optional": c.guard(s.Optional()(whoami)),
		} {
			var got []int
			for _, key := range keys {
				got = append(got, serve(h, request(key)).Code)
			}
			same(t, name+" "+stacking, got, c.want)
		}
	}
}

func TestHandlerLearnsWhoCalls(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	type hostKey struct{}
	h := s.Optional()(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		c := httpauth.Caller(r.Context())
		fmt.Fprint(w, c.Authenticated(), c.IsAdmin(), r.Context().Value(hostKey{}))
	}))
	for key, want := range map[adminkeys.Secret]string{"": "false false 7", s.Key().APIKey: "true false 7", s.RoleKey(adminkeys.RoleViewer).APIKey: "true true 7"} {
		r := request(key).WithContext(context.WithValue(t.Context(), hostKey{}, 7))
		same(t, "the handler's view", expect(t, 200, h, r).Body.String(), want)
	}
}

func TestMistakesPanicAtStartUp(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	for want, build := range map[string]func(){
		"a:read":       func() { s.Require("a:raed") },
		"a:*":          func() { s.RequireAny("a:*") },
		"at least one": func() { s.RequireAny() },
		"needs a role": func() { s.RequireRole("") },
		"cost":         func() { s.Enforce(adminkeys.Policy{Cost: -1}) },
	} {
		if got := fmt.Sprint(panicOf(build)); !strings.Contains(got, want) {
			t.Errorf("panic = %s, want it to mention %q", got, want)
		}
	}
}

func panicOf(fn func()) (value any) {
	defer func() { value = recover() }()
	fn()
	return nil
}

func TestHeaderSpelling(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	h, key := s.Require()(whoami), s.Key()
	k := key.APIKey.Reveal()
	for _, headers := range [][]string{
		{"Authorization", "Bearer " + k}, {"Authorization", "bearer " + k}, {"Authorization", "BEARER  " + k},
		{"Authorization", "Bearer " + k + " "}, {"x-api-key", k}, {"X-Admin-API-Key", k + " "},
		{"Authorization", "Bearer " + k, "X-API-Key", k}, {"Authorization", "Basic b3BzOnB3", "X-API-Key", k},
	} {
		same(t, "the caller's key", expect(t, 200, h, request("", headers...)).Body.String(), key.ID)
	}
	for _, recased := range []string{strings.ToUpper(k), strings.ToLower(k), "KW" + k[2:]} {
		expect(t, 401, h, request("", "Authorization", "Bearer "+recased))
	}
	expect(t, 401, h, httptest.NewRequest(http.MethodGet, "/?api_key="+k+"&access_token="+k, nil))
	for _, guarded := range []http.Handler{h, s.Optional()(whoami)} {
		same(t, "code", problemOf(t, expect(t, 400, guarded, request(s.Key().APIKey, "Authorization", "Bearer "+k))).Code, "invalid")
	}
}

func TestEvery401IsTheSame(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	h := s.Require("a:read")(whoami)
	locked, revoked := s.Key(), s.Key()
	for range 10 {
		serve(h, request(wrongSecret(locked)))
	}
	if _, err := s.Keys.Revoke(t.Context(), s.Host, revoked.ID, ""); err != nil {
		t.Fatal(err)
	}
	keys := map[adminkeys.Reason]adminkeys.Secret{
		adminkeys.ReasonMissing: "", adminkeys.ReasonMalformed: "not a key at all", adminkeys.ReasonUnknown: adminkeys.Secret(keyfmt.New("kw", keyfmt.Live)),
		adminkeys.ReasonWrongSecret: wrongSecret(s.Key()), adminkeys.ReasonLocked: locked.APIKey, adminkeys.ReasonRevoked: revoked.APIKey,
		adminkeys.ReasonExpired:      s.change(t, s.Key(), adminkeys.KeyUpdate{ExpiresAt: new(s.clock.Now().Add(time.Second))}).APIKey,
		adminkeys.ReasonWrongAddress: s.change(t, s.Key(), adminkeys.KeyUpdate{AllowedCIDRs: &[]string{"198.51.100.0/24"}}).APIKey,
		adminkeys.ReasonInactive:     s.UserKey(adminkeys.NewUser{IsActive: new(false)}).APIKey,
	}
	s.clock.Advance(time.Minute)

	want := expect(t, 401, h, request("no key of ours", "X-Request-Id", "r1"))
	same(t, "code", problemOf(t, want).Code, "unauthenticated")
	same(t, "challenge", want.Header().Get("WWW-Authenticate"), `Bearer realm="api", error="invalid_token"`)
	for reason, key := range keys {
		got := expect(t, 401, h, request(key, "X-Request-Id", "r1"))
		if key == "" { // the client knows that it sent none, so this difference tells it nothing
			same(t, "challenge without a key", got.Header().Get("WWW-Authenticate"), `Bearer realm="api"`)
			got.Header()["Www-Authenticate"] = want.Header()["Www-Authenticate"]
		}
		same(t, "headers for "+string(reason), got.Header(), want.Header())
		same(t, "body for "+string(reason), got.Body.String(), want.Body.String())
		if len(s.Events(adminkeys.EventFilter{Action: "auth.failure", Search: ": " + string(reason)})) == 0 {
			t.Errorf("no event gives the reason %s", reason)
		}
	}
}

func TestOtherRefusals(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	h, key := s.Require("a:read", "a:write")(whoami), s.Key("a:read")
	p := problemOf(t, expect(t, 403, h, request(key.APIKey)))
	same(t, "code and privilege", p.Code+" "+p.RequiredPermission, "forbidden a:write")
	e := s.onlyEvent(t, adminkeys.EventFilter{KeyID: key.ID})
	same(t, "the event", fmt.Sprint(e.Outcome, " ", e.ResponseStatus, " ", e.RequiredPermission), "denied 403 a:write")
	same(t, "its request id", e.RequestID, p.RequestID)

	broke := s.change(t, s.Key("a:*"), adminkeys.KeyUpdate{Credits: &adminkeys.Credits{}})
	w := expect(t, 429, h, request(broke.APIKey))
	same(t, "code", problemOf(t, w).Code, "out_of_credits")
	same(t, "Retry-After, where waiting does not help", w.Header().Get("Retry-After"), "")

	if err := s.Close(t.Context()); err != nil {
		t.Fatal(err)
	}
	w = expect(t, 503, h, request(key.APIKey))
	same(t, "code", problemOf(t, w).Code, "unavailable")
	same(t, "the cause is shown", strings.Contains(w.Body.String(), "closed"), false)
}

func TestHostReplacesTheErrorWriter(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, &httpauth.Options{WriteError: func(w http.ResponseWriter, _ *http.Request, e *adminkeys.Error) {
		http.Error(w, string(e.Code), http.StatusTeapot)
	}})
	w := expect(t, http.StatusTeapot, s.Require()(whoami), request(""))
	same(t, "body", w.Body.String(), "unauthenticated\n")
	same(t, "WWW-Authenticate is set", w.Header().Get("WWW-Authenticate") != "", true)
}

func TestRateLimitHeadersDescribeTheTightest(t *testing.T) {
	s := newSite(t, withTier(ratelimit.Window{Limit: 100, Period: time.Minute}, ratelimit.Window{Limit: 5, Period: time.Hour}), nil)
	h, key := s.Enforce(adminkeys.Policy{Cost: 2})(whoami), s.Key()
	for _, want := range []string{"200 5 3", "200 5 1", "429 5 1"} {
		began := time.Now()
		w := serve(h, request(key.APIKey))
		header := w.Header().Get
		same(t, "status, limit and remaining", fmt.Sprint(w.Code, " ", header("X-RateLimit-Limit"), " ", header("X-RateLimit-Remaining")), want)
		if reset, err := strconv.ParseInt(header("X-RateLimit-Reset"), 10, 64); err != nil || reset < began.Add(59*time.Minute).Unix() {
			t.Errorf("X-RateLimit-Reset = %d (%v), want the end of the hour", reset, err)
		}
	}
}

func TestRetryAfter(t *testing.T) {
	for left, want := range map[time.Duration]int{1200 * time.Millisecond: 2, 200 * time.Millisecond: 1} {
		s := newSite(t, withTier(ratelimit.Window{Limit: 1, Period: time.Minute}), nil)
		h, key := s.Require()(whoami), s.Key().APIKey
		expect(t, 200, h, request(key))
		_, err := s.Verify(t.Context(), key, adminkeys.Origin{}, adminkeys.Policy{})
		s.clock.Advance(adminkeys.AsError(err).RetryAfter - left)
		w := expect(t, 429, h, request(key))
		same(t, "code", problemOf(t, w).Code, "rate_limited")
		same(t, "Retry-After", w.Header().Get("Retry-After"), strconv.Itoa(want))
		s.clock.Advance(time.Duration(want) * time.Second)
		expect(t, 200, h, request(key))
	}
}

func TestForgedAddress(t *testing.T) {
	const xff = "X-Forwarded-For"
	s := newSite(t, adminkeys.Config{}, &httpauth.Options{TrustedProxies: []netip.Prefix{netip.MustParsePrefix("10.0.0.0/8")}})
	h := s.Require()(whoami)
	boundTo := func(addr string) adminkeys.Secret {
		return s.change(t, s.Key(), adminkeys.KeyUpdate{AllowedCIDRs: &[]string{addr}}).APIKey
	}
	keys := map[string]adminkeys.Secret{"192.0.2.1": boundTo("192.0.2.1"), "198.51.100.7": boundTo("198.51.100.7"), "203.0.113.9": boundTo("203.0.113.9")}
	for peer, source := range map[string]string{"10.0.0.1:4000": "198.51.100.7", "203.0.113.9:4000": "203.0.113.9"} {
		for _, headers := range [][]string{{xff, "192.0.2.1, 198.51.100.7"}, {xff, "192.0.2.1", xff, "198.51.100.7"}} {
			for addr, key := range keys {
				r := request(key, headers...)
				r.RemoteAddr = peer
				same(t, "the key of "+addr+" works through "+peer, serve(h, r).Code == 200, addr == source)
			}
		}
	}
}

func TestStackedRoutesChargeOnce(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	key := s.change(t, s.Key("a:read"), adminkeys.KeyUpdate{Credits: &adminkeys.Credits{Balance: 100}})
	h := s.Require()(s.Enforce(adminkeys.Policy{Cost: 5})(s.Require("a:read")(whoami)))
	same(t, "requests left", expect(t, 200, h, request(key.APIKey)).Header().Get("X-RateLimit-Remaining"), "995")
	same(t, "credits", s.credits(t, key), 95)

	expect(t, 403, s.Require()(s.Enforce(adminkeys.Policy{Cost: 5})(s.Require("a:write")(whoami))), request(key.APIKey))
	same(t, "credits after a refusal", s.credits(t, key), 95)
	usage, err := s.Keys.Usage(t.Context(), s.Host, key.ID, adminkeys.Period{})
	if want := (adminkeys.RequestCounts{Requests: 2, Success: 1, Forbidden: 1}); err != nil || usage.RequestCounts != want {
		t.Errorf("usage = %+v (%v), want %+v", usage.RequestCounts, err, want)
	}
}

func TestStackedRouteSpendsCredits(t *testing.T) {
	for _, outer := range []adminkeys.Charge{adminkeys.ChargeRate, adminkeys.ChargeNothing} {
		s := newSite(t, adminkeys.Config{}, nil)
		key := s.change(t, s.Key(), adminkeys.KeyUpdate{Credits: &adminkeys.Credits{Balance: 1}})
		h := s.Enforce(adminkeys.Policy{Charge: outer})(s.Require()(whoami))
		expect(t, 200, h, request(key.APIKey))
		expect(t, 429, h, request(key.APIKey))
	}
}

func TestSubrequestIsJudgedByItsOwnKey(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	strong, inner := s.Key("a:write"), s.Require("a:write")(whoami)
	for key, status := range map[adminkeys.Secret]int{s.Key().APIKey: 403, "not a key at all": 401, strong.APIKey: 200} {
		batch := s.Require()(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			inner.ServeHTTP(w, request(key).WithContext(r.Context()))
		}))
		expect(t, status, batch, request(strong.APIKey))
	}
}

func TestAnotherServicesCallerCountsForNothing(t *testing.T) {
	outer, inner := newSite(t, adminkeys.Config{}, nil), newSite(t, adminkeys.Config{}, nil)
	expect(t, 401, outer.Require()(inner.Require()(whoami)), request(outer.RoleKey(adminkeys.RoleSuperAdmin).APIKey))
}

func TestContextPrintsNoKey(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	key := s.Key().APIKey
	h := s.Require()(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithCancel(r.Context())
		defer cancel()
		fmt.Fprintf(w, "%v %+v %#v %v", r.Context(), r.Context(), r.Context(), ctx)
	}))
	same(t, "the key is shown", strings.Contains(expect(t, 200, h, request(key)).Body.String(), key.Reveal()), false)
}

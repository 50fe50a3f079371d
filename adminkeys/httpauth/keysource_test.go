package httpauth_test

import (
	"encoding/base64"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
)

func basic(credentials string) string {
	return "Basic " + base64.StdEncoding.EncodeToString([]byte(credentials))
}

func TestKeySources(t *testing.T) {
	t.Parallel()
	s := newSite(t, adminkeys.Config{}, nil)
	issued := s.Key()
	key := issued.APIKey.Reveal()
	const jwt = "Bearer eyJhbGciOiJub25lIn0.e30."
	type sources = []httpauth.KeySource
	for _, c := range []struct {
		sources sources
		headers []string
		status  int
	}{
		{sources{"bearer"}, []string{"Authorization", "bearer " + key}, 200},
		{sources{"bearer"}, []string{"X-API-Key", key}, 401},
		{sources{"scheme:Api-Key"}, []string{"Authorization", "API-KEY " + key}, 200},
		{sources{"scheme:Api-Key"}, []string{"Authorization", "Bearer " + key}, 401},
		{sources{"header:apikey"}, []string{"APIKEY", key}, 200},
		{sources{"header:X-API-Key"}, []string{"X-API-Key", key, "Authorization", jwt}, 200},
		{nil, []string{"X-API-Key", key, "Authorization", jwt}, 400},
		{sources{"header:Authorization", "bearer"}, []string{"Authorization", key}, 200},
		{sources{"header:Authorization", "bearer"}, []string{"Authorization", "Bearer " + key}, 200},
		{sources{"basic"}, []string{"Authorization", basic("anyone:" + key)}, 200},
		{sources{"basic"}, []string{"Authorization", basic(key + ":")}, 200},
		{sources{"basic"}, []string{"Authorization", basic(key + ":wrong")}, 401},
		{sources{"websocket"}, []string{"Sec-WebSocket-Protocol", "chat, bearer," + key}, 200},
		{sources{"websocket"}, []string{"Sec-WebSocket-Protocol", "bearer", "Sec-WebSocket-Protocol", key}, 200},
		{sources{"websocket"}, []string{"Sec-WebSocket-Protocol", key}, 401},
		{sources{"basic", "header:apikey"}, []string{"Authorization", basic(":" + key), "apikey", key}, 200},
		{sources{"basic", "header:apikey"}, []string{"Authorization", basic(":other"), "apikey", key}, 400},
	} {
		h := httpauth.New(s.Service, &httpauth.Options{KeySources: c.sources}).Require()(whoami)
		if w := serve(h, request("", c.headers...)); w.Code != c.status || c.status == 200 && w.Body.String() != issued.ID {
			t.Errorf("%v with %q: %d %s, want %d", c.sources, c.headers, w.Code, w.Body, c.status)
		}
	}
}

func TestKeyFunc(t *testing.T) {
	t.Parallel()
	opts := httpauth.Options{KeyFunc: func(r *http.Request) adminkeys.Secret {
		return adminkeys.Secret(strings.TrimPrefix(r.Header.Get("Authorization"), "Token token="))
	}}
	s := newSite(t, adminkeys.Config{}, &opts)
	key := s.Key().APIKey
	expect(t, 200, s.Require()(whoami), request("", "Authorization", "Token token="+key.Reveal()))
	expect(t, 401, s.Require()(whoami), request(key))

	opts.KeySources = []httpauth.KeySource{"header:X-API-Key"}
	both := httpauth.New(s.Service, &opts).Require()(whoami)
	expect(t, 200, both, request(key))
	expect(t, 400, both, request(key, "Authorization", "Token token=another"))
}

func TestMalformedBasicCredentialsAreABadKey(t *testing.T) {
	t.Parallel()
	s := newSite(t, adminkeys.Config{}, &httpauth.Options{KeySources: []httpauth.KeySource{"basic"}})
	expect(t, 401, s.Optional()(whoami), request("", "Authorization", "Basic "+s.Key().APIKey.Reveal()+"!"))
}

func TestChallengesNameTheSources(t *testing.T) {
	t.Parallel()
	s := newSite(t, adminkeys.Config{}, &httpauth.Options{KeySources: []httpauth.KeySource{"basic", "header:apikey", "scheme:Api-Key", "bearer"}})
	w := expect(t, 401, s.Require()(whoami), request(""))
	same(t, "challenges", w.Header().Values("WWW-Authenticate"), []string{`Basic realm="api"`, `Api-Key realm="api"`, `Bearer realm="api"`})
	problemOf(t, w)
}

func TestAHandlerCannotEchoAWebSocketKey(t *testing.T) {
	t.Parallel()
	s := newSite(t, adminkeys.Config{}, &httpauth.Options{KeySources: []httpauth.KeySource{"websocket"}})
	issued := s.Key("a:read")
	echo := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprint(w, r.Header.Values("Sec-WebSocket-Protocol"), httpauth.Caller(r.Context()).KeyID())
	})
	r := request("", "Sec-WebSocket-Protocol", "bearer, "+issued.APIKey.Reveal()+", chat")
	stacked := s.Require()(s.Require("a:read")(echo))
	for range 2 { // the second time shows that the request itself was left alone
		same(t, "what the handler saw", expect(t, 200, stacked, r).Body.String(), "[chat, bearer]"+issued.ID)
	}
}

func TestBadKeySourcesAreRefused(t *testing.T) {
	t.Parallel()
	for source, want := range map[httpauth.KeySource]string{
		"": "must be bearer", "query:key": "must be bearer", "Bearer": "must be bearer", "basic:x": "must be bearer",
		"header": "needs a name", "header: apikey": "needs a name", "scheme:": "needs a name",
		"scheme:basic": "write basic", "header:sec-websocket-protocol": "write websocket", "header:user-agent": "audit log",
	} {
		if err := source.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v, want %q", source, err, want)
		}
	}
	defer func() {
		if recover() == nil {
			t.Error("New took a bad source")
		}
	}()
	newSite(t, adminkeys.Config{}, &httpauth.Options{KeySources: []httpauth.KeySource{"cookie"}})
}

func preflight(key adminkeys.Secret) *http.Request {
	r := request(key, "Origin", "https://app.example.com", "Access-Control-Request-Method", "GET")
	r.Method = http.MethodOptions
	return r
}

func TestPreflightsAreNeverFailures(t *testing.T) {
	t.Parallel()
	for allow, status := range map[bool]int{false: 401, true: 200} {
		s := newSite(t, adminkeys.Config{}, &httpauth.Options{AllowPreflight: allow})
		h := s.Require()(s.Require("a:read")(whoami))
		for range 70 {
			if w := expect(t, status, h, preflight("")); allow && w.Body.Len() > 0 {
				t.Fatalf("a preflight had the caller %s", w.Body)
			}
		}
		same(t, "failures", len(s.Events(adminkeys.EventFilter{Action: "auth.failure"})), 0)

		withoutOrigin, withoutMethod, notOptions := preflight(""), preflight(""), preflight("")
		withoutOrigin.Header.Del("Origin")
		withoutMethod.Header.Del("Access-Control-Request-Method")
		notOptions.Method = http.MethodDelete
		for _, r := range []*http.Request{withoutOrigin, withoutMethod, notOptions, preflight("a guessed key")} {
			expect(t, 401, h, r)
		}
		if len(s.Events(adminkeys.EventFilter{Action: "auth.failure"})) == 0 {
			t.Error("requests that are not preflights left no failure")
		}
	}
}

func TestOtherSourcesAllocateNoMore(t *testing.T) {
	if raceDetector {
		t.Skip("the race detector allocates")
	}
	usual, key := warmGuard(t, nil)
	want := testing.AllocsPerRun(1000, repeatable(t, usual, key))
	other, key := warmGuard(t, &httpauth.Options{
		KeySources: []httpauth.KeySource{"basic", "websocket", "header:apikey", "scheme:Api-Key", "bearer"}, AllowPreflight: true,
	})
	same(t, "allocations", testing.AllocsPerRun(1000, repeatable(t, other, key)), want)
}

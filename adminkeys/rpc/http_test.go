package rpc_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

const listGroups = `"jsonrpc":"2.0","method":"admin.group.list"`

var badRequests = []struct {
	body, id string
	code     rpc.Code
	cause    string
}{
	{``, "null", rpc.CodeParseError, "malformed"},
	{`{"id":1,`, "null", rpc.CodeParseError, "malformed at byte 8"},
	{`{} {}`, "null", rpc.CodeParseError, "malformed"},
	{"{\"id\":\"\xff\"}", "null", rpc.CodeParseError, "UTF-8"},
	{strings.Repeat("[", 65), "null", rpc.CodeInvalidRequest, "more than 64 deep"},
	{`[]`, "null", rpc.CodeInvalidRequest, "empty"},
	{`[` + strings.Repeat("1,", 100) + `1]`, "null", rpc.CodeInvalidRequest, "at most 100"},
	{`null`, "null", rpc.CodeInvalidRequest, "must be an object"},
	{`{"jsonrpc":"2.0","method":1,"params":"bar"}`, "null", rpc.CodeInvalidRequest, "method"},
	{`{"id":7,"method":"admin.group.list"}`, "7", rpc.CodeInvalidRequest, "jsonrpc"},
	{`{"id":7,"jsonrpc":2.0,"method":"admin.group.list"}`, "7", rpc.CodeInvalidRequest, "jsonrpc"},
	{`{"id":7,"jsonrpc":"2.0"}`, "7", rpc.CodeInvalidRequest, "method"},
	{`{"id":true,` + listGroups + `}`, "null", rpc.CodeInvalidRequest, "id"},
	{`{"id":[1],` + listGroups + `}`, "null", rpc.CodeInvalidRequest, "id"},
	{`{"id":7,"id":8,` + listGroups + `}`, "null", rpc.CodeInvalidRequest, `"id" twice`},
	{`{"id":7,"Method":"x",` + listGroups + `}`, "7", rpc.CodeInvalidRequest, `"Method"`},
	{`{"id":7,"params":3,` + listGroups + `}`, "7", rpc.CodeInvalidRequest, "params"},
	{requestOf(7, "admin.agent.fly", `{}`), "7", rpc.CodeMethodNotFound, `"admin.agent.fly"`},
	{requestOf(7, "admin.agent.create", `["a"]`), "7", rpc.CodeInvalidParams, "must be an object"},
	{requestOf(7, "admin.agent.create", `{"title":"a"}`), "7", rpc.CodeInvalidParams, `"title" is unknown; expected any of name,`},
	{requestOf(7, "admin.agent.create", `{"Name":"a"}`), "7", rpc.CodeInvalidParams, `"Name" is unknown`},
	{requestOf(7, "admin.agent.create", `{"name":"a","n\u0061me":"b"}`), "7", rpc.CodeInvalidParams, `"name" twice`},
	{requestOf(7, "admin.agent.create", `{"name":"a","config":{"a":[{"b":1,"b":2}]}}`), "7", rpc.CodeInvalidParams, `"b" twice`},
	{requestOf(7, "admin.agent.create", `{"name":5}`), "7", rpc.CodeInvalidParams, "name: must be a string"},
	{requestOf(7, "admin.agent.create", `{"name":"a","labels":{"a":1}}`), "7", rpc.CodeInvalidParams, "labels: must be an object, each value a string"},
	{requestOf(7, "admin.agent.create", `{"name":"a","type":"toaster"}`), "7", rpc.CodeInvalidParams, "type:"},
	{requestOf(7, "admin.agent.delete", `{"principal":null}`), "7", rpc.CodeInvalidParams, "principal: is required"},
	{requestOf(7, "admin.agent.list", `{"page":1e999}`), "7", rpc.CodeInvalidParams, "page: must be a whole number"},
	{requestOf(7, "admin.quota.set", `{"principal":"a"}`), "7", rpc.CodeInvalidParams, "quotas: is required"},
	{requestOf(7, "admin.quota.set", `{"principal":"a","quotas":{"rate_limits":3}}`), "7", rpc.CodeInvalidParams, "quotas.rate_limits: must be a list"},
	{requestOf(7, "admin.quota.set", `{"principal":"a","quotas":{"rate_limits":[{"Limit":1}]}}`), "7", rpc.CodeInvalidParams, `quotas.rate_limits: "Limit" is unknown`},
	{requestOf(7, "admin.usage.get", `{"principal":"a","from":"today"}`), "7", rpc.CodeInvalidParams, "from: must be an RFC 3339 time"},
	{requestOf(7, "admin.invite.issue", `{"Unlimited":true}`), "7", rpc.CodeInvalidParams, "unknown"},
	{requestOf(7, "admin.invite.issue", `{"role":"user","group":"viewer"}`), "7", rpc.CodeInvalidParams, "they differ"},
}

func TestBadRequestsNameTheirCause(t *testing.T) {
	s := newSite(t)
	for _, bad := range badRequests {
		r := post[reply](s, "/api/rpc", s.root.APIKey, bad.body)
		if r.code() != bad.code || string(r.ID) != bad.id || r.Version != "2.0" || !strings.Contains(r.Error.Message, bad.cause) {
			t.Errorf("%s\ngot id %s and %+v, want id %s and %d %q", bad.body, r.ID, r.Error, bad.id, bad.code, bad.cause)
		}
	}
	var audited int64
	for _, e := range s.Events(adminkeys.EventFilter{KeyID: s.root.ID, Outcome: audit.Failure}) {
		audited += e.Count
	}
	if audited != int64(len(badRequests)) {
		t.Errorf("%d of an admin's %d bad requests were audited", audited, len(badRequests))
	}
}

func TestIDsComeBackAsSent(t *testing.T) {
	s := newSite(t)
	for _, id := range []string{`0`, `-1.50`, `1e400`, `12345678901234567890123`, `""`, `"<é\u00e9&>"`, `null`} {
		r := post[reply](s, "/api/rpc", s.root.APIKey, `{"id":`+id+`,"params":[ ],`+listGroups+`}`)
		if string(r.ID) != id || r.Error != nil {
			t.Errorf("id %s came back as %s, with %v", id, r.ID, r.Error)
		}
	}
}

func TestNotificationsRunUnanswered(t *testing.T) {
	s := newSite(t)
	const create = `{"jsonrpc":"2.0","method":"admin.group.create","params":{"name":"quiet","capabilities":[]}}`
	for _, body := range []string{create, batchOf(create, `{"jsonrpc":"2.0","method":"nothing"}`)} {
		if w := s.send("POST", "/api/rpc", s.root.APIKey, body); w.Code != http.StatusNoContent || w.Body.Len() > 0 {
			t.Errorf("got %d %s, want 204", w.Code, w.Body)
		}
	}
	s.has(s.ok(s.root.APIKey, "admin.group.list", `{"q":"quiet"}`), `{"total":1}`)
}

func codesOf(replies []reply) (codes []rpc.Code) {
	for _, r := range replies {
		codes = append(codes, r.code())
	}
	return codes
}

func TestEachCallOfABatchStandsAlone(t *testing.T) {
	s := newSite(t)
	key := s.UserKey(adminkeys.NewUser{Roles: []string{adminkeys.RoleViewer}})
	quota := adminkeys.Quota{RateLimits: []adminkeys.RateLimit{{Limit: 3, WindowSeconds: 3600}}}
	if _, err := s.Principals.SetQuota(t.Context(), s.Host, key.PrincipalID, quota); err != nil {
		t.Fatal(err)
	}
	w := s.send("POST", "/api/rpc", key.APIKey, batchOf(
		requestOf(1, "admin.agent.list", `{}`),
		`{`+listGroups+`}`,
		requestOf(2, "admin.agent.create", `{"name":"a"}`),
		requestOf(3, "admin.invite.redeem", `{"token":"wrong"}`),
		requestOf(4, "admin.invite.list", `{}`),
	))
	replies := decode[[]reply](t, w.Body.Bytes())
	if want := []rpc.Code{0, rpc.CodeForbidden, rpc.CodeUnauthenticated, rpc.CodeRateLimited}; !slices.Equal(codesOf(replies), want) {
		t.Fatalf("got %s, want the codes %v", w.Body, want)
	}
	requestID := w.Header().Get("X-Request-Id")
	if want := (rpc.ErrorData{Code: adminkeys.ErrForbidden, RequiredPermission: "agent:create", RequestID: requestID}); replies[1].Error.Data != want {
		t.Errorf("data = %+v, want %+v", replies[1].Error.Data, want)
	}
	if data := replies[3].Error.Data; data.Code != adminkeys.ErrRateLimited || data.RetryAfterSeconds < 1 || w.Header().Get("X-RateLimit-Remaining") != "0" {
		t.Errorf("a limited call has %+v and %v", data, w.Header())
	}
	var events []string
	for _, e := range s.Events(adminkeys.EventFilter{Search: requestID}) {
		events = append(events, e.Action+" "+string(e.Outcome))
	}
	slices.Sort(events)
	if want := []string{"agent.create denied", "agent.list success", "auth.denied denied", "invite.redeem failure", "role.list success"}; !slices.Equal(events, want) {
		t.Errorf("events = %q, want %q", events, want)
	}
}

func TestAPanicInAReadOfABatchReachesTheHandler(t *testing.T) {
	s := newSite(t)
	s.server = rpc.New(s.Service, &rpc.Options{Logger: slog.New(slog.DiscardHandler)})
	var panicked atomic.Bool
	s.Observe(func(adminkeys.Observation) {
		if !panicked.Swap(true) {
			panic("the host's fault")
		}
	})
	defer func() {
		if got := recover(); got != "the host's fault" {
			t.Errorf("recovered %v, want the observer's panic", got)
		}
		s.has(s.ok(s.root.APIKey, "admin.agent.list", `{}`), `{"total":0}`)
	}()
	s.send("POST", "/api/rpc", s.root.APIKey, batchOf(requestOf(1, "admin.agent.list", `{}`), requestOf(2, "admin.agent.create", `{"name":"a"}`)))
}

func TestMalformedCallsDoNotSpoilABatch(t *testing.T) {
	s := newSite(t)
	replies := post[[]reply](s, "/api/rpc", s.root.APIKey, batchOf(`1`, `[]`, `{"a":1,"a":1}`, requestOf(1, "admin.group.list", `null`)))
	if want := []rpc.Code{rpc.CodeInvalidRequest, rpc.CodeInvalidRequest, rpc.CodeInvalidRequest, 0}; !slices.Equal(codesOf(replies), want) {
		t.Errorf("codes = %v, want %v", codesOf(replies), want)
	}
}

func TestReadsOfABatchSeeExactlyTheChangesBeforeThem(t *testing.T) {
	s := newSite(t)
	var requests []string
	for i := range 100 {
		if i%4 == 0 {
			requests = append(requests, requestOf(i, "admin.agent.create", fmt.Sprintf(`{"name":"a%d"}`, i)))
		} else {
			requests = append(requests, requestOf(i, "admin.agent.list", `{"per_page":1}`))
		}
	}
	replies := post[[]reply](s, "/api/rpc", s.root.APIKey, batchOf(requests...))
	if len(replies) != 100 {
		t.Fatalf("got %d replies, want 100", len(replies))
	}
	for i, r := range replies {
		if string(r.ID) != fmt.Sprint(i) || r.Error != nil {
			t.Fatalf("reply %d is %s: %v", i, r.ID, r.Error)
		}
		if i%4 != 0 {
			s.has(decode[object](t, r.Result), `{"total":%d}`, i/4+1)
		}
	}
}

func TestReadsOfABatchRunInParallel(t *testing.T) {
	limiter := newCrowd()
	s := siteOn(t, memstore.New(), adminkeys.Config{Limiter: limiter})
	post[[]reply](s, "/api/rpc", s.root.APIKey, batchOf(slices.Repeat([]string{requestOf(1, "admin.group.list", `{}`)}, 20)...))
	if limiter.most != parallelReads {
		t.Errorf("%d reads ran at once, want %d", limiter.most, parallelReads)
	}
}

func TestFaultsOfTheHTTPRequest(t *testing.T) {
	s := newSite(t)
	for _, c := range []struct {
		method, path, body string
		status             int
	}{
		{"GET", "/api/rpc", "", 405},
		{"GET", "/api/nfs/admin_list_keys", "", 405},
		{"POST", "/api/auth/whoami", "", 405},
		{"POST", "/api/nfs/", "", 404},
		{"POST", "/api/rpc/", "", 404},
		{"POST", "/api/rpc", strings.Repeat(" ", 1<<20+1), 413},
	} {
		w := s.send(c.method, c.path, s.root.APIKey, c.body)
		if w.Code != c.status || w.Header().Get("Content-Type") != "application/problem+json" || (w.Header().Get("Allow") != "") != (c.status == 405) {
			t.Errorf("%s %s = %d %v, want %d", c.method, c.path, w.Code, w.Header(), c.status)
		}
	}

	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodPost, "/api/rpc", strings.NewReader(requestOf(1, "admin.group.list", `{}`)))
	r.Header.Set("X-API-Key", s.root.APIKey.Reveal())
	r.Header.Set("X-Admin-API-Key", s.Key().APIKey.Reveal())
	if s.server.ServeHTTP(w, r); w.Code != http.StatusBadRequest {
		t.Errorf("two keys got %d, want 400", w.Code)
	}
}

func TestOptions(t *testing.T) {
	s := newSite(t)
	for prefix, path := range map[string]string{"/": "/rpc", "keys/": "/keys/rpc", "/a/b": "/a/b/rpc"} {
		server := rpc.New(s.Service, &rpc.Options{Prefix: prefix, TrustedProxies: []netip.Prefix{netip.MustParsePrefix("192.0.2.0/24")}})
		w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodPost, path, strings.NewReader(requestOf(1, "admin.group.list", `{}`)))
		r.Header.Set("X-API-Key", s.root.APIKey.Reveal())
		r.Header.Set("X-Forwarded-For", "198.51.100.7")
		server.ServeHTTP(w, r)
		events := s.Events(adminkeys.EventFilter{Search: w.Header().Get("X-Request-Id")})
		if len(events) != 1 || events[0].IPAddress != "198.51.100.7" || events[0].RequestPath != path {
			t.Errorf("with the prefix %q: %d %s, and events %+v", prefix, w.Code, w.Body, events)
		}
	}
}

func TestEveryBadKeyGetsOneAnswer(t *testing.T) {
	s := newSite(t)
	revoked := s.Key()
	s.ok(s.root.APIKey, "admin_revoke_key", `{"key_id":%q}`, revoked.ID)
	none := s.fails(rpc.CodeUnauthenticated, "", "admin.group.list", `{}`)
	for _, key := range []adminkeys.Secret{"nonsense", revoked.APIKey, s.root.APIKey + "x"} {
		e := s.fails(rpc.CodeUnauthenticated, key, "admin.group.list", `{}`)
		if e.Data.RequestID = none.Data.RequestID; e != none {
			t.Errorf("got %+v, want %+v", e, none)
		}
	}
}

type deafStore struct{ store.Store }

func (deafStore) Lookup(context.Context, []string) ([]store.Credential, error) {
	return nil, errors.New("connection to db.internal refused")
}

func TestAnOutageIsNotABadKey(t *testing.T) {
	s := siteOn(t, deafStore{memstore.New()}, adminkeys.Config{})
	e := s.fails(rpc.CodeUnavailable, s.root.APIKey, "admin_list_keys", `{}`)
	if e.Data.Code != adminkeys.ErrUnavailable || strings.Contains(e.Message, "db.internal") {
		t.Errorf("got %+v", e)
	}
	if w := s.send("GET", "/api/auth/whoami", s.root.APIKey, ""); w.Code != http.StatusServiceUnavailable {
		t.Errorf("whoami = %d, want 503", w.Code)
	}
}

type countedStore struct {
	deafStore
	lookups *atomic.Int64
}

func (s countedStore) Lookup(ctx context.Context, lookups []string) ([]store.Credential, error) {
	s.lookups.Add(1)
	return s.deafStore.Lookup(ctx, lookups)
}

func TestABatchStopsTryingInAnOutage(t *testing.T) {
	st := countedStore{deafStore{memstore.New()}, new(atomic.Int64)}
	s := siteOn(t, st, adminkeys.Config{})
	change := func(id int) string { return requestOf(id, "admin_revoke_key", `{"key_id":"k"}`) }
	replies := post[[]reply](s, "/api/rpc", s.root.APIKey, batchOf(change(1), change(2), change(3)))
	if len(replies) != 3 || replies[2].code() != rpc.CodeUnavailable || st.lookups.Load() != 1 {
		t.Errorf("got %+v after %d look-ups, want three outages after one", replies, st.lookups.Load())
	}
}

func TestPastedKeysReachNoErrorOrEvent(t *testing.T) {
	s := newSite(t)
	chosen, err := s.Admins.Bootstrap(t.Context(), adminkeys.Bootstrap{Email: "ops@example.com", APIKey: "a-chosen-key-of-no-known-format-0123456789"})
	if err != nil {
		t.Fatal(err)
	}
	for _, key := range []adminkeys.Secret{s.root.APIKey, chosen.APIKey} {
		secret, seen := key.Reveal(), ""
		for _, body := range []string{
			requestOf(1, secret, `{}`),
			`{"` + secret + `":1}`,
			`{"id":` + secret + `}`,
			requestOf(1, "admin.agent.list", `{"`+secret+`":1}`),
			requestOf(1, "admin.agent.list", `{"`+secret+`":1,"`+secret+`":1}`),
			requestOf(1, "admin.agent.list", `{"page":"`+secret+`"}`),
			requestOf(1, "admin.usage.get", `{"principal":"a","from":"`+secret+`"}`),
			requestOf(1, "admin.agent.delete", `{"principal":"`+secret+`"}`),
			requestOf(1, "admin_get_key", `{"key_id":"`+secret+`"}`),
		} {
			seen += s.send("POST", "/api/rpc", key, body).Body.String()
		}
		seen += s.send("POST", "/api/nfs/"+secret, key, "").Body.String()
		events, _ := json.Marshal(s.Events(adminkeys.EventFilter{}))
		if seen += string(events); strings.Contains(seen, secret[len(secret)-20:]) {
			t.Errorf("the key is in %s", seen)
		}
	}
}

func FuzzServeHTTP(f *testing.F) {
	for _, bad := range badRequests {
		f.Add(bad.body, false)
	}
	for _, method := range rpc.Methods() {
		f.Add(batchOf(requestOf(1, method, `{"name":"a"}`), requestOf(2, method, `{"principal":"a"}`)), false)
	}
	f.Add(`{"params":{"user_id":"a","name":"b","expires_days":1}}`, true)
	f.Fuzz(func(t *testing.T, body string, routed bool) {
		kw := adminkeystest.New(t, adminkeys.Config{})
		s := &site{Fixture: kw, t: t, server: rpc.New(kw.Service, nil)}
		path := "/api/rpc"
		if routed {
			path = "/api/nfs/admin_create_key"
		}
		w := s.send("POST", path, kw.RoleKey(adminkeys.RoleSuperAdmin).APIKey, body)
		if w.Code == http.StatusNoContent && !routed || len(body) > 1<<20 {
			return
		}
		answer := w.Body.String()
		if !strings.HasPrefix(answer, "[") {
			answer = batchOf(answer)
		}
		for _, r := range decode[[]reply](t, []byte(answer)) {
			if w.Code != http.StatusOK || r.ID == nil || (r.Result == nil) == (r.Error == nil) || r.code() == rpc.CodeUnavailable {
				t.Fatalf("got %d %s", w.Code, answer)
			}
		}
	})
}

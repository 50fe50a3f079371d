package main

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/modelcontextprotocol/go-sdk/mcp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/examples/frameworks/internal/demo"
	"github.com/keyward/keyward/ratelimit"
)

type site struct {
	*adminkeystest.Fixture
	t   *testing.T
	url string
}

func newSite(t *testing.T) site {
	kw := adminkeystest.New(t, adminkeys.Config{
		Permissions: demo.Permissions,
		Tiers:       map[string]ratelimit.Tier{"tiny": {{Limit: 1, Period: time.Hour}}},
	})
	server := httptest.NewServer(newHandler(kw.Service))
	t.Cleanup(server.Close)
	return site{kw, t, server.URL}
}

// bearer is a transport that sends a key.
type bearer adminkeys.Secret

func (key bearer) RoundTrip(r *http.Request) (*http.Response, error) {
	r = r.Clone(r.Context())
	r.Header.Set("Authorization", "Bearer "+string(key))
	return http.DefaultTransport.RoundTrip(r)
}

func (s site) connect(key adminkeys.IssuedKey) *mcp.ClientSession {
	s.t.Helper()
	transport := &mcp.StreamableClientTransport{Endpoint: s.url, HTTPClient: &http.Client{Transport: bearer(key.APIKey)}}
	session, err := mcp.NewClient(&mcp.Implementation{Name: "test", Version: "1"}, nil).Connect(s.t.Context(), transport, nil)
	if err != nil {
		s.t.Fatal(err)
	}
	s.t.Cleanup(func() { _ = session.Close() })
	return session
}

// call runs a tool, whose answer must hold the given text.
func (s site) call(session *mcp.ClientSession, name string, arguments any, fails bool, want string) {
	s.t.Helper()
	result, err := session.CallTool(s.t.Context(), &mcp.CallToolParams{Name: name, Arguments: arguments})
	if err != nil {
		s.t.Fatal(err)
	}
	if text := result.Content[0].(*mcp.TextContent).Text; result.IsError != fails || !strings.Contains(text, want) {
		s.t.Errorf("%s answered %s (an error: %t), want %s", name, text, result.IsError, want)
	}
}

// expect sends a bare request in a session, and returns the answer's headers.
func (s site) expect(status int, method string, key adminkeys.Secret, session *mcp.ClientSession) http.Header {
	s.t.Helper()
	const body = `{"jsonrpc":"2.0","id":"bare","method":"tools/call","params":{"name":"list_reports","arguments":{}}}`
	r, _ := http.NewRequestWithContext(s.t.Context(), method, s.url, strings.NewReader(body))
	r.Header.Set("Content-Type", "application/json")
	r.Header.Set("Accept", "application/json, text/event-stream")
	r.Header.Set("Mcp-Session-Id", session.ID())
	resp, err := bearer(key).RoundTrip(r)
	if err != nil {
		s.t.Fatal(err)
	}
	defer resp.Body.Close()
	if resp.StatusCode != status {
		s.t.Fatalf("%s answered %d, want %d", method, resp.StatusCode, status)
	}
	return resp.Header
}

func (s site) change(key adminkeys.IssuedKey, in adminkeys.KeyUpdate) {
	s.t.Helper()
	if _, err := s.Keys.Update(s.t.Context(), s.Host, key.ID, in); err != nil {
		s.t.Fatal(err)
	}
}

func TestASessionBelongsToItsKey(t *testing.T) {
	s := newSite(t)
	owner := s.Key("reports:read")
	sibling, err := s.Keys.Create(t.Context(), s.Host, adminkeys.NewKey{PrincipalID: owner.PrincipalID, Name: "sibling", Scopes: []string{"*"}})
	if err != nil {
		t.Fatal(err)
	}
	session := s.connect(owner)
	for _, method := range []string{http.MethodPost, http.MethodGet, http.MethodDelete} {
		s.expect(http.StatusForbidden, method, s.Key("reports:read").APIKey, session)
		s.expect(http.StatusForbidden, method, sibling.APIKey, session)
		s.expect(http.StatusUnauthorized, method, "", session)
	}
	s.call(session, "list_reports", struct{}{}, false, owner.PrincipalName)
}

func TestAToolSeesEachRequestsOwnCaller(t *testing.T) {
	s := newSite(t)
	key := s.Key(demo.Permissions...)
	session := s.connect(key)
	s.call(session, "list_reports", struct{}{}, false, `"can_delete":true`)
	s.call(session, "delete_report", report{"1"}, false, `"1"`)
	s.call(session, "delete_report", report{"2"}, true, "no such report")

	s.change(key, adminkeys.KeyUpdate{Scopes: &[]string{"reports:read"}})
	s.call(session, "list_reports", struct{}{}, false, `"can_delete":false`)
	s.call(session, "delete_report", report{"1"}, true, "reports:delete")

	// A request id that is made up for an event belongs to one request's caller.
	outcomes, requests := map[audit.Outcome]int{}, map[string]bool{}
	for _, e := range s.Events(adminkeys.EventFilter{Action: "report.delete", KeyID: key.ID}) {
		outcomes[e.Outcome]++
		requests[e.RequestID] = true
	}
	if len(requests) != 3 || outcomes[audit.Success] != 1 || outcomes[audit.Failure] != 1 || outcomes[audit.Denied] != 1 {
		t.Errorf("the outcomes are %v, of the requests %v", outcomes, requests)
	}

	if _, err := s.Keys.Revoke(t.Context(), s.Host, key.ID, "test"); err != nil {
		t.Fatal(err)
	}
	s.expect(http.StatusUnauthorized, http.MethodPost, key.APIKey, session)
}

func TestARateLimitIsStill429(t *testing.T) {
	s := newSite(t)
	key := s.Key("reports:read")
	session := s.connect(key)
	s.change(key, adminkeys.KeyUpdate{Tier: new("tiny")})
	_, _ = session.CallTool(t.Context(), &mcp.CallToolParams{Name: "list_reports"}) // spends the limit, if connecting has not
	if s.expect(http.StatusTooManyRequests, http.MethodPost, key.APIKey, session).Get("Retry-After") == "" {
		t.Error("a 429 has no Retry-After")
	}
}

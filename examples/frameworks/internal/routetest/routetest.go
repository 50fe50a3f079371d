// Package routetest holds every HTTP example to the same behaviour.
package routetest

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/examples/frameworks/internal/demo"
)

// Run tests a router that serves GET /reports and DELETE /reports/{id}.
func Run(t *testing.T, router func(*httpauth.Auth) http.Handler) {
	kw := adminkeystest.New(t, adminkeys.Config{Permissions: demo.Permissions})
	handler := router(httpauth.New(kw.Service, nil))
	send := func(method, path string, key adminkeys.Secret, status int) *httptest.ResponseRecorder {
		t.Helper()
		w, r := httptest.NewRecorder(), httptest.NewRequest(method, path, nil)
		r.Header.Set("Authorization", "Bearer "+key.Reveal())
		if handler.ServeHTTP(w, r); w.Code != status {
			t.Fatalf("%s %s = %d %s, want %d", method, path, w.Code, w.Body, status)
		}
		if status >= 400 && strings.Count(w.Body.String(), "{") > 1 {
			t.Errorf("%s %s was answered twice: %s", method, path, w.Body)
		}
		return w
	}

	reader := kw.Key("reports:read")
	if w := send("GET", "/reports", reader.APIKey, 200); !strings.Contains(w.Body.String(), reader.PrincipalName) || w.Header().Get("X-RateLimit-Limit") == "" {
		t.Errorf("want the caller's name and its limit, got %v %s", w.Header(), w.Body)
	}
	send("GET", "/reports", "", 401)
	send("GET", "/reports", reader.APIKey+"x", 401)
	send("DELETE", "/reports/1", reader.APIKey, 403)

	limited := kw.Key("reports:read")
	quota := adminkeys.Quota{RateLimits: []adminkeys.RateLimit{{Limit: 1, WindowSeconds: 3600}}}
	if _, err := kw.Principals.SetQuota(t.Context(), kw.Host, limited.PrincipalID, quota); err != nil {
		t.Fatal(err)
	}
	send("GET", "/reports", limited.APIKey, 200)
	if w := send("GET", "/reports", limited.APIKey, 429); w.Header().Get("Retry-After") == "" {
		t.Error("a 429 has no Retry-After")
	}

	deleter := kw.Key("reports:delete")
	send("DELETE", "/reports/1", deleter.APIKey, 204)
	send("DELETE", "/reports/2", deleter.APIKey, 404)
	events := kw.Events(adminkeys.EventFilter{Action: "report.delete", KeyID: deleter.ID})
	if len(events) != 2 ||
		events[0].ResponseStatus != 204 || events[0].Outcome != audit.Success ||
		events[1].ResponseStatus != 404 || events[1].Outcome != audit.Failure {
		t.Errorf("want a success with 204 and a failure with 404, got %+v", events)
	}
}

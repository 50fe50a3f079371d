package gatewaytest

import (
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/ratelimit"
)

// Gateways pass their client's path and query on to /forward-auth. Nothing in
// those may lift a key's confinement, or make a request free.
func FuzzClientURI(f *testing.F) {
	// A rate limit would soon refuse everything, and hide a wrong answer.
	roomy := map[string]ratelimit.Tier{"standard": {{Limit: 1_000_000, Period: time.Second}}}
	kw := adminkeystest.New(f, adminkeys.Config{Tiers: roomy, Logger: slog.New(slog.DiscardHandler)})
	owner := kw.Key().PrincipalID
	issue := func(in adminkeys.NewKey) adminkeys.Secret {
		in.PrincipalID, in.Name, in.Scopes = owner, "fuzz", []string{"*"}
		key, err := kw.Keys.Create(f.Context(), kw.Host, in)
		if err != nil {
			f.Fatal(err)
		}
		return key.APIKey
	}
	refused := map[string]adminkeys.Secret{
		"a confined key":        issue(adminkeys.NewKey{Resources: []string{"a"}}),
		"a key with no credits": issue(adminkeys.NewKey{Credits: &adminkeys.Credits{}}),
	}
	api := httpapi.New(kw.Service, &httpapi.Options{TrustedProxies: []netip.Prefix{netip.MustParsePrefix("192.0.2.1/32")}})
	for _, seed := range []string{
		"/?resource=a", "/?any_resource=true", "/?recheck=true", "/?cost=0", "/?%72esource=%61", "/?a;b&resource=a", "/?RESOURCE=a", "/#?resource=a", "/../whoami",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, uri string) {
		if !strings.HasPrefix(uri, "/") {
			return
		}
		_, query, _ := strings.Cut(uri, "?")
		for _, target := range []string{"/api/v1/forward-auth?" + query, "/api/v1/forward-auth" + uri} {
			address, err := url.ParseRequestURI(target)
			if err != nil {
				continue
			}
			for about, key := range refused {
				r, w := httptest.NewRequest(http.MethodGet, "/", nil), httptest.NewRecorder()
				r.URL, r.RequestURI = address, target
				r.Header = http.Header{"X-Api-Key": {key.Reveal()}, "X-Forwarded-Uri": {uri}}
				if api.ServeHTTP(w, r); w.Code < 400 || w.Code >= 500 || w.Code == http.StatusNotFound {
					t.Errorf("%s got %d at %s", about, w.Code, target)
				}
			}
		}
	})
}

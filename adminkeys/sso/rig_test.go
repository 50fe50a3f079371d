package sso_test

import (
	"bytes"
	"cmp"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"maps"
	"net/http"
	"net/http/cookiejar"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"golang.org/x/oauth2"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/audit"
)

// These tests need a provider that misbehaves on request, so they bring their own.
// The module adminkeys/console/browsertest signs in through a real one.

const (
	site         = "https://keys.example.com"
	issuer       = "https://login.example.com"
	clientSecret = "CANARY-client"
)

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

// A network hands each request to the handler for its host, inside this process.
type network map[string]http.Handler

func (n network) RoundTrip(r *http.Request) (*http.Response, error) {
	handler := n["https://"+r.URL.Host]
	if handler == nil {
		return nil, fmt.Errorf("%s is down", r.URL.Host)
	}
	served := httptest.NewRequestWithContext(r.Context(), r.Method, r.URL.String(), r.Body)
	served.Header, served.RequestURI = r.Header, r.URL.RequestURI()
	w := httptest.NewRecorder()
	handler.ServeHTTP(w, served)
	resp := w.Result()
	resp.Request = r
	return resp, r.Context().Err()
}

// claims are those of a token or of userinfo. A nil value leaves the claim out.
type claims map[string]any

func (c claims) with(changes claims) claims {
	merged := maps.Clone(c)
	maps.Copy(merged, changes)
	maps.DeleteFunc(merged, func(_ string, value any) bool { return value == nil })
	return merged
}

func writeJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value)
}

// grants are the codes that a provider has issued, with the query that each answered.
type grants map[string]url.Values

func (g grants) authorize(w http.ResponseWriter, r *http.Request) {
	code, asked := "CANARY-"+rand.Text(), r.URL.Query()
	g[code] = asked
	http.Redirect(w, r, asked.Get("redirect_uri")+"?"+url.Values{"code": {code}, "state": {asked.Get("state")}}.Encode(), http.StatusFound)
}

// spend takes a code, once, from the holder of the right PKCE verifier.
func (g grants) spend(r *http.Request) (asked url.Values, ok bool) {
	asked, ok = g[r.FormValue("code")]
	delete(g, r.FormValue("code"))
	return asked, ok && asked.Get("code_challenge_method") == "S256" && asked.Get("redirect_uri") == r.FormValue("redirect_uri") &&
		asked.Get("code_challenge") == oauth2.S256ChallengeFromVerifier(r.FormValue("code_verifier"))
}

type provider struct {
	*http.ServeMux
	// token and userinfo are changes to the usual claims.
	token, userinfo    claims
	signing, published jose.JSONWebKey
	keyFetches         int
}

func newKey() jose.JSONWebKey {
	return jose.JSONWebKey{Key: must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader)), KeyID: rand.Text()}
}

func newProvider(address string, now func() time.Time) *provider {
	key, codes := newKey(), grants{}
	p := &provider{ServeMux: http.NewServeMux(), signing: key, published: key}
	p.HandleFunc("GET /.well-known/openid-configuration", func(w http.ResponseWriter, _ *http.Request) {
		writeJSON(w, 200, claims{
			"issuer": address, "authorization_endpoint": address + "/authorize", "token_endpoint": address + "/token",
			"jwks_uri": address + "/keys", "userinfo_endpoint": address + "/userinfo",
		})
	})
	p.HandleFunc("GET /authorize", codes.authorize)
	p.HandleFunc("GET /keys", func(w http.ResponseWriter, _ *http.Request) {
		p.keyFetches++
		writeJSON(w, 200, claims{"keys": []any{claims{"kty": "of the future"}, p.published.Public()}})
	})
	p.HandleFunc("POST /token", func(w http.ResponseWriter, r *http.Request) {
		asked, ok := codes.spend(r)
		if _, secret, _ := r.BasicAuth(); !ok || secret != clientSecret {
			writeJSON(w, 400, claims{"error": "invalid_grant", "error_description": r.FormValue("code") + secret})
			return
		}
		payload := claims{
			"iss": address, "sub": "ada-1", "aud": "keyward", "exp": now().Add(time.Minute).Unix(), "nonce": asked.Get("nonce"),
			"name": "Ada", "email": "ada@example.com", "email_verified": true, "groups": []string{"ops"},
		}.with(p.token)
		signer := must(jose.NewSigner(jose.SigningKey{Algorithm: jose.ES256, Key: p.signing}, nil))
		idToken := must(must(signer.Sign(must(json.Marshal(payload)))).CompactSerialize())
		writeJSON(w, 200, claims{"access_token": "CANARY-access", "token_type": "Bearer", "id_token": idToken})
	})
	p.HandleFunc("GET /userinfo", func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Authorization") != "Bearer CANARY-access" {
			w.WriteHeader(http.StatusUnauthorized)
			return
		}
		writeJSON(w, 200, claims{"sub": "ada-1"}.with(p.userinfo))
	})
	return p
}

type lockedBuffer struct {
	sync.Mutex
	text bytes.Buffer
}

func (b *lockedBuffer) Write(p []byte) (int, error) {
	b.Lock()
	defer b.Unlock()
	return b.text.Write(p)
}

// A rig is a service with its pages, a provider, and one browser. After each
// page, it looks for codes, tokens and secrets in every page, event and log line.
type rig struct {
	*adminkeystest.Fixture
	t       *testing.T
	clock   *adminkeystest.Clock
	net     network
	idp     *provider
	browser *http.Client
	seen    lockedBuffer
}

func company() sso.Provider {
	return sso.Provider{
		Name: "company", Issuer: issuer, ClientID: "keyward", ClientSecret: clientSecret, AllowedDomains: []string{"example.com"},
		Roles: map[string]string{"ops": adminkeys.RoleOpsAdmin, "root": adminkeys.RoleSuperAdmin, "staff": adminkeys.RoleUser},
	}
}

// newRig has the provider "company", after any changes, and "other" with the same settings in another tenant.
func newRig(t *testing.T, changes ...func(*sso.Provider)) *rig {
	t.Helper()
	r := &rig{t: t, clock: adminkeystest.NewClock()}
	settings := company()
	for _, change := range changes {
		change(&settings)
	}
	other := settings
	other.Name, other.TenantID = "other", "elsewhere"
	log := slog.New(slog.NewTextHandler(&r.seen, nil))
	r.Fixture = adminkeystest.New(t, adminkeys.Config{PublicURL: site, Now: r.clock.Now, Logger: log, MaintenanceInterval: -1})
	r.idp = newProvider(settings.Issuer, r.clock.Now)
	mux := http.NewServeMux()
	r.net = network{site: mux, settings.Issuer: r.idp}
	signOn := must(sso.New(r.Service, sso.Options{Providers: []sso.Provider{settings, other}, Transport: r.net, Logger: log}))
	mux.Handle("/sso/", signOn)
	mux.Handle("/admin/", console.New(r.Service, &console.Options{SignOn: signOn.Buttons()}))
	mux.Handle("/portal/", portal.New(r.Service, &portal.Options{SignInURL: "/sso/"}))
	r.browser = &http.Client{Transport: r.net, Jar: must(cookiejar.New(nil))}
	return r
}

func (r *rig) checkNothingLeaked() {
	r.t.Helper()
	events := must(json.Marshal(r.Events(adminkeys.EventFilter{})))
	r.seen.Lock()
	defer r.seen.Unlock()
	for _, secret := range []string{"CANARY", "eyJ"} { // the second starts every JWT
		if _, rest, found := strings.Cut(r.seen.text.String()+string(events), secret); found {
			r.t.Errorf("a page, an event or the log holds %s%.60s", secret, rest)
		}
	}
}

// A page is where the browser ended up.
type page struct {
	status     int
	path, text string
}

func (r *rig) read(resp *http.Response, err error) page {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
	defer resp.Body.Close()
	body := must(io.ReadAll(resp.Body))
	_, _ = r.seen.Write(body)
	r.checkNothingLeaked()
	return page{resp.StatusCode, resp.Request.URL.Path, string(body)}
}

func (r *rig) open(path string) page { r.t.Helper(); return r.read(r.browser.Get(site + path)) }

func (r *rig) login() page { r.t.Helper(); return r.open("/sso/company/login") }

// answer begins a login, and returns the address that the provider sends the browser back to.
func (r *rig) answer() *url.URL {
	var callback *url.URL
	halting := *r.browser
	halting.CheckRedirect = func(next *http.Request, _ []*http.Request) error {
		if callback = next.URL; strings.HasSuffix(callback.Path, "/callback") {
			return http.ErrUseLastResponse
		}
		return nil
	}
	must(halting.Get(site + "/sso/company/login")).Body.Close()
	return callback
}

// session returns the key that the browser keeps for a path.
func (r *rig) session(path string) adminkeys.Secret {
	for _, c := range r.browser.Jar.Cookies(must(url.Parse(site + path))) {
		if strings.HasPrefix(c.Name, "keyward_") {
			return adminkeys.Secret(c.Value)
		}
	}
	return ""
}

func (r *rig) lands(got page, path string) {
	r.t.Helper()
	if got.status != http.StatusOK || got.path != path {
		_, problem, _ := strings.Cut(got.text, "<h1>")
		r.t.Fatalf("the browser got %d at %s, want 200 at %s: %.300s", got.status, got.path, path, problem)
	}
}

// refused checks the page, and that a failed login was audited with this reason.
func (r *rig) refused(got page, status int, reason string) {
	r.t.Helper()
	if got.status != status {
		r.t.Errorf("the browser got %d at %s, want %d", got.status, got.path, status)
	}
	var reasons []string
	for _, e := range r.Events(adminkeys.EventFilter{}) {
		if e.Action != "auth.sso_login" || e.Outcome == audit.Success {
			continue
		}
		if reasons = append(reasons, e.ErrorMessage); strings.Contains(e.ErrorMessage, reason) {
			return
		}
	}
	r.t.Errorf("the log gives the reasons %q, want %q", reasons, reason)
}

// user returns who signed in last.
func (r *rig) user() adminkeys.Principal {
	r.t.Helper()
	var id string
	for _, e := range r.Events(adminkeys.EventFilter{}) {
		if e.Action == "auth.sso_login" && e.Outcome == audit.Success {
			id = e.ActorID
		}
	}
	return must(r.Users.Get(r.t.Context(), r.Host, id))
}

// verdict returns why a key is refused, or "" if it works.
func (r *rig) verdict(key adminkeys.Secret) adminkeys.Reason {
	if _, err := r.Verify(r.t.Context(), key, adminkeys.Origin{}, adminkeys.Policy{}); err != nil {
		refusal := adminkeys.AsError(err)
		return cmp.Or(refusal.Reason, adminkeys.Reason(refusal.Code))
	}
	return ""
}

func (r *rig) keyOf(p adminkeys.Principal) adminkeys.Secret {
	in := adminkeys.NewKey{PrincipalID: p.ID, Name: "own", Scopes: []string{"*"}, IsAdmin: p.IsAdmin}
	return must(r.Keys.Create(r.t.Context(), r.Host, in)).APIKey
}

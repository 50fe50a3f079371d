package sso_test

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"log/slog"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/oidctest"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// These tests need a provider that misbehaves on request, so they use that of oidctest.
// The module adminkeys/console/browsertest signs in through a real one.

const (
	site         = "https://keys.example.com"
	issuer       = "https://login.example.com"
	clientSecret = oidctest.ClientSecret
)

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

type claims = oidctest.Claims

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
	net     oidctest.Network
	idp     *oidctest.Provider
	browser *http.Client
	seen    lockedBuffer
}

func company() sso.Provider {
	return sso.Provider{
		Name: "company", Issuer: issuer, ClientID: oidctest.ClientID, ClientSecret: clientSecret, AllowedDomains: []string{"example.com"},
		Roles: map[string]string{"ops": adminkeys.RoleOpsAdmin, "root": adminkeys.RoleSuperAdmin, "staff": adminkeys.RoleUser},
	}
}

// newRig has the provider "company", after any changes, and "other" with the same settings in another tenant.
func newRig(t *testing.T, changes ...func(*sso.Provider)) *rig {
	t.Helper()
	return newRigOn(t, memstore.New(), changes...)
}

func newRigOn(t *testing.T, st store.Store, changes ...func(*sso.Provider)) *rig {
	t.Helper()
	r := &rig{t: t, clock: adminkeystest.NewClock()}
	settings := company()
	for _, change := range changes {
		change(&settings)
	}
	other := settings
	other.Name, other.TenantID = "other", "elsewhere"
	log := slog.New(slog.NewTextHandler(&r.seen, nil))
	r.Fixture = adminkeystest.NewOn(t, st, adminkeys.Config{PublicURL: site, Now: r.clock.Now, Logger: log, MaintenanceInterval: -1, StoreTimeout: time.Minute})
	r.idp = oidctest.NewProvider(settings.Issuer, r.clock.Now)
	mux := http.NewServeMux()
	r.net = oidctest.Network{site: mux, settings.Issuer: r.idp}
	signOn := must(sso.New(r.Service, sso.Options{Providers: []sso.Provider{settings, other}, Transport: r.net, Logger: log}))
	mux.Handle("/sso/", signOn)
	mux.Handle("/admin/", console.New(r.Service, &console.Options{SSO: signOn.Buttons()}))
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

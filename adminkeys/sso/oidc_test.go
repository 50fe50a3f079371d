package sso_test

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/internal/test/oidctest"
)

func TestWhatAProviderStates(t *testing.T) {
	trusted := func(p *sso.Provider) { p.TrustEmail = true }
	google := func(p *sso.Provider) { p.Issuer = "https://accounts.google.com" }
	groupsIn := func(claim string) func(*sso.Provider) { return func(p *sso.Provider) { p.GroupsClaim = claim } }
	for name, test := range map[string]struct {
		settings        func(*sso.Provider)
		token, userinfo claims
		refusal         string
	}{
		"email only in userinfo":       {token: claims{"email": nil, "email_verified": nil}, userinfo: claims{"email": "ada@example.com", "email_verified": true}},
		"groups only in userinfo":      {token: claims{"groups": nil}, userinfo: claims{"groups": []string{"ops"}}},
		"userinfo of someone else":     {token: claims{"groups": nil}, userinfo: claims{"sub": "eve", "groups": "ops"}, refusal: "wrong_subject"},
		"verified, as a string":        {token: claims{"email_verified": "true"}},
		"unverified, as a string":      {token: claims{"email_verified": "false"}, refusal: "email_unverified"},
		"unverified":                   {token: claims{"email_verified": false}, refusal: "email_unverified"},
		"not said to be verified":      {token: claims{"email_verified": nil}, refusal: "email_unverified"},
		"trusted provider":             {settings: trusted, token: claims{"email_verified": nil}},
		"a flag without its address":   {token: claims{"email_verified": nil}, userinfo: claims{"email_verified": true}, refusal: "email_unverified"},
		"another address is verified":  {token: claims{"email_verified": nil}, userinfo: claims{"email": "ada@example.org", "email_verified": true}, refusal: "wrong_domain"},
		"domain in capitals":           {token: claims{"email": "Ada@EXAMPLE.com"}},
		"subdomain":                    {token: claims{"email": "ada@x.example.com"}, refusal: "wrong_domain"},
		"two at signs":                 {token: claims{"email": "ada@example.org@example.com"}, refusal: "wrong_domain"},
		"no group":                     {token: claims{"groups": []string{"OPS", "/ops"}}, refusal: "no_group"},
		"one group, as a string":       {token: claims{"groups": "ops"}},
		"groups of another type":       {token: claims{"groups": 7}, refusal: "bad_groups"},
		"Entra's overage":              {token: claims{"groups": nil, "_claim_names": claims{"groups": "src1"}, "_claim_sources": claims{"src1": claims{}}}, refusal: "too_many_groups"},
		"Keycloak's paths":             {settings: func(p *sso.Provider) { p.Roles["/ops"] = "ops_admin" }, token: claims{"groups": []string{"/ops"}}},
		"Keycloak's realm roles":       {settings: groupsIn("realm_access.roles"), token: claims{"groups": nil, "realm_access": claims{"roles": []string{"ops"}}}},
		"a claim named by a URL":       {settings: groupsIn("https://example.com/groups"), token: claims{"groups": nil, "https://example.com/groups": []string{"ops"}}},
		"Google Workspace":             {settings: google, token: claims{"hd": "example.com"}},
		"a personal Google account":    {settings: google, refusal: "wrong_organization"},
		"another Workspace":            {settings: google, token: claims{"hd": "example.org"}, refusal: "wrong_organization"},
		"a name that cannot be stored": {token: claims{"name": "Ada\x00"}},
		"no subject":                   {token: claims{"sub": nil}, refusal: "no_subject"},
		"an endless subject":           {token: claims{"sub": strings.Repeat("a", 300)}, refusal: "malformed"},
		"a foreign azp":                {token: claims{"azp": "another"}, refusal: "wrong_party"},
		"two audiences and no azp":     {token: claims{"aud": []string{"keyward", "another"}}, refusal: "wrong_party"},
		"two audiences and our azp":    {token: claims{"aud": []string{"keyward", "another"}, "azp": "keyward"}},
		"a foreign audience":           {token: claims{"aud": "another"}, refusal: "bad_id_token"},
		"a foreign issuer":             {token: claims{"iss": "https://example.org"}, refusal: "bad_id_token"},
		"a wrong nonce":                {token: claims{"nonce": "another"}, refusal: "wrong_nonce"},
		"no nonce":                     {token: claims{"nonce": nil}, refusal: "wrong_nonce"},
		"expired":                      {token: claims{"exp": 1}, refusal: "expired"},
		"a wrong client secret":        {settings: func(p *sso.Provider) { p.ClientSecret += "-old" }, refusal: "code_refused"},
	} {
		t.Run(name, func(t *testing.T) {
			if test.settings == nil {
				test.settings = func(*sso.Provider) {}
			}
			r := newRig(t, test.settings)
			r.idp.Token, r.idp.UserInfo = test.token, test.userinfo
			if test.refusal == "" {
				r.lands(r.login(), "/admin/")
				if user := r.user(); user.Email != "ada@example.com" || strings.Join(user.Roles, ",") != adminkeys.RoleOpsAdmin {
					t.Errorf("the user is %s, with the roles %v", user.Email, user.Roles)
				}
				return
			}
			r.refused(r.login(), http.StatusForbidden, test.refusal)
			if admins := must(r.Admins.List(t.Context(), r.Host, adminkeys.PrincipalQuery{})); len(admins.Data) > 0 || r.session("/admin/") != "" {
				t.Error("the refused login made an admin or a session")
			}
		})
	}
}

func TestAnAnswerWorksOnceWhereItWasAskedFor(t *testing.T) {
	changed := func(u *url.URL, name, value string) string {
		query := u.Query()
		query.Set(name, value)
		return u.Path + "?" + query.Encode()
	}
	for reason, visit := range map[string]func(*rig, *url.URL) page{
		"wrong_state": func(r *rig, u *url.URL) page { return r.open("/sso/other/callback?" + u.RawQuery) },
		"another browser": func(r *rig, u *url.URL) page {
			return r.read((&http.Client{Transport: r.net}).Get(u.String()))
		},
		"code_refused": func(r *rig, u *url.URL) page { // a spent code, with a fresh state
			r.lands(r.open(u.RequestURI()), "/admin/")
			return r.open(changed(r.answer(), "code", u.Query().Get("code")))
		},
		"spent": func(r *rig, u *url.URL) page { // a spent state and its cookie, with a fresh code
			resp := must((&http.Client{Transport: r.net, CheckRedirect: stay}).Get(site + "/sso/company/login"))
			resp.Body.Close()
			for range 2 {
				r.browser.Jar.SetCookies(u, resp.Cookies())
				if got := r.read(r.browser.Get(resp.Header.Get("Location"))); got.status != http.StatusOK {
					return got
				}
			}
			return page{}
		},
		"expired": func(r *rig, u *url.URL) page {
			r.clock.Advance(11 * time.Minute)
			return r.open(u.RequestURI())
		},
		"wrong_issuer":       func(r *rig, u *url.URL) page { return r.open(changed(u, "iss", "https://example.org")) },
		"access_denied":      func(r *rig, u *url.URL) page { return r.open(changed(u, "error", "access_denied")) },
		"no standard reason": func(r *rig, u *url.URL) page { return r.open(changed(u, "error", "CANARY")) },
	} {
		t.Run(reason, func(t *testing.T) {
			r := newRig(t)
			r.refused(visit(r, r.answer()), http.StatusForbidden, reason)
		})
	}
}

func stay(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }

func TestLoginsInTwoTabs(t *testing.T) {
	r := newRig(t)
	first, second := r.answer(), r.answer()
	r.lands(r.open(first.RequestURI()), "/admin/")
	r.lands(r.open(second.RequestURI()), "/admin/")
}

func TestTheReturnAddressStaysOnThisSite(t *testing.T) {
	r := newRig(t)
	login := func(next string) page { return r.open("/sso/company/login?next=" + url.QueryEscape(next)) }
	for _, next := range []string{"https://example.org/", "//example.org", `/\example.org`, "/\t/example.org", "javascript:alert(1)"} {
		r.refused(login(next), http.StatusForbidden, "foreign_return_address")
	}
	if signIn := r.open("/admin/keys"); !strings.Contains(signIn.text, "/sso/company/login?next=%2Fadmin%2Fkeys") {
		t.Errorf("the console's sign-in page has no button that leads back: %s", signIn.text)
	}
	r.lands(login("/admin/keys"), "/admin/keys")
	r.lands(login("/admin/../elsewhere"), "/admin/")
}

func TestSigningKeys(t *testing.T) {
	r := newRig(t)
	r.lands(r.login(), "/admin/")
	withdrawn := r.idp.Signing

	r.clock.Advance(time.Minute)
	r.idp.KeyFetches = 0
	for range 20 {
		r.idp.Signing = oidctest.NewKey()
		r.refused(r.login(), http.StatusForbidden, "bad_signature")
	}
	if r.idp.KeyFetches != 1 {
		t.Errorf("20 unknown keys caused %d fetches, want 1", r.idp.KeyFetches)
	}

	r.idp.Signing, r.idp.Published = withdrawn, oidctest.NewKey()
	r.clock.Advance(5 * time.Minute)
	r.refused(r.login(), http.StatusForbidden, "bad_signature")

	next := oidctest.NewKey()
	r.idp.Signing, r.idp.Published = next, next
	r.clock.Advance(10 * time.Second)
	r.lands(r.login(), "/admin/")
}

func TestAProviderThatIsDown(t *testing.T) {
	r := newRig(t)
	key := r.RoleKey(adminkeys.RoleSuperAdmin).APIKey
	answer := r.answer()
	delete(r.net, issuer)
	r.refused(r.open(answer.RequestURI()), http.StatusServiceUnavailable, "did not answer")
	r.clock.Advance(time.Minute)
	if got := r.login(); got.status != http.StatusServiceUnavailable || !strings.Contains(got.text, "Sign-in with company is unavailable") {
		t.Errorf("the login page is %d: %s", got.status, got.text)
	}
	r.lands(r.read(r.browser.PostForm(site+"/admin/sign-in", url.Values{"key": {key.Reveal()}})), "/admin/")

	r.net[issuer] = r.idp
	r.clock.Advance(5 * time.Second)
	r.lands(r.login(), "/admin/")
}

func TestAnHTTPSProviderCannotNameAPlainEndpoint(t *testing.T) {
	for _, spelling := range []string{issuer, "HTTPS://login.example.com"} {
		r := newRig(t, func(p *sso.Provider) { p.Issuer = spelling })
		r.net[issuer] = http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			oidctest.WriteJSON(w, 200, claims{
				"issuer": spelling, "authorization_endpoint": issuer, "jwks_uri": issuer, "token_endpoint": "http://localhost/token",
			})
		})
		if got := r.login(); got.status != http.StatusServiceUnavailable {
			t.Errorf("with the issuer %s, the login page is %d", spelling, got.status)
		}
	}
}

func TestAProviderThatNeverAnswers(t *testing.T) {
	silent := httptest.NewServer(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }))
	defer silent.Close()
	settings := company()
	settings.Issuer = silent.URL
	kw := adminkeystest.New(t, adminkeys.Config{PublicURL: site})
	handler := must(sso.New(kw.Service, sso.Options{Providers: []sso.Provider{settings}, Timeout: 50 * time.Millisecond}))
	w := httptest.NewRecorder()
	handler.ServeHTTP(w, httptest.NewRequest(http.MethodGet, "/sso/company/login", nil))
	if w.Code != http.StatusServiceUnavailable {
		t.Errorf("the login page is %d, want 503", w.Code)
	}
}

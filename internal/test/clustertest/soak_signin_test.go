package clustertest

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/oidctest"
)

// Requests to these two never leave the process.
const (
	site   = "https://keys.example.com"
	issuer = "https://login.example.com"
)

// newPages returns one node's console, portal and single sign-on.
func newPages(t *testing.T, svc *adminkeys.Service, provider *oidctest.Provider) http.Handler {
	signOn, err := sso.New(svc, sso.Options{
		Providers: []sso.Provider{{
			Name: "company", Issuer: issuer, ClientID: oidctest.ClientID, ClientSecret: oidctest.ClientSecret,
			Roles: map[string]string{"ops": adminkeys.RoleOpsAdmin, "staff": adminkeys.RoleUser},
		}},
		Transport: oidctest.Network{issuer: provider}, Logger: logger(t),
	})
	check(t, err)
	mux := http.NewServeMux()
	mux.Handle("/sso/", signOn)
	mux.Handle("/admin/", console.New(svc, &console.Options{Logger: logger(t)}))
	mux.Handle("/portal/", portal.New(svc, &portal.Options{SignInURL: "/sso/", Logger: logger(t)}))
	return mux
}

// Visitors sign in and out, with a key or through the provider. Each request goes
// to any node, so a login often ends on another node than the one where it began.
// They are used by one goroutine.
type visitors struct {
	t        *testing.T
	nodes    []*soakNode
	provider *oidctest.Provider
	adminKey adminkeys.IssuedKey
	random   *rand.Rand
	browser  http.Client

	byKey, bySignOn progress
	// unanswered counts the logins through the provider that got 503. Any of them may have been stored.
	unanswered int64
	// users holds the user that each of the provider's subjects has signed in as.
	users map[string]string
	// signedOut holds the sessions that were ended, until every node must know.
	signedOut []endedSession
}

type endedSession struct {
	key adminkeys.Secret
	at  time.Time
}

func newVisitors(t *testing.T, operator node, nodes []*soakNode, provider *oidctest.Provider) *visitors {
	v := &visitors{
		t: t, nodes: nodes, provider: provider, adminKey: operator.RoleKey(adminkeys.RoleOpsAdmin),
		random: rand.New(rand.NewPCG(8, 0)), users: map[string]string{},
	}
	anyNode := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { nodes[v.random.IntN(len(nodes))].ServeHTTP(w, r) })
	v.browser.Transport = oidctest.Network{site: anyNode, issuer: provider}
	// A sign-in's last redirect is not followed, so that its status is that of the sign-in alone.
	v.browser.CheckRedirect = func(next *http.Request, _ []*http.Request) error {
		if strings.HasPrefix(next.URL.Path, "/admin/") || strings.HasPrefix(next.URL.Path, "/portal/") {
			return http.ErrUseLastResponse
		}
		return nil
	}
	return v
}

func (v *visitors) turn() {
	v.browser.Jar, _ = cookiejar.New(nil) // it never fails
	if v.random.IntN(2) == 0 {
		v.signInWithKey()
	} else {
		v.signOn()
	}
	for len(v.signedOut) > 0 && time.Since(v.signedOut[0].at) > maxStaleness {
		for i := range v.nodes {
			if _, err := v.callerOf(v.signedOut[0].key, i); statusOf(v.t, err) != 401 {
				v.t.Errorf("a session that was signed out gets %v", err)
			}
		}
		v.signedOut = v.signedOut[1:]
	}
}

// got reports whether a page has the wanted status. Only an outage may give it another.
func (v *visitors) got(status int, method, path string, form url.Values) bool {
	r, _ := http.NewRequest(method, site+path, strings.NewReader(form.Encode())) // the address is well formed
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	resp, err := v.browser.Do(r)
	if err != nil {
		v.t.Errorf("%s %s: %v", method, path, err)
		return false
	}
	defer resp.Body.Close()
	if resp.StatusCode != status && resp.StatusCode != http.StatusServiceUnavailable {
		v.t.Errorf("%s %s got %d, want %d", method, path, resp.StatusCode, status)
	}
	return resp.StatusCode == status
}

// session returns the key that the browser keeps for the console or the portal.
func (v *visitors) session(home string) adminkeys.Secret {
	address, _ := url.Parse(site + home) // it is well formed
	for _, cookie := range v.browser.Jar.Cookies(address) {
		if strings.HasPrefix(cookie.Name, "keyward_") {
			return adminkeys.Secret(cookie.Value)
		}
	}
	return ""
}

func (v *visitors) callerOf(session adminkeys.Secret, firstNode int) (caller adminkeys.Caller, err error) {
	err = untilAnswered(v.t, v.nodes, firstNode, func(svc *adminkeys.Service) (err error) {
		caller, err = svc.Verify(context.Background(), session, loopback, adminkeys.Policy{AnyResource: true})
		return err
	})
	return caller, err
}

func (v *visitors) signInWithKey() {
	if v.got(http.StatusSeeOther, http.MethodPost, "/admin/sign-in", url.Values{"key": {v.adminKey.APIKey.Reveal()}}) {
		v.byKey.done.Add(1)
		v.browse("/admin/")
	}
}

// signOn logs in one of a few people. Each keeps to one group, since a change of role may take a node a moment to see.
func (v *visitors) signOn() {
	person, group, home := v.random.IntN(20), "ops", "/admin/"
	if person%2 == 1 {
		group, home = "staff", "/portal/"
	}
	subject := fmt.Sprint("person-", person)
	v.provider.Token = oidctest.Claims{"sub": subject, "email": subject + "@example.com", "groups": []string{group}}
	v.provider.UserInfo = oidctest.Claims{"sub": subject}
	if !v.got(http.StatusSeeOther, http.MethodGet, "/sso/company/login", nil) {
		v.unanswered++
		return
	}
	v.bySignOn.done.Add(1)
	caller, err := v.callerOf(v.session(home), person)
	if known := v.users[subject]; err != nil || caller.Email() != subject+"@example.com" || known != "" && known != caller.PrincipalID() ||
		caller.IsAdmin() != (group == "ops") {
		v.t.Errorf("%s of the group %s, who was the user %q, signed in as %v, an admin: %t (%v)", subject, group, known, caller, caller.IsAdmin(), err)
	}
	v.users[subject] = caller.PrincipalID()
	v.browse(home)
}

// browse opens a page as the one who has just signed in, and signs out.
func (v *visitors) browse(home string) {
	session := v.session(home)
	v.got(http.StatusOK, http.MethodGet, home, nil)
	if v.got(http.StatusSeeOther, http.MethodPost, home+"sign-out", nil) {
		v.signedOut = append(v.signedOut, endedSession{session, time.Now()})
	}
}

// check checks that each login through the provider has one event, and that no person became two users.
func (v *visitors) check(n node, b *books) {
	var events int64
	actors := map[string]bool{}
	b.eachSuccess(n, "auth.sso_login", func(e audit.Event) {
		events++
		actors[e.ActorID] = true
	})
	if logins := v.bySignOn.done.Load(); events < logins || events > logins+v.unanswered {
		v.t.Errorf("there are %d events for %d logins and %d that got no answer", events, logins, v.unanswered)
	}
	subjects := map[string]bool{}
	for id := range actors {
		user, err := n.Users.Get(v.t.Context(), host, id)
		if check(v.t, err); user.SSO == nil || subjects[user.SSO.Subject] {
			v.t.Fatalf("the user %+v has no account at the provider, or shares one", user)
		}
		subjects[user.SSO.Subject] = true
	}
	v.t.Logf("%d sign-ins with a key; %d through the provider by %d people, and %d unavailable", v.byKey.done.Load(), v.bySignOn.done.Load(), len(subjects), v.unanswered)
}

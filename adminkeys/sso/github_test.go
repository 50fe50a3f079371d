package sso_test

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/internal/test/oidctest"
)

// gitHub follows GitHub's documentation of OAuth apps and of its REST API. It
// reports a bad code with status 200, answers with a form, and pages its lists.
type gitHub struct {
	*http.ServeMux
	user   claims
	lists  map[string][]claims
	scopes string
}

func newGitHub(api string) *gitHub {
	g, codes := &gitHub{ServeMux: http.NewServeMux(), user: claims{"id": 583231, "login": "ada", "name": nil}}, oidctest.Grants{}
	g.lists = map[string][]claims{"emails": {
		{"email": "ada@example.org", "primary": true, "verified": true},
		{"email": "boss@example.com", "verified": false},
		{"email": "ada@example.com", "verified": true},
	}, "orgs": {{"id": 1, "login": "Acme"}}}
	for i := range 130 {
		g.lists["teams"] = append(g.lists["teams"], claims{"slug": fmt.Sprint("team-", i), "organization": claims{"login": "Acme"}})
	}
	g.HandleFunc("GET /login/oauth/authorize", codes.Authorize)
	g.HandleFunc("POST /login/oauth/access_token", func(w http.ResponseWriter, r *http.Request) {
		answer := url.Values{"error": {"bad_verification_code"}}
		if asked, ok := codes.Spend(r); ok && r.FormValue("client_secret") == clientSecret {
			g.scopes, answer = asked.Get("scope"), url.Values{"access_token": {"CANARY-gho"}, "token_type": {"bearer"}}
		}
		w.Header().Set("Content-Type", "application/x-www-form-urlencoded")
		fmt.Fprint(w, answer.Encode())
	})
	g.HandleFunc("GET "+api+"/user", func(w http.ResponseWriter, _ *http.Request) { oidctest.WriteJSON(w, 200, g.user) })
	g.HandleFunc("GET "+api+"/user/{list}", func(w http.ResponseWriter, r *http.Request) {
		scope := "read:org"
		if r.PathValue("list") == "emails" {
			scope = "user:email"
		}
		if r.Header.Get("Authorization") != "Bearer CANARY-gho" || r.UserAgent() == "" || !strings.Contains(g.scopes, scope) {
			oidctest.WriteJSON(w, 403, claims{"message": "Forbidden"})
			return
		}
		list, size, page := g.lists[r.PathValue("list")], min(100, must(strconv.Atoi(r.FormValue("per_page")))), must(strconv.Atoi(r.FormValue("page")))
		oidctest.WriteJSON(w, 200, append([]claims{}, list[min(len(list), (page-1)*size):min(len(list), page*size)]...))
	})
	return g
}

func TestGitHub(t *testing.T) {
	for name, at := range map[string]struct{ issuer, web, api, path string }{
		"github.com":        {"", "https://github.com", "https://api.github.com", ""},
		"Enterprise Server": {"https://git.example.com/", "https://git.example.com", "https://git.example.com", "/api/v3"},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, func(p *sso.Provider) {
				p.Type, p.Issuer, p.Roles = sso.GitHub, at.issuer, map[string]string{"acme": "user", "ACME/team-120": "ops_admin"}
			})
			g := newGitHub(at.path)
			r.net[at.web], r.net[at.api] = g, g
			r.lands(r.login(), "/admin/")
			first := r.user()
			if first.Email != "ada@example.com" || first.SSO.Subject != "583231" || first.SSO.Issuer != at.web ||
				!slices.Equal(first.Roles, []string{"ops_admin", "user"}) {
				t.Errorf("the user is %+v, signed on as %+v", first, first.SSO)
			}

			g.user["login"], g.lists["teams"] = "renamed", nil
			if r.lands(r.login(), "/portal/"); r.user().ID != first.ID {
				t.Error("a new login name made a new user")
			}

			answer := r.answer()
			r.refused(r.open(strings.Replace(answer.RequestURI(), "code=", "code=x", 1)), http.StatusForbidden, "bad_verification_code")
			g.lists["emails"] = g.lists["emails"][:2]
			r.refused(r.login(), http.StatusForbidden, "wrong_domain")
		})
	}
}

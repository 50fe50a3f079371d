package console_test

import (
	"html"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/console"
)

var config = adminkeys.Config{Permissions: []string{"reports:read", "reports:write"}}

// A client is a browser without scripts, which follows no redirect by itself.
type client struct {
	t       testing.TB
	handler http.Handler
	prefix  string
	cookie  *http.Cookie
	adjust  func(*http.Request)
}

func newClient(t testing.TB, kw *adminkeystest.Fixture) *client {
	return &client{t: t, handler: console.New(kw.Service, nil), prefix: "/admin"}
}

func signedIn(t testing.TB, kw *adminkeystest.Fixture, role string) *client {
	t.Helper()
	c := newClient(t, kw)
	c.signIn(kw.RoleKey(role).APIKey).want(http.StatusSeeOther)
	return c
}

func (c *client) signIn(key adminkeys.Secret) response {
	return c.post("/sign-in", "key", key.Reveal())
}

func (c *client) get(path string) response { return c.send(http.MethodGet, path, "") }

// post sends names and values.
func (c *client) post(path string, pairs ...string) response {
	form := url.Values{}
	for i := 0; i < len(pairs); i += 2 {
		form.Add(pairs[i], pairs[i+1])
	}
	return c.send(http.MethodPost, path, form.Encode())
}

// edit opens a form and changes some of its fields.
func (c *client) edit(path string, pairs ...string) response {
	c.t.Helper()
	return c.post(path, c.get(path).changing(pairs...)...)
}

func (c *client) send(method, path, body string) response {
	r := httptest.NewRequestWithContext(c.t.Context(), method, c.prefix+path, strings.NewReader(body))
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	if c.cookie != nil {
		r.AddCookie(c.cookie)
	}
	if c.adjust != nil {
		c.adjust(r)
	}
	w := httptest.NewRecorder()
	c.handler.ServeHTTP(w, r)
	for _, cookie := range w.Result().Cookies() {
		if c.cookie = cookie; cookie.MaxAge < 0 {
			c.cookie = nil
		}
	}
	return response{c.t, method + " " + path, w}
}

type response struct {
	t       testing.TB
	request string
	*httptest.ResponseRecorder
}

var (
	mainPattern   = regexp.MustCompile(`(?s)<main.*</main>`)
	tagPattern    = regexp.MustCompile(`<[^>]*>`)
	secretPattern = regexp.MustCompile(`<code id="secret">([^<]*)`)
)

// text returns the words of the page's main part.
func (r response) text() string {
	return strings.Join(strings.Fields(html.UnescapeString(tagPattern.ReplaceAllString(mainPattern.FindString(r.Body.String()), " "))), " ")
}

func (r response) want(status int, phrases ...string) response {
	r.t.Helper()
	if r.Code != status {
		r.t.Fatalf("%s: status %d, want %d: %.400s", r.request, r.Code, status, r.text())
	}
	for _, phrase := range phrases {
		if !strings.Contains(r.text(), phrase) && !strings.Contains(r.Body.String(), phrase) {
			r.t.Errorf("%s lacks %q: %.600s", r.request, phrase, r.text())
		}
	}
	return r
}

func (r response) location() string { return r.Header().Get("Location") }

// all returns the first group of each match in the body.
func (r response) all(pattern *regexp.Regexp) (found []string) {
	for _, match := range pattern.FindAllStringSubmatch(r.Body.String(), -1) {
		found = append(found, html.UnescapeString(match[1]))
	}
	return found
}

func (r response) one(pattern *regexp.Regexp) string {
	r.t.Helper()
	found := r.all(pattern)
	if len(found) != 1 {
		r.t.Fatalf("%s has %d matches of %s: %.400s", r.request, len(found), pattern, r.text())
	}
	return found[0]
}

func (r response) secret() adminkeys.Secret {
	r.t.Helper()
	return adminkeys.Secret(r.want(http.StatusOK).one(secretPattern))
}

// changing adds to names and values what the form remembers of those fields.
func (r response) changing(pairs ...string) []string {
	r.t.Helper()
	for i, n := 0, len(pairs); i < n; i += 2 {
		was := "was." + pairs[i]
		pairs = append(pairs, was, r.one(regexp.MustCompile(`name="`+regexp.QuoteMeta(was)+`" value="([^"]*)"`)))
	}
	return pairs
}

// must returns a result, and ends the test binary on an error in set-up.
func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

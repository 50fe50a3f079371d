package portal_test

import (
	"html"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/portal"
)

const (
	read, write = "reports:read", "reports:write"
	hostCookie  = "host_session"
)

func newConfig() adminkeys.Config {
	return adminkeys.Config{Permissions: []string{read, write}, PublicURL: "https://keys.example.com"}
}

// A host has a login of its own, which maps session cookies to customers.
type host struct {
	*adminkeystest.Fixture
	t        *testing.T
	handler  http.Handler
	sessions map[string]string
}

func newHost(t *testing.T, cfg adminkeys.Config, opts portal.Options) *host {
	h := &host{Fixture: adminkeystest.New(t, cfg), t: t, sessions: map[string]string{}}
	opts.Customer = func(r *http.Request) (adminkeys.HostLogin, error) {
		if cookie, err := r.Cookie(hostCookie); err == nil {
			return adminkeys.HostLogin{PrincipalID: h.sessions[cookie.Value]}, nil
		}
		return adminkeys.HostLogin{}, nil
	}
	h.handler = portal.New(h.Service, &opts)
	return h
}

// customer makes a user who holds reports:read, and signs them in.
func (h *host) customer(name string) *client {
	return h.signIn(adminkeys.NewUser{Name: name, Grants: []string{read}})
}

func (h *host) signIn(in adminkeys.NewUser) *client {
	user := must(h.Users.Create(h.t.Context(), h.Host, in))
	h.sessions[user.ID] = user.ID
	return &client{t: h.t, handler: h.handler, id: user.ID, cookie: &http.Cookie{Name: hostCookie, Value: user.ID}}
}

// keys returns a customer's keys in any state, newest first.
func (h *host) keys(c *client) []adminkeys.Key {
	return must(h.Keys.List(h.t.Context(), h.Host, adminkeys.KeyQuery{PrincipalID: c.id, IncludeRevoked: true, IncludeExpired: true})).Data
}

func (h *host) use(key adminkeys.Secret) error {
	_, err := h.Verify(h.t.Context(), key, adminkeys.Origin{}, adminkeys.Policy{All: []string{read}})
	return err
}

// A client is a browser without scripts, which follows no redirect by itself.
type client struct {
	t       *testing.T
	handler http.Handler
	id      string
	cookie  *http.Cookie
	header  http.Header
}

func (c *client) get(path string) response { return c.send(http.MethodGet, path, nil) }

// post sends names and values.
func (c *client) post(path string, pairs ...string) response {
	form := url.Values{}
	for pair := range slices.Chunk(pairs, 2) {
		form.Add(pair[0], pair[1])
	}
	return c.send(http.MethodPost, path, form)
}

func (c *client) create(name string, more ...string) response {
	return c.post("/keys/new", append([]string{"name", name, "expires", "never", "permissions", read}, more...)...)
}

func (c *client) send(method, path string, form url.Values) response {
	r := httptest.NewRequestWithContext(c.t.Context(), method, "/portal"+path, strings.NewReader(form.Encode()))
	r.Host = "keys.example.com"
	if c.header != nil {
		r.Header = c.header.Clone()
	}
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	if c.cookie != nil {
		r.AddCookie(c.cookie)
	}
	w := httptest.NewRecorder()
	c.handler.ServeHTTP(w, r)
	for _, cookie := range w.Result().Cookies() {
		if c.cookie = cookie; cookie.MaxAge < 0 {
			c.cookie = nil
		}
	}
	answer := response{c.t, method + " " + path, w}
	if word := jargon.FindString(answer.text()); word != "" && w.Code < 500 {
		c.t.Errorf("%s shows a customer %q: %s", answer.request, word, answer.text())
	}
	return answer
}

type response struct {
	t       *testing.T
	request string
	*httptest.ResponseRecorder
}

var (
	tagPattern    = regexp.MustCompile(`<[^>]*>`)
	secretPattern = regexp.MustCompile(`<code id="secret">([^<]*)`)
	// Every page of every test is searched for the words that a customer should never meet.
	jargon = regexp.MustCompile(`(?i)principal|tenant|keyward|quota|scope|self:|[0-9a-f]{8}-[0-9a-f]{4}-`)
)

// text returns the words of a page.
func (r response) text() string {
	if !strings.HasPrefix(r.Header().Get("Content-Type"), "text/html") {
		return ""
	}
	return strings.Join(strings.Fields(html.UnescapeString(tagPattern.ReplaceAllString(r.Body.String(), " "))), " ")
}

func (r response) want(status int, phrases ...string) response {
	r.t.Helper()
	if r.Code != status {
		r.t.Fatalf("%s: status %d, want %d: %.600s", r.request, r.Code, status, r.text())
	}
	for _, phrase := range phrases {
		if !strings.Contains(r.text(), phrase) && !strings.Contains(r.Body.String(), phrase) {
			r.t.Errorf("%s lacks %q: %.900s", r.request, phrase, r.text())
		}
	}
	return r
}

func (r response) lacks(phrases ...string) response {
	r.t.Helper()
	for _, phrase := range phrases {
		if strings.Contains(r.Body.String(), phrase) {
			r.t.Errorf("%s has %q: %.900s", r.request, phrase, r.text())
		}
	}
	return r
}

func (r response) secret() adminkeys.Secret {
	r.t.Helper()
	return adminkeys.Secret(secretPattern.FindStringSubmatch(r.want(http.StatusOK, `id="secret"`).Body.String())[1])
}

// must returns a result, and ends the test binary on an error in set-up.
func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

package portal_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/portal"
)

func TestBrandLoadsFromTheSameHost(t *testing.T) {
	const logo = `<svg xmlns="http://www.w3.org/2000/svg"/>`
	ada := newHost(t, newConfig(), portal.Options{Name: "Acme", Color: "#ffd400", Logo: []byte(logo)}).customer("Ada")
	page := ada.get("/").want(200, "API keys · Acme")
	loaded := regexp.MustCompile(`<(?:link|script|img) [^>]*(?:href|src)="([^"]*)"`).FindAllStringSubmatch(page.Body.String(), -1)
	var all strings.Builder
	for _, match := range loaded {
		file := ada.get(strings.TrimPrefix(match[1], "/portal")).want(200)
		if !strings.Contains(file.Header().Get("Cache-Control"), "immutable") {
			t.Errorf("%s is fetched again for every page", match[1])
		}
		all.WriteString(file.Body.String())
	}
	for _, want := range []string{logo, "--brand: #ffd400; --on-brand: #000"} {
		if !strings.Contains(all.String(), want) {
			t.Errorf("the page does not load %s", want)
		}
	}
}

func TestMistakenOptionsPanic(t *testing.T) {
	kw := adminkeystest.New(t, newConfig())
	for want, opts := range map[string]portal.Options{
		"six hex digits": {Color: "red; background: url(x)"},
		"SVG, PNG":       {Logo: []byte("https://example.com/logo.png")},
		`"reports:raed"`: {Permissions: []portal.Choice{{Value: "reports:raed"}}},
		`"key:create"`:   {Permissions: []portal.Choice{{Value: "key:create"}}},
		"must start":     {SignInURL: "login"},
	} {
		func() {
			defer func() {
				if got := fmt.Sprint(recover()); !strings.Contains(got, want) {
					t.Errorf("panic = %s, want %s", got, want)
				}
			}()
			portal.New(kw.Service, &opts)
		}()
	}
}

func TestMountsAnywhere(t *testing.T) {
	kw := adminkeystest.New(t, newConfig())
	id := newCustomer(t, kw)
	customer := func(*http.Request) (adminkeys.HostLogin, error) { return adminkeys.HostLogin{PrincipalID: id}, nil }
	for _, handler := range []http.Handler{
		portal.New(kw.Service, &portal.Options{Customer: customer, Prefix: "/settings/api"}),
		http.StripPrefix("/settings/api", portal.New(kw.Service, &portal.Options{Customer: customer})),
	} {
		w := httptest.NewRecorder()
		handler.ServeHTTP(w, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/settings/api/", nil))
		response{t, "GET /settings/api/", w}.want(200, `href="/settings/api/keys/new"`)
	}
}

// Package sso signs people in to the console and the portal through OpenID
// Connect providers and GitHub.
//
//	signOn, err := sso.New(svc, sso.Options{Providers: []sso.Provider{{
//		Name: "company", Issuer: "https://login.example.com",
//		ClientID: "keyward", ClientSecret: adminkeys.Secret(os.Getenv("SSO_SECRET")),
//		Roles: map[string]string{"platform-ops": "ops_admin"},
//	}}})
//	...
//	mux.Handle("/sso/", signOn)
//	mux.Handle("/admin/", console.New(svc, &console.Options{SSO: signOn.Buttons()}))
//	mux.Handle("/portal/", portal.New(svc, &portal.Options{SignInURL: "/sso/"}))
//
// A person is their issuer and subject. The first login makes the user, and
// every login sets their roles from their groups. Admins land in the console,
// and others in the portal. Providers are contacted only during a login, and
// none of their tokens is kept.
package sso

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/netip"
	"net/url"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// Options configure [New]. Only Providers is required.
type Options struct {
	Providers []Provider

	// Prefix, ConsolePrefix and PortalPrefix are the paths under Config.PublicURL
	// of this handler, the console and the portal. The defaults are "/sso",
	// "/admin" and "/portal".
	Prefix, ConsolePrefix, PortalPrefix string

	// Timeout bounds each request to a provider. The default is 10 seconds.
	Timeout time.Duration
	// Transport makes those requests, and can trust a private certificate
	// authority. The default is [http.DefaultTransport].
	Transport http.RoundTripper
	// TrustedProxies are the peers whose X-Forwarded-For and X-Forwarded-Proto are believed.
	TrustedProxies []netip.Prefix
	// Logger gets the failures that a page does not show. The default is [slog.Default].
	Logger *slog.Logger
}

// A Handler serves each provider's login and callback, and at its root a page that lists the providers.
type Handler struct {
	core                    gate.SSO[adminkeys.Caller]
	site                    *ui.Site
	providers               []*provider
	prefix, console, portal string // with no slash at their ends
	https                   bool
}

// A provider is the settings of a provider, with the means to talk to it.
type provider struct {
	Provider
	protocol
}

// A protocol is OpenID Connect or GitHub's OAuth. Its errors are *adminkeys.Error,
// and hold no code, token or secret.
type protocol interface {
	// loginURL returns where to send the browser.
	loginURL(ctx context.Context, a attempt) (string, error)
	// identify trades the code that the browser came back with for who they are.
	identify(ctx context.Context, a attempt, code string) (person, error)
}

// New checks the options and returns the handler. It contacts no provider, so
// one that is down cannot stop a start. The service needs a Config.PublicURL.
func New(svc *adminkeys.Service, opts Options) (*Handler, error) {
	passage := gate.Open[adminkeys.Caller](svc)
	dir := func(p string) string { return strings.TrimSuffix(path.Clean("/"+p), "/") }
	h := &Handler{
		core: passage.SSO, https: strings.HasPrefix(svc.PublicURL(), "https:"),
		prefix: dir(cmp.Or(opts.Prefix, "sso")), console: dir(cmp.Or(opts.ConsolePrefix, "admin")), portal: dir(cmp.Or(opts.PortalPrefix, "portal")),
	}
	h.site = ui.NewSite(svc, h.prefix, opts.TrustedProxies, opts.Logger)
	if len(opts.Providers) == 0 {
		return nil, errors.New("sso: there is no provider")
	}
	client := newClient(opts.Transport, cmp.Or(max(opts.Timeout, 0), 10*time.Second))
	for i, settings := range opts.Providers {
		p := &provider{Provider: settings.withDefaults()}
		if err := p.check(svc.PublicURL(), opts.Providers[:i], h.core.FixedRole); err != nil {
			return nil, fmt.Errorf("sso: provider %q: %w", p.Name, err)
		}
		remote := remote{Provider: &p.Provider, client: client, callbackURL: svc.PublicURL() + h.prefix + "/" + p.Name + "/callback"}
		if p.Type == GitHub {
			p.protocol = github{remote}
		} else {
			p.protocol = &openID{remote: remote, now: passage.Runner.Now}
		}
		h.providers = append(h.providers, p)
	}
	return h, nil
}

func (h *Handler) provider(name string) *provider {
	if i := slices.IndexFunc(h.providers, func(p *provider) bool { return p.Name == name }); i >= 0 {
		return h.providers[i]
	}
	return nil
}

// Buttons returns a button for each provider, for the console's sign-in page or your own.
func (h *Handler) Buttons() []adminkeys.SSOButton {
	return collect.Map(h.providers, func(p *provider) adminkeys.SSOButton {
		return adminkeys.SSOButton{Label: "Sign in with " + p.Label, URL: h.prefix + "/" + p.Name + "/login"}
	})
}

// A visit is one request to the handler.
type visit struct {
	*ui.Visit
	*Handler
	// query is as the browser sent it. That of the Visit has anything like a key masked.
	query url.Values
}

func (h *Handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	opened, err := h.site.Open(w, r)
	v := &visit{opened, h, r.URL.Query()}
	v.Caller = adminkeys.Caller{}.From(v.Origin).WithExchange(nil, http.StatusSeeOther)
	if err == nil {
		err = v.route()
	}
	if err != nil {
		v.Fail(err)
	}
}

func (v *visit) route() error {
	first, rest, _ := strings.Cut(v.Path[1:], "/")
	switch p := v.provider(first); {
	case v.R.Method != http.MethodGet:
		return ui.ErrNoPage
	case first == "":
		v.showProviders()
	case first == "assets":
		v.R.SetPathValue("name", rest)
		return v.ServeAsset()
	case p != nil && rest == "login":
		v.begin(p)
	case p != nil && rest == "callback":
		v.finish(p)
	default:
		return ui.ErrNoPage
	}
	return nil
}

func (v *visit) showProviders() {
	buttons := collect.Map(v.Buttons(), func(b adminkeys.SSOButton) ui.Action {
		return ui.Secondary(b.Label, ui.WithQuery(b.URL, "next", v.Param("next")))
	})
	v.Render(http.StatusOK, &ui.Page{Title: "Sign in", SignIn: &ui.SignInForm{Providers: buttons}})
}

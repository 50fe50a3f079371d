// Package console is a web console for the operators of a Keyward service:
// keys, users, admins, roles, tenants, agents, jobs and the audit log.
//
//	mux.Handle("/admin/", console.New(svc, nil))
//
// An operator signs in with an admin key. The browser keeps only a key derived
// from it, so revoking the admin key ends the sign-in on every node. Each page
// calls the service as that admin: the console offers what their permissions
// allow, and the service decides and audits.
//
// The pages, the stylesheet and the script are embedded, and nothing is loaded
// from another host. Paths and markup are not part of the package's API.
package console

import (
	"cmp"
	"log/slog"
	"net/http"
	"net/netip"
	"net/url"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/internal/keyfmt"
)

// Options configure [New]. The zero value, like nil, suits a console at /admin/.
type Options struct {
	// Prefix is the path at which browsers reach the console, such as
	// "/ops/keys", or "/" for a whole host. The default is "/admin". Behind
	// [http.StripPrefix] it need not be set.
	Prefix string
	// TrustedProxies are the peers whose X-Forwarded-For and X-Forwarded-Proto
	// are believed. A proxy that ends TLS must be among them for the cookie to
	// be marked Secure.
	TrustedProxies []netip.Prefix
	// Logger gets the failures that a page cannot show. The default is [slog.Default].
	Logger *slog.Logger
}

type console struct {
	svc     *adminkeys.Service
	prefix  string // with no slash at its end
	proxies []netip.Prefix
	log     *slog.Logger
	now     func() time.Time
	maxScan int64 // the events that one page of a search looks through
	routes  router
	origins http.CrossOriginProtection
}

// New returns the console of a service. opts may be nil.
func New(svc *adminkeys.Service, opts *Options) http.Handler {
	opts = cmp.Or(opts, &Options{})
	return &console{
		svc:     svc,
		prefix:  strings.TrimSuffix(path.Clean("/"+cmp.Or(opts.Prefix, "admin")), "/"),
		proxies: slices.Clone(opts.TrustedProxies),
		log:     cmp.Or(opts.Logger, slog.Default()),
		now:     gate.Open[adminkeys.Caller](svc).Now,
		maxScan: 50_000,
		routes:  newRouter(),
	}
}

var securityHeaders = map[string]string{
	"Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; " +
		"form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
	"Cache-Control":                "no-store",
	"Cross-Origin-Opener-Policy":   "same-origin",
	"Cross-Origin-Resource-Policy": "same-origin",
	"Referrer-Policy":              "same-origin",
	"X-Content-Type-Options":       "nosniff",
	"X-Frame-Options":              "DENY",
}

func (c *console) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	for name, value := range securityHeaders {
		w.Header().Set(name, value)
	}
	base, rest := c.locate(r)
	rest = keyfmt.Mask(rest)
	v := &visit{
		Service: c.svc, console: c, ctx: r.Context(), origin: httpx.Origin(r, c.proxies),
		base: (&url.URL{Path: base}).EscapedPath(), path: rest, query: maskedQuery(r.URL), now: c.now(),
	}
	v.origin.Path, v.origin.RequestID = base+rest, cmp.Or(v.origin.RequestID, httpx.NewRequestID())
	v.w, v.status = httpx.WatchStatus(w)
	v.r = r.WithContext(withVisit(v))
	v.r.URL = &url.URL{Path: rest}
	v.r.Body = http.MaxBytesReader(w, r.Body, maxFormBytes)

	switch {
	case c.origins.Check(r) != nil:
		v.fail(&adminkeys.Error{Code: adminkeys.ErrForbidden, Message: "this form was sent from another site"})
	case path.Clean(rest) != rest: // the mux would redirect it out of the prefix
		v.fail(errNoPage)
	default:
		c.routes.ServeHTTP(v.w, v.r)
	}
}

// maskedQuery returns a query without keys and tokens, since pages and redirects repeat it.
func maskedQuery(u *url.URL) url.Values {
	query := url.Values{}
	for name, values := range u.Query() {
		query[keyfmt.Mask(name)] = mapped(values, keyfmt.Mask)
	}
	if pasted, err := keyfmt.Parse(strings.TrimPrefix(strings.TrimSpace(u.Query().Get("q")), "Bearer ")); err == nil {
		query.Set("q", pasted.Display) // which is what lists can find
	}
	return query
}

// locate splits the path that the browser asked for into the console's prefix
// and the rest, whether or not a handler or a proxy has stripped some of it.
func (c *console) locate(r *http.Request) (base, rest string) {
	seen := "/" + strings.TrimPrefix(r.URL.Path, "/")
	stripped := ""
	if asked, err := url.ParseRequestURI(r.RequestURI); err == nil {
		outer, ok := strings.CutSuffix(strings.TrimSuffix(asked.Path, "/"), strings.TrimSuffix(seen, "/"))
		if ok && path.Clean(outer) == outer && outer != "/" {
			stripped = outer
		}
	}
	tidy := func(p string) string { return cmp.Or(strings.TrimSuffix(p, "/"), "/") }
	if rest, ok := under(stripped+seen, c.prefix); ok && len(c.prefix) >= len(stripped) {
		return c.prefix, tidy(rest)
	}
	if rest, ok := under(seen, c.prefix); ok {
		return stripped + c.prefix, tidy(rest)
	}
	return cmp.Or(stripped, c.prefix), tidy(seen)
}

// under returns what follows dir in p, if p is dir or inside it.
func under(p, dir string) (rest string, ok bool) {
	rest, ok = strings.CutPrefix(p, dir)
	return rest, ok && (rest == "" || rest[0] == '/')
}

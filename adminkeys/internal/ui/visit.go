package ui

import (
	"cmp"
	"context"
	"log/slog"
	"maps"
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
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/internal/keyfmt"
)

// A Site is a set of pages below one path.
type Site struct {
	prefix    string // with no slash at its end
	publicURL string
	proxies   []netip.Prefix
	log       *slog.Logger
	now       func() time.Time
	origins   http.CrossOriginProtection
}

// NewSite returns a site at the path prefix that uses the service's clock. log may be nil.
func NewSite(svc *adminkeys.Service, prefix string, trustedProxies []netip.Prefix, log *slog.Logger) *Site {
	return &Site{
		prefix:    strings.TrimSuffix(path.Clean("/"+prefix), "/"),
		publicURL: svc.PublicURL(),
		proxies:   slices.Clone(trustedProxies),
		log:       cmp.Or(log, slog.Default()),
		now:       gate.Open[adminkeys.Caller](svc).Runner.Now,
	}
}

// A Visit is one request to a site.
type Visit struct {
	Ctx    context.Context
	Caller adminkeys.Caller // zero until the site knows who is asking
	Origin adminkeys.Origin
	Now    time.Time
	Log    *slog.Logger

	W      http.ResponseWriter
	R      *http.Request // its URL is Path alone, ready for the site's own mux
	Status *int          // of the response, once it is sent
	Base   string        // the prefix of every link
	Path   string        // below Base
	Query  url.Values    // with keys and tokens masked

	// Frame surrounds each page before it is drawn. Without it, a page stands alone under Keyward's name.
	Frame func(*Page) Frame

	// Spans are the periods that charts offer. The first is the default.
	Spans []Span

	site *Site
}

// Open starts a visit and sets the security headers. It always returns a visit.
// With an error, such as a form sent from another site, the handler must pass
// the error to [Visit.Fail] and do nothing else.
func (s *Site) Open(w http.ResponseWriter, r *http.Request) (*Visit, error) {
	for name, value := range securityHeaders {
		w.Header().Set(name, value)
	}
	base, rest := s.locate(r)
	rest = keyfmt.Mask(rest)
	v := &Visit{
		Ctx: r.Context(), Origin: httpx.Origin(r, s.proxies), Now: s.now(), Log: s.log,
		Base: (&url.URL{Path: base}).EscapedPath(), Path: rest, Query: maskedQuery(r.URL), Spans: spans, site: s,
	}
	v.Origin.Path, v.Origin.RequestID = base+rest, cmp.Or(v.Origin.RequestID, httpx.NewRequestID())
	v.W, v.Status = httpx.WatchStatus(w)
	v.R = r.WithContext(v.Ctx)
	v.R.URL = &url.URL{Path: rest}
	v.R.Body = http.MaxBytesReader(w, r.Body, maxFormBytes)

	switch {
	case s.origins.Check(r) != nil:
		return v, &adminkeys.Error{Code: adminkeys.ErrForbidden, Message: "this form was sent from another site"}
	case path.Clean(rest) != rest: // a mux would redirect it out of the prefix
		return v, ErrNoPage
	}
	return v, nil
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

// maskedQuery returns a query without keys and tokens, since pages and redirects repeat it.
func maskedQuery(u *url.URL) url.Values {
	query := url.Values{}
	for name, values := range u.Query() {
		query[keyfmt.Mask(name)] = collect.Map(values, keyfmt.Mask)
	}
	if pasted, err := keyfmt.Parse(strings.TrimPrefix(strings.TrimSpace(u.Query().Get("q")), "Bearer ")); err == nil {
		query.Set("q", pasted.Display) // which is what lists can find
	}
	return query
}

// locate splits the path that the browser asked for into the site's prefix
// and the rest, whether or not a handler or a proxy has stripped some of it.
func (s *Site) locate(r *http.Request) (base, rest string) {
	seen := "/" + strings.TrimPrefix(r.URL.Path, "/")
	stripped := ""
	if asked, err := url.ParseRequestURI(r.RequestURI); err == nil {
		outer, ok := strings.CutSuffix(strings.TrimSuffix(asked.Path, "/"), strings.TrimSuffix(seen, "/"))
		if ok && path.Clean(outer) == outer && outer != "/" {
			stripped = outer
		}
	}
	tidy := func(p string) string { return cmp.Or(strings.TrimSuffix(p, "/"), "/") }
	if rest, ok := Under(stripped+seen, s.prefix); ok && len(s.prefix) >= len(stripped) {
		return s.prefix, tidy(rest)
	}
	if rest, ok := Under(seen, s.prefix); ok {
		return stripped + s.prefix, tidy(rest)
	}
	return cmp.Or(stripped, s.prefix), tidy(seen)
}

// Under returns what follows dir in p, if p is dir or inside it.
func Under(p, dir string) (rest string, ok bool) {
	rest, ok = strings.CutPrefix(p, dir)
	return rest, ok && (rest == "" || rest[0] == '/')
}

// Here returns the address of this page with other values for one parameter.
func (v *Visit) Here(name string, values ...string) string {
	query := url.Values{}
	maps.Copy(query, v.Query)
	query.Del("done")
	if query[name] = values; len(values) == 0 {
		query.Del(name)
	}
	return v.Base + JoinQuery(v.Path, query)
}

// ErrNoPage answers a path that no route matches.
var ErrNoPage = &adminkeys.Error{Code: adminkeys.ErrNotFound, Message: "there is no such page"}

// OverTLS reports whether the browser's own connection is encrypted.
func (v *Visit) OverTLS() bool {
	if v.R.TLS != nil || strings.EqualFold(v.site.publicURL, "https://"+v.R.Host) {
		return true
	}
	scheme, _, _ := strings.Cut(v.R.Header.Get("X-Forwarded-Proto"), ",")
	return strings.EqualFold(strings.TrimSpace(scheme), "https") && httpx.FromProxy(v.R, v.site.proxies)
}

// LocalPath returns next if it names a page below the site's prefix, and
// otherwise the site's first page. It rebuilds the address, so that nothing which a
// browser would read differently survives.
func LocalPath(next string) string {
	u, err := url.Parse(next)
	if err != nil || u.Scheme != "" || u.Host != "" || !strings.HasPrefix(u.Path, "/") || path.Clean(u.Path) != u.Path {
		return "/"
	}
	return JoinQuery((&url.URL{Path: u.Path}).EscapedPath(), u.Query())
}

// Param returns a parameter of the query.
func (v *Visit) Param(name string) string { return strings.TrimSpace(v.Query.Get(name)) }

// Redirect sends the browser to a path below Base.
func (v *Visit) Redirect(path string) {
	v.W.Header().Set("Location", v.Base+path)
	v.W.WriteHeader(http.StatusSeeOther)
}

// WithQuery adds parameters, given as names and values, to a path. It leaves out the empty ones.
func WithQuery(path string, pairs ...string) string {
	query := url.Values{}
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] != "" {
			query.Set(pair[0], pair[1])
		}
	}
	return JoinQuery(path, query)
}

// JoinQuery adds a query to a path, which may have one already.
func JoinQuery(path string, query url.Values) string {
	switch {
	case len(query) == 0:
		return path
	case strings.Contains(path, "?"):
		return path + "&" + query.Encode()
	}
	return path + "?" + query.Encode()
}

// The cookies that hold the key of a browser's session.
const (
	ConsoleCookie = "keyward_console"
	PortalCookie  = "keyward_portal"
)

// Cookie returns the key in one of the browser's cookies, or "".
func (v *Visit) Cookie(name string) adminkeys.Secret {
	cookie, err := v.R.Cookie(name)
	if err != nil {
		return ""
	}
	return adminkeys.Secret(cookie.Value)
}

// SetCookie keeps a key in the browser until a time, for the pages below dir.
func (v *Visit) SetCookie(name, dir string, key adminkeys.Secret, until time.Time) {
	v.setCookie(name, dir, key, max(1, int(until.Sub(v.Now).Seconds())))
}

// ClearCookie removes a cookie that SetCookie set.
func (v *Visit) ClearCookie(name, dir string) { v.setCookie(name, dir, "", -1) }

func (v *Visit) setCookie(name, dir string, key adminkeys.Secret, seconds int) {
	http.SetCookie(v.W, &http.Cookie{
		Name: name, Value: key.Reveal(), Path: path.Join("/", dir), MaxAge: seconds,
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: v.OverTLS(),
	})
}

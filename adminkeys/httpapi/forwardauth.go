package httpapi

import (
	"net/http"
	"net/url"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
)

// identityHeaders describe the caller to what is behind the proxy.
var identityHeaders = [...]struct {
	name  string
	value func(adminkeys.Caller) string
}{
	{"X-Keyward-Principal-Id", adminkeys.Caller.PrincipalID},
	{"X-Keyward-Principal-Kind", func(c adminkeys.Caller) string { return string(c.Kind()) }},
	{"X-Keyward-Principal-Name", adminkeys.Caller.Name},
	{"X-Keyward-Tenant-Id", adminkeys.Caller.TenantID},
	{"X-Keyward-Key-Id", adminkeys.Caller.KeyID},
	{"X-Keyward-Environment", func(c adminkeys.Caller) string { return string(c.Environment()) }},
	{"X-Keyward-Admin", func(c adminkeys.Caller) string { return strconv.FormatBool(c.IsAdmin()) }},
	{"X-Keyward-Roles", func(c adminkeys.Caller) string { return strings.Join(c.Roles(), ",") }},
}

// ForwardAuth configures /forward-auth, which a gateway asks about each request.
type ForwardAuth struct {
	// KeySources, KeyFunc and AllowPreflight are as in [httpauth.Options].
	// KeyFunc gets the gateway's request.
	KeySources     []httpauth.KeySource
	KeyFunc        func(*http.Request) adminkeys.Secret
	AllowPreflight bool
	// Policy is what every request must meet. The query of /forward-auth can add
	// permissions, raise the cost and name the resource. That of
	// /forward-auth/{any path} is the client's, and is not read.
	Policy adminkeys.Policy
}

const forwardAuthPath = "/forward-auth"

// prepareForwardAuth checks the options of /forward-auth, and makes its key reader.
func (h *handler) prepareForwardAuth() (err error) {
	opts := &h.opts.ForwardAuth
	opts.Policy.All, opts.Policy.Any = slices.Clone(opts.Policy.All), slices.Clone(opts.Policy.Any)
	if h.forwardedKeys, err = httpx.NewKeyReader(opts.KeySources, opts.KeyFunc); err != nil {
		return err
	}
	return h.svc.CheckPolicy(opts.Policy)
}

// forwardAuth has all its work done by the policy. The body, if a proxy sends
// it, is the upstream's business.
func (h *handler) forwardAuth() endpoint {
	e := endpoint{query: parameters(reflect.TypeFor[forwardAuthQuery]()), body: noneType, out: noneType, forwarded: true}
	routes := gatewayRoutes{h.svc, h.opts.ForwardAuth.Policy, e.query, collect.NewCache[string, *gatewayRoute](maxGatewayRoutes)}
	e.policy = func(r *request) (adminkeys.Policy, error) {
		rawQuery := r.http.URL.RawQuery
		if h.isPathForm(r.http) {
			rawQuery = ""
		}
		q, err := routes.read(rawQuery)
		if err != nil {
			return adminkeys.Policy{}, err
		}
		policy := routes.base
		policy.All, policy.Cost = q.all, max(policy.Cost, q.Cost)
		if q.Recheck && gatewayAsksForRecheck(r.http.Header) {
			policy.Charge = adminkeys.ChargeNothing
		}
		if err := q.applyResource(&policy, r.http.Header); err != nil {
			return policy, err
		}
		return policy, q.mistake
	}
	e.call = func(r *request) (any, error) {
		pairs := make([]string, 0, 2*len(identityHeaders))
		for _, header := range identityHeaders {
			pairs = append(pairs, header.name, headerValue(header.value(r.caller)))
		}
		httpx.SetHeaders(r.w.Header(), pairs...)
		if protocols := h.forwardedKeys.ProtocolsWithoutKey(r.http.Header); protocols != "" {
			r.w.Header().Set(httpx.WebSocketProtocol, protocols)
		}
		return none{}, nil
	}
	for _, header := range identityHeaders {
		e.headers = append(e.headers, header.name)
	}
	return e
}

// clientPath returns what follows /forward-auth in a full path of Envoy's form.
// Envoy appends its client's path and query, and keeps the method.
func (h *handler) clientPath(full string) (path string, pathForm bool) {
	path, ok := strings.CutPrefix(full, h.prefix+forwardAuthPath)
	return path, ok && strings.HasPrefix(path, "/")
}

func (h *handler) isPathForm(r *http.Request) bool {
	_, pathForm := h.clientPath(h.fullPath(r))
	return pathForm
}

// asksAboutPreflight reports whether a gateway's client sent a CORS preflight.
// nginx, Caddy and Traefik ask with GET, and put the real method in a header.
func (h *handler) asksAboutPreflight(r *http.Request) bool {
	method := r.Method
	named := len(r.Header["X-Forwarded-Method"])+len(r.Header["X-Original-Method"]) > 0
	if named && !h.isPathForm(r) && (method == http.MethodGet || method == http.MethodOptions) {
		method = agreed(r.Header, "X-Forwarded-Method", "X-Original-Method")
	}
	return httpx.IsPreflight(method, r.Header)
}

// admitPreflight decides a preflight without the service, so that it is never
// counted. A method in a header lets it pass only if a trusted proxy sent that.
func (r *request) admitPreflight() error {
	believed := r.http.Method == http.MethodOptions || httpx.FromProxy(r.http, r.h.opts.TrustedProxies)
	if _, err := r.policy(); err != nil || !believed || !r.h.opts.ForwardAuth.AllowPreflight {
		return httpx.PreflightRefusal(r.caller.Origin())
	}
	return nil
}

var methodName = regexp.MustCompile(`^[A-Z-]{1,20}$`)

// askedAbout gives an origin the method and path of the request that a proxy
// asks about, for the audit log. The query is left out, since it may hold secrets.
func (h *handler) askedAbout(origin adminkeys.Origin, r *http.Request) adminkeys.Origin {
	if path, pathForm := h.clientPath(h.fullPath(r)); pathForm {
		if origin.Path = path; isText(r.URL.Path) {
			origin.Path, _ = url.PathUnescape(path) // fullPath escaped it, so this cannot fail
		}
		return origin
	}
	if !httpx.FromProxy(r, h.opts.TrustedProxies) {
		return origin
	}
	u, err := url.ParseRequestURI(agreed(r.Header, "X-Forwarded-Uri", "X-Original-Uri"))
	if err != nil || !isText(u.Path) {
		return origin
	}
	origin.Path = u.Path
	if method := agreed(r.Header, "X-Forwarded-Method", "X-Original-Method"); methodName.MatchString(method) {
		origin.Method = method
	}
	return origin
}

// agreed returns the value of a header with two names, or "" if it has several:
// a proxy sets one name, and may pass on what its client sent under the other.
func agreed(h http.Header, name, other string) string {
	if values := slices.Compact(slices.Concat(h[name], h[other])); len(values) == 1 {
		return values[0]
	}
	return ""
}

// headerValue percent-encodes all but visible ASCII. It is never empty, since
// some proxies then leave in place the header that the client sent.
func headerValue(text string) string {
	if text == "" {
		return "-"
	}
	fit := 0
	for fit < len(text) && fitsHeader(text[fit]) {
		fit++
	}
	if fit == len(text) {
		return text
	}
	var value strings.Builder
	for _, b := range []byte(text) {
		if !fitsHeader(b) {
			const digits = "0123456789ABCDEF"
			value.Write([]byte{'%', digits[b>>4], digits[b&15]})
		} else {
			value.WriteByte(b)
		}
	}
	return value.String()
}

func fitsHeader(c byte) bool {
	return c > ' ' && c <= '~' && c != '%' && c != '+' && c != '{' && c != '}'
}

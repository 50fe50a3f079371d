package httpapi

import (
	"fmt"
	"net/http"
	"net/url"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/keyward/keyward/adminkeys"
)

// identityHeaders describe the caller to what is behind the proxy.
var identityHeaders = []struct {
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

type forwardAuthQuery struct {
	Permission []string
	Cost       int64
}

// forwardAuth has all its work done by the policy. The body, if a proxy sends
// it, is the upstream's business.
func (h *handler) forwardAuth() endpoint {
	e := endpoint{query: parameters(reflect.TypeFor[forwardAuthQuery]()), body: noneType, out: noneType, forwarded: true}
	e.policy = func(r *request) (adminkeys.Policy, error) {
		var q forwardAuthQuery
		if err := decodeQuery(r.http.URL.RawQuery, e.query, &q, false); err != nil {
			return adminkeys.Policy{}, err
		}
		policy := adminkeys.Policy{All: q.Permission, Cost: q.Cost}
		return policy, h.svc.CheckPolicy(policy)
	}
	e.call = func(r *request) (any, error) {
		for _, header := range identityHeaders {
			r.w.Header().Set(header.name, headerValue(header.value(r.caller)))
		}
		return none{}, nil
	}
	for _, header := range identityHeaders {
		e.headers = append(e.headers, header.name)
	}
	return e
}

var methodName = regexp.MustCompile(`^[A-Z-]{1,20}$`)

// askedAbout gives an origin the method and path of the request that a proxy
// asks about, for the audit log. The query is left out, since it may hold secrets.
func askedAbout(origin adminkeys.Origin, h http.Header) adminkeys.Origin {
	u, err := url.ParseRequestURI(agreed(h, "X-Forwarded-Uri", "X-Original-Uri"))
	if err != nil || !isText(u.Path) {
		return origin
	}
	origin.Path = u.Path
	if method := agreed(h, "X-Forwarded-Method", "X-Original-Method"); methodName.MatchString(method) {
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
	var value strings.Builder
	for _, b := range []byte(text) {
		if b <= ' ' || b > '~' || strings.IndexByte(`%+{}`, b) >= 0 {
			fmt.Fprintf(&value, "%%%02X", b)
		} else {
			value.WriteByte(b)
		}
	}
	return value.String()
}

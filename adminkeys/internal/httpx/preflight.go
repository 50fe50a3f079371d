package httpx

import (
	"net/http"

	"github.com/keyward/keyward/adminkeys"
)

// IsPreflight reports whether a request has the form of a CORS preflight. A
// browser sends one by itself and never with a key, so it is no failed attempt.
func IsPreflight(method string, h http.Header) bool {
	return method == http.MethodOptions && first(h["Origin"]) != "" && first(h["Access-Control-Request-Method"]) != ""
}

// PreflightRefusal answers a preflight that may not pass. It does not come
// from the service, which would count it against the source.
func PreflightRefusal(origin adminkeys.Origin) error {
	return &adminkeys.Error{
		Code: adminkeys.ErrUnauthenticated, Reason: adminkeys.ReasonMissing, RequestID: origin.RequestID,
		Message: "a CORS preflight has no key, and this server does not let preflights through",
	}
}

package httpauth

import "net/http"

// Charge replaces a request's estimate, [adminkeys.Policy].Credits, with its real
// cost. credits is the total, not an addition. See [adminkeys.Service.Charge].
func (a *Auth) Charge(r *http.Request, credits int64) error {
	return a.svc.Charge(r.Context(), Caller(r.Context()), credits)
}

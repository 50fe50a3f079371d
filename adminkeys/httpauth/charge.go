package httpauth

import "net/http"

// Charge states the real cost of a request whose route has an estimate in
// [adminkeys.Policy].Credits. See [adminkeys.Service.Charge].
func (a *Auth) Charge(r *http.Request, credits int64) error {
	return a.svc.Charge(r.Context(), Caller(r.Context()), credits)
}

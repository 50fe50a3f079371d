// Package httpauth is net/http middleware that puts Keyward in front of a
// handler: verification, permissions, lockout, rate limits, usage and audit.
//
//	auth := httpauth.New(svc, nil)
//	mux.Handle("GET /reports", auth.Require("reports:read")(reports))
//
// The key comes in Authorization: Bearer, X-API-Key or X-Admin-API-Key, unless
// [Options] name other places. The handler gets the caller from [Caller].
//
// Middleware may be stacked: the outermost verifies and charges the request,
// and inner ones add their conditions and any cost beyond that.
package httpauth

import (
	"context"
	"crypto/subtle"
	"fmt"
	"net/http"
	"net/netip"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
)

// Options configure an [Auth]. The zero value is safe.
type Options struct {
	// TrustedProxies are the peers whose X-Forwarded-For is believed. Without
	// any, the client is the socket's peer.
	TrustedProxies []netip.Prefix
	// WriteError writes the status and body of a refusal, in place of problem
	// JSON. Headers such as Retry-After are already set. Show the client the
	// error's Message, never its Reason.
	WriteError func(http.ResponseWriter, *http.Request, *adminkeys.Error)

	// KeySources are the places to look for a key. They replace the default:
	// bearer, header:X-API-Key and header:X-Admin-API-Key.
	KeySources []KeySource
	// KeyFunc finds a key where no source can, and returns "" if there is
	// none. It also replaces the default, and is read beside any KeySources.
	KeyFunc func(*http.Request) adminkeys.Secret
	// AllowPreflight lets a CORS preflight that has no key reach the handler,
	// with the zero Caller. The handler must answer OPTIONS without doing the
	// route's work. Otherwise a preflight gets 401. It is never counted or
	// audited as a failure.
	AllowPreflight bool
}

// Auth makes middleware for a service.
type Auth struct {
	svc  *adminkeys.Service
	opts Options
	keys *httpx.KeyReader
}

// Middleware wraps a handler.
type Middleware = func(http.Handler) http.Handler

// New returns an Auth. opts may be nil. It panics if a key source is not
// valid; check one that comes from elsewhere with [KeySource.Validate].
func New(svc *adminkeys.Service, opts *Options) *Auth {
	a := &Auth{svc: svc}
	if opts != nil {
		a.opts = *opts
		a.opts.TrustedProxies = slices.Clone(opts.TrustedProxies)
	}
	var err error
	if a.keys, err = httpx.NewKeyReader(a.opts.KeySources, a.opts.KeyFunc); err != nil {
		panic(fmt.Errorf("httpauth: %w", err))
	}
	a.opts.WriteError = a.keys.Challenging(a.opts.WriteError)
	return a
}

// Require admits a working key that holds all of the permissions; with none,
// any working key. It panics as [Auth.Enforce] does.
func (a *Auth) Require(permissions ...string) Middleware {
	return a.Enforce(adminkeys.Policy{All: permissions})
}

// RequireAny admits a key that holds at least one of the permissions. It
// panics as [Auth.Enforce] does, and if there are none.
func (a *Auth) RequireAny(permissions ...string) Middleware {
	if len(permissions) == 0 {
		panic("httpauth: RequireAny needs at least one permission")
	}
	return a.Enforce(adminkeys.Policy{Any: permissions})
}

// RequireRole admits a key that has the role, as by
// [adminkeys.Caller.HasRole]. It panics if the role is empty.
func (a *Auth) RequireRole(role string) Middleware {
	if role == "" {
		panic("httpauth: RequireRole needs a role")
	}
	return a.Enforce(adminkeys.Policy{Role: role})
}

// RequireAdmin admits an admin key, of any admin role and any tenant.
func (a *Auth) RequireAdmin() Middleware { return a.Enforce(adminkeys.Policy{Admin: true}) }

// Optional lets a request without a key through, with the zero Caller. A
// request with a bad key is still refused, and so is one with a confined key.
func (a *Auth) Optional() Middleware {
	return func(next http.Handler) http.Handler { return &guard{auth: a, next: next, optional: true} }
}

// Enforce admits the requests that meet a policy, which can also give the
// route a cost, an audit action and a resource as in [Auth.RequireResource].
//
// A policy that names an undeclared permission is a mistake in the program,
// so Enforce panics at start-up, as [http.ServeMux] does for a bad pattern.
// Use [adminkeys.Service.CheckPolicy] first on one that comes from elsewhere.
func (a *Auth) Enforce(policy adminkeys.Policy) Middleware {
	policy.PathValues = new(http.Request) // so that the braces are checked; each request brings its own
	if err := a.svc.CheckPolicy(policy); err != nil {
		panic(fmt.Errorf("httpauth: %w", err))
	}
	policy.All, policy.Any = slices.Clone(policy.All), slices.Clone(policy.Any)
	return func(next http.Handler) http.Handler { return &guard{auth: a, next: next, policy: policy} }
}

// Origin describes a request as the middleware sees it, for a handler that
// calls the service with a caller of its own making.
func (a *Auth) Origin(r *http.Request) adminkeys.Origin {
	return httpx.Origin(r, a.opts.TrustedProxies)
}

// Error answers a request with an error, as the middleware does. The error is
// one from the service, or a handler's own, such as [adminkeys.ErrForbidden].
// A handler's refusal is counted and audited as by [adminkeys.Service.Refuse].
func (a *Auth) Error(w http.ResponseWriter, r *http.Request, err error) {
	var caller adminkeys.Caller
	if v, ok := r.Context().Value(visitKey{}).(*visit); ok && v.svc == a.svc {
		caller = v.caller
	} else {
		caller = caller.From(a.Origin(r))
	}
	a.answer(w, r, a.svc.Refuse(r.Context(), caller, err))
}

// answer writes a refusal, and records nothing.
func (a *Auth) answer(w http.ResponseWriter, r *http.Request, err error) {
	httpx.Refuse(w, r, err, a.opts.WriteError)
}

// Caller returns who made the request that ctx belongs to: the zero Caller,
// which can do nothing, if it had no key or met no middleware.
func Caller(ctx context.Context) adminkeys.Caller {
	if v, ok := ctx.Value(visitKey{}).(*visit); ok {
		return v.caller
	}
	return adminkeys.Caller{}
}

type visitKey struct{}

// A visit is an admitted request's context. It holds all that the request
// needs in one allocation.
type visit struct {
	context.Context
	svc     *adminkeys.Service
	key     adminkeys.Secret
	caller  adminkeys.Caller
	headers httpx.RateHeaders
	request http.Request // the handler's copy
}

// serves reports whether a request with this key is the visit's own. One with
// another key is a sub-request that only shares its context.
func (v *visit) serves(key adminkeys.Secret) bool {
	return key == "" || subtle.ConstantTimeCompare([]byte(key), []byte(v.key)) == 1
}

// Format keeps the key out of a context that is printed.
func (v *visit) Format(f fmt.State, _ rune) {
	_, _ = fmt.Fprintf(f, "%v.WithCaller(%v)", v.Context, v.caller)
}

func (v *visit) Value(key any) any {
	if key == (visitKey{}) {
		return v
	}
	return v.Context.Value(key)
}

type guard struct {
	auth     *Auth
	next     http.Handler
	policy   adminkeys.Policy
	optional bool
}

func (g *guard) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	ctx, svc := r.Context(), g.auth.svc
	key, err := g.auth.keys.Key(r)
	var caller adminkeys.Caller
	var trail *adminkeys.Trail
	policy := g.policy
	policy.PathValues = r
	switch outer, _ := ctx.Value(visitKey{}).(*visit); {
	case err != nil:
	case outer != nil && outer.svc == svc && outer.serves(key):
		key = outer.key
		caller, trail, err = svc.Admit(ctx, outer.caller, policy)
	case key == "" && g.optional:
		g.next.ServeHTTP(w, r)
		return
	case key == "" && httpx.IsPreflight(r.Method, r.Header):
		g.servePreflight(w, r)
		return
	default:
		caller, trail, err = svc.Begin(ctx, key, g.auth.Origin(r), policy)
	}
	if err != nil {
		g.auth.answer(w, r, err)
		return
	}
	v := &visit{Context: ctx, svc: svc, key: key, caller: caller}
	httpx.SetRateLimit(w.Header(), caller.RateLimit(), &v.headers)
	v.request = *r.WithContext(v)
	r = &v.request
	g.auth.hideWebSocketKey(r)
	if trail == nil {
		g.next.ServeHTTP(w, r)
		return
	}
	serveAudited(g.next, w, r, trail)
}

func (g *guard) servePreflight(w http.ResponseWriter, r *http.Request) {
	if !g.auth.opts.AllowPreflight {
		g.auth.answer(w, r, httpx.PreflightRefusal(g.auth.Origin(r)))
		return
	}
	g.next.ServeHTTP(w, r)
}

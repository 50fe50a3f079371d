package httpapi

import (
	"context"
	"net/http"
	"reflect"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

// A group is the routes of one subject, and their tag in the OpenAPI document.
type group struct {
	name   string
	routes []route
}

// A route is all that the handler and the OpenAPI document know of a method and a path.
type route struct {
	pattern string
	op      *gate.Operation // what it runs, if anything
	status  int             // on success
	traits  trait
	summary string
	endpoint
}

const anyMethod = "*"

// A trait qualifies a route.
type trait uint

const (
	admin  trait = 1 << iota // served in the Admin part
	public                   // served in the Public part

	ownOnly   // in the Public part, not for a key that could reach others' records
	keyless   // needs no key, though it runs no public operation
	uncharged // costs the caller nothing
	lenient   // ignores unknown fields and parameters, since agents are upgraded at their own pace
	partial   // every field of the body is optional, whatever its type says
	sensitive // the body can hold keys of any format, which no redactor would recognize
	bareList  // the body may be only the array of its permissions

	selfService = admin | public | ownOnly
	agentSide   = public | lenient
)

func (rt *route) is(t trait) bool { return rt.traits&t != 0 }

func (rt *route) split() (method, path string) {
	method, path, _ = strings.Cut(rt.pattern, " ")
	return method, path
}

func (rt *route) servedIn(p Part) bool {
	return p == AllParts || p == PublicPart && rt.is(public) || p == AdminPart && rt.is(admin)
}

func (rt *route) needsKey() bool { return !rt.is(keyless) && (rt.op == nil || !rt.op.Is(gate.Public)) }

// needsBody reports whether a request without a body is a mistake.
func (rt *route) needsBody() bool {
	if method, _ := rt.split(); method == http.MethodPut || method == http.MethodPatch {
		return true
	}
	return !rt.is(partial) && slices.ContainsFunc(jsonFields(rt.body), func(f jsonField) bool { return !f.optional })
}

// An endpoint is a route's work, and the types that describe it.
type endpoint struct {
	query            []parameter
	body, out        reflect.Type
	call             func(*request) (any, error)
	policy           func(*request) (adminkeys.Policy, error) // if not that of management
	accepts, answers []string                                 // media types of text, beside or in place of JSON
	headers          []string                                 // of the answer
	forwarded        bool                                     // a proxy calls it about another request
	creates          bool                                     // it answers 201 in place of its status when it makes a record
}

// none is the query, body or answer of a route that has none.
type none struct{}

var noneType = reflect.TypeFor[none]()

// unread makes an endpoint that reads the request's body itself, if at all.
// In only describes it.
func unread[In, Query, Out any](fn func(*request, Query) (Out, error)) endpoint {
	params := parameters(reflect.TypeFor[Query]())
	return endpoint{query: params, body: reflect.TypeFor[In](), out: reflect.TypeFor[Out](), call: func(r *request) (any, error) {
		var query Query
		if raw := r.http.URL.RawQuery; raw != "" || len(params) > 0 {
			if err := decodeQuery(raw, params, &query, r.route.is(lenient)); err != nil {
				return nil, r.reject(err)
			}
		}
		return fn(r, query)
	}}
}

// typed makes an endpoint of a function of the decoded query and body.
func typed[Query, In, Out any](fn func(*request, Query, In) (Out, error)) endpoint {
	return unread[In](func(r *request, query Query) (out Out, err error) {
		var in In
		if err := r.decodeBody(&in); err != nil {
			return out, r.reject(err)
		}
		return fn(r, query, in)
	})
}

// The usual shapes of the service's methods.

func plain[Out any](fn func(context.Context, adminkeys.Caller) (Out, error)) endpoint {
	return typed(func(r *request, _, _ none) (Out, error) { return fn(r.ctx, r.caller) })
}

func withQuery[Query, Out any](fn func(context.Context, adminkeys.Caller, Query) (Out, error)) endpoint {
	return typed(func(r *request, q Query, _ none) (Out, error) { return fn(r.ctx, r.caller, q) })
}

func withBody[In, Out any](fn func(context.Context, adminkeys.Caller, In) (Out, error)) endpoint {
	return typed(func(r *request, _ none, in In) (Out, error) { return fn(r.ctx, r.caller, in) })
}

func byID[Out any](fn func(context.Context, adminkeys.Caller, string) (Out, error)) endpoint {
	return typed(func(r *request, _, _ none) (Out, error) { return fn(r.ctx, r.caller, r.id()) })
}

func byIDWithQuery[Query, Out any](fn func(context.Context, adminkeys.Caller, string, Query) (Out, error)) endpoint {
	return typed(func(r *request, q Query, _ none) (Out, error) { return fn(r.ctx, r.caller, r.id(), q) })
}

func byIDWithBody[In, Out any](fn func(context.Context, adminkeys.Caller, string, In) (Out, error)) endpoint {
	return typed(func(r *request, _ none, in In) (Out, error) { return fn(r.ctx, r.caller, r.id(), in) })
}

func removal(fn func(context.Context, adminkeys.Caller, string) error) endpoint {
	return typed(func(r *request, _, _ none) (none, error) { return none{}, fn(r.ctx, r.caller, r.id()) })
}

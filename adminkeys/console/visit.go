package console

import (
	"context"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

// A visit is one request to the console.
type visit struct {
	*adminkeys.Service
	console *console
	ctx     context.Context
	caller  adminkeys.Caller // zero on a public page
	origin  adminkeys.Origin
	now     time.Time

	w      http.ResponseWriter
	r      *http.Request
	status *int
	base   string // the prefix of every link
	path   string // below base
	query  url.Values
}

type visitKey struct{}

func withVisit(v *visit) context.Context { return context.WithValue(v.ctx, visitKey{}, v) }
func visitOf(r *http.Request) *visit     { return r.Context().Value(visitKey{}).(*visit) }

// id returns the record that the path names.
func (v *visit) id() string { return v.r.PathValue("id") }

// principalID returns the principal that the path names, or "" if it names another kind of record.
func (v *visit) principalID() string {
	if section, _, _ := strings.Cut(v.path[1:], "/"); slices.Contains([]string{"users", "admins", "agents"}, section) {
		return v.id()
	}
	return ""
}

// param returns a parameter of the query.
func (v *visit) param(name string) string { return strings.TrimSpace(v.query.Get(name)) }

func (v *visit) redirect(path string) {
	v.w.Header().Set("Location", v.base+path)
	v.w.WriteHeader(http.StatusSeeOther)
}

// permissions returns those that admit a caller to an operation on the
// records of a principal, or on any of its own if owner is empty.
func (v *visit) permissions(op *gate.Operation, owner string) []string {
	if op.Is(gate.Self) && (owner == "" || owner == v.caller.PrincipalID()) {
		return []string{op.Permission, "self:" + op.Permission}
	}
	return []string{op.Permission}
}

// canOn reports whether an operation on a principal's records is worth
// offering. The service has the last word.
func (v *visit) canOn(owner string, op *gate.Operation) bool {
	if op == nil {
		return true
	}
	return slices.ContainsFunc(v.permissions(op, owner), v.caller.Can) && (!op.Is(gate.Global) || v.caller.IsPlatformAdmin())
}

func (v *visit) can(op *gate.Operation) bool { return v.canOn("", op) }

// link returns the address of a page, or "" if the caller could not use it.
func (v *visit) link(path string) string {
	if !v.can(v.console.routes.operation(path)) {
		return ""
	}
	return v.base + path
}

// offer returns those of the actions that the caller can take, ready to show.
func (v *visit) offer(actions ...action) []action { return v.offerOn("", actions...) }

// offerOn is offer for actions on one principal's records.
func (v *visit) offerOn(owner string, actions ...action) []action {
	var offered []action
	for _, a := range actions {
		if a.Link != "" && v.canOn(owner, v.console.routes.operation(a.Link)) {
			a.Link = v.base + a.Link
			offered = append(offered, a)
		}
	}
	return offered
}

// withQuery adds parameters, given as names and values, to a path. It leaves out the empty ones.
func withQuery(path string, pairs ...string) string {
	query := url.Values{}
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] != "" {
			query.Set(pair[0], pair[1])
		}
	}
	return joinQuery(path, query)
}

func joinQuery(path string, query url.Values) string {
	switch {
	case len(query) == 0:
		return path
	case strings.Contains(path, "?"):
		return path + "&" + query.Encode()
	}
	return path + "?" + query.Encode()
}

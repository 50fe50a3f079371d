package console

import (
	"context"
	"net/http"
	"slices"
	"strings"

	"github.com/google/uuid"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// A visit is one request to the console.
type visit struct {
	*ui.Visit
	*adminkeys.Service
	console *console
}

type visitKey struct{}

func withVisit(v *visit) context.Context { return context.WithValue(v.Ctx, visitKey{}, v) }
func visitOf(r *http.Request) *visit     { return r.Context().Value(visitKey{}).(*visit) }

// id returns the record that the path names.
func (v *visit) id() string { return v.R.PathValue("id") }

// principalID returns the principal that the path names, or "" if it names another kind of record.
func (v *visit) principalID() string {
	if section, _, _ := strings.Cut(v.Path[1:], "/"); slices.Contains([]string{"users", "admins", "agents"}, section) {
		return v.id()
	}
	return ""
}

// anybody stands for an owner who is not the caller.
const anybody = "*"

// permissions returns those that admit a caller to an operation on the
// records of a principal, or on any of its own if owner is empty.
func (v *visit) permissions(op *gate.Operation, owner string) []string {
	if op.Is(gate.Self) && (owner == "" || owner == v.Caller.PrincipalID()) {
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
	return slices.ContainsFunc(v.permissions(op, owner), v.Caller.Can) && (!op.Is(gate.Global) || v.Caller.IsPlatformAdmin())
}

func (v *visit) can(op *gate.Operation) bool { return v.canOn("", op) }

// canOpen reports whether a page exists, and is worth offering for a principal's records.
func (v *visit) canOpen(owner, path string) bool {
	rt := v.console.routes.find(path)
	return rt != noPage && v.canOn(owner, rt.op)
}

// link returns the address of a page, or "" if the caller could not use it.
func (v *visit) link(path string) string {
	if !v.canOpen("", path) {
		return ""
	}
	return v.Base + path
}

// offer returns those of the actions that the caller can take, ready to show.
func (v *visit) offer(actions ...ui.Action) []ui.Action { return v.offerOn("", actions...) }

// offerOn is offer for actions on one principal's records.
func (v *visit) offerOn(owner string, actions ...ui.Action) []ui.Action {
	var offered []ui.Action
	for _, a := range actions {
		if a.Link != "" && v.canOpen(owner, a.Link) {
			a.Link = v.Base + a.Link
			offered = append(offered, a)
		}
	}
	return offered
}

// creator shows who made a record: a principal's id, or the name of host code.
func (v *visit) creator(by string) ui.Value {
	switch {
	case by == v.Caller.PrincipalID():
		return ui.Text("You")
	case uuid.Validate(by) == nil:
		return ui.Record(by)
	}
	return ui.Text(by)
}

// second returns the error of a call whose result is not needed.
func second[T any](_ T, err error) error { return err }

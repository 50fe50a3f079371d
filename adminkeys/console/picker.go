package console

import (
	"cmp"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

const (
	everything = "*"
	// maxOptions is the most records that a form lists to choose from.
	maxOptions = 100
)

// A picker is a permissions field, laid out by subject.
type picker struct {
	All *option // the pattern "*", where it is offered
	// Host is the application's permissions, and Own is Keyward's.
	Host, Own []permissionGroup
	OwnOpen   bool
	// Patterns is every value that has no box: wildcards, bundles, and
	// permissions that are no longer declared.
	Patterns string
}

type permissionGroup struct {
	Subject string
	Options []option
}

// permissionsField offers the permissions that the caller could give, and
// with all, the pattern "*" under that label.
func (v *visit) permissionsField(name, label, all string, values []string) *field {
	f := input("permissions", name, label).with(values...)
	f.Options = plainOptions(slices.DeleteFunc(v.Permissions(), func(p string) bool {
		return !v.caller.Can(p) && !slices.Contains(values, p)
	})...)
	if all != "" {
		f.Options = append(f.Options, option{Value: everything, Label: all})
	}
	return f
}

// Picker lays out a permissions field.
func (f *field) Picker() picker {
	var p picker
	choices := f.Choices()
	p.Patterns = strings.Join(mapped(choices[len(f.Options):], func(o option) string { return o.Value }), " ")
	for _, o := range choices[:len(f.Options)] {
		if o.Value == everything {
			p.All = &o
			continue
		}
		groups, subject := &p.Host, subjectOf(o.Value)
		if ownSubject(subject) {
			groups, p.OwnOpen = &p.Own, p.OwnOpen || o.Selected
		}
		if n := len(*groups); n == 0 || (*groups)[n-1].Subject != subject {
			*groups = append(*groups, permissionGroup{Subject: subject})
		}
		last := &(*groups)[len(*groups)-1]
		last.Options = append(last.Options, o)
	}
	p.OwnOpen = p.OwnOpen || len(p.Host) == 0
	return p
}

func subjectOf(permission string) string {
	subject, _, _ := strings.Cut(permission, ":")
	return subject
}

// ownSubject tells Keyward's permissions from the host's, only to list the host's first.
func ownSubject(subject string) bool {
	return subject == "api" || subject == "debug" || subject == "integration" ||
		slices.ContainsFunc(gate.All, func(op *gate.Operation) bool { return subjectOf(op.Permission) == subject })
}

// tenantField lets a platform admin say which tenant a new record is for. It
// is nil where there is no choice.
func (v *visit) tenantField() (*field, error) {
	if !v.caller.IsPlatformAdmin() || !v.can(gate.TenantsList) {
		return nil, nil
	}
	tenants, err := v.Tenants.List(v.ctx, v.caller, adminkeys.TenantQuery{Page: preview(maxOptions)})
	if err != nil || len(tenants.Data) < 2 {
		return nil, err
	}
	f := choice("tenant_id", "Tenant", mapped(tenants.Data, func(t adminkeys.Tenant) option { return option{Value: t.ID, Label: t.Name} })...)
	if tenants.NextCursor != "" {
		f.Kind, f.Hint = "text", "The tenant's id."
	}
	return f.with(cmp.Or(v.param("tenant"), v.caller.TenantID())).half(), nil
}

// roleOptions returns the roles that can be held in a tenant, or in any if
// that is empty. Without the right to list them, it returns none.
func (v *visit) roleOptions(tenantID string, keep func(adminkeys.Role) bool) ([]option, error) {
	if !v.can(gate.RolesList) {
		return nil, nil
	}
	roles, err := v.Roles.List(v.ctx, v.caller, adminkeys.RoleQuery{Page: preview(5 * maxOptions), TenantID: tenantID})
	var options []option
	for _, r := range roles.Data {
		if keep(r) {
			options = append(options, option{Value: r.Name, Label: r.Name, Hint: r.Description})
		}
	}
	return slices.CompactFunc(options, func(a, b option) bool { return a.Value == b.Value }), err
}

func anyRole(adminkeys.Role) bool     { return true }
func adminRole(r adminkeys.Role) bool { return r.IsAdmin }

// roleField chooses one role, or takes its name where none can be listed.
func roleField(options []option, value string) *field {
	if len(options) == 0 {
		return line("role", "Role").with(value).half()
	}
	return choice("role", "Role", options...).with(value).half()
}

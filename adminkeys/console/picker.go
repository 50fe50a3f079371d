package console

import (
	"cmp"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// maxOptions is the most records that a form lists to choose from.
const maxOptions = 100

// permissionsField offers the permissions that the caller could give, and
// with all, the pattern "*" under that label.
func (v *visit) permissionsField(name, label, all string, values []string) *ui.Field {
	f := ui.Input("permissions", name, label).With(values...)
	f.Options = ui.PlainOptions(slices.DeleteFunc(v.Permissions(), func(p string) bool {
		return !v.Caller.Can(p) && !slices.Contains(values, p)
	})...)
	if all != "" {
		f.Options = append(f.Options, ui.Option{Value: ui.Everything, Label: all})
	}
	return f
}

// tenantField lets a platform admin say which tenant a new record is for. It
// is nil where there is no choice.
func (v *visit) tenantField() (*ui.Field, error) {
	if !v.Caller.IsPlatformAdmin() || !v.can(gate.TenantsList) {
		return nil, nil
	}
	tenants, err := v.Tenants.List(v.Ctx, v.Caller, adminkeys.TenantQuery{Page: preview(maxOptions)})
	if err != nil || len(tenants.Data) < 2 {
		return nil, err
	}
	f := ui.Choice("tenant_id", "Tenant", collect.Map(tenants.Data, func(t adminkeys.Tenant) ui.Option { return ui.Option{Value: t.ID, Label: t.Name} })...)
	if tenants.NextCursor != "" {
		f.Kind, f.Help = "text", "The tenant's id."
	}
	return f.With(cmp.Or(v.Param("tenant"), v.Caller.TenantID())).Half(), nil
}

// roleOptions returns the roles that can be held in a tenant, or in any if
// that is empty. Without the right to list them, it returns none.
func (v *visit) roleOptions(tenantID string, keep func(adminkeys.Role) bool) ([]ui.Option, error) {
	if !v.can(gate.RolesList) {
		return nil, nil
	}
	roles, err := v.Roles.List(v.Ctx, v.Caller, adminkeys.RoleQuery{Page: preview(5 * maxOptions), TenantID: tenantID})
	var options []ui.Option
	for _, r := range roles.Data {
		if keep(r) {
			options = append(options, ui.Option{Value: r.Name, Label: r.Name, Hint: r.Description})
		}
	}
	return slices.CompactFunc(options, func(a, b ui.Option) bool { return a.Value == b.Value }), err
}

func anyRole(adminkeys.Role) bool     { return true }
func adminRole(r adminkeys.Role) bool { return r.IsAdmin }

// roleField chooses one role, or takes its name where none can be listed.
func roleField(options []ui.Option, value string) *ui.Field {
	if len(options) == 0 {
		return ui.Line("role", "Role").With(value).Half()
	}
	return ui.Choice("role", "Role", options...).With(value).Half()
}

package console

import (
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/store"
)

// form starts a form about the principal that the path names.
func (d *directory) form(v *visit) (adminkeys.Principal, *form, error) {
	p, err := d.get(v, v.id())
	return p, &form{Back: d.path + "/" + p.ID, parent: p.Name}, err
}

func (d *directory) editForm(v *visit, title string) (adminkeys.Principal, *form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Edit = title, "Save changes", true
	return p, f, err
}

func (d *directory) activate(v *visit) (*form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Lead = "Activate "+p.Name+"?", "Activate", "Their keys and tokens work again at once."
	return f.then("activated", func() error { return d.setActive(v, p.ID, true) }), err
}

func (d *directory) deactivate(v *visit) (*form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Danger = "Deactivate "+p.Name+"?", "Deactivate", true
	f.Lead = "Their keys, and the tokens that they issued, stop working until you activate them again."
	return f.then("deactivated", func() error { return d.setActive(v, p.ID, false) }), err
}

func (d *directory) confirmUnlock(v *visit) (*form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Lead = "Unlock "+p.Name+"?", "Unlock", "This lifts the locks on the account and on all its keys."
	return f.then("unlocked", func() error { return d.unlock(v, p.ID) }), err
}

func (d *directory) confirmDelete(v *visit) (*form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Danger = "Delete "+p.Name+"?", "Delete "+d.noun, true
	f.Lead = "Their keys, and the tokens that they issued, are revoked. Their audit events stay. This cannot be undone."
	f.submit = func() (string, error) { return d.path + "?done=deleted", d.delete(v, p.ID) }
	return f, err
}

func (v *visit) rolesField(tenantID string, roles ...string) (*field, error) {
	options, err := v.roleOptions(tenantID, anyRole)
	return &field{Kind: "checks", Name: "roles", Label: "Roles", Options: options, values: roles}, err
}

func (d *directory) editRoles(v *visit) (*form, error) {
	p, f, err := d.editForm(v, "Edit roles")
	if err != nil {
		return nil, err
	}
	roles, err := v.rolesField(p.TenantID, p.Roles...)
	f.Lead, f.Fields = "You can give only a role whose permissions you hold yourself.", []*field{roles}
	f.submit = func() (string, error) {
		// Roles decide whether a user is an admin, and so where their page is.
		if p.Kind == store.AgentPrincipal {
			return "/agents/" + p.ID + "?done=saved", second(v.Agents.Update(v.ctx, v.caller, p.ID, adminkeys.AgentUpdate{Roles: f.changedList("roles")}))
		}
		return "/users/" + p.ID + "?done=saved", second(v.Users.Update(v.ctx, v.caller, p.ID, adminkeys.UserUpdate{Roles: f.changedList("roles")}))
	}
	return f, err
}

func unsafeAdminField() *field {
	return input("checkbox", "unsafe_admin", "Allow the pattern *").hint("Needed to add a pattern that gives every permission (unsafe_admin).")
}

func (d *directory) editGrants(v *visit) (*form, error) {
	p, f, err := d.editForm(v, "Edit grants")
	f.Lead = "Permissions that " + p.Name + " holds beside those of their roles."
	f.Fields = []*field{v.permissionsField("permissions", "Grants", "", p.Grants), unsafeAdminField()}
	return f.then("saved", func() error {
		grants := adminkeys.Grants{Permissions: f.field("permissions").list(), UnsafeAdmin: f.field("unsafe_admin").filled()}
		return second(v.Principals.SetGrants(v.ctx, v.caller, p.ID, grants))
	}), err
}

func (d *directory) editDenies(v *visit) (*form, error) {
	p, f, err := d.editForm(v, "Edit denies")
	denies := input("permissions", "permissions", "Denies").with(p.Denies...)
	denies.Options = plainOptions(v.Permissions()...)
	f.Lead, f.Fields = "Permissions that "+p.Name+" never holds, whatever their roles and grants say.", []*field{denies}
	return f.then("saved", func() error { return second(v.Principals.SetDenies(v.ctx, v.caller, p.ID, denies.list())) }), err
}

func (d *directory) editQuota(v *visit) (*form, error) {
	p, f, err := d.editForm(v, "Edit quota")
	if err != nil {
		return nil, err
	}
	quota, err := v.Principals.Quota(v.ctx, v.caller, p.ID)
	rates := line("rate_limits", "Rate limits").with(strings.Join(mapped(quota.RateLimits, formatRate), ", ")).
		example("100/1m, 5000/1d").hint("Requests for each window, in s, m, h or d. They apply beside each key's tier.")
	rates.validate = func(s string) error { return second(parseRates(s)) }
	limits := input("pairs", "limits", "Named limits").with(formatLimits(quota.Limits)).
		example("storage_bytes=1000000").hint("One name=number on each line, for your application to enforce.")
	limits.validate = func(s string) error { return second(parseLimits(s)) }
	f.Lead = "Shared by all the keys of " + p.Name + "."
	f.Fields = []*field{rates, number("max_keys", "Most working keys").withCount(int64(quota.MaxKeys)).example("No limit"), limits}
	return f.then("saved", func() error {
		quota.MaxKeys = f.field("max_keys").int()
		quota.RateLimits, _ = parseRates(rates.Value())
		quota.Limits, _ = parseLimits(limits.Value())
		return second(v.Principals.SetQuota(v.ctx, v.caller, p.ID, quota))
	}), err
}

package console

import (
	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/store"
)

// form starts a form about the principal that the path names.
func (d *directory) form(v *visit) (adminkeys.Principal, *ui.Form, error) {
	p, err := d.get(v, v.id())
	return p, &ui.Form{Back: d.path + "/" + p.ID, Parent: p.Name}, err
}

func (d *directory) editForm(v *visit, title string) (adminkeys.Principal, *ui.Form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Edit = title, "Save changes", true
	return p, f, err
}

func (d *directory) activate(v *visit) (*ui.Form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Lead = "Activate "+p.Name+"?", "Activate", "Their keys and tokens work again at once."
	return f.Then("activated", func() error { return d.setActive(v, p.ID, true) }), err
}

func (d *directory) deactivate(v *visit) (*ui.Form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Danger = "Deactivate "+p.Name+"?", "Deactivate", true
	f.Lead = "Their keys, and the tokens that they issued, stop working until you activate them again."
	return f.Then("deactivated", func() error { return d.setActive(v, p.ID, false) }), err
}

func (d *directory) confirmUnlock(v *visit) (*ui.Form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Lead = "Unlock "+p.Name+"?", "Unlock", "This lifts the locks on the account and on all its keys."
	return f.Then("unlocked", func() error { return d.unlock(v, p.ID) }), err
}

func (d *directory) confirmDelete(v *visit) (*ui.Form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Danger = "Delete "+p.Name+"?", "Delete "+d.noun, true
	f.Lead = "Their keys, and the tokens that they issued, are revoked. Their audit events stay. This cannot be undone."
	erase := ui.Input("checkbox", "erase", "Erase their personal data").
		Hint("Blanks their name, email, key names, metadata and addresses in every record, except in audit events.")
	if p.Kind == store.UserPrincipal && v.can(gate.UsersErase) {
		f.Fields = []*ui.Field{erase}
	}
	f.Submit = func() (string, error) {
		if erase.Filled() {
			return d.path + "?done=erased", v.Users.Erase(v.Ctx, v.Caller, p.ID)
		}
		return d.path + "?done=deleted", d.delete(v, p.ID)
	}
	return f, err
}

func (v *visit) rolesField(tenantID string, roles ...string) (*ui.Field, error) {
	options, err := v.roleOptions(tenantID, anyRole)
	return (&ui.Field{Kind: "checks", Name: "roles", Label: "Roles", Options: options}).With(roles...), err
}

func (d *directory) editRoles(v *visit) (*ui.Form, error) {
	p, f, err := d.editForm(v, "Edit roles")
	if err != nil {
		return nil, err
	}
	roles, err := v.rolesField(p.TenantID, p.Roles...)
	f.Lead, f.Fields = "You can give only a role whose permissions you hold yourself.", []*ui.Field{roles}
	f.Submit = func() (string, error) {
		// Roles decide whether a user is an admin, and so where their page is.
		if p.Kind == store.AgentPrincipal {
			return "/agents/" + p.ID + "?done=saved", second(v.Agents.Update(v.Ctx, v.Caller, p.ID, adminkeys.AgentUpdate{Roles: f.ChangedList("roles")}))
		}
		return "/users/" + p.ID + "?done=saved", second(v.Users.Update(v.Ctx, v.Caller, p.ID, adminkeys.UserUpdate{Roles: f.ChangedList("roles")}))
	}
	return f, err
}

func unsafeAdminField() *ui.Field {
	return ui.Input("checkbox", "unsafe_admin", "Allow the pattern *").Hint("Needed to add a pattern that gives every permission (unsafe_admin).")
}

func (d *directory) editGrants(v *visit) (*ui.Form, error) {
	p, f, err := d.editForm(v, "Edit grants")
	f.Lead = "Permissions that " + p.Name + " holds beside those of their roles."
	f.Fields = []*ui.Field{v.permissionsField("permissions", "Grants", "", p.Grants), unsafeAdminField()}
	f.Submit = func() (string, error) {
		grants := adminkeys.Grants{Permissions: f.Field("permissions").List(), UnsafeAdmin: f.Field("unsafe_admin").Filled()}
		saved, err := v.Principals.SetGrants(v.Ctx, v.Caller, p.ID, grants)
		if len(saved.Warnings) > 0 {
			return f.Back + "?done=idle-grant", err
		}
		return f.Back + "?done=saved", err
	}
	return f, err
}

func (d *directory) editDenies(v *visit) (*ui.Form, error) {
	p, f, err := d.editForm(v, "Edit denies")
	denies := ui.Input("permissions", "permissions", "Denies").With(p.Denies...)
	denies.Options = ui.PlainOptions(v.Permissions()...)
	f.Lead, f.Fields = "Permissions that "+p.Name+" never holds, whatever their roles and grants say.", []*ui.Field{denies}
	return f.Then("saved", func() error { return second(v.Principals.SetDenies(v.Ctx, v.Caller, p.ID, denies.List())) }), err
}

func (d *directory) editQuota(v *visit) (*ui.Form, error) {
	p, f, err := d.editForm(v, "Edit quota")
	if err != nil {
		return nil, err
	}
	quota, err := v.Principals.Quota(v.Ctx, v.Caller, p.ID)
	rates := ratesField(quota.RateLimits).Hint("Requests for each window, in s, m, h or d. They apply beside each key's tier.")
	limits := ui.Input("pairs", "limits", "Named limits").With(formatLimits(quota.Limits)).
		Example("storage_bytes=1000000").Hint("One name=number on each line, for your application to enforce.")
	limits.Validate = func(s string) error { return second(parseLimits(s)) }
	f.Lead = "Shared by all the keys of " + p.Name + "."
	f.Fields = []*ui.Field{rates, ui.Number("max_keys", "Most working keys").WithCount(int64(quota.MaxKeys)).Example("No limit"), limits}
	f.Submit = func() (string, error) {
		quota.MaxKeys = f.Field("max_keys").Int()
		quota.RateLimits = readRates(rates)
		quota.Limits, _ = parseLimits(limits.Value())
		saved, err := v.Principals.SetQuota(v.Ctx, v.Caller, p.ID, quota)
		if len(saved.Warnings) > 0 {
			return f.Back + "?done=idle-quota", err
		}
		return f.Back + "?done=saved", err
	}
	return f, err
}

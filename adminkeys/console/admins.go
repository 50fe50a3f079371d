package console

import (
	"errors"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

var admins = &directory{
	path: "/admins", noun: "admin",
	get: func(v *visit, id string) (adminkeys.Principal, error) {
		a, err := v.admin(id)
		return a.Principal, err
	},
	search: func(v *visit, q adminkeys.PrincipalQuery) ([]adminkeys.Principal, error) {
		found, err := v.Admins.List(v.Ctx, v.Caller, q)
		return collect.Map(found.Data, func(a adminkeys.Admin) adminkeys.Principal { return a.Principal }), err
	},
	setActive: func(v *visit, id string, active bool) error {
		return second(v.Admins.Update(v.Ctx, v.Caller, id, adminkeys.AdminUpdate{IsActive: &active}))
	},
	unlock: func(v *visit, id string) error { return second(v.Admins.Unlock(v.Ctx, v.Caller, id)) },
	delete: func(v *visit, id string) error { return v.Admins.Delete(v.Ctx, v.Caller, id) },
}

// admin returns an admin. The caller needs no permission to read themselves.
func (v *visit) admin(id string) (adminkeys.Admin, error) {
	if id == v.Caller.PrincipalID() {
		return v.Admins.Current(v.Ctx, v.Caller)
	}
	return v.Admins.Get(v.Ctx, v.Caller, id)
}

func listAdmins(v *visit) (*ui.Page, error) {
	return listing[adminkeys.Admin]{
		title: "Admins", noun: "admin", lead: "Who can sign in here and use the management API.",
		actions: []ui.Action{ui.Primary("Create admin", "/new/admin")},
		filters: v.principalFilters(),
		columns: []string{"Admin", "Status", "Role", "Tenant", "Last active"},
		row: func(a adminkeys.Admin) []ui.Value {
			return []ui.Value{admins.name(v, a.Principal), principalBadge(a.Principal), ui.Chips([]string{a.Role}), v.tenantLink(a.TenantID), v.When(a.LastUsedAt).Or("Never")}
		},
	}.show(v)(v.Admins.List(v.Ctx, v.Caller, v.principalQuery()))
}

func showAdmin(v *visit) (*ui.Page, error) {
	a, err := v.admin(v.id())
	if err != nil {
		return nil, err
	}
	return admins.show(v, a.Principal, []ui.Fact{
		{Label: "Admin role", Value: ui.Text(a.Role).To(v.link(rolePath(a.Role, a.TenantID, "")))},
		{Label: "Last active", Value: v.When(a.LastUsedAt).Or("Never").Noting(a.LastUsedIP)},
		{Label: "Wrong secrets since", Value: ui.Text(ui.Grouped(a.FailedLoginCount))},
	}, ui.Dialog("Rotate key", "/admins/"+a.ID+"/rotate"))
}

func (v *visit) revealAdmin(title string, a adminkeys.IssuedAdmin) *ui.Page {
	p := v.Reveal(title, "Admin key", a.APIKey, "/admins/"+a.ID, ui.Fact{Label: "Admin", Value: ui.Text(a.Name).Noting(a.Email)}, ui.Fact{Label: "Role", Value: ui.Chips([]string{a.Role})})
	p.Secret.Usage = "It signs in to this console, and works with the management API."
	return p
}

func createAdmin(v *visit) (*ui.Form, error) {
	tenant, tenantErr := v.tenantField()
	roles, rolesErr := v.roleOptions("", adminRole)
	f := &ui.Form{
		Title: "Create an admin", Lead: "You see their first key once, on the next page.", Button: "Create admin", Back: "/admins",
		Fields: []*ui.Field{
			emailField("").Required().Example("ops@example.com"), ui.Line("name", "Name").Half().Example("On-call"),
			roleField(roles, adminkeys.RoleViewer), tenant,
		},
	}
	f.Answer = func() (*ui.Page, error) {
		issued, err := v.Admins.Create(v.Ctx, v.Caller, adminkeys.NewAdmin{
			Email: f.Text("email"), Name: f.Text("name"), Role: f.Text("role"), TenantID: f.Text("tenant_id"),
		})
		return v.revealAdmin("Admin created", issued), err
	}
	return f, errors.Join(tenantErr, rolesErr)
}

func editAdmin(v *visit) (*ui.Form, error) {
	a, err := v.admin(v.id())
	if err != nil {
		return nil, err
	}
	roles, err := v.roleOptions(a.TenantID, adminRole)
	f := &ui.Form{
		Title: "Edit admin", Button: "Save changes", Edit: true, Back: "/admins/" + a.ID, Parent: a.Name,
		Fields: []*ui.Field{ui.Line("name", "Name").With(a.Name).Required().Half(), emailField(a.Email), roleField(roles, a.Role)},
	}
	return f.Then("saved", func() error {
		return second(v.Admins.Update(v.Ctx, v.Caller, a.ID, adminkeys.AdminUpdate{
			Name: f.ChangedText("name"), Email: f.ChangedText("email"), Role: f.ChangedText("role"),
		}))
	}), err
}

func rotateAdminKey(v *visit) (*ui.Form, error) {
	p, f, err := admins.form(v)
	f.Title, f.Button, f.Danger = "Rotate the admin key of "+p.Name+"?", "Rotate key", true
	f.Lead = "One new key replaces all their admin keys. Their sign-ins and admin devices end with the old ones."
	f.Fields = []*ui.Field{graceField("0")}
	f.Answer = func() (*ui.Page, error) {
		issued, err := v.Admins.RotateKey(v.Ctx, v.Caller, p.ID, readRotation(f))
		return v.revealAdmin("Admin key rotated", issued), err
	}
	return f, err
}

package console

import (
	"errors"

	"github.com/keyward/keyward/adminkeys"
)

var admins = &directory{
	path: "/admins", noun: "admin",
	get: func(v *visit, id string) (adminkeys.Principal, error) {
		a, err := v.admin(id)
		return a.Principal, err
	},
	search: func(v *visit, q adminkeys.PrincipalQuery) ([]adminkeys.Principal, error) {
		found, err := v.Admins.List(v.ctx, v.caller, q)
		return mapped(found.Data, func(a adminkeys.Admin) adminkeys.Principal { return a.Principal }), err
	},
	setActive: func(v *visit, id string, active bool) error {
		return second(v.Admins.Update(v.ctx, v.caller, id, adminkeys.AdminUpdate{IsActive: &active}))
	},
	unlock: func(v *visit, id string) error { return second(v.Admins.Unlock(v.ctx, v.caller, id)) },
	delete: func(v *visit, id string) error { return v.Admins.Delete(v.ctx, v.caller, id) },
}

// admin returns an admin. The caller needs no permission to read themselves.
func (v *visit) admin(id string) (adminkeys.Admin, error) {
	if id == v.caller.PrincipalID() {
		return v.Admins.Current(v.ctx, v.caller)
	}
	return v.Admins.Get(v.ctx, v.caller, id)
}

func listAdmins(v *visit) (*page, error) {
	return listing[adminkeys.Admin]{
		title: "Admins", noun: "admin", lead: "Who can sign in here and use the management API.",
		actions: []action{primary("Create admin", "/new/admin")},
		filters: v.principalFilters(),
		columns: []string{"Admin", "Status", "Role", "Tenant", "Last active"},
		row: func(a adminkeys.Admin) []value {
			return []value{admins.name(v, a.Principal), principalBadge(a.Principal), chips([]string{a.Role}), text(a.TenantID), v.when(a.LastUsedAt).or("Never")}
		},
	}.show(v)(v.Admins.List(v.ctx, v.caller, v.principalQuery()))
}

func showAdmin(v *visit) (*page, error) {
	a, err := v.admin(v.id())
	if err != nil {
		return nil, err
	}
	return admins.show(v, a.Principal, []fact{
		{"Admin role", text(a.Role).to(v.link(rolePath(a.Role, a.TenantID, "")))},
		{"Last active", v.when(a.LastUsedAt).or("Never").noting(a.LastUsedIP)},
		{"Wrong secrets since", text(grouped(a.FailedLoginCount))},
	}, dialog("Rotate key", "/admins/"+a.ID+"/rotate"))
}

func (v *visit) revealAdmin(title string, a adminkeys.IssuedAdmin) *page {
	p := v.reveal(title, "Admin key", a.APIKey, "/admins/"+a.ID, fact{"Admin", text(a.Name).noting(a.Email)}, fact{"Role", chips([]string{a.Role})})
	p.Secret.Usage = "It signs in to this console, and works with the management API."
	return p
}

func createAdmin(v *visit) (*form, error) {
	tenant, tenantErr := v.tenantField()
	roles, rolesErr := v.roleOptions("", adminRole)
	f := &form{
		Title: "Create an admin", Lead: "You see their first key once, on the next page.", Button: "Create admin", Back: "/admins",
		Fields: []*field{
			emailField("").required().example("ops@example.com"), line("name", "Name").half().example("On-call"),
			roleField(roles, adminkeys.RoleViewer), tenant,
		},
	}
	f.answer = func() (*page, error) {
		issued, err := v.Admins.Create(v.ctx, v.caller, adminkeys.NewAdmin{
			Email: f.text("email"), Name: f.text("name"), Role: f.text("role"), TenantID: f.text("tenant_id"),
		})
		return v.revealAdmin("Admin created", issued), err
	}
	return f, errors.Join(tenantErr, rolesErr)
}

func editAdmin(v *visit) (*form, error) {
	a, err := v.admin(v.id())
	if err != nil {
		return nil, err
	}
	roles, err := v.roleOptions(a.TenantID, adminRole)
	f := &form{
		Title: "Edit admin", Button: "Save changes", Edit: true, Back: "/admins/" + a.ID, parent: a.Name,
		Fields: []*field{line("name", "Name").with(a.Name).required().half(), emailField(a.Email), roleField(roles, a.Role)},
	}
	return f.then("saved", func() error {
		return second(v.Admins.Update(v.ctx, v.caller, a.ID, adminkeys.AdminUpdate{
			Name: f.changedText("name"), Email: f.changedText("email"), Role: f.changedText("role"),
		}))
	}), err
}

func rotateAdminKey(v *visit) (*form, error) {
	p, f, err := admins.form(v)
	f.Title, f.Button, f.Danger = "Rotate the admin key of "+p.Name+"?", "Rotate key", true
	f.Lead = "One new key replaces all their admin keys. Their sign-ins and admin devices end with the old ones."
	f.Fields = []*field{graceField("0")}
	f.answer = func() (*page, error) {
		issued, err := v.Admins.RotateKey(v.ctx, v.caller, p.ID, readRotation(f))
		return v.revealAdmin("Admin key rotated", issued), err
	}
	return f, err
}

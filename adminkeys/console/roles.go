package console

import (
	"cmp"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/rbac"
)

// rolePath names the tenant too, as several may have a role of one name.
func rolePath(name, tenantID, form string) string {
	return withQuery("/roles/"+name+form, "tenant", tenantID)
}

func (v *visit) roleTabs() []action {
	tab := func(label, path string) action {
		return action{Label: label, Link: withQuery(path, "tenant", v.param("tenant")), Current: v.path == path}
	}
	return v.offer(tab("Roles", "/roles"), tab("Permission matrix", "/permissions"))
}

func roleBadge(r adminkeys.Role) value {
	if r.IsAdmin {
		return value{Text: "Admin", Tone: info}
	}
	return badge("standard")
}

func roleSource(r adminkeys.Role) value {
	switch {
	case r.BuiltIn:
		return quiet("Built in")
	case r.TenantID == "":
		return text("Custom, for all tenants")
	}
	return text("Custom, for " + r.TenantID)
}

const rolesLead = "Named sets of permissions, for users, admins and agents."

func listRoles(v *visit) (*page, error) {
	p, err := listing[adminkeys.Role]{
		title: "Roles", noun: "role", lead: rolesLead,
		actions: []action{primary("Create role", "/new/role")},
		filters: []*field{searchFilter("Search by name"), v.carried("tenant", "Tenant")},
		columns: []string{"Role", "Kind", "Permissions", "Source"},
		row: func(r adminkeys.Role) []value {
			name := text(r.Name).noting(r.Description).to(v.link(rolePath(r.Name, r.TenantID, "")))
			return []value{name, roleBadge(r), someChips(r.Permissions).or("None"), roleSource(r)}
		},
		none: empty{Icon: "grid", Title: "No roles to show", Text: "Ask an admin for the permission to list roles."},
	}.show(v)(v.Roles.List(v.ctx, v.caller, adminkeys.RoleQuery{Page: v.page(), Search: v.param("q"), TenantID: v.param("tenant")}))
	if err == nil {
		p.Tabs = v.roleTabs()
	}
	return p, err
}

// A matrix has a column for each role, and a row for each permission.
type matrix struct {
	Roles []value
	Rows  []rbac.MatrixRow
}

func showMatrix(v *visit) (*page, error) {
	tenantID := cmp.Or(v.param("tenant"), v.caller.TenantID())
	catalog, err := v.Roles.Permissions(v.ctx, v.caller, tenantID)
	m := &matrix{Roles: mapped(catalog.Matrix.Roles, func(name string) value { return text(name).to(v.link(rolePath(name, tenantID, ""))) })}
	own := func(row rbac.MatrixRow) bool { return ownSubject(subjectOf(row.Permission)) }
	m.Rows = slices.Concat(
		slices.DeleteFunc(slices.Clone(catalog.Matrix.Rows), own),
		slices.DeleteFunc(catalog.Matrix.Rows, func(row rbac.MatrixRow) bool { return !own(row) }),
	)
	return &page{
		Title: "Roles", Lead: rolesLead, Section: "/roles", Tabs: v.roleTabs(),
		Actions: v.offer(primary("Create role", "/new/role")), Main: []*card{{Matrix: m}},
	}, err
}

func (v *visit) role() (adminkeys.Role, error) {
	return v.Roles.Get(v.ctx, v.caller, v.param("tenant"), v.id())
}

func showRole(v *visit) (*page, error) {
	r, err := v.role()
	custom := !r.BuiltIn && (r.TenantID != "" || v.caller.IsPlatformAdmin())
	holders := users.path
	if r.IsAdmin {
		holders = admins.path
	}
	return &page{
		Title: r.Name, Lead: r.Description, Badge: roleBadge(r),
		Actions: v.offer(
			secondary("View holders", withQuery(holders, "role", r.Name, "tenant", r.TenantID)),
			secondary("Edit", rolePath(r.Name, r.TenantID, "/edit")).when(custom),
			danger("Delete", rolePath(r.Name, r.TenantID, "/delete")).when(custom),
		),
		Main: []*card{v.givenCard(r)},
		Side: []*card{{Title: "Details", Facts: []fact{{"Source", roleSource(r)}, {"Patterns", chips(r.Permissions).or("None")}}}},
	}, err
}

// givenCard spells out what a role's patterns match, by subject.
func (v *visit) givenCard(r adminkeys.Role) *card {
	given := map[string][]string{}
	for _, permission := range v.Permissions() {
		if slices.ContainsFunc(r.Permissions, func(pattern string) bool { return rbac.Match(pattern, permission) }) {
			given[subjectOf(permission)] = append(given[subjectOf(permission)], permission)
		}
	}
	c := &card{Title: "Permissions", Facts: mapped(sortedKeys(given), func(subject string) fact { return fact{capital(subject), chips(given[subject])} })}
	if len(given) == 0 {
		c.Empty = &empty{Icon: "lock", Title: "This role gives nothing", Text: "Its holders have only their other roles and their grants."}
	}
	return c
}

func (v *visit) roleFields(r adminkeys.Role) []*field {
	return []*field{
		input("textarea", "description", "Description").with(r.Description),
		input("checkbox", "is_admin", "Admin role").withCheck(r.IsAdmin).hint("Its holders are admins, and it counts for their admin keys only."),
		v.permissionsField("permissions", "Permissions", "", r.Permissions), unsafeAdminField(),
	}
}

func createRole(v *visit) (*form, error) {
	tenant, err := v.tenantField()
	if tenant != nil {
		tenant.Options = slices.Insert(tenant.with().Options, 0, option{Label: "All tenants"})
	}
	f := &form{Title: "Create a role", Lead: "You can give only permissions that you hold yourself.", Button: "Create role", Back: "/roles"}
	f.Fields = append([]*field{line("name", "Name").required().half().example("support"), tenant}, v.roleFields(adminkeys.Role{})...)
	f.submit = func() (string, error) {
		r, err := v.Roles.Create(v.ctx, v.caller, adminkeys.NewRole{
			Name: f.text("name"), TenantID: f.text("tenant_id"), Description: f.text("description"), Permissions: f.field("permissions").list(),
			IsAdmin: f.field("is_admin").filled(), UnsafeAdmin: f.field("unsafe_admin").filled(),
		})
		return withQuery(rolePath(r.Name, r.TenantID, ""), "done", "created"), err
	}
	return f, err
}

func editRole(v *visit) (*form, error) {
	r, err := v.role()
	f := &form{
		Title: "Edit role", Lead: "A change holds at once for everyone who has the role.", Button: "Save changes", Edit: true,
		Back: rolePath(r.Name, r.TenantID, ""), parent: r.Name, Fields: v.roleFields(r),
	}
	return f.then("saved", func() error {
		return second(v.Roles.Update(v.ctx, v.caller, r.TenantID, r.Name, adminkeys.RoleUpdate{
			Description: f.changedText("description"), Permissions: f.changedList("permissions"),
			IsAdmin: ifChanged(f.field("is_admin"), (*field).filled), UnsafeAdmin: f.field("unsafe_admin").filled(),
		}))
	}), err
}

func deleteRole(v *visit) (*form, error) {
	r, err := v.role()
	return &form{
		Title: "Delete the role " + r.Name + "?", Lead: "Only a role that nobody holds can be deleted.", Button: "Delete role", Danger: true,
		Back: rolePath(r.Name, r.TenantID, ""), parent: r.Name,
		submit: func() (string, error) {
			return "/roles?done=deleted", v.Roles.Delete(v.ctx, v.caller, r.TenantID, r.Name)
		},
	}, err
}

package console

import (
	"cmp"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/rbac"
)

// rolePath names the tenant too, as several may have a role of one name.
func rolePath(name, tenantID, form string) string {
	return ui.WithQuery("/roles/"+name+form, "tenant", tenantID)
}

func (v *visit) roleTabs() []ui.Action {
	tab := func(label, path string) ui.Action {
		return ui.Action{Label: label, Link: ui.WithQuery(path, "tenant", v.Param("tenant")), Current: v.Path == path}
	}
	return v.offer(tab("Roles", "/roles"), tab("Permission matrix", "/permissions"))
}

func roleBadge(r adminkeys.Role) ui.Value {
	if r.IsAdmin {
		return ui.Value{Text: "Admin", Tone: ui.Info}
	}
	return ui.Badge("standard")
}

func roleSource(r adminkeys.Role) ui.Value {
	switch {
	case r.BuiltIn:
		return ui.Quiet("Built in")
	case r.TenantID == "":
		return ui.Text("Custom, for all tenants")
	}
	return ui.Text("Custom, for " + r.TenantID)
}

const rolesLead = "Named sets of permissions, for users, admins and agents."

func listRoles(v *visit) (*ui.Page, error) {
	p, err := listing[adminkeys.Role]{
		title: "Roles", noun: "role", lead: rolesLead,
		actions: []ui.Action{ui.Primary("Create role", "/new/role")},
		filters: []*ui.Field{searchFilter("Search by name"), v.carried("tenant", "Tenant")},
		columns: []string{"Role", "Kind", "Permissions", "Source"},
		row: func(r adminkeys.Role) []ui.Value {
			name := ui.Text(r.Name).Noting(r.Description).To(v.link(rolePath(r.Name, r.TenantID, "")))
			return []ui.Value{name, roleBadge(r), ui.SomeChips(r.Permissions).Or("None"), roleSource(r)}
		},
		none: ui.Empty{Icon: "grid", Title: "No roles to show", Text: "Ask an admin for the permission to list roles."},
	}.show(v)(v.Roles.List(v.Ctx, v.Caller, adminkeys.RoleQuery{Page: v.page(), Search: v.Param("q"), TenantID: v.Param("tenant")}))
	if err == nil {
		p.Tabs = v.roleTabs()
	}
	return p, err
}

func showMatrix(v *visit) (*ui.Page, error) {
	tenantID := cmp.Or(v.Param("tenant"), v.Caller.TenantID())
	catalog, err := v.Roles.Permissions(v.Ctx, v.Caller, tenantID)
	m := &ui.Matrix{Roles: collect.Map(catalog.Matrix.Roles, func(name string) ui.Value { return ui.Text(name).To(v.link(rolePath(name, tenantID, ""))) })}
	own := func(row rbac.MatrixRow) bool { return ui.OwnSubject(ui.SubjectOf(row.Permission)) }
	m.Rows = slices.Concat(
		slices.DeleteFunc(slices.Clone(catalog.Matrix.Rows), own),
		slices.DeleteFunc(catalog.Matrix.Rows, func(row rbac.MatrixRow) bool { return !own(row) }),
	)
	return &ui.Page{
		Title: "Roles", Lead: rolesLead, Section: "/roles", Tabs: v.roleTabs(),
		Actions: v.offer(ui.Primary("Create role", "/new/role")), Main: []*ui.Card{{Matrix: m}},
	}, err
}

func (v *visit) role() (adminkeys.Role, error) {
	return v.Roles.Get(v.Ctx, v.Caller, v.Param("tenant"), v.id())
}

func showRole(v *visit) (*ui.Page, error) {
	r, err := v.role()
	custom := !r.BuiltIn && (r.TenantID != "" || v.Caller.IsPlatformAdmin())
	holders := users.path
	if r.IsAdmin {
		holders = admins.path
	}
	return &ui.Page{
		Title: r.Name, Lead: r.Description, Badge: roleBadge(r),
		Actions: v.offer(
			ui.Secondary("View holders", ui.WithQuery(holders, "role", r.Name, "tenant", r.TenantID)),
			ui.Secondary("Edit", rolePath(r.Name, r.TenantID, "/edit")).When(custom),
			ui.Danger("Delete", rolePath(r.Name, r.TenantID, "/delete")).When(custom),
		),
		Main: []*ui.Card{v.givenCard(r)},
		Side: []*ui.Card{{Title: "Details", Facts: []ui.Fact{
			{Label: "Source", Value: roleSource(r)},
			{Label: "Patterns", Value: ui.Chips(r.Permissions).Or("None")},
		}}},
	}, err
}

// givenCard spells out what a role's patterns match, by subject.
func (v *visit) givenCard(r adminkeys.Role) *ui.Card {
	given := map[string][]string{}
	for _, permission := range v.Permissions() {
		if slices.ContainsFunc(r.Permissions, func(pattern string) bool { return rbac.Match(pattern, permission) }) {
			given[ui.SubjectOf(permission)] = append(given[ui.SubjectOf(permission)], permission)
		}
	}
	c := &ui.Card{Title: "Permissions", Facts: collect.Map(ui.SortedKeys(given), func(subject string) ui.Fact {
		return ui.Fact{Label: ui.Capital(subject), Value: ui.Chips(given[subject])}
	})}
	if len(given) == 0 {
		c.Empty = &ui.Empty{Icon: "lock", Title: "This role gives nothing", Text: "Its holders have only their other roles and their grants."}
	}
	return c
}

func (v *visit) roleFields(r adminkeys.Role) []*ui.Field {
	return []*ui.Field{
		ui.Input("textarea", "description", "Description").With(r.Description),
		ui.Input("checkbox", "is_admin", "Admin role").WithCheck(r.IsAdmin).Hint("Its holders are admins, and it counts for their admin keys only."),
		v.permissionsField("permissions", "Permissions", "", r.Permissions), unsafeAdminField(),
	}
}

func createRole(v *visit) (*ui.Form, error) {
	tenant, err := v.tenantField()
	if tenant != nil {
		tenant.Options = slices.Insert(tenant.With().Options, 0, ui.Option{Label: "All tenants"})
	}
	f := &ui.Form{Title: "Create a role", Lead: "You can give only permissions that you hold yourself.", Button: "Create role", Back: "/roles"}
	f.Fields = append([]*ui.Field{ui.Line("name", "Name").Required().Half().Example("support"), tenant}, v.roleFields(adminkeys.Role{})...)
	f.Submit = func() (string, error) {
		r, err := v.Roles.Create(v.Ctx, v.Caller, adminkeys.NewRole{
			Name: f.Text("name"), TenantID: f.Text("tenant_id"), Description: f.Text("description"), Permissions: f.Field("permissions").List(),
			IsAdmin: f.Field("is_admin").Filled(), UnsafeAdmin: f.Field("unsafe_admin").Filled(),
		})
		return ui.WithQuery(rolePath(r.Name, r.TenantID, ""), "done", "created"), err
	}
	return f, err
}

func editRole(v *visit) (*ui.Form, error) {
	r, err := v.role()
	f := &ui.Form{
		Title: "Edit role", Lead: "A change holds at once for everyone who has the role.", Button: "Save changes", Edit: true,
		Back: rolePath(r.Name, r.TenantID, ""), Parent: r.Name, Fields: v.roleFields(r),
	}
	return f.Then("saved", func() error {
		return second(v.Roles.Update(v.Ctx, v.Caller, r.TenantID, r.Name, adminkeys.RoleUpdate{
			Description: f.ChangedText("description"), Permissions: f.ChangedList("permissions"),
			IsAdmin: ui.IfChanged(f.Field("is_admin"), (*ui.Field).Filled), UnsafeAdmin: f.Field("unsafe_admin").Filled(),
		}))
	}), err
}

func deleteRole(v *visit) (*ui.Form, error) {
	r, err := v.role()
	return &ui.Form{
		Title: "Delete the role " + r.Name + "?", Lead: "Only a role that nobody holds can be deleted.", Button: "Delete role", Danger: true,
		Back: rolePath(r.Name, r.TenantID, ""), Parent: r.Name,
		Submit: func() (string, error) {
			return "/roles?done=deleted", v.Roles.Delete(v.Ctx, v.Caller, r.TenantID, r.Name)
		},
	}, err
}

package adminkeys

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
)

// Roles manages custom roles. Built-in roles and the host's are listed with
// them, but fixed.
//
// A custom role belongs to one tenant, or is shared by all. A name can
// therefore stand for several, and a platform admin says which by a tenant
// id; for anyone else, and for a name that is unique, leave that empty.
type Roles struct{ s *Service }

// A Role is a named set of permission patterns.
type Role struct {
	Name string `json:"name"`
	// TenantID is empty for a role that all tenants share.
	TenantID    string   `json:"tenant_id"`
	Description string   `json:"description"`
	Permissions []string `json:"permissions"`
	// IsAdmin makes its holders admins. It counts for their admin keys only.
	IsAdmin bool `json:"is_admin"`
	// BuiltIn marks a role that is Keyward's or the host's, and so fixed.
	BuiltIn bool `json:"built_in"`
}

// NewRole is the input of [Roles.Create].
type NewRole struct {
	Name string `json:"name"`
	// TenantID defaults to the caller's; for a platform admin, to a shared role.
	TenantID    string   `json:"tenant_id,omitempty"`
	Description string   `json:"description,omitempty"`
	Permissions []string `json:"permissions"`
	IsAdmin     bool     `json:"is_admin,omitempty"`
	// UnsafeAdmin confirms the permission "*".
	UnsafeAdmin bool `json:"unsafe_admin,omitempty"`
}

// RoleUpdate is the input of [Roles.Update]. A nil field is left as it is.
type RoleUpdate struct {
	// Name, if given, must be the role's own.
	Name        *string   `json:"name,omitempty"`
	Description *string   `json:"description,omitempty"`
	Permissions *[]string `json:"permissions,omitempty"`
	IsAdmin     *bool     `json:"is_admin,omitempty"`
	UnsafeAdmin bool      `json:"unsafe_admin,omitempty"`
}

// A RoleQuery selects roles.
type RoleQuery struct {
	Page
	// TenantID selects the roles that can be held in that tenant.
	TenantID string
	// Search looks in the name.
	Search string
}

// A PermissionCatalog is every declared permission, and which roles hold it.
type PermissionCatalog struct {
	Permissions []string            `json:"permissions"`
	Bundles     map[string][]string `json:"bundles"`
	Matrix      rbac.Matrix         `json:"matrix"`
}

func roleView(r store.Role) Role {
	return Role{Name: r.Name, TenantID: r.TenantID, Description: r.Description, Permissions: orEmpty(r.Permissions), IsAdmin: r.Admin}
}

// roleSubject returns what a change to a role outdates: the keys of the role's
// own tenant, or all keys if every tenant shares the role.
func roleSubject(role store.Role) string {
	if role.TenantID == "" {
		return feed.RolesSubject
	}
	return feed.TenantSubject(role.TenantID)
}

func roleID(tenantID, name string) string { return name + " " + tenantID }

// List returns roles by name. With only self:role:list, it returns the caller's own.
// It needs role:list or self:role:list.
func (g Roles) List(ctx context.Context, c Caller, q RoleQuery) (List[Role], error) {
	return run(ctx, g.s, c, gate.RolesList, func(o *op) (List[Role], error) {
		roles, err := o.roles(q.TenantID, "")
		if err != nil {
			return List[Role]{}, err
		}
		roles = slices.DeleteFunc(roles, func(r Role) bool { return !strings.Contains(strings.ToLower(r.Name), strings.ToLower(q.Search)) })
		id := func(r Role) string { return roleID(r.TenantID, r.Name) }
		slices.SortFunc(roles, func(a, b Role) int { return cmp.Compare(id(a), id(b)) })
		return paginate(q.Page, inMemory(roles, id, cmp.Compare), each(itself[Role]))
	})
}

// Get returns a role. It needs role:list or self:role:list.
func (g Roles) Get(ctx context.Context, c Caller, tenantID, name string) (Role, error) {
	return run(ctx, g.s, c, gate.RolesGet, func(o *op) (Role, error) { return o.role(tenantID, name) })
}

// Permissions returns the declared permissions and bundles, and the matrix
// of the roles that can be held in a tenant, by default the caller's.
// It needs role:list or self:role:list.
func (g Roles) Permissions(ctx context.Context, c Caller, tenantID string) (PermissionCatalog, error) {
	return run(ctx, g.s, c, gate.RolesPermissions, func(o *op) (PermissionCatalog, error) {
		declared := o.s.catalog
		roles, err := o.roles(cmp.Or(tenantID, o.actor.TenantID), "")
		return PermissionCatalog{
			Permissions: declared.Permissions(), Bundles: declared.Bundles(),
			Matrix: declared.Matrix(collect.Map(roles, func(r Role) rbac.Role {
				return rbac.Role{Name: r.Name, Permissions: declared.WithSelfForms(r.Permissions, nil), IsAdmin: r.IsAdmin}
			})),
		}, err
	})
}

// roles returns the roles that the actor sees, the fixed ones first.
func (o *op) roles(tenantID, name string) ([]Role, error) {
	filter := store.RoleFilter{Name: name}
	if tenantID = o.tenantFilter(tenantID); tenantID != "" {
		filter.TenantIDs = []string{"", tenantID}
	}
	custom, err := o.Tx.Roles().List(o.Ctx, filter, store.Page{Ascending: true})
	if err != nil {
		return nil, err
	}
	var roles []Role
	for _, r := range o.s.catalog.Roles() {
		if name == "" || name == r.Name {
			roles = append(roles, Role{Name: r.Name, Description: r.Description, Permissions: orEmpty(slices.Clone(r.Permissions)), IsAdmin: r.IsAdmin, BuiltIn: true})
		}
	}
	roles = append(roles, collect.Map(custom, roleView)...)
	if !o.selfOnly {
		return roles, nil
	}
	self, err := o.Tx.Principals().Get(o.Ctx, o.actor.PrincipalID)
	return slices.DeleteFunc(roles, func(r Role) bool { return !slices.Contains(self.Roles, r.Name) }), err
}

// role returns the one role that a name stands for, and names it in the event.
func (o *op) role(tenantID, name string) (Role, error) {
	roles, err := o.roles(tenantID, name)
	switch {
	case err != nil:
		return Role{}, err
	case len(roles) == 0 || name == "":
		return Role{}, notFound("role")
	case len(roles) > 1:
		return Role{}, invalid("tenant_id", "is required, as several tenants have a role of this name")
	}
	o.about(roles[0].TenantID, name, name)
	return roles[0], nil
}

// Create makes a custom role. The caller must hold all of it. It needs role:create.
func (g Roles) Create(ctx context.Context, c Caller, in NewRole) (Role, error) {
	return run(ctx, g.s, c, gate.RolesCreate, func(o *op) (Role, error) {
		role := store.Role{Name: in.Name, CreatedAt: o.Now}
		if in.TenantID != "" || !o.actor.Platform() {
			tenant, err := o.tenantFor(in.TenantID)
			if err != nil {
				return Role{}, err
			}
			role.TenantID = tenant.ID
		}
		if err := cmp.Or(checkRoleName(in.Name), checkNoSecret("name", in.Name)); err != nil {
			return Role{}, err
		}
		o.about(role.TenantID, role.Name, role.Name)
		taken, err := o.roles(role.TenantID, role.Name)
		if err != nil {
			return Role{}, err
		}
		if len(taken) > 0 {
			return Role{}, conflict("there is already a role %q", role.Name)
		}
		role.ID = roleID(role.TenantID, role.Name)
		err = o.saveRole(&role, RoleUpdate{Description: &in.Description, Permissions: &in.Permissions, IsAdmin: &in.IsAdmin, UnsafeAdmin: in.UnsafeAdmin})
		o.event.Details = wire.JSON(roleView(role))
		return roleView(role), err
	})
}

// Update changes a custom role for all who hold it. The caller must hold all
// of it, and may change each admin who has it. It needs role:modify.
func (g Roles) Update(ctx context.Context, c Caller, tenantID, name string, in RoleUpdate) (Role, error) {
	return run(ctx, g.s, c, gate.RolesUpdate, func(o *op) (Role, error) {
		role, err := o.roleToChange(tenantID, name)
		if err != nil {
			return Role{}, err
		}
		if valueOr(in.Name, name) != name {
			return Role{}, invalid("name", "a role cannot be renamed")
		}
		before := roleView(role)
		err = o.saveRole(&role, in)
		o.event.Details = changes(before, roleView(role))
		return roleView(role), err
	})
}

func (o *op) roleToChange(tenantID, name string) (store.Role, error) {
	role, err := o.role(tenantID, name)
	switch {
	case err != nil:
		return store.Role{}, err
	case role.BuiltIn:
		return store.Role{}, conflict("the role %s is built in, and cannot be changed", name)
	case role.TenantID == "" && !o.actor.Platform():
		return store.Role{}, o.needPlatform()
	}
	return o.Tx.Roles().Get(o.Ctx, roleID(role.TenantID, name))
}

// saveRole applies an update and stores the role. A new role can have holders
// too, left from when the host declared one of that name.
func (o *op) saveRole(role *store.Role, in RoleUpdate) error {
	permissions, added, err := o.s.catalog.revise("permissions", role.Permissions, valueOr(in.Permissions, role.Permissions))
	if err != nil {
		return err
	}
	flipped := valueOr(in.IsAdmin, role.Admin) != role.Admin
	role.Permissions = permissions
	assign(&role.Description, in.Description)
	assign(&role.Admin, in.IsAdmin)
	if err := cmp.Or(
		checkText("description", role.Description, maxTextLength),
		o.mayGive(permissions), checkWildcards("permissions", added, in.UnsafeAdmin),
	); err != nil {
		return err
	}

	if flipped && role.Admin {
		if err := o.mayMakeAdminIn(role.TenantID); err != nil {
			return err
		}
	}

	filter := store.PrincipalFilter{TenantID: role.TenantID, Role: role.Name}
	if !flipped {
		filter.Admin = new(true)
	}
	holders, err := o.Tx.Principals().List(o.Ctx, filter, store.Page{})
	if err != nil {
		return err
	}
	for _, p := range holders {
		if err := o.mayChange(p); err != nil {
			return err
		}
	}
	if err := o.willChange(roleSubject(*role)); err != nil {
		return err
	}
	if err := o.Tx.Roles().Put(o.Ctx, *role); err != nil || !flipped {
		return err
	}
	o.ForgetRealms()
	return noteAdmins(o.Records, holders)
}

// noteAdmins brings the Admin mark of principals in line with their roles.
func noteAdmins(t *verifier.Records, principals []store.Principal) error {
	var outdated []store.Principal
	for _, p := range principals {
		r, err := t.Realm(p.TenantID)
		if err != nil {
			return err
		}
		if admin := r.AdminRole(p) != ""; admin != p.Admin {
			p.Admin = admin
			outdated = append(outdated, p)
		}
	}
	return t.Tx.Principals().Put(t.Ctx, outdated...)
}

// Delete removes a custom role that nobody holds. It needs role:delete.
func (g Roles) Delete(ctx context.Context, c Caller, tenantID, name string) error {
	return do(ctx, g.s, c, gate.RolesDelete, func(o *op) error {
		role, err := o.roleToChange(tenantID, name)
		if err != nil {
			return err
		}
		n, err := o.Tx.Principals().Count(o.Ctx, store.PrincipalFilter{TenantID: role.TenantID, Role: name}, 1)
		if err != nil {
			return err
		}
		if n > 0 {
			return conflict("the role %s is in use", name)
		}
		o.Invalidate(roleSubject(role))
		o.event.Details = wire.JSON(roleView(role))
		return o.Tx.Roles().Delete(o.Ctx, role.ID)
	})
}

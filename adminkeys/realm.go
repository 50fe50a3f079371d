package adminkeys

import (
	"errors"
	"slices"
	"strings"

	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
)

// A realm is a tenant with the roles that its principals can hold.
type realm struct {
	reading
	s      *Service
	tenant store.Tenant
	custom map[string]store.Role
}

// rights is what a principal holds through one key. Equal ones are shared.
type rights struct {
	set   *rbac.Set
	roles []string
	admin bool
}

// realm reads a tenant's realm. A tenant that is gone reads as inactive.
func (t *txn) realm(tenantID string) (*realm, error) {
	if r := t.realms[tenantID]; r != nil {
		return r, nil
	}
	tenant, err := t.tx.Tenants().Get(t.ctx, tenantID)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, err
	}
	roles, err := t.tx.Roles().List(t.ctx, store.RoleFilter{TenantIDs: []string{"", tenantID}}, store.Page{})
	if err != nil {
		return nil, err
	}
	r := &realm{s: t.s, tenant: tenant, custom: make(map[string]store.Role, len(roles))}
	r.reading = t.s.reading(t.began, tenantSubject(tenantID), rolesSubject)
	for _, role := range roles {
		r.custom[role.Name] = role
	}
	if t.realms == nil {
		t.realms = map[string]*realm{}
	}
	t.realms[tenantID] = r
	return r, nil
}

func (r *realm) role(name string) (rbac.Role, bool) {
	if role, ok := r.s.catalog.role(name); ok {
		return role, true
	}
	role, ok := r.custom[name]
	return rbac.Role{Name: role.Name, Permissions: role.Permissions, IsAdmin: role.Admin}, ok
}

// adminRole returns the principal's first admin role, or "".
func (r *realm) adminRole(p store.Principal) string {
	for _, name := range p.Roles {
		if role, _ := r.role(name); role.IsAdmin {
			return name
		}
	}
	return ""
}

// rights returns what p holds through a key with these scopes, one list for
// the key and one for each of its parents. It ignores whether p is active.
func (r *realm) rights(p store.Principal, adminKey bool, scopes ...[]string) (*rights, error) {
	var roles []rbac.Role
	var signature strings.Builder
	sign := func(words ...string) {
		for _, word := range words {
			signature.WriteString(word)
			signature.WriteByte(' ')
		}
		signature.WriteByte('|')
	}
	sign(p.Grants...)
	sign(p.Denies...)
	for _, narrower := range scopes {
		sign(narrower...)
	}
	for _, name := range p.Roles {
		role, ok := r.role(name)
		if !ok || role.IsAdmin && !adminKey {
			continue
		}
		roles = append(roles, role)
		if sign("@", name); role.IsAdmin {
			sign("@@")
		}
		if _, custom := r.custom[name]; custom {
			sign(role.Permissions...)
		}
	}
	if shared, ok := r.s.sharedRights.GetIfPresent(signature.String()); ok {
		return shared, nil
	}
	compiled, err := r.s.catalog.rights(roles, p.Grants, p.Denies, scopes)
	if err == nil {
		r.s.sharedRights.Set(signature.String(), compiled)
	}
	return compiled, err
}

func (c *catalog) rights(roles []rbac.Role, grants, denies []string, scopes [][]string) (r *rights, err error) {
	r = new(rights)
	allow := slices.Clone(grants)
	for _, role := range roles {
		allow = append(allow, role.Permissions...)
		r.admin = r.admin || role.IsAdmin
	}
	if r.set, err = c.compile(allow, denies, scopes...); err != nil {
		return nil, err
	}
	for _, role := range roles {
		whole, err := c.compile(role.Permissions, nil)
		if err != nil {
			return nil, err
		}
		if _, ok := r.set.Covers(whole); ok {
			r.roles = append(r.roles, role.Name)
		}
	}
	return r, nil
}

// rightsOf is realm.rights in the principal's own realm.
func (t *txn) rightsOf(p store.Principal, adminKey bool, scopes ...[]string) (*rights, error) {
	r, err := t.realm(p.TenantID)
	if err != nil {
		return nil, err
	}
	return r.rights(p, adminKey, scopes...)
}

// fullRights is all that a principal holds, whatever its keys allow.
func (t *txn) fullRights(p store.Principal) (*rights, error) { return t.rightsOf(p, true) }

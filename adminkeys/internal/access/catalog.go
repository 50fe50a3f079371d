// Package access works out what a key may do, from the records that describe
// it. It does no I/O: a [Compiler] makes a [Realm] from a tenant's records,
// and the realm makes an [Identity] from those of a key.
package access

import (
	"fmt"
	"slices"
	"strings"

	"github.com/keyward/keyward/rbac"
)

const (
	// SelfPrefix starts the form of a permission that reaches only the caller's own records.
	SelfPrefix = "self:"
	// Everything is the pattern that matches every permission.
	Everything = "*"
	// PlatformTenant is the tenant whose admins see every other.
	PlatformTenant = "default"
)

// A Catalog is the permissions and roles that are fixed while the service runs.
type Catalog struct {
	*rbac.Catalog
	roles     []rbac.Role
	selfForms []string
}

// NewCatalog returns a catalog of the declared permissions, with no roles yet.
func NewCatalog(declared *rbac.Catalog) *Catalog {
	c := &Catalog{Catalog: declared}
	for _, permission := range declared.Permissions() {
		if strings.HasPrefix(permission, SelfPrefix) {
			c.selfForms = append(c.selfForms, permission)
		}
	}
	return c
}

// AddRole adds a fixed role, with its bundles expanded. It is for start-up only.
func (c *Catalog) AddRole(role rbac.Role) (err error) {
	if _, taken := c.Role(role.Name); taken {
		return fmt.Errorf("there is already a role %q", role.Name)
	}
	if role.Permissions, err = c.Expand(role.Permissions); err != nil {
		return fmt.Errorf("role %q: %w", role.Name, err)
	}
	c.roles = append(c.roles, role)
	return nil
}

// Roles returns the fixed roles. The caller must not change them.
func (c *Catalog) Roles() []rbac.Role { return c.roles }

// Role returns the fixed role of that name, if there is one.
func (c *Catalog) Role(name string) (rbac.Role, bool) {
	i := slices.IndexFunc(c.roles, func(r rbac.Role) bool { return r.Name == name })
	if i < 0 {
		return rbac.Role{}, false
	}
	return c.roles[i], true
}

// Held spells out the declared permissions that are among some rights.
func (c *Catalog) Held(r *Rights) []string {
	if r.spelled == nil {
		return c.allowedBy(r.Set)
	}
	return slices.Clone(r.spelled())
}

func (c *Catalog) allowedBy(set *rbac.Set) []string {
	allowed := slices.DeleteFunc(c.Permissions(), func(permission string) bool { return !set.Allows(permission) })
	return slices.Clone(allowed) // without the room that the others took
}

// WithSelfForms adds to allow each self: permission whose global form is allowed and not denied.
func (c *Catalog) WithSelfForms(allow, deny []string) []string {
	all := slices.Clip(allow)
	for _, self := range c.selfForms {
		if global := self[len(SelfPrefix):]; Matching(allow, global) != "" && Matching(deny, global) == "" {
			all = append(all, self)
		}
	}
	return all
}

// A PatternError reports patterns that cannot be compiled.
type PatternError struct{ error }

// Compile returns what the patterns allow, less the denies, within each list of scopes.
func (c *Catalog) Compile(allow, deny []string, scopes ...[]string) (*rbac.Set, error) {
	set, err := rbac.Compile(c.WithSelfForms(allow, deny), deny)
	for _, narrower := range scopes {
		if err == nil {
			set, err = set.Narrow(c.WithSelfForms(narrower, nil))
		}
	}
	if err != nil {
		return nil, PatternError{err}
	}
	return set, nil
}

// Matching returns the first pattern that matches a permission, or "".
func Matching(patterns []string, permission string) string {
	for _, pattern := range patterns {
		if rbac.Match(pattern, permission) {
			return pattern
		}
	}
	return ""
}

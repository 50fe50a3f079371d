package rbac

import "slices"

// A Role is a named list of permission patterns.
type Role struct {
	Name        string   `json:"name"`
	Description string   `json:"description"`
	Permissions []string `json:"permissions"`
	// IsAdmin marks a role meant for administrators. It grants nothing by itself.
	IsAdmin bool `json:"is_admin"`
}

// A Matrix tabulates which roles hold which permissions.
type Matrix struct {
	Roles []string    `json:"roles"`
	Rows  []MatrixRow `json:"rows"`
}

// A MatrixRow tells who holds one permission.
type MatrixRow struct {
	Permission string `json:"permission"`
	// Allowed has an entry for each of [Matrix.Roles], in the same order.
	Allowed []bool `json:"allowed"`
}

// Matrix returns a row for each declared permission, sorted, and a column for
// each role, in the order given. A bundle in a role counts as its permissions,
// and a malformed pattern counts as nothing.
func (c *Catalog) Matrix(roles []Role) Matrix {
	m := Matrix{Roles: make([]string, len(roles)), Rows: make([]MatrixRow, len(c.permissions))}
	for i, role := range roles {
		m.Roles[i] = role.Name
	}
	for n, permission := range c.permissions {
		grants := func(pattern string) bool {
			return Match(pattern, permission) || slices.Contains(c.bundles[pattern], permission)
		}
		allowed := make([]bool, len(roles))
		for i, role := range roles {
			allowed[i] = slices.ContainsFunc(role.Permissions, grants)
		}
		m.Rows[n] = MatrixRow{Permission: permission, Allowed: allowed}
	}
	return m
}

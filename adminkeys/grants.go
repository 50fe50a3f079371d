package adminkeys

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// Grants is the input of [Principals.Grant] and [Principals.SetGrants].
type Grants struct {
	Permissions []string `json:"permissions"`
	// UnsafeAdmin confirms a grant of "*".
	UnsafeAdmin bool `json:"unsafe_admin,omitempty"`
}

// SetGrants replaces a principal's grants. The caller must hold those that it adds.
func (g Principals) SetGrants(ctx context.Context, c Caller, id string, in Grants) (Principal, error) {
	return g.edit(ctx, c, gate.PrincipalsSetGrants, id, func(o *op, p *store.Principal) error {
		return o.setGrants(p, "permissions", in.Permissions, in.UnsafeAdmin)
	})
}

// Grant adds to a principal's grants. It lifts no deny.
func (g Principals) Grant(ctx context.Context, c Caller, id string, in Grants) (Principal, error) {
	return g.edit(ctx, c, gate.PrincipalsGrant, id, func(o *op, p *store.Principal) error {
		return o.setGrants(p, "permissions", slices.Concat(p.Grants, in.Permissions), in.UnsafeAdmin)
	})
}

// SetDenies replaces a principal's denies. The caller must hold those that it lifts.
func (g Principals) SetDenies(ctx context.Context, c Caller, id string, permissions []string) (Principal, error) {
	return g.edit(ctx, c, gate.PrincipalsSetDenies, id, func(o *op, p *store.Principal) error {
		return o.setDenies(p, permissions)
	})
}

// Deny adds to a principal's denies.
func (g Principals) Deny(ctx context.Context, c Caller, id string, permissions []string) (Principal, error) {
	return g.edit(ctx, c, gate.PrincipalsDeny, id, func(o *op, p *store.Principal) error {
		return o.setDenies(p, slices.Concat(p.Denies, permissions))
	})
}

func (g Principals) edit(ctx context.Context, c Caller, spec *gate.Operation, id string, edit func(*op, *store.Principal) error) (Principal, error) {
	return run(ctx, g.s, c, spec, func(o *op) (Principal, error) {
		p, err := o.editPrincipal("principal", id, func(p *store.Principal) error { return edit(o, p) })
		return o.principalView(p), err
	})
}

// revise returns the patterns that replace a list, and which of them are new.
// Those that stay are not checked again, as the host may no longer declare them.
func (c *catalog) revise(field string, old, given []string) (revised, added []string, err error) {
	if added, err = c.patterns(field, without(given, old)); err != nil {
		return nil, nil, err
	}
	revised = union(without(old, without(old, given)), added)
	if len(revised) > maxPatterns {
		return nil, nil, invalid(field, "at most %d are allowed", maxPatterns)
	}
	return revised, without(added, old), nil
}

func (o *op) setGrants(p *store.Principal, field string, given []string, unsafeAdmin bool) error {
	grants, added, err := o.s.catalog.revise(field, p.Grants, given)
	if err != nil {
		return err
	}
	p.Grants = grants
	return cmp.Or(o.mayGive(added), checkWildcards(field, added, unsafeAdmin))
}

func (o *op) setDenies(p *store.Principal, given []string) error {
	denies, _, err := o.s.catalog.revise("permissions", p.Denies, given)
	if err != nil {
		return err
	}
	lifting := without(p.Denies, denies)
	p.Denies = denies
	return o.mayGive(lifting)
}

// An Explanation says why a principal does or does not hold a permission.
// A key's scopes can narrow it further.
type Explanation struct {
	Permission string `json:"permission"`
	Allowed    bool   `json:"allowed"`
	// DecidedBy is "inactive", "deny", "grant", "role" or "default".
	DecidedBy string `json:"decided_by"`
	Role      string `json:"role,omitempty"`
	Pattern   string `json:"pattern,omitempty"`
	// AdminKeyOnly reports that only an admin role gives the permission.
	AdminKeyOnly bool `json:"admin_key_only"`
	// Reason says it all in a sentence.
	Reason string `json:"reason"`
}

// Explain names the role, grant or deny that decides a permission.
func (g Principals) Explain(ctx context.Context, c Caller, id, permission string) (Explanation, error) {
	return run(ctx, g.s, c, gate.PrincipalsExplain, func(o *op) (Explanation, error) {
		p, err := o.principal("principal", id)
		if err = cmp.Or(err, o.s.CheckPolicy(Policy{All: []string{permission}})); err != nil {
			return Explanation{}, err
		}
		r, err := o.realm(p.TenantID)
		if err != nil {
			return Explanation{}, err
		}
		e := r.explain(p, permission)
		e.Permission = permission
		return e, nil
	})
}

func (r *realm) explain(p store.Principal, permission string) Explanation {
	allowing := func(patterns []string) string {
		pattern := matching(patterns, permission)
		if global, self := strings.CutPrefix(permission, selfPrefix); self && matching(p.Denies, global) == "" {
			pattern = cmp.Or(pattern, matching(patterns, global))
		}
		return pattern
	}
	if !p.Active || !r.tenant.Active {
		return Explanation{DecidedBy: "inactive", Reason: "The principal or its tenant is inactive."}
	}
	if pattern := matching(p.Denies, permission); pattern != "" {
		return Explanation{DecidedBy: "deny", Pattern: pattern, Reason: fmt.Sprintf("The deny %s wins over everything.", pattern)}
	}
	if pattern := allowing(p.Grants); pattern != "" {
		return Explanation{Allowed: true, DecidedBy: "grant", Pattern: pattern, Reason: fmt.Sprintf("The grant %s gives it.", pattern)}
	}
	e := Explanation{DecidedBy: "default", Reason: "No role or grant gives it."}
	for _, name := range p.Roles {
		role, _ := r.role(name)
		pattern := allowing(role.Permissions)
		if pattern == "" {
			continue
		}
		e = Explanation{Allowed: true, DecidedBy: "role", Role: name, Pattern: pattern, AdminKeyOnly: role.Admin}
		if e.Reason = fmt.Sprintf("The role %s gives it through %s.", name, pattern); !role.Admin {
			break
		}
		e.Reason += " That role counts for admin keys only."
	}
	return e
}

package adminkeys

import (
	"cmp"
	"context"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/collect"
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
// It needs caps:grant.
func (g Principals) SetGrants(ctx context.Context, c Caller, id string, in Grants) (Principal, error) {
	return g.edit(ctx, c, gate.PrincipalsSetGrants, id, func(o *op, p *store.Principal) error {
		return o.setGrants(p, "permissions", in.Permissions, in.UnsafeAdmin)
	})
}

// Grant adds to a principal's grants. It lifts no deny. It needs caps:grant.
func (g Principals) Grant(ctx context.Context, c Caller, id string, in Grants) (Principal, error) {
	return g.edit(ctx, c, gate.PrincipalsGrant, id, func(o *op, p *store.Principal) error {
		return o.setGrants(p, "permissions", slices.Concat(p.Grants, in.Permissions), in.UnsafeAdmin)
	})
}

// SetDenies replaces a principal's denies. The caller must hold those that it lifts.
// It needs caps:revoke.
func (g Principals) SetDenies(ctx context.Context, c Caller, id string, permissions []string) (Principal, error) {
	return g.edit(ctx, c, gate.PrincipalsSetDenies, id, func(o *op, p *store.Principal) error {
		return o.setDenies(p, permissions)
	})
}

// Deny adds to a principal's denies. It needs caps:revoke.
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
	if added, err = c.patterns(field, collect.Without(given, old)); err != nil {
		return nil, nil, err
	}
	revised = collect.Union(collect.Without(old, collect.Without(old, given)), added)
	if len(revised) > maxPatterns {
		return nil, nil, invalid(field, "at most %d are allowed", maxPatterns)
	}
	return revised, collect.Without(added, old), nil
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
	lifting := collect.Without(p.Denies, denies)
	p.Denies = denies
	return o.mayGive(lifting)
}

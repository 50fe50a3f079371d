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
	return g.grant(ctx, c, gate.PrincipalsSetGrants, id, in, func([]string) []string { return in.Permissions })
}

// Grant adds to a principal's grants. It lifts no deny, and warns of a grant that one covers.
// It needs caps:grant.
func (g Principals) Grant(ctx context.Context, c Caller, id string, in Grants) (Principal, error) {
	return g.grant(ctx, c, gate.PrincipalsGrant, id, in, func(old []string) []string { return slices.Concat(old, in.Permissions) })
}

func (g Principals) grant(ctx context.Context, c Caller, spec *gate.Operation, id string, in Grants, next func(old []string) []string) (Principal, error) {
	var warnings []string
	view, err := g.edit(ctx, c, spec, id, func(o *op, p *store.Principal) (err error) {
		if err = o.setGrants(p, "permissions", next(p.Grants), in.UnsafeAdmin); err == nil {
			warnings, err = o.grantWarnings(*p, in.Permissions)
		}
		return err
	})
	if err == nil {
		view.Warnings = warnings
	}
	return view, err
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

// LiftDenies takes patterns off a principal's denies, and warns of any that a
// wider deny still covers. The caller must hold those that it lifts. It needs caps:revoke.
func (g Principals) LiftDenies(ctx context.Context, c Caller, id string, permissions []string) (Principal, error) {
	return run(ctx, g.s, c, gate.PrincipalsLiftDenies, func(o *op) (Principal, error) {
		p, err := o.editPrincipal("principal", id, func(p *store.Principal) error {
			// Without this check, a misspelt name would seem to have been lifted.
			if _, _, err := o.s.catalog.revise("permissions", p.Denies, permissions); err != nil {
				return err
			}
			return o.setDenies(p, collect.Without(p.Denies, o.expanded(permissions)))
		})
		if err != nil {
			return Principal{}, err
		}
		view := o.principalView(p)
		for _, pattern := range o.expanded(permissions) {
			if left, err := o.s.catalog.Compile([]string{pattern}, p.Denies); err == nil && isEmpty(left) {
				view.Warnings = append(view.Warnings, pattern+" is still denied by a wider pattern")
			}
		}
		return view, nil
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

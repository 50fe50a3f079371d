package adminkeys

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// A Decider is what settles whether a principal holds a permission.
type Decider string

// The deciders, in the order that they are asked.
const (
	DecidedByInactive Decider = "inactive" // the principal or its tenant is
	DecidedByDeny     Decider = "deny"
	DecidedByGrant    Decider = "grant"
	DecidedByPlan     Decider = "plan"
	DecidedByRole     Decider = "role"
	DecidedByDefault  Decider = "default" // nothing gives it
)

// An Explanation says why a principal does or does not hold a permission.
// A key's scopes can narrow it further.
type Explanation struct {
	Permission string  `json:"permission"`
	Allowed    bool    `json:"allowed"`
	DecidedBy  Decider `json:"decided_by"`
	Role       string  `json:"role,omitempty"`
	Pattern    string  `json:"pattern,omitempty"`
	// AdminKeyOnly reports that only an admin role gives the permission.
	AdminKeyOnly bool `json:"admin_key_only"`
	// Reason says it all in a sentence.
	Reason string `json:"reason"`
}

// Explain names the role, grant or deny that decides a permission.
// It needs role:list or self:role:list.
func (g Principals) Explain(ctx context.Context, c Caller, id, permission string) (Explanation, error) {
	return run(ctx, g.s, c, gate.PrincipalsExplain, func(o *op) (Explanation, error) {
		p, err := o.principal("principal", id)
		if err = cmp.Or(err, o.s.CheckPolicy(Policy{All: []string{permission}})); err != nil {
			return Explanation{}, err
		}
		r, err := o.Realm(p.TenantID)
		if err != nil {
			return Explanation{}, err
		}
		e := explain(r, p, permission)
		e.Permission = permission
		return e, nil
	})
}

func explain(r *access.Realm, p store.Principal, permission string) Explanation {
	allowing := func(patterns []string) string {
		pattern := access.Matching(patterns, permission)
		if global, self := strings.CutPrefix(permission, selfPrefix); self && access.Matching(p.Denies, global) == "" {
			pattern = cmp.Or(pattern, access.Matching(patterns, global))
		}
		return pattern
	}
	if !p.Active || !r.Tenant.Active {
		return Explanation{DecidedBy: DecidedByInactive, Reason: "The principal or its tenant is inactive."}
	}
	if pattern := access.Matching(p.Denies, permission); pattern != "" {
		return Explanation{DecidedBy: DecidedByDeny, Pattern: pattern, Reason: fmt.Sprintf("The deny %s wins over everything.", pattern)}
	}
	if pattern := allowing(p.Grants); pattern != "" {
		return Explanation{Allowed: true, DecidedBy: DecidedByGrant, Pattern: pattern, Reason: fmt.Sprintf("The grant %s gives it.", pattern)}
	}
	if pattern := allowing(r.Plan(p).Permissions); pattern != "" {
		return Explanation{Allowed: true, DecidedBy: DecidedByPlan, Pattern: pattern, Reason: fmt.Sprintf("The plan %s gives it through %s.", p.Plan, pattern)}
	}
	e := Explanation{DecidedBy: DecidedByDefault, Reason: "No role or grant gives it."}
	for _, name := range p.Roles {
		role, _ := r.Role(name)
		pattern := allowing(role.Permissions)
		if pattern == "" {
			continue
		}
		e = Explanation{Allowed: true, DecidedBy: DecidedByRole, Role: name, Pattern: pattern, AdminKeyOnly: role.IsAdmin}
		if e.Reason = fmt.Sprintf("The role %s gives it through %s.", name, pattern); !role.IsAdmin {
			break
		}
		e.Reason += " That role counts for admin keys only."
	}
	return e
}

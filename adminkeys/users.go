package adminkeys

import (
	"cmp"
	"context"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// Users manages people. Reaching an admin through it takes the same admin:
// permissions as [Admins] does.
type Users struct{ s *Service }

// NewUser is the input of [Users.Create].
type NewUser struct {
	// Name defaults to the first part of Email, or else to ExternalID.
	Name  string `json:"name,omitempty"`
	Email string `json:"email,omitempty"`
	// Roles default to "user"; an empty list is none.
	Roles []string `json:"roles,omitempty"`
	// Grants need caps:grant, and UnsafeAdmin for "*".
	Grants      []string          `json:"grants,omitempty"`
	UnsafeAdmin bool              `json:"unsafe_admin,omitempty"`
	Labels      map[string]string `json:"labels,omitempty"`
	// TenantID defaults to the caller's.
	TenantID string `json:"tenant_id,omitempty"`
	IsActive *bool  `json:"is_active,omitempty"`
	// ExternalID is the host's own id for the user, unique in the tenant.
	ExternalID string `json:"external_id,omitempty"`
	// Plan needs quota:set, as does BillingDay.
	Plan string `json:"plan,omitempty"`
	// BillingDay starts the month of the allowance: 1 by default, and 31 for the last day.
	BillingDay *int `json:"billing_day,omitempty"`
}

// UserUpdate is the input of [Users.Update]. A nil field is left as it is.
type UserUpdate struct {
	Name        *string            `json:"name,omitempty"`
	Email       *string            `json:"email,omitempty"`
	Roles       *[]string          `json:"roles,omitempty"`
	Grants      *[]string          `json:"grants,omitempty"`
	UnsafeAdmin bool               `json:"unsafe_admin,omitempty"`
	Labels      *map[string]string `json:"labels,omitempty"`
	// TenantID, if given, must be the user's own.
	TenantID *string `json:"tenant_id,omitempty"`
	IsActive *bool   `json:"is_active,omitempty"`
	// ExternalID and Plan are removed by "".
	ExternalID *string `json:"external_id,omitempty"`
	// Plan needs quota:set, as does BillingDay.
	Plan       *string `json:"plan,omitempty"`
	BillingDay *int    `json:"billing_day,omitempty"`
}

// Create makes a user, with no key yet. It needs user:management:write.
func (g Users) Create(ctx context.Context, c Caller, in NewUser) (Principal, error) {
	return run(ctx, g.s, c, gate.UsersCreate, func(o *op) (Principal, error) {
		fields := UserUpdate{
			Name: &in.Name, Email: &in.Email, TenantID: &in.TenantID, Grants: &in.Grants, UnsafeAdmin: in.UnsafeAdmin, Labels: &in.Labels,
			IsActive: in.IsActive, ExternalID: &in.ExternalID, Plan: &in.Plan, BillingDay: in.BillingDay,
		}
		if in.Roles != nil {
			fields.Roles = &in.Roles
		}
		p, err := o.createUser(fields)
		return o.principalView(p), err
	})
}

// createUser makes a user with the fields given, and defaults for the rest.
func (o *op) createUser(in UserUpdate) (store.Principal, error) {
	p, err := o.blankUser(valueOr(in.TenantID, ""), valueOr(in.Name, ""), valueOr(in.Email, ""))
	if err != nil {
		return p, err
	}
	in.Name, in.TenantID = new(cmp.Or(p.Name, valueOr(in.ExternalID, ""))), nil
	in.Roles = cmp.Or(in.Roles, &[]string{RoleUser})
	if err := o.applyUserUpdate(&p, in); err != nil {
		return p, err
	}
	return p, o.addPrincipal(p)
}

func (o *op) blankUser(tenantID, name, email string) (store.Principal, error) {
	tenant, err := o.tenantFor(tenantID)
	p := o.blankPrincipal(tenant.ID, store.UserPrincipal, cmp.Or(name, nameFromEmail(normalEmail(email))))
	p.Email = normalEmail(email)
	return p, err
}

func (o *op) applyUserUpdate(p *store.Principal, in UserUpdate) error {
	p.Name, p.Email = strings.TrimSpace(valueOr(in.Name, p.Name)), normalEmail(valueOr(in.Email, p.Email))
	assign(&p.Labels, in.Labels)
	assign(&p.Active, in.IsActive)
	had := p.Grants
	if err := cmp.Or(
		checkStays(*p, in.TenantID),
		o.setRoles(p, "roles", valueOr(in.Roles, p.Roles)),
		o.setGrants(p, "grants", valueOr(in.Grants, p.Grants), in.UnsafeAdmin),
	); err != nil {
		return err
	}
	if err := o.applyCustomerUpdate(p, in); err != nil {
		return err
	}
	if len(collect.Without(p.Grants, had)) > 0 {
		return o.need(gate.PrincipalsGrant.Permission)
	}
	return nil
}

// List returns the users who are not admins, newest first.
// It needs user:management:read.
func (g Users) List(ctx context.Context, c Caller, q PrincipalQuery) (List[Principal], error) {
	return run(ctx, g.s, c, gate.UsersList, func(o *op) (List[Principal], error) {
		filter := o.principalFilter(q)
		filter.Kind, filter.Admin = store.UserPrincipal, new(false)
		users, err := o.principalsMatching(filter, q.ExternalID)
		if err != nil {
			return List[Principal]{}, err
		}
		return paginate(q.Page, users, each(o.principalView))
	})
}

// Get returns a user. It needs user:management:read.
func (g Users) Get(ctx context.Context, c Caller, id string) (Principal, error) {
	return run(ctx, g.s, c, gate.UsersGet, func(o *op) (Principal, error) {
		p, err := o.principal("user", id)
		if err == nil && p.Admin {
			err = o.need(gate.AdminsGet.Permission)
		}
		return o.principalView(p), err
	})
}

// Update changes a user. Deactivating one suspends their keys and tokens.
// It needs user:management:write.
func (g Users) Update(ctx context.Context, c Caller, id string, in UserUpdate) (Principal, error) {
	return run(ctx, g.s, c, gate.UsersUpdate, func(o *op) (Principal, error) {
		p, err := o.editPrincipal("user", id, func(p *store.Principal) error { return o.applyUserUpdate(p, in) })
		return o.principalView(p), err
	})
}

// Unlock lifts the locks on a user's account and keys. It needs user:management:write.
func (g Users) Unlock(ctx context.Context, c Caller, id string) (Principal, error) {
	return run(ctx, g.s, c, gate.UsersUnlock, func(o *op) (Principal, error) {
		p, err := o.principal("user", id)
		if err == nil {
			err = o.unlockPrincipal(&p)
		}
		return o.principalView(p), err
	})
}

// Delete removes a user, and revokes their keys and the tokens that they issued.
// It needs user:management:write.
func (g Users) Delete(ctx context.Context, c Caller, id string) error {
	return do(ctx, g.s, c, gate.UsersDelete, func(o *op) error { return o.deletePrincipal("user", id) })
}

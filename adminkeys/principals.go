package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// Principals manages what users, admins and agents have in common.
type Principals struct{ s *Service }

// A PrincipalKind says whether a principal is a person or a program.
type PrincipalKind = store.PrincipalKind

// The kinds of principal.
const (
	KindUser  = store.UserPrincipal
	KindAgent = store.AgentPrincipal
)

// A Principal is a user or an agent. An admin is one with an admin role.
type Principal struct {
	ID       string        `json:"id"`
	TenantID string        `json:"tenant_id"`
	Kind     PrincipalKind `json:"kind"`
	Name     string        `json:"name"`
	Email    string        `json:"email"`
	IsActive bool          `json:"is_active"`
	IsAdmin  bool          `json:"is_admin"`
	Roles    []string      `json:"roles"`
	// Grants add to what the roles give, and Denies win over both.
	Grants []string          `json:"grants"`
	Denies []string          `json:"denies"`
	Labels map[string]string `json:"labels"`
	// LockedUntil is when the lock on the whole account ends. For an [Admin]
	// it also covers the locks on their admin keys.
	LockedUntil *time.Time `json:"locked_until"`
	CreatedAt   time.Time  `json:"created_at"`
	CreatedBy   string     `json:"created_by"`
	UpdatedAt   time.Time  `json:"updated_at"`
	// ExternalID, Plan and BillingDay are those of a customer.
	ExternalID string `json:"external_id,omitempty"`
	Plan       string `json:"plan,omitempty"`
	BillingDay int    `json:"billing_day,omitempty"`
	// SSO is nil unless the user signs in through a provider.
	SSO *SSO `json:"sso,omitempty"`
	// Warnings, in the answer to a change of grants or denies, say which parts of it have no effect.
	Warnings []string `json:"warnings,omitempty"`
}

// A PrincipalQuery selects users or admins.
type PrincipalQuery struct {
	Page
	TenantID string
	Email    string
	Role     string
	IsActive *bool
	// Search looks in the name and the email.
	Search string
	// ExternalID is looked for in TenantID, or else in the caller's tenant.
	ExternalID string
}

func (o *op) principalFilter(q PrincipalQuery) store.PrincipalFilter {
	return store.PrincipalFilter{
		TenantID: o.tenantFilter(q.TenantID), Email: normalEmail(q.Email), Role: q.Role, Active: q.IsActive, Search: q.Search,
	}
}

// A Profile is what a caller may know of itself.
type Profile struct {
	Principal Principal `json:"principal"`
	// Key is nil for a caller without one.
	Key *Key `json:"key"`
	// Permissions spells out every declared permission that the caller holds.
	Permissions []string `json:"permissions"`
	Limits      Limits   `json:"limits"`
}

// Limits is what bounds a caller.
type Limits struct {
	Tier string `json:"tier"`
	// RateLimits are the windows of the tier, of the plan and of the key itself.
	RateLimits []RateLimit `json:"rate_limits"`
	Quota      Quota       `json:"quota"`
}

// WhoAmI describes the caller. It needs no permission.
func (g Principals) WhoAmI(ctx context.Context, c Caller) (Profile, error) {
	return run(ctx, g.s, c, gate.PrincipalsWhoAmI, func(o *op) (Profile, error) {
		p, err := o.principal("principal", o.actor.PrincipalID)
		if err != nil {
			return Profile{}, err
		}
		profile := Profile{
			Principal: o.principalView(p), Permissions: o.s.catalog.Held(o.actor.Rights),
			Limits: Limits{RateLimits: []RateLimit{}, Quota: quotaView(p.Quota)},
		}
		if o.actor.KeyID == "" {
			return profile, nil
		}
		key, err := o.KeyOf(o.actor)
		if err != nil {
			return Profile{}, err
		}
		key.BalanceID = o.actor.BalanceID() // a derived key shows its parent's
		key.Resources = slices.Clone(o.actor.Resources())
		view, err := o.keyView(key)
		profile.Key, profile.Limits.Tier = &view, view.Tier
		for _, w := range slices.Concat(o.s.cfg.Tiers[view.Tier], o.s.catalog.plans.Of(p).RateLimits) {
			profile.Limits.RateLimits = append(profile.Limits.RateLimits, RateLimit{w.Limit, wire.Seconds(w.Period)})
		}
		profile.Limits.RateLimits = append(profile.Limits.RateLimits, view.RateLimits...)
		return profile, err
	})
}

func principalIDOf(p store.Principal) string { return p.ID }

// principal returns a user, admin, agent or any principal, as what says, if
// it is within the actor's reach; and names it in the event.
func (o *op) principal(what, id string) (store.Principal, error) {
	p, err := find(o, o.Tx.Principals(), what, id, func(p store.Principal) string { return p.TenantID })
	if err != nil {
		return p, err
	}
	r, err := o.Realm(p.TenantID)
	if err != nil {
		return p, err
	}
	p.Admin = r.AdminRole(p) != ""
	switch {
	case what == "admin" && !p.Admin, what == "user" && p.Kind != store.UserPrincipal, what == "agent" && p.Kind != store.AgentPrincipal:
		return store.Principal{}, notFound(what)
	case o.selfOnly && p.ID != o.actor.PrincipalID:
		return store.Principal{}, lacks(o.spec.Permission)
	}
	o.aboutPrincipal(p)
	return p, nil
}

func (o *op) aboutPrincipal(p store.Principal) { o.about(p.TenantID, p.ID, cmp.Or(p.Email, p.Name)) }

func (o *op) principalView(p store.Principal) Principal {
	return Principal{
		ID: p.ID, TenantID: p.TenantID, Kind: p.Kind, Name: p.Name, Email: p.Email, IsActive: p.Active, IsAdmin: p.Admin,
		Roles: orEmpty(p.Roles), Grants: orEmpty(p.Grants), Denies: orEmpty(p.Denies), Labels: orNoLabels(p.Labels),
		LockedUntil: lockedUntil(activeLocks(o.Now, p.Lockout)), SSO: signOnView(p.SSO),
		CreatedAt: p.CreatedAt.UTC(), CreatedBy: p.CreatedBy, UpdatedAt: p.UpdatedAt.UTC(),
		ExternalID: p.ExternalID, Plan: p.Plan, BillingDay: billingDayOf(p),
	}
}

func (o *op) blankPrincipal(tenantID string, kind store.PrincipalKind, name string) store.Principal {
	return store.Principal{
		ID: wire.NewID(), TenantID: tenantID, Kind: kind, Name: strings.TrimSpace(name), Active: true,
		CreatedAt: o.Now, CreatedBy: o.actorName(), UpdatedAt: o.Now,
	}
}

// addPrincipal stores a new principal as the subject of the operation.
func (o *op) addPrincipal(p store.Principal) error {
	o.about(p.TenantID, "", cmp.Or(p.Email, p.Name))
	if err := o.checkPrincipal(p); err != nil {
		return err
	}
	o.aboutPrincipal(p)
	o.event.Details = wire.JSON(o.principalView(p))
	return o.Tx.Principals().Put(o.Ctx, p)
}

// editPrincipal finds a principal that the actor may change, lets edit change
// it, and stores it. The event says what changed.
func (o *op) editPrincipal(what, id string, edit func(*store.Principal) error) (store.Principal, error) {
	p, err := o.principal(what, id)
	if err != nil {
		return p, err
	}
	if err := cmp.Or(o.mayChange(p), o.mayChangeOwnAdminSide(p)); err != nil {
		return p, err
	}
	before := p
	if err := edit(&p); err != nil {
		return p, err
	}
	if err := o.checkPrincipal(p); err != nil {
		return p, err
	}
	p.SelfNamed = p.SelfNamed && p.Name == before.Name
	o.event.Details = changes(o.settingsOf(before), o.settingsOf(p))
	err = o.changePrincipal(&p)
	return p, err
}

// principalSettings is all that can be changed of a principal, by its wire names.
type principalSettings struct {
	Principal
	Quota        Quota           `json:"quota"`
	Type         string          `json:"type"`
	Description  string          `json:"description"`
	Capabilities []string        `json:"capabilities"`
	Config       json.RawMessage `json:"config"`
}

func (o *op) settingsOf(p store.Principal) principalSettings {
	return principalSettings{o.principalView(p), quotaView(p.Quota), p.AgentType, p.Description, orEmpty(p.Capabilities), p.Config}
}

// changePrincipal stores a principal that exists already, and so may be cached.
func (o *op) changePrincipal(p *store.Principal) error {
	if err := o.willChange(p.ID); err != nil {
		return err
	}
	p.UpdatedAt = o.Now
	return o.Tx.Principals().Put(o.Ctx, *p)
}

// checkPrincipal checks a principal's own fields, and that its email, or an
// agent's name, is the only one in its tenant.
func (o *op) checkPrincipal(p store.Principal) error {
	if err := cmp.Or(
		checkName("name", p.Name), checkLabels("labels", p.Labels),
		checkText("description", p.Description, maxTextLength), checkNames("capabilities", p.Capabilities),
	); err != nil {
		return err
	}
	filter, field := store.PrincipalFilter{TenantID: p.TenantID, Email: p.Email}, "email"
	switch {
	case p.Kind == store.AgentPrincipal:
		filter, field = store.PrincipalFilter{TenantID: p.TenantID, Kind: store.AgentPrincipal, Name: p.Name}, "name"
	case p.Email == "":
		return nil
	default:
		if err := checkEmail(p.Email); err != nil {
			return err
		}
	}
	same, err := o.Tx.Principals().List(o.Ctx, filter, store.Page{Limit: 2})
	if slices.ContainsFunc(same, func(other store.Principal) bool { return other.ID != p.ID }) {
		taken := newError(ErrConflict, "%s: is already taken in this tenant", field)
		taken.Field = field
		return taken
	}
	return err
}

// checkStays refuses to move a principal: its keys and history would cross the wall.
func checkStays(p store.Principal, tenantID *string) error {
	if valueOr(tenantID, p.TenantID) != p.TenantID {
		return invalid("tenant_id", "a principal cannot move to another tenant")
	}
	return nil
}

// setRoles replaces a principal's roles. The actor must hold those that it adds.
func (o *op) setRoles(p *store.Principal, field string, roles []string) error {
	if err := checkNames(field, roles); err != nil {
		return err
	}
	for _, name := range collect.Without(roles, p.Roles) {
		if _, err := o.mayGiveRole(p.TenantID, field, name); err != nil {
			return err
		}
	}
	r, err := o.Realm(p.TenantID)
	if err != nil {
		return err
	}
	p.Roles = collect.Union(roles, nil)
	p.Admin = r.AdminRole(*p) != ""
	p.Promoted = p.Promoted && slices.Contains(p.Roles, RoleSuperAdmin)
	return nil
}

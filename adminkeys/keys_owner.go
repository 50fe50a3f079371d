package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// NewOwnedKey is the input of [Keys.CreateForOwner].
type NewOwnedKey struct {
	// Owner is the principal's name.
	Owner string
	// Kind is the principal's kind. The default is a user.
	Kind PrincipalKind
	// SubjectType, in place of Kind, is "user", "agent" or "service". Each agent
	// or service of an owner is a principal of its own, named Owner/SubjectID.
	SubjectType string
	// TenantID defaults to the caller's. A tenant that is new is made, if the
	// caller may make tenants.
	TenantID  string
	SubjectID string
	Name      string
	// IsAdmin makes an admin key, and makes the principal a super admin if it
	// has no admin role. Its other keys gain nothing. The role goes when the last
	// admin key is revoked or made an ordinary key. It stays if that key only expires,
	// or if the principal itself revokes it.
	IsAdmin     bool
	ExpiresDays *int
}

// CreateForOwner issues a key, with all that its principal holds, for a host
// that knows principals by name only. A principal that is new is made, with
// the role "user" or "agent". It needs key:create.
func (g Keys) CreateForOwner(ctx context.Context, c Caller, in NewOwnedKey) (IssuedKey, error) {
	return run(ctx, g.s, c, gate.KeysCreateForOwner, func(o *op) (IssuedKey, error) {
		o.concernsTenant(in.TenantID)
		if in.Kind != "" && in.SubjectType != "" {
			return IssuedKey{}, invalid("subject_type", "cannot be used with a kind")
		}
		if err := cmp.Or(
			checkName("user_id", in.Owner), checkLine("subject_id", in.SubjectID),
			checkOneOf("subject_type", in.Kind, "", KindUser, KindAgent),
			checkOneOf("subject_type", in.SubjectType, "", string(KindUser), agentSubject, serviceSubject),
		); err != nil {
			return IssuedKey{}, err
		}
		tenant, err := o.tenantFor(in.TenantID)
		if errors.Is(err, ErrNotFound) && o.actor.Platform() && o.actor.Set.Allows(gate.TenantsCreate.Permission) {
			if err := cmp.Or(checkSlug("tenant_id", in.TenantID), checkNoSecret("tenant_id", in.TenantID)); err != nil {
				return IssuedKey{}, err
			}
			if tenant, err = o.createTenant(NewTenant{ID: in.TenantID}); err == nil {
				o.alsoRecord(gate.TenantsCreate, tenant.ID, tenant.ID, tenant.Name)
			}
		}
		if err != nil {
			return IssuedKey{}, err
		}
		owner, err := o.holderFor(tenant.ID, in)
		if err == nil && in.IsAdmin {
			err = o.promote(&owner)
		}
		if err != nil {
			return IssuedKey{}, err
		}
		key := NewKey{Name: in.Name, Scopes: []string{everything}, IsAdmin: in.IsAdmin, ExpiresDays: in.ExpiresDays}
		return o.createKey(owner, key, in.SubjectID)
	})
}

// onePrincipal returns the principal that a name or an email stands for.
func (o *op) onePrincipal(field string, filter store.PrincipalFilter) (_ store.Principal, found bool, _ error) {
	matching, err := o.Tx.Principals().List(o.Ctx, filter, store.Page{})
	if filter.Name != "" { // or an invitee could take a name before its owner is made
		matching = slices.DeleteFunc(matching, func(p store.Principal) bool { return p.SelfNamed })
	}
	switch {
	case err != nil || len(matching) == 0:
		return store.Principal{}, false, err
	case len(matching) > 1:
		return store.Principal{}, false, invalid(field, "more than one principal has this name")
	}
	return matching[0], true, nil
}

// createOwner makes a principal in passing, with the ordinary role of its kind.
func (o *op) createOwner(p store.Principal) (store.Principal, error) {
	role, spec := RoleUser, gate.UsersCreate
	if p.Kind == store.AgentPrincipal {
		role, spec, p.AgentType = RoleAgent, gate.AgentsCreate, RoleAgent
	}
	if err := o.setRoles(&p, "roles", []string{role}); err != nil {
		return p, err
	}
	e := o.passingEvent(spec, p.TenantID, p.ID, p.Name)
	e.Details = wire.JSON(o.principalView(p))
	o.Record(e)
	return p, o.Tx.Principals().Put(o.Ctx, p)
}

// alsoRecord adds the event of a change that an operation made in passing.
func (o *op) alsoRecord(spec *gate.Operation, tenantID, id, name string) {
	o.Record(o.passingEvent(spec, tenantID, id, name))
}

func (o *op) passingEvent(spec *gate.Operation, tenantID, id, name string) audit.Event {
	e := notice.Event(spec.Action, tenantID, spec.Resource, id, name)
	e.RequiredPermission = o.spec.Permission
	o.caller.describe(&e)
	e.RequestBody = nil
	return e
}

// nameFromEmail returns the part of an address before the @.
func nameFromEmail(email string) string {
	name, _, _ := strings.Cut(email, "@")
	return name
}

package adminkeys

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
)

// Rule 1: nobody gives what they do not hold.

// need refuses an actor that lacks a permission beyond the operation's own.
func (o *op) need(permission string) error {
	if o.actor.SelfService || !o.actor.Set.Allows(permission) {
		return lacks(permission)
	}
	return nil
}

func (o *op) mayGiveSet(given *rbac.Set) error {
	return checkCovers(o.actor.Set, given, "nobody can give what they do not hold")
}

func checkCovers(held, wanted *rbac.Set, rule string) error {
	missing, ok := held.Covers(wanted)
	if ok {
		return nil
	}
	err := lacks(missing)
	err.Message = rule + ": " + err.Message
	return err
}

func (o *op) mayGive(patterns []string) error {
	given, err := o.s.catalog.Compile(patterns, nil)
	if err != nil {
		return err
	}
	return o.mayGiveSet(given)
}

// mayGiveRole checks a role that is to be given in a tenant, and returns it.
func (o *op) mayGiveRole(tenantID, field, name string) (rbac.Role, error) {
	r, err := o.Realm(tenantID)
	if err != nil {
		return rbac.Role{}, err
	}
	role, ok := r.Role(name)
	if !ok {
		return role, invalid(field, "there is no role %s", quoted(name))
	}
	if role.IsAdmin {
		err = o.mayMakeAdminIn(tenantID)
	}
	return role, cmp.Or(err, o.mayGive(role.Permissions))
}

func (o *op) mayMakeAdminIn(tenantID string) error {
	if !o.actor.Set.Allows("admin:create") && !o.actor.Set.Allows("admin:update") {
		return lacks("admin:create")
	}
	return o.mayGiveAdminIn(tenantID)
}

// mayGiveAdminIn guards what no permission spells out: an admin of the
// default tenant reaches every other.
func (o *op) mayGiveAdminIn(tenantID string) error {
	if tenantID == DefaultTenant {
		return o.needPlatform()
	}
	return nil
}

func (o *op) needPlatform() error {
	if !o.actor.Platform() {
		return forbidden("this needs an admin key of the default tenant")
	}
	return nil
}

// mayChange checks that the actor may change a principal or its keys.
func (o *op) mayChange(p store.Principal) error {
	if p.ID == o.actor.PrincipalID {
		return nil
	}
	if o.selfOnly {
		return lacks(o.spec.Permission)
	}
	held, err := o.FullRights(p)
	if err != nil || !held.Admin {
		return err
	}
	return cmp.Or(o.need("admin:update"), o.outranks(p, held))
}

// mayChangeOwnAdminSide keeps an admin's ordinary key, which is guarded less
// well, away from their admin keys and from settings that bind those too.
func (o *op) mayChangeOwnAdminSide(p store.Principal) error {
	if p.ID == o.actor.PrincipalID && p.Admin && !o.actor.Admin {
		return forbidden("an admin needs an admin key to change themselves or their admin keys")
	}
	return nil
}

func (o *op) outranks(p store.Principal, held *access.Rights) error {
	return cmp.Or(
		o.mayGiveAdminIn(p.TenantID),
		checkCovers(o.actor.Set, held.Set, "nobody can change an admin who holds more than they do"),
	)
}

// Rules 2 and 3 are checked by comparing how things stand before and after a
// change, so that they hold by whatever route it came.

// lastKeyHorizon is how far ahead rule 3 looks: making the last super admin
// key expire in a moment removes it just as revoking it does.
const lastKeyHorizon = time.Hour

type standing struct {
	// own is all that the actor holds, if it is an admin; nil otherwise.
	own *access.Rights
	// superUntil is when the last platform super admin key stops working,
	// no later than the horizon; zero if there is none.
	superUntil time.Time
	// superHereUntil is the same, for the keys that work from the caller's address.
	superHereUntil time.Time
}

// willChange must come before any write that could take something away.
func (o *op) willChange(subject string) (err error) {
	if o.before == nil {
		if o.before, err = o.standing(); err != nil {
			return err
		}
	}
	o.Invalidate(subject)
	return nil
}

func (o *op) checkStanding() error {
	if o.before == nil {
		return nil
	}
	o.ForgetRealms()
	after, err := o.standing()
	if err != nil {
		return err
	}
	if before := o.before.own; before != nil {
		if after.own == nil || checkCovers(after.own.Set, before.Set, "") != nil {
			return errSelfDemotion()
		}
	}
	if after.superUntil.Before(o.before.superUntil) {
		return conflict("this would remove the last working super admin key of the platform")
	}
	if after.superHereUntil.Before(o.before.superHereUntil) {
		return conflict("this would remove the last working super admin key of the platform that can be used from your address")
	}
	return nil
}

func errSelfDemotion() error {
	return conflict("an admin cannot delete, deactivate or demote themselves")
}

func (o *op) standing() (*standing, error) {
	own, err := o.ownAdminRights()
	if err != nil {
		return nil, err
	}
	now := &standing{own: own}
	return now, o.findSuperKeys(now)
}

func (o *op) ownAdminRights() (*access.Rights, error) {
	if o.actor.PrincipalID == "" {
		return nil, nil
	}
	p, err := o.Tx.Principals().Get(o.Ctx, o.actor.PrincipalID)
	if errors.Is(err, store.ErrNotFound) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	r, err := o.Realm(p.TenantID)
	if err != nil || !p.Active || !r.Tenant.Active || r.AdminRole(p) == "" {
		return nil, err
	}
	return r.Rights(p, true)
}

// findSuperKeys sets how long the platform has a working super admin key.
func (o *op) findSuperKeys(s *standing) error {
	filter := store.PrincipalFilter{TenantID: DefaultTenant, Role: RoleSuperAdmin, Admin: new(true), Active: new(true)}
	supers, err := o.Tx.Principals().List(o.Ctx, filter, store.Page{Ascending: true})
	if err != nil {
		return err
	}
	horizon := o.Now.Add(lastKeyHorizon)
	for _, p := range supers {
		if len(p.Denies) > 0 {
			continue
		}
		keys, err := o.workingKeys(store.KeyFilter{PrincipalIDs: []string{p.ID}, Kinds: apiKeys, Admin: new(true)})
		if err != nil {
			return err
		}
		for _, key := range keys {
			// A key in its grace is on its way out, and a confined one can only make others like it.
			if key.ReplacedBy != "" || key.Resources != nil || !slices.Contains(key.Scopes, everything) || !o.s.accepts(key) {
				continue
			}
			until := earliest(earliest(key.ExpiresAt, p.SSO.SuspendsAt), horizon)
			if !until.After(o.Now) {
				continue
			}
			if until.After(s.superUntil) {
				s.superUntil = until
			}
			if o.worksFromHere(key) && until.After(s.superHereUntil) {
				s.superHereUntil = until
			}
		}
		if s.superHereUntil.Equal(horizon) {
			break
		}
	}
	return nil
}

// worksFromHere reports whether a key allows the caller's address. A stranger's
// address, or none, says nothing of where the admins are, so any key will do.
func (o *op) worksFromHere(key store.Key) bool {
	addr := o.caller.origin.Addr
	return !addr.IsValid() || o.spec.Is(gate.Public) || access.AllowsAddr(key.AllowedCIDRs, addr)
}

func (s *Service) accepts(key store.Key) bool {
	return s.cfg.Environment == "" || s.cfg.Environment == Environment(key.Environment)
}

// Rule 4: a tenant is a wall.

// noTenant is a filter that matches nothing, as no tenant can have this id.
const noTenant = "/"

func (o *op) sees(tenantID string) bool { return o.actor.Platform() || tenantID == o.actor.TenantID }

// tenantFilter narrows a list to the tenant asked for, within what the actor sees.
func (o *op) tenantFilter(asked string) string {
	switch {
	case o.actor.Platform():
		o.concernsTenant(asked)
		return asked
	case asked == "" || asked == o.actor.TenantID:
		return o.actor.TenantID
	default:
		return noTenant
	}
}

// tenantFor returns the tenant in which to create something: the one asked
// for, or the actor's own.
func (o *op) tenantFor(asked string) (store.Tenant, error) {
	return find(o, o.Tx.Tenants(), "tenant", cmp.Or(asked, o.actor.TenantID), func(t store.Tenant) string { return t.ID })
}

// Rule 5: deleting a principal revokes its keys and the tokens that it issued.

func (o *op) deletePrincipal(what, id string) error {
	p, err := o.principal(what, id)
	if err != nil {
		return err
	}
	held, err := o.FullRights(p)
	if err != nil {
		return err
	}
	if held.Admin && p.ID != o.actor.PrincipalID {
		if err := cmp.Or(o.need("admin:delete"), o.outranks(p, held)); err != nil {
			return err
		}
	}
	if err := o.willChange(p.ID); err != nil {
		return err
	}
	keys, err := o.Tx.Keys().List(o.Ctx, store.KeyFilter{PrincipalIDs: []string{p.ID}, Revoked: new(false)}, store.Page{})
	if err != nil {
		return err
	}
	if err := o.revokeKeys("its principal was deleted", keys...); err != nil {
		return err
	}
	tokens, err := o.Tx.Tokens().List(o.Ctx, store.TokenFilter{IssuerID: p.ID}, store.Page{})
	if err != nil {
		return err
	}
	for i := range tokens {
		tokens[i].RevokedAt = cmp.Or(tokens[i].RevokedAt, o.Now)
	}
	if err := o.Tx.Tokens().Put(o.Ctx, tokens...); err != nil {
		return err
	}
	if err := o.forgetLink(p); err != nil {
		return err
	}
	if err := o.Tx.Notes().Delete(o.Ctx, consumptionNote(p.ID).ID()); err != nil {
		return err
	}
	if err := o.closeAccount(p); err != nil {
		return err
	}
	o.event.Details = wire.JSON(o.principalView(p))
	return o.Tx.Principals().Delete(o.Ctx, p.ID)
}

package adminkeys

import (
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// Some hosts know only an admin flag on a key, and no roles. Setting the flag
// promotes the key's principal, and the role goes again when its last admin key is
// revoked. An expiry leaves the role, since a later expiry brings the key back.

// promote makes a principal a super admin unless it is an admin already.
func (o *op) promote(p *store.Principal) error {
	held, err := o.FullRights(*p)
	if err != nil || held.Admin {
		return err
	}
	// Admin keys left from an earlier time as an admin would wake up.
	dormant, err := o.Tx.Keys().List(o.Ctx, store.KeyFilter{PrincipalIDs: []string{p.ID}, Admin: new(true), Revoked: new(false)}, store.Page{})
	if err != nil {
		return err
	}
	for i := range dormant {
		dormant[i].Admin = false
	}
	if err := o.changeKeys(dormant...); err != nil {
		return err
	}
	if err := o.RequireFormat(txn.Format2); err != nil { // an older node would drop the mark, and the role would stay for good
		return err
	}
	p.Promoted = true
	return o.changeRolesInPassing(gate.AdminsCreate, p, collect.Union(p.Roles, []string{RoleSuperAdmin}))
}

// withdrawPromotion takes back the role that promote gave, if the principal has
// no working admin key left. An actor keeps its own, since no admin may demote itself.
func (o *op) withdrawPromotion(p store.Principal) error {
	if !p.Promoted || p.ID == o.actor.PrincipalID {
		return nil
	}
	keys, err := o.workingKeys(store.KeyFilter{PrincipalIDs: []string{p.ID}, Kinds: apiKeys, Admin: new(true)})
	// A key in its grace is on its way out, and does not count.
	if err != nil || slices.ContainsFunc(keys, func(k store.Key) bool { return k.ReplacedBy == "" }) {
		return err
	}
	return o.changeRolesInPassing(gate.AdminsUpdate, &p, collect.Without(p.Roles, []string{RoleSuperAdmin}))
}

// withdrawPromotionsOf is withdrawPromotion for the holders of keys that were just revoked.
func (o *op) withdrawPromotionsOf(revoked []store.Key) error {
	revoked = slices.DeleteFunc(slices.Clone(revoked), func(k store.Key) bool { return !k.Admin || k.Kind != store.APIKey })
	holders, err := o.Tx.Principals().GetMany(o.Ctx, collect.Distinct(revoked, func(k store.Key) string { return k.PrincipalID }))
	if err != nil {
		return err
	}
	for _, p := range inIDOrder(holders) {
		if err := o.withdrawPromotion(p); err != nil {
			return err
		}
	}
	return nil
}

func (o *op) changeRolesInPassing(spec *gate.Operation, p *store.Principal, roles []string) error {
	before := o.principalView(*p)
	if err := o.setRoles(p, "is_admin", roles); err != nil {
		return err
	}
	e := o.passingEvent(spec, p.TenantID, p.ID, p.Name)
	e.Details = changes(before, o.principalView(*p))
	o.Record(e)
	return o.changePrincipal(p)
}

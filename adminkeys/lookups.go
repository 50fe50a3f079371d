package adminkeys

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// lookups is the core's side of [gate.Lookups], which the console reaches through the door.
type lookups struct{ s *Service }

func (g lookups) Names(ctx context.Context, c Caller, ids []string) (map[string]gate.Name, error) {
	return run(ctx, g.s, c, gate.RecordNames, func(o *op) (map[string]gate.Name, error) {
		keys, keysErr := o.Tx.Keys().GetMany(o.Ctx, ids)
		ownerIDs := collect.Distinct(slices.Collect(maps.Values(keys)), func(k store.Key) string { return k.PrincipalID })
		principals, principalsErr := o.Tx.Principals().GetMany(o.Ctx, collect.Union(ids, ownerIDs))
		tokens, tokensErr := o.Tx.Tokens().GetMany(o.Ctx, ids)
		tenants, tenantsErr := o.Tx.Tenants().GetMany(o.Ctx, ids)

		names := map[string]gate.Name{}
		add := func(id, tenantID string, shownBy *gate.Operation, text, owner string) {
			// Events hold these names anyway, so whoever reads the audit log may have them.
			allowed := o.actor.Set.Allows(shownBy.Permission) || o.actor.Set.Allows(gate.AuditGet.Permission)
			if allowed && o.sees(tenantID) && text != "" && slices.Contains(ids, id) {
				names[id] = gate.Name{Kind: shownBy.Resource, Text: text, Owner: owner}
			}
		}
		for id, k := range keys {
			shownBy := gate.KeysGet
			if k.Kind == store.DeviceKey {
				shownBy = gate.DevicesList
			}
			add(id, k.TenantID, shownBy, cmp.Or(k.Name, k.Prefix), principals[k.PrincipalID].Name)
		}
		for id, p := range principals {
			add(id, p.TenantID, readingOf(p), p.Name, "")
		}
		for id, t := range tokens {
			shownBy := gate.InvitesList
			if t.Kind == store.RegistrationToken {
				shownBy = gate.TokensGet
			}
			add(id, t.TenantID, shownBy, cmp.Or(t.Name, t.Prefix), "")
		}
		for id, t := range tenants {
			add(id, id, gate.TenantsGet, t.Name, "")
		}
		return names, cmp.Or(keysErr, principalsErr, tokensErr, tenantsErr)
	})
}

func (g lookups) Holdings(ctx context.Context, c Caller, principalID string) (gate.Holdings, error) {
	return run(ctx, g.s, c, gate.PrincipalsExplain, func(o *op) (held gate.Holdings, _ error) {
		p, err := o.principal("principal", principalID)
		if err != nil {
			return held, err
		}
		for adminKey, list := range map[bool]*[]string{false: &held.AnyKey, true: &held.AdminKey} {
			rights, err := o.RightsOf(p, adminKey)
			if err != nil {
				return held, err
			}
			*list = slices.DeleteFunc(o.s.Permissions(), func(permission string) bool { return !rights.Set.Allows(permission) })
		}
		return held, nil
	})
}

func (g lookups) KeyWarnings(ctx context.Context, c Caller, keyID string) ([]string, error) {
	return run(ctx, g.s, c, gate.KeysGet, func(o *op) ([]string, error) {
		key, err := o.key(keyID)
		if err != nil {
			return nil, err
		}
		// The warnings spell out what the owner holds, which key:list alone does not show.
		if key.PrincipalID != o.actor.PrincipalID && !o.actor.Set.Allows(gate.PrincipalsExplain.Permission) {
			return nil, nil
		}
		owners, err := o.Tx.Principals().GetMany(o.Ctx, []string{key.PrincipalID})
		if owner, ok := owners[key.PrincipalID]; ok {
			return o.keyWarnings(owner, key)
		}
		return nil, err
	})
}

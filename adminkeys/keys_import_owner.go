package adminkeys

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/store"
)

// importOwners is the principals that an import gives keys to.
type importOwners struct {
	all, created []*importOwner // in the order of their first rows
	byName       map[ownerName]*importOwner
	byID         map[string]*importOwner
}

// An ownerName is an owner as a row writes it. One principal can have several.
type ownerName struct {
	tenantID, name string
	isExternalID   bool
}

type importOwner struct {
	store.Principal
	created bool
	line    int // of its first row
	// What the rows ask of it, kept so that it can be checked again.
	queries     []ownerQuery
	scopeLists  [][]string
	workingKeys int
}

type ownerQuery struct {
	ownerName
	kind    PrincipalKind // empty for either
	isEmail bool
}

func ownerQueryOf(row ImportedKey) ownerQuery {
	q := ownerQuery{tenantID: row.TenantID, name: strings.TrimSpace(row.Owner), kind: row.OwnerKind}
	if email := normalEmail(q.name); q.kind != store.AgentPrincipal && strings.Contains(email, "@") && checkEmail(email) == nil {
		q.name, q.isEmail = email, true
	}
	return q
}

// owner finds or drafts the principal that a row names.
func (im *importer) owner(row ImportedKey) (*importOwner, error) {
	if err := checkOneOf("owner_kind", row.OwnerKind, "", store.UserPrincipal, store.AgentPrincipal); err != nil {
		return nil, err
	}
	q := ownerQueryOf(row)
	if row.ExternalID != "" {
		if q.kind == store.AgentPrincipal {
			return nil, invalid("external_id", "is for users, not agents")
		}
		q = ownerQuery{ownerName: ownerName{row.TenantID, row.ExternalID, true}}
	}
	owner := im.owners.byName[q.ownerName]
	if owner == nil {
		var err error
		if owner, err = im.meetOwner(q, row.Line); err != nil {
			return nil, err
		}
		im.owners.byName[q.ownerName], owner.queries = owner, append(owner.queries, q)
		if q.isExternalID && owner.created && row.Owner != "" {
			if err := im.nameCustomer(owner, ownerQueryOf(row)); err != nil {
				return nil, err
			}
		}
	}
	if q.kind != "" && q.kind != owner.Kind {
		return nil, invalid("owner_kind", "the owner is of kind %s, as on line %d", owner.Kind, owner.line)
	}
	return owner, nil
}

// nameCustomer gives a user that is made by its external id a name, or an email that nobody else has.
func (im *importer) nameCustomer(owner *importOwner, q ownerQuery) error {
	if owner.Name = q.name; q.isEmail {
		if other := im.owners.byName[q.ownerName]; other != nil {
			return invalid("owner", "this email is on line %d without this external_id", other.line)
		}
		owner.Email, im.owners.byName[q.ownerName] = q.name, owner
	}
	return im.checkPrincipal(owner.Principal)
}

// indexExternalIDs lets new users be found by their external ids, once they are
// visible themselves. It needs the management lock, and comes before they are stored.
func (im *importer) indexExternalIDs(users []store.Principal) error {
	for _, user := range users {
		if err := im.setExternalID(&store.Principal{ID: user.ID, TenantID: user.TenantID}, user.ExternalID); err != nil {
			return atLine(im.owners.byID[user.ID].line, err)
		}
	}
	return nil
}

// meetOwner is for a name that no earlier row has used.
func (im *importer) meetOwner(q ownerQuery, line int) (*importOwner, error) {
	if im.tenants[q.tenantID] == nil {
		if _, err := im.tenantFor(q.tenantID); err != nil {
			return nil, err
		}
		im.tenants[q.tenantID] = new(importTenant)
	}
	if err := checkName("owner", q.name); err != nil {
		return nil, err
	}
	p, found, err := im.findOwner(q)
	switch {
	case err != nil:
		return nil, err
	case !found:
		p, err = im.draftOwner(q)
	case im.owners.byID[p.ID] != nil:
		return im.owners.byID[p.ID], nil
	default:
		err = im.mayChange(p)
	}
	owner := &importOwner{Principal: p, created: !found, line: line}
	im.owners.all, im.owners.byID[p.ID] = append(im.owners.all, owner), owner
	if owner.created {
		im.owners.created = append(im.owners.created, owner)
	}
	return owner, err
}

func (im *importer) findOwner(q ownerQuery) (_ store.Principal, found bool, _ error) {
	if q.isExternalID {
		return userByExternalID(im.Txn, q.tenantID, q.name)
	}
	if q.isEmail {
		return im.onePrincipal("owner", store.PrincipalFilter{TenantID: q.tenantID, Email: q.name})
	}
	if len(q.name) == len("00000000-0000-0000-0000-000000000000") {
		p, err := im.Tx.Principals().Get(im.Ctx, q.name)
		if err == nil && p.TenantID == q.tenantID || err != nil && !errors.Is(err, store.ErrNotFound) {
			return p, err == nil, err
		}
	}
	return im.onePrincipal("owner", store.PrincipalFilter{TenantID: q.tenantID, Kind: q.kind, Name: q.name})
}

// draftOwner makes a principal with the ordinary role of its kind.
func (im *importer) draftOwner(q ownerQuery) (store.Principal, error) {
	p := im.blankPrincipal(q.tenantID, cmp.Or(q.kind, store.UserPrincipal), q.name)
	p.ID = im.newID()
	tenant := im.tenants[q.tenantID]
	tenant.Owners, tenant.FirstOwnerID, tenant.LastOwnerID = tenant.Owners+1, cmp.Or(tenant.FirstOwnerID, p.ID), p.ID
	if p.Kind == store.AgentPrincipal {
		im.result.AgentsCreated++
		p.AgentType = RoleAgent
		// An agent that named itself is not taken for the owner, but its name is taken.
		err := cmp.Or(im.setRoles(&p, "roles", []string{RoleAgent}), im.checkPrincipal(p))
		return p, err
	}
	im.result.UsersCreated++
	if q.isEmail {
		p.Email = q.name
	} else if q.isExternalID {
		p.ExternalID = q.name
	}
	err := im.setRoles(&p, "roles", []string{RoleUser})
	return p, err
}

// giveKey checks that the actor may give the owner this key, and grants a new owner what the key names.
func (im *importer) giveKey(owner *importOwner, key store.Key) error {
	if access.IsWorking(key, im.Now) {
		owner.workingKeys++
	}
	// A revoked key must add nothing, or the owner's other keys could gain it.
	if owner.created && key.RevokedAt.IsZero() {
		gained := slices.DeleteFunc(slices.Clone(key.Scopes), func(scope string) bool {
			return slices.Contains(owner.Grants, scope) || checkWildcards("", []string{scope}, false) != nil
		})
		if len(gained) > 0 {
			if err := im.setGrants(&owner.Principal, "scopes", collect.Union(owner.Grants, gained), false); err != nil {
				return err
			}
		}
	}
	if slices.ContainsFunc(owner.scopeLists, func(checked []string) bool { return slices.Equal(checked, key.Scopes) }) {
		return nil
	}
	owner.scopeLists = append(owner.scopeLists, key.Scopes)
	return im.mayGiveKey(owner.Principal, key)
}

// planOwners checks up to n more owners, now that all their keys are known.
func (im *importer) planOwners(n int) error {
	owners := im.owners.all[im.ownersPlanned:]
	for _, owner := range owners[:min(n, len(owners))] {
		if err := im.checkOwnerKeyCap(owner); err != nil {
			return atLine(owner.line, err)
		}
		if im.ownersPlanned++; owner.created {
			im.planned.Principals = append(im.planned.Principals, owner.Principal)
		}
	}
	return nil
}

func (im *importer) checkOwnerKeyCap(owner *importOwner) error {
	if owner.workingKeys == 0 {
		return nil
	}
	return im.checkKeyCap(owner.Principal, owner.workingKeys)
}

// checkStillIndexed fails if someone has taken a staged user's external id, even for a while.
func (im *importer) checkStillIndexed(user store.Principal) error {
	if user.ExternalID == "" {
		return nil
	}
	id, _, err := externalIDNote(user.TenantID, user.ExternalID).Get(im.Txn)
	if err == nil && id != user.ID {
		return conflict("someone else has used the external_id")
	}
	return err
}

// recheckOwner repeats every check of an owner, on the store as it is now.
func (im *importer) recheckOwner(owner *importOwner) error {
	for _, q := range owner.queries {
		p, found, err := im.findOwner(q)
		switch {
		case err != nil:
			return err
		case owner.created && found:
			return conflict("someone else has made the owner")
		case owner.created:
			return cmp.Or(im.checkPrincipal(owner.Principal), im.checkStillIndexed(owner.Principal))
		case !found || p.ID != owner.ID:
			return conflict("the owner has been deleted or renamed")
		}
		owner.Principal = p
	}
	for _, scopes := range owner.scopeLists {
		if err := im.mayGiveKey(owner.Principal, store.Key{Scopes: scopes, Resources: im.actor.Resources()}); err != nil {
			return err
		}
	}
	return cmp.Or(im.mayChange(owner.Principal), im.checkOwnerKeyCap(owner))
}

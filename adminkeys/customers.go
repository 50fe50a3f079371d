package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/staging"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// An EnsuredUser is the answer of [Users.Ensure].
type EnsuredUser struct {
	Principal
	// Created reports that the call made the user.
	Created bool `json:"-"`
}

// Ensure makes the user that the host knows by an id of its own, or changes the
// fields given if that user exists. It is safe to repeat and to race, and a call
// that changes nothing writes nothing. in.TenantID says which tenant to look
// in, and defaults to the caller's. It needs user:management:write.
func (g Users) Ensure(ctx context.Context, c Caller, externalID string, in UserUpdate) (EnsuredUser, error) {
	return run(ctx, g.s, c, ensureSpec(in), func(o *op) (EnsuredUser, error) {
		if valueOr(in.ExternalID, externalID) != externalID {
			return EnsuredUser{}, invalid("external_id", "differs from the id that names the user")
		}
		tenant, err := o.tenantFor(valueOr(in.TenantID, ""))
		if err = cmp.Or(err, checkName("external_id", externalID)); err != nil {
			return EnsuredUser{}, err
		}
		in.ExternalID, in.TenantID = &externalID, &tenant.ID
		p, found, err := userByExternalID(o.Txn, tenant.ID, externalID)
		if err != nil {
			return EnsuredUser{}, err
		}
		if !found {
			o.event.Action = gate.UsersCreate.Action
			p, err = o.createUser(in)
			return EnsuredUser{o.principalView(p), true}, err
		}
		changed, err := o.editPrincipal("user", p.ID, func(p *store.Principal) error { return o.applyUserUpdate(p, in) })
		if err == nil && string(o.event.Details) == "{}" {
			return EnsuredUser{Principal: o.principalView(p)}, errRolledBack
		}
		return EnsuredUser{Principal: o.principalView(changed)}, err
	})
}

// ensureSpec makes an update urgent only if it can take access away, since a host may send the others in bulk.
func ensureSpec(in UserUpdate) *gate.Operation {
	if valueOr(in.IsActive, true) && in.Roles == nil && in.Grants == nil {
		return gate.UsersEnsure
	}
	urgent := *gate.UsersEnsure
	urgent.Traits |= gate.Urgent
	return &urgent
}

// applyCustomerUpdate sets the fields that make a user a customer.
func (o *op) applyCustomerUpdate(p *store.Principal, in UserUpdate) error {
	before := *p
	if err := o.setExternalID(p, valueOr(in.ExternalID, p.ExternalID)); err != nil {
		return err
	}
	if err := cmp.Or(o.setPlan(p, valueOr(in.Plan, p.Plan)), o.setBillingDay(p, valueOr(in.BillingDay, max(p.BillingDay, 1)))); err != nil {
		return err
	}
	if p.Plan == before.Plan && p.BillingDay == before.BillingDay {
		return nil
	}
	return o.requireCustomerFormat()
}

// requireCustomerFormat shuts out the nodes that would ignore a customer's fields.
// The first time, it also makes sure that the store keeps them.
func (o *op) requireCustomerFormat() error {
	shared, err := o.Settings()
	if err != nil || shared.KeepsCustomers {
		return err
	}
	if err := o.probeStore(); err != nil {
		return err
	}
	shared.KeepsCustomers = true
	if err := o.SaveSettings(shared); err != nil {
		return err
	}
	return o.RequireFormat(txn.Format2)
}

// probeStore writes, reads and removes two records. An adapter that keeps only
// the fields it was written for would otherwise lose plans and spending silently.
func (o *op) probeStore() error {
	id := wire.NewID()
	principals, balances := o.Tx.Principals(), o.Tx.Balances()
	if err := principals.Put(o.Ctx, store.Principal{ID: id, TenantID: DefaultTenant, Kind: KindUser, ExternalID: id, Plan: id, BillingDay: 2}); err != nil {
		return err
	}
	if err := balances.Put(o.Ctx, store.Balance{ID: id, Spending: &store.Spending{Extra: 1}}); err != nil {
		return err
	}
	p, err := principals.Get(o.Ctx, id)
	if err != nil {
		return err
	}
	b, err := balances.Get(o.Ctx, id)
	if err != nil {
		return err
	}
	if p.ExternalID != id || p.Plan != id || p.BillingDay != 2 || b.Spending == nil {
		return conflict("the store adapter drops fields that customers need: it must keep the whole JSON of store.Principal and store.Balance")
	}
	return cmp.Or(principals.Delete(o.Ctx, id), balances.Delete(o.Ctx, id))
}

// externalIDNote holds the id of the user who has an external id.
func externalIDNote(tenantID, externalID string) txn.NoteKey[string] {
	return txn.Note[string](staging.ExternalIDKind, staging.ExternalIDName(tenantID, externalID))
}

// couldBeExternalID reports whether an external id is worth looking for. A store may fail on text that no user can have.
func couldBeExternalID(tenantID, externalID string) bool {
	return checkSlug("tenant_id", tenantID) == nil && checkName("external_id", externalID) == nil
}

func userByExternalID(t *txn.Txn, tenantID, externalID string) (_ store.Principal, found bool, _ error) {
	if !couldBeExternalID(tenantID, externalID) {
		return store.Principal{}, false, nil
	}
	id, found, err := externalIDNote(tenantID, externalID).Get(t)
	if err != nil || !found {
		return store.Principal{}, false, err
	}
	p, err := t.Tx.Principals().Get(t.Ctx, id)
	if errors.Is(err, store.ErrNotFound) || err == nil && p.ExternalID != externalID {
		return store.Principal{}, false, nil
	}
	return p, err == nil, err
}

// setExternalID gives a user an external id, or takes it away. The caller must then store the user.
func (o *op) setExternalID(p *store.Principal, externalID string) error {
	if externalID == p.ExternalID {
		return nil
	}
	if p.ExternalID != "" {
		if err := o.Tx.Notes().Delete(o.Ctx, externalIDNote(p.TenantID, p.ExternalID).ID()); err != nil {
			return err
		}
	}
	if p.ExternalID = externalID; externalID == "" {
		return nil
	}
	_, taken, err := userByExternalID(o.Txn, p.TenantID, externalID)
	if err = cmp.Or(err, checkName("external_id", externalID)); err != nil {
		return err
	}
	if taken {
		clash := newError(ErrConflict, "external_id: is already taken in this tenant")
		clash.Field = "external_id"
		return clash
	}
	if err := o.requireCustomerFormat(); err != nil {
		return err
	}
	return externalIDNote(p.TenantID, externalID).Put(o.Txn, p.ID, time.Time{})
}

// principalsMatching is the principals that meet a filter and, if one is given, have an external id.
func (o *op) principalsMatching(filter store.PrincipalFilter, externalID string) (source[store.Principal], error) {
	if externalID == "" {
		return matches(o, o.Tx.Principals(), filter, principalIDOf), nil
	}
	// An external id means something in one tenant only.
	p, found, err := userByExternalID(o.Txn, cmp.Or(filter.TenantID, o.actor.TenantID), externalID)
	search := strings.ToLower(filter.Search)
	var matching []store.Principal
	if found && valueOr(filter.Admin, p.Admin) == p.Admin && valueOr(filter.Active, p.Active) == p.Active &&
		cmp.Or(filter.Email, p.Email) == p.Email && (filter.Role == "" || slices.Contains(p.Roles, filter.Role)) &&
		(strings.Contains(strings.ToLower(p.Name), search) || strings.Contains(p.Email, search)) {
		matching = append(matching, p)
	}
	return inMemory(matching, principalIDOf, newestFirst), err
}

// loginPrincipal returns the id of the principal that a host's login names.
func loginPrincipal(t *txn.Txn, in HostLogin) (string, error) {
	if in.ExternalID == "" {
		return in.PrincipalID, nil
	}
	if in.PrincipalID != "" {
		return "", invalid("external_id", "cannot be used with a principal's id")
	}
	p, found, err := userByExternalID(t, cmp.Or(in.TenantID, DefaultTenant), in.ExternalID)
	if err == nil && !found {
		err = notFound("user")
	}
	return p.ID, err
}

// ExternalID returns the host's own id for the caller, if it has one.
func (c Caller) ExternalID() string { return c.identity().Customer().ExternalID }

// Plan returns the name of the caller's plan, if it is on one.
func (c Caller) Plan() string { return c.identity().Customer().Plan }

package adminkeys

import (
	"cmp"
	"context"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// An event belongs to the tenant that it concerns, or else to its actor's. The two
// differ only for a platform admin, since nobody else reaches past their own tenant.
// The look-ups here ignore errors: the event then stays with its actor.

// concerns places the operation's event in a tenant, unless it has one already.
func (o *op) concerns(tenantID string) { o.event.TenantID = cmp.Or(o.event.TenantID, tenantID) }

// concernsTenant is concerns for a tenant that the input names, and that may not exist.
func (o *op) concernsTenant(id string) {
	if id != "" && o.unplaced() {
		o.concerns(existingTenant(o.Txn, id))
	}
}

// concernsRecord is concerns for the tenant of a record that the input names, and that may not exist.
func (o *op) concernsRecord(id string) {
	if id != "" && o.unplaced() {
		o.concerns(tenantOfRecord(o.Txn, id))
	}
}

// unplaced reports whether the event could still turn out to be another tenant's than the
// actor's. The host's own reads leave no event, so they are spared the look-up.
func (o *op) unplaced() bool {
	return o.event.TenantID == "" && o.actor != nil && o.actor.Platform() && (!o.actor.Host || o.spec.Mode != gate.Read)
}

// placeRefusal finds the tenant of a request that was refused before it had read any record.
func (s *Service) placeRefusal(ctx context.Context, o *op, cause *Error) {
	if !o.unplaced() || cause.Code == ErrUnavailable || cause.Code == ErrUnauthenticated {
		return
	}
	subject := gate.SubjectOf(ctx)
	if o.spec.Resource == "tenant" {
		subject = gate.Subject{TenantID: subject.ID}
	}
	if subject == (gate.Subject{}) {
		return
	}
	_ = s.runner.View(ctx, func(t *txn.Txn) error {
		o.concerns(cmp.Or(tenantOfRecord(t, subject.ID), existingTenant(t, subject.TenantID)))
		return nil
	})
}

func existingTenant(t *txn.Txn, id string) string {
	return tenantIn(t, t.Tx.Tenants(), id, tenantIDOf)
}

func tenantOfRecord(t *txn.Txn, id string) string {
	if id == "" {
		return ""
	}
	charge, _, _ := meter.FindCharge(t, id)
	return cmp.Or(
		charge.TenantID,
		tenantIn(t, t.Tx.Principals(), id, func(p store.Principal) string { return p.TenantID }),
		tenantIn(t, t.Tx.Keys(), id, func(k store.Key) string { return k.TenantID }),
		tenantIn(t, t.Tx.Tokens(), id, func(k store.Token) string { return k.TenantID }),
		tenantIn(t, t.Tx.Commands(), id, func(c store.Command) string { return c.TenantID }),
		tenantIn(t, t.Tx.Reports(), id, func(r store.Report) string { return r.TenantID }),
		tenantIn(t, t.Tx.Events(), id, func(e audit.Event) string { return e.TenantID }),
	)
}

type getter[R any] interface {
	Get(ctx context.Context, id string) (R, error)
}

func tenantIn[R any](t *txn.Txn, table getter[R], id string, tenantOf func(R) string) string {
	if id == "" {
		return ""
	}
	record, err := table.Get(t.Ctx, id)
	if err != nil {
		return ""
	}
	return tenantOf(record)
}

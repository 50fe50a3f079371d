package adminkeys

import (
	"cmp"
	"context"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// nameEvents fills in the names that pseudonymous events leave out, as they are
// now. The events are then for showing only, since they no longer match their hashes.
func (s *Service) nameEvents(ctx context.Context, c Caller, events []audit.Event) error {
	var ids []string
	for _, e := range events {
		if e.ActorID != "" && e.ActorName == "" {
			ids = append(ids, e.ActorID)
		}
		if e.ResourceID != "" && e.ResourceName == "" {
			ids = append(ids, e.ResourceID)
		}
	}
	if len(ids) == 0 {
		return nil
	}
	return do(ctx, s, c, gate.AuditGet, func(o *op) error {
		principals, err := o.Tx.Principals().GetMany(o.Ctx, ids)
		if err != nil {
			return err
		}
		keys, err := o.Tx.Keys().GetMany(o.Ctx, ids)
		if err != nil {
			return err
		}
		tokens, err := o.Tx.Tokens().GetMany(o.Ctx, ids)
		for i := range events {
			e := &events[i]
			if actor := principals[e.ActorID]; e.ActorName == "" {
				e.ActorName, e.ActorEmail = actor.Name, actor.Email
			}
			// A failed request may have named a record of another tenant.
			p, key, token := principals[e.ResourceID], keys[e.ResourceID], tokens[e.ResourceID]
			if cmp.Or(p.TenantID, key.TenantID, token.TenantID) == e.TenantID {
				e.ResourceName = cmp.Or(e.ResourceName, p.Email, p.Name, key.Name, token.Name)
			}
		}
		return err
	})
}

// findActorByEmail turns a filter's email into an id, where events hold no emails.
func (o *op) findActorByEmail(f *store.EventFilter) error {
	if !o.s.cfg.Audit.Pseudonymous || f.ActorEmail == "" {
		return nil
	}
	actors, err := o.Tx.Principals().List(o.Ctx, store.PrincipalFilter{TenantID: f.TenantID, Email: f.ActorEmail}, store.Page{Limit: 2})
	if len(actors) > 1 {
		return invalid("admin_email", "belongs to people in several tenants: name the tenant too")
	}
	if len(actors) == 1 && cmp.Or(f.ActorID, actors[0].ID) == actors[0].ID {
		f.ActorID, f.ActorEmail = actors[0].ID, ""
	}
	return err
}

package adminkeys

import (
	"cmp"
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/staging"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// A BillingQuery selects the rows of [System.Billing]. Its period counts every
// hour that it touches, so give whole hours if periods must not overlap.
type BillingQuery struct {
	Page
	Period
	TenantID string
	// PrincipalID selects one principal's row, even after it was deleted.
	PrincipalID string
	// ExternalID selects the rows that show it, in TenantID or else in the caller's tenant: that of
	// the user who has it now, and those of users who had it when they were deleted.
	ExternalID string
}

// A BillingRow is what one principal used in a period.
type BillingRow struct {
	PrincipalID string `json:"principal_id"`
	ExternalID  string `json:"external_id"`
	// Plan is the one that the principal is on now, or was on when it was deleted.
	Plan string `json:"plan"`
	// Requests counts those that were admitted. Like all usage, it is written a few seconds late.
	Requests int64 `json:"requests"`
	// Credits is exact: it is written in the transaction that spends it.
	Credits int64 `json:"credits"`
}

// Billing lists what each principal used in a period, deleted ones included,
// newest first. It needs analytics:system:read.
func (g System) Billing(ctx context.Context, c Caller, q BillingQuery) (List[BillingRow], error) {
	return run(ctx, g.s, c, gate.SystemBilling, func(o *op) (List[BillingRow], error) {
		scope, err := o.billingScope(q)
		if err != nil {
			return List[BillingRow]{}, err
		}
		principals, err := billedPrincipals(o.Txn, scope)
		if err != nil {
			return List[BillingRow]{}, err
		}
		return paginate(q.Page, principals, func(page []billed) ([]BillingRow, error) {
			return billingRows(o.Txn, scope, page)
		})
	})
}

// ExportBilling writes every row of [System.Billing] as CSV, whatever the
// query's Page says, holding only a few hundred in memory. It writes nothing if
// the call is refused. A cell that a spreadsheet would run as a formula gets a
// leading apostrophe. It needs analytics:system:read.
func (g System) ExportBilling(ctx context.Context, c Caller, q BillingQuery, w io.Writer) error {
	scope, err := run(ctx, g.s, c, gate.SystemExportBilling, func(o *op) (billingScope, error) { return o.billingScope(q) })
	if err != nil {
		return err
	}
	return g.s.runner.Stream(ctx, c.TenantID(), func() error { return g.s.writeBill(ctx, c.TenantID(), scope, w) })
}

func (s *Service) writeBill(ctx context.Context, callersTenant string, scope billingScope, w io.Writer) error {
	out := csv.NewWriter(w)
	_ = out.Write([]string{"principal_id", "external_id", "plan", "requests", "credits"}) // out.Error reports a failure
	for page := (store.Page{Limit: maxPerPage}); ; {
		var rows []BillingRow
		err := s.runner.ViewHeavy(ctx, callersTenant, func(t *txn.Txn) error {
			all, err := billedPrincipals(t, scope)
			if err != nil {
				return err
			}
			principals, err := all.list(page)
			if err == nil {
				rows, err = billingRows(t, scope, principals)
			}
			return err
		})
		if err != nil {
			return AsError(err)
		}
		for _, r := range rows {
			page.After = r.PrincipalID
			_ = out.Write([]string{r.PrincipalID, wire.CSVText(r.ExternalID), r.Plan, strconv.FormatInt(r.Requests, 10), strconv.FormatInt(r.Credits, 10)})
		}
		if out.Flush(); out.Error() != nil || len(rows) < page.Limit {
			return out.Error()
		}
	}
}

// A billingScope is a [BillingQuery] that has been checked and kept to what the caller may see.
type billingScope struct {
	store.RollupQuery
	externalID string
}

// coversTenant reports whether the scope is of this tenant, or of all tenants.
func (scope billingScope) coversTenant(tenantID string) bool {
	return scope.TenantID == "" || scope.TenantID == tenantID
}

// includesDeleted reports whether a deleted principal is in the scope's tenant, and existed during or after its period.
func (scope billingScope) includesDeleted(b billed) bool {
	return scope.coversTenant(b.TenantID) && !b.DeletedAt.Before(scope.From)
}

func (o *op) billingScope(q BillingQuery) (billingScope, error) {
	scope := billingScope{store.RollupQuery{TenantID: o.tenantFilter(q.TenantID), PrincipalID: q.PrincipalID}, q.ExternalID}
	if q.ExternalID != "" { // an external id means something in one tenant only
		scope.TenantID = cmp.Or(scope.TenantID, o.actor.TenantID)
	}
	err := cmp.Or(o.within(&scope.RollupQuery, q.Period), checkLine("principal_id", q.PrincipalID))
	return scope, err
}

// billed is what billing shows of a principal. A deleted principal leaves this much behind, in a note.
type billed struct {
	ID         string    `json:"id"`
	TenantID   string    `json:"tenant_id"`
	ExternalID string    `json:"external_id,omitempty"`
	Plan       string    `json:"plan,omitempty"`
	DeletedAt  time.Time `json:"deleted_at"`
}

func billedOf(p store.Principal) billed {
	return billed{ID: p.ID, TenantID: p.TenantID, ExternalID: p.ExternalID, Plan: p.Plan}
}

func billedID(b billed) string { return b.ID }

const deletedKind = "deleted-principal"

func deletedNote(principalID string) txn.NoteKey[billed] {
	return txn.Note[billed](deletedKind, principalID)
}

// formerHoldersNote holds the ids of the users who had an external id when they were deleted.
func formerHoldersNote(tenantID, externalID string) txn.NoteKey[[]string] {
	return txn.Note[[]string]("deleted-external-id", staging.ExternalIDName(tenantID, externalID))
}

// setFormerHolder says whether billing finds a deleted principal by its external id.
func (o *op) setFormerHolder(b billed, findable bool) error {
	if b.ExternalID == "" {
		return nil
	}
	note := formerHoldersNote(b.TenantID, b.ExternalID)
	ids, _, err := note.Get(o.Txn)
	if err != nil {
		return err
	}
	if ids = slices.DeleteFunc(ids, func(id string) bool { return id == b.ID }); findable {
		ids = append(ids, b.ID)
	}
	if len(ids) == 0 {
		return o.Tx.Notes().Delete(o.Ctx, note.ID())
	}
	return note.Put(o.Txn, ids, time.Time{})
}

// closeAccount keeps a principal that is being deleted on the bill, and frees its external id.
func (o *op) closeAccount(p store.Principal) error {
	last := billedOf(p)
	last.DeletedAt = o.Now
	return cmp.Or(deletedNote(p.ID).Put(o.Txn, last, time.Time{}), o.setFormerHolder(last, true), o.countPlanChange(p.Plan, ""), o.setExternalID(&p, ""))
}

// billedPrincipals merges the principals that exist with those that were deleted
// during or after the period.
func billedPrincipals(t *txn.Txn, scope billingScope) (source[billed], error) {
	if scope.PrincipalID != "" {
		one, err := findBilled(t, scope)
		return inMemory(one, billedID, newestFirst), err
	}
	if scope.externalID != "" {
		holders, err := billedByExternalID(t, scope)
		return inMemory(holders, billedID, newestFirst), err
	}
	filter := store.PrincipalFilter{TenantID: scope.TenantID}
	return source[billed]{
		id: billedID,
		list: func(p store.Page) ([]billed, error) {
			most, floor := p.Offset+p.Limit, ""
			existing, err := t.Tx.Principals().List(t.Ctx, filter, store.Page{After: p.After, Limit: most})
			if err != nil {
				return nil, err
			}
			if len(existing) == most {
				floor = existing[most-1].ID
			}
			all := collect.Map(existing, billedOf)
			err = eachDeleted(t, scope, p.After, floor, func(b billed) bool {
				all = append(all, b)
				return len(all) < len(existing)+most
			})
			slices.SortFunc(all, func(a, b billed) int { return newestFirst(a.ID, b.ID) })
			return cut(all, p), err
		},
		count: func(limit int) (int, error) {
			n, err := t.Tx.Principals().Count(t.Ctx, filter, limit)
			if err != nil || limit > 0 && n >= limit {
				return n, err
			}
			err = eachDeleted(t, scope, "", "", func(billed) bool { n++; return n != limit })
			return n, err
		},
	}, nil
}

// findBilled returns the one principal that a scope names, or none.
func findBilled(t *txn.Txn, scope billingScope) ([]billed, error) {
	p, err := t.Tx.Principals().Get(t.Ctx, scope.PrincipalID)
	b, found := billedOf(p), err == nil
	if errors.Is(err, store.ErrNotFound) {
		b, found, err = deletedNote(scope.PrincipalID).Get(t)
	}
	if !found || !scope.coversTenant(b.TenantID) || cmp.Or(scope.externalID, b.ExternalID) != b.ExternalID {
		return nil, err
	}
	return []billed{b}, err
}

// billedByExternalID returns the user who has a scope's external id, and the deleted users who had it.
func billedByExternalID(t *txn.Txn, scope billingScope) ([]billed, error) {
	if !couldBeExternalID(scope.TenantID, scope.externalID) {
		return nil, nil
	}
	ids, _, err := formerHoldersNote(scope.TenantID, scope.externalID).Get(t)
	if err != nil {
		return nil, err
	}
	deleted, err := txn.GetNotes(t, collect.Map(ids, deletedNote))
	if err != nil {
		return nil, err
	}
	holders := slices.DeleteFunc(slices.Collect(maps.Values(deleted)), func(b billed) bool { return !scope.includesDeleted(b) })
	p, found, err := userByExternalID(t, scope.TenantID, scope.externalID)
	if found {
		holders = append(holders, billedOf(p))
	}
	slices.SortFunc(holders, func(a, b billed) int { return newestFirst(a.ID, b.ID) })
	return holders, err
}

// eachDeleted calls more for the deleted principals whose ids are below after
// (if that is set) and above floor, newest first, until it returns false.
func eachDeleted(t *txn.Txn, scope billingScope, after, floor string, more func(billed) bool) error {
	page := store.Page{Limit: 64}
	if after != "" {
		page.After = deletedNote(after).ID()
	}
	for ; ; page.Limit = maxPerPage {
		notes, err := t.Tx.Notes().List(t.Ctx, store.NoteFilter{Kind: deletedKind}, page)
		if err != nil {
			return err
		}
		for _, note := range notes {
			var b billed
			if err := json.Unmarshal(note.Value, &b); err != nil || b.ID < floor {
				return err
			}
			if scope.includesDeleted(b) && !more(b) {
				return nil
			}
			page.After = note.ID
		}
		if len(notes) < page.Limit {
			return nil
		}
	}
}

func billingRows(t *txn.Txn, scope billingScope, principals []billed) ([]BillingRow, error) {
	ids := collect.Map(principals, billedID)
	credits, err := meter.CreditsBetween(t, ids, scope.From, scope.To)
	if err != nil {
		return nil, err
	}
	requests, err := meter.RequestsBetween(t, ids, scope.From, scope.To)
	return collect.Map(principals, func(b billed) BillingRow {
		return BillingRow{PrincipalID: b.ID, ExternalID: b.ExternalID, Plan: b.Plan, Requests: requests[b.ID], Credits: credits[b.ID]}
	}), err
}

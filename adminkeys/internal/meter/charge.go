package meter

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/txn"
)

const (
	// ChargeLife is how long after its request a stored charge can be settled.
	ChargeLife = 24 * time.Hour
	// maxUnsettled bounds the settlements that wait in memory for the store to come back.
	maxUnsettled  = 100_000
	settlingBatch = 250
	settlingLock  = "settling"
)

// A Charge is what one request has been charged.
type Charge struct {
	// ID is set if the charge is kept in the store, which lets any node settle it, once.
	ID          string `json:"id"`
	TenantID    string `json:"tenant_id"`
	PrincipalID string `json:"principal_id"`
	KeyID       string `json:"key_id,omitempty"`
	BalanceID   string `json:"balance_id,omitempty"`
	// At is when the request was admitted. All of its cost belongs to that hour
	// and that period, whenever it is settled.
	At      time.Time `json:"at"`
	Credits int64     `json:"credits"`
	Settled bool      `json:"settled,omitempty"`
	// FromAllowance says that an allowance paid, so top-ups may have.
	FromAllowance bool `json:"from_allowance,omitempty"`
}

// NewCharge returns the charge of a request that has spent nothing yet.
func NewCharge(id *access.Identity, now time.Time) Charge {
	return Charge{TenantID: id.TenantID, PrincipalID: id.PrincipalID, KeyID: id.RootID, BalanceID: id.BalanceID(), At: now}
}

func chargeNote(id string) txn.NoteKey[Charge] { return txn.Note[Charge]("charge", id) }

// FindCharge returns a stored charge, if it can still be settled.
func FindCharge(t *txn.Txn, id string) (_ Charge, found bool, _ error) {
	c, found, err := chargeNote(id).Get(t)
	return c, found && t.Now.Before(c.At.Add(ChargeLife)), err
}

// A Price is some requests at the key's cost for each, plus some credits.
type Price struct{ Requests, Credits int64 }

// AlreadySettled reports that a charge was settled before, at another amount.
type AlreadySettled struct{ Credits int64 }

func (s AlreadySettled) Error() string {
	return fmt.Sprintf("the charge was already settled at %d credits", s.Credits)
}

// Spend durably takes a price from the key's balance and from its principal's
// allowance, and returns the charge with the price added. If either cannot pay, it
// takes nothing and returns a [Shortfall]. terms is nil if there is no allowance.
func (m *Meter) Spend(ctx context.Context, c Charge, terms *access.Allowance, price Price) (Charge, error) {
	return m.post(ctx, &posting{kind: spend, charge: c, terms: terms, price: price})
}

// Refund gives back all that a request has spent. The charge can still be settled afterwards.
func (m *Meter) Refund(ctx context.Context, c Charge) (Charge, error) {
	return m.post(ctx, &posting{kind: refund, charge: c})
}

// Settle replaces what a request has spent with its real cost, whatever the
// balances hold. The charge must have an ID, so that a repeat charges nothing.
func (m *Meter) Settle(ctx context.Context, c Charge, credits int64) error {
	_, err := m.post(ctx, &posting{kind: settle, charge: c, price: Price{Credits: credits}})
	return err
}

// post has a posting applied. Postings that wait at the same time share one transaction.
func (m *Meter) post(ctx context.Context, p *posting) (Charge, error) {
	if err := m.postings.Commit(ctx, p.charge.TenantID, p); err != nil {
		return Charge{}, err
	}
	return p.result, p.refusal
}

// unsettled holds the settlements that failed, until [Meter.Flush] tries them again.
type unsettled struct {
	mu      sync.Mutex
	waiting []*posting
}

// SettleLater keeps a settlement that failed, to try it again whenever usage is
// written. It reports false if too many are waiting already.
func (m *Meter) SettleLater(c Charge, credits int64) bool {
	m.unsettled.mu.Lock()
	defer m.unsettled.mu.Unlock()
	if len(m.unsettled.waiting) >= maxUnsettled {
		return false
	}
	m.unsettled.waiting = append(m.unsettled.waiting, &posting{kind: settle, charge: c, price: Price{Credits: credits}})
	return true
}

// settleWaiting must not run twice at once.
func (m *Meter) settleWaiting(ctx context.Context) error {
	for u := &m.unsettled; ; {
		u.mu.Lock()
		batch := u.waiting[:min(len(u.waiting), settlingBatch)]
		u.mu.Unlock()
		if len(batch) == 0 {
			return nil
		}
		if err := m.opts.Runner.Update(ctx, settlingLock, func(t *txn.Txn) error { return m.postAll(t, batch) }); err != nil {
			return fmt.Errorf("settling charges: %w", err)
		}
		u.mu.Lock()
		u.waiting = slices.Delete(u.waiting, 0, len(batch))
		u.mu.Unlock()
	}
}

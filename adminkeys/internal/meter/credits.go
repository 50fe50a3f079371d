package meter

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// monthly is the refill interval, as balances hold it, that is not daily.
const monthly = "monthly"

// A Shortfall reports that a balance cannot pay for a request.
type Shortfall struct {
	Price, Remaining int64
	// RetryAfter is the time until a refill that would cover the price, or 0 if none would.
	RetryAfter time.Duration
}

func (s Shortfall) Error() string {
	return fmt.Sprintf("this request costs %d credits and the key has %d", s.Price, s.Remaining)
}

func creditsLock(balanceID string) string { return "credits/" + balanceID }

// NextRefill returns the start of the next day or month, in UTC.
func NextRefill(interval string, now time.Time) time.Time {
	year, month, today := now.UTC().Date()
	if interval == monthly {
		return time.Date(year, month+1, 1, 0, 0, 0, 0, time.UTC)
	}
	return time.Date(year, month, today+1, 0, 0, 0, 0, time.UTC)
}

// Refilled returns a stored balance as it stands at now.
func Refilled(b store.Balance, now time.Time) store.Balance {
	if b.RefillAmount > 0 && !now.Before(b.RefillAt) {
		b.Remaining, b.RefillAt = max(b.Remaining, b.RefillAmount), NextRefill(b.RefillInterval, now)
	}
	return b
}

// LockBalances reads the balances that the transaction is about to change, as
// they stand now. A balance that is missing buys nothing. A transaction must
// lock all its balances in one call.
func LockBalances(t *txn.Txn, ids ...string) (map[string]store.Balance, error) {
	if err := t.Lock(collect.Map(ids, creditsLock)...); err != nil {
		return nil, err
	}
	stored, err := t.Tx.Balances().GetMany(t.Ctx, ids)
	if err != nil {
		return nil, err
	}
	balances := make(map[string]store.Balance, len(ids))
	for _, id := range ids {
		b, found := stored[id]
		if !found {
			b = store.Balance{ID: id, Cost: 1}
		}
		balances[id] = Refilled(b, t.Now)
	}
	return balances, nil
}

// LockBalance is [LockBalances] for one balance.
func LockBalance(t *txn.Txn, id string) (store.Balance, error) {
	balances, err := LockBalances(t, id)
	return balances[id], err
}

// A spending is one request's claim on a balance, while it waits for a shared transaction.
type spending struct {
	id       *access.Identity
	requests int64
	refusal  error
}

// Spend durably takes the price of some requests from a key's balance, or
// takes nothing and returns a [Shortfall]. A negative number gives the price back.
// Requests that wait at the same time share one transaction.
func (m *Meter) Spend(ctx context.Context, id *access.Identity, requests int64) error {
	s := &spending{id: id, requests: requests}
	if err := m.spendings.Commit(ctx, id.TenantID, s); err != nil {
		return err
	}
	return s.refusal
}

// spendAll applies a batch in memory, so that it takes the same few statements however large the batch is.
func spendAll(t *txn.Txn, batch []*spending) error {
	balances, err := LockBalances(t, collect.Distinct(batch, func(s *spending) string { return s.id.BalanceID() })...)
	if err != nil {
		return err
	}
	changed := make(map[string]store.Balance, len(balances))
	for _, s := range batch {
		b := balances[s.id.BalanceID()]
		if s.refusal = s.takeFrom(t, &b); s.refusal == nil {
			balances[b.ID], changed[b.ID] = b, b
		}
	}
	return t.Tx.Balances().Put(t.Ctx, slices.Collect(maps.Values(changed))...)
}

func (s *spending) takeFrom(t *txn.Txn, b *store.Balance) error {
	price := b.Cost * s.requests
	if price > b.Remaining {
		short := Shortfall{Price: price, Remaining: b.Remaining}
		if price <= b.RefillAmount {
			short.RetryAfter = b.RefillAt.Sub(t.Now)
		}
		return short
	}
	if b.Remaining > b.LowAt && b.Remaining-price <= b.LowAt {
		details := notice.Details{Balance: new(b.Remaining - price)}
		t.Record(notice.AboutKey(notice.LowCredits, s.id.TenantID, s.id.PrincipalID, s.id.RootID, "", details))
	}
	b.Remaining -= price
	return nil
}

package meter

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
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

// readBalance reads a balance. A balance that is missing buys nothing.
func readBalance(t *txn.Txn, id string) (store.Balance, error) {
	b, err := t.Tx.Balances().Get(t.Ctx, id)
	if errors.Is(err, store.ErrNotFound) {
		return store.Balance{ID: id, Cost: 1}, nil
	}
	return Refilled(b, t.Now), err
}

// LockBalance reads a balance that the transaction is about to change.
func LockBalance(t *txn.Txn, id string) (store.Balance, error) {
	if err := t.Tx.Lock(t.Ctx, creditsLock(id)); err != nil {
		return store.Balance{}, err
	}
	return readBalance(t, id)
}

// Spend durably takes the price of some requests from a key's balance, or
// takes nothing and returns a [Shortfall]. A negative number gives the price back.
func (m *Meter) Spend(ctx context.Context, id *access.Identity, requests int64) error {
	return m.opts.Runner.Update(ctx, creditsLock(id.BalanceID()), func(t *txn.Txn) error {
		b, err := readBalance(t, id.BalanceID())
		if err != nil {
			return err
		}
		price := b.Cost * requests
		if price > b.Remaining {
			short := Shortfall{Price: price, Remaining: b.Remaining}
			if price <= b.RefillAmount {
				short.RetryAfter = b.RefillAt.Sub(t.Now)
			}
			return short
		}
		if b.Remaining > b.LowAt && b.Remaining-price <= b.LowAt {
			details := notice.Details{Balance: new(b.Remaining - price)}
			t.Record(notice.AboutKey(notice.LowCredits, id.TenantID, id.PrincipalID, id.RootID, "", details))
		}
		b.Remaining -= price
		return t.Tx.Balances().Put(t.Ctx, b)
	})
}

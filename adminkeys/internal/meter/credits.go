package meter

import (
	"fmt"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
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
	// OfAllowance says that the principal's allowance is short, and not the key's own balance.
	OfAllowance bool
}

func (s Shortfall) Error() string {
	if s.OfAllowance {
		return fmt.Sprintf("this request costs %d credits and the allowance has %d", s.Price, s.Remaining)
	}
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
	if !b.ExpiresAt.IsZero() && !now.Before(b.ExpiresAt) {
		b.Remaining = min(b.Remaining, 0)
	}
	if b.RefillAmount > 0 && !now.Before(b.RefillAt) {
		b.RefillAdded, b.RefillAt = max(b.RefillAmount-b.Remaining, 0), NextRefill(b.RefillInterval, now)
		b.Remaining += b.RefillAdded
	}
	return b
}

// spendingTime returns now, or the time of a refill that another node has just made ahead of it.
// That node may have begun its transaction later and got the lock first, or its clock may be ahead.
func spendingTime(b *store.Balance, now time.Time) time.Time {
	const longestLead = time.Minute // a clock that was once far ahead must not move every later charge
	if b.RefillAdded > 0 {
		if refill := NextRefill(b.RefillInterval, now); refill.Before(b.RefillAt) && refill.Sub(now) <= longestLead {
			return refill
		}
	}
	return now
}

// givenBack returns a balance with some credits that a request spent at a time
// restored. A refill since then has already made up for part of them, and that
// part is not given twice.
//
// A balance remembers only what its latest refill added. For a request that has
// outlasted several refills, each earlier one is taken to have added its whole amount.
func givenBack(b store.Balance, credits int64, spentAt time.Time) store.Balance {
	refill := NextRefill(b.RefillInterval, spentAt)
	for b.RefillAmount > 0 && refill.Before(b.RefillAt) {
		if refill = NextRefill(b.RefillInterval, refill); refill.Before(b.RefillAt) {
			credits -= min(credits, b.RefillAmount)
		} else {
			madeUp := min(credits, b.RefillAdded)
			credits, b.RefillAdded = credits-madeUp, b.RefillAdded-madeUp
		}
	}
	b.Remaining += credits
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

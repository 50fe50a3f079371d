package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/store"
)

// maxCredits keeps a balance exact in every JSON reader.
const maxCredits = 1 << 53

// Credits is a balance that a key's requests spend. A rotated key and its
// successor share one, as does a key with those derived from it.
type Credits struct {
	Balance int64 `json:"balance"`
	// Cost is what one request spends. The default is 1.
	Cost   int64   `json:"cost,omitempty"`
	Refill *Refill `json:"refill,omitempty"`
}

// A Refill tops a balance up to Amount at the start of each day or month, in UTC.
type Refill struct {
	Interval RefillInterval `json:"interval"`
	Amount   int64          `json:"amount"`
}

// A RefillInterval is how often a balance is topped up.
type RefillInterval string

// The intervals.
const (
	RefillDaily   RefillInterval = "daily"
	RefillMonthly RefillInterval = "monthly"
)

func creditsLock(balanceID string) string { return "credits/" + balanceID }

func nextRefill(interval RefillInterval, now time.Time) time.Time {
	year, month, today := now.UTC().Date()
	if interval == RefillMonthly {
		return time.Date(year, month+1, 1, 0, 0, 0, 0, time.UTC)
	}
	return time.Date(year, month, today+1, 0, 0, 0, 0, time.UTC)
}

// refilled returns the balance as it stands at now.
func refilled(b store.Balance, now time.Time) store.Balance {
	if b.RefillAmount > 0 && !now.Before(b.RefillAt) {
		b.Remaining, b.RefillAt = max(b.Remaining, b.RefillAmount), nextRefill(RefillInterval(b.RefillInterval), now)
	}
	return b
}

func creditsView(b store.Balance, now time.Time) *Credits {
	b = refilled(b, now)
	view := &Credits{Balance: b.Remaining, Cost: b.Cost}
	if b.RefillAmount > 0 {
		view.Refill = &Refill{RefillInterval(b.RefillInterval), b.RefillAmount}
	}
	return view
}

// balance reads a balance. One that is missing buys nothing.
func (t *txn) balance(id string) (store.Balance, error) {
	b, err := t.tx.Balances().Get(t.ctx, id)
	if errors.Is(err, store.ErrNotFound) {
		return store.Balance{ID: id, Cost: 1}, nil
	}
	return refilled(b, t.now), err
}

// lockBalance reads a balance that the operation is about to change.
func (o *op) lockBalance(id string) (store.Balance, error) {
	if err := o.tx.Lock(o.ctx, creditsLock(id)); err != nil {
		return store.Balance{}, err
	}
	return o.balance(id)
}

// setCredits gives a key a balance, or sets the one that it has.
func (o *op) setCredits(key *store.Key, in Credits) error {
	b := store.Balance{ID: cmp.Or(key.BalanceID, newID()), Remaining: in.Balance, Cost: cmp.Or(in.Cost, 1)}
	err := cmp.Or(checkRange("credits.balance", in.Balance, 0, maxCredits), checkRange("credits.cost", b.Cost, 1, maxCost))
	if refill := in.Refill; refill != nil {
		err = cmp.Or(err,
			checkOneOf("credits.refill.interval", refill.Interval, RefillDaily, RefillMonthly),
			checkRange("credits.refill.amount", refill.Amount, 1, maxCredits))
		b.RefillInterval, b.RefillAmount, b.RefillAt = string(refill.Interval), refill.Amount, nextRefill(refill.Interval, o.now)
	}
	if err != nil {
		return err
	}
	if key.BalanceID != "" {
		if err := o.tx.Lock(o.ctx, creditsLock(b.ID)); err != nil {
			return err
		}
	}
	key.BalanceID, b.LowAt = b.ID, max(b.Remaining, b.RefillAmount)/10
	return o.tx.Balances().Put(o.ctx, b)
}

// transferCredits pays for a new key's balance out of the calling key's, so
// that making keys never makes credits.
func (o *op) transferCredits(fromID string, in *Credits) error {
	from, err := o.lockBalance(fromID)
	if err != nil {
		return err
	}
	if in.Cost = cmp.Or(in.Cost, from.Cost); in.Balance > from.Remaining || in.Refill != nil || in.Cost < from.Cost {
		return errLooser("credits")
	}
	from.Remaining -= max(in.Balance, 0)
	return o.tx.Balances().Put(o.ctx, from)
}

// chargeCredits brings what a request has spent up to its cost.
func (s *Service) chargeCredits(ctx context.Context, c *Caller, cost int64) *Error {
	if c.spent == nil {
		c.spent = new(atomic.Int64)
	}
	if due := cost - c.spent.Load(); due > 0 {
		if err := s.spendCredits(ctx, c.id, due); err != nil {
			refusal := AsError(err)
			refusal.RateLimit = c.limit
			return refusal
		}
		c.spent.Add(due)
	}
	return nil
}

// refundCredits gives back, once, what a request spent before a later check refused it.
func (s *Service) refundCredits(ctx context.Context, c Caller) {
	if c.spent == nil {
		return
	}
	if spent := c.spent.Swap(0); spent > 0 {
		if err := s.spendCredits(context.WithoutCancel(ctx), c.id, -spent); err != nil {
			s.cfg.Logger.WarnContext(ctx, "keyward: credits were not refunded", "key_id", c.id.keyID, "error", err)
		}
	}
}

// spendCredits durably takes the price of some requests, or nothing.
func (s *Service) spendCredits(ctx context.Context, id *identity, requests int64) error {
	balanceID := id.extras().balanceID
	return s.update(ctx, creditsLock(balanceID), func(t *txn) error {
		b, err := t.balance(balanceID)
		if err != nil {
			return err
		}
		price := b.Cost * requests
		if price > b.Remaining {
			refusal := newError(ErrOutOfCredits, "this request costs %d credits and the key has %d", price, b.Remaining)
			if price <= b.RefillAmount {
				refusal.RetryAfter = b.RefillAt.Sub(t.now)
			}
			return refusal
		}
		if b.Remaining > b.LowAt && b.Remaining-price <= b.LowAt {
			details := noticeDetails{Balance: new(b.Remaining - price)}
			t.record(keyNotice(NoticeLowCredits, id.tenantID, id.principalID, id.rootID, "", details))
		}
		b.Remaining -= price
		return t.tx.Balances().Put(t.ctx, b)
	})
}

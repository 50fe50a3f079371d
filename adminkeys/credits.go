package adminkeys

import (
	"cmp"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/meter"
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

func creditsView(b store.Balance, now time.Time) *Credits {
	b = meter.Refilled(b, now)
	view := &Credits{Balance: b.Remaining, Cost: b.Cost}
	if b.RefillAmount > 0 {
		view.Refill = &Refill{RefillInterval(b.RefillInterval), b.RefillAmount}
	}
	return view
}

// newBalance checks credits and turns them into a record.
func newBalance(id string, in Credits, now time.Time) (store.Balance, error) {
	b := store.Balance{ID: id, Remaining: in.Balance, Cost: cmp.Or(in.Cost, 1)}
	err := cmp.Or(checkRange("credits.balance", in.Balance, 0, maxCredits), checkRange("credits.cost", b.Cost, 1, maxCost))
	if refill := in.Refill; refill != nil {
		err = cmp.Or(err,
			checkOneOf("credits.refill.interval", refill.Interval, RefillDaily, RefillMonthly),
			checkRange("credits.refill.amount", refill.Amount, 1, maxCredits))
		b.RefillInterval, b.RefillAmount, b.RefillAt = string(refill.Interval), refill.Amount, meter.NextRefill(string(refill.Interval), now)
	}
	b.LowAt = max(b.Remaining, b.RefillAmount) / 10
	return b, err
}

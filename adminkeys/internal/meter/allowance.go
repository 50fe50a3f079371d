package meter

import (
	"errors"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// daysKept covers the longest month, and a charge that is settled after it has ended.
const daysKept = 34

// accountPrefix starts the id of a balance that holds a principal's [store.Spending].
const accountPrefix = "account/"

func accountID(principalID string) string { return accountPrefix + principalID }

func dayOf(at time.Time) int64 { return at.Unix() / int64(day/time.Second) }

// spendingIn returns a copy of a balance's spending that is safe to change.
func spendingIn(b store.Balance) *store.Spending {
	var s store.Spending
	if b.Spending != nil {
		s = *b.Spending
		s.Days = slices.Clone(s.Days)
	}
	return &s
}

// A Standing is an allowance in one period. It is always worked out from the
// days' spending, so no period has to be reset, and nodes that briefly disagree
// about a customer's plan cannot damage the record.
type Standing struct {
	access.Allowance
	Start, End time.Time
	// Used is all that the period's requests cost, and Extra is what is left of the top-ups.
	Used, Extra int64
	// fromExtra is the part of Used that top-ups paid for.
	fromExtra int64
}

func standingOf(s *store.Spending, terms *access.Allowance, at time.Time) Standing {
	st := Standing{Allowance: *terms, Extra: s.Extra}
	st.Start, st.End = terms.Period(at)
	first, end := dayOf(st.Start), dayOf(st.End)
	for _, d := range s.Days {
		if first <= d.Day && d.Day < end {
			st.Used += d.Credits
			st.fromExtra += d.FromExtra
		}
	}
	return st
}

// left returns what is left of the period's own amount. A debt makes it negative.
func (st Standing) left() int64 { return st.Amount - (st.Used - st.fromExtra) }

// Remaining returns what can still be spent in the period.
func (st Standing) Remaining() int64 { return st.left() + st.Extra }

// refuses returns a [Shortfall] if the allowance cannot pay a price.
func (st Standing) refuses(price int64, now time.Time) error {
	price = max(price, 1) // an empty allowance admits nothing, however low the estimate
	if st.Overage || price <= st.Remaining() {
		return nil
	}
	short := Shortfall{Price: price, Remaining: st.Remaining(), OfAllowance: true}
	if price <= st.Amount+st.Extra {
		short.RetryAfter = max(st.End.Sub(now), 0)
	}
	return short
}

// extraFor returns how much of some credits the top-ups pay. Top-ups are spent
// last, so credits that are given back (a negative number) go to a debt first and to them next.
func (st Standing) extraFor(credits int64) int64 {
	if credits >= 0 {
		return min(st.Extra, max(credits-max(st.left(), 0), 0))
	}
	debt := max(-st.left(), 0)
	return -max(min(-credits-debt, st.fromExtra), 0)
}

// addToDay counts credits on the day of a request, and forgets the days that no period needs.
func addToDay(s *store.Spending, terms *access.Allowance, c Charge, credits int64, now time.Time) {
	at, oldest := c.At, dayOf(now)-daysKept
	s.Days = slices.DeleteFunc(s.Days, func(d store.DaySpending) bool { return d.Day < oldest })
	if dayOf(at) < oldest {
		return
	}
	i := slices.IndexFunc(s.Days, func(d store.DaySpending) bool { return d.Day == dayOf(at) })
	if i < 0 {
		i, s.Days = len(s.Days), append(s.Days, store.DaySpending{Day: dayOf(at)})
	}
	var fromExtra int64
	if terms != nil {
		fromExtra = standingOf(s, terms, at).extraFor(credits)
	} else if credits < 0 && c.FromAllowance { // the customer has since left the plan
		fromExtra = -min(-credits, max(s.Days[i].FromExtra, 0))
	}
	s.Extra -= fromExtra
	s.Days[i].FromExtra += fromExtra
	s.Days[i].Credits += credits
}

// noticeUse records the notices at 80% and 100% of the current period's amount, once each.
func noticeUse(t *txn.Txn, s *store.Spending, terms *access.Allowance, c Charge) {
	st := standingOf(s, terms, t.Now)
	record := func(action string, last *time.Time) {
		if st.Amount == 0 || !last.Before(st.Start) {
			return
		}
		*last = t.Now
		e := notice.Event(action, c.TenantID, "user", c.PrincipalID, "")
		e.TargetID = c.PrincipalID
		e.Details = wire.JSON(notice.Details{Amount: st.Amount, Used: st.Used, Balance: new(st.Remaining()), PeriodEnd: st.End})
		t.Record(e)
	}
	if st.left() <= st.Amount/5 {
		record(notice.AllowanceLow, &s.LowAt)
	}
	if st.left() <= 0 {
		record(notice.AllowanceSpent, &s.SpentAt)
	}
}

// ReadAllowance returns how a principal's allowance stands now.
func ReadAllowance(t *txn.Txn, principalID string, terms *access.Allowance) (Standing, error) {
	b, err := t.Tx.Balances().Get(t.Ctx, accountID(principalID))
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return Standing{}, err
	}
	return standingOf(spendingIn(b), terms, t.Now), nil
}

// TopUp adds credits that do not expire to a principal's allowance, and returns how it then stands.
func TopUp(t *txn.Txn, principalID string, terms *access.Allowance, amount int64) (Standing, error) {
	b, err := LockBalance(t, accountID(principalID))
	if err != nil {
		return Standing{}, err
	}
	s := spendingIn(b)
	s.Extra += amount
	return standingOf(s, terms, t.Now), t.Tx.Balances().Put(t.Ctx, store.Balance{ID: b.ID, Spending: s})
}

package adminkeys

import (
	"cmp"
	"context"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
)

// An Allowance is how a customer's credits stand in the current period.
type Allowance struct {
	// Amount is what the plan gives in each period.
	Amount int64 `json:"amount"`
	// Used is all that the period's requests have cost, as billing shows it.
	Used int64 `json:"used"`
	// Extra is what is left of the top-ups.
	Extra int64 `json:"extra"`
	// Remaining is what is left of Amount, plus Extra. A debt or overage makes it negative.
	Remaining int64 `json:"remaining"`
	// Overage reports that requests are admitted even when nothing remains.
	Overage     bool      `json:"overage,omitempty"`
	PeriodStart time.Time `json:"period_start"`
	PeriodEnd   time.Time `json:"period_end"`
}

func allowanceView(st meter.Standing) Allowance {
	return Allowance{
		Amount: st.Amount, Used: st.Used, Extra: st.Extra, Remaining: st.Remaining(), Overage: st.Overage,
		PeriodStart: st.Start, PeriodEnd: st.End,
	}
}

// Allowance returns a customer's allowance, or [ErrNotFound] if their plan has
// none. It needs quota:get or self:quota:get.
func (g Principals) Allowance(ctx context.Context, c Caller, id string) (Allowance, error) {
	return run(ctx, g.s, c, gate.PrincipalsAllowance, func(o *op) (Allowance, error) {
		p, err := o.principal("principal", id)
		if err != nil {
			return Allowance{}, err
		}
		terms := o.s.catalog.plans.Of(p).Allowance
		if terms == nil {
			return Allowance{}, newError(ErrNotFound, "the principal is not on a plan with an allowance")
		}
		standing, err := meter.ReadAllowance(o.Txn, p.ID, terms)
		return allowanceView(standing), err
	})
}

// A TopUp is the input of [Principals.TopUp].
type TopUp struct {
	Amount int64 `json:"amount"`
	// IdempotencyKey makes a top-up safe to repeat. A second top-up of this customer with
	// the same IdempotencyKey adds nothing, however much later it comes.
	IdempotencyKey string `json:"idempotency_key,omitempty"`
}

// TopUp adds credits to a customer's allowance. They are spent after the
// period's own, and do not expire. It needs quota:set.
func (g Principals) TopUp(ctx context.Context, c Caller, id string, in TopUp) (Allowance, error) {
	return run(ctx, g.s, c, gate.PrincipalsTopUp, func(o *op) (Allowance, error) {
		p, err := o.principal("principal", id)
		if err != nil {
			return Allowance{}, err
		}
		if err := cmp.Or(o.mayChange(p), checkRange("amount", in.Amount, 1, maxCredits), checkLine("idempotency_key", in.IdempotencyKey)); err != nil {
			return Allowance{}, err
		}
		terms := o.s.catalog.plans.Of(p).Allowance
		if terms == nil {
			return Allowance{}, conflict("the principal is not on a plan with an allowance")
		}
		repeat, err := o.rememberTopUp(p.ID, in)
		if err != nil {
			return Allowance{}, err
		}
		if repeat {
			standing, err := meter.ReadAllowance(o.Txn, p.ID, terms)
			return allowanceView(standing), cmp.Or(err, errRolledBack)
		}
		standing, err := meter.TopUp(o.Txn, p.ID, terms, in.Amount)
		if err == nil && standing.Extra > maxCredits {
			err = invalid("amount", "would bring the top-ups to more than %d", int64(maxCredits))
		}
		o.event.Details = wire.JSON(in)
		return allowanceView(standing), err
	})
}

// rememberTopUp keeps a top-up's idempotency key, and reports whether it was known already.
func (o *op) rememberTopUp(principalID string, in TopUp) (repeat bool, _ error) {
	if in.IdempotencyKey == "" {
		return false, nil
	}
	note := txn.Note[int64]("top-up", principalID+"/"+in.IdempotencyKey)
	amount, repeat, err := note.Get(o.Txn)
	switch {
	case err != nil:
		return false, err
	case !repeat:
		return false, note.Put(o.Txn, in.Amount, time.Time{})
	case amount != in.Amount:
		return false, conflict("this idempotency_key was used for a top-up of %d", amount)
	}
	return true, nil
}

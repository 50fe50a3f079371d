package adminkeys

import (
	"cmp"
	"context"
	"sync"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/internal/wire"
)

// A tab is what one request has spent. The copies of its [Caller] share it.
type tab struct {
	mu       sync.Mutex
	charge   meter.Charge
	requests int64 // the route cost that the charge has paid for
	// estimated says that a policy gave the price in credits, so the handler may state the real one.
	estimated bool
	// stated is the real cost, once the handler has given it.
	stated *int64
	// stored has the charge kept in the store from the start, for any node to settle. It never changes.
	stored bool
}

func (t *tab) isStored() bool { return t != nil && t.stored }

// estimatedByAnother reports whether another copy of a caller has put an estimate on their tab.
func (t *tab) estimatedByAnother(c Caller) bool {
	if t == nil {
		return false
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.estimated && !c.estimated
}

// lockTab returns the caller's tab, locked. A new estimate opens a new tab if the
// old one is settled, or holds the estimate of another copy of the caller. It is
// then for further work, such as a socket's next message.
func (c *Caller) lockTab(forEstimate bool) *tab {
	if t := c.tab; t != nil {
		if t.mu.Lock(); !forEstimate || t.stated == nil && t.estimated == c.estimated {
			return t
		}
		t.mu.Unlock()
	}
	c.tab = new(tab)
	c.tab.mu.Lock()
	return c.tab
}

// chargeCredits brings what a request has spent up to the price that a policy puts on it.
func (s *Service) chargeCredits(ctx context.Context, c *Caller, policy *Policy, cost int64) *Error {
	stored := c.tab.isStored()
	estimated := policy.Credits > 0 || stored
	metered := stored || c.id.Metered()
	if !metered && !estimated {
		return nil
	}
	t := c.lockTab(estimated)
	defer t.mu.Unlock()
	// A request that has been served for a while, as a socket is, has paid for that. What it
	// spends next belongs to the present period. Only an estimate stays open until it is settled.
	if now := s.runner.Now(); t.charge.At.IsZero() || !t.estimated && now.Sub(t.charge.At) > stackingTime {
		if t.charge = meter.NewCharge(&c.id.Identity, now); stored {
			t.charge.ID = wire.NewID()
		}
	}

	var due meter.Price
	if estimated {
		due.Credits = max(min(policy.Credits, maxCost)-t.charge.Credits, 0)
	} else if !t.estimated {
		due.Requests = max(cost-t.requests, 0)
	}
	if metered && t.stated == nil && (stored || due != meter.Price{}) {
		charge, err := s.meter.Spend(ctx, t.charge, c.id.Customer().Allowance, due)
		if err != nil {
			refusal := AsError(err)
			refusal.RateLimit = c.limit
			return refusal
		}
		t.charge, t.requests = charge, t.requests+due.Requests
	}
	if estimated {
		t.estimated, c.estimated = true, true
	}
	return nil
}

// refundCredits gives back, once, what a request spent before a later check refused it.
func (s *Service) refundCredits(ctx context.Context, c Caller) {
	t := c.tab
	if t == nil {
		return
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.charge.Credits == 0 || t.stated != nil {
		return
	}
	if _, err := s.meter.Refund(context.WithoutCancel(ctx), t.charge); err != nil {
		s.cfg.Logger.WarnContext(ctx, "keyward: credits were not refunded", "key_id", c.id.KeyID, "error", err)
	}
	// A refund that reported a failure may have been stored, so it is never tried again.
	t.charge.Credits, t.requests = 0, 0
}

// Charge replaces a request's estimate, [Policy].Credits, with its real cost.
// credits is the total, not an addition. The cost is recorded even past zero, after
// the key is revoked, or when ctx is done. A repeat with the same amount charges once, and
// another amount is [ErrConflict].
//
// If the store is down, Charge returns [ErrUnavailable], and the service keeps
// trying by itself for as long as it runs.
func (s *Service) Charge(ctx context.Context, c Caller, credits int64) error {
	if err := checkRange("credits", credits, 0, maxCost); err != nil {
		return err
	}
	t := cmp.Or(c.tab, new(tab))
	t.mu.Lock()
	defer t.mu.Unlock()
	switch {
	case !t.estimated:
		return invalid("credits", "the request has no estimate to settle: set Policy.Credits on its route")
	case t.stated != nil && *t.stated != credits:
		return AsError(meter.AlreadySettled{Credits: *t.stated})
	case t.charge.Settled:
		return nil
	case s.closed.Load():
		return AsError(errClosed)
	}
	first := t.stated == nil
	if t.stated = &credits; credits == t.charge.Credits { // the estimate was right
		t.charge.Settled = true
		return nil
	}
	if t.charge.ID == "" {
		t.charge.ID = wire.NewID()
	}
	err := s.meter.Settle(context.WithoutCancel(ctx), t.charge, credits)
	if t.charge.Settled = err == nil; err != nil && first && !s.meter.SettleLater(t.charge, credits) {
		s.cfg.Logger.ErrorContext(ctx, "keyward: a cost was not recorded", "principal_id", c.PrincipalID(), "credits", credits, "error", err)
	}
	return errorOrNil(err)
}

// A KeyCharge is the real cost of a request that [Keys.Check] admitted.
type KeyCharge struct {
	// ChargeID is that of the [Verdict].
	ChargeID string `json:"charge_id"`
	// Credits is required, and may be 0.
	Credits *int64 `json:"credits"`
}

// A KeyChargeResult is the answer of [Keys.Charge].
type KeyChargeResult struct {
	ChargeID string `json:"charge_id"`
	Credits  int64  `json:"credits"`
}

// Charge is [Service.Charge] for a service that cannot link Keyward. Any node
// takes it, for 24 hours after the check. Unlike Service.Charge it does not try
// again by itself, so repeat the call after [ErrUnavailable]. It needs key:verify.
func (g Keys) Charge(ctx context.Context, c Caller, in KeyCharge) (KeyChargeResult, error) {
	charge, err := run(ctx, g.s, c, gate.KeysCharge, func(o *op) (meter.Charge, error) {
		if in.Credits == nil {
			return meter.Charge{}, invalid("credits", "is required")
		}
		if err := cmp.Or(checkName("charge_id", in.ChargeID), checkRange("credits", *in.Credits, 0, maxCost)); err != nil {
			return meter.Charge{}, err
		}
		charge, found, err := meter.FindCharge(o.Txn, in.ChargeID)
		if err == nil && (!found || !o.sees(charge.TenantID)) {
			return charge, newError(ErrNotFound, "no such charge: one can be settled for 24 hours")
		}
		o.about(charge.TenantID, charge.KeyID, "")
		return charge, err
	})
	if err == nil {
		err = errorOrNil(g.s.meter.Settle(context.WithoutCancel(ctx), charge, *in.Credits))
	}
	if err != nil {
		return KeyChargeResult{}, err
	}
	return KeyChargeResult{ChargeID: in.ChargeID, Credits: *in.Credits}, nil
}

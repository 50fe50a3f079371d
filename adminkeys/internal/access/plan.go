package access

import (
	"time"

	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
)

// A Plan is one of the host's plans, with its bundles expanded.
type Plan struct {
	Permissions []string
	RateLimits  ratelimit.Tier
	// Allowance is nil if the plan does not count credits.
	Allowance *Allowance
	MaxKeys   int
}

// An Allowance is the credits that a customer may spend in each period.
type Allowance struct {
	Amount         int64
	Daily, Overage bool
	// BillingDay is the day on which the customer's month starts. 0 means the first.
	BillingDay int
}

// Period returns the bounds of the day or month that contains a time.
func (a *Allowance) Period(at time.Time) (start, end time.Time) {
	year, month, day := at.UTC().Date()
	if a.Daily {
		start = time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
		return start, start.AddDate(0, 0, 1)
	}
	if at.Before(a.monthStart(year, month)) {
		month--
	}
	return a.monthStart(year, month), a.monthStart(year, month+1)
}

func (a *Allowance) monthStart(year int, month time.Month) time.Time {
	lastDay := time.Date(year, month+1, 0, 0, 0, 0, 0, time.UTC).Day()
	return time.Date(year, month, min(max(a.BillingDay, 1), lastDay), 0, 0, 0, 0, time.UTC)
}

// Plans is the host's plans, by name.
type Plans map[string]Plan

// Of returns a principal's plan, with the principal's billing day in its
// allowance. A plan that the host has dropped gives nothing, not even credits:
// otherwise dropping it would lift its customers' limits.
func (plans Plans) Of(p store.Principal) Plan {
	if p.Plan == "" {
		return Plan{}
	}
	plan, declared := plans[p.Plan]
	if !declared {
		plan.Allowance = new(Allowance)
	}
	if plan.Allowance != nil && p.BillingDay > 1 {
		plan.Allowance = new(*plan.Allowance)
		plan.Allowance.BillingDay = p.BillingDay
	}
	return plan
}

// Plan is [Plans.Of] for the host's plans.
func (r *Realm) Plan(p store.Principal) Plan { return r.compiler.opts.Plans.Of(p) }

// A Customer is what an identity knows of a principal that has an external id or a plan.
type Customer struct {
	ExternalID, Plan string
	Allowance        *Allowance
}

func (r *Realm) customer(p store.Principal) *Customer {
	if p.ExternalID == "" && p.Plan == "" {
		return nil
	}
	return &Customer{p.ExternalID, p.Plan, r.Plan(p).Allowance}
}

// Customer returns the zero Customer for a principal that is not one.
func (id *Identity) Customer() Customer {
	if id.rare == nil || id.rare.customer == nil {
		return Customer{}
	}
	return *id.rare.customer
}

// Metered reports whether the identity's requests spend credits.
func (id *Identity) Metered() bool { return id.BalanceID() != "" || id.Customer().Allowance != nil }

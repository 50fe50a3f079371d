package adminkeys

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
)

// A Plan is what a customer gets. All of the customer's keys share its limits.
type Plan struct {
	// Permissions add to what the customer's roles and grants give.
	Permissions []string
	// RateLimits replace the default tier of the keys that name none. A key
	// that names a tier is held to both.
	RateLimits ratelimit.Tier
	// Allowance is the credits that the customer's keys share. Without one, the plan adds
	// no database write to a request.
	Allowance *PlanAllowance
	// MaxKeys bounds the customer's working keys; 0 is no bound.
	MaxKeys int
}

// A PlanAllowance is the credits that a plan gives in each day or month, in UTC.
type PlanAllowance struct {
	// Amount may be 0, for a customer who spends only top-ups or overage.
	Amount int64
	// Interval defaults to [RefillMonthly].
	Interval RefillInterval
	// Overage admits requests beyond the allowance, to be billed.
	Overage bool
}

// Plans returns the names of the plans.
func (s *Service) Plans() []string { return slices.Sorted(maps.Keys(s.catalog.plans)) }

// addPlans checks the host's plans, and keeps a copy of them.
func (c *catalog) addPlans(plans map[string]Plan) (err error) {
	c.plans = make(access.Plans, len(plans))
	for _, name := range slices.Sorted(maps.Keys(plans)) {
		if c.plans[name], err = c.compilePlan(name, plans[name]); err != nil {
			return fmt.Errorf("Config.Plans: plan %q: %w", name, err)
		}
	}
	return nil
}

func (c *catalog) compilePlan(name string, in Plan) (plan access.Plan, err error) {
	plan = access.Plan{RateLimits: slices.Clone(in.RateLimits), MaxKeys: in.MaxKeys}
	plan.Permissions, err = c.patterns("permissions", in.Permissions)
	err = cmp.Or(checkSlug("name", name), err, checkWildcards("permissions", plan.Permissions, false),
		checkRange("max_keys", in.MaxKeys, 0, maxCost))
	if len(in.RateLimits) > 0 {
		err = cmp.Or(err, in.RateLimits.Validate())
	}
	if a := in.Allowance; a != nil {
		plan.Allowance = &access.Allowance{Amount: a.Amount, Daily: a.Interval == RefillDaily, Overage: a.Overage}
		err = cmp.Or(err,
			checkRange("allowance.amount", a.Amount, 0, maxCredits),
			checkOneOf("allowance.interval", a.Interval, "", RefillDaily, RefillMonthly))
	}
	return plan, err
}

// setPlan puts a user on a plan, or on none.
func (o *op) setPlan(p *store.Principal, name string) error {
	if name == p.Plan {
		return nil
	}
	if err := o.need(gate.PrincipalsSetQuota.Permission); err != nil {
		return err
	}
	plan, declared := o.s.catalog.plans[name]
	if !declared && name != "" {
		return invalid("plan", "there is no plan %s", quoted(name))
	}
	if err := o.mayGive(plan.Permissions); err != nil {
		return err
	}
	from := p.Plan
	p.Plan, p.Fence = name, fenceIf(name != "" || p.SSO.Subject != "")
	return o.countPlanChange(from, name)
}

// setBillingDay needs the same permission as a plan, since moving the day can start a new period.
func (o *op) setBillingDay(p *store.Principal, day int) error {
	if day == max(p.BillingDay, 1) {
		return nil
	}
	p.BillingDay = day
	return cmp.Or(o.need(gate.PrincipalsSetQuota.Permission), checkRange("billing_day", day, 1, 31))
}

// planCounts holds how many users are on each plan, since no filter finds them.
var planCounts = txn.Note[map[string]int]("plans", "counts")

// countPlanChange moves one user between two plans' counts. "" is no plan.
func (o *op) countPlanChange(from, to string) error {
	if from == to {
		return nil
	}
	counts, found, err := planCounts.Get(o.Txn)
	if err != nil {
		return err
	}
	if !found {
		counts = map[string]int{}
	}
	counts[from]--
	counts[to]++
	maps.DeleteFunc(counts, func(name string, users int) bool { return name == "" || users <= 0 })
	return planCounts.Put(o.Txn, counts, time.Time{})
}

// droppedPlans describes the plans that users are on and that this node does not declare, or returns "".
func (o *op) droppedPlans() (string, error) {
	counts, _, err := planCounts.Get(o.Txn)
	var dropped []string
	for _, name := range slices.Sorted(maps.Keys(counts)) {
		if _, declared := o.s.catalog.plans[name]; !declared {
			dropped = append(dropped, fmt.Sprintf("%s (%d)", name, counts[name]))
		}
	}
	return strings.Join(dropped, ", "), err
}

// maxKeysOf returns the tighter of the bounds that a principal's quota and plan put on its keys, or 0.
func (s *Service) maxKeysOf(p store.Principal) int {
	byQuota, byPlan := p.Quota.MaxKeys, s.catalog.plans.Of(p).MaxKeys
	return min(cmp.Or(byQuota, byPlan), cmp.Or(byPlan, byQuota))
}

// billingDayOf returns 0 for a principal to whom a billing day means nothing yet.
func billingDayOf(p store.Principal) int {
	if p.Plan == "" {
		return p.BillingDay
	}
	return max(p.BillingDay, 1)
}

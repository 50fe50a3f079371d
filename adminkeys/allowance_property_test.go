package adminkeys_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

// A modelCustomer is a plain account of what a customer has been charged: one
// entry for each request, with nothing summed in advance and nothing forgotten.
type modelCustomer struct {
	id, externalID, plan string
	billingDay           int
	extra                int64
	keys                 []*modelKey
	requests             []*modelRequest
}

type modelKey struct {
	adminkeys.IssuedKey
	balance *modelBalance // the key's own credits, which its successors share
}

// A modelBalance keeps no running total. It plays its whole history again, with
// each request at the cost that it has now.
type modelBalance struct {
	opened        time.Time
	start, refill int64 // refill is daily, and 0 for none
	spendings     []modelSpending
}

type modelSpending struct {
	at      time.Time
	credits int64
}

func (b *modelBalance) at(now time.Time) int64 {
	balance, day := b.start, b.opened.Truncate(oneDay)
	for _, s := range append(slices.Clone(b.spendings), modelSpending{at: now}) {
		if next := s.at.Truncate(oneDay); b.refill > 0 && next.After(day) {
			balance, day = max(balance, b.refill), next
		}
		balance -= s.credits
	}
	return balance
}

// reprice lowers a request's spending where it happened. A rise is a new spending.
func (b *modelBalance) reprice(r *modelRequest, credits int64, now time.Time) {
	if credits < r.credits {
		b.spendings[r.spending].credits = credits
		return
	}
	r.spending, b.spendings = len(b.spendings), append(b.spendings, modelSpending{now, credits - r.credits})
}

type modelRequest struct {
	at                 time.Time
	credits, fromExtra int64
	key                *modelKey
	spending           int // its place in the history of the key's balance
	settle             func(node *rig, credits int64) error
	remote, settled    bool
}

func (c *modelCustomer) terms() *adminkeys.PlanAllowance { return planned().Plans[c.plan].Allowance }

// period walks through the calendar, a day at a time.
func (c *modelCustomer) period(at time.Time) (start, end time.Time) {
	begins := func(day time.Time) bool {
		lastOfMonth := day.Add(oneDay).Day() == 1
		return c.terms().Interval == adminkeys.RefillDaily || day.Day() == c.billingDay || lastOfMonth && day.Day() < c.billingDay
	}
	for start = at.UTC().Truncate(oneDay); !begins(start); {
		start = start.Add(-oneDay)
	}
	for end = start.Add(oneDay); !begins(end); {
		end = end.Add(oneDay)
	}
	return start, end
}

func (c *modelCustomer) between(from, to time.Time) (requests, credits, fromExtra int64) {
	for _, r := range c.requests {
		if !r.at.Before(from) && r.at.Before(to) {
			requests, credits, fromExtra = requests+1, credits+r.credits, fromExtra+r.fromExtra
		}
	}
	return requests, credits, fromExtra
}

func (c *modelCustomer) allowance(at time.Time) adminkeys.Allowance {
	a := adminkeys.Allowance{Amount: c.terms().Amount, Overage: c.terms().Overage, Extra: c.extra}
	a.PeriodStart, a.PeriodEnd = c.period(at)
	_, used, fromExtra := c.between(a.PeriodStart, a.PeriodEnd)
	a.Used, a.Remaining = used, a.Amount-used+fromExtra+c.extra
	return a
}

// reprice brings a request to a cost, one credit at a time.
func (c *modelCustomer) reprice(r *modelRequest, credits int64, now time.Time) {
	if r.key.balance != nil {
		r.key.balance.reprice(r, credits, now)
	}
	start, end := c.period(r.at)
	_, used, fromExtra := c.between(start, end)
	own := used - fromExtra
	for ; r.credits < credits; r.credits++ {
		if own >= c.terms().Amount && c.extra > 0 {
			c.extra, r.fromExtra = c.extra-1, r.fromExtra+1
		} else {
			own++
		}
	}
	for ; r.credits > credits; r.credits-- {
		if own <= c.terms().Amount && fromExtra > 0 {
			c.extra, r.fromExtra, fromExtra = c.extra+1, r.fromExtra-1, fromExtra-1
		} else {
			own--
		}
	}
}

// A market runs random operations on two nodes and on the model.
type market struct {
	t         *testing.T
	random    *rand.Rand
	nodes     []*rig
	customers []*modelCustomer
	seen      map[string]int
}

func oneOf[T any](m *market, choices ...T) T { return choices[m.random.IntN(len(choices))] }

func (m *market) node() *rig     { return oneOf(m, m.nodes...) }
func (m *market) now() time.Time { return m.nodes[0].clock.Now() }

func (m *market) spend(c *modelCustomer) {
	n, key, estimate := m.node(), oneOf(m, c.keys...), 1+m.random.Int64N(60)
	a := c.allowance(m.now())
	want := (a.Overage || estimate <= a.Remaining) && (key.balance == nil || estimate <= key.balance.at(m.now()))
	request := &modelRequest{at: m.now(), key: key, remote: m.random.IntN(2) == 0}
	var admitted bool
	if request.remote {
		verdict := n.check(key.IssuedKey, estimate)
		admitted, request.settle = verdict.Valid, func(other *rig, credits int64) error { return other.settle(verdict.ChargeID, credits).err }
	} else {
		caller := n.estimate(key.IssuedKey, estimate)
		admitted, request.settle = caller.err == nil, func(_ *rig, credits int64) error { return n.Charge(n.ctx, caller.value, credits) }
	}
	if admitted != want {
		m.t.Fatalf("an estimate of %d against %+v: admitted = %v", estimate, a, admitted)
	}
	if m.seen[fmt.Sprint("admitted ", admitted)]++; admitted {
		c.requests = append(c.requests, request)
		c.reprice(request, estimate, m.now())
	}
}

func (m *market) settle(c *modelCustomer) {
	if len(c.requests) == 0 {
		return
	}
	r := oneOf(m, c.requests[max(0, len(c.requests)-4):]...)
	age, credits := m.now().Sub(r.at), oneOf(m, 0, r.credits, m.random.Int64N(150), m.random.Int64N(20))
	if age >= 2*oneDay && !r.remote {
		return // no handler runs for so long
	}
	if b := r.key.balance; b != nil && b.refill > 0 && !r.remote && m.now().Truncate(oneDay).Sub(r.at) > oneDay {
		return // a balance is exact across one refill only
	}
	switch err := r.settle(m.node(), credits); {
	case r.remote && age >= oneDay:
		failsWith(m.t, err, adminkeys.ErrNotFound)
	case r.settled && credits != r.credits:
		failsWith(m.t, err, adminkeys.ErrConflict)
		m.seen["conflict"]++
	default:
		succeeds(m.t, err)
		if start, _ := c.period(m.now()); r.at.Before(start) && credits != r.credits {
			m.seen["settled after the period"]++
		}
		if b := r.key.balance; b != nil && b.refill > 0 && r.at.Before(m.now().Truncate(oneDay)) && credits != r.credits {
			m.seen[fmt.Sprint("lowered after a refill ", credits < r.credits)]++
		}
		c.reprice(r, credits, m.now())
		r.settled = true
	}
}

func (m *market) topUp(c *modelCustomer) {
	amount, idempotencyKey := 1+m.random.Int64N(40), fmt.Sprint(m.random.Int64())
	for range 1 + m.random.IntN(2) {
		m.node().topUp(c.keys[0].IssuedKey, amount, idempotencyKey).ok(m.t)
	}
	c.extra += amount
}

func (m *market) changePlan(c *modelCustomer) {
	if c.plan = oneOf(m, "free", "free", "pro", "daily", "metered"); m.random.IntN(4) == 0 {
		c.billingDay = oneOf(m, 1, 15, 29, 31)
	}
	n := m.node()
	c.id = try(n.Users.Ensure(n.ctx, n.Host, c.externalID, adminkeys.UserUpdate{Plan: &c.plan, BillingDay: &c.billingDay})).ok(m.t).ID
	succeeds(m.t, n.Settle(n.ctx))
}

func (m *market) newKey(c *modelCustomer) *modelKey {
	if m.random.IntN(3) == 0 {
		return &modelKey{IssuedKey: m.node().issue(c.id, adminkeys.NewKey{})}
	}
	balance := &modelBalance{opened: m.now(), start: 200, refill: oneOf[int64](m, 0, 70, 180)}
	credits := adminkeys.Credits{Balance: balance.start}
	if balance.refill > 0 {
		credits.Refill = &adminkeys.Refill{Interval: adminkeys.RefillDaily, Amount: balance.refill}
	}
	return &modelKey{m.node().issue(c.id, adminkeys.NewKey{Credits: &credits}), balance}
}

func (m *market) replaceKey(c *modelCustomer) {
	n, i := m.node(), m.random.IntN(len(c.keys))
	old := c.keys[i]
	if m.random.IntN(2) == 0 {
		c.keys[i] = &modelKey{try(n.Keys.Rotate(n.ctx, n.Host, old.ID, adminkeys.Rotation{})).ok(m.t), old.balance}
		return
	}
	n.revoke(old.ID)
	c.keys[i] = m.newKey(c)
}

func (m *market) wait(c *modelCustomer) {
	toEnd := c.allowance(m.now()).PeriodEnd.Sub(m.now())
	m.nodes[0].clock.Advance(oneOf(m, 2*time.Minute, 70*time.Minute, 9*time.Hour, max(toEnd-time.Minute, time.Minute)))
}

// crossPeriodEnd spends just before a period ends, and settles just after.
func (m *market) crossPeriodEnd(c *modelCustomer) {
	m.nodes[0].clock.Advance(max(c.allowance(m.now()).PeriodEnd.Sub(m.now())-time.Minute, 0))
	m.spend(c)
	m.spend(c)
	m.nodes[0].clock.Advance(time.Minute)
	m.settle(c)
	m.settle(c)
}

func (m *market) compareBalances(c *modelCustomer) {
	n := m.node()
	same(m.t, "allowance", n.allowance(c.keys[0].IssuedKey), c.allowance(m.now()))
	if key := oneOf(m, c.keys...); key.balance != nil {
		same(m.t, "the key's balance", n.reread(key.ID).Credits.Balance, key.balance.at(m.now()))
	}
}

func (m *market) compareExport(from, to time.Time) {
	var file strings.Builder
	n := m.node()
	succeeds(m.t, n.System.ExportBilling(n.ctx, n.Host, adminkeys.BillingQuery{From: from, To: to}, &file))
	for _, c := range m.customers {
		requests, credits, _ := c.between(from, to)
		mentions(m.t, file.String(), fmt.Sprintf("\n%s,%s,%s,%d,%d\n", c.id, c.externalID, c.plan, requests, credits))
	}
}

func TestAllowancesAndBillingAgreeWithAModel(t *testing.T) {
	cfg := planned()
	cfg.MaxStaleness = 10 * time.Millisecond
	eachRig(t, cfg, func(t *testing.T, r *rig) {
		r.clock.Advance(time.Date(2096, time.January, 20, 12, 0, 0, 0, time.UTC).Sub(r.clock.Now()))
		m := &market{t: t, random: rand.New(rand.NewPCG(16, uint64(len(t.Name())))), nodes: []*rig{r, r.node()}, seen: map[string]int{}}
		began := m.now()
		for i := range 2 {
			c := &modelCustomer{externalID: fmt.Sprint("c", i), billingDay: 1}
			m.changePlan(c)
			c.keys, m.customers = []*modelKey{m.newKey(c), m.newKey(c)}, append(m.customers, c)
		}
		steps := slices.Concat(
			slices.Repeat([]func(*modelCustomer){m.spend, m.spend, m.settle}, 6),
			[]func(*modelCustomer){m.topUp, m.topUp, m.changePlan, m.replaceKey, m.wait, m.crossPeriodEnd},
		)
		for step := range 400 {
			c := oneOf(m, m.customers...)
			oneOf(m, steps...)(c)
			if m.compareBalances(c); t.Failed() {
				t.Fatalf("the model and the service parted at step %d", step)
			}
		}
		for _, kind := range []string{
			"admitted true", "admitted false", "conflict", "settled after the period", "lowered after a refill true", "lowered after a refill false",
		} {
			if m.seen[kind] == 0 {
				t.Errorf("the run had no case of %q", kind)
			}
		}

		for _, n := range m.nodes {
			succeeds(t, n.Flush(n.ctx))
		}
		succeeds(t, r.Users.Delete(r.ctx, r.Host, m.customers[0].id))
		m.compareExport(began, m.now().Add(time.Hour))
		for range 20 {
			from := oneOf(m, oneOf(m, m.customers...).requests...).at.Truncate(time.Hour)
			m.compareExport(from, from.Add(oneOf(m, time.Hour, oneDay, 45*oneDay)))
		}
	})
}

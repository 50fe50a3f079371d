package adminkeys_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

func (r *rig) estimate(key adminkeys.IssuedKey, credits int64) tried[adminkeys.Caller] {
	return try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Credits: credits}))
}

func (r *rig) allowance(key adminkeys.IssuedKey) adminkeys.Allowance {
	r.t.Helper()
	return try(r.Principals.Allowance(r.ctx, r.Host, key.PrincipalID)).ok(r.t)
}

// stands checks a customer's used, extra and remaining credits.
func (r *rig) stands(key adminkeys.IssuedKey, used, extra, remaining int64) {
	r.t.Helper()
	a := r.allowance(key)
	same(r.t, "used, extra and remaining", []int64{a.Used, a.Extra, a.Remaining}, []int64{used, extra, remaining})
}

func (r *rig) topUp(key adminkeys.IssuedKey, amount int64, idempotencyKey string) tried[adminkeys.Allowance] {
	return try(r.Principals.TopUp(r.ctx, r.Host, key.PrincipalID, adminkeys.TopUp{Amount: amount, IdempotencyKey: idempotencyKey}))
}

// nearPeriodEnd moves the clock to a minute before a customer's period ends.
func (r *rig) nearPeriodEnd(key adminkeys.IssuedKey) {
	r.clock.Advance(r.allowance(key).PeriodEnd.Sub(r.clock.Now()) - time.Minute)
}

func (r *rig) bill(period adminkeys.Period) map[string]adminkeys.BillingRow {
	r.t.Helper()
	rows := map[string]adminkeys.BillingRow{}
	for q := (adminkeys.BillingQuery{Period: period, PerPage: 3}); ; {
		page := try(r.System.Billing(r.ctx, r.Host, q)).ok(r.t)
		for _, row := range page.Data {
			rows[row.PrincipalID] = row
		}
		if q.Cursor = page.NextCursor; q.Cursor == "" {
			same(r.t, "total", page.Total, len(rows))
			return rows
		}
	}
}

func (r *rig) check(key adminkeys.IssuedKey, credits int64) adminkeys.Verdict {
	r.t.Helper()
	return try(r.Keys.Check(r.ctx, r.Host, adminkeys.KeyCheck{APIKey: key.APIKey, Credits: &credits})).ok(r.t)
}

func (r *rig) settle(chargeID string, credits int64) tried[adminkeys.KeyChargeResult] {
	return try(r.Keys.Charge(r.ctx, r.Host, adminkeys.KeyCharge{ChargeID: chargeID, Credits: &credits}))
}

func TestEstimatesAtOnceNeverOverspend(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		first := r.customer("c", "free")
		keys, nodes := []adminkeys.IssuedKey{first, r.issue(first.PrincipalID, adminkeys.NewKey{})}, []*rig{r, r.node()}
		same(t, "requests that passed", race(5, func(i int) error { return nodes[i%2].estimate(keys[i/3], 30).err }), 3)
		r.stands(first, 90, 0, 10)
		refusal := r.estimate(first, 30).fails(t, adminkeys.ErrOutOfCredits)
		same(t, "retry after", refusal.RetryAfter, r.allowance(first).PeriodEnd.Sub(r.clock.Now()))
		same(t, "retry after, for more than a period gives", r.estimate(first, 101).fails(t, adminkeys.ErrOutOfCredits).RetryAfter, 0)
	})
}

func TestTheRealCostIsChargedOnceEvenPastZero(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		key := r.customer("in-process", "free")
		r.estimate(key, 60).ok(t)
		caller := r.estimate(key, 30).ok(t)
		gone, cancel := context.WithCancel(r.ctx)
		cancel()
		succeeds(t, r.Charge(gone, caller, 50))
		succeeds(t, r.Charge(r.ctx, caller, 50))
		failsWith(t, r.Charge(r.ctx, caller, 51), adminkeys.ErrConflict)
		r.stands(key, 110, 0, -10)
		r.use(key.APIKey).fails(t, adminkeys.ErrOutOfCredits)

		key = r.customer("remote", "free")
		r.estimate(key, 60).ok(t)
		chargeID, nodes := r.check(key, 30).ChargeID, []*rig{r, r.node()}
		r.revoke(key.ID)
		same(t, "settlements that succeeded", race(6, func(i int) error { return nodes[i%2].settle(chargeID, 50).err }), 6)
		r.settle(chargeID, 30).fails(t, adminkeys.ErrConflict)
		r.stands(key, 110, 0, -10)
		same(t, "verdict", r.check(r.issue(key.PrincipalID, adminkeys.NewKey{}), 0).Code, "out_of_credits")
	})
}

func TestAnEstimateStandsAfterADay(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "pro")
	began := r.clock.Now()
	early, late := r.check(key, 30).ChargeID, r.check(key, 30).ChargeID
	r.clock.Advance(oneDay - time.Second)
	r.settle(early, 1).ok(t)
	r.clock.Advance(time.Second)
	r.settle(late, 1).fails(t, adminkeys.ErrNotFound)
	same(t, "credits", r.bill(adminkeys.Period{From: began})[key.PrincipalID].Credits, 31)
	try(r.Keys.Charge(r.ctx, r.Host, adminkeys.KeyCharge{ChargeID: early})).invalid(t, "credits")
	failsWith(t, r.Charge(r.ctx, r.use(key.APIKey).ok(t), 5), adminkeys.ErrInvalid)
}

func TestASettlementStaysInItsOwnPeriod(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		key := r.customer("c", "daily")
		capped := r.issue(key.PrincipalID, adminkeys.NewKey{
			Credits: &adminkeys.Credits{Balance: 600, Refill: &adminkeys.Refill{Interval: adminkeys.RefillDaily, Amount: 600}},
		})
		r.topUp(key, 40, "").ok(t)
		r.nearPeriodEnd(key)
		before := r.allowance(key)
		caller := r.estimate(capped, 530).ok(t)
		r.stands(key, 530, 10, 10)

		r.clock.Advance(2 * time.Minute)
		succeeds(t, r.Charge(r.ctx, caller, 0))
		r.stands(key, 0, 40, 540)
		same(t, "the key's balance", r.reread(capped.ID).Credits.Balance, 600)
		same(t, "the earlier bill", r.bill(adminkeys.Period{From: before.PeriodStart, To: before.PeriodEnd})[key.PrincipalID].Credits, 0)
	})
}

func TestNothingDoneToKeysResetsTheAllowance(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		key := r.customer("c", "free")
		self := r.estimate(key, 40).ok(t)
		rotated := try(r.Keys.Rotate(r.ctx, self, key.ID, adminkeys.Rotation{})).ok(t)
		r.estimate(rotated, 20).ok(t)
		rich := try(r.Keys.Create(r.ctx, self, filledKey(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 1000}}))).ok(t)
		r.estimate(rich, 41).fails(t, adminkeys.ErrOutOfCredits)
		same(t, "the balance of the key that was refused", r.reread(rich.ID).Credits.Balance, 1000)
		for _, old := range []adminkeys.IssuedKey{key, rotated, rich} {
			r.revoke(old.ID)
		}
		succeeds(t, r.Close(r.ctx))

		r = r.node()
		small := r.issue(key.PrincipalID, adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 7, Cost: 5}})
		r.stands(key, 60, 0, 40)
		r.use(small.APIKey).ok(t)
		r.use(small.APIKey).fails(t, adminkeys.ErrOutOfCredits)
		r.stands(key, 65, 0, 35)

		keyless := try(r.CallerFor(r.ctx, adminkeys.HostLogin{ExternalID: "c"})).ok(t)
		_, _, err := r.Admit(r.ctx, keyless, adminkeys.Policy{Credits: 36})
		failsWith(t, err, adminkeys.ErrOutOfCredits)
	})
}

func TestTopUpsAreSpentLastAndDoNotExpire(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		key, nodes := r.customer("c", "free"), []*rig{r, r.node()}
		same(t, "calls that succeeded", race(4, func(i int) error { return nodes[i%2].topUp(key, 50, "pay_1").err }), 4)
		r.onlyEvent("allowance.top_up")
		r.topUp(key, 60, "pay_1").fails(t, adminkeys.ErrConflict)
		r.topUp(key, 0, "pay_2").invalid(t, "amount")
		r.estimate(key, 100).ok(t)
		r.stands(key, 100, 50, 50)
		r.estimate(key, 20).ok(t)
		r.stands(key, 120, 30, 30)
		r.ensure("c", "pro")
		r.stands(key, 120, 30, 930)
		r.clock.Advance(62 * oneDay)
		r.stands(key, 0, 30, 1030)

		self := r.use(key.APIKey).ok(t)
		try(r.Principals.Allowance(r.ctx, self, key.PrincipalID)).ok(t)
		try(r.Principals.TopUp(r.ctx, self, key.PrincipalID, adminkeys.TopUp{Amount: 1})).fails(t, adminkeys.ErrForbidden)
	})
}

func TestOverageGoesOnAndNoticesComeOnceAPeriod(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "metered")
	notices := func(low, spent int) {
		t.Helper()
		same(t, "notices", []int{len(r.logged(adminkeys.NoticeAllowanceLow)), len(r.logged(adminkeys.NoticeAllowanceSpent))}, []int{low, spent})
	}
	r.estimate(key, 39).ok(t)
	notices(0, 0)
	succeeds(t, r.Charge(r.ctx, r.estimate(key, 1).ok(t), 0))
	r.estimate(key, 10).ok(t)
	notices(1, 0)
	r.estimate(key, 1).ok(t)
	r.estimate(key, 70).ok(t)
	notices(1, 1)
	r.stands(key, 120, 0, -70)
	same(t, "target", r.onlyEvent(adminkeys.NoticeAllowanceSpent).TargetID, key.PrincipalID)

	r.nearPeriodEnd(key)
	r.clock.Advance(time.Minute)
	r.estimate(key, 50).ok(t)
	notices(2, 2)
}

func TestAMonthStartsOnTheBillingDay(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	for _, c := range []struct {
		day            int
		now, from, end string
	}{
		{1, "2095-12-31", "2095-12-01", "2096-01-01"},
		{15, "2096-01-14", "2095-12-15", "2096-01-15"},
		{31, "2096-02-28", "2096-01-31", "2096-02-29"},
		{31, "2096-02-29", "2096-02-29", "2096-03-31"},
		{30, "2097-03-01", "2097-02-28", "2097-03-30"},
	} {
		r.clock.Advance(try(time.Parse(time.DateOnly, c.now)).ok(t).Sub(r.clock.Now()))
		try(r.Users.Update(r.ctx, r.Host, key.PrincipalID, adminkeys.UserUpdate{BillingDay: &c.day})).ok(t)
		a := r.allowance(key)
		same(t, "period", []string{a.PeriodStart.Format(time.DateOnly), a.PeriodEnd.Format(time.DateOnly)}, []string{c.from, c.end})
	}
}

func TestStackedPoliciesSpendOneEstimate(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	admit := func(c adminkeys.Caller, policy adminkeys.Policy) tried[adminkeys.Caller] {
		admitted, _, err := r.Admit(r.ctx, c, policy)
		return try(admitted, err)
	}
	caller := admit(admit(r.use(key.APIKey).ok(t), adminkeys.Policy{Credits: 30}).ok(t), adminkeys.Policy{}).ok(t)
	r.stands(key, 30, 0, 70)
	same(t, "requests counted in the rate limit", caller.RateLimit().Limit-caller.RateLimit().Remaining, 1)
	admit(caller, adminkeys.Policy{All: []string{"b:read"}}).fails(t, adminkeys.ErrForbidden)
	r.stands(key, 0, 0, 100)
}

func TestARealCostOutlivesAnOutage(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		key := r.customer("c", "pro")
		unwritten, unanswered := r.estimate(key, 10).ok(t), r.estimate(key, 10).ok(t)
		r.spy.readOnly.Store(true)
		failsWith(t, r.Charge(r.ctx, unwritten, 100), adminkeys.ErrUnavailable)
		r.spy.readOnly.Store(false)
		r.spy.loseReply.Store(true)
		failsWith(t, r.Charge(r.ctx, unanswered, 200), adminkeys.ErrUnavailable)
		succeeds(t, r.Flush(r.ctx))
		r.stands(key, 300, 0, 700)
		succeeds(t, r.Charge(r.ctx, unwritten, 100))
		r.stands(key, 300, 0, 700)
	})
}

func TestBillingKeepsDeletedPrincipalsAndTenantsApart(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		r.addTenant("acme")
		theirs := try(r.Users.Ensure(r.ctx, r.Host, "theirs", adminkeys.UserUpdate{TenantID: new("acme")})).ok(t)
		succeeds(t, r.Users.Delete(r.ctx, r.Host, theirs.ID))
		var lines []string
		for i, externalID := range []string{"=1+1", "b", "c", "d", "e"} {
			key := r.customer(externalID, []string{"pro", "fast"}[i%2])
			caller := r.estimate(key, 10).ok(t)
			r.use(key.APIKey, "b:read").fails(t, adminkeys.ErrForbidden)
			if i > 0 && i < 4 {
				succeeds(t, r.Users.Delete(r.ctx, r.Host, key.PrincipalID))
			}
			succeeds(t, r.Charge(r.ctx, caller, int64(i+1)))
			lines = append(lines, fmt.Sprintf("%s,%s,%s,1,%d\n", key.PrincipalID, strings.Replace(externalID, "=", "'=", 1), caller.Plan(), i+1))
		}
		var file strings.Builder
		succeeds(t, r.System.ExportBilling(r.ctx, r.Host, adminkeys.BillingQuery{TenantID: adminkeys.DefaultTenant}, &file))
		slices.Reverse(lines)
		mentions(t, file.String(), "principal_id,external_id,plan,requests,credits\n"+strings.Join(lines, ""))
		same(t, "has another tenant's row", strings.Contains(file.String(), "theirs"), false)

		all := r.bill(adminkeys.Period{})
		same(t, "the row in acme", all[theirs.ID].ExternalID, "theirs")
		selected := func(q adminkeys.BillingQuery) int { return len(try(r.System.Billing(r.ctx, r.Host, q)).ok(t).Data) }
		same(t, "rows selected", []int{
			selected(adminkeys.BillingQuery{ExternalID: "e"}), selected(adminkeys.BillingQuery{PrincipalID: theirs.ID}),
			selected(adminkeys.BillingQuery{ExternalID: "nobody"}), selected(adminkeys.BillingQuery{PrincipalID: theirs.ID, TenantID: adminkeys.DefaultTenant}),
		}, []int{1, 1, 0, 0})
		r.clock.Advance(3 * oneDay)
		same(t, "rows once the deleted are long gone", len(r.bill(adminkeys.Period{})), len(all)-4)
	})
}

func TestACustomerCannotRaiseWhatARequestCosts(t *testing.T) {
	r := memoryRig(t, planned())
	c := r.Caller(r.customer("cus_1", "free").APIKey)
	capped := func(cost int64) tried[adminkeys.IssuedKey] {
		return try(r.Keys.Create(r.ctx, c, filledKey(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 1e9, Cost: cost}})))
	}
	mentions(t, capped(1e9).fails(t, adminkeys.ErrForbidden).Message, "credits.cost")
	capped(0).ok(t)
}

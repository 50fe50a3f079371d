package adminkeys_test

import (
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/ratelimit"
)

func (r *rig) admitWith(c adminkeys.Caller, policy adminkeys.Policy) tried[adminkeys.Caller] {
	admitted, _, err := r.Admit(r.ctx, c, policy)
	return try(admitted, err)
}

func (r *rig) inPerson(principalID string) adminkeys.Caller {
	r.t.Helper()
	return try(r.CallerFor(r.ctx, adminkeys.HostLogin{PrincipalID: principalID})).ok(r.t)
}

// A socket's messages, or the parts of a batch, are all admitted with the caller of one request.
func TestAnEstimateAfterASettlementIsANewCharge(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	socket, message := r.use(key.APIKey).ok(t), adminkeys.Policy{Credits: 10}
	for _, credits := range []int64{40, 40, 15} {
		succeeds(t, r.Charge(r.ctx, r.admitWith(socket, message).ok(t), credits))
	}
	r.stands(key, 95, 0, 5)
	r.admitWith(socket, message).fails(t, adminkeys.ErrOutOfCredits)
	r.admitWith(socket, adminkeys.Policy{}).ok(t)
	r.stands(key, 95, 0, 5)
}

func TestACallerWithoutAKeyIsRefundedWhenRefused(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	person, estimate := r.inPerson(key.PrincipalID), adminkeys.Policy{Credits: 30}
	r.admitWith(r.admitWith(person, estimate).ok(t), adminkeys.Policy{All: []string{"b:read"}}).fails(t, adminkeys.ErrForbidden)
	r.stands(key, 0, 0, 100)
	failsWith(t, r.Refuse(r.ctx, r.admitWith(person, estimate).ok(t), adminkeys.ErrForbidden), adminkeys.ErrForbidden)
	r.stands(key, 0, 0, 100)

	served := r.admitWith(person, estimate).ok(t)
	r.clock.Advance(time.Minute)
	r.admitWith(served, adminkeys.Policy{All: []string{"b:read"}}).fails(t, adminkeys.ErrForbidden)
	r.stands(key, 30, 0, 70)
}

func TestTopUpsComeBackOnAPlanWithoutAnAllowance(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	r.topUp(key, 50, "").ok(t)
	chargeID := r.check(key, 130).ChargeID
	r.ensure("c", "fast")
	r.settle(chargeID, 90).ok(t)
	r.ensure("c", "free")
	r.stands(key, 90, 50, 60)
}

func TestKeysMadeWithoutAKeyShareOneCount(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{Tiers: map[string]ratelimit.Tier{
		"standard": {{Limit: 5, Period: oneDay}},
		"gold":     {{Limit: 50, Period: oneDay}},
	}})
	person := r.inPerson(r.ensure("c", "").ID)
	servedByNewKey := func(tier string) (served int) {
		key := try(r.Keys.Create(r.ctx, person, filledKey(adminkeys.NewKey{}))).ok(t)
		try(r.Keys.Update(r.ctx, r.Host, key.ID, adminkeys.KeyUpdate{Tier: &tier})).ok(t)
		for range 10 {
			if r.use(key.APIKey).err == nil {
				served++
			}
		}
		r.revoke(key.ID)
		return served
	}
	same(t, "requests of a key that an admin gave a tier", servedByNewKey("gold"), 10)
	same(t, "requests of the first key", servedByNewKey(""), 5)
	same(t, "requests of the next key", servedByNewKey(""), 0)
}

func TestCreditsAboveARefillMoveForGood(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	maker := r.issue(r.ensure("c", "").ID, adminkeys.NewKey{
		Credits: &adminkeys.Credits{Balance: 1000, Refill: &adminkeys.Refill{Interval: adminkeys.RefillDaily, Amount: 100}},
	})
	self := try(r.Verify(r.ctx, maker.APIKey, adminkeys.Origin{}, adminkeys.Policy{Charge: adminkeys.ChargeRate})).ok(t)
	move := func(credits int64) tried[adminkeys.IssuedKey] {
		return try(r.Keys.Create(r.ctx, self, filledKey(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: credits}})))
	}
	move(901).fails(t, adminkeys.ErrForbidden)
	keys := []adminkeys.IssuedKey{move(900).ok(t), move(100).ok(t), maker}
	r.clock.Advance(oneDay)
	for i, want := range []int64{900, 0, 100} {
		same(t, "balance on the next day", r.reread(keys[i].ID).Credits.Balance, want)
	}
}

func TestASettlementAfterARefillLeavesWhatTheRealCostWould(t *testing.T) {
	for _, test := range []struct {
		name               string
		balance            int64
		estimates          []int64
		days               int
		real, balanceAfter int64
	}{
		{"bought credits come back", 1000, []int64{950}, 1, 10, 990},
		{"bought credits that the refill never touched", 1000, []int64{500}, 1, 10, 990},
		{"the refill has made up for all of it", 100, []int64{80}, 1, 10, 100},
		{"two requests share what the refill added", 1000, []int64{30, 950}, 1, 10, 980},
		{"a further refill may have added its whole amount", 1000, []int64{950}, 2, 10, 890},
	} {
		t.Run(test.name, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{})
			key := r.issue(r.ensure("c", "").ID, adminkeys.NewKey{
				Credits: &adminkeys.Credits{Balance: test.balance, Refill: &adminkeys.Refill{Interval: adminkeys.RefillDaily, Amount: 100}},
			})
			var requests []adminkeys.Caller
			for _, estimate := range test.estimates {
				requests = append(requests, try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Credits: estimate})).ok(t))
			}
			r.clock.Advance(time.Duration(test.days) * oneDay)
			for _, request := range requests {
				succeeds(t, r.Charge(r.ctx, request, test.real))
			}
			same(t, "balance", r.reread(key.ID).Credits.Balance, test.balanceAfter)
		})
	}
}

func TestMessagesInProgressTogetherAreChargedApart(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	socket, message := r.use(key.APIKey).ok(t), adminkeys.Policy{Credits: 40}
	first, second := r.admitWith(socket, message).ok(t), r.admitWith(socket, message).ok(t)
	r.admitWith(socket, message).fails(t, adminkeys.ErrOutOfCredits)
	r.stands(key, 80, 0, 20)
	succeeds(t, r.Charge(r.ctx, first, 25))
	succeeds(t, r.Charge(r.ctx, second, 25))
	r.stands(key, 50, 0, 50)
}

func TestARequestThatIsRefusedTwiceIsUncountedOnce(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	for range 5 {
		r.use(key.APIKey).ok(t)
	}
	refused, tooMuch := r.use(key.APIKey).ok(t), adminkeys.Policy{All: []string{"b:read"}}
	r.admitWith(refused, tooMuch).fails(t, adminkeys.ErrForbidden)
	r.admitWith(refused, tooMuch).fails(t, adminkeys.ErrForbidden)
	failsWith(t, r.Refuse(r.ctx, refused, adminkeys.ErrForbidden), adminkeys.ErrForbidden)
	try(r.Users.Create(r.ctx, refused, adminkeys.NewUser{Name: "other"})).fails(t, adminkeys.ErrForbidden)

	neverCounted := try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Charge: adminkeys.ChargeNothing})).ok(t)
	r.admitWith(r.admitWith(neverCounted, adminkeys.Policy{}).ok(t), tooMuch).fails(t, adminkeys.ErrForbidden)
	same(t, "requests on the bill", r.bill(adminkeys.Period{})[key.PrincipalID].Requests, 5)
}

func TestARequestIsCountedByTheFirstPolicyThatChargesIt(t *testing.T) {
	free, rate, all := adminkeys.Policy{Charge: adminkeys.ChargeNothing}, adminkeys.Policy{Charge: adminkeys.ChargeRate}, adminkeys.Policy{}
	for name, test := range map[string]struct {
		policies          []adminkeys.Policy
		requests, credits int64
	}{
		"never charged":       {[]adminkeys.Policy{free, free}, 0, 0},
		"charged first":       {[]adminkeys.Policy{all, free, all}, 1, 1},
		"charged later":       {[]adminkeys.Policy{free, all}, 1, 1},
		"charged later twice": {[]adminkeys.Policy{free, all, {Cost: 3}}, 1, 3},
		"only rate limits":    {[]adminkeys.Policy{free, rate}, 1, 0},
	} {
		t.Run(name, func(t *testing.T) {
			r := memoryRig(t, planned())
			key := r.customer("c", "free")
			c := try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, test.policies[0])).ok(t)
			for _, policy := range test.policies[1:] {
				c = r.admitWith(c, policy).ok(t)
			}
			row := r.bill(adminkeys.Period{})[key.PrincipalID]
			same(t, "requests on the bill", row.Requests, test.requests)
			same(t, "credits on the bill", row.Credits, test.credits)
			same(t, "whether the key was used", r.reread(key.ID).LastUsedAt != nil, test.requests > 0)
		})
	}
}

func TestWorkWithoutAKeyIsNotCountedAsARequest(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	r.admitWith(r.inPerson(key.PrincipalID), adminkeys.Policy{}).ok(t)
	same(t, "requests on the bill", r.bill(adminkeys.Period{})[key.PrincipalID].Requests, 0)
}

func TestRefusingOneMessageRefundsNoOther(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	socket, message := r.use(key.APIKey).ok(t), adminkeys.Policy{Credits: 40}
	r.admitWith(socket, message).ok(t)
	failsWith(t, r.Refuse(r.ctx, socket, adminkeys.ErrRateLimited), adminkeys.ErrRateLimited)
	r.stands(key, 40, 0, 60)
	same(t, "requests on the bill", r.bill(adminkeys.Period{})[key.PrincipalID].Requests, 1)
}

func TestWorkOnAnOldSocketIsChargedToThePresentPeriod(t *testing.T) {
	for name, work := range map[string]adminkeys.Policy{"an estimate": {Credits: 30}, "a higher cost": {Cost: 31}} {
		t.Run(name, func(t *testing.T) {
			r := memoryRig(t, planned())
			key := r.customer("c", "free")
			r.nearPeriodEnd(key)
			socket := r.use(key.APIKey).ok(t)
			r.estimate(key, 99).ok(t)
			r.clock.Advance(time.Hour)
			r.admitWith(socket, work).ok(t)
			r.stands(key, 30, 0, 70)
		})
	}
}

func TestARequestThatUsedNoTopUpsGivesNoneBack(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	r.topUp(key, 50, "").ok(t)
	r.estimate(key, 130).ok(t)
	r.ensure("c", "fast")
	r.settle(r.check(key, 30).ChargeID, 0).ok(t)
	r.ensure("c", "free")
	r.stands(key, 130, 20, 20)
}

package adminkeys_test

import (
	"context"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
)

func planned() adminkeys.Config {
	return adminkeys.Config{Plans: map[string]adminkeys.Plan{
		"free":    {Permissions: []string{"a:read"}, Allowance: &adminkeys.PlanAllowance{Amount: 100}, MaxKeys: 2},
		"pro":     {Permissions: []string{"a:*"}, Allowance: &adminkeys.PlanAllowance{Amount: 1000}},
		"daily":   {Allowance: &adminkeys.PlanAllowance{Amount: 500, Interval: adminkeys.RefillDaily}},
		"metered": {Allowance: &adminkeys.PlanAllowance{Amount: 50, Overage: true}},
		"fast":    {Permissions: []string{"a:read"}, RateLimits: ratelimit.Tier{{Limit: 3000, Period: time.Minute}}},
	}}
}

func (r *rig) ensure(externalID, plan string) adminkeys.EnsuredUser {
	r.t.Helper()
	return try(r.Users.Ensure(r.ctx, r.Host, externalID, adminkeys.UserUpdate{Plan: &plan})).ok(r.t)
}

// customer makes a user on a plan, and returns their key.
func (r *rig) customer(externalID, plan string) adminkeys.IssuedKey {
	r.t.Helper()
	return r.issue(r.ensure(externalID, plan).ID, adminkeys.NewKey{})
}

func TestEnsureIsSafeToRepeatAndToRace(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		nodes := []*rig{r, r.node()}
		var created atomic.Int64
		same(t, "calls that succeeded", race(8, func(i int) error {
			user, err := nodes[i%2].Users.Ensure(r.ctx, r.Host, "cus_1", adminkeys.UserUpdate{Plan: new("free")})
			if user.Created {
				created.Add(1)
			}
			return err
		}), 8)
		same(t, "users created", created.Load(), 1)
		id := r.onlyEvent("user.create").ResourceID
		same(t, "updates", len(r.logged("user.update")), 0)

		user := try(r.Users.Ensure(r.ctx, r.Host, "cus_1", adminkeys.UserUpdate{Email: new("one@example.com")})).ok(t)
		same(t, "user", []string{user.ID, user.Name, user.Plan, user.Email}, []string{id, "cus_1", "free", "one@example.com"})
		caller := try(r.CallerFor(r.ctx, adminkeys.HostLogin{ExternalID: "cus_1"})).ok(t)
		same(t, "caller", []string{caller.PrincipalID(), caller.ExternalID(), caller.Plan()}, []string{id, "cus_1", "free"})
		try(r.CallerFor(r.ctx, adminkeys.HostLogin{ExternalID: "CUS_1"})).fails(t, adminkeys.ErrNotFound)
	})
}

func TestAnExternalIDIsUniqueInItsTenant(t *testing.T) {
	r := memoryRig(t, planned())
	first := r.ensure("x", "")
	same(t, "field", try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{ExternalID: "x"})).fails(t, adminkeys.ErrConflict).Field, "external_id")

	r.addTenant("acme")
	other := try(r.Users.Ensure(r.ctx, r.Host, "x", adminkeys.UserUpdate{TenantID: new("acme")})).ok(t)
	found := try(r.Users.List(r.ctx, r.Host, adminkeys.PrincipalQuery{TenantID: "acme", ExternalID: "x"})).ok(t)
	same(t, "acme's user", found.Data, []adminkeys.Principal{other.Principal})
	same(t, "created in acme", other.Created, true)
	same(t, "matches of another filter too", try(r.Users.List(r.ctx, r.Host, adminkeys.PrincipalQuery{ExternalID: "x", Role: "viewer"})).ok(t).Total, 0)

	try(r.Users.Update(r.ctx, r.Host, first.ID, adminkeys.UserUpdate{ExternalID: new("y")})).ok(t)
	same(t, "created under the id that was given up", r.ensure("x", "").Created, true)
	succeeds(t, r.Users.Delete(r.ctx, r.Host, first.ID))
	same(t, "created under a deleted user's id", r.ensure("y", "").Created, true)
}

func TestGivingAPlanFollowsTheRules(t *testing.T) {
	r := memoryRig(t, planned())
	giver := func(grants ...string) adminkeys.Caller {
		user := try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: "giver", Grants: append(grants, "user:management:write")})).ok(t)
		return r.use(r.issue(user.ID, adminkeys.NewKey{}).APIKey).ok(t)
	}
	lacking := func(c adminkeys.Caller, in adminkeys.UserUpdate) string {
		return try(r.Users.Ensure(r.ctx, c, "c", in)).fails(t, adminkeys.ErrForbidden).RequiredPermission
	}
	free := adminkeys.UserUpdate{Plan: new("free")}
	same(t, "lacking", lacking(giver("a:read"), free), "quota:set")
	same(t, "lacking", lacking(giver("quota:set"), free), "a:read")
	id := try(r.Users.Ensure(r.ctx, giver("quota:set", "a:read"), "c", free)).ok(t).ID
	same(t, "lacking, to leave the plan", lacking(giver(), adminkeys.UserUpdate{Plan: new("")}), "quota:set")
	same(t, "lacking, to move the day", lacking(giver(), adminkeys.UserUpdate{BillingDay: new(9)}), "quota:set")
	try(r.Users.Ensure(r.ctx, r.Host, "c", adminkeys.UserUpdate{Plan: new("gold")})).invalid(t, "plan")
	try(r.Users.Ensure(r.ctx, r.Host, "c", adminkeys.UserUpdate{BillingDay: new(32)})).invalid(t, "billing_day")
	same(t, "decider", try(r.Principals.Explain(r.ctx, r.Host, id, "a:read")).ok(t).DecidedBy, adminkeys.DecidedByPlan)
}

func TestAChangeOfPlanReachesCachedKeys(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		key, other := r.customer("c", "pro"), r.node()
		other.use(key.APIKey, "a:write").ok(t)
		r.ensure("c", "free")
		succeeds(t, r.Settle(r.ctx))
		other.use(key.APIKey, "a:write").fails(t, adminkeys.ErrForbidden)
		other.use(key.APIKey, "a:read").ok(t)
		same(t, "used", r.allowance(key).Used, 2)

		r.issue(key.PrincipalID, adminkeys.NewKey{})
		try(r.Keys.Create(r.ctx, r.Host, filledKey(adminkeys.NewKey{PrincipalID: key.PrincipalID}))).fails(t, adminkeys.ErrConflict)
	})
}

func TestAPlansRateLimitsAreSharedAndReplaceTheDefaultTier(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		first := r.customer("c", "fast")
		keys := []adminkeys.Secret{first.APIKey, r.issue(first.PrincipalID, adminkeys.NewKey{}).APIKey}
		passed := 0
		for i := range 3100 {
			if r.use(keys[min(i/2500, 1)]).err == nil {
				passed++
			}
		}
		same(t, "requests that passed", passed, 3000)
		r.use(r.issue(first.PrincipalID, adminkeys.NewKey{Tier: "elevated"}).APIKey).fails(t, adminkeys.ErrRateLimited)
	})
}

func TestADroppedPlanGivesNothing(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "free")
	later := r.node(func(c *adminkeys.Config) { c.Plans = nil })
	later.use(key.APIKey, "a:read").fails(t, adminkeys.ErrForbidden)
	later.use(key.APIKey).fails(t, adminkeys.ErrOutOfCredits)
	health := func() string { return jsonText(t, try(later.System.Health(r.ctx, r.Host)).ok(t)) }
	mentions(t, health(), `"name":"plans","status":"degraded"`)
	mentions(t, health(), "free (1)")

	later.ensure("c", "")
	later.use(key.APIKey).ok(t)
	same(t, "health mentions plans", strings.Contains(health(), "plans"), false)
}

func TestAPlanWithoutAnAllowanceCostsNothing(t *testing.T) {
	r := memoryRig(t, planned())
	key := r.customer("c", "fast")
	r.use(key.APIKey).ok(t)
	ctx, policy := watched(r.ctx), adminkeys.Policy{All: []string{"a:read"}}
	allocations := testing.AllocsPerRun(200, func() { try(r.Verify(ctx, key.APIKey, adminkeys.Origin{}, policy)).ok(t) })
	try(r.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Credits: 5})).ok(t)
	same(t, "calls to the store", r.spy.watchedCalls.Load(), 0)
	if !raceDetector {
		same(t, "allocations", allocations, 0)
	}
}

// An olderStore is an adapter from before customers: it has only the methods
// that were then required. If lossy, it also keeps only the fields of that time.
type olderStore struct {
	store.Store
	lossy bool
}

type olderTx struct {
	store.Tx
	lossy bool
}

type lossyBalances struct{ store.Table[store.Balance] }

func (s olderStore) View(ctx context.Context, fn func(store.Tx) error) error {
	return s.Store.View(ctx, func(tx store.Tx) error { return fn(olderTx{tx, s.lossy}) })
}

func (s olderStore) Update(ctx context.Context, fn func(store.Tx) error) error {
	return s.Store.Update(ctx, func(tx store.Tx) error { return fn(olderTx{tx, s.lossy}) })
}

func (tx olderTx) Rollups() store.Rollups { return struct{ store.Rollups }{tx.Tx.Rollups()} }

func (tx olderTx) Balances() store.Table[store.Balance] {
	if tx.lossy {
		return lossyBalances{tx.Tx.Balances()}
	}
	return tx.Tx.Balances()
}

func (b lossyBalances) Put(ctx context.Context, balances ...store.Balance) error {
	balances = slices.Clone(balances)
	for i := range balances {
		balances[i].Spending = nil
	}
	return b.Table.Put(ctx, balances...)
}

func TestAnOlderAdapterWorksOrIsToldWhatItLacks(t *testing.T) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		lossy := newRig(t, func() store.Store { return olderStore{connect(), true} }, planned())
		refusal := try(lossy.Users.Ensure(lossy.ctx, lossy.Host, "c", adminkeys.UserUpdate{})).fails(t, adminkeys.ErrConflict)
		mentions(t, refusal.Message, "store.Balance")

		r := newRig(t, func() store.Store { return olderStore{connect(), false} }, planned())
		key := r.customer("c", "free")
		r.estimate(key, 30).ok(t)
		row := r.bill(adminkeys.Period{})[key.PrincipalID]
		same(t, "requests and credits", []int64{row.Requests, row.Credits}, []int64{1, 30})
	})
}

package adminkeys_test

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/store"
)

func (r *rig) addRollups(rollups ...store.Rollup) {
	r.t.Helper()
	succeeds(r.t, r.spy.Update(r.ctx, func(tx store.Tx) error { return tx.Rollups().Add(r.ctx, rollups) }))
}

func (r *rig) rollup(hoursAgo int, tenantID string, key int, count int64) store.Rollup {
	return store.Rollup{
		Hour: r.clock.Now().Add(-time.Duration(hoursAgo) * time.Hour), TenantID: tenantID,
		KeyID: fmt.Sprint(tenantID, "-key-", key), PrincipalID: fmt.Sprint(tenantID, "-user-", key/2), Outcome: "success", Count: count,
	}
}

func (r *rig) analytics(tenantID string) adminkeys.Analytics {
	r.t.Helper()
	return try(r.System.Analytics(r.ctx, r.Host, adminkeys.AnalyticsQuery{TenantID: tenantID})).ok(r.t)
}

func TestKeptLeadersRankAsTheRollupsDo(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		random := rand.New(rand.NewPCG(3, 4))
		var rollups []store.Rollup
		for hoursAgo := range 8 {
			for key := range 60 { // each is among the leaders of only some hours
				rollups = append(rollups,
					r.rollup(hoursAgo, "a", key, 1+random.Int64N(int64(10_000/(key+1)))),
					r.rollup(hoursAgo, "b", key, 1+random.Int64N(int64(20_000/(key+1)))))
			}
		}
		r.addRollups(rollups...)
		exact := map[string]adminkeys.Analytics{"": r.analytics(""), "a": r.analytics("a"), "b": r.analytics("b")}
		succeeds(t, r.Maintain(r.ctx))
		for tenantID, want := range exact {
			same(t, "keys listed", len(want.BusiestKeys), 10)
			same(t, "analytics of tenant "+tenantID, r.analytics(tenantID), want)
		}

		r.addRollups(r.rollup(4, "a", 1000, 1e6))
		same(t, "the busiest after a late count", r.analytics("a").BusiestKeys[0], adminkeys.UsageShare{ID: "a-key-1000", Requests: 1e6})
	})
}

func TestABusyPeriodIsRankedFromEachHoursLeaders(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	const steady = 999
	for hoursAgo := 2; hoursAgo < 5; hoursAgo++ {
		r.addRollups(r.rollup(hoursAgo, "a", steady, 500))
		for key := range 20 {
			r.addRollups(r.rollup(hoursAgo, "a", 20*hoursAgo+key, 600))
		}
	}
	same(t, "the exact leader's requests", r.analytics("").BusiestKeys[0].Requests, 1500)
	succeeds(t, r.Maintain(r.ctx))
	same(t, "the requests of the first among the hours' leaders", r.analytics("").BusiestKeys[0].Requests, 600)
}

func TestRankingNamesKeysAndOwners(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.keyWith(adminkeys.NewKey{Name: "billing"})
	r.use(key.APIKey).ok(t)
	succeeds(t, r.Flush(r.ctx))
	a := r.analytics("")
	same(t, "keys", a.BusiestKeys, []adminkeys.UsageShare{{ID: key.ID, Name: "billing", Owner: "holder", Requests: 1}})
	same(t, "principals", a.BusiestPrincipals, []adminkeys.UsageShare{{ID: key.PrincipalID, Name: "holder", Requests: 1}})
}

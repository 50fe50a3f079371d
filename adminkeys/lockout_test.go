package adminkeys_test

import (
	"strconv"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/keyfmt"
)

const (
	attackerAddr = "198.51.100.7"
	ownerAddr    = "192.0.2.1"
)

func (r *rig) guess(addr string, key adminkeys.IssuedKey, times int) {
	r.t.Helper()
	for range times {
		r.useFrom(addr, wrongSecret(key)).fails(r.t, adminkeys.ErrUnauthenticated)
	}
}

func TestLockingAStrangerOut(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.RoleKey(adminkeys.RoleViewer)
		r.guess(attackerAddr, key, 9)
		r.useFrom(attackerAddr, key.APIKey).ok(t)
		r.guess(attackerAddr, key, 1)
		for _, node := range []*rig{r, r.node()} {
			node.useFrom(attackerAddr, key.APIKey).unauthenticated(t, adminkeys.ReasonLocked)
			node.useFrom(ownerAddr, key.APIKey).ok(t)
		}
		r.useFrom(attackerAddr, r.issue(key.PrincipalID, adminkeys.NewKey{}).APIKey).ok(t)

		until := r.clock.Now().UTC().Add(30 * time.Minute)
		same(t, "locks", r.reread(key.ID).Locks, []adminkeys.Lock{{Source: attackerAddr, Until: until}})
		same(t, "locked_until", try(r.Admins.Get(r.ctx, r.Host, key.PrincipalID)).ok(t).LockedUntil, &until)
		same(t, "locked keys", try(r.Keys.List(r.ctx, r.Host, adminkeys.KeyQuery{Locked: true})).ok(t).Total, 1)
		same(t, "the event's address", r.onlyEvent(adminkeys.NoticeLockout).IPAddress, attackerAddr)
	})
}

func TestANeighboursDeadKey(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		dead, valid := r.Key(), r.Key()
		r.revoke(dead.ID)
		for range 60 {
			r.useFrom(ownerAddr, dead.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
		}
		for range 40 {
			if r.useFrom(ownerAddr, dead.APIKey).fails(t, adminkeys.ErrRateLimited).RetryAfter <= 0 {
				t.Fatal("a noisy source is not told how long to wait")
			}
		}
		r.useFrom(ownerAddr, valid.APIKey).ok(t)
		r.useFrom(attackerAddr, dead.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
		r.clock.Advance(2 * time.Minute)
		r.useFrom(ownerAddr, dead.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
	})
}

func TestCounterOutlivesTheLock(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.Key()
		r.guess(ownerAddr, key, 10)
		r.clock.Advance(29 * time.Minute)
		r.guess(ownerAddr, key, 20)
		r.clock.Advance(time.Minute)
		r.guess(ownerAddr, key, 1)
		r.useFrom(ownerAddr, key.APIKey).ok(t)
	})
}

func TestLocksDoubleUpToADay(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key()
	for _, minutes := range []time.Duration{30, 60, 120, 240, 480, 960, 1440, 1440} {
		r.guess(ownerAddr, key, 10)
		r.clock.Advance(minutes*time.Minute - time.Second)
		r.useFrom(ownerAddr, key.APIKey).unauthenticated(t, adminkeys.ReasonLocked)
		r.clock.Advance(time.Second)
		r.useFrom(ownerAddr, key.APIKey).ok(t)
	}
}

func TestUnlockStartsTheCountAfresh(t *testing.T) {
	for _, accounts := range []bool{false, true} {
		r := memoryRig(t, adminkeys.Config{LockAccounts: accounts})
		for _, unlock := range []func(adminkeys.IssuedKey) error{
			func(k adminkeys.IssuedKey) error { return try(r.Keys.Unlock(r.ctx, r.Host, k.ID)).err },
			func(k adminkeys.IssuedKey) error { return try(r.Users.Unlock(r.ctx, r.Host, k.PrincipalID)).err },
			func(k adminkeys.IssuedKey) error { return try(r.Admins.Unlock(r.ctx, r.Host, k.PrincipalID)).err },
		} {
			r.clock.Advance(time.Hour)
			key := r.RoleKey(adminkeys.RoleViewer)
			failures := func() int64 {
				succeeds(t, r.Flush(r.ctx))
				return try(r.Admins.Get(r.ctx, r.Host, key.PrincipalID)).ok(t).FailedLoginCount
			}
			r.guess(ownerAddr, key, 10)
			r.useFrom(ownerAddr, key.APIKey).unauthenticated(t, adminkeys.ReasonLocked)
			same(t, "failed_login_count", failures(), 10)
			succeeds(t, unlock(key))
			same(t, "failed_login_count after the unlock", failures(), 0)
			r.guess(ownerAddr, key, 9)
			r.useFrom(ownerAddr, key.APIKey).ok(t)
		}
	}
}

func TestLockAccounts(t *testing.T) {
	eachRig(t, adminkeys.Config{LockAccounts: true}, func(t *testing.T, r *rig) {
		key := r.Key()
		sibling := r.issue(key.PrincipalID, adminkeys.NewKey{})
		r.use(sibling.APIKey).ok(t)
		for i := range 10 {
			r.guess("198.51.100."+strconv.Itoa(i), key, 1)
		}
		r.useFrom(ownerAddr, key.APIKey).unauthenticated(t, adminkeys.ReasonLocked)
		r.use(sibling.APIKey).unauthenticated(t, adminkeys.ReasonLocked)
		r.clock.Advance(30 * time.Minute)
		r.use(sibling.APIKey).ok(t)
	})
}

func TestIPv6SourceIsItsNetwork(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key()
	for i := range 10 {
		r.guess("2001:db8:0:1::"+strconv.Itoa(i+1), key, 1)
	}
	r.useFrom("2001:db8:0:1:ffff::1", key.APIKey).unauthenticated(t, adminkeys.ReasonLocked)
	r.useFrom("2001:db8:0:2::1", key.APIKey).ok(t)
}

func TestParallelGuessesLockOnce(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		nodes, key := []*rig{r, r.node()}, r.Key()
		same(t, "admitted", race(40, func(i int) error { return nodes[i%2].useFrom(attackerAddr, wrongSecret(key)).err }), 0)
		r.onlyEvent(adminkeys.NoticeLockout)
		same(t, "locks", r.reread(key.ID).Locks, []adminkeys.Lock{{Source: attackerAddr, Until: r.clock.Now().UTC().Add(30 * time.Minute)}})
	})
}

func TestNoisySourceLookupsAreThrottled(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{})
		valid := r.Key()
		r.useFrom(attackerAddr, valid.APIKey).ok(t)
		guess := func(int) error { return r.useFrom(attackerAddr, adminkeys.Secret(keyfmt.New("kw", keyfmt.Live))).err }
		race(61, guess)
		before := r.spy.lookups.Load()
		race(500, guess)
		if n := r.spy.lookups.Load() - before; n > 150 {
			t.Errorf("500 guesses made %d look-ups", n)
		}
		r.useFrom(attackerAddr, valid.APIKey).ok(t)
		r.useFrom(attackerAddr, r.Key().APIKey).ok(t)
	})
}

func TestBrokenClientDoesNotCrowdOutItsNeighbors(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{})
		purged, valid := adminkeys.Secret(keyfmt.New("kw", keyfmt.Live)), r.Key()
		for range 70 {
			r.useFrom(ownerAddr, purged)
		}
		var clients sync.WaitGroup
		defer clients.Wait()
		for range 500 {
			clients.Go(func() { r.useFrom(ownerAddr, purged) })
		}
		synctest.Wait()
		r.useFrom(ownerAddr, valid.APIKey).ok(t)
	})
}

func TestOneTenantsChecksThrottleNoOther(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.addTenant("acme")
	checker := r.Caller(r.UserKey(adminkeys.NewUser{TenantID: "acme", Grants: []string{"key:verify"}}).APIKey)
	var verdict adminkeys.Verdict
	for range 61 {
		verdict = try(r.Keys.Check(r.ctx, checker, adminkeys.KeyCheck{APIKey: "not a key at all", IP: ownerAddr})).ok(t)
	}
	same(t, "the last verdict", verdict.Code, "rate_limited")
	r.useFrom(ownerAddr, "not a key at all").fails(t, adminkeys.ErrUnauthenticated)
}

package adminkeys_test

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/store"
)

func TestKeyParsing(t *testing.T) {
	if testing.Short() {
		t.Skip("-short leaves out the long property tests")
	}
	t.Parallel()
	r := memoryRig(t, adminkeys.Config{KeyPrefix: "my_app"})
	owner := r.Key("a:read").PrincipalID
	for range 10_000 {
		key := r.issue(owner, adminkeys.NewKey{})
		if !strings.HasPrefix(key.Prefix, "my_app_live_") || r.use(key.APIKey).ok(t).KeyID() != key.ID {
			t.Fatalf("the key %s has the wrong prefix, or verifies as another", key.Prefix)
		}
	}
}

func TestReasonsForRefusal(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.keyWith(adminkeys.NewKey{AllowedCIDRs: []string{"192.0.2.0/24", "2001:db8::1"}, ExpiresDays: new(1)})
		token := try(r.Tokens.Create(r.ctx, r.Host, adminkeys.NewToken{})).ok(t)
		for _, addr := range []string{"192.0.2.9", "::ffff:192.0.2.9", "2001:db8::1"} {
			r.useFrom(addr, key.APIKey).ok(t)
		}
		r.use("").unauthenticated(t, adminkeys.ReasonMissing)
		r.use("not a key at all").unauthenticated(t, adminkeys.ReasonMalformed)
		r.use(token.Secret).unauthenticated(t, adminkeys.ReasonMalformed)
		r.use(adminkeys.Secret(keyfmt.New("kw", keyfmt.Live))).unauthenticated(t, adminkeys.ReasonUnknown)
		r.use(wrongSecret(key)).unauthenticated(t, adminkeys.ReasonWrongSecret)
		r.useFrom("192.0.3.9", key.APIKey).unauthenticated(t, adminkeys.ReasonWrongAddress)
		r.useFrom("2001:db8::2", key.APIKey).unauthenticated(t, adminkeys.ReasonWrongAddress)
		r.use(key.APIKey).unauthenticated(t, adminkeys.ReasonWrongAddress)

		r.clock.Advance(oneDay - time.Microsecond)
		r.useFrom("192.0.2.9", key.APIKey).ok(t)
		r.clock.Advance(time.Microsecond)
		r.use(key.APIKey).unauthenticated(t, adminkeys.ReasonExpired)
		try(r.Users.Update(r.ctx, r.Host, key.PrincipalID, adminkeys.UserUpdate{IsActive: new(false)})).ok(t)
		r.use(key.APIKey).unauthenticated(t, adminkeys.ReasonInactive)
		r.revoke(key.ID)
		r.use(key.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)

		recorded := jsonText(t, r.logged("auth.failure"))
		for reason := range strings.FieldsSeq("missing malformed unknown wrong_secret wrong_address expired inactive revoked") {
			mentions(t, recorded, ": "+reason)
		}
	})
}

func TestRelabelledKeyIsRefused(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.keyWith(adminkeys.NewKey{Environment: adminkeys.EnvTest}).APIKey.Reveal()
	for _, label := range []string{"kw_live_", "kw_admin_test_", "other_test_"} {
		relabelled := keyfmt.WithChecksum(label + key[len("kw_test_"):len(key)-6])
		r.use(adminkeys.Secret(relabelled)).fails(t, adminkeys.ErrUnauthenticated)
	}
}

func TestBadChecksumNeverReachesStore(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.importKeys(adminkeys.ImportedKey{APIKey: "any text might be a key now"}).ok(t)
	key := r.Key().APIKey
	mistyped := wrongSecret(r.Key())[:len(key)-6] + key[len(key)-6:]
	try(r.Verify(watched(r.ctx), mistyped, adminkeys.Origin{}, adminkeys.Policy{})).unauthenticated(t, adminkeys.ReasonMalformed)
	same(t, "store calls", r.spy.watchedCalls.Load(), 0)
}

func TestAWritePerRequest(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.Key()
		record, events, writes := r.storedKey(key.ID), len(r.logged("")), r.spy.updates.Load()
		same(t, "admitted", race(200, func(int) error { return r.useFrom("192.0.2.1", key.APIKey).err }), 200)
		succeeds(t, r.Flush(r.ctx))

		same(t, "writes", r.spy.updates.Load()-writes, 1)
		same(t, "the key's record", r.storedKey(key.ID), record)
		same(t, "events", len(r.logged("")), events)
		used := r.reread(key.ID)
		same(t, "use_count", used.UseCount, 200)
		same(t, "last_used_ip", used.LastUsedIP, "192.0.2.1")
		same(t, "last_used_at", used.LastUsedAt, new(r.clock.Now().UTC()))
	})
}

func TestUsageCountsOnceWhenReplyIsLost(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.Key()
		r.use(key.APIKey).ok(t)
		r.spy.loseReply.Store(true)
		if err := r.Flush(r.ctx); !errors.Is(err, errStoreDown) {
			t.Fatalf("Flush = %v, want the store's error", err)
		}
		r.use(key.APIKey).ok(t)
		r.use(key.APIKey, "a:read").fails(t, adminkeys.ErrForbidden)
		r.use(wrongSecret(key)).fails(t, adminkeys.ErrUnauthenticated)
		usage := try(r.Keys.Usage(r.ctx, r.Host, key.ID, adminkeys.Period{})).ok(t)
		same(t, "usage", usage.RequestCounts, adminkeys.RequestCounts{Requests: 4, Success: 2, Forbidden: 1, Unauthenticated: 1})
	})
}

func TestOutageTakenForABadKey(t *testing.T) {
	eachRig(t, adminkeys.Config{SourceFailures: 5}, func(t *testing.T, r *rig) {
		key := r.Key()
		r.spy.down.Store(true)
		for range 20 {
			r.useFrom("192.0.2.1", key.APIKey).fails(t, adminkeys.ErrUnavailable)
			r.useFrom("192.0.2.1", wrongSecret(key)).fails(t, adminkeys.ErrUnavailable)
		}
		r.spy.down.Store(false)
		same(t, "failures recorded", len(r.logged("auth.failure")), 0)
		r.useFrom("192.0.2.1", wrongSecret(key)).unauthenticated(t, adminkeys.ReasonWrongSecret)
		r.useFrom("192.0.2.1", key.APIKey).ok(t)
	})
}

func TestSilentStoreIsUnavailableInTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{StoreTimeout: 2 * time.Second})
		cached, cold := r.Key(), r.Key()
		r.use(cached.APIKey).ok(t)
		r.spy.stalled.Store(true)
		defer r.spy.stalled.Store(false)
		r.use(cached.APIKey).ok(t)

		for name, call := range map[string]func() error{
			"verification": func() error { return r.use(cold.APIKey).err },
			"read":         func() error { return try(r.Keys.Get(r.ctx, r.Host, cold.ID)).err },
			"flushed read": func() error { return try(r.Keys.Usage(r.ctx, r.Host, cold.ID, adminkeys.Period{})).err },
			"change":       func() error { return try(r.Keys.Revoke(r.ctx, r.Host, cold.ID, "")).err },
		} {
			began := time.Now()
			failsWith(t, call(), adminkeys.ErrUnavailable)
			if took := time.Since(began); took > 2*time.Second {
				t.Errorf("the %s failed after %v", name, took)
			}
		}
		// It may have been revoked elsewhere by now.
		r.use(cached.APIKey).fails(t, adminkeys.ErrUnavailable)
		failsWith(t, r.Ready(), adminkeys.ErrUnavailable)
	})
}

func TestStaleFill(t *testing.T) {
	eachRig(t, adminkeys.Config{MaxStaleness: 100 * time.Millisecond}, func(t *testing.T, r *rig) {
		for _, revoker := range []*rig{r, r.node()} {
			key := r.Key()
			r.spy.afterLookup.Store(new(func() {
				revoker.revoke(key.ID)
				if revoker != r {
					succeeds(t, revoker.Settle(r.ctx))
				}
			}))
			r.use(key.APIKey) // it overlaps the revocation, so either answer is right
			r.use(key.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
		}
	})
}

func TestStaleRole(t *testing.T) {
	eachRig(t, adminkeys.Config{MaxStaleness: 100 * time.Millisecond}, func(t *testing.T, r *rig) {
		other := r.node()
		try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "editor", Permissions: []string{"a:read", "a:write"}})).ok(t)
		succeeds(t, r.Settle(r.ctx))
		cached, cold := r.RoleKey("editor"), r.RoleKey("editor")
		r.use(cached.APIKey, "a:write").ok(t)
		other.use(cached.APIKey, "a:write").ok(t)

		try(r.Roles.Update(r.ctx, r.Host, "", "editor", adminkeys.RoleUpdate{Permissions: &[]string{"a:read"}})).ok(t)
		for _, node := range []*rig{r, other} {
			node.use(cold.APIKey, "a:write").fails(t, adminkeys.ErrForbidden)
			node.use(cached.APIKey, "a:write").fails(t, adminkeys.ErrForbidden)
			node.use(cached.APIKey, "a:read").ok(t)
			succeeds(t, r.Settle(r.ctx))
		}
	})
}

func TestEveryChangeReachesCachedKeys(t *testing.T) {
	type subject struct {
		*rig
		key adminkeys.IssuedKey
	}
	for name, c := range map[string]struct {
		change func(subject) error
		want   adminkeys.Code
	}{
		"scopes": {func(s subject) error {
			return try(s.Keys.Update(s.ctx, s.Host, s.key.ID, adminkeys.KeyUpdate{Scopes: &[]string{}})).err
		}, adminkeys.ErrForbidden},
		"addresses": {func(s subject) error {
			return try(s.Keys.Update(s.ctx, s.Host, s.key.ID, adminkeys.KeyUpdate{AllowedCIDRs: &[]string{"192.0.2.1"}})).err
		}, adminkeys.ErrUnauthenticated},
		"credits": {func(s subject) error {
			return try(s.Keys.Update(s.ctx, s.Host, s.key.ID, adminkeys.KeyUpdate{Credits: &adminkeys.Credits{}})).err
		}, adminkeys.ErrOutOfCredits},
		"rotation": {func(s subject) error {
			return try(s.Keys.Rotate(s.ctx, s.Host, s.key.ID, adminkeys.Rotation{GraceSeconds: new(int64(0))})).err
		}, adminkeys.ErrUnauthenticated},
		"leak": {func(s subject) error { return s.Keys.ReportLeaked(s.ctx, adminkeys.Caller{}, s.key.APIKey) }, adminkeys.ErrUnauthenticated},
		"grants": {func(s subject) error {
			return try(s.Principals.SetGrants(s.ctx, s.Host, s.key.PrincipalID, adminkeys.Grants{})).err
		}, adminkeys.ErrForbidden},
		"deny": {func(s subject) error {
			return try(s.Principals.Deny(s.ctx, s.Host, s.key.PrincipalID, []string{"a:*"})).err
		}, adminkeys.ErrForbidden},
		"deletion": {func(s subject) error { return s.Users.Delete(s.ctx, s.Host, s.key.PrincipalID) }, adminkeys.ErrUnauthenticated},
		"tenant": {func(s subject) error {
			return try(s.Tenants.Update(s.ctx, s.Host, "acme", adminkeys.TenantUpdate{IsActive: new(false)})).err
		}, adminkeys.ErrUnauthenticated},
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				r := memoryRig(t, adminkeys.Config{})
				other := r.node()
				r.addTenant("acme")
				key := r.UserKey(adminkeys.NewUser{TenantID: "acme", Grants: []string{"a:read"}})
				derived := try(r.Keys.Derive(r.ctx, r.Caller(key.APIKey), adminkeys.Derivation{})).ok(t)
				time.Sleep(time.Second)
				for _, node := range []*rig{r, other} {
					node.use(key.APIKey, "a:read").ok(t)
					node.use(derived.APIKey, "a:read").ok(t)
				}
				succeeds(t, c.change(subject{r, key}))
				for _, node := range []*rig{r, other} {
					node.use(key.APIKey, "a:read").fails(t, c.want)
					node.use(derived.APIKey, "a:read").fails(t, c.want)
					time.Sleep(time.Second)
				}
			})
		})
	}
}

func TestTimeZones(t *testing.T) {
	const zone = "Asia/Shanghai"
	if os.Getenv("TZ") != zone {
		t.Parallel()
		if _, err := time.LoadLocation(zone); err != nil || runtime.GOOS == "windows" {
			t.Skip("TZ cannot select the zone here")
		}
		cmd := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestTimeZones$", "-test.v")
		cmd.Env = append(os.Environ(), "TZ="+zone, "PGTZ="+zone)
		if out, err := cmd.CombinedOutput(); err != nil || !bytes.Contains(out, []byte("PASS: TestTimeZones/sqlite")) {
			t.Fatalf("%v\n%s", err, out)
		}
		return
	}
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		_, offset := r.clock.Now().Zone()
		same(t, "the clock's offset", offset, 8*3600)
		at := r.clock.Now().Add(5 * time.Second)
		key := r.keyWith(adminkeys.NewKey{ExpiresAt: &at})
		same(t, "expires_at", *r.reread(key.ID).ExpiresAt, at.UTC())
		r.clock.Advance(4 * time.Second)
		r.use(key.APIKey).ok(t)
		same(t, "active keys", try(r.Keys.List(r.ctx, r.Host, adminkeys.KeyQuery{})).ok(t).Total, 1)
		r.clock.Advance(2 * time.Second)
		r.use(key.APIKey).unauthenticated(t, adminkeys.ReasonExpired)
		r.node().use(key.APIKey).unauthenticated(t, adminkeys.ReasonExpired)
		same(t, "active keys", try(r.Keys.List(r.ctx, r.Host, adminkeys.KeyQuery{})).ok(t).Total, 0)
	})
}

func TestCallerIsJudgedAsItStandsNow(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key("key:list", "user:management:write")
	withKey, keyless := r.Caller(key.APIKey), try(r.CallerFor(r.ctx, adminkeys.HostLogin{PrincipalID: key.PrincipalID})).ok(t)
	r.revoke(key.ID)
	try(r.Keys.List(r.ctx, withKey, adminkeys.KeyQuery{})).unauthenticated(t, adminkeys.ReasonRevoked)
	try(r.Users.Create(r.ctx, withKey, adminkeys.NewUser{Name: "x"})).unauthenticated(t, adminkeys.ReasonRevoked)
	try(r.Keys.List(r.ctx, keyless, adminkeys.KeyQuery{})).ok(t)

	succeeds(t, r.Users.Delete(r.ctx, r.Host, key.PrincipalID))
	try(r.Keys.List(r.ctx, keyless, adminkeys.KeyQuery{})).fails(t, adminkeys.ErrUnauthenticated)
	for _, id := range []string{key.PrincipalID, ""} {
		try(r.CallerFor(r.ctx, adminkeys.HostLogin{PrincipalID: id})).fails(t, adminkeys.ErrUnauthenticated)
	}
}

func TestCheckChargesTheKeyChecked(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.addTenant("acme")
	checker := r.Caller(r.Key("key:verify").APIKey)
	key := r.keyWith(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: 5}})
	foreigner := r.UserKey(adminkeys.NewUser{TenantID: "acme"})
	check := func(in adminkeys.KeyCheck) adminkeys.Verdict { return try(r.Keys.Check(r.ctx, checker, in)).ok(t) }

	verdict := check(adminkeys.KeyCheck{APIKey: key.APIKey, Permission: "a:read", Cost: new(int64(5))})
	same(t, "key_id", verdict.KeyID, key.ID)
	same(t, "remaining", verdict.RateLimit.Remaining, 995)
	same(t, "a free check", check(adminkeys.KeyCheck{APIKey: key.APIKey, Cost: new(int64(0))}).Valid, true)
	same(t, "code", check(adminkeys.KeyCheck{APIKey: key.APIKey}).Code, "out_of_credits")
	same(t, "verdict", check(adminkeys.KeyCheck{APIKey: key.APIKey, Permission: "b:read"}), adminkeys.Verdict{Code: "forbidden", RequiredPermission: "b:read"})
	for _, state := range []string{"cold", "cached"} {
		same(t, "another tenant's "+state+" key", check(adminkeys.KeyCheck{APIKey: foreigner.APIKey}), adminkeys.Verdict{Code: "unauthenticated"})
		r.use(foreigner.APIKey).ok(t)
	}
	try(r.Keys.Check(r.ctx, checker, adminkeys.KeyCheck{APIKey: key.APIKey, IP: "nowhere"})).invalid(t, "ip")
	try(r.Keys.Check(r.ctx, checker, adminkeys.KeyCheck{APIKey: key.APIKey, Cost: new(int64(-1))})).invalid(t, "cost")
}

func TestCacheIsBounded(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{CacheSize: 10})
	for range 100 {
		r.use(r.Key().APIKey).ok(t)
		r.use(adminkeys.Secret(keyfmt.New("kw", keyfmt.Live))).fails(t, adminkeys.ErrUnauthenticated)
	}
	if n := r.Stats().CachedKeys; n == 0 || n > 10 {
		t.Errorf("%d keys are cached, want 1 to 10", n)
	}
}

func TestAdmitJudgesAKeptCallerAfresh(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.keyWith(adminkeys.NewKey{ExpiresDays: new(1)})
	kept := r.Caller(key.APIKey)
	admit := func(c adminkeys.Caller) error {
		_, trail, err := r.Admit(r.ctx, c, adminkeys.Policy{All: []string{"a:read"}})
		trail.End(0, nil)
		return err
	}
	succeeds(t, admit(kept))
	failsWith(t, admit(adminkeys.Caller{}), adminkeys.ErrUnauthenticated)
	try(r.Principals.Deny(r.ctx, r.Host, key.PrincipalID, []string{"a:read"})).ok(t)
	failsWith(t, admit(kept), adminkeys.ErrForbidden)
	r.clock.Advance(oneDay)
	failsWith(t, admit(kept), adminkeys.ErrUnauthenticated)
}

func TestANodesOwnChangeOutdatesItsCacheOnce(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key, other := r.keyWith(adminkeys.NewKey{}), r.Key()
	r.use(key.APIKey).ok(t)
	r.use(other.APIKey).ok(t)

	// Once another node's later change holds here, the feed has passed this node's own.
	r.node().revoke(other.ID)
	waitUntil(t, "the revocation arrives", func() bool { return r.use(other.APIKey).err != nil })
	before := r.spy.lookups.Load()
	r.use(key.APIKey).ok(t)
	same(t, "look-ups", r.spy.lookups.Load(), before)
}

func TestAnObserverCanBeStopped(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	var first, second []adminkeys.Code
	stop := r.Observe(func(o adminkeys.Observation) { first = append(first, o.Code) })
	defer r.Observe(func(o adminkeys.Observation) { second = append(second, o.Code) })()
	r.use(r.Key().APIKey).ok(t)
	stop()
	r.use("").fails(t, adminkeys.ErrUnauthenticated)
	same(t, "the stopped observer saw", first, []adminkeys.Code{""})
	same(t, "the other saw", second, []adminkeys.Code{"", adminkeys.ErrUnauthenticated})
}

func TestAFailoverThatLosesAKeyDropsItFromTheCache(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{})
		key := r.Key()
		r.use(key.APIKey).ok(t)

		r.spy.down.Store(true)
		time.Sleep(time.Second)
		succeeds(t, r.spy.Store.Update(r.ctx, func(tx store.Tx) error { return tx.Keys().Delete(r.ctx, key.ID) }))
		r.spy.down.Store(false)
		time.Sleep(10 * time.Second)
		r.use(key.APIKey).unauthenticated(t, adminkeys.ReasonUnknown)
	})
}

package adminkeys_test

import (
	"crypto/sha256"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// warmKey returns a service that has cached a key, and will not rate limit it.
func warmKey(t testing.TB, st store.Store) (*adminkeys.Service, adminkeys.Secret) {
	f := adminkeystest.NewOn(t, st, adminkeys.Config{
		Permissions: []string{"a:read"}, MaxStaleness: time.Hour, StoreTimeout: time.Hour, UsageInterval: time.Hour, MaintenanceInterval: -1,
		Tiers: map[string]ratelimit.Tier{"standard": {
			{Limit: 1e9, Period: time.Minute}, {Limit: 1e9, Period: time.Hour}, {Limit: 1e9, Period: oneDay},
		}},
	})
	key := f.Key("a:read").APIKey
	try(f.Verify(t.Context(), key, fromAddr("192.0.2.1"), adminkeys.Policy{})).ok(t)
	return f.Service, key
}

func TestWarmVerifyDoesNoIO(t *testing.T) {
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		spy := &spyStore{Store: connect()}
		svc, key := warmKey(t, spy)
		writes := spy.updates.Load()
		for range 100 {
			try(svc.Verify(watched(t.Context()), key, fromAddr("192.0.2.1"), adminkeys.Policy{All: []string{"a:read"}})).ok(t)
		}
		same(t, "store calls", spy.watchedCalls.Load(), 0)
		same(t, "look-ups, with the first", spy.lookups.Load(), 1)
		same(t, "writes", spy.updates.Load(), writes)
	})
}

func TestWarmVerifyDoesNotAllocate(t *testing.T) {
	if raceDetector {
		t.Skip("the race detector allocates")
	}
	svc, key := warmKey(t, memstore.New())
	ctx, policy := t.Context(), adminkeys.Policy{All: []string{"a:read"}}
	for _, addr := range []string{"192.0.2.1", "2001:db8::1"} {
		origin := fromAddr(addr)
		same(t, "allocations from "+addr, testing.AllocsPerRun(1000, func() {
			if _, err := svc.Verify(ctx, key, origin, policy); err != nil {
				t.Fatal(err)
			}
		}), 0)
	}
}

func BenchmarkVerify(b *testing.B) {
	svc, key := warmKey(b, memstore.New())
	b.Run("keyward", func(b *testing.B) {
		ctx, origin, policy := b.Context(), fromAddr("192.0.2.1"), adminkeys.Policy{All: []string{"a:read"}}
		b.ReportAllocs()
		for b.Loop() {
			if _, err := svc.Verify(ctx, key, origin, policy); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("sha256+map", func(b *testing.B) {
		text := []byte(key)
		known := map[[sha256.Size]byte]bool{sha256.Sum256(text): true}
		b.ReportAllocs()
		for b.Loop() {
			if !known[sha256.Sum256(text)] {
				b.Fatal("unknown key")
			}
		}
	})
}

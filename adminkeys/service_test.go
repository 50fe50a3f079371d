package adminkeys_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"go.uber.org/goleak"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func TestBadConfigChangesNothing(t *testing.T) {
	sink := adminkeys.SinkConfig{Name: "twin", Sink: &audit.MemorySink{}}
	for _, c := range []struct {
		field string
		cfg   adminkeys.Config
	}{
		{"Permissions", adminkeys.Config{Permissions: []string{"a read"}}},
		{"Permissions", adminkeys.Config{Permissions: []string{"a:*"}}},
		{"Roles", adminkeys.Config{Roles: []rbac.Role{{Name: adminkeys.RoleViewer}}}},
		{"Roles", adminkeys.Config{Roles: []rbac.Role{{Name: "x", Permissions: []string{"not:declared"}}}}},
		{"ExtendRoles", adminkeys.Config{ExtendRoles: map[string][]string{"nobody": {"key:list"}}}},
		{"ExtendRoles", adminkeys.Config{ExtendRoles: map[string][]string{adminkeys.RoleUser: {"not:declared"}}}},
		{"Bundles", adminkeys.Config{Bundles: map[string][]string{"admin:keys": {"key:list"}}}},
		{"Bundles", adminkeys.Config{Bundles: map[string][]string{"my:bundle": {"not:declared"}}}},
		{"KeyPrefix", adminkeys.Config{KeyPrefix: "my app"}},
		{"Environment", adminkeys.Config{Environment: "staging"}},
		{"Pepper", adminkeys.Config{Pepper: firstPepper[:15]}},
		{"Pepper", adminkeys.Config{OldPeppers: []adminkeys.Secret{firstPepper}}},
		{"OldPeppers", adminkeys.Config{Pepper: firstPepper, OldPeppers: []adminkeys.Secret{""}}},
		{"BcryptCost", adminkeys.Config{BcryptCost: 16}},
		{"RotationGrace", adminkeys.Config{RotationGrace: 31 * oneDay}},
		{"Tiers", withTier(ratelimit.Window{Limit: 1})},
		{"Lockout", adminkeys.Config{Lockout: ratelimit.Lockout{Threshold: -1}}},
		{"SourceFailures", adminkeys.Config{SourceFailures: -1}},
		{"CacheSize", adminkeys.Config{CacheSize: -1}},
		{"MaxStaleness", adminkeys.Config{MaxStaleness: 1}},
		{"StoreTimeout", adminkeys.Config{StoreTimeout: 2}},
		{"UsageInterval", adminkeys.Config{UsageInterval: -1}},
		{"AgentSilence", adminkeys.Config{AgentSilence: -1}},
		{"Retention", adminkeys.Config{Retention: adminkeys.Retention{Jobs: -1}}},
		{"Audit.QueueSize", adminkeys.Config{Audit: adminkeys.AuditConfig{QueueSize: -1}}},
		{"Audit.RequestSink", adminkeys.Config{Audit: adminkeys.AuditConfig{EveryRequest: true, RequestSink: sink.Sink}}},
		{"Audit.Sinks", adminkeys.Config{Audit: adminkeys.AuditConfig{Sinks: []adminkeys.SinkConfig{{Name: "nowhere"}}}}},
		{"Audit.Sinks", adminkeys.Config{Audit: adminkeys.AuditConfig{Sinks: []adminkeys.SinkConfig{sink, sink}}}},
	} {
		t.Run(c.field, func(t *testing.T) {
			spy := &spyStore{Store: memstore.New()}
			svc, err := adminkeys.New(t.Context(), spy, c.cfg)
			if err == nil {
				t.Fatalf("the service started (and closed with %v)", svc.Close(t.Context()))
			}
			mentions(t, err.Error(), "Config."+c.field)
			same(t, "writes", spy.updates.Load(), 0)
		})
	}
}

// A bubble fails its test if a goroutine is left in it.
func TestFailedStartLeavesNoGoroutine(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{})
		try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "taken"})).ok(t)
		silent, readOnly := &spyStore{Store: r.spy}, &spyStore{Store: r.spy}
		silent.stalled.Store(true)
		readOnly.readOnly.Store(true)
		for cause, st := range map[string]store.Store{"nil": nil, "deadline": silent, "down": readOnly, `custom role "taken"`: r.spy} {
			began := time.Now()
			_, err := adminkeys.New(r.ctx, st, adminkeys.Config{Roles: []rbac.Role{{Name: "taken"}}})
			mentions(t, fmt.Sprint(err), cause)
			same(t, "it fails within the default StoreTimeout", time.Since(began) <= 2*time.Second, true)
		}
	})
}

func TestCloseFlushesAndLeavesNoGoroutine(t *testing.T) {
	defer goleak.VerifyNone(t, goleak.IgnoreCurrent())
	st := memstore.New()
	var sink audit.MemorySink
	f := adminkeystest.NewOn(t, st, adminkeys.Config{Audit: adminkeys.AuditConfig{
		RequestSink: &audit.MemorySink{}, Sinks: []adminkeys.SinkConfig{{Name: "memory", Sink: &sink}},
	}})
	key := f.Key()
	for range 20 {
		try(f.Verify(t.Context(), key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Action: "report.read"})).ok(t)
		try(f.Verify(t.Context(), "", adminkeys.Origin{}, adminkeys.Policy{})).fails(t, adminkeys.ErrUnauthenticated)
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	succeeds(t, f.Close(ended))

	next := adminkeystest.NewOn(t, st, adminkeys.Config{})
	same(t, "use_count", try(next.Keys.Get(t.Context(), next.Host, key.ID)).ok(t).UseCount, 20)
	same(t, "events", totalCount(next.Events(adminkeys.EventFilter{})), 42)
	same(t, "events delivered", totalCount(sink.Events()), 42)
	succeeds(t, next.Close(t.Context()))
}

func TestCloseWaitsOutAnOutage(t *testing.T) {
	for outage, lost := range map[time.Duration]bool{5 * time.Second: false, time.Hour: true} {
		synctest.Test(t, func(t *testing.T) {
			r := memoryRig(t, adminkeys.Config{})
			r.useNamed(r.Key().APIKey, "report.read").ok(t)
			r.spy.down.Store(true)
			defer time.AfterFunc(outage, func() { r.spy.down.Store(false) }).Stop()
			if err := r.Close(r.ctx); lost {
				mentions(t, fmt.Sprint(err), "1 events not written")
			} else {
				succeeds(t, err)
				r.node().onlyEvent("report.read")
			}
		})
	}
}

func TestBackgroundWorkRunsByItself(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		f := adminkeystest.New(t, adminkeys.Config{})
		key := f.Key()
		try(f.Keys.Update(t.Context(), f.Host, key.ID, adminkeys.KeyUpdate{ExpiresDays: new(3)})).ok(t)
		try(f.Verify(t.Context(), key.APIKey, adminkeys.Origin{}, adminkeys.Policy{})).ok(t)
		time.Sleep(time.Minute)
		same(t, "use_count", try(f.Keys.Get(t.Context(), f.Host, key.ID)).ok(t).UseCount, 1)
		same(t, "notices", len(f.Events(adminkeys.EventFilter{Action: adminkeys.NoticeKeyExpiring})), 1)
		succeeds(t, f.Ready())
	})
}

func TestBootstrap(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		nodes := []*rig{r, r.node()}
		same(t, "first admins", race(4, func(i int) error {
			return try(nodes[i%2].Admins.Bootstrap(r.ctx, adminkeys.Bootstrap{Email: fmt.Sprintf("root%d@example.com", i), FirstOnly: true})).err
		}), 1)

		chosen := adminkeys.Secret(strings.Repeat("k", 32))
		try(r.Admins.Bootstrap(r.ctx, adminkeys.Bootstrap{Email: "ops@example.com", APIKey: chosen[:31]})).invalid(t, "api_key")
		first := try(r.Admins.Bootstrap(r.ctx, adminkeys.Bootstrap{Email: " OPS@example.com ", APIKey: chosen})).ok(t)
		same(t, "email", r.use(chosen, "admin:create").ok(t).Email(), "ops@example.com")
		try(r.Admins.Bootstrap(r.ctx, adminkeys.Bootstrap{Email: "ops@example.com"})).fails(t, adminkeys.ErrConflict)
		try(r.Admins.Bootstrap(r.ctx, adminkeys.Bootstrap{Email: "it@example.com", APIKey: chosen})).fails(t, adminkeys.ErrConflict)

		try(r.Admins.Update(r.ctx, r.Host, first.ID, adminkeys.AdminUpdate{IsActive: new(false)})).ok(t)
		try(r.Principals.Deny(r.ctx, r.Host, first.ID, []string{"*"})).ok(t)
		again := try(r.Admins.Bootstrap(r.ctx, adminkeys.Bootstrap{Email: "ops@example.com", Force: true})).ok(t)
		r.use(again.APIKey, "admin:create").ok(t)
		r.use(chosen).unauthenticated(t, adminkeys.ReasonRevoked)
		try(r.Admins.Bootstrap(r.ctx, adminkeys.Bootstrap{Email: "ops@example.com", Force: true, APIKey: chosen})).fails(t, adminkeys.ErrConflict)
	})
}

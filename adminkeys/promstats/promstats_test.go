package promstats_test

import (
	"context"
	"errors"
	"log/slog"
	"os"
	"testing"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/testutil"
	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/promstats"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/redislimit"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

type node struct {
	*adminkeystest.Fixture
	t         *testing.T
	collector prometheus.Collector
}

func start(t *testing.T, cfg adminkeys.Config) node {
	kw := adminkeystest.New(t, cfg)
	return node{kw, t, promstats.New(kw.Service)}
}

func (n node) verify(key adminkeys.Secret, policy adminkeys.Policy) {
	_, _ = n.Verify(n.t.Context(), key, adminkeys.Origin{}, policy)
}

// scrape returns each series by its name and label values. A histogram's value is its count.
func (n node) scrape() map[string]float64 {
	n.t.Helper()
	registry := prometheus.NewPedanticRegistry()
	registry.MustRegister(n.collector)
	families, err := registry.Gather()
	if err != nil {
		n.t.Fatal(err)
	}
	series := map[string]float64{}
	for _, family := range families {
		for _, m := range family.GetMetric() {
			name := family.GetName()
			for _, label := range m.GetLabel() {
				name += " " + label.GetValue()
			}
			series[name] = m.GetCounter().GetValue() + m.GetGauge().GetValue() + float64(m.GetHistogram().GetSampleCount())
		}
	}
	return series
}

// rises waits for each series to be above zero, with nudge run meanwhile.
func (n node) rises(nudge func(), names ...string) {
	n.t.Helper()
	deadline := time.Now().Add(20 * time.Second)
	for _, name := range names {
		for nudge(); n.scrape()[name] <= 0; nudge() {
			if time.Now().After(deadline) {
				n.t.Fatalf("%s never rose: %v", name, n.scrape())
			}
			time.Sleep(10 * time.Millisecond)
		}
	}
}

func TestVerificationsAreCounted(t *testing.T) {
	n := start(t, adminkeys.Config{
		MaxStaleness: time.Minute, Tiers: map[string]ratelimit.Tier{"standard": {{Limit: 3, Period: time.Hour}}},
	})
	key := n.Key().APIKey
	for range 5 {
		n.verify(key, adminkeys.Policy{})
	}
	n.verify(key, adminkeys.Policy{Admin: true})
	n.verify("", adminkeys.Policy{})

	got := n.scrape()
	for name, want := range map[string]float64{
		"keyward_verifications_total success":         3,
		"keyward_verifications_total rate_limited":    2,
		"keyward_verifications_total forbidden":       1,
		"keyward_verifications_total unauthenticated": 1,
		"keyward_verifications_total unavailable":     0,
		"keyward_cache_hits_total":                    5,
		"keyward_cache_misses_total":                  2,
		"keyward_verification_duration_seconds hit":   5,
		"keyward_verification_duration_seconds miss":  2,
		"keyward_cache_keys":                          1,
		"keyward_limiter_degraded":                    0,
	} {
		if value, ok := got[name]; !ok || value != want {
			t.Errorf("%s = %v (exported: %t), want %v", name, value, ok, want)
		}
	}
	n.rises(func() {}, "keyward_feed_age_seconds")
}

func TestSeriesDoNotGrowWithKeys(t *testing.T) {
	n := start(t, adminkeys.Config{})
	before := len(n.scrape())
	for range 50 {
		key := n.Key().APIKey
		n.verify(key, adminkeys.Policy{})
		n.verify(key+"x", adminkeys.Policy{})
	}
	if after := len(n.scrape()); after != before {
		t.Errorf("%d series became %d", before, after)
	}
	if global, err := testutil.GatherAndCount(prometheus.DefaultGatherer, "keyward_verifications_total"); err != nil || global != 0 {
		t.Errorf("the default registry has %d of our series (%v)", global, err)
	}
}

func TestAFailingSinkShows(t *testing.T) {
	down := audit.SinkFunc(func(context.Context, []audit.Event) error { return errors.New("down") })
	n := start(t, adminkeys.Config{
		Logger: slog.New(slog.DiscardHandler),
		Audit:  adminkeys.AuditConfig{Sinks: []adminkeys.SinkConfig{{Name: "siem", Sink: down, FromStart: true}}},
	})
	n.Key()
	n.rises(func() {}, "keyward_audit_sink_failing siem", "keyward_audit_sink_lag_events siem")
	if problems, err := testutil.CollectAndLint(n.collector); err != nil || len(problems) > 0 {
		t.Errorf("lint: %v %v", problems, err)
	}
}

func TestAFullQueueShows(t *testing.T) {
	release := make(chan struct{})
	stuck := audit.SinkFunc(func(context.Context, []audit.Event) error {
		<-release
		return nil
	})
	n := start(t, adminkeys.Config{Audit: adminkeys.AuditConfig{RequestSink: stuck, QueueSize: 2, DropWhenFull: true}})
	defer close(release)
	key := n.Key().APIKey
	n.rises(func() { n.verify(key, adminkeys.Policy{}) }, "keyward_audit_queue_depth", "keyward_audit_events_dropped_total")
}

func TestLimiterFallbackShows(t *testing.T) {
	server := testserver.StartRedis(t)
	client := redis.NewClient(&redis.Options{Addr: server.Addr(), MaxRetries: -1})
	t.Cleanup(func() { _ = client.Close() })
	limiter, err := redislimit.New(client, &redislimit.Options{Logger: slog.New(slog.DiscardHandler)})
	if err != nil {
		t.Fatal(err)
	}
	n := start(t, adminkeys.Config{Limiter: limiter})
	key := n.Key().APIKey
	server.Stop()
	n.rises(func() { n.verify(key, adminkeys.Policy{}) }, "keyward_limiter_fallbacks_total", "keyward_limiter_degraded")
}

// BenchmarkVerify compares a cached verification with and without a collector.
func BenchmarkVerify(b *testing.B) {
	for _, name := range []string{"plain", "observed"} {
		b.Run(name, func(b *testing.B) {
			kw := adminkeystest.New(b, adminkeys.Config{})
			if name == "observed" {
				promstats.New(kw.Service)
			}
			ctx, key := b.Context(), kw.Key().APIKey
			b.ReportAllocs()
			for b.Loop() {
				if _, err := kw.Verify(ctx, key, adminkeys.Origin{}, adminkeys.Policy{Charge: adminkeys.ChargeNothing}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// Package promstats exports a Keyward node's metrics to Prometheus.
//
//	registry := prometheus.NewRegistry()
//	registry.MustRegister(promstats.New(svc))
//	metrics := promhttp.HandlerFor(registry, promhttp.HandlerOpts{})
//	mux.Handle("GET /metrics", auth.Require("system:monitoring")(metrics))
//
// The metrics are:
//
//	keyward_verifications_total{outcome}           "success", or the code of the refusal
//	keyward_verification_duration_seconds{cache}   histogram; cache is "hit" or "miss"
//	keyward_cache_hits_total                       verifications that the cache answered
//	keyward_cache_misses_total                     all others, those without a usable key too
//	keyward_cache_keys                             keys in the cache
//	keyward_feed_age_seconds                       since the change feed was last confirmed
//	keyward_store_writes_failing{cause}            1 while writes fail; cause is "timeout" or "error"
//	keyward_store_write_failures_total             writes that have failed
//	keyward_store_writes_waiting                   writes that wait for their turn
//	keyward_audit_open_requests                    recorded requests in progress, such as streams
//	keyward_audit_queue_depth                      request events waiting to be written
//	keyward_audit_events_dropped_total             request events lost to a full queue
//	keyward_audit_sink_lag_events{sink}            events that a sink is behind
//	keyward_audit_sink_failing{sink}               1 while a sink's writes fail
//	keyward_limiter_degraded                       1 while the shared limiter is out of reach
//	keyward_limiter_fallbacks_total                requests limited locally in its place
//
// No label names a key, a principal or a tenant, so the number of series is
// fixed when the service starts. A scrape does no I/O.
package promstats

import (
	"cmp"
	"errors"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/txn"
)

// outcomes are those that a verification can have. Each is exported from the
// start, since a rate cannot see a counter's first step from nothing.
var outcomes = []adminkeys.Code{
	"", adminkeys.ErrUnauthenticated, adminkeys.ErrForbidden, adminkeys.ErrRateLimited, adminkeys.ErrOutOfCredits, adminkeys.ErrUnavailable,
}

// buckets span a cached key, a trip to the store, bcrypt and a store's timeout.
var buckets = []float64{1e-6, 5e-6, 25e-6, 100e-6, 500e-6, 0.001, 0.005, 0.025, 0.1, 0.5, 1, 2.5}

// A reading is a metric taken from [adminkeys.Stats] at each scrape.
type reading[T any] struct {
	desc  *prometheus.Desc
	kind  prometheus.ValueType
	value func(T) float64
}

func describe(name, help string, labels ...string) *prometheus.Desc {
	return prometheus.NewDesc("keyward_"+name, help, labels, nil)
}

var nodeReadings = []reading[adminkeys.Stats]{
	{
		describe("cache_keys", "Keys in this node's cache."),
		prometheus.GaugeValue, func(s adminkeys.Stats) float64 { return float64(s.CachedKeys) },
	},
	{
		describe("feed_age_seconds", "Time since this node last confirmed the change feed."),
		prometheus.GaugeValue, func(s adminkeys.Stats) float64 { return s.FeedAge.Seconds() },
	},
	{
		describe("store_write_failures_total", "Writes to the store that have failed."),
		prometheus.CounterValue, func(s adminkeys.Stats) float64 { return float64(s.WriteFailures) },
	},
	{
		describe("store_writes_waiting", "Writes that wait for their turn on this node."),
		prometheus.GaugeValue, func(s adminkeys.Stats) float64 { return float64(s.WritesWaiting) },
	},
	{
		describe("audit_open_requests", "Requests in progress that the audit log records."),
		prometheus.GaugeValue, func(s adminkeys.Stats) float64 { return float64(s.OpenRequests) },
	},
	{
		describe("audit_queue_depth", "Request events waiting to be written."),
		prometheus.GaugeValue, func(s adminkeys.Stats) float64 { return float64(s.QueueDepth) },
	},
	{
		describe("audit_events_dropped_total", "Request events lost to a full queue."),
		prometheus.CounterValue, func(s adminkeys.Stats) float64 { return float64(s.EventsDropped) },
	},
	{
		describe("limiter_degraded", "1 while the shared rate limiter is out of reach."),
		prometheus.GaugeValue, func(s adminkeys.Stats) float64 { return oneIf(s.LimiterDegraded) },
	},
	{
		describe("limiter_fallbacks_total", "Requests limited on this node alone, in place of the shared limiter."),
		prometheus.CounterValue, func(s adminkeys.Stats) float64 { return float64(s.LimiterFallbacks) },
	},
}

var writesFailing = reading[bool]{
	describe("store_writes_failing", "1 while this node's writes fail, because the store is silent or answers with an error.", "cause"),
	prometheus.GaugeValue, oneIf,
}

var sinkReadings = []reading[adminkeys.SinkStats]{
	{
		describe("audit_sink_lag_events", "Events that a sink was behind when this node last looked.", "sink"),
		prometheus.GaugeValue, func(s adminkeys.SinkStats) float64 { return float64(s.Lag) },
	},
	{
		describe("audit_sink_failing", "1 while this node's writes to a sink fail.", "sink"),
		prometheus.GaugeValue, func(s adminkeys.SinkStats) float64 { return oneIf(s.Failing) },
	},
}

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}

// A cacheSide is the metrics of hits or of misses.
type cacheSide struct {
	count    prometheus.Counter
	duration prometheus.Observer
}

type collector struct {
	svc *adminkeys.Service
	// observed holds what the fields below write to. They have their labels
	// resolved already, which is most of what a request would pay for.
	observed  []prometheus.Collector
	byOutcome map[adminkeys.Code]prometheus.Counter
	hit, miss cacheSide
}

// New returns a collector of a service's metrics, counted from now on. It
// registers nothing. Make one for a service: it observes for as long as the
// service lives, and can be registered in any number of registries.
func New(svc *adminkeys.Service) prometheus.Collector {
	verifications := prometheus.NewCounterVec(prometheus.CounterOpts{
		Name: "keyward_verifications_total", Help: "Verifications of a key, by outcome.",
	}, []string{"outcome"})
	durations := prometheus.NewHistogramVec(prometheus.HistogramOpts{
		Name: "keyward_verification_duration_seconds", Help: "Time taken to verify a key and apply its limits.", Buckets: buckets,
	}, []string{"cache"})
	hits := prometheus.NewCounter(prometheus.CounterOpts{Name: "keyward_cache_hits_total", Help: "Verifications that the cache answered."})
	misses := prometheus.NewCounter(prometheus.CounterOpts{Name: "keyward_cache_misses_total", Help: "Verifications that the cache did not answer."})

	c := &collector{
		svc: svc, observed: []prometheus.Collector{verifications, durations, hits, misses},
		byOutcome: map[adminkeys.Code]prometheus.Counter{},
		hit:       cacheSide{hits, durations.WithLabelValues("hit")},
		miss:      cacheSide{misses, durations.WithLabelValues("miss")},
	}
	for _, outcome := range outcomes {
		c.byOutcome[outcome] = verifications.WithLabelValues(cmp.Or(string(outcome), "success"))
	}
	svc.Observe(func(o adminkeys.Observation) {
		counter, known := c.byOutcome[o.Code]
		if !known {
			counter = verifications.WithLabelValues(string(o.Code))
		}
		counter.Inc()
		side := &c.miss
		if o.Cached {
			side = &c.hit
		}
		side.count.Inc()
		side.duration.Observe(o.Duration.Seconds())
	})
	return c
}

func (c *collector) Describe(descs chan<- *prometheus.Desc) {
	for _, o := range c.observed {
		o.Describe(descs)
	}
	for _, r := range nodeReadings {
		descs <- r.desc
	}
	descs <- writesFailing.desc
	for _, r := range sinkReadings {
		descs <- r.desc
	}
}

func (c *collector) Collect(metrics chan<- prometheus.Metric) {
	for _, o := range c.observed {
		o.Collect(metrics)
	}
	stats := c.svc.Stats()
	for _, r := range nodeReadings {
		metrics <- r.take(stats)
	}
	silent := errors.Is(stats.WriteError, txn.ErrStoreSilent)
	metrics <- writesFailing.take(silent, "timeout")
	metrics <- writesFailing.take(stats.WriteError != nil && !silent, "error")
	for _, sink := range stats.Sinks {
		for _, r := range sinkReadings {
			metrics <- r.take(sink, sink.Name)
		}
	}
}

func (r reading[T]) take(from T, labels ...string) prometheus.Metric {
	metric, err := prometheus.NewConstMetric(r.desc, r.kind, r.value(from), labels...)
	if err != nil {
		return prometheus.NewInvalidMetric(r.desc, err)
	}
	return metric
}

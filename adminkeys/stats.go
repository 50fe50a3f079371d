package adminkeys

import (
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/ratelimit"
)

// Stats is a snapshot of this node's inner state, for metrics.
type Stats struct {
	CachedKeys int
	// FeedAge is how long ago the change feed was last confirmed.
	FeedAge       time.Duration
	QueueDepth    int
	EventsDropped uint64
	// LimiterDegraded and LimiterFallbacks come from a [ratelimit.StatusReporter].
	LimiterDegraded  bool
	LimiterFallbacks uint64
	Sinks            []SinkStats
	// OpenRequests is how many requests that the audit log records are in progress.
	OpenRequests int
	// WriteError is why this node's last write to the store failed, or nil if it succeeded.
	WriteError error
	// WriteFailures counts the writes that have failed, and WritesWaiting those that wait for their turn.
	WriteFailures uint64
	WritesWaiting int
}

// SinkStats is how a sink is keeping up.
type SinkStats struct {
	Name string
	// Lag is how many events it was behind when this node last looked.
	Lag     int64
	Failing bool
}

// Stats returns this node's inner state. It does no I/O.
func (s *Service) Stats() Stats {
	stats := Stats{CachedKeys: s.verifier.CachedKeys(), FeedAge: s.feed.Age()}
	stats.QueueDepth, stats.EventsDropped = s.log.Backlog()
	writes := s.runner.WriteHealth()
	stats.OpenRequests, stats.WriteFailures, stats.WritesWaiting = s.log.OpenRequests(), writes.Failures, writes.Waiting
	stats.WriteError = errorOrNil(writes.Err)
	if reporter, ok := s.cfg.Limiter.(ratelimit.StatusReporter); ok {
		status := reporter.Status()
		stats.LimiterDegraded, stats.LimiterFallbacks = status.Degraded, status.Fallbacks
	}
	stats.Sinks = collect.Map(s.log.Progress(), func(p auditlog.Progress) SinkStats { return SinkStats(p) })
	return stats
}

// An Observation describes one verification.
type Observation struct {
	// Code is why it was refused, and empty if it was admitted.
	Code Code
	// Cached reports that the cache answered for the key.
	Cached   bool
	Duration time.Duration
}

// observers is a list that requests read without a lock.
type observers struct {
	editing sync.Mutex
	list    atomic.Pointer[[]*func(Observation)]
}

func (o *observers) edit(fn func([]*func(Observation)) []*func(Observation)) {
	o.editing.Lock()
	defer o.editing.Unlock()
	o.list.Store(new(fn(slices.Clone(valueOr(o.list.Load(), nil)))))
}

// Observe has fn called after every verification, until stop is called. It runs
// on the request's path, so it must be quick and safe for concurrent use.
func (s *Service) Observe(fn func(Observation)) (stop func()) {
	type list = []*func(Observation)
	s.observers.edit(func(all list) list { return append(all, &fn) })
	return func() {
		s.observers.edit(func(all list) list {
			return slices.DeleteFunc(all, func(other *func(Observation)) bool { return other == &fn })
		})
	}
}

func (s *Service) observe(code Code, cached bool, began time.Time) {
	if all := s.observers.list.Load(); all != nil {
		o := Observation{code, cached, time.Since(began)}
		for _, fn := range *all {
			(*fn)(o)
		}
	}
}

package adminkeys

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/store"
)

// System reports on the service as a whole.
type System struct{ s *Service }

// A HealthStatus says whether something needs attention.
type HealthStatus string

// The states of a node and of its backends.
const (
	HealthOK       HealthStatus = "ok"
	HealthDegraded HealthStatus = "degraded"
)

// Health is the state of this node and its backends.
type Health struct {
	// Status is degraded if that of any backend is.
	Status   HealthStatus    `json:"status"`
	Backends []BackendHealth `json:"backends"`
}

// A BackendHealth is the state of the store, the change feed, the limiter, the
// audit queue or a sink.
type BackendHealth struct {
	Name   string       `json:"name"`
	Status HealthStatus `json:"status"`
	Detail string       `json:"detail"`
}

// Health reports the state of each backend, as this node sees it. If the node
// has written nothing in the last second, Health tries a small write first.
// It needs system:monitoring.
func (g System) Health(ctx context.Context, c Caller) (Health, error) {
	if _, err := g.s.authorizeOnly(ctx, c, gate.SystemHealth); err != nil {
		return Health{}, err
	}
	g.s.runner.Probe(ctx)
	return run(ctx, g.s, c, gate.SystemHealth, func(o *op) (Health, error) {
		head, err := logHead(o)
		stats := o.s.Stats()
		h := Health{Status: HealthOK}
		add := func(name string, degraded bool, format string, args ...any) {
			b := BackendHealth{name, HealthOK, fmt.Sprintf(format, args...)}
			if degraded {
				b.Status, h.Status = HealthDegraded, HealthDegraded
			}
			h.Backends = append(h.Backends, b)
		}
		if err := o.s.runner.WriteHealth().Err; err != nil {
			add("store", true, "writes are failing: %s", keyfmt.Mask(err.Error()))
		} else {
			add("store", false, "the audit log ends at seq %d", head.Seq)
		}
		add("feed", stats.FeedAge >= o.s.cfg.MaxStaleness, "confirmed %v ago", stats.FeedAge.Round(time.Millisecond))
		degraded, detail := limiterHealth(o.s.cfg.Limiter)
		add("limiter", degraded, "%s", detail)
		add("audit_queue", stats.EventsDropped > 0, "%d events waiting, %d dropped, %d requests open", stats.QueueDepth, stats.EventsDropped, stats.OpenRequests)
		cursors, _ := auditlog.Cursors(o.Txn) // they only add the cause of a failure
		for _, sink := range stats.Sinks {
			add("sink:"+sink.Name, sink.Failing, "%s", sinkDetail(sink, cursors))
		}
		dropped, plansErr := o.droppedPlans()
		if dropped != "" {
			add("plans", true, "users are on plans that are not declared, and get nothing from them: %s", dropped)
		}
		return h, cmp.Or(err, plansErr)
	})
}

// InvalidateCache empties every node's cache. It is needed only after the
// database has been changed behind the service's back. It needs cache:management.
func (g System) InvalidateCache(ctx context.Context, c Caller) error {
	return do(ctx, g.s, c, gate.SystemInvalidateCache, func(o *op) error {
		o.Invalidate(feed.AllSubjects)
		return nil
	})
}

// PepperUse is how many working keys are hashed with one pepper.
type PepperUse struct {
	// ID is derived from the pepper and gives nothing away; empty for no pepper.
	ID      string `json:"id"`
	Current bool   `json:"current"`
	Keys    int    `json:"keys"`
}

// Peppers counts the working keys on each configured pepper, and on none.
// Keys no longer need an old pepper once its count is 0. It needs system:monitoring.
func (g System) Peppers(ctx context.Context, c Caller) ([]PepperUse, error) {
	return run(ctx, g.s, c, gate.SystemPeppers, func(o *op) ([]PepperUse, error) {
		var uses []PepperUse
		for _, id := range append(o.s.hasher.PepperIDs(), "") {
			n, err := keysOnPepper(o.Txn, id)
			if err != nil {
				return nil, err
			}
			uses = append(uses, PepperUse{id, id == o.s.hasher.CurrentPepper(), n})
		}
		return uses, nil
	})
}

// Ready returns an error unless this node has heard from the store within
// Config.StoreTimeout. It does no I/O, so it can answer a public probe.
func (s *Service) Ready() error {
	switch {
	case s.closed.Load():
		return AsError(errClosed)
	case s.feed.Age() > s.cfg.StoreTimeout:
		return AsError(txn.ErrStoreSilent)
	}
	return nil
}

// HasAdmin reports whether the platform has an admin yet.
func (s *Service) HasAdmin(ctx context.Context) (found bool, err error) {
	err = s.runner.View(ctx, func(t *txn.Txn) error {
		found, err = hasAdmin(t)
		return err
	})
	if err != nil {
		return false, AsError(err)
	}
	return found, nil
}

func hasAdmin(t *txn.Txn) (bool, error) {
	n, err := t.Tx.Principals().Count(t.Ctx, store.PrincipalFilter{TenantID: DefaultTenant, Admin: new(true)}, 1)
	return n > 0, err
}

// Settle waits until every change made before the call holds on every node:
// use it after revoking a key in an incident. A node that is cut off stops
// trusting its cache by then, so none has to answer. It takes the largest
// MaxStaleness that any node has been started with.
func (s *Service) Settle(ctx context.Context) error {
	began := time.Now()
	var shared *txn.Settings
	err := s.runner.View(ctx, func(t *txn.Txn) (err error) {
		shared, err = t.Settings()
		return err
	})
	if err != nil {
		return AsError(err)
	}
	if !loop.Sleep(ctx, shared.MaxStaleness-time.Since(began)) {
		return AsError(ctx.Err())
	}
	return nil
}

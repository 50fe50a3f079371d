package redislimit

import (
	"context"
	"errors"
	"fmt"
	"math"
	"regexp"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/ratelimit"
)

// probeInterval is the least time between attempts to reach a failed Redis.
const probeInterval = 500 * time.Millisecond

// An outage lasts from a failed call until a probe succeeds. Meanwhile no
// request waits for Redis.
type outage struct {
	err   error
	began time.Time
	// probe is in the group of the request that failed, so in a cluster it goes
	// to the same node. It writes, so a read-only or full server fails it.
	probe     ratelimit.Request
	nextProbe atomic.Int64 // a Duration since began
}

// Status implements [ratelimit.StatusReporter]. It never waits for Redis, and learns
// of an outage from the first request that meets it.
func (l *Limiter) Status() ratelimit.Status {
	s := ratelimit.Status{Fallbacks: l.fallbacks.Load()}
	if o := l.currentOutage(); o != nil {
		s.Degraded, s.Err = true, o.err
	}
	return s
}

func (l *Limiter) beginOutage(ctx context.Context, failed ratelimit.Request, cause error) *outage {
	o := &outage{
		err:   fmt.Errorf("redislimit: Redis is unavailable: %w", withoutPassword(cause)),
		began: time.Now(),
		probe: ratelimit.Request{
			Group:     failed.Group,
			Untrusted: failed.Untrusted,
			Buckets: []ratelimit.Bucket{{
				Key:     "probe:" + l.id,
				Windows: []ratelimit.Window{{Limit: maxLimit, Period: time.Second}},
			}},
		},
	}
	o.nextProbe.Store(int64(probeInterval))
	if l.outage.CompareAndSwap(nil, o) {
		l.log.WarnContext(ctx, "rate limiter lost Redis", "error", o.err, "fail_closed", l.local == nil)
	}
	return o
}

// currentOutage returns the outage, if any, and starts a probe when one is due.
// Status calls it too, so a node that was taken out of service still recovers.
func (l *Limiter) currentOutage() *outage {
	o := l.outage.Load()
	if o == nil {
		return nil
	}
	if due := o.nextProbe.Load(); int64(time.Since(o.began)) >= due && o.nextProbe.CompareAndSwap(due, math.MaxInt64) {
		go l.probe(o)
	}
	return o
}

func (l *Limiter) probe(o *outage) {
	if _, err := l.ask(context.Background(), o.probe); err != nil {
		o.nextProbe.Store(int64(time.Since(o.began) + probeInterval))
		return
	}
	l.log.Info("rate limiter is back on Redis", "outage", time.Since(o.began))
	l.outage.Store(nil)
}

// echoedSecrets matches the two ways that a password gets into an error: a
// server that does not know AUTH quotes its arguments, and a dialer quotes a URL
// that was given as an address.
var echoedSecrets = regexp.MustCompile(`(?s), with args beginning with.*|//.*@`)

func withoutPassword(err error) error {
	if text := err.Error(); echoedSecrets.MatchString(text) {
		return errors.New(echoedSecrets.ReplaceAllString(text, ""))
	}
	return err
}

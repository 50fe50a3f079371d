// Package redislimit is a [ratelimit.Limiter] whose counts live in Redis, so
// that any number of processes share them. It works with a single server,
// Sentinel and Cluster, from Redis 6.2 on.
//
// All of a request's windows are taken in one atomic round trip, on Redis's
// clock. A request that the client sends twice counts once, and every key expires.
// Requests that find Redis busy with earlier ones share a round trip.
//
// When Redis fails or stalls, each process limits on its own, or returns errors
// if [Options].FailClosed is set. It says so in its log and its
// [Limiter.Status], and goes back to Redis when Redis answers again.
package redislimit

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"log/slog"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/ratelimit"
)

// Options configures [New]. The zero value is ready for production.
type Options struct {
	// Prefix starts every key; the default is "keyward:". Limiters share their
	// counts if they share a prefix. It cannot contain braces.
	Prefix string
	// Timeout bounds the wait for Redis in one Take, whatever the client's own
	// timeouts and retries are. The default is 250 ms.
	Timeout time.Duration
	// FailClosed makes Take return an error while Redis is unavailable. By
	// default each process then enforces the limits on its own.
	FailClosed bool
	// Logger gets one line when Redis is lost and one when it is back, and a
	// warning if Redis may evict keys. The default is [slog.Default].
	Logger *slog.Logger
}

// Limiter implements [ratelimit.Limiter] and [ratelimit.StatusReporter].
//
// It needs no closing, as its goroutines last only for a call or two to Redis.
// Closing the client ends any such call.
type Limiter struct {
	client  redis.UniversalClient
	script  *redis.Script
	prefix  string
	timeout time.Duration
	log     *slog.Logger
	// obeysDeadlines is true if the client gives up when its context does.
	obeysDeadlines bool

	// An allowed request leaves a receipt in Redis, named by id and a number
	// from calls, which answers a second copy of that request.
	id            string
	calls         atomic.Uint64
	receiptMillis string

	queue     *queue
	layout    *layout
	evictions *evictionWatch

	local     *ratelimit.Memory      // nil when failing closed
	outage    atomic.Pointer[outage] // nil while Redis is in use
	fallbacks atomic.Uint64
}

// New returns a limiter on client, which the caller keeps and closes. It does
// not contact Redis. A nil opts means the defaults.
func New(client redis.UniversalClient, opts *Options) (*Limiter, error) {
	var o Options
	if opts != nil {
		o = *opts
	}
	switch {
	case client == nil:
		return nil, errors.New("redislimit: the client is nil")
	case strings.ContainsAny(o.Prefix, "{}"):
		return nil, fmt.Errorf("redislimit: Prefix %q has a brace, which Redis Cluster reads as a hash tag", o.Prefix)
	case o.Timeout < 0:
		return nil, fmt.Errorf("redislimit: Timeout %v is negative", o.Timeout)
	}
	l := &Limiter{
		client:    client,
		script:    redis.NewScript(takeSource),
		prefix:    cmp.Or(o.Prefix, "keyward:"),
		timeout:   cmp.Or(o.Timeout, 250*time.Millisecond),
		log:       cmp.Or(o.Logger, slog.Default()),
		id:        rand.Text()[:16],
		queue:     new(queue),
		layout:    newLayout(client),
		evictions: new(evictionWatch),
	}
	l.evictions.start()
	// The client resends only within the timeout; the rest is for the journey.
	l.receiptMillis = strconv.FormatInt(l.timeout.Milliseconds()+1000, 10)
	if c, ok := client.(*redis.Client); ok {
		co := c.Options()
		l.obeysDeadlines = co.ContextTimeoutEnabled && co.ReadTimeout >= 0 && co.WriteTimeout >= 0
	}
	if !o.FailClosed {
		l.local = ratelimit.NewMemory(nil)
	}
	return l, nil
}

// Take implements [ratelimit.Limiter]. It ignores the cancellation of ctx and
// waits up to the Timeout, so that a caller who hangs up is counted like any
// other and is not mistaken for an outage.
func (l *Limiter) Take(ctx context.Context, r ratelimit.Request) (ratelimit.Decision, error) {
	if err := r.Validate(); err != nil {
		return ratelimit.Decision{}, err
	}
	o := l.currentOutage()
	if o == nil {
		d, suspects, err := l.ask(ctx, r)
		if err == nil {
			l.watchEvictions()
			if d.Allowed && l.local != nil {
				// Counting here too keeps an outage from granting a fresh allowance.
				_, _ = l.local.Take(ctx, r)
			}
			return d, nil
		}
		o = l.beginOutage(ctx, suspects, err)
	}
	l.fallbacks.Add(1)
	if l.local == nil {
		return ratelimit.Decision{}, o.err
	}
	return l.local.Take(ctx, r)
}

// ask puts the request to Redis and returns within the timeout. If that fails,
// it also returns the calls that may be to blame.
func (l *Limiter) ask(ctx context.Context, r ratelimit.Request) (_ ratelimit.Decision, suspects []*call, _ error) {
	c := l.newCall(r)
	if len(c.windows) == 0 {
		return ratelimit.Decision{Allowed: true}, nil, nil
	}
	a, suspects, err := l.send(context.WithoutCancel(ctx), &c)
	if err != nil {
		return ratelimit.Decision{}, suspects, err
	}
	d, err := c.decide(a)
	if err != nil {
		return ratelimit.Decision{}, []*call{&c}, err
	}
	return d, nil, nil
}

package redislimit

import (
	"context"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strings"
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
	// The probes are in the groups of the requests that failed, so in a cluster
	// they go to the same nodes.
	probes    []ratelimit.Request
	nextProbe atomic.Int64 // a Duration since began
}

// Status implements [ratelimit.StatusReporter]. It never waits for Redis, and learns
// of an outage from the first request that meets it.
func (l *Limiter) Status() ratelimit.Status {
	s := ratelimit.Status{Fallbacks: l.fallbacks.Load()}
	if o := l.currentOutage(); o != nil {
		s.Degraded, s.Err = true, o.err
	} else {
		l.watchEvictions()
	}
	s.Warning, s.Evictions = l.evictions.report()
	return s
}

// Probe tries Redis as a request would, and looks at its eviction policy. Call
// it at start-up, so that a mistake in the setup shows in the log and in
// [Limiter.Status] before the first request. A limiter that fails the probe is
// still usable, as in any outage.
func (l *Limiter) Probe(ctx context.Context) error {
	// An untrusted request runs more of the script's commands than others do.
	if _, suspects, err := l.ask(ctx, l.newProbe("", true)); err != nil {
		return l.beginOutage(ctx, suspects, err).err
	}
	l.checkEvictions(ctx)
	return nil
}

// newProbe returns a request that is always allowed. It writes, so a read-only
// or full server fails it.
func (l *Limiter) newProbe(group string, untrusted bool) ratelimit.Request {
	return ratelimit.Request{
		Group:     group,
		Untrusted: untrusted,
		Buckets: []ratelimit.Bucket{{
			Key:     "probe:" + l.id,
			Windows: []ratelimit.Window{{Limit: maxLimit, Period: time.Second}},
		}},
	}
}

func (l *Limiter) beginOutage(ctx context.Context, suspects []*call, cause error) *outage {
	o := &outage{
		err:   fmt.Errorf("redislimit: Redis is unavailable: %w%s", withoutPassword(cause), advice(cause)),
		began: time.Now(),
	}
	for _, c := range suspects {
		o.probes = append(o.probes, l.newProbe(c.group, c.untrusted))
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
	for _, probe := range o.probes {
		if _, _, err := l.ask(context.Background(), probe); err != nil {
			o.nextProbe.Store(int64(time.Since(o.began) + probeInterval))
			return
		}
	}
	l.log.Info("rate limiter is back on Redis", "outage", time.Since(o.began))
	l.outage.Store(nil)
}

// neededCommands are all that the limiter and its script must be allowed to run.
const neededCommands = "EVALSHA EVAL TIME MGET SET DEL PTTL PEXPIREAT ZADD ZCARD ZPOPMIN"

// forbidden matches the ways in which Redis 6 and 7 refuse a command or a key.
var forbidden = regexp.MustCompile(`NOPERM|user executing the script|ACL failure|(?i:unknown (redis )?command)`)

// advice returns what to add to an error of Redis's that does not explain itself.
func advice(err error) string {
	switch text := err.Error(); {
	case forbidden.MatchString(text):
		return "; the limiter needs the commands " + neededCommands + ", and the keys under its prefix"
	case strings.HasPrefix(text, "MOVED "):
		return "; the server is part of a cluster, so connect with a cluster client"
	}
	return ""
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

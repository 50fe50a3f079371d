// Package limitertest checks that a [ratelimit.Limiter] keeps the rules listed
// on that interface. A failure prints the rule that was broken.
//
// The suite runs on the real clock and takes a few seconds. It measures when
// each call began and ended, so a slow machine does not fail a correct limiter.
package limitertest

import (
	"context"
	"crypto/rand"
	"fmt"
	"testing"
	"time"

	"github.com/keyward/keyward/ratelimit"
)

// Run checks the limiters that newLimiter returns, one for each subtest. They
// may share a backend, which need not be empty.
func Run(t *testing.T, newLimiter func(t *testing.T) ratelimit.Limiter) {
	for _, r := range rules {
		t.Run(r.name, func(t *testing.T) {
			r.check(&subject{t: t, rule: r.text, limiter: newLimiter(t), group: rand.Text()})
		})
	}
}

// A subject is a limiter being checked against one rule.
type subject struct {
	t interface {
		Helper()
		Fatalf(format string, args ...any)
	}
	rule    string
	limiter ratelimit.Limiter
	group   string
}

func (s *subject) fail(format string, args ...any) {
	s.t.Helper()
	s.t.Fatalf("rule broken: %s\n%s", s.rule, fmt.Sprintf(format, args...))
}

func (s *subject) request(buckets ...ratelimit.Bucket) ratelimit.Request {
	return ratelimit.Request{Group: s.group, Buckets: buckets}
}

func bucket(key string, windows ...ratelimit.Window) ratelimit.Bucket {
	return ratelimit.Bucket{Key: key, Windows: windows}
}

func per(limit int64, period time.Duration) ratelimit.Window {
	return ratelimit.Window{Limit: limit, Period: period}
}

func hourly(limit int64) ratelimit.Window { return per(limit, time.Hour) }

func costing(cost int64, r ratelimit.Request) ratelimit.Request {
	r.Cost = cost
	return r
}

func (s *subject) take(r ratelimit.Request) ratelimit.Decision {
	s.t.Helper()
	d, err := s.limiter.Take(context.Background(), r)
	if err != nil {
		s.fail("Take(%+v) failed: %v", r, err)
	}
	return d
}

func (s *subject) expect(r ratelimit.Request, allowed bool, limit, remaining int64) ratelimit.Decision {
	s.t.Helper()
	d := s.take(r)
	if d.Allowed != allowed || d.Limit != limit || d.Remaining != remaining {
		s.fail("Take(%+v)\n got %+v\nwant Allowed:%t Limit:%d Remaining:%d", r, d, allowed, limit, remaining)
	}
	return d
}

func (s *subject) allows(r ratelimit.Request, limit, remaining int64) ratelimit.Decision {
	s.t.Helper()
	return s.expect(r, true, limit, remaining)
}

func (s *subject) refuses(r ratelimit.Request, limit, remaining int64) ratelimit.Decision {
	s.t.Helper()
	return s.expect(r, false, limit, remaining)
}

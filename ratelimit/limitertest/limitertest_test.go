package limitertest

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/ratelimit"
)

type limiterFunc func(context.Context, ratelimit.Request) (ratelimit.Decision, error)

func (f limiterFunc) Take(ctx context.Context, r ratelimit.Request) (ratelimit.Decision, error) {
	return f(ctx, r)
}

type recorder struct{ failure string }

func (*recorder) Helper() {}

func (r *recorder) Fatalf(format string, args ...any) {
	r.failure = fmt.Sprintf(format, args...)
	runtime.Goexit()
}

func changingRequests(change func(*ratelimit.Request)) ratelimit.Limiter {
	m := ratelimit.NewMemory(&ratelimit.MemoryOptions{MaxBuckets: 100})
	return limiterFunc(func(ctx context.Context, r ratelimit.Request) (ratelimit.Decision, error) {
		change(&r)
		return m.Take(ctx, r)
	})
}

func changingDecisions(change func(context.Context, *ratelimit.Decision)) ratelimit.Limiter {
	m := ratelimit.NewMemory(nil)
	return limiterFunc(func(ctx context.Context, r ratelimit.Request) (ratelimit.Decision, error) {
		d, err := m.Take(ctx, r)
		change(ctx, &d)
		return d, err
	})
}

func TestSuiteNamesTheBrokenRule(t *testing.T) {
	broken := map[string]func() ratelimit.Limiter{
		"Sliding": func() ratelimit.Limiter { // fixed windows
			start := time.Now()
			return changingRequests(func(r *ratelimit.Request) {
				r.Group += fmt.Sprint(int64(time.Since(start) / r.Buckets[0].Windows[0].Period))
			})
		},
		"Cost": func() ratelimit.Limiter {
			return changingRequests(func(r *ratelimit.Request) { r.Cost = 1 })
		},
		"Untrusted": func() ratelimit.Limiter {
			return changingRequests(func(r *ratelimit.Request) { r.Untrusted = false })
		},
		"Parallel": func() ratelimit.Limiter {
			return changingRequests(func(r *ratelimit.Request) { r.Buckets = r.Buckets[:1] })
		},
		"RequestUntouched": func() ratelimit.Limiter {
			return changingRequests(func(r *ratelimit.Request) { slices.Reverse(r.Buckets) })
		},
		"RetryAfter": func() ratelimit.Limiter {
			return changingDecisions(func(_ context.Context, d *ratelimit.Decision) { d.RetryAfter /= 2 })
		},
		"Cancelled": func() ratelimit.Limiter {
			return changingDecisions(func(ctx context.Context, d *ratelimit.Decision) { d.Allowed = d.Allowed || ctx.Err() != nil })
		},
	}
	for _, r := range rules {
		newLimiter, ok := broken[r.name]
		if !ok {
			continue
		}
		delete(broken, r.name)
		synctest.Test(t, func(t *testing.T) {
			var rec recorder
			done := make(chan struct{})
			go func() {
				defer close(done)
				r.check(&subject{t: &rec, rule: r.text, limiter: newLimiter()})
			}()
			<-done
			if !strings.Contains(rec.failure, r.text) {
				t.Errorf("a limiter that breaks %s got the report %q", r.name, rec.failure)
			}
		})
	}
	for name := range broken {
		t.Errorf("there is no rule %s", name)
	}
}

package ratelimit_test

import (
	"math/rand/v2"
	"testing"
	"time"

	"github.com/keyward/keyward/ratelimit"
)

type spending struct {
	at   time.Duration
	cost int64
}

// spentAfter is the exact reference: the cost of the log's requests after start.
func spentAfter(log []spending, start time.Duration) (sum int64) {
	for i := len(log) - 1; i >= 0 && log[i].at > start; i-- {
		sum += log[i].cost
	}
	return sum
}

// The error is one-sided. What a window counts lies between the true cost of the
// last Period and the true cost of the last Period and a sixteenth, and is exact
// for a limit of 16 or less.
func TestMemoryAgainstAnExactLog(t *testing.T) {
	var allowed, refused int
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 0))
		// Two windows may share a period, and with it a counter.
		windows := make([]ratelimit.Window, 1+rng.IntN(3))
		for i := range windows {
			windows[i] = per(1+rng.Int64N(4<<rng.IntN(7)), time.Duration(1+rng.IntN(4))*997*time.Millisecond)
		}
		c, r := newClocked(t, 0), request("g", windows...)
		pace := windows[0].Period / time.Duration(windows[0].Limit)
		var log []spending
		var step func() time.Duration

		for i := range 1000 {
			if i%100 == 0 {
				step = []func() time.Duration{
					func() time.Duration { return 0 },
					func() time.Duration { return pace / 2 },
					func() time.Duration { return pace },
					func() time.Duration { return time.Duration(rng.Int64N(int64(2 * pace))) },
					func() time.Duration { return time.Duration(rng.Int64N(1 << rng.IntN(32))) },
				}[rng.IntN(5)]
			}
			c.now += step()
			if r.Cost = 1; rng.IntN(20) == 0 {
				r.Cost += rng.Int64N(8)
			}

			d := c.take(r)
			least, most, possible := int64(1<<62), int64(1<<62), true
			for _, w := range windows {
				var late time.Duration
				if w.Limit > 16 {
					late = w.Period / 16
				}
				most = min(most, w.Limit-r.Cost-spentAfter(log, c.now-w.Period))
				least = min(least, w.Limit-r.Cost-spentAfter(log, c.now-w.Period-late))
				possible = possible && r.Cost <= w.Limit
			}
			switch {
			case d.Allowed && (d.Remaining < max(least, 0) || d.Remaining > most):
				t.Fatalf("seed %d, request %d: %+v, but between %d and %d remain", seed, i, d, least, most)
			case !d.Allowed && least >= 0:
				t.Fatalf("seed %d, request %d: refused with %d to spare", seed, i, least)
			case !d.Allowed && possible != (d.RetryAfter > 0):
				t.Fatalf("seed %d, request %d: %+v for cost %d of %v", seed, i, d, r.Cost, windows)
			}

			if d.RetryAfter > 0 && rng.IntN(10) == 0 {
				c.now += d.RetryAfter - 1
				early := c.take(r)
				c.now++
				if d = c.take(r); early.Allowed || !d.Allowed {
					t.Fatalf("seed %d, request %d: just before RetryAfter %+v, and at it %+v", seed, i, early, d)
				}
				for _, w := range windows {
					if spentAfter(log, c.now-w.Period)+r.Cost > w.Limit {
						t.Fatalf("seed %d, request %d: a retry overfilled %v", seed, i, w)
					}
				}
			}
			if d.Allowed {
				log = append(log, spending{c.now, r.Cost})
				allowed++
			} else {
				refused++
			}
		}
	}
	if allowed < 50_000 || refused < 50_000 {
		t.Errorf("the traffic is lopsided: %d allowed, %d refused", allowed, refused)
	}
}

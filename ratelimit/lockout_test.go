package ratelimit_test

import (
	"context"
	"errors"
	"math"
	"testing"
	"time"

	"github.com/keyward/keyward/ratelimit"
)

func (c *clocked) strike(l ratelimit.Lockout, subject string) bool {
	lock, err := l.Strike(c.t.Context(), c, subject)
	if err != nil {
		c.t.Fatal(err)
	}
	return lock
}

func TestStrikeLocksFromTheThreshold(t *testing.T) {
	for threshold, want := range map[int]int{0: 10, 1: 1, 3: 3, 50: 50} {
		c, l := newClocked(t, 0), ratelimit.Lockout{Threshold: threshold}
		for n := 1; n <= want+3; n++ {
			c.now += time.Second
			if lock := c.strike(l, "key from A"); lock != (n >= want) {
				t.Errorf("threshold %d, failure %d: lock is %t", threshold, n, lock)
			}
		}
		if want > 1 && c.strike(l, "key from B") {
			t.Errorf("threshold %d: another subject was locked", threshold)
		}
	}
}

func TestCountDoesNotOutliveTheLock(t *testing.T) {
	c, l := newClocked(t, 0), ratelimit.Lockout{}
	for range 10 {
		c.now += time.Second
		c.strike(l, "s")
	}
	c.now += l.Term(0)
	if c.strike(l, "s") {
		t.Error("one failure after the lock ended locked again")
	}
}

func TestSlowFailuresNeverLock(t *testing.T) {
	c := newClocked(t, 0)
	for n := range 100 {
		c.now += 30 * time.Minute / 9
		if c.strike(ratelimit.Lockout{}, "s") {
			t.Fatalf("locked at failure %d, with 9 in any half hour", n+1)
		}
	}
}

type failingLimiter struct{ err error }

func (f failingLimiter) Take(context.Context, ratelimit.Request) (ratelimit.Decision, error) {
	return ratelimit.Decision{}, f.err
}

func TestOutageIsNotAStrike(t *testing.T) {
	down := errors.New("down")
	if lock, err := (ratelimit.Lockout{}).Strike(t.Context(), failingLimiter{down}, "s"); lock || !errors.Is(err, down) {
		t.Errorf("got %t, %v; want no lock and the limiter's error", lock, err)
	}
}

func TestTermDoublesUpToTheMaximum(t *testing.T) {
	for earlier, want := range map[int]time.Duration{
		-1: 30 * time.Minute, 0: 30 * time.Minute, 1: time.Hour, 5: 16 * time.Hour,
		6: 24 * time.Hour, 64: 24 * time.Hour, math.MaxInt: 24 * time.Hour,
	} {
		if got := (ratelimit.Lockout{}).Term(earlier); got != want {
			t.Errorf("Term(%d) = %v, want %v", earlier, got, want)
		}
	}
}

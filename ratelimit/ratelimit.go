// Package ratelimit limits requests over several sliding windows at once, and
// counts failures towards a lockout. It needs only the standard library.
//
// [Memory] serves one process. Package redislimit shares the counts between
// processes, and package limitertest checks any other [Limiter].
//
// # Accuracy
//
// A window never admits more than its Limit in any interval as long as its
// Period. To stay small it remembers requests in slots that each span a
// sixteenth of the Period, so a request may be counted for up to that much too
// long, and never too briefly. There is no error when the Limit is 16 or less,
// or when requests of cost 1 are evenly spaced, and a window is always empty
// exactly one Period after the last request that it admitted.
package ratelimit

import (
	"context"
	"errors"
	"fmt"
	"time"
)

const (
	day       = 24 * time.Hour
	minPeriod = time.Millisecond
	maxPeriod = 3660 * day
)

// A Window admits at most Limit units of cost in any interval of Period.
type Window struct {
	Limit  int64
	Period time.Duration
}

// Validate reports an error unless Limit is at least 1 and Period is between a
// millisecond and ten years.
func (w Window) Validate() error {
	switch {
	case w.valid():
		return nil
	case w.Limit < 1:
		return fmt.Errorf("ratelimit: limit must be at least 1, not %d", w.Limit)
	default:
		return fmt.Errorf("ratelimit: period must be between 1ms and 10 years, not %v", w.Period)
	}
}

func (w Window) valid() bool {
	return w.Limit >= 1 && w.Period >= minPeriod && w.Period <= maxPeriod
}

// A Tier is a set of windows that apply together.
type Tier []Window

// Standard returns the tier of 1,000 a minute, 10,000 an hour and 100,000 a day.
func Standard() Tier {
	return Tier{{1_000, time.Minute}, {10_000, time.Hour}, {100_000, day}}
}

// Elevated returns the tier of 5,000 a minute, 50,000 an hour and 500,000 a day.
func Elevated() Tier {
	return Tier{{5_000, time.Minute}, {50_000, time.Hour}, {500_000, day}}
}

// Validate reports an error if the tier has no window, or an invalid one.
func (t Tier) Validate() error {
	if len(t) == 0 {
		return errors.New("ratelimit: a tier needs at least one window")
	}
	for _, w := range t {
		if err := w.Validate(); err != nil {
			return err
		}
	}
	return nil
}

// A Bucket is one thing being limited, such as an API key, with its windows.
type Bucket struct {
	Key     string
	Windows []Window
}

// A Request asks to spend Cost in every window of every bucket.
//
// A counter is named by Group, Bucket.Key and Window.Period, so changing a
// Limit keeps the count.
type Request struct {
	// Group is what the buckets have in common, such as their owner or a source
	// address. Backends keep a group's counters together, which lets them be
	// taken atomically.
	Group   string
	Buckets []Bucket
	// Cost below 1 counts as 1.
	Cost int64
	// Untrusted marks counters that strangers can create. They are kept in a
	// bounded pool of their own, where a flood cannot evict the others.
	Untrusted bool
}

// Validate reports the first invalid window in the request.
func (r Request) Validate() error {
	for _, b := range r.Buckets {
		for _, w := range b.Windows {
			if !w.valid() {
				return w.Validate()
			}
		}
	}
	return nil
}

// A Decision answers a [Request] and describes its tightest window: the one
// with the least left if the request was allowed, and otherwise the one that
// refuses it for longest. A request with no windows is allowed, with Limit 0.
type Decision struct {
	Allowed bool
	// Limit is the window's limit, and Remaining what can still be spent of it.
	Limit, Remaining int64
	// Reset is the time until the window is empty.
	Reset time.Duration
	// RetryAfter is the time until a refused request would be allowed, if
	// nothing else is spent meanwhile. It is 0 when the request was allowed, and
	// when waiting cannot help because the cost is above a limit.
	RetryAfter time.Duration
}

// A Limiter decides requests. This interface will never gain a method.
//
// An implementation keeps these rules, which package limitertest checks:
//
//  1. A window never admits more than Limit in any interval of Period, however
//     many goroutines or processes call Take.
//  2. Windows slide. A request stops counting at most a sixteenth of the Period
//     late, and a window is empty one Period after its last admitted request.
//  3. A request spends its cost in all of its windows or, if refused, in none.
//     A cost below 1 counts as 1.
//  4. A counter is named by Group, Bucket.Key, Window.Period and Untrusted, and
//     by nothing else. The strings may hold any bytes. A request that names a
//     counter twice is charged once and held to both limits.
//  5. The [Decision] describes the tightest window, and a retry after RetryAfter
//     succeeds.
//  6. Untrusted counters never displace the others.
//  7. A refusal is not an error. An error, as for an invalid window, comes with
//     a Decision that does not allow. A cancelled context is never a way to be
//     allowed without being counted.
//  8. Take neither changes the request's slices nor keeps them.
type Limiter interface {
	Take(ctx context.Context, r Request) (Decision, error)
}

// Status is the health of a limiter that depends on a server.
type Status struct {
	// Degraded is true while the server is out of use.
	Degraded bool
	// Fallbacks counts the requests answered without the server so far.
	Fallbacks uint64
	// Err is why the limiter is degraded, and nil when it is not.
	Err error
	// Warning describes a setting of the server that can lose counts, if it has one.
	Warning string
	// Evictions is how many keys the server has dropped for want of memory since
	// the limiter first asked. Any of them may have been a count.
	Evictions uint64
}

// A StatusReporter is a [Limiter] that tells health checks and metrics its state.
// Implementing it is optional.
type StatusReporter interface {
	Status() Status
}

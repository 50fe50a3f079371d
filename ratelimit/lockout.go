package ratelimit

import (
	"cmp"
	"context"
	"fmt"
	"time"
)

// Lockout is a policy for locking a subject out after repeated failures. It
// counts the failures and sizes the lock; keeping the lock is the caller's job.
// A zero field means its default.
type Lockout struct {
	// Threshold is how many failures within Duration earn a lock. Default 10.
	Threshold int
	// Duration is how long a failure counts, and the length of a first lock.
	// Default 30 minutes.
	Duration time.Duration
	// MaxDuration caps the doubling of repeated locks. Default 24 hours, or
	// Duration if that is longer.
	MaxDuration time.Duration
}

func (l Lockout) withDefaults() Lockout {
	l.Threshold = cmp.Or(l.Threshold, 10)
	l.Duration = cmp.Or(l.Duration, 30*time.Minute)
	l.MaxDuration = cmp.Or(l.MaxDuration, max(day, l.Duration))
	return l
}

// Validate reports an error if a field is out of range.
func (l Lockout) Validate() error {
	switch l = l.withDefaults(); {
	case l.Threshold < 1:
		return fmt.Errorf("ratelimit: lockout Threshold must be at least 1, not %d", l.Threshold)
	case l.Duration < minPeriod || l.Duration > maxPeriod:
		return fmt.Errorf("ratelimit: lockout Duration must be between 1ms and 10 years, not %v", l.Duration)
	case l.MaxDuration < l.Duration:
		return fmt.Errorf("ratelimit: lockout MaxDuration %v is shorter than Duration %v", l.MaxDuration, l.Duration)
	}
	return nil
}

// Strike counts one failure of subject in lim, and reports whether to lock: on
// the Threshold-th failure within Duration, and on every later one for as long
// as those still count.
//
// There is no reset. To start afresh after a lock or an unlock, make a
// generation number part of subject and raise it.
func (l Lockout) Strike(ctx context.Context, lim Limiter, subject string) (lock bool, err error) {
	if err := l.Validate(); err != nil {
		return false, err
	}
	l = l.withDefaults()
	d, err := lim.Take(ctx, Request{
		Group:     subject,
		Buckets:   []Bucket{{Key: "lockout", Windows: []Window{{int64(l.Threshold), l.Duration}}}},
		Untrusted: true,
	})
	if err != nil {
		return false, err
	}
	return !d.Allowed || d.Remaining == 0, nil
}

// Term returns how long to lock a subject that was locked earlierLocks times
// before: Duration, doubled for each of those, up to MaxDuration.
func (l Lockout) Term(earlierLocks int) time.Duration {
	l = l.withDefaults()
	doublings := max(earlierLocks, 0)
	if l.Duration > l.MaxDuration>>doublings {
		return l.MaxDuration
	}
	return l.Duration << doublings
}

package sliding

import (
	"math"
	"time"
)

// never is the wait of a request that costs more than a limit.
const never = math.MaxInt64

// A Verdict finds the tightest of a request's windows. The zero Verdict allows.
type Verdict struct {
	Limit, Remaining int64
	Reset            time.Duration
	wait             time.Duration
}

// Admit notes a window that has room for the request, and what it would leave.
func (v *Verdict) Admit(limit, remaining int64, period time.Duration) {
	if v.wait == 0 && (v.Limit == 0 || remaining < v.Remaining || remaining == v.Remaining && period > v.Reset) {
		v.Limit, v.Remaining, v.Reset = limit, remaining, period
	}
}

// Refuse notes a window that has no room for the request. A wait of 0 means
// that it never will.
func (v *Verdict) Refuse(limit, used int64, reset, wait time.Duration) {
	if wait == 0 {
		wait = never
	}
	if wait > v.wait || wait == v.wait && limit < v.Limit {
		*v = Verdict{Limit: limit, Remaining: max(limit-used, 0), Reset: reset, wait: wait}
	}
}

// Allowed reports whether every window had room.
func (v *Verdict) Allowed() bool { return v.wait == 0 }

// RetryAfter is the longest wait, or 0 if waiting is needless or useless.
func (v *Verdict) RetryAfter() time.Duration {
	if v.wait == never {
		return 0
	}
	return v.wait
}

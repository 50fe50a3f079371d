package adminkeys

import (
	"context"
	"sync/atomic"
	"time"

	"golang.org/x/time/rate"

	"github.com/keyward/keyward/ratelimit"
)

// A noisy source's look-ups are spaced out rather than refused, so that a
// valid key from it still gets through, unless the wait grows too long.
const (
	noisyLookupRate  = 50 // a second
	noisyLookupBurst = 20
	maxLookupWait    = 500 * time.Millisecond
)

// A noisySource has failed too often of late.
type noisySource struct {
	lookups *rate.Limiter
	until   atomic.Int64 // uptime
}

// takeFromSource counts one of something that a stranger can do, and returns
// an error if the source has done too many this minute.
func (s *Service) takeFromSource(ctx context.Context, source, what string, limit int64) *Error {
	if source == "" {
		return nil
	}
	decision, err := s.cfg.Limiter.Take(context.WithoutCancel(ctx), ratelimit.Request{
		Group: source, Untrusted: true,
		Buckets: []ratelimit.Bucket{{Key: what, Windows: []ratelimit.Window{{Limit: limit, Period: time.Minute}}}},
	})
	switch {
	case err != nil:
		return AsError(err)
	case !decision.Allowed:
		return rateLimited(decision)
	}
	return nil
}

// countFailure holds a failed authentication against its source, and returns
// the error to answer with: the cause, or a 429 if the source is noisy.
func (s *Service) countFailure(ctx context.Context, origin Origin, cause *Error) *Error {
	source := origin.source()
	limited := s.takeFromSource(ctx, source, "failures", s.cfg.SourceFailures)
	if limited == nil || limited.Code != ErrRateLimited {
		return cause
	}
	noisy, ok := s.noisySources.GetIfPresent(source)
	if !ok {
		noisy, _ = s.noisySources.SetIfAbsent(source, &noisySource{lookups: rate.NewLimiter(noisyLookupRate, noisyLookupBurst)})
	}
	noisy.until.Store(int64(s.uptime() + time.Minute))
	limited.Reason = cause.Reason
	return limited
}

// pace delays a look-up in the store on behalf of a noisy source.
func (s *Service) pace(ctx context.Context, origin Origin) error {
	noisy, ok := s.noisySources.GetIfPresent(origin.source())
	if !ok || s.uptime() > time.Duration(noisy.until.Load()) {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, maxLookupWait)
	defer cancel()
	if noisy.lookups.Wait(ctx) != nil {
		return rateLimited(ratelimit.Decision{RetryAfter: time.Second})
	}
	return nil
}

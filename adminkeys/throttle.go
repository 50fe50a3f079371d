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
	noisyLookupRate  = 100 // a second
	noisyLookupBurst = 20
	maxLookupWait    = time.Second
	// rejectionMemory is how long its wrong keys are refused without a look-up.
	rejectionMemory = 5 * time.Second
)

// A noisySource has failed too often of late.
type noisySource struct {
	lookups *rate.Limiter
	until   atomic.Int64 // uptime
}

// An attempt is one key from one source.
type attempt struct {
	key    digest
	source *noisySource
}

// A rejection is how an attempt ended. It stands until anything changes.
type rejection struct {
	at      instant
	reason  Reason
	suspect *identity
}

// throttled names what failures are throttled by.
func (o Origin) throttled() string {
	if o.within == "" || !o.Addr.IsValid() {
		return o.source()
	}
	return o.within + " " + o.source()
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
	source := origin.throttled()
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

// noisy returns the state of a source that is being throttled, or nil.
func (s *Service) noisy(origin Origin) *noisySource {
	if noisy, ok := s.noisySources.GetIfPresent(origin.throttled()); ok && s.uptime() <= time.Duration(noisy.until.Load()) {
		return noisy
	}
	return nil
}

// pace delays a look-up in the store. On a nil source it does nothing.
func (n *noisySource) pace(ctx context.Context) error {
	if n == nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, maxLookupWait)
	defer cancel()
	if n.lookups.Wait(ctx) != nil {
		return rateLimited(ratelimit.Decision{RetryAfter: time.Second})
	}
	return nil
}

// loadPaced is load, throttled for a noisy source. Malformed and repeated
// keys take no turn, so a broken client does not crowd out its neighbours.
func (s *Service) loadPaced(ctx context.Context, p presented) (*identity, error) {
	if checkKeyText(p.key) != nil {
		return nil, unauthenticated(ReasonMalformed)
	}
	source := s.noisy(p.origin)
	if source == nil || p.known {
		return s.load(ctx, p)
	}
	now := s.instant()
	if shared := s.trustedSettings(); shared != nil && len(s.lookups(p.key, p.digest, shared)) == 0 {
		return nil, unauthenticated(ReasonMalformed)
	}
	last, ok := s.rejections.GetIfPresent(attempt{p.digest, source})
	if ok && last.at.moment == now.moment && now.uptime-last.at.uptime < rejectionMemory {
		return last.suspect, unauthenticated(last.reason)
	}
	if err := source.pace(ctx); err != nil {
		return nil, err
	}
	id, err := s.load(ctx, p)
	if reason := reasonOf(err); reason == ReasonUnknown || reason == ReasonWrongSecret {
		s.rejections.Set(attempt{p.digest, source}, rejection{now, reason, id})
	}
	return id, err
}

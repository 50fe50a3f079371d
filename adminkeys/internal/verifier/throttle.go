package verifier

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"golang.org/x/time/rate"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/ratelimit"
)

// The look-ups of a noisy source are spaced out rather than refused, so that a
// valid key from that source still gets through unless the wait grows too long.
const (
	noisyLookupRate  = 100 // a second
	noisyLookupBurst = 20
	maxLookupWait    = time.Second
	// rejectionMemory is how long a noisy source's wrong key is refused without another look-up.
	rejectionMemory = 5 * time.Second
)

// Throttled reports that a source must slow down.
type Throttled struct{ ratelimit.Decision }

func (Throttled) Error() string { return "the source is throttled" }

// A noisySource has failed too often in the last minute.
type noisySource struct {
	lookups *rate.Limiter
	until   atomic.Int64 // the uptime at which it stops being noisy
}

// An attempt is one key from one source.
type attempt struct {
	key    keyhash.Digest
	source *noisySource
}

// A rejection is how an attempt ended. It stands until anything in the store changes.
type rejection struct {
	at      feed.Instant
	refusal access.Refusal
	suspect *Entry
}

// throttleName returns the name under which a client's failures are throttled.
func throttleName(c access.Client) string {
	if c.Within == "" || !c.Addr.IsValid() {
		return c.Source()
	}
	return c.Within + " " + c.Source()
}

// LimitSource counts one of something that a stranger can do, and returns
// [Throttled] if the source has done more than limit of them in a minute.
func (v *Verifier) LimitSource(ctx context.Context, source, what string, limit int64) error {
	if source == "" {
		return nil
	}
	decision, err := v.opts.Limiter.Take(context.WithoutCancel(ctx), ratelimit.Request{
		Group: source, Untrusted: true,
		Buckets: []ratelimit.Bucket{{Key: what, Windows: []ratelimit.Window{{Limit: limit, Period: time.Minute}}}},
	})
	if err == nil && !decision.Allowed {
		return Throttled{decision}
	}
	return err
}

// CountFailure holds a failed authentication against its source, and reports
// whether the source has now failed too often.
func (v *Verifier) CountFailure(ctx context.Context, from access.Client) (_ ratelimit.Decision, tooOften bool) {
	name := throttleName(from)
	throttled, tooOften := errors.AsType[Throttled](v.LimitSource(ctx, name, "failures", v.opts.SourceFailures))
	if tooOften {
		noisy, ok := v.noisySources.GetIfPresent(name)
		if !ok {
			noisy, _ = v.noisySources.SetIfAbsent(name, &noisySource{lookups: rate.NewLimiter(noisyLookupRate, noisyLookupBurst)})
		}
		noisy.until.Store(int64(v.opts.Feed.Uptime() + time.Minute))
	}
	return throttled.Decision, tooOften
}

// noisy returns the state of a client's source if that is being throttled, or nil.
func (v *Verifier) noisy(from access.Client) *noisySource {
	if noisy, ok := v.noisySources.GetIfPresent(throttleName(from)); ok && v.opts.Feed.Uptime() <= time.Duration(noisy.until.Load()) {
		return noisy
	}
	return nil
}

// Pace delays a read of the store on behalf of a client, if its source is noisy.
func (v *Verifier) Pace(ctx context.Context, from access.Client) error {
	if source := v.noisy(from); source != nil {
		return source.pace(ctx)
	}
	return nil
}

func (n *noisySource) pace(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, maxLookupWait)
	defer cancel()
	if n.lookups.Wait(ctx) != nil {
		return Throttled{ratelimit.Decision{RetryAfter: time.Second}}
	}
	return nil
}

// loadPaced is loadShared, slowed down for a noisy source. Malformed and repeated
// keys do not wait in line, so a broken client cannot crowd out its neighbours.
func (v *Verifier) loadPaced(ctx context.Context, p presented) (*Entry, error) {
	if keyhash.CheckText(p.key) != nil {
		return nil, access.Malformed
	}
	source := v.noisy(p.from)
	if source == nil || p.known {
		return v.loadShared(ctx, p)
	}
	now := v.opts.Feed.Now()
	if shared := v.opts.Runner.CachedSettings(); shared != nil && len(v.opts.Hasher.Lookups(p.key, p.digest, shared.Formats)) == 0 {
		return nil, access.Malformed
	}
	last, ok := v.rejections.GetIfPresent(attempt{p.digest, source})
	if ok && now.NoChangeSince(last.at) && now.Uptime-last.at.Uptime < rejectionMemory {
		return last.suspect, last.refusal
	}
	if err := source.pace(ctx); err != nil {
		return nil, err
	}
	e, err := v.loadShared(ctx, p)
	if refusal := refusalIn(err); refusal == access.Unknown || refusal == access.WrongSecret {
		v.rejections.Set(attempt{p.digest, source}, rejection{now, refusal, e})
	}
	return e, err
}

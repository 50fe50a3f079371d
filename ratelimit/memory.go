package ratelimit

import (
	"context"
	"hash/maphash"
	"sync"
	"time"

	"github.com/keyward/keyward/ratelimit/internal/sliding"
)

const (
	defaultMaxBuckets   = 1_000_000
	maxUntrustedBuckets = 100_000
)

// MemoryOptions configures [NewMemory]. The zero value is ready for production.
type MemoryOptions struct {
	// MaxBuckets bounds the buckets kept; the default is a million. Untrusted
	// buckets have a pool of their own, of this size or 100,000 if that is less.
	// A full pool forgets an idle bucket, and with it any count that it held.
	MaxBuckets int
	// Now replaces the clock, for tests.
	Now func() time.Time
}

// Memory is a [Limiter] for one process. It runs no goroutine and needs no
// closing. Make one with [NewMemory].
type Memory struct {
	elapsed            func() time.Duration
	groupSeed, keySeed maphash.Seed
	trusted, untrusted pool
}

// NewMemory returns an empty limiter. A nil opts means the defaults.
func NewMemory(opts *MemoryOptions) *Memory {
	var o MemoryOptions
	if opts != nil {
		o = *opts
	}
	if o.MaxBuckets < 1 {
		o.MaxBuckets = defaultMaxBuckets
	}
	m := &Memory{groupSeed: maphash.MakeSeed(), keySeed: maphash.MakeSeed()}
	m.trusted.capacity = o.MaxBuckets
	m.untrusted.capacity = min(o.MaxBuckets, maxUntrustedBuckets)
	if o.Now != nil {
		m.elapsed = forwardOnly(o.Now)
	} else {
		start := time.Now()
		m.elapsed = func() time.Duration { return time.Since(start) }
	}
	return m
}

// forwardOnly measures time on a clock that can be set back. It counts such a
// step as no time at all, so that windows go on sliding from where they were.
func forwardOnly(now func() time.Time) func() time.Duration {
	var mu sync.Mutex
	var elapsed time.Duration
	previous := now()
	return func() time.Duration {
		mu.Lock()
		defer mu.Unlock()
		current := now()
		elapsed += max(current.Sub(previous), 0)
		previous = current
		return elapsed
	}
}

// Take implements [Limiter]. It never waits, so it ignores the context, and it
// fails only for an invalid window.
func (m *Memory) Take(_ context.Context, r Request) (Decision, error) {
	if err := r.Validate(); err != nil {
		return Decision{}, err
	}
	p := &m.trusted
	if r.Untrusted {
		p = &m.untrusted
	}
	cost := max(r.Cost, 1)
	group := maphash.String(m.groupSeed, r.Group)
	now := int64(m.elapsed())
	buckets := make([]*bucket, 0, 4)
	var created []*bucket
	var v sliding.Verdict
	distinct := plainlyDistinct(r.Buckets)

	s := p.shard(group)
	s.mu.Lock()
	// Callers read the clock in one order and may get the lock in another.
	now = max(now, s.now)
	s.now = now
	for _, want := range r.Buckets {
		b := s.buckets[m.bucketID(group, want.Key)]
		b.check(&v, want.Windows, now, cost)
		buckets = append(buckets, b)
	}
	if v.Allowed() {
		for i, want := range r.Buckets {
			b := buckets[i]
			if b == nil && len(want.Windows) > 0 {
				id := m.bucketID(group, want.Key)
				if b = s.buckets[id]; b == nil { // or else the request names it twice
					b = s.add(id, now, len(want.Windows))
					created = append(created, b)
				}
			}
			for j, w := range want.Windows {
				if distinct || charges(r.Buckets, i, j) {
					b.spend(w, now, cost)
				}
			}
		}
	}
	s.mu.Unlock()

	for _, b := range created {
		p.enroll(b, now)
	}
	return Decision{Allowed: v.Allowed(), Limit: v.Limit, Remaining: v.Remaining, Reset: v.Reset, RetryAfter: v.RetryAfter()}, nil
}

// bucketID stands in for a bucket's name, so that a long name takes no room.
// It keeps the group's top bits, which pick the shard. The seeds are secret, so
// nobody can aim for a collision, and one would only make two buckets share.
func (m *Memory) bucketID(group uint64, key string) uint64 {
	return group ^ maphash.String(m.keySeed, key)>>shardBits
}

// plainlyDistinct is a quick proof, for the usual request, that no counter is
// named twice: the keys differ and each bucket's periods rise.
func plainlyDistinct(buckets []Bucket) bool {
	for i := range buckets {
		for k := range i {
			if buckets[k].Key == buckets[i].Key {
				return false
			}
		}
		for w, j := buckets[i].Windows, 1; j < len(w); j++ {
			if w[j].Period <= w[j-1].Period {
				return false
			}
		}
	}
	return true
}

// charges reports whether window j of bucket i is the one to charge its counter.
// Of several that name one counter, that is the first with the lowest limit.
func charges(buckets []Bucket, i, j int) bool {
	key, w := buckets[i].Key, buckets[i].Windows[j]
	for k := range buckets {
		if k != i && buckets[k].Key != key {
			continue
		}
		for l, other := range buckets[k].Windows {
			if other.Period != w.Period {
				continue
			}
			if earlier := k < i || k == i && l < j; other.Limit < w.Limit || other.Limit == w.Limit && earlier {
				return false
			}
		}
	}
	return true
}

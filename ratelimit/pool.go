package ratelimit

import (
	"math/rand/v2"
	"sync"

	"github.com/keyward/keyward/ratelimit/internal/sliding"
)

const (
	shardBits = 6
	// evictionSample is how many buckets a full pool compares to forget one.
	evictionSample = 8
)

// A shard holds every bucket of the groups that hash to it.
type shard struct {
	mu      sync.Mutex
	now     int64
	buckets map[uint64]*bucket
	_       [40]byte // fills the cache line
}

func (s *shard) add(id uint64, now int64, windows int) *bucket {
	b := &bucket{id: id, counters: make([]sliding.Counter, 0, windows)}
	b.seen.Store(now)
	if s.buckets == nil {
		s.buckets = make(map[uint64]*bucket)
	}
	s.buckets[id] = b
	return b
}

// A pool is a bounded set of buckets. The bound is on the whole pool and not on
// each shard, since one group may own most of the buckets. Eviction samples at
// random, so a request for a known bucket has no list to maintain.
type pool struct {
	shards   [1 << shardBits]shard
	capacity int

	mu      sync.Mutex // taken before a shard's lock, never after
	members []*bucket
}

func (p *pool) shard(id uint64) *shard { return &p.shards[id>>(64-shardBits)] }

// enroll counts a new bucket against the bound. It takes the place of an empty
// bucket if it comes upon one, so the pool grows only with what is in use.
func (p *pool) enroll(b *bucket, now int64) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if len(p.members) > 0 {
		full := len(p.members) >= p.capacity
		sample := 2
		if full {
			sample = evictionSample
		}
		if i := p.idlest(sample, now); p.evict(p.members[i], now, full) {
			p.members[i] = b
			return
		}
	}
	p.members = append(p.members, b)
}

// idlest looks at n members and returns the index of an empty one, or else of
// the one unused for longest.
func (p *pool) idlest(n int, now int64) int {
	best := -1
	for i := range min(n, len(p.members)) {
		if len(p.members) > n {
			i = rand.IntN(len(p.members))
		}
		b := p.members[i]
		if b.empty(now) {
			return i
		}
		if best < 0 || b.seen.Load() < p.members[best].seen.Load() {
			best = i
		}
	}
	return best
}

// evict forgets b if it is empty or if forced, and reports whether it did.
func (p *pool) evict(b *bucket, now int64, force bool) bool {
	s := p.shard(b.id)
	s.mu.Lock()
	defer s.mu.Unlock()
	if !force && !b.empty(now) {
		return false
	}
	// A caller that read the clock earlier must not find the bucket gone early.
	s.now = max(s.now, now)
	delete(s.buckets, b.id)
	return true
}

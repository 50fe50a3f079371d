package ratelimit

import (
	"slices"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/ratelimit/internal/sliding"
)

// A bucket is the state of a [Bucket], guarded by its shard's lock. Eviction
// reads the atomic fields without that lock.
type bucket struct {
	id       uint64
	counters []sliding.Counter
	seen     atomic.Int64 // the last request, admitted or not
	longest  atomic.Int64 // the longest period ever counted
}

// empty reports whether forgetting the bucket would lose nothing.
func (b *bucket) empty(now int64) bool {
	return b.seen.Load()+b.longest.Load() <= now
}

func (b *bucket) counter(period time.Duration) *sliding.Counter {
	if b != nil {
		for i := range b.counters {
			if b.counters[i].Period == int64(period) {
				return &b.counters[i]
			}
		}
	}
	return nil
}

// check tells v whether each window has room for cost. A nil bucket is empty.
func (b *bucket) check(v *sliding.Verdict, windows []Window, now, cost int64) {
	if b != nil {
		b.seen.Store(now)
	}
	for _, w := range windows {
		var used, reset, wait int64
		c := b.counter(w.Period)
		if c != nil {
			used = c.Used(now)
		}
		if cost <= w.Limit-used {
			v.Admit(w.Limit, w.Limit-used-cost, w.Period)
			continue
		}
		if c != nil {
			reset = c.Wait(now, 0)
			if cost <= w.Limit {
				wait = c.Wait(now, w.Limit-cost)
			}
		}
		v.Refuse(w.Limit, used, time.Duration(reset), time.Duration(wait))
	}
}

func (b *bucket) spend(w Window, now, cost int64) {
	c := b.counter(w.Period)
	if c == nil {
		// Drop the counters of periods that have gone out of use.
		b.counters = slices.DeleteFunc(b.counters, func(c sliding.Counter) bool { return c.Wait(now, 0) == 0 })
		b.counters = append(b.counters, sliding.Counter{Period: int64(w.Period)})
		b.longest.Store(max(b.longest.Load(), int64(w.Period)))
		c = &b.counters[len(b.counters)-1]
	}
	c.Add(now, cost, w.Limit)
}

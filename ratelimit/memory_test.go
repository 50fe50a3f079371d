package ratelimit_test

import (
	"runtime"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/limitertest"
)

// clocked is a memory limiter whose clock the test moves.
type clocked struct {
	*ratelimit.Memory
	t   testing.TB
	now time.Duration
}

func newClocked(t testing.TB, maxBuckets int) *clocked {
	c := &clocked{t: t}
	c.Memory = ratelimit.NewMemory(&ratelimit.MemoryOptions{
		MaxBuckets: maxBuckets,
		Now:        func() time.Time { return time.Unix(0, 0).Add(c.now) },
	})
	return c
}

func (c *clocked) take(r ratelimit.Request) ratelimit.Decision {
	d, err := c.Take(c.t.Context(), r)
	if err != nil {
		c.t.Fatal(err)
	}
	return d
}

func (c *clocked) admitted(r ratelimit.Request, tries int) (n int) {
	for range tries {
		if c.take(r).Allowed {
			n++
		}
	}
	return n
}

func per(limit int64, period time.Duration) ratelimit.Window {
	return ratelimit.Window{Limit: limit, Period: period}
}

func request(group string, windows ...ratelimit.Window) ratelimit.Request {
	return ratelimit.Request{Group: group, Buckets: []ratelimit.Bucket{{Key: "k", Windows: windows}}}
}

func TestMemoryConforms(t *testing.T) {
	limitertest.Run(t, func(*testing.T) ratelimit.Limiter {
		return ratelimit.NewMemory(&ratelimit.MemoryOptions{MaxBuckets: 200})
	})
}

func TestSteadyClientIsNeverRefused(t *testing.T) {
	for _, tc := range []struct {
		limit int64
		every time.Duration
	}{
		{10, 10 * time.Second},
		{10, 6 * time.Second},
		{1000, 61 * time.Millisecond},
		{1000, 60 * time.Millisecond},
	} {
		c, r := newClocked(t, 0), request("g", per(tc.limit, time.Minute))
		for ; c.now < time.Hour; c.now += tc.every {
			if !c.take(r).Allowed {
				t.Fatalf("%d a minute, one every %v: refused at %v", tc.limit, tc.every, c.now)
			}
		}
	}
}

func TestRefusalsAreNotCharged(t *testing.T) {
	c, r := newClocked(t, 0), request("g", per(2, time.Minute), per(5, time.Hour))
	first, rest := c.admitted(r, 2), c.admitted(r, 8)
	c.now += 2 * time.Minute
	if last := c.admitted(r, 2); first != 2 || rest != 0 || last != 2 {
		t.Errorf("admitted %d, %d and %d; want 2, 0 and 2", first, rest, last)
	}
}

func TestRetryAfterIsExactAfterABurst(t *testing.T) {
	for _, limit := range []int{1, 1000} {
		c, r := newClocked(t, 0), request("g", per(int64(limit), time.Minute))
		c.now = 1234 * time.Millisecond
		c.admitted(r, limit)
		free := c.now + time.Minute
		for _, left := range []time.Duration{1200 * time.Millisecond, 200 * time.Millisecond, 1} {
			c.now = free - left
			if d := c.take(r); d.Allowed || d.RetryAfter != left || d.Reset != left {
				t.Errorf("limit %d with %v left: %+v", limit, left, d)
			}
		}
		c.now = free
		if n := c.admitted(r, limit+1); n != limit {
			t.Errorf("one period after a burst, admitted %d, want %d", n, limit)
		}
	}
}

func TestClockGoingBackFreesNothing(t *testing.T) {
	c, r := newClocked(t, 0), request("g", per(20, time.Minute))
	c.now = time.Hour
	before := c.admitted(r, 15)
	c.now = -time.Hour
	if after := c.admitted(r, 15); before+after != 20 {
		t.Errorf("admitted %d and then %d under a limit of 20", before, after)
	}
}

func TestOneGroupCanFillThePool(t *testing.T) {
	const buckets = 100_000
	c, r := newClocked(t, buckets), request("g", per(1, time.Hour))
	for _, want := range []bool{true, false} {
		for i := range buckets {
			r.Buckets[0].Key = strconv.Itoa(i)
			if got := c.take(r).Allowed; got != want {
				t.Fatalf("bucket %d: allowed is %t, want %t", i, got, want)
			}
		}
	}
}

func TestFullPoolKeepsABusyBucket(t *testing.T) {
	c, busy := newClocked(t, 100), request("busy", per(1, time.Hour))
	c.take(busy)
	for i := range 10_000 {
		c.now += time.Millisecond
		c.take(request(strconv.Itoa(i), per(1, 24*time.Hour)))
		if c.take(busy).Allowed {
			t.Fatalf("the busy bucket was forgotten after %d others", i)
		}
	}
}

func TestFullPoolForgetsEmptyBucketsFirst(t *testing.T) {
	c, daily := newClocked(t, 4), request("daily", per(1, 24*time.Hour))
	c.take(daily)
	for i := range 1000 {
		c.now += time.Second
		c.take(request(strconv.Itoa(i), per(1, 2*time.Second)))
	}
	if c.take(daily).Allowed {
		t.Error("the oldest bucket was forgotten while others were empty")
	}
}

func TestEvictionUnderContention(t *testing.T) {
	m := ratelimit.NewMemory(&ratelimit.MemoryOptions{MaxBuckets: 8})
	var admitted atomic.Int64
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			for i := range 2000 {
				flood := request(strconv.Itoa(i%50), per(3, time.Millisecond))
				flood.Untrusted = true
				if _, err := m.Take(t.Context(), flood); err != nil {
					t.Error(err)
				}
				if d, _ := m.Take(t.Context(), request("g", per(100, time.Hour))); d.Allowed {
					admitted.Add(1)
				}
			}
		})
	}
	wg.Wait()
	if n := admitted.Load(); n != 100 {
		t.Errorf("admitted %d, want 100", n)
	}
}

func TestMemoryUse(t *testing.T) {
	const groups = 100_000
	heap := func() int64 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int64(stats.HeapAlloc)
	}
	for _, tc := range []struct {
		name       string
		maxBuckets int
		every      time.Duration
		untrusted  bool
		maxBytes   int64
	}{
		{"buckets used once", groups, 0, false, 230 * groups},
		{"a flood", 1000, 0, false, 500_000},
		{"an untrusted flood", 1000, 0, true, 500_000},
		{"buckets that go out of use", groups, time.Hour, false, 500_000},
	} {
		before := heap()
		c, r := newClocked(t, tc.maxBuckets), request("", ratelimit.Standard()...)
		r.Untrusted = tc.untrusted
		for i := range groups {
			r.Group = strconv.Itoa(i)
			c.now += tc.every
			c.take(r)
		}
		used := heap() - before
		runtime.KeepAlive(c)
		t.Logf("%s: %d bytes", tc.name, used)
		if used > tc.maxBytes {
			t.Errorf("%s: want at most %d bytes", tc.name, tc.maxBytes)
		}
	}
}

func TestWarmTakeDoesNotAllocate(t *testing.T) {
	// The count includes the runtime's own rare allocations, so the best attempt stands.
	allocs := 1.0
	for attempt := 0; attempt < 5 && allocs != 0; attempt++ {
		c, r := newClocked(t, 0), request("g", ratelimit.Standard()...)
		r.Buckets = append(r.Buckets, ratelimit.Bucket{Key: "quota", Windows: []ratelimit.Window{per(2, time.Minute)}})
		// AllocsPerRun warms up with one run: two days, which fill every slot.
		allocs = testing.AllocsPerRun(1, func() {
			for range 2 * 24 * 60 * 6 {
				c.now += 10 * time.Second
				c.take(r)
			}
		})
	}
	if allocs != 0 {
		t.Errorf("%v allocations, want 0", allocs)
	}
}

func BenchmarkMemory(b *testing.B) {
	windows := []ratelimit.Window{per(1<<40, time.Minute), per(1<<40, time.Hour), per(1<<40, 24*time.Hour)}
	requests := make([]ratelimit.Request, 1000)
	for i := range requests {
		requests[i] = request("principal-"+strconv.Itoa(i), windows...)
	}
	ctx := b.Context()
	b.Run("baseline clock and locked map", func(b *testing.B) {
		var mu sync.Mutex
		seen, start := map[string]time.Duration{}, time.Now()
		for i := 0; b.Loop(); i++ {
			mu.Lock()
			seen[requests[i%1000].Group] = time.Since(start)
			mu.Unlock()
		}
	})
	b.Run("warm", func(b *testing.B) {
		m := ratelimit.NewMemory(nil)
		for i := 0; b.Loop(); i++ {
			_, _ = m.Take(ctx, requests[i%1000])
		}
	})
	b.Run("one bucket from all cores", func(b *testing.B) {
		m := ratelimit.NewMemory(nil)
		b.RunParallel(func(pb *testing.PB) {
			for pb.Next() {
				_, _ = m.Take(ctx, requests[0])
			}
		})
	})
	b.Run("flood", func(b *testing.B) {
		m, r := ratelimit.NewMemory(nil), request("", windows[0])
		r.Untrusted = true
		for i := 0; b.Loop(); i++ {
			r.Group = strconv.Itoa(i)
			_, _ = m.Take(ctx, r)
		}
	})
}

package limitertest

import (
	"context"
	"errors"
	"math"
	"reflect"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/ratelimit"
)

var rules = []struct {
	name, text string
	check      func(*subject)
}{
	{"Limit", "a window admits its Limit and no more", checkLimit},
	{"Parallel", "a window admits its Limit and no more, however many call at once", checkParallel},
	{"Sliding", "no interval of Period holds more than Limit, and a request counts at most a sixteenth of Period too long", checkSliding},
	{"AllOrNothing", "a refused request spends nothing in any of its windows", checkAllOrNothing},
	{"Cost", "a request spends its cost, and a cost below 1 counts as 1", checkCost},
	{"Names", "counters that differ in Group, Key, Period or Untrusted are separate", checkNames},
	{"ChangedWindows", "a counter is kept when its Limit or its neighbours change", checkChangedWindows},
	{"Repeats", "a counter named twice is charged once and held to both limits", checkRepeats},
	{"Tightest", "the Decision describes the tightest window", checkTightest},
	{"RetryAfter", "a retry after RetryAfter succeeds", checkRetryAfter},
	{"NoWindows", "a request with no windows is allowed, with Limit 0", checkNoWindows},
	{"Untrusted", "untrusted counters never displace the others", checkUntrusted},
	{"InvalidWindow", "an invalid window is an error that allows and spends nothing", checkInvalidWindow},
	{"Cancelled", "a cancelled context is never a way to be allowed without being counted", checkCancelled},
	{"RequestUntouched", "Take neither changes the request's slices nor keeps them", checkRequestUntouched},
}

func checkLimit(s *subject) {
	r := s.request(bucket("k", hourly(20)))
	for spent := range int64(20) {
		s.allows(r, 20, 19-spent)
	}
	s.refuses(r, 20, 0)
	s.allows(s.request(bucket("huge", hourly(math.MaxInt64))), math.MaxInt64, math.MaxInt64-1)
}

func checkParallel(s *subject) {
	const callers, each, limit = 20, 50, 100
	var admitted atomic.Int64
	errs := make([]error, callers)
	var wg sync.WaitGroup
	for i := range callers {
		r := s.request(bucket(strconv.Itoa(i), hourly(each)), bucket("shared", hourly(limit)))
		wg.Go(func() {
			for range each {
				d, err := s.limiter.Take(context.Background(), r)
				if err != nil {
					errs[i] = err
				} else if d.Allowed {
					admitted.Add(1)
				}
			}
		})
	}
	wg.Wait()
	if err := errors.Join(errs...); err != nil || admitted.Load() != limit {
		s.fail("a limit of %d admitted %d of %d requests; errors: %v", limit, admitted.Load(), callers*each, err)
	}
}

// checkSliding compares each decision with a log of the admitted requests. A
// request took effect somewhere between its call and its return, and the limiter
// gets the benefit of that doubt, and of a millisecond for a coarse clock.
func checkSliding(s *subject) {
	const limit, period, slack = 20, 320 * time.Millisecond, time.Millisecond
	type span struct{ from, to time.Time }
	var admitted []span
	r := s.request(bucket("k", per(limit, period)))

	// One early request and then a crowd: a window that restarts instead of
	// sliding lets a second crowd in right behind the first.
	pause := period * 3 / 4
	for end := time.Now().Add(4 * period); time.Now().Before(end); pause = 3 * time.Millisecond {
		from := time.Now()
		d := s.take(r)
		to := time.Now()
		var surely, possibly int
		for _, a := range admitted {
			if to.Sub(a.from) < period-slack {
				surely++
			}
			if from.Sub(a.to) < period+period/16+slack {
				possibly++
			}
		}
		switch {
		case d.Allowed && surely >= limit:
			s.fail("admitted a request with %d already in a window of %d", surely, limit)
		case !d.Allowed && possibly < limit:
			s.fail("refused a request with at most %d in a window of %d", possibly, limit)
		case d.Allowed:
			admitted = append(admitted, span{from, to})
		}
		time.Sleep(pause)
	}
	time.Sleep(period + slack)
	s.allows(costing(limit, r), limit, 0)
}

func checkAllOrNothing(s *subject) {
	wide := bucket("wide", hourly(10))
	r := s.request(wide, bucket("narrow", per(5, 2*time.Hour), hourly(1)))
	s.allows(r, 1, 0)
	for range 3 {
		s.refuses(r, 1, 0)
	}
	s.allows(s.request(wide), 10, 8)
	s.allows(s.request(bucket("narrow", per(5, 2*time.Hour))), 5, 3)
}

func checkCost(s *subject) {
	r := s.request(bucket("k", hourly(10)))
	s.allows(costing(0, r), 10, 9)
	s.allows(costing(-5, r), 10, 8)
	s.allows(costing(5, r), 10, 3)
	s.refuses(costing(4, r), 10, 3)
	s.refuses(costing(math.MaxInt64, r), 10, 3)
	s.allows(costing(3, r), 10, 0)
}

func checkNames(s *subject) {
	long := strings.Repeat("x", 1000)
	var requests []ratelimit.Request
	for _, name := range [][2]string{
		{"", ""}, {"a", ""}, {"", "a"}, {"", "A"}, {"a", "b"}, {"b", "a"}, {"ab", ""}, {"a:b", "c"}, {"a", "b:c"},
		{"a\x00", "b"}, {"a", "\x00b"}, {"{a}", "{b}"}, {"}{", "\xff\r\n"}, {"", long + "1"}, {"", long + "2"},
	} {
		for _, period := range []time.Duration{time.Hour, 2 * time.Hour} {
			for _, untrusted := range []bool{false, true} {
				requests = append(requests, ratelimit.Request{
					Group:     s.group + name[0],
					Buckets:   []ratelimit.Bucket{bucket(name[1], per(1, period)), bucket("{other}", hourly(1000))},
					Untrusted: untrusted,
				})
			}
		}
	}
	for _, r := range requests {
		s.allows(r, 1, 0)
	}
	for _, r := range requests {
		s.refuses(r, 1, 0)
	}
}

func checkChangedWindows(s *subject) {
	s.allows(costing(3, s.request(bucket("k", hourly(3)))), 3, 0)
	s.allows(s.request(bucket("k", hourly(100))), 100, 96)
	s.refuses(s.request(bucket("k", hourly(2))), 2, 0)

	s.allows(s.request(bucket("k", per(7, 10*time.Millisecond))), 7, 6)
	time.Sleep(30 * time.Millisecond)
	s.allows(s.request(bucket("k", hourly(100))), 100, 95)
}

func checkRepeats(s *subject) {
	for _, r := range []ratelimit.Request{
		s.request(bucket("a", hourly(5), hourly(2))),
		s.request(bucket("b", hourly(2), hourly(2))),
		s.request(bucket("c", hourly(2)), bucket("other", hourly(9)), bucket("c", hourly(5))),
	} {
		s.allows(r, 2, 1)
		s.allows(r, 2, 0)
		s.refuses(r, 2, 0)
	}
}

func checkTightest(s *subject) {
	const day = 24 * time.Hour
	between := func(name string, got, most time.Duration) {
		s.t.Helper()
		if got > most || got < most-10*time.Minute {
			s.fail("%s is %v, want just under %v", name, got, most)
		}
	}
	r := s.request(bucket("a", per(9, 2*day), hourly(4)), bucket("b", per(5, day)))
	d := s.allows(costing(4, r), 4, 0)
	between("Reset", d.Reset, time.Hour)
	if d.RetryAfter != 0 {
		s.fail("RetryAfter is %v for an allowed request, want 0", d.RetryAfter)
	}
	between("RetryAfter", s.refuses(r, 4, 0).RetryAfter, time.Hour)

	d = s.refuses(costing(2, r), 5, 1)
	between("RetryAfter", d.RetryAfter, day)
	between("Reset", d.Reset, day)

	if d = s.refuses(costing(5, r), 4, 0); d.RetryAfter != 0 {
		s.fail("RetryAfter is %v for a cost above the limit, want 0", d.RetryAfter)
	}
}

func checkRetryAfter(s *subject) {
	const longest = 200 * time.Millisecond
	r := costing(10, s.request(bucket("k", per(20, longest/4), per(40, longest))))
	for retries, tries := 0, 0; retries < 4 && tries < 1000; tries++ {
		d := s.take(r)
		if d.Allowed {
			continue
		}
		if d.RetryAfter <= 0 || d.RetryAfter > longest {
			s.fail("RetryAfter is %v, want more than 0 and at most %v", d.RetryAfter, longest)
		}
		time.Sleep(d.RetryAfter)
		if again := s.take(r); !again.Allowed {
			s.fail("still refused after waiting %v: %+v", d.RetryAfter, again)
		}
		retries++
	}
}

func checkNoWindows(s *subject) {
	s.allows(s.request(), 0, 0)
	s.allows(s.request(bucket("k")), 0, 0)
	s.allows(s.request(bucket("k"), bucket("j", hourly(2))), 2, 1)
}

func checkUntrusted(s *subject) {
	r := s.request(bucket("k", hourly(1)))
	s.allows(r, 1, 0)
	for i := range 2000 {
		flood := s.request(bucket(strconv.Itoa(i), hourly(1)))
		flood.Untrusted = true
		s.allows(flood, 1, 0)
	}
	s.refuses(r, 1, 0)
}

func checkInvalidWindow(s *subject) {
	valid := bucket("k", hourly(1))
	for _, w := range []ratelimit.Window{hourly(0), hourly(-1), per(1, 0), per(1, -time.Second), per(1, math.MaxInt64)} {
		if d, err := s.limiter.Take(context.Background(), s.request(valid, bucket("bad", w))); err == nil || d.Allowed {
			s.fail("window %+v gave %+v and error %v", w, d, err)
		}
	}
	s.allows(s.request(valid), 1, 0)
}

func checkCancelled(s *subject) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	r := s.request(bucket("k", hourly(1)))
	d, err := s.limiter.Take(ctx, r)
	switch {
	case d.Allowed && err != nil:
		s.fail("allowed together with the error %v", err)
	case d.Allowed:
		s.refuses(r, 1, 0)
	default:
		s.take(r)
	}
	if d, _ := s.limiter.Take(ctx, r); d.Allowed {
		s.fail("allowed past a full window")
	}
}

func checkRequestUntouched(s *subject) {
	build := func() ratelimit.Request {
		return s.request(bucket("b", per(9, 2*time.Hour), hourly(5), hourly(3)), bucket("a", hourly(9)), bucket("b", hourly(4)))
	}
	r := build()
	s.allows(r, 3, 2)
	if !reflect.DeepEqual(r, build()) {
		s.fail("the request became %+v", r)
	}
	for _, b := range r.Buckets {
		clear(b.Windows)
	}
	clear(r.Buckets)
	s.allows(build(), 3, 1)
}

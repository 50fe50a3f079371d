package redislimit

import (
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/ratelimit"
)

// onClock returns a function that runs the script as if Redis's clock read now.
func onClock(t *testing.T, now *time.Time) func(ratelimit.Request) ratelimit.Decision {
	client := connect(t, at(testserver.StartRedis(t).Addr()))
	script := redis.NewScript(scriptOnTestClock)
	l := newLimiter(t, client, strict)
	return func(r ratelimit.Request) ratelimit.Decision {
		c := l.newCall(r)
		reply, err := script.Run(t.Context(), client, c.keys, c.args, 1, now.UnixMicro()).Text()
		must(t, err)
		d, err := c.decide(answer{reply: reply})
		must(t, err)
		return d
	}
}

func TestClockThatStepsBackHoldsNoWindow(t *testing.T) {
	t.Parallel()
	now := time.Now().Add(24 * time.Hour) // so that Redis expires nothing
	memory := ratelimit.NewMemory(&ratelimit.MemoryOptions{Now: func() time.Time { return now }})
	for name, ask := range map[string]func(ratelimit.Request) ratelimit.Decision{
		"redis":  onClock(t, &now),
		"memory": func(r ratelimit.Request) ratelimit.Decision { return take(t, memory, r) },
	} {
		windows := []ratelimit.Window{{Limit: 3, Period: 2 * time.Second}, {Limit: 100, Period: time.Minute}}
		r := ratelimit.Request{Group: "steady", Buckets: []ratelimit.Bucket{{Key: "k", Windows: windows}}}
		for i := range 20 {
			if now = now.Add(time.Second); i == 5 {
				now = now.Add(-600 * time.Second)
			}
			if d := ask(r); !d.Allowed {
				t.Fatalf("%s: request %d, at one a second: %+v", name, i, d)
			}
		}

		r.Group = "full"
		for range 3 {
			ask(r)
		}
		now = now.Add(-600 * time.Second)
		d := ask(r)
		if d.Allowed || d.RetryAfter != 2*time.Second {
			t.Fatalf("%s: a full window after the step: %+v", name, d)
		}
		if now = now.Add(d.RetryAfter); !ask(r).Allowed {
			t.Errorf("%s: refused after waiting for Retry-After", name)
		}
	}
}

func TestFullPoolKeepsNewCountsAfterTheClockStepsBack(t *testing.T) {
	t.Parallel()
	now := time.Now().Add(24 * time.Hour)
	ask, r := onClock(t, &now), hourly("g", 1)
	r.Untrusted = true
	for i := range untrustedPoolSize {
		r.Buckets[0].Key = strconv.Itoa(i)
		ask(r)
	}
	now, r.Buckets[0].Key = now.Add(-600*time.Second), "new"
	if !ask(r).Allowed || ask(r).Allowed {
		t.Error("a limit of 1 did not admit exactly one request")
	}
}

func TestUserNeedsExactlyTheListedCommands(t *testing.T) {
	t.Parallel()
	addr := testserver.StartRedis(t).Addr()
	admin, commands := connect(t, at(addr)), strings.Fields(neededCommands)
	limiterWithout := func(missing string) *Limiter {
		rules := []any{"ACL", "SETUSER", "no-" + missing, "on", ">pw", "~keyward:*"}
		for _, command := range commands {
			if command != missing {
				rules = append(rules, "+"+command)
			}
		}
		must(t, admin.Do(t.Context(), rules...).Err())
		return newLimiter(t, connect(t, redis.UniversalOptions{Addrs: []string{addr}, Username: "no-" + missing, Password: "pw"}), strict)
	}
	whole, flood := limiterWithout("other"), hourly("g", 1)
	must(t, whole.Probe(t.Context()))
	flood.Untrusted = true
	for i := range untrustedPoolSize + 1 {
		flood.Buckets[0].Key = strconv.Itoa(i)
		wantRemaining(t, whole, flood, 0)
	}
	for missing, want := range map[string]string{"TIME": "cannot run TIME", "ZADD": neededCommands, "EVALSHA": neededCommands} {
		if err := limiterWithout(missing).Probe(t.Context()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("without %s: %v", missing, err)
		}
	}
}

func TestEvictionIsReported(t *testing.T) {
	t.Parallel()
	client := connect(t, at(testserver.StartRedis(t, "maxmemory 100mb", "maxmemory-policy volatile-lru").Addr()))
	var log logBuffer
	l := newLimiter(t, client, Options{Timeout: time.Minute, Logger: log.logger()})
	must(t, l.Probe(t.Context()))
	if s := l.Status(); !strings.Contains(s.Warning, "volatile-lru") || s.Evictions != 0 || s.Degraded {
		t.Errorf("before any eviction: %+v", s)
	}

	wantRemaining(t, l, hourly("g", 1), 0)
	must(t, client.ConfigSet(t.Context(), "maxmemory", "1").Err())
	for client.DBSize(t.Context()).Val() > 0 {
		time.Sleep(10 * time.Millisecond)
	}
	must(t, client.ConfigSet(t.Context(), "maxmemory", "0").Err())
	l.evictions.due.Store(0)
	for deadline := time.Now().Add(time.Minute); l.Status().Evictions == 0; time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("the eviction went unseen")
		}
	}
	if text := log.String(); strings.Count(text, "volatile-lru") != 1 || strings.Count(text, "evicted keys") != 1 {
		t.Errorf("want a line for the policy and one for the loss, got:\n%s", text)
	}
}

// together makes n requests wait for the same round trip, and returns how many were allowed.
func together(t *testing.T, l *Limiter, n int, request func(i int) ratelimit.Request) int {
	q := l.queue
	locked := func(f func()) { q.mu.Lock(); defer q.mu.Unlock(); f() }
	locked(func() { q.trips += maxTrips })
	var allowed atomic.Int64
	var wg sync.WaitGroup
	for i := range n {
		wg.Go(func() {
			if d, err := l.Take(t.Context(), request(i)); err != nil {
				t.Error(err)
			} else if d.Allowed {
				allowed.Add(1)
			}
		})
	}
	for all := false; !all; time.Sleep(time.Millisecond) {
		locked(func() { all = q.waiting != nil && len(q.waiting.calls) == n })
	}
	for range maxTrips {
		l.endTrip()
	}
	wg.Wait()
	return int(allowed.Load())
}

func TestCallsSentTogetherAreExact(t *testing.T) {
	t.Parallel()
	proxy := testserver.StartProxy(t, testserver.StartRedis(t).Addr())
	for name, opts := range map[string]redis.UniversalOptions{"single": at(proxy.Addr()), "cluster": at(testserver.StartRedisCluster(t)...)} {
		l := newLimiter(t, connect(t, opts), strict)
		request := func(i int) ratelimit.Request { return hourly(strconv.Itoa(i%10), 12) }
		// No server has the script at first, and the second reply is lost.
		for round, want := range []int{50, 50, 20, 0} {
			if round == 1 && name == "single" {
				proxy.DropNextReply()
			}
			if got := together(t, l, 50, request); got != want {
				t.Errorf("%s, round %d: %d allowed, want %d", name, round, got, want)
			}
		}
	}
}

func TestWaitingCallsGiveUpOnAStalledRedis(t *testing.T) {
	t.Parallel()
	proxy := testserver.StartProxy(t, testserver.StartRedis(t).Addr())
	l := newLimiter(t, connect(t, at(proxy.Addr())), Options{Timeout: outageTimeout})
	proxy.Stall()
	if got := together(t, l, 20, func(int) ratelimit.Request { return hourly("g", 5) }); got != 5 || !l.Status().Degraded {
		t.Errorf("%d allowed by a limit of 5, and the status is %+v", got, l.Status())
	}
	proxy.Heal()
	awaitRecovery(t, l)
}

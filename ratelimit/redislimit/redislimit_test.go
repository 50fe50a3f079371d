package redislimit

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"
	"go.uber.org/goleak"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/limitertest"
)

// TestMain waits longer than goleak would, since a closed go-redis client's
// goroutines can sleep for a second before they end.
func TestMain(m *testing.M) {
	code := m.Run()
	for deadline := time.Now().Add(30 * time.Second); code == 0; {
		err := goleak.Find()
		if err == nil {
			break
		}
		if time.Now().After(deadline) {
			fmt.Fprintln(os.Stderr, err)
			code = 1
		}
	}
	os.Exit(code)
}

func connect(t testing.TB, opts redis.UniversalOptions) redis.UniversalClient {
	// Only the limiter's own Timeout should run out on a busy machine.
	opts.ReadTimeout, opts.PoolTimeout = cmp.Or(opts.ReadTimeout, time.Minute), time.Minute
	client := redis.NewUniversalClient(&opts)
	t.Cleanup(func() { _ = client.Close() })
	return client
}

func at(addrs ...string) redis.UniversalOptions { return redis.UniversalOptions{Addrs: addrs} }

func newLimiter(t testing.TB, client redis.UniversalClient, opts Options) *Limiter {
	t.Helper()
	if opts.Logger == nil {
		opts.Logger = slog.New(slog.DiscardHandler)
	}
	l, err := New(client, &opts)
	must(t, err)
	return l
}

// strict makes sure that Redis gave every answer, however slow the machine.
var strict = Options{Timeout: time.Minute, FailClosed: true}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func hourly(group string, limit int64) ratelimit.Request {
	return ratelimit.Request{Group: group, Buckets: []ratelimit.Bucket{{Key: "k", Windows: []ratelimit.Window{{Limit: limit, Period: time.Hour}}}}}
}

func take(t testing.TB, l ratelimit.Limiter, r ratelimit.Request) ratelimit.Decision {
	t.Helper()
	d, err := l.Take(t.Context(), r)
	must(t, err)
	return d
}

func wantRemaining(t testing.TB, l ratelimit.Limiter, r ratelimit.Request, want int64) {
	t.Helper()
	if d := take(t, l, r); !d.Allowed || d.Remaining != want {
		t.Fatalf("got %+v, want allowed with %d remaining", d, want)
	}
}

func TestTopologies(t *testing.T) {
	t.Parallel()
	for name, start := range map[string]func(*testing.T) (opts redis.UniversalOptions, masters []string){
		"single": func(t *testing.T) (redis.UniversalOptions, []string) {
			addr := testserver.StartRedis(t).Addr()
			return redis.UniversalOptions{Addrs: []string{addr}, ContextTimeoutEnabled: true}, []string{addr}
		},
		"sentinel": func(t *testing.T) (redis.UniversalOptions, []string) {
			s := testserver.StartRedisSentinel(t)
			return redis.UniversalOptions{Addrs: s.Addrs, MasterName: s.MasterName}, []string{s.Master.Addr()}
		},
		"cluster": func(t *testing.T) (redis.UniversalOptions, []string) {
			addrs := testserver.StartRedisCluster(t)
			return at(addrs...), addrs
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			opts, masters := start(t)
			node := func(t *testing.T) ratelimit.Limiter { return newLimiter(t, connect(t, opts), strict) }
			limitertest.Run(t, node)

			t.Run("NodesShareALimit", func(t *testing.T) {
				var admitted atomic.Int64
				var wg sync.WaitGroup
				for range 4 {
					l := node(t)
					for range 250 {
						wg.Go(func() {
							if d, err := l.Take(t.Context(), hourly("shared", 100)); err != nil {
								t.Error(err)
							} else if d.Allowed {
								admitted.Add(1)
							}
						})
					}
				}
				wg.Wait()
				if n := admitted.Load(); n != 100 {
					t.Errorf("a limit of 100 admitted %d of 1,000", n)
				}
			})

			t.Run("ScriptFlush", func(t *testing.T) {
				l := node(t)
				wantRemaining(t, l, hourly("flush", 5), 4)
				for _, addr := range masters {
					must(t, connect(t, at(addr)).ScriptFlush(t.Context()).Err())
				}
				wantRemaining(t, l, hourly("flush", 5), 3)
			})

			t.Run("KeysSpreadAndExpire", func(t *testing.T) {
				l := newLimiter(t, connect(t, opts), Options{Prefix: "spread:", Timeout: time.Minute, FailClosed: true})
				for i := range 50 {
					take(t, l, hourly("{one-slot}"+strconv.Itoa(i), 1))
				}
				for _, addr := range masters {
					client := connect(t, at(addr))
					if len(client.Keys(t.Context(), "spread:*").Val()) == 0 {
						t.Errorf("%s holds none of 50 groups", addr)
					}
					const immortal = `for _, k in ipairs(redis.call('KEYS', '*')) do
						if redis.call('PTTL', k) == -1 then return k end
					end return ''`
					if key, err := client.Eval(t.Context(), "#!lua flags=allow-cross-slot-keys\n"+immortal, nil).Text(); key != "" || err != nil {
						t.Errorf("key without a TTL: %q, error %v", key, err)
					}
				}
			})
		})
	}
}

// scriptOnTestClock takes the time from a third argument, in microseconds.
var scriptOnTestClock = strings.Replace(takeSource, "redis.pcall('TIME')", "{0, ARGV[3]}", 1)

// The script gets its time from the test here, so that each of its decisions can
// be held to that of the memory limiter, which is held to an exact log.
func TestScriptDecidesLikeMemory(t *testing.T) {
	t.Parallel()
	client := connect(t, at(testserver.StartRedis(t).Addr()))
	script := redis.NewScript(scriptOnTestClock)
	l := newLimiter(t, client, strict)
	periods := []time.Duration{time.Second, 2 * time.Second, 6 * time.Second}
	// In the future, so that Redis expires nothing, and on every slot's boundary.
	epoch := time.Unix((time.Now().Unix()/6+1000)*6, 0)

	for seed := range uint64(20) {
		rng := rand.New(rand.NewPCG(seed, 0))
		now := epoch
		memory := ratelimit.NewMemory(&ratelimit.MemoryOptions{Now: func() time.Time { return now }})
		var windows []ratelimit.Window
		for _, period := range periods {
			windows = append(windows, ratelimit.Window{Limit: 1 + rng.Int64N(8<<rng.IntN(5)), Period: period})
		}
		pace := 1 + rng.Int64N(60_000)
		for i := range 400 {
			step := pace
			if rng.IntN(4) == 0 {
				step = rng.Int64N(1 << rng.IntN(21))
			}
			now = now.Add(time.Duration(step) * time.Microsecond)
			r := ratelimit.Request{Group: strconv.FormatUint(seed, 10), Cost: rng.Int64N(12) - 8, Untrusted: seed%2 == 0}
			for range 1 + rng.IntN(2) {
				from := rng.IntN(3)
				r.Buckets = append(r.Buckets, ratelimit.Bucket{Key: strconv.Itoa(rng.IntN(2)), Windows: windows[from : from+1+rng.IntN(3-from)]})
			}

			c := l.newCall(r)
			reply, err := script.Run(t.Context(), client, c.keys, c.args, 1, now.UnixMicro()).Text()
			must(t, err)
			got, err := c.decide(answer{reply: reply})
			must(t, err)
			if want := take(t, memory, r); got != want {
				t.Fatalf("seed %d, request %d: %+v\nscript %+v\nmemory %+v", seed, i, r, got, want)
			}
		}
	}
}

func TestLostReplyCountsOnce(t *testing.T) {
	t.Parallel()
	server := testserver.StartRedis(t)
	proxy := testserver.StartProxy(t, server.Addr())
	l, r := newLimiter(t, connect(t, at(proxy.Addr())), strict), hourly("g", 3)
	wantRemaining(t, l, r, 2)

	direct := connect(t, at(server.Addr()))
	must(t, direct.ConfigResetStat(t.Context()).Err())
	for _, remaining := range []int64{1, 0} {
		proxy.DropNextReply()
		wantRemaining(t, l, r, remaining)
	}
	if stats := direct.Info(t.Context(), "commandstats").Val(); !strings.Contains(stats, "cmdstat_evalsha:calls=4,") {
		t.Errorf("want two requests sent twice each:\n%s", stats)
	}
}

func TestUntrustedPoolIsBounded(t *testing.T) {
	t.Parallel()
	client := connect(t, at(testserver.StartRedis(t).Addr()))
	l := newLimiter(t, client, strict)
	busy, flood := hourly("g", 1), hourly("g", 1)
	busy.Untrusted, flood.Untrusted = true, true
	wantRemaining(t, l, busy, 0)
	for i := range untrustedPoolSize + 300 {
		flood.Buckets[0].Key = strconv.Itoa(i)
		wantRemaining(t, l, flood, 0)
		if i%100 == 0 && take(t, l, busy).Allowed {
			t.Fatalf("the busy bucket was forgotten after %d others", i)
		}
	}
	if n := len(client.Keys(t.Context(), "*}b:*").Val()); n != untrustedPoolSize {
		t.Errorf("Redis holds %d buckets, want %d", n, untrustedPoolSize)
	}
}

func TestPrefixesAreSeparate(t *testing.T) {
	t.Parallel()
	client := connect(t, at(testserver.StartRedis(t).Addr()))
	for _, prefix := range []string{"", "other:"} {
		wantRemaining(t, newLimiter(t, client, Options{Prefix: prefix, Timeout: time.Minute, FailClosed: true}), hourly("g", 1), 0)
	}
}

func TestCancelledCallerIsCountedAndIsNoOutage(t *testing.T) {
	t.Parallel()
	client := connect(t, at(testserver.StartRedis(t).Addr()))
	l := newLimiter(t, client, Options{Timeout: time.Minute})
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := l.Take(ctx, hourly("g", 5))
	must(t, err)
	if s := l.Status(); s != (ratelimit.Status{}) {
		t.Errorf("status is %+v", s)
	}
	wantRemaining(t, newLimiter(t, client, strict), hourly("g", 5), 3)
}

func TestNewNamesBadInput(t *testing.T) {
	t.Parallel()
	client := connect(t, at(testserver.FreeAddr(t)))
	if _, err := New(nil, nil); err == nil {
		t.Error("a nil client was accepted")
	}
	if _, err := New(client, nil); err != nil {
		t.Errorf("nil options: %v", err)
	}
	for cause, opts := range map[string]Options{"Prefix": {Prefix: "a{}"}, "Timeout": {Timeout: -1}} {
		if _, err := New(client, &opts); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%+v: got %v, want an error about %s", opts, err, cause)
		}
	}
}

func FuzzDecide(f *testing.F) {
	f.Add([]byte{})
	f.Add(make([]byte, answerSize))
	f.Add([]byte(strings.Repeat("\xff", answerSize+1)))
	f.Fuzz(func(t *testing.T, reply []byte) {
		c := call{cost: 1, windows: []ratelimit.Window{{Limit: 5, Period: time.Second}}}
		d, err := c.decide(answer{reply: string(reply)})
		if (err == nil) != (len(reply) == answerSize) || err != nil && d.Allowed {
			t.Errorf("a reply of %d bytes gave %+v, %v", len(reply), d, err)
		}
	})
}

// BenchmarkTake reports x-ping, the time of a Take over that of a PING. The two
// alternate, so that noise falls on both.
func BenchmarkTake(b *testing.B) {
	addr := testserver.StartRedis(b).Addr()
	requests := make([]ratelimit.Request, 1000)
	for i := range requests {
		tier := ratelimit.Standard()
		for j := range tier {
			tier[j].Limit = 1 << 40
		}
		requests[i] = ratelimit.Request{Group: strconv.Itoa(i), Buckets: []ratelimit.Bucket{{Key: "k", Windows: tier}}}
	}
	for _, enabled := range []bool{true, false} {
		b.Run("ContextTimeoutEnabled="+strconv.FormatBool(enabled), func(b *testing.B) {
			client := connect(b, redis.UniversalOptions{Addrs: []string{addr}, ContextTimeoutEnabled: enabled})
			l := newLimiter(b, client, Options{Timeout: time.Second})
			var pings, takes time.Duration
			for i := 0; b.Loop(); i++ {
				start := time.Now()
				pingErr := client.Ping(b.Context()).Err()
				middle := time.Now()
				_, err := l.Take(b.Context(), requests[i%len(requests)])
				pings, takes = pings+middle.Sub(start), takes+time.Since(middle)
				if pingErr != nil || err != nil || l.Status().Degraded {
					b.Fatal(pingErr, err, l.Status())
				}
			}
			b.ReportMetric(float64(takes)/float64(b.N), "ns/op")
			b.ReportMetric(float64(takes)/float64(pings), "x-ping")
		})
	}
}

package redislimit

import (
	"encoding/binary"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/ratelimit"
)

// surveyed returns a limiter that has finished a survey, whatever its client, and starts no other.
func surveyed(t *testing.T, client redis.UniversalClient) *Limiter {
	l := newLimiter(t, client, strict)
	l.layout.due.Store(int64(time.Hour))
	for l.layout.state.Store(0); l.layout.state.Load() == 0; { // on a slow machine a survey proves nothing
		l.survey()
	}
	return l
}

func TestCallsThatShareARunAreExact(t *testing.T) {
	t.Parallel()
	server := testserver.StartRedis(t)
	proxy, direct := testserver.StartProxy(t, server.Addr()), connect(t, at(server.Addr()))
	l := surveyed(t, connect(t, at(proxy.Addr())))
	if !l.hasOneServer() {
		t.Fatal("one server was taken for several")
	}
	l.layout.state.Store(int64(time.Hour))
	request := func(i int) ratelimit.Request { return hourly(strconv.Itoa(i%10), 12) }
	must(t, direct.ConfigResetStat(t.Context()).Err())
	for round, want := range []int{50, 50, 20, 0} {
		switch round {
		case 1:
			proxy.DropNextReply()
		case 2:
			must(t, direct.ScriptFlush(t.Context()).Err())
		}
		if got := together(t, l, 50, request); got != want {
			t.Errorf("round %d: %d allowed, want %d", round, got, want)
		}
	}
	if stats := direct.Info(t.Context(), "commandstats").Val(); !strings.Contains(stats, "cmdstat_evalsha:calls=5,") {
		t.Errorf("want one run a round, and one sent twice:\n%s", stats)
	}
}

func TestCallsForSeveralShardsShareNoRun(t *testing.T) {
	t.Parallel()
	// A ring sends a script to the shard of its first key, as a sharding proxy does. A cluster refuses it.
	ring := redis.NewRing(&redis.RingOptions{
		Addrs:       map[string]string{"a": testserver.StartRedis(t).Addr(), "b": testserver.StartRedis(t).Addr()},
		ReadTimeout: time.Minute,
	})
	t.Cleanup(func() { _ = ring.Close() })
	cluster := connect(t, at(testserver.StartRedisCluster(t)...))
	misled := surveyed(t, cluster)
	misled.prefix = "misled:"
	misled.layout.state.Store(int64(time.Hour)) // as if the server had been split since the survey

	for name, l := range map[string]*Limiter{"ring": surveyed(t, ring), "cluster": surveyed(t, cluster), "split": misled} {
		request := func(i int) ratelimit.Request { return hourly(strconv.Itoa(i), 3) }
		if got := together(t, l, 50, request); got != 50 || l.hasOneServer() {
			t.Errorf("%s: %d of 50 allowed; taken for one server: %v", name, got, l.hasOneServer())
		}
		for i := range 50 {
			wantRemaining(t, l, request(i), 1)
		}
	}
}

func TestAFindingOfOneServerLapses(t *testing.T) {
	t.Parallel()
	l := surveyed(t, connect(t, at(testserver.StartRedis(t).Addr())))
	l.layout.began = l.layout.began.Add(-layoutLife)
	if l.hasOneServer() {
		t.Error("an old survey is still believed")
	}
}

func TestASharedRunDecidesLikeMemory(t *testing.T) {
	t.Parallel()
	l := newLimiter(t, connect(t, at(testserver.StartRedis(t).Addr())), strict)
	now := time.Unix((time.Now().Unix()/6+1000)*6, 0) // as in TestScriptDecidesLikeMemory
	memory := ratelimit.NewMemory(&ratelimit.MemoryOptions{Now: func() time.Time { return now }})
	windows := []ratelimit.Window{{Limit: 9, Period: time.Second}, {Limit: 20, Period: 2 * time.Second}, {Limit: 40, Period: 6 * time.Second}}
	rng := rand.New(rand.NewPCG(1, 0))
	for run := range 300 {
		now = now.Add(time.Duration(rng.Int64N(1<<rng.IntN(21))) * time.Microsecond)
		l.script = redis.NewScript(strings.Replace(scriptOnTestClock, "ARGV[3]", strconv.FormatInt(now.UnixMicro(), 10), 1))
		var requests []ratelimit.Request
		var calls []*call
		for range 1 + rng.IntN(12) {
			r := ratelimit.Request{Group: strconv.Itoa(rng.IntN(3)), Cost: rng.Int64N(8) - 4, Untrusted: rng.IntN(3) == 0}
			for _, key := range rng.Perm(3)[:1+rng.IntN(3)] {
				from := rng.IntN(3)
				r.Buckets = append(r.Buckets, ratelimit.Bucket{Key: strconv.Itoa(key), Windows: windows[from : from+1+rng.IntN(3-from)]})
			}
			requests, calls = append(requests, r), append(calls, new(l.newCall(r)))
		}
		for i, a := range l.runAsOne(t.Context(), calls) {
			got, err := calls[i].decide(a)
			must(t, err)
			if want := take(t, memory, requests[i]); got != want {
				t.Fatalf("run %d, request %d: %+v\nscript %+v\nmemory %+v", run, i, requests[i], got, want)
			}
		}
	}
}

func TestASharedRunDoesNotReviveADroppedBucket(t *testing.T) {
	t.Parallel()
	client := connect(t, at(testserver.StartRedis(t).Addr()))
	l := newLimiter(t, client, strict)
	run := func(now time.Time, keys ...string) {
		l.script = redis.NewScript(strings.Replace(scriptOnTestClock, "ARGV[3]", strconv.FormatInt(now.UnixMicro(), 10), 1))
		var calls []*call
		for _, key := range keys {
			r := hourly("stranger", 1)
			r.Untrusted, r.Buckets[0].Key = true, key
			c := l.newCall(r)
			binary.LittleEndian.PutUint64(c.args[16:], math.Float64bits(1)) // the pool's size
			calls = append(calls, &c)
		}
		must(t, l.runAsOne(t.Context(), calls)[0].err)
	}
	run(time.Now().Add(time.Hour), "old")
	run(time.Now(), "new", "old") // the clock has gone back, and the first request drops the second's bucket
	if buckets := client.Keys(t.Context(), "*}b:*").Val(); len(buckets) != 1 {
		t.Errorf("a pool of one holds %q", buckets)
	}
}

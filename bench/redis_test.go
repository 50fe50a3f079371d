package bench

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/redislimit"
)

func startRedis(b *testing.B) (client *redis.Client, ping worker) {
	client = redis.NewClient(&redis.Options{Addr: testserver.StartRedis(b).Addr(), ContextTimeoutEnabled: true})
	b.Cleanup(func() { check(client.Close()) })
	return client, shared(func(int) { check(client.Ping(b.Context()).Err()) })
}

// BenchmarkRedis is a warm Verify with limits in Redis, over a PING.
func BenchmarkRedis(b *testing.B) {
	client, ping := startRedis(b)
	limiter := must(redislimit.New(client, &redislimit.Options{FailClosed: true}))
	k := newKeyward(b, eachstore.SQLite(b)(), adminkeys.Config{Limiter: limiter}, keyCount)
	serialAndParallel(b, func(b *testing.B, goroutines int) {
		compare(b, repeating("keyward", 5000, goroutines, shared(k.verify)), repeating("ping", 5000, goroutines, ping))

		borrowed := func() uint32 { return client.PoolStats().Hits + client.PoolStats().Misses }
		before := borrowed()
		timed(keyCount, 1, shared(k.verify))
		b.ReportMetric(float64(borrowed()-before)/keyCount, "round-trips")
	})
}

// BenchmarkRedisLimit compares the limiter alone with one PING for each request.
func BenchmarkRedisLimit(b *testing.B) {
	client, ping := startRedis(b)
	limiter := must(redislimit.New(client, &redislimit.Options{FailClosed: true, Timeout: 5 * time.Second}))
	requests := make([]ratelimit.Request, keyCount)
	for i := range requests {
		requests[i] = ratelimit.Request{Group: strconv.Itoa(i), Buckets: []ratelimit.Bucket{{Key: "key", Windows: ratelimit.Standard()}}}
	}
	take := shared(func(i int) {
		if !must(limiter.Take(b.Context(), requests[i%len(requests)])).Allowed {
			panic("a request was refused")
		}
	})
	for _, goroutines := range []int{1, 2, 64} {
		b.Run(strconv.Itoa(goroutines), func(b *testing.B) {
			compare(b, repeating("limit", 5000, goroutines, take), repeating("ping", 5000, goroutines, ping))
		})
	}
}

// leastScript makes the four calls that an exact limiter needs, and does no arithmetic. It reads
// a receipt and a counter, reads the clock, and writes both. The receipt answers a request that is sent twice.
const leastScript = `
redis.call('MGET', KEYS[1], KEYS[2])
redis.call('TIME')
redis.call('SET', KEYS[2], ARGV[1], 'PX', '60000')
redis.call('SET', KEYS[1], ARGV[1], 'PX', '1250')
return ARGV[1]`

// BenchmarkRedisFloor compares leastScript, sent alone, with a PING.
func BenchmarkRedisFloor(b *testing.B) {
	client, ping := startRedis(b)
	script, state := must(client.ScriptLoad(b.Context(), leastScript).Result()), strings.Repeat("x", 144)
	calls := 0
	run := shared(func(int) {
		calls++
		check(client.EvalSha(b.Context(), script, []string{fmt.Sprint("receipt", calls), fmt.Sprint("counter", calls%keyCount)}, state).Err())
	})
	compare(b, repeating("floor", 5000, 1, run), repeating("ping", 5000, 1, ping))
}

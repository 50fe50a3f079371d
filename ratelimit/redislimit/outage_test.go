package redislimit

import (
	"fmt"
	"log/slog"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/ratelimit"
)

// outageTimeout is long enough that a healthy server on a busy machine meets it.
const outageTimeout = 2 * time.Second

type logBuffer struct {
	mu   sync.Mutex
	text strings.Builder
}

func (b *logBuffer) Write(p []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.Write(p)
}

func (b *logBuffer) String() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.String()
}

func (b *logBuffer) logger() *slog.Logger { return slog.New(slog.NewTextHandler(b, nil)) }

func awaitRecovery(t *testing.T, l *Limiter) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); l.Status().Degraded; time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("still degraded: %v", l.Status().Err)
		}
	}
}

func TestOutageLimitsLocallyAndRecovers(t *testing.T) {
	t.Parallel()
	for name, tc := range map[string]struct {
		fail            func(*testserver.Proxy)
		contextTimeouts bool
		socketTimeout   time.Duration
	}{
		"cut":                                {(*testserver.Proxy).Cut, false, 0},
		"stall, client ignores contexts":     {(*testserver.Proxy).Stall, false, time.Hour},
		"stall, client obeys contexts":       {(*testserver.Proxy).Stall, true, time.Hour},
		"stall, client has no timeout":       {(*testserver.Proxy).Stall, true, -1},
		"stall, client never sets deadlines": {(*testserver.Proxy).Stall, true, -2},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			server := testserver.StartRedis(t)
			proxy := testserver.StartProxy(t, server.Addr())
			client := connect(t, redis.UniversalOptions{
				Addrs: []string{proxy.Addr()}, ContextTimeoutEnabled: tc.contextTimeouts,
				ReadTimeout: tc.socketTimeout, WriteTimeout: tc.socketTimeout,
			})
			var log logBuffer
			l, r := newLimiter(t, client, Options{Timeout: outageTimeout, Logger: log.logger()}), hourly("g", 10)
			wantRemaining(t, l, r, 9)

			tc.fail(proxy)
			admitted := 0
			for range 1000 {
				if take(t, l, r).Allowed {
					admitted++
				}
			}
			if admitted != 9 {
				t.Errorf("admitted %d in the outage, want the 9 that were left", admitted)
			}
			if s := l.Status(); !s.Degraded || s.Err == nil || s.Fallbacks != 1000 {
				t.Errorf("status is %+v", s)
			}
			if calls := l.calls.Load(); calls > 20 {
				t.Errorf("%d of 1,000 requests went to a failed Redis", calls)
			}

			proxy.Heal()
			awaitRecovery(t, l)
			wantRemaining(t, l, hourly("later", 5), 4)
			wantRemaining(t, newLimiter(t, connect(t, at(server.Addr())), strict), hourly("later", 5), 3)
			if text := log.String(); strings.Count(text, "lost Redis") != 1 || strings.Count(text, "back on Redis") != 1 {
				t.Errorf("want one line each way, got:\n%s", text)
			}
		})
	}
}

func TestFailClosedAcrossARestart(t *testing.T) {
	t.Parallel()
	server := testserver.StartRedis(t)
	l, r := newLimiter(t, connect(t, at(server.Addr())), Options{Timeout: outageTimeout, FailClosed: true}), hourly("g", 5)
	wantRemaining(t, l, r, 4)
	server.Stop()
	for range 3 {
		if d, err := l.Take(t.Context(), r); err == nil || d.Allowed {
			t.Fatalf("without Redis: %+v, %v", d, err)
		}
	}
	server.Start()
	awaitRecovery(t, l)
	wantRemaining(t, l, r, 4)
}

func TestRestartUnderLoadFailsNoRequest(t *testing.T) {
	t.Parallel()
	server := testserver.StartRedis(t)
	l := newLimiter(t, connect(t, at(server.Addr())), Options{Timeout: outageTimeout})
	stop := make(chan struct{})
	var wg sync.WaitGroup
	defer wg.Wait()
	defer close(stop)
	for i := range 8 {
		wg.Go(func() {
			for {
				if d, err := l.Take(t.Context(), hourly(strconv.Itoa(i), 1<<40)); err != nil || !d.Allowed {
					t.Errorf("got %+v, %v", d, err)
					return
				}
				select {
				case <-stop:
					return
				case <-time.After(2 * time.Millisecond):
				}
			}
		})
	}
	server.Stop()
	if take(t, l, hourly("g", 1)); !l.Status().Degraded {
		t.Error("not degraded without Redis")
	}
	server.Start()
	awaitRecovery(t, l)
}

func TestSentinelFailoverKeepsCounts(t *testing.T) {
	t.Parallel()
	s := testserver.StartRedisSentinel(t)
	l := newLimiter(t, connect(t, redis.UniversalOptions{Addrs: s.Addrs, MasterName: s.MasterName}), Options{Timeout: outageTimeout, FailClosed: true})
	wantRemaining(t, l, hourly("g", 5), 4)
	replica := connect(t, at(s.Replica.Addr()))
	for len(replica.Keys(t.Context(), "*}b:*").Val()) == 0 {
		time.Sleep(10 * time.Millisecond)
	}
	s.FailOver()
	_, _ = l.Take(t.Context(), hourly("other", 5)) // fails, unless the failover is very quick
	awaitRecovery(t, l)
	wantRemaining(t, l, hourly("g", 5), 3)
}

// One node of a cluster answers but cannot write. Neither that it answers nor
// that the other nodes are well may end the outage.
func TestOneFullClusterNodeIsOneOutage(t *testing.T) {
	t.Parallel()
	addrs := testserver.StartRedisCluster(t)
	var log logBuffer
	l := newLimiter(t, connect(t, at(addrs...)), Options{Timeout: time.Minute, Logger: log.logger()})
	full := connect(t, at(addrs[0]))
	must(t, full.ConfigSet(t.Context(), "maxmemory", "1").Err())
	for i := 0; time.Duration(i)*10*time.Millisecond < 3*probeInterval; i++ {
		take(t, l, hourly(strconv.Itoa(i), 5))
		time.Sleep(10 * time.Millisecond)
	}
	if text := log.String(); strings.Count(text, "\n") != 1 || !strings.Contains(text, "OOM") {
		t.Errorf("want one line that names the cause, got:\n%s", text)
	}
	must(t, full.ConfigSet(t.Context(), "maxmemory", "0").Err())
	awaitRecovery(t, l)
}

func TestNoPasswordInErrorsOrLogs(t *testing.T) {
	t.Parallel()
	const password = "correct-horse-battery"
	for name, addr := range map[string]func(*testing.T) string{
		"wrong password": func(t *testing.T) string { return testserver.StartRedis(t, "requirepass other").Addr() },
		"server quotes AUTH": func(t *testing.T) string {
			return testserver.StartRedis(t, `rename-command AUTH ""`, `rename-command HELLO ""`).Addr()
		},
		"URL as address": func(t *testing.T) string { return "redis://:" + password + "@" + testserver.FreeAddr(t) },
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			client := connect(t, redis.UniversalOptions{Addrs: []string{addr(t)}, Password: password, MaxRetries: -1})
			var log logBuffer
			l := newLimiter(t, client, Options{Timeout: time.Minute, FailClosed: true, Logger: log.logger()})
			_, err := l.Take(t.Context(), hourly("g", 1))
			if seen := fmt.Sprint(err, l.Status().Err, log.String()); err == nil || strings.Contains(seen, password) {
				t.Errorf("want an error without the password, got: %s", seen)
			}
		})
	}
}

var _ ratelimit.StatusReporter = (*Limiter)(nil)

package bench

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"log/slog"
	"net/http"
	"net/netip"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/ratelimit"
)

// floor is one function with the steps that the middleware's documentation promises for
// every request. It reads the key's three headers and the origin, finds the key, checks a
// permission, takes from the limiter, counts the use, and sets the three rate-limit headers.
// Its keys are in a plain map, and can never expire, be locked or be revoked.
func floor(keys []adminkeys.Secret, permission string) httpauth.Middleware {
	byDigest, limiter := floorKeys(keys), ratelimit.NewMemory(nil)
	return func(next http.Handler) http.Handler {
		return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			header := func(name string) string {
				if values := r.Header[name]; len(values) > 0 {
					return values[0]
				}
				return ""
			}
			secret, now := strings.TrimPrefix(header("Authorization"), "Bearer "), time.Now()
			key := byDigest[sha256.Sum256(append(make([]byte, 0, 128), secret...))]
			if key == nil || header("X-Api-Key") != "" || header("X-Admin-Api-Key") != "" {
				w.WriteHeader(http.StatusUnauthorized)
				return
			}
			if !key.permissions[permission] {
				w.WriteHeader(http.StatusForbidden)
				return
			}
			v := &floorVisit{Context: r.Context(), key: key, origin: adminkeys.Origin{
				Addr: must(netip.ParseAddrPort(r.RemoteAddr)).Addr(), Method: r.Method, Path: r.URL.Path,
				UserAgent: header("User-Agent"), RequestID: header("X-Request-Id"),
			}}
			v.limit = must(limiter.Take(v.Context, ratelimit.Request{Group: key.id, Buckets: key.buckets}))

			key.mu.Lock()
			key.uses, key.lastAt, key.lastAddr = key.uses+1, now, v.origin.Addr
			key.mu.Unlock()

			for i, n := range [...]int64{v.limit.Limit, v.limit.Remaining, now.Add(v.limit.Reset).Unix()} {
				v.headers[i] = strconv.FormatInt(n, 10)
			}
			h := w.Header()
			h["X-Ratelimit-Limit"], h["X-Ratelimit-Remaining"], h["X-Ratelimit-Reset"] = v.headers[:1], v.headers[1:2], v.headers[2:]
			v.request = *r.WithContext(v)
			next.ServeHTTP(w, &v.request)
		})
	}
}

type floorKey struct {
	id          string
	permissions map[string]bool
	buckets     []ratelimit.Bucket

	mu       sync.Mutex
	uses     int64
	lastAt   time.Time
	lastAddr netip.Addr
}

// A floorVisit is a request's context, and all else that the request allocates.
type floorVisit struct {
	context.Context
	key     *floorKey
	origin  adminkeys.Origin
	limit   ratelimit.Decision
	headers [3]string
	request http.Request
}

func floorKeys(keys []adminkeys.Secret) map[[sha256.Size]byte]*floorKey {
	held, tier := map[string]bool{}, config(adminkeys.Config{}).Tiers["standard"]
	for _, permission := range roles()[0].Permissions {
		held[permission] = true
	}
	byDigest := map[[sha256.Size]byte]*floorKey{}
	for _, key := range keys {
		id := lookupOf(key)
		byDigest[sha256.Sum256([]byte(key))] = &floorKey{id: id, permissions: held, buckets: []ratelimit.Bucket{{Key: id, Windows: tier}}}
	}
	return byDigest
}

func compareFloor(b *testing.B, keys []adminkeys.Secret, logger *slog.Logger, next http.Handler, finish ...func()) {
	least, theirs := serving(floor(keys, needed)(next), keys), serving(stack(keys, needed, logger), keys)
	serialAndParallel(b, func(b *testing.B, goroutines int) {
		compare(b, repeating("stack", 100_000, goroutines, theirs), repeating("floor", 300_000, goroutines, least, finish...))
	})
}

// BenchmarkMiddlewareFloor is the stack's time over the floor's. It bounds what BenchmarkMiddleware could show.
func BenchmarkMiddlewareFloor(b *testing.B) {
	compareFloor(b, newKeyward(b, eachstore.Memory(b)(), adminkeys.Config{}, keyCount).keys, nil, hello)
}

// BenchmarkLoggedFloor is the logging stack's time over the floor's, when the
// floor also queues a ready-made event for each request, to be redacted and written.
func BenchmarkLoggedFloor(b *testing.B) {
	var line bytes.Buffer
	k := newKeyward(b, eachstore.Memory(b)(), adminkeys.Config{Audit: adminkeys.AuditConfig{RequestSink: audit.NewJSONLSink(&line)}}, keyCount)
	timed(1, 1, serving(k.handler(needed), k.keys), k.flush)
	var event audit.Event
	check(json.Unmarshal(line.Bytes(), &event))

	queue := audit.NewQueue(audit.NewJSONLSink(logFile(b)), audit.QueueOptions{Prepare: audit.NewRedactor().Redact, Wait: time.Minute})
	defer func() { check(queue.Close(b.Context())) }()
	logging := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		hello(w, r)
		check(queue.Add(r.Context(), event))
	})
	compareFloor(b, k.keys, slog.New(slog.NewJSONHandler(logFile(b), nil)), logging, func() { check(queue.Flush(b.Context())) })
}

// BenchmarkLoopbackFloor is BenchmarkLoopback for the floor.
func BenchmarkLoopbackFloor(b *testing.B) {
	k := newKeyward(b, eachstore.Memory(b)(), adminkeys.Config{}, keyCount)
	compare(b, underWrk(b, "bare", bare, validLines(k)), underWrk(b, "floor", floor(k.keys, needed), validLines(k)))
}

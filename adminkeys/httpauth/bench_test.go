package httpauth_test

import (
	"crypto/sha256"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/ratelimit"
)

// quietWriter costs nothing, so that only the middleware is measured.
type quietWriter struct {
	header http.Header
	status int
}

func (w *quietWriter) Header() http.Header       { return w.header }
func (w *quietWriter) WriteHeader(status int)    { w.status = status }
func (*quietWriter) Write(p []byte) (int, error) { return len(p), nil }

var noContent = http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusNoContent) })

// warmGuard returns middleware that will not rate limit the key.
func warmGuard(t testing.TB, opts *httpauth.Options) (http.Handler, adminkeys.Secret) {
	cfg := withTier(
		ratelimit.Window{Limit: 1e9, Period: time.Minute},
		ratelimit.Window{Limit: 1e9, Period: time.Hour},
		ratelimit.Window{Limit: 1e9, Period: 24 * time.Hour})
	cfg.Permissions, cfg.MaxStaleness, cfg.StoreTimeout, cfg.UsageInterval = []string{"a:read"}, time.Hour, time.Hour, time.Hour
	f := adminkeystest.New(t, cfg)
	return httpauth.New(f.Service, opts).Require("a:read")(noContent), f.Key("a:read").APIKey
}

// repeatable returns a function that serves one request, which must be admitted.
func repeatable(t testing.TB, h http.Handler, key adminkeys.Secret) func() {
	w, r := &quietWriter{header: http.Header{}}, request("", "Authorization", "Bearer "+key.Reveal())
	return func() {
		if h.ServeHTTP(w, r); w.status != http.StatusNoContent {
			t.Fatalf("status = %d", w.status)
		}
	}
}

func TestWarmRequestAllocatesLittle(t *testing.T) {
	if raceDetector {
		t.Skip("the race detector allocates")
	}
	h, key := warmGuard(t, nil)
	if n := testing.AllocsPerRun(1000, repeatable(t, h, key)); n > 2 {
		t.Errorf("%v allocations, want at most 2", n)
	}
}

func BenchmarkMiddleware(b *testing.B) {
	guarded, key := warmGuard(b, nil)
	known := map[[sha256.Size]byte]bool{sha256.Sum256([]byte(key)): true}
	bare := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if known[sha256.Sum256([]byte(strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer ")))] {
			noContent(w, r)
		}
	})
	measure := func(h http.Handler) func(*testing.B) {
		return func(b *testing.B) {
			serveOne := repeatable(b, h, key)
			b.ReportAllocs()
			for b.Loop() {
				serveOne()
			}
		}
	}
	b.Run("keyward", measure(guarded))
	b.Run("sha256+map", measure(bare))
}

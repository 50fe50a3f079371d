package bench

import (
	"log/slog"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/eachstore"
)

func TestAllSidesDoTheSameWork(t *testing.T) {
	k := newKeyward(t, eachstore.Memory(t)(), adminkeys.Config{}, 3)
	for _, test := range []struct {
		key        adminkeys.Secret
		permission string
		want       int
	}{
		{k.keys[0], needed, http.StatusOK},
		{k.keys[2], unheld, http.StatusForbidden},
		{unknownKey(), needed, http.StatusUnauthorized},
	} {
		for name, h := range map[string]http.Handler{
			"keyward": k.handler(test.permission), "stack": stack(k.keys, test.permission, nil), "floor": floor(k.keys, test.permission)(hello),
		} {
			w := &discard{header: http.Header{}}
			got := w.serve(h, request(test.key))
			if limited := w.header.Get("X-RateLimit-Limit") != ""; got != test.want || limited != (got == http.StatusOK) {
				t.Errorf("%s answered %d with headers %v, want %d", name, got, w.header, test.want)
			}
		}
	}
}

// BenchmarkWarmVerify is Verify's time over that of SHA-256 and a map look-up.
func BenchmarkWarmVerify(b *testing.B) {
	k := newKeyward(b, eachstore.SQLite(b)(), adminkeys.Config{Limiter: unlimited{}}, keyCount)
	accounts := newKeyMap(k.keys)
	floor := shared(func(i int) {
		if accounts.find(k.keys[i%keyCount].Reveal()) == nil {
			panic("a key was not found")
		}
	})
	serialAndParallel(b, func(b *testing.B, goroutines int) {
		compare(b, repeating("keyward", 1e6, goroutines, shared(k.verify)), repeating("map", 1e6, goroutines, floor))
		reportAllocations(b, "keyward", shared(k.verify))
	})
}

func compareMiddleware(b *testing.B, k *keyward, logger *slog.Logger, finish ...func()) {
	ours, theirs := serving(k.handler(needed), k.keys), serving(stack(k.keys, needed, logger), k.keys)
	serialAndParallel(b, func(b *testing.B, goroutines int) {
		compare(b, repeating("stack", 100_000, goroutines, theirs), repeating("keyward", 300_000, goroutines, ours, finish...))
		reportAllocations(b, "keyward", ours)
		reportAllocations(b, "stack", theirs)
	})
}

// BenchmarkMiddleware is the stack's time over Keyward's.
func BenchmarkMiddleware(b *testing.B) {
	compareMiddleware(b, newKeyward(b, eachstore.SQLite(b)(), adminkeys.Config{}, keyCount), nil)
}

// BenchmarkLoggedMiddleware is the same, when both write a JSON line for each
// request to a file. Neither syncs it.
func BenchmarkLoggedMiddleware(b *testing.B) {
	cfg := adminkeys.Config{Audit: adminkeys.AuditConfig{RequestSink: audit.NewJSONLSink(logFile(b))}}
	k := newKeyward(b, eachstore.SQLite(b)(), cfg, keyCount)
	compareMiddleware(b, k, slog.New(slog.NewJSONHandler(logFile(b), nil)), k.flush)
}

func logFile(b *testing.B) *os.File {
	f := must(os.Create(filepath.Join(b.TempDir(), "requests.jsonl")))
	b.Cleanup(func() { check(f.Close()) })
	return f
}

// BenchmarkHotKey is the middleware's time for one key from all processors,
// over its time from one.
func BenchmarkHotKey(b *testing.B) {
	k := newKeyward(b, eachstore.SQLite(b)(), adminkeys.Config{}, 1)
	work := serving(k.handler(needed), k.keys)
	compare(b, repeating("all", 500_000, runtime.GOMAXPROCS(0), work), repeating("one", 500_000, 1, work))
}

package bench

import (
	"database/sql"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/internal/test/testserver"
)

// wrkScript sends the requests of a file, one "key address" a line, in turn.
const wrkScript = `
local requests, i = {}, 0
function init(args)
  for line in io.lines(args[1]) do
    local key, address = line:match("(%S+) (%S+)")
    requests[#requests + 1] = wrk.format(nil, nil, {Host = "localhost", Authorization = "Bearer " .. key, ["X-Forwarded-For"] = address})
  end
end
function request()
  i = i % #requests + 1
  return requests[i]
end
`

// underWrk is a side whose time is that between two requests that reach the
// inner handler, when wrk sends these lines to a loopback server for 2 seconds.
func underWrk(b *testing.B, name string, wrap httpauth.Middleware, lines []string) side {
	wrk, dir := testserver.Binary(b, "wrk", "wrk"), b.TempDir()
	script, requests := filepath.Join(dir, "turns.lua"), filepath.Join(dir, "requests")
	check(os.WriteFile(script, []byte(wrkScript), 0o600))
	check(os.WriteFile(requests, []byte(strings.Join(lines, "\n")), 0o600))

	var served atomic.Int64
	server := httptest.NewServer(wrap(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		served.Add(1)
		hello(w, r)
	})))
	b.Cleanup(server.Close)
	return side{name, func() float64 {
		served.Store(0)
		check(exec.Command(wrk, "-t1", "-c32", "-d2s", "-s", script, server.URL, "--", requests).Run())
		return float64(2*time.Second) / float64(served.Load())
	}}
}

func validLines(k *keyward) (lines []string) {
	for _, key := range k.keys {
		lines = append(lines, key.Reveal()+" 192.0.2.1")
	}
	return lines
}

func bare(h http.Handler) http.Handler { return h }

// BenchmarkLoopback is throughput behind the middleware, as a share of a bare handler's.
func BenchmarkLoopback(b *testing.B) {
	k := newKeyward(b, eachstore.SQLite(b)(), adminkeys.Config{}, keyCount)
	compare(b, underWrk(b, "bare", bare, validLines(k)), underWrk(b, "keyward", httpauth.New(k.Service, nil).Require(needed), validLines(k)))
}

// stranger returns the i-th of 65,536 sources, from the range kept for benchmarks.
func stranger(i int) netip.Addr { return netip.AddrFrom4([4]byte{198, 18, byte(i >> 8), byte(i)}) }

// BenchmarkFloodThroughput is the throughput of valid requests when every other
// one is bad, as a share of their throughput alone. Three of the floods are answered in
// front of Keyward, to show what no refusal can beat: an empty 401, a ready-made
// copy of the real answer, and for a well-formed key that copy after one SELECT.
func BenchmarkFloodThroughput(b *testing.B) {
	const inFront = "~"
	db := openSQLite(b)
	k := newKeyward(b, db.store, adminkeys.Config{}, keyCount)
	guard := httpauth.New(k.Service, &httpauth.Options{TrustedProxies: []netip.Prefix{netip.MustParsePrefix("127.0.0.0/8")}}).Require(needed)
	refusal := httptest.NewRecorder()
	guard(hello).ServeHTTP(refusal, request(unknownKey()))
	query := must(db.raw.Prepare("SELECT data FROM keyward_keys WHERE lookup = ?"))
	defer query.Close()

	flood := func(name string, badKey func() adminkeys.Secret, refuse func(w http.ResponseWriter, key string)) {
		front := func(next http.Handler) http.Handler {
			guarded := guard(next)
			return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				if key, ok := strings.CutPrefix(r.Header["Authorization"][0], "Bearer "+inFront); ok {
					refuse(w, key)
					return
				}
				guarded.ServeHTTP(w, r)
			})
		}
		b.Run(name, func(b *testing.B) {
			var mixed []string
			for i, valid := 0, validLines(k); i < 1<<16; i++ {
				mixed = append(mixed, valid[i%keyCount], fmt.Sprint(badKey().Reveal(), " ", stranger(i)))
			}
			compare(b, underWrk(b, "alone", front, validLines(k)), underWrk(b, "flooded", front, mixed))
		})
	}
	marked := func() adminkeys.Secret { return inFront + unknownKey() }
	flood("bad-checksum", func() adminkeys.Secret { return unknownKey()[:63] + "000000" }, nil)
	flood("well-formed", unknownKey, nil)
	flood("empty-401", marked, func(w http.ResponseWriter, _ string) { w.WriteHeader(http.StatusUnauthorized) })
	answer := func(w http.ResponseWriter, _ string) {
		maps.Copy(w.Header(), refusal.Header())
		w.WriteHeader(refusal.Code)
		_, _ = w.Write(refusal.Body.Bytes())
	}
	flood("answer", marked, answer)
	flood("select-and-answer", marked, func(w http.ResponseWriter, key string) {
		if err := query.QueryRow(lookupOf(adminkeys.Secret(key))).Scan(new(string)); !errors.Is(err, sql.ErrNoRows) {
			panic(fmt.Sprint("an unknown key gave ", err))
		}
		answer(w, key)
	})
}

// BenchmarkFloodMemory sends a million distinct well-formed keys, each from a
// source of its own, between valid requests. It runs once, whatever -benchtime says.
func BenchmarkFloodMemory(b *testing.B) {
	k := newKeyward(b, eachstore.SQLite(b)(), adminkeys.Config{}, keyCount)
	timed(keyCount, 1, shared(k.verify))
	var misses atomic.Int64
	k.Observe(func(o adminkeys.Observation) {
		if o.Code == "" && !o.Cached {
			misses.Add(1)
		}
	})
	before, grown := liveHeap(), map[int]float64{}
	for i := 1; i <= 1e6; i++ {
		from := netip.AddrFrom16([16]byte{0x20, 0x01, 0x0d, 0xb8, 0, byte(i >> 16), byte(i >> 8), byte(i), 15: 1})
		if _, err := k.Verify(b.Context(), unknownKey(), adminkeys.Origin{Addr: from}, policy); err == nil {
			b.Fatal("an unknown key was accepted")
		}
		if k.verify(i); i%500_000 == 0 {
			grown[i] = (liveHeap() - before) / (1 << 20)
		}
	}
	for b.Loop() {
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(grown[500_000], "MiB-halfway")
	b.ReportMetric(grown[1_000_000], "MiB-at-end")
	b.ReportMetric(float64(misses.Load()), "hot-misses")
}

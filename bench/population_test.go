package bench

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/sqlite"
)

var manyKeys = flag.Int("keys", 1_000_000, "how many keys a large population has")

// A population is a database with many keys, ten to a principal.
type population struct {
	store store.Store
	keys  []adminkeys.Secret
	ids   []string
}

// populate writes copies of one issued key straight to the store, which is far quicker than issuing them.
func populate(b *testing.B, st store.Store, n int) population {
	k, ctx, p := newKeyward(b, st, adminkeys.Config{}, 0), b.Context(), population{store: st}
	issued := k.Key(needed)
	check(k.Close(ctx))
	for len(p.keys) < n {
		check(st.Update(ctx, func(tx store.Tx) error {
			key, owner := must(tx.Keys().Get(ctx, issued.ID)), must(tx.Principals().Get(ctx, issued.PrincipalID))
			var keys []store.Key
			var owners []store.Principal
			for i := range 10_000 {
				if i%10 == 0 {
					owner.ID, owner.Email = wire.NewID(), fmt.Sprintf("owner%d@example.com", len(p.keys)/10)
					owners = append(owners, owner)
				}
				secret := unknownKey()
				parsed, hash := must(keyfmt.Parse(secret.Reveal())), sha256.Sum256([]byte(secret))
				key.ID, key.PrincipalID, key.Prefix = wire.NewID(), owner.ID, parsed.Display
				key.LineageID, key.Lookup, key.Hash = key.ID, "id:"+parsed.PublicID, hex.EncodeToString(hash[:])
				keys, p.keys, p.ids = append(keys, key), append(p.keys, secret), append(p.ids, key.ID)
			}
			check(tx.Principals().Put(ctx, owners...))
			return tx.Keys().Put(ctx, keys...)
		}))
	}
	return p
}

// BenchmarkScale is the time with a million keys over that with 100,000.
func BenchmarkScale(b *testing.B) {
	eachDatabase(b, func(b *testing.B, open func() database) {
		small, large := populate(b, open().store, *manyKeys/10), populate(b, open().store, *manyKeys)
		grows := func(name string, measure func(name string, p population) side) {
			b.Run(name, func(b *testing.B) { compare(b, measure("large", large), measure("small", small)) })
		}
		random := rand.New(rand.NewPCG(1, 2))
		grows("cold-verify", func(name string, p population) side {
			return coldVerify(name, p.store, func() (keys []adminkeys.Secret) {
				for range keyCount {
					keys = append(keys, p.keys[random.IntN(len(p.keys))])
				}
				return keys
			})
		})
		grows("first-page", func(name string, p population) side {
			return onNewNode(name, p.store, func(svc *adminkeys.Service) float64 {
				return timed(20, 1, shared(func(int) { must(svc.Keys.List(context.Background(), adminkeys.Host("bench"), adminkeys.KeyQuery{})) }))
			})
		})
		grows("start-up", func(name string, p population) side {
			starting := onNewNode(name, p.store, func(*adminkeys.Service) float64 { return 0 })
			return repeating(name, 20, 1, shared(func(int) { starting.round() }))
		})
	})
}

// BenchmarkCacheMemory is the heap that each of 100,000 cached keys takes,
// without and with its rate counters. It runs once, whatever -benchtime says.
func BenchmarkCacheMemory(b *testing.B) {
	st := must(sqlite.Open(b.Context(), filepath.Join(b.TempDir(), "keyward.db")))
	b.Cleanup(func() { check(st.Close()) })
	p := populate(b, st, 100_000)
	perKey := func(cfg adminkeys.Config) float64 {
		k := newKeyward(b, st, cfg, 0)
		k.keys = p.keys
		before := liveHeap()
		timed(len(k.keys), 1, shared(k.verify), k.flush)
		return (liveHeap() - before) / float64(k.Stats().CachedKeys)
	}
	cached, counted := perKey(adminkeys.Config{Limiter: unlimited{}}), perKey(adminkeys.Config{})
	for b.Loop() {
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(cached, "B/key")
	b.ReportMetric(counted, "B/key-with-limits")
}

// A countingStore counts look-ups.
type countingStore struct {
	store.Store
	store.FeedViewer
	lookups atomic.Int64
}

func (s *countingStore) Lookup(ctx context.Context, lookups []string) ([]store.Credential, error) {
	s.lookups.Add(1)
	return s.Store.Lookup(ctx, lookups)
}

// BenchmarkRestart starts a node under 1,024 clients, who present each of 100,000
// keys 8 times at once. It runs once, whatever -benchtime says.
func BenchmarkRestart(b *testing.B) {
	const keys, clients, repeats = 100_000, 1024, 8
	eachDatabase(b, func(b *testing.B, open func() database) {
		p := populate(b, open().store, keys)
		st := &countingStore{Store: p.store, FeedViewer: p.store.(store.FeedViewer)}
		k := newKeyward(b, st, adminkeys.Config{}, 0)
		var next, refused atomic.Int64
		took := make([]time.Duration, keys*repeats)
		each := timed(len(took), clients, shared(func(i int) {
			began := time.Now()
			if _, err := k.Verify(b.Context(), p.keys[(next.Add(1)-1)/repeats], origin, policy); err != nil {
				refused.Add(1)
			}
			took[i] = time.Since(began)
		}))
		for b.Loop() {
		}
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(float64(refused.Load()), "refused")
		b.ReportMetric(float64(st.lookups.Load())/keys, "look-ups/key")
		b.ReportMetric(each*keys*repeats/1e9, "s-until-warm")
		b.ReportMetric(slices.Max(took).Seconds()*1000, "slowest-ms")
	})
}

// BenchmarkManyActiveKeys runs a node that caches a million keys, each of which
// is used every 20 seconds. It runs once, whatever -benchtime says.
func BenchmarkManyActiveKeys(b *testing.B) {
	const victims, rounds = 1000, 4
	roundTime := time.Duration(*manyKeys) * 20 * time.Microsecond
	eachDatabase(b, func(b *testing.B, open func() database) {
		db := open()
		p := populate(b, db.store, *manyKeys)
		k := newKeyward(b, p.store, adminkeys.Config{CacheSize: *manyKeys}, 0)
		k.keys = p.keys[victims:]
		before := liveHeap()
		timed(len(k.keys), 8, shared(k.verify), k.flush)
		cached := liveHeap()
		fastest := timed(len(k.keys), 2, shared(k.verify))

		var traffic sync.WaitGroup
		ctx, stop := context.WithCancel(b.Context())
		var revoking, reading []time.Duration
		every := func(pause time.Duration, took *[]time.Duration, work func(i int)) {
			traffic.Go(func() {
				for i := 0; i < victims && ctx.Err() == nil; i++ {
					began := time.Now()
					work(i)
					*took = append(*took, time.Since(began))
					time.Sleep(pause)
				}
			})
		}
		every(rounds*roundTime/victims, &revoking, func(i int) { must(k.Keys.Revoke(b.Context(), k.Host, p.ids[i], "")) })
		every(roundTime/10, &reading, func(int) { must(k.Keys.Usage(b.Context(), k.Host, p.ids[victims], adminkeys.Period{})) })
		began := time.Now()
		for i := range rounds * len(k.keys) {
			if k.verify(i); i%100 == 0 {
				time.Sleep(time.Until(began.Add(time.Duration(i/100) * (100 * roundTime / time.Duration(len(k.keys))))))
			}
		}
		ended := time.Now()
		stop()
		busy := liveHeap()
		k.flush()
		behind := time.Since(ended)
		traffic.Wait()
		check(p.store.View(b.Context(), func(tx store.Tx) error {
			for i := victims; i < len(p.ids); i += 997 {
				if uses := must(tx.KeyUsage().Get(b.Context(), p.ids[i])).UseCount; uses != rounds+2 {
					return fmt.Errorf("a key's record has %d uses, not %d", uses, rounds+2)
				}
			}
			return nil
		}))
		// The floor changes the same two rows for each key, in two statements that read and send nothing.
		updating := time.Now()
		must(db.raw.Exec("UPDATE keyward_key_usage SET last_used_at = last_used_at + 1"))
		must(db.raw.Exec("UPDATE keyward_rollups SET count = count + 1 WHERE hour = (SELECT max(hour) FROM keyward_tenant_rollups)"))
		least := time.Since(updating)

		for b.Loop() {
		}
		b.ReportMetric(0, "ns/op")
		b.ReportMetric(least.Seconds(), "s-usage-floor")
		b.ReportMetric((cached-before)/(1<<20), "MiB-cached")
		b.ReportMetric((busy-before)/(1<<20), "MiB-busy")
		b.ReportMetric(1e9/fastest, "most-requests/s")
		b.ReportMetric(float64(rounds*len(k.keys))/ended.Sub(began).Seconds(), "steady-requests/s")
		b.ReportMetric(behind.Seconds(), "s-usage-behind")
		b.ReportMetric(p99(revoking), "revocation-p99-ms")
		b.ReportMetric(p99(reading), "usage-read-p99-ms")
	})
}

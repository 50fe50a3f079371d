package clustertest

import (
	"context"
	"errors"
	"flag"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/testserver"
)

var soakFor = flag.Duration("soak", 0, "how long to run TestSoak, 1m or more; 0 skips it")

// A soakNode is a node that can be restarted. Unlike a fixture, it keeps
// nothing of its earlier lives, which would pass for a leak.
type soakNode struct {
	t     *testing.T
	db    database
	redis *testserver.Redis

	serving sync.RWMutex // a restart drains the calls in progress
	svc     *adminkeys.Service
	close   func() error
}

func startSoakNode(t *testing.T, db database, redis *testserver.Redis) *soakNode {
	n := &soakNode{t: t, db: db, redis: redis, close: func() error { return nil }}
	n.restart()
	t.Cleanup(func() { check(t, n.close()) })
	return n
}

func (n *soakNode) restart() {
	n.serving.Lock()
	defer n.serving.Unlock()
	check(n.t, n.close())
	st, err := n.db.open(n.t.Context())
	check(n.t, err)
	limiter, client := newLimiter(n.t, n.redis, 0)
	cfg := config(n.t)
	cfg.StoreTimeout, cfg.Limiter = 0, limiter
	cfg.CacheSize = 200 // full early in the run, so that growth after that is a leak
	svc, err := adminkeys.New(n.t.Context(), st, cfg)
	check(n.t, err)
	n.svc = svc
	n.close = sync.OnceValue(func() error { return errors.Join(svc.Close(context.Background()), client.Close(), st.Close()) })
}

func (n *soakNode) use(fn func(*adminkeys.Service)) {
	n.serving.RLock()
	defer n.serving.RUnlock()
	fn(n.svc)
}

// A churnedKey knows which answers are right for it at any time.
type churnedKey struct {
	id     string
	secret adminkeys.Secret
	// revoking is set before the first attempt, and revokedAt when one is acknowledged.
	revoking  atomic.Bool
	revokedAt atomic.Pointer[time.Time]
}

func (k *churnedKey) allows(began time.Time, status int) bool {
	switch status {
	case 200:
		at := k.revokedAt.Load()
		return at == nil || began.Sub(*at) <= maxStaleness
	case 401:
		return k.revoking.Load()
	}
	return status == 503
}

// A keyRing holds the latest keys, of which the older half are revoked.
type keyRing struct {
	keys [64]atomic.Pointer[churnedKey]
	next int
}

func (r *keyRing) turn(b *books, svc *adminkeys.Service) {
	if old := r.keys[(r.next+len(r.keys)/2)%len(r.keys)].Load(); old != nil && !old.revoking.Swap(true) && b.revoke(svc, old.id) {
		old.revokedAt.Store(new(time.Now()))
	}
	if key, ok := b.create(svc); ok {
		r.keys[r.next%len(r.keys)].Store(&churnedKey{id: key.ID, secret: key.APIKey})
		r.next++
	}
}

type footprint struct{ heap, goroutines int }

// measure returns the least of several readings, which leaves out work in progress.
func measure() footprint {
	var heaps, goroutines []int
	for range 5 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		heaps, goroutines = append(heaps, int(stats.HeapAlloc)), append(goroutines, runtime.NumGoroutine())
		time.Sleep(200 * time.Millisecond)
	}
	return footprint{slices.Min(heaps), slices.Min(goroutines)}
}

func TestSoak(t *testing.T) {
	if *soakFor == 0 {
		t.Skip("give -soak a duration, such as 10m")
	}
	servers, redis := startPair(t), startRedis(t)
	db := servers.byProxy()
	setUp := db.start(t, config(t))
	b := newBooks(t, setUp)
	check(t, setUp.Close(t.Context()))
	nodes := []*soakNode{startSoakNode(t, servers.byHostList(), redis), startSoakNode(t, db, redis)}

	var ring keyRing
	var accepted, refused, unavailable atomic.Int64
	counters := map[int]*atomic.Int64{200: &accepted, 401: &refused, 503: &unavailable}
	l := newLoad(t)
	l.every(100*time.Millisecond, func() { nodes[ring.next%2].use(func(svc *adminkeys.Service) { ring.turn(b, svc) }) })
	for i, n := range nodes {
		l.every(10*time.Millisecond, func() { n.use(b.request) })
		random := rand.New(rand.NewPCG(9, uint64(i)))
		l.every(2*time.Millisecond, func() {
			if key := ring.keys[random.IntN(len(ring.keys))].Load(); key != nil {
				n.use(func(svc *adminkeys.Service) {
					began := time.Now()
					_, err := svc.Verify(context.Background(), key.secret, loopback, reading)
					if status := statusOf(t, err); key.allows(began, status) {
						counters[status].Add(1)
					} else {
						t.Errorf("node %d gave the key %s the wrong answer %d (%v)", i, key.id, status, err)
					}
				})
			}
		})
	}

	outage := func(server interface {
		Stop()
		Start()
	}) func() {
		return func() {
			server.Stop()
			time.Sleep(2 * maxStaleness)
			server.Start()
		}
	}
	switchOver := func() {
		servers.switchOver(t)
		b.awaitProgress()
		servers.standby.Follow(servers.primary)
	}
	// The first node stays up until the last round is measured, since a restart would hide a leak.
	var rounds []footprint
	for began := time.Now(); (time.Since(began) < *soakFor || len(rounds) < 4) && !t.Failed(); {
		for _, disturb := range []func(){outage(servers.primary), outage(redis), switchOver, nodes[1].restart} {
			disturb()
			b.awaitProgress()
			time.Sleep(2 * time.Second)
		}
		f := measure()
		rounds = append(rounds, f)
		t.Logf("after %v: heap %d KiB, %d goroutines", time.Since(began).Round(time.Second), f.heap>>10, f.goroutines)
	}
	nodes[0].restart()
	b.awaitProgress()
	l.stop()
	check(t, nodes[0].close(), nodes[1].close())

	auditor := db.start(t, config(t))
	b.checkRequests(auditor)
	b.checkChanges(auditor)
	t.Logf("%d rounds of restarts and switchovers; churned keys: %d accepted, %d refused, %d unavailable; %d audited requests, %d changes, %d unavailable; %d events verified",
		len(rounds), accepted.Load(), refused.Load(), unavailable.Load(), b.admitted.Load(), b.changeCount(), b.unavailable.Load(), wantWholeChain(t, auditor).Checked)
	if accepted.Load() == 0 || refused.Load() == 0 || unavailable.Load() == 0 {
		t.Error("the run did not meet every kind of answer")
	}

	// The first quarter is warm-up. The test's own list of changes is the one thing meant to grow.
	const heapSlack, bytesPerChange, goroutineSlack = 1 << 20, 128, 8
	early, late := rounds[len(rounds)/4], rounds[len(rounds)-1]
	if late.heap > early.heap+heapSlack+bytesPerChange*b.changeCount() || late.goroutines > early.goroutines+goroutineSlack {
		t.Errorf("the footprint grew from %+v to %+v", early, late)
	}
}

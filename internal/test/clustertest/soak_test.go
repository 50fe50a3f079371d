package clustertest

import (
	"context"
	"errors"
	"flag"
	"math/rand/v2"
	"net/http"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/oidctest"
	"github.com/keyward/keyward/internal/test/testserver"
)

var soakFor = flag.Duration("soak", 0, "how long to run TestSoak, from 1m to 20h; 0 skips it")

func soakConfig(t *testing.T) adminkeys.Config {
	cfg := config(t)
	cfg.PublicURL = site
	cfg.Plans = map[string]adminkeys.Plan{"prepaid": {Allowance: &adminkeys.PlanAllowance{Amount: prepaidAmount}}}
	return cfg
}

// A soakNode is a node that can be restarted. Unlike a fixture, it keeps
// nothing of its earlier lives, which would pass for a leak.
type soakNode struct {
	t        *testing.T
	db       database
	redis    *testserver.Redis
	provider *oidctest.Provider

	serving sync.RWMutex // a restart drains the calls in progress
	svc     *adminkeys.Service
	pages   http.Handler
	close   func() error
}

func startSoakNode(t *testing.T, db database, redis *testserver.Redis, provider *oidctest.Provider) *soakNode {
	n := &soakNode{t: t, db: db, redis: redis, provider: provider, close: func() error { return nil }}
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
	cfg := soakConfig(n.t)
	cfg.StoreTimeout, cfg.Limiter = 0, limiter
	cfg.CacheSize = 200 // full early in the run, so that growth after that is a leak
	svc, err := adminkeys.New(n.t.Context(), st, cfg)
	check(n.t, err)
	n.svc, n.pages = svc, newPages(n.t, svc, n.provider)
	n.close = sync.OnceValue(func() error { return errors.Join(svc.Close(context.Background()), client.Close(), st.Close()) })
}

func (n *soakNode) use(fn func(*adminkeys.Service)) {
	n.serving.RLock()
	defer n.serving.RUnlock()
	fn(n.svc)
}

func (n *soakNode) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	n.use(func(*adminkeys.Service) { n.pages.ServeHTTP(w, r) })
}

// untilAnswered repeats a call on one node after another for as long as it gets 503, and returns its last error.
func untilAnswered(t *testing.T, nodes []*soakNode, first int, call func(*adminkeys.Service) error) (err error) {
	for i, deadline := first, time.Now().Add(patience); ; i++ {
		nodes[i%len(nodes)].use(func(svc *adminkeys.Service) { err = call(svc) })
		if statusOf(t, err) != 503 || time.Now().After(deadline) || t.Context().Err() != nil {
			return err
		}
		time.Sleep(50 * time.Millisecond)
	}
}

// progress counts the successes of one kind of work.
type progress struct{ done atomic.Int64 }

func (p *progress) await(t *testing.T, what string) {
	t.Helper()
	before := p.done.Load()
	eventually(t, what, func() bool { return p.done.Load() > before })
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
	began, provider := time.Now(), oidctest.NewProvider(issuer, time.Now)
	setUp := db.start(t, soakConfig(t))
	nodes := []*soakNode{startSoakNode(t, servers.byHostList(), redis, provider), startSoakNode(t, db, redis, provider)}
	b, people := newBooks(t, setUp), newVisitors(t, setUp, nodes, provider)
	tills := []*till{newTill(t, setUp, nodes, 1), newTill(t, setUp, nodes, 2)}
	check(t, setUp.Close(t.Context()))

	var ring keyRing
	var accepted, refused, unavailable atomic.Int64
	counters := map[int]*atomic.Int64{200: &accepted, 401: &refused, 503: &unavailable}
	l := newLoad(t)
	l.every(100*time.Millisecond, func() { nodes[ring.next%2].use(func(svc *adminkeys.Service) { ring.turn(b, svc) }) })
	l.every(100*time.Millisecond, people.turn)
	for _, customer := range tills {
		l.every(20*time.Millisecond, customer.turn)
	}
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
	awaitProgress := func() {
		b.awaitProgress()
		people.byKey.await(t, "someone signs in with a key")
		people.bySignOn.await(t, "someone signs in through the provider")
		for _, customer := range tills {
			customer.await(t, "a customer is charged")
		}
	}
	switchOver := func() {
		servers.switchOver(t)
		awaitProgress()
		servers.standby.Follow(servers.primary)
	}
	// The first node stays up until the last round is measured, since a restart would hide a leak.
	var rounds []footprint
	for (time.Since(began) < *soakFor || len(rounds) < 4) && !t.Failed() {
		for _, disturb := range []func(){outage(servers.primary), outage(redis), switchOver, nodes[1].restart} {
			disturb()
			awaitProgress()
			time.Sleep(2 * time.Second)
		}
		f := measure()
		rounds = append(rounds, f)
		t.Logf("after %v: heap %d KiB, %d goroutines", time.Since(began).Round(time.Second), f.heap>>10, f.goroutines)
	}
	nodes[0].restart()
	awaitProgress()
	l.stop()
	check(t, nodes[0].close(), nodes[1].close())

	auditor := db.start(t, soakConfig(t))
	b.checkRequests(auditor)
	b.checkChanges(auditor)
	people.check(auditor, b)
	remembered := b.changeCount()
	for _, customer := range tills {
		customer.check(auditor, db.connect(t), began)
		remembered += len(customer.charges)
	}
	t.Logf("%d rounds of restarts and switchovers; churned keys: %d accepted, %d refused, %d unavailable; %d audited requests, %d changes, %d unavailable; %d events verified",
		len(rounds), accepted.Load(), refused.Load(), unavailable.Load(), b.admitted.Load(), b.changeCount(), b.unavailable.Load(), wantWholeChain(t, auditor).Checked)
	if accepted.Load() == 0 || refused.Load() == 0 || unavailable.Load() == 0 {
		t.Error("the run did not meet every kind of answer")
	}

	// The first quarter is warm-up. The test's own lists of changes and charges are all that is meant to grow.
	const heapSlack, bytesPerEntry, goroutineSlack = 1 << 20, 128, 8
	early, late := rounds[len(rounds)/4], rounds[len(rounds)-1]
	if late.heap > early.heap+heapSlack+bytesPerEntry*remembered || late.goroutines > early.goroutines+goroutineSlack {
		t.Errorf("the footprint grew from %+v to %+v", early, late)
	}
}

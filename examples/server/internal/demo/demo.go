// Package demo gives the example server something to show. It sets the
// service's clock back, and runs real operations and requests until that
// clock reaches the present.
package demo

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net/netip"
	"os"
	"path/filepath"
	"sync"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/ratelimit"
)

const (
	day = 24 * time.Hour
	// setUpAgo is before the traffic by enough for some keys to count as unused.
	setUpAgo   = 45 * day
	trafficAgo = 30 * day
	liveStep   = 2 * time.Second
)

// A Demo is a throwaway database and the clock of the service that uses it.
type Demo struct {
	dir    string
	behind atomic.Int64 // a time.Duration
}

// New adds the demo's permissions, tier and clock to a configuration.
func New(cfg *adminkeys.Config) (*Demo, error) {
	dir, err := os.MkdirTemp("", "keyward-demo-")
	if err != nil {
		return nil, err
	}
	d := &Demo{dir: dir}
	d.behind.Store(int64(setUpAgo))
	cfg.Now, cfg.StoreTimeout = d.now, time.Minute // playing the history keeps the machine busy
	cfg.Permissions = append(cfg.Permissions, "reports:export", "invoices:read", "invoices:write", "search:query", "search:index")
	cfg.Tiers = map[string]ratelimit.Tier{"free": {{Limit: 40, Period: time.Hour}}}
	return d, nil
}

// DB returns the name of the database's file.
func (d *Demo) DB() string { return filepath.Join(d.dir, "demo.db") }

// Remove deletes the database.
func (d *Demo) Remove() { _ = os.RemoveAll(d.dir) }

func (d *Demo) now() time.Time { return time.Now().Add(-time.Duration(d.behind.Load())) }

// Start plays the history as the admin whose key is given, and then keeps
// light traffic going until stop is called.
func (d *Demo) Start(ctx context.Context, svc *adminkeys.Service, admin adminkeys.Secret) (stop func(), err error) {
	ctx, cancel := context.WithCancel(ctx)
	s := &stage{
		Service: svc, Demo: d, ctx: ctx, work: agents.New(svc, nil), random: rand.New(rand.NewPCG(1, 2)),
		people: map[string]string{}, keys: map[string]adminkeys.IssuedKey{},
	}
	s.admin = s.caller(admin, "192.0.2.10")
	s.setUp()
	s.playHistory()
	if s.err != nil {
		cancel()
		return nil, fmt.Errorf("demo: %w", s.err)
	}
	var live sync.WaitGroup
	live.Go(s.keepAlive)
	return func() { cancel(); live.Wait() }, nil
}

// A stage is the demo in progress. It is used by one goroutine at a time, and
// keeps its first error so that the script reads straight through.
type stage struct {
	*adminkeys.Service
	*Demo
	ctx    context.Context
	work   *agents.Service
	random *rand.Rand
	err    error

	admin, onCall adminkeys.Caller
	people        map[string]string // ids by name
	keys          map[string]adminkeys.IssuedKey
	fleet         []agent
}

// did keeps the error of an operation whose result is not needed.
func (s *stage) did(_ any, err error) { s.check(err) }

func (s *stage) check(err error) {
	if s.err == nil {
		s.err = err
	}
}

func origin(addr, method, path string) adminkeys.Origin {
	return adminkeys.Origin{Addr: netip.MustParseAddr(addr), Method: method, Path: path, UserAgent: "keyward-demo/1.0"}
}

func (s *stage) caller(key adminkeys.Secret, addr string) adminkeys.Caller {
	c, err := s.Verify(s.ctx, key, origin(addr, "", ""), adminkeys.Policy{Charge: adminkeys.ChargeRate})
	s.check(err)
	return c
}

func (s *stage) playHistory() {
	for ago := trafficAgo; ago > 0 && s.err == nil; ago -= time.Hour {
		s.behind.Store(int64(ago))
		s.traffic(time.Hour)
		if scene, ok := scenes[ago]; ok {
			scene(s)
		}
		if ago <= 12*time.Hour {
			s.heartbeats()
			s.runJob()
		}
		// Like refusals fold into one event until it is written, which would leave the charts' bars with no events of their own.
		if ago <= 25*time.Hour || ago%(24*time.Hour) == 0 {
			s.check(s.Flush(s.ctx))
		}
		s.check(s.ctx.Err())
	}
	s.behind.Store(0)
	s.traffic(time.Duration(time.Now().UTC().Minute()) * time.Minute)
	s.present()
	s.check(s.Maintain(s.ctx))
	s.check(s.Flush(s.ctx))
}

// keepAlive ignores errors, since a visitor may revoke or delete anything.
func (s *stage) keepAlive() {
	ticker := time.NewTicker(liveStep)
	defer ticker.Stop()
	for step := 1; ; step++ {
		select {
		case <-s.ctx.Done():
			return
		case <-ticker.C:
		}
		s.traffic(liveStep)
		if step%15 == 0 {
			s.heartbeats()
			s.takeJobs()
		}
	}
}

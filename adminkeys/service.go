package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/maypok86/otter/v2"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/epoch"
	"github.com/keyward/keyward/store"
)

// A Service verifies and manages keys. It is safe for concurrent use, and any
// number of them, on any number of nodes, may share a store.
type Service struct {
	Admins     Admins
	Users      Users
	Agents     Agents
	Principals Principals
	Keys       Keys
	Tokens     Tokens
	Invites    Invites
	Devices    Devices
	Roles      Roles
	Tenants    Tenants
	Jobs       Jobs
	Reports    Reports
	Audit      Audit
	System     System

	door
	cfg       Config
	store     store.Store
	catalog   *catalog
	hasher    *hasher
	nodeID    string
	startedAt time.Time
	turns     *turns
	writers   writers

	feed           feed
	identities     *otter.Cache[digest, *identity]
	realms         *otter.Cache[string, *realm]
	sharedRights   *otter.Cache[string, *rights]
	noisySources   *otter.Cache[string, *noisySource]
	rejections     *otter.Cache[attempt, rejection]
	cachedSettings atomic.Pointer[settings]

	redactor     *audit.Redactor
	chain        *audit.Chain
	queue        *audit.Queue
	requestQueue *audit.Queue // for ordinary requests; nil if they are only counted
	relays       []*relay
	usage        *ledger
	rehashes     rehashQueue
	flushing     chan struct{} // held while usage and rehashes are written
	observers    observers

	closed     atomic.Bool
	closing    sync.Mutex
	stop       context.CancelFunc
	background sync.WaitGroup
}

type door = gate.Door[Caller]

// New starts a service on a store. It fails, and changes nothing, if the
// configuration is wrong or does not fit what the store holds. ctx bounds
// only the start. A pepper that is new to the store becomes one that every
// node needs from then on. Call [Service.Close] before closing the store.
func New(ctx context.Context, st store.Store, cfg Config) (*Service, error) {
	if st == nil {
		return nil, errors.New("adminkeys: the store is nil")
	}
	if err := cfg.Validate(); err != nil {
		return nil, fmt.Errorf("adminkeys: %w", err)
	}
	cfg = cfg.withDefaults()
	declared, err := newCatalog(cfg)
	if err != nil {
		return nil, fmt.Errorf("adminkeys: %w", err)
	}
	s := &Service{
		cfg: cfg, store: st, catalog: declared, hasher: newHasher(cfg),
		nodeID: newID(), startedAt: time.Now(), turns: newTurns(),
		feed:         feed{changes: epoch.New(), wake: newSignal(), own: map[string]int64{}},
		identities:   newCache[digest, *identity](cfg.CacheSize),
		realms:       newCache[string, *realm](10_000),
		sharedRights: newCache[string, *rights](4096),
		noisySources: newCache[string, *noisySource](10_000),
		rejections:   newCache[attempt, rejection](10_000),
		redactor:     audit.NewRedactor(cfg.Audit.RedactFields...),
		usage:        newLedger(),
		flushing:     make(chan struct{}, 1),
	}
	s.chain = audit.NewChain(mapped(s.hasher.peppers, func(p pepper) []byte { return p.secret })...)
	s.cfg.Pepper, s.cfg.OldPeppers = "", nil // fmt would print them, as it calls no method of an unexported field
	s.door = s.newDoor()
	s.Admins, s.Users, s.Agents, s.Principals = Admins{s}, Users{s}, Agents{s}, Principals{s}
	s.Keys, s.Tokens, s.Invites, s.Devices = Keys{s}, Tokens{s}, Invites{s}, Devices{s}
	s.Roles, s.Tenants, s.Jobs, s.Reports = Roles{s}, Tenants{s}, Jobs{s}, Reports{s}
	s.Audit, s.System = Audit{s}, System{s}
	for _, sink := range cfg.Audit.Sinks {
		s.relays = append(s.relays, newRelay(s, sink))
	}

	// The feed runs from the first, as it is how a slow store is told from a silent one.
	var background context.Context
	background, s.stop = context.WithCancel(context.WithoutCancel(ctx))
	if err = s.pollFeed(ctx); err == nil {
		s.repeat(background, "following changes", s.pollInterval(), s.feed.wake, s.pollFeed)
		err = s.join(ctx)
		// Another node may hold the lock for a while, as for an import.
		for errors.Is(err, errStoreSilent) && s.Ready() == nil && s.uptime() < maxTransaction {
			err = s.join(ctx)
		}
	}
	if err != nil {
		s.stop()
		s.background.Wait()
		return nil, fmt.Errorf("adminkeys: %w", err)
	}
	s.start(background)
	return s, nil
}

// newCache returns a bounded cache that starts no goroutine.
func newCache[K comparable, V any](size int) *otter.Cache[K, V] {
	return otter.Must(&otter.Options[K, V]{MaximumSize: size, Executor: func(fn func()) { fn() }, Logger: &otter.NoopLogger{}})
}

func (s *Service) pollInterval() time.Duration {
	return min(s.cfg.MaxStaleness, s.cfg.StoreTimeout/2) / 4
}

func (s *Service) start(ctx context.Context) {
	options := audit.QueueOptions{
		Size: s.cfg.Audit.QueueSize, Drop: s.cfg.Audit.DropWhenFull, Logger: s.cfg.Logger, Prepare: s.prepareEvent,
	}
	s.queue = audit.NewQueue(&logWriter{s: s}, options)
	if s.cfg.Audit.EveryRequest {
		s.requestQueue = s.queue
	} else if s.cfg.Audit.RequestSink != nil {
		s.requestQueue = audit.NewQueue(s.cfg.Audit.RequestSink, options)
	}

	if notifier, ok := s.store.(store.Notifier); ok {
		s.background.Go(func() { notifier.Notify(ctx, s.feed.wake.raise) })
	}
	s.repeat(ctx, "writing usage", s.cfg.UsageInterval, s.usage.full, s.flushKeys)
	if s.cfg.MaintenanceInterval > 0 {
		s.background.Go(func() { s.maintainUntilDone(ctx) })
	}
	for _, r := range s.relays {
		go r.run(ctx)
	}
}

// now is the time as records hold it.
func (s *Service) now() time.Time {
	now := time.Now
	if s.cfg.Now != nil {
		now = s.cfg.Now
	}
	return now().UTC().Truncate(time.Microsecond)
}

// Permissions returns every declared permission, Keyward's and the host's.
func (s *Service) Permissions() []string { return s.catalog.Permissions() }

// Tiers returns the names of the rate-limit tiers.
func (s *Service) Tiers() []string { return slices.Sorted(maps.Keys(s.cfg.Tiers)) }

// flushKeys writes what is written behind about keys.
func (s *Service) flushKeys(ctx context.Context) error {
	if err := await(ctx, s.flushing); err != nil {
		return err
	}
	defer func() { <-s.flushing }()
	return errors.Join(s.flushUsage(ctx), s.flushRehashes(ctx))
}

// Flush writes what this node has queued: usage and request events. The
// service does so by itself within seconds.
func (s *Service) Flush(ctx context.Context) error {
	err := s.flushKeys(ctx)
	for _, q := range s.queues() {
		err = cmp.Or(err, q.Flush(ctx))
	}
	return err
}

func (s *Service) queues() []*audit.Queue {
	if s.requestQueue == nil || s.requestQueue == s.queue {
		return []*audit.Queue{s.queue}
	}
	return []*audit.Queue{s.queue, s.requestQueue}
}

// closeTimeout is how long Close keeps trying when its context sets no limit.
const closeTimeout = 30 * time.Second

// Close refuses further requests, writes what is queued, and stops every
// goroutine. While the store is down it keeps trying until ctx is done, or
// for 30 seconds if ctx cannot be, and then reports what was lost. It does
// not close the store. Closing again does nothing.
func (s *Service) Close(ctx context.Context) error {
	s.closing.Lock()
	defer s.closing.Unlock()
	if s.closed.Swap(true) {
		return nil
	}
	// A deferred Close often gets the very context whose end began the shutdown.
	if _, bounded := ctx.Deadline(); !bounded || ctx.Err() != nil {
		if ctx.Err() != nil {
			ctx = context.WithoutCancel(ctx)
		}
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, closeTimeout)
		defer cancel()
	}

	err := s.flushKeys(ctx)
	for err != nil && sleep(ctx, 250*time.Millisecond) {
		err = s.flushKeys(ctx)
	}
	for _, q := range s.queues() {
		err = errors.Join(err, q.Close(ctx))
	}
	s.drainRelays(ctx)
	s.stop()
	s.background.Wait()
	s.awaitRelays(ctx)
	if err != nil {
		return fmt.Errorf("adminkeys: closing: %w", err)
	}
	return nil
}

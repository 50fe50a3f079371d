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

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/post"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/upkeep"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/audit"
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
	cfg     Config
	catalog *catalog

	// The machinery, each piece built on those above it.
	hasher   *keyhash.Hasher
	feed     *feed.Follower
	runner   *txn.Runner
	log      *auditlog.Log
	fleet    fleet.Watch
	meter    *meter.Meter
	verifier *verifier.Verifier
	upkeep   *upkeep.Keeper
	outbox   *post.Outbox

	sharedOps *txn.Group[*sharedOp]

	observers observers
	closed    atomic.Bool
	closing   sync.Mutex
	// keepsKeyBounds says that the store is known to keep the resources and rate limits of a key.
	keepsKeyBounds atomic.Bool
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
	s := &Service{cfg: cfg, catalog: declared}
	s.assemble(st)
	s.cfg.Pepper, s.cfg.OldPeppers = "", nil // fmt would print them, as it calls no method of an unexported field
	s.door = s.newDoor()
	s.Admins, s.Users, s.Agents, s.Principals = Admins{s}, Users{s}, Agents{s}, Principals{s}
	s.Keys, s.Tokens, s.Invites, s.Devices = Keys{s}, Tokens{s}, Invites{s}, Devices{s}
	s.Roles, s.Tenants, s.Jobs, s.Reports = Roles{s}, Tenants{s}, Jobs{s}, Reports{s}
	s.Audit, s.System = Audit{s}, System{s}
	if err := s.start(ctx); err != nil {
		return nil, fmt.Errorf("adminkeys: %w", err)
	}
	return s, nil
}

// assemble builds the machinery, and gives each piece what it needs. It starts nothing.
func (s *Service) assemble(st store.Store) {
	cfg := &s.cfg
	hashing := keyhash.Options{Peppers: collect.Map(append([]Secret{cfg.Pepper}, cfg.OldPeppers...), Secret.Reveal)}
	if cfg.BcryptAdminKeys {
		hashing.AdminBcryptCost = cfg.BcryptCost
	}
	s.hasher = keyhash.New(hashing)
	chain := audit.NewChain(s.hasher.PepperSecrets()...)
	var redactor txn.Redactor = audit.NewRedactor(cfg.Audit.RedactFields...)
	if cfg.Audit.Pseudonymous {
		redactor = auditlog.Pseudonymous{Secrets: redactor}
	}
	timeout := cfg.StoreTimeout * 9 / 10 // leaves time to answer within StoreTimeout

	s.feed = feed.New(st, feed.Options{
		MaxStaleness: cfg.MaxStaleness, Interval: min(cfg.MaxStaleness, cfg.StoreTimeout/2) / 4, Timeout: timeout, Logger: cfg.Logger,
	})
	s.runner = txn.New(txn.Options{
		Store: st, Feed: s.feed, Chain: chain, Redactor: redactor, Timeout: timeout, Now: cfg.Now, IsRefusal: isRefusal, Logger: cfg.Logger,
	})
	s.sharedOps = txn.NewGroup(s.runner, txn.GroupOptions{Lock: txn.ManageLock, Priority: txn.Bulk, MaxBatch: maxShared}, s.runShared)
	s.assembleMail()
	s.log = auditlog.New(auditlog.Options{
		Runner: s.runner, Chain: chain, Redactor: redactor, Logger: cfg.Logger,
		Sinks:        collect.Map(cfg.Audit.Sinks, func(sink SinkConfig) auditlog.Destination { return auditlog.Destination(sink) }),
		EveryRequest: cfg.Audit.EveryRequest, RequestSink: cfg.Audit.RequestSink,
		QueueSize: cfg.Audit.QueueSize, DropWhenFull: cfg.Audit.DropWhenFull,
	})
	s.fleet = fleet.Watch{Runner: s.runner, Silence: cfg.AgentSilence}
	s.meter = meter.New(meter.Options{Runner: s.runner, Plans: s.catalog.plans, Interval: cfg.UsageInterval, Logger: cfg.Logger})
	s.verifier = verifier.New(verifier.Options{
		Store: st, Runner: s.runner, Feed: s.feed, Hasher: s.hasher,
		Compiler:  access.NewCompiler(access.Options{Catalog: s.catalog.Catalog, Tiers: cfg.Tiers, Plans: s.catalog.plans, Environment: string(cfg.Environment)}),
		CacheSize: cfg.CacheSize, Limiter: cfg.Limiter, Lockout: cfg.Lockout, LockAccounts: cfg.LockAccounts,
		SourceFailures: cfg.SourceFailures, RehashInterval: cfg.UsageInterval, Logger: cfg.Logger,
	})
	s.upkeep = upkeep.New(upkeep.Options{
		Runner: s.runner, Fleet: s.fleet, Flush: s.flushKeys, Interval: cfg.MaintenanceInterval, Logger: cfg.Logger,
		KeepUsage: cfg.Retention.Usage, KeepReports: cfg.Retention.Reports, KeepJobs: cfg.Retention.Jobs,
	})
}

// start joins the store and starts the background work. If it fails, nothing is left running.
func (s *Service) start(ctx context.Context) error {
	if err := s.feed.Start(ctx); err != nil {
		return err
	}
	err := s.join(ctx)
	// Another node may hold the management lock for a while.
	for errors.Is(err, txn.ErrStoreSilent) && s.Ready() == nil && s.feed.Uptime() < txn.MaxDuration {
		err = s.join(ctx)
	}
	if err != nil {
		s.feed.Stop()
		return err
	}
	s.log.Start(ctx)
	s.meter.Start(ctx)
	s.verifier.Start(ctx)
	s.upkeep.Start(ctx)
	s.outbox.Start(ctx)
	return nil
}

// Permissions returns every declared permission, Keyward's and the host's.
func (s *Service) Permissions() []string { return s.catalog.Permissions() }

// Tiers returns the names of the rate-limit tiers.
func (s *Service) Tiers() []string { return slices.Sorted(maps.Keys(s.cfg.Tiers)) }

// flushKeys writes what this node has queued about keys: their usage, and their new hashes.
func (s *Service) flushKeys(ctx context.Context) error {
	return errors.Join(s.meter.Flush(ctx), s.verifier.Flush(ctx))
}

// catchUp is flushKeys for a reader, who must not wait for a large backlog of usage.
func (s *Service) catchUp(ctx context.Context) error {
	return errors.Join(s.meter.CatchUp(ctx), s.verifier.Flush(ctx))
}

// Flush writes what this node has queued: usage and request events. The
// service does so by itself within seconds.
func (s *Service) Flush(ctx context.Context) error {
	return cmp.Or(s.flushKeys(ctx), s.log.Flush(ctx))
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

	s.upkeep.Stop()
	s.outbox.Stop(ctx)
	err := s.flushKeys(ctx)
	for err != nil && loop.Sleep(ctx, 250*time.Millisecond) {
		err = s.flushKeys(ctx)
	}
	s.verifier.Stop()
	s.meter.Stop()
	err = errors.Join(err, s.log.Close(ctx))
	s.feed.Stop()
	if err != nil {
		return fmt.Errorf("adminkeys: closing: %w", err)
	}
	return nil
}

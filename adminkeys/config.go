package adminkeys

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"slices"
	"time"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/rbac"
)

// An Environment tells real keys from those for testing.
type Environment string

// The environments.
const (
	EnvLive Environment = "live"
	EnvTest Environment = "test"
)

const (
	minPepperBytes = 16
	day            = 24 * time.Hour
)

// Config configures a [Service]. The zero value is safe for production. Give
// every node that shares a store the same one.
type Config struct {
	// Permissions are the host's own, such as "reports:read". One that is
	// neither Keyward's nor listed here is refused wherever it appears. Names
	// that start "keyward:", and roles that start "keyward_", are kept for later releases.
	Permissions []string
	// Roles are the host's own. Like the built-in ones they are fixed at run time.
	Roles []rbac.Role
	// ExtendRoles adds permissions to built-in roles, by role name.
	ExtendRoles map[string][]string
	// Bundles are names that expand to several permissions when given.
	Bundles map[string][]string

	// PublicURL is where browsers reach this server, such as
	// "https://keys.example.com". Links that Keyward sends out start with it.
	PublicURL string
	// Mail configures mailed invites, and notices to owners.
	Mail MailConfig

	// KeyPrefix starts new keys and tokens. Keys with an earlier prefix keep
	// working. The default is "kw".
	KeyPrefix string
	// Environment, if set, is the only one whose keys are issued and accepted.
	Environment Environment
	// Pepper keys the stored hashes and the audit chain. It is 16 bytes or
	// more, and kept away from the database. Once set it cannot be dropped.
	Pepper Secret
	// OldPeppers are accepted beside Pepper. A key moves to Pepper when it is
	// next used; audit events need the pepper of their time for good.
	OldPeppers []Secret
	// BcryptAdminKeys stores admin keys with bcrypt in place of SHA-256.
	BcryptAdminKeys bool
	// BcryptCost is the cost for BcryptAdminKeys. The default is 12.
	BcryptCost int
	// RotationGrace is how long a rotated key works, unless the rotation
	// says otherwise. The default is 24 hours.
	RotationGrace time.Duration

	// Tiers adds rate-limit tiers, or replaces "standard" and "elevated".
	Tiers map[string]ratelimit.Tier
	// Plans are what customers can be put on. A user whose plan is no longer
	// listed gets no permissions and no credits from it.
	Plans map[string]Plan
	// Limiter counts requests and failures. The default counts on this node only.
	Limiter ratelimit.Limiter
	// Lockout says when wrong secrets lock a key for their source.
	Lockout ratelimit.Lockout
	// LockAccounts counts wrong secrets from all sources together and locks
	// the whole principal. Anyone who knows a key's prefix can then lock it.
	LockAccounts bool
	// SourceFailures is how many failures a minute a source may have before
	// it is throttled. The default is 60.
	SourceFailures int64

	// Audit configures the audit log.
	Audit AuditConfig
	// Retention says how long to keep what is not audit log.
	Retention Retention

	// CacheSize is the most keys that this node caches. The default is 100,000.
	CacheSize int
	// MaxStaleness is the longest that a change made on another node can go
	// unseen here, in an outage too. The default is 1 second.
	MaxStaleness time.Duration
	// StoreTimeout is how soon a request fails when the store does not
	// answer. The default is 2 seconds.
	StoreTimeout time.Duration
	// UsageInterval is how often usage is written. The default is 5 seconds.
	UsageInterval time.Duration
	// MaintenanceInterval is how often [Service.Maintain] runs by itself. The
	// default is 1 minute; if negative it never does.
	MaintenanceInterval time.Duration
	// AgentSilence is how long an agent may be silent before it counts as
	// inactive and loses its commands. The default is 5 minutes.
	AgentSilence time.Duration

	// Logger gets what no caller can be told. The default is [slog.Default].
	Logger *slog.Logger
	// Now replaces the clock, for tests. Staleness and timeouts keep real time.
	Now func() time.Time
}

// AuditConfig configures the audit log.
type AuditConfig struct {
	// Sinks are fed from the stored log, in order and at least once.
	Sinks []SinkConfig
	// RedactFields names more fields whose values never reach the log.
	RedactFields []string
	// Pseudonymous makes events name people by id alone and keep only the network
	// of an address, so that the log holds nothing that [Users.Erase] would have
	// to remove. Events then have no request body or user agent either.
	Pseudonymous bool
	// EveryRequest stores an event for each ordinary successful request,
	// which is otherwise only counted.
	EveryRequest bool
	// RequestSink gets an event for each ordinary successful request, without
	// the cost of storing and chaining it. It excludes EveryRequest. If it
	// stalls, its queue fills and those requests fare as DropWhenFull says.
	RequestSink audit.Sink
	// QueueSize is how many request events may wait to be written. A crash
	// loses those. The default is that of [audit.QueueOptions].
	QueueSize int
	// DropWhenFull lets requests pass unrecorded while the queue is full, in
	// place of refusing them. An event then counts the gap.
	DropWhenFull bool
}

// A SinkConfig is a destination for stored audit events.
type SinkConfig struct {
	// Name identifies the sink's place in the log across nodes and restarts.
	Name string
	// Sink receives the events, on one node at a time.
	Sink audit.Sink
	// Actions are those to send, as for [audit.MatchAction]; empty means all.
	Actions []string
	// FromStart makes a new sink begin with the oldest event, not the next.
	FromStart bool
}

// Retention says how long records are kept. Zero keeps them for good.
type Retention struct {
	Usage   time.Duration // hourly rollups
	Reports time.Duration
	Jobs    time.Duration // from when they finish
}

// withDefaults returns the configuration with its gaps filled.
func (c Config) withDefaults() Config {
	c.KeyPrefix = cmp.Or(c.KeyPrefix, "kw")
	c.BcryptCost = cmp.Or(c.BcryptCost, 12)
	c.RotationGrace = cmp.Or(c.RotationGrace, day)
	c.SourceFailures = cmp.Or(c.SourceFailures, 60)
	c.CacheSize = cmp.Or(c.CacheSize, 100_000)
	c.MaxStaleness = cmp.Or(c.MaxStaleness, time.Second)
	c.StoreTimeout = cmp.Or(c.StoreTimeout, 2*time.Second)
	c.UsageInterval = cmp.Or(c.UsageInterval, 5*time.Second)
	c.MaintenanceInterval = cmp.Or(c.MaintenanceInterval, time.Minute)
	c.AgentSilence = cmp.Or(c.AgentSilence, 5*time.Minute)
	c.Logger = cmp.Or(c.Logger, slog.Default())
	if c.Limiter == nil {
		c.Limiter = ratelimit.NewMemory(&ratelimit.MemoryOptions{Now: c.Now})
	}
	tiers := map[string]ratelimit.Tier{access.StandardTier: ratelimit.Standard(), access.ElevatedTier: ratelimit.Elevated()}
	for name, tier := range c.Tiers {
		tiers[name] = slices.Clone(tier)
	}
	c.Tiers = tiers
	return c
}

// Validate reports every mistake that would make [New] refuse the
// configuration whatever the store held.
func (c Config) Validate() error {
	c = c.withDefaults()
	var errs []error
	check := func(field string, err error) {
		if err != nil {
			errs = append(errs, fmt.Errorf("%s: %w", "Config."+field, err))
		}
	}
	must := func(field string, ok bool, rule string) {
		if !ok {
			check(field, errors.New(rule))
		}
	}
	if _, err := newCatalog(c); err != nil {
		errs = append(errs, err)
	}
	check("PublicURL", checkPublicURL(c.PublicURL))
	check("Mail", c.Mail.check(c.Audit.Sinks))
	check("KeyPrefix", keyfmt.ValidatePrefix(c.KeyPrefix))
	check("Lockout", c.Lockout.Validate())
	for _, name := range slices.Sorted(maps.Keys(c.Tiers)) {
		check("Tiers", cmp.Or(checkSlug("name", name), c.Tiers[name].Validate()))
	}
	must("Environment", c.Environment == "" || c.Environment == EnvLive || c.Environment == EnvTest, `must be "live", "test" or empty`)
	must("Pepper", c.Pepper == "" || len(c.Pepper) >= minPepperBytes, "must be 16 bytes or more")
	must("Pepper", c.Pepper != "" || len(c.OldPeppers) == 0, "must be set when OldPeppers is")
	for _, old := range c.OldPeppers {
		must("OldPeppers", len(old) >= minPepperBytes, "each must be 16 bytes or more")
	}
	must("BcryptCost", c.BcryptCost >= bcrypt.MinCost && c.BcryptCost <= keyhash.MaxBcryptCost, "must be from 4 to 15")
	must("RotationGrace", c.RotationGrace > 0 && c.RotationGrace <= maxGrace, "must be at most 30 days, and not negative")
	must("SourceFailures", c.SourceFailures > 0, "must not be negative")
	must("CacheSize", c.CacheSize > 0, "must not be negative")
	must("MaxStaleness", c.MaxStaleness >= 10*time.Millisecond, "must be 10ms or more")
	must("StoreTimeout", c.StoreTimeout >= 10*time.Millisecond, "must be 10ms or more")
	must("UsageInterval", c.UsageInterval > 0, "must not be negative")
	must("AgentSilence", c.AgentSilence > 0, "must not be negative")
	must("Retention", min(c.Retention.Usage, c.Retention.Reports, c.Retention.Jobs) >= 0, "must not be negative")
	must("Audit.QueueSize", c.Audit.QueueSize >= 0, "must not be negative")
	must("Audit.RequestSink", c.Audit.RequestSink == nil || !c.Audit.EveryRequest, "cannot be used with EveryRequest")
	named := map[string]bool{}
	for _, sink := range c.Audit.Sinks {
		check("Audit.Sinks", checkSlug("name", sink.Name))
		must("Audit.Sinks", sink.Sink != nil, "each needs a destination in Sink")
		must("Audit.Sinks", !named[sink.Name], "two are named "+sink.Name)
		named[sink.Name] = true
	}
	return errors.Join(errs...)
}

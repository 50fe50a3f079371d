// Package configfile reads the keyward command's configuration file, in YAML
// or JSON, and names every mistake in it by line.
package configfile

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"maps"
	"os"
	"slices"
	"strings"
	"time"

	"go.yaml.in/yaml/v4"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/internal/cli/when"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/redislimit"
	"github.com/keyward/keyward/rbac"
)

const maxSize = 1 << 20

type config = adminkeys.Config

// A File is what a configuration file says. The zero File is every default.
type File struct {
	Service adminkeys.Config
	Console console.Options
	Portal  portal.Options
	SSO     []sso.Provider
	Redis   redislimit.Options
	// PostgresConnections bounds the pool; 0 is the store's default.
	PostgresConnections int
	ForwardAuth         httpapi.ForwardAuth
}

// A Host is what sinks need from the process that will feed them.
type Host struct {
	Getenv func(name string) string
	Logger *slog.Logger
}

// Load reads the file at path. With a nil host, the sinks are checked as far
// as they can be without their secrets, and left out of the result.
//
// The error joins one error for each mistake, which starts "path:line: ".
func Load(path string, host *Host) (File, error) {
	f, err := os.Open(path)
	if err != nil {
		return File{}, err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, maxSize+1))
	if err != nil {
		return File{}, err
	}
	if len(data) > maxSize {
		return File{}, fmt.Errorf("%s: a configuration file is at most 1 MiB", path)
	}
	return parse(path, data, host)
}

func parse(path string, data []byte, host *Host) (File, error) {
	r := &reader{path: path, host: host}
	text, ok := r.decode(data)
	if !ok {
		return File{}, r.err()
	}
	r.read(text)
	// A file that is right as it stands may mean its unusual spaces.
	if plain := withPlainSpaces(text); len(r.mistakes) > 0 && !bytes.Equal(plain, text) {
		r = &reader{path: path, host: host}
		r.read(plain)
	}
	if err := r.err(); err != nil {
		return File{}, err
	}
	return r.File, nil
}

func (r *reader) read(text []byte) {
	for i, node := range r.documents(text) {
		if root := (value{Node: node}); i == 0 {
			r.root(root)
		} else if !root.isNull() {
			r.failf(root, "a second document starts here; the file must hold one")
		}
	}
}

func (r *reader) root(v value) {
	r.fields(v,
		// These four are in the order in which they build on each other.
		field{"permissions", func(v value) { r.attemptList(v, func(c *config, list []string) { c.Permissions = list }) }},
		field{"bundles", func(v value) { r.entries(v, r.bundle) }},
		field{"extend_roles", func(v value) { r.entries(v, r.extension) }},
		field{"roles", func(v value) { r.entries(v, r.role) }},

		field{"tiers", func(v value) { r.entries(v, r.tier) }},
		field{"plans", func(v value) { r.entries(v, r.plan) }},
		field{"sinks", func(v value) { r.entries(v, r.sink) }},
		field{"key_sources", r.keySources},
		into(r, "allow_preflight", boolean, &r.ForwardAuth.AllowPreflight),
		field{"forward_auth", r.forwardAuth},
		setting(r, "public_url", text, func(c *config, s string) { c.PublicURL = s }),
		r.section("console", into(r, "hide_fleet", boolean, &r.Console.HideFleet)),
		field{"portal", r.portal},
		field{"sso", func(v value) { r.entries(v, r.provider) }},
		field{"mail", r.mailSection},
		setting(r, "key_prefix", text, func(c *config, s string) { c.KeyPrefix = s }),
		setting(r, "environment", text, func(c *config, s string) { c.Environment = adminkeys.Environment(s) }),
		setting(r, "rotation_grace", period, func(c *config, d time.Duration) { c.RotationGrace = d }),
		r.section("bcrypt",
			setting(r, "admin_keys", boolean, func(c *config, b bool) { c.BcryptAdminKeys = b }),
			setting(r, "cost", count, func(c *config, n int) { c.BcryptCost = n }),
		),
		r.section("lockout",
			setting(r, "threshold", count, func(c *config, n int) { c.Lockout.Threshold = n }),
			setting(r, "duration", period, func(c *config, d time.Duration) { c.Lockout.Duration = d }),
			setting(r, "max_duration", period, func(c *config, d time.Duration) { c.Lockout.MaxDuration = d }),
			setting(r, "accounts", boolean, func(c *config, b bool) { c.LockAccounts = b }),
			setting(r, "source_failures", count, func(c *config, n int) { c.SourceFailures = int64(n) }),
		),
		r.section("audit",
			field{"redact_fields", func(v value) { _, r.Service.Audit.RedactFields = r.texts(v) }},
			setting(r, "pseudonymous", boolean, func(c *config, b bool) { c.Audit.Pseudonymous = b }),
			setting(r, "every_request", boolean, func(c *config, b bool) { c.Audit.EveryRequest = b }),
			setting(r, "queue_size", count, func(c *config, n int) { c.Audit.QueueSize = n }),
			setting(r, "drop_when_full", boolean, func(c *config, b bool) { c.Audit.DropWhenFull = b }),
		),
		r.section("retention",
			setting(r, "usage", when.Duration, func(c *config, d time.Duration) { c.Retention.Usage = d }),
			setting(r, "reports", when.Duration, func(c *config, d time.Duration) { c.Retention.Reports = d }),
			setting(r, "jobs", when.Duration, func(c *config, d time.Duration) { c.Retention.Jobs = d }),
		),
		r.section("redis",
			into(r, "prefix", redisPrefix, &r.Redis.Prefix),
			into(r, "timeout", period, &r.Redis.Timeout),
			into(r, "fail_closed", boolean, &r.Redis.FailClosed),
		),
		r.section("postgres", into(r, "max_connections", count, &r.PostgresConnections)),
		setting(r, "cache_size", count, func(c *config, n int) { c.CacheSize = n }),
		setting(r, "max_staleness", period, func(c *config, d time.Duration) { c.MaxStaleness = d }),
		setting(r, "store_timeout", period, func(c *config, d time.Duration) { c.StoreTimeout = d }),
		setting(r, "usage_interval", period, func(c *config, d time.Duration) { c.UsageInterval = d }),
		setting(r, "maintenance_interval", period, func(c *config, d time.Duration) { c.MaintenanceInterval = d }),
		setting(r, "agent_silence", period, func(c *config, d time.Duration) { c.AgentSilence = d }),
	)
}

// redisPrefix anticipates redislimit.New, which cannot judge without a client.
func redisPrefix(s string) (string, error) {
	if strings.ContainsAny(s, "{}") {
		return "", errors.New("must not contain braces")
	}
	return s, nil
}

// with returns a copy of m that has one more entry.
func with[V any](m map[string]V, name string, v V) map[string]V {
	longer := make(map[string]V, len(m)+1)
	maps.Copy(longer, m)
	longer[name] = v
	return longer
}

func (r *reader) bundle(name, members value) {
	// The name is tried with a member that is always right, so that a fault in it is told once.
	set := func(c *config, list []string) { c.Bundles = with(c.Bundles, name.Value, list) }
	if r.check(name, r.attempt(func(c *config) { set(c, []string{"*"}) })) {
		r.attemptList(members, set)
	}
}

func (r *reader) extension(name, permissions value) {
	set := func(c *config, list []string) { c.ExtendRoles = with(c.ExtendRoles, name.Value, list) }
	if r.check(name, r.attempt(func(c *config) { set(c, nil) })) {
		r.attemptList(permissions, set)
	}
}

func (r *reader) role(name, content value) {
	role, earlier := rbac.Role{Name: name.Value}, slices.Clip(r.Service.Roles)
	set := func(c *config, list []string) {
		role.Permissions = list
		c.Roles = append(earlier, role) //nolint:gocritic // each attempt replaces the one before
	}
	if !r.check(name, r.attempt(func(c *config) { set(c, nil) })) {
		return
	}
	permissions := content.child(&yaml.Node{Kind: yaml.SequenceNode, Line: name.Line}, "permissions")
	r.fields(content,
		into(r, "description", text, &role.Description),
		into(r, "admin", boolean, &role.IsAdmin),
		field{"permissions", func(v value) { permissions = v }},
	)
	r.attemptList(permissions, set)
}

func (r *reader) tier(name, windows value) {
	var tier ratelimit.Tier
	if r.flawless(func() { tier = r.windows(windows) }) {
		r.check(name, r.attempt(func(c *config) { c.Tiers = with(c.Tiers, name.Value, tier) }))
	}
}

func (r *reader) windows(v value) (tier ratelimit.Tier) {
	for _, item := range r.list(v) {
		var limit int
		var per time.Duration
		if !r.flawless(func() { r.fields(item, into(r, "limit", count, &limit), into(r, "per", period, &per)) }) {
			continue
		}
		window := ratelimit.Window{Limit: int64(limit), Period: per}
		r.check(item, cmp.Or(required("limit", limit), required("per", per), window.Validate()))
		tier = append(tier, window)
	}
	return tier
}

func required[T comparable](name string, v T) error {
	var zero T
	if v == zero {
		return fmt.Errorf("needs the field %s", name)
	}
	return nil
}

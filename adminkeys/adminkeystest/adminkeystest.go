// Package adminkeystest gives a host's tests a real Keyward service and real
// keys in a line each.
//
//	kw := adminkeystest.New(t, adminkeys.Config{Permissions: []string{"reports:read"}})
//	handler := newHandler(kw.Service)
//	req.Header.Set("X-API-Key", kw.Key("reports:read").APIKey.Reveal())
package adminkeystest

import (
	"cmp"
	"context"
	"log/slog"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// A Fixture is a running service. The methods declared here fail the test on any error, so
// call them from the test's own goroutine.
type Fixture struct {
	*adminkeys.Service
	// Host can do anything, for set-up that the methods here do not cover.
	Host adminkeys.Caller

	t testing.TB
}

// New starts a service in memory, and closes it when the test ends.
// StoreTimeout defaults to a minute, so that a busy machine is no outage.
func New(t testing.TB, cfg adminkeys.Config) *Fixture {
	t.Helper()
	return NewOn(t, memstore.New(), cfg)
}

// NewOn is [New] on a store of your choosing. Two on one store are two nodes.
func NewOn(t testing.TB, st store.Store, cfg adminkeys.Config) *Fixture {
	t.Helper()
	if cfg.Logger == nil {
		cfg.Logger = slog.New(slog.NewTextHandler(t.Output(), nil))
	}
	cfg.StoreTimeout = cmp.Or(cfg.StoreTimeout, time.Minute)
	f := &Fixture{Host: adminkeys.Host("adminkeystest"), t: t}
	var err error
	f.Service, err = adminkeys.New(t.Context(), st, cfg)
	f.check(err)
	t.Cleanup(func() {
		if err := f.Close(context.Background()); err != nil {
			t.Errorf("adminkeystest: %v", err)
		}
	})
	return f
}

func (f *Fixture) check(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatalf("adminkeystest: %v", err)
	}
}

func uniqueName(kind string) string { return kind + "-" + strings.Split(uuid.NewString(), "-")[4] }

// Key returns a key of a new user who holds exactly these permissions.
func (f *Fixture) Key(permissions ...string) adminkeys.IssuedKey {
	f.t.Helper()
	return f.UserKey(adminkeys.NewUser{Roles: []string{}, Grants: permissions, UnsafeAdmin: true})
}

// RoleKey returns a key of a new user who has this role: an admin key, if it
// is an admin role.
func (f *Fixture) RoleKey(role string) adminkeys.IssuedKey {
	f.t.Helper()
	return f.UserKey(adminkeys.NewUser{Roles: []string{role}})
}

// UserKey makes a user, with a name and an email unless given, and returns a
// key with all that they hold.
func (f *Fixture) UserKey(in adminkeys.NewUser) adminkeys.IssuedKey {
	f.t.Helper()
	if in.Email == "" {
		in.Email = uniqueName("user") + "@example.com"
	}
	user, err := f.Users.Create(f.t.Context(), f.Host, in)
	f.check(err)
	key, err := f.Keys.Create(f.t.Context(), f.Host, adminkeys.NewKey{
		PrincipalID: user.ID, Name: "test", Scopes: []string{"*"}, IsAdmin: user.IsAdmin,
	})
	f.check(err)
	return key
}

// Agent returns a new agent of this type, with its key.
func (f *Fixture) Agent(agentType string) adminkeys.IssuedAgent {
	f.t.Helper()
	agent, err := f.Agents.Create(f.t.Context(), f.Host, adminkeys.NewAgent{Name: uniqueName(agentType), Type: agentType})
	f.check(err)
	return agent
}

// Caller verifies a key, at no cost to it, and returns its caller.
func (f *Fixture) Caller(key adminkeys.Secret) adminkeys.Caller {
	f.t.Helper()
	caller, err := f.Verify(f.t.Context(), key, adminkeys.Origin{}, adminkeys.Policy{Charge: adminkeys.ChargeNothing, AnyResource: true})
	f.check(err)
	return caller
}

// Events returns the audit events that match, oldest first, queued ones included.
func (f *Fixture) Events(filter adminkeys.EventFilter) []audit.Event {
	f.t.Helper()
	var all []audit.Event
	f.check(f.Audit.Export(f.t.Context(), f.Host, filter, audit.SinkFunc(func(_ context.Context, events []audit.Event) error {
		all = append(all, events...)
		return nil
	})))
	return all
}

// A Clock stands still until it is advanced. Give its Now to [adminkeys.Config].
type Clock struct {
	mu  sync.Mutex
	now time.Time
}

// NewClock returns a clock that reads the present time.
func NewClock() *Clock { return &Clock{now: time.Now()} }

// Now returns the clock's time.
func (c *Clock) Now() time.Time {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.now
}

// Advance moves the clock forward.
func (c *Clock) Advance(d time.Duration) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.now = c.now.Add(d)
}

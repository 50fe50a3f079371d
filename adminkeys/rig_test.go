package adminkeys_test

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/netip"
	"reflect"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
)

const oneDay = 24 * time.Hour

// A rig is one node, with a clock that stands still and a store that is watched.
type rig struct {
	*adminkeystest.Fixture
	t       *testing.T
	ctx     context.Context
	cfg     adminkeys.Config
	clock   *adminkeystest.Clock
	spy     *spyStore
	connect func() store.Store
}

// newRig starts a node that writes usage and does its housekeeping only when asked.
func newRig(t *testing.T, connect func() store.Store, cfg adminkeys.Config) *rig {
	t.Helper()
	clock := adminkeystest.NewClock()
	clock.Advance(clock.Now().Truncate(oneDay).Add(36 * time.Hour).Sub(clock.Now())) // noon, UTC
	cfg.Now, cfg.BcryptCost, cfg.UsageInterval, cfg.MaintenanceInterval = clock.Now, bcrypt.MinCost, time.Hour, -1
	cfg.Permissions = append([]string{"a:read", "a:write", "b:read"}, cfg.Permissions...)
	cfg.StoreTimeout = cmp.Or(cfg.StoreTimeout, time.Minute)
	return (&rig{t: t, ctx: t.Context(), cfg: cfg, clock: clock, connect: connect}).node()
}

// memoryRig is for rules in which the store plays no part.
func memoryRig(t *testing.T, cfg adminkeys.Config) *rig {
	t.Helper()
	return newRig(t, eachstore.Memory(t), cfg)
}

func eachRig(t *testing.T, cfg adminkeys.Config, test func(*testing.T, *rig)) {
	t.Helper()
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) { test(t, newRig(t, connect, cfg)) })
}

// node starts another node on the same database and clock.
func (r *rig) node(edits ...func(*adminkeys.Config)) *rig {
	r.t.Helper()
	n := *r
	for _, edit := range edits {
		edit(&n.cfg)
	}
	n.spy = &spyStore{Store: r.connect()}
	n.Fixture = adminkeystest.NewOn(r.t, n.spy, n.cfg)
	return &n
}

func fromAddr(addr string) adminkeys.Origin { return adminkeys.Origin{Addr: netip.MustParseAddr(addr)} }

// use makes a request that needs the permissions.
func (r *rig) use(key adminkeys.Secret, permissions ...string) tried[adminkeys.Caller] {
	return try(r.Verify(r.ctx, key, adminkeys.Origin{}, adminkeys.Policy{All: permissions}))
}

func (r *rig) useFrom(addr string, key adminkeys.Secret) tried[adminkeys.Caller] {
	return try(r.Verify(r.ctx, key, fromAddr(addr), adminkeys.Policy{}))
}

// issue has the host create a key, by default with all that its principal holds.
func (r *rig) issue(principalID string, in adminkeys.NewKey) adminkeys.IssuedKey {
	r.t.Helper()
	in.PrincipalID = principalID
	return try(r.Keys.Create(r.ctx, r.Host, filledKey(in))).ok(r.t)
}

// keyWith is issue for a new user, who holds a:* and the role "user".
func (r *rig) keyWith(in adminkeys.NewKey) adminkeys.IssuedKey {
	r.t.Helper()
	user := try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: "holder", Grants: []string{"a:*"}})).ok(r.t)
	return r.issue(user.ID, in)
}

func filledKey(in adminkeys.NewKey) adminkeys.NewKey {
	if in.Name = cmp.Or(in.Name, "key"); in.Scopes == nil {
		in.Scopes = []string{"*"}
	}
	return in
}

func (r *rig) reread(keyID string) adminkeys.Key {
	r.t.Helper()
	return try(r.Keys.Get(r.ctx, r.Host, keyID)).ok(r.t)
}

func (r *rig) revoke(keyID string) {
	r.t.Helper()
	try(r.Keys.Revoke(r.ctx, r.Host, keyID, "")).ok(r.t)
}

func (r *rig) addTenant(id string) {
	r.t.Helper()
	try(r.Tenants.Create(r.ctx, r.Host, adminkeys.NewTenant{ID: id})).ok(r.t)
}

func (r *rig) importKeys(rows ...adminkeys.ImportedKey) tried[adminkeys.ImportResult] {
	for i := range rows {
		if rows[i].Owner = cmp.Or(rows[i].Owner, "legacy@example.com"); rows[i].Scopes == nil {
			rows[i].Scopes = []string{"a:read"}
		}
	}
	return try(r.Keys.Import(r.ctx, r.Host, adminkeys.Import{Keys: rows}))
}

func (r *rig) logged(action string) []audit.Event {
	r.t.Helper()
	return r.Events(adminkeys.EventFilter{Action: action})
}

// onlyEvent returns the one event that has the action.
func (r *rig) onlyEvent(action string) audit.Event {
	r.t.Helper()
	events := r.logged(action)
	if len(events) != 1 {
		r.t.Fatalf("%d events of %s, want 1: %+v", len(events), action, events)
	}
	return events[0]
}

func (r *rig) chainVerifies() {
	r.t.Helper()
	if report := try(r.Audit.Verify(r.ctx, r.Host, audit.VerifyOptions{})).ok(r.t); !report.Valid {
		r.t.Errorf("the chain is broken: %+v", report)
	}
}

// storedKey reads a key's record behind the service's back.
func (r *rig) storedKey(id string) (key store.Key) {
	r.t.Helper()
	succeeds(r.t, r.spy.View(r.ctx, func(tx store.Tx) (err error) {
		key, err = tx.Keys().Get(r.ctx, id)
		return err
	}))
	return key
}

// tried is the two results of a call.
type tried[T any] struct {
	value T
	err   error
}

func try[T any](value T, err error) tried[T] { return tried[T]{value, err} }

func (r tried[T]) ok(t testing.TB) T {
	t.Helper()
	succeeds(t, r.err)
	return r.value
}

func (r tried[T]) fails(t testing.TB, code adminkeys.Code) adminkeys.Error {
	t.Helper()
	return failsWith(t, r.err, code)
}

func (r tried[T]) unauthenticated(t testing.TB, reason adminkeys.Reason) {
	t.Helper()
	same(t, "reason", r.fails(t, adminkeys.ErrUnauthenticated).Reason, reason)
}

func (r tried[T]) invalid(t testing.TB, field string) adminkeys.Error {
	t.Helper()
	e := r.fails(t, adminkeys.ErrInvalid)
	same(t, "field", e.Field, field)
	return e
}

func succeeds(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func failsWith(t testing.TB, err error, code adminkeys.Code) adminkeys.Error {
	t.Helper()
	if !errors.Is(err, code) {
		t.Fatalf("error = %v, want %s", err, code)
	}
	return *adminkeys.AsError(err)
}

func same[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s = %+v, want %+v", what, got, want)
	}
}

func mentions(t testing.TB, text, part string) {
	t.Helper()
	if !strings.Contains(text, part) {
		t.Errorf("%q does not mention %q", text, part)
	}
}

// conceals looks for the end of a secret, since its start is shown on purpose.
func conceals(t testing.TB, where, text string, secret adminkeys.Secret) {
	t.Helper()
	if strings.Contains(text, secret.Reveal()[len(secret)/2:]) {
		t.Errorf("the secret is in %s: %.600s", where, text)
	}
}

func jsonText[T any](t testing.TB, value T) string {
	t.Helper()
	return string(try(json.Marshal(value)).ok(t))
}

// wrongSecret returns a well-formed key with the same public id.
func wrongSecret(key adminkeys.IssuedKey) adminkeys.Secret {
	return adminkeys.Secret(keyfmt.WithChecksum(key.Prefix + strings.Repeat("x", 43)))
}

// race runs fn n times at once, and counts the calls that succeed.
func race(n int, fn func(i int) error) int {
	var wg sync.WaitGroup
	var succeeded atomic.Int64
	start := make(chan struct{})
	for i := range n {
		wg.Go(func() {
			<-start
			if fn(i) == nil {
				succeeded.Add(1)
			}
		})
	}
	close(start)
	wg.Wait()
	return int(succeeded.Load())
}

func waitUntil(t testing.TB, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

var errStoreDown = errors.New("the store is down")

// A spyStore counts calls to a real store, and can fail or hold them.
type spyStore struct {
	store.Store
	lookups, updates atomic.Int64
	// watchedCalls counts the calls of any kind whose context is from watched.
	watchedCalls atomic.Int64

	down, stalled, readOnly atomic.Bool
	// loseReply makes the next Update report a failure after it commits.
	loseReply atomic.Bool
	// afterLookup runs once, between the next look-up and its return.
	afterLookup atomic.Pointer[func()]
}

type watchedKey struct{}

func watched(ctx context.Context) context.Context { return context.WithValue(ctx, watchedKey{}, true) }

func (s *spyStore) enter(ctx context.Context) error {
	if ctx.Value(watchedKey{}) != nil {
		s.watchedCalls.Add(1)
	}
	if s.stalled.Load() {
		<-ctx.Done()
		return ctx.Err()
	}
	if s.down.Load() {
		return errStoreDown
	}
	return nil
}

func (s *spyStore) View(ctx context.Context, fn func(store.Tx) error) error {
	if err := s.enter(ctx); err != nil {
		return err
	}
	return s.Store.View(ctx, fn)
}

func (s *spyStore) Update(ctx context.Context, fn func(store.Tx) error) error {
	if err := s.enter(ctx); err != nil || s.readOnly.Load() {
		return cmp.Or(err, errStoreDown)
	}
	s.updates.Add(1)
	if err := s.Store.Update(ctx, fn); err != nil || s.loseReply.Swap(false) {
		return cmp.Or(err, errStoreDown)
	}
	return nil
}

func (s *spyStore) Lookup(ctx context.Context, lookups []string) ([]store.Credential, error) {
	if err := s.enter(ctx); err != nil {
		return nil, err
	}
	s.lookups.Add(1)
	found, err := s.Store.Lookup(ctx, lookups)
	if pause := s.afterLookup.Swap(nil); pause != nil {
		(*pause)()
	}
	return found, err
}

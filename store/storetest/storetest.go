// Package storetest holds an implementation of [store.Store] to the rules of
// that interface. Call [Run] from a test of your adapter:
//
//	func TestConformance(t *testing.T) {
//		storetest.Run(t, func(t *testing.T) store.Store { return openEmpty(t) })
//	}
//
// Where the interface leaves room, the suite reads it so:
//
//   - A nil slice or map equals an empty one, in records and in filters.
//   - Every limit of 0 means no limit.
//   - A command with no expiry never expires, and an agent that was never seen
//     matches any SeenBefore.
//   - Raw JSON in a record may come back in another spelling. In an event it may not.
//   - An id or a filter with a NUL or invalid UTF-8 in it matches nothing, and
//     is not an error.
package storetest

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/keyward/keyward/store"
)

// Run runs the suite as subtests of t, one at a time. Each calls open, which
// must return a new, empty store and release it with t.Cleanup. A failure
// prints the rule that was broken.
func Run(t *testing.T, open func(t *testing.T) store.Store) {
	for _, test := range []struct {
		name string
		run  func(*suite)
	}{
		{"Tenants", collection(store.Tx.Tenants, tenantCases())},
		{"Roles", collection(store.Tx.Roles, roleCases())},
		{"Principals", collection(store.Tx.Principals, principalCases())},
		{"Keys", collection(store.Tx.Keys, keyCases())},
		{"Tokens", collection(store.Tx.Tokens, tokenCases())},
		{"AgentStates", collection(store.Tx.AgentStates, agentStateCases())},
		{"Reports", collection(store.Tx.Reports, reportCases())},
		{"Notes", collection(store.Tx.Notes, noteCases())},
		{"Commands", collection(commands, commandCases())},
		{"KeyUsage", table(store.Tx.KeyUsage)},
		{"Balances", table(store.Tx.Balances)},
		{"UnusedKeys", testUnusedKeys},
		{"PendingCommands", testPending},
		{"Lookup", testLookup},
		{"Rollups", testRollups},
		{"Events", testEvents},
		{"EventFilters", testEventFilters},
		{"Tally", testTally},
		{"Changes", testChanges},
		{"Rollback", testRollback},
		{"View", testView},
		{"Snapshot", testSnapshot},
		{"Lock", testLock},
		{"Context", testContext},
		{"ContextWhileWaiting", testContextWhileWaiting},
		{"LargeBatches", testLargeBatches},
		{"PrincipalSummer", testPrincipalSummer},
		{"BalanceBatches", testBalanceBatches},
		{"Notifier", testNotifier},
	} {
		t.Run(test.name, func(t *testing.T) { test.run(&suite{t, t.Context(), open(t)}) })
	}
}

func commands(tx store.Tx) store.Collection[store.Command, store.CommandFilter] { return tx.Commands() }

const (
	// patience bounds a wait that must end. It is long enough for a busy machine.
	patience = 20 * time.Second
	// moment is how long another goroutine is given to break a rule.
	moment = 50 * time.Millisecond
)

var errAbort = errors.New("the suite gave up this transaction")

// A suite is one test with its store.
type suite struct {
	*testing.T
	ctx   context.Context
	store store.Store
}

func (s *suite) run(name string, fn func(*suite)) {
	s.Run(name, func(t *testing.T) { fn(&suite{t, t.Context(), s.store}) })
}

// refusal carries an unexpected error out of fn, so that the adapter sees fn
// fail in the ordinary way.
type refusal struct{ error }

func check(err error) {
	if err != nil {
		panic(refusal{err})
	}
}

// must is for calls inside view, update and trial.
func must[T any](v T, err error) T {
	check(err)
	return v
}

func guarded(fn func(store.Tx), result error) func(store.Tx) error {
	return func(tx store.Tx) (err error) {
		defer func() {
			switch r := recover().(type) {
			case nil:
			case refusal:
				err = r.error
			default:
				panic(r)
			}
		}()
		fn(tx)
		return result
	}
}

func (s *suite) succeeds(err error) {
	s.Helper()
	if err != nil {
		s.Fatalf("rule broken: a valid call succeeds\ngot %v", err)
	}
}

func (s *suite) view(fn func(store.Tx)) {
	s.Helper()
	s.succeeds(s.store.View(s.ctx, guarded(fn, nil)))
}

func (s *suite) update(fn func(store.Tx)) {
	s.Helper()
	s.succeeds(s.store.Update(s.ctx, guarded(fn, nil)))
}

// trial runs fn in an Update that is then rolled back.
func (s *suite) trial(fn func(store.Tx)) {
	s.Helper()
	s.is("Update returns fn's error, and a valid call succeeds", s.store.Update(s.ctx, guarded(fn, errAbort)), errAbort)
}

func (s *suite) holds(rule string, ok bool) {
	s.Helper()
	if !ok {
		s.Errorf("rule broken: %s", rule)
	}
}

func (s *suite) is(rule string, err, want error) {
	s.Helper()
	if !errors.Is(err, want) {
		s.Errorf("rule broken: %s\ngot error %v, want %v", rule, err, want)
	}
}

func equal[T any](s *suite, rule string, got, want T) {
	s.Helper()
	if diff := cmp.Diff(want, got, equality); diff != "" {
		s.Errorf("rule broken: %s\n(-want +got)\n%s", rule, diff)
	}
}

func await[T any](s *suite, rule string, c <-chan T) (v T) {
	s.Helper()
	select {
	case v = <-c:
	case <-time.After(patience):
		s.Fatalf("rule broken: %s\nstill waiting after %v", rule, patience)
	}
	return v
}

func start(fn func() error) <-chan error {
	done := make(chan error, 1)
	go func() { done <- fn() }()
	return done
}

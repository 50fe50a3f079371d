package storetest

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// A part is one part of a Tx, as the tests of transactions use it.
type part struct {
	// add writes the nth entry, and clear removes entries 1 and 2.
	add   func(ctx context.Context, tx store.Tx, n int64) error
	clear func(ctx context.Context, tx store.Tx) error
	read  func(ctx context.Context, tx store.Tx) (any, error)
}

func tablePart[R any, T store.Table[R]](s *suite, of func(store.Tx) T) part {
	return part{
		func(ctx context.Context, tx store.Tx, n int64) error {
			return of(tx).Put(ctx, populated[R](s, "1", int(n)), populated[R](s, fmt.Sprint("new ", n), 0))
		},
		func(ctx context.Context, tx store.Tx) error { return of(tx).Delete(ctx, "1", "new 1", "new 2") },
		func(ctx context.Context, tx store.Tx) (any, error) {
			return of(tx).GetMany(ctx, []string{"1", "new 1", "new 2"})
		},
	}
}

func parts(s *suite) map[string]part {
	hour := at.Truncate(time.Hour)
	return map[string]part{
		"Tenants":     tablePart(s, store.Tx.Tenants),
		"Roles":       tablePart(s, store.Tx.Roles),
		"Principals":  tablePart(s, store.Tx.Principals),
		"Keys":        tablePart(s, store.Tx.Keys),
		"Tokens":      tablePart(s, store.Tx.Tokens),
		"AgentStates": tablePart(s, store.Tx.AgentStates),
		"Reports":     tablePart(s, store.Tx.Reports),
		"Notes":       tablePart(s, store.Tx.Notes),
		"Commands":    tablePart(s, store.Tx.Commands),
		"KeyUsage":    tablePart(s, store.Tx.KeyUsage),
		"Balances":    tablePart(s, store.Tx.Balances),
		"Rollups": {
			func(ctx context.Context, tx store.Tx, n int64) error {
				return tx.Rollups().Add(ctx, []store.Rollup{{Hour: hour, Count: 1}, {Hour: hour, Outcome: fmt.Sprint(n), Count: 1}})
			},
			func(ctx context.Context, tx store.Tx) error {
				return tx.Rollups().DeleteBefore(ctx, hour.Add(time.Hour))
			},
			func(ctx context.Context, tx store.Tx) (any, error) { return tx.Rollups().Sum(ctx, store.RollupQuery{}) },
		},
		"Events": {
			func(ctx context.Context, tx store.Tx, n int64) error {
				return tx.Events().Append(ctx, []audit.Event{{ID: fmt.Sprint(n), Seq: n, CreatedAt: at}})
			},
			func(ctx context.Context, tx store.Tx) error { return tx.Events().DeleteThrough(ctx, 2) },
			func(ctx context.Context, tx store.Tx) (any, error) {
				return tx.Events().List(ctx, store.EventFilter{}, store.Page{})
			},
		},
		"Changes": {
			func(ctx context.Context, tx store.Tx, n int64) error {
				return tx.Changes().Append(ctx, store.Change{ID: fmt.Sprint(n), Seq: n})
			},
			func(ctx context.Context, tx store.Tx) error { return tx.Changes().DeleteThrough(ctx, 2) },
			func(ctx context.Context, tx store.Tx) (any, error) { return tx.Changes().From(ctx, 1, 10) },
		},
	}
}

func (s *suite) addEverywhere(tx store.Tx, n int64) {
	for _, p := range parts(s) {
		check(p.add(s.ctx, tx, n))
	}
}

func (s *suite) contents(tx store.Tx) map[string]any {
	contents := map[string]any{}
	for name, p := range parts(s) {
		contents[name] = must(p.read(s.ctx, tx))
	}
	return contents
}

// seed writes to every part, and returns a check that nothing has changed since.
func (s *suite) seed() (unchanged func(rule string)) {
	var seeded map[string]any
	s.update(func(tx store.Tx) {
		s.addEverywhere(tx, 1)
		seeded = s.contents(tx)
	})
	unchanged = func(rule string) {
		s.Helper()
		s.view(func(tx store.Tx) { equal(s, rule, s.contents(tx), seeded) })
	}
	unchanged("an Update sees its own writes, and commits them")
	return unchanged
}

func testRollback(s *suite) {
	unchanged := s.seed()
	for _, write := range []func(store.Tx){
		func(tx store.Tx) { s.addEverywhere(tx, 2) },
		func(tx store.Tx) {
			s.addEverywhere(tx, 2)
			for _, p := range parts(s) {
				check(p.clear(s.ctx, tx))
			}
			s.addEverywhere(tx, 1)
		},
	} {
		calls := 0
		s.trial(func(tx store.Tx) { calls++; write(tx) })
		equal(s, "Update calls fn at most once", calls, 1)
		unchanged("an Update that fails leaves no trace")

		s.holds("a panic in Update reaches the caller", panics(s.ctx, s.store.Update, func(tx store.Tx) {
			check(tx.Lock(s.ctx, "a"))
			write(tx)
		}))
		unchanged("an Update that panics leaves no trace")
	}
	s.holds("a panic in View reaches the caller", panics(s.ctx, s.store.View, func(store.Tx) {}))
	s.succeeds(await(s, "a transaction that panics gives up its locks", start(func() error {
		return s.store.Update(s.ctx, func(tx store.Tx) error { return tx.Lock(s.ctx, "a") })
	})))
}

// panics reports whether a panic after fn comes out of the transaction as it was.
func panics(ctx context.Context, run func(context.Context, func(store.Tx) error) error, fn func(store.Tx)) (ok bool) {
	const value = "a deliberate panic"
	defer func() { ok = recover() == value }()
	_ = run(ctx, guarded(func(tx store.Tx) { fn(tx); panic(value) }, nil))
	return false
}

func testView(s *suite) {
	unchanged := s.seed()
	s.is("View returns fn's error", s.store.View(s.ctx, func(store.Tx) error { return fmt.Errorf("wrapped: %w", errAbort) }), errAbort)
	for name, p := range parts(s) {
		s.holds("View refuses to write "+name, s.store.View(s.ctx, func(tx store.Tx) error { return p.add(s.ctx, tx, 2) }) != nil)
		s.holds("View refuses to delete "+name, s.store.View(s.ctx, func(tx store.Tx) error { return p.clear(s.ctx, tx) }) != nil)
	}
	unchanged("a View changes nothing")
}

// testSnapshot lets a store either run a reader beside a writer or make one wait.
func testSnapshot(s *suite) {
	s.seed()
	var done <-chan error
	s.view(func(tx store.Tx) {
		first := s.contents(tx)
		done = start(func() error { return s.store.Update(s.ctx, guarded(func(tx store.Tx) { s.addEverywhere(tx, 2) }, nil)) })
		for end := time.Now().Add(4 * moment); len(done) == 0 && time.Now().Before(end); {
			time.Sleep(time.Millisecond)
		}
		equal(s, "a View is a snapshot", s.contents(tx), first)
	})
	s.succeeds(await(s, "an Update goes ahead once a View has ended", done))

	var found []store.Credential
	s.trial(func(tx store.Tx) {
		check(tx.Keys().Put(s.ctx, store.Key{ID: "draft", Lookup: "draft"}))
		done = start(func() (err error) {
			found, err = s.store.Lookup(s.ctx, []string{"draft"})
			return err
		})
		time.Sleep(moment)
	})
	s.succeeds(await(s, "Lookup goes ahead once an Update has ended", done))
	equal(s, "Lookup sees nothing that is not committed", found, nil)
}

func testLock(s *suite) {
	const workers, rounds = 6, 10
	increment := func(tx store.Tx, name string) {
		check(tx.Lock(s.ctx, name))
		check(tx.Lock(s.ctx, name)) // a holder does not wait for itself
		count := must(tx.Balances().GetMany(s.ctx, []string{name}))[name].Remaining
		time.Sleep(100 * time.Microsecond)
		check(tx.Balances().Put(s.ctx, store.Balance{ID: name, Remaining: count + 1}))
	}
	want := map[string]store.Balance{}
	var running []<-chan error
	for w := range workers {
		names := [][]string{{"a"}, {"b"}, {"a", "b", "c"}}[w%3]
		for _, name := range names {
			want[name] = store.Balance{ID: name, Remaining: want[name].Remaining + rounds}
		}
		running = append(running, start(func() (err error) {
			for range rounds {
				err = errors.Join(err, s.store.Update(s.ctx, guarded(func(tx store.Tx) {
					must(tx.Balances().GetMany(s.ctx, names)) // a read before Lock must not fix what later ones see
					for _, name := range names {
						increment(tx, name)
					}
				}, nil)))
			}
			return err
		}))
	}
	for _, done := range running {
		s.succeeds(await(s, "a lock is held only until its Update ends", done))
	}
	s.view(func(tx store.Tx) {
		got := must(tx.Balances().GetMany(s.ctx, slices.Collect(maps.Keys(want))))
		equal(s, "one Update at a time holds a lock, and sees all that earlier holders wrote", got, want)
	})
}

func testContext(s *suite) {
	unchanged := s.seed()
	done, cancel := context.WithCancel(s.ctx)
	cancel()
	fails := func(call string, err error) {
		s.Helper()
		s.holds(call+" fails once its context is done, and not with ErrNotFound", err != nil && !errors.Is(err, store.ErrNotFound))
	}
	inUpdate := func(call string, fn func(store.Tx) error) { s.Helper(); fails(call, s.store.Update(s.ctx, fn)) }
	fails("View", s.store.View(done, guarded(func(tx store.Tx) { must(tx.Keys().Get(done, "1")) }, nil)))
	fails("Update", s.store.Update(done, guarded(func(tx store.Tx) { s.addEverywhere(tx, 2) }, nil)))
	_, err := s.store.Lookup(done, []string{"a"})
	fails("Lookup", err)
	inUpdate("Get", guarded(func(tx store.Tx) { must(tx.Keys().Get(done, "absent")) }, nil))
	for name, p := range parts(s) {
		inUpdate("a write to "+name, func(tx store.Tx) error { return p.add(done, tx, 2) })
		inUpdate("a deletion from "+name, func(tx store.Tx) error { return p.clear(done, tx) })
		inUpdate("a read of "+name, guarded(func(tx store.Tx) { must(p.read(done, tx)) }, nil))
	}
	unchanged("an Update that was canceled leaves no trace")

	ctx, cancel := context.WithCancel(s.ctx)
	defer cancel()
	err = s.store.Update(ctx, guarded(func(tx store.Tx) {
		check(tx.Notes().Put(ctx, store.Note{ID: "late"}))
		cancel()
	}, nil))
	s.view(func(tx store.Tx) {
		committed := len(must(tx.Notes().GetMany(s.ctx, []string{"late"}))) == 1
		equal(s, "an Update canceled before it commits returns nil only if it did commit", committed, err == nil)
	})
}

func testContextWhileWaiting(s *suite) {
	s.update(func(tx store.Tx) {
		check(tx.Lock(s.ctx, "a"))
		ctx, cancel := context.WithTimeout(s.ctx, moment)
		defer cancel()
		err := await(s, "a wait for a lock ends when its context is done", start(func() error {
			return s.store.Update(ctx, func(tx store.Tx) error { return tx.Lock(ctx, "a") })
		}))
		s.holds("Lock waits until no other Update holds the name", err != nil)
	})
	s.update(func(tx store.Tx) { check(tx.Lock(s.ctx, "a")) })
}

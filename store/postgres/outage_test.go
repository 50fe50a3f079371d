package postgres_test

import (
	"context"
	"errors"
	"net/url"
	"testing"
	"time"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
)

// patience bounds a wait that must end, on a busy machine.
const patience = 40 * time.Second

func await[T any](t *testing.T, c <-chan T) (v T) {
	t.Helper()
	select {
	case v = <-c:
	case <-time.After(patience):
		t.Fatal("still waiting")
	}
	return v
}

func eventually(t *testing.T, what string, ok func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !ok(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("still waiting until %s", what)
		}
	}
}

func throughProxy(t *testing.T, databaseURL string) (*testserver.Proxy, string) {
	u, err := url.Parse(databaseURL)
	must(t, err)
	proxy := testserver.StartProxy(t, u.Host)
	u.Host = proxy.Addr()
	return proxy, u.String()
}

func lookUp(ctx context.Context, s store.Store, id string) error {
	found, err := s.Lookup(ctx, []string{id})
	if err == nil && len(found) != 1 {
		return store.ErrNotFound
	}
	return err
}

// fillPool leaves idle connections in the pool.
func fillPool(t *testing.T, s store.Store, n int) {
	if n > 0 {
		must(t, s.View(t.Context(), func(store.Tx) error {
			fillPool(t, s, n-1)
			return nil
		}))
	}
}

func TestOutages(t *testing.T) {
	t.Parallel()
	for name, way := range ways {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			direct := testserver.PostgresURL(t)
			db := hostDB(t, "postgres", direct)
			proxy, proxied := throughProxy(t, direct)
			s := way(t, proxied)
			must(t, putKey(t.Context(), s, "k"))

			t.Run("stall", func(t *testing.T) { testStall(t, s, proxy) })
			t.Run("cut", func(t *testing.T) {
				fillPool(t, s, poolSize)
				proxy.Cut()
				if err := lookUp(t.Context(), s, "k"); err == nil || errors.Is(err, store.ErrNotFound) {
					t.Errorf("Lookup during a cut: %v", err)
				}
				proxy.Heal()
				must(t, lookUp(t.Context(), s, "k"))
			})
			t.Run("lost reply to a commit", func(t *testing.T) {
				calls := 0
				err := s.Update(t.Context(), func(tx store.Tx) error {
					calls++
					defer proxy.DropNextReply()
					return tx.Rollups().Add(t.Context(), []store.Rollup{{Count: 1}})
				})
				if n := count(t, db, "keyward_rollups WHERE count = 1"); err == nil || calls != 1 || n != 1 {
					t.Errorf("got error %v after %d calls and %d single writes, want an error, 1 and 1", err, calls, n)
				}
			})
		})
	}
}

func testStall(t *testing.T, s store.Store, proxy *testserver.Proxy) {
	type call func(ctx context.Context, stall func()) error
	update := func(fn func(context.Context, store.Tx) error) call {
		return func(ctx context.Context, stall func()) error {
			return s.Update(ctx, func(tx store.Tx) error {
				stall()
				return fn(ctx, tx)
			})
		}
	}
	lookup := func(ctx context.Context, stall func()) error { stall(); return lookUp(ctx, s, "k") }
	interrupt := func(name string, call call) {
		ctx, cancel := context.WithCancel(t.Context())
		defer cancel()
		done := make(chan error, 1)
		go func() { done <- call(ctx, func() { proxy.Stall(); time.AfterFunc(20*time.Millisecond, cancel) }) }()
		if err := await(t, done); !errors.Is(err, context.Canceled) {
			t.Errorf("stalled in %s: got %v, want the context's error", name, err)
		}
	}
	for name, call := range map[string]call{
		"a lookup": lookup,
		"a begin":  func(ctx context.Context, stall func()) error { stall(); return putKey(ctx, s, "lost") },
		"a lock":   update(func(ctx context.Context, tx store.Tx) error { return tx.Lock(ctx, "a") }),
		"a write": update(func(ctx context.Context, tx store.Tx) error {
			return tx.Keys().Put(ctx, store.Key{ID: "lost", Lookup: "lost"})
		}),
		"a commit":   update(func(context.Context, store.Tx) error { return nil }),
		"a rollback": update(func(context.Context, store.Tx) error { return context.Canceled }),
	} {
		interrupt(name, call)
		proxy.Heal()
	}
	for range 2 * poolSize {
		interrupt("more lookups than connections", lookup)
	}
	proxy.Heal()
	must(t, lookUp(t.Context(), s, "k"))
	if err := lookUp(t.Context(), s, "lost"); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("looking up an abandoned write: %v", err)
	}
}

// After a failover the old connections never answer again.
func TestStalledConnectionsLeaveThePool(t *testing.T) {
	t.Parallel()
	direct := testserver.PostgresURL(t)
	for _, driver := range []string{"postgres", "pgx"} {
		proxy, proxied := throughProxy(t, direct)
		db := hostDB(t, driver, proxied)
		s := adopt(t, db)
		ctx, cancel := context.WithCancel(t.Context())
		err := s.Update(ctx, func(store.Tx) error {
			proxy.Stall()
			time.AfterFunc(20*time.Millisecond, cancel)
			return nil
		})
		wantError(t, err, "canceled")
		eventually(t, driver+" gives the connection up", func() bool { return db.Stats().OpenConnections == 0 })
		proxy.Cut()
	}
}

func TestRestart(t *testing.T) {
	t.Parallel()
	server := testserver.StartPostgres(t)
	stores := map[string]*postgres.Store{}
	for name, way := range ways {
		stores[name] = way(t, server.URL())
		must(t, putKey(t.Context(), stores[name], name))
		fillPool(t, stores[name], poolSize)
	}
	server.Restart()
	for name, s := range stores {
		if err := errors.Join(putKey(t.Context(), s, "after"), lookUp(t.Context(), s, name)); err != nil {
			t.Errorf("%s, on the first calls after a restart: %v", name, err)
		}
	}
}

func TestLockOfANodeThatIsCutOff(t *testing.T) {
	t.Parallel()
	direct := testserver.PostgresURL(t)
	proxy, proxied := throughProxy(t, direct)
	healthy, cutOff := open(t, direct), open(t, proxied)
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	err := cutOff.Update(ctx, func(tx store.Tx) error {
		must(t, tx.Lock(ctx, "a"))
		proxy.Stall()
		defer proxy.Heal()
		must(t, healthy.Update(ctx, func(tx store.Tx) error { return tx.Lock(ctx, "a") }))
		return nil
	})
	if err == nil {
		t.Error("an Update committed after it had lost its lock")
	}
}

func TestWaitingUpdatesLeaveRoomForLookups(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	s, db := open(t, url, postgres.WithMaxConns(poolSize)), hostDB(t, "postgres", url)
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	must(t, putKey(ctx, s, "k"))
	done := make(chan error, 2*poolSize)
	must(t, s.Update(ctx, func(tx store.Tx) error {
		must(t, tx.Lock(ctx, "a"))
		for range cap(done) {
			go func() { done <- s.Update(ctx, func(tx store.Tx) error { return tx.Lock(ctx, "a") }) }()
		}
		eventually(t, "others wait", func() bool {
			return count(t, db, "pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'") >= poolSize/2-1
		})
		return lookUp(ctx, s, "k")
	}))
	for range cap(done) {
		must(t, await(t, done))
	}
}

func TestListenerReturnsAfterBeingKilled(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	s, db := open(t, url), hostDB(t, "postgres", url)
	woken := make(chan struct{}, 100)
	go s.Notify(t.Context(), func() { woken <- struct{}{} })

	const listeners = "pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%' AND state = 'idle'"
	await(t, woken)
	execute(t, db, "SELECT pg_terminate_backend(pid, 30000) FROM "+listeners)
	eventually(t, "it listens again", func() bool { return count(t, db, listeners) == 1 })
	for quiet := false; !quiet; {
		select {
		case <-woken:
		case <-time.After(100 * time.Millisecond):
			quiet = true
		}
	}
	must(t, s.Update(t.Context(), func(tx store.Tx) error { return tx.Changes().Append(t.Context(), store.Change{Seq: 1}) }))
	await(t, woken)
}

package postgres_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
)

func urlAt(addrs ...string) string {
	return "postgres://postgres@" + strings.Join(addrs, ",") + "/postgres?sslmode=disable"
}

// finds waits until a look-up with a short deadline finds a key.
func finds(t *testing.T, what string, s store.Store, id string) {
	t.Helper()
	eventually(t, what, func() bool {
		ctx, cancel := context.WithTimeout(t.Context(), 500*time.Millisecond)
		defer cancel()
		return lookUp(ctx, s, id) == nil
	})
}

func nothing(store.Tx) error { return nil }

func wantEveryCallRefused(t *testing.T, s *postgres.Store, why string) {
	t.Helper()
	ctx := t.Context()
	wantError(t, lookUp(ctx, s, "k"), why)
	wantError(t, lookUp(ctx, s, "absent"), why)
	wantError(t, s.View(ctx, nothing), why)
	wantError(t, s.ViewFeed(ctx, nothing), why)
	wantError(t, s.Update(ctx, nothing), why)
}

func TestOnlyTheWritablePrimaryAnswers(t *testing.T) {
	t.Parallel()
	ctx, a := t.Context(), testserver.StartPostgres(t)
	proxy := testserver.StartProxy(t, a.Addr())
	stores := map[string]*postgres.Store{
		"PgBouncer": open(t, testserver.StartPgBouncer(t, urlAt(proxy.Addr()))),
		"pgxpool":   adopt(t, pgxPoolDB(t, urlAt(proxy.Addr()), poolSize)),
	}
	for name, way := range ways {
		stores[name] = way(t, urlAt(proxy.Addr()))
	}
	for _, s := range stores {
		must(t, errors.Join(putKey(ctx, s, "k"), s.ViewFeed(ctx, nothing), lookUp(ctx, s, "k")))
		fillPool(t, s, poolSize-1)
	}
	b := a.StartReplica()

	a.Set("default_transaction_read_only", "on")
	for _, s := range stores {
		wantEveryCallRefused(t, s, "not the writable primary")
	}

	b.Promote()
	must(t, putKey(ctx, open(t, b.URL()), "on b"))
	proxy.MoveTo(b.Addr())
	for name, s := range stores {
		finds(t, name+" is on the new primary", s, "on b")
		wantError(t, s.ViewFeed(ctx, nothing), "the primary has changed")
		must(t, s.ViewFeed(ctx, nothing))
	}

	// The old primary takes writes again, and the proxy goes back to it.
	a.Set("default_transaction_read_only", "off")
	proxy.MoveTo(a.Addr())
	b.Stop()
	for _, s := range stores {
		eventually(t, "the old primary is reached", func() bool {
			err := s.View(ctx, nothing)
			return err == nil || strings.Contains(err.Error(), "timeline")
		})
		wantEveryCallRefused(t, s, "a server on timeline 2 has replaced it")
	}
}

func TestPrimaryIsReplacedButNotStopped(t *testing.T) {
	t.Parallel()
	ctx, a := t.Context(), testserver.StartPostgres(t)
	must(t, putKey(ctx, open(t, a.URL()), "k"))
	b := a.StartReplica()
	silent, moving := testserver.StartProxy(t, a.Addr()), testserver.StartProxy(t, a.Addr())
	_, silentPort, _ := strings.Cut(silent.Addr(), ":")
	_, bPort, _ := strings.Cut(b.Addr(), ":")
	stores := map[string]*postgres.Store{
		"a list":                 open(t, urlAt(a.Addr(), b.Addr())),
		"a list, standby first":  open(t, urlAt(b.Addr(), a.Addr())),
		"a host that is silent":  open(t, urlAt(silent.Addr(), b.Addr())),
		"a list in parameters":   open(t, urlAt()+"&host=127.0.0.1,127.0.0.1&port="+silentPort+","+bPort+"&target_session_attrs=read-write"),
		"a proxy that is moving": open(t, urlAt(moving.Addr())),
	}
	for _, s := range stores {
		fillPool(t, s, poolSize)
	}
	woken := make(chan struct{}, 1000)
	go stores["a list"].Notify(ctx, func() { woken <- struct{}{} })
	await(t, woken)

	stuck := make(chan error, 1)
	stalled := make(chan struct{})
	go func() {
		stuck <- stores["a host that is silent"].Update(ctx, func(store.Tx) error {
			silent.Stall()
			close(stalled)
			return nil
		})
	}()
	await(t, stalled)
	b.Promote()
	moving.MoveTo(b.Addr())
	must(t, putKey(ctx, open(t, b.URL()), "on b"))

	for name, s := range stores {
		finds(t, name+" leads to the new primary", s, "on b")
	}
	wantError(t, await(t, stuck), "the primary has changed")
	await(t, woken) // as it listens on the new primary
	must(t, lookUp(ctx, open(t, urlAt(a.Addr(), b.Addr())), "on b"))
	must(t, lookUp(ctx, open(t, urlAt(silent.Addr(), b.Addr())), "on b"))
}

func TestSecondWayToTheSamePrimary(t *testing.T) {
	t.Parallel()
	direct := testserver.PostgresURL(t)
	first, firstURL := throughProxy(t, direct)
	second, _ := throughProxy(t, direct)
	s := open(t, strings.Replace(firstURL, first.Addr(), first.Addr()+","+second.Addr(), 1))
	must(t, putKey(t.Context(), s, "k"))
	first.Stall()
	finds(t, "the store takes the second way", s, "k")
}

func TestServerThatWithholdsItsTimeline(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	owner := hostDB(t, "postgres", url)
	execute(t, owner, "CREATE ROLE hosted; GRANT ALL ON SCHEMA public TO hosted; REVOKE ALL ON FUNCTION pg_control_system FROM PUBLIC")
	defer execute(t, owner, "DROP OWNED BY hosted; DROP ROLE hosted")
	s := open(t, url+"&role=hosted")
	must(t, errors.Join(putKey(t.Context(), s, "k"), lookUp(t.Context(), s, "k")))
}

func TestStandbys(t *testing.T) {
	t.Parallel()
	ctx, a := t.Context(), testserver.StartPostgres(t)
	must(t, putKey(ctx, open(t, a.URL()), "k"))
	b := a.StartReplica()

	wantError(t, openError(t, b.URL()), "read-only, on a standby")
	for _, url := range []string{b.URL(), urlAt(testserver.FreeAddr(t), b.Addr())} {
		inspecting := open(t, url, postgres.WithReadOnly())
		must(t, errors.Join(lookUp(ctx, inspecting, "k"), inspecting.View(ctx, nothing)))
		wantError(t, inspecting.Update(ctx, nothing), "opened read-only")
	}

	stores := map[string]*postgres.Store{
		"PgBouncer":     open(t, testserver.StartPgBouncer(t, a.URL())),
		"a pool of two": open(t, a.URL(), postgres.WithMaxConns(2)),
		"lib-pq":        ways["lib-pq"](t, a.URL()),
		"pgx":           ways["pgx"](t, a.URL()),
	}
	admin := hostDB(t, "postgres", a.URL())
	a.Set("synchronous_standby_names", "*")
	eventually(t, "the standby is synchronous", func() bool { return count(t, admin, "pg_stat_replication WHERE sync_state = 'sync'") == 1 })
	must(t, putKey(ctx, stores["pgx"], "confirmed"))

	b.Stop()
	const waiting = "pg_stat_activity WHERE wait_event = 'SyncRep'"
	failures := make(chan error, len(stores))
	for name, s := range stores {
		must(t, s.ViewFeed(ctx, nothing))
		go func() { failures <- putKey(ctx, s, name) }()
	}
	for range stores {
		wantError(t, await(t, failures), `synchronous_standby_names is "*", and none of them is connected`)
	}
	eventually(t, "the server stops waiting, and frees the locks", func() bool { return count(t, admin, waiting) == 0 })

	// The server answers a cancelled wait with success, and a warning.
	go func() { failures <- putKey(ctx, stores["a pool of two"], "cancelled") }()
	eventually(t, "the commit is over", func() bool {
		execute(t, admin, "SELECT pg_cancel_backend(pid) FROM "+waiting)
		return len(failures) > 0
	})
	wantError(t, <-failures, "no synchronous standby confirmed the commit")

	b.Start()
	a.Set("synchronous_standby_names", "2 (*)")
	eventually(t, "the standby is back", func() bool { return count(t, admin, "pg_stat_replication WHERE sync_state = 'sync'") == 1 })
	wantError(t, putKey(ctx, stores["pgx"], "one of two"), "too few of them answered")
}

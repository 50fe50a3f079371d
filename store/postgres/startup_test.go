package postgres_test

import (
	"context"
	"database/sql"
	"fmt"
	"net/url"
	"strings"
	"sync"
	"testing"

	"go.uber.org/goleak"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
)

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got error %v, want one that says %q", err, text)
	}
}

func openError(t *testing.T, url string, opts ...postgres.Option) error {
	s, err := postgres.Open(t.Context(), url, opts...)
	if err == nil {
		s.Close()
	}
	return err
}

func TestStartUp(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	db, readOnly := hostDB(t, "postgres", url), url+"&default_transaction_read_only=on"

	wantError(t, openError(t, url, postgres.WithoutMigration()), "no Keyward schema")
	wantError(t, openError(t, readOnly), "the database is read-only")
	execute(t, db, "CREATE TABLE keyward_notes (mine text)")
	wantError(t, openError(t, url), "keyward_notes")
	if n := count(t, db, "pg_tables WHERE tablename LIKE 'keyward%'"); n != 1 {
		t.Errorf("failed starts left %d tables, want only the host's", n)
	}

	execute(t, db, "DROP TABLE keyward_notes")
	must(t, postgres.Migrate(t.Context(), db))
	must(t, openError(t, url, postgres.WithoutMigration()))
	wantError(t, openError(t, readOnly), "the database is read-only")
	execute(t, db, "DROP TABLE keyward_balances")
	wantError(t, openError(t, url), "keyward_balances")
	execute(t, db, "INSERT INTO keyward_migrations VALUES (999)")
	wantError(t, openError(t, url), "version 999, newer")
	wantError(t, postgres.Migrate(t.Context(), db), "version 999, newer")

	wantError(t, openError(t, url, postgres.WithMaxConns(0)), "at least 1")
	wantError(t, postgres.Migrate(t.Context(), nil), "nil")
}

func TestWrongEncoding(t *testing.T) {
	t.Parallel()
	u, err := url.Parse(testserver.PostgresURL(t))
	must(t, err)
	db := hostDB(t, "postgres", u.String())
	execute(t, db, "CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0")
	defer execute(t, db, "DROP DATABASE latin WITH (FORCE)")
	u.Path = "/latin"
	wantError(t, openError(t, u.String()), "must be UTF8")
}

func TestNoErrorShowsThePassword(t *testing.T) {
	t.Parallel()
	proxy := testserver.StartProxy(t, testserver.FreeAddr(t))
	proxy.Cut()
	hidden := func(what string, err error) {
		t.Helper()
		if err == nil || strings.Contains(fmt.Sprintf("%v %+v", err, err), "hunter2") {
			t.Errorf("%s: got error %v", what, err)
		}
	}
	malformed := []string{"postgres://u:hunter2%zz@%s/db", "postgres://u:hunter2@%s:port/db", "postgres://u:hunter2/x@%s/db"}
	for _, pattern := range append([]string{
		"postgres://u:hunter2@%s/db?sslmode=disable", "postgres://u:hunter2@%s/db?sslmode=bogus",
		"postgres://%s/hunter2@x/db", "postgres://%s?hunter2@x/db", "postgres://%s#hunter2@x/db",
		"mysql://u:hunter2@%s/db", "host=%s password=a hunter2",
	}, malformed...) {
		url := strings.Replace(pattern, "%s", proxy.Addr(), 1)
		hidden("Open "+pattern, openError(t, url))
	}
	for _, pattern := range malformed {
		url := strings.Replace(pattern, "%s", proxy.Addr(), 1)
		db, err := sql.Open("postgres", url)
		must(t, err)
		hidden("Migrate "+pattern, postgres.Migrate(t.Context(), db))
		_, err = postgres.New(t.Context(), db, postgres.WithListenURL(url))
		hidden("WithListenURL "+pattern, err)
		must(t, db.Close())
	}
}

func TestNodesStartAtOnce(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	var wg sync.WaitGroup
	for range 6 {
		wg.Go(func() {
			if err := openError(t, url); err != nil {
				t.Error(err)
			}
		})
	}
	wg.Wait()
}

func TestEventsAreAppendOnly(t *testing.T) {
	t.Parallel()
	ctx, db := t.Context(), hostDB(t, "postgres", testserver.PostgresURL(t))
	must(t, adopt(t, db).Update(ctx, func(tx store.Tx) error {
		must(t, tx.Events().Append(ctx, []audit.Event{{Seq: 1}, {Seq: 2}}))
		return tx.Events().DeleteThrough(ctx, 1)
	}))
	for _, statement := range []string{
		"UPDATE keyward_events SET action = 'x'",
		"DELETE FROM keyward_events",
		"TRUNCATE keyward_events",
		"INSERT INTO keyward_events SELECT * FROM keyward_events ON CONFLICT (seq) DO UPDATE SET action = 'x'",
	} {
		_, err := db.ExecContext(ctx, statement)
		wantError(t, err, "append-only")
	}
	if n := count(t, db, "keyward_events WHERE action = ''"); n != 1 {
		t.Errorf("%d events are left, want 1", n)
	}
}

func TestFailedStatementNeverCommits(t *testing.T) {
	t.Parallel()
	ctx, db := t.Context(), hostDB(t, "postgres", testserver.PostgresURL(t))
	err := adopt(t, db).Update(ctx, func(tx store.Tx) error {
		_ = tx.Changes().Append(ctx, store.Change{Seq: 1})
		_ = tx.Changes().Append(ctx, store.Change{Seq: 1})
		return nil
	})
	wantError(t, err, "duplicate key")
	if n := count(t, db, "keyward_changes"); n != 0 {
		t.Errorf("%d changes were kept", n)
	}
}

func TestCloseLeavesNothingBehind(t *testing.T) {
	url := testserver.PostgresURL(t)
	db := hostDB(t, "postgres", url)
	must(t, adopt(t, db).Close())
	must(t, db.PingContext(t.Context()))

	proxy, proxied := throughProxy(t, url)
	before := goleak.IgnoreCurrent()
	s := open(t, proxied)
	listening := make(chan struct{})
	var wg sync.WaitGroup
	wg.Go(func() { s.Notify(context.Background(), sync.OnceFunc(func() { close(listening) })) })
	await(t, listening)
	inside := make(chan struct{})
	wg.Go(func() {
		wantError(t, s.Update(context.Background(), func(store.Tx) error {
			proxy.Stall()
			close(inside)
			return nil
		}), "closed")
	})
	await(t, inside)
	must(t, s.Close())
	wg.Wait()
	wantError(t, putKey(t.Context(), s, "k"), "closed")
	goleak.VerifyNone(t, before, goleak.IgnoreAnyFunction("github.com/keyward/keyward/internal/test/testserver.(*Proxy).pump"))
}

func TestRoleThatCannotChangeTheSchema(t *testing.T) {
	t.Parallel()
	u, err := url.Parse(testserver.PostgresURL(t))
	must(t, err)
	owner := hostDB(t, "postgres", u.String())
	must(t, postgres.Migrate(t.Context(), owner))
	execute(t, owner, "CREATE ROLE service; GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO service")
	defer execute(t, owner, "DROP OWNED BY service; DROP ROLE service")
	ctx, s := t.Context(), open(t, u.String()+"&role=service", postgres.WithoutMigration())
	must(t, putKey(ctx, s, "k"))
	must(t, lookUp(ctx, s, "k"))
	must(t, s.Update(ctx, func(tx store.Tx) error {
		must(t, tx.Lock(ctx, "a"))
		return tx.Events().DeleteThrough(ctx, 1)
	}))
	_, err = hostDB(t, "postgres", u.String()+"&role=service").ExecContext(ctx, "DROP TRIGGER keyward_events_append_only ON keyward_events")
	wantError(t, err, "must be owner")
}

package postgres_test

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/jackc/pgx/v5/stdlib"

	"github.com/keyward/keyward/internal/sqlstore"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
)

// pgxPoolDB returns a *sql.DB that does not know its own size.
func pgxPoolDB(t *testing.T, url string, size int) *sql.DB {
	pool, err := pgxpool.New(t.Context(), fmt.Sprint(url, "&pool_max_conns=", size))
	must(t, err)
	t.Cleanup(pool.Close)
	db := stdlib.OpenDBFromPool(pool)
	t.Cleanup(func() { db.Close() })
	return db
}

const lockWaiters = "pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'"

func lock(ctx context.Context, s store.Store, name string) error {
	return s.Update(ctx, func(tx store.Tx) error { return tx.Lock(ctx, name) })
}

func TestFeedKeepsAConnection(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	holder, admin := open(t, url), hostDB(t, "postgres", url)
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	for s, others := range map[*postgres.Store]int{
		adopt(t, pgxPoolDB(t, url, poolSize)):  poolSize - 1,
		open(t, url, postgres.WithMaxConns(1)): 1,
	} {
		done := make(chan error, poolSize)
		must(t, holder.Update(ctx, func(tx store.Tx) error {
			must(t, errors.Join(tx.Lock(ctx, "a"), s.ViewFeed(ctx, nothing)))
			for range poolSize {
				go func() { done <- lock(ctx, s, "a") }()
			}
			eventually(t, "writers have the rest of the pool", func() bool {
				must(t, s.ViewFeed(ctx, nothing))
				return count(t, admin, lockWaiters) == others
			})
			return s.ViewFeed(ctx, nothing)
		}))
		for range poolSize {
			must(t, await(t, done))
		}
	}
}

func TestPoolOfOne(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	plain := hostDB(t, "postgres", url)
	plain.SetMaxOpenConns(1)
	for _, db := range []*sql.DB{plain, pgxPoolDB(t, url, 1)} {
		must(t, postgres.Migrate(t.Context(), db))
		_, err := postgres.New(t.Context(), db)
		wantError(t, err, "at least 2 connections")
	}
}

// A pgx pool's Close waits for every connection, also if the host forgot to close the store.
func TestKeptConnectionGoesBack(t *testing.T) {
	t.Parallel()
	db := hostDB(t, "postgres", testserver.PostgresURL(t))
	must(t, adopt(t, db).ViewFeed(t.Context(), nothing))
	if n := db.Stats().InUse; n != 1 {
		t.Fatalf("%d connections are kept, want 1", n)
	}
	must(t, db.Close())
	eventually(t, "the connection is given up", func() bool { return db.Stats().OpenConnections == 0 })
}

func TestTwoInstallations(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	stagingURL, admin, public := url+"&search_path=Staging,public", hostDB(t, "postgres", url), open(t, url)
	ctx, cancel := context.WithTimeout(t.Context(), patience)
	defer cancel()
	must(t, putKey(ctx, public, "public"))

	wantError(t, openError(t, stagingURL), `the schema "Staging", which does not exist`)
	execute(t, admin, "CREATE SCHEMA staging; CREATE SCHEMA postgres")
	wantError(t, openError(t, stagingURL, postgres.WithReadOnly()), `to use those in "public"`)
	staging := open(t, stagingURL)
	must(t, putKey(ctx, staging, "staging"))
	if !errors.Is(lookUp(ctx, staging, "public"), store.ErrNotFound) || !errors.Is(lookUp(ctx, public, "staging"), store.ErrNotFound) {
		t.Error("one installation sees the other's key")
	}
	// A schema with the role's name is on the default path, which nobody chose.
	must(t, lookUp(ctx, open(t, url), "public"))

	must(t, public.Update(ctx, func(tx store.Tx) error { return errors.Join(tx.Lock(ctx, "a"), lock(ctx, staging, "a")) }))

	for _, s := range []*postgres.Store{public, staging} {
		woken := make(chan struct{}, 100)
		go s.Notify(ctx, func() { woken <- struct{}{} })
		await(t, woken)
		other := map[*postgres.Store]*postgres.Store{public: staging, staging: public}[s]
		appendChange(t, other)
		select {
		case <-woken:
			t.Error("one installation's change woke the other")
		case <-time.After(200 * time.Millisecond):
		}
		appendChange(t, s)
		await(t, woken)
	}
}

func appendChange(t *testing.T, s store.Store) {
	must(t, s.Update(t.Context(), func(tx store.Tx) error {
		last, err := tx.Changes().Last(t.Context())
		return errors.Join(err, tx.Changes().Append(t.Context(), store.Change{Seq: last.Seq + 1}))
	}))
}

func TestLocksKeepOutOtherNodesOfAnyRelease(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	ctx, admin := t.Context(), hostDB(t, "postgres", url)
	execute(t, admin, `CREATE SCHEMA "My, Keys"`)
	s := open(t, url+"&search_path=%22My,%20Keys%22")
	names, done := []string{"a", "b", "c"}, make(chan error, 3)
	must(t, s.Update(ctx, func(tx store.Tx) error {
		must(t, tx.(store.BatchLocker).LockAll(ctx, names))
		for _, name := range names {
			if count(t, admin, fmt.Sprintf("pg_try_advisory_xact_lock(%d) AS got WHERE got", sqlstore.DatabaseLockID(name))) != 0 {
				t.Errorf("a node of the first release could lock %s too", name)
			}
			go func() { done <- lock(ctx, s, name) }()
		}
		eventually(t, "others wait for each name", func() bool { return count(t, admin, lockWaiters) == len(names) })
		return nil
	}))
	for range names {
		must(t, await(t, done))
	}
}

func TestOrdinaryURLs(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	must(t, openError(t, url+"&keepalives=1&keepalives_idle=30&channel_binding=prefer&gssencmode=disable&sslcompression=0"+
		"&pgbouncer=true&schema=public&target_session_attrs=prefer-standby&application_name=a%20b&options=-c%20lock_timeout%3D5s"))
	for parameter, advice := range map[string]string{
		"channel_binding=require": "write sslmode=verify-full",
		"sslcrl=revoked.pem":      "sslcrl is not supported",
		"schema=keys":             "write search_path",
		"keepalives_idle=soon":    "keepalives_idle must be a whole number",
		"connection_limit=5":      `"connection_limit" (42704): neither the driver nor the server knows it`,
	} {
		wantError(t, openError(t, url+"&"+parameter), advice)
	}
	wantError(t, openError(t, strings.TrimSuffix(url, "?sslmode=disable")), "add sslmode=disable")
}

func TestLookupIsPreparedOnlyOnADirectConnection(t *testing.T) {
	t.Parallel()
	direct := testserver.PostgresURL(t)
	// Through a pooler, each store would overwrite or miss the other's statement.
	pooled := testserver.StartPgBouncer(t, direct)
	stores := []*postgres.Store{open(t, direct), open(t, pooled), open(t, pooled)}
	must(t, putKey(t.Context(), stores[0], "k"))
	done := make(chan error, 60)
	for i := range cap(done) {
		go func() { done <- lookUp(t.Context(), stores[i%len(stores)], "k") }()
	}
	for range cap(done) {
		must(t, await(t, done))
	}
}

package postgres_test

import (
	"context"
	"database/sql"
	"os"
	"sync"
	"testing"

	_ "github.com/jackc/pgx/v5/stdlib"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/storetest"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

// poolSize is small so that a few lost connections would exhaust it.
const poolSize = 4

// ways are the ways to get a store.
var ways = map[string]func(t testing.TB, url string) *postgres.Store{
	"Open":   func(t testing.TB, url string) *postgres.Store { return open(t, url, postgres.WithMaxConns(poolSize)) },
	"lib-pq": func(t testing.TB, url string) *postgres.Store { return adopt(t, hostDB(t, "postgres", url)) },
	"pgx":    func(t testing.TB, url string) *postgres.Store { return adopt(t, hostDB(t, "pgx", url)) },
}

func open(t testing.TB, url string, opts ...postgres.Option) *postgres.Store {
	t.Helper()
	s, err := postgres.Open(t.Context(), url, opts...)
	must(t, err)
	t.Cleanup(func() { s.Close() })
	return s
}

func adopt(t testing.TB, db *sql.DB, opts ...postgres.Option) *postgres.Store {
	t.Helper()
	s, err := postgres.New(t.Context(), db, opts...)
	must(t, err)
	t.Cleanup(func() { s.Close() })
	return s
}

func hostDB(t testing.TB, driver, url string) *sql.DB {
	t.Helper()
	db, err := sql.Open(driver, url)
	must(t, err)
	db.SetMaxOpenConns(poolSize)
	db.SetMaxIdleConns(poolSize)
	t.Cleanup(func() { db.Close() })
	return db
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func execute(t testing.TB, db *sql.DB, statement string) {
	t.Helper()
	_, err := db.ExecContext(t.Context(), statement)
	must(t, err)
}

func count(t testing.TB, db *sql.DB, from string) (n int) {
	t.Helper()
	must(t, db.QueryRowContext(t.Context(), "SELECT count(*) FROM "+from).Scan(&n))
	return n
}

func putKey(ctx context.Context, s store.Store, id string) error {
	return s.Update(ctx, func(tx store.Tx) error { return tx.Keys().Put(ctx, store.Key{ID: id, Lookup: id}) })
}

// empty removes every record, which is much quicker than a new database.
func empty(t *testing.T, db *sql.DB) {
	t.Helper()
	execute(t, db, `DO $$ DECLARE name text; BEGIN
		SET LOCAL session_replication_role = replica;
		FOR name IN SELECT tablename FROM pg_tables WHERE tablename LIKE 'keyward%' AND tablename <> 'keyward_migrations' LOOP
			EXECUTE 'DELETE FROM ' || name;
		END LOOP;
	END $$`)
}

func TestConformance(t *testing.T) {
	for _, test := range []struct {
		name, driver, parameters string
		pooled                   bool
	}{
		{name: "Open"},
		{name: "lib-pq", driver: "postgres", parameters: "&binary_parameters=yes"},
		{name: "pgx", driver: "pgx"},
		{name: "Open through PgBouncer", pooled: true},
		{name: "pgx through PgBouncer", driver: "pgx", parameters: "&default_query_exec_mode=exec", pooled: true},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			direct := testserver.PostgresURL(t)
			admin, url := hostDB(t, "postgres", direct), direct
			if test.pooled {
				url = testserver.StartPgBouncer(t, direct)
			}
			storetest.Run(t, func(t *testing.T) store.Store {
				empty(t, admin)
				if test.driver == "" {
					return open(t, url, postgres.WithListenURL(direct))
				}
				return adopt(t, hostDB(t, test.driver, url+test.parameters), postgres.WithListenURL(direct))
			})
		})
	}
}

func TestLookupsStayText(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	for _, way := range ways {
		s := way(t, url)
		for _, lookup := range []string{`'`, `\`, `\'`, `"`, `a","b`, `}'); --`, "NULL", " ", "$1", "?", "\uFFFF"} {
			must(t, putKey(t.Context(), s, lookup))
			if err := lookUp(t.Context(), s, lookup); err != nil {
				t.Errorf("Lookup(%q): %v", lookup, err)
			}
		}
	}
}

func TestListeningThroughAPoolerDoesNoHarm(t *testing.T) {
	t.Parallel()
	ctx, s := t.Context(), open(t, testserver.StartPgBouncer(t, testserver.PostgresURL(t)))
	listening := make(chan struct{})
	go s.Notify(ctx, sync.OnceFunc(func() { close(listening) }))
	await(t, listening)
	must(t, putKey(ctx, s, "k"))
	for seq := range int64(20) {
		must(t, s.Update(ctx, func(tx store.Tx) error { return tx.Changes().Append(ctx, store.Change{Seq: seq}) }))
		must(t, lookUp(ctx, s, "k"))
	}
}

package sqlstore_test

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/jmoiron/sqlx"
	_ "github.com/lib/pq"
	_ "modernc.org/sqlite"

	"github.com/keyward/keyward/internal/sqlstore"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
)

var planRows = flag.Int("rows", 5000, "how many rows each table has when PostgreSQL's plans are checked")

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

// A database is an open transaction that keeps the plan of each query.
type database struct {
	*sqlstore.Dialect
	tx      *sqlx.Tx
	explain string
	plan    string
	query   string // the last
}

func openSQLite(t *testing.T) *database {
	return begin(t, sqlstore.SQLite, "sqlite", filepath.Join(t.TempDir(), "keyward.db"), "EXPLAIN QUERY PLAN ")
}

func openPostgres(t *testing.T) *database {
	db := begin(t, sqlstore.Postgres, "postgres", testserver.PostgresURL(t), "EXPLAIN (COSTS OFF) ")
	must(t, db.Exec(t.Context(), sqlstore.PlanByIndex))
	return db
}

func begin(t *testing.T, dialect *sqlstore.Dialect, driver, source, explain string) *database {
	t.Helper()
	pool, err := sqlx.Open(driver, source)
	must(t, err)
	t.Cleanup(func() { pool.Close() })
	tx, err := pool.Beginx()
	must(t, err)
	t.Cleanup(func() { _ = tx.Rollback() })
	db := &database{Dialect: dialect, tx: tx}
	must(t, dialect.Migrate(t.Context(), db))
	db.explain = explain
	return db
}

func (db *database) Exec(ctx context.Context, query string, args ...any) error {
	_, err := db.tx.ExecContext(ctx, query, args...)
	return err
}

func (db *database) Query(ctx context.Context, scan func(*sqlx.Rows) error, query string, args ...any) error {
	if db.query = query; db.explain != "" {
		err := db.each(ctx, db.explain+query, args, func(rows *sqlx.Rows) error {
			columns, err := rows.SliceScan()
			if err == nil {
				db.plan += fmt.Sprintf("%s\n", columns[len(columns)-1])
			}
			return err
		})
		if err != nil {
			return err
		}
	}
	return db.each(ctx, query, args, scan)
}

func (db *database) each(ctx context.Context, query string, args []any, scan func(*sqlx.Rows) error) error {
	rows, err := db.tx.QueryxContext(ctx, query, args...)
	if err != nil {
		return err
	}
	return sqlstore.EachRow(rows, scan)
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

type read func(context.Context, store.Tx) error

func failure[T any](_ T, err error) error { return err }

func list[R, F any](of func(store.Tx) store.Collection[R, F], filter F) read {
	return func(ctx context.Context, tx store.Tx) error {
		return failure(of(tx).List(ctx, filter, store.Page{Limit: 50, After: "z"}))
	}
}

func count[R, F any](of func(store.Tx) store.Collection[R, F], filter F) read {
	return func(ctx context.Context, tx store.Tx) error { return failure(of(tx).Count(ctx, filter, 10000)) }
}

func events(filter store.EventFilter) read {
	filter.BeforeSeq = 1 << 40
	return func(ctx context.Context, tx store.Tx) error {
		return failure(tx.Events().List(ctx, filter, store.Page{Limit: 50}))
	}
}

func sum(query store.RollupQuery) read {
	query.From = now.Add(-24 * time.Hour)
	return func(ctx context.Context, tx store.Tx) error { return failure(tx.Rollups().Sum(ctx, query)) }
}

func commands(tx store.Tx) store.Collection[store.Command, store.CommandFilter] { return tx.Commands() }

var now = time.UnixMicro(1000)

// A plan is a read and the index that must serve it.
type plan struct {
	name, index string
	// sorts allows a sort, because the index yields few rows.
	sorts bool
	read  read
}

func plans() []plan {
	type (
		K = store.KeyFilter
		P = store.PrincipalFilter
		E = store.EventFilter
	)
	keys, principals, tokens := store.Tx.Keys, store.Tx.Principals, store.Tx.Tokens
	api := []store.KeyKind{store.APIKey}
	live, liveOfTenant := K{Kinds: api, Revoked: new(false), ExpiresAfter: now}, K{TenantID: "t", Kinds: api, Revoked: new(false), ExpiresAfter: now}
	return []plan{
		{"live keys", "keys_by_kind", false, list(keys, live)},
		{"count of live keys", "keys_by_kind", false, count(keys, live)},
		{"a tenant's live keys", "keys_by_tenant", false, list(keys, liveOfTenant)},
		{"count of a tenant's live keys", "keys_by_tenant", false, count(keys, liveOfTenant)},
		{"keys of a principal", "keys_by_principal", false, list(keys, K{TenantID: "t", Kinds: api, PrincipalIDs: []string{"7"}})},
		{"keys of many principals", "keys_by_principal", true, list(keys, K{TenantID: "t", Kinds: api, PrincipalIDs: strings.Split("123456789", "")})},
		{"keys of a lineage", "keys_by_lineage", true, list(keys, K{TenantID: "t", Kinds: api, LineageID: "7"})},
		{"keys by lookup", "keys_by_lookup", true, list(keys, K{TenantID: "t", Kinds: api, Lookups: []string{"7", "8"}})},
		{"keys on a pepper", "keys_by_pepper", false, count(keys, K{Kinds: api, PepperID: new("old")})},
		{"locked keys", "keys_by_lock", true, list(keys, K{TenantID: "t", Kinds: api, LockedAt: now})},
		{"admin keys", "keys_by_admin", false, list(keys, K{TenantID: "t", Kinds: api, Admin: new(true)})},
		{"expiring keys", "keys_by_expiry", true, list(keys, K{TenantID: "t", Kinds: api, ExpiresAfter: now, ExpiresBy: now.Add(time.Microsecond)})},
		{"expired keys", "keys_by_expiry", true, list(keys, K{Kinds: []store.KeyKind{store.DerivedKey, store.SessionKey}, ExpiresBy: now})},
		{"unused keys", "keys_by_age", false, count(keys, K{Kinds: api, Revoked: new(false), UnusedSince: now})},
		{"a tenant's unused keys", "keys_by_tenant_age", false, count(keys, K{TenantID: "t", Kinds: api, UnusedSince: now})},

		{"a tenant's principals", "principals_by_tenant", false, list(principals, P{TenantID: "t"})},
		{"agents", "principals_by_kind", false, list(principals, P{Kind: store.AgentPrincipal})},
		{"a tenant's agents", "principals_by_tenant_kind", false, list(principals, P{TenantID: "t", Kind: store.AgentPrincipal})},
		{"count of a tenant's agents", "principals_by_tenant_kind", false, count(principals, P{TenantID: "t", Kind: store.AgentPrincipal})},
		{"principals by name", "principals_by_name", true, list(principals, P{TenantID: "t", Kind: store.UserPrincipal, Name: "7"})},
		{"principals by email", "principals_by_email", true, list(principals, P{TenantID: "t", Kind: store.UserPrincipal, Email: "7"})},
		{"admins", "principals_by_admin", false, list(principals, P{TenantID: "t", Kind: store.UserPrincipal, Admin: new(true)})},

		{"tokens by fingerprint", "tokens_by_fingerprint", true, list(tokens, store.TokenFilter{TenantID: "t", Fingerprint: "7"})},
		{"tokens by issuer", "tokens_by_issuer", false, list(tokens, store.TokenFilter{TenantID: "t", IssuerID: "7"})},
		{"commands by status", "commands_by_status", false, list(commands, store.CommandFilter{TenantID: "t", Statuses: []store.CommandStatus{store.CommandRunning}})},
		{"pending commands", "commands_by_turn", true, func(ctx context.Context, tx store.Tx) error {
			return failure(tx.Commands().Pending(ctx, "t", "7", now, 10))
		}},

		{"an event", "events_by_id", false, func(ctx context.Context, tx store.Tx) error {
			_, _ = tx.Events().Get(ctx, "7") // a failure other than ErrNotFound ends the transaction
			return nil
		}},
		{"a tenant's events", "events_by_tenant", false, events(E{TenantID: "t"})},
		{"events by action", "events_by_action", false, events(E{TenantID: "t", Action: "a"})},
		{"events by actor", "events_by_actor", false, events(E{TenantID: "t", Action: "a", ActorID: "7"})},
		{"events by key", "events_by_key", false, events(E{TenantID: "t", KeyID: "7"})},
		{"events by resource", "events_by_resource", false, events(E{TenantID: "t", ResourceType: "key", ResourceID: "7"})},
		{"events by time", "events_by_time", false, events(E{From: now, To: now.Add(time.Millisecond)})},

		{"hours", "tenant_rollups(_pkey)?", true, sum(store.RollupQuery{})},
		{"a tenant's hours", "tenant_rollups_by_tenant", true, sum(store.RollupQuery{TenantID: "t"})},
		{"a key's hours", "rollups_by_key", true, sum(store.RollupQuery{TenantID: "t", KeyID: "7"})},
		{"busiest keys", "rollups(_pkey)?", true, sum(store.RollupQuery{By: store.ByKey, Limit: 10})},
		{"a tenant's busiest keys", "rollups(_pkey)?", true, sum(store.RollupQuery{TenantID: "t", By: store.ByKey, Limit: 10})},
	}
}

func checkPlans(t *testing.T, db *database, wholeScan, sort string) {
	for _, p := range plans() {
		t.Run(p.name, func(t *testing.T) {
			db.plan = ""
			must(t, db.Run(t.Context(), db, func(tx store.Tx) error { return p.read(t.Context(), tx) }))
			faults := []bool{
				!regexp.MustCompile(`keyward_` + p.index + `\b`).MatchString(db.plan),
				strings.Contains(db.plan, wholeScan),
				strings.Contains(db.plan, sort) && !p.sorts,
			}
			if slices.Contains(faults, true) {
				t.Errorf("want a search of keyward_%s (a sort allowed: %t), got\n%s", p.index, p.sorts, db.plan)
			}
		})
	}
}

// SQLite plans without looking at the data.
func TestSQLitePlans(t *testing.T) {
	checkPlans(t, openSQLite(t), "SCAN keyward_", "TEMP B-TREE FOR ORDER BY")
}

// The worst case for a planner: one tenant and one kind in every row, and no statistics to say so.
func TestPostgresPlans(t *testing.T) {
	db := openPostgres(t)
	for _, row := range []string{
		"keys SELECT n, 't', n, 'api', n, n, 'new', 0, 0, n, NULL, n, '', data",
		"principals SELECT n, 't', 'user', n, n, '', '', 0, 1, '', data",
		"tokens SELECT n, 't', 'invite', n, n, n, '', data",
		"commands SELECT n, 't', n, 'scan', CASE n % 9 WHEN 0 THEN 'pending' ELSE 'completed' END, 0, NULL, NULL, '', data",
		"rollups SELECT n % 100, 't', n, n, 'ok', 1",
		"tenant_rollups SELECT n % 100, n, 'ok', 1",
		"events SELECT n, n, 1, 200, 1, 1, n, 't', n, '', '', n, 'a', 'key', n, '', '', '', 'success', '', '', '', '', '', '', data, ''",
	} {
		must(t, db.Exec(t.Context(), fmt.Sprintf("INSERT INTO keyward_%s FROM generate_series(1, %d) AS n, rpad('{}', 400) AS data", row, *planRows)))
	}
	checkPlans(t, db, "Seq Scan", "Sort Key")
}

package clustertest

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/netip"
	"net/url"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/redislimit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/sqlite"
)

const (
	// The promises, at the default configuration.
	maxStaleness = time.Second
	storeTimeout = 2 * time.Second

	// patience bounds the waits that promise nothing, so that a loaded machine fails no test.
	patience = time.Minute

	permission = "reports:read"
	pepper     = "a pepper for the cluster tests"
	// password is given for every server, and must appear in no log line or error.
	password = "canary-7f3a91"
)

var (
	host     = adminkeys.Host("clustertest")
	loopback = adminkeys.Origin{Addr: netip.MustParseAddr("127.0.0.1")}
	reading  = adminkeys.Policy{All: []string{permission}}
)

// baseConfig has limits that no test reaches, and waits out a slow store.
func baseConfig() adminkeys.Config {
	roomy := ratelimit.Tier{{Limit: 1_000_000, Period: time.Second}}
	return adminkeys.Config{
		Permissions:    []string{permission},
		Pepper:         pepper,
		Plans:          plans,
		Tiers:          map[string]ratelimit.Tier{"standard": roomy, "elevated": roomy},
		SourceFailures: 1_000_000,
		StoreTimeout:   patience,
	}
}

// config is baseConfig with a log that is watched for the password.
func config(t testing.TB) adminkeys.Config {
	cfg := baseConfig()
	cfg.Logger = logger(t)
	return cfg
}

// outageConfig is for a node that must give up on its store in the usual
// time. It writes usage often, so that outages catch it doing so.
func outageConfig(t testing.TB) adminkeys.Config {
	cfg := config(t)
	cfg.StoreTimeout, cfg.UsageInterval = storeTimeout, 100*time.Millisecond
	return cfg
}

func logger(t testing.TB) *slog.Logger {
	return slog.New(slog.NewTextHandler(watchedLog{t}, &slog.HandlerOptions{Level: slog.LevelDebug}))
}

type watchedLog struct{ t testing.TB }

func (l watchedLog) Write(line []byte) (int, error) {
	if bytes.Contains(line, []byte(password)) {
		l.t.Errorf("a log line shows the password: %s", line)
	}
	return l.t.Output().Write(line)
}

// A database is a PostgreSQL URL or the path of a SQLite file.
type database string

func newSQLite(t testing.TB) database { return database(filepath.Join(t.TempDir(), "keyward.db")) }

func newPostgres(t testing.TB) database { return withPassword(testserver.PostgresURL(t)) }

func withPassword(postgresURL string) database {
	return database(strings.Replace(postgresURL, "@", ":"+password+"@", 1))
}

var databases = []struct {
	name   string
	create func(testing.TB) database
}{{"sqlite", newSQLite}, {"postgres", newPostgres}}

func onEachDatabase(t *testing.T, test func(*testing.T, database)) {
	if testing.Short() {
		t.Skip("-short runs no cluster")
	}
	for _, kind := range databases {
		t.Run(kind.name, func(t *testing.T) {
			t.Parallel()
			test(t, kind.create(t))
		})
	}
}

func (db database) isPostgres() bool { return strings.HasPrefix(string(db), "postgres://") }

// behindProxy returns a second way to a PostgreSQL database, which can be made to fail.
func (db database) behindProxy(t testing.TB) (database, *testserver.Proxy) {
	u, err := url.Parse(string(db))
	check(t, err)
	proxy := testserver.StartProxy(t, u.Host)
	u.Host = proxy.Addr()
	return database(u.String()), proxy
}

type closableStore interface {
	store.Store
	io.Closer
}

func (db database) open(ctx context.Context, opts ...postgres.Option) (closableStore, error) {
	if db.isPostgres() {
		return postgres.Open(ctx, string(db), opts...)
	}
	return sqlite.Open(ctx, string(db))
}

// connect opens a store that lasts as long as the test.
func (db database) connect(t testing.TB, opts ...postgres.Option) store.Store {
	t.Helper()
	st, err := db.open(t.Context(), opts...)
	check(t, err)
	t.Cleanup(func() { check(t, st.Close()) })
	return st
}

// sql returns a connection that goes behind the service's back.
func (db database) sql(t testing.TB) *sql.DB {
	driver, source := "postgres", string(db)
	if !db.isPostgres() {
		driver, source = "sqlite", fmt.Sprintf("%s?_pragma=busy_timeout(%d)", db, patience.Milliseconds())
	}
	conn, err := sql.Open(driver, source)
	check(t, err)
	t.Cleanup(func() { check(t, conn.Close()) })
	return conn
}

type node = *adminkeystest.Fixture

// start starts a node with connections of its own.
func (db database) start(t testing.TB, cfg adminkeys.Config, opts ...postgres.Option) node {
	t.Helper()
	return adminkeystest.NewOn(t, db.connect(t, opts...), cfg)
}

func startRedis(t testing.TB) *testserver.Redis {
	return testserver.StartRedis(t, "requirepass "+password)
}

// newLimiter returns one node's limiter, and its client to close.
func newLimiter(t testing.TB, server *testserver.Redis, timeout time.Duration) (*redislimit.Limiter, io.Closer) {
	client := redis.NewClient(&redis.Options{
		Addr: server.Addr(), Password: password, ContextTimeoutEnabled: true, ReadTimeout: patience, PoolTimeout: patience,
	})
	limiter, err := redislimit.New(client, &redislimit.Options{Timeout: timeout, Logger: logger(t)})
	check(t, err)
	return limiter, client
}

// withRedis gives a configuration a limiter that lasts as long as the test.
func withRedis(t testing.TB, cfg adminkeys.Config, server *testserver.Redis, timeout time.Duration) adminkeys.Config {
	limiter, client := newLimiter(t, server, timeout)
	t.Cleanup(func() { check(t, client.Close()) })
	cfg.Limiter = limiter
	return cfg
}

// statusOf returns the HTTP status that answers err.
func statusOf(t testing.TB, err error) int {
	if err == nil {
		return 200
	}
	if strings.Contains(err.Error(), password) {
		t.Errorf("an error shows the password: %v", err)
	}
	return adminkeys.AsError(err).Code.HTTPStatus()
}

// An asker presents a key to one node, and returns the status of the answer.
type asker func(adminkeys.Secret) int

func ask(t testing.TB, n node) asker {
	return func(key adminkeys.Secret) int {
		_, err := n.Verify(context.Background(), key, loopback, reading)
		return statusOf(t, err)
	}
}

func (a asker) want(t testing.TB, what string, key adminkeys.Secret, status int) {
	t.Helper()
	if got := a(key); got != status {
		t.Fatalf("%s: got %d, want %d", what, got, status)
	}
}

// wrongSecret returns a well-formed key with the public id of key.
func wrongSecret(key adminkeys.IssuedKey) adminkeys.Secret {
	return adminkeys.Secret(keyfmt.WithChecksum(key.Prefix + strings.Repeat("x", 43)))
}

func newKeyFor(principalID string) adminkeys.NewKey {
	return adminkeys.NewKey{PrincipalID: principalID, Name: "test", Scopes: []string{"*"}}
}

func revoke(t testing.TB, n node, key adminkeys.IssuedKey) {
	t.Helper()
	_, err := n.Keys.Revoke(t.Context(), host, key.ID, "")
	check(t, err)
}

func wantWholeChain(t testing.TB, n node) audit.VerifyResult {
	t.Helper()
	report, err := n.Audit.Verify(t.Context(), host, audit.VerifyOptions{})
	check(t, err)
	if !report.Valid || report.Checked == 0 || report.Checked != report.Head.Seq {
		t.Errorf("the chain is not whole: %+v", report)
	}
	return report
}

func check(t testing.TB, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func eventually(t testing.TB, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !done(); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
	}
}

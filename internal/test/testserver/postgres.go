package testserver

import (
	"database/sql"
	"fmt"
	"net/url"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"

	_ "github.com/lib/pq" // the "postgres" driver
)

// Postgres is a PostgreSQL server that belongs to one test.
type Postgres struct {
	t    testing.TB
	addr string
	proc *process
}

// StartPostgres starts a server for a test that needs to stop it. Other tests
// are quicker with [PostgresURL]. Each setting is a NAME=VALUE for the server.
func StartPostgres(t testing.TB, settings ...string) *Postgres {
	t.Helper()
	return startPostgres(t, initdb, settings)
}

func startPostgres(t testing.TB, makeData, settings []string) *Postgres {
	t.Helper()
	addr := FreeAddr(t)
	proc, err := launchPostgres(postgresDir(t), addr, makeData, settings)
	check(t, err)
	t.Cleanup(proc.remove)
	return &Postgres{t: t, addr: addr, proc: proc}
}

// DurablePostgresURL returns the URL of an empty database on a new server that
// syncs each commit to disk, as servers in production do. Benchmarks of writes need it.
func DurablePostgresURL(t testing.TB) string {
	t.Helper()
	return StartPostgres(t, "fsync=on", "full_page_writes=on").URL()
}

// Addr returns the server's host:port, which a restart keeps.
func (p *Postgres) Addr() string { return p.addr }

// URL returns the URL of a database that starts out empty.
func (p *Postgres) URL() string { return databaseURL(p.addr, "postgres") }

// Stop ends every session and shuts the server down. No commit is lost.
func (p *Postgres) Stop() { p.proc.stop() }

// Start starts a stopped server and waits until it answers.
func (p *Postgres) Start() {
	p.t.Helper()
	check(p.t, p.proc.start())
}

// Restart is Stop and then Start.
func (p *Postgres) Restart() {
	p.t.Helper()
	p.Stop()
	p.Start()
}

// IgnoreNewConnections leaves new connections unanswered until the test ends. Open ones go on working.
func (p *Postgres) IgnoreNewConnections() {
	p.t.Helper()
	p.proc.mu.Lock()
	defer p.proc.mu.Unlock()
	suspend(p.t, p.proc.cmd.Process) // each open connection has a process of its own
}

var shared struct {
	mu        sync.Mutex
	addr      string
	proc      *process
	err       error
	databases atomic.Int64
}

// PostgresURL returns the URL of a new, empty database, which is dropped when
// the test ends. All such databases are on one server, which [Main] stops.
func PostgresURL(t testing.TB) string {
	t.Helper()
	addr := sharedPostgres(t)
	admin := databaseURL(addr, "postgres")
	name := fmt.Sprintf("test_%d", shared.databases.Add(1))
	check(t, execSQL(admin, "CREATE DATABASE "+name))
	t.Cleanup(func() {
		if err := execSQL(admin, "DROP DATABASE "+name+" WITH (FORCE)"); err != nil {
			t.Errorf("testserver: drop %s: %v", name, err)
		}
	})
	return databaseURL(addr, name)
}

func sharedPostgres(t testing.TB) (addr string) {
	t.Helper()
	shared.mu.Lock()
	defer shared.mu.Unlock()
	if shared.proc == nil && shared.err == nil {
		shared.addr = FreeAddr(t)
		shared.proc, shared.err = launchPostgres(postgresDir(t), shared.addr, initdb, nil)
	}
	check(t, shared.err)
	return shared.addr
}

func stopSharedPostgres() {
	shared.mu.Lock()
	defer shared.mu.Unlock()
	if shared.proc != nil {
		shared.proc.remove()
		shared.proc = nil
	}
}

// postgresDir finds the server's programs, which Debian keeps off the PATH.
func postgresDir(t testing.TB) string {
	t.Helper()
	skipIfShort(t, "PostgreSQL")
	candidates, _ := filepath.Glob("/usr/lib/postgresql/*/bin")
	if out, err := exec.Command("pg_config", "--bindir").Output(); err == nil {
		candidates = append([]string{strings.TrimSpace(string(out))}, candidates...)
	}
	for _, dir := range candidates {
		if _, err := exec.LookPath(filepath.Join(dir, "initdb")); err == nil {
			return dir
		}
	}
	return filepath.Dir(Binary(t, "initdb", "postgresql"))
}

var initdb = []string{"initdb", "-D", "data", "-U", "postgres", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"}

// launchPostgres runs makeData, a program in binDir with its arguments, and
// starts a server on the directory that it made.
func launchPostgres(binDir, addr string, makeData, settings []string) (*process, error) {
	p, err := newProcess("postgres", syscall.SIGINT)
	if err != nil {
		return nil, err
	}
	// Without fsync a commit still reaches the kernel, so it survives anything
	// but a crash of the machine.
	p.argv = []string{
		filepath.Join(binDir, "postgres"), "-D", "data", "-h", loopback, "-p", port(addr),
		"-c", "unix_socket_directories=", "-c", "fsync=off", "-c", "full_page_writes=off", "-c", "max_connections=300",
	}
	for _, setting := range settings {
		p.argv = append(p.argv, "-c", setting)
	}
	p.ready = func() error { return execSQL(databaseURL(addr, "postgres"), "SELECT 1") }
	if err = p.runSibling(makeData...); err == nil {
		err = p.start()
	}
	if err != nil {
		p.remove()
		return nil, err
	}
	return p, nil
}

func databaseURL(addr, database string) string {
	return "postgres://postgres@" + addr + "/" + database + "?sslmode=disable"
}

func execSQL(databaseURL, statement string) error {
	db, err := sql.Open("postgres", databaseURL)
	if err != nil {
		return err
	}
	defer db.Close()
	_, err = db.Exec(statement)
	return err
}

// StartPgBouncer starts PgBouncer in transaction mode in front of a database
// from this package, and returns the URL that reaches the database through it.
func StartPgBouncer(t testing.TB, databaseURL string) string {
	t.Helper()
	bin := Binary(t, "pgbouncer", "pgbouncer")
	u, err := url.Parse(databaseURL)
	check(t, err)
	p, err := newProcess("pgbouncer", syscall.SIGKILL)
	check(t, err)
	t.Cleanup(p.remove)

	addr := FreeAddr(t)
	check(t, p.writeFile("pgbouncer.ini", fmt.Sprintf(`[databases]
* = host=%s port=%s user=%s
[pgbouncer]
listen_addr = %s
listen_port = %s
unix_socket_dir =
auth_type = any
pool_mode = transaction
max_client_conn = 300
ignore_startup_parameters = extra_float_digits
`, u.Hostname(), u.Port(), u.User.Username(), loopback, port(addr))))
	u.Host = addr
	p.argv = []string{bin, "pgbouncer.ini"}
	p.ready = func() error { return execSQL(u.String(), "SELECT 1") }
	check(t, p.start())
	return u.String()
}

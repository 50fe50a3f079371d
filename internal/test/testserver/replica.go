package testserver

import (
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"syscall"

	"github.com/lib/pq"
)

// StartReplica starts a standby that streams from p.
func (p *Postgres) StartReplica() *Postgres {
	p.t.Helper()
	return startPostgres(p.t, p.baseBackup(), nil)
}

func (p *Postgres) baseBackup() []string {
	return []string{"pg_basebackup", "-D", "data", "-d", p.URL(), "--write-recovery-conf", "--checkpoint=fast", "--no-sync", "--no-manifest"}
}

// AwaitReplay waits until the standby p has applied all that primary has written so far.
func (p *Postgres) AwaitReplay(primary *Postgres) {
	p.t.Helper()
	position, err := primary.query("SELECT pg_current_wal_flush_lsn()")
	check(p.t, err)
	p.awaitValue("SELECT pg_last_wal_replay_lsn() >= "+pq.QuoteLiteral(position), "true")
}

// Promote makes the standby p a primary. It does nothing to the old primary.
func (p *Postgres) Promote() {
	p.t.Helper()
	check(p.t, execSQL(p.URL(), "SELECT pg_promote(false)"))
	p.awaitValue("SELECT pg_is_in_recovery()", "false")
}

// Follow restarts p as a standby of primary, from a new copy of its data.
func (p *Postgres) Follow(primary *Postgres) {
	p.t.Helper()
	p.Stop()
	check(p.t, os.RemoveAll(filepath.Join(p.proc.dir, "data")))
	check(p.t, p.proc.runSibling(primary.baseBackup()...))
	p.Start()
}

// Crash ends the server at once. Unlike Stop, it does not first send its
// standbys what they lack.
func (p *Postgres) Crash() { p.proc.stopWith(syscall.SIGQUIT) }

// Set changes a setting of the running server, and waits until new sessions have it.
func (p *Postgres) Set(name, value string) {
	p.t.Helper()
	check(p.t, execSQL(p.URL(), "ALTER SYSTEM SET "+name+" = "+pq.QuoteLiteral(value)))
	check(p.t, execSQL(p.URL(), "SELECT pg_reload_conf()"))
	p.awaitValue("SHOW "+name, value)
}

func (p *Postgres) awaitValue(query, want string) {
	p.t.Helper()
	check(p.t, await(func() error {
		got, err := p.query(query)
		if err == nil && got != want {
			return fmt.Errorf("%s gives %q, want %q", query, got, want)
		}
		return err
	}))
}

func (p *Postgres) query(query string) (value string, err error) {
	db, err := sql.Open("postgres", p.URL())
	if err != nil {
		return "", err
	}
	defer db.Close()
	err = db.QueryRow(query).Scan(&value)
	return value, err
}

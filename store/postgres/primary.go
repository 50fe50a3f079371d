package postgres

import (
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jmoiron/sqlx"
)

var (
	errNotPrimary     = errors.New("the server is not the writable primary")
	errPrimaryChanged = errors.New("the primary has changed or restarted")
)

// A server is one run of a PostgreSQL server that takes writes.
type server struct {
	// startedAt tells servers apart, in microseconds. Any role can read it cheaply.
	startedAt int64
	// Copies of one database have the same cluster, and each promotion starts a
	// higher timeline. Both are empty if the server does not tell.
	cluster, timeline string
}

// replacedBy reports whether other is a copy of s that was promoted later.
func (s server) replacedBy(other server) bool {
	return s.cluster == other.cluster && s.timeline < other.timeline
}

// A term is the time for which the store takes one server, reached at one host,
// for the primary. Every transaction and look-up checks that it is on that
// server. Checking each connection once would not do: a server can turn
// read-only at any time, and a pooler can put another behind the connection.
type term struct {
	server
	host int
	// check is a query that gives a row only on the server, and only while that takes writes.
	check string
	// lookupTail follows the argument in a look-up's query.
	lookupTail string

	// life ends with the term, and so do its connections and the calls on them.
	life context.Context
	end  context.CancelCauseFunc
}

// passed reports whether statements that ended with a term's check passed it.
func passed(result driver.Result) bool {
	rows, err := result.RowsAffected()
	return err == nil && rows == 1
}

// primary keeps track of which server is the primary.
type primary struct {
	life  context.Context
	hosts []*host // empty if the pool is the host program's
	// anyServer is for a store that only inspects, and so vouches for nothing.
	anyServer bool

	changing sync.Mutex
	current  atomic.Pointer[term]
}

func (p *primary) term() *term { return p.current.Load() }

// startTerm ends the current term, if there is one.
func (p *primary) startTerm(s server, host int) {
	condition := "NOT pg_is_in_recovery() AND current_setting('default_transaction_read_only') = 'off' AND " +
		"pg_postmaster_start_time() = '" + time.UnixMicro(s.startedAt).UTC().Format(time.RFC3339Nano) + "'"
	if p.anyServer {
		condition = "true"
	}
	t := &term{server: s, host: host, check: "SELECT WHERE " + condition, lookupTail: lookupTail(condition)}
	t.life, t.end = context.WithCancelCause(p.life)
	if old := p.current.Swap(t); old != nil {
		old.end(errPrimaryChanged)
	}
}

// consider decides whether a writable server that was found at a host is now the primary.
func (p *primary) consider(found server, host int) error {
	p.changing.Lock()
	defer p.changing.Unlock()
	now := p.term()
	switch {
	case found.replacedBy(now.server):
		return fmt.Errorf("%w: it is on timeline %s, and a server on timeline %s has replaced it (if you went back on purpose, restart this node)",
			errNotPrimary, strings.TrimLeft(found.timeline, "0"), strings.TrimLeft(now.timeline, "0"))
	case host == now.host && found.startedAt == now.startedAt: // nothing is new
	case host == now.host, now.startedAt == 0, now.replacedBy(found), p.hosts[now.host].down.Load():
		p.startTerm(found, host)
	}
	return nil
}

// identify asks which server a transaction is on, and fails unless that takes writes.
func (p *primary) identify(ctx context.Context, c *session) (server, error) {
	var found server
	var standby, readOnly bool
	err := c.Query(ctx, func(rows *sqlx.Rows) error { return rows.Scan(&standby, &readOnly, &found.startedAt) },
		"SELECT pg_is_in_recovery(), current_setting('default_transaction_read_only') <> 'off', "+
			"(extract(epoch FROM pg_postmaster_start_time()) * 1000000)::bigint")
	switch known := p.term().server; {
	case err != nil:
		return server{}, err
	case standby:
		return server{}, fmt.Errorf("%w: the database is read-only, on a standby", errNotPrimary)
	case readOnly:
		return server{}, fmt.Errorf("%w: the database is read-only, by default_transaction_read_only", errNotPrimary)
	case found.startedAt == known.startedAt:
		return known, nil
	}

	detailed := found
	err = c.Query(ctx, func(rows *sqlx.Rows) error { return rows.Scan(&detailed.cluster, &detailed.timeline) },
		"SELECT system_identifier::text, left(pg_walfile_name(pg_current_wal_lsn()), 8) FROM pg_control_system()")
	switch {
	case err == nil:
		return detailed, nil
	case isWithheld(err):
		return found, nil
	}
	return server{}, err
}

// isWithheld reports whether the server lacks or forbids a function, as some hosted ones do.
func isWithheld(err error) bool {
	const unsupportedFeature, forbidden, undefinedFunction, wrongState = "0A000", "42501", "42883", "55000"
	state := sqlState(err)
	return state == unsupportedFeature || state == forbidden || state == undefinedFunction || state == wrongState
}

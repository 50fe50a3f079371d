package postgres

import (
	"context"
	"database/sql/driver"
	"fmt"
	"net"
	"strings"
	"time"

	"github.com/keyward/keyward/internal/sqlstore"
)

// maxPrepared bounds the server's memory for one connection's statements.
const maxPrepared = 128

// planLife is how long the server may keep the plan of a prepared statement. By
// itself it keeps one until the table is next analyzed, however much that grows.
// For a table that it last saw with one row, it chooses to read a whole index.
const planLife = time.Second

// prepared holds the statements that a connection keeps on the server, which
// then need no parsing or planning. It holds none if the connection may pass
// through a pooler, which would run them on a server that does not have them.
type prepared struct {
	term  *term // the connection's, or nil if it only probes a host
	tried bool
	// statements is nil unless the connection has been set up, and is direct.
	statements map[string]statement
	// beginnings maps the text that begins a transaction to one whose queries are prepared.
	beginnings map[string]string
	plannedAt  time.Time // when the plans were last discarded
}

// hasFreshPlans reports whether the connection is direct, and began a transaction within the last planLife.
func (p *prepared) hasFreshPlans() bool { return time.Since(p.plannedAt) < planLife }

// beginning returns what to send for the text that begins a transaction.
func (p *prepared) beginning(text string) string {
	short, ok := p.beginnings[text]
	switch {
	case !ok:
		return text
	case p.hasFreshPlans():
		return short
	}
	p.plannedAt = time.Now()
	return strings.Replace(short, "; ", "; DISCARD PLANS; ", 1) // right after BEGIN
}

type statement interface {
	driver.StmtExecContext
	driver.StmtQueryContext
}

// inlineLookupHead is the body of keyward_lookup, up to the tail. Prepared, it saves calling the
// function. The planner cannot see the array inside the subquery, so it keeps one plan for all look-ups.
const inlineLookupHead = "SELECT k.data, (SELECT p.data FROM keyward_principals p WHERE p.id = k.principal_id) " +
	"FROM keyward_keys k WHERE k.lookup = ANY ((SELECT $1::text[])::text[]"

func (c *ownConn) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	s, err := c.statementFor(ctx, query)
	switch {
	case err != nil:
		return nil, err
	case s == nil:
		return c.pqConn.QueryContext(ctx, query, args)
	}
	return s.QueryContext(ctx, args)
}

func (c *ownConn) ExecContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Result, error) {
	if t := c.prepared.term; t != nil && strings.HasPrefix(query, "BEGIN") && strings.HasSuffix(query, t.check) {
		if err := c.setUp(ctx); err != nil {
			return nil, err
		}
		return c.pqConn.ExecContext(ctx, c.prepared.beginning(query), args)
	}
	s, err := c.statementFor(ctx, query)
	switch {
	case err != nil:
		return nil, err
	case s == nil:
		return c.pqConn.ExecContext(ctx, query, args)
	}
	return s.ExecContext(ctx, args)
}

// statementFor returns the prepared form of a query, or nil if it is to be sent as text.
func (c *ownConn) statementFor(ctx context.Context, query string) (statement, error) {
	p := &c.prepared
	if s, ok := p.statements[query]; ok {
		return s, nil
	}
	text := query
	if tail, ok := strings.CutPrefix(query, lookupHead+"$1"); ok && p.term != nil && tail == p.term.lookupTail {
		if err := c.setUp(ctx); err != nil {
			return nil, err
		}
		text = inlineLookupHead + tail
	} else if !sqlstore.IsRoutine(query) || len(p.statements) >= maxPrepared {
		return nil, nil
	}
	if p.statements == nil {
		return nil, nil
	}
	made, err := c.PrepareContext(ctx, text)
	s, ok := made.(statement)
	if err != nil || !ok {
		return nil, err
	}
	p.statements[query] = s
	return s, nil
}

// setUp prepares a connection once, before its first transaction or look-up. It does
// nothing unless the server sees the very TCP connection that this side made.
func (c *ownConn) setUp(ctx context.Context) error {
	p := &c.prepared
	if p.tried {
		return nil
	}
	p.tried = true
	local, _ := c.socket.LocalAddr().(*net.TCPAddr)
	remote, _ := c.socket.RemoteAddr().(*net.TCPAddr)
	if local == nil || remote == nil {
		return nil
	}
	direct, err := c.pqConn.ExecContext(ctx, fmt.Sprintf(
		"SELECT WHERE (host(inet_client_addr()), inet_client_port(), host(inet_server_addr()), inet_server_port()) = ('%s', %d, '%s', %d)",
		local.IP, local.Port, remote.IP, remote.Port), nil)
	if err != nil || !passed(direct) {
		return err
	}
	// The statements that begin a transaction share one round trip, which the
	// driver's prepared statements cannot. So their queries are prepared in SQL.
	once := strings.ReplaceAll(sqlstore.PlanByIndex, "SET LOCAL", "SET") + "SET default_transaction_isolation = 'read committed'; " +
		"PREPARE keyward_check AS " + p.term.check + "; PREPARE keyward_durably AS " + commitDurably
	if _, err := c.pqConn.ExecContext(ctx, once, nil); err != nil {
		return err
	}
	shorten := strings.NewReplacer(sqlstore.PlanByIndex, "", p.term.check, "EXECUTE keyward_check", commitDurably, "EXECUTE keyward_durably")
	p.statements, p.beginnings = map[string]statement{}, map[string]string{}
	for _, k := range []kind{view, update} {
		text := string(k) + p.term.check
		p.beginnings[text] = shorten.Replace(text)
	}
	return nil
}

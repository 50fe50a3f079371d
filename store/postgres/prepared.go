package postgres

import (
	"context"
	"database/sql/driver"
	"fmt"
	"net"
	"strings"

	"github.com/keyward/keyward/internal/sqlstore"
)

// maxPrepared bounds the server's memory for one connection's statements.
const maxPrepared = 128

// prepared holds the statements that a connection keeps on the server, which
// then need no parsing or planning. It holds none if the connection may pass
// through a pooler, which would run them on a server that does not have them.
type prepared struct {
	// lookupTail is that of the connection's term.
	lookupTail    string
	asked, direct bool
	statements    map[string]statement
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
	tail, isLookup := strings.CutPrefix(query, lookupHead+"$1")
	if isLookup = isLookup && tail == p.lookupTail; !isLookup && (!sqlstore.IsRoutine(query) || len(p.statements) >= maxPrepared) {
		return nil, nil
	}
	if err := c.askIfDirect(ctx); err != nil || !p.direct {
		return nil, err
	}
	text := query
	if isLookup { // it runs outside a transaction, so it needs the planner's settings on the session
		text = inlineLookupHead + tail
		if _, err := c.pqConn.ExecContext(ctx, strings.ReplaceAll(sqlstore.PlanByIndex, "SET LOCAL", "SET"), nil); err != nil {
			return nil, err
		}
	}
	made, err := c.Prepare(text)
	s, ok := made.(statement)
	if err != nil || !ok {
		return nil, err
	}
	p.statements[query] = s
	return s, nil
}

// askIfDirect finds out, once, whether the server sees the very TCP connection that this side made.
func (c *ownConn) askIfDirect(ctx context.Context) error {
	p := &c.prepared
	if p.asked {
		return nil
	}
	p.asked, p.statements = true, map[string]statement{}
	local, _ := c.socket.LocalAddr().(*net.TCPAddr)
	remote, _ := c.socket.RemoteAddr().(*net.TCPAddr)
	if local == nil || remote == nil {
		return nil
	}
	result, err := c.pqConn.ExecContext(ctx, fmt.Sprintf(
		"SELECT WHERE (host(inet_client_addr()), inet_client_port(), host(inet_server_addr()), inet_server_port()) = ('%s', %d, '%s', %d)",
		local.IP, local.Port, remote.IP, remote.Port), nil)
	p.direct = err == nil && passed(result)
	return err
}

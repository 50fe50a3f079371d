package postgres

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"time"

	"github.com/jmoiron/sqlx"
)

const (
	// slowCommit is how often the store looks into why a commit has not returned.
	slowCommit = time.Second
	// generalWarning is the code with which the server says that it has committed
	// without its standby, because someone cancelled the wait.
	generalWarning = "01000"
)

// slowStandby is how long a commit waits for a standby that is connected.
var slowStandby = 10 * time.Second

var errUnconfirmed = errors.New("no synchronous standby confirmed the commit, so it may hold on the primary alone")

// commit sends the statement that commits a write. The server would wait for ever for a
// synchronous standby that is gone, and hold the transaction's locks meanwhile.
func (s *Store) commit(c *session, statement string, args ...any) (sql.Result, error) {
	ctx, giveUp := context.WithCancelCause(c.ctx)
	defer giveUp(nil)
	defer time.AfterFunc(slowCommit, func() { giveUp(s.watchStandbys(ctx)) }).Stop()

	if c.err == nil {
		// A server in that wait does not notice a closed socket, so the driver gets time to cancel.
		sever := c.sever
		c.sever = func() { time.AfterFunc(cancelTimeout, sever) }
	}
	var result sql.Result // read only on success, since a statement that failed may still be running
	err := c.do(ctx, func(ctx context.Context) (err error) {
		if c.own != nil {
			c.own.warned = false
		}
		result, err = c.conn.ExecContext(ctx, statement, args...)
		if err == nil && c.own != nil && c.own.warned {
			return fmt.Errorf("%w: the wait was cancelled at the server", errUnconfirmed)
		}
		return err
	})
	if err == nil {
		return result, nil
	}
	if cause := context.Cause(ctx); errors.Is(cause, errUnconfirmed) {
		return nil, cause
	}
	return nil, err
}

// standbysQuery gives a row if commits wait for standbys. A role that may not
// see which standbys are synchronous can still count those that are connected.
const standbysQuery = "SELECT names, EXISTS (SELECT FROM pg_stat_replication WHERE coalesce(sync_state, 'sync') IN ('sync', 'quorum')) " +
	"FROM current_setting('synchronous_standby_names') AS names WHERE names <> '' AND current_setting('synchronous_commit') <> 'local'"

// watchStandbys returns why to give up on a slow commit, or nil once ctx is done.
func (s *Store) watchStandbys(ctx context.Context) error {
	for began := time.Now(); ; {
		var names string
		var connected bool
		// Waiting writers may have all of the other connections.
		err := s.transactOnKept(ctx, view, func(c *session) error {
			return c.Query(ctx, func(rows *sqlx.Rows) error { return rows.Scan(&names, &connected) }, standbysQuery)
		})
		switch {
		case err != nil || names == "":
		case !connected:
			return fmt.Errorf("%w: synchronous_standby_names is %q, and none of them is connected", errUnconfirmed, names)
		case time.Since(began) >= slowStandby:
			return fmt.Errorf("%w: synchronous_standby_names is %q, and too few of them answered within %v", errUnconfirmed, names, slowStandby)
		}
		if !pause(ctx, slowCommit, nil) {
			return nil
		}
	}
}

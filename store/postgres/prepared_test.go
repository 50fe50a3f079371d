package postgres_test

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strconv"
	"testing"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
)

const tableWaiters = "pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'"

// blockKeys makes every statement on the table of keys wait, until the test ends.
func blockKeys(t *testing.T, db *sql.DB) {
	tx, err := db.BeginTx(t.Context(), nil)
	must(t, err)
	_, err = tx.ExecContext(t.Context(), "LOCK TABLE keyward_keys")
	must(t, err)
}

// cancelBlockedWrite cancels a write once the server has it waiting, and waits for the call to return.
func cancelBlockedWrite(t *testing.T, s store.Store, db *sql.DB) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	before, done := count(t, db, tableWaiters), make(chan error, 1)
	go func() { done <- putKey(ctx, s, "lost") }()
	eventually(t, "the write waits", func() bool { return count(t, db, tableWaiters) > before })
	cancel()
	if err := await(t, done); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v, want the context's error", err)
	}
}

func TestCancelledRoutineStatementEndsAtTheServer(t *testing.T) {
	t.Parallel()
	for name, isPrepared := range map[string]bool{"already prepared": true, "being prepared": false} {
		t.Run(name, func(t *testing.T) {
			url := testserver.PostgresURL(t)
			s, db := open(t, url, postgres.WithPatientCancellation()), hostDB(t, "postgres", url)
			if isPrepared {
				must(t, putKey(t.Context(), s, "k"))
			}
			blockKeys(t, db)
			cancelBlockedWrite(t, s, db)
			eventually(t, "the server drops the statement", func() bool { return count(t, db, tableWaiters) == 0 })
			must(t, lock(t.Context(), s, "a"))
		})
	}
}

func TestCallerDoesNotWaitOutAnUnansweredCancellation(t *testing.T) {
	if testing.Short() {
		t.Skip("it starts a server")
	}
	t.Parallel()
	server := testserver.StartPostgres(t)
	// Every other limit on a cancellation is an hour, so the call returns only if it has a limit of its own.
	s, db := open(t, server.URL()+"&connect_timeout=3600", postgres.WithPatientBackground()), hostDB(t, "postgres", server.URL())
	must(t, putKey(t.Context(), s, "k"))
	blockKeys(t, db)
	must(t, db.PingContext(t.Context())) // opens the connection that will watch the write
	server.IgnoreNewConnections()        // and so cancellations, each of which needs one
	cancelBlockedWrite(t, s, db)
}

// Through a pooler, each store would overwrite or miss the other's statements.
func TestRoutineStatementsThroughAPooler(t *testing.T) {
	t.Parallel()
	direct := testserver.PostgresURL(t)
	pooled := testserver.StartPgBouncer(t, direct)
	stores := []store.Store{open(t, direct), open(t, pooled), open(t, pooled)}
	done := make(chan error, 60)
	for i := range cap(done) {
		go func() {
			done <- stores[i%len(stores)].Update(t.Context(), func(tx store.Tx) error {
				err := tx.Lock(t.Context(), "feed")
				last, readErr := tx.Changes().Last(t.Context())
				return errors.Join(err, readErr, tx.Changes().Append(t.Context(), store.Change{Seq: last.Seq + 1}))
			})
		}()
	}
	for range cap(done) {
		must(t, await(t, done))
	}
	if n := count(t, hostDB(t, "postgres", direct), "keyward_changes"); n != cap(done) {
		t.Errorf("%d changes, want %d", n, cap(done))
	}
	if n := count(t, hostDB(t, "postgres", pooled), "pg_prepared_statements"); n != 0 {
		t.Errorf("the pooler's connection was left with %d statements", n)
	}
}

func TestPlansKeepUpWithATableThatGrows(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	s, db := open(t, url), hostDB(t, "postgres", url)
	execute(t, db, "ALTER TABLE keyward_keys SET (autovacuum_enabled = off)")
	must(t, putKey(t.Context(), s, "k"))
	execute(t, db, "ANALYZE keyward_keys")
	read := func() {
		must(t, s.View(t.Context(), func(tx store.Tx) error {
			_, err := tx.Keys().Get(t.Context(), "k")
			return err
		}))
	}
	for range 10 { // the server settles on a plan after five runs
		read()
	}
	keys := make([]store.Key, 500)
	for i := range keys {
		keys[i].ID = strconv.Itoa(i)
	}
	must(t, s.Update(t.Context(), func(tx store.Tx) error { return tx.Keys().Put(t.Context(), keys...) }))

	// The inserts have used the primary key once for each row.
	byPrimaryKey := fmt.Sprint("pg_stat_user_indexes WHERE indexrelname = 'keyward_keys_pkey' AND idx_scan > ", len(keys)+10)
	eventually(t, "reads use the primary key", func() bool {
		read()
		return count(t, db, byPrimaryKey) == 1
	})
}

package sqlite_test

import (
	"bufio"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"go.uber.org/goleak"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/sqlite"
	"github.com/keyward/keyward/store/storetest"
)

// childDatabase makes the test binary a second process, which writes until it is killed.
const childDatabase = "KEYWARD_TEST_CHILD_DATABASE"

func TestMain(m *testing.M) {
	if path := os.Getenv(childDatabase); path != "" {
		fmt.Fprintln(os.Stderr, writeWithoutPause(path))
		os.Exit(1)
	}
	goleak.VerifyTestMain(m)
}

func writeWithoutPause(path string) error {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	s, err := sqlite.Open(ctx, path)
	for err == nil {
		if err = increment(ctx, s, "child"); err == nil {
			fmt.Println("committed")
		}
	}
	return err
}

// increment adds one to the balances "total" and id.
func increment(ctx context.Context, s store.Store, id string) error {
	return s.Update(ctx, func(tx store.Tx) error {
		old, err := tx.Balances().GetMany(ctx, []string{"total", id})
		if err != nil {
			return err
		}
		return tx.Balances().Put(ctx,
			store.Balance{ID: "total", Remaining: old["total"].Remaining + 1}, store.Balance{ID: id, Remaining: old[id].Remaining + 1})
	})
}

func balance(t *testing.T, s store.Store, id string) (remaining int64) {
	t.Helper()
	must(t, s.View(t.Context(), func(tx store.Tx) error {
		found, err := tx.Balances().GetMany(t.Context(), []string{id})
		remaining = found[id].Remaining
		return err
	}))
	return remaining
}

func newPath(t testing.TB) string { return filepath.Join(t.TempDir(), "keyward.db") }

func open(t testing.TB, path string) *sqlite.Store {
	t.Helper()
	s, err := sqlite.Open(t.Context(), path)
	must(t, err)
	t.Cleanup(func() { must(t, s.Close()) })
	return s
}

// execute runs SQL as another program would.
func execute(t *testing.T, path, statement string) error {
	db, err := sql.Open("sqlite", path)
	must(t, err)
	defer db.Close()
	_, err = db.ExecContext(t.Context(), statement)
	return err
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got error %v, want one that says %q", err, text)
	}
}

func TestConformance(t *testing.T) {
	storetest.Run(t, func(t *testing.T) store.Store { return open(t, newPath(t)) })
}

func TestEventsAreAppendOnly(t *testing.T) {
	ctx, path := t.Context(), newPath(t)
	must(t, open(t, path).Update(ctx, func(tx store.Tx) error {
		must(t, tx.Events().Append(ctx, []audit.Event{{Seq: 1}, {Seq: 2}, {Seq: 3}}))
		return tx.Events().DeleteThrough(ctx, 1)
	}))
	for _, statement := range []string{
		"UPDATE keyward_events SET action = 'x'",
		"UPDATE OR REPLACE keyward_events SET seq = 3 WHERE seq = 2",
		"DELETE FROM keyward_events",
		"DELETE FROM keyward_events WHERE seq = 2",
		"REPLACE INTO keyward_events SELECT * FROM keyward_events",
	} {
		wantError(t, execute(t, path, statement), "append-only")
	}
}

func TestFailedStatementNeverCommits(t *testing.T) {
	ctx, s := t.Context(), open(t, newPath(t))
	err := s.Update(ctx, func(tx store.Tx) error {
		_ = tx.Balances().Put(ctx, store.Balance{ID: "a", Remaining: 1})
		_ = tx.Events().Append(ctx, []audit.Event{{Seq: 1}, {Seq: 1}})
		_ = tx.Balances().Put(ctx, store.Balance{ID: "a", Remaining: 2})
		return nil
	})
	if got := balance(t, s, "a"); err == nil || got != 0 {
		t.Errorf("got error %v and balance %d, want an error and 0", err, got)
	}
}

func TestTwoProcesses(t *testing.T) {
	path := newPath(t)
	child := exec.CommandContext(t.Context(), os.Args[0])
	child.Env, child.Stderr = append(os.Environ(), childDatabase+"="+path), os.Stderr
	output, err := child.StdoutPipe()
	must(t, err)
	must(t, child.Start())
	s := open(t, path)

	lines := bufio.NewScanner(output)
	if !lines.Scan() {
		t.Fatal("the other process did not start")
	}
	acknowledged := int64(1)
	var wg sync.WaitGroup
	wg.Go(func() {
		for lines.Scan() {
			acknowledged++
		}
	})
	const writes = 20
	for range writes {
		must(t, increment(t.Context(), s, "parent"))
	}
	must(t, child.Process.Kill())
	wg.Wait()
	_ = child.Wait() // reports the kill

	if total, theirs := balance(t, s, "total"), balance(t, s, "child"); theirs < acknowledged || total != theirs+writes {
		t.Errorf("%d writes in all: %d here, and %d there, of which %d were acknowledged", total, writes, theirs, acknowledged)
	}
}

func TestWaitingForAnotherWriterEndsWithTheContext(t *testing.T) {
	path := newPath(t)
	a, b := open(t, path), open(t, path)
	must(t, a.Update(t.Context(), func(store.Tx) error {
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Millisecond)
		defer cancel()
		if err := increment(ctx, b, "b"); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("got %v, want the context's error", err)
		}
		_, err := b.Lookup(t.Context(), []string{"reads go on"})
		return err
	}))
	must(t, increment(t.Context(), b, "b"))
}

func TestClose(t *testing.T) {
	ctx, path := t.Context(), newPath(t)
	s := open(t, path)
	must(t, s.Update(ctx, func(tx store.Tx) error {
		must(t, s.Close())
		return tx.Balances().Put(ctx, store.Balance{ID: "a", Remaining: 1})
	}))
	wantError(t, increment(ctx, s, "a"), "closed")
	_, err := s.Lookup(ctx, []string{"a"})
	wantError(t, err, "closed")
	if _, err := os.Stat(path + "-wal"); err == nil {
		t.Error("a connection is still open")
	}
	if got := balance(t, open(t, path), "a"); got != 1 {
		t.Errorf("the balance is %d after reopening, want 1", got)
	}
}

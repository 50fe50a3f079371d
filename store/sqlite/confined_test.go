//go:build linux

package sqlite_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/sqlite"
)

// inChild runs the test again in a process of its own, and reports whether this is that process.
func inChild(t *testing.T, env ...string) bool {
	const marker = "KEYWARD_TEST_CONFINED"
	if os.Getenv(marker) != "" {
		return true
	}
	child := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$", "-test.v")
	child.Env = append(append(os.Environ(), marker+"=1"), env...)
	out, err := child.CombinedOutput()
	if err != nil {
		t.Errorf("%v\n%s", err, out)
	} else if strings.Contains(string(out), "--- SKIP") {
		t.Skipf("%s", out)
	}
	return false
}

func TestLargeSortNeedsNoTemporaryFolder(t *testing.T) {
	t.Parallel()
	if !inChild(t, "SQLITE_TMPDIR=/proc") { // to root it looks writable, and is not
		return
	}
	ctx, path := t.Context(), newPath(t)
	s := open(t, path)
	rollups := make([]store.Rollup, 6000)
	for i := range rollups {
		rollups[i] = store.Rollup{Hour: time.Unix(0, 0), KeyID: fmt.Sprintf("%0600d", i), Count: 1}
	}
	must(t, s.Update(ctx, func(tx store.Tx) error { return tx.Rollups().Add(ctx, rollups) }))
	if execute(t, path, "SELECT key_id || '', sum(count) FROM keyward_rollups GROUP BY 1 ORDER BY 2 DESC") == nil {
		t.Skip("SQLite has found another temporary folder")
	}
	must(t, s.View(ctx, func(tx store.Tx) error {
		top, err := tx.Rollups().Sum(ctx, store.RollupQuery{By: store.ByKey, Limit: 10})
		if err == nil && len(top) != 10 {
			t.Errorf("got %d sums, want 10", len(top))
		}
		return err
	}))
}

func TestWriteWithoutRoomNamesTheDisk(t *testing.T) {
	t.Parallel()
	if !inChild(t) {
		return
	}
	ctx, s := t.Context(), open(t, newPath(t))
	must(t, increment(ctx, s, "a"))
	var roomy syscall.Rlimit
	signal.Ignore(syscall.SIGXFSZ)
	must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &roomy))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: roomy.Max}))
	putLarge := func(tx store.Tx) error {
		return tx.Tenants().Put(ctx, store.Tenant{ID: "t", Name: strings.Repeat("x", 1<<20)})
	}
	wantError(t, s.Update(ctx, putLarge), "the disk is full")
	if got := balance(t, s, "a"); got != 1 {
		t.Errorf("the balance reads %d on a full disk, want 1", got)
	}
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &roomy))
	must(t, s.Update(ctx, putLarge))
}

func TestReadOnlyCopyWithCommitsInItsLog(t *testing.T) {
	ctx, path := t.Context(), newPath(t)
	must(t, increment(ctx, open(t, path), "a"))
	// By another process, since closing the file here would drop SQLite's locks.
	copies := t.TempDir()
	must(t, exec.Command("install", "-m", "400", path, path+"-wal", copies).Run())

	for _, path := range []string{path, filepath.Join(copies, filepath.Base(path))} {
		s, err := sqlite.OpenReadOnly(ctx, path)
		must(t, err)
		if got := balance(t, s, "a"); got != 1 {
			t.Errorf("the balance is %d, want 1", got)
		}
		wantError(t, increment(ctx, s, "a"), "opened read-only")
		must(t, s.Close())
	}
	if _, err := sqlite.OpenReadOnly(ctx, path+".absent"); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("opening a missing file: %v", err)
	}
}

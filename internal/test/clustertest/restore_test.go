package clustertest

import (
	"bytes"
	"os/exec"
	"strconv"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
)

// whileCutOff runs fn where n cannot see it, and returns once n has read the
// feed again. From then on n trusts whatever the feed left in its cache.
func whileCutOff(t *testing.T, n node, proxy *testserver.Proxy, fn func()) {
	t.Helper()
	proxy.Cut()
	defer proxy.Heal()
	fn()
	healedAt := time.Now()
	proxy.Heal()
	awaitFeed(t, n, healedAt)
}

// awaitFeed waits for n to finish a read of the feed that began after from.
func awaitFeed(t *testing.T, n node, from time.Time) {
	t.Helper()
	eventually(t, "the node reads the feed", func() bool { return time.Since(from) > n.Stats().FeedAge })
}

// padFeed appends changes that concern nobody. Step gives each its seq.
func padFeed(t *testing.T, st store.Store, count int, step func(last int64) int64) {
	ctx := t.Context()
	check(t, st.Update(ctx, func(tx store.Tx) error {
		last, err := tx.Changes().Last(ctx)
		for i := 0; i < count && err == nil; i++ {
			last = store.Change{Seq: step(last.Seq), ID: "padding-" + strconv.Itoa(i), Subjects: []string{"nobody"}}
			err = tx.Changes().Append(ctx, last)
		}
		return err
	}))
}

func TestNodeThatFellBehindFlushesItsCache(t *testing.T) {
	t.Parallel()
	db := newPostgres(t)
	st, operator := db.connect(t), db.start(t, config(t))
	proxied, proxy := db.behindProxy(t)
	n := proxied.start(t, config(t))
	cachedKey := func() adminkeys.IssuedKey {
		key := operator.Key(permission)
		awaitFeed(t, n, time.Now())
		ask(t, n).want(t, "a new key", key.APIKey, 200)
		return key
	}

	key := cachedKey()
	whileCutOff(t, n, proxy, func() {
		padFeed(t, st, 1100, func(last int64) int64 { return last + 1 })
		revoke(t, operator, key)
	})
	ask(t, n).want(t, "a key revoked at the end of a long backlog", key.APIKey, 401)

	key, other := cachedKey(), cachedKey()
	whileCutOff(t, n, proxy, func() {
		revoke(t, operator, key)
		padFeed(t, st, 1, func(int64) int64 { return 99_999 })
		revoke(t, operator, other)
	})
	var kept int
	check(t, db.sql(t).QueryRow("SELECT count(*) FROM keyward_changes").Scan(&kept))
	if kept != 2 {
		t.Errorf("the feed holds %d changes, want it trimmed to the last 2", kept)
	}
	ask(t, n).want(t, "a key whose revocation was trimmed away", key.APIKey, 401)
}

// backUp dumps the database, and returns a way to restore the dump over it.
func (db database) backUp(t *testing.T) (restore func()) {
	run := func(input []byte, program string, args ...string) []byte {
		cmd := exec.CommandContext(t.Context(), testserver.Binary(t, program, "postgresql"), append(args, "--dbname", string(db))...)
		cmd.Stdin, cmd.Stderr = bytes.NewReader(input), t.Output()
		output, err := cmd.Output()
		check(t, err)
		return output
	}
	dump := run(nil, "pg_dump", "--format=custom")
	return func() { run(dump, "pg_restore", "--clean", "--if-exists", "--single-transaction") }
}

func TestRestoreUnderARunningNode(t *testing.T) {
	t.Parallel()
	for name, laterChanges := range map[string]int{"the feed is shorter": 0, "the feed has grown back": 20} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			db := newPostgres(t)
			proxied, proxy := db.behindProxy(t)
			n := proxied.start(t, config(t))
			old := n.Key(permission)
			checkpointBefore := wantWholeChain(t, n).Head
			restore := db.backUp(t)

			young := n.Key(permission)
			revoke(t, n, old)
			awaitFeed(t, n, time.Now())
			ask(t, n).want(t, "a key made after the backup", young.APIKey, 200)
			ask(t, n).want(t, "a key revoked after the backup", old.APIKey, 401)
			checkpointAfter := wantWholeChain(t, n).Head

			whileCutOff(t, n, proxy, func() {
				restore()
				padFeed(t, db.connect(t), laterChanges, func(last int64) int64 { return last + 1 })
			})
			ask(t, n).want(t, "a key that the restore removed", young.APIKey, 401)
			ask(t, n).want(t, "a key whose revocation the restore undid", old.APIKey, 200)

			revoke(t, n, old)
			wantWholeChain(t, n)
			for checkpoint, valid := range map[audit.Checkpoint]bool{checkpointBefore: true, checkpointAfter: false} {
				report, err := n.Audit.Verify(t.Context(), host, audit.VerifyOptions{Checkpoint: checkpoint})
				if err != nil || report.Valid != valid {
					t.Errorf("against the checkpoint at seq %d: got %+v, %v; want valid = %v", checkpoint.Seq, report, err, valid)
				}
			}
			if _, err := db.sql(t).Exec("DELETE FROM keyward_events"); err == nil {
				t.Error("the restored log can be deleted")
			}
		})
	}
}

// A key that stayed cached after its record was gone could never be revoked.
func TestRestoreThatRemovesOnlyANewKey(t *testing.T) {
	t.Parallel()
	db := newPostgres(t)
	proxied, proxy := db.behindProxy(t)
	n := proxied.start(t, config(t))
	owner := n.Key(permission).PrincipalID
	restore := db.backUp(t)

	key, err := n.Keys.Create(t.Context(), host, newKeyFor(owner))
	check(t, err)
	awaitFeed(t, n, time.Now())
	ask(t, n).want(t, "a key made after the backup", key.APIKey, 200)
	whileCutOff(t, n, proxy, restore)
	ask(t, n).want(t, "a key that the restore removed", key.APIKey, 401)
}

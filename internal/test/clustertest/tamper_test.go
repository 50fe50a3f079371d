package clustertest

import (
	"io"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
)

const logLength = 30

// forgedRow inserts a copy of the eleventh event at another seq.
func forgedRow(seq string) string {
	return `CREATE TEMPORARY TABLE forged AS SELECT * FROM keyward_events WHERE seq = 11;
		UPDATE forged SET id = 'forged', seq = ` + seq + `;
		INSERT INTO keyward_events SELECT * FROM forged; DROP TABLE forged;`
}

var tamperings = []struct {
	name, sql       string
	badSeq          int64
	needsCheckpoint bool
}{
	{name: "edit a name", sql: "UPDATE keyward_events SET actor_name = 'someone' WHERE seq = 12", badSeq: 12},
	{name: "edit a time", sql: "UPDATE keyward_events SET created_at = created_at + 1 WHERE seq = 12", badSeq: 12},
	{name: "edit details", sql: `UPDATE keyward_events SET details = '{"a":1}' WHERE seq = 12`, badSeq: 12},
	{name: "edit the first", sql: "UPDATE keyward_events SET success = 0 WHERE seq = 1", badSeq: 1},
	{name: "edit the last", sql: "UPDATE keyward_events SET count = 7 WHERE seq = 30", badSeq: 30},
	{name: "delete", sql: "DELETE FROM keyward_events WHERE seq = 12", badSeq: 12},
	{name: "delete the first", sql: "DELETE FROM keyward_events WHERE seq = 1", badSeq: 1},
	{name: "delete and renumber", badSeq: 12, sql: `DELETE FROM keyward_events WHERE seq = 12;
		UPDATE keyward_events SET seq = -seq WHERE seq > 12; UPDATE keyward_events SET seq = -seq - 1 WHERE seq < 0`},
	{name: "swap", badSeq: 12, sql: `UPDATE keyward_events SET seq = -seq WHERE seq IN (12, 13);
		UPDATE keyward_events SET seq = 25 + seq WHERE seq < 0`},
	{name: "insert and renumber", badSeq: 12, sql: `UPDATE keyward_events SET seq = -seq WHERE seq >= 12;
		UPDATE keyward_events SET seq = 1 - seq WHERE seq < 0;` + forgedRow("12")},
	{name: "insert at the start", sql: forgedRow("0"), badSeq: 1},
	{name: "insert at the end", sql: forgedRow("31"), badSeq: 31},
	{name: "cut the tail", sql: "DELETE FROM keyward_events WHERE seq > 25", badSeq: 26, needsCheckpoint: true},
	{name: "cut everything", sql: "DELETE FROM keyward_events", badSeq: 1, needsCheckpoint: true},
}

// fillLog adds events until the log ends at seq last, and returns that end.
func fillLog(t *testing.T, n node, last int64) audit.Checkpoint {
	key := n.Key(permission)
	for range last - wantWholeChain(t, n).Head.Seq {
		_, err := n.Verify(t.Context(), key.APIKey, loopback, audited)
		check(t, err)
	}
	head := wantWholeChain(t, n).Head
	if head.Seq != last {
		t.Fatalf("the log ends at seq %d, want %d", head.Seq, last)
	}
	return head
}

func TestTamperingIsReportedAtItsSeq(t *testing.T) {
	t.Parallel()
	onEachDatabase(t, func(t *testing.T, db database) {
		n, conn := db.start(t, config(t)), db.sql(t)
		checkpoint := fillLog(t, n, logLength)
		exec := func(t *testing.T, statements string) {
			t.Helper()
			_, err := conn.Exec(statements)
			check(t, err)
		}
		for _, statement := range []string{"UPDATE keyward_events SET count = 2", "DELETE FROM keyward_events"} {
			if _, err := conn.Exec(statement); err == nil {
				t.Fatalf("the triggers allow %s", statement)
			}
		}
		if db.isPostgres() {
			exec(t, "ALTER TABLE keyward_events DISABLE TRIGGER USER")
		} else {
			exec(t, "DROP TRIGGER keyward_events_no_update; DROP TRIGGER keyward_events_no_delete")
		}
		exec(t, "CREATE TABLE original AS SELECT * FROM keyward_events")

		for _, c := range tamperings {
			t.Run(c.name, func(t *testing.T) {
				exec(t, "DELETE FROM keyward_events; INSERT INTO keyward_events SELECT * FROM original")
				wantWholeChain(t, n)
				exec(t, c.sql)
				for _, opts := range []audit.VerifyOptions{{}, {Checkpoint: checkpoint}} {
					want := c.badSeq
					if c.needsCheckpoint && opts.Checkpoint.Seq == 0 {
						want = 0
					}
					report, err := n.Audit.Verify(t.Context(), host, opts)
					if err != nil || report.FirstBadSeq != want || report.Valid != (want == 0) {
						t.Errorf("with the checkpoint %v: got %+v, %v; want the first bad seq %d", opts.Checkpoint, report, err, want)
					}
				}
			})
		}
	})
}

func TestPruneOnAnotherNodeIsNotTampering(t *testing.T) {
	t.Parallel()
	db := newSQLite(t)
	verifier, pruner := db.start(t, config(t)), db.start(t, config(t))
	fillLog(t, verifier, 1100) // more than Verify reads at a time

	pruned := false
	report, err := verifier.Audit.Verify(t.Context(), host, audit.VerifyOptions{Progress: func(int64) {
		if !pruned {
			pruned = true
			_, err := pruner.Audit.Prune(t.Context(), host, adminkeys.Prune{Before: time.Now().Add(time.Hour), Archive: io.Discard})
			check(t, err)
		}
	}})
	if err != nil || !report.Valid {
		t.Errorf("got %+v, %v; want a valid chain", report, err)
	}
}

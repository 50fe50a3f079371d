package bench

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/uuid"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/sqlite"
)

// A database is one of Keyward's, with a plain connection to it beside the store.
type database struct {
	store store.Store
	raw   *sql.DB
	// rowsPerInsert is the size of the prepared statement that the peer inserts with.
	rowsPerInsert int
	placeholder   func(n int) string
}

func openSQLite(b *testing.B) database {
	path := filepath.Join(b.TempDir(), "keyward.db")
	st := must(sqlite.Open(b.Context(), path))
	dsn := url.URL{Scheme: "file", Path: path, RawQuery: "_pragma=busy_timeout(10000)&_pragma=synchronous(full)&_pragma=temp_store(memory)&_pragma=cache_size(-16384)&_txlock=immediate"}
	raw := must(sql.Open("sqlite", dsn.String()))
	b.Cleanup(func() { check(raw.Close()); check(st.Close()) })
	return database{st, raw, 40, func(int) string { return "?" }}
}

func eachDatabase(b *testing.B, run func(b *testing.B, open func() database)) {
	b.Run("sqlite", func(b *testing.B) {
		run(b, func() database { return openSQLite(b) })
	})
	b.Run("postgres", func(b *testing.B) {
		run(b, func() database {
			address := testserver.DurablePostgresURL(b)
			st, raw := must(postgres.Open(b.Context(), address)), must(sql.Open("postgres", address))
			b.Cleanup(func() { check(raw.Close()); check(st.Close()) })
			return database{st, raw, 100, func(n int) string { return fmt.Sprint("$", n) }}
		})
	})
}

// onNewNode is a side that times work on a service whose cache is empty.
func onNewNode(name string, st store.Store, work func(*adminkeys.Service) float64) side {
	return side{name, func() float64 {
		svc := must(adminkeys.New(context.Background(), st, config(adminkeys.Config{})))
		defer func() { check(svc.Close(context.Background())) }()
		return work(svc)
	}}
}

func coldVerify(name string, st store.Store, keys func() []adminkeys.Secret) side {
	return onNewNode(name, st, func(svc *adminkeys.Service) float64 {
		keys := keys()
		return timed(len(keys), 1, shared(func(i int) { must(svc.Verify(context.Background(), keys[i], origin, policy)) }))
	})
}

func lookupOf(key adminkeys.Secret) string { return "id:" + must(keyfmt.Parse(key.Reveal())).PublicID }

// BenchmarkColdVerify is Verify of an uncached key, over one prepared SELECT
// of that key's row by its index. The floor only reads and decodes the key and its principal.
func BenchmarkColdVerify(b *testing.B) {
	eachDatabase(b, func(b *testing.B, open func() database) {
		db := open()
		k := newKeyward(b, db.store, adminkeys.Config{}, keyCount)
		query := must(db.raw.Prepare("SELECT data FROM keyward_keys WHERE lookup = " + db.placeholder(1)))
		defer query.Close()
		selecting := shared(func(i int) {
			var data string
			check(query.QueryRow(lookupOf(k.keys[i%keyCount])).Scan(&data))
		})
		one := repeating("select", keyCount, 1, selecting)
		b.Run("keyward", func(b *testing.B) {
			compare(b, coldVerify("keyward", db.store, func() []adminkeys.Secret { return k.keys }), one)
		})

		join := must(db.raw.Prepare("SELECT k.data, p.data FROM keyward_keys k JOIN keyward_principals p ON p.id = k.principal_id WHERE k.lookup = " + db.placeholder(1)))
		defer join.Close()
		reading := shared(func(i int) {
			var key, principal []byte
			check(join.QueryRow(lookupOf(k.keys[i%keyCount])).Scan(&key, &principal))
			check(errors.Join(json.Unmarshal(key, new(store.Key)), json.Unmarshal(principal, new(store.Principal))))
		})
		b.Run("floor", func(b *testing.B) { compare(b, repeating("floor", keyCount, 1, reading), one) })
	})
}

// BenchmarkStoredEvents is the rate at which audited requests are verified,
// redacted, chained and stored, as a share of the rate of inserting like rows
// into a like table in transactions of 1,000.
func BenchmarkStoredEvents(b *testing.B) {
	const events, batch = 20_000, 1000
	eachDatabase(b, func(b *testing.B, open func() database) {
		db := open()
		k := newKeyward(b, db.store, adminkeys.Config{Audit: adminkeys.AuditConfig{EveryRequest: true}}, keyCount)
		audited := serving(k.handler(needed), k.keys)
		timed(keyCount, 1, audited, k.flush)
		columns, rows := lastEvents(db.raw)

		twin, seq := open(), 0
		var tuples []string
		for row := range twin.rowsPerInsert {
			var marks []string
			for column := range columns {
				marks = append(marks, twin.placeholder(row*len(columns)+column+1))
			}
			tuples = append(tuples, "("+strings.Join(marks, ",")+")")
		}
		insert := must(twin.raw.Prepare("INSERT INTO keyward_events (" + strings.Join(columns, ",") + ") VALUES " + strings.Join(tuples, ",")))
		defer insert.Close()
		seqAt, idAt := slices.Index(columns, "seq"), slices.Index(columns, "id")
		insertBatch := shared(func(int) {
			tx := must(twin.raw.Begin())
			statement := tx.Stmt(insert)
			for range batch / twin.rowsPerInsert {
				var args []any
				for range twin.rowsPerInsert {
					seq++
					row := rows[seq%len(rows)]
					row[seqAt], row[idAt] = seq, uuid.Must(uuid.NewV7()).String()
					args = append(args, row...)
				}
				must(statement.Exec(args...))
			}
			check(tx.Commit())
		})
		raw := side{"raw", func() float64 { return timed(events/batch, 1, insertBatch) / batch }}
		compare(b, raw, repeating("keyward", events, 1, audited, k.flush))
	})
}

func lastEvents(db *sql.DB) (columns []string, all [][]any) {
	rows := must(db.Query(fmt.Sprint("SELECT * FROM keyward_events ORDER BY seq DESC LIMIT ", keyCount)))
	defer rows.Close()
	columns = must(rows.Columns())
	for rows.Next() {
		row, into := make([]any, len(columns)), make([]any, len(columns))
		for i := range row {
			into[i] = &row[i]
		}
		check(rows.Scan(into...))
		all = append(all, row)
	}
	check(rows.Err())
	return columns, all
}

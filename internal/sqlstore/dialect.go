// Package sqlstore implements [store.Tx] in SQL that SQLite and PostgreSQL
// share, and holds their schema. The adapters supply connections and begin and
// end transactions.
package sqlstore

import (
	"context"
	"fmt"
	"strings"

	"github.com/jmoiron/sqlx"
)

// A Conn runs statements, whose placeholders are already in its dialect.
//
// After an error it is not used again. Query may return an error while scan is
// still running on another goroutine, so what scan wrote is read only on success.
type Conn interface {
	Exec(ctx context.Context, query string, args ...any) error
	Query(ctx context.Context, scan func(*sqlx.Rows) error, query string, args ...any) error
}

// A Dialect is all that differs between the databases.
type Dialect struct {
	name     string
	bindType int
	// schemaWords fills the blanks in the shared migrations.
	schemaWords *strings.Replacer
	// countMigrationTables gives 0 in a database that Keyward has never used.
	countMigrationTables term
	// inTexts and inInts follow a column, and test it against a JSON array.
	inTexts, inInts string
	// inQuery follows a column, and tests it against the query that takes the place of %s.
	inQuery string
	// position names the function that finds one text in another.
	position string
	// trigrams returns two queries on the rows that may hold a text: for their
	// number, up to most, and for all of their ids.
	trigrams func(table, text string, most int) (count, candidates term)
	// insertRows is the most rows in one INSERT.
	insertRows int
	// hasArrays says that a column of values can be sent as one parameter.
	hasArrays bool
	// indexesPrefixes says that event indexes hold only the start of each value.
	indexesPrefixes bool
	// hasLocks is false where there is one writer at a time.
	hasLocks bool
	// schema is the PostgreSQL schema that holds the tables.
	schema string
	// notify tells other nodes of a change, where that is possible.
	notify string
	known  *knownBalances
}

// PlanByIndex starts every PostgreSQL transaction. Each query is written for
// one index, and this holds the planner to it when statistics are missing.
const PlanByIndex = "SET LOCAL enable_seqscan = off; SET LOCAL enable_bitmapscan = off; SET LOCAL jit = off; "

// SQLite is the dialect of SQLite.
var SQLite = &Dialect{
	name:     "sqlite",
	bindType: sqlx.QUESTION,
	schemaWords: strings.NewReplacer(
		"{text}", "TEXT", "{int}", "INTEGER", "{strict}", "STRICT", "{clustered}", "STRICT, WITHOUT ROWID"),
	countMigrationTables: expr("SELECT count(*) FROM sqlite_schema WHERE name = 'keyward_migrations'"),
	inTexts:              " IN (SELECT value FROM json_each(?))",
	inInts:               " IN (SELECT value FROM json_each(?))",
	inQuery:              " IN (%s)",
	position:             "instr",
	trigrams:             sqliteTrigrams,
	insertRows:           32,
	known:                new(knownBalances),
}

// Postgres is the dialect of PostgreSQL, for tables in the schema public.
var Postgres = PostgresIn("public")

// PostgresIn returns the dialect for tables in a schema. Advisory locks and
// notifications belong to the whole database, so each schema gets its own.
func PostgresIn(schema string) *Dialect {
	d := postgres
	d.schema, d.known = schema, new(knownBalances)
	d.countMigrationTables = expr("SELECT count(*) FROM pg_tables WHERE tablename = 'keyward_migrations' AND schemaname = ?", schema)
	d.notify = "NOTIFY " + d.Channel()
	return &d
}

// Channel is where PostgreSQL announces that the change feed has grown.
func (d *Dialect) Channel() string {
	if d.schema == "public" {
		return "keyward_changes"
	}
	return fmt.Sprintf("keyward_changes_%x", d.lockID(""))
}

var postgres = Dialect{
	name:     "postgres",
	bindType: sqlx.DOLLAR,
	schemaWords: strings.NewReplacer(
		"{text}", `TEXT COLLATE "C"`, "{int}", "BIGINT", "{strict}", "", "{clustered}", ""),
	inTexts:         " = ANY (ARRAY(SELECT json_array_elements_text(?::text::json)))",
	inInts:          " = ANY (ARRAY(SELECT json_array_elements_text(?::text::json)::bigint))",
	inQuery:         " = ANY (ARRAY(%s))",
	position:        "strpos",
	trigrams:        postgresTrigrams,
	insertRows:      1000,
	hasArrays:       true,
	indexesPrefixes: true,
	hasLocks:        true,
}

// Package sqlstore implements [store.Tx] in SQL that SQLite and PostgreSQL
// share, and holds their schema. The adapters supply connections and begin and
// end transactions.
package sqlstore

import (
	"context"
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
	countMigrationTables string
	// inTexts and inInts follow a column, and test it against a JSON array.
	inTexts, inInts string
	// inQuery follows a column, and tests it against the query that takes the place of %s.
	inQuery string
	// position names the function that finds one text in another.
	position string
	// trigrams returns two queries on the rows that may hold a text: for their
	// number, up to most, and for all of their ids.
	trigrams func(table, text string, most int) (count, candidates term)
	// insertRows is the most rows in one INSERT, and a power of two.
	insertRows int
	// hasArrays says that a column of values can be sent as one parameter.
	hasArrays bool
	// indexesPrefixes says that event indexes hold only the start of each value.
	indexesPrefixes bool
	// tryLock is empty where there is one writer at a time.
	tryLock string
	// notify tells other nodes of a change, where that is possible.
	notify string
}

// Channel is where PostgreSQL announces that the change feed has grown.
const Channel = "keyward_changes"

// PlanByIndex starts every PostgreSQL transaction. Each query is written for
// one index, and this holds the planner to it when statistics are missing.
const PlanByIndex = "SET LOCAL enable_seqscan = off; SET LOCAL enable_bitmapscan = off; SET LOCAL jit = off; "

// SQLite is the dialect of SQLite.
var SQLite = &Dialect{
	name:     "sqlite",
	bindType: sqlx.QUESTION,
	schemaWords: strings.NewReplacer(
		"{text}", "TEXT", "{int}", "INTEGER", "{strict}", "STRICT", "{clustered}", "STRICT, WITHOUT ROWID"),
	countMigrationTables: "SELECT count(*) FROM sqlite_schema WHERE name = 'keyward_migrations'",
	inTexts:              " IN (SELECT value FROM json_each(?))",
	inInts:               " IN (SELECT value FROM json_each(?))",
	inQuery:              " IN (%s)",
	position:             "instr",
	trigrams:             sqliteTrigrams,
	insertRows:           32,
}

// Postgres is the dialect of PostgreSQL.
var Postgres = &Dialect{
	name:     "postgres",
	bindType: sqlx.DOLLAR,
	schemaWords: strings.NewReplacer(
		"{text}", `TEXT COLLATE "C"`, "{int}", "BIGINT", "{strict}", "", "{clustered}", ""),
	countMigrationTables: "SELECT count(*) FROM pg_class WHERE relname = 'keyward_migrations' AND pg_table_is_visible(oid)",
	inTexts:              " = ANY (ARRAY(SELECT json_array_elements_text(?::text::json)))",
	inInts:               " = ANY (ARRAY(SELECT json_array_elements_text(?::text::json)::bigint))",
	inQuery:              " = ANY (ARRAY(%s))",
	position:             "strpos",
	trigrams:             postgresTrigrams,
	insertRows:           256,
	hasArrays:            true,
	indexesPrefixes:      true,
	tryLock:              "SELECT keyward_try_lock(?)",
	notify:               "NOTIFY " + Channel,
}

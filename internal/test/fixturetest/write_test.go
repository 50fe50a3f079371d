package fixturetest

import (
	"bytes"
	"crypto/rand"
	"database/sql"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/sqlite"
)

var write = flag.Bool("write", false, "write the fixtures of the present version, unless they exist")

// psqlCommands are lines such as \restrict, which only psql understands.
var psqlCommands = regexp.MustCompile(`(?m)^\\.*\n`)

// presentFormat is the newest format of records. Formats and migrations are numbered in one sequence.
const presentFormat = 2

// presentSet returns the directory for the present format or schema version, whichever is higher.
func presentSet(t *testing.T) string {
	path := filepath.Join(t.TempDir(), sqliteFile)
	check(t, must(sqlite.Open(t.Context(), path)).Close())
	var version int
	check(t, openSQL(t, "sqlite", path).QueryRowContext(t.Context(), "SELECT max(version) FROM keyward_migrations").Scan(&version))
	return filepath.Join("testdata", fmt.Sprint("v", max(version, presentFormat)))
}

func openSQL(t *testing.T, driver, source string) *sql.DB {
	db := must(sql.Open(driver, source))
	t.Cleanup(func() { check(t, db.Close()) })
	return db
}

func TestWrite(t *testing.T) {
	dir := presentSet(t)
	switch _, err := os.Stat(dir); {
	case !*write && err != nil:
		t.Fatalf("the present version has no fixtures, which -write makes: %v", err)
	case !*write:
		return
	case err == nil:
		t.Fatalf("%s exists, and a set is never rewritten", dir)
	}
	m := manifest{Pepper: "throwaway-" + rand.Text(), OldPepper: "throwaway-" + rand.Text()}

	var export bytes.Buffer
	live, compact := filepath.Join(t.TempDir(), sqliteFile), filepath.Join(t.TempDir(), sqliteFile)
	file := must(sqlite.Open(t.Context(), live))
	m.SQLite = populate(t, file, m, &export)
	check(t, file.Close())
	must(openSQL(t, "sqlite", live).ExecContext(t.Context(), "VACUUM INTO ?", compact))

	url := testserver.PostgresURL(t)
	server := must(postgres.Open(t.Context(), url))
	m.Postgres = populate(t, server, m, new(bytes.Buffer))
	check(t, server.Close())
	dump := must(exec.CommandContext(t.Context(), testserver.Binary(t, "pg_dump", "postgresql-client"), "--inserts", "--no-owner", url).Output())

	check(t, os.Mkdir(dir, 0o750))
	for name, content := range map[string][]byte{
		manifestFile: append(must(json.MarshalIndent(m, "", "\t")), '\n'),
		sqliteFile:   must(os.ReadFile(compact)),
		postgresFile: psqlCommands.ReplaceAll(dump, nil),
		exportFile:   export.Bytes(),
	} {
		check(t, os.WriteFile(filepath.Join(dir, name), content, 0o600))
	}
}

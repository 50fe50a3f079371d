// Package eachstore runs a test on every store that Keyward ships. A package
// that uses it must call testserver.Main from its TestMain.
package eachstore

import (
	"path/filepath"
	"testing"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/sqlite"
)

// Run runs test as a parallel subtest on memory, SQLite and PostgreSQL. Each
// starts with an empty database, and each call of connect is one more node's
// connection to it. With -short, only memory is used.
func Run(t *testing.T, test func(t *testing.T, connect func() store.Store)) {
	t.Helper()
	for name, database := range map[string]func(testing.TB) func() store.Store{"memory": Memory, "sqlite": SQLite, "postgres": Postgres} {
		t.Run(name, func(t *testing.T) {
			if testing.Short() && name != "memory" {
				t.Skip("-short uses memory only")
			}
			t.Parallel()
			test(t, database(t))
		})
	}
}

// Memory returns a way to connect to a new database in memory.
func Memory(testing.TB) (connect func() store.Store) {
	st := memstore.New()
	return func() store.Store { return st }
}

// SQLite returns a way to connect to a new SQLite file.
func SQLite(t testing.TB) (connect func() store.Store) {
	path := filepath.Join(t.TempDir(), "keyward.db")
	return connector(t, func() (*sqlite.Store, error) { return sqlite.Open(t.Context(), path) })
}

// Postgres returns a way to connect to a new PostgreSQL database, or skips
// the test if PostgreSQL is not installed.
func Postgres(t testing.TB) (connect func() store.Store) {
	url := testserver.PostgresURL(t)
	return connector(t, func() (*postgres.Store, error) { return postgres.Open(t.Context(), url) })
}

type closer interface {
	store.Store
	Close() error
}

func connector[S closer](t testing.TB, open func() (S, error)) func() store.Store {
	return func() store.Store {
		t.Helper()
		st, err := open()
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() {
			if err := st.Close(); err != nil {
				t.Error(err)
			}
		})
		return st
	}
}

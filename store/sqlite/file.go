package sqlite

import (
	"context"
	"database/sql/driver"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

const (
	smallestDatabase = 512
	// largestChecked bounds the time that Open spends looking for damage.
	largestChecked = 8 << 20
)

var (
	errReadOnly    = errors.New("the database is read-only: the file and its directory must be writable")
	errNotDatabase = errors.New("the file is not a SQLite database")
	errCorrupt     = errors.New("the database is corrupt: restore it from a backup")
)

// creating is held while a new file is open. Closing any descriptor of a file
// drops all of the process's locks on it, so SQLite must not have it yet.
var creating sync.Mutex

// A file is the database on disk.
type file struct {
	path string // absolute, without links
	size int64
}

func findOrCreate(path string) (file, error) {
	if path == "" || path == ":memory:" {
		return file{}, errors.New("a file name is needed; package memstore keeps records in memory")
	}
	creating.Lock()
	defer creating.Unlock()
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		info, err = create(path)
	}
	switch {
	case err != nil:
		return file{}, err
	case !info.Mode().IsRegular(), 0 < info.Size() && info.Size() < smallestDatabase:
		return file{}, errNotDatabase
	case info.Mode().Perm()&0o222 == 0: // respected even by root, who could write
		return file{}, errReadOnly
	}
	if path, err = filepath.EvalSymlinks(path); err == nil {
		path, err = filepath.Abs(path)
	}
	return file{path, info.Size()}, err
}

// create makes the file before SQLite does, which would let everyone read it.
func create(path string) (fs.FileInfo, error) {
	f, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return nil, err
	}
	info, err := f.Stat()
	return info, errors.Join(err, f.Close())
}

// connector asks for mode=rw so that a deleted file is an error and not a new, empty database.
func (f file) connector(options string) (driver.Connector, error) {
	path := "/" + strings.TrimPrefix(filepath.ToSlash(f.path), "/")
	uri := url.URL{Scheme: "file", Path: path, RawQuery: "mode=rw&" + options}
	return sqlite.NewConnector(uri.String())
}

// check reads every page of a small database.
func (f file) check(ctx context.Context, c *conn) error {
	if f.size > largestChecked {
		return nil
	}
	verdict, err := c.text(ctx, "PRAGMA quick_check(1)")
	if err == nil && verdict != "ok" {
		return fmt.Errorf("%w (%s)", errCorrupt, strings.Join(strings.Fields(verdict), " "))
	}
	return err
}

// makePrivate restricts the files that exist. SQLite gives later ones the database's mode.
func (f file) makePrivate() error {
	for _, suffix := range []string{"", "-wal", "-shm"} {
		info, err := os.Stat(f.path + suffix)
		if err == nil && info.Mode().Perm()&0o077 != 0 {
			err = os.Chmod(f.path+suffix, 0o600)
		}
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("make the database private to its owner: %w", err)
		}
	}
	return nil
}

// explain says what SQLite's refusal of a file means.
func explain(err error) error {
	switch resultCode(err) {
	case sqlite3.SQLITE_READONLY:
		return fmt.Errorf("%w (%w)", errReadOnly, err)
	case sqlite3.SQLITE_CANTOPEN:
		return fmt.Errorf("the file must be readable and writable, and so must its directory (%w)", err)
	case sqlite3.SQLITE_NOTADB:
		return fmt.Errorf("%w (%w)", errNotDatabase, err)
	case sqlite3.SQLITE_CORRUPT:
		return fmt.Errorf("%w (%w)", errCorrupt, err)
	}
	return err
}

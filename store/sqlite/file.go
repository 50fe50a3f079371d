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
	// readOnly is what the file's mode says. Even root, who could write, respects it.
	readOnly bool
}

func findOrCreate(path string) (file, error) {
	creating.Lock()
	defer creating.Unlock()
	f, err := find(path)
	if errors.Is(err, fs.ErrNotExist) {
		if err = create(path); err == nil {
			f, err = find(path)
		}
	}
	if err == nil && f.readOnly {
		return file{}, errReadOnly
	}
	return f, err
}

func find(path string) (file, error) {
	if path == "" || path == ":memory:" {
		return file{}, errors.New("a file name is needed; package memstore keeps records in memory")
	}
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return file{}, err
	case !info.Mode().IsRegular(), 0 < info.Size() && info.Size() < smallestDatabase:
		return file{}, errNotDatabase
	}
	if path, err = filepath.EvalSymlinks(path); err == nil {
		path, err = filepath.Abs(path)
	}
	return file{path, info.Size(), info.Mode().Perm()&0o222 == 0}, err
}

// create makes the file before SQLite does, which would let everyone read it.
func create(path string) error {
	f, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	return f.Close()
}

// A mode is how SQLite opens a file. None creates it, so that a deleted file is
// an error and not a new, empty database.
type mode string

const (
	readWrite mode = "mode=rw"
	readOnly  mode = "mode=ro"
	// immutable takes no locks and makes no files, and is right only while nobody writes.
	immutable mode = "mode=ro&immutable=1"
)

// connector has large sorts done in memory, because a hardened container has
// no temporary folder to write to.
func (f file) connector(mode mode, options string) (driver.Connector, error) {
	path := "/" + strings.TrimPrefix(filepath.ToSlash(f.path), "/")
	uri := url.URL{Scheme: "file", Path: path, RawQuery: string(mode) + "&_pragma=temp_store(MEMORY)" + options}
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

// explainDisk adds the likely cause to a failed write. SQLite says only "disk
// I/O error" when a quota is reached, or there is no room for the log's index.
func explainDisk(err error) error {
	failure, ok := errors.AsType[*sqlite.Error](err)
	if !ok {
		return err
	}
	switch failure.Code() {
	case sqlite3.SQLITE_FULL:
		return fmt.Errorf("the disk is full (%w)", err)
	case sqlite3.SQLITE_IOERR_WRITE, sqlite3.SQLITE_IOERR_FSYNC, sqlite3.SQLITE_IOERR_TRUNCATE,
		sqlite3.SQLITE_IOERR_SHMOPEN, sqlite3.SQLITE_IOERR_SHMSIZE:
		return fmt.Errorf("the disk is full, over its quota or failing (%w)", err)
	}
	return err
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

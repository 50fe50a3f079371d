package sqlite

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	sqlite3 "modernc.org/sqlite/lib"

	"github.com/keyward/keyward/internal/sqlstore"
)

var (
	errOpenedReadOnly = errors.New("sqlite: the store was opened read-only")
	errNoSchema       = errors.New("not a Keyward database")
)

// OpenReadOnly opens a database to inspect it, even a backup that cannot be
// written. It does not create, migrate or check the file. Update fails, so a
// service cannot start on the store.
func OpenReadOnly(ctx context.Context, path string) (*Store, error) {
	s, err := openReadOnly(ctx, path)
	if errors.Is(err, errNoSchema) {
		return nil, fmt.Errorf("sqlite: %s is %w", path, err)
	} else if err != nil {
		return nil, fmt.Errorf("sqlite: open %s: %w", path, err)
	}
	return s, nil
}

func openReadOnly(ctx context.Context, path string) (*Store, error) {
	creating.Lock()
	file, err := find(path)
	creating.Unlock()
	if err != nil {
		return nil, err
	}
	// A reader makes a -wal and a -shm file, and only in readWrite mode does it remove them again.
	if !file.readOnly {
		if s, err := inspect(ctx, file, readWrite); !needsWriting(err) {
			return s, explain(err)
		}
	}
	if !file.hasLog() {
		s, err := inspect(ctx, file, immutable)
		if needsWriting(err) {
			return nil, fmt.Errorf("the file must be readable (%w)", err)
		}
		return s, explain(err)
	}
	s, err := inspect(ctx, file, readOnly)
	if needsWriting(err) {
		return nil, fmt.Errorf("some commits are in a -wal or -journal file that cannot be read here: copy it and the database to a writable directory (%w)", err)
	}
	return s, explain(err)
}

func inspect(ctx context.Context, file file, mode mode) (*Store, error) {
	s, err := newStore(file, mode, queryOnly)
	if err != nil {
		return nil, err
	}
	s.readOnly = true
	err = s.transact(ctx, s.viewers, "BEGIN", func(c *conn) error {
		version, _, err := sqlstore.SQLite.Version(ctx, c)
		if err == nil && version == 0 {
			return errNoSchema
		}
		return err
	})
	if err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

func needsWriting(err error) bool {
	code := resultCode(err)
	return code == sqlite3.SQLITE_CANTOPEN || code == sqlite3.SQLITE_READONLY
}

// hasLog reports whether a process has the database open, or left commits beside it.
func (f file) hasLog() bool {
	for _, suffix := range []string{"-wal", "-journal"} {
		if _, err := os.Stat(f.path + suffix); !errors.Is(err, fs.ErrNotExist) {
			return true
		}
	}
	return false
}

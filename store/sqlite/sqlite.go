// Package sqlite keeps Keyward's records in one SQLite file. It needs no cgo
// and no server.
//
// The file is in WAL mode, so reads never wait for a write, and each commit is
// on disk before it returns. Several processes on one machine can share the
// file. It must not be on a network file system. For several machines, use
// package postgres.
package sqlite

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"time"

	"github.com/keyward/keyward/internal/sqlstore"
	"github.com/keyward/keyward/store"
)

const (
	durable   = "&_pragma=synchronous(FULL)&_pragma=fullfsync(1)&_pragma=journal_size_limit(67108864)"
	queryOnly = "&_pragma=query_only(1)"
	// overwrite zeroes what is deleted, so that an erased person does not stay in the file's free space.
	overwrite = "&_pragma=secure_delete(1)"
	// pageCache lets a busy connection keep 16 MiB of pages, in place of 2.
	pageCache = "&_pragma=cache_size(-16384)"
)

// Store is a [store.Store] in a SQLite file.
type Store struct {
	writer *pool
	// Lookups and the change feed have their own connections, so that long
	// reads cannot keep them waiting.
	viewers, lookups, feed *pool
	readOnly               bool

	// Whoever holds the writer's connection may use these.
	busySince, lastWrite time.Time
}

var (
	_ store.Store      = (*Store)(nil)
	_ store.FeedViewer = (*Store)(nil)
)

// Open opens the database at path, creating it if need be, and brings its
// schema up to date. The path is a file name, not a URI. The file is made
// readable by its owner only.
//
// A file that is read-only, corrupt, not a database or from a newer release is
// an error, and is left as it was.
func Open(ctx context.Context, path string) (*Store, error) {
	s, err := open(ctx, path)
	if err != nil {
		return nil, fmt.Errorf("sqlite: open %s: %w", path, explain(err))
	}
	return s, nil
}

func open(ctx context.Context, path string) (*Store, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	file, err := findOrCreate(path)
	if err != nil {
		return nil, err
	}
	s, err := newStore(file, readWrite, durable+overwrite)
	if err != nil {
		return nil, err
	}
	if err := s.prepare(ctx, file); err != nil {
		return nil, errors.Join(err, s.Close())
	}
	return s, nil
}

// newStore connects to nothing yet. Only the writer's connection gets writerOptions.
func newStore(file file, mode mode, writerOptions string) (*Store, error) {
	writing, err := file.connector(mode, writerOptions+pageCache)
	if err != nil {
		return nil, err
	}
	// A scan gains nothing from a larger cache, and would only fill it.
	scanning, err := file.connector(mode, queryOnly)
	if err != nil {
		return nil, err
	}
	reading, err := file.connector(mode, queryOnly+pageCache)
	if err != nil {
		return nil, err
	}
	cores := runtime.GOMAXPROCS(0)
	return &Store{
		writer:  newPool(writing, 1),
		viewers: newPool(scanning, max(12, 2*cores)),
		lookups: newPool(reading, max(4, cores)),
		feed:    newPool(scanning, 1),
	}, nil
}

// prepare looks before it changes anything.
func (s *Store) prepare(ctx context.Context, file file) error {
	err := s.transact(ctx, s.writer, "BEGIN", func(c *conn) error {
		if _, _, err := sqlstore.SQLite.Version(ctx, c); err != nil {
			return err
		}
		return file.check(ctx, c)
	})
	if err != nil {
		return err
	}
	err = s.transact(ctx, s.writer, "BEGIN IMMEDIATE", func(c *conn) error {
		if err := sqlstore.SQLite.Migrate(ctx, c); err != nil {
			return err
		}
		if err := sqlstore.SQLite.Probe(ctx, c); err != nil {
			return err
		}
		return file.makePrivate()
	})
	if err != nil {
		return err
	}
	return s.writer.use(ctx, func(c *conn) error {
		mode, err := c.text(ctx, "PRAGMA journal_mode = WAL")
		if err == nil && mode != "wal" {
			return errors.New("the file system does not support WAL mode")
		}
		return err
	})
}

// Close closes the database. A transaction that has begun may finish.
func (s *Store) Close() error {
	// The writer goes last, and folds the log into the file.
	return errors.Join(s.feed.close(), s.lookups.close(), s.viewers.close(), s.writer.close())
}

// View implements [store.Store].
func (s *Store) View(ctx context.Context, fn func(store.Tx) error) error {
	return s.run(ctx, s.viewers, "BEGIN", fn)
}

// ViewFeed implements [store.FeedViewer].
func (s *Store) ViewFeed(ctx context.Context, fn func(store.Tx) error) error {
	return s.run(ctx, s.feed, "BEGIN", fn)
}

// Update implements [store.Store]. Updates run one at a time, in order of arrival.
func (s *Store) Update(ctx context.Context, fn func(store.Tx) error) error {
	if s.readOnly {
		return errOpenedReadOnly
	}
	return s.run(ctx, s.writer, "BEGIN IMMEDIATE", fn)
}

func (s *Store) run(ctx context.Context, p *pool, begin string, fn func(store.Tx) error) error {
	var failed error
	err := s.transact(ctx, p, begin, func(c *conn) error {
		failed = sqlstore.SQLite.Run(ctx, c, fn)
		return failed
	})
	if failed != nil || err == nil {
		return failed
	}
	return fmt.Errorf("sqlite: %w", err)
}

func (s *Store) transact(ctx context.Context, p *pool, begin string, fn func(*conn) error) error {
	return p.use(ctx, func(c *conn) error {
		if p == s.writer {
			s.letOthersWrite()
			defer func() { s.lastWrite = time.Now() }()
		}
		if err := c.control(ctx, begin); err != nil {
			return err
		}
		end := "ROLLBACK"
		defer func() {
			if end == "ROLLBACK" && !c.broken { // closing a broken connection rolls back
				_ = c.control(context.WithoutCancel(ctx), end)
			}
		}()
		if err := fn(c); err != nil {
			return err
		}
		end = "COMMIT"
		return c.control(ctx, end)
	})
}

// letOthersWrite breaks a long run of writes. Other processes can only poll
// for the write lock, and would seldom find it free.
func (s *Store) letOthersWrite() {
	const longestRun, pause = 100 * time.Millisecond, 2 * pollInterval
	switch {
	case time.Since(s.lastWrite) >= pause:
	case time.Since(s.busySince) >= longestRun:
		time.Sleep(pause)
	default:
		return
	}
	s.busySince = time.Now()
}

// Lookup implements [store.Store].
func (s *Store) Lookup(ctx context.Context, lookups []string) ([]store.Credential, error) {
	query, args := sqlstore.LookupQuery(lookups)
	var found []store.Credential
	err := s.lookups.use(ctx, func(c *conn) (err error) {
		found, err = sqlstore.Credentials(ctx, c, query, args...)
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("sqlite: %w", err)
	}
	return found, nil
}

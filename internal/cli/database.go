package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/url"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/sqlite"
)

func dbFlag() cli.Flag {
	return &cli.StringFlag{
		Name: "db", Value: "keyward.db", Sources: ui.Env("DATABASE_URL"), TakesFile: true,
		Usage: "the `DATABASE`: a SQLite file, sqlite:///path or postgres://...",
	}
}

// A database is a SQLite file or a PostgreSQL URL.
type database struct {
	path string
	url  string
	// connections bounds PostgreSQL's pool, unless it is 0.
	connections int
}

type closableStore interface {
	store.Store
	io.Closer
}

var (
	// connectionString matches what was meant for a database server. Taken
	// for a file's name, it would put a password on the disk and in messages.
	connectionString = regexp.MustCompile(`(?i)://|^(postgres(ql)?|sqlite3?|file):|^\s*\w+\s*=|^[^/\\]*:[^\\]*@`)
	windowsDrive     = regexp.MustCompile(`^/[A-Za-z]:[/\\]`)
)

// parseDatabase reads -db. Its errors do not quote the text, which may hold a password.
func parseDatabase(text string) (database, error) {
	scheme, rest, isURL := strings.Cut(text, "://")
	switch scheme = strings.ToLower(scheme); {
	case isURL && (scheme == "postgres" || scheme == "postgresql"):
		return database{url: scheme + "://" + rest}, nil
	case isURL && scheme == "sqlite":
		path, err := url.PathUnescape(rest)
		if err != nil || strings.Contains(rest, "?") || strings.Trim(path, "/") == "" {
			return database{}, errors.New("a sqlite:// URL is a path and nothing more, as in sqlite:///var/lib/keyward.db")
		}
		if strings.HasPrefix(path, "/./") || windowsDrive.MatchString(path) {
			path = path[1:]
		}
		return database{path: filepath.Clean(path)}, nil
	case text == "" || connectionString.MatchString(text):
		return database{}, errors.New("must be a file, sqlite:///path, postgres://... or postgresql://... (with the rest of the URL)")
	}
	return database{path: text}, nil
}

func databaseOf(cmd *cli.Command) (database, error) {
	db, err := parseDatabase(cmd.String("db"))
	if err != nil {
		return db, ui.Usagef(cmd, "-db ($DATABASE_URL): %v", err)
	}
	return db, nil
}

// String names the database without any password.
func (db database) String() string {
	if db.path != "" {
		return db.path
	}
	// An @ after the host means that a password may hold a bare /, ? or #, and was read as part of the host or path.
	_, afterScheme, _ := strings.Cut(db.url, "://")
	hostEnd := strings.IndexAny(afterScheme, "/?#")
	config, err := pgconn.ParseConfig(db.url)
	if err != nil || hostEnd >= 0 && strings.Contains(afterScheme[hostEnd:], "@") || strings.Contains(config.Host, "@") {
		return "the PostgreSQL database"
	}
	// PostgreSQL takes the user's name for a database that is not named.
	name := cmp.Or(config.Database, config.User)
	if strings.ContainsAny(name, "=&") { // parameters that lack their "?"
		return "the PostgreSQL database"
	}
	return fmt.Sprintf("the PostgreSQL database %s at %s", name, net.JoinHostPort(config.Host, strconv.Itoa(int(config.Port))))
}

// create opens the database, and makes it or brings it up to date if need be.
func (db database) create(ctx context.Context, opts ...postgres.Option) (closableStore, error) {
	if db.path != "" {
		return sqlite.Open(ctx, db.path)
	}
	if db.connections > 0 {
		opts = append(opts, postgres.WithMaxConns(db.connections))
	}
	return postgres.Open(ctx, db.url, opts...)
}

// open opens a database that is Keyward's already, so that a mistyped name is
// an error and not a new, empty database. A missing file is [fs.ErrNotExist].
func (db database) open(ctx context.Context) (closableStore, error) {
	if db.path != "" {
		existing, err := db.inspect(ctx)
		if err == nil {
			err = existing.Close()
		}
		if err != nil {
			return nil, err
		}
	}
	return db.create(ctx, postgres.WithoutMigration())
}

// inspect is like open, but needs no right to write and changes nothing.
func (db database) inspect(ctx context.Context) (closableStore, error) {
	if db.path == "" {
		return db.create(ctx, postgres.WithReadOnly())
	}
	st, err := sqlite.OpenReadOnly(ctx, db.path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("no database at %s: %w", db.path, fs.ErrNotExist)
	}
	return st, err
}

func migrateCommand() *cli.Command {
	return &cli.Command{
		Name:  "migrate",
		Usage: "create the schema, or bring it up to date",
		Description: "serve does this by itself. Run it as a step of its own where the server's\n" +
			"database role may not change the schema. It needs no pepper.\n\n" +
			ui.Examples("keyward migrate -db postgres://owner@db.example.com/keyward"),
		Flags: []cli.Flag{dbFlag()},
		Action: func(ctx context.Context, cmd *cli.Command) error {
			db, err := databaseOf(cmd)
			if err != nil {
				return err
			}
			announceDatabase(cmd, db)
			st, err := db.create(ctx)
			if err != nil {
				return err
			}
			ui.Notef(cmd, "The schema of %s is up to date.", db)
			return st.Close()
		},
	}
}

package postgres

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/internal/sqlstore"
)

const migrateHint = "run `keyward migrate` or postgres.Migrate"

// prepareSchema takes no lock unless there is something to migrate, and does
// all in one transaction, so that a failure changes nothing.
func (s *Store) prepareSchema(ctx context.Context, o options) error {
	return s.transact(ctx, update, func(c *session) error {
		if err := checkEncoding(ctx, c); err != nil {
			return err
		}
		path, err := readSearchPath(ctx, c)
		if err != nil {
			return err
		}
		schema, err := path.schema()
		if err != nil {
			return err
		}
		s.dialect = sqlstore.PostgresIn(schema)
		version, outdated, err := s.dialect.Version(ctx, c)
		switch {
		case err != nil, o.readOnly && version > 0:
			return err
		case outdated && !o.skipMigration && !o.readOnly:
			err = s.migrateAlone(ctx, c)
		case version == 0 && path.installed != "":
			err = fmt.Errorf("the schema %q has no Keyward tables: to use those in %q, put it first in the search_path; otherwise %s",
				schema, path.installed, migrateHint)
		case version == 0:
			err = errors.New("the database has no Keyward schema: " + migrateHint)
		case outdated:
			err = fmt.Errorf("the schema is version %d, older than this release needs: %s", version, migrateHint)
		}
		if err != nil {
			return err
		}
		return s.dialect.Probe(ctx, c)
	})
}

func (s *Store) migrateAlone(ctx context.Context, c *session) error {
	if err := c.Exec(ctx, "SELECT pg_advisory_xact_lock($1)", sqlstore.DatabaseLockID("\x00migrate")); err != nil {
		return err
	}
	return s.dialect.Migrate(ctx, c)
}

func checkEncoding(ctx context.Context, c *session) error {
	return c.Query(ctx, func(rows *sqlx.Rows) error {
		var encoding string
		if err := rows.Scan(&encoding); err != nil || encoding == "UTF8" || encoding == "SQL_ASCII" {
			return err
		}
		return fmt.Errorf("the database's encoding is %s, and must be UTF8", encoding)
	}, "SHOW server_encoding")
}

// A searchPath is where a session looks for tables.
type searchPath struct {
	setting string
	// current is its first schema that exists, and installed its first that has Keyward's tables.
	current, installed string
}

func readSearchPath(ctx context.Context, c *session) (searchPath, error) {
	var p searchPath
	err := c.Query(ctx, func(rows *sqlx.Rows) error { return rows.Scan(&p.setting, &p.current, &p.installed) },
		"SELECT current_setting('search_path'), coalesce(current_schema(), ''), coalesce((SELECT n.nspname FROM pg_class c "+
			"JOIN pg_namespace n ON n.oid = c.relnamespace WHERE c.oid = to_regclass('keyward_migrations')), '')")
	if err != nil {
		return searchPath{}, err
	}
	return p, nil
}

var firstInPath = regexp.MustCompile(`^\s*(?:"((?:[^"]|"")*)"|([^,\s]*))`)

// schema returns the schema of this installation. One that the path names first
// was chosen, so tables further along belong to another installation. The
// default "$user" and the system's schemas are no such choice.
func (p searchPath) schema() (string, error) {
	match := firstInPath.FindStringSubmatch(p.setting)
	first := cmp.Or(strings.ReplaceAll(match[1], `""`, `"`), match[2])
	switch {
	case strings.Contains(first, "$user") || strings.HasPrefix(first, "pg_"):
		return cmp.Or(p.installed, p.current), nil
	case first == p.current, match[2] != "" && strings.EqualFold(first, p.current):
		return p.current, nil
	}
	return "", fmt.Errorf("the search_path starts with the schema %q, which does not exist or which this role may not use: "+
		"create it, or take it out of the search_path", first)
}

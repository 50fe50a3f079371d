package postgres

import (
	"context"
	"errors"
	"fmt"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/internal/sqlstore"
)

const (
	readOnlyTransaction = "25006"
	migrateHint         = "run `keyward migrate` or postgres.Migrate"
)

// prepareSchema takes no lock unless there is something to migrate, and does
// all in one transaction, so that a failure changes nothing.
func (s *Store) prepareSchema(ctx context.Context, migrate bool) error {
	err := s.transact(ctx, beginUpdate, func(c *session) error {
		if err := checkEncoding(ctx, c); err != nil {
			return err
		}
		version, outdated, err := sqlstore.Postgres.Version(ctx, c)
		switch {
		case err != nil:
			return err
		case outdated && migrate:
			err = migrateAlone(ctx, c)
		case version == 0:
			err = errors.New("the database has no Keyward schema: " + migrateHint)
		case outdated:
			err = fmt.Errorf("the schema is version %d, older than this release needs: %s", version, migrateHint)
		}
		if err != nil {
			return err
		}
		return sqlstore.Postgres.Probe(ctx, c)
	})
	if sqlState(err) == readOnlyTransaction {
		return fmt.Errorf("the database is read-only (%w)", err)
	}
	return err
}

func migrateAlone(ctx context.Context, c *session) error {
	if err := c.Exec(ctx, "SELECT pg_advisory_xact_lock($1)", sqlstore.DatabaseLockID("\x00migrate")); err != nil {
		return err
	}
	return sqlstore.Postgres.Migrate(ctx, c)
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

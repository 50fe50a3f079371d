package sqlstore

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
)

// Version N is NNNN.sql and then NNNN.DIALECT.sql, of which either may be
// missing. A file that has been released never changes.
//
//go:embed migrations/*.sql
var migrations embed.FS

// latest is the version of the schema that this release reads and writes.
const latest = 1

// Version returns the version of the database's schema, which is 0 if it has
// none, and whether this release would migrate it. A newer one is an error.
func (d *Dialect) Version(ctx context.Context, conn Conn) (version int, outdated bool, err error) {
	t := d.startUp(ctx, conn)
	tables, err := selectValue[int](ctx, t, d.countMigrationTables)
	if tables > 0 {
		version, err = selectValue[int](ctx, t, expr("SELECT coalesce(max(version), 0) FROM keyward_migrations"))
	}
	if version > latest {
		err = fmt.Errorf("the schema is version %d, newer than the version %d that this release knows: upgrade Keyward", version, latest)
	}
	return version, version < latest, err
}

// Migrate brings the schema up to date, in the transaction that is open on
// conn. No other Migrate may be running.
func (d *Dialect) Migrate(ctx context.Context, conn Conn) error {
	version, _, err := d.Version(ctx, conn)
	if err != nil {
		return err
	}
	for version++; version <= latest; version++ {
		script, err := d.script(version)
		if err == nil {
			err = conn.Exec(ctx, script)
		}
		if err != nil {
			return fmt.Errorf("migrate the schema to version %d: %w", version, err)
		}
	}
	return nil
}

func (d *Dialect) script(version int) (string, error) {
	script := "CREATE TABLE IF NOT EXISTS keyward_migrations (version {int} PRIMARY KEY) {strict};\n"
	for _, suffix := range []string{".sql", "." + d.name + ".sql"} {
		part, err := migrations.ReadFile(fmt.Sprintf("migrations/%04d%s", version, suffix))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return "", err
		}
		script += string(part)
	}
	script += fmt.Sprintf("INSERT INTO keyward_migrations (version) VALUES (%d)", version)
	return d.schemaWords.Replace(script), nil
}

// Probe checks that every table can be read and that the database takes
// writes. It changes nothing, and takes the same time at any size.
func (d *Dialect) Probe(ctx context.Context, conn Conn) error {
	t := d.startUp(ctx, conn)
	for _, table := range []string{
		tenants.name, roles.name, principals.name, keys.name, keyUsage.name, balances.name, tokens.name, agentStates.name,
		commands.name, reports.name, notes.name, keyRollups, tenantRollups, "keyward_changes", "keyward_events",
	} {
		if _, err := selectValue[int](ctx, t, expr("SELECT 1 FROM "+table+" LIMIT 1")); err != nil {
			return fmt.Errorf("read %s: %w", table, err)
		}
	}
	return conn.Exec(ctx, "DELETE FROM keyward_pruning WHERE 1 = 0")
}

// startUp returns a transaction whose errors the adapter names itself.
func (d *Dialect) startUp(ctx context.Context, conn Conn) *tx {
	return &tx{Dialect: d, conn: conn, ctx: ctx}
}

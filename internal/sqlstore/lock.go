package sqlstore

import (
	"context"
	"hash/fnv"
	"strconv"

	"github.com/keyward/keyward/store"
)

var _ store.BatchLocker = (*tx)(nil)

// tryLocks takes locks in order, and gives false at the first that stays held for long.
// A lock that is free is taken directly, since keyward_try_lock costs a subtransaction.
//
// Each name has two. The schema's own lock is what keeps writers apart. The first
// release had one lock for the whole database instead. Sharing that one keeps out
// its nodes during an upgrade, and keeps out nobody who shares it too.
const tryLocks = routineMark + "SELECT " + noLockWhere +
	"CASE WHEN CASE WHEN pg_try_advisory_xact_lock(of_schema) THEN true ELSE keyward_try_lock(of_schema) END " +
	"THEN pg_advisory_xact_lock_shared(of_database) IS NULL ELSE true END)"

const noLockWhere = "NOT EXISTS (SELECT FROM unnest(?::text::bigint[], ?::text::bigint[]) AS id (of_schema, of_database) WHERE "

func (t *tx) Lock(ctx context.Context, name string) error { return t.LockAll(ctx, []string{name}) }

func (t *tx) LockAll(ctx context.Context, names []string) error {
	if !t.hasLocks || len(names) == 0 {
		return t.ready(ctx)
	}
	query := expr(tryLocks, lockIDs(names, t.lockID), lockIDs(names, DatabaseLockID))
	for {
		held, err := selectValue[bool](ctx, t, query)
		if held || err != nil {
			return err
		}
	}
}

// locksAreFree is a condition that takes the same locks as LockAll, and is false if it would have to wait.
func (d *Dialect) locksAreFree(names []string) term {
	return expr(noLockWhere+"NOT (pg_try_advisory_xact_lock(of_schema) AND pg_try_advisory_xact_lock_shared(of_database)))",
		lockIDs(names, d.lockID), lockIDs(names, DatabaseLockID))
}

func lockIDs(names []string, id func(string) int64) string {
	array := []byte{'{'}
	for i, name := range names {
		if i > 0 {
			array = append(array, ',')
		}
		array = strconv.AppendInt(array, id(name), 10)
	}
	return string(append(array, '}'))
}

// lockID is the number of the schema's advisory lock with this name.
func (d *Dialect) lockID(name string) int64 {
	return DatabaseLockID("\x00schema\x00" + d.schema + "\x00" + name)
}

// DatabaseLockID is the number of the database's advisory lock with this name.
// Nodes of different releases must agree on it.
func DatabaseLockID(name string) int64 {
	hash := fnv.New64a()
	_, _ = hash.Write([]byte("keyward:" + name))
	return int64(hash.Sum64() >> 1)
}

package testserver

import "testing"

func TestDurablePostgresSyncs(t *testing.T) {
	t.Parallel()
	check(t, execSQL(DurablePostgresURL(t), "DO $$ BEGIN ASSERT current_setting('fsync') = 'on'; END $$"))
}

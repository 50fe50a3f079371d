package postgres_test

import (
	"slices"
	"strconv"
	"testing"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
)

// Two batches that took their rows in different orders could deadlock.
func TestABatchOfBalancesTakesItsRowsInOrder(t *testing.T) {
	t.Parallel()
	url := testserver.PostgresURL(t)
	s, db := open(t, url), hostDB(t, "postgres", url)
	batch := make([]store.Balance, 5000) // enough that the server finds each row by its id
	for i := range batch {
		batch[i].ID = strconv.Itoa(i)
	}
	put := func() error {
		return s.Update(t.Context(), func(tx store.Tx) error { return tx.Balances().Put(t.Context(), batch...) })
	}
	must(t, put())

	other, err := db.BeginTx(t.Context(), nil)
	must(t, err)
	_, err = other.ExecContext(t.Context(), "SELECT FROM keyward_balances WHERE id = '0' FOR UPDATE")
	must(t, err)
	batch = batch[:10]
	slices.Reverse(batch)
	done := make(chan error, 1)
	go func() { done <- put() }()
	eventually(t, "the batch waits", func() bool {
		return count(t, db, "pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'") > 0
	})
	if _, err := other.ExecContext(t.Context(), "SELECT FROM keyward_balances FOR UPDATE NOWAIT"); err != nil {
		t.Errorf("the batch holds later rows while it waits for its first: %v", err)
	}
	must(t, other.Rollback())
	must(t, await(t, done))
}

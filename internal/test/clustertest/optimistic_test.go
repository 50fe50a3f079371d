package clustertest

import (
	"context"
	"database/sql"
	"fmt"
	"maps"
	"sync"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/store"
)

// countSwaps returns a way to read how many optimistic statements the server has run, and how many of them wrote.
func countSwaps(t *testing.T, db *sql.DB) func() (sent, wrote int) {
	_, err := db.ExecContext(t.Context(), `
		CREATE TABLE swaps (wrote boolean);
		CREATE FUNCTION note_swap() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
			INSERT INTO swaps SELECT EXISTS (SELECT FROM changed) WHERE current_query() LIKE '%SKIP LOCKED%';
			RETURN NULL;
		END $$;
		CREATE TRIGGER note_swap AFTER UPDATE ON keyward_balances REFERENCING NEW TABLE AS changed EXECUTE FUNCTION note_swap()`)
	check(t, err)
	return func() (sent, wrote int) {
		check(t, db.QueryRowContext(t.Context(), "SELECT count(*), count(*) FILTER (WHERE wrote) FROM swaps").Scan(&sent, &wrote))
		return sent, wrote
	}
}

// askBackToBack has some clients each present a key many times, without a pause. It counts the statuses.
func askBackToBack(clients, times int, ask func(client int) int) map[int]int {
	var mu sync.Mutex
	counts := map[int]int{}
	inParallel(clients, func(client int) int {
		for range times {
			status := ask(client)
			mu.Lock()
			counts[status]++
			mu.Unlock()
		}
		return 0
	})
	return counts
}

// wantSpentExactly checks that 100 credits bought 100 of 160 requests, and gave one notice.
func wantSpentExactly(t *testing.T, n node, key adminkeys.IssuedKey, statuses map[int]int, notices int) {
	t.Helper()
	if want := map[int]int{200: 100, 429: 60}; !maps.Equal(statuses, want) {
		t.Errorf("statuses: got %v, want %v", statuses, want)
	}
	if left := storedKey(t, key.ID, n).Credits.Balance; left != 0 {
		t.Errorf("%d credits are left, want 0", left)
	}
	if got := len(n.Events(adminkeys.EventFilter{Action: adminkeys.NoticeLowCredits})); got != notices {
		t.Errorf("got %d notices of low credits, want %d", got, notices)
	}
}

func TestCreditsAreExactWhenNodesGuessAtOneBalance(t *testing.T) {
	t.Parallel()
	db := newPostgres(t)
	nodes := []node{db.start(t, config(t)), db.start(t, config(t))}
	swaps := countSwaps(t, db.sql(t))
	// Timing decides which batches are optimistic, so it goes on until guesses have been both right and wrong.
	for round := 1; !t.Failed(); round++ {
		key := keyWithCredits(t, nodes[0], 100)
		statuses := askBackToBack(4, 40, func(client int) int { return ask(t, nodes[client%2])(key.APIKey) })
		wantSpentExactly(t, nodes[0], key, statuses, round)
		if sent, wrote := swaps(); wrote >= 5 && sent-wrote >= 5 {
			t.Logf("%d of %d optimistic statements wrote, in %d rounds", wrote, sent, round)
			break
		} else if round == 100 {
			t.Fatalf("%d of %d optimistic statements wrote, want several of each outcome", wrote, sent)
		}
	}
	wantWholeChain(t, nodes[0])
}

// A wrappedStore has a host's own Update around the store's.
type wrappedStore struct {
	store.Store
	update func(context.Context, store.Store, func(store.Tx) error) error
}

func (s wrappedStore) Update(ctx context.Context, fn func(store.Tx) error) error {
	return s.update(ctx, s.Store, fn)
}

func TestCreditsAreExactThroughAHostsWrapper(t *testing.T) {
	t.Parallel()
	for name, update := range map[string]func(context.Context, store.Store, func(store.Tx) error) error{
		"it follows each update with one of its own": func(ctx context.Context, st store.Store, fn func(store.Tx) error) error {
			if err := st.Update(ctx, fn); err != nil {
				return err
			}
			return st.Update(ctx, func(tx store.Tx) error {
				return tx.Notes().Put(ctx, store.Note{ID: "host/written", Kind: "host", Value: []byte("true")})
			})
		},
		"it keeps only the text of the store's own errors": func(ctx context.Context, st store.Store, fn func(store.Tx) error) error {
			var failed error
			err := st.Update(ctx, func(tx store.Tx) error {
				failed = fn(tx)
				return failed
			})
			if failed != nil || err == nil {
				return failed
			}
			return fmt.Errorf("the host's store: %s", err.Error())
		},
	} {
		t.Run(name, func(t *testing.T) {
			db := newPostgres(t)
			var nodes []node
			for range 2 {
				nodes = append(nodes, adminkeystest.NewOn(t, wrappedStore{db.connect(t), update}, config(t)))
			}
			key := keyWithCredits(t, nodes[0], 100)
			statuses := askBackToBack(4, 40, func(client int) int { return ask(t, nodes[client%2])(key.APIKey) })
			wantSpentExactly(t, nodes[0], key, statuses, 1)
		})
	}
}

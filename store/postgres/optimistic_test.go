package postgres_test

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/keyward/keyward/internal/optimistic"
	"github.com/keyward/keyward/internal/sqlstore"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
)

// adding returns an update that adds one credit to each of some balances. The ids must be sorted.
func adding(ctx context.Context, ids ...string) func(store.Tx) error {
	return func(tx store.Tx) error {
		if err := tx.(store.BatchLocker).LockAll(ctx, ids); err != nil {
			return err
		}
		stored, err := tx.Balances().GetMany(ctx, ids)
		if err != nil {
			return err
		}
		var changed []store.Balance
		for _, id := range ids {
			changed = append(changed, store.Balance{ID: id, Remaining: stored[id].Remaining + 1})
		}
		return tx.Balances().Put(ctx, changed...)
	}
}

func wantCredits(t *testing.T, db *sql.DB, want map[string]int64) {
	t.Helper()
	got := map[string]int64{}
	for id := range want {
		var credits int64
		must(t, db.QueryRowContext(t.Context(), "SELECT data::json->>'remaining' FROM keyward_balances WHERE id = $1", id).Scan(&credits))
		got[id] = credits
	}
	if !maps.Equal(got, want) {
		t.Errorf("the balances hold %v, want %v", got, want)
	}
}

// holding runs a statement in a transaction that stays open until the test ends.
func holding(t *testing.T, db *sql.DB, statement string, args ...any) {
	tx, err := db.BeginTx(t.Context(), nil)
	must(t, err)
	_, err = tx.ExecContext(t.Context(), statement, args...)
	must(t, err)
}

// withoutTransaction runs fn as an optimistic update. The store begins a transaction
// instead when a connection's plans are due for renewal, so it may take a few tries.
func withoutTransaction(t *testing.T, s store.Store, db *sql.DB, fn func(store.Tx) error) (err error) {
	t.Helper()
	began := errors.New("a transaction has begun")
	eventually(t, "an update runs outside a transaction", func() bool {
		err = s.Update(optimistic.Allow(t.Context(), s), func(tx store.Tx) error {
			if count(t, db, "pg_stat_activity WHERE datname = current_database() AND state = 'idle in transaction'") > 0 {
				return began
			}
			return fn(tx)
		})
		return !errors.Is(err, began)
	})
	return err
}

func TestOptimisticUpdatesFollowEachOther(t *testing.T) {
	t.Parallel()
	const hostile = `b"\'},{?$1`
	ctx, url := t.Context(), testserver.PostgresURL(t)
	s, db := open(t, url), hostDB(t, "postgres", url)
	must(t, s.Update(ctx, adding(ctx, "a", hostile)))
	for range 3 {
		must(t, withoutTransaction(t, s, db, func(tx store.Tx) error {
			return cmp.Or(adding(ctx, "a", hostile)(tx), adding(ctx, "a")(tx))
		}))
	}
	wantCredits(t, db, map[string]int64{"a": 7, hostile: 4})
}

func TestOptimisticUpdateChangesNothingUnlessAllIsAsItGuessed(t *testing.T) {
	t.Parallel()
	// Each case does something while an update that has added to a and b is under way.
	type place struct {
		url string
		db  *sql.DB
		tx  store.Tx
	}
	for name, meanwhile := range map[string]func(*testing.T, place){
		"a balance changed": func(t *testing.T, p place) {
			execute(t, p.db, "UPDATE keyward_balances SET data = data || ' ' WHERE id = 'b'")
		},
		"a balance that was only read is gone": func(t *testing.T, p place) {
			_, err := p.tx.Balances().GetMany(t.Context(), []string{"c"})
			must(t, err)
			execute(t, p.db, "DELETE FROM keyward_balances WHERE id = 'c'")
		},
		"a row is being changed": func(t *testing.T, p place) {
			holding(t, p.db, "UPDATE keyward_balances SET data = data WHERE id = 'b'")
		},
		"another node holds a lock": func(t *testing.T, p place) {
			other, locked := open(t, p.url), make(chan error)
			go other.Update(t.Context(), func(tx store.Tx) error { //nolint:errcheck // it ends with the test
				locked <- tx.Lock(t.Context(), "b")
				<-t.Context().Done()
				return nil
			})
			must(t, await(t, locked))
		},
		"a node of the first release holds a lock": func(t *testing.T, p place) {
			holding(t, p.db, "SELECT pg_advisory_xact_lock($1)", sqlstore.DatabaseLockID("b"))
		},
		"it reads an unknown balance": func(t *testing.T, p place) {
			_, _ = p.tx.Balances().GetMany(t.Context(), []string{"unknown"})
		},
		"it writes a balance that it has not read": func(t *testing.T, p place) {
			_ = p.tx.Balances().Put(t.Context(), store.Balance{ID: "c"})
		},
		"it writes another table": func(t *testing.T, p place) {
			_ = p.tx.Keys().Put(t.Context(), store.Key{ID: "k"})
		},
	} {
		t.Run(name, func(t *testing.T) {
			ctx, url := t.Context(), testserver.PostgresURL(t)
			s, db := open(t, url), hostDB(t, "postgres", url)
			must(t, s.Update(ctx, adding(ctx, "a", "b", "c")))
			err := withoutTransaction(t, s, db, func(tx store.Tx) error {
				must(t, adding(ctx, "a", "b")(tx))
				meanwhile(t, place{url, db, tx})
				return nil
			})
			if !errors.Is(err, optimistic.ErrRetry) {
				t.Errorf("got %v, want to be told to retry", err)
			}
			wantCredits(t, db, map[string]int64{"a": 1, "b": 1})
		})
	}
}

func TestOptimisticUpdatesAreExactAcrossNodes(t *testing.T) {
	t.Parallel()
	ctx, direct := t.Context(), testserver.PostgresURL(t)
	db := hostDB(t, "postgres", direct)
	strict := direct + "&default_transaction_isolation=serializable"
	stores := []store.Store{open(t, direct), open(t, strict), open(t, testserver.StartPgBouncer(t, direct)), ways["pgx"](t, direct)}
	var nodes sync.WaitGroup
	want := map[string]int64{}
	for seed, s := range stores {
		random, batches := rand.New(rand.NewPCG(uint64(seed), 0)), make([][]string, 200)
		for i := range batches {
			batches[i] = []string{string(rune('a' + seed)), string(rune('a' + random.IntN(12)))}
			slices.Sort(batches[i])
			batches[i] = slices.Compact(batches[i])
			for _, id := range batches[i] {
				want[id]++
			}
		}
		nodes.Go(func() {
			for _, ids := range batches {
				err := s.Update(optimistic.Allow(ctx, s), adding(ctx, ids...))
				if errors.Is(err, optimistic.ErrRetry) {
					err = s.Update(ctx, adding(ctx, ids...))
				}
				if err != nil {
					t.Error(err)
				}
			}
		})
	}
	nodes.Wait()
	wantCredits(t, db, want)
}

func TestOptimisticUpdateCommitsAsATransactionDoes(t *testing.T) {
	if testing.Short() {
		t.Skip("it starts a server")
	}
	t.Parallel()
	ctx, server := t.Context(), testserver.StartPostgres(t)
	s, db := open(t, server.URL()+"&synchronous_commit=off"), hostDB(t, "postgres", server.URL())
	changingTheServer := func(setting, value string) error {
		must(t, s.Update(ctx, adding(ctx, "a")))
		return withoutTransaction(t, s, db, func(tx store.Tx) error {
			server.Set(setting, value)
			eventually(t, "the server has the setting", func() bool {
				return count(t, db, "pg_settings WHERE name = '"+setting+"' AND setting = '"+value+"'") == 1
			})
			return adding(ctx, "a")(tx)
		})
	}

	if err := changingTheServer("default_transaction_read_only", "on"); !errors.Is(err, optimistic.ErrRetry) {
		t.Errorf("on a read-only server: got %v, want to be told to retry", err)
	}
	wantCredits(t, db, map[string]int64{"a": 1})
	server.Set("default_transaction_read_only", "off")
	eventually(t, "the server takes writes", func() bool { return putKey(ctx, s, "k") == nil })

	wantError(t, changingTheServer("synchronous_standby_names", "absent"), "none of them is connected")
}

func TestOptimisticUpdateComparesRowsThatAreNewerThanItsSnapshot(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		change string
		err    error
		want   map[string]int64
	}{
		"one has changed":       {`'{"id":"b","remaining":9}' WHERE id = 'b'`, optimistic.ErrRetry, map[string]int64{"a": 1, "b": 9, "c": 1}},
		"one is written as is":  {"data WHERE id = 'b'", nil, map[string]int64{"a": 2, "b": 2, "c": 2}},
		"all are written as is": {"data", nil, map[string]int64{"a": 2, "b": 2, "c": 2}},
	} {
		t.Run(name, func(t *testing.T) {
			ctx, url := t.Context(), testserver.PostgresURL(t)
			s, db := open(t, url), hostDB(t, "postgres", url)
			must(t, s.Update(ctx, adding(ctx, "a", "b", "c")))
			// The trigger holds the statement after it has its snapshot, until the other writer has committed.
			execute(t, db, `CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END $$;
				CREATE TRIGGER hold BEFORE UPDATE ON keyward_balances EXECUTE FUNCTION hold()`)
			committed := make(chan error, 1)
			err := withoutTransaction(t, s, db, func(tx store.Tx) error {
				other, err := db.BeginTx(ctx, nil)
				must(t, err)
				_, err = other.ExecContext(ctx, "UPDATE keyward_balances SET data = "+c.change)
				must(t, err)
				go func() {
					var err error
					for held := false; !held && err == nil; time.Sleep(time.Millisecond) {
						err = other.QueryRowContext(ctx, "SELECT EXISTS (SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid)))").Scan(&held)
					}
					committed <- cmp.Or(err, other.Commit())
				}()
				return adding(ctx, "a", "b", "c")(tx)
			})
			must(t, await(t, committed))
			if !errors.Is(err, c.err) {
				t.Errorf("got %v, want %v", err, c.err)
			}
			wantCredits(t, db, c.want)
		})
	}
}

func TestOptimisticUpdateGivesNoVerdictThatTheServerHasNotChecked(t *testing.T) {
	t.Parallel()
	ctx, url := t.Context(), testserver.PostgresURL(t)
	s, db := open(t, url), hostDB(t, "postgres", url)
	must(t, s.Update(ctx, adding(ctx, "a")))
	must(t, open(t, url).Update(ctx, adding(ctx, "a")))
	for _, verdict := range []error{nil, errors.New("too few credits")} {
		err := withoutTransaction(t, s, db, func(tx store.Tx) error {
			_, err := tx.Balances().GetMany(ctx, []string{"a"})
			return cmp.Or(err, tx.Balances().Put(ctx), verdict)
		})
		if !errors.Is(err, optimistic.ErrRetry) {
			t.Errorf("an update that wrote nothing and returned %v: got %v, want to be told to retry", verdict, err)
		}
	}
}

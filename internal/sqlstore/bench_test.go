package sqlstore_test

import (
	"context"
	"database/sql"
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/sqlite"
)

// BenchmarkLookup reports Lookup's time as a multiple of one prepared, indexed SELECT of a key's row.
func BenchmarkLookup(b *testing.B) {
	b.Run("SQLite", func(b *testing.B) {
		path := filepath.Join(b.TempDir(), "keyward.db")
		s, err := sqlite.Open(b.Context(), path)
		must(b, err)
		defer s.Close()
		benchmarkLookup(b, s, "sqlite", path)
	})
	b.Run("PostgreSQL", func(b *testing.B) {
		url := testserver.PostgresURL(b)
		s, err := postgres.Open(b.Context(), url)
		must(b, err)
		defer s.Close()
		benchmarkLookup(b, s, "postgres", url)
	})
}

func benchmarkLookup(b *testing.B, s store.Store, driver, source string) {
	ctx := b.Context()
	ids := make([]string, 10000)
	keys, principals := make([]store.Key, len(ids)), make([]store.Principal, len(ids))
	for i := range ids {
		id := fmt.Sprintf("%036d", i*7919%len(ids))
		ids[i] = id
		principals[i] = store.Principal{ID: id, TenantID: "default", Kind: store.UserPrincipal, Name: id, Active: true, Roles: []string{"user"}, CreatedAt: now}
		keys[i] = store.Key{
			ID: id, LineageID: id, PrincipalID: id, TenantID: "default", Kind: store.APIKey, Name: "ci", Lookup: id,
			Scheme: "sha256", Hash: id + id, Scopes: []string{"*"}, CreatedAt: now,
		}
	}
	must(b, s.Update(ctx, func(tx store.Tx) error {
		must(b, tx.Principals().Put(ctx, principals...))
		return tx.Keys().Put(ctx, keys...)
	}))
	db, err := sql.Open(driver, source)
	must(b, err)
	defer db.Close()
	statement, err := db.PrepareContext(ctx, "SELECT data FROM keyward_keys WHERE lookup = $1")
	must(b, err)
	defer statement.Close()

	const turn = 20
	var ours, bare time.Duration
	var data string
	for i := 0; b.Loop(); i += turn {
		start := time.Now()
		for j := range turn {
			must(b, failure(s.Lookup(ctx, []string{ids[(i+j)%len(ids)]})))
		}
		middle := time.Now()
		for j := range turn {
			must(b, statement.QueryRowContext(context.Background(), ids[(i+j+len(ids)/2)%len(ids)]).Scan(&data))
		}
		ours, bare = ours+middle.Sub(start), bare+time.Since(middle)
	}
	b.ReportMetric(float64(ours.Nanoseconds())/float64(b.N*turn), "ns/op")
	b.ReportMetric(float64(ours)/float64(bare), "x-select")
}

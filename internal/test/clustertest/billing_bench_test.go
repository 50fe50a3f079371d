package clustertest

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"runtime"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// BenchmarkAllowance spends from customers' allowances and from keys' own
// credits, in alternating slices of time, and reports the ratio of the two rates.
func BenchmarkAllowance(b *testing.B) {
	const holders, clients = 16, 64
	for _, kind := range databases {
		b.Run(kind.name, func(b *testing.B) {
			db := kind.create(b)
			if db.isPostgres() {
				db = database(testserver.DurablePostgresURL(b))
			}
			n := db.start(b, baseConfig())
			var sides [2][]adminkeys.Secret
			for i := range holders {
				sides[0] = append(sides[0], newCustomer(b, n, fmt.Sprint("metered-", i), "unlimited").APIKey)
				in := newKeyFor(newCustomer(b, n, fmt.Sprint("flat-", i), "flat").PrincipalID)
				in.Credits = &adminkeys.Credits{Balance: 1 << 50}
				key, err := n.Keys.Create(b.Context(), host, in)
				check(b, err)
				sides[1] = append(sides[1], key.APIKey)
			}
			const each = 20
			var took [2]time.Duration
			for b.Loop() {
				for side, keys := range sides {
					began := time.Now()
					statuses := inParallel(clients, func(i int) (status int) {
						for range each {
							status = max(status, ask(b, n)(keys[i%holders]))
						}
						return status
					})
					if took[side] += time.Since(began); statuses[200] != clients {
						b.Fatalf("statuses: %v", statuses)
					}
				}
			}
			b.ReportMetric(float64(b.N*clients*each)/took[0].Seconds(), "allowance-req/s")
			b.ReportMetric(took[1].Seconds()/took[0].Seconds(), "x-credits-rate")
		})
	}
}

// A heapWatcher discards an export, and notes its lines and the most memory that was live during it.
type heapWatcher struct {
	lines int
	peak  uint64
}

func (w *heapWatcher) Write(p []byte) (int, error) {
	before := w.lines
	if w.lines += bytes.Count(p, []byte("\n")); w.lines/5000 != before/5000 {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		w.peak = max(w.peak, stats.HeapAlloc)
	}
	return len(p), nil
}

// cloneCustomer copies one customer's records, spending and usage included, until there are so many.
func cloneCustomer(b *testing.B, st store.Store, id string, total int) {
	ctx, hour := b.Context(), time.Now().Truncate(time.Hour)
	check(b, st.Update(ctx, func(tx store.Tx) error {
		p, principalErr := tx.Principals().Get(ctx, id)
		account, accountErr := tx.Balances().Get(ctx, "account/"+id)
		check(b, principalErr, accountErr)
		var principals []store.Principal
		var accounts []store.Balance
		var rollups []store.Rollup
		for i := 1; i < total; i++ {
			p.ID, p.ExternalID, p.Name = wire.NewID(), fmt.Sprint(i), "c"
			account.ID = "account/" + p.ID
			principals, accounts = append(principals, p), append(accounts, account)
			rollups = append(rollups, store.Rollup{Hour: hour, TenantID: p.TenantID, PrincipalID: p.ID, KeyID: p.ID, Outcome: "success", Count: 1})
		}
		return errors.Join(tx.Principals().Put(ctx, principals...), tx.Balances().Put(ctx, accounts...), tx.Rollups().Add(ctx, rollups))
	}))
}

// BenchmarkBillingExport exports 10,000 and 100,000 customers, and compares the time and the memory.
func BenchmarkBillingExport(b *testing.B) {
	sizes := [2]int{10_000, 100_000}
	for _, kind := range databases {
		b.Run(kind.name, func(b *testing.B) {
			var nodes [2]node
			for i, size := range sizes {
				st := kind.create(b).connect(b)
				nodes[i] = adminkeystest.NewOn(b, st, baseConfig())
				key := newCustomer(b, nodes[i], "first", "metered")
				ask(b, nodes[i]).want(b, "the first customer", key.APIKey, 200)
				cloneCustomer(b, st, key.PrincipalID, size)
			}
			var watchers [2]heapWatcher
			for i, n := range nodes {
				check(b, n.System.ExportBilling(b.Context(), host, adminkeys.BillingQuery{}, &watchers[i]))
				if watchers[i].lines <= sizes[i] {
					b.Fatalf("%d lines for %d customers", watchers[i].lines, sizes[i])
				}
			}
			var took [2]time.Duration
			for b.Loop() {
				for i, n := range nodes {
					began, repeats := time.Now(), sizes[1]/sizes[i]
					for range repeats {
						check(b, n.System.ExportBilling(b.Context(), host, adminkeys.BillingQuery{}, io.Discard))
					}
					took[i] += time.Since(began) / time.Duration(repeats)
				}
			}
			b.ReportMetric(took[1].Seconds()/float64(b.N), "s/100k")
			b.ReportMetric(took[1].Seconds()/took[0].Seconds(), "x-time-of-10k")
			b.ReportMetric(float64(watchers[1].peak)/float64(watchers[0].peak), "x-heap-of-10k")
			b.ReportMetric(float64(watchers[1].peak)/(1<<20), "heap-MiB")
		})
	}
}

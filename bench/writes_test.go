package bench

import (
	"context"
	"flag"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

var bulkSize = flag.Int("bulk", 400_000, "how many keys are imported, and how many events are exported, beside revocations")

func issue(f *adminkeystest.Fixture, n int, credits *adminkeys.Credits) (keys []adminkeys.IssuedKey) {
	owner := f.Key(needed).PrincipalID
	for range n {
		in := adminkeys.NewKey{PrincipalID: owner, Name: "bench", Scopes: []string{"*"}, Credits: credits}
		keys = append(keys, must(f.Keys.Create(context.Background(), f.Host, in)))
	}
	return keys
}

func secretsOf(keys []adminkeys.IssuedKey) (secrets []adminkeys.Secret) {
	for _, key := range keys {
		secrets = append(secrets, key.APIKey)
	}
	return secrets
}

var plenty = &adminkeys.Credits{Balance: 1 << 50}

// BenchmarkCredits is the rate of /forward-auth for keys with credits, as a share of the rate for keys without.
func BenchmarkCredits(b *testing.B) {
	command := buildCommand(b)
	onDurableStores(b, func(b *testing.B, newSite func(*testing.B) *site) {
		s := newSite(b)
		var plain, metered []adminkeys.Secret
		s.populate(func(f *adminkeystest.Fixture, _ store.Store) {
			plain, metered = secretsOf(issue(f, 100, nil)), secretsOf(issue(f, 100, plenty))
		})
		url := s.serve(command) + "/forward-auth"
		for _, n := range []int{1, 100} {
			b.Run(fmt.Sprint(n, "-keys"), func(b *testing.B) {
				compare(b, traffic{method: http.MethodGet, url: url, connections: 64, keys: plain[:n]}.side("plain", s), traffic{method: http.MethodGet, url: url, connections: 64, keys: metered[:n]}.side("credits", s))
			})
		}
	})
}

// BenchmarkWritesBesidePeer is how many times faster than the -peer command this
// one derives keys for 256 connections, and charges credits for a single connection.
func BenchmarkWritesBesidePeer(b *testing.B) {
	if *peerCommand == "" {
		b.Skip("needs -peer")
	}
	command := buildCommand(b)
	onDurableStores(b, func(b *testing.B, newSite func(*testing.B) *site) {
		for name, t := range map[string]traffic{"derive": {method: http.MethodPost, url: "/keys/derive", connections: 256}, "lone-credits": {method: http.MethodGet, url: "/forward-auth", connections: 1}} {
			b.Run(name, func(b *testing.B) {
				sideOf := func(name, command string) side {
					s, t := newSite(b), t
					s.populate(func(f *adminkeystest.Fixture, _ store.Store) { t.keys = secretsOf(issue(f, 1, plenty)) })
					t.url = s.serve(command) + t.url
					return t.side(name, s)
				}
				compare(b, sideOf("peer", *peerCommand), sideOf("keyward", command))
			})
		}
	})
}

// BenchmarkRevocationBeside times revocations through REST, first on an idle
// server and then beside each kind of heavy work. It runs once, whatever -benchtime says.
func BenchmarkRevocationBeside(b *testing.B) {
	const revocations, lasting = 200, 8 * time.Second
	command := buildCommand(b)
	onDurableStores(b, func(b *testing.B, newSite func(*testing.B) *site) {
		s := newSite(b)
		var admin, viewer adminkeys.Secret
		var victims, metered []adminkeys.IssuedKey
		s.populate(func(f *adminkeystest.Fixture, st store.Store) {
			admin, victims, metered = f.RoleKey(adminkeys.RoleSuperAdmin).APIKey, issue(f, 6*revocations, nil), issue(f, 100, plenty)
			must(f.Tenants.Create(b.Context(), f.Host, adminkeys.NewTenant{ID: "acme"}))
			viewer = must(f.Admins.Create(b.Context(), f.Host, adminkeys.NewAdmin{TenantID: "acme", Email: "viewer@example.com", Role: adminkeys.RoleViewer})).APIKey
			check(f.Flush(b.Context()))
			appendEvents(st, "acme", *bulkSize)
		})
		api := s.serve(command)

		// beside revokes a key every so often until work returns.
		beside := func(name string, pause time.Duration, work func()) {
			b.Run(name, func(b *testing.B) {
				done := make(chan struct{})
				go func() { work(); close(done) }()
				var took []time.Duration
				for running := true; running && len(victims) > 0; victims = victims[1:] {
					select {
					case <-done:
						running = false
					case <-time.After(pause):
					}
					began := time.Now()
					check(call(b.Context(), http.MethodDelete, api+"/keys/"+victims[0].ID, admin))
					took = append(took, time.Since(began))
				}
				<-done
				for b.Loop() {
				}
				slices.Sort(took)
				b.ReportMetric(0, "ns/op")
				b.ReportMetric(float64(len(took)), "revocations")
				b.ReportMetric(took[len(took)/2].Seconds()*1000, "p50-ms")
				b.ReportMetric(p99(took), "p99-ms")
			})
		}
		pause := lasting / revocations
		beside("idle", pause/2, func() { time.Sleep(lasting / 2) })
		beside("exports", pause, func() { exportFor(lasting, api, viewer) })
		beside("credits", pause, func() {
			traffic{method: http.MethodGet, url: api + "/forward-auth", connections: 64, keys: secretsOf(metered)}.send(s, lasting)
		})
		beside("derivations", pause, func() {
			traffic{method: http.MethodPost, url: api + "/keys/derive", connections: 256, keys: secretsOf(metered)}.send(s, lasting)
		})
		beside("import", 5*pause, func() { importKeys(s, command) })
	})
}

// appendEvents lengthens the log behind the service's back.
func appendEvents(st store.Store, tenantID string, n int) {
	ctx, chain := context.Background(), audit.NewChain()
	for ; n > 0; n -= 10_000 {
		events := make([]audit.Event, min(n, 10_000))
		for i := range events {
			events[i] = audit.Event{ID: wire.NewID(), CreatedAt: time.Now(), TenantID: tenantID, Action: "auth.success", Outcome: audit.Success, Count: 1, RequestPath: "/things"}
		}
		check(st.Update(ctx, func(tx store.Tx) error {
			must(chain.Link(must(tx.Events().Head(ctx)), events))
			return tx.Events().Append(ctx, events)
		}))
	}
}

// exportFor keeps 8 exports running, each with a search that reads the whole log.
func exportFor(lasting time.Duration, api string, key adminkeys.Secret) {
	ctx, cancel := context.WithTimeout(context.Background(), lasting)
	defer cancel()
	var exports sync.WaitGroup
	for range 8 {
		exports.Go(func() {
			for ctx.Err() == nil {
				if err := call(ctx, http.MethodGet, api+"/admin/audit-logs/export?q=nothing-matches", key); ctx.Err() == nil {
					check(err)
				}
			}
		})
	}
	exports.Wait()
}

func importKeys(s *site, command string) {
	var file strings.Builder
	file.WriteString("owner,scopes,key\n")
	for i := range *bulkSize {
		fmt.Fprintf(&file, "owner%d@example.com,%s,imported-%016x-%d\n", i%1000, needed, uint64(i)*0x9e3779b97f4a7c15, i)
	}
	cmd := exec.Command(command, "import", s.write("keys.csv", file.String()), "-db", s.db, "-config", s.config)
	if out, err := cmd.CombinedOutput(); err != nil {
		_, _ = os.Stderr.Write(out)
		panic(err)
	}
}

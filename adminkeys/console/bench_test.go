package console_test

import (
	"crypto/sha256"
	"fmt"
	"log/slog"
	"maps"
	"net/http"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/sqlite"
)

// BenchmarkPages times every page on SQLite with 10,000 keys and 100,000
// events, and with ten times as much of everything. x-small is the ratio of
// the two medians.
//
//	go test -run '^$' -bench Pages -benchtime 21x -timeout 30m ./adminkeys/console
func BenchmarkPages(b *testing.B) {
	small, large := site(b, 10_000), site(b, 100_000)
	for _, name := range slices.Sorted(maps.Keys(benchPages)) {
		b.Run(name, func(b *testing.B) {
			var times [2][]time.Duration
			for b.Loop() {
				for i, c := range []*client{small, large} {
					c.t = b
					began := time.Now()
					c.get(benchPages[name]).want(http.StatusOK)
					times[i] = append(times[i], time.Since(began))
				}
			}
			median := func(all []time.Duration) float64 {
				slices.Sort(all)
				return all[len(all)/2].Seconds() * 1000
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(median(times[0]), "small-ms")
			b.ReportMetric(median(times[1]), "large-ms")
			b.ReportMetric(median(times[1])/median(times[0]), "x-small")
		})
	}
}

func TestBenchmarkedPagesOpenOnSQLite(t *testing.T) {
	t.Parallel()
	c := site(t, 100)
	for _, path := range benchPages {
		c.get(path).want(http.StatusOK)
	}
}

var benchPages = map[string]string{
	"dashboard": "/", "dashboard-30d": "/?range=30d", "system": "/system",

	"keys": "/keys", "keys-all": "/keys?status=all", "keys-expiring": "/keys?status=expiring", "keys-unused": "/keys?status=unused",
	"keys-locked": "/keys?status=locked", "keys-revoked": "/keys?status=revoked", "keys-of-owner": "/keys?owner=" + id("user", 0),
	"keys-search": "/keys?q=service+1", "keys-search-no-match": "/keys?q=absent",
	"keys-search-one": "/keys?q=" + prefix(77), "keys-search-all": "/keys?q=service",
	"key": "/keys/" + id("key", 0), "key-edit": "/keys/" + id("key", 0) + "/edit", "key-owner": "/new/key", "key-new": "/users/" + id("user", 0) + "/key",

	"users": "/users", "user": "/users/" + id("user", 0) + "?permission=reports:read", "user-new": "/new/user",
	"users-search": "/users?q=" + id("user", 77), "users-search-no-match": "/users?q=absent",
	"admins": "/admins", "admin": "/admins/" + id("admin", 0), "admin-new": "/new/admin", "invites": "/invites",
	"roles": "/roles", "role": "/roles/viewer", "matrix": "/permissions", "tenants": "/tenants", "tenant": "/tenants/default",

	"agents": "/agents", "agents-active": "/agents?status=active", "agents-silent": "/agents?status=inactive", "agent": "/agents/" + id("agent", 0),
	"jobs": "/jobs", "job": "/jobs/" + id("job", 0), "job-new": "/new/job", "reports": "/reports", "report": "/reports/" + id("report", 0),
	"tokens": "/tokens", "token": "/tokens/" + id("token", 0),

	"audit": "/audit", "audit-action": "/audit?action=key.revoke", "audit-denied": "/audit?outcome=denied",
	"audit-actor": "/audit?actor=" + id("user", 0), "audit-resource": "/audit?resource=" + id("key", 0),
	"audit-key-history": "/audit?about=" + id("key", 0), "audit-address": "/audit?address=192.0.2.99&reads=show", "audit-bodies": "/audit?q=absent&in=bodies",
	"audit-search": "/audit?q=revoke", "audit-search-no-match": "/audit?q=absent", "event": "/audit/" + id("event", 0),
}

func id(kind string, i int) string { return fmt.Sprintf("%s-%08d", kind, i) }

func prefix(i int) string { return fmt.Sprintf("kw_live_%.6x", sha256.Sum256([]byte(id("key", i)))) }

// site returns a super admin's browser on a database with so many keys.
func site(t testing.TB, keys int) *client {
	db := must(sqlite.Open(t.Context(), filepath.Join(t.TempDir(), "keys.db")))
	t.Cleanup(func() { _ = db.Close() })
	fill(t, db, keys)
	cfg := config
	cfg.MaintenanceInterval, cfg.StoreTimeout, cfg.AgentSilence, cfg.Logger = -1, time.Minute, 24*time.Hour, slog.New(slog.DiscardHandler)
	cfg.Tiers = map[string]ratelimit.Tier{"elevated": {{Limit: 1e9, Period: time.Minute}}}
	kw := adminkeystest.NewOn(t, db, cfg)
	if err := kw.Maintain(t.Context()); err != nil { // as a deployment does every minute
		t.Fatal(err)
	}
	return signedIn(t, kw, adminkeys.RoleSuperAdmin)
}

// fill writes 30 days of a deployment straight to the store. For every 100
// keys it has 20 users, an agent, 10 jobs, 10 reports, 1,000 events, and one
// key with usage in each hour.
func fill(t testing.TB, db store.Store, keys int) {
	const tenant, hours = adminkeys.DefaultTenant, 30 * 24
	ctx, now := t.Context(), time.Now()
	users, agents, events := keys/5, keys/100, keys*10
	old := now.Add(-90 * 24 * time.Hour)

	insert(t, db, users, store.Tx.Principals, func(i int) store.Principal {
		return store.Principal{ID: id("user", i), TenantID: tenant, Kind: store.UserPrincipal, Name: id("user", i), Active: true, Roles: []string{"user"}, CreatedAt: old}
	})
	insert(t, db, max(1, keys/5000), store.Tx.Principals, func(i int) store.Principal {
		return store.Principal{ID: id("admin", i), TenantID: tenant, Kind: store.UserPrincipal, Name: id("admin", i), Active: true, Admin: true, Roles: []string{"viewer"}, CreatedAt: old}
	})
	insert(t, db, agents, store.Tx.Principals, func(i int) store.Principal {
		return store.Principal{ID: id("agent", i), TenantID: tenant, Kind: store.AgentPrincipal, AgentType: "agent", Name: id("agent", i), Active: true, CreatedAt: old}
	})
	insert(t, db, agents, store.Tx.AgentStates, func(i int) store.AgentState {
		state := store.AgentState{ID: id("agent", i), TenantID: tenant, Status: "active", LastSeenAt: now}
		if i < 50 { // as many in both, or one list would have ten times the rows to draw
			state.LastSeenAt = old
		}
		return state
	})
	insert(t, db, keys, store.Tx.Keys, func(i int) store.Key {
		k := store.Key{
			ID: id("key", i), LineageID: id("key", i), Lookup: id("key", i), Prefix: prefix(i), PrincipalID: id("user", i%users), TenantID: tenant,
			Kind: store.APIKey, Name: fmt.Sprint("service ", i), Environment: "live", Scopes: []string{"reports:read"}, CreatedAt: old,
		}
		switch {
		case i%100 == 99:
			k.PrincipalID = id("agent", i/100)
		case i%500 == 1:
			k.Lockout.Locks = []store.Lock{{Source: "203.0.113.5", Until: now.Add(24 * time.Hour)}}
		case i%10 == 2:
			k.RevokedAt = now
		case i%2 == 1:
			k.ExpiresAt = now.AddDate(0, 0, 1+i%365)
		}
		return k
	})
	insert(t, db, keys*9/10, store.Tx.KeyUsage, func(i int) store.KeyUsage {
		return store.KeyUsage{ID: id("key", i+i/9), UseCount: 100, LastUsedAt: now}
	})
	insert(t, db, keys/10, store.Tx.Commands, func(i int) store.Command {
		return store.Command{ID: id("job", i), TenantID: tenant, AgentID: id("agent", i%agents), Type: "scan", Status: store.CommandCompleted, CreatedAt: old, FinishedAt: old}
	})
	insert(t, db, keys/10, store.Tx.Reports, func(i int) store.Report {
		return store.Report{ID: id("report", i), TenantID: tenant, AgentID: id("agent", i%agents), Body: []byte(`{"findings":[]}`), CreatedAt: old}
	})
	insert(t, db, keys/50, store.Tx.Tokens, func(i int) store.Token {
		return store.Token{ID: id("token", i), Fingerprint: id("token", i), TenantID: tenant, Kind: []store.TokenKind{store.RegistrationToken, store.InviteToken}[i%2], ExpiresAt: now, CreatedAt: old}
	})

	inBatches(t, db, hours*agents, func(i int) store.Rollup {
		hour, key := now.Truncate(time.Hour).Add(-time.Duration(i/agents)*time.Hour), i%(keys/10)
		return store.Rollup{Hour: hour, TenantID: tenant, KeyID: id("key", key), PrincipalID: id("user", key%users), Outcome: "success", Count: int64(1 + i%97)}
	}, func(tx store.Tx, batch []store.Rollup) error { return tx.Rollups().Add(ctx, batch) })

	chain, head := audit.NewChain(), audit.Checkpoint{}
	inBatches(t, db, events, func(i int) audit.Event {
		e := audit.Event{
			ID: id("event", i), CreatedAt: now.Add(-time.Duration(events-i) * (hours * time.Hour / time.Duration(events))), TenantID: tenant, Count: 1,
			Action: []string{"key.create", "key.update", "key.list", "key.rotate", "key.revoke"}[i%5], Outcome: audit.Success,
			ActorID: id("user", i/3%users), ResourceType: "key", ResourceID: id("key", i/2%keys), IPAddress: "192.0.2.1",
		}
		if i%50 == 0 {
			e.Outcome = audit.Denied
		}
		return e
	}, func(tx store.Tx, batch []audit.Event) (err error) {
		if head, err = chain.Link(head, batch); err != nil {
			return err
		}
		return tx.Events().Append(ctx, batch)
	})
}

func insert[R any, T store.Table[R]](t testing.TB, db store.Store, n int, table func(store.Tx) T, record func(int) R) {
	inBatches(t, db, n, record, func(tx store.Tx, batch []R) error { return table(tx).Put(t.Context(), batch...) })
}

func inBatches[R any](t testing.TB, db store.Store, n int, record func(int) R, write func(store.Tx, []R) error) {
	const size = 20_000
	for start := 0; start < n; start += size {
		batch := make([]R, min(size, n-start))
		for i := range batch {
			batch[i] = record(start + i)
		}
		if err := db.Update(t.Context(), func(tx store.Tx) error { return write(tx, batch) }); err != nil {
			t.Fatal(err)
		}
	}
}

package storetest

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/store"
)

func testUnusedKeys(s *suite) {
	s.update(func(tx store.Tx) {
		for id, used := range map[string]time.Time{"never": {}, "before": before, "at": at, "after": after, "forgotten": after} {
			check(tx.Keys().Put(s.ctx, store.Key{ID: id, CreatedAt: before}))
			check(tx.KeyUsage().Put(s.ctx, store.KeyUsage{ID: id, LastUsedAt: after}))
			check(tx.KeyUsage().Put(s.ctx, store.KeyUsage{ID: id, LastUsedAt: used}))
		}
		check(tx.KeyUsage().Delete(s.ctx, "forgotten"))
	})
	s.view(func(tx store.Tx) {
		got := must(tx.Keys().List(s.ctx, store.KeyFilter{UnusedSince: at}, store.Page{Ascending: true}))
		equal(s, "UnusedSince matches keys with no use at or after it", idsOf(got), []string{"before", "forgotten", "never"})
	})
}

func testPending(s *suite) {
	first := func() store.Command {
		c := populated[store.Command](s, "z", 1)
		c.TenantID, c.AgentID, c.Status = "t", "a", store.CommandPending
		return c
	}
	s.update(func(tx store.Tx) {
		check(tx.Commands().Put(s.ctx, first(),
			store.Command{ID: "low", TenantID: "t", AgentID: "a", Status: store.CommandPending, Priority: -1},
			store.Command{ID: "a", TenantID: "t", AgentID: "a", Status: store.CommandPending, ExpiresAt: after},
			store.Command{ID: "B", TenantID: "t", Status: store.CommandPending, ExpiresAt: after},
			store.Command{ID: "expired", TenantID: "t", Status: store.CommandPending, ExpiresAt: at},
			store.Command{ID: "running", TenantID: "t", AgentID: "a", Status: store.CommandRunning, ExpiresAt: after},
			store.Command{ID: "other agent", TenantID: "t", AgentID: "b", Pooled: true, Status: store.CommandPending, ExpiresAt: after},
			store.Command{ID: "other tenant", TenantID: "u", Status: store.CommandPending, ExpiresAt: after},
		))
	})
	s.view(func(tx store.Tx) {
		pending := func(tenant, agent string, limit int) []store.Command {
			return must(tx.Commands().Pending(s.ctx, tenant, agent, at, limit))
		}
		const rule = "Pending returns a tenant's unexpired pending commands for the agent or for none, by priority and then ID"
		scribble(pending("t", "a", 1))
		equal(s, "Pending returns up to limit whole commands, and "+ruleNoSharing, pending("t", "a", 1), []store.Command{first()})
		equal(s, rule, idsOf(pending("t", "a", 10)), []string{"z", "B", "a", "low"})
		equal(s, rule, idsOf(pending("t", "", 0)), []string{"B"})
		equal(s, rule, pending("", "a", 10), nil)
		equal(s, rule, pending("t\x00", "a\xff", 10), nil)
	})
}

func testLookup(s *suite) {
	credential := func(id, lookup string) store.Credential {
		c := store.Credential{Key: populated[store.Key](s, id, 1), Principal: populated[store.Principal](s, "owner of "+id, 2)}
		c.Key.Lookup, c.Key.PrincipalID = lookup, c.Principal.ID
		return c
	}
	finds := func(rule string, lookups []string, want ...store.Credential) {
		s.Helper()
		got, err := s.store.Lookup(s.ctx, lookups)
		s.succeeds(err)
		slices.SortFunc(got, func(a, b store.Credential) int { return strings.Compare(a.Key.ID, b.Key.ID) })
		equal(s, rule, got, want)
		scribble(got)
	}
	one, two, three := credential("1", "a"), credential("2", "a"), credential("3", "b")
	s.update(func(tx store.Tx) {
		check(tx.Keys().Put(s.ctx, one.Key, two.Key, three.Key))
		check(tx.Principals().Put(s.ctx, one.Principal, two.Principal, three.Principal))
	})
	finds("Lookup returns every key with its principal, revoked or not", []string{"a"}, one, two)
	finds(ruleNoSharing, []string{"a"}, credential("1", "a"), credential("2", "a"))
	finds("Lookup returns each key once", []string{"b", "a", "absent", "b", "\x00"}, one, two, three)
	finds("Lookup of nothing finds nothing", nil)
	finds("Lookup matches exactly", append([]string{"", "A", "a ", "%", "1"}, unstorable...))

	s.update(func(tx store.Tx) { check(tx.Principals().Delete(s.ctx, three.Principal.ID)) })
	finds("Lookup returns a key whose principal was deleted, with a zero principal", []string{"b"}, store.Credential{Key: three.Key})

	two.Key.Lookup, two.Principal.Active = "c", false
	s.update(func(tx store.Tx) {
		check(tx.Keys().Delete(s.ctx, "1"))
		check(tx.Keys().Put(s.ctx, two.Key))
		check(tx.Principals().Put(s.ctx, two.Principal))
	})
	finds("Lookup forgets deleted and changed keys", []string{"a"})
	finds("Lookup sees every Update that has returned", []string{"c"}, two)
}

func testRollups(s *suite) {
	type R = store.Rollup
	type Q = store.RollupQuery
	h0 := at.Truncate(time.Hour)
	h1, h2 := h0.Add(time.Hour), h0.Add(2*time.Hour)
	const big = 1 << 53
	row := func(hour time.Time, tenant, principal, key, outcome string, count int64) R {
		return R{Hour: hour, TenantID: tenant, PrincipalID: principal, KeyID: key, Outcome: outcome, Count: count}
	}
	sum := func(hour time.Time, outcome string, count int64) R { return row(hour, "", "", "", outcome, count) }
	s.update(func(tx store.Tx) {
		check(tx.Rollups().Add(s.ctx, nil))
		check(tx.Rollups().Add(s.ctx, []R{
			row(h2, "u", "q", "c", "ok", big),
			row(h0, "t", "p", "a", "ok", 1),
			row(h0.In(after.Location()), "t", "p", "a", "ok", 2),
			row(h0, "t", "p", "B", "Refused", 7),
			row(h1, "t", "", "", "unknown", 20),
		}))
	})
	s.update(func(tx store.Tx) {
		check(tx.Rollups().Add(s.ctx, []R{row(h2, "u", "q", "c", "ok", 1), row(h1, "t", "p", "a", "ok", 4)}))
	})
	all := []R{sum(h0, "Refused", 7), sum(h0, "ok", 3), sum(h1, "ok", 4), sum(h1, "unknown", 20), sum(h2, "ok", big+1)}
	byKey := []R{{KeyID: "c", Count: big + 1}, {KeyID: "B", Count: 7}, {KeyID: "a", Count: 7}}
	s.view(func(tx store.Tx) {
		for query, want := range map[Q][]R{
			{}:                                    all,
			{Limit: 2}:                            all[:2],
			{TenantID: "t"}:                       all[:4],
			{TenantID: "T"}:                       nil,
			{PrincipalID: "p"}:                    all[:3],
			{KeyID: "a"}:                          all[1:3],
			{TenantID: "u", KeyID: "a"}:           nil,
			{From: h1.In(before.Location())}:      all[2:],
			{From: h1.Add(time.Microsecond)}:      all[4:],
			{To: h1}:                              all[:2],
			{To: h1.Add(time.Microsecond)}:        all[:4],
			{By: store.ByKey}:                     byKey,
			{By: store.ByKey, Limit: 2}:           byKey[:2],
			{By: store.ByKey, From: h1, To: h2}:   {{KeyID: "a", Count: 4}},
			{By: store.ByPrincipal}:               {{PrincipalID: "q", Count: big + 1}, {PrincipalID: "p", Count: 14}},
			{By: store.ByTenant}:                  {{TenantID: "u", Count: big + 1}, {TenantID: "t", Count: 34}},
			{By: store.ByTenant, KeyID: "a"}:      {{TenantID: "t", Count: 7}},
			{TenantID: "t\x00"}:                   nil,
			{PrincipalID: "p\xff", KeyID: "\x00"}: nil,
		} {
			equal(s, fmt.Sprintf("Sum totals what was added, as the query says: %s", describe(query)), must(tx.Rollups().Sum(s.ctx, query)), want)
		}
	})
	s.update(func(tx store.Tx) { check(tx.Rollups().DeleteBefore(s.ctx, h1)) })
	s.view(func(tx store.Tx) {
		equal(s, "DeleteBefore removes earlier hours only", must(tx.Rollups().Sum(s.ctx, Q{})), all[2:])
	})
}

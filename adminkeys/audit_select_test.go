package adminkeys_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"net/netip"
	"slices"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/audit"
)

// everyPage follows a query's cursors, and returns the events oldest first.
func (r *rig) everyPage(t *testing.T, c adminkeys.Caller, q adminkeys.EventQuery) (events []audit.Event) {
	t.Helper()
	for first := true; first || q.Cursor != ""; first = false {
		list := try(r.Audit.List(r.ctx, c, q)).ok(t)
		events, q.Cursor = append(events, list.Data...), list.NextCursor
	}
	slices.Reverse(events)
	return events
}

func seqsOf(events []audit.Event) []int64 {
	return collect.Map(events, func(e audit.Event) int64 { return e.Seq })
}

func TestEventsAboutAKeyHoldItsFailedAttempts(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		agent := r.Agent(adminkeys.RoleRunner)
		key := try(r.Keys.Get(r.ctx, r.Host, r.Caller(agent.APIKey).KeyID())).ok(t)
		r.guess("203.0.113.6", r.issue(agent.ID, adminkeys.NewKey{}), 1)
		r.guess("203.0.113.66", adminkeys.IssuedKey{Key: key, APIKey: agent.APIKey}, 12)
		try(r.Keys.Unlock(r.ctx, r.Host, key.ID)).ok(t)

		stats := try(r.Audit.Stats(r.ctx, r.Host, adminkeys.EventFilter{About: key.ID})).ok(t)
		same(t, "the key's events", stats.ByAction, map[string]int64{"agent.create": 1, "auth.failure": 12, "auth.lockout": 1, "key.unlock": 1})
		stats = try(r.Audit.Stats(r.ctx, r.Host, adminkeys.EventFilter{About: agent.ID})).ok(t)
		same(t, "the owner's failures", stats.ByAction["auth.failure"], int64(13))

		var inTrail int64
		for _, e := range try(r.Keys.Trail(r.ctx, r.Host, key.ID, adminkeys.KeyTrailQuery{})).ok(t).Events.Data {
			if e.Action == "auth.failure" {
				inTrail += e.Count
			}
		}
		same(t, "failures in the trail", inTrail, int64(12))

		r.addTenant("acme")
		outsider := r.Caller(r.UserKey(adminkeys.NewUser{TenantID: "acme", Roles: []string{adminkeys.RoleSuperAdmin}}).APIKey)
		list := try(r.Audit.List(r.ctx, outsider, adminkeys.EventQuery{About: key.ID, MaxScan: 1})).ok(t)
		same(t, "what another tenant learns", fmt.Sprint(len(list.Data), list.NextCursor), "0")
	})
}

// Each mix of filters must give the same events in a list, a bounded list, a count and an export.
func TestEventFiltersAgreeWithReadingTheWholeLog(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		random := rand.New(rand.NewPCG(1, 2))
		addresses := []string{"203.0.113.6", "203.0.113.66", "198.51.100.1", "2001:db8::1", "2001:db8:0:1::1", "2001:0:0:1::1"}
		keys := []adminkeys.IssuedKey{r.RoleKey(adminkeys.RoleSuperAdmin), r.RoleKey(adminkeys.RoleViewer), r.Key()}
		for i := range 18 {
			key, address := keys[i%len(keys)], addresses[i/len(keys)]
			c := r.Caller(key.APIKey).From(adminkeys.Origin{Addr: netip.MustParseAddr(address)})
			switch (i + i/len(keys)) % 3 {
			case 0:
				r.guess(address, key, 1)
			case 1:
				_, _ = r.Keys.Get(r.ctx, c, keys[0].ID)
			default:
				_, _ = r.Keys.Update(r.ctx, c, keys[2].ID, adminkeys.KeyUpdate{Metadata: json.RawMessage(fmt.Sprintf(`{"team":"R\u0026D %d"}`, i))})
			}
		}
		all := r.Events(adminkeys.EventFilter{})

		type choice struct {
			set  func(*adminkeys.EventFilter)
			want func(audit.Event) bool
		}
		from := func(text string, among ...string) choice {
			return choice{func(f *adminkeys.EventFilter) { f.IPAddress = text }, func(e audit.Event) bool { return slices.Contains(among, e.IPAddress) }}
		}
		about := func(id string) choice {
			return choice{func(f *adminkeys.EventFilter) { f.About = id }, func(e audit.Event) bool { return e.KeyID == id || e.ActorID == id || e.ResourceID == id }}
		}
		kinds := [][]choice{
			{from("203.0.113.6", addresses[0]), from("203.0.113.9/24", addresses[:2]...), from("2001:db8::/48", addresses[3:5]...), from("2001::/48", addresses[5])},
			{about(keys[0].ID), about(keys[2].ID), about(keys[1].PrincipalID)},
			{{func(f *adminkeys.EventFilter) { f.ResponseStatus = 403 }, func(e audit.Event) bool { return e.ResponseStatus == 403 }}},
			{{func(f *adminkeys.EventFilter) { f.Outcome = audit.Denied }, func(e audit.Event) bool { return e.Outcome == audit.Denied }}},
			{{func(f *adminkeys.EventFilter) { f.KeyID = keys[0].ID }, func(e audit.Event) bool { return e.KeyID == keys[0].ID }}},
			{{func(f *adminkeys.EventFilter) { f.HideSuccessfulReads = true }, func(e audit.Event) bool { return !e.Success || e.Action != "key.get" && e.Action != "auth.success" }}},
			{{func(f *adminkeys.EventFilter) { f.Search, f.SearchBodies = "r&d", true }, func(e audit.Event) bool { return e.Success && e.Action == "key.update" }}},
		}
		check := func(chosen ...choice) (found int) {
			var filter adminkeys.EventFilter
			want := slices.Clone(all)
			for _, c := range chosen {
				c.set(&filter)
				want = slices.DeleteFunc(want, func(e audit.Event) bool { return !c.want(e) })
			}
			what, q := fmt.Sprintf("%+v", filter), adminkeys.EventQuery{PerPage: 4, EventFilter: filter}
			same(t, "the export of "+what, seqsOf(r.Events(filter)), seqsOf(want))
			same(t, "the total of "+what, try(r.Audit.List(r.ctx, r.Host, q)).ok(t).Total, len(want))
			same(t, "the list of "+what, seqsOf(r.everyPage(t, r.Host, q)), seqsOf(want))
			q.MaxScan = 9
			same(t, "the bounded list of "+what, seqsOf(r.everyPage(t, r.Host, q)), seqsOf(want))
			return len(want)
		}
		for i, kind := range kinds {
			for _, c := range kind {
				if n := check(c); n == 0 || n == len(all) {
					t.Errorf("a filter of kind %d selects %d of %d events, which proves nothing", i, n, len(all))
				}
			}
			for _, other := range kinds[:i] {
				check(kind[random.IntN(len(kind))], other[random.IntN(len(other))])
			}
		}
	})
}

func TestABoundedListStartsAtItsPeriod(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	r.UserKey(adminkeys.NewUser{Email: "needle@example.com"})
	r.clock.Advance(time.Hour)
	filter := adminkeys.EventFilter{Search: "needle", To: r.clock.Now()}
	for range 10 {
		r.Key()
	}
	list := try(r.Audit.List(r.ctx, r.Host, adminkeys.EventQuery{EventFilter: filter, MaxScan: 5})).ok(t)
	same(t, "events and the next cursor", fmt.Sprint(len(list.Data), list.NextCursor), "1")
}

func TestAnAddressFindsPseudonymousEvents(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{Audit: adminkeys.AuditConfig{Pseudonymous: true}})
	r.guess("203.0.113.66", r.Key(), 1)
	for address, want := range map[string]int{"203.0.113.66": 1, "203.0.113.0/24": 1, "203.0.114.66": 0} {
		same(t, address, len(r.Events(adminkeys.EventFilter{IPAddress: address})), want)
	}
	try(r.Audit.Stats(r.ctx, r.Host, adminkeys.EventFilter{IPAddress: "203.0.113"})).invalid(t, "ip_address")
}

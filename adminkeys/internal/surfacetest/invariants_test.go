package surfacetest

import (
	"cmp"
	"encoding/json"
	"errors"
	"log/slog"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// These tests hold one rule each for every row of the table. The table must
// have a row for every operation, so a new operation cannot miss them.

// An inspected site has a store that the test reads behind the service's back.
type inspected struct {
	*site
	t     *testing.T
	store store.Store
}

func newInspected(t *testing.T, r row) inspected {
	st := memstore.New()
	s := inspected{newSite(adminkeystest.NewOn(t, st, configFor(r)), slog.New(slog.DiscardHandler)), t, st}
	s.RoleKey(adminkeys.RoleSuperAdmin) // so that no caller is the last one
	must(s.Tenants.Create(t.Context(), s.Host, adminkeys.NewTenant{ID: away}))
	return s
}

// enter returns a trial of a row's call by one of the callers.
func (s inspected) enter(r row, kind string, who cast) *trial {
	c := &trial{row: r, who: who, kind: kind}
	for _, caller := range callers {
		if caller.cast == who {
			c.enter(s.client(s.t, ""), caller.name)
		}
	}
	return c
}

// prepare makes the records that a request names, and opens its form if it has one.
func (c *trial) prepare(request string) string {
	if request = c.fill(request); c.kind == "console" && strings.HasPrefix(request, "POST ") {
		return c.openForm(request, "")
	}
	return request
}

// eachCall runs a test for each way to ask for each of the rows that it applies to.
func eachCall(t *testing.T, applies func(row) bool, test func(t *testing.T, r row, kind string, via surface, request string)) {
	for _, r := range table {
		if !applies(r) {
			continue
		}
		t.Run(cmp.Or(r.method, r.action), func(t *testing.T) {
			t.Parallel()
			for _, call := range r.allCalls() {
				kind, request, _ := strings.Cut(call, " ")
				t.Run(kind, func(t *testing.T) { test(t, r, kind, surfaces[kind][0], request) })
			}
		})
	}
}

// contents is the records of a store, by id.
type contents struct {
	keys       map[string]store.Key
	tokens     map[string]store.Token
	principals map[string]store.Principal
	// fields holds each field of every record, as "id field".
	fields map[string]string
}

func (s inspected) contents() contents {
	ctx := s.t.Context()
	c := contents{map[string]store.Key{}, map[string]store.Token{}, map[string]store.Principal{}, map[string]string{}}
	note := func(id string, record []byte) {
		var fields map[string]json.RawMessage
		_ = json.Unmarshal(record, &fields)
		for name, value := range fields {
			c.fields[id+" "+name] = string(value)
		}
	}
	err := s.store.View(ctx, func(tx store.Tx) error {
		for _, k := range must(tx.Keys().List(ctx, store.KeyFilter{}, store.Page{})) {
			c.keys[k.ID] = k
			note(k.ID, must(json.Marshal(k)))
			if b, err := tx.Balances().Get(ctx, k.BalanceID); !errors.Is(err, store.ErrNotFound) {
				note(b.ID, must(json.Marshal(b)))
			}
		}
		for _, token := range must(tx.Tokens().List(ctx, store.TokenFilter{}, store.Page{})) {
			c.tokens[token.ID] = token
		}
		for _, p := range must(tx.Principals().List(ctx, store.PrincipalFilter{}, store.Page{})) {
			c.principals[p.ID] = p
			note(p.ID, must(json.Marshal(p)))
		}
		for _, role := range must(tx.Roles().List(ctx, store.RoleFilter{}, store.Page{})) {
			note(role.ID, must(json.Marshal(role)))
		}
		for _, tenant := range must(tx.Tenants().List(ctx, store.TenantFilter{}, store.Page{})) {
			note(tenant.ID, must(json.Marshal(tenant)))
		}
		return nil
	})
	return must(c, err)
}

// added returns the ids that only the second of two tables has.
func added[R any](before, after map[string]R) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(after)), func(id string) bool { _, had := before[id]; return had })
}

// tenantField returns the JSON name under which the last argument of a row's Go method names a tenant, if it does.
func tenantField(r row) string {
	group, name, _ := strings.Cut(r.method, ".")
	receiver, ok := reflect.TypeFor[adminkeys.Service]().FieldByName(group)
	if !ok {
		return ""
	}
	method, _ := receiver.Type.MethodByName(name)
	const first = 3 // after the receiver, the context and the caller
	if method.Type.NumIn() <= first || method.Type.In(first).Kind() != reflect.Struct {
		return ""
	}
	field, _ := method.Type.In(first).FieldByName("TenantID")
	tag, _, _ := strings.Cut(field.Tag.Get("json"), ",")
	return cmp.Or(tag, field.Name)
}

func TestEventsBelongToTheTenantThatTheyConcern(t *testing.T) {
	applies := func(r row) bool {
		return r.allowed.has(super) && r.tenant == "" && (r.walled || tenantField(r) != "" && r.method != "Keys.Create") // that key is the caller's own
	}
	eachCall(t, applies, func(t *testing.T, r row, kind string, via surface, request string) {
		if !r.walled { // the call makes or lists something, and must name the tenant
			named := `"tenant_id":"` + away + `"`
			switch {
			case kind == "go":
				_, args, _ := strings.Cut(request, "{")
				request = r.method + ` {"` + tenantField(r) + `":"` + away + `",` + cmp.Or(args, "}")
			case kind == "rest" && (!strings.Contains(request, "{") || r.method == "Keys.Import"): // an import's body is read last
				words := strings.SplitN(request, " ", 3)
				path, query, _ := strings.Cut(words[1], "?")
				words[1] = strings.TrimSuffix(path+"?tenant_id="+away+"&"+query, "&")
				request = strings.Join(words, " ")
			case kind == "rest":
				request = strings.Replace(request, "{", "{"+named+",", 1)
			default:
				return
			}
			request = strings.Replace(request, ",}", "}", 1)
		}
		request = strings.ReplaceAll(request, home, away)
		fates := map[string]string{"as it is": request}
		if kind != "console" {
			fates["with a name that is too long"] = strings.ReplaceAll(request, "<name>", strings.Repeat("n", 20_000))
		}
		if kind == "rest" {
			fates["with an unknown field"] = strings.Replace(request, "{", `{"misspelt":1,`, 1)
			fates["by an admin who may not"] = request
		}
		for fate, request := range fates {
			if fate != "as it is" && fate != "by an admin who may not" && request == fates["as it is"] {
				continue
			}
			s := newInspected(t, r)
			c, platform := s.enter(r, kind, super), s.Host
			if fate == "by an admin who may not" {
				c.key = must(s.Keys.Create(t.Context(), platform, adminkeys.NewKey{PrincipalID: c.actor, Name: "idle", IsAdmin: true, Scopes: []string{}})).APIKey
			}
			// Records are made in the tenant of whoever makes them.
			c.values["role"] = must(s.Roles.Create(t.Context(), platform, adminkeys.NewRole{Name: newName(), TenantID: away})).Name
			s.Host = s.Caller(s.UserKey(adminkeys.NewUser{TenantID: away, Roles: []string{adminkeys.RoleSuperAdmin}}).APIKey)
			c.values["visitor"], c.values["visitor.name"] = "new", newName()
			request = c.prepare(request)
			s.Host = platform

			before := must(s.Audit.Checkpoint(t.Context(), platform))
			got := via.send(c.client, request)
			events := slices.DeleteFunc(s.Events(adminkeys.EventFilter{ActorID: c.actor}), func(e audit.Event) bool { return e.Seq <= before.Seq })
			if len(events) == 0 || fate == "as it is" && got.code != "" {
				t.Errorf("%s: %d events, and the answer is %q: %.200s", fate, len(events), got.code, gist(got.text))
			}
			for _, e := range events {
				if e.TenantID != away {
					t.Errorf("%s: %.100s left %s (%s) in the tenant %s", fate, request, e.Action, e.Outcome, e.TenantID)
				}
			}
		}
	})
}

// furnish gives every setting a value, in each record that a trial has made or is.
func (c *trial) furnish() {
	ctx, host, labels := c.t.Context(), c.Host, map[string]string{"team": "web"}
	for kind, id := range c.values {
		switch kind {
		case "key":
			must(c.Keys.Update(ctx, host, id, adminkeys.KeyUpdate{
				Scopes: &[]string{"ingest:write"}, Tier: new("elevated"), AllowedCIDRs: &[]string{"10.0.0.0/8"}, Metadata: json.RawMessage(`{"a":1}`),
				ExpiresDays: new(9), Credits: &adminkeys.Credits{Balance: 900, Cost: 2, Refill: &adminkeys.Refill{Interval: "monthly", Amount: 100}},
			}))
		case "agent":
			must(c.Agents.Update(ctx, host, id, adminkeys.AgentUpdate{
				Description: new("text"), Capabilities: &[]string{"sast"}, Config: json.RawMessage(`{"a":1}`), Labels: &labels, AddRoles: []string{"restricted"},
			}))
		case "user", "admin":
			must(c.Users.Update(ctx, host, id, adminkeys.UserUpdate{Email: new(newName() + "@example.com"), Labels: &labels}))
		case "role":
			must(c.Roles.Update(ctx, host, home, id, adminkeys.RoleUpdate{IsAdmin: new(true)}))
		case "tenant":
			must(c.Tenants.Update(ctx, host, id, adminkeys.TenantUpdate{DefaultKeyDays: new(7), MaxKeyDays: new(30)}))
		}
		if kind == "agent" || kind == "user" || kind == "admin" {
			must(c.Principals.Grant(ctx, host, id, adminkeys.Grants{Permissions: []string{"debug:access"}}))
			must(c.Principals.Deny(ctx, host, id, []string{"audit:prune"}))
			must(c.Principals.SetQuota(ctx, host, id, adminkeys.Quota{MaxKeys: 9, Limits: map[string]int64{"seats": 3}}))
		}
	}
}

func TestUpdatesLeaveAloneWhatTheyOmit(t *testing.T) {
	// The words of a request that stand for a stored field of another name.
	spellings := map[string][]string{
		"active": {"activate", "disable", "Disable"}, "grants": {"caps.grant", "Grant"}, "denies": {"caps.", "Deny", "Denies"},
		"quota": {"Quota"}, "updated_at": {""}, "managed": {""},
	}
	applies := func(r row) bool {
		_, verb, _ := strings.Cut(r.action, ".")
		return r.effect == change && r.allowed.has(super) && !slices.ContainsFunc([]string{"delete", "revoke", "rotate", "remove", "sign_out", "erase"},
			func(ending string) bool {
				return strings.HasPrefix(verb, ending) && !strings.HasPrefix(r.action, "caps.")
			})
	}
	eachCall(t, applies, func(t *testing.T, r row, kind string, via surface, request string) {
		s := newInspected(t, r)
		c := s.enter(r, kind, super)
		c.fill(request)
		c.furnish()
		request = c.prepare(request)
		before := s.contents()
		if got := via.send(c.client, request); got.code != "" {
			t.Fatalf("%s: %q: %.200s", request, got.code, gist(got.text))
		}
		after, asked := s.contents(), request+" "+r.method
		if kind == "console" { // a form also posts what its fields held
			asked, _, _ = strings.Cut(request, "was.")
		}
		for field, was := range before.fields {
			_, name, _ := strings.Cut(field, " ")
			named := slices.ContainsFunc(append(spellings[name], name), func(word string) bool { return strings.Contains(asked, word) })
			if is := after.fields[field]; is != was && !named {
				t.Errorf("%s changed %s from %s to %q", request, name, was, is)
			}
		}
	})
}

func TestNoCredentialOutlivesItsBounds(t *testing.T) {
	const tenantDays, makerDays = 30, 10
	applies := func(r row) bool { return r.effect == change || r.effect == public }
	eachCall(t, applies, func(t *testing.T, r row, kind string, via surface, request string) {
		for _, who := range []cast{super, user} {
			if !r.allowed.has(who) || who == user && (kind == "console" || kind == "nexus") {
				continue
			}
			s := newInspected(t, r)
			c := s.enter(r, kind, who)
			// The records are older than the tenant's bound, so nothing that they pass on keeps to it by itself.
			request := c.prepare(request)
			must(s.Tenants.Update(t.Context(), s.Host, home, adminkeys.TenantUpdate{MaxKeyDays: new(tenantDays)}))
			if who == user {
				must(s.Keys.Update(t.Context(), s.Host, c.values["me.key"], adminkeys.KeyUpdate{ExpiresDays: new(makerDays)}))
			}
			before := s.contents()
			if got := via.send(c.client, request); got.code != "" {
				t.Fatalf("%s: %q: %.200s", request, got.code, gist(got.text))
			}
			after := s.contents()
			for _, id := range added(before.keys, after.keys) {
				key, days := after.keys[id], time.Duration(tenantDays)
				if who == user && key.PrincipalID == c.actor {
					days = makerDays
				}
				if key.ExpiresAt.IsZero() || key.ExpiresAt.After(time.Now().Add(days*24*time.Hour)) {
					t.Errorf("%s made a key of the kind %s that lives until %v, past %d days", request, key.Kind, key.ExpiresAt, days)
				}
			}
		}
	})
}

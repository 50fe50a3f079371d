package adminkeys_test

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/store"
)

// The oracle below knows nothing of how the service decides. It spells out
// what every stored principal and key holds, one declared permission at a
// time, and compares that before and after each operation.

type permissionSet map[string]bool

// beyond returns the members that none of the other sets has.
func (s permissionSet) beyond(others ...permissionSet) (extra []string) {
	for permission := range s {
		if !slices.ContainsFunc(others, func(o permissionSet) bool { return o[permission] }) {
			extra = append(extra, permission)
		}
	}
	return extra
}

func naiveMatch(pattern, permission string) bool {
	want, patternRest, patternGoesOn := strings.Cut(pattern, ":")
	have, rest, goesOn := strings.Cut(permission, ":")
	switch {
	case want != "*" && want != have:
		return false
	case !patternGoesOn:
		return want == "*" || !goesOn
	}
	return goesOn && naiveMatch(patternRest, rest)
}

func anyMatches(patterns []string, permission string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool { return naiveMatch(pattern, permission) })
}

// A snapshot is every record that bears on who may do what.
type snapshot struct {
	declared   []string
	now        time.Time
	roles      []adminkeys.Role
	principals map[string]store.Principal
	keys       map[string]store.Key
}

func (r *rig) snapshot(t rapid.TB) snapshot {
	s := snapshot{declared: r.Permissions(), now: r.clock.Now(), principals: map[string]store.Principal{}, keys: map[string]store.Key{}}
	roles, err := r.Roles.List(r.ctx, r.Host, adminkeys.RoleQuery{PerPage: 500})
	s.roles = roles.Data
	if err := errors.Join(err, r.spy.View(r.ctx, func(tx store.Tx) error {
		principals, principalsErr := tx.Principals().List(r.ctx, store.PrincipalFilter{}, store.Page{})
		for _, p := range principals {
			s.principals[p.ID] = p
		}
		keys, keysErr := tx.Keys().List(r.ctx, store.KeyFilter{}, store.Page{})
		for _, k := range keys {
			s.keys[k.ID] = k
		}
		return errors.Join(principalsErr, keysErr)
	})); err != nil {
		t.Fatal(err)
	}
	return s
}

func (s snapshot) rolesOf(p store.Principal) []adminkeys.Role {
	return slices.DeleteFunc(slices.Clone(s.roles), func(role adminkeys.Role) bool {
		return !slices.Contains(p.Roles, role.Name) || role.TenantID != "" && role.TenantID != p.TenantID
	})
}

func (s snapshot) isAdmin(p store.Principal) bool {
	return slices.ContainsFunc(s.rolesOf(p), func(role adminkeys.Role) bool { return role.IsAdmin })
}

// held is what a principal holds through the keys, whether or not they work.
func (s snapshot) held(p store.Principal, keys ...store.Key) permissionSet {
	allowed := slices.Clone(p.Grants)
	for _, role := range s.rolesOf(p) {
		if !role.IsAdmin || !slices.ContainsFunc(keys, func(k store.Key) bool { return !k.Admin }) {
			allowed = append(allowed, role.Permissions...)
		}
	}
	set := permissionSet{}
	for _, permission := range s.declared {
		global := strings.TrimPrefix(permission, "self:")
		outside := func(k store.Key) bool { return !anyMatches(k.Scopes, permission) && !anyMatches(k.Scopes, global) }
		given := anyMatches(allowed, permission) || anyMatches(allowed, global) && !anyMatches(p.Denies, global)
		if given && !anyMatches(p.Denies, permission) && !slices.ContainsFunc(keys, outside) {
			set[permission] = true
		}
	}
	return set
}

func (s snapshot) lineOf(key store.Key) []store.Key {
	if key.ParentID == "" {
		return []store.Key{key}
	}
	return append(s.lineOf(s.keys[key.ParentID]), key)
}

func (s snapshot) heldByKey(key store.Key) permissionSet {
	return s.held(s.principals[key.PrincipalID], s.lineOf(key)...)
}

func (s snapshot) works(key store.Key) bool {
	return s.principals[key.PrincipalID].Active && !slices.ContainsFunc(s.lineOf(key), func(k store.Key) bool {
		return !k.RevokedAt.IsZero() || !k.ExpiresAt.IsZero() && !k.ExpiresAt.After(s.now)
	})
}

// recordsOf is a principal with its keys, to tell whether anything of it changed.
func (s snapshot) recordsOf(id string) []any {
	keys := maps.Clone(s.keys)
	maps.DeleteFunc(keys, func(_ string, k store.Key) bool { return k.PrincipalID != id })
	return []any{s.principals[id], keys, s.rolesOf(s.principals[id])}
}

// checkRules holds one operation, made with a key, to the five rules.
func checkRules(t *rapid.T, before, after snapshot, key store.Key) {
	actor, holds := before.principals[key.PrincipalID], before.heldByKey(key)
	platform := key.Admin && before.isAdmin(actor) && actor.TenantID == adminkeys.DefaultTenant
	everyone := maps.Clone(before.principals)
	maps.Copy(everyone, after.principals)
	for id, p := range everyone {
		was, is := before.principals[id], after.principals[id]
		if reflect.DeepEqual(before.recordsOf(id), after.recordsOf(id)) {
			continue
		}
		if extra := after.held(is).beyond(before.held(was), holds); extra != nil {
			t.Fatalf("rule 1: %s gained %v, which the caller lacks", p.Name, extra)
		}
		if before.isAdmin(was) && id != actor.ID {
			if extra := before.held(was).beyond(holds); extra != nil || !holds["admin:update"] && is.ID != "" {
				t.Fatalf("rule 1: the admin %s was changed by a caller who lacks admin:update or %v", p.Name, extra)
			}
		}
		if id == actor.ID && before.isAdmin(was) && (!is.Active || !after.isAdmin(is) || before.held(was).beyond(after.held(is)) != nil) {
			t.Fatalf("rule 2: %s demoted themselves", p.Name)
		}
		if madePlatformAdmin := p.TenantID == adminkeys.DefaultTenant && after.isAdmin(is) && !before.isAdmin(was); !platform &&
			(p.TenantID != actor.TenantID || madePlatformAdmin) {
			t.Fatalf("rule 4: a caller of %s changed %s of %s", actor.TenantID, p.Name, p.TenantID)
		}
	}
	for id, k := range after.keys {
		owner, exists := after.principals[k.PrincipalID]
		if !exists && k.RevokedAt.IsZero() {
			t.Fatalf("rule 5: a key outlives its principal")
		}
		var had permissionSet
		if old, ok := before.keys[id]; ok {
			had = before.heldByKey(old)
		}
		has := after.heldByKey(k)
		// A key that was left as it was follows its principal, which was checked above.
		if extra := has.beyond(had, holds); extra != nil && !reflect.DeepEqual(before.keys[id], k) {
			t.Fatalf("rule 1: a key of %s gained %v, which the caller lacks", owner.Name, extra)
		}
	}
	if before.hasSuperKey() && !after.hasSuperKey() {
		t.Fatalf("rule 3: no super admin key is left")
	}
}

func (s snapshot) hasSuperKey() bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(s.keys)), func(k store.Key) bool {
		return s.works(k) && k.Admin && k.Kind == store.APIKey && k.TenantID == adminkeys.DefaultTenant &&
			k.ReplacedBy == "" && slices.Contains(k.Scopes, "*") && len(s.heldByKey(k)) == len(s.declared)
	})
}

// A game is a service, and the secrets that its operations have given out.
type game struct {
	*rig
	issued []adminkeys.IssuedKey
	names  int
}

func (g *game) keep(key adminkeys.IssuedKey, err error) error {
	if err == nil {
		g.issued = append(g.issued, key)
	}
	return err
}

// moves returns every operation, on a random target with random arguments.
func (g *game) moves(t *rapid.T, c adminkeys.Caller) map[string]func() error {
	ctx := g.ctx
	g.names++
	name := "n" + strconv.Itoa(g.names)
	target := g.issued[rapid.IntRange(0, len(g.issued)-1).Draw(t, "target")]
	id := target.PrincipalID
	flag := func() bool { return rapid.Bool().Draw(t, "flag") }
	oneOf := func(words string) string { return rapid.SampledFrom(strings.Split(words, " ")).Draw(t, "choice") }
	tenant := func() string { return oneOf(" default acme") }
	role := func() string { return oneOf("first second super_admin ops_admin viewer user") }
	patterns := func() []string {
		pool := strings.Fields("* a:read a:* b:read *:read self:* key:* key:create admin:* admin:update caps:* role:* user:* quota:set")
		return append([]string{}, rapid.SliceOfN(rapid.SampledFrom(pool), 0, 4).Draw(t, "patterns")...)
	}
	nexus := func(method, params string, args ...any) error {
		result, err := rpc.New(g.Service, nil).Call(ctx, c, method, fmt.Appendf(nil, params, args...))
		var issued struct {
			KeyID  string           `json:"key_id"`
			APIKey adminkeys.Secret `json:"api_key"`
		}
		if err == nil && json.Unmarshal(result, &issued) == nil && issued.APIKey != "" {
			g.issued = append(g.issued, adminkeys.IssuedKey{Key: g.reread(issued.KeyID), APIKey: issued.APIKey})
		}
		return err
	}
	return map[string]func() error{
		"Nexus create": func() error {
			return nexus("admin_create_key", `{"user_id":%q,"name":%q,"tenant_id":%q,"is_admin":%t}`, target.PrincipalName, name, target.TenantID, flag())
		},
		"Nexus update": func() error {
			return nexus("admin_update_key", `{"key_id":%q,"is_admin":%t,"expires_days":%s}`, target.ID, flag(), oneOf("1 30"))
		},
		"Nexus revoke": func() error { return nexus("admin_revoke_key", `{"key_id":%q}`, target.ID) },
		"pair a device": func() error {
			device, err := g.pairDevice(c)
			if err == nil {
				_ = g.keep(g.logInDevice(device)) // the device stays, even if its tier refuses the login
			}
			return err
		},
		"limit key": func() error {
			in := adminkeys.KeyUpdate{Tier: new(oneOf(" standard elevated")), Credits: dailyCredits(3), KeepBalance: flag()}
			return try(g.Keys.Update(ctx, c, target.ID, in)).err
		},
		"rotate key at once": func() error {
			return g.keep(g.Keys.Rotate(ctx, c, target.ID, adminkeys.Rotation{GraceSeconds: new(int64(0))}))
		},
		"revoke trail": func() error { return try(g.Keys.RevokeTrail(ctx, c, target.ID, adminkeys.KeyTrailRevocation{})).err },
		"create key": func() error {
			return g.keep(g.Keys.Create(ctx, c, adminkeys.NewKey{PrincipalID: id, Name: name, Scopes: patterns(), IsAdmin: flag()}))
		},
		"create key for owner": func() error {
			return g.keep(g.Keys.CreateForOwner(ctx, c, adminkeys.NewOwnedKey{Owner: target.PrincipalName, TenantID: tenant(), Name: name, IsAdmin: flag()}))
		},
		"rotate key": func() error { return g.keep(g.Keys.Rotate(ctx, c, target.ID, adminkeys.Rotation{})) },
		"derive key": func() error { return g.keep(g.Keys.Derive(ctx, c, adminkeys.Derivation{Scopes: patterns()})) },
		"sign in":    func() error { return g.keep(g.Keys.SignIn(ctx, c, adminkeys.SignIn{})) },
		"revoke key": func() error { return try(g.Keys.Revoke(ctx, c, target.ID, "")).err },
		"rescope key": func() error {
			return try(g.Keys.Update(ctx, c, target.ID, adminkeys.KeyUpdate{Scopes: new(patterns())})).err
		},
		"mark key": func() error {
			return try(g.Keys.Update(ctx, c, target.ID, adminkeys.KeyUpdate{IsAdmin: new(flag()), Promote: flag()})).err
		},
		"import key": func() error {
			row := adminkeys.ImportedKey{Owner: oneOf(target.PrincipalName + " " + name), TenantID: tenant(), Scopes: patterns(), APIKey: foreignKey + adminkeys.Secret(name)}
			return try(g.Keys.Import(ctx, c, adminkeys.Import{Keys: []adminkeys.ImportedKey{row}})).err
		},
		"create user": func() error {
			return try(g.Users.Create(ctx, c, adminkeys.NewUser{Name: name, TenantID: tenant(), Roles: []string{role()}, Grants: patterns(), UnsafeAdmin: true})).err
		},
		"create admin": func() error {
			return try(g.Admins.Create(ctx, c, adminkeys.NewAdmin{Email: name + "@example.com", TenantID: tenant(), Role: role()})).err
		},
		"create agent": func() error {
			return try(g.Agents.Create(ctx, c, adminkeys.NewAgent{Name: name, TenantID: tenant(), Scopes: patterns()})).err
		},
		"set roles": func() error {
			return try(g.Users.Update(ctx, c, id, adminkeys.UserUpdate{Roles: &[]string{role(), role()}})).err
		},
		"set admin role":    func() error { return try(g.Admins.Update(ctx, c, id, adminkeys.AdminUpdate{Role: new(role())})).err },
		"set active":        func() error { return try(g.Users.Update(ctx, c, id, adminkeys.UserUpdate{IsActive: new(flag())})).err },
		"rotate admin keys": func() error { return try(g.Admins.RotateKey(ctx, c, id, adminkeys.Rotation{})).err },
		"delete":            func() error { return g.Users.Delete(ctx, c, id) },
		"set grants": func() error {
			return try(g.Principals.SetGrants(ctx, c, id, adminkeys.Grants{Permissions: patterns(), UnsafeAdmin: true})).err
		},
		"set denies": func() error { return try(g.Principals.SetDenies(ctx, c, id, patterns())).err },
		"change role": func() error {
			return try(g.Roles.Update(ctx, c, "", oneOf("first second"), adminkeys.RoleUpdate{Permissions: new(patterns()), UnsafeAdmin: true})).err
		},
		"mark role": func() error {
			return try(g.Roles.Update(ctx, c, "", oneOf("first second"), adminkeys.RoleUpdate{IsAdmin: new(flag())})).err
		},
	}
}

func newGame(t *testing.T) *game {
	g := &game{rig: memoryRig(t, adminkeys.Config{Logger: slog.New(slog.DiscardHandler)})}
	g.addTenant("acme")
	managing := strings.Fields("key:* user:* caps:* role:* admin:* agent:* self:* a:read")
	try(g.Roles.Create(g.ctx, g.Host, adminkeys.NewRole{Name: "first", Permissions: managing, IsAdmin: true})).ok(t)
	try(g.Roles.Create(g.ctx, g.Host, adminkeys.NewRole{Name: "second", TenantID: "acme", Permissions: managing})).ok(t)
	for i, who := range strings.Fields("default/super_admin acme/super_admin default/first acme/second acme/first default/ops_admin default/user") {
		tenant, role, _ := strings.Cut(who, "/")
		g.issued = append(g.issued, g.UserKey(adminkeys.NewUser{Name: "player" + strconv.Itoa(i), TenantID: tenant, Roles: []string{role}}))
	}
	return g
}

// play has a random key make a random move, and returns the move if it was allowed.
func (g *game) play(t *rapid.T, before snapshot) (after snapshot, allowed string) {
	issued := g.issued[rapid.IntRange(0, len(g.issued)-1).Draw(t, "caller")]
	key := before.keys[issued.ID]
	c, err := g.Verify(g.ctx, issued.APIKey, adminkeys.Origin{}, adminkeys.Policy{Charge: adminkeys.ChargeNothing})
	if before.works(key) != (err == nil) {
		t.Fatalf("Verify = %v, but the oracle says that the key works: %v", err, before.works(key))
	} else if err != nil {
		return before, ""
	}
	if want := slices.Sorted(maps.Keys(before.heldByKey(key))); !slices.Equal(g.holds(c), want) {
		t.Fatalf("the key holds %v, but the oracle says %v", g.holds(c), want)
	}
	moves := g.moves(t, c)
	names := slices.Sorted(maps.Keys(moves))
	move := rapid.Permutation(names).Draw(t, "moves")[0] // SampledFrom would favor the first few
	err = moves[move]()
	after = g.snapshot(t)
	switch {
	case errors.Is(err, adminkeys.ErrUnavailable):
		t.Fatalf("%s: %v", move, err)
	case err != nil && !reflect.DeepEqual(before, after):
		t.Fatalf("%s failed with %v, yet changed something", move, err)
	case err != nil:
		return after, ""
	}
	checkRules(t, before, after, key)
	return after, move
}

func TestFiveRulesHoldForRandomOperations(t *testing.T) {
	if testing.Short() {
		t.Skip("-short leaves out the long property tests")
	}
	t.Parallel()
	const steps = 40
	games := 60
	if raceDetector {
		games = 20
	}
	allowed := map[string]int{}
	for seed := range uint64(games) {
		// Fixed bytes stand in for rapid's own randomness, so that every run plays the same games.
		entropy := make([]byte, 1<<17)
		try(rand.NewChaCha8(sha256.Sum256(fmt.Append(nil, seed))).Read(entropy)).ok(t)
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			g := newGame(t)
			rapid.MakeFuzz(func(t *rapid.T) {
				state := g.snapshot(t)
				for range steps {
					if wait := rapid.SampledFrom([]time.Duration{0, 0, 0, 0, time.Minute, 9 * time.Hour}).Draw(t, "wait"); wait > 0 {
						g.clock.Advance(wait)
						state.now = g.clock.Now()
					}
					var move string
					state, move = g.play(t, state)
					allowed[move]++
				}
			})(t, entropy)
		})
	}
	if t.Log(allowed); len(allowed) < 22 {
		t.Errorf("too few kinds of move were ever allowed to prove much: %v", allowed)
	}
}

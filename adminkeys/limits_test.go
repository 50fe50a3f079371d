package adminkeys_test

import (
	"bytes"
	"cmp"
	"encoding/hex"
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

func objectOfSize(n int) json.RawMessage {
	return json.RawMessage(`{"a":"` + strings.Repeat("x", n-len(`{"a":""}`)) + `"}`)
}

func TestLimitsJustUnderAndOver(t *testing.T) {
	var declared []string
	for i := range 257 {
		declared = append(declared, "p:"+strconv.Itoa(i))
	}
	eachRig(t, adminkeys.Config{Permissions: declared}, func(t *testing.T, r *rig) {
		owner := r.Key().PrincipalID
		create := func(in adminkeys.NewKey) error {
			in.PrincipalID = owner
			return try(r.Keys.Create(r.ctx, r.Host, filledKey(in))).err
		}
		for _, c := range []struct {
			field, named string
			limit        int
			call         func(n int) error
		}{
			{"name", "255", 255, func(n int) error { return create(adminkeys.NewKey{Name: strings.Repeat("é", n)}) }},
			{"name", "255", 255, func(n int) error {
				return try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: strings.Repeat("é", n)})).err
			}},
			{"metadata", "16 KiB", 16 << 10, func(n int) error { return create(adminkeys.NewKey{Metadata: objectOfSize(n)}) }},
			{"metadata", "64", 64, func(n int) error {
				return create(adminkeys.NewKey{Metadata: json.RawMessage(strings.Repeat(`{"a":`, n) + "1" + strings.Repeat("}", n))})
			}},
			{"config", "16 KiB", 16 << 10, func(n int) error {
				return try(r.Agents.Create(r.ctx, r.Host, adminkeys.NewAgent{Name: strconv.Itoa(n), Config: objectOfSize(n)})).err
			}},
			{"labels", "16 KiB", 16 << 10, func(n int) error {
				return try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: "x", Labels: map[string]string{"a": strings.Repeat("x", n-1)}})).err
			}},
			{"scopes", "256", 256, func(n int) error { return create(adminkeys.NewKey{Scopes: declared[:n]}) }},
			{"permissions", "256", 256, func(n int) error {
				return try(r.Principals.Grant(r.ctx, r.Host, owner, adminkeys.Grants{Permissions: declared[:n]})).err
			}},
			{"expires_days", "36500", 36_500, func(n int) error { return create(adminkeys.NewKey{ExpiresDays: &n}) }},
			{"grace_seconds", "2592000", 30 * 86400, func(n int) error {
				return try(r.Keys.Rotate(r.ctx, r.Host, r.Key().ID, adminkeys.Rotation{GraceSeconds: new(int64(n))})).err
			}},
			{"key", "512", 512, func(n int) error {
				key := adminkeys.Secret(strings.Repeat("k", n))
				return cmp.Or(r.importKeys(adminkeys.ImportedKey{APIKey: key}).err, r.use(key).err)
			}},
		} {
			succeeds(t, c.call(c.limit))
			refusal := failsWith(t, c.call(c.limit+1), adminkeys.ErrInvalid)
			same(t, "field", refusal.Field, c.field)
			mentions(t, refusal.Message, c.named)
		}
		for _, in := range []adminkeys.NewKey{
			{ExpiresDays: new(0)}, {ExpiresAt: new(r.clock.Now())}, {ExpiresAt: new(r.clock.Now().Add(oneDay)), ExpiresDays: new(1)},
			{Name: " "}, {Name: "nul\x00"}, {Name: "bad\xff"}, {Metadata: json.RawMessage("[]")}, {Metadata: json.RawMessage("{")},
			{AllowedCIDRs: []string{"192.0.2.0/33"}}, {AllowedCIDRs: []string{""}}, {Environment: "staging"},
		} {
			failsWith(t, create(in), adminkeys.ErrInvalid)
		}
		try(r.Keys.Get(r.ctx, r.Host, "nul\x00\xff")).fails(t, adminkeys.ErrNotFound)
	})
}

func TestOverlongKeyNeverReachesStore(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := adminkeys.Secret(strings.Repeat("k", 513))
	r.importKeys(adminkeys.ImportedKey{Hash: sha256Of(key, hex.EncodeToString)}).ok(t)
	try(r.Verify(watched(r.ctx), key, adminkeys.Origin{}, adminkeys.Policy{})).unauthenticated(t, adminkeys.ReasonMalformed)
	same(t, "store calls", r.spy.watchedCalls.Load(), 0)
}

func TestAuditedBodyIsBounded(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	const under, limit = 8000, 8 << 10 // the limit includes room to say that a body was cut
	for _, size := range []int{under, limit + 1} {
		try(r.Users.Create(r.ctx, r.Host.WithExchange(objectOfSize(size), 201), adminkeys.NewUser{Name: "x"})).ok(t)
	}
	events := r.logged("user.create")
	same(t, "a body under the limit is whole", bytes.Equal(events[0].RequestBody, objectOfSize(under)), true)
	if over := events[1].RequestBody; len(over) > limit || !json.Valid(over) {
		t.Errorf("a body over the limit is kept as %d bytes: %.100s", len(over), over)
	}
}

func TestLongRoleListsAreRefusedUnread(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	agent, names := r.Agent(adminkeys.RoleScanner), slices.Repeat([]string{adminkeys.RoleScanner}, 257)
	for field, in := range map[string]adminkeys.AgentUpdate{"roles": {Roles: &names}, "add_roles": {AddRoles: names}, "remove_roles": {RemoveRoles: names}} {
		try(r.Agents.Update(r.ctx, r.Host, agent.ID, in)).invalid(t, field)
	}
}

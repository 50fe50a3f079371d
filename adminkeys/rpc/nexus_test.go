package rpc_test

import (
	"maps"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
)

func TestLifeOfANexusKey(t *testing.T) {
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		clock := adminkeystest.NewClock()
		s := siteOn(t, connect(), adminkeys.Config{Now: clock.Now, StoreTimeout: time.Minute})
		root := s.root.APIKey
		issued := s.ok(root, "admin_create_key",
			`{"user_id":"billing","name":"laptop","is_admin":false,"expires_days":1,"tenant_id":"default","subject_type":"user","subject_id":null}`)
		s.has(issued, `{"user_id":"billing","name":"laptop","subject_type":"user","subject_id":"billing","tenant_id":"default",
			"is_admin":false,"revoked":false,"revoked_at":null,"last_used_at":null}`)
		s.has(s.whoami(issued.secret("api_key")),
			`{"authenticated":true,"subject_type":"user","subject_id":"billing","tenant_id":"default","is_admin":false,"user":"billing"}`)

		id := issued["key_id"]
		got := s.ok(root, "admin_get_key", `{"key_id":%q}`, id)
		want := strings.Fields("created_at expires_at is_admin key_id last_used_at name revoked revoked_at subject_id subject_type tenant_id user_id")
		if names := slices.Sorted(maps.Keys(got)); !slices.Equal(names, want) {
			t.Errorf("a key has %v, want %v", names, want)
		}

		expiry := clock.Now().Add(48 * time.Hour).UTC().Truncate(time.Microsecond).Format(time.RFC3339Nano)
		s.has(s.ok(root, "admin_update_key", `{"key_id":%q,"name":null,"expires_days":2,"is_admin":null}`, id), `{"name":"laptop","expires_at":%q}`, expiry)

		spare := s.ok(root, "admin_create_key", `{"user_id":"billing","name":"spare"}`)
		s.has(s.ok(root, "admin_revoke_key", `{"key_id":%q}`, spare["key_id"]), `{"success":true,"key_id":%q}`, spare["key_id"])
		s.has(s.ok(root, "admin_get_key", `{"key_id":%q}`, spare["key_id"]), `{"revoked":true}`)
		clock.Advance(49 * time.Hour)
		s.has(s.ok(root, "admin_list_keys", `{"user_id":"billing"}`), `{"keys":[],"total":0}`)
		s.has(s.ok(root, "admin_list_keys", `{"user_id":"billing","include_revoked":true}`), `{"total":1}`)
		s.has(s.ok(root, "admin_list_keys", `{"user_id":"billing","include_revoked":true,"include_expired":true,"limit":1}`), `{"total":2}`)

		for _, missing := range []string{`"none"`, `""`, `"\u0000"`} {
			s.fails(rpc.CodeNotFound, root, "admin_get_key", `{"key_id":%s}`, missing)
			s.fails(rpc.CodeNotFound, root, "admin.agent.delete", `{"principal":%s}`, missing)
		}
		s.fails(rpc.CodeConflict, root, "admin_update_key", `{"key_id":%q,"is_admin":false}`, s.root.ID)
		s.fails(rpc.CodeConflict, root, "admin_revoke_key", `{"key_id":%q}`, s.root.ID)
	})
}

func (s *site) whoami(key adminkeys.Secret) object {
	s.t.Helper()
	w := s.send("GET", "/api/auth/whoami", key, "")
	if w.Code != http.StatusOK {
		s.t.Fatalf("whoami = %d %s", w.Code, w.Body)
	}
	return decode[object](s.t, w.Body.Bytes())
}

func TestWhoAmI(t *testing.T) {
	s := newSite(t)
	s.has(s.whoami(""), `{"authenticated":false,"subject_id":null,"is_admin":false}`)
	if w := s.send("GET", "/api/auth/whoami", "wrong", ""); w.Code != http.StatusUnauthorized {
		t.Errorf("a bad key got %d, want 401", w.Code)
	}
	agent := s.ok(s.root.APIKey, "admin_create_key", `{"user_id":"billing","name":"bot","subject_type":"agent","subject_id":"bot-7","zone_id":"acme"}`)
	s.has(s.whoami(agent.secret("api_key")), `{"subject_type":"agent","subject_id":"bot-7","tenant_id":"acme","user":"billing"}`)
	s.has(s.ok(s.root.APIKey, "admin_list_keys", `{"tenant_id":"acme"}`), `{"total":1}`)
}

func TestPromotingOneKeyLeavesTheOthers(t *testing.T) {
	s := newSite(t)
	first := s.ok(s.root.APIKey, "admin_create_key", `{"user_id":"ops","name":"first"}`)
	second := s.ok(s.root.APIKey, "admin_create_key", `{"user_id":"ops","name":"second"}`)
	s.has(s.ok(s.root.APIKey, "admin_update_key", `{"key_id":%q,"is_admin":true}`, first["key_id"]), `{"is_admin":true}`)
	s.has(s.whoami(first.secret("api_key")), `{"is_admin":true}`)
	s.has(s.ok(first.secret("api_key"), "admin_list_keys", `{"user_id":"ops","is_admin":true}`), `{"total":1}`)
	s.fails(rpc.CodeForbidden, second.secret("api_key"), "admin_list_keys", `{}`)
}

func TestNexusMethodsRefuseSelfForms(t *testing.T) {
	s := newSite(t)
	user := s.RoleKey(adminkeys.RoleUser)
	own := `{"key_id":"` + user.ID + `"}`
	for _, c := range []struct{ method, params, permission, action string }{
		{"admin_create_key", `{"user_id":"` + user.PrincipalName + `","name":"a"}`, "key:create", "key.create"},
		{"admin_list_keys", `{}`, "key:list", "key.list"},
		{"admin_get_key", own, "key:list", "key.get"},
		{"admin_update_key", own, "key:update", "key.update"},
		{"admin_revoke_key", own, "key:revoke", "key.revoke"},
	} {
		e := s.fails(rpc.CodeForbidden, user.APIKey, c.method, "%s", c.params)
		events := s.Events(adminkeys.EventFilter{Action: c.action, Outcome: audit.Denied})
		if e.Data.RequiredPermission != c.permission || len(events) != 1 {
			t.Errorf("%s: %+v, and events %+v", c.method, e.Data, events)
		}
	}
}

func TestLongKeyListsSpanPages(t *testing.T) {
	s := newSite(t)
	var ids []any
	for range 620 {
		key, err := s.Keys.CreateForOwner(t.Context(), s.Host, adminkeys.NewOwnedKey{Owner: "fleet", Name: "k"})
		if err != nil {
			t.Fatal(err)
		}
		ids = append(ids, key.ID)
	}
	slices.Reverse(ids)
	for params, want := range map[string][]any{
		`"limit":null`:            ids[:100],
		`"limit":500`:             ids[:500],
		`"limit":510,"offset":7`:  ids[7:517],
		`"limit":9000,"offset":1`: ids[1:],
		`"offset":700`:            nil,
	} {
		list := s.ok(s.root.APIKey, "admin_list_keys", `{"user_id":"fleet",%s}`, params)
		var got []any
		for _, key := range list["keys"].([]any) {
			got = append(got, key.(map[string]any)["key_id"])
		}
		if s.has(list, `{"total":620}`); !slices.Equal(got, want) {
			t.Errorf("%s: got %d keys, not the %d wanted", params, len(got), len(want))
		}
	}
	if events := s.Events(adminkeys.EventFilter{Action: "key.list"}); len(events) != 5 {
		t.Errorf("5 calls left %d events", len(events))
	}
	for _, params := range []string{`{"limit":0}`, `{"limit":10001}`, `{"offset":-1}`} {
		s.fails(rpc.CodeInvalidParams, s.root.APIKey, "admin_list_keys", "%s", params)
	}
}

func TestTheURLCanStandForTheEnvelope(t *testing.T) {
	s := newSite(t)
	for body, want := range map[string]rpc.Code{
		``:                              0,
		`{}`:                            0,
		`{"params":{"limit":1}}`:        0,
		`{"method":"","params":null}`:   0,
		`{"method":"admin_revoke_key"}`: rpc.CodeInvalidRequest,
		`{"jsonrpc":"1.0"}`:             rpc.CodeInvalidRequest,
		`{"limit":1}`:                   rpc.CodeInvalidRequest,
		`[{}]`:                          rpc.CodeInvalidRequest,
		`{`:                             rpc.CodeParseError,
	} {
		if r := post[reply](s, "/api/nfs/admin_list_keys", s.root.APIKey, body); r.code() != want || string(r.ID) != "null" {
			t.Errorf("%s: got id %s and %v, want %d", body, r.ID, r.Error, want)
		}
	}
}

func TestANexusKeyThatCanDoNothingDrawsAWarning(t *testing.T) {
	s := newSite(t)
	root := s.root.APIKey
	if issued := s.ok(root, "admin_create_key", `{"user_id":"worker","name":"first","subject_type":"agent"}`); issued["warnings"] != nil {
		t.Errorf("a key that works has warnings: %v", issued["warnings"])
	}
	s.ok(root, "admin.agent.disable", `{"principal":"worker"}`)
	s.has(s.ok(root, "admin_create_key", `{"user_id":"worker","name":"second","subject_type":"agent"}`),
		`{"warnings":["the key can do nothing while its owner is inactive"]}`)
}

package rpc_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
)

// The tests in this file make the calls that the commands of "nexus admin" make.

func (s *site) agentKey(user, agent string) object {
	s.t.Helper()
	return s.ok(s.root.APIKey, "admin_create_key", `{"user_id":%q,"name":"Agent: %s","subject_type":"agent","subject_id":%q}`, user, agent, agent)
}

func (s *site) holder(key object) string { return s.Caller(key.secret("api_key")).PrincipalID() }

func TestEachSubjectIsAnAgent(t *testing.T) {
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		s := siteOn(t, connect(), adminkeys.Config{StoreTimeout: time.Minute})
		s.ok(s.root.APIKey, "admin_create_key", `{"user_id":"alice","name":"laptop"}`)
		holders := map[string]bool{}
		for _, of := range [][2]string{{"alice", "a"}, {"alice", "b"}, {"alice", "c"}, {"malice", "a"}, {"alice/x", "y"}} {
			key := s.agentKey(of[0], of[1])
			s.has(key, `{"user_id":%q,"subject_type":"agent","subject_id":%q}`, of[0], of[1])
			s.has(s.whoami(key.secret("api_key")), `{"user":%q,"subject_type":"agent","subject_id":%q}`, of[0], of[1])
			holders[s.holder(key)] = true
		}
		if again := s.agentKey("alice", "a"); len(holders) != 5 || !holders[s.holder(again)] {
			t.Errorf("five subjects have %d agents, or a second key went to a new one", len(holders))
		}
		s.has(s.ok(s.root.APIKey, "admin_list_keys", `{"user_id":"alice"}`), `{"total":5}`)
		s.fails(rpc.CodeConflict, s.root.APIKey, "admin_create_key", `{"user_id":"alice","name":"k","subject_type":"agent","subject_id":"x/y"}`)
	})
}

func TestKeysOnAnOwnersAgentKeepWorking(t *testing.T) {
	s := newSite(t)
	old, err := s.Keys.CreateForOwner(t.Context(), s.Host, adminkeys.NewOwnedKey{Owner: "alice", Kind: adminkeys.KindAgent, SubjectID: "a", Name: "k"})
	if err != nil {
		t.Fatal(err)
	}
	if same, other := s.agentKey("alice", "a"), s.agentKey("alice", "b"); s.holder(same) != old.PrincipalID || s.holder(other) == old.PrincipalID {
		t.Error("the agent should get its own subject's key, and no other's")
	}
	s.has(s.whoami(old.APIKey), `{"user":"alice","subject_type":"agent","subject_id":"a"}`)
	s.has(s.ok(s.root.APIKey, "admin_list_keys", `{"user_id":"alice"}`), `{"total":3}`)
}

func TestAServiceIsNotItsUser(t *testing.T) {
	s := newSite(t)
	user := s.ok(s.root.APIKey, "admin_create_key", `{"user_id":"billing","name":"k"}`)
	for range 3 {
		key := s.ok(s.root.APIKey, "admin_create_key", `{"user_id":"billing","name":"k","is_admin":false,"tenant_id":"default","subject_type":"service"}`)
		s.has(s.ok(s.root.APIKey, "admin_get_key", `{"key_id":%q}`, key["key_id"]), `{"user_id":"billing","subject_type":"service","subject_id":"billing"}`)
		if s.has(s.whoami(key.secret("api_key")), `{"subject_type":"service"}`); s.holder(key) == s.holder(user) {
			t.Error("the service has the user's rights")
		}
	}
	s.has(s.ok(s.root.APIKey, "admin_list_keys", `{"user_id":"billing"}`), `{"total":4}`)
}

func TestZeroDaysIsNeverForANewKeyAndNowForAnOldOne(t *testing.T) {
	s := newSite(t)
	key := s.ok(s.root.APIKey, "admin_create_key", `{"user_id":"bob","name":"k","expires_days":0}`)
	s.has(key, `{"expires_at":null}`)
	s.ok(s.root.APIKey, "admin_update_key", `{"key_id":%q,"expires_days":0}`, key["key_id"])
	s.fails(rpc.CodeUnauthenticated, key.secret("api_key"), "admin.quota.get", `{}`)
	s.fails(rpc.CodeConflict, s.root.APIKey, "admin_update_key", `{"key_id":%q,"expires_days":0}`, s.root.ID)
}

func TestNexusErrorsNameTheParamThatWasSent(t *testing.T) {
	s := newSite(t)
	if _, err := s.Tenants.Create(t.Context(), s.Host, adminkeys.NewTenant{ID: "short", MaxKeyDays: 7}); err != nil {
		t.Fatal(err)
	}
	for params, field := range map[string]string{
		`"tenant_id":"a b"`:                    "tenant_id",
		`"zone_id":"a b"`:                      "zone_id",
		`"tenant_id":"short","expires_days":8`: "expires_days",
		`"expires_days":-1`:                    "expires_days",
		`"subject_type":"robot"`:               "subject_type",
		`"subject_type":"agent","subject_id":"` + strings.Repeat("x", 255) + `"`: "subject_id",
	} {
		e := s.fails(rpc.CodeInvalidParams, s.root.APIKey, "admin_create_key", `{"user_id":"bob","name":"k",%s}`, params)
		if e.Data.Field != field || !strings.HasPrefix(e.Message, field+": ") {
			t.Errorf("%.60s: %q names %q, want %q", params, e.Message, e.Data.Field, field)
		}
	}
}

func (s *site) wantSuperAdmin(id string, want bool) {
	s.t.Helper()
	user, err := s.Users.Get(s.t.Context(), s.Host, id)
	if err != nil || slices.Contains(user.Roles, adminkeys.RoleSuperAdmin) != want || user.IsAdmin != want || !slices.Contains(user.Roles, adminkeys.RoleUser) {
		s.t.Errorf("the roles are %v (%v); want super_admin: %t", user.Roles, err, want)
	}
}

func TestAPromotionGoesWithTheLastAdminKey(t *testing.T) {
	for method, params := range map[string]string{"admin_update_key": `{"key_id":%q,"is_admin":false}`, "admin_revoke_key": `{"key_id":%q}`} {
		t.Run(method, func(t *testing.T) {
			s := newSite(t)
			first := s.ok(s.root.APIKey, "admin_create_key", `{"user_id":"ops","name":"first"}`)
			id := s.holder(first)
			s.ok(s.root.APIKey, "admin_update_key", `{"key_id":%q,"is_admin":true}`, first["key_id"])
			second := s.ok(s.root.APIKey, "admin_create_key", `{"user_id":"ops","name":"second","is_admin":true}`)
			rotated, err := s.Keys.Rotate(t.Context(), s.Host, fmt.Sprint(second["key_id"]), adminkeys.Rotation{})
			if err != nil {
				t.Fatal(err)
			}
			s.ok(s.root.APIKey, method, params, first["key_id"])
			s.wantSuperAdmin(id, true)
			s.ok(s.root.APIKey, method, params, rotated.ID)
			s.wantSuperAdmin(id, false)
			s.fails(rpc.CodeForbidden, second.secret("api_key"), "admin_list_keys", `{}`)

			for action, change := range map[string]string{
				"admin.create": `{"from":["user"],"to":["user","super_admin"]}`, "admin.update": `{"from":["user","super_admin"],"to":["user"]}`,
			} {
				if events := s.Events(adminkeys.EventFilter{Action: action, ResourceID: id}); len(events) != 1 || !strings.Contains(string(events[0].Details), change) {
					t.Errorf("the events of %s are %+v, want one with %s", action, events, change)
				}
			}
		})
	}
}

func TestARoleGivenByNameOutlastsTheFlag(t *testing.T) {
	s := newSite(t)
	key := s.ok(s.root.APIKey, "admin_create_key", `{"user_id":"ops","name":"k","is_admin":true}`)
	id := s.holder(key)
	if _, err := s.Admins.Update(t.Context(), s.Host, id, adminkeys.AdminUpdate{Role: new(adminkeys.RoleSuperAdmin)}); err != nil {
		t.Fatal(err)
	}
	for _, flag := range []bool{false, true, false} {
		s.ok(s.root.APIKey, "admin_update_key", `{"key_id":%q,"is_admin":%t}`, key["key_id"], flag)
		s.wantSuperAdmin(id, true)
	}
}

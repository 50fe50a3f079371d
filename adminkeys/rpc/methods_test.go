package rpc_test

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/audit"
)

const (
	laptopKey = "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a"
	phoneKey  = "3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c"
)

func TestLifeOfAnAgent(t *testing.T) {
	s := newSite(t)
	root := s.root.APIKey
	agent := s.ok(root, "admin.agent.create", `{"name":"crawler","groups":[],"grants":[],"inherit_from":null}`)
	s.has(agent, `{"name":"crawler","roles":["agent"]}`)
	key := agent.secret("api_key")

	s.has(s.ok(root, "admin.group.create", `{"name":"readers","capabilities":["reports:read"]}`), `{"permissions":["reports:read"]}`)
	s.has(s.ok(root, "admin.agent.modify", `{"principal":"crawler","add_groups":["readers"],"remove_groups":["agent"]}`), `{"roles":["readers"]}`)
	s.ok(root, "admin.group.modify", `{"name":"readers","capabilities":["reports:*"],"description":null}`)
	if !s.Caller(key).Can("reports:write") {
		t.Error("the agent lacks what its group gained")
	}
	s.has(s.ok(root, "admin.caps.revoke", `{"principal":"crawler","capabilities":["reports:write"]}`), `{"denies":["reports:write"]}`)
	s.has(s.ok(root, "admin.caps.grant", `{"principal":%q,"capabilities":["reports:write"]}`, agent["id"]), `{"grants":["reports:write"]}`)
	if s.Caller(key).Can("reports:write") {
		t.Error("a grant lifted a deny")
	}
	s.fails(rpc.CodeInvalidParams, root, "admin.caps.grant", `{"principal":"crawler","capabilities":["*"]}`)
	s.ok(root, "admin.caps.grant", `{"principal":"crawler","capabilities":["*"],"unsafe_admin":true}`)

	s.has(s.ok(root, "admin.agent.disable", `{"principal":"crawler"}`), `{"is_active":false}`)
	s.fails(rpc.CodeUnauthenticated, key, "admin.agent.list", `{}`)
	s.has(s.ok(root, "admin.agent.list", `{"is_active":true}`), `{"total":0}`)
	s.has(s.ok(root, "admin.agent.enable", `{"principal":"crawler"}`), `{"is_active":true}`)

	s.fails(rpc.CodeConflict, root, "admin.group.delete", `{"name":"readers"}`)
	s.has(s.ok(root, "admin.agent.delete", `{"principal":"crawler"}`), `{"success":true}`)
	s.fails(rpc.CodeNotFound, root, "admin.agent.delete", `{"principal":"crawler"}`)
	s.has(s.ok(root, "admin.group.delete", `{"name":"readers"}`), `{"success":true}`)

	created := s.Events(adminkeys.EventFilter{Action: "agent.create"})
	if len(created) != 1 || created[0].ResponseStatus != 200 || !strings.Contains(string(created[0].RequestBody), "crawler") {
		t.Errorf("want one event with the params, got %+v", created)
	}
}

func TestRightsOfANewAgent(t *testing.T) {
	s := newSite(t)
	for params, want := range map[string]string{
		`"name":"a","groups":["restricted"]`:                               `{"roles":["restricted"],"grants":[]}`,
		`"name":"b","grants":["reports:read"]`:                             `{"roles":["agent"],"grants":["reports:read"]}`,
		`"name":"c","type":"runner","groups":[],"grants":["reports:read"]`: `{"roles":["runner"],"grants":["reports:read"]}`,
		`"name":"d","groups":["scanner"],"grants":["reports:read"]`:        `{"roles":["scanner"],"grants":["reports:read"]}`,
		`"name":"e","scopes":["reports:read"]`:                             `{"roles":[],"grants":["reports:read"]}`,
		`"name":"f","scopes":[],"groups":[],"grants":[]`:                   `{"roles":[],"grants":[]}`,
	} {
		s.has(s.ok(s.root.APIKey, "admin.agent.create", "{%s}", params), "%s", want)
	}
	s.fails(rpc.CodeForbidden, s.RoleKey(adminkeys.RoleOpsAdmin).APIKey, "admin.agent.create", `{"name":"g","groups":["super_admin"]}`)
}

func TestSelfFormsReachOnlyTheCaller(t *testing.T) {
	s := newSite(t)
	me, other := s.Agent("agent"), s.Agent("agent")
	s.has(s.ok(me.APIKey, "admin.agent.list", `{}`), `{"total":1}`)
	s.has(s.ok(me.APIKey, "admin.group.list", `{}`), `{"total":1}`)

	const quota = `{"max_keys":2,"limits":{"bytes":9},"rate_limits":[{"limit":50,"window_seconds":60}]}`
	s.has(s.ok(s.root.APIKey, "admin.quota.set", `{"principal":%q,"quotas":%s}`, me.Name, quota), quota)
	s.has(s.ok(me.APIKey, "admin.quota.get", `{"principal":%q}`, me.Name), quota)
	s.has(s.ok(me.APIKey, "admin.usage.get", `{"principal":%q}`, me.ID), `{"working_keys":1,"quota":%s}`, quota)

	for _, name := range []string{other.ID, other.Name, "nobody"} {
		if e := s.fails(rpc.CodeForbidden, me.APIKey, "admin.quota.get", `{"principal":%q}`, name); e.Data.RequiredPermission != "quota:get" {
			t.Errorf("for %s: %+v", name, e.Data)
		}
	}
}

func TestNamesNeedNoListAndStayInTheirTenant(t *testing.T) {
	s := newSite(t)
	if _, err := s.Tenants.Create(t.Context(), s.Host, adminkeys.NewTenant{ID: "acme"}); err != nil {
		t.Fatal(err)
	}
	theirs := s.ok(s.root.APIKey, "admin.agent.create", `{"name":"twin","tenant_id":"acme"}`)
	s.ok(s.root.APIKey, "admin.agent.create", `{"name":"twin"}`)
	ours := s.ok(s.root.APIKey, "admin.agent.create", `{"name":"single"}`)

	key := s.UserKey(adminkeys.NewUser{TenantID: "acme", Grants: []string{"agent:disable"}})
	s.has(s.ok(key.APIKey, "admin.agent.disable", `{"principal":"twin"}`), `{"id":%q}`, theirs["id"])
	s.fails(rpc.CodeNotFound, key.APIKey, "admin.agent.disable", `{"principal":"single"}`)
	s.fails(rpc.CodeNotFound, key.APIKey, "admin.agent.disable", `{"principal":%q}`, ours["id"])

	s.ok(s.root.APIKey, "admin.quota.get", `{"principal":"single"}`)
	if lists, gets := s.Events(adminkeys.EventFilter{Action: "agent.list"}), s.Events(adminkeys.EventFilter{Action: "quota.get"}); len(lists) != 0 || len(gets) != 1 {
		t.Errorf("a read by name left %d agent.list and %d quota.get events, want 0 and 1", len(lists), len(gets))
	}
}

func TestInvitesAndPairing(t *testing.T) {
	s := newSite(t)
	root := s.root.APIKey
	invite := s.ok(root, "admin.invite.issue", `{"group":"user","max_uses":3,"expires_secs":60,"metadata":"team"}`)
	s.has(invite, `{"role":"user","max_uses":3,"name":"team"}`)

	user := s.ok("", "admin.invite.redeem", `{"token":%q,"display_name":"support"}`, invite["token"])
	if got := s.Caller(user.secret("api_key")).Name(); got != "support" {
		t.Errorf("the key is %q's", got)
	}
	keyless := s.ok("a stale key", "admin.invite.redeem", `{"token":%q,"public_key":%q}`, invite["token"], laptopKey)
	if keyless["api_key"] != nil || keyless["device"] == nil {
		t.Errorf("want a device and no key, got %v", keyless)
	}
	s.has(s.ok(root, "admin.invite.revoke", `{"token":%q}`, invite["fingerprint"]), `{"status":"revoked","uses_count":2}`)
	s.has(s.ok(root, "admin.invite.revoke", `{"token":%q}`, invite["token"]), `{"id":%q}`, invite["id"])
	s.fails(rpc.CodeUnauthenticated, "", "admin.invite.redeem", `{"token":%q}`, invite["token"])
	s.has(s.ok(root, "admin.invite.list", `{}`), `{"total":1}`)

	pairing := s.ok(user.secret("api_key"), "admin.auth.pair.issue", `{"label":"phone"}`)
	const redeem = `{"token":%q,"public_key":%q}`
	s.has(s.ok("", "admin.auth.pair.redeem", redeem, pairing["token"], phoneKey), `{"name":"phone","principal_id":%q}`, user["id"])
	s.fails(rpc.CodeUnauthenticated, "", "admin.auth.pair.redeem", redeem, pairing["token"], phoneKey)

	log, _ := json.Marshal(s.Events(adminkeys.EventFilter{}))
	for _, secret := range []adminkeys.Secret{invite.secret("token"), pairing.secret("token"), user.secret("api_key")} {
		if strings.Contains(string(log), secret.Reveal()) {
			t.Errorf("a secret is in the log: %s", log)
		}
	}
}

func TestOnlyTheRedeemsTakeNobody(t *testing.T) {
	s := newSite(t)
	for _, method := range rpc.Methods() {
		want := adminkeys.ErrUnauthenticated
		if strings.HasSuffix(method, ".redeem") {
			want = adminkeys.ErrInvalid
		}
		if _, err := s.server.Call(t.Context(), adminkeys.Caller{}, method, []byte(`{"unknown":1}`)); !errors.Is(err, want) {
			t.Errorf("%s: got %v, want %v", method, err, want)
		}
	}
}

func TestCall(t *testing.T) {
	s := newSite(t)
	viewer := s.RoleKey(adminkeys.RoleViewer)
	caller := s.Caller(viewer.APIKey).From(adminkeys.Origin{RequestID: "mine"})
	if result, err := s.server.Call(t.Context(), caller, "admin.agent.list", nil); err != nil || !strings.Contains(string(result), `"data":[]`) {
		t.Fatalf("got %s, %v", result, err)
	}
	if events := s.Events(adminkeys.EventFilter{Action: "agent.list"}); len(events) != 1 || events[0].RequestID != "mine" || events[0].Outcome != audit.Success {
		t.Errorf("events = %+v", events)
	}

	for params, want := range map[string]adminkeys.Code{
		`{"name":"a"}`:               adminkeys.ErrForbidden,
		`{"name":`:                   adminkeys.ErrInvalid,
		`nonsense`:                   adminkeys.ErrInvalid,
		"\x00{}":                     adminkeys.ErrInvalid,
		strings.Repeat(`{"a":`, 65):  adminkeys.ErrInvalid,
		strings.Repeat(" ", 1<<20+1): adminkeys.ErrTooLarge,
	} {
		sender := caller
		if want != adminkeys.ErrForbidden { // only who may call a method hears what is wrong with its params
			sender = s.Caller(s.root.APIKey).From(caller.Origin())
		}
		_, err := s.server.Call(t.Context(), sender, "admin.agent.create", []byte(params))
		if e, ok := errors.AsType[*rpc.Error](err); !ok || !errors.Is(err, want) || e.Data.RequestID != "mine" {
			t.Errorf("%.20q: got %#v, want %v", params, err, want)
		}
	}

	s.ok(s.root.APIKey, "admin_revoke_key", `{"key_id":%q}`, viewer.ID)
	if _, err := s.server.Call(t.Context(), caller, "admin.agent.list", nil); !errors.Is(err, adminkeys.ErrUnauthenticated) {
		t.Errorf("a caller whose key was since revoked got %v", err)
	}
}

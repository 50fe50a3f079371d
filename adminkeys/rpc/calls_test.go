package rpc_test

import (
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/audit"
)

func TestParamsTakeTheNamesOfREST(t *testing.T) {
	s := newSite(t)
	root := s.root.APIKey
	id := s.ok(root, "admin.agent.create", `{"name":"crawler"}`)["id"]
	for _, params := range []string{`{"id":%q}`, `{"agent_id":%q}`, `{"principal_id":%[1]q,"principal":%[1]q}`} {
		s.has(s.ok(root, "admin.agent.enable", params, id), `{"name":"crawler"}`)
	}
	s.has(s.ok(root, "admin.agent.disable", `{"name":"crawler"}`), `{"is_active":false}`)
	s.has(s.ok(root, "admin.agent.modify", `{"id":%q,"name":"spider"}`, id), `{"name":"spider"}`)
	s.fails(rpc.CodeInvalidParams, root, "admin.agent.modify", `{"name":"spider"}`)
	s.fails(rpc.CodeInvalidParams, root, "admin.agent.delete", `{"id":%q,"name":"other"}`, id)

	s.has(s.ok(root, "admin.group.create", `{"name":"r","permissions":["reports:read"]}`), `{"permissions":["reports:read"]}`)
	s.has(s.ok(root, "admin.group.modify", `{"name":"r","permissions":[]}`), `{"permissions":[]}`)
	s.has(s.ok(root, "admin.caps.grant", `{"id":%q,"permissions":["reports:read"]}`, id), `{"grants":["reports:read"]}`)

	s.has(s.ok(root, "admin.quota.set", `{"id":%q,"max_keys":2,"limits":{"seats":3}}`, id), `{"max_keys":2,"limits":{"seats":3}}`)
	s.fails(rpc.CodeInvalidParams, root, "admin.quota.set", `{"id":%q,"max_keys":1,"quotas":{}}`, id)
	s.ok(root, "admin.quota.set", `{"id":%q,"max_keys":7}`, s.root.PrincipalID)
	s.has(s.ok(root, "admin.quota.get", `{}`), `{"max_keys":7}`)
	s.ok(root, "admin.usage.get", `{}`)

	s.has(s.ok(root, "admin.invite.issue", `{}`), `{"max_uses":1}`)
	invite := s.ok(root, "admin.invite.issue", `{"max_uses":null}`)
	s.has(invite, `{"max_uses":null}`)
	s.has(s.ok(root, "admin.invite.revoke", `{"fingerprint":%q}`, invite["fingerprint"]), `{"status":"revoked"}`)
}

func TestFaultyCallsAreAuthorizedAndAudited(t *testing.T) {
	s := newSite(t)
	user := s.RoleKey(adminkeys.RoleUser)
	for _, c := range []struct {
		key                     adminkeys.IssuedKey
		method, params          string
		code                    rpc.Code
		action, outcome, reason string
	}{
		{user, "admin.agent.create", `{"bad":1}`, rpc.CodeForbidden, "agent.create", "denied", "agent:create"},
		{user, "admin.invite.issue", `{"role":"a","group":"b"}`, rpc.CodeForbidden, "invite.issue", "denied", "invite:issue"},
		{s.root, "admin.agent.create", `{"bad":1}`, rpc.CodeInvalidParams, "agent.create", "failure", `"bad" is unknown`},
		{s.root, "admin.agent.paint", `{}`, rpc.CodeMethodNotFound, "rpc.call", "failure", "admin.agent.paint"},
	} {
		s.fails(c.code, c.key.APIKey, c.method, "%s", c.params)
		events := s.Events(adminkeys.EventFilter{KeyID: c.key.ID, Action: c.action, Outcome: audit.Outcome(c.outcome)})
		if len(events) != 1 || !strings.Contains(events[0].ErrorMessage, c.reason) {
			t.Errorf("%s %s left %+v, want one %s that says %s", c.method, c.params, events, c.action, c.reason)
		}
	}
}

func TestBatchStopsReadingWhenItsAnswerIsFull(t *testing.T) {
	s := newSite(t)
	for i := range 20 {
		s.ok(s.root.APIKey, "admin.agent.create", `{"name":"a%d","config":{"pad":%q}}`, i, strings.Repeat("x", 16_000))
	}
	calls := append(slices.Repeat([]string{requestOf(1, "admin.agent.list", `{"per_page":20}`)}, 60), requestOf(2, "admin.agent.create", `{"name":"last"}`))
	w := s.send(http.MethodPost, "/api/rpc", s.root.APIKey, batchOf(calls...))
	replies := decode[[]reply](t, w.Body.Bytes())
	if size, most := w.Body.Len(), 8<<20+(parallelReads+1)*len(replies[0].Result); size < 8<<20 || size > most {
		t.Errorf("the answer has %d bytes, want from 8 MiB to %d", size, most)
	}
	if e := replies[59].Error; e == nil || e.Data.Code != adminkeys.ErrTooLarge {
		t.Errorf("the last read got %+v, want too_large", e)
	}
	if e := replies[60].Error; e != nil {
		t.Errorf("the change after it failed: %v", e)
	}
}

func TestLimitedCallHasRetryAfter(t *testing.T) {
	s := newSite(t)
	user := s.RoleKey(adminkeys.RoleUser)
	s.ok(s.root.APIKey, "admin.quota.set", `{"id":%q,"rate_limits":[{"limit":1,"window_seconds":3600}]}`, user.PrincipalID)
	s.call(user.APIKey, "admin.quota.get", `{}`)
	for _, path := range []string{"/api/rpc", "/api/nfs/admin.quota.get"} {
		w := s.send(http.MethodPost, path, user.APIKey, requestOf(1, "admin.quota.get", `{}`))
		r := decode[reply](t, w.Body.Bytes())
		if r.code() != rpc.CodeRateLimited || w.Header().Get("Retry-After") != fmt.Sprint(r.Error.Data.RetryAfterSeconds) {
			t.Errorf("%s: got %v %s", path, w.Header(), w.Body)
		}
	}
}

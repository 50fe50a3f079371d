package rpc_test

import (
	"slices"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/rpc"
)

func TestADenyCanBeLifted(t *testing.T) {
	s := newSite(t)
	root, agent := s.root.APIKey, s.Agent(adminkeys.RoleRunner)
	const caps = `{"principal":%q,"capabilities":[%s]}`
	s.ok(root, "admin.caps.revoke", caps, agent.Name, `"job:*","job:list","audit:read"`)
	s.has(s.ok(root, "admin.caps.grant", caps, agent.Name, `"job:list"`), `{"warnings":["job:list has no effect until the deny that covers it is lifted"]}`)
	s.has(s.ok(root, "admin.caps.grant", caps, agent.Name, `"commands:read"`), `{"warnings":["commands:read adds nothing, since a role already gives it"]}`)
	if got := s.ok(root, "admin.caps.grant", caps, agent.Name, `"role:list"`); got["warnings"] != nil {
		t.Errorf("a useful grant drew %v", got["warnings"])
	}

	s.fails(rpc.CodeForbidden, s.Key("caps:revoke").APIKey, "admin.caps.lift", caps, agent.ID, `"job:*"`)
	s.fails(rpc.CodeInvalidParams, root, "admin.caps.lift", caps, agent.ID, `"job:lsit"`)
	s.has(s.ok(root, "admin.caps.lift", caps, agent.Name, `"job:list"`), `{"warnings":["job:list is still denied by a wider pattern"]}`)
	for range 2 {
		s.has(s.ok(root, "admin.caps.lift", caps, agent.Name, `"job:*"`), `{"denies":["audit:read"]}`)
	}
	if !s.Caller(agent.APIKey).Can("job:list") {
		t.Error("the grant has no effect after the deny was lifted")
	}
	s.has(s.ok(root, "admin.agent.modify", `{"principal":%q,"scopes":["audit:read"]}`, agent.ID),
		`{"warnings":["audit:read has no effect until the deny that covers it is lifted"]}`)
}

func TestAScopeThatTheOwnerLacksDrawsAWarning(t *testing.T) {
	s := newSite(t)
	scopes, want := []string{"job:*", "audit:read"}, []string{"audit:read has no effect, since the key's owner does not hold it"}
	owned := s.Key("job:list")
	made, err := s.Keys.Create(t.Context(), s.Host, adminkeys.NewKey{PrincipalID: owned.PrincipalID, Name: "k", Scopes: scopes})
	if err != nil || !slices.Equal(made.Warnings, want) {
		t.Errorf("creating warns %q (%v), want %q", made.Warnings, err, want)
	}
	changed, err := s.Keys.Update(t.Context(), s.Host, owned.ID, adminkeys.KeyUpdate{Scopes: &scopes})
	if err != nil || !slices.Equal(changed.Warnings, want) {
		t.Errorf("updating warns %q (%v), want %q", changed.Warnings, err, want)
	}
}

func TestAgentsAreListedByLabel(t *testing.T) {
	s := newSite(t)
	s.ok(s.root.APIKey, "admin.agent.create", `{"name":"a","labels":{"region":"eu"},"expires_days":3,"environment":"test"}`)
	s.ok(s.root.APIKey, "admin.agent.create", `{"name":"b","labels":{"region":"us"}}`)
	s.has(s.ok(s.root.APIKey, "admin.agent.list", `{"label":["region=eu"]}`), `{"total":1}`)
}

package httpauth_test

import (
	"net/http"
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

func TestAnAllowedRequestRecordsItsPermissions(t *testing.T) {
	t.Parallel()
	s := newSite(t, adminkeys.Config{}, nil)
	audited := func(policy adminkeys.Policy) http.Handler {
		policy.Action = "report.read"
		return s.Enforce(policy)(whoami)
	}
	for _, c := range []struct {
		key     adminkeys.IssuedKey
		handler http.Handler
		want    string
	}{
		{s.RoleKey("super_admin"), s.Require()(whoami), ""},
		{s.RoleKey("super_admin"), s.Require("a:read")(s.Require("a:write", "a:read")(whoami)), "a:read,a:write"},
		{s.Key("a:read"), audited(adminkeys.Policy{All: []string{"a:read"}}), "a:read"},
		{s.Key("a:write"), audited(adminkeys.Policy{Any: []string{"a:read", "a:write"}}), "a:write"},
	} {
		expect(t, 200, c.handler, request(c.key.APIKey))
		same(t, "the permission", s.onlyEvent(t, adminkeys.EventFilter{ActorID: c.key.PrincipalID}).RequiredPermission, c.want)
	}
}

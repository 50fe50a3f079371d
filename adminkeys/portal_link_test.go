package adminkeys_test

import (
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

func TestAPortalSessionReachesNoResource(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{PublicURL: "https://keys.example.com"})
	link := try(r.Users.CreatePortalLink(r.ctx, r.Host, r.Key().PrincipalID)).ok(t)
	_, token, _ := strings.Cut(link.URL.Reveal(), "token=")
	session := try(r.Users.RedeemPortalLink(r.ctx, adminkeys.Caller{}, adminkeys.Secret(token))).ok(t).APIKey

	r.useOn(projectB, session).fails(t, adminkeys.ErrForbidden)
	r.use(session).fails(t, adminkeys.ErrForbidden)
	c := try(r.Verify(r.ctx, session, adminkeys.Origin{}, adminkeys.Policy{AnyResource: true})).ok(t)
	try(r.Keys.Derive(r.ctx, c, adminkeys.Derivation{Resources: []string{projectB}})).fails(t, adminkeys.ErrForbidden)
}

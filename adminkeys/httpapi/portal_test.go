package httpapi_test

import (
	"strings"

	"github.com/keyward/keyward/adminkeys"
)

func tourPortal(a *api) {
	key := a.RoleKey(adminkeys.RoleUser)
	a.call(key.APIKey.Reveal(), "POST /keys/"+key.ID+"/rename", `{"name":"renamed"}`).want(200, "name", "renamed")
	a.call(key.APIKey.Reveal(), "POST /keys/"+key.ID+"/rename", `{"name":""}`).want(400, "field", "name")

	link := a.admin("POST /admin/users/"+key.PrincipalID+"/portal-link", "").want(201).get("url")
	token := strings.TrimPrefix(link, "https://keys.example.com/portal/link?token=")
	if _, err := a.Users.RedeemPortalLink(a.t.Context(), adminkeys.Caller{}, adminkeys.Secret(token)); err != nil {
		a.t.Errorf("the link %q does not work: %v", link, err)
	}
}

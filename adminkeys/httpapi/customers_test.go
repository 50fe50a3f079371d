package httpapi_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
)

var plans = map[string]adminkeys.Plan{"free": {Permissions: []string{"reports:read"}, Allowance: &adminkeys.PlanAllowance{Amount: 100}}}

func tourCustomers(a *api) {
	const ensure = "PUT /admin/users/by-external-id/cus_1"
	id := a.admin(ensure, `{"plan":"free"}`).want(201, "external_id", "cus_1", "plan", "free", "billing_day", "1").get("id")
	a.admin(ensure, `{"email":"one@example.com"}`).want(200, "id", id, "plan", "free", "email", "one@example.com")
	a.admin("GET /admin/users?external_id=cus_1", "").want(200, "total", "1", "data.0.id", id)
	key := a.admin("POST /keys", `{"principal_id":"`+id+`","name":"k","scopes":["*"]}`).want(201).get("api_key")
	a.call(key, "GET /whoami", "").want(200, "principal.external_id", "cus_1", "principal.plan", "free")

	verdict := a.admin("POST /keys/verify", `{"key":"`+key+`","permission":"reports:read","credits":30}`)
	settle := `{"charge_id":"` + verdict.want(200, "valid", "true", "external_id", "cus_1", "plan", "free").get("charge_id") + `","credits":`
	a.admin("POST /keys/charge", settle+"110}").want(200, "credits", "110")
	a.admin("POST /keys/charge", settle+"110}").want(200)
	a.admin("POST /keys/charge", settle+"5}").want(409)
	a.admin("POST /keys/charge", `{"charge_id":"none","credits":5}`).want(404)
	a.call(key, "GET /forward-auth", "").want(429, "code", "out_of_credits")

	allowance := "/principals/" + id + "/allowance"
	a.call(key, "GET "+allowance, "").want(200, "amount", "100", "used", "110", "remaining", "-10")
	a.admin("POST "+allowance+"/top-up", `{"amount":50,"idempotency_key":"pay_1"}`).want(200, "extra", "50", "remaining", "40")
	a.admin("GET /admin/usage?per_page=1", "").want(200, "data.0.external_id", "cus_1", "data.0.requests", "3", "data.0.credits", "110")
}

func TestExternalIDsInPaths(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	for _, id := range []string{"unlock", "auth0|a/b c?#%", "Å", "å", strings.Repeat("é", 255)} {
		a.admin("PUT /admin/users/by-external-id/"+url.PathEscape(id), `{}`).want(201, "external_id", id)
		a.admin("GET /admin/users?external_id="+url.QueryEscape(id), "").want(200, "total", "1", "data.0.external_id", id)
	}
	a.admin("PUT /admin/users/by-external-id/"+strings.Repeat("x", 256), `{}`).want(400)
	a.admin("PUT /admin/users/by-external-id/a", `{"external_id":"b"}`).want(400)
}

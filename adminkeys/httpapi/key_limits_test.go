package httpapi_test

import "testing"

func TestAKeysLimitsAndWarningsOverREST(t *testing.T) {
	a := newAPI(t)
	user := a.admin("POST /admin/users", `{"name": "customer"}`).want(201).get("id")
	const limits = `"rate_limits":[{"limit":1,"window_seconds":3600}]`
	made := a.admin("POST /keys", `{"principal_id": %q, "name": "k", "scopes": [], %s}`, user, limits).want(201).says(limits)
	made.says(`"warnings":["the key holds no permission, since it has no scopes"]`)
	key, id := made.get("api_key"), made.get("id")
	a.call(key, "GET /whoami", "").want(200)
	for _, removal := range []string{`null`, `[]`} {
		a.admin("PATCH /keys/"+id, `{%s}`, limits).want(200)
		a.call(key, "GET /whoami", "").want(429)
		a.admin("PATCH /keys/"+id, `{"rate_limits": %s}`, removal).want(200)
		a.call(key, "GET /whoami", "").want(200)
	}

	a.admin("GET /keys?never_expires=true&principal_id="+user, "").want(200).says(id)
	a.admin("PATCH /tenants/default", `{"max_key_days": 30}`).want(200).says(`"keys_over_max":2`)
}

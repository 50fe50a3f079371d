package httpapi_test

// tourTheft follows the steps that SECURITY.md gives for a stolen key.
func tourTheft(a *api) {
	stolen := a.RoleKey("super_admin")
	derived := a.call(stolen.APIKey.Reveal(), "POST /keys/derive", "").want(201).get("api_key")
	planted := a.call(derived, "POST /admin/admins", `{"email":"thief@example.com","role":"super_admin"}`).want(201).get("api_key")
	token := a.call(planted, "POST /registration-tokens", `{"max_uses":2}`).want(201).get("token")
	agent := a.call("", "POST /register", `{"token":%q}`, token).want(201).get("api_key")
	a.call("", "POST /keys/leaked", `{"key":%q}`, stolen.APIKey.Reveal()).want(202)

	a.admin("GET /keys?include_revoked=true&q="+stolen.Prefix, "").want(200, "total", "1").says(stolen.ID)
	a.admin("GET /keys/"+stolen.ID+"/trail?since=2020-01-01T00:00:00Z", "").want(200, "made_total", "6", "pruned", "false").
		says("admin.create").says("agent.register").says("key.leaked")
	a.admin("POST /keys/"+stolen.ID+"/revoke-trail?wait=true", `{"since":"2020-01-01T00:00:00Z","reason":"pasted in a chat"}`).want(200, "made_total", "6")
	for _, key := range []string{derived, planted, agent} {
		a.call(key, "GET /whoami", "").want(401)
	}
	a.call("", "POST /register", `{"token":%q}`, token).want(401)
	a.admin("GET /admin/audit-logs/verify", "").want(200, "valid", "true")
}

package httpapi_test

import (
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpapi"
)

func TestResourcesOverREST(t *testing.T) {
	a := newAPI(t)
	user := a.admin("POST /admin/users", `{"name": "customer"}`).want(201).get("id")
	made := a.admin("POST /keys", `{"principal_id": %q, "name": "k", "scopes": ["*"], "resources": ["project:42"]}`, user).want(201)
	key, id := made.get("api_key"), made.get("id")
	a.call(key, "GET /whoami", "").want(200).says(`"resources":["project:42"]`)

	a.admin("POST /keys/verify", `{"key": %q, "resource": "project:42"}`, key).want(200, "code", "valid").says(`"resources":["project:42"]`)
	a.admin("POST /keys/verify", `{"key": %q, "any_resource": true}`, key).want(200, "code", "valid")
	a.admin("POST /keys/verify", `{"key": %q, "resource": "project:7"}`, key).want(200, "code", "forbidden")
	a.admin("POST /keys/verify", `{"key": %q}`, key).want(200, "code", "forbidden")

	for query, status := range map[string]int{
		"?resource=project:42": 200, "?any_resource=true": 200, "?resource=project:7": 403, "": 403,
		"?resource=project:42&resource=project:7": 400, "?resource=project:7&any_resource=true": 400, "/x?resource=project:42": 403,
	} {
		a.call(key, "GET /forward-auth"+query, "").want(status)
	}
	// A gateway with no query of its own passes on its client's.
	for _, query := range []string{"?resource=project:42", "?any_resource=true"} {
		for _, header := range []string{"X-Forwarded-Uri", "X-Original-Uri"} {
			r := newRequest(key, "GET /forward-auth"+query, "")
			r.Header.Set(header, "/projects/7"+query)
			a.send(r).want(403)
		}
	}
	// A client that repeats the gateway's resource in its own query must not make it vanish.
	lenient := a.with(httpapi.Options{ForwardAuth: httpapi.ForwardAuth{Policy: adminkeys.Policy{AnyResource: true}}})
	lenient.ask("GET /forward-auth?resource=project:7", "X-API-Key", key, "X-Forwarded-Uri", "/projects/7?resource=project:7").want(403)
	fixed := a.with(httpapi.Options{ForwardAuth: httpapi.ForwardAuth{Policy: adminkeys.Policy{Resource: "project:7"}}})
	fixed.call(key, "GET /forward-auth", "").want(403)
	fixed.call(key, "GET /forward-auth?resource=project:42", "").want(400)

	a.admin("PATCH /keys/"+id, `{"resources": []}`).want(200).says(`"resources":[]`)
	a.call(key, "GET /forward-auth?resource=project:42", "").want(403)
	a.admin("PATCH /keys/"+id, `{"resources": null}`).want(200)
	a.call(key, "GET /forward-auth", "").want(200)
}

package httpapi_test

import (
	"crypto/ed25519"
	"encoding/hex"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
)

func TestEveryRoute(t *testing.T) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		a := newAPIOn(t, connect())
		for _, tour := range []func(*api){
			tourAdmins, tourUsers, tourCustomers, tourPrincipals, tourRoles, tourTenants, tourKeys,
			tourEnrolment, tourDevices, tourAgents, tourAgentSide, tourAudit, tourSinks, tourSystem, tourRediver, tourPortal,
			tourTheft, tourSignOn,
		} {
			tour(a)
		}
		events := a.Events(adminkeys.EventFilter{})
		for route, described := range a.spec.operations {
			requestID, ok := a.served[route]
			if !ok {
				t.Errorf("no test got an answer from %s", route)
			}
			// The document names the operation that the route really runs.
			var actions []string
			for _, e := range events {
				if e.RequestID == requestID {
					actions = append(actions, e.Action)
				}
			}
			if op := operationNamed(described["operationId"].(string)); op != nil && actions != nil && !slices.Contains(actions, op.Action) {
				t.Errorf("%s left the events %v, want %s", route, actions, op.Action)
			}
		}
	})
}

func operationNamed(id string) *gate.Operation {
	for _, op := range gate.All {
		if strings.EqualFold(strings.Replace(op.Method, ".", "", 1), id) {
			return op
		}
	}
	return nil
}

func TestEveryOperationHasARoute(t *testing.T) {
	t.Parallel()
	reached := []*gate.Operation{gate.AdminsBootstrap, gate.KeysCreateForOwner, gate.KeysSignIn, gate.KeysSignOut, gate.AuditPrune}
	reached = append(reached, gate.UsersErase, gate.SystemExportBilling) // by other operations' routes, with erase=true and format=csv
	reached = append(reached, gate.UsersRedeemPortalLink)                // by the portal's own page
	for _, described := range newAPI(t).spec.operations {
		reached = append(reached, operationNamed(described["operationId"].(string)))
	}
	for _, op := range gate.All {
		if !slices.Contains(reached, op) {
			t.Errorf("%s has no route", op.Method)
		}
	}
}

func tourAdmins(a *api) {
	made := a.admin("POST /admin/admins", `{"email":" Ops@Example.com ","role":"viewer"}`).want(201, "email", "ops@example.com")
	key, path := made.get("api_key"), "/admin/admins/"+made.get("id")
	a.call(key, "GET /admin/auth/validate", "").want(200, "role", "viewer", "admin.email", "ops@example.com")
	a.admin("GET /admin/admins?role=viewer&is_active=true", "").want(200, "total", "1", "data.0.id", made.get("id"))
	a.admin("PATCH "+path, `{"role":"ops_admin"}`).want(200)
	a.admin("GET "+path, "").want(200, "role", "ops_admin", "api_key", "(absent)")
	a.admin("POST "+path+"/unlock", "").want(200, "locked_until", "null")
	next := a.admin("POST "+path+"/rotate-key", "").want(200).get("api_key")
	a.call(key, "GET /whoami", "").want(401)
	a.call(next, "GET /whoami", "").want(200, "key.is_admin", "true")
	a.admin("DELETE "+path, "").want(204)
	a.admin("GET "+path, "").want(404, "code", "not_found")
}

func tourUsers(a *api) {
	path := "/admin/users/" + a.admin("POST /admin/users", `{"email":"billing@example.com"}`).want(201, "roles", `["user"]`).get("id")
	a.admin("POST /admin/users", `{"email":"billing@example.com"}`).want(409, "code", "conflict")
	a.admin("PATCH "+path, `{"labels":{"team":"finance"}}`).want(200)
	a.admin("GET "+path, "").want(200, "labels.team", "finance")
	a.admin("GET /admin/users?q=billing", "").want(200, "total", "1")
	a.admin("POST "+path+"/unlock", "").want(200)
	a.admin("DELETE "+path, "").want(204)
	a.admin("GET /admin/users?q=billing", "").want(200, "data", "[]")
}

func tourPrincipals(a *api) {
	path := "/principals/" + a.Key().PrincipalID
	a.admin("PUT "+path+"/grants", `{"permissions":["reports:read"]}`).want(200, "grants", `["reports:read"]`)
	a.admin("POST "+path+"/grants", `{"grants":["reports:write"]}`).want(200, "grants", `["reports:read","reports:write"]`)
	a.admin("PUT "+path+"/denies", `{"denies":["reports:read"]}`).want(200, "denies", `["reports:read"]`)
	a.admin("POST "+path+"/denies", `{"permissions":["reports:write"]}`).want(200, "denies", `["reports:read","reports:write"]`)
	a.admin("GET "+path+"/explain?permission=reports:read", "").want(200, "allowed", "false", "decided_by", "deny")
	a.admin("POST "+path+"/denies/lift", `{"permissions":["reports:read"]}`).want(200, "denies", `["reports:write"]`)
	a.admin("GET "+path+"/quota", "").want(200, "max_keys", "0")
	a.admin("PUT "+path+"/quota", `{"limits":{"bytes":100},"rate_limits":[{"limit":5,"window_seconds":60}]}`).want(200, "limits.bytes", "100")
	a.admin("PUT "+path+"/usage/bytes", `{"used":40}`).want(204)
	a.admin("GET "+path+"/usage", "").want(200, "used.bytes", "40", "quota.rate_limits.0.limit", "5")
}

func tourRoles(a *api) {
	a.admin("POST /roles", `{"name":"analyst","permissions":["reports:read"]}`).want(201)
	a.admin("PATCH /roles/analyst", `{"description":"Reads reports"}`).want(200)
	a.admin("GET /roles/analyst", "").want(200, "description", "Reads reports")
	a.admin("GET /roles", "").want(200).says("analyst").says("restricted")
	a.admin("GET /permissions", "").want(200).says("reports:write")
	a.admin("DELETE /roles/analyst", "").want(204)
}

func tourTenants(a *api) {
	a.admin("POST /tenants", `{"id":"acme"}`).want(201)
	a.admin("PATCH /tenants/acme", `{"max_key_days":30}`).want(200)
	a.admin("GET /tenants/acme", "").want(200, "max_key_days", "30")
	a.admin("GET /tenants?q=acme", "").want(200, "total", "1")
	a.admin("DELETE /tenants/acme", "").want(204)
}

func tourKeys(a *api) {
	owner := a.Key("reports:read").PrincipalID
	made := a.admin("POST /keys", `{"principal_id":%q,"name":"ci","scopes":["reports:read"],"expires_days":30,"metadata":{"plan":"pro"},
		"credits":{"balance":10,"refill":{"interval":"daily","amount":10}}}`, owner).want(201)
	key, path := made.get("api_key"), "/keys/"+made.get("id")
	a.call(key, "GET /forward-auth?permission=reports:read", "").want(200)
	a.admin("POST /keys/verify", `{"key":%q,"permission":"reports:write"}`, key).want(200, "valid", "false", "code", "forbidden")
	a.admin("POST /keys/verify", `{"key":%q,"cost":2}`, key).want(200, "valid", "true", "metadata.plan", "pro")
	a.admin("POST /keys/verify/batch", `{"checks":[{"key":"wrong"},{"key":%q,"cost":0}]}`, key).want(200, "verdicts.0.code", "unauthenticated", "verdicts.1.code", "valid")
	a.admin("POST /keys/verify/batch", `{"checks":[{"key":%q},{"key":"wrong","ip":"here"}]}`, key).want(400, "field", "checks[1].ip")
	a.admin("GET "+path, "").want(200, "credits.balance", "7", "api_key", "(absent)")
	a.admin("GET "+path+"/usage", "").want(200, "success", "2")
	a.admin("PATCH "+path, `{"name":"deploy"}`).want(200, "name", "deploy")
	a.admin("POST "+path+"/unlock", "").want(200, "locks", "[]")
	a.admin("GET /keys?q=deploy", "").want(200, "total", "1")
	derived := a.call(key, "POST /keys/derive", "").want(201, "parent_id", made.get("id")).get("api_key")
	a.call(derived, "GET /whoami", "").want(200, "permissions", `["reports:read"]`)
	next := a.admin("POST "+path+"/rotate", `{"grace_seconds":60}`).want(201, "lineage_id", made.get("lineage_id")).get("api_key")
	a.admin("DELETE "+path, "").want(200, "status", "revoked")
	a.call(next, "GET /whoami", "").want(200)
	a.call("", "POST /keys/leaked", `{"key":%q}`, next).want(202)
	a.call(next, "GET /whoami", "").want(401)
	a.admin("POST /keys/import", `{"keys":[{"owner":"legacy","scopes":["reports:read"],"key":%q}]}`, foreignKey).want(200, "imported", "1")
	a.call(foreignKey, "GET /whoami", "").want(200, "principal.name", "legacy")
}

// foreignKey is in a format that Keyward cannot recognize.
const foreignKey = "legacy-3f9a61c07be24d58a1c9e7d2b4f60835"

func tourEnrolment(a *api) {
	made := a.admin("POST /registration-tokens", `{"name":"fleet","agent_type":"scanner","default_labels":{"zone":"a"}}`).want(201, "max_uses", "1")
	agent := a.call("", "POST /register", `{"token":%q,"name":"scanner-1"}`, made.get("token")).want(201, "type", "scanner")
	a.call(agent.get("api_key"), "GET /whoami", "").want(200, "principal.id", agent.get("agent_id"))
	a.call("", "POST /register", `{"token":%q}`, made.get("token")).want(401)
	a.admin("GET /registration-tokens/"+made.get("id"), "").want(200, "uses_count", "1", "token", "(absent)")
	a.admin("GET /registration-tokens", "").want(200, "total", "1")
	a.admin("DELETE /registration-tokens/"+made.get("id"), "").want(200, "status", "revoked")

	invite := a.admin("POST /invites", `{"max_uses":3}`).want(201)
	user := a.call("", "POST /invites/redeem", `{"token":%q,"display_name":"support"}`, invite.get("token")).want(201)
	a.call(user.get("api_key"), "GET /whoami", "").want(200, "principal.name", "support")
	public, _ := deviceKey(1)
	a.call("", "POST /invites/redeem", `{"token":%q,"public_key":%q}`, invite.get("token"), public).want(201, "api_key", "(absent)").says("fingerprint")
	a.admin("GET /invites", "").want(200, "data.0.uses_count", "2")
	a.admin("DELETE /invites/"+invite.get("fingerprint"), "").want(200, "status", "revoked")
}

func deviceKey(seed byte) (public string, private ed25519.PrivateKey) {
	private = ed25519.NewKeyFromSeed(slices.Repeat([]byte{seed}, ed25519.SeedSize))
	return hex.EncodeToString(private.Public().(ed25519.PublicKey)), private
}

func tourDevices(a *api) {
	user := a.RoleKey("user").APIKey.Reveal()
	public, private := deviceKey(2)
	token := a.call(user, "POST /pairings", "").want(201).get("token")
	device := a.call("", "POST /pairings/redeem", `{"token":%q,"public_key":%q,"name":"laptop"}`, token, public).want(201).get("id")
	a.call("", "POST /auth/challenge", "").want(200)
	challenge := a.call("", "POST /auth/challenge", `{"public_key":%q}`, public).want(200).get("challenge")
	key := a.call("", "POST /auth/login", `{"public_key":%q,"challenge":%q,"signature":"%x"}`,
		public, challenge, ed25519.Sign(private, []byte(challenge))).want(200).get("api_key")
	a.call(key, "GET /devices", "").want(200, "total", "1", "data.0.name", "laptop")
	a.call(user, "DELETE /devices/"+device, "").want(204)
	a.call(key, "GET /whoami", "").want(401)
}

func tourAgents(a *api) {
	made := a.admin("POST /agents", `{"name":"runner-1","type":"runner"}`).want(201, "status", "pending")
	key, path := made.get("api_key"), "/agents/"+made.get("id")
	a.admin("PATCH "+path, `{"config":{"threads":4}}`).want(200)
	a.admin("GET "+path, "").want(200, "config.threads", "4")
	a.admin("GET /agents?type=runner&status=pending", "").want(200, "total", "1")
	a.admin("POST "+path+"/disable", "").want(200, "is_active", "false")
	a.call(key, "GET /whoami", "").want(401)
	a.admin("POST "+path+"/enable", "").want(200, "is_active", "true")
	a.call(key, "GET /whoami", "").want(200)
	second := a.admin("POST "+path+"/keys", "").want(201).get("id")
	a.admin("POST "+path+"/keys", `{"name":"third"}`).want(409)
	a.admin("DELETE "+path+"/keys/"+second+"?reason=spare", "").want(200, "revoked_reason", "spare")
	next := a.admin("POST "+path+"/keys/"+made.get("key_id")+"/rotate", "").want(201).get("api_key")
	a.call(next, "GET /whoami", "").want(200)
	a.admin("GET "+path+"/keys?include_revoked=true", "").want(200, "total", "3")
	a.admin("DELETE "+path, "").want(204)
}

func tourAgentSide(a *api) {
	agent := a.admin("POST /agents", `{"name":"worker","scopes":["agent:heartbeat","agent:read","agent:write","ingest:write","commands:*"]}`).want(201)
	key := agent.get("api_key")
	a.call(key, "POST /agent/heartbeat", `{"status":"running","version":"1.2"}`).want(200, "status", "ok", "agent_id", agent.get("id"))
	a.call(key, "PATCH /agent/config", `{"threads":2}`).want(200)
	a.call(key, "GET /agent/config", "").want(200, "config.threads", "2")

	scan := a.call(key, "POST /agent/ingest", `{"findings":[{},{}],"assets":[{}]}`).want(201, "findings_created", "2").get("scan_id")
	a.admin("GET /reports?agent_id="+agent.get("id"), "").want(200, "data.0.id", scan)
	a.admin("GET /reports/"+scan, "").want(200, "body.assets", "[{}]")

	a.call(key, "GET /agent/commands", "").want(200).says("[]")
	queue := func() string {
		return a.admin("POST /jobs", `{"type":"scan","payload":{"depth":1}}`).want(201).get("id")
	}
	first, second, third := queue(), queue(), queue()
	a.call(key, "GET /agent/commands?limit=2", "").want(200, "0.id", first, "1.payload.depth", "1", "2", "(absent)")
	a.call(key, "POST /agent/commands/"+first+"/ack", "").want(200, "status", "acknowledged")
	a.call(key, "POST /agent/commands/"+first+"/start", "").want(200, "status", "running")
	a.call(key, "POST /agent/commands/"+first+"/complete", `{"result":{"found":2}}`).want(200, "status", "completed")
	a.call(key, "POST /agent/commands/"+second+"/acknowledge", "").want(200, "status", "acknowledged")
	a.call(key, "POST /agent/commands/"+second+"/start", "").want(200)
	a.call(key, "POST /agent/commands/"+second+"/fail", `{"error_message":"no route"}`).want(200, "status", "failed")
	a.admin("POST /jobs/"+third+"/cancel", "").want(200, "status", "canceled")
	a.call(key, "POST /agent/commands/"+third+"/ack", "").want(409)
	a.admin("GET /jobs/"+first, "").want(200, "result.found", "2")
	a.admin("GET /jobs?status=failed", "").want(200, "total", "1", "data.0.error_message", "no route")
}

func tourAudit(a *api) {
	const logs = "GET /admin/audit-logs"
	id := a.admin(logs+"?action=tenant.create&success=true", "").want(200, "total", "1").get("data.0.id")
	a.admin(logs+"/"+id, "").want(200, "request_body.id", "acme", "response_status", "201", "request_path", prefix+"/tenants")
	a.admin(logs+"?per_page=500", "").want(200)
	a.admin(logs+"/stats?action=job.create", "").want(200, "total", "3")
	a.admin(logs+"/export?format=csv&action=tenant.create", "").want(200).says(id + ",")
	a.admin(logs+"/export?action=tenant.create", "").want(200, "id", id)
	head := a.admin(logs+"/checkpoint", "").want(200)
	a.admin(logs+"/verify?checkpoint="+head.get("checkpoint"), "").want(200, "valid", "true")
	a.admin(logs+"/verify?checkpoint=99999:"+head.get("hash"), "").want(200, "valid", "false")
	a.admin(logs+"/verify?checkpoint=12", "").want(400, "field", "checkpoint")
}

func tourSystem(a *api) {
	a.admin("GET /admin/analytics", "").want(200, "busiest_keys.0.id", a.Caller(adminkeys.Secret(a.root)).KeyID())
	a.admin("GET /admin/system/health", "").want(200).says(`"store"`)
	a.admin("GET /admin/system/peppers", "").want(200, "0.current", "true")
	a.admin("POST /admin/cache/invalidate", "").want(204)
	a.call("", "GET /openapi.json", "").want(200, "openapi", "3.1.0")
}

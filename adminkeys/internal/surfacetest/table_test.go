package surfacetest

// table says who may do what. It is written from the documented roles, and
// takes nothing from the service's own tables, so that it can disagree with them.
var table = []row{
	// Admins. Bootstrap takes no caller: it is on the authority of the host.
	{method: "Admins.Bootstrap", action: "admin.bootstrap", effect: public, allowed: anyone, args: `{"email":"<name>@example.com"}`},
	{method: "Admins.Create", action: "admin.create", effect: change, allowed: super | outsider, args: `{"email":"<name>@example.com","role":"viewer"}`, calls: []string{
		`rest POST /admin/admins {"email":"<name>@example.com","role":"viewer"}`,
		"console POST /new/admin email=<name>@example.com&role=viewer",
	}},
	{method: "Admins.List", action: "admin.list", allowed: admins, shows: "<admin>", calls: []string{
		"rest GET /admin/admins", "console GET /admins",
	}},
	{method: "Admins.Get", action: "admin.get", allowed: readers, walled: true, shows: "<admin.name>", args: `"<admin>"`, calls: []string{
		"rest GET /admin/admins/<admin>", "console GET /admins/<admin>",
	}},
	{method: "Admins.Current", action: "admin.validate", allowed: admins, calls: []string{
		"rest GET /admin/auth/validate",
	}},
	{method: "Admins.Update", action: "admin.update", effect: change, allowed: super, walled: true, args: `"<admin>", {"name":"<name>"}`, calls: []string{
		`rest PATCH /admin/admins/<admin> {"name":"<name>"}`,
		"console POST /admins/<admin>/edit name=<name>",
		"console POST /admins/<admin>/activate",
		"console POST /admins/<admin>/deactivate",
	}},
	{method: "Admins.RotateKey", action: "admin.rotate_key", effect: change, allowed: super, walled: true, args: `"<admin>"`, calls: []string{
		"rest POST /admin/admins/<admin>/rotate-key", "console POST /admins/<admin>/rotate",
	}},
	{method: "Admins.Unlock", action: "admin.unlock", effect: change, allowed: super, walled: true, args: `"<admin>"`, calls: []string{
		"rest POST /admin/admins/<admin>/unlock", "console POST /admins/<admin>/unlock",
	}},
	{method: "Admins.Delete", action: "admin.delete", effect: change, allowed: super, walled: true, args: `"<admin>"`, calls: []string{
		"rest DELETE /admin/admins/<admin>", "console POST /admins/<admin>/delete",
	}},

	// Users.
	{method: "Users.Create", action: "user.create", effect: change, allowed: super | outsider, args: `{"name":"<name>"}`, calls: []string{
		`rest POST /admin/users {"name":"<name>"}`, "console POST /new/user name=<name>",
	}},
	{method: "Users.List", action: "user.list", allowed: admins, shows: "<user>", calls: []string{
		"rest GET /admin/users", "console GET /users",
	}},
	{method: "Users.Get", action: "user.get", allowed: readers, walled: true, shows: "<user.name>", args: `"<user>"`, calls: []string{
		"rest GET /admin/users/<user>", "console GET /users/<user>",
	}},
	{method: "Users.Update", action: "user.update", effect: change, allowed: super, walled: true, args: `"<user>", {"name":"<name>"}`, calls: []string{
		`rest PATCH /admin/users/<user> {"name":"<name>"}`,
		"console POST /users/<user>/edit name=<name>",
		"console POST /users/<user>/activate",
		"console POST /users/<user>/deactivate",
		"console POST /users/<user>/roles roles=restricted",
	}},
	{method: "Users.Unlock", action: "user.unlock", effect: change, allowed: super, walled: true, args: `"<user>"`, calls: []string{
		"rest POST /admin/users/<user>/unlock", "console POST /users/<user>/unlock",
	}},
	{method: "Users.Delete", action: "user.delete", effect: change, allowed: super, walled: true, args: `"<user>"`, calls: []string{
		"rest DELETE /admin/users/<user>", "console POST /users/<user>/delete",
	}},
	{method: "Users.Erase", action: "user.delete", effect: change, allowed: super, walled: true, args: `"<user>"`, calls: []string{
		"rest DELETE /admin/users/<user>?erase=true", "console POST /users/<user>/delete erase=on",
	}},
	{method: "Users.CreatePortalLink", action: "portal.issue_link", effect: change, allowed: operators, walled: true, args: `"<user>"`, calls: []string{
		"rest POST /admin/users/<user>/portal-link", "console POST /users/<user>/portal-link",
	}},
	{method: "Users.RedeemPortalLink", action: "portal.redeem_link", effect: public, allowed: anyone, args: `"<link.secret>"`},
	{method: "Users.LinkSSO", action: "user.link", effect: change, allowed: super, walled: true, args: `"<user>", {"issuer":"https://login.example.com","subject":"<name>"}`, calls: []string{
		`rest POST /admin/users/<user>/link-sso {"issuer":"https://login.example.com","subject":"<name>"}`,
		"console POST /users/<user>/link issuer=https://login.example.com&subject=<name>",
	}},
	{method: "Users.UnlinkSSO", action: "user.unlink", effect: change, allowed: super, walled: true, args: `"<user>"`, calls: []string{
		"rest POST /admin/users/<user>/unlink-sso", "console POST /users/<user>/unlink",
	}},

	// Customers.
	{method: "Users.Ensure", action: "user.update", effect: change, allowed: super | outsider, args: `"<visitor.name>", {"name":"<name>"}`, calls: []string{
		`rest PUT /admin/users/by-external-id/<visitor.name> {"name":"<name>"}`,
	}},
	{method: "Principals.Allowance", action: "allowance.get", allowed: readers, walled: true, args: `"<customer>"`, calls: []string{
		"rest GET /principals/<customer>/allowance",
	}},
	{method: "Principals.TopUp", action: "allowance.top_up", effect: change, allowed: super, walled: true, args: `"<customer>", {"amount":5}`, calls: []string{
		`rest POST /principals/<customer>/allowance/top-up {"amount":5}`,
	}},
	{method: "Keys.Charge", action: "key.charge", allowed: super, walled: true, args: `{"charge_id":"<charge>","credits":2}`, calls: []string{
		`rest POST /keys/charge {"charge_id":"<charge>","credits":2}`,
	}},
	{method: "System.Billing", action: "billing.read", allowed: admins, shows: "<user>", calls: []string{
		"rest GET /admin/usage",
	}},
	{method: "System.ExportBilling", action: "billing.read", allowed: admins, shows: "<user>", calls: []string{"rest GET /admin/usage?format=csv"}},

	// Agents and their keys.
	{method: "Agents.Create", action: "agent.create", effect: change, allowed: operators | outsider, args: `{"name":"<name>"}`, calls: []string{
		`rest POST /agents {"name":"<name>"}`,
		`rpc admin.agent.create {"name":"<name>"}`,
		"console POST /new/agent name=<name>&type=agent",
	}},
	{method: "Agents.Register", action: "agent.register", effect: public, allowed: anyone, args: `{"token":"<token.secret>"}`, calls: []string{
		`rest POST /register {"token":"<token.secret>"}`, `rest POST /platform/register {"token":"<token.secret>"}`,
	}},
	{method: "Agents.List", action: "agent.list", allowed: admins | agent | user, shows: "<agent>", calls: []string{
		"rest GET /agents", "rpc admin.agent.list {}", "console GET /agents",
	}},
	{method: "Agents.Get", action: "agent.get", allowed: readers, walled: true, shows: "<agent.name>", args: `"<agent>"`, calls: []string{
		"rest GET /agents/<agent>", "console GET /agents/<agent>",
	}},
	{method: "Agents.Update", action: "agent.update", effect: change, allowed: operators, walled: true, args: `"<agent>", {"name":"<name>"}`, calls: []string{
		`rest PATCH /agents/<agent> {"name":"<name>"}`,
		`rpc admin.agent.modify {"principal":"<agent>","name":"<name>"}`,
		"console POST /agents/<agent>/edit name=<name>",
		"console POST /agents/<agent>/roles roles=runner",
	}},
	{method: "Agents.Enable", action: "agent.enable", effect: change, allowed: operators, walled: true, args: `"<agent>"`, calls: []string{
		"rest POST /agents/<agent>/enable",
		`rpc admin.agent.enable {"principal":"<agent>"}`,
		"console POST /agents/<agent>/activate",
	}},
	{method: "Agents.Disable", action: "agent.disable", effect: change, allowed: operators, walled: true, args: `"<agent>"`, calls: []string{
		"rest POST /agents/<agent>/disable",
		`rpc admin.agent.disable {"principal":"<agent>"}`,
		"console POST /agents/<agent>/deactivate",
	}},
	{method: "Agents.Delete", action: "agent.delete", effect: change, allowed: operators, walled: true, args: `"<agent>"`, calls: []string{
		"rest DELETE /agents/<agent>", `rpc admin.agent.delete {"principal":"<agent>"}`, "console POST /agents/<agent>/delete",
	}},
	{method: "Agents.ListKeys", action: "key.list", allowed: readers, walled: true, shows: "<key>", args: `"<agent>"`, calls: []string{
		"rest GET /agents/<agent>/keys",
	}},
	{method: "Agents.CreateKey", action: "key.create", effect: change, allowed: operators, walled: true, args: `"<agent>", {"name":"<name>","scopes":[]}`, calls: []string{
		`rest POST /agents/<agent>/keys {"name":"<name>","scopes":[]}`,
	}},
	{method: "Agents.RotateKey", action: "key.rotate", effect: change, allowed: operators, walled: true, args: `"<agent>", "<key>"`, calls: []string{
		"rest POST /agents/<agent>/keys/<key>/rotate",
	}},
	{method: "Agents.RevokeKey", action: "key.revoke", effect: change, allowed: operators, walled: true, args: `"<agent>", "<key>"`, calls: []string{
		"rest DELETE /agents/<agent>/keys/<key>",
	}},

	// The rights and quotas of any principal.
	{method: "Principals.WhoAmI", action: "auth.whoami", allowed: anyKey, calls: []string{
		"rest GET /whoami",
	}},
	{action: "auth.whoami", allowed: anyone, calls: []string{
		"http GET /api/auth/whoami",
	}},
	{method: "Principals.Explain", action: "caps.explain", allowed: readers, walled: true, args: `"<user>", "key:list"`, calls: []string{
		"rest GET /principals/<user>/explain?permission=key:list",
	}},
	{method: "Principals.SetGrants", action: "caps.grant", effect: change, allowed: super, walled: true, args: `"<user>", {"permissions":["agent:read"]}`, calls: []string{
		`rest PUT /principals/<user>/grants {"permissions":["agent:read"]}`,
		"console POST /users/<user>/grants permissions=agent:read",
		"console POST /agents/<agent>/grants permissions=agent:read",
		"console POST /admins/<admin>/grants permissions=agent:read",
	}},
	{method: "Principals.Grant", action: "caps.grant", effect: change, allowed: super, walled: true, args: `"<user>", {"permissions":["agent:read"]}`, calls: []string{
		`rest POST /principals/<user>/grants {"permissions":["agent:read"]}`,
		`rpc admin.caps.grant {"principal":"<user>","capabilities":["agent:read"]}`,
	}},
	{method: "Principals.SetDenies", action: "caps.revoke", effect: change, allowed: super, walled: true, args: `"<user>", ["agent:read"]`, calls: []string{
		`rest PUT /principals/<user>/denies {"permissions":["agent:read"]}`,
		"console POST /users/<user>/denies permissions=agent:read",
	}},
	{method: "Principals.Deny", action: "caps.revoke", effect: change, allowed: super, walled: true, args: `"<user>", ["agent:read"]`, calls: []string{
		`rest POST /principals/<user>/denies {"permissions":["agent:read"]}`,
		`rpc admin.caps.revoke {"principal":"<user>","capabilities":["agent:read"]}`,
	}},
	{method: "Principals.LiftDenies", action: "caps.lift", effect: change, allowed: super, walled: true, args: `"<user>", ["agent:read"]`, calls: []string{
		`rest POST /principals/<user>/denies/lift {"permissions":["agent:read"]}`,
		`rpc admin.caps.lift {"principal":"<user>","capabilities":["agent:read"]}`,
	}},
	{method: "Principals.Quota", action: "quota.get", allowed: readers, walled: true, args: `"<user>"`, calls: []string{
		"rest GET /principals/<user>/quota", `rpc admin.quota.get {"principal":"<user>"}`,
	}},
	{method: "Principals.SetQuota", action: "quota.set", effect: change, allowed: super, walled: true, args: `"<user>", {"max_keys":5}`, calls: []string{
		`rest PUT /principals/<user>/quota {"max_keys":5}`,
		`rpc admin.quota.set {"principal":"<user>","quotas":{"max_keys":5}}`,
		"console POST /users/<user>/quota max_keys=5",
	}},
	{method: "Principals.Usage", action: "usage.get", allowed: readers, walled: true, args: `"<user>"`, calls: []string{
		"rest GET /principals/<user>/usage", `rpc admin.usage.get {"principal":"<user>"}`,
	}},
	{method: "Principals.SetUsed", action: "usage.report", allowed: super, walled: true, args: `"<user>", "<name>", 7`, calls: []string{
		`rest PUT /principals/<user>/usage/<name> {"used":7}`,
	}},

	// On oneself.
	{method: "Principals.Quota", action: "quota.get", allowed: admins | user | agent, args: `"<me>"`, calls: []string{
		"rest GET /principals/<me>/quota", `rpc admin.quota.get {"principal":"<me>"}`,
	}},
	{method: "Principals.SetQuota", action: "quota.set", effect: change, allowed: operators | outsider | user, args: `"<me>", {"max_keys":5}`, calls: []string{
		`rest PUT /principals/<me>/quota {"max_keys":5}`,
	}},
	{method: "Keys.Create", action: "key.create", effect: change, allowed: operators | outsider | user, args: `{"name":"<name>","scopes":[]}`, calls: []string{
		`rest POST /keys {"name":"<name>","scopes":[]}`,
	}},
	{method: "Keys.Get", action: "key.get", allowed: admins | user, args: `"<me.key>"`, calls: []string{
		"rest GET /keys/<me.key>", `nexus admin_get_key {"key_id":"<me.key>"}`,
	}},
	{method: "Keys.Rename", action: "key.update", effect: change, allowed: operators | outsider | user, args: `"<me.key>", "<name>"`, calls: []string{
		`rest POST /keys/<me.key>/rename {"name":"<name>"}`,
	}},
	{method: "Keys.Rotate", action: "key.rotate", effect: change, allowed: operators | outsider | user, args: `"<me.key>"`, calls: []string{
		"rest POST /keys/<me.key>/rotate",
	}},
	{method: "Keys.Revoke", action: "key.revoke", effect: change, allowed: operators | outsider | user, args: `"<me.key>"`, calls: []string{
		"rest DELETE /keys/<me.key>", `nexus admin_revoke_key {"key_id":"<me.key>"}`,
	}},
	{method: "Keys.Derive", action: "key.derive", effect: change, allowed: anyKey, calls: []string{
		"rest POST /keys/derive {}",
	}},
	{method: "Keys.SignIn", action: "auth.sign_in", effect: change, allowed: anyKey},
	{action: "auth.sign_in", effect: change, allowed: admins, calls: []string{
		"door POST /sign-in key=<me.secret>",
	}},
	{method: "Keys.SignOut", action: "auth.sign_out", effect: change, allowed: anyKey, derived: true},
	{action: "auth.sign_out", effect: change, allowed: anyone, derived: true, calls: []string{
		"door POST /sign-out",
	}},

	// The keys of others.
	{method: "Keys.Create", action: "key.create", effect: change, allowed: operators, walled: true, args: `{"principal_id":"<agent>","name":"<name>","scopes":[]}`, calls: []string{
		`rest POST /keys {"principal_id":"<agent>","name":"<name>","scopes":[]}`,
		"console POST /agents/<agent>/key name=<name>&scopes=ingest:write",
	}},
	{method: "Keys.Create", action: "key.create", effect: change, allowed: super, walled: true, args: `{"principal_id":"<admin>","name":"<name>","scopes":[]}`, calls: []string{
		`rest POST /keys {"principal_id":"<admin>","name":"<name>","scopes":[]}`,
	}},
	{method: "Keys.CreateForOwner", action: "key.create", effect: change, allowed: operators, walled: true, args: `{"Owner":"<agent.name>","Kind":"agent","TenantID":"default","Name":"<name>"}`, calls: []string{
		`nexus admin_create_key {"user_id":"<agent.name>","subject_type":"agent","tenant_id":"default","name":"<name>"}`,
	}},
	{method: "Keys.List", action: "key.list", allowed: admins | user, shows: "<key>", calls: []string{
		"rest GET /keys", "nexus admin_list_keys {}", "console GET /keys",
	}},
	{method: "Keys.Get", action: "key.get", allowed: readers, walled: true, shows: "<agent.name>", args: `"<key>"`, calls: []string{
		"rest GET /keys/<key>", `nexus admin_get_key {"key_id":"<key>"}`, "console GET /keys/<key>",
	}},
	{method: "Keys.Usage", action: "key.usage", allowed: readers, walled: true, args: `"<key>"`, calls: []string{
		"rest GET /keys/<key>/usage",
	}},
	{method: "Keys.Update", action: "key.update", effect: change, allowed: operators, walled: true, args: `"<key>", {"name":"<name>"}`, calls: []string{
		`rest PATCH /keys/<key> {"name":"<name>"}`,
		`nexus admin_update_key {"key_id":"<key>","name":"<name>"}`,
		"console POST /keys/<key>/edit name=<name>",
	}},
	{method: "Keys.Unlock", action: "key.unlock", effect: change, allowed: operators, walled: true, args: `"<key>"`, calls: []string{
		"rest POST /keys/<key>/unlock", "console POST /keys/<key>/unlock",
	}},
	{method: "Keys.Rotate", action: "key.rotate", effect: change, allowed: operators, walled: true, args: `"<key>"`, calls: []string{
		"rest POST /keys/<key>/rotate", "console POST /keys/<key>/rotate",
	}},
	{method: "Keys.Revoke", action: "key.revoke", effect: change, allowed: operators, walled: true, args: `"<key>"`, calls: []string{
		"rest DELETE /keys/<key>", `nexus admin_revoke_key {"key_id":"<key>"}`, "console POST /keys/<key>/revoke",
	}},
	{method: "Keys.Trail", action: "key.trail", allowed: readers, walled: true, args: `"<key>"`, calls: []string{
		"rest GET /keys/<key>/trail", "console GET /keys/<key>/trail",
	}},
	{method: "Keys.RevokeTrail", action: "key.revoke_trail", effect: change, allowed: operators, walled: true, args: `"<key>"`, calls: []string{
		"rest POST /keys/<key>/revoke-trail", "console POST /keys/<key>/revoke-trail",
	}},
	{method: "Keys.Check", action: "key.verify", allowed: super | outsider, args: `{"key":"<visitor.secret>"}`, calls: []string{
		`rest POST /keys/verify {"key":"<visitor.secret>"}`,
	}},
	{method: "Keys.CheckBatch", action: "key.verify", allowed: super | outsider, args: `{"checks":[{"key":"<visitor.secret>"}]}`, calls: []string{
		`rest POST /keys/verify/batch {"checks":[{"key":"<visitor.secret>"}]}`,
	}},
	{method: "Keys.Import", action: "key.import", effect: change, allowed: super | outsider, args: `{"keys":[{"owner":"<visitor.name>","scopes":[],"key":"legacy-<name>-0123456789abcdef"}]}`, calls: []string{
		`rest POST /keys/import {"keys":[{"owner":"<visitor.name>","scopes":[],"key":"legacy-<name>-0123456789abcdef"}]}`,
	}},
	{method: "Keys.ReportLeaked", action: "key.leaked", effect: public, allowed: anyone, args: `"<key.secret>"`, calls: []string{
		`rest POST /keys/leaked {"key":"<key.secret>"}`,
	}},
	{action: "auth.success", allowed: anyKey, calls: []string{
		"rest GET /forward-auth",
	}},

	// Tokens, invites and devices.
	{method: "Tokens.Create", action: "token.create", effect: change, allowed: operators | outsider, args: `{"name":"<name>"}`, calls: []string{
		`rest POST /registration-tokens {"name":"<name>"}`, "console POST /new/token name=<name>&agent_type=agent",
	}},
	{method: "Tokens.List", action: "token.list", allowed: admins, shows: "<token.name>", calls: []string{
		"rest GET /registration-tokens", "console GET /tokens",
	}},
	{method: "Tokens.Get", action: "token.get", allowed: readers, walled: true, shows: "<token.name>", args: `"<token>"`, calls: []string{
		"rest GET /registration-tokens/<token>", "console GET /tokens/<token>",
	}},
	{method: "Tokens.Revoke", action: "token.revoke", effect: change, allowed: operators, walled: true, args: `"<token>"`, calls: []string{
		"rest DELETE /registration-tokens/<token>", "console POST /tokens/<token>/revoke",
	}},
	{method: "Invites.Create", action: "invite.issue", effect: change, allowed: super | outsider, args: `{"role":"user"}`, calls: []string{
		`rest POST /invites {"role":"user"}`, `rpc admin.invite.issue {"role":"user"}`, "console POST /new/invite role=user",
	}},
	{method: "Invites.List", action: "invite.list", allowed: admins, shows: "<invite.name>", calls: []string{
		"rest GET /invites", "rpc admin.invite.list {}", "console GET /invites",
	}},
	{method: "Invites.Revoke", action: "invite.revoke", effect: change, allowed: super, walled: true, args: `"<invite>"`, calls: []string{
		"rest DELETE /invites/<invite>",
		`rpc admin.invite.revoke {"token":"<invite.secret>"}`,
		"console POST /invites/<invite>/revoke",
	}},
	{method: "Invites.Resend", action: "invite.resend", effect: change, allowed: super, walled: true, args: `"<mailed>"`, calls: []string{
		"rest POST /invites/<mailed>/resend", "console POST /invites/<mailed>/resend",
	}},
	{method: "Invites.Redeem", action: "invite.redeem", effect: public, allowed: anyone, args: `{"token":"<invite.secret>"}`, calls: []string{
		`rest POST /invites/redeem {"token":"<invite.secret>"}`, `rpc admin.invite.redeem {"token":"<invite.secret>"}`,
	}},
	{method: "Devices.CreatePairing", action: "pairing.issue", effect: change, allowed: operators | outsider | user | agent, calls: []string{
		"rest POST /pairings {}", "rpc admin.auth.pair.issue {}", "console POST /new/device", "console POST /new/login?port=1&state=<name>",
	}},
	{method: "Devices.Pair", action: "pairing.redeem", effect: public, allowed: anyone, args: `{"token":"<pairing.secret>","public_key":"<signer>"}`, calls: []string{
		`rest POST /pairings/redeem {"token":"<pairing.secret>","public_key":"<signer>"}`,
		`rpc admin.auth.pair.redeem {"token":"<pairing.secret>","public_key":"<signer>"}`,
	}},
	{method: "Devices.Challenge", action: "auth.challenge", effect: keyless, allowed: anyone, calls: []string{
		"rest POST /auth/challenge {}",
	}},
	{method: "Devices.Login", action: "auth.login", effect: public, allowed: anyone, args: `{"public_key":"<device.key>","challenge":"<signer.challenge>","signature":"<signer.signature>"}`, calls: []string{
		`rest POST /auth/login {"public_key":"<device.key>","challenge":"<signer.challenge>","signature":"<signer.signature>"}`,
	}},
	{method: "Devices.List", action: "device.list", allowed: admins | user, shows: "<device>", calls: []string{
		"rest GET /devices",
	}},
	{method: "Devices.Remove", action: "device.remove", effect: change, allowed: operators, walled: true, args: `"<device>"`, calls: []string{
		"rest DELETE /devices/<device>", "console POST /devices/<device>/remove",
	}},

	// Roles.
	{method: "Roles.Create", action: "role.create", effect: change, allowed: super | outsider, args: `{"name":"<name>","permissions":["agent:read"]}`, calls: []string{
		`rest POST /roles {"name":"<name>","permissions":["agent:read"]}`,
		`rpc admin.group.create {"name":"<name>","capabilities":["agent:read"]}`,
		"console POST /new/role name=<name>&permissions=agent:read",
	}},
	{method: "Roles.List", action: "role.list", allowed: admins | user | agent, shows: "<role>", calls: []string{
		"rest GET /roles", "rpc admin.group.list {}", "console GET /roles",
	}},
	{method: "Roles.Get", action: "role.get", allowed: readers, unlisted: user | agent, walled: true, shows: "<role>", args: `"default", "<role>"`, calls: []string{
		"rest GET /roles/<role>?tenant_id=default", "console GET /roles/<role>?tenant=default",
	}},
	{method: "Roles.Permissions", action: "permission.list", allowed: admins | user | agent, calls: []string{
		"rest GET /permissions", "console GET /permissions",
	}},
	{method: "Roles.Update", action: "role.update", effect: change, allowed: super, walled: true, args: `"default", "<role>", {"description":"<name>"}`, calls: []string{
		`rest PATCH /roles/<role>?tenant_id=default {"description":"<name>"}`,
		`rpc admin.group.modify {"name":"<role>","tenant_id":"default","description":"<name>"}`,
		"console POST /roles/<role>/edit?tenant=default description=<name>",
	}},
	{method: "Roles.Delete", action: "role.delete", effect: change, allowed: super, walled: true, args: `"default", "<role>"`, calls: []string{
		"rest DELETE /roles/<role>?tenant_id=default",
		`rpc admin.group.delete {"name":"<role>","tenant_id":"default"}`,
		"console POST /roles/<role>/delete?tenant=default",
	}},

	// Tenants.
	{method: "Tenants.Create", action: "tenant.create", effect: change, allowed: super, tenant: "<name>", args: `{"name":"<name>"}`, calls: []string{
		`rest POST /tenants {"name":"<name>"}`, "console POST /new/tenant name=<name>",
	}},
	{method: "Tenants.List", action: "tenant.list", allowed: admins, shows: "<tenant>", calls: []string{
		"rest GET /tenants", "console GET /tenants",
	}},
	{method: "Tenants.Get", action: "tenant.get", allowed: readers, walled: true, tenant: "<tenant>", args: `"<tenant>"`, calls: []string{
		"rest GET /tenants/<tenant>", "console GET /tenants/<tenant>",
	}},
	{method: "Tenants.Update", action: "tenant.update", effect: change, allowed: super, walled: true, tenant: "<tenant>", args: `"<tenant>", {"name":"<name>"}`, calls: []string{
		`rest PATCH /tenants/<tenant> {"name":"<name>"}`,
		"console POST /tenants/<tenant>/edit name=<name>",
		"console POST /tenants/<tenant>/activate",
		"console POST /tenants/<tenant>/deactivate",
	}},
	{method: "Tenants.Delete", action: "tenant.delete", effect: change, allowed: super, walled: true, tenant: "<tenant>", args: `"<tenant>"`, calls: []string{
		"rest DELETE /tenants/<tenant>", "console POST /tenants/<tenant>/delete",
	}},

	// Jobs and reports.
	{method: "Jobs.Create", action: "job.create", effect: change, allowed: operators | outsider, args: `{"type":"scan"}`, calls: []string{
		`rest POST /jobs {"type":"scan"}`, "console POST /new/job type=scan",
	}},
	{method: "Jobs.List", action: "job.list", allowed: admins, shows: "<job>", calls: []string{
		"rest GET /jobs", "console GET /jobs",
	}},
	{method: "Jobs.Get", action: "job.get", allowed: readers, walled: true, shows: "<job.name>", args: `"<job>"`, calls: []string{
		"rest GET /jobs/<job>", "console GET /jobs/<job>",
	}},
	{method: "Jobs.Cancel", action: "job.cancel", effect: change, allowed: operators, walled: true, args: `"<job>"`, calls: []string{
		"rest POST /jobs/<job>/cancel", "console POST /jobs/<job>/cancel",
	}},
	{method: "Reports.List", action: "report.list", allowed: admins, shows: "<report>", calls: []string{
		"rest GET /reports", "console GET /reports",
	}},
	{method: "Reports.Get", action: "report.get", allowed: readers, walled: true, args: `"<report>"`, calls: []string{
		"rest GET /reports/<report>", "console GET /reports/<report>",
	}},

	// The audit log and the system. What spans every tenant is closed to the outsider.
	{method: "Audit.List", action: "audit.list", allowed: admins, shows: "<event>", calls: []string{
		"rest GET /admin/audit-logs", "console GET /audit",
	}},
	{method: "Audit.Get", action: "audit.get", allowed: readers, walled: true, args: `"<event>"`, calls: []string{
		"rest GET /admin/audit-logs/<event>", "console GET /audit/<event>",
	}},
	{method: "Audit.Stats", action: "audit.stats", allowed: admins, calls: []string{
		"rest GET /admin/audit-logs/stats",
	}},
	{method: "Audit.Export", action: "audit.export", allowed: admins, shows: "<event>", calls: []string{
		"rest GET /admin/audit-logs/export", "console GET /audit/export",
	}},
	{method: "Audit.Verify", action: "audit.verify", allowed: readers, calls: []string{
		"rest GET /admin/audit-logs/verify", "console POST /audit/verify",
	}},
	{method: "Audit.Checkpoint", action: "audit.checkpoint", allowed: readers, calls: []string{
		"rest GET /admin/audit-logs/checkpoint",
	}},
	{method: "Audit.Prune", action: "audit.prune", effect: change, allowed: super, args: `{"Before":"<future>"}`},
	{method: "Audit.Sinks", action: "sink.list", allowed: readers, calls: []string{
		"rest GET /admin/sinks", "console GET /system/sinks",
	}},
	{method: "Audit.SkipEvent", action: "sink.skip", effect: change, allowed: super, args: `"<sink>", 2`, calls: []string{
		`rest POST /admin/sinks/<sink>/skip {"seq":2}`, "console POST /system/sinks/<sink>/skip seq=2",
	}},
	{method: "Audit.MoveSink", action: "sink.move", effect: change, allowed: super, args: `"<sink>", 0`, calls: []string{
		`rest POST /admin/sinks/<sink>/move {"seq":0}`, "console POST /system/sinks/<sink>/move seq=0",
	}},
	{method: "System.Analytics", action: "analytics.read", allowed: admins, calls: []string{
		"rest GET /admin/analytics",
	}},
	{method: "System.Health", action: "system.health", allowed: readers, calls: []string{
		"rest GET /admin/system/health", "console GET /system",
	}},
	{method: "System.Peppers", action: "system.peppers", allowed: readers, calls: []string{
		"rest GET /admin/system/peppers",
	}},
	{method: "System.InvalidateCache", action: "cache.invalidate", effect: change, allowed: super, calls: []string{
		"rest POST /admin/cache/invalidate", "console POST /system/flush",
	}},
	{action: "openapi", effect: keyless, allowed: anyone, calls: []string{
		"rest GET /openapi.json",
	}},

	// The agent's side, which is for agents alone, whatever an admin holds.
	{method: "agents.Heartbeat", action: "agent.heartbeat", allowed: scanner | collector | runner | agent, calls: []string{
		"rest POST /agent/heartbeat {}", "rest POST /platform/jobs/<running>/progress {}",
	}},
	{method: "agents.Ingest", action: "report.ingest", effect: change, allowed: scanner | collector | agent, args: `{"findings":[{}]}`, calls: []string{
		`rest POST /agent/ingest {"findings":[{}]}`, `rest POST /agent/ingest/chunk {"report_id":"r","total_chunks":1,"data":"e30="}`,
	}},
	{method: "agents.CheckReports", action: "report.check", allowed: scanner | collector | agent, args: `["a"]`, calls: []string{
		`rest POST /agent/ingest/check {"fingerprints":["a"]}`,
	}},
	{method: "agents.Poll", action: "job.poll", allowed: runner | agent, calls: []string{
		"rest GET /agent/commands", "rest POST /platform/poll {}",
	}},
	{method: "agents.Acknowledge", action: "job.acknowledge", effect: change, allowed: runner | agent, args: `"<job>"`, calls: []string{
		"rest POST /agent/commands/<job>/ack",
	}},
	{method: "agents.AcknowledgeAndStart", action: "job.acknowledge", effect: change, allowed: runner | agent, args: `"<job>"`, calls: []string{
		"rest POST /agent/commands/<job>/acknowledge", "rest POST /platform/jobs/<job>/ack",
	}},
	{method: "agents.Start", action: "job.start", effect: change, allowed: runner | agent, args: `"<claimed>"`, calls: []string{
		"rest POST /agent/commands/<claimed>/start",
	}},
	{method: "agents.Complete", action: "job.complete", effect: change, allowed: runner | agent, args: `"<running>"`, calls: []string{
		"rest POST /agent/commands/<running>/complete {}", `rest POST /platform/jobs/<running>/result {"status":"completed"}`,
	}},
	{method: "agents.Fail", action: "job.fail", effect: change, allowed: runner | agent, args: `"<running>"`, calls: []string{
		"rest POST /agent/commands/<running>/fail {}",
	}},
	{method: "agents.Profile", action: "agent.get_config", allowed: collector | agent, calls: []string{
		"rest GET /agent/config",
	}},
	{method: "agents.UpdateConfig", action: "agent.configure", effect: change, allowed: tuner, args: `{"depth":2}`, calls: []string{
		`rest PATCH /agent/config {"depth":2}`,
	}},
}

package remote

import (
	"slices"

	"github.com/keyward/keyward/internal/cli/lookup"
)

var (
	email     = option{"email", "email", text, "their `EMAIL`"}
	theirName = option{"name", "name", text, "their `NAME`"}
	adminRole = option{"role", "role", text, "their admin `ROLE`, such as super_admin, ops_admin or viewer"}

	peopleFilters = []option{
		{"email", "email", text, "only the one with this `EMAIL`"},
		{"role", "role", text, "only those with this `ROLE`"},
		{"search", "q", text, "only those whose name or email contains this `TEXT`"},
		{"external-id", "external_id", text, "only the one with this external `ID`"},
		activeFilter, tenantFilter,
	}
	userSettings = []option{
		theirName, email,
		{"roles", "roles", list, "their `ROLES`, with commas; '' is none"},
		{"grants", "grants", list, "their `PERMISSIONS` beyond those of their roles"},
		unsafeAdmin, label, active,
	}
)

var admins = []command{{
	name: "create", usage: "create an admin, and print their first key", route: "POST /admin/admins",
	example: "-email security@example.com -role viewer", show: issued("Admin"),
	options: []option{email.required(), adminRole.required(), theirName, active, inTenant},
}, {
	name: "list", usage: "list admins", route: "GET /admin/admins", example: "-role super_admin",
	columns: "id email name role tenant_id is_active last_used_at", options: peopleFilters,
}, {
	name: "get", usage: "show an admin", route: "GET /admin/admins/{ID}", example: "$ID",
}, {
	name: "current", usage: "show the admin whose key you use, and exit with 1 unless it is an admin key", route: "GET /admin/auth/validate",
	show: view{needs: "admin.id"},
}, {
	name: "update", usage: "change an admin", route: "PATCH /admin/admins/{ID}", example: "$ID -active=false",
	options: []option{email, theirName, adminRole, active},
}, {
	name: "rotate-key", usage: "replace an admin's admin keys, and print the new one", route: "POST /admin/admins/{ID}/rotate-key",
	example: "$ID", options: []option{grace, graceSeconds}, show: issued("Admin"),
}, {
	name: "unlock", usage: "lift an admin's locks", route: "POST /admin/admins/{ID}/unlock", example: "$ID",
}, {
	name: "delete", usage: "delete an admin and revoke their keys", route: "DELETE /admin/admins/{ID}", example: "$ID",
}}

var users = []command{{
	name: "create", usage: "create a user", route: "POST /admin/users", example: "-email billing@example.com -grants job:list",
	options: slices.Concat(userSettings, planSettings, []option{externalID, inTenant}),
}, ensureUser, {
	name: "list", usage: "list users", route: "GET /admin/users", example: "-search billing",
	columns: "id name email roles tenant_id is_active external_id plan", options: peopleFilters,
}, {
	name: "get", usage: "show a user", route: "GET /admin/users/{ID}", example: "$ID",
}, {
	name: "update", usage: "change a user", route: "PATCH /admin/users/{ID}", example: "$ID -roles restricted",
	options: slices.Concat(userSettings, planSettings, []option{externalID}),
}, {
	name: "unlock", usage: "lift a user's locks", route: "POST /admin/users/{ID}/unlock", example: "$ID",
}, {
	name: "portal-link", usage: "print a single-use link to a user's portal", route: "POST /admin/users/{ID}/portal-link", example: "$ID",
	show: view{needs: "url", print: printLink},
}, {
	name: "link-sso", usage: "link a user or admin to an account at a single sign-on provider", route: "POST /admin/users/{ID}/link-sso",
	argument: lookup.Person, example: "$ID -issuer https://login.example.com -subject 00u1ab2",
	options: []option{
		option{"issuer", "issuer", text, "the provider's issuer `URL`"}.required(),
		option{"subject", "subject", text, "the provider's `ID` for the person"}.required(),
	},
}, {
	name: "unlink-sso", usage: "end a user's or admin's single sign-on", route: "POST /admin/users/{ID}/unlink-sso", argument: lookup.Person, example: "$ID",
}, {
	name: "delete", usage: "delete a user and revoke their keys", route: "DELETE /admin/users/{ID}", example: "$ID",
	options: []option{{"erase", "?erase", toggle, "also blank their name, email, key names and addresses in every record"}},
}}

var invites = []command{{
	name: "create", usage: "issue an invite, and mail it or print its token", route: "POST /invites", example: "-role user -expires 3d",
	show: issued("Invite"),
	options: []option{
		name, {"role", "role", text, "the `ROLE` that it gives, if not user"}, maxUses, unlimited,
		{"email", "email", text, "mail a link to this `ADDRESS`, in place of printing the token"},
		{"expires", "expires_secs", lifetime, "the `DURATION` of its life, up to 30d"}, inTenant,
	},
}, {
	name: "list", usage: "list invites", route: "GET /invites",
	columns: "id name prefix role status uses_count max_uses expires_at mail.email mail.status mail.error", options: []option{search, tenantFilter},
}, {
	name: "resend", usage: "mail an invite again, with a new link", route: "POST /invites/{ID}/resend", example: "$ID",
}, {
	name: "revoke", usage: "revoke an invite, which may also be given as its token", route: "DELETE /invites/{ID}",
	example: "$ID", byFingerprint: true, show: revokedToken,
}, {
	name: "redeem", usage: "join with the invite on standard input, and print your key", route: "POST /invites/redeem",
	example: "-name billing < invite.txt", secret: "token", public: true, show: issued("User"),
	options: []option{
		{"name", "display_name", text, "your `NAME`"},
		{"public-key", "public_key", text, "get a device with this ed25519 key, in `HEX`, in place of an API key"},
	},
}}

var pairings = []command{{
	name: "create", usage: "issue a single-use token for a device of yours, and print it", route: "POST /pairings",
	example: "-name laptop", show: issued("Pairing"),
	options: []option{
		{"name", "name", text, "the device's `NAME`"},
		{"expires", "expires_secs", lifetime, "the `DURATION` of the token's life, up to 1h"},
	},
}, {
	name: "redeem", usage: "pair a device with the token on standard input", route: "POST /pairings/redeem",
	example: "-public-key $HEX < pairing.txt", secret: "token", public: true,
	options: []option{option{"public-key", "public_key", text, "the device's ed25519 key, in `HEX`"}.required(), name},
}}

var devices = []command{{
	name: "list", usage: "list devices", route: "GET /devices", columns: "id name principal_id is_admin scopes last_used_at",
	options: []option{principalFilter, search, tenantFilter},
}, {
	name: "remove", usage: "remove a device and end its keys", route: "DELETE /devices/{ID}", example: "$ID",
}}

package remote

import "slices"

var (
	permissions = option{"permissions", "permissions", list, "the `PERMISSIONS`, with commas; '' is none"}
	rights      = only("id name roles grants denies")
)

var principals = []command{{
	name: "grant", usage: "add to a principal's grants", route: "POST /principals/{ID}/grants", example: "$ID -permissions job:list",
	options: []option{permissions.required(), unsafeAdmin}, show: rights,
}, {
	name: "set-grants", usage: "replace a principal's grants", route: "PUT /principals/{ID}/grants", example: "$ID -permissions ''",
	options: []option{permissions.required(), unsafeAdmin}, show: rights,
}, {
	name: "deny", usage: "add to a principal's denies, which win over everything", route: "POST /principals/{ID}/denies",
	example: "$ID -permissions 'self:key:*'", options: []option{permissions.required()}, show: rights,
}, {
	name: "lift-denies", usage: "take some of a principal's denies away", route: "POST /principals/{ID}/denies/lift",
	example: "$ID -permissions 'self:key:*'", options: []option{permissions.required()}, show: rights,
}, {
	name: "set-denies", usage: "replace a principal's denies", route: "PUT /principals/{ID}/denies", example: "$ID -permissions ''",
	options: []option{permissions.required()}, show: rights,
}, {
	name: "explain", usage: "name the role, grant or deny that decides a permission", route: "GET /principals/{ID}/explain",
	example: "$ID -permission job:list", options: []option{option{"permission", "permission", text, "the `PERMISSION`"}.required()},
}, {
	name: "quota", usage: "show a principal's quota", route: "GET /principals/{ID}/quota", example: "$ID",
}, {
	name: "set-quota", usage: "replace a principal's whole quota", route: "PUT /principals/{ID}/quota", example: "$ID -rate-limit 100/1m -max-keys 5",
	options: []option{
		{"rate-limit", "rate_limits", windows, "a window that all its keys share, as `COUNT/DURATION`"},
		{"max-keys", "max_keys", number, "at most `N` working keys; 0 is any number"},
		{"named-limit", "limits", namedLimits, "a limit that your application enforces, as `NAME=NUMBER`"},
	},
}, {
	name: "usage", usage: "show a principal's usage", route: "GET /principals/{ID}/usage", example: "$ID -from 30d", options: usagePeriod, show: usageView,
}, {
	name: "set-usage", usage: "record how much of a named limit a principal has used", route: "PUT /principals/{ID}/usage/{LIMIT}",
	example: "$ID storage -used 512", done: "Recorded.",
	options: []option{option{"used", "used", number, "the `AMOUNT` in use"}.required()},
}}

var (
	roleTenant   = option{"tenant", "?tenant_id", tenantRef, "the `TENANT` whose role it is"}
	roleSettings = []option{
		{"description", "description", textOrEmpty, "`TEXT` that describes it"},
		{"admin", "is_admin", toggle, "its holders are admins"},
		unsafeAdmin,
	}
)

var roles = []command{{
	name: "create", usage: "create a role", route: "POST /roles", example: "-name auditor -permissions audit:read -admin",
	options: slices.Concat([]option{name.required(), permissions.required()}, roleSettings, []option{
		{"tenant", "tenant_id", tenantRef, "the only `TENANT` that can use it"},
	}),
}, {
	name: "list", usage: "list roles", route: "GET /roles", columns: "name is_admin built_in tenant_id description", options: []option{search, tenantFilter},
}, {
	name: "get", usage: "show a role", route: "GET /roles/{NAME}", example: "viewer", options: []option{roleTenant},
}, {
	name: "update", usage: "change a custom role", route: "PATCH /roles/{NAME}", example: "auditor -permissions audit:read,key:list",
	options: slices.Concat([]option{permissions}, roleSettings, []option{roleTenant}),
}, {
	name: "delete", usage: "delete a custom role that nobody holds", route: "DELETE /roles/{NAME}", example: "auditor", options: []option{roleTenant},
}, {
	name: "permissions", usage: "list every permission; -json adds the bundles and which role holds what", route: "GET /permissions",
	show: lines("permissions"), options: []option{search, {"tenant", "tenant_id", tenantRef, "with the roles of this `TENANT`"}},
}}

var tenantSettings = []option{
	name,
	{"default-key-days", "default_key_days", number, "a key that names no expiry lives `N` days; 0 is for ever"},
	{"max-key-days", "max_key_days", number, "no key may live more than `N` days; 0 is no limit"},
	active,
}

var tenants = []command{{
	name: "create", usage: "create a tenant", route: "POST /tenants", example: "-id acme -name Acme -max-key-days 365",
	options: slices.Concat([]option{{"id", "id", text, "its `ID`, if not its name"}}, tenantSettings),
}, {
	name: "list", usage: "list tenants", route: "GET /tenants", columns: "id name is_active default_key_days max_key_days", options: []option{search},
}, {
	name: "get", usage: "show a tenant", route: "GET /tenants/{ID}", example: "acme",
}, {
	name: "update", usage: "change a tenant", route: "PATCH /tenants/{ID}", example: "acme -active=false", options: tenantSettings,
}, {
	name: "delete", usage: "delete a tenant that has no principals", route: "DELETE /tenants/{ID}", example: "acme",
}}

package remote

import (
	"slices"

	"github.com/keyward/keyward/internal/cli/lookup"
)

// Options that many commands share.
var (
	tenantFilter    = option{"tenant", "tenant_id", tenantRef, "only in this `TENANT`"}
	inTenant        = option{"tenant", "tenant_id", tenantRef, "its `TENANT`, if not your own"}
	principalFilter = option{"principal", "principal_id", ref(lookup.Principal), "only those of this `PRINCIPAL`"}
	search          = option{"search", "q", text, "only those whose name contains this `TEXT`"}
	name            = option{"name", "name", text, "its `NAME`"}
	active          = option{"active", "is_active", toggle, "let its keys work; -active=false suspends them"}
	activeFilter    = option{"active", "is_active", toggle, "only active ones; -active=false for the others"}
	grace           = option{"grace", "grace_seconds", seconds, "the `DURATION` for which the old key goes on working, such as 0, 1h or 7d"}
	graceSeconds    = option{"grace-seconds", "grace_seconds", number, "the grace as a `NUMBER` of seconds"}
	unsafeAdmin     = option{"unsafe-admin", "unsafe_admin", toggle, "confirm that * is meant"}
	label           = option{"label", "labels", labels, "a label, as `NAME=VALUE`; they replace any that it has"}
	usagePeriod     = []option{
		{"from", "from", past, "from this `TIME`: a date, an RFC 3339 time or an age such as 7d"},
		{"to", "to", past, "until this `TIME`"},
	}
)

var (
	keyScopes    = option{"scopes", "scopes", list, "its `PERMISSIONS`, with commas; '*' is all that the owner holds and '' is none"}
	keyResources = option{"resources", "resources", list, "confine it to these `RESOURCES`, with commas; '' reaches none"}
	keySettings  = []option{
		{"expires-days", "expires_days", number, "expire in `N` days"},
		{"expires-at", "expires_at", future, "expire at this `TIME`: a date, an RFC 3339 time or a duration such as 12h"},
		{"admin", "is_admin", toggle, "an admin key, for which the owner's admin roles count"},
		{"tier", "tier", textOrEmpty, "its rate-limit `TIER`"},
		{"rate-limit", "rate_limits", windows, "a window of its own beside its tier's, as `COUNT/DURATION`; '' is none"},
		{"allowed-cidrs", "allowed_cidrs", list, "the only `CIDRS` that it works from; '' is anywhere"},
		keyResources,
		{"metadata", "metadata", object, "a `JSON` object of your own, or @FILE"},
		{"credits", "credits", credits, "a `BALANCE` of requests, or a JSON object with balance, cost and refill"},
	}
)

var keyChecks = []option{
	{"permission", "permission", text, "a `PERMISSION` that it must hold"},
	{"resource", "resource", text, "the `RESOURCE` that it must reach, if it is confined"},
	{"any-resource", "any_resource", toggle, "let a confined key pass with no resource"},
	{"cost", "cost", number, "count as `N` requests of the key's; 0 spends nothing"},
	{"credits", "credits", number, "spend an estimate of `N` credits, and print a charge_id by which to settle it"},
	{"ip", "ip", text, "the `ADDRESS` that it came from"},
}

var whoami = command{
	name: "whoami", usage: "describe the key in $KEYWARD_API_KEY", route: "GET /whoami",
	show: only(`principal.id principal.kind principal.name principal.email principal.tenant_id principal.roles
		key.id key.name key.prefix key.is_admin key.scopes key.expires_at limits.tier`),
}

var health = command{
	name: "health", usage: "show the state of the server's backends, and exit with 1 unless all are well",
	route: "GET /admin/system/health", show: failsUnless("status", "ok", "the server is degraded"),
}

var keys = []command{{
	name: "create", usage: "create a key, and print its secret", route: "POST /keys",
	example: "-name ci -scopes agent:list,job:list -expires-days 90", show: issued("Key"),
	options: slices.Concat([]option{
		name.required(), keyScopes.required(),
		{"principal", "principal_id", ref(lookup.Principal), "the `PRINCIPAL` that it is for, if not you"},
		{"environment", "environment", text, "its `ENVIRONMENT`: live or test"},
		{"tenant", "tenant_id", tenantRef, "the `TENANT` that its principal must be in"},
	}, keySettings),
}, {
	name: "list", usage: "list keys", route: "GET /keys", example: "-unused-days 90",
	columns: "id name prefix principal_name status expires_at last_used_at",
	options: []option{
		principalFilter,
		{"owner", "owner", text, "only those of the principal with this `NAME`"},
		{"include-subjects", "include_subjects", toggle, "with -owner, the keys of that owner's agents and services too"},
		{"status", "status", text, "only those with this `STATUS`: active, expired or revoked"},
		{"include-revoked", "include_revoked", toggle, "revoked keys too"},
		{"include-expired", "include_expired", toggle, "expired keys too"},
		{"unused-days", "unused_days", number, "only those that have gone unused for `N` days"},
		{"expires-within-days", "expires_within_days", number, "only those that expire within `N` days"},
		{"never-expires", "never_expires", toggle, "only those that have no expiry"},
		{"admin", "is_admin", toggle, "only admin keys; -admin=false for the others"},
		{"locked", "locked", toggle, "only those that are locked for some source"},
		{"lineage", "lineage_id", ref(lookup.Lineage), "only the rotations of this `KEY`"},
		{"search", "q", text, "only those whose name or prefix contains this `TEXT`"},
		{"search-owners", "search_owners", toggle, "let -search look in the owners' names and emails too"},
		tenantFilter,
	},
}, {
	name: "get", usage: "show a key", route: "GET /keys/{ID}", example: "$ID",
}, {
	name: "update", usage: "change a key", route: "PATCH /keys/{ID}", argument: lookup.WorkingKey, example: "$ID -expires-days 30",
	options: slices.Concat([]option{name, keyScopes}, keySettings, []option{
		{"no-expiry", "expires_at", null, "never expire"},
		{"unconfine", "resources", null, "let it reach every resource"},
		{"no-credits", "credits", null, "stop counting credits"},
	}),
}, {
	name: "rename", usage: "rename a key, which its holder may do too", route: "POST /keys/{ID}/rename", argument: lookup.WorkingKey, example: "$ID -name ci",
	options: []option{name.required()},
}, {
	name: "rotate", usage: "issue a key's successor, and print its secret", route: "POST /keys/{ID}/rotate", argument: lookup.WorkingKey,
	example: "$ID -grace 1h", options: []option{grace, graceSeconds}, show: issued("Key"),
}, {
	name: "revoke", usage: "revoke a key for good", route: "DELETE /keys/{ID}", argument: lookup.WorkingKey,
	example: "kw_live_4f9XkQ2mB7cD -reason 'left the team' -wait", show: only("id name prefix status revoked_at revoked_reason"),
	options: []option{
		{"reason", "?reason", text, "the `REASON`, for the record"},
		{"wait", "?wait", toggle, "return only when no node accepts the key any more"},
	},
}, {
	name: "trail", usage: "show all that a key did and made, and what was done to it", route: "GET /keys/{ID}/trail",
	example: "$ID -since 3d", show: trailView("It made nothing."),
	options: []option{
		{"since", "since", past, "only from this `TIME`: a date, an RFC 3339 time or an age such as 7d"},
		{"events", "per_page", number, "show `N` events, up to 500"},
		{"cursor", "cursor", text, "show the older events, from this `CURSOR`"},
	},
}, {
	name: "revoke-trail", usage: "revoke a stolen key and all that it made", route: "POST /keys/{ID}/revoke-trail",
	example: "$ID -since 3d -wait", show: trailView("The key is revoked. Nothing that it made was still working."),
	options: []option{
		{"since", "since", past, "spare what it made before this `TIME`: a date, an RFC 3339 time or an age such as 7d"},
		{"reason", "reason", text, "the `REASON`, for the record"},
		{"wait", "?wait", toggle, "return only when no node accepts any of them"},
	},
}, {
	name: "unlock", usage: "lift a key's locks", route: "POST /keys/{ID}/unlock", argument: lookup.WorkingKey, example: "$ID",
}, {
	name: "usage", usage: "show how a key has been used", route: "GET /keys/{ID}/usage", example: "$ID -from 7d", options: usagePeriod, show: usageView,
}, {
	name: "derive", usage: "issue a short-lived key under your own, and print its secret", route: "POST /keys/derive",
	example: "-scopes key:list -ttl 10m", show: issued("Key"),
	options: []option{
		keyResources,
		{"scopes", "scopes", list, "its `PERMISSIONS`, if fewer than your key's"},
		{"ttl", "ttl_seconds", lifetime, "the `DURATION` of its life, up to 1h"},
	},
}, {
	name: "verify", usage: "check the key on standard input, and exit with 1 unless it works", route: "POST /keys/verify",
	example: "-permission agent:list < key.txt", secret: "key", show: failsUnless("valid", "true", "the key was refused"),
	options: keyChecks,
}, verifyBatch, chargeKey, {
	name: "leaked", usage: "have the key on standard input revoked; needs no key of your own", route: "POST /keys/leaked",
	example: "< key.txt", secret: "key", public: true,
}}

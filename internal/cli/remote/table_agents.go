package remote

import (
	"slices"

	"github.com/keyward/keyward/internal/cli/lookup"
)

var (
	agentType     = option{"type", "type", text, "its `TYPE`: scanner, collector, runner or agent"}
	agentSettings = []option{
		agentType,
		{"description", "description", textOrEmpty, "`TEXT` that describes it"},
		{"capabilities", "capabilities", list, "the `NAMES` of what it can do, with commas"},
		{"scopes", "scopes", list, "its `PERMISSIONS`, in place of those of its type"},
		{"agent-config", "config", object, "its configuration: a `JSON` object, or @FILE"},
		{"roles", "roles", list, "its `ROLES`, with commas"},
		label, active,
	}

	maxUses      = option{"max-uses", "max_uses", number, "let it be used `N` times, and not once"}
	unlimited    = option{"unlimited", "max_uses", null, "let it be used any number of times"}
	revokedToken = only("id name prefix status revoked_at")
)

var agents = []command{{
	name: "create", usage: "create an agent, and print its first key", route: "POST /agents",
	example: "-name scanner-1 -type scanner -label region=eu", show: issued("Agent"),
	options: slices.Concat([]option{name.required()}, agentSettings, []option{
		{"expires-days", "expires_days", number, "its first key expires in `N` days"},
		{"environment", "environment", text, "its first key's `ENVIRONMENT`: live or test"},
		inTenant,
	}),
}, {
	name: "list", usage: "list agents", route: "GET /agents", example: "-status inactive",
	columns: "id name type status is_active version hostname last_seen_at",
	options: []option{
		{"name", "name", text, "only the one with this `NAME`"},
		{"type", "type", text, "only those of this `TYPE`"},
		{"status", "status", text, "only those with this `STATUS`: pending, active, inactive, error or revoked"},
		{"label", "label", verbatim, "only those with this label, as `NAME=VALUE`"},
		search, activeFilter, tenantFilter,
	},
}, {
	name: "get", usage: "show an agent", route: "GET /agents/{ID}", example: "$ID",
}, {
	name: "update", usage: "change an agent", route: "PATCH /agents/{ID}", example: "$ID -agent-config @scanner.json",
	options: slices.Concat([]option{name}, agentSettings, []option{
		{"add-roles", "add_roles", list, "`ROLES` to add to those that it has"},
		{"remove-roles", "remove_roles", list, "`ROLES` to take away"},
	}),
}, {
	name: "disable", usage: "suspend an agent's keys", route: "POST /agents/{ID}/disable", example: "$ID", show: only("id name is_active status"),
}, {
	name: "enable", usage: "let an agent's keys work again", route: "POST /agents/{ID}/enable", example: "$ID", show: only("id name is_active status"),
}, {
	name: "delete", usage: "delete an agent and revoke its keys", route: "DELETE /agents/{ID}", example: "$ID",
}, {
	name: "keys", usage: "list an agent's keys, which the keys commands rotate and revoke", route: "GET /agents/{ID}/keys", example: "$ID",
	columns: "id name prefix status expires_at last_used_at",
}}

var tokens = []command{{
	name: "create", usage: "create a registration token, and print it", route: "POST /registration-tokens",
	example: "-name fleet -type scanner -max-uses 50 -expires-at 7d", show: issued("Token"),
	options: []option{
		name,
		{"type", "agent_type", text, "the agents' `TYPE`: scanner, collector, runner or agent"},
		{"name-prefix", "agent_name_prefix", text, "the `PREFIX` of the name of an agent that brings none"},
		{"scopes", "default_scopes", list, "the agents' `PERMISSIONS`, in place of those of their type"},
		{"capabilities", "default_capabilities", list, "the `NAMES` of what the agents can do"},
		{"label", "default_labels", labels, "a label for the agents, as `NAME=VALUE`"},
		maxUses, unlimited,
		{"expires-at", "expires_at", future, "expire at this `TIME`, and not in 24h: a date, an RFC 3339 time or a duration"},
		inTenant,
	},
}, {
	name: "list", usage: "list registration tokens", route: "GET /registration-tokens",
	columns: "id name prefix agent_type status uses_count max_uses expires_at", options: []option{search, tenantFilter},
}, {
	name: "get", usage: "show a registration token", route: "GET /registration-tokens/{ID}", example: "$ID",
}, {
	name: "revoke", usage: "revoke a registration token; its agents stay", route: "DELETE /registration-tokens/{ID}", example: "$ID",
	show: revokedToken,
}, {
	name: "redeem", usage: "register an agent with the token on standard input, and print its key", route: "POST /register",
	example: "-name scanner-2 < token.txt", secret: "token", public: true, show: issued("Agent"),
	options: []option{name, {"capabilities", "capabilities", list, "the `NAMES` of what it can do"}},
}}

var agentFilter = option{"agent", "agent_id", ref(lookup.Agent), "only those of this `AGENT`"}

var jobs = []command{{
	name: "create", usage: "queue a job", route: "POST /jobs", example: `-type scan -payload '{"target":"example.com"}' -priority high`,
	options: []option{
		option{"type", "type", text, "its `TYPE`, which the agents know"}.required(),
		{"agent", "agent_id", ref(lookup.Agent), "the `AGENT` to run it, if not any"},
		{"payload", "payload", object, "a `JSON` object for the agent, or @FILE"},
		{"priority", "priority", text, "its `PRIORITY`: low, normal, high or critical"},
		{"expires-at", "expires_at", future, "give it up unless started by this `TIME`: a date, an RFC 3339 time or a duration"},
		{"run-timeout", "timeout_seconds", lifetime, "fail it once it has run for this `DURATION`"},
		inTenant,
	},
}, {
	name: "list", usage: "list jobs", route: "GET /jobs", example: "-status pending", columns: "id type priority status agent_id created_at finished_at",
	options: []option{
		{"status", "status", text, "only those with this `STATUS`, such as pending, running or failed"},
		{"type", "type", text, "only those of this `TYPE`"},
		{"search", "q", text, "only those whose type contains this `TEXT`"},
		agentFilter, tenantFilter,
	},
}, {
	name: "get", usage: "show a job, with its result", route: "GET /jobs/{ID}", example: "$ID",
}, {
	name: "cancel", usage: "cancel a job", route: "POST /jobs/{ID}/cancel", example: "$ID", show: only("id type status finished_at"),
}}

var reports = []command{{
	name: "list", usage: "list reports", route: "GET /reports", example: "-limit 10",
	columns: "id agent_id findings_count assets_count created_at", options: []option{agentFilter, tenantFilter},
}, {
	name: "get", usage: "show a report", route: "GET /reports/{ID}", example: "$ID -json",
}}

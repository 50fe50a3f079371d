package remote

import (
	"slices"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/cli/lookup"
)

var eventFilters = []option{
	{"from", "from", past, "only events from this `TIME` on: a date, an RFC 3339 time or an age such as 7d"},
	{"to", "to", past, "only events before this `TIME`"},
	{"action", "action", text, "only this `ACTION`, such as key.revoke"},
	{"outcome", "outcome", text, "only this `OUTCOME`: success, failure or denied"},
	{"success", "success", toggle, "only successes; -success=false for the failures and denials"},
	{"actor", "admin_id", ref(lookup.Principal).also("actor-id"), "only what this `PRINCIPAL` did"},
	{"actor-email", "admin_email", text.also("admin-email"), "only what was done under this `EMAIL`, even by someone since deleted"},
	{"key", "key_id", ref(lookup.Key), "only what was done with this `KEY`"},
	{"about-key", "about", ref(lookup.Key), "all that was done to or with this `KEY`"},
	{"about-principal", "about", ref(lookup.Principal), "all that was done to or by this `PRINCIPAL`"},
	{"address", "ip_address", text, "only requests from this `ADDRESS` or CIDR"},
	{"status", "response_status", number, "only requests that were answered with this HTTP `STATUS`"},
	{"resource-type", "resource_type", text, "only events about this `TYPE` of record"},
	{"resource", "resource_id", resourceRef, "only events about the record with this `ID`; a key's prefix or an email will do, and with -resource-type a name"},
	{"search", "q", text.also("q"), "only events that contain this `TEXT`"},
	{"search-bodies", "search_bodies", toggle, "let -search look in details, request bodies and user agents too, which is slower"},
	{"hide-successful-reads", "hide_successful_reads", toggle, "like -hide-reads, but keep those that failed or were denied"},
	{"hide-reads", "hide_reads", toggle, "leave out lists, reads and plain requests"},
	tenantFilter,
}

var events = []command{{
	name: "list", usage: "list a server's events, newest first", route: "GET /admin/audit-logs",
	example: "-about-key kw_live_4f9XkQ2mB7cD -from 3d", defaultLimit: 50, options: eventFilters,
	columns: "id created_at action outcome count actor_email|actor_name resource_name|resource_id ip_address error_message", row: eventRow,
}, {
	name: "get", usage: "show one of a server's events", route: "GET /admin/audit-logs/{ID}", example: "$ID",
}, {
	name: "stats", usage: "count a server's events, by outcome and by action", route: "GET /admin/audit-logs/stats",
	example: "-from 7d -hide-reads", options: eventFilters, show: view{needs: "total"},
}}

// eventRow keeps a table from naming a key's owner as the actor when somebody only tried that key. It shows the key instead.
func eventRow(event record) record {
	if action := event.get("action"); action != "auth.failure" && action != adminkeys.NoticeLockout {
		return event
	}
	// A record's first field of a name is the one that is shown.
	return append(record{
		{name: "actor_email"}, {name: "actor_name", text: "(not authenticated)"},
		{name: "resource_id", text: event.cell("resource_id|key_id")},
	}, event...)
}

// AuditCommands returns the audit commands that only a server can run.
func AuditCommands() []*cli.Command {
	commands := group{name: "audit", commands: events}.build().Commands
	for _, cmd := range commands { // a script can then give every audit command the same flags
		cmd.Flags = append(cmd.Flags, &cli.BoolFlag{Name: "remote", Hidden: true})
	}
	return commands
}

// EventFlags returns the flags that select audit events.
func EventFlags() []cli.Flag {
	flags := command{options: eventFilters}.requestFlags()
	for _, flag := range flags {
		if valued, ok := flag.(*cli.StringFlag); ok {
			valued.OnlyOnce = false // audit export lets a later flag override an earlier one
		}
	}
	return flags
}

var analytics = command{
	name: "analytics", usage: "show requests over time, and the busiest keys and principals", route: "GET /admin/analytics",
	example: "-from 7d", show: usageView,
	options: slices.Concat(usagePeriod, []option{
		{"principal", "principal_id", ref(lookup.Principal), "only the requests of this `PRINCIPAL`"},
		{"key", "key_id", ref(lookup.Key), "only the requests made with this `KEY`"},
		tenantFilter,
	}),
}

var cache = []command{{
	name: "invalidate", usage: "empty the key cache of every node", route: "POST /admin/cache/invalidate", done: "Every node will read its keys afresh.",
}}

var openAPI = command{
	name: "openapi", usage: "print the server's OpenAPI document", route: "GET /openapi.json", example: "> openapi.json",
	public: true, show: view{needs: "openapi", alwaysJSON: true},
}

package remote

import (
	"slices"

	"github.com/keyward/keyward/internal/cli/lookup"
)

var (
	externalID   = option{"external-id", "external_id", textOrEmpty, "your application's own `ID` for them; '' is none"}
	planSettings = []option{
		{"plan", "plan", textOrEmpty, "their `PLAN`; '' is none"},
		{"billing-day", "billing_day", number, "the `DAY` on which their month starts; 31 is the last"},
	}
)

var ensureUser = command{
	name: "ensure", usage: "create or change the user with your application's own id", route: "PUT /admin/users/by-external-id/{EXTERNAL_ID}",
	example: "cus_42 -plan free", options: slices.Concat(userSettings, planSettings, []option{inTenant}), mayBeBare: true,
}

var allowances = []command{{
	name: "allowance", usage: "show a customer's allowance", route: "GET /principals/{ID}/allowance", example: "$ID",
}, {
	name: "top-up", usage: "add credits that do not expire to a customer's allowance", route: "POST /principals/{ID}/allowance/top-up",
	example: "$ID -amount 5000 -idempotency-key pay_123",
	options: []option{
		option{"amount", "amount", number, "add `N` credits"}.required(),
		{"idempotency-key", "idempotency_key", text, "`TEXT` that makes a repeat add nothing, such as the id of the payment"},
	},
}}

var chargeKey = command{
	name: "charge", usage: "state the real cost of a request that verify admitted with -credits", route: "POST /keys/charge",
	example: "-charge-id $ID -credits 1200",
	options: []option{
		option{"charge-id", "charge_id", text, "the `ID` that verify printed"}.required(),
		option{"credits", "credits", number, "the request cost `N` credits"}.required(),
	},
}

var billing = command{
	name: "billing", usage: "list each principal's requests and credits", route: "GET /admin/usage",
	example: "-from 2026-11-01 -to 2026-12-01 -csv", columns: "principal_id external_id plan requests credits", csv: true,
	options: slices.Concat(usagePeriod, []option{
		{"external-id", "external_id", text, "only the user with this external `ID`"},
		{"principal", "principal_id", ref(lookup.Principal), "only this `PRINCIPAL`"}, tenantFilter,
	}),
}

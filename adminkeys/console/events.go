package console

import (
	"cmp"
	"net/http"
	"strconv"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/audit"
)

// This file shows audit events, and makes the links that lead to them.

const actionAuthFailure = "auth.failure"

// history links to all that was done to a record, with it or by it.
func history(id string) ui.Action {
	return ui.Secondary("History", ui.WithQuery("/audit", "about", id))
}

// outcomeFilters gives the parameters of the audit log that select the requests with an outcome.
var outcomeFilters = map[ui.Outcome][]string{
	ui.Allowed:      {"outcome", string(audit.Success), "reads", "show"},
	ui.BadKey:       {"action", actionAuthFailure},
	ui.Forbidden:    {"outcome", string(audit.Denied), "status", strconv.Itoa(http.StatusForbidden)},
	ui.RateLimited:  {"outcome", string(audit.Denied), "status", strconv.Itoa(http.StatusTooManyRequests)},
	ui.OutOfCredits: {"outcome", string(audit.Denied), "status", strconv.Itoa(http.StatusTooManyRequests)},
}

// eventsLink returns a function that links to the events of the requests in a period,
// with an outcome unless that is empty. scope is more parameters, as names and values.
func (v *visit) eventsLink(scope ...string) func(adminkeys.Period, ui.Outcome) string {
	return func(p adminkeys.Period, outcome ui.Outcome) string {
		path := ui.WithQuery("/audit", "from", p.From.Format(ui.TimeLayouts[0]), "to", p.To.Format(ui.TimeLayouts[0]))
		return v.link(ui.WithQuery(ui.WithQuery(path, scope...), outcomeFilters[outcome]...))
	}
}

// usageCard is a chart whose bars and legend lead to their events.
func (v *visit) usageCard(u adminkeys.Usage, scope ...string) *ui.Card {
	c := v.UsageCard(u)
	c.Chart.LinkTo(v.eventsLink(scope...))
	return c
}

// usageStats are tiles that lead to their events.
func (v *visit) usageStats(u adminkeys.Usage, scope ...string) []ui.Stat {
	link, period := v.eventsLink(scope...), v.Period()
	requests := ui.Stat{Label: "Requests", Figure: ui.Grouped(u.Requests), Note: "in the last " + v.Span().Label, Link: link(period, "")}
	if u.Requests > 0 {
		requests.Note = ui.Percent(u.Success, u.Requests) + " allowed"
	}
	return []ui.Stat{
		requests,
		{Label: "Bad key", Figure: ui.Grouped(u.Unauthenticated), Note: "failed to authenticate", Link: link(period, ui.BadKey)},
		{Label: "Forbidden", Figure: ui.Grouped(u.Forbidden), Note: "lacked a permission", Link: link(period, ui.Forbidden)},
		{Label: "Throttled", Figure: ui.Grouped(u.RateLimited + u.OutOfCredits), Note: "over a limit or out of credits", Link: link(period, ui.RateLimited)},
	}
}

var eventColumns = []string{"Action", "Outcome", "Actor", "Resource", "Address"}

func (v *visit) eventRow(e audit.Event) []ui.Value {
	when := v.When(&e.CreatedAt).Text
	if e.Count > 1 {
		when = ui.Plural(e.Count, "time") + ", " + when
	}
	what := ui.Mono(e.Action).To(v.link("/audit/" + e.ID)).Noting(when)
	what.Tooltip = e.CreatedAt.UTC().Format(ui.ExactLayout)
	return []ui.Value{what, ui.Badge(e.Outcome).Noting(reasonOf(e)), v.actor(e), v.resource(e), v.address(e.IPAddress)}
}

var reasons = map[adminkeys.Reason]string{
	adminkeys.ReasonMissing: "No key was sent", adminkeys.ReasonMalformed: "Not a valid key", adminkeys.ReasonUnknown: "No such key",
	adminkeys.ReasonWrongSecret: "Wrong secret", adminkeys.ReasonWrongEnvironment: "Wrong environment", adminkeys.ReasonWrongAddress: "Address not allowed",
	adminkeys.ReasonExpired: "Expired", adminkeys.ReasonRevoked: "Revoked", adminkeys.ReasonLocked: "Locked out",
	adminkeys.ReasonInactive: "Owner or tenant inactive", adminkeys.ReasonSuspended: "Owner must sign in again",
	adminkeys.ReasonSpent: "Already used", adminkeys.ReasonIssuerLacksAuthority: "Issuer lacks authority",
}

// reasonOf says in a few words why an event did not succeed.
func reasonOf(e audit.Event) string {
	if e.Action == notice.Lockout {
		return "Too many wrong secrets"
	}
	// The message of a failed authentication ends with its reason.
	if i := strings.LastIndex(e.ErrorMessage, ": "); i >= 0 && (e.Action == actionAuthFailure || e.ResponseStatus == http.StatusUnauthorized) {
		return cmp.Or(reasons[adminkeys.Reason(e.ErrorMessage[i+2:])], ui.Capital(e.ErrorMessage))
	}
	if e.RequiredPermission != "" && strings.HasSuffix(e.ErrorMessage, " "+e.RequiredPermission) {
		return "Lacks " + e.RequiredPermission
	}
	return ui.Capital(e.ErrorMessage)
}

// unproven reports whether the event's actor is only the owner of a key that somebody tried.
func unproven(e audit.Event) bool { return e.Action == actionAuthFailure || e.Action == notice.Lockout }

func (v *visit) actor(e audit.Event) ui.Value {
	who := ui.Text(cmp.Or(e.ActorName, e.ActorEmail))
	switch {
	case unproven(e):
		return ui.Quiet("Not authenticated")
	case e.ActorID == "":
		return who.Or("Unknown")
	case who.Text == "":
		who = ui.Record(e.ActorID)
	default:
		who.Tooltip = e.ActorEmail
	}
	return who.To(v.link(ui.WithQuery("/audit", "actor", e.ActorID)))
}

func namesResource(e audit.Event) bool { return e.ResourceID != "" || e.ResourceName != "" }

// resource shows what an event is about. For a refusal that names no record, that is the key that was presented.
func (v *visit) resource(e audit.Event) ui.Value {
	what := ui.Text(e.ResourceName)
	switch {
	case unproven(e) || !e.Success && !namesResource(e):
		return ui.Record(e.KeyID)
	case e.ResourceType == "report" && e.ResourceID != "":
		what = ui.Text("Report")
	case what.Text == "":
		what = ui.Record(e.ResourceID)
	case e.ResourceType == "key": // many keys are named "default", so say whose it is
		what.ID = e.ResourceID
	}
	if strings.HasSuffix(e.Action, ".delete") {
		return what
	}
	return what.To(v.recordLink(e.ResourceType, e.ResourceID))
}

// address links to every event from an address. scope is more parameters, as names and values.
func (v *visit) address(address string, scope ...string) ui.Value {
	return ui.Mono(address).To(v.link(ui.WithQuery(ui.WithQuery("/audit", "address", address, "reads", "show"), scope...)))
}

func showEvent(v *visit) (*ui.Page, error) {
	e, err := v.Audit.Get(v.Ctx, v.Caller, v.id())
	var status ui.Value
	if e.ResponseStatus != 0 {
		status = ui.Text(strconv.Itoa(e.ResponseStatus) + " " + http.StatusText(e.ResponseStatus)).Noting(ui.Grouped(e.DurationMS) + " ms")
	}
	facts := []ui.Fact{{Label: "Actor", Value: v.actor(e)}, {Label: "Key that was tried", Value: ui.Record(e.KeyID)}}
	if !unproven(e) {
		facts = []ui.Fact{{Label: "Actor", Value: v.actor(e).Noting(e.ActorEmail)}, {Label: "With the key", Value: ui.Record(e.KeyID)}}
		if namesResource(e) {
			facts = append(facts, ui.Fact{Label: "Resource", Value: v.resource(e).Noting(e.ResourceType)})
		}
	}
	p := &ui.Page{
		Title: e.Action, Badge: ui.Badge(e.Outcome),
		Main: []*ui.Card{{Title: "Request", Facts: append(facts, []ui.Fact{
			{Label: "Permission", Value: ui.Mono(e.RequiredPermission)},
			{Label: "Request", Value: ui.Mono(strings.TrimSpace(e.RequestMethod + " " + e.RequestPath))},
			{Label: "Response", Value: status},
			{Label: "Address", Value: v.address(e.IPAddress)},
			{Label: "User agent", Value: ui.Text(e.UserAgent)},
		}...)}, ui.CodeCard("What changed", e.Details), ui.CodeCard("Request body, redacted", e.RequestBody)},
		Side: []*ui.Card{{Title: "Record", Facts: []ui.Fact{
			{Label: "Time", Value: v.Exactly(&e.CreatedAt)},
			{Label: "Occurrences", Value: ui.Text(ui.Grouped(max(e.Count, 1)))},
			{Label: "Tenant", Value: v.tenantLink(e.TenantID)},
			{Label: "Sequence", Value: ui.Text(ui.Grouped(e.Seq))},
			{Label: "Request ID", Value: ui.Copyable(e.RequestID)},
			{Label: "Event ID", Value: ui.Copyable(e.ID)},
			{Label: "Hash", Value: ui.Copyable(e.Hash)},
		}}},
	}
	if reason := reasonOf(e); reason != "" {
		why := ui.Notice{Tone: p.Badge.Tone, Title: reason}
		if reason != ui.Capital(e.ErrorMessage) {
			why.Text = ui.Capital(e.ErrorMessage)
		}
		p.Notices = []ui.Notice{why}
	}
	return p, err
}

package console

import (
	"cmp"
	"context"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/audit"
)

// history links to the events about a record, but for reads of it.
func history(id string) ui.Action { return ui.Secondary("History", "/audit?reads=hide&resource="+id) }

func (v *visit) eventFilter() (adminkeys.EventFilter, error) {
	f := adminkeys.EventFilter{
		Search: v.Param("q"), Action: v.Param("action"), Outcome: audit.Outcome(v.Param("outcome")), TenantID: v.Param("tenant"),
		ResourceType: v.Param("resource_type"), ResourceID: v.Param("resource"), KeyID: v.Param("key"), ActorID: v.Param("actor"),
		HideReads: v.Param("reads") == "hide",
	}
	if strings.Contains(f.ActorID, "@") {
		f.ActorEmail, f.ActorID = f.ActorID, ""
	}
	for name, bound := range map[string]*time.Time{"from": &f.From, "to": &f.To} {
		given := ui.Moment(name, name).With(v.Param(name))
		if err := given.Check(); err != nil {
			return f, &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: name, Message: name + ": " + err.Error()}
		}
		*bound = given.Time()
	}
	return f, nil
}

// suggest gives a filter the values that the table of operations has for it.
func suggest(f *ui.Field, of func(*gate.Operation) string, more ...string) *ui.Field {
	f.Options = ui.PlainOptions(slices.Compact(slices.Sorted(slices.Values(append(collect.Map(gate.All, of), more...))))...)
	return f
}

func listEvents(v *visit) (*ui.Page, error) {
	filter, err := v.eventFilter()
	if err != nil {
		return nil, err
	}
	export := func(label, format string) ui.Action {
		query := maps.Clone(v.Query)
		query.Del("cursor")
		query.Set("format", format)
		return ui.Action{Label: label, Icon: "download", Link: ui.JoinQuery("/audit/export", query)}
	}
	query := adminkeys.EventQuery{Page: v.page(), EventFilter: filter}
	if needsScan(filter) {
		query.MaxScan = v.console.maxScan
	}
	events, err := v.Audit.List(v.Ctx, v.Caller, query)
	if err == nil {
		err = v.nameEvents(events.Data)
	}
	p, err := listing[audit.Event]{
		title: "Audit log", noun: "event", lead: "Every change, refusal and admin request, newest first.",
		actions: []ui.Action{export("CSV", "csv"), export("JSON Lines", "jsonl"), {Label: "Verify chain", Icon: "shield", Link: "/audit/verify", Dialog: true}},
		filters: []*ui.Field{
			searchFilter("Search actions, names, addresses"),
			choiceFilter("outcome", "Outcome", "Any outcome", audit.Success, audit.Denied, audit.Failure),
			ui.Choice("reads", "Reads", ui.Option{Label: "With reads"}, ui.Option{Value: "hide", Label: "Without reads"}),
			v.carried("key", "Key"), v.carried("tenant", "Tenant"),
		},
		advanced: []*ui.Field{
			suggest(ui.Line("action", "Action").Example("key.revoke"), func(op *gate.Operation) string { return op.Action }, "auth.failure", "auth.denied", "auth.lockout"),
			ui.Line("actor", "Actor").Example("Email or id"),
			suggest(ui.Line("resource_type", "Resource type").Example("key"), func(op *gate.Operation) string { return op.Resource }),
			ui.Line("resource", "Resource id"), ui.Moment("from", "From"), ui.Moment("to", "Before"),
		},
		columns: []string{"Action", "Outcome", "Actor", "Resource", "Address", "Time (UTC)"},
		row: func(e audit.Event) []ui.Value {
			what := ui.Mono(e.Action).To(v.link("/audit/" + e.ID)).Noting(v.When(&e.CreatedAt).Text)
			if e.Count > 1 {
				what.Note += ", " + ui.Plural(e.Count, "time")
			}
			return []ui.Value{what, ui.Badge(e.Outcome), v.actor(e), v.resource(e), ui.Mono(e.IPAddress), ui.Text(e.CreatedAt.UTC().Format("2 Jan, 15:04:05"))}
		},
		none: ui.Empty{Icon: "list", Title: "No events yet", Text: "Changes and refused requests show here as they happen."},
	}.show(v)(events, err)
	if err == nil && query.MaxScan > 0 {
		v.explainScan(p.Main[0], events)
	}
	return p, err
}

// needsScan reports whether a filter has a part that no index serves. One
// record's events are few enough to sift for reads.
func needsScan(f adminkeys.EventFilter) bool {
	return f.Search != "" || f.ActorEmail != "" || f.ResourceType != "" || f.Outcome != "" || f.HideReads && f.ResourceID == ""
}

// explainScan keeps a page that ended with its share of the log from passing for the whole answer.
func (v *visit) explainScan(c *ui.Card, events adminkeys.List[audit.Event]) {
	const title, onward = "Only part of the log was searched", "Search older events"
	reach := "One page looks through " + ui.Plural(v.console.maxScan, "event") + ". An export searches them all."
	switch cutShort := events.NextCursor != "" && len(events.Data) < pageSize; {
	case cutShort && c.Table != nil:
		c.Notices, c.Pager.NextLabel = []ui.Notice{{Tone: ui.Info, Title: title, Text: reach}}, onward
	case cutShort:
		older := ui.Action{Label: onward, Link: pagerOf(v, events, "event").Next, Style: "primary"}
		c.Empty = &ui.Empty{Icon: "search", Title: title, Text: "Nothing in this part matches. " + reach, Actions: append([]ui.Action{older}, c.Empty.Actions...)}
	case c.Table == nil && v.page().Cursor != "":
		c.Empty.Title = "No older events match"
	}
}

// nameEvents looks up the names that pseudonymous events leave out.
func (v *visit) nameEvents(events []audit.Event) error {
	return gate.Open[adminkeys.Caller](v.Service).NameEvents(v.Ctx, v.Caller, events)
}

func (v *visit) actor(e audit.Event) ui.Value {
	who := ui.Text(cmp.Or(e.ActorName, e.ActorEmail, e.ActorID)).Or("Unknown")
	if who.Tooltip = e.ActorEmail; e.ActorID != "" {
		who.Link = v.link(ui.WithQuery("/audit", "actor", e.ActorID))
	}
	return who
}

var resourcePages = map[string]string{
	"key": "/keys/", "user": "/users/", "admin": "/admins/", "agent": "/agents/",
	"tenant": "/tenants/", "job": "/jobs/", "report": "/reports/", "token": "/tokens/",
}

func (v *visit) resource(e audit.Event) ui.Value {
	what := ui.ShortID(e.ResourceID)
	if e.ResourceName != "" {
		what = ui.Text(e.ResourceName)
	}
	if path, ok := resourcePages[e.ResourceType]; ok && e.ResourceID != "" && !strings.HasSuffix(e.Action, ".delete") {
		what.Link = v.link(path + url.PathEscape(e.ResourceID))
	}
	return what
}

func showEvent(v *visit) (*ui.Page, error) {
	e, err := v.Audit.Get(v.Ctx, v.Caller, v.id())
	if named := []audit.Event{e}; err == nil {
		err = v.nameEvents(named)
		e = named[0]
	}
	var status, key ui.Value
	if e.ResponseStatus != 0 {
		status = ui.Text(strconv.Itoa(e.ResponseStatus) + " " + http.StatusText(e.ResponseStatus)).Noting(ui.Grouped(e.DurationMS) + " ms")
	}
	if e.KeyID != "" {
		key = ui.ShortID(e.KeyID).To(v.link("/keys/" + e.KeyID))
	}
	p := &ui.Page{
		Title: e.Action, Badge: ui.Badge(e.Outcome),
		Main: []*ui.Card{{Title: "Request", Facts: []ui.Fact{
			{Label: "Actor", Value: v.actor(e).Noting(e.ActorEmail)},
			{Label: "With the key", Value: key},
			{Label: "Resource", Value: v.resource(e).Noting(e.ResourceType)},
			{Label: "Permission", Value: ui.Mono(e.RequiredPermission)},
			{Label: "Request", Value: ui.Mono(strings.TrimSpace(e.RequestMethod + " " + e.RequestPath))},
			{Label: "Response", Value: status},
			{Label: "Address", Value: ui.Mono(e.IPAddress)},
			{Label: "User agent", Value: ui.Text(e.UserAgent)},
		}}, ui.CodeCard("What changed", e.Details), ui.CodeCard("Request body, redacted", e.RequestBody)},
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
	if e.ErrorMessage != "" {
		p.Notices = []ui.Notice{{Tone: p.Badge.Tone, Title: "Why", Text: e.ErrorMessage}}
	}
	return p, err
}

func exportEvents(v *visit) error {
	filter, err := v.eventFilter()
	if err != nil {
		return err
	}
	file, name, mediaType := audit.NewCSVSink(v.W), "audit-log.csv", "text/csv; charset=utf-8"
	if v.Param("format") == "jsonl" {
		file, name, mediaType = audit.NewJSONLSink(v.W), "audit-log.jsonl", "application/jsonl"
	}
	started := false
	err = v.Audit.Export(v.Ctx, v.Caller, filter, audit.SinkFunc(func(ctx context.Context, events []audit.Event) error {
		if !started {
			started = true
			v.W.Header().Set("Content-Type", mediaType)
			v.W.Header().Set("Content-Disposition", `attachment; filename="`+name+`"`)
			v.W.WriteHeader(http.StatusOK)
		}
		// A long export must outlive the server's write timeout, for as long as it makes progress.
		_ = http.NewResponseController(v.W).SetWriteDeadline(time.Now().Add(time.Minute))
		return file.Write(ctx, events)
	}))
	if err != nil && started {
		panic(http.ErrAbortHandler) // cuts the connection, so that half a file cannot pass for a whole one
	}
	return err
}

func verifyChain(v *visit) (*ui.Form, error) {
	checkpoint := ui.Line("checkpoint", "Checkpoint (optional)").Example("SEQ:HASH").Hint("One from an earlier check also shows whether the end was cut off.")
	checkpoint.Validate = func(s string) error { return second(audit.ParseCheckpoint(s)) }
	f := &ui.Form{
		Title: "Verify the audit chain", Button: "Verify", Back: "/audit", Fields: []*ui.Field{checkpoint},
		Lead: "This reads every event and checks its hash, which takes a while on a long log.",
	}
	f.Answer = func() (*ui.Page, error) {
		var opts audit.VerifyOptions
		if kept, err := audit.ParseCheckpoint(checkpoint.Value()); err == nil {
			opts.Checkpoint = kept
		}
		report, err := v.Audit.Verify(v.Ctx, v.Caller, opts)
		p := &ui.Page{Title: "Chain verification", Notices: []ui.Notice{{Tone: ui.Good, Title: "The chain is intact", Text: "Each event matches its hash, and links to the one before it."}}}
		facts := []ui.Fact{
			{Label: "Events verified", Value: ui.Text(ui.Grouped(report.Checked))},
			{Label: "Without a pepper", Value: ui.Text(ui.Grouped(report.Unkeyed))},
		}
		if report.Valid {
			facts = append(facts, ui.Fact{Label: "Checkpoint", Value: ui.Copyable(report.Head.String()).Noting("Keep it outside the database, for the next check.")})
		} else {
			p.Notices = []ui.Notice{{Tone: ui.Bad, Title: "The chain is broken at event " + ui.Grouped(report.FirstBadSeq), Text: ui.Sentence(report.Reason)}}
		}
		if report.CheckpointSkipped {
			p.Notices = append(p.Notices, ui.Notice{Tone: ui.Warn, Title: "The checkpoint proved nothing", Text: "Its event has been pruned."})
		}
		p.Main = []*ui.Card{{Facts: facts}}
		return p, err
	}
	return f, nil
}

package console

import (
	"cmp"
	"context"
	"maps"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/audit"
)

// bodySearchCost is about how much slower it is to look through an event's details and body too.
const bodySearchCost = 5

func (v *visit) eventFilter() (adminkeys.EventFilter, error) {
	status := ui.Number("status", "status").With(v.Param("status"))
	f := adminkeys.EventFilter{
		Search: v.Param("q"), Action: v.Param("action"), Outcome: audit.Outcome(v.Param("outcome")), TenantID: v.Param("tenant"),
		ResourceType: v.Param("resource_type"), ResourceID: v.Param("resource"), KeyID: v.Param("key"), ActorID: v.Param("actor"),
		About: v.Param("about"), IPAddress: v.Param("address"), ResponseStatus: status.Int(), SearchBodies: v.Param("in") == "bodies",
		// Otherwise the log would open on the operator's own page views.
		HideSuccessfulReads: v.Param("reads") != "show" && v.Param("action") == "",
	}
	if err := status.Check(); err != nil {
		return f, &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: status.Name, Message: "status: " + err.Error()}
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
	query := adminkeys.EventQuery{Page: v.page(), EventFilter: filter, MaxScan: v.scanLimit(filter)}
	events, err := v.Audit.List(v.Ctx, v.Caller, query)
	l := listing[audit.Event]{
		title: "Audit log", noun: "event", lead: "Changes, refusals and failures, newest first.",
		actions: []ui.Action{v.exportAction("CSV", "csv"), v.exportAction("JSON Lines", "jsonl"), {Label: "Verify chain", Icon: "shield", Link: "/audit/verify", Dialog: true}},
		filters: []*ui.Field{
			searchFilter("Search actions, names, paths"),
			choiceFilter("outcome", "Outcome", "Any outcome", audit.Success, audit.Denied, audit.Failure),
			ui.Choice("reads", "Reads", ui.Option{Label: "Without successful reads"}, ui.Option{Value: "show", Label: "With every read"}).When(filter.Action == ""),
			v.carried("about", "About"), v.carried("key", "Key"), v.carried("tenant", "Tenant"),
		},
		advancedLabel: "Time, address, action, actor and resource",
		advanced: []*ui.Field{
			ui.Moment("from", "From"), ui.Moment("to", "Before"), ui.Line("address", "Address or network").Example("203.0.113.0/24"),
			suggest(ui.Line("action", "Action").Example("key.revoke"), func(op *gate.Operation) string { return op.Action }, actionAuthFailure, "auth.denied", notice.Lockout),
			ui.Line("actor", "Actor").Example("Email or id"), ui.Number("status", "Response status").Example("403"),
			suggest(ui.Line("resource_type", "Resource type").Example("key"), func(op *gate.Operation) string { return op.Resource }),
			ui.Line("resource", "Resource id"),
			ui.Choice("in", "Search in", ui.Option{Label: "The main fields"}, ui.Option{Value: "bodies", Label: "Details and request bodies too"}),
		},
		columns: append(slices.Clone(eventColumns), "Time (UTC)"),
		row: func(e audit.Event) []ui.Value {
			return append(v.eventRow(e), ui.Text(e.CreatedAt.UTC().Format("2 Jan, 15:04:05")))
		},
		none: ui.Empty{Icon: "list", Title: "No events yet", Text: "Changes and refused requests show here as they happen."},
	}
	if err == nil && filter.About != "" {
		err = v.headHistory(&l, filter.About)
	}
	p, err := l.show(v)(events, err)
	if err == nil {
		v.explainGaps(p.Main[0], filter)
		v.explainScan(p.Main[0], events, query.MaxScan)
	}
	return p, err
}

func (v *visit) exportAction(label, format string) ui.Action {
	query := maps.Clone(v.Query)
	query.Del("cursor")
	query.Set("format", format)
	return ui.Action{Label: label, Icon: "download", Link: ui.JoinQuery("/audit/export", query)}
}

// headHistory names the record that the list is about. For a key, it offers what an operator does next.
func (v *visit) headHistory(l *listing[audit.Event], id string) error {
	names, err := v.console.passage.Lookups.Names(v.Ctx, v.Caller, []string{id})
	name, found := names[id]
	if !found {
		return err
	}
	l.title, l.lead = "History of "+name.Text, "All that was done to this "+name.Kind+", or by it, newest first."
	if name.Kind != "key" || !v.Caller.Can(gate.KeysGet.Permission) {
		return nil
	}
	k, err := v.Keys.Get(v.Ctx, v.Caller, id)
	l.lead = "All that was done to this key or with it. Its trail adds the keys and sign-ins that came of it."
	l.actions = slices.DeleteFunc(l.actions, func(a ui.Action) bool { return a.Dialog })
	l.actions = append(l.actions, ui.Secondary("Trail", "/keys/"+id+"/trail"), ui.Danger("Revoke", "/keys/"+id+"/revoke").When(v.canChangeKey(k)))
	return err
}

// scanLimit returns how many events a page looks through, or 0 if indexes serve the whole filter.
func (v *visit) scanLimit(f adminkeys.EventFilter) int64 {
	switch {
	case f.SearchBodies && f.Search != "":
		return max(1, v.console.maxScan/bodySearchCost)
	case cmp.Or(f.Search, f.ActorEmail, f.ResourceType, string(f.Outcome), f.IPAddress, f.About) != "", f.ResponseStatus != 0, f.HideSuccessfulReads:
		return v.console.maxScan
	}
	return 0
}

// explainGaps says what a list leaves out that an operator may expect in it.
func (v *visit) explainGaps(c *ui.Card, f adminkeys.EventFilter) {
	if f.Search != "" && !f.SearchBodies {
		query := maps.Clone(v.Query)
		query.Del("cursor")
		query.Set("in", "bodies")
		c.Notices = append(c.Notices, ui.Notice{
			Tone: ui.Info, Title: "This search left out details and request bodies", Actions: v.offer(ui.Secondary("Search those too", ui.JoinQuery(v.Path, query))),
		})
	}
	// A chart leads here, and counts far more requests than the log holds.
	if !f.From.IsZero() && !f.To.IsZero() && f.Action == "" && cmp.Or(f.Outcome, audit.Success) == audit.Success {
		c.Notices = append(c.Notices, ui.Notice{
			Tone: ui.Info, Title: "Charts count more requests than the log holds",
			Text: "An allowed request of an ordinary key leaves an event only if the server is set to audit it.",
		})
	}
}

// explainScan keeps a page that ended with its share of the log from passing for the whole answer.
func (v *visit) explainScan(c *ui.Card, events adminkeys.List[audit.Event], maxScan int64) {
	const title, onward = "Only part of the log was searched", "Search older events"
	reach := "One page looks through " + ui.Plural(maxScan, "event") + ". An export searches them all."
	switch cutShort := events.NextCursor != "" && len(events.Data) < pageSize; {
	case cutShort && c.Table != nil:
		c.Notices, c.Pager.NextLabel = append(c.Notices, ui.Notice{Tone: ui.Info, Title: title, Text: reach}), onward
	case cutShort:
		older := ui.Action{Label: onward, Link: pagerOf(v, events, "event").Next, Style: "primary"}
		c.Empty = &ui.Empty{Icon: "search", Title: title, Text: "Nothing in this part matches. " + reach, Actions: append([]ui.Action{older}, c.Empty.Actions...)}
	case c.Table == nil && v.page().Cursor != "":
		c.Empty.Title = "No older events match"
	}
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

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
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
)

// history links to the events about a record, but for reads of it.
func history(id string) action { return secondary("History", "/audit?reads=hide&resource="+id) }

func (v *visit) eventFilter() (adminkeys.EventFilter, error) {
	f := adminkeys.EventFilter{
		Search: v.param("q"), Action: v.param("action"), Outcome: audit.Outcome(v.param("outcome")), TenantID: v.param("tenant"),
		ResourceType: v.param("resource_type"), ResourceID: v.param("resource"), KeyID: v.param("key"), ActorID: v.param("actor"),
		HideReads: v.param("reads") == "hide",
	}
	if strings.Contains(f.ActorID, "@") {
		f.ActorEmail, f.ActorID = f.ActorID, ""
	}
	for name, bound := range map[string]*time.Time{"from": &f.From, "to": &f.To} {
		given := moment(name, name).with(v.param(name))
		if err := given.check(); err != nil {
			return f, &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: name, Message: name + ": " + err.Error()}
		}
		*bound = given.time()
	}
	return f, nil
}

// suggest gives a filter the values that the table of operations has for it.
func suggest(f *field, of func(*gate.Operation) string, more ...string) *field {
	f.Options = plainOptions(slices.Compact(slices.Sorted(slices.Values(append(mapped(gate.All, of), more...))))...)
	return f
}

func listEvents(v *visit) (*page, error) {
	filter, err := v.eventFilter()
	if err != nil {
		return nil, err
	}
	export := func(label, format string) action {
		query := maps.Clone(v.query)
		query.Del("cursor")
		query.Set("format", format)
		return action{Label: label, Icon: "download", Link: joinQuery("/audit/export", query)}
	}
	query := adminkeys.EventQuery{Page: v.page(), EventFilter: filter}
	if needsScan(filter) {
		query.MaxScan = v.console.maxScan
	}
	events, err := v.Audit.List(v.ctx, v.caller, query)
	p, err := listing[audit.Event]{
		title: "Audit log", noun: "event", lead: "Every change, refusal and admin request, newest first.",
		actions: []action{export("CSV", "csv"), export("JSON Lines", "jsonl"), {Label: "Verify chain", Icon: "shield", Link: "/audit/verify", Dialog: true}},
		filters: []*field{
			searchFilter("Search actions, names, addresses"),
			choiceFilter("outcome", "Outcome", "Any outcome", audit.Success, audit.Denied, audit.Failure),
			choice("reads", "Reads", option{Label: "With reads"}, option{Value: "hide", Label: "Without reads"}),
			v.carried("key", "Key"), v.carried("tenant", "Tenant"),
		},
		advanced: []*field{
			suggest(line("action", "Action").example("key.revoke"), func(op *gate.Operation) string { return op.Action }, "auth.failure", "auth.denied", "auth.lockout"),
			line("actor", "Actor").example("Email or id"),
			suggest(line("resource_type", "Resource type").example("key"), func(op *gate.Operation) string { return op.Resource }),
			line("resource", "Resource id"), moment("from", "From"), moment("to", "Before"),
		},
		columns: []string{"Action", "Outcome", "Actor", "Resource", "Address", "Time (UTC)"},
		row: func(e audit.Event) []value {
			what := mono(e.Action).to(v.link("/audit/" + e.ID)).noting(v.when(&e.CreatedAt).Text)
			if e.Count > 1 {
				what.Note += ", " + plural(e.Count, "time")
			}
			return []value{what, badge(e.Outcome), v.actor(e), v.resource(e), mono(e.IPAddress), text(e.CreatedAt.UTC().Format("2 Jan, 15:04:05"))}
		},
		none: empty{Icon: "list", Title: "No events yet", Text: "Changes and refused requests show here as they happen."},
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
func (v *visit) explainScan(c *card, events adminkeys.List[audit.Event]) {
	const title, onward = "Only part of the log was searched", "Search older events"
	reach := "One page looks through " + plural(v.console.maxScan, "event") + ". An export searches them all."
	switch cutShort := events.NextCursor != "" && len(events.Data) < pageSize; {
	case cutShort && c.Table != nil:
		c.Notices, c.Pager.NextLabel = []notice{{info, title, reach}}, onward
	case cutShort:
		older := action{Label: onward, Link: pagerOf(v, events, "event").Next, Style: "primary"}
		c.Empty = &empty{"search", title, "Nothing in this part matches. " + reach, append([]action{older}, c.Empty.Actions...)}
	case c.Table == nil && v.page().Cursor != "":
		c.Empty.Title = "No older events match"
	}
}

func (v *visit) actor(e audit.Event) value {
	who := text(cmp.Or(e.ActorName, e.ActorEmail, e.ActorID)).or("Unknown")
	if who.Tooltip = e.ActorEmail; e.ActorID != "" {
		who.Link = v.link(withQuery("/audit", "actor", e.ActorID))
	}
	return who
}

var resourcePages = map[string]string{
	"key": "/keys/", "user": "/users/", "admin": "/admins/", "agent": "/agents/",
	"tenant": "/tenants/", "job": "/jobs/", "report": "/reports/", "token": "/tokens/",
}

func (v *visit) resource(e audit.Event) value {
	what := shortID(e.ResourceID)
	if e.ResourceName != "" {
		what = text(e.ResourceName)
	}
	if path, ok := resourcePages[e.ResourceType]; ok && e.ResourceID != "" && !strings.HasSuffix(e.Action, ".delete") {
		what.Link = v.link(path + url.PathEscape(e.ResourceID))
	}
	return what
}

func showEvent(v *visit) (*page, error) {
	e, err := v.Audit.Get(v.ctx, v.caller, v.id())
	var status, key value
	if e.ResponseStatus != 0 {
		status = text(strconv.Itoa(e.ResponseStatus) + " " + http.StatusText(e.ResponseStatus)).noting(grouped(e.DurationMS) + " ms")
	}
	if e.KeyID != "" {
		key = shortID(e.KeyID).to(v.link("/keys/" + e.KeyID))
	}
	p := &page{
		Title: e.Action, Badge: badge(e.Outcome),
		Main: []*card{{Title: "Request", Facts: []fact{
			{"Actor", v.actor(e).noting(e.ActorEmail)}, {"With the key", key}, {"Resource", v.resource(e).noting(e.ResourceType)},
			{"Permission", mono(e.RequiredPermission)}, {"Request", mono(strings.TrimSpace(e.RequestMethod + " " + e.RequestPath))},
			{"Response", status}, {"Address", mono(e.IPAddress)}, {"User agent", text(e.UserAgent)},
		}}, codeCard("What changed", e.Details), codeCard("Request body, redacted", e.RequestBody)},
		Side: []*card{{Title: "Record", Facts: []fact{
			{"Time", v.exactly(&e.CreatedAt)}, {"Occurrences", text(grouped(max(e.Count, 1)))}, {"Tenant", v.tenantLink(e.TenantID)},
			{"Sequence", text(grouped(e.Seq))}, {"Request ID", copyable(e.RequestID)}, {"Event ID", copyable(e.ID)}, {"Hash", copyable(e.Hash)},
		}}},
	}
	if e.ErrorMessage != "" {
		p.Notices = []notice{{p.Badge.Tone, "Why", e.ErrorMessage}}
	}
	return p, err
}

func exportEvents(v *visit) error {
	filter, err := v.eventFilter()
	if err != nil {
		return err
	}
	file, name, mediaType := audit.NewCSVSink(v.w), "audit-log.csv", "text/csv; charset=utf-8"
	if v.param("format") == "jsonl" {
		file, name, mediaType = audit.NewJSONLSink(v.w), "audit-log.jsonl", "application/jsonl"
	}
	started := false
	err = v.Audit.Export(v.ctx, v.caller, filter, audit.SinkFunc(func(ctx context.Context, events []audit.Event) error {
		if !started {
			started = true
			v.w.Header().Set("Content-Type", mediaType)
			v.w.Header().Set("Content-Disposition", `attachment; filename="`+name+`"`)
			v.w.WriteHeader(http.StatusOK)
		}
		// A long export must outlive the server's write timeout, for as long as it makes progress.
		_ = http.NewResponseController(v.w).SetWriteDeadline(time.Now().Add(time.Minute))
		return file.Write(ctx, events)
	}))
	if err != nil && started {
		panic(http.ErrAbortHandler) // cuts the connection, so that half a file cannot pass for a whole one
	}
	return err
}

func verifyChain(v *visit) (*form, error) {
	checkpoint := line("checkpoint", "Checkpoint (optional)").example("SEQ:HASH").hint("One from an earlier check also shows whether the end was cut off.")
	checkpoint.validate = func(s string) error { return second(audit.ParseCheckpoint(s)) }
	f := &form{
		Title: "Verify the audit chain", Button: "Verify", Back: "/audit", Fields: []*field{checkpoint},
		Lead: "This reads every event and checks its hash, which takes a while on a long log.",
	}
	f.answer = func() (*page, error) {
		var opts audit.VerifyOptions
		if kept, err := audit.ParseCheckpoint(checkpoint.Value()); err == nil {
			opts.Checkpoint = kept
		}
		report, err := v.Audit.Verify(v.ctx, v.caller, opts)
		p := &page{Title: "Chain verification", Notices: []notice{{good, "The chain is intact", "Each event matches its hash, and links to the one before it."}}}
		facts := []fact{{"Events verified", text(grouped(report.Checked))}, {"Without a pepper", text(grouped(report.Unkeyed))}}
		if report.Valid {
			facts = append(facts, fact{"Checkpoint", copyable(report.Head.String()).noting("Keep it outside the database, for the next check.")})
		} else {
			p.Notices = []notice{{bad, "The chain is broken at event " + grouped(report.FirstBadSeq), sentence(report.Reason)}}
		}
		if report.CheckpointSkipped {
			p.Notices = append(p.Notices, notice{warn, "The checkpoint proved nothing", "Its event has been pruned."})
		}
		p.Main = []*card{{Facts: facts}}
		return p, err
	}
	return f, nil
}

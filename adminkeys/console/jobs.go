package console

import (
	"cmp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/store"
)

func (v *visit) jobName(j adminkeys.Job) ui.Value { return ui.Text(j.Type).To(v.link("/jobs/" + j.ID)) }

func listJobs(v *visit) (*ui.Page, error) {
	jobs, err := v.Jobs.List(v.Ctx, v.Caller, adminkeys.JobQuery{
		Page: v.page(), Search: v.Param("q"), TenantID: v.Param("tenant"), AgentID: v.Param("agent"), Status: store.CommandStatus(v.Param("status")),
	})
	return listing[adminkeys.Job]{
		title: "Jobs", noun: "job", lead: "Work that is queued for agents, and how it ended.",
		actions: []ui.Action{ui.Primary("Create job", "/new/job")},
		filters: []*ui.Field{
			searchFilter("Search by type"),
			choiceFilter("status", "Status", "Any status",
				store.CommandPending, store.CommandAcknowledged, store.CommandRunning, store.CommandCompleted, store.CommandFailed, store.CommandCanceled, store.CommandExpired),
			v.carried("agent", "Agent"), v.carried("tenant", "Tenant"),
		},
		columns: []string{"Job", "Status", "Agent", "Priority", "Created", "Finished"},
		row: func(j adminkeys.Job) []ui.Value {
			return []ui.Value{v.jobName(j), ui.Badge(j.Status), agentName(j.AgentID), ui.Text(ui.Capital(string(j.Priority))), v.When(&j.CreatedAt), v.When(j.FinishedAt)}
		},
		none: ui.Empty{Icon: "play", Title: "No jobs yet", Text: "Create one, and an agent takes it when it next polls."},
	}.show(v)(jobs, err)
}

func showJob(v *visit) (*ui.Page, error) {
	j, err := v.Jobs.Get(v.Ctx, v.Caller, v.id())
	if err != nil {
		return nil, err
	}
	open := j.Status == store.CommandPending || j.Status == store.CommandAcknowledged || j.Status == store.CommandRunning
	p := &ui.Page{
		Title: j.Type, Badge: ui.Badge(j.Status),
		Actions: v.offer(history(j.ID), ui.Danger("Cancel job", "/jobs/"+j.ID+"/cancel").When(open)),
		Main: []*ui.Card{{Title: "Progress", Facts: []ui.Fact{
			{Label: "Created", Value: v.Exactly(&j.CreatedAt)},
			{Label: "Acknowledged", Value: v.Exactly(j.AcknowledgedAt)},
			{Label: "Started", Value: v.Exactly(j.StartedAt)},
			{Label: "Finished", Value: v.Exactly(j.FinishedAt)},
		}}, ui.CodeCard("Payload", j.Payload), ui.CodeCard("Result", j.Result)},
		Side: []*ui.Card{{Title: "Details", Facts: []ui.Fact{
			{Label: "Agent", Value: agentName(j.AgentID)},
			{Label: "Priority", Value: ui.Text(ui.Capital(string(j.Priority)))},
			{Label: "Tenant", Value: v.tenantLink(j.TenantID)},
			{Label: "Must start by", Value: v.Exactly(&j.ExpiresAt)},
			{Label: "Created by", Value: v.creator(j.CreatedBy)},
			{Label: "ID", Value: ui.Copyable(j.ID)},
		}}},
	}
	if j.ErrorMessage != "" {
		p.Notices = []ui.Notice{{Tone: ui.Bad, Title: "The job did not complete", Text: j.ErrorMessage}}
	}
	return p, nil
}

func createJob(v *visit) (*ui.Form, error) {
	tenant, err := v.tenantField()
	agent := ui.Line("agent", "Agent").With(v.Param("agent")).Half().Example("Any agent").Hint("Its name. Empty lets any agent of the tenant take the job.")
	if err == nil && v.can(gate.AgentsList) {
		var newest []adminkeys.Principal
		newest, err = agents.search(v, adminkeys.PrincipalQuery{Page: preview(maxOptions)})
		agent.Options = collect.Map(newest, func(p adminkeys.Principal) ui.Option { return ui.Option{Value: p.Name} })
	}
	f := &ui.Form{Title: "Create a job", Button: "Create job", Back: "/jobs", Fields: []*ui.Field{
		ui.Line("type", "Type").Required().Half().Example("scan"),
		ui.Choice("priority", "Priority", ui.PlainOptions(fleet.Priorities...)...).With("normal").Half(),
		agent.When(v.can(gate.AgentsList)), tenant, ui.Moment("expires_at", "Must start by").Hint("Empty is in 24 hours."),
		ui.Input("json", "payload", "Payload").Example(`{"target": "example.com"}`).Hint("JSON for the agent."),
	}}
	f.Submit = func() (string, error) {
		in := adminkeys.NewJob{
			Type: f.Text("type"), Priority: adminkeys.Priority(f.Text("priority")), TenantID: f.Text("tenant_id"),
			Payload: f.Field("payload").JSON(), ExpiresAt: ui.IfSet(f.Field("expires_at"), (*ui.Field).Time),
		}
		if name := f.Text("agent"); name != "" {
			named, err := v.Agents.List(v.Ctx, v.Caller, adminkeys.AgentQuery{Name: name, TenantID: cmp.Or(in.TenantID, v.Caller.TenantID())})
			if err != nil {
				return "", err
			} else if len(named.Data) == 0 {
				return "", &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: "agent", Message: "no agent of this tenant has that name"}
			}
			in.AgentID = named.Data[0].ID
		}
		j, err := v.Jobs.Create(v.Ctx, v.Caller, in)
		return "/jobs/" + j.ID + "?done=created", err
	}
	return f, err
}

func cancelJob(v *visit) (*ui.Form, error) {
	j, err := v.Jobs.Get(v.Ctx, v.Caller, v.id())
	f := &ui.Form{
		Title: "Cancel this " + j.Type + " job?", Button: "Cancel job", Danger: true, Back: "/jobs/" + j.ID, Parent: j.Type,
		Lead: "An agent that is already running it finds out at its next step.",
	}
	return f.Then("canceled", func() error { return second(v.Jobs.Cancel(v.Ctx, v.Caller, j.ID)) }), err
}

func listReports(v *visit) (*ui.Page, error) {
	reports, err := v.Reports.List(v.Ctx, v.Caller, adminkeys.ReportQuery{Page: v.page(), TenantID: v.Param("tenant"), AgentID: v.Param("agent")})
	return listing[adminkeys.Report]{
		title: "Reports", noun: "report", lead: "What agents have pushed.",
		filters: []*ui.Field{v.carried("agent", "Agent"), v.carried("tenant", "Tenant")},
		columns: []string{"Report", "Agent", "Findings", "Assets", "Received"},
		row: func(r adminkeys.Report) []ui.Value {
			return []ui.Value{
				ui.Text("Report of " + r.CreatedAt.UTC().Format("2 Jan, 15:04:05")).To(v.link("/reports/" + r.ID)), agentName(r.AgentID),
				ui.Text(ui.Grouped(r.FindingsCount)), ui.Text(ui.Grouped(r.AssetsCount)), v.When(&r.CreatedAt),
			}
		},
		none: ui.Empty{Icon: "file", Title: "No reports yet", Text: "An agent pushes one to POST /api/v1/agent/ingest."},
	}.show(v)(reports, err)
}

func showReport(v *visit) (*ui.Page, error) {
	r, err := v.Reports.Get(v.Ctx, v.Caller, v.id())
	if err != nil {
		return nil, err
	}
	return &ui.Page{Title: "Report", Main: []*ui.Card{ui.CodeCard("Body", r.Body)}, Side: []*ui.Card{{Title: "Details", Facts: []ui.Fact{
		{Label: "Agent", Value: agentName(r.AgentID)},
		{Label: "Findings", Value: ui.Text(ui.Grouped(r.FindingsCount))},
		{Label: "Assets", Value: ui.Text(ui.Grouped(r.AssetsCount))},
		{Label: "Received", Value: v.Exactly(&r.CreatedAt)},
		{Label: "ID", Value: ui.Copyable(r.ID)},
	}}}}, nil
}

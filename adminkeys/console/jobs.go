package console

import (
	"cmp"
	"errors"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/command"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

func (v *visit) jobName(j adminkeys.Job) value { return text(j.Type).to(v.link("/jobs/" + j.ID)) }

func listJobs(v *visit) (*page, error) {
	jobs, err := v.Jobs.List(v.ctx, v.caller, adminkeys.JobQuery{
		Page: v.page(), Search: v.param("q"), TenantID: v.param("tenant"), AgentID: v.param("agent"), Status: store.CommandStatus(v.param("status")),
	})
	agent, namesErr := v.agentNames()
	return listing[adminkeys.Job]{
		title: "Jobs", noun: "job", lead: "Work that is queued for agents, and how it ended.",
		actions: []action{primary("Create job", "/new/job")},
		filters: []*field{
			searchFilter("Search by type"),
			choiceFilter("status", "Status", "Any status",
				store.CommandPending, store.CommandAcknowledged, store.CommandRunning, store.CommandCompleted, store.CommandFailed, store.CommandCanceled, store.CommandExpired),
			v.carried("agent", "Agent"), v.carried("tenant", "Tenant"),
		},
		columns: []string{"Job", "Status", "Agent", "Priority", "Created", "Finished"},
		row: func(j adminkeys.Job) []value {
			return []value{v.jobName(j), badge(j.Status), agent(j.AgentID), text(capital(string(j.Priority))), v.when(&j.CreatedAt), v.when(j.FinishedAt)}
		},
		none: empty{Icon: "play", Title: "No jobs yet", Text: "Create one, and an agent takes it when it next polls."},
	}.show(v)(jobs, errors.Join(err, namesErr))
}

func showJob(v *visit) (*page, error) {
	j, err := v.Jobs.Get(v.ctx, v.caller, v.id())
	if err != nil {
		return nil, err
	}
	agent, err := v.agentNames()
	open := j.Status == store.CommandPending || j.Status == store.CommandAcknowledged || j.Status == store.CommandRunning
	p := &page{
		Title: j.Type, Badge: badge(j.Status),
		Actions: v.offer(history(j.ID), danger("Cancel job", "/jobs/"+j.ID+"/cancel").when(open)),
		Main: []*card{{Title: "Progress", Facts: []fact{
			{"Created", v.exactly(&j.CreatedAt)}, {"Acknowledged", v.exactly(j.AcknowledgedAt)},
			{"Started", v.exactly(j.StartedAt)}, {"Finished", v.exactly(j.FinishedAt)},
		}}, codeCard("Payload", j.Payload), codeCard("Result", j.Result)},
		Side: []*card{{Title: "Details", Facts: []fact{
			{"Agent", agent(j.AgentID)}, {"Priority", text(capital(string(j.Priority)))}, {"Tenant", v.tenantLink(j.TenantID)},
			{"Must start by", v.exactly(&j.ExpiresAt)}, {"Created by", v.creator(j.CreatedBy)}, {"ID", copyable(j.ID)},
		}}},
	}
	if j.ErrorMessage != "" {
		p.Notices = []notice{{bad, "The job did not complete", j.ErrorMessage}}
	}
	return p, err
}

func createJob(v *visit) (*form, error) {
	tenant, err := v.tenantField()
	agent := line("agent", "Agent").with(v.param("agent")).half().example("Any agent").hint("Its name. Empty lets any agent of the tenant take the job.")
	if err == nil && v.can(gate.AgentsList) {
		var newest []adminkeys.Principal
		newest, err = agents.search(v, adminkeys.PrincipalQuery{Page: preview(maxOptions)})
		agent.Options = mapped(newest, func(p adminkeys.Principal) option { return option{Value: p.Name} })
	}
	f := &form{Title: "Create a job", Button: "Create job", Back: "/jobs", Fields: []*field{
		line("type", "Type").required().half().example("scan"),
		choice("priority", "Priority", plainOptions(command.Priorities...)...).with("normal").half(),
		agent.when(v.can(gate.AgentsList)), tenant, moment("expires_at", "Must start by").hint("Empty is in 24 hours."),
		input("json", "payload", "Payload").example(`{"target": "example.com"}`).hint("JSON for the agent."),
	}}
	f.submit = func() (string, error) {
		in := adminkeys.NewJob{
			Type: f.text("type"), Priority: adminkeys.Priority(f.text("priority")), TenantID: f.text("tenant_id"),
			Payload: f.field("payload").json(), ExpiresAt: ifSet(f.field("expires_at"), (*field).time),
		}
		if name := f.text("agent"); name != "" {
			named, err := v.Agents.List(v.ctx, v.caller, adminkeys.AgentQuery{Name: name, TenantID: cmp.Or(in.TenantID, v.caller.TenantID())})
			if err != nil {
				return "", err
			} else if len(named.Data) == 0 {
				return "", &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: "agent", Message: "no agent of this tenant has that name"}
			}
			in.AgentID = named.Data[0].ID
		}
		j, err := v.Jobs.Create(v.ctx, v.caller, in)
		return "/jobs/" + j.ID + "?done=created", err
	}
	return f, err
}

func cancelJob(v *visit) (*form, error) {
	j, err := v.Jobs.Get(v.ctx, v.caller, v.id())
	f := &form{
		Title: "Cancel this " + j.Type + " job?", Button: "Cancel job", Danger: true, Back: "/jobs/" + j.ID, parent: j.Type,
		Lead: "An agent that is already running it finds out at its next step.",
	}
	return f.then("canceled", func() error { return second(v.Jobs.Cancel(v.ctx, v.caller, j.ID)) }), err
}

func listReports(v *visit) (*page, error) {
	reports, err := v.Reports.List(v.ctx, v.caller, adminkeys.ReportQuery{Page: v.page(), AgentID: v.param("agent")})
	agent, namesErr := v.agentNames()
	return listing[adminkeys.Report]{
		title: "Reports", noun: "report", lead: "What agents have pushed.",
		filters: []*field{v.carried("agent", "Agent")},
		columns: []string{"Report", "Agent", "Findings", "Assets", "Received"},
		row: func(r adminkeys.Report) []value {
			return []value{
				shortID(r.ID).to(v.link("/reports/" + r.ID)), agent(r.AgentID),
				text(grouped(r.FindingsCount)), text(grouped(r.AssetsCount)), v.when(&r.CreatedAt),
			}
		},
		none: empty{Icon: "file", Title: "No reports yet", Text: "An agent pushes one to POST /api/v1/agent/ingest."},
	}.show(v)(reports, errors.Join(err, namesErr))
}

func showReport(v *visit) (*page, error) {
	r, err := v.Reports.Get(v.ctx, v.caller, v.id())
	if err != nil {
		return nil, err
	}
	agent, err := v.agentNames()
	return &page{Title: "Report", Main: []*card{codeCard("Body", r.Body)}, Side: []*card{{Title: "Details", Facts: []fact{
		{"Agent", agent(r.AgentID)}, {"Findings", text(grouped(r.FindingsCount))}, {"Assets", text(grouped(r.AssetsCount))},
		{"Received", v.exactly(&r.CreatedAt)}, {"ID", copyable(r.ID)},
	}}}}, err
}

package console

import (
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

var agentTypes = []string{adminkeys.RoleAgent, adminkeys.RoleScanner, adminkeys.RoleCollector, adminkeys.RoleRunner}

var agents = &directory{
	path: "/agents", noun: "agent",
	get: func(v *visit, id string) (adminkeys.Principal, error) {
		a, err := v.Agents.Get(v.Ctx, v.Caller, id)
		return a.Principal, err
	},
	search: func(v *visit, q adminkeys.PrincipalQuery) ([]adminkeys.Principal, error) {
		found, err := v.Agents.List(v.Ctx, v.Caller, adminkeys.AgentQuery{Page: q.Page, Search: q.Search})
		return collect.Map(found.Data, func(a adminkeys.Agent) adminkeys.Principal { return a.Principal }), err
	},
	setActive: func(v *visit, id string, active bool) error {
		if active {
			return second(v.Agents.Enable(v.Ctx, v.Caller, id))
		}
		return second(v.Agents.Disable(v.Ctx, v.Caller, id))
	},
	delete: func(v *visit, id string) error { return v.Agents.Delete(v.Ctx, v.Caller, id) },
}

func listAgents(v *visit) (*ui.Page, error) {
	paging := v.page()
	if v.Param("status") != "" { // each agent's status takes three reads to learn
		paging.MaxTotal = 2 * pageSize
	}
	labels := splitLabels(v.Param("label"))
	return listing[adminkeys.Agent]{
		title: "Agents", noun: "agent", lead: "Programs that send heartbeats, push reports and run jobs.",
		actions: []ui.Action{ui.Secondary("Create registration token", "/new/token"), ui.Primary("Create agent", "/new/agent")},
		filters: []*ui.Field{
			searchFilter("Search by name"),
			choiceFilter("status", "Status", "Any status",
				adminkeys.AgentActive, adminkeys.AgentPending, adminkeys.AgentInactive, adminkeys.AgentError, adminkeys.AgentRevoked),
			choiceFilter("type", "Type", "Any type", agentTypes...),
			{Kind: "search", Name: "label", Label: "Labels", Placeholder: "region=eu, tier=1"}, v.carried("tenant", "Tenant"),
		},
		columns: []string{"Agent", "Status", "Type", "Version", "Labels", "Last seen"},
		row: func(a adminkeys.Agent) []ui.Value {
			return []ui.Value{
				agents.name(v, a.Principal).Noting(a.Hostname), ui.Badge(a.Status), ui.Text(ui.Capital(a.Type)), ui.Mono(a.Version),
				ui.SomeChips(ui.LabelChips(a.Labels).Chips), v.When(a.LastSeenAt).Or("Never"),
			}
		},
		none: ui.Empty{Icon: "server", Title: "No agents yet", Text: "Create one, or issue a registration token so that a fleet can enrol itself."},
	}.show(v)(v.Agents.List(v.Ctx, v.Caller, adminkeys.AgentQuery{
		Page: paging, Search: v.Param("q"), TenantID: v.Param("tenant"), Type: v.Param("type"), Status: adminkeys.AgentStatus(v.Param("status")),
		Labels: &labels,
	}))
}

// splitLabels reads NAME=VALUE pairs with commas between them. A part without
// an equals sign belongs to the value before it.
func splitLabels(typed string) (labels []string) {
	for part := range strings.SplitSeq(typed, ",") {
		if len(labels) > 0 && !strings.Contains(part, "=") {
			labels[len(labels)-1] += "," + part
		} else if part != "" {
			labels = append(labels, strings.TrimSpace(part))
		}
	}
	return labels
}

func showAgent(v *visit) (*ui.Page, error) {
	a, err := v.Agents.Get(v.Ctx, v.Caller, v.id())
	if err != nil {
		return nil, err
	}
	p, err := agents.show(v, a.Principal, []ui.Fact{
		{Label: "Type", Value: ui.Text(ui.Capital(a.Type))},
		{Label: "Last seen", Value: v.When(a.LastSeenAt).Or("Never").Noting(a.StatusMessage)},
		{Label: "Host", Value: ui.Text(a.Hostname).Noting(a.IPAddress)},
		{Label: "Version", Value: ui.Mono(a.Version)},
		{Label: "Capabilities", Value: ui.Chips(a.Capabilities).Or("None")},
		{Label: "Work", Value: ui.Text(ui.Plural(a.TotalScans, "report")).To(v.link("/reports?agent=" + a.ID)).
			Noting(ui.Plural(a.TotalFindings, "finding") + ", " + ui.Plural(a.TotalErrors, "error"))},
	}, ui.Secondary("Send job", ui.WithQuery("/new/job", "agent", a.Name, "tenant", a.TenantID)))
	if err != nil {
		return nil, err
	}
	p.Lead, p.Badge, p.Main = a.Description, ui.Badge(a.Status), append(p.Main, ui.CodeCard("Configuration", a.Config))
	if a.Status == adminkeys.AgentError {
		p.Notices = append(p.Notices, ui.Notice{Tone: ui.Bad, Title: "The agent reported an error " + v.When(a.LastErrorAt).Text, Text: a.StatusMessage})
	}
	if !v.can(gate.JobsList) {
		return p, nil
	}
	jobs, err := v.Jobs.List(v.Ctx, v.Caller, adminkeys.JobQuery{Page: preview(previewRows), AgentID: a.ID})
	if len(jobs.Data) > 0 {
		p.Main = slices.Insert(p.Main, 1, &ui.Card{
			Title: "Recent jobs", Actions: v.offer(ui.Secondary("View all", "/jobs?agent="+a.ID)),
			Table: ui.TableOf(jobs.Data, []string{"Job", "Status", "Created"}, func(j adminkeys.Job) []ui.Value {
				return []ui.Value{v.jobName(j), ui.Badge(j.Status), v.When(&j.CreatedAt)}
			}),
		})
	}
	return p, err
}

// agentName shows the agent of a job or a report.
func agentName(id string) ui.Value { return ui.Record(id).Or("Any agent") }

func agentTypeField(name, value string) *ui.Field {
	return ui.Choice(name, "Agent type", ui.PlainOptions(agentTypes...)...).With(value).Half().Hint("An agent holds the role of this name.")
}

func capabilitiesField(name string, capabilities []string) *ui.Field {
	return ui.Input("textarea", name, "Capabilities").With(strings.Join(capabilities, "\n")).Hint("One on each line. They describe, and give no rights.")
}

func agentFields(a adminkeys.Agent, tenant *ui.Field) (fields, advanced []*ui.Field) {
	fields = []*ui.Field{
		ui.Line("name", "Name").With(a.Name).Required().Half().Example("scanner-eu-1"), agentTypeField("type", a.Type), tenant,
		ui.Input("textarea", "description", "Description").With(a.Description),
	}
	return fields, []*ui.Field{
		capabilitiesField("capabilities", a.Capabilities), ui.LabelsField("labels", a.Labels),
		ui.Input("json", "config", "Configuration").With(ui.Indented(a.Config)).Hint("A JSON object that the agent can read."),
	}
}

// rightsField narrows or widens new agents' rights. Left empty, their type decides.
func (v *visit) rightsField(name string) *ui.Field {
	return v.permissionsField(name, "Permissions", "", nil).Hint("If you choose any, they take the place of the type's role.")
}

func readRights(f *ui.Field) []string {
	if !f.Filled() {
		return nil
	}
	return f.List()
}

// keyLifeFields are the settings of a new agent's first key.
func keyLifeFields() []*ui.Field {
	return []*ui.Field{
		ui.Number("expires_days", "Key expires after, in days").AlsoNamed("expires_at").Hint("Empty is the tenant's default, or never."),
		choiceFilter("environment", "Key environment", "Default", adminkeys.EnvLive, adminkeys.EnvTest).Half(),
	}
}

func createAgent(v *visit) (*ui.Form, error) {
	tenant, err := v.tenantField()
	f := &ui.Form{Title: "Create an agent", Lead: "You see its first key once, on the next page.", Button: "Create agent", Back: "/agents"}
	f.Fields, f.Advanced = agentFields(adminkeys.Agent{Type: adminkeys.RoleAgent}, tenant)
	f.Advanced = slices.Concat(keyLifeFields(), f.Advanced, []*ui.Field{v.rightsField("scopes")})
	f.Answer = func() (*ui.Page, error) {
		a, err := v.Agents.Create(v.Ctx, v.Caller, adminkeys.NewAgent{
			Name: f.Text("name"), Type: f.Text("type"), TenantID: f.Text("tenant_id"), Description: f.Text("description"),
			Capabilities: f.Field("capabilities").Lines(), Labels: f.Field("labels").Pairs(), Config: f.Field("config").JSON(),
			Scopes:      readRights(f.Field("scopes")),
			ExpiresDays: ui.IfSet(f.Field("expires_days"), (*ui.Field).Int), Environment: adminkeys.Environment(f.Text("environment")),
		})
		p := v.Reveal("Agent created", "Agent key", a.APIKey, "/agents/"+a.ID, ui.Fact{Label: "Agent", Value: ui.Text(a.Name)}, ui.Fact{Label: "Permissions", Value: ui.Chips(a.Scopes)})
		p.Secret.Usage = "The agent is pending until its first heartbeat."
		return p, err
	}
	return f, err
}

func editAgent(v *visit) (*ui.Form, error) {
	a, err := v.Agents.Get(v.Ctx, v.Caller, v.id())
	f := &ui.Form{Title: "Edit agent", Button: "Save changes", Edit: true, Back: "/agents/" + a.ID, Parent: a.Name}
	f.Fields = slices.Concat(agentFields(a, nil))
	return f.Then("saved", func() error {
		return second(v.Agents.Update(v.Ctx, v.Caller, a.ID, adminkeys.AgentUpdate{
			Name: f.ChangedText("name"), Type: f.ChangedText("type"), Description: f.ChangedText("description"),
			Capabilities: ui.IfChanged(f.Field("capabilities"), (*ui.Field).Lines), Labels: f.ChangedPairs("labels"), Config: f.ChangedObject("config"),
		}))
	}), err
}

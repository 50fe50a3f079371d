package console

import (
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

var agentTypes = []string{adminkeys.RoleAgent, adminkeys.RoleScanner, adminkeys.RoleCollector, adminkeys.RoleRunner}

var agents = &directory{
	path: "/agents", noun: "agent",
	get: func(v *visit, id string) (adminkeys.Principal, error) {
		a, err := v.Agents.Get(v.ctx, v.caller, id)
		return a.Principal, err
	},
	search: func(v *visit, q adminkeys.PrincipalQuery) ([]adminkeys.Principal, error) {
		found, err := v.Agents.List(v.ctx, v.caller, adminkeys.AgentQuery{Page: q.Page, Search: q.Search})
		return mapped(found.Data, func(a adminkeys.Agent) adminkeys.Principal { return a.Principal }), err
	},
	setActive: func(v *visit, id string, active bool) error {
		if active {
			return second(v.Agents.Enable(v.ctx, v.caller, id))
		}
		return second(v.Agents.Disable(v.ctx, v.caller, id))
	},
	delete: func(v *visit, id string) error { return v.Agents.Delete(v.ctx, v.caller, id) },
}

func listAgents(v *visit) (*page, error) {
	paging := v.page()
	if v.param("status") != "" { // each agent's status takes three reads to learn
		paging.MaxTotal = 2 * pageSize
	}
	return listing[adminkeys.Agent]{
		title: "Agents", noun: "agent", lead: "Programs that send heartbeats, push reports and run jobs.",
		actions: []action{secondary("Create registration token", "/new/token"), primary("Create agent", "/new/agent")},
		filters: []*field{
			searchFilter("Search by name"),
			choiceFilter("status", "Status", "Any status",
				adminkeys.AgentActive, adminkeys.AgentPending, adminkeys.AgentInactive, adminkeys.AgentError, adminkeys.AgentRevoked),
			choiceFilter("type", "Type", "Any type", agentTypes...), v.carried("tenant", "Tenant"),
		},
		columns: []string{"Agent", "Status", "Type", "Version", "Labels", "Last seen"},
		row: func(a adminkeys.Agent) []value {
			return []value{
				agents.name(v, a.Principal).noting(a.Hostname), badge(a.Status), text(capital(a.Type)), mono(a.Version),
				someChips(labelChips(a.Labels).Chips), v.when(a.LastSeenAt).or("Never"),
			}
		},
		none: empty{Icon: "server", Title: "No agents yet", Text: "Create one, or issue a registration token so that a fleet can enrol itself."},
	}.show(v)(v.Agents.List(v.ctx, v.caller, adminkeys.AgentQuery{
		Page: paging, Search: v.param("q"), TenantID: v.param("tenant"), Type: v.param("type"), Status: adminkeys.AgentStatus(v.param("status")),
	}))
}

func showAgent(v *visit) (*page, error) {
	a, err := v.Agents.Get(v.ctx, v.caller, v.id())
	if err != nil {
		return nil, err
	}
	p, err := agents.show(v, a.Principal, []fact{
		{"Type", text(capital(a.Type))}, {"Last seen", v.when(a.LastSeenAt).or("Never").noting(a.StatusMessage)},
		{"Host", text(a.Hostname).noting(a.IPAddress)}, {"Version", mono(a.Version)}, {"Capabilities", chips(a.Capabilities).or("None")},
		{"Work", text(plural(a.TotalScans, "report")).to(v.link("/reports?agent=" + a.ID)).
			noting(plural(a.TotalFindings, "finding") + ", " + plural(a.TotalErrors, "error"))},
	}, secondary("Send job", withQuery("/new/job", "agent", a.Name, "tenant", a.TenantID)))
	if err != nil {
		return nil, err
	}
	p.Lead, p.Badge, p.Main = a.Description, badge(a.Status), append(p.Main, codeCard("Configuration", a.Config))
	if a.Status == adminkeys.AgentError {
		p.Notices = append(p.Notices, notice{bad, "The agent reported an error " + v.when(a.LastErrorAt).Text, a.StatusMessage})
	}
	if !v.can(gate.JobsList) {
		return p, nil
	}
	jobs, err := v.Jobs.List(v.ctx, v.caller, adminkeys.JobQuery{Page: preview(previewRows), AgentID: a.ID})
	if len(jobs.Data) > 0 {
		p.Main = slices.Insert(p.Main, 1, &card{
			Title: "Recent jobs", Actions: v.offer(secondary("View all", "/jobs?agent="+a.ID)),
			Table: tableOf(jobs.Data, []string{"Job", "Status", "Created"}, func(j adminkeys.Job) []value {
				return []value{v.jobName(j), badge(j.Status), v.when(&j.CreatedAt)}
			}),
		})
	}
	return p, err
}

// agentNames returns a function that shows an agent by its id. It knows the
// names of the newest agents, so that a list costs one more read and not one a row.
func (v *visit) agentNames() (func(id string) value, error) {
	var found adminkeys.List[adminkeys.Agent]
	var err error
	if v.can(gate.AgentsList) {
		found, err = v.Agents.List(v.ctx, v.caller, adminkeys.AgentQuery{Page: preview(maxOptions)})
	}
	return func(id string) value {
		name := shortID(id)
		if id == "" {
			return quiet("Any agent")
		} else if i := slices.IndexFunc(found.Data, func(a adminkeys.Agent) bool { return a.ID == id }); i >= 0 {
			name = text(found.Data[i].Name)
		}
		return name.to(v.link("/agents/" + id))
	}, err
}

func agentTypeField(name, value string) *field {
	return choice(name, "Agent type", plainOptions(agentTypes...)...).with(value).half().hint("An agent holds the role of this name.")
}

func capabilitiesField(name string, capabilities []string) *field {
	return input("textarea", name, "Capabilities").with(strings.Join(capabilities, "\n")).hint("One on each line. They describe, and give no rights.")
}

func agentFields(a adminkeys.Agent, tenant *field) (fields, advanced []*field) {
	fields = []*field{
		line("name", "Name").with(a.Name).required().half().example("scanner-eu-1"), agentTypeField("type", a.Type), tenant,
		input("textarea", "description", "Description").with(a.Description),
	}
	return fields, []*field{
		capabilitiesField("capabilities", a.Capabilities), labelsField("labels", a.Labels),
		input("json", "config", "Configuration").with(indented(a.Config)).hint("A JSON object that the agent can read."),
	}
}

// rightsField narrows or widens new agents' rights. Left empty, their type decides.
func (v *visit) rightsField(name string) *field {
	return v.permissionsField(name, "Permissions", "", nil).hint("If you choose any, they take the place of the type's role.")
}

func readRights(f *field) []string {
	if !f.filled() {
		return nil
	}
	return f.list()
}

func createAgent(v *visit) (*form, error) {
	tenant, err := v.tenantField()
	f := &form{Title: "Create an agent", Lead: "You see its first key once, on the next page.", Button: "Create agent", Back: "/agents"}
	f.Fields, f.Advanced = agentFields(adminkeys.Agent{Type: adminkeys.RoleAgent}, tenant)
	f.Advanced = append(f.Advanced, v.rightsField("scopes"))
	f.answer = func() (*page, error) {
		a, err := v.Agents.Create(v.ctx, v.caller, adminkeys.NewAgent{
			Name: f.text("name"), Type: f.text("type"), TenantID: f.text("tenant_id"), Description: f.text("description"),
			Capabilities: f.field("capabilities").lines(), Labels: f.field("labels").pairs(), Config: f.field("config").json(),
			Scopes: readRights(f.field("scopes")),
		})
		p := v.reveal("Agent created", "Agent key", a.APIKey, "/agents/"+a.ID, fact{"Agent", text(a.Name)}, fact{"Permissions", chips(a.Scopes)})
		p.Secret.Usage = "The agent is pending until its first heartbeat."
		return p, err
	}
	return f, err
}

func editAgent(v *visit) (*form, error) {
	a, err := v.Agents.Get(v.ctx, v.caller, v.id())
	f := &form{Title: "Edit agent", Button: "Save changes", Edit: true, Back: "/agents/" + a.ID, parent: a.Name}
	f.Fields = slices.Concat(agentFields(a, nil))
	return f.then("saved", func() error {
		return second(v.Agents.Update(v.ctx, v.caller, a.ID, adminkeys.AgentUpdate{
			Name: f.changedText("name"), Type: f.changedText("type"), Description: f.changedText("description"),
			Capabilities: ifChanged(f.field("capabilities"), (*field).lines), Labels: f.changedPairs("labels"), Config: f.changedObject("config"),
		}))
	}), err
}

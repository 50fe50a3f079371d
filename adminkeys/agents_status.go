package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// AgentStatus is how an agent is doing.
type AgentStatus string

// The states of an agent.
const (
	AgentPending  AgentStatus = "pending"  // not heard from yet
	AgentActive   AgentStatus = "active"   // running
	AgentInactive AgentStatus = "inactive" // disabled, stopped or silent
	AgentError    AgentStatus = "error"    // its last heartbeat reported one
	AgentRevoked  AgentStatus = "revoked"  // it has no working key
)

// An Agent is a program that holds keys, and what it last said of itself.
type Agent struct {
	Principal
	Type         string          `json:"type"`
	Description  string          `json:"description"`
	Capabilities []string        `json:"capabilities"`
	Config       json.RawMessage `json:"config"`
	// Scopes is all that its roles and grants give it, before denies.
	Scopes        []string    `json:"scopes"`
	Status        AgentStatus `json:"status"`
	StatusMessage string      `json:"status_message"`
	LastSeenAt    *time.Time  `json:"last_seen_at"`
	LastErrorAt   *time.Time  `json:"last_error_at"`
	Version       string      `json:"version"`
	Hostname      string      `json:"hostname"`
	IPAddress     string      `json:"ip_address"`
	TotalScans    int64       `json:"total_scans"`
	TotalFindings int64       `json:"total_findings"`
	TotalErrors   int64       `json:"total_errors"`
}

// An AgentQuery selects agents.
type AgentQuery struct {
	Page
	TenantID string
	Name     string
	Type     string
	Status   AgentStatus
	IsActive *bool
	// Labels selects the agents that have all of these labels, each written NAME=VALUE.
	// It is a pointer so that an AgentQuery can be compared.
	Labels *[]string
	// Search looks in the name.
	Search string
}

// List returns agents, newest first. With only self:agent:list, an agent sees itself.
// It needs agent:list or self:agent:list.
func (g Agents) List(ctx context.Context, c Caller, q AgentQuery) (List[Agent], error) {
	return run(ctx, g.s, c, gate.AgentsList, func(o *op) (List[Agent], error) {
		if err := cmp.Or(
			checkOneOf("type", q.Type, append([]string{""}, agentTypes...)...),
			checkOneOf("status", q.Status, "", AgentPending, AgentActive, AgentInactive, AgentError, AgentRevoked),
		); err != nil {
			return List[Agent]{}, err
		}
		labels := valueOr(q.Labels, nil)
		if slices.ContainsFunc(labels, func(label string) bool { return !strings.Contains(label, "=") }) {
			return List[Agent]{}, invalid("label", "must be NAME=VALUE")
		}
		filter := store.PrincipalFilter{
			TenantID: o.tenantFilter(q.TenantID), Kind: store.AgentPrincipal, Name: q.Name, AgentType: q.Type, Active: q.IsActive, Search: q.Search,
		}
		agents := matches(o, o.Tx.Principals(), filter, principalIDOf)
		var err error
		if o.selfOnly {
			agents, err = o.selfAmong(filter)
		} else if q.Status == AgentInactive || q.Status == AgentError {
			agents, err = o.troubledAgents(filter, q.Status)
		}
		if err != nil {
			return List[Agent]{}, err
		}
		if len(labels) > 0 { // no store filters by label, so the agents are read until the page is full
			agents = sift(agents, each(itself[store.Principal]), func(p store.Principal) bool { return hasLabels(p, labels) }, principalIDOf)
		}
		if q.Status == "" {
			return paginate(q.Page, agents, o.agentViews)
		}
		// A status follows from the clock and three records, so no store can filter by it.
		return paginate(q.Page, sift(agents, o.agentViews, func(a Agent) bool { return a.Status == q.Status }, agentID), each(itself[Agent]))
	})
}

func hasLabels(p store.Principal, labels []string) bool {
	for _, label := range labels {
		name, want, _ := strings.Cut(label, "=")
		if value, has := p.Labels[name]; !has || value != want {
			return false
		}
	}
	return true
}

func agentID(a Agent) string { return a.ID }

// selfAmong is the actor's own principal, if it matches.
func (o *op) selfAmong(filter store.PrincipalFilter) (source[store.Principal], error) {
	filter.Name = cmp.Or(filter.Name, o.actor.Name)
	named, err := o.Tx.Principals().List(o.Ctx, filter, store.Page{})
	named = slices.DeleteFunc(named, func(p store.Principal) bool { return p.ID != o.actor.PrincipalID })
	return inMemory(named, principalIDOf, newestFirst), err
}

// troubledAgents is agents among whom are all that are inactive, or in error.
// Those are few, so they are found from their states.
func (o *op) troubledAgents(filter store.PrincipalFilter, status AgentStatus) (none source[store.Principal], _ error) {
	if filter.Name != "" || filter.AgentType != "" || filter.Search != "" {
		return matches(o, o.Tx.Principals(), filter, principalIDOf), nil
	}
	troubled := []store.AgentStateFilter{{TenantID: filter.TenantID, Statuses: []string{string(status)}}}
	if status == AgentInactive {
		troubled = append(troubled, store.AgentStateFilter{TenantID: filter.TenantID, SeenBefore: o.Now.Add(-o.s.cfg.AgentSilence)})
	}
	var states []store.AgentState
	for _, f := range troubled {
		found, err := o.Tx.AgentStates().List(o.Ctx, f, store.Page{})
		if err != nil {
			return none, err
		}
		states = append(states, found...)
	}
	byID, err := o.Tx.Principals().GetMany(o.Ctx, collect.Distinct(states, func(s store.AgentState) string { return s.ID }))
	if err != nil {
		return none, err
	}
	agents := slices.DeleteFunc(slices.Collect(maps.Values(byID)), func(p store.Principal) bool {
		return !p.Active || !valueOr(filter.Active, true)
	})
	if status == AgentInactive && !valueOr(filter.Active, false) {
		filter.Active = new(false)
		disabled, err := o.Tx.Principals().List(o.Ctx, filter, store.Page{})
		if err != nil {
			return none, err
		}
		agents = append(agents, disabled...)
	}
	slices.SortFunc(agents, func(a, b store.Principal) int { return newestFirst(a.ID, b.ID) })
	return inMemory(agents, principalIDOf, newestFirst), nil
}

// Get returns an agent. It needs agent:list or self:agent:list.
func (g Agents) Get(ctx context.Context, c Caller, id string) (Agent, error) {
	return run(ctx, g.s, c, gate.AgentsGet, func(o *op) (Agent, error) {
		p, err := o.principal("agent", id)
		if err != nil {
			return Agent{}, err
		}
		return o.agentView(p)
	})
}

func (o *op) agentView(p store.Principal) (Agent, error) {
	return only(o.agentViews([]store.Principal{p}))
}

func (o *op) agentViews(agents []store.Principal) ([]Agent, error) {
	ids := collect.Map(agents, principalIDOf)
	states, err := o.Tx.AgentStates().GetMany(o.Ctx, ids)
	if err != nil {
		return nil, err
	}
	keyed := map[string]bool{}
	for batch := range slices.Chunk(ids, maxPerPage) {
		keys, err := o.workingKeys(store.KeyFilter{PrincipalIDs: batch, Kinds: []store.KeyKind{store.APIKey, store.DeviceKey}})
		if err != nil {
			return nil, err
		}
		for _, key := range keys {
			keyed[key.PrincipalID] = true
		}
	}
	views := make([]Agent, len(agents))
	for i, p := range agents {
		r, err := o.Realm(p.TenantID)
		if err != nil {
			return nil, err
		}
		state, scopes := states[p.ID], p.Grants
		for _, name := range p.Roles {
			role, _ := r.Role(name)
			scopes = collect.Union(scopes, role.Permissions)
		}
		if p.Config == nil {
			p.Config = json.RawMessage("{}")
		}
		views[i] = Agent{
			Principal: o.principalView(p), Type: p.AgentType, Description: p.Description,
			Capabilities: orEmpty(p.Capabilities), Config: p.Config, Scopes: orEmpty(scopes),
			Status: AgentStatus(o.s.fleet.AgentStatus(p, state, keyed[p.ID], o.Now)), StatusMessage: state.StatusMessage,
			LastSeenAt: optionalTime(state.LastSeenAt), LastErrorAt: optionalTime(state.LastErrorAt),
			Version: state.Version, Hostname: state.Hostname, IPAddress: state.IPAddress,
			TotalScans: state.TotalScans, TotalFindings: state.TotalFindings, TotalErrors: state.TotalErrors,
		}
	}
	return views, nil
}

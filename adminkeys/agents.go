package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// Agents manages the programs that hold keys. What an agent does once it has
// one is in package agents.
type Agents struct{ s *Service }

// An IssuedAgent is a new agent with its first key, which cannot be read again.
type IssuedAgent struct {
	Agent
	KeyID  string `json:"key_id"`
	APIKey Secret `json:"api_key"`
}

// NewAgent is the input of [Agents.Create].
type NewAgent struct {
	// Name is unique in its tenant.
	Name string `json:"name"`
	// Type is "scanner", "collector", "runner" or "agent", which is the default.
	Type         string            `json:"type,omitempty"`
	Description  string            `json:"description,omitempty"`
	Capabilities []string          `json:"capabilities,omitempty"`
	Config       json.RawMessage   `json:"config,omitempty"`
	Labels       map[string]string `json:"labels,omitempty"`
	// Scopes and Roles, unless both are nil, are its rights in place of its type's role.
	Scopes []string `json:"scopes,omitempty"`
	Roles  []string `json:"roles,omitempty"`
	// TenantID defaults to the caller's.
	TenantID string `json:"tenant_id,omitempty"`
	IsActive *bool  `json:"is_active,omitempty"`
	// ExpiresDays and Environment are those of its first key, as in [NewKey].
	ExpiresDays *int        `json:"expires_days,omitempty"`
	Environment Environment `json:"environment,omitempty"`
}

// AgentUpdate is the input of [Agents.Update]. A nil field is left as it is.
type AgentUpdate struct {
	Name         *string            `json:"name,omitempty"`
	Type         *string            `json:"type,omitempty"`
	Description  *string            `json:"description,omitempty"`
	Capabilities *[]string          `json:"capabilities,omitempty"`
	Config       json.RawMessage    `json:"config,omitempty"`
	Labels       *map[string]string `json:"labels,omitempty"`
	// Scopes replace its grants, and take its type's role away.
	Scopes *[]string `json:"scopes,omitempty"`
	// Roles replace its roles. AddRoles and RemoveRoles then adjust them.
	Roles       *[]string `json:"roles,omitempty"`
	AddRoles    []string  `json:"add_roles,omitempty"`
	RemoveRoles []string  `json:"remove_roles,omitempty"`
	// IsActive needs agent:enable or agent:disable as well.
	IsActive *bool `json:"is_active,omitempty"`
}

// Create makes an agent and its first key. The caller must hold all that the agent will.
// It needs agent:create.
func (g Agents) Create(ctx context.Context, c Caller, in NewAgent) (IssuedAgent, error) {
	return run(ctx, g.s, c, gate.AgentsCreate, func(o *op) (IssuedAgent, error) {
		tenant, err := o.tenantFor(in.TenantID)
		if err != nil {
			return IssuedAgent{}, err
		}
		p, err := o.draftAgent(tenant.ID, in)
		if err != nil {
			return IssuedAgent{}, err
		}
		return o.addAgent(p, NewKey{ExpiresDays: in.ExpiresDays, Environment: in.Environment})
	})
}

// draftAgent turns an input into an agent, if the actor may give its rights.
func (o *op) draftAgent(tenantID string, in NewAgent) (p store.Principal, err error) {
	p = o.blankPrincipal(tenantID, store.AgentPrincipal, in.Name)
	p.AgentType, p.Active = cmp.Or(in.Type, RoleAgent), valueOr(in.IsActive, true)
	p.Description, p.Capabilities, p.Labels = in.Description, in.Capabilities, in.Labels
	p.Config, err = compactObject("config", in.Config)
	if err = cmp.Or(err, checkOneOf("type", p.AgentType, agentTypes...)); err != nil {
		return p, err
	}
	if in.Scopes == nil && in.Roles == nil {
		in.Roles = []string{p.AgentType}
	}
	err = cmp.Or(o.setRoles(&p, "roles", in.Roles), o.setGrants(&p, "scopes", in.Scopes, false))
	return p, err
}

// addAgent stores an agent with its first key, which has all that the agent holds.
func (o *op) addAgent(p store.Principal, first NewKey) (issued IssuedAgent, err error) {
	if err := o.addPrincipal(p); err != nil {
		return issued, err
	}
	first.Name, first.Scopes, first.IsAdmin = "default", []string{everything}, p.Admin
	key, err := o.draftKey(p, first)
	if err != nil {
		return issued, err
	}
	if issued.APIKey, err = o.mintKey(&key); err != nil {
		return issued, err
	}
	issued.KeyID, o.event.TargetID = key.ID, key.ID
	issued.Agent, err = o.agentView(p)
	return issued, err
}

// Update changes an agent. It needs agent:modify.
func (g Agents) Update(ctx context.Context, c Caller, id string, in AgentUpdate) (Agent, error) {
	var warnings []string
	agent, err := g.edit(ctx, c, gate.AgentsUpdate, id, func(o *op, p *store.Principal) (err error) {
		if in.IsActive != nil && *in.IsActive != p.Active {
			spec := gate.AgentsDisable
			if p.Active = *in.IsActive; p.Active {
				spec = gate.AgentsEnable
			}
			if err := o.need(spec.Permission); err != nil {
				return err
			}
			o.alsoRecord(spec, p.TenantID, p.ID, p.Name)
		}
		p.Name = strings.TrimSpace(valueOr(in.Name, p.Name))
		assign(&p.Description, in.Description)
		assign(&p.Capabilities, in.Capabilities)
		assign(&p.Labels, in.Labels)
		if in.Config != nil {
			if p.Config, err = compactObject("config", in.Config); err != nil {
				return err
			}
		}
		if err = o.updateAgentRights(p, in); err == nil && in.Scopes != nil {
			warnings, err = o.grantWarnings(*p, *in.Scopes)
		}
		return err
	})
	if err == nil {
		agent.Warnings = warnings
	}
	return agent, err
}

func (o *op) updateAgentRights(p *store.Principal, in AgentUpdate) error {
	if err := cmp.Or(
		checkNames("roles", valueOr(in.Roles, nil)), checkNames("add_roles", in.AddRoles), checkNames("remove_roles", in.RemoveRoles),
	); err != nil {
		return err
	}
	roles := collect.Without(p.Roles, []string{p.AgentType})
	followsType := len(roles) < len(p.Roles) && in.Scopes == nil
	if assign(&p.AgentType, in.Type); followsType {
		roles = collect.Union([]string{p.AgentType}, roles)
	}
	roles = collect.Without(collect.Union(valueOr(in.Roles, roles), in.AddRoles), in.RemoveRoles)
	return cmp.Or(
		checkOneOf("type", p.AgentType, agentTypes...),
		o.setRoles(p, "roles", roles),
		o.setGrants(p, "scopes", valueOr(in.Scopes, p.Grants), false),
	)
}

// Enable lets a disabled agent's keys work again. It needs agent:enable.
func (g Agents) Enable(ctx context.Context, c Caller, id string) (Agent, error) {
	return g.edit(ctx, c, gate.AgentsEnable, id, setActive(true))
}

// Disable suspends an agent's keys. It needs agent:disable.
func (g Agents) Disable(ctx context.Context, c Caller, id string) (Agent, error) {
	return g.edit(ctx, c, gate.AgentsDisable, id, setActive(false))
}

func setActive(active bool) func(*op, *store.Principal) error {
	return func(_ *op, p *store.Principal) error {
		p.Active = active
		return nil
	}
}

func (g Agents) edit(ctx context.Context, c Caller, spec *gate.Operation, id string, edit func(*op, *store.Principal) error) (Agent, error) {
	return run(ctx, g.s, c, spec, func(o *op) (Agent, error) {
		p, err := o.editPrincipal("agent", id, func(p *store.Principal) error { return edit(o, p) })
		if err != nil {
			return Agent{}, err
		}
		return o.agentView(p)
	})
}

// Delete removes an agent and revokes its keys. Its reports and jobs stay.
// It needs agent:delete.
func (g Agents) Delete(ctx context.Context, c Caller, id string) error {
	return do(ctx, g.s, c, gate.AgentsDelete, func(o *op) error {
		if err := o.deletePrincipal("agent", id); err != nil {
			return err
		}
		if err := o.Tx.Lock(o.Ctx, fleet.StateLock); err != nil {
			return err
		}
		return o.Tx.AgentStates().Delete(o.Ctx, id)
	})
}

// ListKeys is [Keys.List] for one agent. It needs key:list or self:key:list.
func (g Agents) ListKeys(ctx context.Context, c Caller, id string, q KeyQuery) (List[Key], error) {
	return onAgent(ctx, g, c, gate.AgentsListKeys, id, "", func(o *op, agent store.Principal) (List[Key], error) {
		q.PrincipalID = agent.ID
		return o.listKeys(q)
	})
}

// CreateKey is [Keys.Create] for one agent. Scopes default to ["*"], and the name to "default".
// It needs key:create or self:key:create.
func (g Agents) CreateKey(ctx context.Context, c Caller, id string, in NewKey) (IssuedKey, error) {
	return onAgent(ctx, g, c, gate.AgentsCreateKey, id, "", func(o *op, agent store.Principal) (IssuedKey, error) {
		if cmp.Or(in.PrincipalID, id) != id {
			return IssuedKey{}, invalid("principal_id", "must be the agent's id")
		}
		if in.Name = cmp.Or(in.Name, "default"); in.Scopes == nil {
			in.Scopes = []string{everything}
		}
		return o.createKey(agent, in, "")
	})
}

// RotateKey is [Keys.Rotate] for a key of one agent.
// It needs key:rotate or self:key:rotate.
func (g Agents) RotateKey(ctx context.Context, c Caller, id, keyID string, in Rotation) (IssuedKey, error) {
	return onAgent(ctx, g, c, gate.AgentsRotateKey, id, keyID, func(o *op, _ store.Principal) (IssuedKey, error) {
		return o.rotateKey(keyID, in)
	})
}

// RevokeKey is [Keys.Revoke] for a key of one agent.
// It needs key:revoke or self:key:revoke.
func (g Agents) RevokeKey(ctx context.Context, c Caller, id, keyID, reason string) (Key, error) {
	return onAgent(ctx, g, c, gate.AgentsRevokeKey, id, keyID, func(o *op, _ store.Principal) (Key, error) {
		return o.revokeKey(keyID, reason)
	})
}

// onAgent runs an operation on an agent, and on one of its keys unless keyID is empty.
func onAgent[T any](ctx context.Context, g Agents, c Caller, spec *gate.Operation, id, keyID string, fn func(*op, store.Principal) (T, error)) (T, error) {
	return run(ctx, g.s, c, spec, func(o *op) (none T, _ error) {
		agent, err := o.principal("agent", id)
		if err != nil {
			return none, err
		}
		o.about(agent.TenantID, "", "")
		if o.event.TargetID = id; keyID != "" {
			if key, err := o.key(keyID); err != nil || key.PrincipalID != id {
				return none, cmp.Or(err, notFound("key"))
			}
		}
		return fn(o, agent)
	})
}

package rpc

import (
	"cmp"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/store"
)

// target names a principal: by id, or an agent of the caller's tenant by name.
type target struct {
	Principal string `json:"principal" also:"id,principal_id,agent_id,name" rpc:"required"`
}

// ownTarget is a target that is the caller unless it is given.
type ownTarget struct {
	Principal *string `json:"principal" also:"id,principal_id,agent_id,name"`
}

func (t ownTarget) of(r request) target {
	return target{*cmp.Or(t.Principal, new(r.caller.PrincipalID()))}
}

// on runs an operation on the principal that a target names.
func on[R any](r request, t target, operation func(id string) (R, error)) (none R, _ error) {
	id, err := r.principalID(t.Principal)
	if err != nil {
		return none, err
	}
	return operation(id)
}

// principalID turns an agent's name into its id. Anything else it leaves for
// the operation to find, or to refuse.
func (r request) principalID(name string) (string, error) {
	switch id, err := uuid.Parse(name); {
	case name == "" || err == nil && id.String() == name:
		return name, nil
	case r.caller.Kind() == store.AgentPrincipal && r.caller.Name() == name:
		return r.caller.PrincipalID(), nil
	}
	// Only a caller who may run the operation on others learns which names
	// exist. The look-up is then the server's own, and needs no agent:list.
	if err := r.needGlobal(); err != nil {
		return "", err
	}
	named, err := r.svc.Agents.List(r.ctx, adminkeys.Host("rpc"), adminkeys.AgentQuery{TenantID: r.caller.TenantID(), Name: name})
	if err != nil || len(named.Data) == 0 {
		return name, err
	}
	return named.Data[0].ID, nil
}

type newAgentParams struct {
	adminkeys.NewAgent
	Groups []string `json:"groups"`
	Grants []string `json:"grants"`
}

type issuedAgent struct {
	adminkeys.Agent
	KeyID  string `json:"key_id"`
	APIKey string `json:"api_key"`
}

func createAgent(r request, p newAgentParams) (issuedAgent, error) {
	p.Roles = append(p.Roles, p.Groups...)
	// Scopes alone would take the place of the type's role, which grants only add to.
	if len(p.Grants) > 0 && p.Roles == nil && p.Scopes == nil {
		p.Roles = []string{cmp.Or(p.Type, adminkeys.RoleAgent)}
	}
	p.Scopes = append(p.Scopes, p.Grants...)
	issued, err := r.svc.Agents.Create(r.ctx, r.caller, p.NewAgent)
	return issuedAgent{issued.Agent, issued.KeyID, issued.APIKey.Reveal()}, err
}

func deleteAgent(r request, p target) (done, error) {
	return on(r, p, func(id string) (done, error) { return done{true}, r.svc.Agents.Delete(r.ctx, r.caller, id) })
}

func enableAgent(r request, p target) (adminkeys.Agent, error) {
	return on(r, p, func(id string) (adminkeys.Agent, error) { return r.svc.Agents.Enable(r.ctx, r.caller, id) })
}

func disableAgent(r request, p target) (adminkeys.Agent, error) {
	return on(r, p, func(id string) (adminkeys.Agent, error) { return r.svc.Agents.Disable(r.ctx, r.caller, id) })
}

type agentChangeParams struct {
	target
	adminkeys.AgentUpdate
	AddGroups    []string `json:"add_groups"`
	RemoveGroups []string `json:"remove_groups"`
}

func modifyAgent(r request, p agentChangeParams) (adminkeys.Agent, error) {
	p.AddRoles, p.RemoveRoles = slices.Concat(p.AddRoles, p.AddGroups), slices.Concat(p.RemoveRoles, p.RemoveGroups)
	return on(r, p.target, func(id string) (adminkeys.Agent, error) {
		return r.svc.Agents.Update(r.ctx, r.caller, id, p.AgentUpdate)
	})
}

type agentListParams struct {
	listParams
	Type     string                `json:"type"`
	Status   adminkeys.AgentStatus `json:"status"`
	IsActive *bool                 `json:"is_active"`
	Label    []string              `json:"label"`
}

func listAgents(r request, p agentListParams) (adminkeys.List[adminkeys.Agent], error) {
	return r.svc.Agents.List(r.ctx, r.caller, adminkeys.AgentQuery{
		Page: p.page(), TenantID: p.TenantID, Search: p.Search, Type: p.Type, Status: p.Status, IsActive: p.IsActive, Labels: &p.Label,
	})
}

type capsParams struct {
	target
	Capabilities []string `json:"capabilities" also:"permissions" rpc:"required"`
}

type grantParams struct {
	capsParams
	UnsafeAdmin bool `json:"unsafe_admin"`
}

func grantCaps(r request, p grantParams) (adminkeys.Principal, error) {
	return on(r, p.target, func(id string) (adminkeys.Principal, error) {
		return r.svc.Principals.Grant(r.ctx, r.caller, id, adminkeys.Grants{Permissions: p.Capabilities, UnsafeAdmin: p.UnsafeAdmin})
	})
}

func revokeCaps(r request, p capsParams) (adminkeys.Principal, error) {
	return on(r, p.target, func(id string) (adminkeys.Principal, error) {
		return r.svc.Principals.Deny(r.ctx, r.caller, id, p.Capabilities)
	})
}

func liftDenies(r request, p capsParams) (adminkeys.Principal, error) {
	return on(r, p.target, func(id string) (adminkeys.Principal, error) {
		return r.svc.Principals.LiftDenies(r.ctx, r.caller, id, p.Capabilities)
	})
}

func getQuota(r request, p ownTarget) (adminkeys.Quota, error) {
	return on(r, p.of(r), func(id string) (adminkeys.Quota, error) { return r.svc.Principals.Quota(r.ctx, r.caller, id) })
}

type quotaParams struct {
	target
	Quotas *adminkeys.Quota `json:"quotas"`
	// The quota's fields may stand here instead, as admin.quota.get answers them.
	RateLimits []adminkeys.RateLimit `json:"rate_limits"`
	MaxKeys    *int                  `json:"max_keys"`
	Limits     map[string]int64      `json:"limits"`
}

func setQuota(r request, p quotaParams) (adminkeys.Quota, error) {
	switch flat := p.RateLimits != nil || p.MaxKeys != nil || p.Limits != nil; {
	case flat == (p.Quotas != nil):
		return adminkeys.Quota{}, invalidParam("quotas", "is required, or else its fields, but not both")
	case flat:
		p.Quotas = &adminkeys.Quota{RateLimits: p.RateLimits, MaxKeys: *cmp.Or(p.MaxKeys, new(0)), Limits: p.Limits}
	}
	return on(r, p.target, func(id string) (adminkeys.Quota, error) {
		return r.svc.Principals.SetQuota(r.ctx, r.caller, id, *p.Quotas)
	})
}

type usageParams struct {
	ownTarget
	From time.Time `json:"from"`
	To   time.Time `json:"to"`
}

func getUsage(r request, p usageParams) (adminkeys.PrincipalUsage, error) {
	return on(r, p.of(r), func(id string) (adminkeys.PrincipalUsage, error) {
		return r.svc.Principals.Usage(r.ctx, r.caller, id, adminkeys.Period{From: p.From, To: p.To})
	})
}

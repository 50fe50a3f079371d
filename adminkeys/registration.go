package adminkeys

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

const agentSuffixLength = 10

// Tokens manages the registration tokens with which agents enrol themselves.
// A token never yields more than its issuer holds at the time.
type Tokens struct{ s *Service }

// NewToken is the input of [Tokens.Create].
type NewToken struct {
	Name string `json:"name,omitempty"`
	// TenantID defaults to the caller's.
	TenantID string `json:"tenant_id,omitempty"`
	// AgentType defaults to "agent".
	AgentType string `json:"agent_type,omitempty"`
	// AgentNamePrefix starts the name of an agent that brings none.
	AgentNamePrefix string `json:"agent_name_prefix,omitempty"`
	// DefaultScopes, unless nil, are the agents' rights in place of their type's role.
	DefaultScopes       []string          `json:"default_scopes,omitempty"`
	DefaultCapabilities []string          `json:"default_capabilities,omitempty"`
	DefaultLabels       map[string]string `json:"default_labels,omitempty"`
	// MaxUses defaults to 1, unless Unlimited is set.
	MaxUses   *int `json:"max_uses,omitempty"`
	Unlimited bool `json:"-"`
	// ExpiresAt defaults to 24 hours from now.
	ExpiresAt *time.Time `json:"expires_at,omitempty"`
}

// Create issues a registration token. It needs token:create.
func (g Tokens) Create(ctx context.Context, c Caller, in NewToken) (IssuedToken, error) {
	return run(ctx, g.s, c, gate.TokensCreate, func(o *op) (IssuedToken, error) {
		tenant, err := o.tenantFor(in.TenantID)
		if err != nil {
			return IssuedToken{}, err
		}
		uses, usesErr := tokenUses(in.MaxUses, in.Unlimited)
		expiresAt, err := o.askedExpiry(in.ExpiresAt, nil)
		if err := cmp.Or(
			usesErr, err, checkOneOf("agent_type", cmp.Or(in.AgentType, RoleAgent), agentTypes...),
			checkLine("agent_name_prefix", in.AgentNamePrefix),
			checkText("agent_name_prefix", in.AgentNamePrefix, maxNameLength-agentSuffixLength-1),
			checkNames("default_capabilities", in.DefaultCapabilities), checkLabels("default_labels", in.DefaultLabels),
		); err != nil {
			return IssuedToken{}, err
		}
		// What the issuer could not give directly, it cannot give by a token.
		sample, err := o.draftAgent(tenant.ID, NewAgent{Type: in.AgentType, Scopes: in.DefaultScopes})
		if e, ok := errors.AsType[*Error](err); ok && e.Field == "scopes" {
			e.Field, e.Message = "default_scopes", "default_"+e.Message
		}
		if err != nil {
			return IssuedToken{}, err
		}
		return o.issueToken(store.Token{
			Kind: store.RegistrationToken, TenantID: tenant.ID, Name: in.Name, MaxUses: uses, ExpiresAt: cmp.Or(expiresAt, o.Now.Add(day)),
			Role: cmp.Or(sample.Roles...), Scopes: sample.Grants, AgentType: sample.AgentType,
			AgentNamePrefix: in.AgentNamePrefix, Capabilities: in.DefaultCapabilities, Labels: in.DefaultLabels,
		})
	})
}

// agentScopes returns a registration token's scopes, or nil if its type's role applies.
func agentScopes(token store.Token) []string {
	if token.Role != "" {
		return nil
	}
	return orEmpty(token.Scopes)
}

// List returns registration tokens, newest first. It needs token:list.
func (g Tokens) List(ctx context.Context, c Caller, q TokenQuery) (List[Token], error) {
	return run(ctx, g.s, c, gate.TokensList, func(o *op) (List[Token], error) { return o.listTokens(store.RegistrationToken, q) })
}

// Get returns a registration token. It needs token:list.
func (g Tokens) Get(ctx context.Context, c Caller, id string) (Token, error) {
	return run(ctx, g.s, c, gate.TokensGet, func(o *op) (Token, error) {
		token, err := o.token(store.RegistrationToken, id)
		return o.tokenView(token), err
	})
}

// Revoke ends a registration token. The agents that it made are not affected.
// It needs token:revoke.
func (g Tokens) Revoke(ctx context.Context, c Caller, id string) (Token, error) {
	return run(ctx, g.s, c, gate.TokensRevoke, func(o *op) (Token, error) { return o.revokeToken(store.RegistrationToken, id) })
}

// A Registration is the input of [Agents.Register].
type Registration struct {
	Token Secret `json:"token"`
	// Name defaults to a new one, after the token's prefix.
	Name string `json:"name,omitempty"`
	// Capabilities default to the token's. They describe, and give no rights.
	Capabilities []string `json:"capabilities,omitempty"`
}

// Register makes an agent and its key in exchange for one use of a
// registration token. It needs no key. Every bad token gets the same
// [ErrUnauthenticated]; a name that is taken spends no use.
func (g Agents) Register(ctx context.Context, c Caller, in Registration) (IssuedAgent, error) {
	return redeem(ctx, g.s, c, gate.AgentsRegister, store.RegistrationToken, in.Token, func(o *op, token store.Token) (IssuedAgent, error) {
		if in.Name == "" {
			prefix := strings.TrimSuffix(cmp.Or(token.AgentNamePrefix, token.AgentType), "-")
			in.Name = prefix + "-" + strings.ToLower(rand.Text()[:agentSuffixLength])
		}
		if in.Capabilities == nil {
			in.Capabilities = token.Capabilities
		}
		p, err := o.draftAgent(token.TenantID, NewAgent{
			Name: in.Name, Type: token.AgentType, Capabilities: in.Capabilities, Labels: token.Labels, Scopes: agentScopes(token),
		})
		if err != nil {
			return IssuedAgent{}, unfitToken(err)
		}
		issued, err := o.addAgent(p, NewKey{})
		if err == nil {
			o.actAs(p)
		}
		return issued, err
	})
}

package store

import (
	"encoding/json"
	"time"
)

// A Tenant is a group of principals that can see no other.
type Tenant struct {
	ID             string    `json:"id"`
	Name           string    `json:"name,omitempty"`
	Active         bool      `json:"active,omitempty"`
	DefaultKeyDays int       `json:"default_key_days,omitempty"`
	MaxKeyDays     int       `json:"max_key_days,omitempty"`
	CreatedAt      time.Time `json:"created_at,omitzero"`
}

// TenantFilter selects tenants.
type TenantFilter struct {
	ID     string
	Search string // in ID and Name
}

// A Role is a custom role. Built-in roles and the host's are not stored.
type Role struct {
	ID          string    `json:"id"`
	TenantID    string    `json:"tenant_id,omitempty"` // empty when all tenants share it
	Name        string    `json:"name"`
	Description string    `json:"description,omitempty"`
	Permissions []string  `json:"permissions,omitempty"`
	Admin       bool      `json:"admin,omitempty"`
	CreatedAt   time.Time `json:"created_at,omitzero"`
}

// RoleFilter selects roles.
type RoleFilter struct {
	// TenantIDs matches any of its values; "" stands for the shared roles.
	TenantIDs []string
	Name      string
}

// PrincipalKind says whether a principal is a person or a program.
type PrincipalKind string

// The kinds of principal.
const (
	UserPrincipal  PrincipalKind = "user"
	AgentPrincipal PrincipalKind = "agent"
)

// A Principal is a user or an agent: whoever holds keys.
type Principal struct {
	ID       string        `json:"id"`
	TenantID string        `json:"tenant_id"`
	Kind     PrincipalKind `json:"kind"`
	Name     string        `json:"name,omitempty"`
	Email    string        `json:"email,omitempty"`
	Active   bool          `json:"active,omitempty"`
	// SelfNamed notes that the principal chose its own name, which therefore proves nothing.
	SelfNamed bool `json:"self_named,omitempty"`
	// SubjectOwner and SubjectType are set if the principal stands for an agent
	// or a service that belongs to the user of that name.
	SubjectOwner string `json:"subject_owner,omitempty"`
	SubjectType  string `json:"subject_type,omitempty"`
	// Promoted notes that it is a super admin only because a key was made an admin key.
	Promoted bool `json:"promoted,omitempty"`
	// Admin notes, for lists, that one of Roles is an admin role.
	Admin  bool              `json:"admin,omitempty"`
	Roles  []string          `json:"roles,omitempty"`
	Grants []string          `json:"grants,omitempty"`
	Denies []string          `json:"denies,omitempty"`
	Quota  Quota             `json:"quota,omitzero"`
	Labels map[string]string `json:"labels,omitempty"`
	// Lockout holds the lock on the whole account, where the host asks for one.
	Lockout Lockout `json:"lockout,omitzero"`
	// SSO is the account at a provider with which the user signs in. A [Note] finds the user by it.
	SSO SSO `json:"sso,omitzero"`

	// ExternalID is the host's own id for a user. A [Note] finds the user by it.
	ExternalID string `json:"external_id,omitempty"`
	Plan       string `json:"plan,omitempty"`
	BillingDay int    `json:"billing_day,omitempty"`
	// Fence makes a node that knows only format 1 fail to decode this record, so that it
	// cannot ignore the new fields. In such a node its JSON name, "ID", collides on purpose
	// with the string field "id". A store must keep it.
	Fence int `json:"ID,omitempty"`

	AgentType    string          `json:"agent_type,omitempty"`
	Description  string          `json:"description,omitempty"`
	Capabilities []string        `json:"capabilities,omitempty"`
	Config       json.RawMessage `json:"config,omitempty"`

	CreatedAt time.Time `json:"created_at,omitzero"`
	CreatedBy string    `json:"created_by,omitempty"`
	UpdatedAt time.Time `json:"updated_at,omitzero"`
}

// SSO is a user's account at a single sign-on provider.
type SSO struct {
	Issuer      string    `json:"issuer"`
	Subject     string    `json:"subject"`
	LastLoginAt time.Time `json:"last_login_at,omitzero"`
	// SuspendsAt, if set, is when all of the user's keys stop working. A login moves it.
	SuspendsAt time.Time `json:"suspends_at,omitzero"`
}

// PrincipalFilter selects principals.
type PrincipalFilter struct {
	TenantID  string
	Kind      PrincipalKind
	Name      string
	Email     string
	Role      string // one of Roles
	AgentType string
	Admin     *bool
	Active    *bool
	Search    string // in Name and Email
}

// A Quota bounds a principal across all of its keys.
type Quota struct {
	RateLimits []RateLimit      `json:"rate_limits,omitempty"`
	MaxKeys    int              `json:"max_keys,omitempty"`
	Limits     map[string]int64 `json:"limits,omitempty"`
}

// A RateLimit is one sliding window of a quota.
type RateLimit struct {
	Limit         int64 `json:"limit"`
	WindowSeconds int64 `json:"window_seconds"`
}

// TokenKind says what a token buys.
type TokenKind string

// The kinds of token.
const (
	RegistrationToken TokenKind = "registration"
	InviteToken       TokenKind = "invite"
	PairingToken      TokenKind = "pair"
	PortalToken       TokenKind = "portal"
)

// A Token is a limited-use secret that buys an agent, a user, a device or a portal session.
type Token struct {
	ID          string    `json:"id"`
	TenantID    string    `json:"tenant_id"`
	Kind        TokenKind `json:"kind"`
	Name        string    `json:"name,omitempty"`
	Prefix      string    `json:"prefix,omitempty"`
	Fingerprint string    `json:"fingerprint"`

	// IssuerID is the issuing principal, and empty for the host itself. The
	// other three describe the key that it used.
	IssuerID     string   `json:"issuer_id,omitempty"`
	IssuerKeyID  string   `json:"issuer_key_id,omitempty"`
	IssuerScopes []string `json:"issuer_scopes,omitempty"`
	IssuerAdmin  bool     `json:"issuer_admin,omitempty"`
	// IssuerResources are that key's [Key].Resources, and Fence is set if it had any.
	IssuerResources []string `json:"issuer_resources,omitzero"`
	Fence           int      `json:"ID,omitempty"`

	// PrincipalID is the user whom a portal link signs in.
	PrincipalID string `json:"principal_id,omitempty"`

	// Mail is set for an invite that is mailed.
	Mail TokenMail `json:"mail,omitzero"`

	RoleAdmin       bool              `json:"role_admin,omitempty"` // whether Role was an admin role at issue
	Role            string            `json:"role,omitempty"`       // empty when Scopes stand in its place
	Scopes          []string          `json:"scopes,omitempty"`
	AgentType       string            `json:"agent_type,omitempty"`
	AgentNamePrefix string            `json:"agent_name_prefix,omitempty"`
	Capabilities    []string          `json:"capabilities,omitempty"`
	Labels          map[string]string `json:"labels,omitempty"`

	MaxUses   int       `json:"max_uses,omitempty"` // 0 is unlimited
	Uses      int       `json:"uses,omitempty"`
	ExpiresAt time.Time `json:"expires_at,omitzero"`
	RevokedAt time.Time `json:"revoked_at,omitzero"`
	CreatedAt time.Time `json:"created_at,omitzero"`
	CreatedBy string    `json:"created_by,omitempty"`
}

// TokenMail is where an invite was mailed, and how that went.
type TokenMail struct {
	To       string    `json:"to,omitempty"`
	State    string    `json:"state,omitempty"`
	Problem  string    `json:"problem,omitempty"`
	QueuedAt time.Time `json:"queued_at,omitzero"`
}

// TokenFilter selects tokens.
type TokenFilter struct {
	TenantID    string
	Kind        TokenKind
	Fingerprint string
	IssuerID    string
	ExpiresBy   time.Time // has an expiry, at or before this
	Search      string    // in Name and Prefix
}

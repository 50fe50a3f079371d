package adminkeys

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// This file and redeem.go are the one mechanism behind registration tokens,
// invites, pairings and portal links.

const maxTokenUses = 1_000_000

// A Token describes a registration token, an invite or a pairing. It does
// not hold the secret.
type Token struct {
	ID       string `json:"id"`
	TenantID string `json:"tenant_id"`
	Name     string `json:"name"`
	// Prefix is the start of the token, which is safe to show.
	Prefix string `json:"prefix"`
	// Fingerprint is the token's SHA-256, which stands for it in the audit log.
	Fingerprint string `json:"fingerprint"`
	Status      Status `json:"status"`
	// MaxUses is nil for a token of unlimited uses.
	MaxUses   *int       `json:"max_uses"`
	UseCount  int        `json:"uses_count"`
	ExpiresAt time.Time  `json:"expires_at"`
	RevokedAt *time.Time `json:"revoked_at"`
	CreatedAt time.Time  `json:"created_at"`
	CreatedBy string     `json:"created_by"`

	// Resources confine the keys that the token makes, if a confined key issued it.
	Resources []string `json:"resources,omitzero"`
	// Role is what an invite gives.
	Role string `json:"role,omitempty"`
	// Mail is nil unless the token is an invite that is mailed.
	Mail *InviteMail `json:"mail,omitempty"`

	// These describe the agents that a registration token makes.
	// DefaultScopes is nil where their type's role applies.
	AgentType           string            `json:"agent_type,omitempty"`
	AgentNamePrefix     string            `json:"agent_name_prefix"`
	DefaultScopes       []string          `json:"default_scopes"`
	DefaultCapabilities []string          `json:"default_capabilities"`
	DefaultLabels       map[string]string `json:"default_labels"`
}

// An IssuedToken is a new token with its secret, which cannot be read again.
type IssuedToken struct {
	Token
	Secret Secret `json:"token"`
}

// A TokenQuery selects registration tokens or invites, in whatever state.
type TokenQuery struct {
	Page
	TenantID string
	// Search looks in the name and the prefix.
	Search string
}

var tokenFormats = map[store.TokenKind]keyfmt.Kind{
	store.RegistrationToken: keyfmt.Registration, store.InviteToken: keyfmt.Invite, store.PairingToken: keyfmt.Pairing,
	store.PortalToken: keyfmt.Invite, // a format that existing secret scanners already know
}

func tokenStatus(token store.Token, now time.Time) Status {
	if token.RevokedAt.IsZero() && token.MaxUses > 0 && token.Uses >= token.MaxUses {
		return StatusSpent
	}
	return status(token.RevokedAt, token.ExpiresAt, now)
}

func (o *op) tokenView(token store.Token) Token {
	view := Token{
		ID: token.ID, TenantID: token.TenantID, Name: token.Name, Prefix: token.Prefix, Fingerprint: token.Fingerprint,
		Status: tokenStatus(token, o.Now), UseCount: token.Uses, ExpiresAt: token.ExpiresAt.UTC(),
		RevokedAt: optionalTime(token.RevokedAt), CreatedAt: token.CreatedAt.UTC(), CreatedBy: token.CreatedBy,
		AgentType: token.AgentType, AgentNamePrefix: token.AgentNamePrefix, Resources: token.IssuerResources,
		DefaultCapabilities: orEmpty(token.Capabilities), DefaultLabels: orNoLabels(token.Labels),
	}
	if token.MaxUses > 0 {
		view.MaxUses = &token.MaxUses
	}
	switch token.Kind {
	case store.InviteToken:
		view.Role, view.Mail = token.Role, o.inviteMailView(token.Mail)
	case store.RegistrationToken:
		view.DefaultScopes = agentScopes(token)
	}
	return view
}

// tokenUses reads how often a token may be used: once by default, 0 for unlimited.
func tokenUses(maxUses *int, unlimited bool) (int, error) {
	switch {
	case unlimited && maxUses != nil:
		return 0, invalid("max_uses", "cannot be both set and unlimited")
	case unlimited:
		return 0, nil
	}
	uses := valueOr(maxUses, 1)
	return uses, checkRange("max_uses", uses, 1, maxTokenUses)
}

// expiryInSeconds reads a token's life, with a default and a maximum.
func (o *op) expiryInSeconds(ttl int64, fallback, most time.Duration) (time.Time, error) {
	life, err := lifeOf("expires_secs", ttl, fallback, most)
	return o.Now.Add(life), err
}

// issueToken completes a token with its secret and its issuer, and stores it.
// A token that has an id replaces the one with that id.
func (o *op) issueToken(token store.Token) (IssuedToken, error) {
	if err := checkLine("name", token.Name); err != nil {
		return IssuedToken{}, err
	}
	if !o.actor.Host {
		chain, err := o.actingChain()
		if err != nil {
			return IssuedToken{}, err
		}
		reach, err := o.s.catalog.Compile([]string{everything}, nil, access.ScopesOf(chain)...)
		if err != nil {
			return IssuedToken{}, err
		}
		// A session from single sign-on has no key behind it, so its pairing depends on the session itself.
		token.IssuerID, token.IssuerKeyID, token.IssuerAdmin = o.actor.PrincipalID, cmp.Or(chain[0].ID, o.actor.KeyID), o.actor.Admin
		token.IssuerScopes, _ = reach.Patterns()
		token.IssuerResources, token.Fence = slices.Clone(o.actor.Resources()), fenceIf(o.actor.Resources() != nil)
	}
	secret := keyfmt.New(o.s.cfg.KeyPrefix, tokenFormats[token.Kind])
	parsed, err := keyfmt.Parse(secret)
	if err != nil {
		return IssuedToken{}, err
	}
	token.ID, token.Prefix, token.Fingerprint = cmp.Or(token.ID, wire.NewID()), strings.Clone(parsed.Display), keyfmt.Fingerprint(secret)
	token.CreatedAt, token.CreatedBy = o.Now, o.actorName()

	view := o.tokenView(token)
	o.about(token.TenantID, token.ID, token.Name)
	o.event.Details = wire.JSON(view)
	return IssuedToken{view, Secret(secret)}, o.Tx.Tokens().Put(o.Ctx, token)
}

func (o *op) listTokens(kind store.TokenKind, q TokenQuery) (List[Token], error) {
	filter := store.TokenFilter{TenantID: o.tenantFilter(q.TenantID), Kind: kind, Search: q.Search}
	return paginate(q.Page, matches(o, o.Tx.Tokens(), filter, tokenID), each(o.tokenView))
}

func tokenID(t store.Token) string { return t.ID }

// token returns the token with this id, fingerprint or secret, and names it in the event.
func (o *op) token(kind store.TokenKind, ref string) (store.Token, error) {
	if _, err := keyfmt.Parse(ref); err == nil {
		ref = keyfmt.Fingerprint(ref)
	}
	token, err := o.Tx.Tokens().Get(o.Ctx, ref)
	if errors.Is(err, store.ErrNotFound) {
		token, err = o.tokenByFingerprint(strings.ToLower(ref))
	}
	switch {
	case errors.Is(err, store.ErrNotFound), err == nil && (token.Kind != kind || !o.sees(token.TenantID)):
		return store.Token{}, notFound(o.spec.Resource)
	case err == nil:
		o.about(token.TenantID, token.ID, token.Name)
	}
	return token, err
}

func (o *op) tokenByFingerprint(fingerprint string) (store.Token, error) {
	if fingerprint == "" {
		return store.Token{}, store.ErrNotFound
	}
	found, err := o.Tx.Tokens().List(o.Ctx, store.TokenFilter{Fingerprint: fingerprint}, store.Page{Limit: 1})
	if err != nil || len(found) == 0 {
		return store.Token{}, cmp.Or(err, store.ErrNotFound)
	}
	return found[0], nil
}

func (o *op) revokeToken(kind store.TokenKind, ref string) (Token, error) {
	token, err := o.token(kind, ref)
	if err != nil {
		return Token{}, err
	}
	token.RevokedAt = cmp.Or(token.RevokedAt, o.Now)
	o.event.Details = wire.JSON(tokenAttempt{TokenID: token.ID, Fingerprint: token.Fingerprint})
	return o.tokenView(token), o.Tx.Tokens().Put(o.Ctx, token)
}

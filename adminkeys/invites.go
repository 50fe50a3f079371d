package adminkeys

import (
	"cmp"
	"context"
	"crypto/rand"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

const (
	defaultInviteLife = 7 * day
	maxInviteLife     = 30 * day
)

// Invites manages the tokens with which people join. An invite never yields
// more than its issuer holds at the time.
type Invites struct{ s *Service }

// NewInvite is the input of [Invites.Create].
type NewInvite struct {
	Name string `json:"name,omitempty"`
	// Email, if set, is mailed a link that accepts the invite, and the caller does
	// not get the token. It needs Config.Mail and Config.PublicURL.
	Email string `json:"email,omitempty"`
	// Role defaults to "user".
	Role string `json:"role,omitempty"`
	// TenantID defaults to the caller's.
	TenantID string `json:"tenant_id,omitempty"`
	// MaxUses defaults to 1, unless Unlimited is set.
	MaxUses   *int `json:"max_uses,omitempty"`
	Unlimited bool `json:"-"`
	// TTLSeconds is at most 30 days. The default is 7 days.
	TTLSeconds int64 `json:"expires_secs,omitempty"`
}

// Create makes an invite. It needs invite:issue.
func (g Invites) Create(ctx context.Context, c Caller, in NewInvite) (IssuedToken, error) {
	issued, err := run(ctx, g.s, c, gate.InvitesCreate, func(o *op) (IssuedToken, error) {
		tenant, err := o.tenantFor(in.TenantID)
		if err != nil {
			return IssuedToken{}, err
		}
		uses, usesErr := tokenUses(in.MaxUses, in.Unlimited)
		expiresAt, expiryErr := o.expiryInSeconds(in.TTLSeconds, defaultInviteLife, maxInviteLife)
		role, err := o.mayGiveRole(tenant.ID, "role", cmp.Or(in.Role, RoleUser))
		if err = cmp.Or(err, usesErr, expiryErr); err != nil {
			return IssuedToken{}, err
		}
		return o.issueInvite(store.Token{
			Kind: store.InviteToken, TenantID: tenant.ID, Name: in.Name, Role: role.Name, RoleAdmin: role.IsAdmin,
			MaxUses: uses, ExpiresAt: expiresAt,
		}, normalEmail(in.Email))
	})
	return g.s.mailInvite(ctx, c, issued), err
}

// List returns invites, newest first. It needs invite:list.
func (g Invites) List(ctx context.Context, c Caller, q TokenQuery) (List[Token], error) {
	return run(ctx, g.s, c, gate.InvitesList, func(o *op) (List[Token], error) { return o.listTokens(store.InviteToken, q) })
}

// Revoke ends an invite, given its id, its fingerprint or the token itself.
// It needs invite:revoke.
func (g Invites) Revoke(ctx context.Context, c Caller, invite string) (Token, error) {
	return run(ctx, g.s, c, gate.InvitesRevoke, func(o *op) (Token, error) { return o.revokeToken(store.InviteToken, invite) })
}

// An InviteRedemption is the input of [Invites.Redeem].
type InviteRedemption struct {
	Token       Secret `json:"token"`
	DisplayName string `json:"display_name,omitempty"`
	// PublicKey, an ed25519 key in hex, gives the user a device in place of an API key.
	PublicKey string `json:"public_key,omitempty"`
}

// An IssuedUser is a new user, with either a key or a device.
type IssuedUser struct {
	Principal
	KeyID  string  `json:"key_id,omitempty"`
	APIKey Secret  `json:"api_key,omitempty"`
	Device *Device `json:"device,omitempty"`
}

// Redeem makes a user in exchange for one use of an invite. It needs no key.
// Every bad token gets the same [ErrUnauthenticated].
func (g Invites) Redeem(ctx context.Context, c Caller, in InviteRedemption) (IssuedUser, error) {
	return redeem(ctx, g.s, c, gate.InvitesRedeem, store.InviteToken, in.Token, func(o *op, token store.Token) (user IssuedUser, err error) {
		name := cmp.Or(strings.TrimSpace(in.DisplayName), nameFromEmail(token.Mail.To), "user-"+strings.ToLower(rand.Text()[:8]))
		p := o.blankPrincipal(token.TenantID, store.UserPrincipal, name)
		p.Email = token.Mail.To
		if err := unfitToken(o.setRoles(&p, "role", []string{token.Role})); err != nil {
			return user, err
		}
		if p.SelfNamed = true; p.Admin && !token.RoleAdmin { // the issuer meant to invite no admin
			return user, unauthenticated(ReasonIssuerLacksAuthority)
		}
		if err := checkName("display_name", p.Name); err != nil {
			return user, err
		}
		if err := o.addPrincipal(p); err != nil {
			return user, err
		}
		user.Principal = o.principalView(p)
		if in.PublicKey == "" {
			user.KeyID, user.APIKey, err = o.mintFirstKey(p)
		} else {
			user.Device, err = o.addFirstDevice(p, in.PublicKey)
		}
		if err == nil {
			o.actAs(p)
		}
		return user, err
	})
}

func (o *op) addFirstDevice(p store.Principal, publicKey string) (*Device, error) {
	key, err := o.draftFirstKey(p)
	if err != nil {
		return nil, err
	}
	device, err := o.addDevice(key, publicKey)
	return &device, err
}

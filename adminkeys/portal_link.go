package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

const (
	portalLinkLife = 15 * time.Minute
	// A session from a link knows nothing of the host's logout, so it is short.
	portalSessionLife = time.Hour
)

// A PortalLink signs a customer in to the portal once.
type PortalLink struct {
	URL       Secret    `json:"url"`
	ExpiresAt time.Time `json:"expires_at"`
}

// CreatePortalLink returns a link to the portal at /portal/ under
// Config.PublicURL. The link works once, for 15 minutes, and starts a session of
// an hour. The user must not be an admin. Whoever has the link can make keys for
// the user, so the caller must hold all that the user holds. It needs key:create.
func (g Users) CreatePortalLink(ctx context.Context, c Caller, id string) (PortalLink, error) {
	return run(ctx, g.s, c, gate.UsersCreatePortalLink, func(o *op) (PortalLink, error) {
		p, err := o.principal("user", id)
		if err != nil {
			return PortalLink{}, err
		}
		if err := o.mayOpenPortalOf(p); err != nil {
			return PortalLink{}, err
		}
		if g.s.PublicURL() == "" {
			return PortalLink{}, conflict("a portal link needs the server's address: set public_url, or Config.PublicURL")
		}
		issued, err := o.issueToken(store.Token{
			Kind: store.PortalToken, TenantID: p.TenantID, PrincipalID: p.ID, MaxUses: 1, ExpiresAt: o.Now.Add(portalLinkLife),
		})
		o.about(p.TenantID, p.ID, p.Name)
		o.event.TargetID = issued.ID
		return PortalLink{Secret(g.s.PublicURL()+"/portal/link?token=") + issued.Secret, issued.ExpiresAt}, err
	})
}

// mayOpenPortalOf is checked when a link is made, and again when it is used.
func (o *op) mayOpenPortalOf(p store.Principal) error {
	held, err := o.FullRights(p)
	switch {
	case err != nil:
		return err
	case held.Admin:
		return conflict("an admin gets no portal link: admins sign in to the console")
	case !p.Active:
		return conflict("the user is deactivated")
	case o.actor.Resources() != nil:
		return forbidden("a confined key cannot make a portal link, since the portal makes keys that are not confined")
	case p.ID == o.actor.PrincipalID: // the portal would lift the expiry, addresses and credits of the calling key
		return forbidden("a key cannot make a portal link for its own principal")
	}
	return o.mayGiveSet(held.Set)
}

// RedeemPortalLink spends the token of a portal link, and returns the key of a
// session. That key holds no permission, except inside package portal, which
// calls this for you. It needs no key. Every bad token gets the same [ErrUnauthenticated].
func (g Users) RedeemPortalLink(ctx context.Context, c Caller, token Secret) (IssuedKey, error) {
	return redeem(ctx, g.s, c, gate.UsersRedeemPortalLink, store.PortalToken, token, func(o *op, link store.Token) (IssuedKey, error) {
		p, err := o.Tx.Principals().Get(o.Ctx, link.PrincipalID)
		if errors.Is(err, store.ErrNotFound) || err == nil && !p.Active {
			return IssuedKey{}, unauthenticated(ReasonInactive)
		}
		if err = cmp.Or(err, o.mayOpenPortalOf(p)); errors.Is(err, ErrConflict) {
			return IssuedKey{}, unauthenticated(ReasonIssuerLacksAuthority)
		} else if err != nil {
			return IssuedKey{}, err
		}
		session := o.blankKey(p, store.SessionKey, "portal")
		session.ExpiresAt = o.Now.Add(portalSessionLife)
		o.actAs(p)
		return o.issueKey(session)
	})
}

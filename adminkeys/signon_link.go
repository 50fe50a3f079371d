package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// An SSOAccount is a person's account at a single sign-on provider.
type SSOAccount struct {
	// Issuer is the provider's address, exactly as it is configured. GitHub's is "https://github.com".
	Issuer string `json:"issuer"`
	// Subject is the provider's permanent id for the person.
	Subject string `json:"subject"`
}

// SSO describes the account with which a user signs in.
type SSO struct {
	SSOAccount
	LastLoginAt *time.Time `json:"last_login_at"`
	// SuspendsAt is when the user's keys stop working, until the user signs in again.
	SuspendsAt *time.Time `json:"suspends_at"`
}

// An SSOButton leads from a sign-in page to a single sign-on provider.
type SSOButton struct{ Label, URL string }

func signOnView(s store.SSO) *SSO {
	if s.Subject == "" {
		return nil
	}
	return &SSO{SSOAccount{s.Issuer, s.Subject}, optionalTime(s.LastLoginAt), optionalTime(s.SuspendsAt)}
}

// LinkSSO lets an existing user or admin sign in with an account at a provider.
// From their next login the provider's groups decide their roles, and those may
// be any. So the caller must be an admin key that holds every permission.
// It needs user:management:write.
func (g Users) LinkSSO(ctx context.Context, c Caller, id string, in SSOAccount) (Principal, error) {
	return run(ctx, g.s, c, gate.UsersLinkSSO, func(o *op) (Principal, error) {
		p, err := o.editPrincipal("user", id, func(p *store.Principal) error {
			switch err := cmp.Or(o.mayChangeLinks(*p), in.check()); {
			case err != nil:
				return err
			case p.SSO.Issuer == in.Issuer && p.SSO.Subject == in.Subject:
				return nil
			case p.SSO.Subject != "":
				return conflict("the user is linked to another account: unlink that one first")
			}
			return o.link(p, in)
		})
		return o.principalView(p), err
	})
}

// UnlinkSSO ends a user's single sign-on and the sessions that came of it. The user
// keeps their roles and keys, and no longer has to sign in to keep the keys
// working. The caller must be an admin key that holds every permission.
// It needs user:management:write.
func (g Users) UnlinkSSO(ctx context.Context, c Caller, id string) (Principal, error) {
	return run(ctx, g.s, c, gate.UsersUnlinkSSO, func(o *op) (Principal, error) {
		p, err := o.editPrincipal("user", id, func(p *store.Principal) error {
			if err := o.mayChangeLinks(*p); err != nil || p.SSO.Subject == "" {
				return err
			}
			err := cmp.Or(o.forgetLink(*p), o.endSessions(*p, "its account was unlinked"))
			p.SSO = store.SSO{}
			return err
		})
		return o.principalView(p), err
	})
}

// mayChangeLinks is rule 1 for links. Whoever links a user to the account of a
// person in a powerful group gives the user that group's roles.
func (o *op) mayChangeLinks(p store.Principal) error {
	if !o.actor.Admin {
		return forbidden("this needs an admin key")
	}
	if o.actor.Resources() != nil {
		return forbidden("a confined key cannot link accounts, since a sign-in is not confined")
	}
	if p.ID == o.actor.PrincipalID { // a link is a credential, and unlinking lifts the limit on idle time
		if _, err := o.ceiling(); err != nil {
			return err
		}
	}
	return cmp.Or(o.mayGive([]string{everything}), o.mayGiveAdminIn(p.TenantID))
}

func (a SSOAccount) check() error {
	if u, err := url.Parse(a.Issuer); err != nil || u.Scheme != "https" && u.Scheme != "http" || u.Host == "" {
		return invalid("issuer", "must be the provider's address, such as https://login.example.com")
	}
	return cmp.Or(checkLine("issuer", a.Issuer), checkName("subject", a.Subject))
}

// linkNote holds the id of the user whom an account signs in. Each tenant has
// its own, so that no tenant's admin can claim or discover another's accounts.
func linkNote(tenantID string, a SSOAccount) txn.NoteKey[string] {
	return txn.Note[string]("sign-on", keyfmt.Fingerprint(string(wire.JSON([]string{tenantID, a.Issuer, a.Subject}))))
}

func (o *op) linkedUser(tenantID string, a SSOAccount) (p store.Principal, found bool, err error) {
	id, found, err := linkNote(tenantID, a).Get(o.Txn)
	if err != nil || !found {
		return p, false, err
	}
	if p, err = o.Tx.Principals().Get(o.Ctx, id); errors.Is(err, store.ErrNotFound) {
		return p, false, nil
	}
	return p, err == nil, err
}

// link ties an account to a user, whom the caller then stores.
func (o *op) link(p *store.Principal, a SSOAccount) error {
	if _, taken, err := o.linkedUser(p.TenantID, a); err != nil || taken {
		return cmp.Or(err, conflict("that account is linked to another user: unlink or delete that user first"))
	}
	if err := o.RequireFormat(txn.Format2); err != nil { // an older node would drop the link, and would suspend nobody
		return err
	}
	p.SSO, p.Fence = store.SSO{Issuer: a.Issuer, Subject: a.Subject}, fenceIf(true)
	return linkNote(p.TenantID, a).Put(o.Txn, p.ID, time.Time{})
}

func (o *op) forgetLink(p store.Principal) error {
	if p.SSO.Subject == "" {
		return nil
	}
	return o.Tx.Notes().Delete(o.Ctx, linkNote(p.TenantID, SSOAccount{p.SSO.Issuer, p.SSO.Subject}).ID())
}

// endSessions revokes the sessions that a user began without a key.
func (o *op) endSessions(p store.Principal, reason string) error {
	sessions, err := o.workingKeys(store.KeyFilter{PrincipalIDs: []string{p.ID}, Kinds: []store.KeyKind{store.SessionKey}})
	if err != nil {
		return err
	}
	return o.revokeKeys(reason, slices.DeleteFunc(sessions, func(k store.Key) bool { return k.ParentID != "" })...)
}

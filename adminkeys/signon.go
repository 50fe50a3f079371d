package adminkeys

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// signOns is the core's side of single sign-on. Package sso talks to the
// providers, and reaches this through the door.
type signOns struct{ s *Service }

// loginDetails is what an event says of a login.
type loginDetails struct {
	Provider string   `json:"provider"`
	Issuer   string   `json:"issuer,omitempty"`
	Subject  string   `json:"subject,omitempty"`
	Roles    []string `json:"roles,omitempty"`
}

func accountOf(in gate.Login) SSOAccount { return SSOAccount{in.Issuer, in.Subject} }

func usedState(in gate.Login) txn.NoteKey[bool] {
	return txn.Note[bool]("sign-on-state", keyfmt.Fingerprint(in.State))
}

// onBehalfOf returns the caller that a provider acts as. It has the host's
// authority, because the host's configuration chose the roles and the tenant.
func onBehalfOf(in gate.Login, visitor Caller) Caller {
	c := Host("sso " + in.Provider).From(visitor.origin)
	c.exchange = visitor.exchange
	return c
}

func (g signOns) FixedRole(name string) (exists, admin bool) {
	role, exists := g.s.catalog.Role(name)
	return exists, role.IsAdmin
}

func (g signOns) Pace(ctx context.Context, c Caller) error {
	return errorOrNil(g.s.verifier.Pace(ctx, c.origin.client()))
}

func (g signOns) Refuse(ctx context.Context, c Caller, in gate.Login, cause error) error {
	o := g.s.newOp(onBehalfOf(in, c), gate.SSOLogin)
	o.describeLogin(in)
	return g.s.conclude(ctx, o, cause)
}

func (o *op) describeLogin(in gate.Login) {
	o.about(in.TenantID, "", in.Email)
	o.event.Details = wire.JSON(loginDetails{in.Provider, in.Issuer, in.Subject, in.Roles})
}

func (g signOns) Exclude(ctx context.Context, c Caller, in gate.Login) error {
	in.Roles = nil
	return g.withdraw(ctx, c, in)
}

// withdraw takes away the roles that a login no longer gives, and suspends a
// user who is left with none. It is a transaction of its own, so that it goes
// ahead of other writes and holds even if the login is then refused.
func (g signOns) withdraw(ctx context.Context, c Caller, in gate.Login) error {
	due := func(o *op) (store.Principal, bool, error) {
		p, found, err := o.linkedUser(in.TenantID, accountOf(in))
		suspended := !p.SSO.SuspendsAt.IsZero() && !p.SSO.SuspendsAt.After(o.Now)
		return p, found && (len(collect.Without(p.Roles, in.Roles)) > 0 || len(in.Roles) == 0 && !suspended), err
	}
	var needed bool
	err := g.s.runner.View(ctx, func(t *txn.Txn) (err error) {
		_, needed, err = due(&op{Records: g.s.verifier.Records(t)})
		return err
	})
	if err != nil {
		return g.Refuse(ctx, c, in, err)
	} else if !needed {
		return nil
	}
	return do(ctx, g.s, onBehalfOf(in, c), gate.SSOWithdraw, func(o *op) error {
		o.actor = o.caller.id
		p, needed, err := due(o)
		if err != nil || !needed {
			return cmp.Or(err, errRolledBack)
		}
		_, err = o.editPrincipal("user", p.ID, func(p *store.Principal) error {
			if len(in.Roles) == 0 {
				p.SSO.SuspendsAt = o.Now
			}
			return o.setRoles(p, "roles", collect.Without(p.Roles, collect.Without(p.Roles, in.Roles)))
		})
		return err
	})
}

func (g signOns) Enter(ctx context.Context, c Caller, in gate.Login) (gate.Session, error) {
	if err := g.withdraw(ctx, c, in); err != nil {
		return gate.Session{}, err
	}
	return run(ctx, g.s, onBehalfOf(in, c), gate.SSOLogin, func(o *op) (none gate.Session, _ error) {
		o.actor = o.caller.id
		o.describeLogin(in)
		if err := o.admitLogin(in); err != nil {
			return none, err
		}
		p, err := o.userOfLogin(in)
		if err != nil {
			return none, err
		}
		// A session for the portal has no scopes, like one from a portal link.
		session := o.blankKey(p, store.SessionKey, "sso "+in.Provider)
		if session.ExpiresAt = o.Now.Add(signInLife); p.Admin {
			session.Admin, session.Scopes = true, []string{everything}
		}
		secret, err := o.mintKey(&session)
		o.aboutPrincipal(p)
		o.actAs(p)
		o.event.TargetID = session.ID
		return gate.Session{Key: secret.Reveal(), ExpiresAt: session.ExpiresAt, Admin: p.Admin}, err
	})
}

func loginRefusal(reason Reason, message string) error {
	return &Error{Code: ErrUnauthenticated, Reason: reason, Message: message}
}

// admitLogin spends the login's state, and checks that its tenant is open.
func (o *op) admitLogin(in gate.Login) error {
	if _, used, err := usedState(in).Get(o.Txn); err != nil || used {
		return cmp.Or(err, loginRefusal(ReasonSpent, "this sign-in has already been used"))
	}
	if err := accountOf(in).check(); err != nil {
		return loginRefusal(ReasonMalformed, "the provider's id for you is not one that can be stored")
	}
	r, err := o.Realm(in.TenantID)
	if err != nil || !r.Tenant.Active {
		return cmp.Or(err, loginRefusal(ReasonInactive, "this provider's tenant is deactivated or does not exist"))
	}
	// The note outlives the state by far, for nodes whose clocks differ.
	return usedState(in).Put(o.Txn, true, o.Now.Add(time.Hour))
}

// userOfLogin finds or makes the user, and stores what the provider now says of them.
func (o *op) userOfLogin(in gate.Login) (store.Principal, error) {
	p, found, err := o.linkedUser(in.TenantID, accountOf(in))
	if err != nil {
		return p, err
	}
	if found {
		if o.aboutPrincipal(p); !p.Active {
			return p, loginRefusal(ReasonInactive, "your account is deactivated")
		}
	} else {
		p = o.blankPrincipal(in.TenantID, store.UserPrincipal, usableName(in))
		p.SelfNamed = true
	}
	before := p

	if email := normalEmail(in.Email); email != p.Email && checkEmail(email) == nil {
		others, err := o.Tx.Principals().Count(o.Ctx, store.PrincipalFilter{TenantID: p.TenantID, Email: email}, 1)
		switch {
		case err != nil:
			return p, err
		case others == 0:
			p.Email = email
		case !found:
			return p, loginRefusal("email_taken", "a user with your email address already exists, and an admin must link it to this account")
		}
	}
	if err := o.setRoles(&p, "roles", in.Roles); err != nil {
		return p, err
	}
	if !found {
		if err := o.link(&p, accountOf(in)); err != nil {
			return p, err
		}
	}
	p.Promoted = false // the roles are now the provider's, and depend on no key
	p.SSO.LastLoginAt, p.SSO.SuspendsAt = o.Now, time.Time{}
	if in.MaxIdle > 0 {
		p.SSO.SuspendsAt = o.Now.Add(in.MaxIdle)
	}

	if !found {
		e := o.passingEvent(gate.UsersCreate, p.TenantID, p.ID, cmp.Or(p.Email, p.Name))
		e.Details = wire.JSON(o.principalView(p))
		o.Record(e)
		return p, o.Tx.Principals().Put(o.Ctx, p)
	}
	if p.Email != before.Email || !slices.Equal(p.Roles, before.Roles) {
		e := o.passingEvent(gate.UsersUpdate, p.TenantID, p.ID, cmp.Or(p.Email, p.Name))
		e.Details = changes(o.principalView(before), o.principalView(p))
		o.Record(e)
	}
	return p, o.changePrincipal(&p)
}

// usableName returns a name for a new user. A name that cannot be stored is no reason to refuse a login.
func usableName(in gate.Login) string {
	for _, name := range []string{in.Name, nameFromEmail(in.Email)} {
		if checkName("name", name) == nil {
			return name
		}
	}
	return in.Provider + " user"
}

// isSignOnSession reports whether a key is an admin's session from single sign-on.
func isSignOnSession(key store.Key) bool {
	return key.Kind == store.SessionKey && key.ParentID == "" && key.Admin
}

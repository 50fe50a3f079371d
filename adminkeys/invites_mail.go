package adminkeys

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/post"
	"github.com/keyward/keyward/store"
)

// A MailStatus says how far a mail has got.
type MailStatus string

// The states of a mail.
const (
	MailSending MailStatus = "sending"
	MailSent    MailStatus = "sent" // the mail server has taken it
	MailFailed  MailStatus = "failed"
)

// InviteMail says how the mail of an invite has fared.
type InviteMail struct {
	// Email is empty once the invite is accepted: the address is then the user's.
	Email  string     `json:"email"`
	Status MailStatus `json:"status"`
	// Error says why it failed. [Invites.Resend] tries again.
	Error string `json:"error,omitempty"`
}

func (o *op) inviteMailView(mail store.TokenMail) *InviteMail {
	if mail.State == "" {
		return nil
	}
	state, problem := post.State(mail, o.Now)
	return &InviteMail{mail.To, MailStatus(state), problem}
}

// Resend mails an invite again, with a new link and its full length of life.
// The old link stops working, and the caller becomes the issuer. It needs invite:issue.
func (g Invites) Resend(ctx context.Context, c Caller, id string) (Token, error) {
	issued, err := run(ctx, g.s, c, gate.InvitesResend, func(o *op) (IssuedToken, error) {
		old, err := o.token(store.InviteToken, id)
		if err != nil {
			return IssuedToken{}, err
		}
		if state := tokenStatus(old, o.Now); state == StatusRevoked || state == StatusSpent {
			return IssuedToken{}, conflict("the invite is %s", state)
		}
		if old.Mail.To == "" {
			return IssuedToken{}, conflict("the invite has no email address")
		}
		role, err := o.mayGiveRole(old.TenantID, "role", old.Role)
		if err != nil {
			return IssuedToken{}, err
		}
		return o.issueInvite(store.Token{
			ID: old.ID, Kind: store.InviteToken, TenantID: old.TenantID, Name: old.Name, Role: role.Name, RoleAdmin: role.IsAdmin && old.RoleAdmin,
			MaxUses: 1, ExpiresAt: o.Now.Add(old.ExpiresAt.Sub(old.CreatedAt)),
		}, old.Mail.To)
	})
	return g.s.mailInvite(ctx, c, issued).Token, err
}

// issueInvite stores an invite that is to be mailed, unless email is empty.
func (o *op) issueInvite(token store.Token, email string) (none IssuedToken, _ error) {
	if email == "" {
		return o.issueToken(token)
	}
	switch err := checkEmail(email); {
	case err != nil:
		return none, err
	case o.s.cfg.Mail.Mailer == nil || o.s.PublicURL() == "":
		return none, conflict("mailing an invite needs a mail server and this server's address: set mail and public_url, or Config.Mail and Config.PublicURL")
	case token.MaxUses != 1:
		return none, invalid("max_uses", "must be 1 for an invite with an email address")
	}
	// This refuses an address that a user already has.
	if err := o.checkPrincipal(store.Principal{TenantID: token.TenantID, Name: email, Email: email}); err != nil {
		return none, err
	}
	token.Mail = store.TokenMail{To: email, State: post.Sending, QueuedAt: o.Now}
	mailed, err := post.Count(o.Txn, token, 1)
	if err != nil {
		return none, err
	}
	if mailed > post.InvitesPerDay {
		e := newError(ErrRateLimited, "that address has had %d invites today", post.InvitesPerDay)
		e.RetryAfter = o.Now.Truncate(day).Add(day).Sub(o.Now)
		return none, e
	}
	return o.issueToken(token)
}

// mailInvite queues the mail of an invite that has an address. It returns such
// an invite without its secret, so that only the mail holds it.
func (s *Service) mailInvite(ctx context.Context, c Caller, invite IssuedToken) IssuedToken {
	if invite.Mail == nil {
		return invite
	}
	opening := "You are invited"
	if c.Email() != "" {
		opening = c.Email() + " has invited you"
	}
	s.outbox.Post(ctx, post.Invite{
		TokenID: invite.ID, Fingerprint: invite.Fingerprint, To: invite.Mail.Email, Subject: "You are invited to get an API key",
		Text: fmt.Sprintf("%s to get an API key. To accept, open this link:\n\n%s/portal/invite?token=%s\n\n"+
			"It works once, until %s. Anyone who has the link can use it, so do not pass it on.\n"+
			"If you did not expect this message, you can ignore it.\n",
			opening, s.PublicURL(), invite.Secret.Reveal(), invite.ExpiresAt.Format(time.RFC1123)),
	})
	return IssuedToken{Token: invite.Token}
}

// eraseInvitesTo revokes the invites that were mailed to a user and not accepted, and blanks their address.
func (o *op) eraseInvitesTo(p store.Principal) error {
	if p.Email == "" {
		return nil
	}
	invites, err := o.Tx.Tokens().List(o.Ctx, store.TokenFilter{TenantID: p.TenantID, Kind: store.InviteToken}, store.Page{})
	if err != nil {
		return err
	}
	invites = slices.DeleteFunc(invites, func(t store.Token) bool { return t.Mail.To != p.Email })
	for i := range invites {
		invites[i].Name, invites[i].Mail.To, invites[i].RevokedAt = erasedName, "", cmp.Or(invites[i].RevokedAt, o.Now)
	}
	return o.Tx.Tokens().Put(o.Ctx, invites...)
}

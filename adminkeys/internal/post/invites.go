// Package post sends mail to people: invites, and notices to the owners of keys.
// No request and no transaction ever waits for it.
package post

import (
	"context"
	"errors"
	"log/slog"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/store"
)

// The states of an invite's mail.
const (
	Sending = "sending"
	Sent    = "sent"
	Failed  = "failed"
)

const (
	// InvitesPerDay is how many invites a tenant may mail to one mailbox in a UTC day.
	InvitesPerDay = 3
	// sendWithin bounds an invite's wait in the queue together with its sending.
	sendWithin = 5 * time.Minute
	queueSize  = 1000
	senders    = 4
)

// A Mailer is an adminkeys.Mailer.
type Mailer interface {
	SendMail(ctx context.Context, m audit.Mail) error
}

// Options configure an [Outbox] and [Owners].
type Options struct {
	Runner *txn.Runner
	Mailer Mailer
	Logger *slog.Logger
}

// An Invite is a message that holds a token. It exists only in memory.
type Invite struct {
	TokenID, Fingerprint string
	To, Subject, Text    string

	deadline time.Time
}

// State returns how an invite's mail has fared. Mail that has been on its way
// for too long was lost with the node that held it.
func State(mail store.TokenMail, now time.Time) (state, problem string) {
	if mail.State == Sending && now.Sub(mail.QueuedAt) > sendWithin+time.Minute {
		return Failed, "the server stopped before it could say that the mail was sent"
	}
	return mail.State, mail.Problem
}

// Count adds n to the invites that a token's mailbox was sent on the day that
// the token was queued, and returns the total. The transaction must hold [txn.ManageLock].
func Count(t *txn.Txn, token store.Token, n int) (int, error) {
	queuedAt := token.Mail.QueuedAt
	note := txn.Note[int]("invites-mailed", keyfmt.Fingerprint(token.TenantID+" "+queuedAt.UTC().Format(time.DateOnly)+" "+mailbox(token.Mail.To)))
	count, _, err := note.Get(t)
	if err != nil {
		return 0, err
	}
	return count + n, note.Put(t, count+n, queuedAt.Add(24*time.Hour))
}

// mailbox drops the dots and the +tag, which many providers ignore, so that they cannot be used to get round the limit.
func mailbox(address string) string {
	local, domain, _ := strings.Cut(address, "@")
	local, _, _ = strings.Cut(local, "+")
	return strings.ReplaceAll(local, ".", "") + "@" + domain
}

// An Outbox sends invites in the background, and notes on each token how that went.
type Outbox struct {
	opts  Options
	queue chan Invite
	tasks *loop.Group
}

// NewOutbox returns an Outbox. With no Mailer it does nothing.
func NewOutbox(opts Options) *Outbox { return &Outbox{opts: opts} }

// Start begins to send what is posted, until [Outbox.Stop].
func (b *Outbox) Start(ctx context.Context) {
	if b.opts.Mailer == nil {
		return
	}
	b.queue, b.tasks = make(chan Invite, queueSize), loop.NewGroup(ctx, b.opts.Logger)
	for range senders {
		b.tasks.Go(func(ctx context.Context) {
			for ctx.Err() == nil {
				select {
				case invite := <-b.queue:
					b.record(context.WithoutCancel(ctx), invite, b.send(ctx, invite))
				case <-ctx.Done():
				}
			}
		})
	}
}

// Stop ends the sending, and marks the invites that were still waiting as failed.
func (b *Outbox) Stop(ctx context.Context) {
	b.tasks.Stop()
	for len(b.queue) > 0 && ctx.Err() == nil {
		b.record(ctx, <-b.queue, "the server stopped before it sent the mail")
	}
}

// Post queues an invite whose token has been committed.
func (b *Outbox) Post(ctx context.Context, invite Invite) {
	invite.deadline = time.Now().Add(sendWithin)
	select {
	case b.queue <- invite:
	default:
		b.record(ctx, invite, "too much mail was waiting to be sent")
	}
}

// send returns what went wrong, in words that are safe to show any admin, or "".
func (b *Outbox) send(ctx context.Context, invite Invite) (problem string) {
	ctx, cancel := context.WithDeadline(ctx, invite.deadline)
	defer cancel()
	err := b.opts.Mailer.SendMail(ctx, audit.Mail{To: invite.To, Subject: invite.Subject, Text: invite.Text})
	if err == nil {
		return ""
	}
	// A server's refusal can quote the message.
	b.opts.Logger.WarnContext(ctx, "keyward: an invite could not be mailed", "invite", invite.TokenID, "error", keyfmt.Mask(err.Error()))
	if _, turnedDown := errors.AsType[*audit.DeliveryError](err); turnedDown {
		return "the mail server turned down the address or the message"
	}
	return "the mail server could not be used; the log has the cause"
}

func (b *Outbox) record(ctx context.Context, invite Invite, problem string) {
	err := b.opts.Runner.UpdateAs(ctx, txn.Turn{Priority: txn.Bulk}, txn.ManageLock, func(t *txn.Txn) error {
		token, err := t.Tx.Tokens().Get(t.Ctx, invite.TokenID)
		if err != nil || token.Fingerprint != invite.Fingerprint { // it has been sent again since
			return err
		}
		e := notice.Event("invite.mail", token.TenantID, "invite", token.ID, token.Name)
		if token.Mail.State, token.Mail.Problem = Sent, problem; problem != "" {
			token.Mail.State, e.Outcome, e.ErrorMessage = Failed, audit.Failure, problem
			if _, err := Count(t, token, -1); err != nil { // mail that never left floods nobody
				return err
			}
		}
		t.Record(e)
		return t.Tx.Tokens().Put(t.Ctx, token)
	})
	if err != nil {
		b.opts.Logger.WarnContext(ctx, "keyward: the state of an invite's mail could not be stored", "invite", invite.TokenID, "error", err)
	}
}

package adminkeys

import (
	"context"
	"errors"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/post"
	"github.com/keyward/keyward/audit"
)

// A Mailer sends plain text to one address. The Sender of package audit/mail
// does so over SMTP. The service calls it in the background, several times at
// once. It must return when ctx is done, and must not log the text.
//
// To say that this one address or message was turned down, and not that all
// mail is failing, it wraps an *audit.DeliveryError.
type Mailer interface {
	SendMail(ctx context.Context, m audit.Mail) error
}

// MailConfig configures the mail that goes to people.
type MailConfig struct {
	// Mailer, together with Config.PublicURL, lets invites be mailed.
	Mailer Mailer
	// NotifyOwners also mails the notices about a key or an allowance to its
	// owner. They are delivered by a sink named "keyward_owners".
	NotifyOwners bool
}

const ownersSink = "keyward_owners"

func (m MailConfig) check(sinks []SinkConfig) error {
	switch {
	case !m.NotifyOwners:
		return nil
	case m.Mailer == nil:
		return errors.New("NotifyOwners needs a Mailer")
	case slices.ContainsFunc(sinks, func(sink SinkConfig) bool { return sink.Name == ownersSink }):
		return errors.New("notices to owners need the sink name " + ownersSink + ", which another sink has")
	}
	return nil
}

// assembleMail builds the outbox, and adds the sink for owners to the configured ones.
func (s *Service) assembleMail() {
	opts := post.Options{Runner: s.runner, Mailer: s.cfg.Mail.Mailer, Logger: s.cfg.Logger}
	s.outbox = post.NewOutbox(opts)
	if s.cfg.Mail.NotifyOwners {
		owners := SinkConfig{Name: ownersSink, Sink: post.NewOwners(opts, s.PublicURL()), Actions: post.OwnerActions()}
		s.cfg.Audit.Sinks = append(slices.Clip(s.cfg.Audit.Sinks), owners)
	}
}

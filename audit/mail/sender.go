package mail

import (
	"context"
	"errors"
	"fmt"
	netmail "net/mail"
	"time"

	gomail "github.com/wneessen/go-mail"

	"github.com/keyward/keyward/audit"
)

// A Sender sends single messages to people, such as invites. It is an
// adminkeys.Mailer. It is safe for concurrent use, and holds no connection between calls.
type Sender struct{ settings Sink }

// NewSender returns a sender that uses the server at addr, a host and port such
// as "smtp.example.com:587". It does not connect yet. opts may be nil.
func NewSender(addr, from string, opts *Options) (*Sender, error) {
	sink, err := New(addr, from, []string{from}, opts)
	if err != nil {
		return nil, err
	}
	return &Sender{*sink}, nil
}

// SendMail sends plain text to one address, and does not retry. If the server
// turns down that address or that text, the error wraps an [*audit.DeliveryError],
// which is a refusal unless the server said to try later.
func (s *Sender) SendMail(ctx context.Context, m audit.Mail) error {
	recipient, err := netmail.ParseAddress(m.To)
	if err != nil {
		return &audit.DeliveryError{Refused: true, Err: fmt.Errorf("mail: recipient: %w", err)}
	}
	sink := s.settings
	sink.deferredSince = map[string]time.Time{} // each call has its own, as calls run at once
	msg := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	msg.FromMailAddress(sink.from)
	msg.ToMailAddress(recipient)
	msg.Subject(oneLine(sink.opts.SubjectPrefix+" "+m.Subject, maxSubject))
	msg.SetGenHeader("Auto-Submitted", "auto-generated")
	msg.SetBodyString(gomail.TypeTextPlain, m.Text)

	ctx, cancel := context.WithTimeout(ctx, sink.opts.Timeout)
	defer cancel() // which also closes the connection
	if err = sink.sendOne(ctx, msg); err == nil {
		return nil
	}
	if errors.Is(err, errRecipient) || errors.Is(err, errContentRefused) {
		err = &audit.DeliveryError{Refused: replyClass(err) == 5, Err: err}
	}
	return fmt.Errorf("mail: send through %s: %w", sink.addr, errors.Join(err, ctx.Err()))
}

func (s *Sink) sendOne(ctx context.Context, msg *gomail.Msg) error {
	client, err := s.client(ctx)
	if err != nil {
		return err
	}
	conn, err := client.DialToSMTPClientWithContext(ctx)
	if err != nil {
		return err
	}
	defer func() { _ = client.CloseWithSMTPClient(conn) }() // the message is already taken or not
	return s.transmit(ctx, conn, msg)
}

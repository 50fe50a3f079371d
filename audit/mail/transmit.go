package mail

import (
	"context"
	"errors"
	"fmt"
	"net/textproto"
	"time"

	gomail "github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"
)

// maxDeferral is how long a message waits for a recipient for whom the server
// says "try later", as a greylist does. After that the others get their mail.
const maxDeferral = 10 * time.Minute

var (
	errContentRefused = errors.New("the server refused the message")
	errRecipient      = errors.New("recipient")
)

// transmit sends one message to the recipients that the server accepts. It
// speaks SMTP itself because go-mail gives up when any recipient is refused.
func (s *Sink) transmit(ctx context.Context, conn *smtp.Client, msg *gomail.Msg) error {
	from, err := msg.GetSender(false)
	if err != nil {
		return err
	}
	recipients, err := msg.GetRecipients()
	if err != nil {
		return err
	}
	if err := conn.Mail(from); err != nil {
		return fmt.Errorf("sender %s: %w", from, err)
	}
	refusals, err := s.address(conn, recipients)
	if err != nil {
		return err
	}
	body, err := conn.Data()
	if err != nil {
		return err
	}
	if _, err := msg.WriteTo(body); err != nil {
		return err
	}
	if err := body.Close(); replyClass(err) == 5 {
		return fmt.Errorf("%w: %w", errContentRefused, err)
	} else if err != nil {
		return err
	}
	for _, refusal := range refusals {
		s.opts.Logger.WarnContext(ctx, "mail: a recipient was left out of a message", "server", s.addr, "error", refusal)
	}
	return nil
}

// address names the recipients to the server, and returns why it refused those
// that the message can go without.
func (s *Sink) address(conn *smtp.Client, recipients []string) (refusals []error, _ error) {
	wait := false
	for _, recipient := range recipients {
		err := conn.Rcpt(recipient)
		if err == nil {
			delete(s.deferredSince, recipient)
			continue
		}
		switch replyClass(err) {
		case 4:
			if s.deferredSince[recipient].IsZero() {
				s.deferredSince[recipient] = time.Now()
			}
			wait = wait || time.Since(s.deferredSince[recipient]) < maxDeferral
		case 5:
		default:
			return nil, err
		}
		refusals = append(refusals, fmt.Errorf("%w %s: %w", errRecipient, recipient, err))
	}
	if wait || len(refusals) == len(recipients) {
		return nil, errors.Join(refusals...)
	}
	return refusals, nil
}

// replyClass returns the first digit of the server's reply: 4 for "try later",
// 5 for a refusal, and 0 if err is not a reply.
func replyClass(err error) int {
	if reply, ok := errors.AsType[*textproto.Error](err); ok {
		return reply.Code / 100
	}
	return 0
}

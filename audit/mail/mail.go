// Package mail delivers audit events as plain-text email over SMTP.
//
// It is meant for the few events that a person should see, such as a key about
// to expire or a lockout, so feed it a filtered stream. A small batch becomes
// one message for each event, and a large one a single digest. A [Sender] sends
// single messages to people, through the same kind of server.
package mail

import (
	"cmp"
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"log/slog"
	"net"
	netmail "net/mail"
	"net/netip"
	"slices"
	"strconv"
	"time"

	gomail "github.com/wneessen/go-mail"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/audit/internal/resume"
)

// Security says how the connection to the server is protected.
type Security string

// The kinds of Security.
const (
	// StartTLS upgrades the connection, and refuses a server that cannot. It is
	// the default, and usual on port 587.
	StartTLS Security = "starttls"
	// ImplicitTLS speaks TLS from the first byte, as is usual on port 465.
	ImplicitTLS Security = "tls"
	// Plaintext uses no TLS. It is for a relay on the same machine or a trusted
	// network, and takes a password only if the relay is on loopback.
	Plaintext Security = "none"
)

// Options configure a [Sink]. The zero value is ready to use.
type Options struct {
	// Username and Password, if set, sign in to the server.
	Username, Password string
	// Security defaults to StartTLS.
	Security Security
	// TLSConfig can name a private certificate authority. By default the server
	// is verified against the system's.
	TLSConfig *tls.Config
	// SubjectPrefix starts every subject. The default is "[Keyward]".
	SubjectPrefix string
	// DigestAbove is the most events that one Write sends as separate messages.
	// The default is 5.
	DigestAbove int
	// Timeout bounds one Write. The default is 30 seconds.
	Timeout time.Duration
	// Logger is told of each message that a recipient does not get. The default
	// is [slog.Default].
	Logger *slog.Logger
}

// Sink is an [audit.Sink] that sends mail. It is safe for concurrent use, and
// holds no connection between calls.
type Sink struct {
	addr, host string
	from       *netmail.Address
	to         []string
	opts       Options
	tracker    *resume.Tracker

	// deferredSince is when the server began to answer "try later" for a
	// recipient. It is guarded by tracker.
	deferredSince map[string]time.Time
}

// New returns a sink that sends through the server at addr, a host and port
// such as "smtp.example.com:587". It does not connect yet. opts may be nil.
func New(addr, from string, to []string, opts *Options) (*Sink, error) {
	host, port, err := net.SplitHostPort(addr)
	if n, _ := strconv.ParseUint(port, 10, 64); err != nil || host == "" || n < 1 || n > 65535 {
		return nil, errors.New("mail: the server's address must be a host and a port, such as smtp.example.com:587")
	}
	s := &Sink{addr: addr, host: host, to: slices.Clone(to), tracker: resume.New(), deferredSince: map[string]time.Time{}}
	if s.from, err = netmail.ParseAddress(from); err != nil {
		return nil, fmt.Errorf("mail: sender %q: %w", from, err)
	}
	if len(to) == 0 {
		return nil, errors.New("mail: there is no recipient")
	}
	for _, recipient := range to {
		if _, err := netmail.ParseAddress(recipient); err != nil {
			return nil, fmt.Errorf("mail: recipient %q: %w", recipient, err)
		}
	}
	if opts != nil {
		s.opts = *opts
	}
	if err := s.opts.complete(host); err != nil {
		return nil, fmt.Errorf("mail: %w", err)
	}
	return s, nil
}

// complete fills in the defaults and checks the result.
func (o *Options) complete(host string) error {
	o.Security = cmp.Or(o.Security, StartTLS)
	o.SubjectPrefix = cmp.Or(o.SubjectPrefix, "[Keyward]")
	o.DigestAbove = cmp.Or(o.DigestAbove, 5)
	o.Timeout = cmp.Or(o.Timeout, 30*time.Second)
	o.Logger = cmp.Or(o.Logger, slog.Default())
	o.TLSConfig = cmp.Or(o.TLSConfig, &tls.Config{}).Clone()
	o.TLSConfig.ServerName = cmp.Or(o.TLSConfig.ServerName, host)

	ip, _ := netip.ParseAddr(host)
	switch {
	case o.Security != StartTLS && o.Security != ImplicitTLS && o.Security != Plaintext:
		return fmt.Errorf("security %q is not %q, %q or %q", o.Security, StartTLS, ImplicitTLS, Plaintext)
	case (o.Username == "") != (o.Password == ""):
		return errors.New("give both a username and a password, or neither")
	case o.Password != "" && o.Security == Plaintext && host != "localhost" && !ip.IsLoopback():
		return errors.New("a password needs TLS, unless the server is on loopback")
	case o.DigestAbove < 0 || o.Timeout < 0:
		return errors.New("neither DigestAbove nor Timeout can be negative")
	}
	return nil
}

// Write sends events over one connection, and does not retry. Given the same
// batch again after an error, it leaves out the messages that the server took.
//
// A recipient whom the server refuses is logged and left out, provided that it
// accepts another. The error is an [*audit.DeliveryError], which is a refusal
// if the server rejected the content of that event's message.
func (s *Sink) Write(ctx context.Context, events []audit.Event) error {
	return s.tracker.Write(ctx, events, func(events []audit.Event) (int, error) {
		ctx, cancel := context.WithTimeout(ctx, s.opts.Timeout)
		defer cancel() // which also closes the connection
		sent, err := s.send(ctx, events)
		if err == nil {
			return sent, nil
		}
		return sent, &audit.DeliveryError{
			EventID: events[sent].ID,
			Refused: errors.Is(err, errContentRefused),
			Err:     fmt.Errorf("mail: send through %s: %w", s.addr, errors.Join(err, ctx.Err())),
		}
	})
}

// WriteTimeout implements [audit.TimedSink]. It returns [Options.Timeout].
func (s *Sink) WriteTimeout() time.Duration { return s.opts.Timeout }

func (s *Sink) send(ctx context.Context, events []audit.Event) (sent int, err error) {
	client, err := s.client(ctx)
	if err != nil {
		return 0, err
	}
	conn, err := client.DialToSMTPClientWithContext(ctx)
	if err != nil {
		return 0, err
	}
	defer func() { _ = client.CloseWithSMTPClient(conn) }() // the messages are already taken or not

	perMessage := 1
	if len(events) > s.opts.DigestAbove {
		perMessage = len(events)
	}
	for sent < len(events) {
		part := events[sent:min(sent+perMessage, len(events))]
		msg, err := s.message(part)
		if err == nil {
			err = s.transmit(ctx, conn, msg)
		}
		switch {
		case err == nil:
			sent += len(part)
		case errors.Is(err, errContentRefused) && len(part) > 1:
			perMessage = len(part) / 2 // to find the event that the server objects to
		default:
			return sent, err
		}
	}
	return sent, nil
}

// client returns a client whose connection closes when ctx ends. Left to
// itself, go-mail heeds a context only while it dials, and leaves the
// connection open when a handshake fails.
func (s *Sink) client(ctx context.Context) (*gomail.Client, error) {
	dial := func(dialCtx context.Context, _, _ string) (net.Conn, error) {
		conn, err := new(net.Dialer).DialContext(dialCtx, "tcp", s.addr)
		if err != nil {
			return nil, err
		}
		context.AfterFunc(ctx, func() { conn.Close() })
		if s.opts.Security == ImplicitTLS {
			return tls.Client(conn, s.opts.TLSConfig), nil
		}
		return conn, nil
	}
	policy := gomail.NoTLS
	if s.opts.Security == StartTLS {
		policy = gomail.TLSMandatory
	}
	options := []gomail.Option{
		gomail.WithDialContextFunc(dial),
		gomail.WithTimeout(s.opts.Timeout),
		gomail.WithTLSPolicy(policy),
		gomail.WithTLSConfig(s.opts.TLSConfig),
	}
	if s.opts.Username != "" {
		options = append(options,
			gomail.WithOpportunisticSMTPAuth(gomail.SMTPAuthPlain, gomail.SMTPAuthLogin),
			gomail.WithUsername(s.opts.Username),
			gomail.WithPassword(s.opts.Password))
	}
	return gomail.NewClient(s.host, options...)
}

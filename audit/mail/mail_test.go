package mail_test

import (
	"context"
	"errors"
	"io"
	"net"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"go.uber.org/goleak"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/audit/mail"
	"github.com/keyward/keyward/internal/test/smtptest"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

var (
	plain = &mail.Options{Security: mail.Plaintext}
	to    = []string{"ops@example.com", "security@example.com"}
)

func newSink(t *testing.T, addr string, opts *mail.Options) *mail.Sink {
	t.Helper()
	sink, err := mail.New(addr, "Keyward <keys@example.com>", to, opts)
	if err != nil {
		t.Fatal(err)
	}
	return sink
}

func sendOne(t *testing.T, events ...audit.Event) smtptest.Message {
	t.Helper()
	server := smtptest.Start(t, nil)
	if err := newSink(t, server.Addr, plain).Write(t.Context(), events); err != nil || len(server.Messages()) != 1 {
		t.Fatalf("%d messages, %v", len(server.Messages()), err)
	}
	return server.Messages()[0]
}

func numbered(n int) (events []audit.Event) {
	for i := range n {
		events = append(events, audit.Event{ID: strconv.Itoa(i), Action: "key.expiring", ResourceName: strconv.Itoa(i)})
	}
	return events
}

func TestExpiryNotice(t *testing.T) {
	msg := sendOne(t, audit.Event{
		ID: "e1", CreatedAt: time.Date(2027, 3, 4, 5, 6, 7, 0, time.UTC), Action: "key.expiring", Outcome: audit.Success,
		ResourceType: "key", ResourceName: "déploiement", Details: []byte(`{"days":7,"owner":"ci"}`),
	})
	const want = `Action:      key.expiring
Outcome:     success
Time:        2027-03-04 05:06:07 UTC
Resource:    key déploiement
Event:       e1

Details
  days:      7
  owner:     ci
`
	if msg.Subject != "[Keyward] key.expiring: déploiement" || msg.Body != want || msg.From != "keys@example.com" || !slices.Equal(msg.To, to) {
		t.Errorf("message = %+v", msg)
	}
}

func TestEventTextStaysText(t *testing.T) {
	const text = "x\r\nBcc: other@example.com\r\n\r\n.\r\nQUIT =?utf-8?q?=0A?=\u202e"
	msg := sendOne(t, audit.Event{ID: text, Action: text, ResourceName: text, Details: []byte(`{"a\nBcc":"\nBcc"}`)})
	if msg.Header.Get("Bcc") != "" || !slices.Equal(msg.To, to) || strings.ContainsAny(msg.Subject, "\r\n\u202e") ||
		strings.Contains(msg.Body, "\nBcc") || !strings.Contains(msg.Body, "Details") {
		t.Errorf("message = %+v", msg)
	}
}

func TestLargeBatchIsOneBoundedDigest(t *testing.T) {
	msg := sendOne(t, numbered(1000)...)
	if msg.Subject != "[Keyward] 1000 audit events" || !strings.Contains(msg.Body, "1000  key.expiring") ||
		strings.Count(msg.Body, "Action:") != 200 || !strings.Contains(msg.Body, "other 800") {
		t.Errorf("%s\n%.500s", msg.Subject, msg.Body)
	}
}

func TestRetryRepeatsNoMessage(t *testing.T) {
	offered := 0
	server := smtptest.Start(t, &smtptest.Options{Accept: func(smtptest.Message) bool { offered++; return offered != 2 }})
	sink := newSink(t, server.Addr, plain)
	if sink.Write(t.Context(), numbered(3)) == nil {
		t.Fatal("a refused message counted as sent")
	}
	err := sink.Write(t.Context(), numbered(3))
	var order string
	for _, msg := range server.Messages() {
		order += msg.Subject[len(msg.Subject)-1:]
	}
	if order != "012" || err != nil {
		t.Errorf("received %q, %v", order, err)
	}
}

func TestSecurity(t *testing.T) {
	tests := []struct {
		name          string
		server        smtptest.Options
		security      mail.Security
		password      string
		trusted, sent bool
	}{
		{"STARTTLS by default", smtptest.Options{StartTLS: true}, "", "hunter2", true, true},
		{"implicit TLS", smtptest.Options{ImplicitTLS: true}, mail.ImplicitTLS, "hunter2", true, true},
		{"loopback relay", smtptest.Options{}, mail.Plaintext, "hunter2", false, true},
		{"server without TLS", smtptest.Options{}, "", "hunter2", true, false},
		{"unknown certificate", smtptest.Options{StartTLS: true}, "", "hunter2", false, false},
		{"unknown certificate, implicit TLS", smtptest.Options{ImplicitTLS: true}, mail.ImplicitTLS, "hunter2", false, false},
		{"wrong password", smtptest.Options{StartTLS: true}, "", "hunter3", true, false},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			tt.server.Username, tt.server.Password = "keys", "hunter2"
			server := smtptest.Start(t, &tt.server)
			opts := &mail.Options{Security: tt.security, Username: "keys", Password: tt.password}
			if tt.trusted {
				opts.TLSConfig = server.ClientTLS
			}
			err := newSink(t, server.Addr, opts).Write(t.Context(), numbered(1))
			got := server.Messages()
			if (err == nil) != tt.sent || (len(got) == 1) != tt.sent || err != nil && strings.Contains(err.Error(), "hunter") {
				t.Fatalf("%d messages, %v", len(got), err)
			}
			if tt.sent && got[0].TLS == (tt.security == mail.Plaintext) {
				t.Errorf("TLS = %t", got[0].TLS)
			}
		})
	}
}

func TestContextEndsAWriteToASilentServer(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	ctx, cancel := context.WithCancel(t.Context())
	go func() {
		defer cancel()
		if conn, err := listener.Accept(); err == nil {
			defer conn.Close()
			_, _ = io.WriteString(conn, "220 hello\r\n")
			_, _ = conn.Read(make([]byte, 1))
			cancel()
			_, _ = io.Copy(io.Discard, conn)
		}
	}()
	sink := newSink(t, listener.Addr().String(), &mail.Options{Timeout: time.Hour})
	if err := sink.Write(ctx, numbered(1)); !errors.Is(err, context.Canceled) {
		t.Errorf("Write: %v", err)
	}
}

func TestNewNamesWhatIsWrong(t *testing.T) {
	const addr, from = "smtp.example.com:587", "keys@example.com"
	for _, tt := range []struct {
		addr, from string
		to         []string
		opts       *mail.Options
		want       string
	}{
		{"smtp.example.com", from, to, nil, "port"},
		{addr, "keys", to, nil, "sender"},
		{addr, from, nil, nil, "recipient"},
		{addr, from, []string{"ops@example.com\r\nBcc: other@example.com"}, nil, "recipient"},
		{addr, from, to, &mail.Options{Security: "ssl"}, `"ssl"`},
		{addr, from, to, &mail.Options{Username: "keys"}, "password"},
		{addr, from, to, &mail.Options{Security: mail.Plaintext, Username: "keys", Password: "x"}, "needs TLS"},
	} {
		if _, err := mail.New(tt.addr, tt.from, tt.to, tt.opts); err == nil || !strings.Contains(err.Error(), tt.want) {
			t.Errorf("New: %v, want an error about %s", err, tt.want)
		}
	}
}

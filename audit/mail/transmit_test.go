package mail

import (
	"errors"
	"log/slog"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/smtptest"
)

var oneEvent = []audit.Event{{ID: "1", Action: "key.expiring"}}

// refusing returns a sink for a@ and b@, whose server gives them these replies.
func refusing(t *testing.T, a, b string) (*Sink, *smtptest.Server, *strings.Builder) {
	t.Helper()
	replies := map[string]string{"a@example.com": a, "b@example.com": b}
	server := smtptest.Start(t, &smtptest.Options{RefuseRecipient: func(address string) string { return replies[address] }})
	log := new(strings.Builder)
	sink, err := New(server.Addr, "keys@example.com", []string{"a@example.com", "b@example.com"},
		&Options{Security: Plaintext, Logger: slog.New(slog.NewTextHandler(log, nil))})
	if err != nil {
		t.Fatal(err)
	}
	return sink, server, log
}

func TestRefusedRecipientDoesNotBlockTheOthers(t *testing.T) {
	sink, server, log := refusing(t, "550 no such user", "")
	err := sink.Write(t.Context(), oneEvent)
	if got := server.Messages(); err != nil || len(got) != 1 || !slices.Equal(got[0].To, []string{"b@example.com"}) {
		t.Fatalf("%+v, %v", got, err)
	}
	if !strings.Contains(log.String(), "a@example.com") || !strings.Contains(log.String(), "no such user") {
		t.Errorf("the log does not name the recipient and the cause: %s", log)
	}
}

func TestMessageThatNobodyGetsIsKept(t *testing.T) {
	sink, _, _ := refusing(t, "550 relaying denied", "550 relaying denied")
	stopped, ok := errors.AsType[*audit.DeliveryError](sink.Write(t.Context(), oneEvent))
	if !ok || stopped.Refused || !strings.Contains(stopped.Error(), "relaying denied") {
		t.Errorf("Write: %+v", stopped)
	}
}

func TestDeferredRecipientIsAwaitedForABoundedTime(t *testing.T) {
	sink, server, _ := refusing(t, "452 mailbox full", "")
	if err := sink.Write(t.Context(), oneEvent); err == nil || len(server.Messages()) != 0 {
		t.Fatalf("at first: %d messages, %v", len(server.Messages()), err)
	}
	for recipient := range sink.deferredSince {
		sink.deferredSince[recipient] = time.Now().Add(-maxDeferral)
	}
	if err := sink.Write(t.Context(), oneEvent); err != nil || len(server.Messages()) != 1 {
		t.Errorf("later: %d messages, %v", len(server.Messages()), err)
	}
}

func TestRefusedDigestIsNarrowedToOneEvent(t *testing.T) {
	server := smtptest.Start(t, &smtptest.Options{RefuseMessage: func(m smtptest.Message) string {
		if strings.Contains(m.Body, "cheap pills") {
			return "554 looks like spam"
		}
		return ""
	}})
	sink, err := New(server.Addr, "keys@example.com", []string{"a@example.com"}, &Options{Security: Plaintext})
	if err != nil {
		t.Fatal(err)
	}
	var events []audit.Event
	for i := range 40 {
		events = append(events, audit.Event{ID: strconv.Itoa(i), Action: "auth.failure"})
	}
	events[27].RequestPath = "/cheap pills"
	stopped, ok := errors.AsType[*audit.DeliveryError](sink.Write(t.Context(), events))
	delivered := 0
	for _, m := range server.Messages() {
		delivered += strings.Count(m.Body, "Action:")
	}
	if !ok || !stopped.Refused || stopped.EventID != "27" || delivered != 27 {
		t.Errorf("%d events delivered, then %+v", delivered, stopped)
	}
}

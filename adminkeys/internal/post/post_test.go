package post_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"log/slog"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit/mail"
	"github.com/keyward/keyward/internal/test/smtptest"
	"github.com/keyward/keyward/store/memstore"
	"github.com/keyward/keyward/store/sqlite"
)

var link = regexp.MustCompile(`https://keys\.example\.com/portal/invite\?token=(\w+)`)

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

func configFor(server *smtptest.Server, clock *adminkeystest.Clock) adminkeys.Config {
	sender := must(mail.NewSender(server.Addr, "keys@example.com", &mail.Options{Security: mail.Plaintext}))
	return adminkeys.Config{PublicURL: "https://keys.example.com", Mail: adminkeys.MailConfig{Mailer: sender}, Now: clock.Now, MaintenanceInterval: -1}
}

func eventually(t *testing.T, what string, happened func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !happened(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("never: %s", what)
		}
	}
}

// awaitStatus waits for the mail of the newest invite.
func awaitStatus(t *testing.T, kw *adminkeystest.Fixture, want string) {
	t.Helper()
	eventually(t, "the invite's mail is "+want, func() bool {
		return must(kw.Invites.List(t.Context(), kw.Host, adminkeys.TokenQuery{})).Data[0].Mail.Status == adminkeys.MailStatus(want)
	})
}

func TestAnInviteThatFailsAndIsSentAgain(t *testing.T) {
	var refusing atomic.Bool
	quoted := make(chan string, 10)
	server := smtptest.Start(t, &smtptest.Options{RefuseMessage: func(m smtptest.Message) string {
		if !refusing.Load() {
			return ""
		}
		quoted <- link.FindStringSubmatch(m.Body)[1]
		return "550 suspicious link " + link.FindString(m.Body)
	}})
	var log bytes.Buffer
	cfg, ctx := configFor(server, adminkeystest.NewClock()), t.Context()
	cfg.Logger = slog.New(slog.NewTextHandler(&log, nil))
	st := must(sqlite.Open(ctx, filepath.Join(t.TempDir(), "keyward.db")))
	t.Cleanup(func() { _ = st.Close() })
	kw := adminkeystest.NewOn(t, st, cfg)

	refusing.Store(true)
	invite := must(kw.Invites.Create(ctx, kw.Host, adminkeys.NewInvite{Email: " Grace@Example.com", Name: "=?utf-8?q?x?="}))
	if invite.Secret != "" {
		t.Error("the caller was given the token")
	}
	for range 4 { // more than a day's limit, which failures do not count against
		awaitStatus(t, kw, "failed")
		must(kw.Invites.Resend(ctx, kw.Host, invite.ID))
	}
	awaitStatus(t, kw, "failed")
	refusing.Store(false)
	must(kw.Invites.Resend(ctx, kw.Host, invite.ID))
	awaitStatus(t, kw, "sent")

	sent := server.Messages()
	if len(sent) != 1 || !slices.Equal(sent[0].To, []string{"grace@example.com"}) {
		t.Fatalf("the server got %+v", sent)
	}
	old, token := <-quoted, link.FindStringSubmatch(sent[0].Body)[1]
	if _, err := kw.Invites.Redeem(ctx, adminkeys.Caller{}, adminkeys.InviteRedemption{Token: adminkeys.Secret(old)}); !errors.Is(err, adminkeys.ErrUnauthenticated) {
		t.Errorf("the first link: %v", err)
	}
	user := must(kw.Invites.Redeem(ctx, adminkeys.Caller{}, adminkeys.InviteRedemption{Token: adminkeys.Secret(token)}))
	if user.Email != "grace@example.com" || user.Name != "grace" {
		t.Errorf("the user is %s <%s>", user.Name, user.Email)
	}
	if _, err := kw.Invites.Resend(ctx, kw.Host, invite.ID); !errors.Is(err, adminkeys.ErrConflict) {
		t.Errorf("sending an accepted invite again: %v", err)
	}
	if _, err := kw.Invites.Create(ctx, kw.Host, adminkeys.NewInvite{Email: user.Email}); !errors.Is(err, adminkeys.ErrConflict) {
		t.Errorf("inviting a user: %v", err)
	}
	recorded := log.String() + string(must(json.Marshal(kw.Events(adminkeys.EventFilter{}))))
	if strings.Contains(recorded, token) || strings.Contains(recorded, old) || !strings.Contains(recorded, "suspicious link") {
		t.Errorf("the log and the events hold a token, or lack the server's reason: %s", recorded)
	}
}

func TestInvitesCannotFloodOrAddRecipients(t *testing.T) {
	server, clock := smtptest.Start(t, nil), adminkeystest.NewClock()
	kw := adminkeystest.New(t, configFor(server, clock))
	invite := func(in adminkeys.NewInvite) error { _, err := kw.Invites.Create(t.Context(), kw.Host, in); return err }
	for _, in := range []adminkeys.NewInvite{
		{Email: "a@example.com\r\nBcc: b@example.com"}, {Email: "a@example.com, b@example.com"}, {Email: "B <b@example.com>"},
		{Email: "a@example.com", Name: "x\r\nBcc: b@example.com"}, {Email: "a@example.com", Unlimited: true},
	} {
		if err := invite(in); !errors.Is(err, adminkeys.ErrInvalid) {
			t.Errorf("%+v: %v", in, err)
		}
	}
	for i, email := range []string{"grace@example.com", "GRACE+1@example.com", "gr.ace@example.com", "grace+2@example.com"} {
		if err := invite(adminkeys.NewInvite{Email: email}); errors.Is(err, adminkeys.ErrRateLimited) != (i == 3) {
			t.Errorf("invite %d: %v", i+1, err)
		}
	}
	clock.Advance(24 * time.Hour)
	if err := invite(adminkeys.NewInvite{Email: "grace@example.com"}); err != nil {
		t.Errorf("the next day: %v", err)
	}
	eventually(t, "four messages", func() bool { return len(server.Messages()) == 4 })
}

func TestAStalledServerHoldsUpNothing(t *testing.T) {
	release := make(chan struct{})
	server := smtptest.Start(t, &smtptest.Options{Accept: func(smtptest.Message) bool { <-release; return false }})
	defer close(release)
	clock, st := adminkeystest.NewClock(), memstore.New()
	kw, other := adminkeystest.NewOn(t, st, configFor(server, clock)), adminkeystest.NewOn(t, st, configFor(server, clock))
	for _, name := range strings.Fields("a b c d e f") {
		must(kw.Invites.Create(t.Context(), kw.Host, adminkeys.NewInvite{Email: name + "@example.com"}))
	}
	kw.Key()
	awaitStatus(t, other, "sending")
	clock.Advance(7 * time.Minute) // which is all that another node sees of a crash
	awaitStatus(t, other, "failed")

	clock.Advance(-7 * time.Minute)
	if err := kw.Close(context.Background()); err != nil {
		t.Fatal(err)
	}
	for _, invite := range must(other.Invites.List(t.Context(), other.Host, adminkeys.TokenQuery{})).Data {
		if invite.Mail.Status != "failed" {
			t.Errorf("after a shutdown the mail to %s is %s", invite.Mail.Email, invite.Mail.Status)
		}
	}
}

func TestNoticesReachOwners(t *testing.T) {
	server := smtptest.Start(t, &smtptest.Options{RefuseRecipient: func(address string) string {
		if strings.Contains(address, "gone@") {
			return "550 no such user"
		}
		return ""
	}})
	cfg, ctx := configFor(server, adminkeystest.NewClock()), t.Context()
	cfg.Mail.NotifyOwners, cfg.Permissions = true, []string{"reports:read"}
	cfg.Plans = map[string]adminkeys.Plan{"free": {Permissions: cfg.Permissions, Allowance: &adminkeys.PlanAllowance{Amount: 10, Interval: "monthly"}}}
	kw := adminkeystest.New(t, cfg)
	keyOf := func(in adminkeys.NewUser) adminkeys.IssuedKey {
		user := must(kw.Users.Create(ctx, kw.Host, in))
		return must(kw.Keys.Create(ctx, kw.Host, adminkeys.NewKey{PrincipalID: user.ID, Name: "deploys", Scopes: []string{"*"}, ExpiresDays: new(5)}))
	}
	keyOf(adminkeys.NewUser{Email: "gone@example.com"})
	keyOf(adminkeys.NewUser{Name: "no address"})
	key := keyOf(adminkeys.NewUser{Email: "ada@example.com", Plan: "free"})
	if err := kw.Maintain(ctx); err != nil {
		t.Fatal(err)
	}
	must(kw.Verify(ctx, key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Credits: 8}))
	if err := kw.Keys.ReportLeaked(ctx, adminkeys.Caller{}, key.APIKey); err != nil {
		t.Fatal(err)
	}

	eventually(t, "three messages", func() bool { return len(server.Messages()) >= 3 })
	for i, want := range []string{`"deploys" (` + key.Prefix + "...) stops working on", "8 of the 10 credits", "reported it as leaked"} {
		m := server.Messages()[i]
		if !slices.Equal(m.To, []string{"ada@example.com"}) || !strings.Contains(m.Body, want) || !strings.Contains(m.Body, "https://keys.example.com/portal/") {
			t.Errorf("message %d, to %v, lacks %q or the portal:\n%s", i, m.To, want, m.Body)
		}
		if strings.Contains(m.Body, "token=") || !strings.Contains(m.Body, "ask whoever gave you access") {
			t.Errorf("message %d must hold no token, and must say how to sign in:\n%s", i, m.Body)
		}
	}
}

func TestErasureReachesInvites(t *testing.T) {
	kw, ctx := adminkeystest.New(t, configFor(smtptest.Start(t, nil), adminkeystest.NewClock())), t.Context()
	must(kw.Invites.Create(ctx, kw.Host, adminkeys.NewInvite{Email: "grace@example.com"}))
	user := must(kw.Users.Create(ctx, kw.Host, adminkeys.NewUser{Email: "grace@example.com"}))
	if err := kw.Users.Erase(ctx, kw.Host, user.ID); err != nil {
		t.Fatal(err)
	}
	if invite := must(kw.Invites.List(ctx, kw.Host, adminkeys.TokenQuery{})).Data[0]; invite.Mail.Email != "" || invite.Status != adminkeys.StatusRevoked {
		t.Errorf("the invite to %q is %s", invite.Mail.Email, invite.Status)
	}
}

func TestNoticesCannotFloodAnAddress(t *testing.T) {
	server, clock := smtptest.Start(t, nil), adminkeystest.NewClock()
	cfg, ctx := configFor(server, clock), t.Context()
	cfg.Mail.NotifyOwners = true
	kw := adminkeystest.New(t, cfg)
	keyOf := func(user adminkeys.Principal) adminkeys.Secret {
		return must(kw.Keys.Create(ctx, kw.Host, adminkeys.NewKey{PrincipalID: user.ID, Name: "brief", Scopes: []string{}, ExpiresDays: new(5)})).APIKey
	}
	var key adminkeys.Secret
	for _, email := range []string{"ada@example.com", "ada+2@example.com"} {
		user := must(kw.Users.Create(ctx, kw.Host, adminkeys.NewUser{Email: email}))
		for range 7 {
			key = keyOf(user)
		}
	}
	// Notices go out in order, and one of another kind still gets through.
	if err := errors.Join(kw.Maintain(ctx), kw.Keys.ReportLeaked(ctx, adminkeys.Caller{}, key)); err != nil {
		t.Fatal(err)
	}
	eventually(t, "the notice of the leak", func() bool {
		return slices.ContainsFunc(server.Messages(), func(m smtptest.Message) bool { return strings.Contains(m.Subject, "leaked") })
	})
	sent := server.Messages()
	if len(sent) != 11 || strings.Contains(sent[8].Body, "no more") || !strings.Contains(sent[9].Body, "no more") {
		t.Errorf("the mailbox got %d messages, want the leak and 10 about expiry, of which the last says that no more follow", len(sent))
	}
}

package adminkeys_test

import (
	"errors"
	"log/slog"
	"net/url"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/store/memstore"
)

func newQuietFixture(f *testing.F) *adminkeystest.Fixture {
	return adminkeystest.New(f, adminkeys.Config{PublicURL: "https://keys.example.com", SourceFailures: 1 << 30, Logger: slog.New(slog.DiscardHandler)})
}

// spliced puts text in place of a part of a real secret, so that the fuzzer gets near one that it cannot know.
func spliced(secret string, from, length uint8, text string) string {
	start := min(int(from), len(secret))
	return secret[:start] + text + secret[min(start+int(length), len(secret)):]
}

func addSplices(f *testing.F) {
	for _, text := range []string{"", " ", "\x00", "\xff", "/../", "A"} {
		f.Add(uint8(0), uint8(255), text)
		f.Add(uint8(20), uint8(1), text)
		f.Add(uint8(255), uint8(0), text)
	}
}

func FuzzChargeID(f *testing.F) {
	kw := newQuietFixture(f)
	id := try(kw.Keys.Check(f.Context(), kw.Host, adminkeys.KeyCheck{APIKey: kw.Key().APIKey, Credits: new(int64(1))})).ok(f).ChargeID
	addSplices(f)
	f.Fuzz(func(t *testing.T, from, length uint8, text string) {
		given := spliced(id, from, length, text)
		_, err := kw.Keys.Charge(t.Context(), kw.Host, adminkeys.KeyCharge{ChargeID: given, Credits: new(int64(2))})
		if refused := errors.Is(err, adminkeys.ErrNotFound) || errors.Is(err, adminkeys.ErrInvalid); refused == (given == id) || given == id && err != nil {
			t.Errorf("settling the charge %s as %q: %v", id, given, err)
		}
	})
}

func FuzzPortalLink(f *testing.F) {
	kw := newQuietFixture(f)
	link := try(kw.Users.CreatePortalLink(f.Context(), kw.Host, kw.Key().PrincipalID)).ok(f).URL.Reveal()
	_, token, _ := strings.Cut(link, "token=")
	addSplices(f)
	f.Fuzz(func(t *testing.T, from, length uint8, text string) {
		given := spliced(token, from, length, text)
		if strings.TrimSpace(given) == token {
			return
		}
		_, err := kw.Users.RedeemPortalLink(t.Context(), adminkeys.Caller{}, adminkeys.Secret(given))
		if err == nil || adminkeys.AsError(err).Code.HTTPStatus() >= 500 || strings.Contains(err.Error(), token[len(token)-20:]) {
			t.Errorf("redeeming %q: %v", given, err)
		}
	})
}

// These lists each keep something of their own in a cursor.
func FuzzReportCursors(f *testing.F) {
	kw := newQuietFixture(f)
	key := kw.Key()
	succeeds(f, kw.Users.Delete(f.Context(), kw.Host, kw.Key().PrincipalID))
	for _, seed := range []string{"!", "AA", "MA", "Mg", "LTE", "_w", "OTIyMzM3MjAzNjg1NDc3NTgwNw"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, cursor string) {
		page := adminkeys.Page{PerPage: 1, Cursor: cursor}
		bill, billErr := kw.System.Billing(t.Context(), kw.Host, adminkeys.BillingQuery{Page: page})
		trail, trailErr := kw.Keys.Trail(t.Context(), kw.Host, key.ID, adminkeys.KeyTrailQuery{Page: page})
		for _, err := range []error{billErr, trailErr} {
			if err != nil {
				same(t, "field", failsWith(t, err, adminkeys.ErrInvalid).Field, "cursor")
			}
		}
		if cursor != "" && (bill.NextCursor == cursor || trail.Events.NextCursor == cursor) {
			t.Errorf("the cursor %q leads back to itself", cursor)
		}
	})
}

// Links with tokens in them are made by adding a path to the public URL.
func FuzzPublicURL(f *testing.F) {
	for _, seed := range []string{"https://keys.example.com/", "http://[::1]:8080", "https://a@example.com", "https://example.com?", "https://example.com//", "HTTPS://example.com"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		svc, err := adminkeys.New(t.Context(), memstore.New(), adminkeys.Config{PublicURL: text})
		if err != nil {
			return
		}
		succeeds(t, svc.Close(t.Context()))
		if text == "" {
			return
		}
		link := svc.PublicURL() + "/portal/link?token=a"
		if u, err := url.Parse(link); err != nil || u.Hostname() == "" || u.User != nil || u.Path != "/portal/link" || u.RawQuery != "token=a" {
			t.Errorf("%q gives the link %q (%v)", text, link, err)
		}
		// Single sign-on marks its cookie as secure by this prefix.
		if !strings.HasPrefix(link, "https://") && !strings.HasPrefix(link, "http://") {
			t.Errorf("%q gives the link %q, whose scheme is not in lower case", text, link)
		}
	})
}

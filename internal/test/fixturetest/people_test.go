package fixturetest

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"
	"net/http/cookiejar"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/oidctest"
	"github.com/keyward/keyward/store"
)

// What format 2 stores about people: single sign-on, mailed invites and erasure.

const (
	publicURL = "https://keys.example.com"
	issuer    = "https://login.example.com"
	maxIdle   = 24 * time.Hour

	operator     = "operator"
	invitedEmail = "invited@example.com"
	// personal is in every personal fact of the user who is erased.
	personal = "forget-me"
)

// peopleCase is what a set of format 2 or later holds of people, beyond their keys and tokens.
type peopleCase struct {
	// OperatorID signed in through the provider, and OperatorKey works until they have been away for maxIdle.
	OperatorID  string `json:"operator_id"`
	OperatorKey string `json:"operator_key"`
	// InviteID was mailed to invitedEmail, for the last time that a day allows.
	InviteID  string `json:"invite_id"`
	ErasedID  string `json:"erased_id"`
	ErasedKey string `json:"erased_key_id"`
}

// signOn logs a person in through a provider, and returns their session, or "" if they are refused.
func signOn(kw *adminkeystest.Fixture, now time.Time, subject string, groups ...string) adminkeys.Secret {
	provider := oidctest.NewProvider(issuer, func() time.Time { return now })
	provider.Token = oidctest.Claims{"sub": subject, "name": subject, "email": subject + "@example.com", "groups": append([]string{}, groups...)}
	provider.UserInfo = oidctest.Claims{"sub": subject}
	network := oidctest.Network{issuer: provider}
	network[publicURL] = must(sso.New(kw.Service, sso.Options{Transport: network, Providers: []sso.Provider{{
		Name: "company", Issuer: issuer, ClientID: oidctest.ClientID, ClientSecret: oidctest.ClientSecret, MaxIdle: maxIdle,
		Roles: map[string]string{"ops": adminkeys.RoleOpsAdmin, "staff": adminkeys.RoleUser},
	}}}))
	browser := http.Client{Transport: network, Jar: must(cookiejar.New(nil))}
	resp := must(browser.Get(publicURL + "/sso/company/login"))
	defer resp.Body.Close()
	for _, cookie := range browser.Jar.Cookies(resp.Request.URL) {
		return adminkeys.Secret(cookie.Value)
	}
	return ""
}

func (a *author) people() {
	a.out.People = &peopleCase{}
	a.signOns()
	a.mailedInvites()
	a.erasure()
}

func (a *author) signOns() {
	ownerOf := func(session adminkeys.Secret) string {
		return must(a.Verify(a.t.Context(), session, adminkeys.Origin{}, adminkeys.Policy{AnyResource: true})).PrincipalID()
	}
	keyOf := func(id string) adminkeys.Secret {
		return must(a.Keys.Create(a.t.Context(), a.Host, adminkeys.NewKey{PrincipalID: id, Name: "own", Scopes: []string{"*"}})).APIKey
	}
	c, session := a.out.People, signOn(a.Fixture, a.now(), operator, "ops")
	c.OperatorID = ownerOf(session)
	c.OperatorKey = keyOf(c.OperatorID).Reveal()
	a.admits("console session from single sign-on", session, "agent:list")
	a.admits("key of someone who has signed in lately", adminkeys.Secret(c.OperatorKey), "")
	a.expect(keyCase{About: "portal session, outside the portal", Key: signOn(a.Fixture, a.now(), "member", "staff").Reveal(), Code: adminkeys.ErrForbidden})

	leaver := keyOf(ownerOf(signOn(a.Fixture, a.now(), "leaver", "staff")))
	signOn(a.Fixture, a.now(), "leaver")
	a.refuses("key of someone who left every group", leaver, adminkeys.ReasonSuspended)
}

// A mailbox keeps the texts that are sent to invitedEmail, and refuses other mail.
type mailbox chan string

func (m mailbox) SendMail(_ context.Context, mail audit.Mail) error {
	to, text := mail.To, mail.Text
	if to != invitedEmail {
		return &audit.DeliveryError{Refused: true, Err: errors.New("no such mailbox")}
	}
	m <- text
	return nil
}

var tokenInLink = regexp.MustCompile(`kw_\w+`)

func (a *author) mailedInvites() {
	ctx := a.t.Context()
	awaitMail := func(status string) {
		waitFor(a.t, "the newest invite's mail", func() bool {
			return must(a.Invites.List(ctx, a.Host, adminkeys.TokenQuery{})).Data[0].Mail.Status == adminkeys.MailStatus(status)
		})
	}
	must(a.Invites.Create(ctx, a.Host, adminkeys.NewInvite{Email: "mistyped@example.com"}))
	awaitMail("failed")

	id := must(a.Invites.Create(ctx, a.Host, adminkeys.NewInvite{Email: invitedEmail})).ID
	<-a.mail
	must(a.Invites.Resend(ctx, a.Host, id))
	<-a.mail
	must(a.Invites.Resend(ctx, a.Host, id))
	a.out.Tokens = append(a.out.Tokens, tokenCase{About: "mailed invite", Kind: "invite", Token: tokenInLink.FindString(<-a.mail)})
	awaitMail("sent")
	a.out.People.InviteID = id
}

func (a *author) erasure() {
	ctx := a.t.Context()
	user := must(a.Users.Create(ctx, a.Host, adminkeys.NewUser{Name: personal, Email: personal + "@example.com", Labels: map[string]string{"nickname": personal}}))
	key := must(a.Keys.Create(ctx, a.Host, adminkeys.NewKey{
		PrincipalID: user.ID, Name: personal, Scopes: []string{"*"}, Metadata: json.RawMessage(`{"note":"` + personal + `"}`),
	}))
	service := must(a.Keys.CreateForOwner(ctx, a.Host, adminkeys.NewOwnedKey{Owner: personal, SubjectType: "service", SubjectID: "backup", Name: personal}))
	must(a.Verify(ctx, key.APIKey, adminkeys.Origin{Addr: office}, adminkeys.Policy{}))
	check(a.t, a.Flush(ctx))
	check(a.t, a.Users.Erase(ctx, a.Host, user.ID))
	a.out.People.ErasedID, a.out.People.ErasedKey = user.ID, key.ID
	a.refuses("erased user's key", key.APIKey, adminkeys.ReasonRevoked)
	a.admits("key of an erased user's service", service.APIKey, "")
}

// checkPeople must run before the mailed invite is accepted.
func checkPeople(t *testing.T, kw *adminkeystest.Fixture, st store.Store, want *peopleCase) {
	ctx := t.Context()
	if _, err := kw.Invites.Resend(ctx, kw.Host, want.InviteID); !errors.Is(err, adminkeys.ErrRateLimited) {
		t.Errorf("mailing one address a fourth time in a day: %v", err)
	}

	check(t, st.View(ctx, func(tx store.Tx) error {
		keys, principals := must(tx.Keys().List(ctx, store.KeyFilter{}, store.Page{})), must(tx.Principals().List(ctx, store.PrincipalFilter{}, store.Page{}))
		if strings.Contains(string(must(json.Marshal([]any{keys, principals}))), personal) {
			t.Error("a key or a principal still tells of the user who was erased")
		}
		if usage := must(tx.KeyUsage().Get(ctx, want.ErasedKey)); !usage.Erased || usage.LastUsedIP != "" || usage.UseCount != 1 {
			t.Errorf("the erased key's usage is %+v, want its count, the mark and no address", usage)
		}
		if !slices.ContainsFunc(principals, func(p store.Principal) bool { return p.SubjectOwner == want.ErasedID }) {
			t.Error("the erased user's service has lost its owner")
		}
		return nil
	}))
	check(t, kw.Users.Erase(ctx, kw.Host, want.ErasedID))
}

// checkIdleSignOn runs once maxIdle has passed.
func checkIdleSignOn(t *testing.T, kw *adminkeystest.Fixture, now time.Time, want *peopleCase) {
	key := adminkeys.Secret(want.OperatorKey)
	_, err := kw.Verify(t.Context(), key, adminkeys.Origin{}, adminkeys.Policy{})
	if _, reason := verdict(err); reason != adminkeys.ReasonSuspended {
		t.Errorf("the key of someone who has stayed away gets %v", err)
	}
	if again := kw.Caller(signOn(kw, now, operator, "ops")); again.PrincipalID() != want.OperatorID || kw.Caller(key).PrincipalID() != want.OperatorID {
		t.Errorf("the operator signs in again as %v, want the user %s", again, want.OperatorID)
	}
}

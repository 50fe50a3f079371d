package portal_test

import (
	"errors"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

const linkStart = "https://keys.example.com/portal/link?token="

func linkToken(t *testing.T, kw *adminkeystest.Fixture, userID string) string {
	t.Helper()
	link := must(kw.Users.CreatePortalLink(t.Context(), kw.Host, userID))
	token, ok := strings.CutPrefix(link.URL.Reveal(), linkStart)
	if !ok {
		t.Fatalf("the link %s is not under the public URL", link.URL.Reveal())
	}
	return token
}

func newCustomer(t *testing.T, kw *adminkeystest.Fixture) string {
	return must(kw.Users.Create(t.Context(), kw.Host, adminkeys.NewUser{Name: "Ada", Email: "ada@example.com", Grants: []string{read}})).ID
}

func visitor(t *testing.T, kw *adminkeystest.Fixture) *client {
	return &client{t: t, handler: portal.New(kw.Service, nil)}
}

func TestLinkWorksOnceOnAnyNode(t *testing.T) {
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		nodes := []*adminkeystest.Fixture{adminkeystest.NewOn(t, connect(), newConfig()), adminkeystest.NewOn(t, connect(), newConfig())}
		token := linkToken(t, nodes[0], newCustomer(t, nodes[0]))
		for _, node := range nodes { // as mail scanners do
			scanner := visitor(t, node)
			scanner.get("/link?token="+token).want(200, "Continue")
			scanner.get("/").want(403)
		}

		browsers := make([]*client, 8)
		var racing sync.WaitGroup
		for i := range browsers {
			browsers[i] = visitor(t, nodes[i%2])
			racing.Go(func() { browsers[i].post("/link", "token", token) })
		}
		racing.Wait()
		var admitted []*client
		for _, b := range browsers {
			if b.cookie != nil {
				admitted = append(admitted, b)
			}
		}
		if len(admitted) != 1 {
			t.Fatalf("%d browsers got a session, want 1", len(admitted))
		}
		for _, node := range nodes {
			admitted[0].handler = portal.New(node.Service, nil)
			admitted[0].get("/").want(200, "ada@example.com")
			visitor(t, node).get("/link?token="+token).want(200, "If this one is still valid")
			visitor(t, node).post("/link", "token", token).want(403, "This link no longer works")
		}
		for _, e := range nodes[0].Events(adminkeys.EventFilter{}) {
			if strings.Contains(e.RequestPath+string(e.RequestBody)+string(e.Details), token) {
				t.Errorf("the event %s holds the token", e.Action)
			}
		}
	})
}

func TestSessionFromALink(t *testing.T) {
	clock, cfg := adminkeystest.NewClock(), newConfig()
	cfg.Now = clock.Now
	kw := adminkeystest.New(t, cfg)
	id, ada := newCustomer(t, kw), visitor(t, kw)
	ada.post("/link", "token", linkToken(t, kw, id)).want(303)
	if c := ada.cookie; !c.HttpOnly || !c.Secure || c.Path != "/portal" || c.SameSite != http.SameSiteLaxMode {
		t.Errorf("cookie = %+v", c)
	}
	key := ada.create("Backend").secret()
	ada.get("/usage").want(200, "No requests")

	// Outside the portal, neither the session nor a key made from it can do anything.
	session := kw.Caller(adminkeys.Secret(ada.cookie.Value))
	for _, secret := range []adminkeys.Secret{
		adminkeys.Secret(ada.cookie.Value),
		must(kw.Keys.Derive(t.Context(), session, adminkeys.Derivation{})).APIKey,
		must(kw.Keys.SignIn(t.Context(), session, adminkeys.SignIn{})).APIKey,
	} {
		copied := kw.Caller(secret)
		_, err := kw.Keys.Create(t.Context(), copied, adminkeys.NewKey{Name: "Wide", Scopes: []string{"*"}})
		if !errors.Is(err, adminkeys.ErrForbidden) || copied.Can(read) {
			t.Errorf("a copied session creates keys (%v) or calls the API", err)
		}
	}
	wantOutOfReach(ada, session.KeyID())

	clock.Advance(time.Hour)
	ada.get("/").want(403, "Sign in to manage your keys")
	if !kw.Caller(key).Can(read) {
		t.Error("the key ended with the session that made it")
	}

	ada.post("/link", "token", linkToken(t, kw, id)).want(303)
	kept := ada.cookie
	ada.post("/sign-out").want(303)
	ada.cookie = kept
	ada.get("/").want(403)
}

func TestAVisitorIsToldHowToSignIn(t *testing.T) {
	kw := adminkeystest.New(t, newConfig())
	nobody := func(*http.Request) (adminkeys.HostLogin, error) { return adminkeys.HostLogin{}, nil }
	for want, opts := range map[string]*portal.Options{
		"Ask whoever gave you access":      {Name: "Acme"},
		"open them from your Acme account": {Name: "Acme", BackURL: "/account"},
		"Sign in to your Acme account":     {Name: "Acme", Customer: nobody},
	} {
		(&client{t: t, handler: portal.New(kw.Service, opts)}).get("/").want(403, want)
	}
}

func TestKeyInTheCookieGainsNothing(t *testing.T) {
	kw := adminkeystest.New(t, newConfig())
	narrow := must(kw.Keys.Create(t.Context(), kw.Host, adminkeys.NewKey{PrincipalID: newCustomer(t, kw), Name: "Narrow", Scopes: []string{}}))
	for _, secret := range []adminkeys.Secret{narrow.APIKey, must(kw.Keys.SignIn(t.Context(), kw.Caller(narrow.APIKey), adminkeys.SignIn{})).APIKey} {
		c := visitor(t, kw)
		c.cookie = &http.Cookie{Name: "keyward_portal", Value: secret.Reveal()}
		c.get("/").want(403)
		c.post("/keys/new", "name", "Wide", "expires", "never").want(403)
	}
}

func TestLinkIsCheckedAgainWhenUsed(t *testing.T) {
	for name, change := range map[string]func(kw *adminkeystest.Fixture, clock *adminkeystest.Clock, user, issuer string) error{
		"expired": func(_ *adminkeystest.Fixture, clock *adminkeystest.Clock, _, _ string) error {
			clock.Advance(15 * time.Minute)
			return nil
		},
		"user deleted": func(kw *adminkeystest.Fixture, _ *adminkeystest.Clock, user, _ string) error {
			return kw.Users.Delete(t.Context(), kw.Host, user)
		},
		"user made an admin": func(kw *adminkeystest.Fixture, _ *adminkeystest.Clock, user, _ string) error {
			_, err := kw.Users.Update(t.Context(), kw.Host, user, adminkeys.UserUpdate{Roles: &[]string{adminkeys.RoleViewer}})
			return err
		},
		"user outgrew the issuer": func(kw *adminkeystest.Fixture, _ *adminkeystest.Clock, user, _ string) error {
			_, err := kw.Users.Update(t.Context(), kw.Host, user, adminkeys.UserUpdate{Grants: &[]string{write}})
			return err
		},
		"issuer deleted": func(kw *adminkeystest.Fixture, _ *adminkeystest.Clock, _, issuer string) error {
			return kw.Users.Delete(t.Context(), kw.Host, issuer)
		},
	} {
		t.Run(name, func(t *testing.T) {
			clock, cfg := adminkeystest.NewClock(), newConfig()
			cfg.Now = clock.Now
			kw := adminkeystest.New(t, cfg)
			user, issuer := newCustomer(t, kw), kw.Caller(kw.Key("key:create", "self:*", read).APIKey)
			link := must(kw.Users.CreatePortalLink(t.Context(), issuer, user))
			if err := change(kw, clock, user, issuer.PrincipalID()); err != nil {
				t.Fatal(err)
			}
			visitor(t, kw).post("/link", "token", strings.TrimPrefix(link.URL.Reveal(), linkStart)).want(403, "This link no longer works")
		})
	}
}

func TestWhoGetsALink(t *testing.T) {
	kw := adminkeystest.New(t, newConfig())
	user, backend := newCustomer(t, kw), kw.Caller(kw.Key("key:create", "self:*").APIKey)
	unset := adminkeystest.New(t, adminkeys.Config{})
	for _, c := range []struct {
		kw     *adminkeystest.Fixture
		caller adminkeys.Caller
		id     string
		want   string
	}{
		{kw, kw.Host, kw.RoleKey(adminkeys.RoleViewer).PrincipalID, "an admin gets no portal link"},
		{kw, kw.Host, kw.Agent(adminkeys.RoleScanner).ID, "no such user"},
		{kw, backend, user, "nobody can give what they do not hold"},
		{kw, backend, backend.PrincipalID(), "its own principal"},
		{unset, unset.Host, unset.Key().PrincipalID, "set public_url"},
	} {
		if _, err := c.kw.Users.CreatePortalLink(t.Context(), c.caller, c.id); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("error = %v, want %q", err, c.want)
		}
	}

	token, c := linkToken(t, kw, user), visitor(t, kw)
	c.get("/link?token="+token[:len(token)-3]).want(400, "This link is incomplete")
	c.header = http.Header{"Sec-Fetch-Site": {"cross-site"}}
	c.post("/link", "token", token).want(403, "another site")
	c.header = nil
	c.post("/link", "token", token).want(303)
}

func TestPublicURLIsChecked(t *testing.T) {
	for _, bad := range []string{"keys.example.com", "ftp://keys.example.com", "https://", "https://a:b@example.com", "https://example.com/keys", "https://example.com?"} {
		if err := (adminkeys.Config{PublicURL: bad}).Validate(); err == nil || !strings.Contains(err.Error(), "PublicURL") {
			t.Errorf("%q: error = %v", bad, err)
		}
	}
	if got := adminkeystest.New(t, adminkeys.Config{PublicURL: "http://localhost:8080/"}).PublicURL(); got != "http://localhost:8080" {
		t.Errorf("PublicURL = %q", got)
	}
}

func TestOldLinksAndSessionsAreSwept(t *testing.T) {
	clock, cfg, st := adminkeystest.NewClock(), newConfig(), memstore.New()
	cfg.Now = clock.Now
	kw := adminkeystest.NewOn(t, st, cfg)
	visitor(t, kw).post("/link", "token", linkToken(t, kw, newCustomer(t, kw))).want(303)
	for _, want := range []int{2, 0} {
		var stored int
		err := errors.Join(kw.Maintain(t.Context()), st.View(t.Context(), func(tx store.Tx) error {
			stored = must(tx.Tokens().Count(t.Context(), store.TokenFilter{}, 0)) + must(tx.Keys().Count(t.Context(), store.KeyFilter{}, 0))
			return nil
		}))
		if err != nil || stored != want {
			t.Errorf("%d tokens and keys are stored, want %d: %v", stored, want, err)
		}
		clock.Advance(90 * 24 * time.Hour)
	}
}

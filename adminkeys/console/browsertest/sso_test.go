package browsertest

import (
	"bufio"
	"context"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/zitadel/oidc/v3/example/server/exampleop"
	"github.com/zitadel/oidc/v3/example/server/storage"
	"github.com/zitadel/oidc/v3/pkg/oidc"
	"github.com/zitadel/oidc/v3/pkg/op"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/store/memstore"
)

// A directory is the storage of zitadel/oidc's example provider, with groups added.
type directory struct {
	*storage.Storage
	groups atomic.Pointer[[]string]
}

func (d *directory) SetUserinfoFromRequest(ctx context.Context, info *oidc.UserInfo, request op.IDTokenRequest, scopes []string) error {
	info.AppendClaims("groups", *d.groups.Load())
	return d.Storage.SetUserinfoFromRequest(ctx, info, request, scopes)
}

// startProvider serves at localhost, which to a browser is another site than 127.0.0.1.
func startProvider(t *testing.T, callbackURL string) (issuer string, _ *directory) {
	server := httptest.NewUnstartedServer(nil)
	issuer = "http://" + strings.Replace(server.Listener.Addr().String(), "127.0.0.1", "localhost", 1) + "/"
	clients := map[string]*storage.Client{"keyward": storage.WebClient("keyward", "client-secret", callbackURL)}
	d := &directory{Storage: storage.NewStorageWithClients(storage.NewUserStore(issuer), clients)}
	server.Config.Handler = exampleop.SetupServer(issuer, d, nil, false)
	server.Start()
	t.Cleanup(server.Close)
	return issuer, d
}

func TestSingleSignOn(t *testing.T) {
	findChromium(t)
	balancer := httptest.NewUnstartedServer(nil)
	site := "http://" + balancer.Listener.Addr().String()
	issuer, people := startProvider(t, site+"/sso/company/callback")

	st := memstore.New()
	newNode := func() (*adminkeystest.Fixture, http.Handler) {
		kw := adminkeystest.NewOn(t, st, adminkeys.Config{PublicURL: site})
		signOn := must(sso.New(kw.Service, sso.Options{Timeout: stepTimeout, Providers: []sso.Provider{{
			Name: "company", Label: "Example", Issuer: issuer, ClientID: "keyward", ClientSecret: "client-secret",
			AllowedDomains: []string{"zitadel.ch"}, Roles: map[string]string{"platform-ops": adminkeys.RoleOpsAdmin}, DefaultRole: adminkeys.RoleUser,
		}}}))
		mux := http.NewServeMux()
		mux.Handle("/sso/", signOn)
		mux.Handle("/admin/", console.New(kw.Service, &console.Options{SSO: signOn.Buttons()}))
		mux.Handle("/portal/", portal.New(kw.Service, &portal.Options{SignInURL: "/sso/"}))
		mux.Handle("/api/v1/", httpapi.New(kw.Service, nil))
		return kw, mux
	}
	_, first := newNode()
	kw, second := newNode()
	// Every login begins on the first node, and finishes on the second.
	balancer.Config.Handler = http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/sso/company/login" {
			first.ServeHTTP(w, r)
		} else {
			second.ServeHTTP(w, r)
		}
	})
	balancer.Start()
	t.Cleanup(balancer.Close)

	b := launch(t, site, http.StatusForbidden, http.StatusNotFound) // the provider has no icon
	signIn := func(from string, groups ...string) *browser {
		groups = append(groups, "everyone")
		people.groups.Store(&groups)
		b.visit(from).click("Sign in with Example").fill("Username:", "test-user2", "Password:", "verysecure")
		return b.leading(func() { eval[bool](b, `document.querySelector("button").click(); true`) })
	}

	signIn("/admin/keys", "platform-ops").sees("Test User2", adminkeys.RoleOpsAdmin)
	if path := eval[string](b, "location.pathname"); path != "/admin/keys" {
		t.Errorf("the login led to %s, and not to the page that was asked for", path)
	}
	user := must(kw.Admins.List(t.Context(), kw.Host, adminkeys.PrincipalQuery{})).Data[0]

	keyward := logInWithTheCommand(t, b)
	if out := must(keyward("admins", "list").CombinedOutput()); !strings.Contains(string(out), "test-user2@zitadel.ch") {
		t.Errorf("the command printed %s", out)
	}

	signIn("/portal/").sees("API keys", "test-user2@zitadel.ch")
	if roles := must(kw.Users.Get(t.Context(), kw.Host, user.ID)).Roles; !slices.Equal(roles, []string{adminkeys.RoleUser}) {
		t.Errorf("after leaving the group the roles are %v", roles)
	}
	b.visit("/admin/").sees("Sign in to the console")
	if out, _ := keyward("admins", "list").CombinedOutput(); !strings.Contains(string(out), "403 forbidden") {
		t.Errorf("after leaving the group the command printed %s", out)
	}

	must(kw.Users.Update(t.Context(), kw.Host, user.ID, adminkeys.UserUpdate{IsActive: new(false)}))
	signIn("/admin/", "platform-ops").sees("Your account is deactivated")
}

// logInWithTheCommand runs keyward login, approves it in the browser, and returns a way to run more commands.
func logInWithTheCommand(t *testing.T, b *browser) func(args ...string) *exec.Cmd {
	home := t.TempDir()
	binary := filepath.Join(home, "keyward.exe")
	build := exec.Command("go", "build", "-o", binary, "./cmd/keyward")
	build.Dir = "../../.."
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("go build: %v\n%s", err, out)
	}
	keyward := func(args ...string) *exec.Cmd {
		cmd := exec.CommandContext(t.Context(), binary, args...)
		cmd.Env = append(os.Environ(), "KEYWARD_URL="+b.base, "KEYWARD_API_KEY=", "HOME="+home, "XDG_CONFIG_HOME="+home, "AppData="+home)
		return cmd
	}
	login := keyward("login", "-no-browser")
	notes := bufio.NewReader(must(login.StderrPipe()))
	if err := login.Start(); err != nil {
		t.Fatal(err)
	}
	words := strings.Fields(must(notes.ReadString('\n')))
	b.do(chromedp.Navigate(words[len(words)-1]))
	b.click("Approve this machine").until(`document.body.innerText.includes("You are logged in")`)
	if err := login.Wait(); err != nil {
		t.Fatalf("keyward login: %v", err)
	}
	return keyward
}

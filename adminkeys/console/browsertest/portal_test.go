package browsertest

import (
	"bufio"
	"encoding/json"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/test/testserver"
)

// build compiles a program of the main module, and returns its path.
func build(t *testing.T, dir string) string {
	t.Helper()
	if testing.Short() {
		t.Skip("it builds a program")
	}
	findChromium(t)
	path := filepath.Join(t.TempDir(), "program")
	cmd := exec.CommandContext(t.Context(), "go", "build", "-ldflags=-s -w", "-o", path, dir)
	cmd.Dir = "../../.."
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("building %s: %v\n%s", dir, err, out)
	}
	return path
}

// start runs a server until the test ends, and returns the URL that ends its first line.
func start(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	out := must(cmd.StdoutPipe())
	cmd.Stderr = t.Output()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = cmd.Process.Signal(os.Interrupt), cmd.Wait() })
	line, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatalf("the server did not start: %v", err)
	}
	words := strings.Fields(line)
	return words[len(words)-1]
}

func wantStatus(t *testing.T, want int, method, url string, key adminkeys.Secret) {
	t.Helper()
	r := must(http.NewRequestWithContext(t.Context(), method, url, nil))
	r.Header.Set("Authorization", "Bearer "+key.Reveal())
	response := must(http.DefaultClient.Do(r))
	defer response.Body.Close()
	if body := must(io.ReadAll(response.Body)); response.StatusCode != want {
		t.Fatalf("%s %s: status %d, want %d: %s", method, url, response.StatusCode, want, body)
	}
}

// renameRollRevoke takes the only key through the rest of its life. use checks a key's status at the API.
func renameRollRevoke(b *browser, first adminkeys.Secret, use func(want int, key adminkeys.Secret)) {
	b.t.Helper()
	b.click("Rename").fill("Name", "<b>Shop</b>").click("Save name").sees("Key renamed.", "<b>Shop</b>")
	second := b.click("Roll").fill("The old key stops working", "3600").click("Roll key").secret()
	b.click("Done").sees("Ends in", "Active").lacks(first.Reveal(), second.Reveal())
	use(http.StatusOK, first)
	use(http.StatusOK, second)
	b.click("Revoke", "Revoke key").sees("Key revoked.") // the newest is listed first
	use(http.StatusUnauthorized, second)
	use(http.StatusOK, first)
}

func TestPortalInAHost(t *testing.T) {
	base := start(t, exec.Command(build(t, "./examples/saas"), "-addr", "127.0.0.1:0", "-playground", "127.0.0.1:0"))
	b := launch(t, base, http.StatusTooManyRequests)
	b.visit("/portal/").fill("Email", "ada@example.com", "Password", "correct horse").click("Create account")
	playground := eval[string](b, `[...document.links].find((a) => a.text === "Playground").href`)
	b.click("Keys and usage").sees("No active keys", "1,000 left of 1,000", "Free plan")

	key := b.click("Create key").fill("Name", "Backend").click("Create key").sees("Write text", "First project").secret()
	command := eval[string](b, `document.getElementById("example").textContent`)
	if out, err := exec.CommandContext(t.Context(), "sh", "-c", command+" --fail --silent --noproxy '*'").Output(); err != nil || !strings.Contains(string(out), "acct_") {
		t.Errorf("the page's curl command printed %q: %v", out, err)
	}
	b.click("Done")
	renameRollRevoke(b, key, func(want int, key adminkeys.Secret) { wantStatus(t, want, http.MethodGet, base+"/v1/me", key) })

	write := func() *browser {
		b.do(chromedp.Navigate(playground))
		b.fill("API key", key.Reveal(), "Sentences", "200")
		eval[bool](b, `document.forms[0].requestSubmit(); true`)
		b.until(`document.querySelector("output").ariaBusy === "false"`)
		return b
	}
	write().sees("keeper").lacks("429") // far more words than the allowance has
	write().sees("429")
	b.click("Keys and usage").sees("You are out of credits").click("Usage").sees("Requests by key", "Out of credits 1")
	b.visit("/").click("Upgrade to pro", "Keys and usage").sees("Pro plan").lacks("You are out")
	write().lacks("429")

	b.visit("/").click("Log out").visit("/portal/").sees("Create account").lacks("Shop")
}

func TestPortalByLinkWithoutScripts(t *testing.T) {
	program, dir, address := build(t, "./cmd/keyward"), t.TempDir(), testserver.FreeAddr(t)
	config := `
public_url: http://` + address + `
permissions: [reports:read]
plans:
  free: {permissions: [reports:read], allowance: {amount: 5}}
portal:
  name: Acme
  permissions:
    reports:read: {label: Read reports}
`
	if err := os.WriteFile(filepath.Join(dir, "keyward.yaml"), []byte(config), 0o600); err != nil {
		t.Fatal(err)
	}
	env := []string{"HOME=" + dir, "KEYWARD_CONFIG=keyward.yaml", "KEYWARD_URL=http://" + address}
	command := func(args ...string) *exec.Cmd {
		cmd := exec.Command(program, args...)
		cmd.Dir, cmd.Env, cmd.Stderr = dir, env, t.Output()
		return cmd
	}
	keyward := func(args ...string) string { return strings.TrimSpace(string(must(command(args...).Output()))) }
	env = append(env, "KEYWARD_API_KEY="+keyward("bootstrap-admin", "-email", "ops@example.com"))
	base := start(t, command("serve", "-addr", address))
	var user adminkeys.Principal
	if err := json.Unmarshal([]byte(keyward("users", "create", "-email", "ada@example.com", "-plan", "free", "-json")), &user); err != nil {
		t.Fatal(err)
	}
	link := strings.TrimPrefix(keyward("users", "portal-link", user.ID), base)

	b := launch(t, base, http.StatusForbidden)
	must(chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}))
	b.visit(link).visit(link).click("Continue").sees("Acme", "ada@example.com", "5 left of 5")
	key := b.click("Create key").fill("Name", "Backend").click("Create key").sees("Read reports", "/api/v1/whoami").secret()
	if eval[bool](b, `document.documentElement.classList.contains("js")`) {
		t.Error("the page's script ran")
	}
	use := func(want int, key adminkeys.Secret) {
		wantStatus(t, want, http.MethodGet, base+"/api/v1/forward-auth?permission=reports:read", key)
	}
	renameRollRevoke(b.click("Done"), key, use)
	use(http.StatusOK, key)
	use(http.StatusOK, key)
	use(http.StatusTooManyRequests, key)
	b.click("Usage").sees("You are out of credits", "5 used", "Allowed 5")

	b.click("Sign out").sees("You are signed out")
	b.visit(link).click("Continue").sees("This link no longer works")
	b.visit("/portal/").sees("Sign in to manage your keys")
}

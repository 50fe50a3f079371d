package httpapi_test

import (
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/internal/test/testserver"
)

const docsPath = "../../docs/http-api.md"

func TestForwardAuth(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	const name = "Zoë {ops}, 100% +1"
	issued := a.UserKey(adminkeys.NewUser{Name: name, Roles: []string{}, Grants: []string{"reports:read"}})
	key := issued.APIKey.Reveal()

	for _, method := range []string{"GET", "HEAD", "POST", "DELETE", "PROPFIND"} {
		r, body := endless(key, method+" /forward-auth?permission=reports:read")
		header := a.send(r).want(200).Header()
		for name, want := range map[string]string{
			"Principal-Id": issued.PrincipalID, "Principal-Kind": "user", "Principal-Name": "Zo%C3%AB%20%7Bops%7D,%20100%25%20%2B1",
			"Tenant-Id": "default", "Key-Id": issued.ID, "Environment": "live", "Admin": "false", "Roles": "-",
		} {
			if got := header.Get("X-Keyward-" + name); got != want {
				t.Errorf("%s: %s is %q, want %q", method, name, got, want)
			}
		}
		if decoded, _ := url.QueryUnescape(header.Get("X-Keyward-Principal-Name")); decoded != name || body.read > 0 {
			t.Errorf("%s: the name decodes to %q, and %d bytes were read", method, decoded, body.read)
		}
	}

	a.call(key, "GET /forward-auth", "").want(200)
	refused := a.call(key, "GET /forward-auth?permission=reports:read&permission=reports:write", "").want(403, "required_privilege", "reports:write")
	if id := refused.Header().Get("X-Keyward-Principal-Id"); id != "" {
		t.Errorf("a refusal names the principal %s", id)
	}
	for _, query := range []string{"permission=", "permission", "permission=reports:raed", "permission=*", "permision=reports:write", "cost=0", "cost=-1"} {
		a.admin("GET /forward-auth?"+query, "").want(400)
		a.call("", "GET /forward-auth?"+query, "").want(401)
	}

	metered := a.admin("POST /keys", `{"name":"metered","scopes":[],"credits":{"balance":3}}`).want(201).get("api_key")
	a.call(metered, "GET /forward-auth?cost=2", "").want(200)
	a.call(metered, "GET /forward-auth", "").want(200)
	a.call(metered, "GET /forward-auth", "").want(429, "code", "out_of_credits")
}

func TestNginx(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	keyward := httptest.NewServer(httpapi.New(a.Service, &httpapi.Options{TrustedProxies: []netip.Prefix{netip.MustParsePrefix("127.0.0.1/32")}}))
	defer keyward.Close()
	var reached atomic.Int32
	upstream := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		reached.Add(1)
		body, _ := io.ReadAll(r.Body)
		r.Header.Set("Body", string(body))
		_ = json.NewEncoder(w).Encode(r.Header)
	}))
	defer upstream.Close()
	front := startNginx(t, keyward.Listener.Addr().String(), upstream.Listener.Addr().String())

	ask := func(status int, method, body string, headers ...string) (http.Header, string) {
		t.Helper()
		before := reached.Load()
		resp, text, err := fetch(t, method, front+"/reports?page=2&permission=", body, headers...)
		if passed := reached.Load() > before; err != nil || resp.StatusCode != status || passed != (status == 200) {
			t.Fatalf("status %d, want %d; reached the upstream: %t; %v\n%s", resp.StatusCode, status, passed, err, text)
		}
		return resp.Header, text
	}

	reader := a.Key("reports:read")
	key := reader.APIKey.Reveal()
	truth := a.call(key, "GET /forward-auth", "").want(200).Header()
	sent := []string{"Authorization", "Bearer " + key, "X-API-Key", key}
	for name := range truth {
		if strings.HasPrefix(name, "X-Keyward-") {
			sent = append(sent, name, "forged", name, "forged again", strings.ReplaceAll(name, "-", "_"), "forged")
		}
	}
	_, text := ask(200, http.MethodPost, "a report", sent...)
	var seen http.Header
	if err := json.Unmarshal([]byte(text), &seen); err != nil || strings.Contains(text, "forged") || strings.Contains(text, key) || seen.Get("Body") != "a report" {
		t.Errorf("the upstream saw %s (%v)", text, err)
	}
	for name := range truth {
		if strings.HasPrefix(name, "X-Keyward-") && seen.Get(name) != truth.Get(name) {
			t.Errorf("the upstream saw %s as %q, want %q", name, seen.Get(name), truth.Get(name))
		}
	}

	if header, _ := ask(401, http.MethodGet, "", sent[4:]...); header.Get("WWW-Authenticate") == "" {
		t.Error("no WWW-Authenticate")
	}
	ask(403, http.MethodGet, "", "X-API-Key", a.Key("reports:write").APIKey.Reveal())
	ask(400, http.MethodGet, "", "X-API-Key", key, "X-Admin-API-Key", a.root)

	create := func(settings string) string {
		return a.admin("POST /keys", `{"principal_id":%q,"name":"a","scopes":["*"],%s}`, reader.PrincipalID, settings).want(201).get("api_key")
	}
	ask(401, http.MethodGet, "", "X-API-Key", create(`"allowed_cidrs":["198.51.100.0/24"]`), "X-Forwarded-For", "198.51.100.7")
	limited := create(`"tier":"tiny"`)
	if header, _ := ask(200, http.MethodGet, "", "X-API-Key", limited); header.Get("X-RateLimit-Remaining") != "1" {
		t.Errorf("the client's headers are %v", header)
	}
	ask(200, http.MethodGet, "", "X-API-Key", limited)
	header, _ := ask(429, http.MethodPost, "a report", "X-API-Key", limited)
	if wait, _ := strconv.Atoi(header.Get("Retry-After")); wait < 1 {
		t.Errorf("Retry-After is %q", header.Get("Retry-After"))
	}

	if resp, _, _ := fetch(t, http.MethodGet, front+"/_keyward", "", "X-API-Key", key); resp.StatusCode != http.StatusNotFound {
		t.Errorf("the internal location answered %d", resp.StatusCode)
	}
	keyward.Close()
	ask(503, http.MethodGet, "", "X-API-Key", key)
}

// startNginx runs the documented configuration, with only its addresses changed.
func startNginx(t *testing.T, keyward, upstream string) (url string) {
	t.Helper()
	nginx, addr, dir := testserver.Binary(t, "nginx", "nginx"), testserver.FreeAddr(t), t.TempDir()
	_, rest, _ := strings.Cut(string(readFile(t, docsPath)), "```nginx\n")
	server, _, _ := strings.Cut(rest, "```")
	for documented, actual := range map[string]string{"127.0.0.1:8000;": addr + ";", "127.0.0.1:8080/": keyward + "/", "127.0.0.1:3000;": upstream + ";"} {
		if strings.Count(server, documented) != 1 {
			t.Fatalf("the documented configuration should name %s once", documented)
		}
		server = strings.Replace(server, documented, actual, 1)
	}
	var temp strings.Builder
	for _, kind := range []string{"client_body", "proxy", "fastcgi", "uwsgi", "scgi"} {
		fmt.Fprintf(&temp, "%s_temp_path %[1]s;\n", kind)
	}
	config := filepath.Join(dir, "nginx.conf")
	text := "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}\nhttp { access_log off;\n" + temp.String() + server + "}\n"
	if err := os.WriteFile(config, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}

	cmd := exec.CommandContext(t.Context(), nginx, "-p", dir, "-c", config, "-e", "stderr")
	cmd.Stderr = t.Output()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	exited := make(chan struct{})
	go func() { _ = cmd.Wait(); close(exited) }()
	t.Cleanup(func() { <-exited })
	for giveUp := time.After(time.Minute); ; {
		if conn, err := net.Dial("tcp", addr); err == nil {
			_ = conn.Close()
			return "http://" + addr
		}
		select {
		case <-exited:
			t.Fatal("nginx exited")
		case <-giveUp:
			t.Fatal("nginx did not start")
		case <-time.After(20 * time.Millisecond):
		}
	}
}

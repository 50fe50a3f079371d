package cli_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/keyward/keyward/internal/test/smtptest"
)

func TestScriptsWithSignOnAndMail(t *testing.T) {
	down := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusBadGateway) }))
	t.Cleanup(down.Close)
	config := filepath.Join(t.TempDir(), "keyward.yaml")
	if err := os.WriteFile(config, fmt.Appendf(nil, `
store_timeout: 1m
public_url: https://keys.example.com
sso:
  company:
    label: Example
    issuer: %s
    client_id: keyward
    client_secret_env: SSO_SECRET
    allowed_domains: [example.com]
    roles: {platform-ops: ops_admin}
    default_role: user
    max_idle: 30d
mail: {server: %q, from: keys@example.com, security: none, notify_owners: true}
`, down.URL, smtptest.Start(t, nil).Addr), 0o600); err != nil {
		t.Fatal(err)
	}
	runScripts(t, "testdata/sso", func(env *testscript.Env) {
		env.Setenv("KEYWARD_CONFIG", config)
		env.Setenv("SSO_SECRET", "hunter2")
	})
}

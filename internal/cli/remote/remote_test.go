package remote

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/store/memstore"
)

// run runs a command line against a handler, and returns its standard output.
func run(t *testing.T, h http.Handler, args ...string) (string, error) {
	t.Helper()
	out, _, err := runNoting(t, h, args...)
	return out, err
}

// runNoting also returns the standard error.
func runNoting(t *testing.T, h http.Handler, args ...string) (stdout, stderr string, _ error) {
	t.Helper()
	srv := httptest.NewServer(h)
	defer srv.Close()
	t.Setenv("KEYWARD_URL", srv.URL+"/api/v1/")
	var out, notes strings.Builder
	root := &cli.Command{Name: "keyward", Commands: Commands(), Writer: &out, ErrWriter: &notes}
	err := root.Run(t.Context(), append([]string{"keyward"}, args...))
	return out.String(), notes.String(), err
}

func newService(t *testing.T) *adminkeys.Service {
	t.Helper()
	svc, err := adminkeys.New(t.Context(), memstore.New(), adminkeys.Config{StoreTimeout: time.Minute})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = svc.Close(t.Context()) })
	admin, err := svc.Admins.Bootstrap(t.Context(), adminkeys.Bootstrap{Email: "ops@example.com"})
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("KEYWARD_API_KEY", admin.APIKey.Reveal())
	return svc
}

func TestListsFollowCursors(t *testing.T) {
	svc := newService(t)
	const total = 2*pageSize + 1
	for i := range total {
		if _, err := svc.Users.Create(t.Context(), adminkeys.Host("test"), adminkeys.NewUser{Name: fmt.Sprint("user-", i)}); err != nil {
			t.Fatal(err)
		}
	}
	for limit, want := range map[int]int{0: total, 3: 3, pageSize + 1: pageSize + 1, 2 * total: total} {
		out, err := run(t, httpapi.New(svc, nil), "users", "list", "-search", "user-", "-json", "-limit", fmt.Sprint(limit))
		var listed []struct{ ID string }
		if err != nil || json.Unmarshal([]byte(out), &listed) != nil {
			t.Fatalf("-limit %d: %v", limit, err)
		}
		if distinct := len(slices.Compact(slices.Clone(listed))); len(listed) != want || distinct != want {
			t.Errorf("-limit %d: got %d users, %d distinct; want %d", limit, len(listed), distinct, want)
		}
	}
}

func TestTheKeyFollowsNoRedirect(t *testing.T) {
	t.Setenv("KEYWARD_API_KEY", "a-key")
	var followed atomic.Bool
	elsewhere := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { followed.Store(true) }))
	defer elsewhere.Close()
	_, err := run(t, http.RedirectHandler(elsewhere.URL, http.StatusTemporaryRedirect), "whoami")
	if followed.Load() || err == nil || !strings.Contains(err.Error(), "redirects to "+elsewhere.URL) {
		t.Errorf("followed: %v, error: %v", followed.Load(), err)
	}
}

func answering(status int, body string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	})
}

func TestAnotherServersAnswerIsNoResult(t *testing.T) {
	t.Setenv("KEYWARD_API_KEY", "a-key")
	for _, c := range []struct {
		status     int
		body, args string
	}{
		{200, "<html>", "keys revoke 1"},
		{200, "{}", "keys revoke 1"},
		{200, "{}", "keys create -name ci -scopes *"},
		{200, "{}", "keys list"},
		{200, `{"data":[],"next_cursor":"again"}`, "keys list"},
		{502, "Bad Gateway", "whoami"},
	} {
		if out, err := run(t, answering(c.status, c.body), strings.Fields(c.args)...); out != "" || err == nil || !strings.Contains(err.Error(), "not Keyward's") {
			t.Errorf("%s, answered by %s: got %q, %v", c.args, c.body, out, err)
		}
	}
}

func TestUsersTextCannotForgeARow(t *testing.T) {
	t.Setenv("KEYWARD_API_KEY", "a-key")
	out, err := run(t, answering(200, `{"data":[{"id":"1","hostname":"a\n2  forged\u001b[2J"}]}`), "agents", "list")
	if err != nil || strings.Count(out, "\n") != 2 || !strings.Contains(out, `a\n2  forged\x1b[2J`) {
		t.Errorf("got %q, %v", out, err)
	}
}

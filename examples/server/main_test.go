package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"testing"
)

var (
	adminKeyPattern = regexp.MustCompile(`kw_admin_live_\w+`)
	curlPattern     = regexp.MustCompile(`# (\d+).*\n +curl -i (\S+)(?: -H 'Authorization: ([^']+)')?(?: -d '([^']+)')?\n`)
)

// start runs the server until stop is called, and returns its URL and what it printed.
func start(t *testing.T, opts options) (base, printed string, stop func()) {
	t.Helper()
	opts.addr = "127.0.0.1:0"
	ctx, cancel := context.WithCancel(t.Context())
	output, out := io.Pipe()
	result := make(chan error, 1)
	go func() {
		result <- run(ctx, opts, out)
		out.Close()
	}()
	stop = sync.OnceFunc(func() {
		http.DefaultClient.CloseIdleConnections()
		cancel()
		if err := <-result; err != nil {
			t.Errorf("run: %v", err)
		}
	})
	t.Cleanup(stop)
	for lines := bufio.NewScanner(output); lines.Scan(); {
		printed += lines.Text() + "\n"
		if rest, ok := strings.CutPrefix(lines.Text(), "Listening on "); ok {
			base, _, _ = strings.Cut(rest, ". ")
			return base, printed, stop
		}
	}
	t.Fatalf("the server ended after printing:\n%s", printed)
	return
}

// request is a GET, or like curl -d a POST if it has a body.
func request(t *testing.T, client *http.Client, address, authorization, body string) (status int, answer string) {
	t.Helper()
	method := http.MethodGet
	if body != "" {
		method = http.MethodPost
	}
	r, err := http.NewRequestWithContext(t.Context(), method, address, strings.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	r.Header.Set("Authorization", authorization)
	r.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := client.Do(r)
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	content, err := io.ReadAll(response.Body)
	if err != nil {
		t.Fatal(err)
	}
	return response.StatusCode, string(content)
}

func TestPrintedRequestsWorkAcrossARestart(t *testing.T) {
	opts := options{db: filepath.Join(t.TempDir(), "example.db")}
	first, printed, stop := start(t, opts)
	admin, curls := adminKeyPattern.FindAllString(printed, -1), curlPattern.FindAllStringSubmatch(printed, -1)
	if len(admin) != 1 || len(curls) != 3 {
		t.Fatalf("want one admin key and three curl lines in:\n%s", printed)
	}
	runCurls := func(base string) {
		for i, want := range []int{200, 401, 403} {
			curl := curls[i]
			got, _ := request(t, http.DefaultClient, strings.Replace(curl[2], first, base, 1), curl[3], curl[4])
			if got != want || curl[1] != strconv.Itoa(want) {
				t.Errorf("status %d, want %d, for %s", got, want, curl[0])
			}
		}
	}
	runCurls(first)
	stop()

	base, printed, _ := start(t, opts)
	if strings.Contains(printed, "kw_") {
		t.Errorf("a key is printed again:\n%s", printed)
	}
	for _, tc := range []struct {
		path, body string
		status     int
		want       string
	}{
		{"/api/v1/admin/audit-logs?action=auth.denied", "", 200, "reports:write"}, // flushed by the shutdown
		{"/reports", "title=Hello", 201, ""},
		{"/reports", "other=1", 400, "needs a title"},
		{"/reports", "", 200, `"title":"Hello"`},
		{"/api/rpc", `{"jsonrpc":"2.0","id":1,"method":"admin.group.list"}`, 200, "super_admin"},
		{"/", "", 200, "Sign in"},
	} {
		if status, answer := request(t, http.DefaultClient, base+tc.path, "Bearer "+admin[0], tc.body); status != tc.status || !strings.Contains(answer, tc.want) {
			t.Errorf("%s: %d %.300s", tc.path, status, answer)
		}
	}
	runCurls(base)
}

func TestDemoBringsEveryPageToLife(t *testing.T) {
	if testing.Short() {
		t.Skip("-short does not wait for the demo")
	}
	temp := t.TempDir()
	for _, name := range []string{"TMPDIR", "TMP"} {
		t.Setenv(name, temp)
	}
	base, printed, stop := start(t, options{db: filepath.Join(temp, "unused.db"), demo: true})
	jar, _ := cookiejar.New(nil)
	browser := &http.Client{Jar: jar}
	request(t, browser, base+"/admin/sign-in", "", url.Values{"key": {adminKeyPattern.FindString(printed)}}.Encode())
	for path, phrases := range map[string][]string{
		"/?range=30d": {"Rate limited", "Forbidden", "Bad key", "1 key locked", "keys expiring", "keys unused", "1 agent silent", "Web backend"},
		"/keys":       {"Invoice worker"}, "/users": {"Billing service"}, "/admins": {"On-call"}, "/invites": {"Analytics team"},
		"/roles": {"analyst"}, "/tenants": {"Partners"}, "/agents": {"scanner-eu-1"}, "/jobs": {"Completed</span>"},
		"/reports": {"scanner-"}, "/tokens": {"Build runners"}, "/audit?action=key.revoke": {"Mobile beta"},
	} {
		_, page := request(t, browser, base+"/admin"+path, "", "")
		for _, phrase := range phrases {
			if !strings.Contains(page, phrase) {
				t.Errorf("%s lacks %q", path, phrase)
			}
		}
	}
	stop()
	if left, err := os.ReadDir(temp); err != nil || len(left) > 0 {
		t.Errorf("the demo left %v behind (%v)", left, err)
	}
}

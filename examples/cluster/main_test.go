package main

import (
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/internal/test/testserver"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

const want = `A key with 4 requests a minute, on any node:
  node 1: 200 OK
  node 2: 200 OK
  node 3: 200 OK
  node 1: 200 OK
  node 2: 429 Too Many Requests
  node 3: 429 Too Many Requests
Revoked on node 1:
  node 1: 401 Unauthorized
  node 2: 401 Unauthorized
  node 3: 401 Unauthorized
`

func TestRun(t *testing.T) {
	databaseURL, redisURL := testserver.PostgresURL(t), "redis://"+testserver.StartRedis(t).Addr()
	for range 2 { // the second time on a database that has been used
		var out strings.Builder
		if err := run(t.Context(), &out, databaseURL, redisURL); err != nil || out.String() != want {
			t.Fatalf("got %v and\n%s\nwant\n%s", err, &out, want)
		}
	}
}

func TestBadURLsAreNotQuoted(t *testing.T) {
	const password = "canary-7f3a91"
	for _, urls := range [][2]string{
		{"postgres://ops:" + password + "%zz@127.0.0.1/demo", "redis://127.0.0.1"},
		{"not a URL", "redis://:" + password + "%zz@127.0.0.1"},
	} {
		if _, err := startNode(t.Context(), urls[0], urls[1]); err == nil || strings.Contains(err.Error(), password) {
			t.Errorf("got %v, want an error without the password", err)
		}
	}
}

func TestReadiness(t *testing.T) {
	kw := adminkeystest.New(t, adminkeys.Config{Permissions: []string{readReports}})
	wantStatus := func(want int) {
		t.Helper()
		res := httptest.NewRecorder()
		routes(kw.Service).ServeHTTP(res, httptest.NewRequest(http.MethodGet, "/readyz", nil))
		if res.Code != want {
			t.Errorf("got %d, want %d", res.Code, want)
		}
	}
	wantStatus(http.StatusOK)
	if err := kw.Close(t.Context()); err != nil {
		t.Fatal(err)
	}
	wantStatus(http.StatusServiceUnavailable)
}

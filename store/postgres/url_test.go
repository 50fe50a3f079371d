package postgres

import (
	"fmt"
	"net"
	"strings"
	"testing"
	"time"
)

func TestHostsOfAURL(t *testing.T) {
	t.Setenv("PGHOST", "from-environment")
	t.Setenv("PGPORT", "9")
	for url, want := range map[string]string{
		"postgres://u@a/db":                     "[a:9]",
		"postgres:///db":                        "[from-environment:9]",
		"postgres://u@a:1,b:2/db":               "[a:1 b:2]",
		"postgresql://u:p%40@a,b:2,c?x=y":       "[a:5432 b:2 c:5432]",
		"postgres://u@[::1]:1,[::2]/db":         "[[::1]:1 [::2]:5432]",
		"postgres://u@/db?host=a,b&port=1,2":    "[a:1 b:2]",
		"postgres://u@ignored:1/db?host=a,b":    "[a:1 b:1]",
		"postgres://u@%2Frun%2Fpostgresql:1/db": "[/run/postgresql:1]",
	} {
		if got, err := parseURL(url); err != nil || fmt.Sprint(got) != want {
			t.Errorf("%s: got %v and %v, want %s", url, got, err, want)
		}
	}
}

func TestKeepAlivesReachTheDialer(t *testing.T) {
	got, err := parseURL("postgres://u@a/db?keepalives=1&keepalives_idle=30&keepalives_interval=5&keepalives_count=3")
	want := net.KeepAliveConfig{Enable: true, Idle: 30 * time.Second, Interval: 5 * time.Second, Count: 3}
	if err != nil || got[0].dialer.KeepAliveConfig != want {
		t.Errorf("got %v and %v, want %+v", got, err, want)
	}
	if got, err = parseURL("postgres://u@a/db?keepalives=0"); err != nil || got[0].dialer.KeepAlive >= 0 {
		t.Errorf("keepalives=0 gives %v and %v, and leaves them on", got, err)
	}
}

func FuzzParseURL(f *testing.F) {
	for _, rest := range []string{"a:1,b:2/db?sslmode=disable", "[::1]/db?keepalives=x", "/db?host=a,b&port=1", "%2Frun?ssl=true"} {
		f.Add(rest)
	}
	const password = "hunter2-canary"
	f.Fuzz(func(t *testing.T, rest string) {
		if strings.Contains(rest, password) || strings.Contains(rest, "service") { // which names a file to read
			t.Skip()
		}
		endpoints, err := parseURL("postgres://u:" + password + "@" + rest)
		if err == nil && len(endpoints) == 0 || err != nil && strings.Contains(err.Error(), password) {
			t.Errorf("got %v and %v", endpoints, err)
		}
	})
}

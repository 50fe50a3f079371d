package sso

import (
	"encoding/json"
	"net"
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"
)

func FuzzAttempt(f *testing.F) {
	f.Add(newAttempt("company", "/admin/keys?q=a", time.Unix(1, 0)).encode())
	f.Add("a.1.Ly9leGFtcGxlLm9yZw")
	f.Fuzz(func(t *testing.T, cookie string) {
		a, ok := decodeAttempt("company", cookie)
		if !ok {
			return
		}
		if again, ok := decodeAttempt("company", a.encode()); !ok || again != a {
			t.Errorf("%+v came back as %+v", a, again)
		}
		if a.next != "" && (a.next[0] != '/' || strings.HasPrefix(a.next, "//") || strings.HasPrefix(a.next, `/\`)) {
			t.Errorf("%q leads to another site", a.next)
		}
	})
}

func FuzzGroups(f *testing.F) {
	f.Add(`{"realm_access":{"roles":["ops"]}}`, "realm_access.roles")
	f.Add(`{"_claim_names":{"groups":"src1"}}`, "groups")
	f.Fuzz(func(t *testing.T, document, name string) {
		var c claims
		if json.Unmarshal([]byte(document), &c) != nil {
			return
		}
		groups, err := c.groups(name)
		if _, found := c.find(name); len(groups) > 0 && (err != nil || !found) {
			t.Errorf("the groups %q came with the error %v, from a claim that was found: %t", groups, err, found)
		}
	})
}

func FuzzEmailDomain(f *testing.F) {
	for _, seed := range []string{"ada@EXAMPLE.work", `"ada@example.work"@example.org`, "ada@example.work.example.org", "ada@example.wor\u212a", "example.work"} {
		f.Add(seed)
	}
	p := Provider{AllowedDomains: []string{"example.work"}}
	allowed := regexp.MustCompile(`^[^@]*@[eE][xX][aA][mM][pP][lL][eE]\.[wW][oO][rR][kK]$`)
	f.Fuzz(func(t *testing.T, email string) {
		if got := p.allowsEmail(email); got != allowed.MatchString(email) {
			t.Errorf("%q is allowed: %t", email, got)
		}
	})
}

// A provider's discovery document names the addresses that get the client's secret.
func FuzzSecureAddress(f *testing.F) {
	for _, seed := range []string{"https://login.example.com/a", "http://127.0.0.1:1", "http://[::1]", "http://localhost@example.com", "http://127.0.0.1.example.com", "http://example.com#@localhost"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, address string) {
		if !isSecure(address) {
			return
		}
		r, err := http.NewRequest(http.MethodPost, address, nil) // which is never sent
		if err != nil {
			t.Fatalf("%q is accepted, and no request can be made to it: %v", address, err)
		}
		host, _, _ := strings.Cut(r.URL.Hostname(), "%")
		if r.URL.Scheme != "https" && host != "localhost" && !net.ParseIP(host).IsLoopback() {
			t.Errorf("a request to %q would go to %s in the clear", address, r.URL.Host)
		}
	})
}

package httpx_test

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"regexp"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/internal/keyfmt"
)

func TestKey(t *testing.T) {
	for _, c := range []struct {
		header http.Header
		want   string
	}{
		{http.Header{}, ""},
		{http.Header{"Authorization": {" bEaReR \t k "}}, "k"},
		{http.Header{"Authorization": {"Bearer"}}, ""},
		{http.Header{"Authorization": {"Bearerk"}}, ""},
		{http.Header{"Authorization": {"k"}}, ""},
		{http.Header{"Authorization": {"Basic x", "Bearer k"}}, "k"},
		{http.Header{"Authorization": {"Bearer "}, "X-Api-Key": {"", "k"}, "X-Admin-Api-Key": {"k "}}, "k"},
		{http.Header{"Cookie": {"api_key=k"}}, ""},
	} {
		if got, err := httpx.Key(c.header); err != nil || got.Reveal() != c.want {
			t.Errorf("Key(%v) = %q, %v; want %q", c.header, got.Reveal(), err, c.want)
		}
	}
	for _, header := range []http.Header{
		{"Authorization": {"Bearer a", "Bearer b"}},
		{"X-Api-Key": {"a", "b", "b"}},
		{"X-Api-Key": {"a"}, "X-Admin-Api-Key": {"A"}},
	} {
		if got, err := httpx.Key(header); got != "" || !errors.Is(err, adminkeys.ErrInvalid) {
			t.Errorf("Key(%v) = %q, %v; want it invalid", header, got.Reveal(), err)
		}
	}
}

func FuzzKey(f *testing.F) {
	f.Add("Bearer k", "k", "")
	f.Add("bearer\t k ", "", "other")
	f.Add("Basic k", " ", "\xff")
	f.Add("Bearer", "Bearer k", "")
	bearer := regexp.MustCompile(`(?i)^[ \t]*bearer[ \t]`)
	f.Fuzz(func(t *testing.T, authorization, apiKey, adminKey string) {
		values := []string{apiKey, adminKey}
		if scheme := bearer.FindString(authorization); scheme != "" {
			values = append(values, authorization[len(scheme):])
		}
		offered := map[string]bool{}
		for _, value := range values {
			offered[strings.Trim(value, " \t")] = true
		}
		delete(offered, "")

		key, err := httpx.Key(http.Header{"Authorization": {authorization}, "X-Api-Key": {apiKey}, "X-Admin-Api-Key": {adminKey}})
		if (err != nil) != (len(offered) > 1) || len(offered) == 1 && !offered[key.Reveal()] || len(offered) != 1 && key != "" {
			t.Errorf("Key = %q, %v, for the keys %v", key.Reveal(), err, offered)
		}
	})
}

var proxies = []netip.Prefix{netip.MustParsePrefix("10.0.0.0/8"), netip.MustParsePrefix("fd00::/8"), netip.MustParsePrefix("127.0.0.1/32")}

func clientOf(trusted []netip.Prefix, peer string, forwarded ...string) string {
	r := httptest.NewRequest(http.MethodGet, "/", nil)
	r.RemoteAddr, r.Header["X-Forwarded-For"] = peer, forwarded
	if addr := httpx.Origin(r, trusted).Addr; addr.IsValid() {
		return addr.String()
	}
	return "unknown"
}

func TestClientAddress(t *testing.T) {
	for _, c := range []struct{ peer, forwarded, want string }{
		{"192.0.2.1:80", "198.51.100.7", "192.0.2.1"},
		{"[::ffff:192.0.2.1]:80", "", "192.0.2.1"},
		{"[fe80::1%eth0]:80", "", "fe80::1"},
		{"10.0.0.1:80", "", "10.0.0.1"},
		{"10.0.0.1:80", "192.0.2.1, 198.51.100.7, 10.0.0.2,, ", "198.51.100.7"},
		{"10.0.0.1:80", "192.0.2.1\n198.51.100.7\n10.0.0.2", "198.51.100.7"},
		{"10.0.0.1:80", "198.51.100.7:4711", "198.51.100.7"},
		{"[fd00::1]:80", "[2001:db8::1]:4711", "2001:db8::1"},
		{"[::ffff:10.0.0.1]:80", "[2001:db8::1]", "2001:db8::1"},
		{"10.0.0.1:80", "10.0.0.3, 10.0.0.2", "10.0.0.3"},
		{"10.0.0.1:80", "192.0.2.1, unknown", "unknown"},
		{"@", "198.51.100.7", "198.51.100.7"},
		{"nonsense", "198.51.100.7", "unknown"},
	} {
		if got := clientOf(proxies, c.peer, strings.Split(c.forwarded, "\n")...); got != c.want {
			t.Errorf("%s forwarding %q: client = %s, want %s", c.peer, c.forwarded, got, c.want)
		}
	}
	for peer, want := range map[string]string{"127.0.0.1:80": "127.0.0.1", "@": "unknown"} {
		if got := clientOf(nil, peer, "198.51.100.7"); got != want {
			t.Errorf("%s with no trusted proxy: client = %s, want %s", peer, got, want)
		}
	}
}

// Whatever a client writes in the header, it cannot change who it is taken for.
func FuzzForwardedFor(f *testing.F) {
	for _, seed := range []string{"", ",", "192.0.2.1", "10.0.0.1,", "[::1", `"192.0.2.1`, "fe80::1%,", "\x00"} {
		f.Add(seed)
	}
	const client = "198.51.100.7"
	f.Fuzz(func(t *testing.T, forged string) {
		for _, got := range []string{
			clientOf(proxies, client+":80", forged),
			clientOf(proxies, "10.0.0.1:80", forged+", "+client),
			clientOf(proxies, "10.0.0.1:80", forged, client+",10.0.0.2"),
		} {
			if got != client {
				t.Errorf("client = %s, want %s", got, client)
			}
		}
		// Alone, it can only be read as an address that is fit to compare.
		if got := clientOf(proxies, "10.0.0.1:80", forged); strings.Contains(got, "%") || strings.HasPrefix(got, "::ffff:") && strings.Contains(got, ".") {
			t.Errorf("client = %s, with a zone or mapped", got)
		}
	})
}

func TestRequestIDIsKeptOnlyIfFitToEcho(t *testing.T) {
	for id, kept := range map[string]bool{
		"0b1c-d_e.f:9": true, strings.Repeat("a", 64): true, strings.Repeat("a", 65): false,
		"a b": false, "<b>": false, "é": false, keyfmt.New("k", keyfmt.Invite): false,
	} {
		r := httptest.NewRequest(http.MethodGet, "/", nil)
		r.Header.Set("X-Request-Id", id)
		if got := httpx.Origin(r, nil).RequestID; (got == id) != kept || !kept && got != "" {
			t.Errorf("the id %q became %q", id, got)
		}
	}
}

package console

import (
	"maps"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"
)

func FuzzPairs(f *testing.F) {
	for _, seed := range [][2]string{{"region", "eu"}, {"a=b", "c=d"}, {" padded ", "two\nlines"}, {`"quoted"`, `'x'`}, {"", ""}, {"\xff", "`"}} {
		f.Add(seed[0], seed[1])
	}
	f.Fuzz(func(t *testing.T, name, value string) {
		_, _ = parsePairs(name + value)
		want := map[string]string{name: value, "other": name}
		if got, err := parsePairs(formatPairs(want)); err != nil || !maps.Equal(got, want) {
			t.Errorf("%q came back as %q, %v", want, got, err)
		}
	})
}

func FuzzRates(f *testing.F) {
	for _, seed := range []string{"100/1m, 5/90s", "1/366d", "1/0s", "5/", "/1h", "9/9999999999999999d"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		rates, err := parseRates(s)
		if err != nil {
			return
		}
		if again, err := parseRates(strings.Join(mapped(rates, formatRate), " ")); err != nil || !slices.Equal(again, rates) {
			t.Errorf("%v came back as %v, %v", rates, again, err)
		}
	})
}

func FuzzLocalPath(f *testing.F) {
	for _, seed := range []string{"/keys?q=a", "//example.com", `/\example.com`, "/%2e%2e/x", "https://example.com"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, next string) {
		got := localPath(next)
		u, err := url.Parse(got)
		if err != nil || u.Host != "" || got[0] != '/' || strings.HasPrefix(got, "//") || strings.ContainsAny(got, "\\\t\r\n") || slices.Contains(strings.Split(u.Path, "/"), "..") {
			t.Errorf("%q leads to %q", next, got)
		}
	})
}

func TestWording(t *testing.T) {
	for _, tc := range [][2]string{
		{grouped(1234567), "1,234,567"}, {grouped(-123), "-123"}, {abbreviated(1500), "1.5k"}, {abbreviated(4 * roundStep(530_000)), "2.4M"},
		{percent(9999, 10000), "99.9%"}, {percent(0, 0), "–"}, {clip("héllo", 2), "hé"},
		{relative(-90 * time.Second), "2 minutes ago"}, {relative(25 * time.Hour), "in 25 hours"}, {relative(-800 * day), "2 years ago"},
	} {
		if tc[0] != tc[1] {
			t.Errorf("got %q, want %q", tc[0], tc[1])
		}
	}
}

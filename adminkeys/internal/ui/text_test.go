package ui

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
		_, _ = ParsePairs(name + value)
		want := map[string]string{name: value, "other": name}
		if got, err := ParsePairs(FormatPairs(want)); err != nil || !maps.Equal(got, want) {
			t.Errorf("%q came back as %q, %v", want, got, err)
		}
	})
}

func FuzzLocalPath(f *testing.F) {
	for _, seed := range []string{"/keys?q=a", "//example.com", `/\example.com`, "/%2e%2e/x", "https://example.com"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, next string) {
		got := LocalPath(next)
		u, err := url.Parse(got)
		if err != nil || u.Host != "" || got[0] != '/' || strings.HasPrefix(got, "//") || strings.ContainsAny(got, "\\\t\r\n") || slices.Contains(strings.Split(u.Path, "/"), "..") {
			t.Errorf("%q leads to %q", next, got)
		}
	})
}

func TestWording(t *testing.T) {
	for _, tc := range [][2]string{
		{Grouped(1234567), "1,234,567"}, {Grouped(-123), "-123"}, {abbreviated(1500), "1.5k"}, {abbreviated(4 * roundStep(530_000)), "2.4M"},
		{Percent(9999, 10000), "99.9%"}, {Percent(0, 0), "–"}, {Clip("héllo", 2), "hé"},
		{Relative(-90 * time.Second), "2 minutes ago"}, {Relative(25 * time.Hour), "in 25 hours"}, {Relative(-800 * Day), "2 years ago"},
	} {
		if tc[0] != tc[1] {
			t.Errorf("got %q, want %q", tc[0], tc[1])
		}
	}
}

package when

import (
	"testing"
	"time"
)

func TestDuration(t *testing.T) {
	for text, want := range map[string]time.Duration{"0": 0, "45s": 45 * time.Second, "90d": 90 * day, "1d12h": 36 * time.Hour} {
		if got, err := Duration(text); got != want || err != nil {
			t.Errorf("Duration(%q) = %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "d", "90", "-1h", "1d-1h", "1.5d", "1d1d", "1w", "999999d", "65535d2562047h"} {
		if got, err := Duration(text); err == nil {
			t.Errorf("Duration(%q) = %v, want an error", text, got)
		}
	}
}

func TestMoments(t *testing.T) {
	now := time.Date(2027, 3, 4, 12, 0, 0, 0, time.FixedZone("", 8*3600))
	for _, c := range []struct{ text, past, future string }{
		{"2027-01-02", "2027-01-02T00:00:00Z", "2027-01-02T00:00:00Z"},
		{"2027-01-02T03:00:00+01:00", "2027-01-02T02:00:00Z", "2027-01-02T02:00:00Z"},
		{"2d", "2027-03-02T04:00:00Z", "2027-03-06T04:00:00Z"},
	} {
		past, _ := Past(c.text, now)
		future, _ := Future(c.text, now)
		if past.Format(time.RFC3339) != c.past || future.Format(time.RFC3339) != c.future {
			t.Errorf("%q: got %v and %v", c.text, past, future)
		}
	}
	if got, err := Past("03/04/2027", now); err == nil {
		t.Errorf("an ambiguous date was read as %v", got)
	}
}

func FuzzDuration(f *testing.F) {
	for _, seed := range []string{"0", "90d", "1d12h", "65535d2562047h", "-1h"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if d, err := Duration(text); err == nil && d < 0 {
			t.Errorf("Duration(%q) = %v", text, d)
		}
	})
}

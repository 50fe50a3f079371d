package ratelimit_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/ratelimit"
)

func TestBuiltInTiers(t *testing.T) {
	const day = 24 * time.Hour
	if got := ratelimit.Standard(); !slices.Equal(got, ratelimit.Tier{per(1_000, time.Minute), per(10_000, time.Hour), per(100_000, day)}) {
		t.Errorf("Standard() = %v", got)
	}
	if got := ratelimit.Elevated(); !slices.Equal(got, ratelimit.Tier{per(5_000, time.Minute), per(50_000, time.Hour), per(500_000, day)}) {
		t.Errorf("Elevated() = %v", got)
	}
}

func TestValidateNamesTheCause(t *testing.T) {
	for _, tc := range []struct {
		value interface{ Validate() error }
		cause string
	}{
		{per(1, time.Millisecond), ""},
		{per(0, time.Second), "limit"},
		{per(1, 60), "period"},
		{ratelimit.Standard(), ""},
		{ratelimit.Tier{}, "at least one window"},
		{ratelimit.Tier{per(1, time.Second), per(1, 0)}, "period"},
		{ratelimit.Lockout{}, ""},
		{ratelimit.Lockout{Duration: 48 * time.Hour}, ""},
		{ratelimit.Lockout{Threshold: -1}, "Threshold"},
		{ratelimit.Lockout{Duration: -time.Second}, "Duration"},
		{ratelimit.Lockout{MaxDuration: time.Minute}, "MaxDuration"},
	} {
		err := tc.value.Validate()
		if (err == nil) != (tc.cause == "") || err != nil && !strings.Contains(err.Error(), tc.cause) {
			t.Errorf("%+v: got %v, want cause %q", tc.value, err, tc.cause)
		}
	}
}

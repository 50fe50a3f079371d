package audit_test

import (
	"flag"
	"reflect"
	"testing"

	"go.uber.org/goleak"

	"github.com/keyward/keyward/audit"
)

// Every run tries the same cases, unless it is given -rapid.seed=0.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	goleak.VerifyTestMain(m)
}

func TestMatchAction(t *testing.T) {
	patterns := []string{"key.*", "auth.lockout"}
	for action, want := range map[string]bool{
		"key.create": true, "auth.lockout": true, "key": false, "keys.create": false, "auth.failure": false, "": false,
	} {
		if audit.MatchAction(patterns, action) != want {
			t.Errorf("MatchAction(%q) = %t", action, !want)
		}
		if !audit.MatchAction(nil, action) || !audit.MatchAction([]string{"*"}, action) {
			t.Errorf("%q is not among all actions", action)
		}
	}
}

func TestParseCheckpoint(t *testing.T) {
	_, head := newLog(t, audit.NewChain(pepper), 3)
	for _, want := range []audit.Checkpoint{{}, head} {
		if got, err := audit.ParseCheckpoint(want.String() + "\r\n"); got != want || err != nil {
			t.Errorf("ParseCheckpoint(%q) = %v, %v", want, got, err)
		}
	}
	whole := head.String()
	for _, bad := range []string{"", "3", "3:", "x:" + head.Hash, "-3:" + head.Hash, "0:" + head.Hash, whole[:len(whole)-1]} {
		if _, err := audit.ParseCheckpoint(bad); err == nil {
			t.Errorf("ParseCheckpoint(%q) succeeded", bad)
		}
	}
}

func FuzzParseCheckpoint(f *testing.F) {
	f.Add("0:")
	f.Add("1:" + goldenKeyed)
	f.Fuzz(func(t *testing.T, s string) {
		if first, err := audit.ParseCheckpoint(s); err == nil {
			if second, err := audit.ParseCheckpoint(first.String()); second != first || err != nil {
				t.Errorf("%q became %v, then %v, %v", s, first, second, err)
			}
		}
	})
}

// Stores keep a column for each field, and the hash covers each, so one more would break both.
func TestEventNeverGainsAField(t *testing.T) {
	if n := reflect.TypeFor[audit.Event]().NumField(); n != 29 {
		t.Errorf("Event has %d fields, want 29: put new facts in Details", n)
	}
}

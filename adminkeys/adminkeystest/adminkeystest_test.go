package adminkeystest_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/store/memstore"
)

func TestKeysHoldWhatWasAskedFor(t *testing.T) {
	f := adminkeystest.New(t, adminkeys.Config{Permissions: []string{"a:read"}})
	for want, key := range map[string]adminkeys.Secret{
		"":                             f.Key().APIKey,
		"a:read":                       f.Key("a:read").APIKey,
		"agent:heartbeat ingest:write": f.Agent(adminkeys.RoleScanner).APIKey,
	} {
		caller := f.Caller(key)
		held := slices.DeleteFunc(f.Permissions(), func(permission string) bool { return !caller.Can(permission) })
		if slices.Sort(held); strings.Join(held, " ") != want {
			t.Errorf("the key holds %v, want %q", held, want)
		}
	}
	for role, admin := range map[string]bool{adminkeys.RoleViewer: true, adminkeys.RoleUser: false} {
		if caller := f.Caller(f.RoleKey(role).APIKey); !caller.HasRole(role) || caller.IsAdmin() != admin {
			t.Errorf("the key of a %s has the roles %v, and admin is %v", role, caller.Roles(), caller.IsAdmin())
		}
	}
}

func TestCallerCostsNothing(t *testing.T) {
	f := adminkeystest.New(t, adminkeys.Config{})
	key := f.Key().APIKey
	f.Caller(key)
	if caller, err := f.Verify(t.Context(), key, adminkeys.Origin{}, adminkeys.Policy{}); err != nil || caller.RateLimit().Remaining != 999 {
		t.Errorf("the first request leaves %+v (%v), want 999", caller.RateLimit(), err)
	}
}

func TestServiceEndsWithItsTest(t *testing.T) {
	st := memstore.New()
	var first *adminkeystest.Fixture
	t.Run("first", func(t *testing.T) {
		first = adminkeystest.NewOn(t, st, adminkeys.Config{})
		first.Caller(first.RoleKey(adminkeys.RoleViewer).APIKey)
	})
	if first.Ready() == nil {
		t.Error("the service outlived its test")
	}
	if events := adminkeystest.NewOn(t, st, adminkeys.Config{}).Events(adminkeys.EventFilter{}); len(events) != 3 || events[2].Action != "auth.success" {
		t.Errorf("events = %+v, want two changes and the queued request", events)
	}
}

// fatalWatcher notes a fatal error in place of failing the test.
type fatalWatcher struct {
	testing.TB
	message chan string
}

func (w fatalWatcher) Fatalf(format string, args ...any) {
	w.message <- fmt.Sprintf(format, args...)
	runtime.Goexit()
}

func TestMistakeFailsTheTest(t *testing.T) {
	w := fatalWatcher{t, make(chan string, 1)}
	go func() {
		defer close(w.message)
		adminkeystest.New(w, adminkeys.Config{}).Key("key:lsit")
	}()
	if message := <-w.message; !strings.Contains(message, "key:list") {
		t.Errorf("the test failed with %q, want the nearest spelling", message)
	}
}

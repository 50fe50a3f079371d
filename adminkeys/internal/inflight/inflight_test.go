package inflight

import (
	"errors"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

func TestTurnsAreBoundedAndShared(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		limit := New("reports", 2)
		take := func(who string) func() {
			t.Helper()
			done, err := limit.Take(t.Context(), who)
			if err != nil {
				t.Fatalf("%s: %v", who, err)
			}
			return done
		}
		refused := func(who string) {
			t.Helper()
			began := time.Now()
			_, err := limit.Take(t.Context(), who)
			if !errors.Is(err, adminkeys.ErrRateLimited) || adminkeys.AsError(err).RetryAfter <= 0 || time.Since(began) != patience {
				t.Fatalf("%s: got %v after %s, want a refusal after %s", who, err, time.Since(began), patience)
			}
		}
		a := take("a")
		refused("a")
		b := take("b")
		refused("c")

		time.AfterFunc(patience/2, a)
		take("c")()
		time.AfterFunc(patience/2, b)
		take("b")()
		if len(limit.slots) != 0 {
			t.Error("a turn was not given back")
		}
		for who := range limit.held.Range {
			t.Errorf("%s is still remembered", who)
		}
	})
}

package adminkeys_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/audit/webhook"
)

// A hooked is a service whose sink "hook" posts the creation of tenants to a
// receiver in the same process, so that a test can run on a fake clock.
type hooked struct {
	*adminkeystest.Fixture
	t *testing.T

	mu       sync.Mutex
	status   func(tenant string) int
	delay    time.Duration
	received []string
	requests int
}

func withHook(t *testing.T, timeout time.Duration, test func(*testing.T, *hooked)) {
	synctest.Test(t, func(t *testing.T) {
		h := &hooked{t: t, status: func(string) int { return http.StatusOK }}
		sink, err := webhook.New("http://127.0.0.1/", "whsec_ZXhhbXBsZSBzZWNyZXQsIG5vdCBmb3IgdXNl", &webhook.Options{Transport: h, Timeout: timeout})
		if err != nil {
			t.Fatal(err)
		}
		h.Fixture = adminkeystest.New(t, adminkeys.Config{
			Logger: slog.New(slog.DiscardHandler),
			Audit:  adminkeys.AuditConfig{Sinks: []adminkeys.SinkConfig{{Name: "hook", Sink: sink, Actions: []string{"tenant.create"}}}},
		})
		test(t, h)
	})
}

func (h *hooked) RoundTrip(r *http.Request) (*http.Response, error) {
	var e audit.Event
	if err := json.NewDecoder(r.Body).Decode(&e); err != nil {
		return nil, err
	}
	h.mu.Lock()
	status, delay := h.status(e.ResourceID), h.delay
	h.requests++
	h.mu.Unlock()
	select {
	case <-time.After(delay):
	case <-r.Context().Done():
		return nil, context.Cause(r.Context())
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	if status == http.StatusOK {
		h.received = append(h.received, e.ResourceID)
	}
	return &http.Response{StatusCode: status, Body: http.NoBody}, nil
}

// answer has the receiver give a status to tenants whose id starts with prefix, and 200 to others.
func (h *hooked) answer(prefix string, status int, delay time.Duration) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.delay, h.status = delay, func(tenant string) int {
		if strings.HasPrefix(tenant, prefix) {
			return status
		}
		return http.StatusOK
	}
}

func (h *hooked) create(tenants ...string) {
	h.t.Helper()
	for _, id := range tenants {
		if _, err := h.Tenants.Create(h.t.Context(), h.Host, adminkeys.NewTenant{ID: id}); err != nil {
			h.t.Fatal(err)
		}
	}
}

// after waits, checks what has arrived, and returns the sink's state and the number of requests so far.
func (h *hooked) after(wait time.Duration, want ...string) (adminkeys.SinkProgress, int) {
	h.t.Helper()
	time.Sleep(wait)
	synctest.Wait()
	sinks, err := h.Audit.Sinks(h.t.Context(), h.Host, adminkeys.SinkQuery{})
	h.mu.Lock()
	defer h.mu.Unlock()
	if err != nil || !slices.Equal(h.received, want) {
		h.t.Fatalf("received %q, want %q; %+v, %v", h.received, want, sinks, err)
	}
	return sinks.Data[0], h.requests
}

func (h *hooked) creationOf(tenant string) audit.Event {
	return h.Events(adminkeys.EventFilter{Action: "tenant.create", ResourceID: tenant})[0]
}

func TestRefusedEventIsSetAside(t *testing.T) {
	withHook(t, 0, func(t *testing.T, h *hooked) {
		h.answer("bad", http.StatusForbidden, 0)
		h.create("one", "bad", "two", "three")
		state, requests := h.after(10*time.Second, "one", "two", "three")
		if state.SetAside != 1 || state.Lag != 0 || state.Failure != "" || requests != 6 {
			t.Errorf("%+v after %d requests", state, requests)
		}
		notices := h.Events(adminkeys.EventFilter{Action: adminkeys.NoticeSinkSetAside})
		if len(notices) != 1 || !strings.Contains(string(notices[0].Details), h.creationOf("bad").ID) || !strings.Contains(notices[0].ErrorMessage, "403") {
			t.Errorf("notices = %+v", notices)
		}
	})
}

func TestManyRefusedEventsDoNotHoldTheRest(t *testing.T) {
	withHook(t, 0, func(t *testing.T, h *hooked) {
		h.answer("bad", http.StatusForbidden, 0)
		var want []string
		for i := range 100 {
			if h.create(fmt.Sprint("bad", i)); i >= 50 {
				want = append(want, fmt.Sprint("good", i))
				h.create(want[len(want)-1])
			}
		}
		if state, _ := h.after(20*time.Second, want...); state.SetAside != 100 {
			t.Errorf("state = %+v", state)
		}
	})
}

func TestReceiverThatRefusesEverythingLosesNothing(t *testing.T) {
	withHook(t, 0, func(t *testing.T, h *hooked) {
		h.answer("", http.StatusUnauthorized, 0)
		h.create("one", "two", "three")
		if state, _ := h.after(5 * time.Minute); state.SetAside != 0 || !strings.Contains(state.Failure, "401") {
			t.Errorf("state = %+v", state)
		}
		if health, err := h.System.Health(t.Context(), h.Host); err != nil || health.Status != adminkeys.HealthDegraded || !strings.Contains(fmt.Sprint(health), "401") {
			t.Errorf("%+v, %v", health, err)
		}
		h.answer("", http.StatusOK, 0)
		h.after(20*time.Second, "one", "two", "three")
	})
}

func TestGoneStopsTheSinkUntilAnOperatorMovesIt(t *testing.T) {
	withHook(t, 0, func(t *testing.T, h *hooked) {
		h.answer("", http.StatusGone, 0)
		h.create("one", "two")
		state, requests := h.after(time.Minute)
		if !state.Stopped || requests != 1 || !h.Stats().Sinks[0].Failing || len(h.Events(adminkeys.EventFilter{Action: adminkeys.NoticeSinkStopped})) != 1 {
			t.Errorf("%+v after %d requests", state, requests)
		}
		h.answer("", http.StatusOK, 0)
		if _, err := h.Audit.MoveSink(t.Context(), h.Host, "hook", state.Seq); err != nil {
			t.Fatal(err)
		}
		h.after(time.Second, "one", "two")
	})
}

func TestSinksOwnTimeoutIsHonored(t *testing.T) {
	withHook(t, 30*time.Second, func(t *testing.T, h *hooked) {
		h.answer("", http.StatusOK, 22*time.Second)
		h.create("one", "two", "three", "four")
		if state, requests := h.after(90*time.Second, "one", "two", "three", "four"); requests != 4 || state.Failure != "" {
			t.Errorf("%+v after %d requests", state, requests)
		}
	})
}

func TestOperatorSkipsAnEvent(t *testing.T) {
	withHook(t, 0, func(t *testing.T, h *hooked) {
		h.answer("bad", http.StatusInternalServerError, 0)
		h.create("one", "bad", "two", "bad2", "three")
		state, _ := h.after(time.Minute, "one")
		if state.Seq+1 != h.creationOf("bad").Seq {
			t.Fatalf("the cursor is not just before the failing event: %+v", state)
		}
		for _, tenant := range []string{"bad2", "bad"} {
			if _, err := h.Audit.SkipEvent(t.Context(), h.Host, "hook", h.creationOf(tenant).Seq); err != nil {
				t.Fatal(err)
			}
		}
		if state, _ = h.after(time.Minute, "one", "two", "three"); len(state.Skips) != 0 || len(h.Events(adminkeys.EventFilter{Action: "sink.skip", ResourceID: "hook"})) != 2 {
			t.Errorf("state = %+v", state)
		}
		for want, call := range map[adminkeys.Code]struct {
			sink string
			seq  int64
		}{adminkeys.ErrNotFound: {"other", 1}, adminkeys.ErrConflict: {"hook", 1}, adminkeys.ErrInvalid: {"hook", 1000}} {
			if _, err := h.Audit.SkipEvent(t.Context(), h.Host, call.sink, call.seq); !errors.Is(err, want) {
				t.Errorf("%+v: got %v, want %s", call, err, want)
			}
		}
	})
}

func TestDeliveryUnderWayDoesNotUndoAMove(t *testing.T) {
	withHook(t, 0, func(t *testing.T, h *hooked) {
		h.answer("", http.StatusOK, 5*time.Second)
		h.create("one", "two")
		h.after(7*time.Second, "one")
		if _, err := h.Audit.MoveSink(t.Context(), h.Host, "hook", 0); err != nil {
			t.Fatal(err)
		}
		h.after(30*time.Second, "one", "two", "one", "two")
	})
}

package httpx_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/ratelimit"
)

func refusal(t *testing.T, err error) (http.Header, httpx.Problem) {
	t.Helper()
	w := httptest.NewRecorder()
	httpx.Refuse(w, httptest.NewRequest(http.MethodGet, "/", nil), err, nil)
	var p httpx.Problem
	if err := json.Unmarshal(w.Body.Bytes(), &p); err != nil || p.Status != w.Code || p.RequestID != w.Header().Get("X-Request-Id") || p.RequestID == "" {
		t.Fatalf("%d %v %s: %v", w.Code, w.Header(), w.Body, err)
	}
	return w.Header(), p
}

func TestStatuses(t *testing.T) {
	for code, want := range map[adminkeys.Code]int{
		"invalid": 400, "unauthenticated": 401, "forbidden": 403, "not_found": 404, "conflict": 409,
		"too_large": 413, "rate_limited": 429, "out_of_credits": 429, "unavailable": 503,
	} {
		header, p := refusal(t, fmt.Errorf("wrapped: %w", &adminkeys.Error{Code: code, Message: "shown", Reason: adminkeys.ReasonLocked}))
		if p.Status != want || p.Code != string(code) || p.Detail != "shown" || (header.Get("WWW-Authenticate") != "") != (want == 401) {
			t.Errorf("%s: %+v with %v", code, p, header)
		}
	}
}

func TestChallengesFollowRFC6750(t *testing.T) {
	for want, e := range map[string]*adminkeys.Error{
		`Bearer realm="api"`:                             {Code: adminkeys.ErrUnauthenticated, Reason: adminkeys.ReasonMissing},
		`Bearer realm="api", error="invalid_token"`:      {Code: adminkeys.ErrUnauthenticated, Reason: adminkeys.ReasonRevoked},
		`Bearer realm="api", error="insufficient_scope"`: {Code: adminkeys.ErrForbidden, RequiredPermission: "a:read"},
		`Bearer realm="api", error="invalid_request"`:    {Code: adminkeys.ErrInvalid, Field: "Authorization"},
		"": {Code: adminkeys.ErrForbidden},
	} {
		if header, _ := refusal(t, e); header.Get("WWW-Authenticate") != want {
			t.Errorf("%+v: WWW-Authenticate = %q, want %q", *e, header.Get("WWW-Authenticate"), want)
		}
	}
}

func TestOtherErrorsAreUnavailableAndUnshown(t *testing.T) {
	if _, p := refusal(t, errors.New("dial db.example.com")); p.Status != 503 || strings.Contains(p.Detail, "db.example.com") {
		t.Errorf("problem = %+v", p)
	}
}

func TestRetryAfterRoundsUp(t *testing.T) {
	for wait, want := range map[time.Duration]string{0: "", 1: "1", time.Second: "1", time.Second + 1: "2"} {
		if header, _ := refusal(t, &adminkeys.Error{Code: adminkeys.ErrRateLimited, RetryAfter: wait}); header.Get("Retry-After") != want {
			t.Errorf("Retry-After for %v = %q, want %q", wait, header.Get("Retry-After"), want)
		}
	}
}

func TestRateLimitHeadersShareNoRoom(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		got := http.Header{}
		httpx.SetRateLimit(got, ratelimit.Decision{Limit: 1000, Remaining: 7, Reset: 1500 * time.Millisecond}, new(httpx.RateHeaders))
		got.Add("X-RateLimit-Limit", "the host's")
		want := http.Header{
			"X-Ratelimit-Limit": {"1000", "the host's"}, "X-Ratelimit-Remaining": {"7"},
			"X-Ratelimit-Reset": {strconv.FormatInt(time.Now().Unix()+2, 10)},
		}
		if !reflect.DeepEqual(got, want) {
			t.Errorf("headers = %v, want %v", got, want)
		}
	})
}

func TestWatchStatus(t *testing.T) {
	for name, c := range map[string]struct {
		handle func(http.ResponseWriter)
		want   int
	}{
		"nothing": {func(http.ResponseWriter) {}, 0},
		"twice": {func(w http.ResponseWriter) {
			w.WriteHeader(http.StatusNotFound)
			w.WriteHeader(http.StatusInternalServerError)
		}, 404},
		"early hints": {func(w http.ResponseWriter) { w.WriteHeader(http.StatusEarlyHints); w.WriteHeader(http.StatusCreated) }, 201},
		"write":       {func(w http.ResponseWriter) { fmt.Fprint(w, "x"); w.WriteHeader(http.StatusInternalServerError) }, 200},
		"string": {func(w http.ResponseWriter) {
			_, _ = io.WriteString(w, "x")
			w.WriteHeader(http.StatusInternalServerError)
		}, 200},
		"flush": {func(w http.ResponseWriter) {
			_ = http.NewResponseController(w).Flush()
			w.WriteHeader(http.StatusInternalServerError)
		}, 200},
	} {
		w, status := httpx.WatchStatus(httptest.NewRecorder())
		if c.handle(w); *status != c.want {
			t.Errorf("%s: status = %d, want %d", name, *status, c.want)
		}
	}
}

package agentclient

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"testing"
	"testing/synctest"
	"time"
)

type transportFunc func(*http.Request) (*http.Response, error)

func (f transportFunc) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

func answer(status int, retryAfter string) (*http.Response, error) {
	w := httptest.NewRecorder()
	w.Header().Set("Retry-After", retryAfter)
	w.WriteHeader(status)
	_, err := w.WriteString(`{"api_key":"key"}`)
	return w.Result(), err
}

// scripted registers with a server that exists only as a script.
func scripted(t *testing.T, script transportFunc) *Client {
	t.Helper()
	c, err := New(t.Context(), Config{
		URL: "http://127.0.0.1:1", KeyFile: filepath.Join(t.TempDir(), "key"), Token: "token",
		HTTPClient: &http.Client{Transport: script}, Logger: slog.New(slog.DiscardHandler),
	})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestWaitsAsLongAsTheServerAsks(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var at []time.Time
		scripted(t, func(*http.Request) (*http.Response, error) {
			switch at = append(at, time.Now()); len(at) {
			case 1:
				return answer(http.StatusTooManyRequests, "90")
			case 2:
				return answer(http.StatusServiceUnavailable, time.Now().Add(time.Hour+time.Second).UTC().Format(http.TimeFormat))
			case 3:
				return nil, &net.OpError{Op: "dial", Err: errors.New("connection refused")}
			}
			return answer(http.StatusCreated, "")
		})
		for i, asked := range []time.Duration{90 * time.Second, time.Hour, 0} {
			if waited := at[i+1].Sub(at[i]); waited <= asked || waited > asked+2*time.Second {
				t.Errorf("waited %v when asked for %v", waited, asked)
			}
		}
	})
}

func TestBacksOffWithJitterUntilTheContextEnds(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var at []time.Time
		c := scripted(t, func(r *http.Request) (*http.Response, error) {
			if r.URL.Path == "/register" {
				return answer(http.StatusCreated, "")
			}
			if at = append(at, time.Now()); r.Header.Get("Content-Encoding") != "gzip" {
				t.Error("the report is not compressed")
			}
			return answer(http.StatusBadGateway, "soon")
		})
		ctx, cancel := context.WithTimeout(t.Context(), 10*time.Minute)
		defer cancel()
		if _, err := c.Ingest(ctx, []byte("{}")); !errors.Is(err, context.DeadlineExceeded) || statusOf(err) != http.StatusBadGateway {
			t.Errorf("got %v, want the deadline and the last answer", err)
		}
		var pauses []time.Duration
		for i, most := 1, 250*time.Millisecond; i < len(at); i, most = i+1, min(2*most, 30*time.Second) {
			pause := at[i].Sub(at[i-1])
			if pauses = append(pauses, pause); pause < most/2 || pause > most {
				t.Errorf("pause %d was %v, want from half of %v to all of it", i, pause, most)
			}
		}
		if len(pauses) < 20 || len(slices.Compact(pauses[10:])) < 5 {
			t.Errorf("the pauses are too few or too alike: %v", pauses)
		}
	})
}

func FuzzParseRetryAfter(f *testing.F) {
	for _, seed := range []string{"", "0", "-5", "120", "9223372036854775807", "99999999999999999999999", "Fri, 31 Dec 9999 23:59:59 GMT", "Sunday, 06-Nov-94 08:49:37 GMT"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, header string) {
		if wait := parseRetryAfter(header, time.Now()); wait < 0 || wait > maxRetryAfter {
			t.Errorf("%q gives %v", header, wait)
		}
	})
}

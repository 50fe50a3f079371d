package webhook_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	standardwebhooks "github.com/standard-webhooks/standard-webhooks/libraries/go"
	"go.uber.org/goleak"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/audit/webhook"
)

const secret = "whsec_ZXhhbXBsZSBzZWNyZXQsIG5vdCBmb3IgdXNl"

var batch = []audit.Event{{ID: "a"}, {ID: "b"}, {ID: "c"}, {ID: "d"}}

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

func Example() {
	verifier, err := standardwebhooks.NewWebhook(secret)
	if err != nil {
		log.Panic(err)
	}
	receiver := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var e audit.Event
		body, err := io.ReadAll(r.Body)
		if err != nil || verifier.Verify(body, r.Header) != nil || json.Unmarshal(body, &e) != nil {
			w.WriteHeader(http.StatusBadRequest)
			return
		}
		fmt.Println("received", e.Action)
	}))
	defer receiver.Close()

	sink, err := webhook.New(receiver.URL, secret, nil)
	if err != nil {
		log.Panic(err)
	}
	if err := sink.Write(context.Background(), []audit.Event{{ID: "1", Action: "key.revoke"}}); err != nil {
		log.Panic(err)
	}
	// Output: received key.revoke
}

func newSink(t *testing.T, url string, opts *webhook.Options) *webhook.Sink {
	t.Helper()
	sink, err := webhook.New(url, secret, opts)
	if err != nil {
		t.Fatal(err)
	}
	return sink
}

func serve(t *testing.T, handler http.HandlerFunc) string {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL
}

func TestReceiverThatWasDownGetsEveryEventOnceInOrder(t *testing.T) {
	verifier, _ := standardwebhooks.NewWebhook(secret)
	var mu sync.Mutex
	var received string
	var requests atomic.Int64
	url := serve(t, func(w http.ResponseWriter, r *http.Request) {
		switch requests.Add(1) {
		case 2, 3:
			panic(http.ErrAbortHandler)
		case 5, 6:
			w.WriteHeader(http.StatusServiceUnavailable)
			return
		}
		var e audit.Event
		body, _ := io.ReadAll(r.Body)
		user, password, _ := r.BasicAuth()
		if err := errors.Join(verifier.Verify(body, r.Header), json.Unmarshal(body, &e)); err != nil ||
			e.ID != r.Header.Get("webhook-id") || user+":"+password != "app:pw" {
			t.Errorf("bad request %v: %v", r.Header, err)
		}
		mu.Lock()
		defer mu.Unlock()
		received += e.ID
	})
	sink := newSink(t, strings.Replace(url, "//", "//app:pw@", 1), &webhook.Options{RetryFor: -1})
	failures := 0
	for ; failures < 10 && sink.Write(t.Context(), batch) != nil; failures++ {
	}
	// After a success, the same events are a replay that the caller wants.
	err := sink.Write(t.Context(), batch[:2])
	mu.Lock()
	defer mu.Unlock()
	if received != "abcdab" || failures != 4 || err != nil {
		t.Errorf("received %q after %d failures, %v", received, failures, err)
	}
}

type transport func(*http.Request) (*http.Response, error)

func (f transport) RoundTrip(r *http.Request) (*http.Response, error) { return f(r) }

// answering returns a sink whose receiver gives the answers in turn and then
// repeats the last. An answer is a status and perhaps a Retry-After.
func answering(t *testing.T, answers ...string) (*webhook.Sink, *[]time.Duration) {
	var times []time.Duration
	start := time.Now()
	return newSink(t, "http://127.0.0.1/", &webhook.Options{Transport: transport(func(*http.Request) (*http.Response, error) {
		status, after, _ := strings.Cut(answers[min(len(times), len(answers)-1)], " ")
		times = append(times, time.Since(start))
		resp := &http.Response{Header: http.Header{"Retry-After": {after}}, Body: http.NoBody}
		_, err := fmt.Sscan(status, &resp.StatusCode)
		return resp, err
	})}), &times
}

func TestRetriesBackOffForABoundedTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		sink, times := answering(t, "500")
		err := sink.Write(t.Context(), batch)
		if n := len(*times); err == nil || n < 7 || n > 13 || (*times)[n-1] > 30*time.Second {
			t.Errorf("%v after attempts at %v", err, *times)
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if err := sink.Write(ctx, batch); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("Write past its deadline: %v", err)
		}
	})
}

func TestRetryAfterIsHonoredWithinAndAcrossWrites(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		sink, times := answering(t, "429 7", "503 "+time.Now().Add(2*time.Minute).UTC().Format(http.TimeFormat), "204")
		for sink.Write(t.Context(), batch[:1]) != nil {
			time.Sleep(time.Second)
		}
		if got := fmt.Sprint(*times); got != "[0s 7s 2m0s]" {
			t.Errorf("attempts at %s", got)
		}
	})
}

func TestAnotherBatchIsSentFromItsStart(t *testing.T) {
	sink, times := answering(t, "200", "200", "400", "200")
	if sink.Write(t.Context(), batch) == nil {
		t.Fatal("a 400 counted as delivered")
	}
	if err := sink.Write(t.Context(), batch[1:]); err != nil || len(*times) != 6 {
		t.Errorf("%v after %d requests", err, len(*times))
	}
}

func TestRedirectIsNotFollowed(t *testing.T) {
	var requests atomic.Int64
	url := serve(t, func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		http.Redirect(w, r, "/elsewhere", http.StatusTemporaryRedirect)
	})
	if err := newSink(t, url, nil).Write(t.Context(), batch); err == nil || !strings.Contains(err.Error(), "307") || requests.Load() != 1 {
		t.Errorf("%v after %d requests", err, requests.Load())
	}
}

func TestEndlessResponseIsNotReadToItsEnd(t *testing.T) {
	url := serve(t, func(w http.ResponseWriter, _ *http.Request) {
		for range 1 << 14 {
			if _, err := w.Write(make([]byte, 64<<10)); err != nil {
				return
			}
		}
		t.Error("the sink read a gigabyte")
	})
	if err := newSink(t, url, nil).Write(t.Context(), batch[:1]); err != nil {
		t.Error(err)
	}
}

func TestErrorsHoldNoSecret(t *testing.T) {
	const path = "/hook/hunter2?token=hunter2"
	url := strings.Replace(serve(t, func(w http.ResponseWriter, r *http.Request) {
		http.Error(w, r.URL.String(), http.StatusNotFound)
	}), "//", "//hunter2:hunter2@", 1) + path
	quoting := transport(func(r *http.Request) (*http.Response, error) { return nil, fmt.Errorf("post %s", r.URL) })
	errs := []error{
		newSink(t, url, nil).Write(t.Context(), batch),
		newSink(t, url, &webhook.Options{RetryFor: -1, Transport: quoting}).Write(t.Context(), batch),
		newSink(t, url, nil).Write(t.Context(), []audit.Event{{Action: "no.id"}}),
	}
	for _, bad := range [][2]string{{"ftp://127.0.0.1" + path, secret}, {"http://a:hunter2@[", secret}, {path, secret}, {url, ""}, {url, "hunter2!"}, {url, "hunter22"}} {
		_, err := webhook.New(bad[0], bad[1], nil)
		errs = append(errs, err)
	}
	for i, err := range errs {
		if err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("error %d: %v", i, err)
		}
	}
}

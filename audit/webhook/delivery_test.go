package webhook_test

import (
	"context"
	"errors"
	"net"
	"net/http"
	"os"
	"os/exec"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/audit/webhook"
)

func TestErrorSaysWhereAndWhyAWriteStopped(t *testing.T) {
	for status, want := range map[string]struct{ refused, gone bool }{
		"400": {refused: true}, "403": {refused: true}, "413": {refused: true}, "410": {gone: true},
		"307": {}, "408": {}, "429": {}, "500": {}, "503": {},
	} {
		synctest.Test(t, func(t *testing.T) {
			sink, _ := answering(t, "200", status)
			err := sink.Write(t.Context(), batch)
			stopped, ok := errors.AsType[*audit.DeliveryError](err)
			if !ok || stopped.EventID != "b" || stopped.Refused != want.refused || errors.Is(err, audit.ErrReceiverGone) != want.gone {
				t.Errorf("%s: %#v", status, err)
			}
		})
	}
}

func TestNoRequestStartsThatTheDeadlineWouldCut(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		requests := 0
		slow := transport(func(*http.Request) (*http.Response, error) {
			requests++
			time.Sleep(8 * time.Second)
			return &http.Response{StatusCode: http.StatusOK, Body: http.NoBody}, nil
		})
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Second)
		defer cancel()
		err := newSink(t, "http://127.0.0.1/", &webhook.Options{Transport: slow}).Write(ctx, batch)
		if !errors.Is(err, context.DeadlineExceeded) || requests != 2 {
			t.Errorf("%v after %d requests", err, requests)
		}
	})
}

// net/http reads the proxy variables once, so the sink runs in a process of its own.
func TestProxyVariableIsObeyed(t *testing.T) {
	if os.Getenv("WEBHOOK_TEST_CHILD") != "" {
		net.DefaultResolver = &net.Resolver{PreferGo: true, Dial: func(context.Context, string, string) (net.Conn, error) {
			return nil, errors.New("this test looks up no names")
		}}
		_ = newSink(t, "https://hooks.invalid/", &webhook.Options{RetryFor: -1}).Write(t.Context(), batch)
		return
	}
	asked := make(chan string, 1)
	proxy := serve(t, func(w http.ResponseWriter, r *http.Request) {
		asked <- r.Method + " " + r.Host
		w.WriteHeader(http.StatusBadGateway)
	})
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	child.Env = []string{"WEBHOOK_TEST_CHILD=1", "HTTPS_PROXY=" + proxy}
	if out, err := child.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	if len(asked) == 0 || <-asked != "CONNECT hooks.invalid:443" {
		t.Error("the proxy was not asked for a tunnel to the receiver")
	}
}

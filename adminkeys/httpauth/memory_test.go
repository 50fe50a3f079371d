package httpauth_test

import (
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"runtime"
	"testing"
	"weak"

	"github.com/keyward/keyward/adminkeys"
)

// HTTP/2 keeps the headers that it has sent, to compress later ones, and a host's cache may keep them too.
func TestAnOpenConnectionKeepsNoFinishedRequests(t *testing.T) {
	const requests = 40
	type hostKey struct{}
	type hostValue [1024]byte
	s := newSite(t, adminkeys.Config{}, nil)
	key, guarded, values := s.Key(), s.Require()(whoami), make(chan weak.Pointer[hostValue], requests)
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		value := new(hostValue)
		values <- weak.Make(value)
		guarded.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), hostKey{}, value)))
	}))
	server.EnableHTTP2 = true
	server.StartTLS()
	defer server.Close()

	for range requests {
		r := httptest.NewRequestWithContext(t.Context(), "GET", server.URL, nil)
		r.RequestURI = ""
		r.Header.Set("X-API-Key", key.APIKey.Reveal())
		answer, err := server.Client().Do(r)
		if err != nil {
			t.Fatal(err)
		}
		_, _ = io.Copy(io.Discard, answer.Body)
		answer.Body.Close()
		if answer.ProtoMajor != 2 || answer.Header.Get("X-RateLimit-Remaining") == "" {
			t.Fatalf("the answer is %s, with the headers %v", answer.Proto, answer.Header)
		}
	}
	runtime.GC()
	kept := 0
	for range requests {
		if (<-values).Value() != nil {
			kept++
		}
	}
	if kept > requests/4 { // the server may still be finishing the last few
		t.Errorf("%d of %d finished requests are still in memory", kept, requests)
	}
}

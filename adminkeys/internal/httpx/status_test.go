package httpx

import (
	"net/http"
	"net/http/httptest"
	"testing"
)

// If net/http's writer lost one of these methods, every logged request would take the slow way.
func TestTheUsualWriterIsWatchedDirectly(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w, status := WatchStatus(w)
		w.WriteHeader(http.StatusEarlyHints)
		w.WriteHeader(http.StatusTeapot)
		_, _ = w.Write([]byte("tea"))
		if _, direct := w.(*watchedHTTP1); !direct || *status != http.StatusTeapot {
			t.Errorf("a %T saw the status %d", w, *status)
		}
	}))
	defer server.Close()
	answer, err := server.Client().Get(server.URL)
	if err != nil {
		t.Fatal(err)
	}
	answer.Body.Close()
}

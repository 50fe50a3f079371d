package rpc_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys/rpc"
)

func TestCompressedBodyIs415(t *testing.T) {
	server := rpc.New(newSite(t).Service, nil)
	for body, want := range map[string]int{"\x1f\x8b\x08": http.StatusUnsupportedMediaType, requestOf(1, "none", "{}"): http.StatusOK} {
		w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodPost, "/api/rpc", strings.NewReader(body))
		r.Header.Set("Content-Encoding", "gzip")
		if server.ServeHTTP(w, r); w.Code != want {
			t.Errorf("%q: status %d, want %d", body, w.Code, want)
		}
	}
}

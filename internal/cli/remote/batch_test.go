package remote

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys/httpapi"
)

func TestABatchThatFailsKeepsTheVerdictsBeforeIt(t *testing.T) {
	api := httpapi.New(newService(t), nil)
	var requests atomic.Int32
	srv := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if requests.Add(1) > 2 {
			w.WriteHeader(http.StatusBadGateway)
			return
		}
		api.ServeHTTP(w, r)
	}))
	defer srv.Close()

	var out strings.Builder
	keys := strings.NewReader(strings.Repeat(os.Getenv("KEYWARD_API_KEY")+"\r\n", 2*batchSize+1))
	root := &cli.Command{Name: "keyward", Commands: Commands(), Reader: keys, Writer: &out, ErrWriter: io.Discard}
	err := root.Run(t.Context(), []string{"keyward", "keys", "verify-batch", "-cost", "0", "-url", srv.URL})
	if valid := strings.Count(out.String(), " true "); valid != 2*batchSize || err == nil || !strings.Contains(err.Error(), "from line 201 on") {
		t.Errorf("got %d valid keys and %v", valid, err)
	}
}

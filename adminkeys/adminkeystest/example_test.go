package adminkeystest_test

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/httpauth"
)

// A host's test of its own handler. An example has no *testing.T, so this one
// borrows the *testing.B of a benchmark.
func Example() {
	var statuses []int
	testing.Benchmark(func(t *testing.B) {
		kw := adminkeystest.New(t, adminkeys.Config{Permissions: []string{"reports:read"}})
		reports := http.HandlerFunc(func(http.ResponseWriter, *http.Request) {})
		handler := httpauth.New(kw.Service, nil).Require("reports:read")(reports)

		for _, key := range []adminkeys.IssuedKey{kw.Key("reports:read"), kw.Key()} {
			w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/reports", nil)
			r.Header.Set("X-API-Key", key.APIKey.Reveal())
			handler.ServeHTTP(w, r)
			statuses = append(statuses, w.Code)
		}
		t.SkipNow() // once is enough
	})
	fmt.Println(statuses)
	// Output: [200 403]
}

func ExampleClock() {
	clock := adminkeystest.NewClock() // for Config.Now
	start := clock.Now()
	clock.Advance(90 * time.Minute)
	fmt.Println(clock.Now().Sub(start))
	// Output: 1h30m0s
}

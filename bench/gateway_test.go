package bench

import (
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/store"
)

// BenchmarkGateway compares the rates of the routes of `keyward serve` that other servers call for each request.
func BenchmarkGateway(b *testing.B) {
	const connections, batch = 32, 100
	s := newSite(b, "sqlite")
	var keys, verifier []adminkeys.Secret
	s.populate(func(f *adminkeystest.Fixture, _ store.Store) {
		keys, verifier = secretsOf(issue(f, batch, nil)), []adminkeys.Secret{f.Key("key:verify").APIKey}
	})
	api := s.serve(buildCommand(b))
	get := func(name, url string) side {
		return traffic{method: http.MethodGet, url: url, connections: connections, keys: keys}.side(name, s)
	}
	post := func(name, path string, body []byte) side {
		return traffic{method: http.MethodPost, url: api + path, connections: connections, keys: verifier, body: string(body)}.side(name, s)
	}
	type keyCheck struct {
		Key        string `json:"key"`
		Permission string `json:"permission"`
	}
	one := keyCheck{keys[0].Reveal(), needed}
	const forwardPath = "/api/v1/forward-auth?permission=" + needed
	root := strings.TrimSuffix(api, "/api/v1")
	health, forward := get("healthz", root+"/healthz"), get("forward-auth", root+forwardPath)

	b.Run("forward-auth", func(b *testing.B) { compare(b, health, forward) })
	// The floor does no work, and only sends the headers that /forward-auth does.
	b.Run("forward-auth-floor", func(b *testing.B) {
		r := request(keys[0])
		r.RequestURI, r.URL = "", must(r.URL.Parse(api+"/forward-auth"))
		answer := must(http.DefaultClient.Do(r))
		check(answer.Body.Close())
		answer.Header.Del("Date")
		floor := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if r.URL.Path == "/healthz" {
				w.Header().Set("Cache-Control", "no-store")
				hello(w, r)
				return
			}
			maps.Copy(w.Header(), answer.Header)
		}))
		defer floor.Close()
		compare(b, get("healthz", floor.URL+"/healthz"), get("same-headers", floor.URL+forwardPath))
	})
	b.Run("verify", func(b *testing.B) { compare(b, forward, post("verify", "/keys/verify", must(json.Marshal(one)))) })
	b.Run("verify-batch", func(b *testing.B) {
		batches := post("batch", "/keys/verify/batch", must(json.Marshal(map[string][]keyCheck{"checks": slices.Repeat([]keyCheck{one}, batch)})))
		compare(b, forward, side{"key-in-batch", func() float64 { return batches.round() / batch }})
	})
}

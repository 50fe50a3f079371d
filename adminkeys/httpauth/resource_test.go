package httpauth_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/ratelimit"
)

func requestTo(path string, key adminkeys.Secret) *http.Request {
	r := request(key)
	r.URL.Path = path
	return r
}

func TestARouteNamesItsResource(t *testing.T) {
	s := newSite(t, adminkeys.Config{}, nil)
	auth, mux := httpauth.New(s.Service, nil), http.NewServeMux()
	anyResource := auth.Enforce(adminkeys.Policy{AnyResource: true})
	mux.Handle("/projects/{id}", auth.RequireResource("project:{id}")(noContent))
	mux.Handle("/projects/{id}/stacked", auth.RequireResource("project:{id}")(auth.Require()(noContent)))
	mux.Handle("/misspelt/{id}", auth.RequireResource("project:42{project}")(noContent))
	mux.Handle("/account", auth.Require()(noContent))
	mux.Handle("/optional", auth.Optional()(noContent))
	mux.Handle("/projects", anyResource(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		c := httpauth.Caller(r.Context())
		if _, confined := c.Resources(); c.Reaches("project:42") && c.Reaches("project:7") != confined {
			noContent(w, r)
		}
	})))
	free, confined := s.Key(), s.change(t, s.Key(), adminkeys.KeyUpdate{Resources: &[]string{"project:42"}})
	for path, status := range map[string]int{
		"/projects/42": 204, "/projects/7": 403, "/projects/420": 403, "/projects/{id}": 403, "/projects/42/stacked": 204,
		"/projects/7/stacked": 403, "/misspelt/42": 403, "/account": 403, "/optional": 403, "/projects": 204,
	} {
		t.Run(path, func(t *testing.T) {
			for _, h := range []http.Handler{mux, anyResource(mux)} {
				expect(t, status, h, requestTo(path, confined.APIKey))
				expect(t, 204, h, requestTo(path, free.APIKey))
			}
		})
	}

	paying := s.change(t, confined, adminkeys.KeyUpdate{Credits: &adminkeys.Credits{Balance: 5}})
	expect(t, 403, anyResource(mux), requestTo("/projects/7", confined.APIKey))
	same(t, "credits after a refusal", s.credits(t, paying), 5)
}

func TestAMalformedResourcePanicsAtStartUp(t *testing.T) {
	auth := httpauth.New(newSite(t, adminkeys.Config{}, nil).Service, nil)
	for _, resource := range []string{"", "project:{id", "project:id}", "project:{}", "file:{path...}", "{{id}}"} {
		t.Run(resource, func(t *testing.T) {
			defer func() { same(t, "panicked", recover() != nil, true) }()
			auth.RequireResource(resource)
		})
	}
}

// reusedWriter takes no memory of its own from one request to the next.
type reusedWriter struct {
	http.ResponseWriter
	header http.Header
	status int
}

func (w *reusedWriter) Header() http.Header    { return w.header }
func (w *reusedWriter) WriteHeader(status int) { w.status = status }

func TestAResourceCostsNoAllocation(t *testing.T) {
	if raceDetector {
		t.Skip("the race detector allocates")
	}
	s := newSite(t, withTier(ratelimit.Window{Limit: 1e6, Period: time.Hour}), nil)
	auth, id := httpauth.New(s.Service, nil), "0190b7a2-7c1e-7d3a-9f41-5b6c7d8e9f00"
	allocations := func(guard httpauth.Middleware, key adminkeys.IssuedKey) float64 {
		h, r, w := guard(noContent), request(key.APIKey), &reusedWriter{header: http.Header{}}
		r.SetPathValue("id", id)
		defer func() { same(t, "status", w.status, 204) }()
		return testing.AllocsPerRun(200, func() { h.ServeHTTP(w, r) })
	}
	confined := s.change(t, s.Key(), adminkeys.KeyUpdate{Resources: &[]string{"project:" + id, "project:other"}})
	same(t, "allocations", allocations(auth.RequireResource("project:{id}"), confined), allocations(auth.Require(), s.Key()))
}

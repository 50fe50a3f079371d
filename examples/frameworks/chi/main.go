// Command chi puts Keyward in front of a chi router, which takes net/http
// middleware as it is.
package main

import (
	"fmt"
	"net/http"

	"github.com/go-chi/chi/v5"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/examples/frameworks/internal/demo"
)

func main() { demo.RunHTTP(newRouter) }

func newRouter(auth *httpauth.Auth) http.Handler {
	router := chi.NewRouter()
	router.With(auth.Require("reports:read")).Get("/reports", func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprintf(w, "reports for %s\n", httpauth.Caller(r.Context()).Name())
	})

	audited := auth.Enforce(adminkeys.Policy{All: []string{"reports:delete"}, Action: "report.delete"})
	router.With(audited).Delete("/reports/{id}", func(w http.ResponseWriter, r *http.Request) {
		if chi.URLParam(r, "id") != "1" {
			http.Error(w, "no such report", http.StatusNotFound)
			return
		}
		w.WriteHeader(http.StatusNoContent)
	})
	return router
}

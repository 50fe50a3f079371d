// Command format1 is a host of the last commit that knew only format 1. A test
// copies it into that commit's tree and builds it there. It prints its address,
// and serves the database in its argument until its standard input ends.
package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/sqlite"
)

func must[T any](result T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return result
}

func main() {
	ctx, db := context.Background(), os.Args[1]
	var st store.Store
	if strings.HasPrefix(db, "postgres://") {
		st = must(postgres.Open(ctx, db))
	} else {
		st = must(sqlite.Open(ctx, db))
	}
	svc := must(adminkeys.New(ctx, st, adminkeys.Config{
		Permissions: []string{"reports:read"}, Pepper: "a pepper for the cluster tests", StoreTimeout: time.Minute,
	}))
	auth, mux := httpauth.New(svc, nil), http.NewServeMux()
	answer := func(w http.ResponseWriter, r *http.Request, err error) {
		if err != nil {
			auth.Error(w, r, err)
		}
	}

	// Each caller is kept under its principal's id, as a stream or a session would keep it.
	var kept sync.Map
	mux.Handle("POST /read", auth.Require()(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) {
		caller := httpauth.Caller(r.Context())
		kept.Store("key/"+caller.PrincipalID(), caller)
	})))
	mux.HandleFunc("POST /keyless/{id}", func(w http.ResponseWriter, r *http.Request) {
		caller, err := svc.CallerFor(r.Context(), adminkeys.HostLogin{PrincipalID: r.PathValue("id")})
		if answer(w, r, err); err == nil {
			kept.Store("keyless/"+caller.PrincipalID(), caller)
		}
	})
	mux.HandleFunc("POST /kept/{name...}", func(w http.ResponseWriter, r *http.Request) {
		caller, _ := kept.Load(r.PathValue("name"))
		_, _, err := svc.Admit(r.Context(), caller.(adminkeys.Caller), adminkeys.Policy{})
		answer(w, r, err)
	})
	mux.HandleFunc("POST /create/{id}", func(w http.ResponseWriter, r *http.Request) {
		_, err := svc.Keys.Create(r.Context(), adminkeys.Host("old"), adminkeys.NewKey{PrincipalID: r.PathValue("id"), Name: "k", Scopes: []string{"*"}})
		answer(w, r, err)
	})

	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	go func() { log.Print(http.Serve(listener, mux)) }()
	fmt.Println(listener.Addr())
	must(io.Copy(io.Discard, os.Stdin))
}

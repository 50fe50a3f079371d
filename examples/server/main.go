// Command server is a small application protected by Keyward, with the
// management API, JSON-RPC and the web console beside it.
//
//	go run ./examples/server         # keeps its keys in example.db
//	go run ./examples/server -demo   # a throwaway database with a month of history
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/examples/server/internal/demo"
	"github.com/keyward/keyward/store/sqlite"
)

func main() {
	var opts options
	flag.StringVar(&opts.addr, "addr", "127.0.0.1:8080", "the address to listen on")
	flag.StringVar(&opts.db, "db", "example.db", "the SQLite file")
	flag.BoolVar(&opts.demo, "demo", false, "fill a throwaway database, in place of -db, and keep traffic going")
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, opts, os.Stdout)
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "server:", err)
		os.Exit(1)
	}
}

type options struct {
	addr, db string
	demo     bool
}

func run(ctx context.Context, opts options, out io.Writer) (err error) {
	// Listen first: a port that is taken must not cost the one showing of the admin key.
	listener, err := net.Listen("tcp", opts.addr)
	if err != nil {
		return err
	}
	defer listener.Close()

	cfg := adminkeys.Config{Permissions: []string{"reports:read", "reports:write"}}
	var show *demo.Demo
	if opts.demo {
		if show, err = demo.New(&cfg); err != nil {
			return err
		}
		defer show.Remove()
		opts.db = show.DB()
	}

	db, err := sqlite.Open(ctx, opts.db)
	if err != nil {
		return err
	}
	defer db.Close()
	svc, err := adminkeys.New(ctx, db, cfg)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, svc.Close(context.WithoutCancel(ctx))) }() // flushes usage and events

	url := "http://" + listener.Addr().String()
	admin, err := welcome(ctx, svc, url, out)
	if err != nil {
		return err
	}
	if opts.demo {
		stop, err := show.Start(ctx, svc, admin)
		if err != nil {
			return err
		}
		defer stop()
	}
	fmt.Fprintf(out, "Listening on %s. The console is at %s/admin/\n", url, url)
	return serve(ctx, listener, routes(svc))
}

func routes(svc *adminkeys.Service) http.Handler {
	auth, app := httpauth.New(svc, nil), &reports{byTenant: map[string][]report{}}
	mux := http.NewServeMux()
	mux.Handle("GET /reports", auth.Require("reports:read")(http.HandlerFunc(app.list)))
	mux.Handle("POST /reports", auth.Require("reports:write")(http.HandlerFunc(app.add)))
	mux.Handle("/api/v1/", httpapi.New(svc, nil))
	mux.Handle("/api/", rpc.New(svc, nil))
	mux.Handle("/admin/", console.New(svc, nil))
	mux.Handle("GET /{$}", http.RedirectHandler("/admin/", http.StatusFound))
	return mux
}

// serve answers requests until ctx is done, and then finishes those in progress.
func serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 10*time.Second)
	defer cancel()
	return server.Shutdown(grace)
}

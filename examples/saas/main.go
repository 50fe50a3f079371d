// Quill is a small product that sells an API: it writes text in the style of a
// sample, and charges by the word. It has its own accounts, login and projects.
// All that it asks of Keyward is in keyward.go.
//
//	go run ./examples/saas
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"net"
	"net/http"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
	"time"

	"golang.org/x/sync/errgroup"
)

type settings struct{ addr, playgroundAddr, dir string }

func main() {
	var s settings
	flag.StringVar(&s.addr, "addr", "127.0.0.1:8080", "where to serve the site and the API")
	flag.StringVar(&s.playgroundAddr, "playground", "127.0.0.1:8081", "where to serve the browser client, on an origin of its own")
	flag.StringVar(&s.dir, "data", "", "the folder for the databases; by default a temporary one, which is removed at exit")
	flag.Parse()

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := run(ctx, s, os.Stdout)
	if stop(); err != nil {
		log.Fatal(err)
	}
}

type app struct {
	accounts           *accounts
	keys               *keyward
	url, playgroundURL string
}

func run(ctx context.Context, s settings, out io.Writer) (err error) {
	if s.dir == "" {
		if s.dir, err = os.MkdirTemp("", "quill"); err != nil {
			return err
		}
		defer os.RemoveAll(s.dir)
	}
	site, err := net.Listen("tcp", s.addr)
	if err != nil {
		return err
	}
	defer site.Close()
	playground, err := net.Listen("tcp", s.playgroundAddr)
	if err != nil {
		return err
	}
	defer playground.Close()

	a := &app{url: "http://" + site.Addr().String(), playgroundURL: "http://" + playground.Addr().String()}
	if a.keys, err = openKeyward(ctx, filepath.Join(s.dir, "keyward.db")); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, a.keys.close(context.WithoutCancel(ctx))) }()
	if a.accounts, err = openAccounts(ctx, filepath.Join(s.dir, "quill.db")); err != nil {
		return err
	}
	defer a.accounts.db.Close()

	mux := http.NewServeMux()
	mux.Handle("/", a.site())
	mux.Handle("/v1/", allowOrigin(a.playgroundURL, a.api()))
	mux.Handle("/portal/", a.portal())

	fmt.Fprintln(out, "Quill is at", a.url)
	servers, ctx := errgroup.WithContext(ctx)
	servers.Go(func() error { return serve(ctx, site, mux) })
	servers.Go(func() error { return serve(ctx, playground, http.HandlerFunc(a.showPlayground)) })
	return servers.Wait()
}

// serve returns once ctx has ended and the open requests have finished.
func serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
		drain, cancel := context.WithTimeout(context.WithoutCancel(ctx), 10*time.Second)
		defer cancel()
		return server.Shutdown(drain)
	}
}

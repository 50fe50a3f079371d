// Package demo is the set-up that the examples share: a service in memory,
// with one key to try.
package demo

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"
	"os/signal"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/store/memstore"
)

// Permissions are those that the examples declare.
var Permissions = []string{"reports:read", "reports:delete"}

// Run prints a key and calls serve, whose context ends at an interrupt.
func Run(serve func(context.Context, *adminkeys.Service, net.Listener) error) {
	if err := run(serve); err != nil {
		log.Fatal(err)
	}
}

// RunHTTP is [Run] for an HTTP router.
func RunHTTP(router func(*httpauth.Auth) http.Handler) {
	Run(func(ctx context.Context, svc *adminkeys.Service, listener net.Listener) error {
		return Serve(ctx, listener, router(httpauth.New(svc, nil)))
	})
}

// Serve serves a handler until the context ends. It also takes HTTP/2 without
// TLS, which gRPC clients and two-way streams need.
func Serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{Handler: handler, ReadHeaderTimeout: 5 * time.Second, Protocols: new(http.Protocols)}
	server.Protocols.SetHTTP1(true)
	server.Protocols.SetUnencryptedHTTP2(true)
	context.AfterFunc(ctx, func() { _ = server.Close() })
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func run(serve func(context.Context, *adminkeys.Service, net.Listener) error) (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{Permissions: Permissions})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, svc.Close(context.Background())) }()

	host := adminkeys.Host("demo")
	user, err := svc.Users.Create(ctx, host, adminkeys.NewUser{Name: "demo", Grants: Permissions})
	if err != nil {
		return err
	}
	key, err := svc.Keys.Create(ctx, host, adminkeys.NewKey{PrincipalID: user.ID, Name: "demo", Scopes: Permissions})
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	fmt.Printf("ADDR=%s\nKEY=%s\n", listener.Addr(), key.APIKey.Reveal())
	return serve(ctx, svc, listener)
}

// Cluster runs three nodes on one PostgreSQL database and one Redis. It shows
// that they share a rate limit, and that a revocation on one reaches the others.
//
//	go run ./examples/cluster -db 'postgres://localhost/demo?sslmode=disable' -redis redis://localhost
//
// The nodes share nothing but the two servers, so each could as well be on a
// machine of its own: node.go is all that such a machine needs. Use a scratch
// database, since each run leaves a user and a revoked key in it.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"

	"github.com/google/uuid"

	"github.com/keyward/keyward/adminkeys"
)

func main() {
	databaseURL := flag.String("db", "", "the PostgreSQL `URL`")
	redisURL := flag.String("redis", "", "the Redis `URL`")
	flag.Parse()
	if *databaseURL == "" || *redisURL == "" {
		flag.Usage()
		os.Exit(2)
	}
	if err := run(context.Background(), os.Stdout, *databaseURL, *redisURL); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out io.Writer, databaseURL, redisURL string) (err error) {
	var nodes []*node
	for range 3 {
		n, startErr := startNode(ctx, databaseURL, redisURL)
		if startErr != nil {
			return startErr
		}
		defer func() { err = errors.Join(err, n.close(ctx)) }()
		nodes = append(nodes, n)
	}
	svc, host := nodes[0].svc, adminkeys.Host("cluster example")

	user, err := svc.Users.Create(ctx, host, adminkeys.NewUser{Name: "demo-" + uuid.NewString(), Grants: []string{readReports}})
	if err != nil {
		return err
	}
	key, err := svc.Keys.Create(ctx, host, adminkeys.NewKey{PrincipalID: user.ID, Name: "demo", Scopes: []string{readReports}, Tier: trialTier})
	if err != nil {
		return err
	}
	askEachNode := func() {
		for i, n := range nodes {
			req := httptest.NewRequestWithContext(ctx, http.MethodGet, "/reports", nil)
			req.Header.Set("Authorization", "Bearer "+key.APIKey.Reveal())
			res := httptest.NewRecorder()
			n.handler.ServeHTTP(res, req)
			fmt.Fprintf(out, "  node %d: %d %s\n", i+1, res.Code, http.StatusText(res.Code))
		}
	}

	fmt.Fprintln(out, "A key with 4 requests a minute, on any node:")
	askEachNode()
	askEachNode()

	if _, err := svc.Keys.Revoke(ctx, host, key.ID, "end of the demo"); err != nil {
		return err
	}
	// Other nodes usually know within milliseconds. Settle waits until it is certain.
	if err := svc.Settle(ctx); err != nil {
		return err
	}
	fmt.Fprintln(out, "Revoked on node 1:")
	askEachNode()
	return nil
}

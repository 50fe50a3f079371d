package main

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/redislimit"
	"github.com/keyward/keyward/store/postgres"
)

const (
	readReports = "reports:read"
	trialTier   = "trial"
)

// A node is one instance of the application.
type node struct {
	handler http.Handler
	svc     *adminkeys.Service
	db      *postgres.Store
	redis   *redis.Client
}

func startNode(ctx context.Context, databaseURL, redisURL string) (*node, error) {
	options, err := redis.ParseURL(redisURL)
	if err != nil { // which may quote the password
		return nil, errors.New("the Redis URL is not of the form redis://user:password@host:port")
	}
	options.ContextTimeoutEnabled = true
	client := redis.NewClient(options)
	// If Redis takes longer than this, the node limits on its own until Redis is back.
	limiter, err := redislimit.New(client, &redislimit.Options{Timeout: time.Second})
	if err != nil {
		return nil, errors.Join(err, client.Close())
	}
	db, err := postgres.Open(ctx, databaseURL)
	if err != nil {
		return nil, errors.Join(err, client.Close())
	}
	svc, err := adminkeys.New(ctx, db, adminkeys.Config{
		Permissions: []string{readReports},
		Tiers:       map[string]ratelimit.Tier{trialTier: {{Limit: 4, Period: time.Minute}}},
		Limiter:     limiter,
	})
	if err != nil {
		return nil, errors.Join(err, db.Close(), client.Close())
	}
	return &node{handler: routes(svc), svc: svc, db: db, redis: client}, nil
}

func routes(svc *adminkeys.Service) http.Handler {
	auth, mux := httpauth.New(svc, nil), http.NewServeMux()
	mux.Handle("GET /reports", auth.Require(readReports)(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprintln(w, "Reports for", httpauth.Caller(r.Context()).Name())
	})))
	// For the load balancer, which should pass over a node that has lost the database.
	mux.HandleFunc("GET /readyz", func(w http.ResponseWriter, r *http.Request) {
		if err := svc.Ready(); err != nil {
			auth.Error(w, r, err)
		}
	})
	return mux
}

// close stops the service first, since it has usage and events to write.
func (n *node) close(ctx context.Context) error {
	return errors.Join(n.svc.Close(ctx), n.db.Close(), n.redis.Close())
}

package redislimit_test

import (
	"context"
	"fmt"
	"log"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/redislimit"
)

func Example() {
	client := redis.NewClient(&redis.Options{Addr: "localhost:6379", ContextTimeoutEnabled: true})
	limiter, err := redislimit.New(client, &redislimit.Options{Prefix: "myapp:"})
	if err != nil {
		log.Fatal(err)
	}
	d, err := limiter.Take(context.Background(), ratelimit.Request{
		Group:   "customer-42",
		Buckets: []ratelimit.Bucket{{Key: "key-1", Windows: ratelimit.Standard()}},
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("allowed:", d.Allowed, "limited locally:", limiter.Status().Degraded)
	_ = client.Close()
}

package ratelimit_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"github.com/keyward/keyward/ratelimit"
)

func Example() {
	limiter := ratelimit.NewMemory(nil)
	request := ratelimit.Request{
		Group: "customer-42",
		Buckets: []ratelimit.Bucket{
			{Key: "key-1", Windows: ratelimit.Standard()},
			{Key: "exports", Windows: []ratelimit.Window{{Limit: 2, Period: time.Hour}}},
		},
	}
	for range 3 {
		d, err := limiter.Take(context.Background(), request)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(d.Allowed, d.Remaining, d.RetryAfter.Round(time.Minute))
	}
	// Output:
	// true 1 0s
	// true 0 0s
	// false 0 1h0m0s
}

func ExampleLockout() {
	limiter := ratelimit.NewMemory(nil)
	policy := ratelimit.Lockout{Threshold: 3}
	for failure := 1; failure <= 3; failure++ {
		lock, err := policy.Strike(context.Background(), limiter, "key-1 from 192.0.2.7")
		if err != nil {
			log.Fatal(err)
		}
		if lock {
			fmt.Println("failure", failure, "locks for", policy.Term(0))
		}
	}
	// Output: failure 3 locks for 30m0s
}

package limitertest_test

import (
	"testing"

	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/ratelimit/limitertest"
)

func ExampleRun() {
	// In your package, this is func TestConformance(t *testing.T).
	_ = func(t *testing.T) {
		limitertest.Run(t, func(*testing.T) ratelimit.Limiter {
			return ratelimit.NewMemory(nil)
		})
	}
}

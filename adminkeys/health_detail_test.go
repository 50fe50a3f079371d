package adminkeys_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/ratelimit"
)

type reportingLimiter struct {
	ratelimit.Limiter
	status ratelimit.Status
}

func (l reportingLimiter) Status() ratelimit.Status { return l.status }

func TestHealthNamesTheLimitersTrouble(t *testing.T) {
	for cause, status := range map[string]ratelimit.Status{
		"cannot run TIME": {Degraded: true, Err: errors.New("the script cannot run TIME")},
		"volatile-lru":    {Evictions: 3, Warning: "the policy is volatile-lru"},
	} {
		r := memoryRig(t, adminkeys.Config{Limiter: reportingLimiter{ratelimit.NewMemory(nil), status}})
		health := try(r.System.Health(r.ctx, r.Host)).ok(t)
		same(t, "status", health.Status, adminkeys.HealthDegraded)
		mentions(t, fmt.Sprint(health.Backends), cause)
	}
}

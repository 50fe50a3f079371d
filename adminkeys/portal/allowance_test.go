package portal_test

import (
	"errors"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/portal"
)

func TestAllowance(t *testing.T) {
	cfg := newConfig()
	cfg.Now = func() time.Time { return time.Date(2030, 3, 21, 18, 0, 0, 0, time.UTC) }
	cfg.Plans = map[string]adminkeys.Plan{
		"free":    {Permissions: []string{read}, Allowance: &adminkeys.PlanAllowance{Amount: 1000}},
		"metered": {Permissions: []string{read}, Allowance: &adminkeys.PlanAllowance{Amount: 100, Interval: adminkeys.RefillDaily, Overage: true}},
		"flat":    {Permissions: []string{read}},
	}
	h := newHost(t, cfg, portal.Options{UpgradeURL: "/billing"})
	spend := func(key adminkeys.Secret, credits int64) error {
		_, err := h.Verify(t.Context(), key, adminkeys.Origin{}, adminkeys.Policy{Credits: credits})
		return err
	}

	ada := h.signIn(adminkeys.NewUser{Name: "Ada", Plan: "free"})
	ada.get("/").want(200, "Free plan", "1,000 left of 1,000", "Renews on 1 Apr 2030, in 10 days", `href="/billing"`).lacks("meter warn")
	key := ada.create("Backend").secret()
	if err := spend(key, 800); err != nil {
		t.Fatal(err)
	}
	ada.get("/usage").want(200, "200 left of 1,000", "800 used", "meter warn", `width="80%"`).lacks("You are out")
	if err := spend(key, 200); err != nil || !errors.Is(h.use(key), adminkeys.ErrOutOfCredits) {
		t.Fatalf("the allowance did not run out: %v", err)
	}
	ada.get("/").want(200, "You are out of credits", "0 left of 1,000")
	must(h.Principals.TopUp(t.Context(), h.Host, ada.id, adminkeys.TopUp{Amount: 5000}))
	ada.get("/").want(200, "5,000 left, with 5,000 extra").lacks("You are out")

	bo := h.signIn(adminkeys.NewUser{Name: "Bo", Plan: "metered"})
	if err := spend(bo.create("Backend").secret(), 130); err != nil {
		t.Fatal(err)
	}
	bo.get("/").want(200, "Credits today", "30 beyond your plan's 100", "Renews at midnight UTC, in 6 hours").lacks("You are out")

	h.signIn(adminkeys.NewUser{Name: "Cy", Plan: "flat"}).get("/").want(200).lacks("Credits")
}

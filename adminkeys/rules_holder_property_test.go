package adminkeys_test

import (
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

const (
	holderDays    = 6 // after which nothing of the holder's may work
	holderCredits = 4
	trialRequests = 5
)

// A holder does whatever they can with their own keys, and keeps count of what they are served.
type holder struct {
	*rig
	rand     *rand.Rand
	keys     []adminkeys.IssuedKey
	devices  []pairedDevice
	requests []time.Time
}

func (h *holder) keep(key adminkeys.IssuedKey, err error) error {
	if err == nil {
		h.keys = append(h.keys, key)
	}
	return err
}

// anyKey favors the newest keys, which are the likeliest to work.
func (h *holder) anyKey() adminkeys.IssuedKey {
	return h.keys[len(h.keys)-1-h.rand.IntN(1+h.rand.IntN(len(h.keys)))]
}

func (h *holder) moves(c adminkeys.Caller) map[string]func() error {
	ctx, target := h.ctx, h.anyKey()
	create := func(in adminkeys.NewKey) error { return h.keep(h.Keys.Create(ctx, c, filledKey(in))) }
	return map[string]func() error{
		"create":             func() error { return create(adminkeys.NewKey{}) },
		"create with an end": func() error { return create(adminkeys.NewKey{ExpiresDays: new(1 + h.rand.IntN(holderDays+1))}) },
		"create with a tier": func() error { return create(adminkeys.NewKey{Tier: []string{"trial", "pro"}[h.rand.IntN(2)]}) },
		"create with limits": func() error {
			return create(adminkeys.NewKey{RateLimits: []adminkeys.RateLimit{{Limit: 1 + h.rand.Int64N(2*trialRequests), WindowSeconds: 86400 >> h.rand.IntN(2)}}})
		},
		"create with credits": func() error {
			return create(adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: h.rand.Int64N(holderCredits + 1)}})
		},
		"rotate": func() error {
			return h.keep(h.Keys.Rotate(ctx, c, target.ID, adminkeys.Rotation{GraceSeconds: new(h.rand.Int64N(3) * 86400)}))
		},
		"revoke another": func() error {
			if target.LineageID == h.reread(c.KeyID()).LineageID {
				return adminkeys.ErrConflict
			}
			return try(h.Keys.Revoke(ctx, c, target.ID, "")).err
		},
		"derive":  func() error { return h.keep(h.Keys.Derive(ctx, c, adminkeys.Derivation{})) },
		"sign in": func() error { return h.keep(h.Keys.SignIn(ctx, c, adminkeys.SignIn{})) },
		"pair": func() error {
			device, err := h.pairDevice(c)
			if err == nil {
				h.devices = append(h.devices, device)
			}
			return err
		},
		"log in": func() error {
			if len(h.devices) == 0 {
				return adminkeys.ErrNotFound
			}
			return h.keep(h.logInDevice(h.devices[h.rand.IntN(len(h.devices))]))
		},
		"set quota": func() error {
			return try(h.Principals.SetQuota(ctx, c, c.PrincipalID(), adminkeys.Quota{MaxKeys: 100})).err
		},
		"be shortened by an admin": func() error {
			soon := h.clock.Now().Add(30 * time.Hour)
			if !soon.Before(*h.reread(target.ID).ExpiresAt) {
				return adminkeys.ErrConflict
			}
			return try(h.Keys.Update(ctx, h.Host, target.ID, adminkeys.KeyUpdate{ExpiresAt: &soon})).err
		},
	}
}

// spendAll uses each key until it is refused.
func (h *holder) spendAll() {
	for _, key := range h.keys {
		for range h.served(key.APIKey) {
			h.requests = append(h.requests, h.clock.Now())
		}
	}
}

func (h *holder) servedSince(from time.Time) int {
	return len(slices.DeleteFunc(slices.Clone(h.requests), func(at time.Time) bool { return at.Before(from) }))
}

func TestNoOperationsOfAHolderGainThemAnything(t *testing.T) {
	t.Parallel()
	lastDay := func(now time.Time) time.Time { return now.Add(time.Second - oneDay) }
	plans := []struct {
		key adminkeys.NewKey
		// most requests may be served from the time that from gives.
		most int
		from func(now time.Time) time.Time
	}{
		{adminkeys.NewKey{Tier: "trial"}, trialRequests, lastDay},
		{adminkeys.NewKey{RateLimits: perDay(trialRequests)}, trialRequests, lastDay},
		{adminkeys.NewKey{Credits: dailyCredits(holderCredits)}, holderCredits, func(now time.Time) time.Time { return now.Truncate(oneDay) }},
		{adminkeys.NewKey{Credits: &adminkeys.Credits{Balance: holderCredits}}, holderCredits, func(time.Time) time.Time { return time.Time{} }},
	}
	allowed, served := map[string]int{}, 0
	for seed := range uint64(32) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			cfg, plan := fivePerDay, plans[seed%4]
			cfg.Logger, plan.key.ExpiresDays = slog.New(slog.DiscardHandler), new(holderDays)
			h := &holder{rig: memoryRig(t, cfg), rand: rand.New(rand.NewPCG(seed, 0))}
			// A key that an admin issued may renew itself for ever, so the holder starts with one that such a key made.
			h.keys = append(h.keys, h.child(h.keyWith(plan.key), adminkeys.NewKey{}))
			for end := h.clock.Now().Add(holderDays * oneDay); h.clock.Now().Before(end); h.clock.Advance(time.Duration(h.rand.IntN(180)) * time.Minute) {
				if c, err := h.Verify(h.ctx, h.anyKey().APIKey, adminkeys.Origin{}, adminkeys.Policy{Charge: adminkeys.ChargeNothing}); err == nil {
					moves := h.moves(c)
					move := slices.Sorted(maps.Keys(moves))[h.rand.IntN(len(moves))]
					if err := moves[move](); errors.Is(err, adminkeys.ErrUnavailable) {
						t.Fatalf("%s: %v", move, err)
					} else if err == nil {
						allowed[move]++
					}
				}
				if h.rand.IntN(12) == 0 {
					h.spendAll()
				}
				if n := h.servedSince(plan.from(h.clock.Now())); n > plan.most {
					t.Fatalf("%d requests were served, and the limit is %d", n, plan.most)
				}
			}
			served += len(h.requests)
			for _, key := range h.keys {
				h.use(key.APIKey).fails(t, adminkeys.ErrUnauthenticated)
			}
			for _, device := range h.devices {
				try(h.logInDevice(device)).fails(t, adminkeys.ErrUnauthenticated)
			}
		})
	}
	if t.Log(allowed, served); len(allowed) < 12 || served < 100 {
		t.Errorf("too little was allowed to prove much: %v, and %d requests", allowed, served)
	}
}

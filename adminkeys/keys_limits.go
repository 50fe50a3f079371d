package adminkeys

import (
	"cmp"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// This file gives keys their tiers, their own rate limits and the counters for
// both. A key that its own principal made shares a counter with the key that
// made it, so that making keys never adds to the requests that a holder may send.

func (o *op) setTier(key *store.Key, tier string) error {
	if tier == key.Tier {
		return nil
	}
	key.Tier = tier
	return cmp.Or(o.need(gate.PrincipalsSetQuota.Permission), checkOneOf("tier", tier, append(o.s.Tiers(), "")...))
}

// changeTier is setTier for a key that exists.
func (o *op) changeTier(key *store.Key, owner store.Principal, tier string) error {
	if tier == key.Tier {
		return nil
	}
	current, err := o.tier(owner, *key)
	if err == nil && current != tier {
		err = o.separateCounter(key, func(store.Key) bool { return true })
	}
	return cmp.Or(err, o.setTier(key, tier))
}

func (o *op) setRateLimits(key *store.Key, asked []RateLimit) error {
	limits := storedRateLimits(asked)
	if slices.Equal(limits, key.RateLimits) {
		return nil
	}
	key.RateLimits = limits
	return cmp.Or(o.need(gate.PrincipalsSetQuota.Permission), checkRateLimits(limits))
}

// changeRateLimits is setRateLimits for a key that exists. The other working keys
// of its rotation change too, or the holder could go on with the one in its grace.
func (o *op) changeRateLimits(key *store.Key, asked []RateLimit) error {
	before := key.RateLimits
	if err := o.setRateLimits(key, asked); err != nil || slices.Equal(before, key.RateLimits) {
		return err
	}
	if err := o.fence(key); err != nil {
		return err
	}
	if len(key.RateLimits) > 0 {
		if err := o.separateCounter(key, func(other store.Key) bool { return len(other.RateLimits) > 0 }); err != nil {
			return err
		}
	}
	return o.changeLineage(*key, func(fellow *store.Key) {
		fellow.RateLimits, fellow.Fence = key.RateLimits, max(fellow.Fence, key.Fence)
	})
}

// separateCounter gives a key whose limits are changing a counter of its own, if it
// shares one with a key that competes for those limits. Otherwise a key with a
// high limit would use up the other's low one.
func (o *op) separateCounter(key *store.Key, competes func(other store.Key) bool) error {
	others, err := o.others(*key)
	shared := slices.ContainsFunc(others, func(other store.Key) bool {
		return access.CounterOf(other) == access.CounterOf(*key) && competes(other)
	})
	// The principal's own counter is also shared with the plain keys that they have yet to make.
	if err != nil || !shared && (key.CounterID != key.PrincipalID || !competes(store.Key{})) {
		return err
	}
	key.CounterID = wire.NewID()
	return o.changeLineage(*key, func(fellow *store.Key) { fellow.CounterID = key.CounterID })
}

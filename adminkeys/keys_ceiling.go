package adminkeys

import (
	"cmp"
	"net/netip"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
)

// This file is rule 1 as it applies to keys.

// actingChain returns the key whose authority the actor has, and its parents.
// A sign-in acts as the key that signed in, or after single sign-on as the admin in person.
func (o *op) actingChain() ([]store.Key, error) {
	key, err := o.KeyOf(o.actor)
	if err != nil {
		return nil, err
	}
	chain, err := o.Chain(key)
	if err == nil && key.Kind == store.SessionKey && key.ParentID != "" {
		chain = chain[1:]
	}
	if len(chain) == 1 && isSignOnSession(chain[0]) {
		chain[0] = verifier.Keyless(key.PrincipalID)
	}
	return chain, err
}

// ceiling returns the key that bounds what the actor makes for its own
// principal. A derived key has none: it may make nothing that outlives it.
// The one exception is a device's login, which may pair a device like its own.
func (o *op) ceiling() (store.Key, error) {
	chain, err := o.actingChain()
	if err != nil {
		return store.Key{}, err
	}
	// Someone who has only a device has no other way to add a second.
	if pairing := o.spec == gate.DevicesCreatePairing || o.spec == gate.DevicesPair; pairing && len(chain) == 2 && chain[1].Kind == store.DeviceKey {
		return chain[1], nil
	}
	if len(chain) != 1 {
		return store.Key{}, forbidden("a derived key cannot create or extend credentials for its own principal")
	}
	return chain[0], nil
}

// mayGiveKey checks that the actor holds all that a key of p would.
func (o *op) mayGiveKey(p store.Principal, key store.Key) error {
	given, err := o.RightsOf(p, key.Admin, key.Scopes)
	if err != nil {
		return err
	}
	if key.Admin {
		full, err := o.FullRights(p)
		switch {
		case err != nil:
			return err
		case !full.Admin:
			return invalid("is_admin", "the principal has no admin role")
		case p.ID == o.actor.PrincipalID && !o.actor.Admin:
			return forbidden("only an admin key can make an admin key for its own principal")
		}
		if err := o.mayGiveAdminIn(p.TenantID); err != nil {
			return err
		}
	}
	if err := cmp.Or(o.mayGiveSet(given.Set), o.mayNameScopes(key.Scopes), o.mayGiveResources(key.Resources)); err != nil || p.ID != o.actor.PrincipalID {
		return err
	}
	ceiling, err := o.ceiling()
	if err != nil {
		return err
	}
	if err := o.checkScopesWithin(key.Scopes, ceiling.Scopes); err != nil || !o.selfOnly {
		return err
	}
	return o.checkNoLooser(p, key, ceiling)
}

// mayNameScopes refuses a permission, named outright, that the actor lacks.
// The key might not hold it today, but would as soon as its principal did.
func (o *op) mayNameScopes(scopes []string) error {
	return o.mayGive(slices.DeleteFunc(slices.Clone(scopes), func(scope string) bool { return strings.Contains(scope, everything) }))
}

// checkScopesWithin compares scopes as written, not what they allow today,
// so that a narrow key cannot make one that grows with its principal.
func (o *op) checkScopesWithin(scopes []string, outer ...[]string) error {
	reach, err := o.s.catalog.Compile([]string{everything}, nil, outer...)
	if err != nil {
		return err
	}
	wanted, err := o.s.catalog.Compile(scopes, nil)
	if err != nil {
		return err
	}
	return checkCovers(reach, wanted, "a key cannot make one with wider scopes than its own")
}

func errLooser(in string) error {
	return forbidden("the key would be looser than the calling key in its %s", in)
}

// inherit fills what a self-made key leaves out from the calling key.
func (o *op) inherit(key *store.Key, in *NewKey) error {
	ceiling, err := o.ceiling()
	if err != nil {
		return err
	}
	key.Tier, key.Environment = ceiling.Tier, cmp.Or(ceiling.Environment, key.Environment)
	key.RateLimits, key.NotAfter = ceiling.RateLimits, ceiling.ExpiresAt
	// A holder who acts without a key, as in the portal, has one count for all that they make.
	key.CounterID = cmp.Or(access.CounterOf(ceiling), key.PrincipalID)
	if len(key.AllowedCIDRs) == 0 {
		key.AllowedCIDRs = ceiling.AllowedCIDRs
	}
	// A key's cost multiplies what its requests take from the allowance, so one request could run up any bill.
	if in.Credits != nil && in.Credits.Cost != 0 && o.actor.Customer().Plan != "" {
		return forbidden("a customer on a plan cannot set credits.cost")
	}
	if in.Credits == nil || ceiling.BalanceID == "" {
		key.BalanceID = ceiling.BalanceID
		return nil
	}
	credits := *in.Credits
	in.Credits, o.paidFor = nil, key.ID
	return o.transferCredits(ceiling.BalanceID, key, credits)
}

func (o *op) checkNoLooser(p store.Principal, key, ceiling store.Key) error {
	if key.LineageID == ceiling.LineageID && ceiling.ReplacedBy == key.ID {
		return nil // the calling key renewing itself
	}
	if o.actor.SelfService && ceiling.ID == "" && key.LineageID != key.ID {
		return nil // a customer in person, rolling a key to which an operator may have given a higher tier
	}
	tier, err := o.tier(p, key)
	if err != nil {
		return err
	}
	ceilingTier, err := o.tier(p, ceiling)
	switch {
	case err != nil:
		return err
	case !earliest(key.ExpiresAt, ceiling.ExpiresAt).Equal(key.ExpiresAt):
		return errLooser("expiry")
	case !networksWithin(key.AllowedCIDRs, ceiling.AllowedCIDRs):
		return errLooser("allowed addresses")
	case !windowsWithin(o.s.cfg.Tiers[tier], o.s.cfg.Tiers[ceilingTier]):
		return errLooser("tier")
	case !rateLimitsWithin(key.RateLimits, ceiling.RateLimits):
		return errLooser("rate limits")
	case ceiling.BalanceID != "" && key.BalanceID != ceiling.BalanceID && o.paidFor != key.ID:
		return errLooser("credits")
	case Environment(ceiling.Environment) == EnvTest && Environment(key.Environment) != EnvTest:
		return errLooser("environment")
	}
	return nil
}

// networksWithin reports whether inner allows no address that outer does not.
// An empty list allows all.
func networksWithin(inner, outer []netip.Prefix) bool {
	if len(outer) == 0 {
		return true
	}
	for _, in := range inner {
		if !slices.ContainsFunc(outer, func(out netip.Prefix) bool { return out.Bits() <= in.Bits() && out.Contains(in.Addr()) }) {
			return false
		}
	}
	return len(inner) > 0
}

// windowsWithin reports whether each of the outer limits is implied by an inner one.
func windowsWithin(inner, outer []ratelimit.Window) bool {
	for _, out := range outer {
		implies := func(in ratelimit.Window) bool {
			periods := int64((out.Period + in.Period - 1) / in.Period)
			return in.Limit <= out.Limit/periods
		}
		if !slices.ContainsFunc(inner, implies) {
			return false
		}
	}
	return true
}

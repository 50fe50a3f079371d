package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// KeyUpdate is the input of [Keys.Update]. A nil field is left as it is.
type KeyUpdate struct {
	Name   *string   `json:"name,omitempty"`
	Scopes *[]string `json:"scopes,omitempty"`
	// Tier needs quota:set; "" goes back to the default.
	Tier *string `json:"tier,omitempty"`
	// RateLimits need quota:set. An empty list takes the key's own limits off.
	RateLimits   *[]RateLimit    `json:"rate_limits,omitempty"`
	AllowedCIDRs *[]string       `json:"allowed_cidrs,omitempty"`
	Resources    *[]string       `json:"resources,omitempty"`
	Metadata     json.RawMessage `json:"metadata,omitempty"`
	Credits      *Credits        `json:"credits,omitempty"`
	ExpiresAt    *time.Time      `json:"expires_at,omitempty"`
	ExpiresDays  *int            `json:"expires_days,omitempty"`
	IsAdmin      *bool           `json:"is_admin,omitempty"`

	// NoCredits and NoExpiry take those settings off the key.
	NoCredits bool `json:"-"`
	NoExpiry  bool `json:"-"`
	// Unconfine removes the key's list of resources, so that the key can reach any resource.
	Unconfine bool `json:"-"`
	// ExpireNow ends the key's life at once. Unlike a revocation, a later expiry undoes it.
	ExpireNow bool `json:"-"`
	// KeepBalance makes Credits change only the cost and the refill.
	KeepBalance bool `json:"-"`
	// KeepCost and KeepRefill likewise make Credits leave those as they are.
	KeepCost   bool `json:"-"`
	KeepRefill bool `json:"-"`
	// Promote, with IsAdmin, makes the principal a super admin if it has no
	// admin role. Its other keys gain nothing. The role goes when the last admin
	// key is revoked or made an ordinary key. It stays if that key only expires,
	// or if the principal itself revokes it.
	Promote bool `json:"-"`
}

// cosmetic reports whether the update leaves alone what the key can do.
func (in KeyUpdate) cosmetic() bool {
	return in.Scopes == nil && in.Tier == nil && in.RateLimits == nil && in.AllowedCIDRs == nil && in.IsAdmin == nil &&
		in.Resources == nil && !in.Unconfine && in.Credits == nil && !in.NoCredits && !in.changesExpiry()
}

func (in KeyUpdate) changesExpiry() bool {
	return in.ExpiresAt != nil || in.ExpiresDays != nil || in.NoExpiry || in.ExpireNow
}

// Update changes a key's settings. Beyond its name and metadata, the caller
// must hold all that the key will. It needs key:update.
func (g Keys) Update(ctx context.Context, c Caller, id string, in KeyUpdate) (Key, error) {
	return run(ctx, g.s, c, gate.KeysUpdate, func(o *op) (Key, error) {
		key, owner, err := o.keyToChange(id)
		if err != nil {
			return Key{}, err
		}
		if key.Kind != store.APIKey || !key.RevokedAt.IsZero() {
			return Key{}, conflict("a derived or revoked key cannot be changed")
		}
		before, err := o.keyView(key)
		if err != nil {
			return Key{}, err
		}
		if in.Promote && valueOr(in.IsAdmin, false) {
			if err := o.promote(&owner); err != nil {
				return Key{}, err
			}
		}
		if err := o.applyKeyUpdate(&key, owner, in); err != nil {
			return Key{}, err
		}
		if !in.cosmetic() {
			if err := o.mayGiveKey(owner, key); err != nil {
				return Key{}, err
			}
		}
		if err := o.changeKeys(key); err != nil {
			return Key{}, err
		}
		if before.IsAdmin && !key.Admin {
			if err := o.withdrawPromotion(owner); err != nil {
				return Key{}, err
			}
		}
		after, err := o.keyView(key)
		o.event.Details = changes(before, after)
		if err == nil && !in.cosmetic() {
			after.Warnings, err = o.keyWarnings(owner, key)
		}
		return after, err
	})
}

func (o *op) applyKeyUpdate(key *store.Key, owner store.Principal, in KeyUpdate) (err error) {
	if key.Admin && !valueOr(in.IsAdmin, true) && key.ID == o.actor.RootID {
		return errSelfDemotion()
	}
	assign(&key.Name, in.Name)
	if err := cmp.Or(checkName("name", key.Name), o.changeTier(key, owner, valueOr(in.Tier, key.Tier))); err != nil {
		return err
	}
	assign(&key.Admin, in.IsAdmin)
	if in.RateLimits != nil {
		if err := o.changeRateLimits(key, *in.RateLimits); err != nil {
			return err
		}
	}
	if in.Scopes != nil {
		if key.Scopes, err = o.s.catalog.patterns("scopes", *in.Scopes); err != nil {
			return err
		}
	}
	if in.AllowedCIDRs != nil {
		if key.AllowedCIDRs, err = parseCIDRs(*in.AllowedCIDRs); err != nil {
			return err
		}
	}
	if err := o.changeResources(key, in); err != nil {
		return err
	}
	if in.Metadata != nil {
		if key.Metadata, err = compactObject("metadata", in.Metadata); err != nil {
			return err
		}
	}
	if in.changesExpiry() {
		if err := o.changeExpiry(key, owner, in); err != nil {
			return err
		}
	}
	switch {
	case in.NoCredits && in.Credits != nil:
		return invalid("credits", "cannot be both set and removed")
	case in.NoCredits:
		key.BalanceID = ""
	case in.Credits != nil:
		return o.changeCredits(key, in)
	}
	return nil
}

func (o *op) changeResources(key *store.Key, in KeyUpdate) error {
	switch {
	case in.Unconfine && in.Resources != nil:
		return invalid("resources", "cannot be both set and removed")
	case in.Unconfine:
		key.Resources = nil
	case in.Resources == nil:
		return nil
	default:
		if err := askResources(key, orEmpty(*in.Resources)); err != nil {
			return err
		}
	}
	return o.confine(key)
}

func (o *op) changeExpiry(key *store.Key, owner store.Principal, in KeyUpdate) error {
	at, err := o.askedExpiry(in.ExpiresAt, in.ExpiresDays)
	switch {
	case err != nil:
		return err
	case in.ExpireNow && (in.NoExpiry || !at.IsZero()):
		return invalid("expires_at", "cannot be both now and another time")
	case in.ExpireNow:
		key.ExpiresAt = earliest(key.ExpiresAt, o.Now)
		return nil
	case in.NoExpiry && !at.IsZero():
		return invalid("expires_at", "cannot be both set and removed")
	case key.ReplacedBy != "":
		return conflict("a rotated key keeps the expiry of its grace")
	case !access.IsWorking(*key, o.Now):
		if err := o.checkKeyCap(owner, 1); err != nil {
			return err
		}
	}
	key.NotAfter = relaxedBound(key.NotAfter, at)
	return o.setExpiry(key, at)
}

// keyToChange returns a key that the actor may change, with its principal,
// which is zero if it was deleted.
func (o *op) keyToChange(id string) (store.Key, store.Principal, error) {
	key, err := o.key(id)
	if err != nil {
		return key, store.Principal{}, err
	}
	owner, err := o.Tx.Principals().Get(o.Ctx, key.PrincipalID)
	if errors.Is(err, store.ErrNotFound) {
		return key, store.Principal{}, nil
	} else if err != nil {
		return key, owner, err
	}
	if key.Admin {
		err = o.mayChangeOwnAdminSide(owner)
	}
	return key, owner, cmp.Or(o.mayChange(owner), err)
}

// manyKeys is how many keys one change names in the feed. Past that it outdates
// their tenant, since a change that names too many would outdate every tenant.
const manyKeys = 100

// changeKeys stores keys that exist already, and so may be cached.
func (o *op) changeKeys(keys ...store.Key) error {
	for i, key := range keys {
		keys[i].Managed = key.Managed || key.PrincipalID != o.actor.PrincipalID
		subject := key.LineageID
		if len(keys) > manyKeys {
			subject = feed.TenantSubject(key.TenantID)
		}
		if err := o.willChange(subject); err != nil {
			return err
		}
	}
	return o.Tx.Keys().Put(o.Ctx, keys...)
}

// revokeKeys revokes the keys in place. One that already was keeps its reason.
func (o *op) revokeKeys(reason string, keys ...store.Key) error {
	for i := range keys {
		if keys[i].RevokedAt.IsZero() {
			keys[i].RevokedAt, keys[i].RevokedReason = o.Now, reason
		}
	}
	return o.changeKeys(keys...)
}

// Revoke ends a key, and those derived from it, for good. It holds at once on
// this node and within Config.MaxStaleness on the others; see [Service.Settle].
// Revoking a key again changes nothing. It needs key:revoke or self:key:revoke.
func (g Keys) Revoke(ctx context.Context, c Caller, id, reason string) (Key, error) {
	return run(ctx, g.s, c, gate.KeysRevoke, func(o *op) (Key, error) { return o.revokeKey(id, reason) })
}

type revocation struct {
	Reason string `json:"reason"`
}

func (o *op) revokeKey(id, reason string) (Key, error) {
	key, owner, err := o.keyToChange(id)
	if err = cmp.Or(err, checkLine("reason", reason)); err != nil {
		return Key{}, err
	}
	keys := []store.Key{key}
	if err := o.revokeKeys(reason, keys...); err != nil {
		return Key{}, err
	}
	if key.Admin && key.Kind == store.APIKey {
		if err := o.withdrawPromotion(owner); err != nil {
			return Key{}, err
		}
	}
	o.event.Details = wire.JSON(revocation{reason})
	return o.keyView(keys[0])
}

// Unlock lifts a key's locks and restarts its failure counts. It needs key:update.
func (g Keys) Unlock(ctx context.Context, c Caller, id string) (Key, error) {
	return run(ctx, g.s, c, gate.KeysUnlock, func(o *op) (Key, error) {
		key, owner, err := o.keyToChange(id)
		if err != nil {
			return Key{}, err
		}
		if err := o.unlockKey(&key); err != nil {
			return Key{}, err
		}
		if len(owner.Lockout.Locks) > 0 {
			owner.Lockout = verifier.Lifted(owner.Lockout)
			if err := o.changePrincipal(&owner); err != nil {
				return Key{}, err
			}
		}
		return o.keyView(key)
	})
}

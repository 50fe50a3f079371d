package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const maxGrace = 30 * day

// A Rotation is the input of the operations that rotate a key.
type Rotation struct {
	// GraceSeconds is how long the old key goes on working, up to 30 days and
	// never past its own expiry.
	GraceSeconds *int64 `json:"grace_seconds,omitempty"`
}

func (in Rotation) grace(fallback time.Duration) (time.Duration, error) {
	if in.GraceSeconds == nil {
		return fallback, nil
	}
	return time.Duration(*in.GraceSeconds) * time.Second, checkRange("grace_seconds", *in.GraceSeconds, 0, int64(maxGrace/time.Second))
}

// Rotate issues a successor to a key, with the same settings, rate counters,
// credits and length of life. The default grace is Config.RotationGrace.
//
// A key has one working successor at most. If the answer to a rotation is
// lost, rotate the key that ReplacedBy names; or, with only the self:
// permissions, revoke that key and rotate the old one again.
// It needs key:rotate or self:key:rotate.
func (g Keys) Rotate(ctx context.Context, c Caller, id string, in Rotation) (IssuedKey, error) {
	return run(ctx, g.s, c, gate.KeysRotate, func(o *op) (IssuedKey, error) { return o.rotateKey(id, in) })
}

type rotationDetails struct {
	NewKeyID     string `json:"new_key_id"`
	GraceSeconds int64  `json:"grace_seconds"`
}

func (o *op) rotateKey(id string, in Rotation) (IssuedKey, error) {
	old, owner, err := o.keyToChange(id)
	if err != nil {
		return IssuedKey{}, err
	}
	grace, err := in.grace(o.s.cfg.RotationGrace)
	if err = cmp.Or(err, o.checkRotatable(old)); err != nil {
		return IssuedKey{}, err
	}
	successor, err := o.successor(old)
	if err != nil {
		return IssuedKey{}, err
	}
	if o.selfOnly && old.ID != o.actor.RootID { // a sibling's successor is the calling key's making
		ceiling, err := o.ceiling()
		if successor.NotAfter = earliest(successor.NotAfter, ceiling.ExpiresAt); err != nil {
			return IssuedKey{}, err
		}
	}
	if err := o.retire(successor.ID, grace, old); err != nil {
		return IssuedKey{}, err
	}
	checkCap := o.checkAgentKeyCap
	if old.ReplacedBy != "" { // it gave up its place in the quota the first time
		checkCap = o.checkKeyCap
	}
	if err := cmp.Or(o.mayGiveKey(owner, successor), checkCap(owner, 1)); err != nil {
		return IssuedKey{}, err
	}
	issued, err := o.issueKey(successor)
	o.aboutKey(old)
	o.event.Details = wire.JSON(rotationDetails{successor.ID, int64(grace / time.Second)})
	return issued, err
}

func (o *op) checkRotatable(key store.Key) error {
	if key.Kind != store.APIKey {
		return conflict("a derived key cannot be rotated")
	}
	if !access.IsWorking(key, o.Now) {
		return conflict("the key is %s and cannot be rotated", keyStatus(key, o.Now))
	}
	// Follow the whole line: the successor may itself have been rotated.
	for next := key.ReplacedBy; next != ""; {
		successor, err := o.Tx.Keys().Get(o.Ctx, next)
		if errors.Is(err, store.ErrNotFound) {
			break
		} else if err != nil {
			return err
		}
		if access.IsWorking(successor, o.Now) {
			return conflict("the key has already been rotated to %s", successor.ID)
		}
		// Or the old key could undo whatever an admin did to the new one.
		if o.selfOnly && (successor.Managed || successor.CreatedBy != key.PrincipalID) {
			return conflict("someone else has rotated this key or changed its successor, so only they can rotate it again")
		}
		next = successor.ReplacedBy
	}
	return nil
}

// successor drafts the key that replaces old.
func (o *op) successor(old store.Key) (store.Key, error) {
	key := old
	key.ID, key.CreatedAt, key.CreatedBy = wire.NewID(), o.Now, o.actorName()
	key.Lockout, key.ReplacedBy, key.ReplacedAt = store.Lockout{}, "", time.Time{}
	key.Managed = false
	r, err := o.Realm(key.TenantID)
	if err != nil {
		return key, err
	}
	var expiresAt time.Time
	if old.Lifetime > 0 {
		expiresAt = o.Now.Add(old.Lifetime)
	}
	expiresAt = earliest(expiresAt, o.expiryIn(r.Tenant.MaxKeyDays))
	if key.PrincipalID != o.actor.PrincipalID { // someone else may renew the key past its maker's expiry
		key.NotAfter = relaxedBound(key.NotAfter, expiresAt)
	}
	err = o.setExpiry(&key, earliest(expiresAt, key.NotAfter))
	return key, err
}

// relaxedBound returns a key's NotAfter once someone has given the key a new
// expiry. The bound moves no further than that expiry needs, and zero is none.
func relaxedBound(notAfter, expiresAt time.Time) time.Time {
	if earliest(notAfter, expiresAt).Equal(notAfter) && !notAfter.IsZero() {
		return expiresAt
	}
	return notAfter
}

// retire lets keys work for a grace, after which their successor stands alone.
func (o *op) retire(successorID string, grace time.Duration, keys ...store.Key) error {
	for i := range keys {
		keys[i].ReplacedBy, keys[i].ReplacedAt = successorID, o.Now
		if grace > 0 {
			keys[i].ExpiresAt = earliest(keys[i].ExpiresAt, o.Now.Add(grace))
		}
	}
	if grace == 0 {
		return o.revokeKeys("rotated", keys...)
	}
	return o.changeKeys(keys...)
}

package adminkeys

import (
	"cmp"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// This file gives keys their balances. A key that its own principal made shares
// the balance of the key that made it, so that making keys never makes credits.

// setCredits gives a key a new balance of its own.
func (o *op) setCredits(key *store.Key, in Credits) error {
	b, err := newBalance(wire.NewID(), in, o.Now)
	if err != nil {
		return err
	}
	key.BalanceID = b.ID
	return o.Tx.Balances().Put(o.Ctx, b)
}

// transferCredits pays for a new key's balance out of the calling key's.
func (o *op) transferCredits(fromID string, key *store.Key, in Credits) error {
	from, err := meter.LockBalance(o.Txn, fromID)
	if err != nil {
		return err
	}
	if in.Cost = cmp.Or(in.Cost, from.Cost); in.Balance > from.Remaining || in.Refill != nil || in.Cost < from.Cost {
		return errLooser("credits")
	}
	b, err := newBalance(wire.NewID(), in, o.Now)
	if err != nil {
		return err
	}
	if b.ExpiresAt = from.ExpiresAt; from.Remaining-b.Remaining < from.RefillAmount {
		// The next refill makes good whatever is moved, so the moved credits must end with it.
		// Credits above the refill's amount were bought, and must not be lost that way.
		if from.Remaining > from.RefillAmount {
			return forbidden("at most %d credits can be moved, which is what the balance holds above its refill's amount", from.Remaining-from.RefillAmount)
		}
		b.ExpiresAt = from.RefillAt
	}
	key.BalanceID, from.Remaining = b.ID, from.Remaining-b.Remaining
	return o.Tx.Balances().Put(o.Ctx, from, b)
}

// changeCredits applies an update's credits to a key and its fellows in a rotation.
func (o *op) changeCredits(key *store.Key, in KeyUpdate) error {
	var current store.Balance
	ownerID := key.ID
	if key.BalanceID != "" {
		var err error
		if ownerID, err = o.balanceOwner(*key); err != nil {
			return err
		}
		if current, err = meter.LockBalance(o.Txn, key.BalanceID); err != nil {
			return err
		}
	}
	if ownerID != key.ID && in.KeepBalance {
		return conflict("this key spends the balance of key %s: change that key, or give this one a balance of its own", ownerID)
	}
	if ownerID != key.ID {
		// Keeping the other key's refill would double it.
		current = store.Balance{Cost: current.Cost}
	}
	credits, err := mergedCredits(current, in)
	if err != nil {
		return err
	}
	b, err := newBalance(cmp.Or(current.ID, wire.NewID()), credits, o.Now)
	if err != nil {
		return err
	}
	b.RefillAdded = current.RefillAdded
	if in.KeepBalance && current.ID != "" {
		b.Remaining, b.LowAt = current.Remaining, max(b.LowAt, current.LowAt)
		if b.RefillAmount == 0 && b.Remaining > 0 {
			b.ExpiresAt = current.ExpiresAt
		}
	}
	key.BalanceID = b.ID
	return cmp.Or(o.Tx.Balances().Put(o.Ctx, b), o.changeLineage(*key, func(fellow *store.Key) { fellow.BalanceID = b.ID }))
}

// mergedCredits fills in what an update keeps of a balance, whose ID is empty if the key has none yet.
func mergedCredits(current store.Balance, in KeyUpdate) (Credits, error) {
	credits := *in.Credits
	if in.KeepCost {
		credits.Cost = current.Cost
	}
	if in.KeepRefill {
		if credits.Refill = nil; current.RefillAmount > 0 {
			credits.Refill = &Refill{RefillInterval(current.RefillInterval), current.RefillAmount}
		}
	}
	switch {
	case !in.KeepBalance:
	case current.ID != "":
		credits.Balance = max(current.Remaining, 0)
	case credits.Balance == 0 && credits.Refill == nil:
		return credits, invalid("credits.balance", "is required, as the key has no balance yet")
	case credits.Balance == 0:
		credits.Balance = max(credits.Refill.Amount, 0)
	}
	return credits, nil
}

// others returns the working keys and devices of a key's principal that are of other lineages.
func (o *op) others(key store.Key) ([]store.Key, error) {
	keys, err := o.workingKeys(store.KeyFilter{PrincipalIDs: []string{key.PrincipalID}, Kinds: []store.KeyKind{store.APIKey, store.DeviceKey}})
	return slices.DeleteFunc(keys, func(other store.Key) bool { return other.LineageID == key.LineageID }), err
}

// balanceOwner returns the key through which a key's balance is changed: of those that spend it, the one of the oldest lineage.
func (o *op) balanceOwner(key store.Key) (keyID string, _ error) {
	others, err := o.others(key)
	owner := key
	for _, other := range others {
		if other.BalanceID == key.BalanceID && other.Kind == store.APIKey && other.LineageID < owner.LineageID {
			owner = other
		}
	}
	return owner.ID, err
}

// changeLineage changes the other working keys of a key's rotation.
func (o *op) changeLineage(key store.Key, change func(*store.Key)) error {
	fellows, err := o.workingKeys(store.KeyFilter{LineageID: key.LineageID, Kinds: apiKeys})
	if err != nil {
		return err
	}
	fellows = slices.DeleteFunc(fellows, func(fellow store.Key) bool { return fellow.ID == key.ID })
	for i := range fellows {
		change(&fellows[i])
	}
	return o.changeKeys(fellows...)
}

package adminkeys

import (
	"cmp"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// A node of format 1, or a store adapter written for one, knows nothing of a
// key's resources or of its own rate limits, and would take the key for one that
// has no such bounds. This file keeps both away from those keys.

// fence must be called before a new key is stored, and when a key's resources or rate limits change.
func (o *op) fence(key *store.Key) error {
	if key.Fence = fenceIf(key.Resources != nil || len(key.RateLimits) > 0); key.Fence == 0 {
		return nil
	}
	return o.requireKeyBounds()
}

// fenceIf returns the value for a record's Fence field.
func fenceIf(needed bool) int {
	if needed {
		return txn.FormatVersion
	}
	return 0
}

// requireKeyBounds shuts out older nodes. The first time, it also makes sure that the store keeps a key's bounds.
func (o *op) requireKeyBounds() error {
	// A shared transaction cannot probe. Its resources have come back from the store, or else derivationSpec saw to it.
	if !o.s.keepsKeyBounds.Load() && !o.spec.Is(gate.Shared) {
		if err := o.probeKeyBounds(); err != nil {
			return err
		}
		o.s.keepsKeyBounds.Store(true)
	}
	return o.RequireFormat(txn.Format2)
}

// probeKeyBounds writes, reads and removes a key.
func (o *op) probeKeyBounds() error {
	id, keys := wire.NewID(), o.Tx.Keys()
	probe := store.Key{
		ID: id, LineageID: id, TenantID: DefaultTenant, Kind: store.DerivedKey, Lookup: "probe:" + id,
		Resources: []string{}, RateLimits: []store.RateLimit{{Limit: 1, WindowSeconds: 1}},
	}
	if err := keys.Put(o.Ctx, probe); err != nil {
		return err
	}
	stored, err := keys.Get(o.Ctx, id)
	if err == nil && (stored.Resources == nil || len(stored.RateLimits) == 0) {
		return conflict("the store adapter drops a key's resources or rate limits: it must keep the whole JSON of store.Key and store.Token")
	}
	return cmp.Or(err, keys.Delete(o.Ctx, id))
}

// derivationSpec gives a derivation a transaction of its own if it has to probe the store.
func (s *Service) derivationSpec(in Derivation) *gate.Operation {
	if in.Resources == nil || s.keepsKeyBounds.Load() {
		return gate.KeysDerive
	}
	alone := *gate.KeysDerive
	alone.Traits &^= gate.Shared
	return &alone
}

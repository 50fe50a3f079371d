package verifier

import (
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

const (
	maxPendingRehashes = 10_000
	rehashBatch        = 100
)

// rehashQueue holds the keys that were just used under an outdated scheme or
// pepper. A key that is lost from the queue comes back at its next look-up.
type rehashQueue struct {
	writing loop.Semaphore

	mu      sync.Mutex
	pending map[string]rehash
}

type rehash struct {
	key    store.Key
	digest keyhash.Digest
}

func (q *rehashQueue) add(key store.Key, d keyhash.Digest) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.pending == nil {
		q.pending = map[string]rehash{}
	}
	if len(q.pending) < maxPendingRehashes {
		q.pending[key.ID] = rehash{key, d}
	}
}

func (q *rehashQueue) take() []rehash {
	q.mu.Lock()
	defer q.mu.Unlock()
	taken := slices.Collect(maps.Values(q.pending))
	q.pending = nil
	return taken
}

// Flush gives a current hash to each key that has been used under an outdated one.
func (v *Verifier) Flush(ctx context.Context) (failed error) {
	if err := v.rehashes.writing.Acquire(ctx); err != nil {
		return err
	}
	defer v.rehashes.writing.Release()
	for batch := range slices.Chunk(v.rehashes.take(), rehashBatch) {
		if failed == nil {
			failed = v.rehash(ctx, batch)
		}
		if failed != nil {
			for _, r := range batch {
				v.rehashes.add(r.key, r.digest)
			}
		}
	}
	return failed
}

func (v *Verifier) rehash(ctx context.Context, batch []rehash) error {
	sealed := make(map[string]store.Key, len(batch))
	for _, r := range batch { // before the lock is taken, since bcrypt is slow
		if err := v.opts.Hasher.Seal(&r.key, r.digest); err != nil {
			return err
		}
		sealed[r.key.ID] = r.key
	}
	return v.opts.Runner.UpdateAs(ctx, txn.Turn{Priority: txn.Bulk}, txn.ManageLock, func(t *txn.Txn) error {
		stored, err := t.Tx.Keys().GetMany(t.Ctx, slices.Collect(maps.Keys(sealed)))
		if err != nil {
			return err
		}
		var keys []store.Key
		for id, key := range stored {
			if to := sealed[id]; key.Hash != "" && v.opts.Hasher.Outdated(key) {
				key.Lookup, key.Scheme, key.PepperID, key.Hash = to.Lookup, to.Scheme, to.PepperID, to.Hash
				keys = append(keys, key)
			}
		}
		if err := v.Records(t).AnnounceFormats(keys...); err != nil {
			return err
		}
		return t.Tx.Keys().Put(t.Ctx, keys...)
	})
}

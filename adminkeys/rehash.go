package adminkeys

import (
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/keyward/keyward/store"
)

const maxPendingRehashes = 10_000

// rehashQueue holds keys that were just used under an outdated scheme or
// pepper. One that is lost comes back when the key is next looked up.
type rehashQueue struct {
	mu      sync.Mutex
	pending map[string]rehash
}

type rehash struct {
	key    store.Key
	digest digest
}

func (q *rehashQueue) add(key store.Key, d digest) {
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

func (s *Service) flushRehashes(ctx context.Context) error {
	var failed error
	for batch := range slices.Chunk(s.rehashes.take(), 500) {
		if failed == nil {
			failed = s.rehash(ctx, batch)
		}
		if failed != nil {
			for _, r := range batch {
				s.rehashes.add(r.key, r.digest)
			}
		}
	}
	return failed
}

func (s *Service) rehash(ctx context.Context, batch []rehash) error {
	sealed := make(map[string]store.Key, len(batch))
	for _, r := range batch { // outside the lock, since bcrypt is slow
		if err := s.hasher.seal(&r.key, r.digest); err != nil {
			return err
		}
		sealed[r.key.ID] = r.key
	}
	return s.update(ctx, manageLock, func(t *txn) error {
		stored, err := t.tx.Keys().GetMany(t.ctx, slices.Collect(maps.Keys(sealed)))
		if err != nil {
			return err
		}
		var keys []store.Key
		for id, key := range stored {
			if to := sealed[id]; key.Hash != "" && s.hasher.outdated(key) {
				key.Lookup, key.Scheme, key.PepperID, key.Hash = to.Lookup, to.Scheme, to.PepperID, to.Hash
				keys = append(keys, key)
			}
		}
		if err := t.announceLookups(keys...); err != nil {
			return err
		}
		return t.tx.Keys().Put(t.ctx, keys...)
	})
}

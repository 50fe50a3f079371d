package verifier

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// clockSkew is how far nodes' clocks may differ before a lock counts as too long.
const clockSkew = 5 * time.Second

// shortenLocks looks for a lock that has more than its whole term left. Such a
// lock was set before the clock went back, so it is made to end one term from now.
func (v *Verifier) shortenLocks(ctx context.Context, e *Entry) {
	if !slices.ContainsFunc(e.Locks(), func(lock store.Lock) bool { return v.overlong(lock, v.opts.Runner.Now()) }) {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, v.opts.Runner.Timeout())
	defer cancel()
	err := v.opts.Runner.Update(ctx, txn.ManageLock, func(t *txn.Txn) error {
		keys, err := t.Tx.Keys().GetMany(t.Ctx, []string{e.KeyID, e.RootID})
		if err != nil {
			return err
		}
		for _, key := range keys {
			if v.shorten(key.Lockout.Locks, t.Now) {
				t.Invalidate(key.LineageID)
				if err := t.Tx.Keys().Put(t.Ctx, key); err != nil {
					return err
				}
			}
		}
		p, err := t.Tx.Principals().Get(t.Ctx, e.PrincipalID)
		if err != nil || !v.shorten(p.Lockout.Locks, t.Now) {
			return err
		}
		t.Invalidate(p.ID)
		return t.Tx.Principals().Put(t.Ctx, p)
	})
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		v.opts.Logger.WarnContext(ctx, "keyward: a lock from before the clock went back was not shortened", "key_id", e.KeyID, "error", err)
	}
}

func (v *Verifier) overlong(lock store.Lock, now time.Time) bool {
	return lock.Until.Sub(now)-clockSkew > v.opts.Lockout.Term(lock.Count-1)
}

// shorten edits the locks that are too long, and reports whether there were any.
func (v *Verifier) shorten(locks []store.Lock, now time.Time) (changed bool) {
	for i, lock := range locks {
		if v.overlong(lock, now) {
			locks[i].Until, changed = now.Add(v.opts.Lockout.Term(lock.Count-1)), true
		}
	}
	return changed
}

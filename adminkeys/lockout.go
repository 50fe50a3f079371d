package adminkeys

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/store"
)

// A Lock keeps one source from using a key, after too many wrong secrets.
type Lock struct {
	// Source is an IPv4 address or an IPv6 /64; empty for a lock on the whole account.
	Source string    `json:"source"`
	Until  time.Time `json:"until"`
}

func activeLocks(now time.Time, lockouts ...store.Lockout) []Lock {
	active := []Lock{}
	for _, lockout := range lockouts {
		for _, lock := range lockout.Locks {
			if now.Before(lock.Until) {
				active = append(active, Lock{lock.Source, lock.Until.UTC()})
			}
		}
	}
	return active
}

// lockedUntil returns when the last of the locks ends, or nil.
func lockedUntil(locks []Lock) *time.Time {
	if len(locks) == 0 {
		return nil
	}
	return new(slices.MaxFunc(locks, func(a, b Lock) int { return a.Until.Compare(b.Until) }).Until)
}

// unlockKey lifts a key's locks and forgets its failures.
func (o *op) unlockKey(key *store.Key) error {
	key.Lockout = verifier.Lifted(key.Lockout)
	if err := meter.ForgetFailures(o.Txn, key.ID); err != nil {
		return err
	}
	return o.changeKeys(*key)
}

// unlockPrincipal lifts the lock on an account, and those on each of its keys.
func (o *op) unlockPrincipal(p *store.Principal) error {
	if err := cmp.Or(o.mayChange(*p), o.mayChangeOwnAdminSide(*p)); err != nil {
		return err
	}
	keys, err := o.workingKeys(store.KeyFilter{PrincipalIDs: []string{p.ID}})
	if err != nil {
		return err
	}
	for i := range keys {
		if err := o.unlockKey(&keys[i]); err != nil {
			return err
		}
	}
	p.Lockout = verifier.Lifted(p.Lockout)
	return o.changePrincipal(p)
}

// countFailure holds a failed authentication against its source, and returns
// the error to answer with: the cause, or a 429 if the source has failed too often.
func (s *Service) countFailure(ctx context.Context, origin Origin, cause *Error) *Error {
	decision, tooOften := s.verifier.CountFailure(ctx, origin.client())
	if !tooOften {
		return cause
	}
	limited := rateLimited(decision)
	limited.Reason = cause.Reason
	return limited
}

package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

const (
	// maxLocks bounds a key's record, however many sources attack it.
	maxLocks = 32
	// lockMemory is how long after a lock ends that the next is a repeat.
	lockMemory = day
)

// A Lock keeps one source from using a key, after too many wrong secrets.
type Lock struct {
	// Source is an IPv4 address or an IPv6 /64; empty for a lock on the whole account.
	Source string    `json:"source"`
	Until  time.Time `json:"until"`
}

func lockedOut(locks []store.Lock, source string, now time.Time) bool {
	for _, lock := range locks {
		if (lock.Source == "" || lock.Source == source) && now.Before(lock.Until) {
			return true
		}
	}
	return false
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

func lockOn(l store.Lockout, source string) store.Lock {
	if i := slices.IndexFunc(l.Locks, func(lock store.Lock) bool { return lock.Source == source }); i >= 0 {
		return l.Locks[i]
	}
	return store.Lock{}
}

func lifted(l store.Lockout) store.Lockout { return store.Lockout{Lifted: l.Lifted + 1} }

// failureCounter names the count of failures since the source's last lock or
// unlock. A new name is a fresh count, so no counter outlives its lock.
func failureCounter(id string, l store.Lockout, source string) string {
	return fmt.Sprintf("%s|%s|%d|%d", id, source, l.Lifted, lockOn(l, source).Until.UnixMicro())
}

// strike counts a wrong secret against the keys that it was aimed at. It is
// best effort: the request is refused whatever happens here.
func (s *Service) strike(ctx context.Context, targets []store.Credential, origin Origin) {
	// A client must not dodge its strike by hanging up.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), s.storeDeadline())
	defer cancel()
	now := s.now()
	for _, target := range targets {
		id, lockout, source := target.Key.ID, target.Key.Lockout, origin.source()
		if s.cfg.LockAccounts {
			id, lockout, source = target.Key.PrincipalID, target.Principal.Lockout, ""
		} else if source == "" {
			continue
		}
		if !isWorking(target.Key, now) || lockedOut(lockout.Locks, source, now) {
			continue
		}
		counter := failureCounter(id, lockout, source)
		due, err := s.cfg.Lockout.Strike(ctx, s.cfg.Limiter, counter)
		if due {
			err = s.update(ctx, manageLock, func(t *txn) error { return t.lock(target, origin, counter) })
		}
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			s.cfg.Logger.WarnContext(ctx, "keyward: a wrong secret went uncounted", "key_id", target.Key.ID, "error", err)
		}
	}
}

// lock locks a key for a source, or its whole account, unless another
// request or an unlock has ended the count in the meantime.
func (t *txn) lock(target store.Credential, origin Origin, counter string) error {
	if t.s.cfg.LockAccounts {
		p, err := t.tx.Principals().Get(t.ctx, target.Key.PrincipalID)
		if err != nil || failureCounter(p.ID, p.Lockout, "") != counter {
			return err
		}
		t.addLock(&p.Lockout, "", target, origin)
		t.invalidate(p.ID)
		return t.tx.Principals().Put(t.ctx, p)
	}
	key, err := t.tx.Keys().Get(t.ctx, target.Key.ID)
	if err != nil || failureCounter(key.ID, key.Lockout, origin.source()) != counter {
		return err
	}
	t.addLock(&key.Lockout, origin.source(), target, origin)
	t.invalidate(key.LineageID)
	return t.tx.Keys().Put(t.ctx, key)
}

func (t *txn) addLock(l *store.Lockout, source string, target store.Credential, origin Origin) {
	l.Locks = slices.DeleteFunc(l.Locks, func(old store.Lock) bool { return t.now.Sub(old.Until) > lockMemory })
	earlier := lockOn(*l, source).Count
	lock := store.Lock{Source: source, Until: t.now.Add(t.s.cfg.Lockout.Term(earlier)), Count: earlier + 1}

	l.Locks = slices.DeleteFunc(l.Locks, func(old store.Lock) bool { return old.Source == source })
	slices.SortFunc(l.Locks, func(a, b store.Lock) int { return b.Until.Compare(a.Until) })
	l.Locks = append(l.Locks[:min(len(l.Locks), maxLocks-1)], lock)

	e := audit.Event{
		Action: NoticeLockout, Outcome: audit.Denied, Details: mustJSON(lock),
		ResourceType: "key", ResourceID: target.Key.ID, ResourceName: target.Key.Name,
	}
	Caller{id: suspect(target), origin: origin}.describe(&e)
	e.RequestPath, e.UserAgent, e.RequestID = "", "", "" // not yet cleared of the presented key
	t.record(e)
}

// unlockKey lifts a key's locks and forgets its failures.
func (o *op) unlockKey(key *store.Key) error {
	key.Lockout = lifted(key.Lockout)
	if err := o.tx.Lock(o.ctx, usageLock); err != nil {
		return err
	}
	usage, err := o.tx.KeyUsage().Get(o.ctx, key.ID)
	if err == nil {
		usage.Failures = 0
		err = o.tx.KeyUsage().Put(o.ctx, usage)
	}
	if err != nil && !errors.Is(err, store.ErrNotFound) {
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
	p.Lockout = lifted(p.Lockout)
	return o.changePrincipal(p)
}

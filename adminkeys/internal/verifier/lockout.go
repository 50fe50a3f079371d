package verifier

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const (
	// maxLocks bounds the size of a key's record, however many sources attack the key.
	maxLocks = 32
	// lockMemory is how long after a lock has ended the next one still counts as a repeat.
	lockMemory = 24 * time.Hour
)

func lockOn(l store.Lockout, source string) store.Lock {
	if i := slices.IndexFunc(l.Locks, func(lock store.Lock) bool { return lock.Source == source }); i >= 0 {
		return l.Locks[i]
	}
	return store.Lock{}
}

// Lifted returns a lockout with no locks, whose counts of failures start again from zero.
func Lifted(l store.Lockout) store.Lockout { return store.Lockout{Lifted: l.Lifted + 1} }

// failureCounter names the count of a source's failures since its last lock or
// unlock. Each of those changes the name, so a counter never has to be reset.
func failureCounter(id string, l store.Lockout, source string) string {
	return fmt.Sprintf("%s|%s|%d|%d", id, source, l.Lifted, lockOn(l, source).Until.UnixMicro())
}

// strike counts a wrong secret against the keys that it was aimed at. The
// request is refused whatever happens here, so a failure is only logged.
func (v *Verifier) strike(ctx context.Context, targets []store.Credential, from access.Client) {
	// A client must not escape the count by hanging up.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), v.opts.Runner.Timeout())
	defer cancel()
	now := v.opts.Runner.Now()
	for _, target := range targets {
		id, lockout, source := target.Key.ID, target.Key.Lockout, from.Source()
		if v.opts.LockAccounts {
			id, lockout, source = target.Key.PrincipalID, target.Principal.Lockout, ""
		} else if source == "" {
			continue
		}
		if !access.IsWorking(target.Key, now) || access.LockedOut(lockout.Locks, source, now) {
			continue
		}
		counter := failureCounter(id, lockout, source)
		due, err := v.opts.Lockout.Strike(ctx, v.opts.Limiter, counter)
		if due {
			err = v.opts.Runner.Update(ctx, txn.ManageLock, func(t *txn.Txn) error { return v.lock(t, target, from, counter) })
		}
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			v.opts.Logger.WarnContext(ctx, "keyward: a wrong secret went uncounted", "key_id", target.Key.ID, "error", err)
		}
	}
}

// lock locks a key for a source, or the key's whole account. It does nothing if
// another request or an unlock has started a new count in the meantime.
func (v *Verifier) lock(t *txn.Txn, target store.Credential, from access.Client, counter string) error {
	if v.opts.LockAccounts {
		p, err := t.Tx.Principals().Get(t.Ctx, target.Key.PrincipalID)
		if err != nil || failureCounter(p.ID, p.Lockout, "") != counter {
			return err
		}
		t.Record(lockNotice(v.addLock(&p.Lockout, "", t.Now), target, from))
		t.Invalidate(p.ID)
		return t.Tx.Principals().Put(t.Ctx, p)
	}
	key, err := t.Tx.Keys().Get(t.Ctx, target.Key.ID)
	if err != nil || failureCounter(key.ID, key.Lockout, from.Source()) != counter {
		return err
	}
	t.Record(lockNotice(v.addLock(&key.Lockout, from.Source(), t.Now), target, from))
	t.Invalidate(key.LineageID)
	return t.Tx.Keys().Put(t.Ctx, key)
}

func (v *Verifier) addLock(l *store.Lockout, source string, now time.Time) store.Lock {
	l.Locks = slices.DeleteFunc(l.Locks, func(old store.Lock) bool { return now.Sub(old.Until) > lockMemory })
	earlier := lockOn(*l, source).Count
	lock := store.Lock{Source: source, Until: now.Add(v.opts.Lockout.Term(earlier)), Count: earlier + 1}

	l.Locks = slices.DeleteFunc(l.Locks, func(old store.Lock) bool { return old.Source == source })
	slices.SortFunc(l.Locks, func(a, b store.Lock) int { return b.Until.Compare(a.Until) })
	l.Locks = append(l.Locks[:min(len(l.Locks), maxLocks-1)], lock)
	return lock
}

// lockNotice leaves out the request's path, user agent and id, which could hold the presented key.
func lockNotice(lock store.Lock, target store.Credential, from access.Client) audit.Event {
	key, owner := target.Key, target.Principal
	return audit.Event{
		Action: notice.Lockout, Outcome: audit.Denied, TenantID: key.TenantID, Details: wire.JSON(lock),
		ResourceType: "key", ResourceID: key.ID, ResourceName: key.Name,
		ActorID: key.PrincipalID, ActorEmail: owner.Email, ActorName: owner.Name, KeyID: key.ID,
		RequestMethod: from.Method, IPAddress: access.AddrText(from.Addr),
	}
}

package verifier

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// presented is a key that the cache cannot answer for.
type presented struct {
	key    string
	digest keyhash.Digest
	from   access.Client
	// known says that this key was right before, so locks and throttling need not hold it back.
	known bool
}

// load reads a key's identity from the store, and caches it.
func (v *Verifier) load(ctx context.Context, p presented) (*Entry, error) {
	began := v.opts.Feed.Now()
	deadline := time.Now().Add(v.opts.Runner.Timeout())
	candidates, walledOff, err := v.candidates(ctx, deadline, p)
	if refusalIn(err) == access.Unknown {
		v.strikeByPrefix(ctx, p)
	}
	if err != nil {
		return nil, err
	}
	comparing := time.Now()
	found, err := v.match(ctx, p, candidates)
	if refusal := refusalIn(err); refusal == access.WrongSecret || refusal == access.Locked {
		if refusal == access.WrongSecret {
			v.strike(ctx, candidates, p.from)
		}
		return &Entry{Identity: access.Suspect(candidates[0])}, err
	} else if err != nil {
		return nil, err
	}
	if v.opts.Hasher.Outdated(found.Key) {
		v.rehashes.add(found.Key, keyhash.DigestFor(found.Key, p.key, p.digest))
	}
	// The time that a slow hash took does not count against the store.
	e, err := v.compile(ctx, deadline.Add(time.Since(comparing)), began, &found)
	if err == nil && !v.hasElderTwin(ctx, p, found, walledOff) {
		v.identities.Set(p.digest, e)
	}
	return e, err
}

// hasElderTwin reports whether a key behind a tenant's wall may answer for the secret
// before found does. The cache serves every tenant, so it must not be given found then.
func (v *Verifier) hasElderTwin(ctx context.Context, p presented, found store.Credential, walledOff []store.Credential) bool {
	if len(walledOff) == 0 {
		return false
	}
	p.known = true
	first, err := v.match(ctx, p, inTrialOrder(append(walledOff, found)))
	return err != nil || first.Key.ID != found.Key.ID
}

func refusalIn(err error) access.Refusal {
	refusal, _ := errors.AsType[access.Refusal](err)
	return refusal
}

// Recognize returns the stored key whose secret this is, whether or not the key
// is working. It caches nothing, and counts nothing towards a lock.
func (v *Verifier) Recognize(ctx context.Context, key string, from access.Client) (store.Key, error) {
	if len(key) > keyhash.MaxKeyBytes || keyhash.CheckText(key) != nil {
		return store.Key{}, access.Malformed
	}
	p := presented{key: key, digest: keyhash.DigestOf(key), from: from, known: true}
	candidates, _, err := v.candidates(ctx, time.Now().Add(v.opts.Runner.Timeout()), p)
	if err != nil {
		return store.Key{}, err
	}
	found, err := v.match(ctx, p, candidates)
	return found.Key, err
}

// candidates returns the stored keys that a presented key could be, and apart
// from them those that belong to tenants which the client cannot reach.
func (v *Verifier) candidates(ctx context.Context, deadline time.Time, p presented) (found, walledOff []store.Credential, _ error) {
	ctx, cancel := context.WithDeadline(ctx, deadline)
	defer cancel()
	shared, err := v.opts.Runner.Settings(ctx)
	if err != nil {
		return nil, nil, err
	}
	lookups := v.opts.Hasher.Lookups(p.key, p.digest, shared.Formats)
	if len(lookups) == 0 {
		return nil, nil, access.Malformed
	}
	all, err := v.lookups.Lookup(ctx, v.opts.Store, lookups)
	if err != nil {
		return nil, nil, err
	}
	found = all[:0]
	for _, c := range all {
		if p.from.Reaches(c.Key.TenantID) {
			found = append(found, c)
		} else {
			walledOff = append(walledOff, c)
		}
	}
	if len(found) == 0 {
		if !v.opts.Hasher.HasPepper(shared.PepperID) && shared.ForeignKeys {
			return nil, nil, keyhash.ErrPepperMissing
		}
		return nil, nil, access.Unknown
	}
	return inTrialOrder(found), walledOff, nil
}

// inTrialOrder orders candidates so that a later import of the same secret can
// neither take over a key nor bring a revoked one back. A key that was found by
// its public id is the only candidate. Otherwise the oldest goes first.
func inTrialOrder(found []store.Credential) []store.Credential {
	if i := slices.IndexFunc(found, func(c store.Credential) bool { return !keyhash.IsForeign(c.Key) }); i >= 0 {
		return found[i : i+1]
	}
	slices.SortFunc(found, func(a, b store.Credential) int { return cmp.Compare(a.Key.ID, b.Key.ID) })
	return found
}

// match returns the candidate whose secret was presented.
func (v *Verifier) match(ctx context.Context, p presented, candidates []store.Credential) (store.Credential, error) {
	refusal, now := access.Locked, v.opts.Runner.Now()
	for _, c := range candidates {
		// A source that is locked out learns nothing from its guess, and costs no slow hash.
		// A key that has stopped working is compared all the same, or a later twin would answer in its place.
		locks := slices.Concat(c.Key.Lockout.Locks, c.Principal.Lockout.Locks)
		if !p.known && len(locks) > 0 && access.IsWorking(c.Key, now) && access.LockedOut(locks, p.from.Source(), now) {
			continue
		}
		ok, err := v.opts.Hasher.Matches(ctx, c.Key, p.key, p.digest)
		if errors.Is(err, keyhash.ErrPepperMissing) && !access.IsWorking(c.Key, now) {
			ok, err = false, nil // the key's pepper was retired after the key stopped working
		}
		if ok || err != nil {
			return c, err
		}
		refusal = access.WrongSecret
	}
	return store.Credential{}, refusal
}

// compile builds a credential's entry. It needs no further read if the key is
// not derived and its tenant's realm is cached.
func (v *Verifier) compile(ctx context.Context, deadline time.Time, began feed.Instant, c *store.Credential) (*Entry, error) {
	if realm, ok := v.realms.GetIfPresent(c.Key.TenantID); ok && c.Key.ParentID == "" {
		if trueAt, ok := v.opts.Feed.Vouch(realm.reading, began.Uptime); ok {
			began.Uptime = min(began.Uptime, trueAt)
			return v.entry(realm.Realm, began, c.Principal, []store.Key{c.Key})
		}
	}
	ctx, cancel := context.WithDeadline(ctx, deadline)
	defer cancel()
	return v.readAndCompile(ctx, began, *c)
}

func (v *Verifier) readAndCompile(ctx context.Context, began feed.Instant, c store.Credential) (e *Entry, err error) {
	err = v.opts.Runner.View(ctx, func(t *txn.Txn) error {
		records := v.Records(t)
		realm, err := records.Realm(c.Key.TenantID)
		if err != nil {
			return err
		}
		chain, err := records.Chain(c.Key)
		if err != nil {
			return err
		}
		v.realms.Set(c.Key.TenantID, cachedRealm{realm, v.opts.Feed.Reading(t.Began, feed.TenantSubject(c.Key.TenantID), feed.RolesSubject)})
		e, err = v.entry(realm, began, c.Principal, chain)
		return err
	})
	if err != nil {
		return nil, err
	}
	return e, nil
}

// entry compiles the first key of a chain, from records that were read since began.
func (v *Verifier) entry(realm *access.Realm, began feed.Instant, p store.Principal, chain []store.Key) (*Entry, error) {
	id, err := realm.Identity(p, confineLinkSession(chain))
	if err != nil {
		return nil, err
	}
	key := chain[0]
	return &Entry{
		Identity: id,
		reading:  v.opts.Feed.Reading(began, key.LineageID, key.PrincipalID, feed.TenantSubject(p.TenantID), feed.RolesSubject),
	}, nil
}

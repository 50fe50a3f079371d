// Package verifier finds out whose a presented key is. It answers from its
// cache when it can and from the store when it must, slows down sources that
// keep failing, and locks keys that are being guessed.
//
// A key that is refused gives an [access.Refusal] or a [Throttled]. Any other
// error means that no verdict was reached.
package verifier

import (
	"context"
	"log/slog"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/staging"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
)

// Options configures a [Verifier]. The fields without a comment are those of adminkeys.Config.
type Options struct {
	Store    store.Store
	Runner   *txn.Runner
	Feed     *feed.Follower
	Hasher   *keyhash.Hasher
	Compiler *access.Compiler

	CacheSize      int
	Limiter        ratelimit.Limiter
	Lockout        ratelimit.Lockout
	LockAccounts   bool
	SourceFailures int64
	Logger         *slog.Logger
	// RehashInterval is how often keys that were used under an outdated hash get a new one.
	RehashInterval time.Duration
}

// A Verifier is safe for concurrent use.
type Verifier struct {
	opts         Options
	identities   collect.Cache[keyhash.Digest, *Entry]
	realms       collect.Cache[string, cachedRealm]
	noisySources collect.Cache[string, *noisySource]
	rejections   collect.Cache[attempt, rejection]
	flights      flights
	lookups      staging.Lookups
	rehashes     rehashQueue
	tasks        *loop.Group
}

// An Entry is an identity as the cache holds it.
type Entry struct {
	access.Identity
	reading feed.Reading
	tally   meter.Shortcut
}

// Account returns what the meter counts the entry's requests against.
func (e *Entry) Account() meter.Account {
	return meter.Account{Identity: &e.Identity, Shortcut: &e.tally}
}

type cachedRealm struct {
	*access.Realm
	reading feed.Reading
}

// New returns a Verifier.
func New(opts Options) *Verifier {
	return &Verifier{
		opts:         opts,
		identities:   collect.NewCache[keyhash.Digest, *Entry](opts.CacheSize),
		realms:       collect.NewCache[string, cachedRealm](10_000),
		noisySources: collect.NewCache[string, *noisySource](10_000),
		rejections:   collect.NewCache[attempt, rejection](10_000),
		flights:      flights{byKey: map[question]*flight{}},
		rehashes:     rehashQueue{writing: make(loop.Semaphore, 1)},
	}
}

// Start begins to replace outdated hashes in the background.
func (v *Verifier) Start(ctx context.Context) {
	v.tasks = loop.NewGroup(ctx, v.opts.Logger)
	v.tasks.Repeat("rehashing keys", v.opts.RehashInterval, nil, v.Flush)
}

// Stop ends the background work. Call [Verifier.Flush] first, to write what is pending.
func (v *Verifier) Stop() { v.tasks.Stop() }

// CachedKeys returns about how many keys the cache holds.
func (v *Verifier) CachedKeys() int { return v.identities.EstimatedSize() }

// Current reports whether an entry can be believed without reading the store.
func (v *Verifier) Current(e *Entry) bool {
	return e.Host || v.opts.Feed.Trusts(e.reading, v.opts.Feed.Uptime())
}

// Identify returns the identity of a key that was presented at began, and
// whether the cache answered. The key may no longer be working: ask the entry's
// Refused method. For a wrong secret Identify returns an error together with an
// entry that holds nothing and only names the key, for the audit log.
func (v *Verifier) Identify(ctx context.Context, key string, from access.Client, began time.Time) (e *Entry, cached bool, err error) {
	switch {
	case key == "":
		return nil, false, access.Missing
	case len(key) > keyhash.MaxKeyBytes:
		return nil, false, access.Malformed
	}
	digest := keyhash.DigestOf(key)
	e, known := v.identities.GetIfPresent(digest)
	if cached = known && v.opts.Feed.Trusts(e.reading, v.opts.Feed.UptimeAt(began)); !cached {
		if e, err = v.loadPaced(ctx, presented{key, digest, from, known}); err != nil {
			if e != nil && refusalIn(err) == access.Locked {
				v.shortenLocks(ctx, e)
			}
			return e, false, err
		}
	}
	if !from.Reaches(e.TenantID) {
		return nil, cached, access.Unknown
	}
	if len(e.Locks()) > 0 {
		v.shortenLocks(ctx, e)
	}
	return e, cached, nil
}

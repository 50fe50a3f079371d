package verifier

import (
	"context"
	"encoding/hex"
	"encoding/json"
	"maps"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// A key of another format is found by its hash, so a wrong guess at it finds
// nothing. Notes therefore say which keys have which prefix, for lockout alone.

const (
	minNamingPrefix = 4
	maxNamingPrefix = 64
	// keysNoted is how many of the newest keys a prefix's note holds. That is enough to tell one working key from several.
	keysNoted = 8
)

// prefixNote names the note in hex, since the start of a guess can cut a character in two.
func prefixNote(prefix string) txn.NoteKey[[]string] {
	return txn.Note[[]string]("key-prefix", hex.EncodeToString([]byte(prefix)))
}

func notedKeys(note store.Note) (ids []string) {
	_ = json.Unmarshal(note.Value, &ids) // a note that is missing names no key
	return ids
}

// NotePrefixes notes the prefixes of the keys that are foreign. The transaction must hold [txn.ManageLock].
func NotePrefixes(t *txn.Txn, keys []store.Key) error {
	byPrefix := map[string][]string{}
	for _, key := range keys {
		if keyhash.IsForeign(key) && len(key.Prefix) >= minNamingPrefix {
			byPrefix[key.Prefix] = append(byPrefix[key.Prefix], key.ID)
		}
	}
	if len(byPrefix) == 0 {
		return nil
	}
	prefixes := slices.Sorted(maps.Keys(byPrefix))
	stored, err := t.Tx.Notes().GetMany(t.Ctx, collect.Map(prefixes, func(prefix string) string { return prefixNote(prefix).ID() }))
	if err != nil {
		return err
	}
	return t.Tx.Notes().Put(t.Ctx, collect.Map(prefixes, func(prefix string) store.Note {
		note := prefixNote(prefix)
		ids := slices.Compact(slices.Sorted(slices.Values(append(notedKeys(stored[note.ID()]), byPrefix[prefix]...))))
		return note.Holding(ids[max(0, len(ids)-keysNoted):], time.Time{})
	})...)
}

// A scan of all keys is due until the note of the last one done says what the note of the last one wanted does.
var (
	scanWanted = txn.Note[string]("key-prefix-scan", "wanted")
	scanDone   = txn.Note[string]("key-prefix-scan", "done")
)

// NotePrefixesLater leaves the prefixes of keys that are too many for one transaction to [ScanPrefixes].
func NotePrefixesLater(t *txn.Txn) error { return scanWanted.Put(t, wire.NewID(), time.Time{}) }

// ScanPrefixes notes the prefixes of all keys, if an earlier release or a long import has left some unnoted.
func ScanPrefixes(ctx context.Context, r *txn.Runner) error {
	if shared, err := r.Settings(ctx); err != nil || !shared.ForeignKeys {
		return err
	}
	wanted, due := "", false
	err := r.View(ctx, func(t *txn.Txn) (err error) {
		if wanted, _, err = scanWanted.Get(t); err != nil {
			return err
		}
		done, ever, err := scanDone.Get(t)
		due = !ever || done != wanted
		return err
	})
	if err != nil || !due {
		return err
	}
	working := access.Working(store.KeyFilter{Kinds: []store.KeyKind{store.APIKey}}, r.Now())
	err = txn.Select(store.Tx.Keys, working, func(k store.Key) string { return k.ID }).Scan(ctx, r, func(keys []store.Key) error {
		if !slices.ContainsFunc(keys, keyhash.IsForeign) {
			return nil
		}
		return r.UpdateAs(ctx, txn.Turn{Priority: txn.Bulk}, txn.ManageLock, func(t *txn.Txn) error { return NotePrefixes(t, keys) })
	})
	if err != nil {
		return err
	}
	return r.Update(ctx, txn.NotesLock, func(t *txn.Txn) error { return scanDone.Put(t, wanted, time.Time{}) })
}

// strikeByPrefix counts a key that matched nothing against the key that its prefix names, if
// there is one. The failure's own event still names no key: a tenant could otherwise
// import a common prefix, and so read the failures of other tenants' clients.
func (v *Verifier) strikeByPrefix(ctx context.Context, p presented) {
	shared := v.opts.Runner.CachedSettings()
	if shared == nil || !shared.ForeignKeys || p.from.Source() == "" && !v.opts.LockAccounts {
		return
	}
	// A client must not escape the count by hanging up.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), v.opts.Runner.Timeout())
	defer cancel()
	var named []store.Credential
	err := v.opts.Runner.View(ctx, func(t *txn.Txn) (err error) {
		named, err = namedByPrefix(t, p)
		return err
	})
	if err != nil {
		v.opts.Logger.WarnContext(ctx, "keyward: an unknown key went uncounted", "error", err)
		return
	}
	v.strike(ctx, named, p.from)
}

// namedByPrefix returns the working key with the longest prefix that starts the presented key, unless others share that prefix.
func namedByPrefix(t *txn.Txn, p presented) ([]store.Credential, error) {
	var noteIDs []string
	for n := min(maxNamingPrefix, len(p.key)-1); n >= minNamingPrefix; n-- {
		noteIDs = append(noteIDs, prefixNote(p.key[:n]).ID())
	}
	notes, err := t.Tx.Notes().GetMany(t.Ctx, noteIDs)
	if err != nil {
		return nil, err
	}
	for _, id := range noteIDs {
		if notes[id].ID == "" {
			continue
		}
		keys, err := t.Tx.Keys().GetMany(t.Ctx, notedKeys(notes[id]))
		maps.DeleteFunc(keys, func(_ string, k store.Key) bool { return !access.IsWorking(k, t.Now) || !p.from.Reaches(k.TenantID) })
		if err != nil || len(keys) > 1 {
			return nil, err
		}
		for _, key := range keys {
			owner, err := t.Tx.Principals().Get(t.Ctx, key.PrincipalID)
			return []store.Credential{{Key: key, Principal: owner}}, err
		}
	}
	return nil, nil
}

package adminkeys

import (
	"cmp"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// A key's prefix or suffix is called its affix here.
const (
	minAffixBytes = 4
	maxAffixBytes = 64
	// maxKeysOnAffix bounds the slow comparisons that one request can cause.
	maxKeysOnAffix = 4
)

// seal gives the key its hash, and claims each Lookup that a twin could have.
func (im *importer) seal(key *store.Key, row ImportedKey) error {
	hash := strings.TrimSpace(row.Hash.Reveal())
	d, isDigest := keyhash.ParseDigest(hash)
	var err error
	switch {
	case (row.APIKey == "") == (hash == ""):
		return invalid("key", "give either the key or its hash")
	case len(row.Prefix) > maxAffixBytes:
		return invalid("prefix", "must be at most %d bytes", maxAffixBytes)
	case row.HashOmitsPrefix && !isDigest:
		return invalid("hash_omits_prefix", "is for a SHA-256 hash only")
	case row.APIKey != "":
		d, err = keyhash.DigestOf(row.APIKey.Reveal()), im.sealRawKey(key, row)
	case !isDigest:
		return im.sealForeignHash(key, hash, row)
	case row.HashOmitsPrefix && !keyhash.CanBeOmitted(row.Prefix):
		return invalid("prefix", `must end with the key's first "|" if the hash omits it`)
	case row.HashOmitsPrefix:
		key.Prefix, im.twins.incomparable = row.Prefix, true
		err = cmp.Or(checkLine("prefix", row.Prefix), im.s.hasher.SealAfterPrefix(key, d))
	default:
		key.Prefix = row.Prefix
		err = cmp.Or(checkLine("prefix", row.Prefix), im.s.hasher.Seal(key, d))
	}
	for _, lookup := range collect.Union(im.s.hasher.HashLookups(d), []string{key.Lookup}) {
		im.twins.add(lookup, claim{line: row.Line})
	}
	return err
}

func (im *importer) sealRawKey(key *store.Key, row ImportedKey) error {
	text := row.APIKey.Reveal()
	if err := keyhash.CheckText(text); err != nil {
		return invalid("key", "%v", err)
	}
	// Whoever has seen the old table would hold a working key, and the key's real holder would not.
	if keyhash.NamesItsScheme(text) {
		return invalid("key", "is a hash, not a key: put it in the column hash")
	}
	if _, shapedLikeDigest := keyhash.ParseDigest(text); shapedLikeDigest { // but so are many real keys
		im.warnOnce(row.Line, "the key is shaped like a SHA-256: if it is one, put it in the column hash, or the hash itself will be the key")
	}
	return cmp.Or(checkKeyIsNotShown(row), im.s.hasher.SealSecret(key, text))
}

// sealForeignHash stores a hash that cannot be computed from a presented key alone, so that the key has to be found by an affix.
func (im *importer) sealForeignHash(key *store.Key, hash string, row ImportedKey) (err error) {
	if key.Scheme, err = keyhash.ForeignScheme(hash); err != nil {
		return invalid("hash", "%v", err)
	}
	// An affix makes the requests of every tenant that share it pay for the comparison.
	if err := im.needPlatform(); err != nil {
		return forbidden("only a platform admin can import hashes other than SHA-256")
	}
	field, affix, lookup := "prefix", row.Prefix, keyhash.PrefixLookup
	if row.Suffix != "" {
		field, affix, lookup = "suffix", row.Suffix, keyhash.SuffixLookup
	}
	if len(affix) < minAffixBytes || len(affix) > maxAffixBytes {
		return invalid(field, "this kind of hash is found by a prefix or a suffix of its key, of %d to %d bytes", minAffixBytes, maxAffixBytes)
	}
	key.Hash, key.Prefix, key.Lookup, im.twins.incomparable = hash, row.Prefix, lookup+affix, true
	im.twins.add(key.Lookup, claim{row.Line, hash})
	return cmp.Or(checkLine("prefix", row.Prefix), checkName(field, affix))
}

// A twinCheck refuses a key that is in the store already, revoked or not, or is in the import twice.
type twinCheck struct {
	claims    map[string][]claim // by Lookup
	unchecked []lookupClaim
	// incomparable says that the import has a key whose twin could be stored under another Lookup.
	incomparable bool
}

// A claim is a key's use of a Lookup. A stored key has no line, and a new key
// whose Lookup alone tells it from others has no hash.
type claim struct {
	line int
	hash string
}

type lookupClaim struct {
	lookup string
	claim
}

func (tc *twinCheck) add(lookup string, c claim) {
	tc.unchecked = append(tc.unchecked, lookupClaim{lookup, c})
}

// check compares the claims that were added since it last ran with the store and with each other.
func (tc *twinCheck) check(t *txn.Txn) error {
	unread := slices.DeleteFunc(collect.Distinct(tc.unchecked, func(c lookupClaim) string { return c.lookup }),
		func(lookup string) bool { return tc.claims[lookup] != nil })
	if len(unread) > 0 { // an empty filter would match every key
		stored, err := t.Tx.Keys().List(t.Ctx, store.KeyFilter{Lookups: unread}, store.Page{})
		if err != nil {
			return err
		}
		for _, key := range stored {
			tc.claims[key.Lookup] = append(tc.claims[key.Lookup], claim{hash: key.Hash})
		}
	}
	for _, c := range tc.unchecked {
		if err := c.checkAgainst(tc.claims[c.lookup]); err != nil {
			return err
		}
		tc.claims[c.lookup] = append(tc.claims[c.lookup], c.claim)
	}
	tc.unchecked = nil
	return nil
}

func (c claim) checkAgainst(others []claim) error {
	twin := slices.IndexFunc(others, func(other claim) bool { return c.hash == "" || c.hash == other.hash })
	switch {
	case twin >= 0 && others[twin].line > 0:
		return atLine(c.line, conflict("this key is also on line %d", others[twin].line))
	case twin >= 0:
		return atLine(c.line, conflict("this key is in the store already"))
	case len(others) >= maxKeysOnAffix:
		return atLine(c.line, invalid("prefix", "more than %d keys share it: give a longer one", maxKeysOnAffix))
	}
	return nil
}

// recheck compares the import with a key that was stored or changed after check had run.
func (tc *twinCheck) recheck(stored store.Key) error {
	claims, late := tc.claims[stored.Lookup], claim{hash: stored.Hash}
	if len(claims) == 0 || slices.Contains(claims, late) {
		return nil
	}
	claims = append(claims, late)
	tc.claims[stored.Lookup] = claims
	for i, c := range claims {
		if c.line == 0 {
			continue
		}
		if err := c.checkAgainst(slices.Delete(slices.Clone(claims), i, i+1)); err != nil {
			return err
		}
	}
	return nil
}

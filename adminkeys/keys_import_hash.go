package adminkeys

import (
	"cmp"
	"encoding/base64"
	"encoding/hex"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/store"
)

const (
	minPrefixBytes = 4
	maxPrefixBytes = 64
	// maxKeysOnPrefix bounds the bcrypt comparisons that one request can cause.
	maxKeysOnPrefix = 4
)

var bcryptHash = regexp.MustCompile(`^\$2[aby]\$\d\d\$[./A-Za-z0-9]{53}$`)

// seal gives the key its hash, and notes each Lookup that a twin could have.
func (im *importer) seal(key *store.Key, row ImportedKey) error {
	hash := strings.TrimSpace(row.Hash.Reveal())
	var d keyhash.Digest
	switch {
	case (row.APIKey == "") == (hash == ""):
		return invalid("key", "give either the key or its hash")
	case len(row.Prefix) > maxPrefixBytes:
		return invalid("prefix", "must be at most %d bytes", maxPrefixBytes)
	case row.APIKey != "":
		if err := keyhash.CheckText(row.APIKey.Reveal()); err != nil {
			return invalid("key", "%v", err)
		}
		if strings.Contains(row.Name+" "+row.Owner, row.APIKey.Reveal()) {
			return invalid("name", "must not contain the key")
		}
		d = keyhash.DigestOf(row.APIKey.Reveal())
		if err := im.s.hasher.SealSecret(key, row.APIKey.Reveal()); err != nil {
			return err
		}
	case strings.HasPrefix(hash, "$"):
		if cost, err := bcrypt.Cost([]byte(hash)); err != nil || cost > keyhash.MaxBcryptCost || !bcryptHash.MatchString(hash) {
			return invalid("hash", "is not a bcrypt hash of cost %d or less", keyhash.MaxBcryptCost)
		}
		// A prefix makes every tenant's requests that start with it pay for bcrypt.
		if err := im.needPlatform(); err != nil {
			return forbidden("only a platform admin can import bcrypt hashes")
		}
		if len(row.Prefix) < minPrefixBytes {
			return invalid("prefix", "a bcrypt hash needs the first %d bytes or more of its key", minPrefixBytes)
		}
		key.Scheme, key.Hash, key.Prefix, key.Lookup = keyhash.SchemeImportedBcrypt, hash, row.Prefix, keyhash.PrefixLookup+row.Prefix
		im.claim(key.Lookup, claim{row.Line, hash})
		return checkName("prefix", row.Prefix)
	default:
		var ok bool
		if d, ok = parseDigest(hash); !ok {
			return invalid("hash", "is neither SHA-256, in hex or base64, nor bcrypt")
		}
		key.Prefix = row.Prefix
		if err := cmp.Or(checkLine("prefix", row.Prefix), im.s.hasher.Seal(key, d)); err != nil {
			return err
		}
	}
	for _, lookup := range collect.Union(im.s.hasher.HashLookups(d), []string{key.Lookup}) {
		im.claim(lookup, claim{line: row.Line})
	}
	return nil
}

func parseDigest(text string) (d keyhash.Digest, ok bool) {
	raw, err := hex.DecodeString(text)
	if err != nil || len(raw) != len(d) {
		text = strings.NewReplacer("-", "+", "_", "/").Replace(strings.TrimRight(text, "="))
		raw, err = base64.RawStdEncoding.DecodeString(text)
	}
	copy(d[:], raw)
	return d, err == nil && len(raw) == len(d)
}

// A claim is a key's use of a Lookup. A stored key has no line, and a key
// whose Lookup alone tells it from others has no hash.
type claim struct {
	line int
	hash string
}

type lookupClaim struct {
	lookup string
	claim
}

func (im *importer) claim(lookup string, c claim) {
	im.claimed = append(im.claimed, lookupClaim{lookup, c})
}

// checkTwins refuses a key of the batch that is there already, revoked or not.
func (im *importer) checkTwins() error {
	unread := slices.DeleteFunc(collect.Distinct(im.claimed, func(c lookupClaim) string { return c.lookup }),
		func(lookup string) bool { return im.claims[lookup] != nil })
	for lookups := range slices.Chunk(unread, importBatch) {
		stored, err := im.Tx.Keys().List(im.Ctx, store.KeyFilter{Lookups: lookups}, store.Page{})
		if err != nil {
			return err
		}
		for _, key := range stored {
			im.claims[key.Lookup] = append(im.claims[key.Lookup], claim{hash: key.Hash})
		}
	}
	for _, c := range im.claimed {
		earlier := im.claims[c.lookup]
		twin := slices.IndexFunc(earlier, func(other claim) bool { return c.hash == "" || c.hash == other.hash })
		switch {
		case twin >= 0 && earlier[twin].line > 0:
			return atLine(c.line, conflict("this key is also on line %d", earlier[twin].line))
		case twin >= 0:
			return atLine(c.line, conflict("this key is in the store already"))
		case len(earlier) >= maxKeysOnPrefix:
			return atLine(c.line, invalid("prefix", "more than %d keys share it: give a longer one", maxKeysOnPrefix))
		}
		im.claims[c.lookup] = append(earlier, c.claim)
	}
	return nil
}

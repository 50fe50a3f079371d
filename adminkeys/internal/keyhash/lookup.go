package keyhash

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/store"
)

// The bounds on the length of a key of any format.
const (
	MinKeyBytes = 8
	MaxKeyBytes = 512
)

// A stored key's Lookup starts with one of these, which says what the key is found by.
const (
	IDLookup     = "id:"     // Keyward's format, by its public id
	hashLookup   = "hash:"   // another format, by its fast hash
	PrefixLookup = "prefix:" // another format under a slow hash, by its first bytes
	SuffixLookup = "suffix:" // or by its last bytes
	DeviceLookup = "device:" // a device, by the fingerprint of its public key
)

// IsForeign reports whether a key is of another format than Keyward's.
func IsForeign(k store.Key) bool {
	return strings.HasPrefix(k.Lookup, hashLookup) || strings.HasPrefix(k.Lookup, PrefixLookup) || strings.HasPrefix(k.Lookup, SuffixLookup)
}

// Formats says which keys of other formats a store holds. Its JSON is stored.
type Formats struct {
	// ForeignKeys says that there are some, so that any text might be a key.
	ForeignKeys bool `json:"foreign_keys,omitempty"`
	// PrefixLengths and SuffixLengths are the lengths by which some of them are found.
	PrefixLengths []int `json:"prefix_lengths,omitempty"`
	SuffixLengths []int `json:"suffix_lengths,omitempty"`
	// AfterBar says that the hash of some covers only what follows their first bar.
	AfterBar bool `json:"after_bar,omitempty"`
}

// Add notes the format of a key that is about to be stored.
func (f *Formats) Add(k store.Key) {
	f.ForeignKeys = f.ForeignKeys || IsForeign(k)
	f.AfterBar = f.AfterBar || k.Scheme == schemeAfterPrefix
	if prefix, ok := strings.CutPrefix(k.Lookup, PrefixLookup); ok {
		f.PrefixLengths = withLengths(f.PrefixLengths, len(prefix))
	} else if suffix, ok := strings.CutPrefix(k.Lookup, SuffixLookup); ok {
		f.SuffixLengths = withLengths(f.SuffixLengths, len(suffix))
	}
}

// Merge adds other formats to these.
func (f *Formats) Merge(other Formats) {
	f.ForeignKeys, f.AfterBar = f.ForeignKeys || other.ForeignKeys, f.AfterBar || other.AfterBar
	f.PrefixLengths, f.SuffixLengths = withLengths(f.PrefixLengths, other.PrefixLengths...), withLengths(f.SuffixLengths, other.SuffixLengths...)
}

func withLengths(lengths []int, more ...int) []int {
	for _, n := range more {
		if !slices.Contains(lengths, n) {
			lengths = append(lengths, n)
		}
	}
	return lengths
}

// OldestFormat returns the first format of records in which a node can find and check this key.
func OldestFormat(k store.Key) int {
	if strings.HasPrefix(k.Lookup, SuffixLookup) || slices.Contains([]string{schemeAfterPrefix, schemeForeignSHA512, schemeForeignPBKDF2}, k.Scheme) {
		return 2
	}
	return 1
}

// Lookups returns each Lookup under which a presented key could be stored.
func (h *Hasher) Lookups(key string, d Digest, stored Formats) []string {
	var lookups []string
	parsed, err := keyfmt.Parse(key)
	if err == nil {
		lookups = append(lookups, IDLookup+parsed.PublicID)
	}
	if stored.ForeignKeys {
		lookups = append(lookups, h.HashLookups(d)...)
	}
	for _, n := range stored.PrefixLengths {
		if n < len(key) && err != nil {
			lookups = append(lookups, PrefixLookup+key[:n])
		}
	}
	for _, n := range stored.SuffixLengths {
		if n < len(key) && err != nil {
			lookups = append(lookups, SuffixLookup+key[len(key)-n:])
		}
	}
	if _, rest, ok := strings.Cut(key, "|"); ok && stored.AfterBar {
		lookups = append(lookups, h.HashLookups(DigestOf(rest))...)
	}
	return lookups
}

// HashLookups returns each Lookup that a foreign key with a fast hash could have, one for each pepper and one for none.
func (h *Hasher) HashLookups(d Digest) []string {
	lookups := []string{hashLookup + pepper{}.fastHash(d)}
	for _, p := range h.peppers {
		lookups = append(lookups, hashLookup+p.fastHash(d))
	}
	return lookups
}

// CheckText refuses text that cannot be a key of any format.
func CheckText(text string) error {
	parsed, err := keyfmt.Parse(text)
	switch {
	case err == nil && parsed.Kind.IsToken():
		return errors.New("is a token, not a key")
	case errors.Is(err, keyfmt.ErrChecksum):
		return errors.New("has Keyward's format but a wrong checksum")
	case err == nil:
		return nil
	case len(text) < MinKeyBytes || len(text) > MaxKeyBytes:
		return errors.New("must be 8 to 512 bytes")
	case !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) || strings.TrimSpace(text) != text:
		return errors.New("must be text that fits in an HTTP header")
	}
	return nil
}

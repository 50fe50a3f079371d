// Package keyhash turns a key into the hash that is stored for it, and checks
// a presented key against that hash. It owns the peppers, and limits how much
// of the machine slow hashes may use.
package keyhash

import (
	"context"
	"crypto/sha256"
	"crypto/subtle"
	"errors"
	"strings"
	"unsafe"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/store"
)

// The ways in which a key's hash can have been made. Keyward's own schemes
// start from the SHA-256 of the key, put through HMAC if there is a pepper.
// A SHA-256 hash that is imported without its key can therefore be peppered at
// once, and bcrypt's limit of 72 bytes never matters.
const (
	schemeSHA256 = "sha256"
	schemeBcrypt = "bcrypt-sha256"
	// schemeAfterPrefix is schemeSHA256 of what follows the key's Prefix. Such a
	// key works with or without its prefix, so it keeps this scheme for good.
	schemeAfterPrefix = "sha256-after-prefix"
)

const (
	// MaxBcryptCost is the highest cost that a stored bcrypt hash may have.
	MaxBcryptCost  = 15
	maxBcryptBytes = 72
)

// ErrPepperMissing reports a key whose hash this node cannot check.
var ErrPepperMissing = errors.New("this node lacks a pepper that another has started to use")

// A Digest is the SHA-256 of a key.
type Digest [sha256.Size]byte

// DigestOf hashes a key. It makes no copy of the key, since SHA-256 only reads.
func DigestOf(key string) Digest {
	return sha256.Sum256(unsafe.Slice(unsafe.StringData(key), len(key)))
}

// Options configures a [Hasher].
type Options struct {
	// Peppers lists the current pepper first. Empty ones are ignored.
	Peppers []string
	// AdminBcryptCost, unless it is 0, stores admin keys with bcrypt at that cost.
	AdminBcryptCost int
}

// A Hasher makes and checks the hashes of keys. It is safe for concurrent use.
type Hasher struct {
	peppers    []pepper // the current one first
	bcryptCost int
	slow       *budget
}

// New returns a Hasher.
func New(opts Options) *Hasher {
	h := &Hasher{bcryptCost: opts.AdminBcryptCost, slow: newBudget()}
	for _, secret := range opts.Peppers {
		if secret != "" {
			h.peppers = append(h.peppers, newPepper(secret))
		}
	}
	return h
}

// scheme returns the scheme that a key should be stored under.
func (h *Hasher) scheme(k store.Key) string {
	if k.Scheme == schemeAfterPrefix {
		return schemeAfterPrefix
	}
	if h.bcryptCost > 0 && k.Admin && k.Kind == store.APIKey && k.Prefix != "" {
		return schemeBcrypt
	}
	return schemeSHA256
}

// Outdated reports whether a key is stored under another scheme or pepper than a new one would be.
func (h *Hasher) Outdated(k store.Key) bool {
	return k.Scheme != h.scheme(k) || k.PepperID != h.CurrentPepper()
}

// Seal gives a key its hash. It also sets the key's Lookup, unless the key is found by its public id.
func (h *Hasher) Seal(k *store.Key, d Digest) error {
	p := h.current()
	k.Scheme, k.PepperID, k.Hash = h.scheme(*k), p.id, p.fastHash(d)
	lookup := hashLookup + k.Hash
	if k.Scheme == schemeBcrypt {
		hash, err := bcrypt.GenerateFromPassword(p.bcryptInput(d), h.bcryptCost)
		if err != nil {
			return err
		}
		k.Hash, lookup = string(hash), PrefixLookup+k.Prefix
	}
	if !strings.HasPrefix(k.Lookup, IDLookup) {
		k.Lookup = lookup
	}
	return nil
}

// SealSecret is [Hasher.Seal] for a key whose text is known, in any format. It also sets the key's Prefix.
func (h *Hasher) SealSecret(k *store.Key, secret string) error {
	if parsed, err := keyfmt.Parse(secret); err == nil {
		k.Lookup, k.Prefix = IDLookup+parsed.PublicID, strings.Clone(parsed.Display)
	} else {
		shown := secret[:min(8, len(secret)/4)]
		k.Lookup, k.Prefix = "", strings.Clone(shown[:len(shown)-len(strings.TrimLeftFunc(shown, isASCII))])
	}
	k.Scheme = "" // k may be a copy of the key that it replaces
	return h.Seal(k, DigestOf(secret))
}

func isASCII(r rune) bool { return r < 0x80 }

// Matches reports whether secret, whose digest is d, is the secret of a stored key.
func (h *Hasher) Matches(ctx context.Context, k store.Key, secret string, d Digest) (bool, error) {
	p, ok := h.pepper(k.PepperID)
	if !ok {
		return false, ErrPepperMissing
	}
	switch k.Scheme {
	case schemeSHA256, schemeAfterPrefix:
		return subtle.ConstantTimeCompare([]byte(p.fastHash(DigestFor(k, secret, d))), []byte(k.Hash)) == 1, nil
	case schemeBcrypt:
		return h.compareBcrypt(ctx, comparison{d, k.Hash}, p.bcryptInput(d))
	default:
		return h.matchesForeign(ctx, k, secret, d)
	}
}

func (h *Hasher) compareBcrypt(ctx context.Context, c comparison, input []byte) (bool, error) {
	return h.slow.compare(ctx, c, func() bool { return bcrypt.CompareHashAndPassword([]byte(c.hash), input) == nil })
}

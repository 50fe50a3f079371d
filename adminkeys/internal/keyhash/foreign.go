package keyhash

import (
	"context"
	"crypto/pbkdf2"
	"crypto/sha1" //nolint:gosec // only to check what Django's PBKDF2SHA1PasswordHasher made
	"crypto/sha256"
	"crypto/sha512"
	"crypto/subtle"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/store"
)

// The schemes of other systems. A key is stored under one until its first use.
const (
	schemeForeignBcrypt = "bcrypt"
	schemeForeignSHA512 = "sha512"
	schemeForeignPBKDF2 = "pbkdf2"
)

// maxPBKDF2Work bounds the iterations times the blocks of a hash. It takes about as long as MaxBcryptCost.
const maxPBKDF2Work = 5_000_000

var (
	bcryptHash = regexp.MustCompile(`^\$2[aby]\$\d\d\$[./A-Za-z0-9]{53}$`)
	// These two are in Django's notation.
	sha512Hash = regexp.MustCompile(`^sha512\$\$[0-9a-f]{128}$`)
	pbkdf2Hash = regexp.MustCompile(`^pbkdf2_(sha256|sha1)\$([1-9]\d{0,8})\$([!-#%-~]{1,128})\$([A-Za-z0-9+/=]{24,88})$`)
	// namedScheme matches the start of a hash in the notation of crypt(3) or of Django.
	namedScheme = regexp.MustCompile(`^(?:\$(?:2[abxy]?|[156y]|argon2(?:i|d|id)|scrypt|pbkdf2[\w-]*)|pbkdf2_sha\d+|sha512\$|argon2|scrypt|bcrypt(?:_sha256)?)\$.{20}`)
)

// ParseDigest reads a SHA-256 in hex, also after PostgreSQL's \x or MySQL's 0x, or in either kind of base64.
func ParseDigest(text string) (d Digest, ok bool) {
	raw, err := hex.DecodeString(strings.TrimPrefix(strings.TrimPrefix(strings.TrimLeft(text, `\`), "0x"), "x"))
	if err != nil || len(raw) != len(d) {
		raw, err = base64.RawStdEncoding.DecodeString(standardBase64.Replace(strings.TrimRight(text, "=")))
	}
	copy(d[:], raw)
	return d, err == nil && len(raw) == len(d)
}

var standardBase64 = strings.NewReplacer("-", "+", "_", "/")

// NamesItsScheme reports whether text is plainly a hash, of a kind that can be imported or not.
func NamesItsScheme(text string) bool {
	return strings.Contains(text, "$") && namedScheme.MatchString(text)
}

// ForeignScheme returns the scheme under which another system's hash can be stored as it is.
func ForeignScheme(hash string) (string, error) {
	switch {
	case strings.HasPrefix(hash, "$2"):
		if cost, err := bcrypt.Cost([]byte(hash)); err != nil || cost > MaxBcryptCost || !bcryptHash.MatchString(hash) {
			return "", fmt.Errorf("is not a bcrypt hash of cost %d or less", MaxBcryptCost)
		}
		return schemeForeignBcrypt, nil
	case strings.HasPrefix(hash, "pbkdf2_"):
		_, err := parsePBKDF2(hash)
		return schemeForeignPBKDF2, err
	case sha512Hash.MatchString(hash):
		return schemeForeignSHA512, nil
	}
	return "", errors.New("is none of SHA-256 in hex or base64, bcrypt, and Django's sha512$$ or pbkdf2_sha256$")
}

type pbkdf2Params struct {
	hash       func() hash.Hash
	iterations int
	salt, sum  []byte
}

func parsePBKDF2(text string) (p pbkdf2Params, err error) {
	malformed := errors.New("is not of the form pbkdf2_sha256$ITERATIONS$SALT$BASE64")
	m := pbkdf2Hash.FindStringSubmatch(text)
	if m == nil {
		return p, malformed
	}
	p.iterations, _ = strconv.Atoi(m[2]) // at most nine digits
	if p.hash, p.salt = sha256.New, []byte(m[3]); m[1] == "sha1" {
		p.hash = sha1.New
	}
	if p.sum, err = base64.StdEncoding.DecodeString(m[4]); err != nil {
		return p, malformed
	}
	blockSize := p.hash().Size()
	if most := maxPBKDF2Work / ((len(p.sum) + blockSize - 1) / blockSize); p.iterations > most {
		return p, fmt.Errorf("has more than %d iterations", most)
	}
	return p, nil
}

// matchesForeign is Matches for a key that still has another system's hash.
func (h *Hasher) matchesForeign(ctx context.Context, k store.Key, secret string, d Digest) (bool, error) {
	// The slow hashes take some texts with a NUL for the key, and the key would be rehashed as that text.
	if strings.Contains(secret, "\x00") {
		return false, nil
	}
	switch k.Scheme {
	case schemeForeignBcrypt:
		if len(secret) > maxBcryptBytes { // bcrypt would ignore the rest of the secret
			return false, nil
		}
		return h.compareBcrypt(ctx, comparison{d, k.Hash}, []byte(secret))
	case schemeForeignSHA512:
		sum := sha512.Sum512([]byte(secret))
		return subtle.ConstantTimeCompare([]byte("sha512$$"+hex.EncodeToString(sum[:])), []byte(k.Hash)) == 1, nil
	case schemeForeignPBKDF2:
		p, err := parsePBKDF2(k.Hash)
		if err != nil {
			return false, fmt.Errorf("the stored hash %w", err)
		}
		return h.slow.compare(ctx, comparison{d, k.Hash}, func() bool {
			sum, err := pbkdf2.Key(p.hash, secret, p.salt, p.iterations, len(p.sum))
			return err == nil && subtle.ConstantTimeCompare(sum, p.sum) == 1
		})
	}
	return false, nil
}

// CanBeOmitted reports whether a hash may cover only what follows this prefix.
// The prefix must end at the key's first bar, where [Hasher.Lookups] cuts the key.
func CanBeOmitted(prefix string) bool {
	return prefix != "" && strings.Index(prefix, "|") == len(prefix)-1
}

// SealAfterPrefix is [Hasher.Seal] for the digest of what follows the key's Prefix.
func (h *Hasher) SealAfterPrefix(k *store.Key, d Digest) error {
	k.Scheme = schemeAfterPrefix
	return h.Seal(k, d)
}

// DigestFor returns the digest that a stored key's own hash starts from, given a secret and its digest d.
func DigestFor(k store.Key, secret string, d Digest) Digest {
	if rest, ok := strings.CutPrefix(secret, k.Prefix); ok && k.Scheme == schemeAfterPrefix {
		return DigestOf(rest)
	}
	return d
}

// HasWholeDigest reports whether a key's hash is the fast one of its whole text, by which a twin can be told.
func HasWholeDigest(k store.Key) bool { return k.Scheme == schemeSHA256 }

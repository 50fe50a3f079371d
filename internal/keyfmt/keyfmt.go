// Package keyfmt makes, parses and finds the text form of keys and tokens.
//
// The form is PREFIX_KIND_ and 61 base62 characters: 12 of public id, 43 of
// secret, and 6 that spell the CRC-32 (IEEE) of everything before them. The
// checksum catches typing errors and lets scanners work offline. It proves
// nothing about who made the key.
package keyfmt

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash/crc32"
	"strings"
	"unsafe"
)

const (
	alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

	maxPrefixLen = 32
	publicIDLen  = 12
	secretLen    = 43 // 62^43 is just over 2^256
	checksumLen  = 6
	bodyLen      = publicIDLen + secretLen + checksumLen
)

// Kind says what a key or token is for. The zero Kind is not valid.
type Kind uint8

// The kinds of key, then the kinds of token.
const (
	Live Kind = iota + 1
	Test
	AdminLive
	AdminTest
	Registration
	Invite
	Pairing
)

// tags holds what stands between the prefix and the public id.
var tags = [...]string{
	Live:         "_live_",
	Test:         "_test_",
	AdminLive:    "_admin_live_",
	AdminTest:    "_admin_test_",
	Registration: "_reg_",
	Invite:       "_inv_",
	Pairing:      "_pair_",
}

// IsToken reports whether k is a kind of token rather than of key.
func (k Kind) IsToken() bool { return k >= Registration && k <= Pairing }

// The errors of [Parse].
var (
	ErrForeign  = errors.New("not in the format of a key or token")
	ErrChecksum = errors.New("checksum does not match")
)

var (
	errPrefixLength = fmt.Errorf("a key prefix has 1 to %d characters", maxPrefixLen)
	errPrefixShape  = errors.New("a key prefix starts with a letter and has only letters, digits and single underscores between them")
	errPrefixAdmin  = errors.New(`a key prefix cannot end in the word "admin": its keys would read as admin keys`)
)

// ValidatePrefix returns an error that says why prefix cannot start keys, or nil.
func ValidatePrefix(prefix string) error {
	if prefix == "" || len(prefix) > maxPrefixLen {
		return errPrefixLength
	}
	if class[prefix[0]]&(lower|upper) == 0 {
		return errPrefixShape
	}
	for i := 1; i < len(prefix); i++ {
		joins := prefix[i] == '_' && prefix[i-1] != '_' && i < len(prefix)-1
		if class[prefix[i]] == 0 && !joins {
			return errPrefixShape
		}
	}
	if prefix == "admin" || strings.HasSuffix(prefix, "_admin") {
		return errPrefixAdmin
	}
	return nil
}

// New returns a new random key or token. The prefix must pass [ValidatePrefix].
func New(prefix string, kind Kind) string {
	// Bytes past the last whole multiple of 62 would favor some characters.
	const unbiased = 256 / len(alphabet) * len(alphabet)

	body := make([]byte, 0, publicIDLen+secretLen)
	var random [64]byte
	for len(body) < cap(body) {
		rand.Read(random[:])
		for _, b := range random {
			if int(b) < unbiased && len(body) < cap(body) {
				body = append(body, alphabet[int(b)%len(alphabet)])
			}
		}
	}
	return WithChecksum(prefix + tags[kind] + string(body))
}

// WithChecksum returns unsummed with its checksum appended.
func WithChecksum(unsummed string) string {
	sum := checksum(unsummed)
	return unsummed + string(sum[:])
}

func checksum(s string) (digits [checksumLen]byte) {
	// A []byte(s) would escape to the heap on every request; crc32 only reads.
	n := crc32.ChecksumIEEE(unsafe.Slice(unsafe.StringData(s), len(s)))
	for i := checksumLen - 1; i >= 0; i-- {
		digits[i] = alphabet[n%uint32(len(alphabet))]
		n /= uint32(len(alphabet))
	}
	return digits
}

// Parsed is the part of a key or token that is not secret. Its strings share
// memory with the parsed text: clone them before keeping them for long.
type Parsed struct {
	Kind     Kind
	PublicID string
	Display  string // the text up to and including the public id
}

// Parse reads a key or token of any prefix, without allocating. It returns
// [ErrForeign] for text of another shape, and [ErrChecksum] for text of the
// right shape with a wrong checksum.
func Parse(s string) (Parsed, error) {
	body := len(s) - bodyLen
	if body < 0 {
		return Parsed{}, ErrForeign
	}
	kind := kindOf(s[:body])
	if n, _ := base62Run(s[body:]); kind == 0 || n != bodyLen {
		return Parsed{}, ErrForeign
	}
	summed := len(s) - checksumLen
	if sum := checksum(s[:summed]); string(sum[:]) != s[summed:] {
		return Parsed{}, ErrChecksum
	}
	return Parsed{Kind: kind, PublicID: s[body : body+publicIDLen], Display: s[:body+publicIDLen]}, nil
}

// kindOf returns the kind that head, a prefix and a tag, names, or 0. As no
// valid prefix ends in "admin", at most one kind fits.
func kindOf(head string) Kind {
	for kind := Live; kind <= Pairing; kind++ {
		if prefix, ok := strings.CutSuffix(head, tags[kind]); ok && ValidatePrefix(prefix) == nil {
			return kind
		}
	}
	return 0
}

// Fingerprint returns the SHA-256 of s in lower-case hex.
func Fingerprint(s string) string {
	sum := sha256.Sum256([]byte(s))
	return hex.EncodeToString(sum[:])
}

// The classes of base62 character.
const (
	digit = 1 << iota
	upper
	lower
)

// class gives each byte's class, and 0 for bytes outside the alphabet.
var class = func() (table [256]uint8) {
	for _, c := range []byte(alphabet) {
		switch {
		case c <= '9':
			table[c] = digit
		case c <= 'Z':
			table[c] = upper
		default:
			table[c] = lower
		}
	}
	return table
}()

// base62Run returns how many base62 characters start s, and their classes.
func base62Run(s string) (n int, classes uint8) {
	for ; n < len(s) && class[s[n]] != 0; n++ {
		classes |= class[s[n]]
	}
	return n, classes
}

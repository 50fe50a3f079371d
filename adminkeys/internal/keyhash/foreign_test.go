package keyhash

import (
	"encoding/base64"
	"encoding/hex"
	"strings"
	"testing"
)

func FuzzParseDigest(f *testing.F) {
	for _, seed := range []string{"", strings.Repeat("ab", 32), `\\x` + strings.Repeat("0F", 32), "x" + strings.Repeat("a", 42), strings.Repeat("ab", 33)} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		want := DigestOf(text)
		inHex := hex.EncodeToString(want[:])
		for _, spelling := range []string{
			inHex, strings.ToUpper(inHex), `\x` + inHex, "0x" + inHex,
			base64.StdEncoding.EncodeToString(want[:]), base64.RawURLEncoding.EncodeToString(want[:]),
		} {
			if got, ok := ParseDigest(spelling); !ok || got != want {
				t.Errorf("%s is read as %x, %t", spelling, got, ok)
			}
		}

		// Text that is accepted must spell out its digest. The last character of base64 has bits to spare.
		if got, ok := ParseDigest(text); ok {
			plain := strings.NewReplacer("-", "+", "_", "/", "\r", "", "\n", "").Replace(text)
			if !strings.HasSuffix(strings.ToLower(text), hex.EncodeToString(got[:])) && !strings.HasPrefix(plain, base64.StdEncoding.EncodeToString(got[:])[:42]) {
				t.Errorf("%q is read as %x", text, got)
			}
		}
	})
}

func FuzzForeignScheme(f *testing.F) {
	sum := base64.StdEncoding.EncodeToString(make([]byte, 32))
	for _, seed := range []string{
		"$2b$04$" + strings.Repeat("a", 53), "$2b$31$" + strings.Repeat("a", 53), "sha512$$" + strings.Repeat("0", 128),
		"pbkdf2_sha256$1000$salt$" + sum, "pbkdf2_sha1$4000000$salt$" + sum, "pbkdf2_sha256$999999999$salt$" + sum, "pbkdf2_",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, hash string) {
		scheme, err := ForeignScheme(hash)
		if err != nil {
			return
		}
		if _, isDigest := ParseDigest(hash); isDigest || !NamesItsScheme(hash) {
			t.Errorf("%q is a %s hash, and could be taken for a digest or a key", hash, scheme)
		}
		// Whoever imports a hash must not be able to make a request slow, or any key match.
		if p, _ := parsePBKDF2(hash); scheme == schemeForeignPBKDF2 && (len(p.sum) < 16 || p.iterations < 1 || p.iterations*len(p.sum) > maxPBKDF2Work*p.hash().Size()) {
			t.Errorf("%q is accepted, with %d iterations for %d bytes", hash, p.iterations, len(p.sum))
		}
	})
}

// Package keyscan lets secret scanners recognize Keyward keys and tokens
// without asking a server.
//
// Search with [Pattern], then discard look-alikes with [Valid].
//
// A scanner in another language can do the same check. The last 6 characters
// are the CRC-32 (IEEE) of everything before them, in base 62 with the digits
// 0-9A-Za-z, most significant first, padded with zeros.
package keyscan

import "github.com/keyward/keyward/internal/keyfmt"

// Pattern is a regular expression that matches a key or token of any prefix
// where it stands as a word of its own. RE2, PCRE and JavaScript read it alike.
const Pattern = `\b[A-Za-z][A-Za-z0-9_]{0,31}_(?:admin_live|admin_test|live|test|reg|inv|pair)_[0-9A-Za-z]{61}\b`

// Valid reports whether s, as a whole, is a key or token with a correct
// checksum. It cannot tell whether s was ever issued, or still works.
func Valid(s string) bool {
	_, err := keyfmt.Parse(s)
	return err == nil
}

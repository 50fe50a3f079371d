package rbac

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	maxLength   = 256 // bytes in a pattern or a permission
	maxSegments = maxLength / 2
	separator   = ":"
	wildcard    = "*"
)

// Validate reports why pattern is malformed, or nil if it is not. The error
// quotes the pattern only if it is too short to be a misplaced secret.
func Validate(pattern string) error {
	if pattern == "" {
		return errors.New("permission is empty")
	}
	if len(pattern) > maxLength {
		return fmt.Errorf("permission is %d bytes long; the limit is %d", len(pattern), maxLength)
	}
	position := 0
	for segment := range strings.SplitSeq(pattern, separator) {
		position++
		if cause := segmentFault(segment); cause != "" {
			return fmt.Errorf("invalid permission %s: segment %d %s", quote(pattern), position, cause)
		}
	}
	return nil
}

func segmentFault(segment string) string {
	switch segment {
	case "":
		return "is empty"
	case wildcard:
		return ""
	}
	for _, r := range segment {
		if r == '*' {
			return `mixes "*" with other characters; a wildcard is a whole segment`
		}
		if r >= utf8.RuneSelf || !segmentByte[r] {
			return fmt.Sprintf(`contains %+q; use letters, digits, "_" and "-"`, r)
		}
	}
	return ""
}

// Match reports whether pattern matches permission. It is false if either is
// malformed, and a permission that contains "*" is malformed.
func Match(pattern, permission string) bool {
	return subsumes(pattern, permission) && isPermission(permission) && Validate(pattern) == nil
}

var segmentByte = func() (table [256]bool) {
	for _, c := range []byte("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-") {
		table[c] = true
	}
	return table
}()

// isPermission reports whether s is a valid pattern with no wildcard. Unlike
// Validate, it never allocates.
func isPermission(s string) bool {
	if len(s) > maxLength {
		return false
	}
	start := 0
	for i := range len(s) {
		if segmentByte[s[i]] {
			continue
		}
		if s[i] != ':' || i == start {
			return false
		}
		start = i + 1
	}
	return start < len(s)
}

func hasWildcard(pattern string) bool { return strings.Contains(pattern, wildcard) }

// subsumes reports whether outer matches everything that inner matches. Inner
// is read as a permission whose stars are segments that no pattern spells out,
// so only a wildcard of outer accepts them. For malformed input the answer
// means nothing.
func subsumes(outer, inner string) bool {
	i := 0
	for o := range len(outer) {
		switch {
		case i == len(inner):
			return false
		case outer[o] != '*':
			if outer[o] != inner[i] {
				return false
			}
			i++
		case o == len(outer)-1:
			return true
		default:
			for i < len(inner) && inner[i] != ':' {
				i++
			}
		}
	}
	return i == len(inner)
}

// segments is a valid pattern split at its separators.
type segments []string

func split(patterns []string) []segments {
	out := make([]segments, len(patterns))
	for i, pattern := range patterns {
		out[i] = strings.Split(pattern, separator)
	}
	return out
}

// spans reports whether p can match a permission of n segments.
func (p segments) spans(n int) bool {
	return n == len(p) || (n > len(p) && p[len(p)-1] == wildcard)
}

// intersect returns the pattern that matches just what both a and b match, or
// false if no permission does.
func intersect(a, b segments) (string, bool) {
	if len(a) < len(b) {
		a, b = b, a
	}
	if !b.spans(len(a)) {
		return "", false
	}
	var buf [maxLength + 1]byte
	both := buf[:0]
	for i, segment := range a {
		if i < len(b) && b[i] != wildcard {
			if segment != wildcard && segment != b[i] {
				return "", false
			}
			segment = b[i]
		}
		if len(both)+len(segment) > maxLength {
			return "", false
		}
		both = append(append(both, segment...), ':')
	}
	return string(both[:len(both)-1]), true
}

// quote renders input for an error. People paste keys into the wrong field, and
// a key looks like one long segment, so such input is only measured.
func quote(input string) string {
	const maxQuoted, maxQuotedSegment = 64, 24
	short := len(input) <= maxQuoted
	for segment := range strings.SplitSeq(input, separator) {
		short = short && len(segment) <= maxQuotedSegment
	}
	if !short {
		return fmt.Sprintf("(%d bytes, not shown)", len(input))
	}
	return strconv.Quote(input)
}

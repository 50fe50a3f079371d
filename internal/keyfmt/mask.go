package keyfmt

import "strings"

// marker stands where the secret part of a key was.
const marker = "[REDACTED]"

// longestWord is the longest run in one letter case that is taken for a word
// or an id, as in "load_test_configuration". Random base62 of that length is
// in one case about once in ten million times.
const longestWord = 31

// escapedUnderscores are the ways in which URLs and JSON spell an underscore.
var escapedUnderscores = [...]string{"%5f", "%255f", `\u005f`}

// Contains reports whether text holds any of the secret of a key or token, of
// any prefix: whole, damaged, cut short, joined to other text or with its
// underscores escaped. A display prefix alone does not count.
func Contains(text string) bool {
	_, found := find(text, 0)
	return found
}

// Mask replaces all that [Contains] looks for: a key by its display prefix and
// a marker, a token by its [Fingerprint]. If there is none it allocates nothing.
func Mask(text string) string {
	m, found := find(text, 0)
	if !found {
		return text
	}
	out := make([]byte, 0, len(text))
	done := 0
	for ; found; m, found = find(text, done) {
		start, end, plain := m.extent(text)
		if m.kind.IsToken() {
			out = append(out, text[done:max(start, done)]...)
			// Joined to the text before it, a fingerprint could read as a secret.
			if n := len(out); n > 0 && (class[out[n-1]] != 0 || strings.IndexByte(`_%\`, out[n-1]) >= 0) {
				out = append(out, ' ')
			}
			out = append(out, Fingerprint(plain)...)
		} else {
			out = append(out, text[done:m.body+publicIDLen]...)
			out = append(out, marker...)
		}
		done = end
	}
	return string(append(out, text[done:]...))
}

// A match is a tag and the run of base62 after it, as offsets into a text. An
// admin key matches by the second half of its tag.
type match struct {
	kind           Kind
	tag, body, end int
}

// find returns the first match at or after from.
func find(text string, from int) (match, bool) {
	for i := from; i < len(text)-publicIDLen; i++ {
		if c := text[i]; c != '_' && c != '%' && c != '\\' {
			continue
		}
		kind, width := leadingTag(text[i:])
		if kind == 0 {
			continue
		}
		n, classes := base62Run(text[i+width:])
		if n > longestWord || n > publicIDLen && classes&(upper|lower) == upper|lower {
			return match{kind: kind, tag: i, body: i + width, end: i + width + n}, true
		}
	}
	return match{}, false
}

// extent returns where the matched key or token lies in text, and its plain
// spelling. Only the checksum can tell it from text joined to it; where none
// fits, it is taken to be the whole word.
func (m match) extent(text string) (start, end int, plain string) {
	start, plain = m.tag, tags[m.kind]+text[m.body:min(m.end, m.body+bodyLen)]
	whole := m.end-m.body >= bodyLen
	for range maxPrefixLen + len("_admin") {
		if width := trailingUnderscore(text[:start]); width > 0 {
			start, plain = start-width, "_"+plain
		} else if start > 0 && class[text[start-1]] != 0 {
			start, plain = start-1, text[start-1:start]+plain
		} else {
			break
		}
		if whole {
			if _, err := Parse(plain); err == nil {
				return start, m.body + bodyLen, plain
			}
		}
	}
	return start, m.end, plain
}

// leadingTag returns the kind and width of the one-word tag that starts s, in
// any letter case, or zeros.
func leadingTag(s string) (Kind, int) {
	open := leadingUnderscore(s)
	if open == 0 {
		return 0, 0
	}
	for _, kind := range [...]Kind{Live, Test, Registration, Invite, Pairing} {
		word := tags[kind][1 : len(tags[kind])-1]
		if !hasPrefixFold(s[open:], word) {
			continue
		}
		if closing := leadingUnderscore(s[open+len(word):]); closing > 0 {
			return kind, open + len(word) + closing
		}
	}
	return 0, 0
}

// leadingUnderscore returns the width of the underscore that starts s, or 0.
func leadingUnderscore(s string) int {
	if strings.HasPrefix(s, "_") {
		return 1
	}
	for _, escaped := range escapedUnderscores {
		if hasPrefixFold(s, escaped) {
			return len(escaped)
		}
	}
	return 0
}

// trailingUnderscore returns the width of the underscore that ends s, or 0.
func trailingUnderscore(s string) int {
	if strings.HasSuffix(s, "_") {
		return 1
	}
	for _, escaped := range escapedUnderscores {
		if hasPrefixFold(s[max(len(s)-len(escaped), 0):], escaped) {
			return len(escaped)
		}
	}
	return 0
}

func hasPrefixFold(s, prefix string) bool {
	return len(s) >= len(prefix) && strings.EqualFold(s[:len(prefix)], prefix)
}

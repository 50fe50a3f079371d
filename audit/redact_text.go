package audit

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/keyward/keyward/internal/keyfmt"
)

var urlPassword = regexp.MustCompile(`(://[^\s:/?#]*:)[^\s/?#]+@`)

// unusual marks the bytes that can start a change to a text, other than a cut or the masking of a URL's password.
var unusual = bytesWhere(func(c byte) bool { return c == 0 || c >= utf8.RuneSelf || strings.IndexByte(`_%\="`, c) >= 0 })

// isPlain reports whether a text needs no change but a cut. Nearly all are plain.
func isPlain(s string) bool { return !unusual.foundIn(s) && !strings.Contains(s, "://") }

// text returns s without secrets, as valid UTF-8 of at most limit bytes without
// NUL. isURL says that s is the path and query of a request.
func (r *Redactor) text(s string, limit int, isURL bool) string {
	if isPlain(s) {
		return shorten(s, limit)
	}
	// Bound the work, but leave masking far more than can survive it.
	s = r.maskPairs(shorten(s, 16*limit), isURL)
	if strings.Contains(s, "://") {
		s = urlPassword.ReplaceAllString(s, "${1}"+redacted+"@")
	}
	// Escapes stay as they were sent, unless they spell a key.
	if decoded := unescape(s); decoded != s && keyfmt.Contains(decoded) {
		s = decoded
	}
	s = strings.ToValidUTF8(keyfmt.Mask(s), "\uFFFD")
	return shorten(strings.ReplaceAll(s, "\x00", "\uFFFD"), limit)
}

// shorten cuts s to limit bytes, between characters, and marks the cut.
func shorten(s string, limit int) string {
	const mark = "…"
	if len(s) <= limit {
		return s
	}
	end := max(limit-len(mark), 0)
	for end > 0 && !utf8.RuneStart(s[end]) {
		end--
	}
	return s[:end] + mark
}

// maskPairs masks the values of secret fields that are spelled out in text, as
// name=value, as name%3Dvalue in a nested URL, or as "name":value.
func (r *Redactor) maskPairs(s string, isURL bool) string {
	if !startsSeparator.foundIn(s) {
		return s
	}
	var out strings.Builder
	done := 0
	for i := 0; i < len(s); i++ {
		start := i + separatorWidth(s[i:])
		if start == i {
			continue
		}
		name := normalName(unescape(trailingName(s[done:i])))
		if !r.isSecret(name, isURL) {
			continue
		}
		end := start + valueWidth(s[start:], isURL)
		if end == start {
			continue
		}
		out.WriteString(s[done:start])
		out.WriteString(standIn(name, unescape(strings.Trim(s[start:end], `"'`))))
		done, i = end, end-1
	}
	if done == 0 {
		return s
	}
	return out.String() + s[done:]
}

var startsSeparator = bytesWhere(func(c byte) bool { return c == '=' || c == '%' || c == '"' })

// separatorWidth returns the width of the separator that starts s, or 0.
func separatorWidth(s string) int {
	switch {
	case s[0] == '=':
		return 1
	case strings.HasPrefix(s, "%3D"), strings.HasPrefix(s, "%3d"):
		return 3
	case strings.HasPrefix(s, `":`):
		return len(s) - len(strings.TrimLeft(s[2:], " \t\r\n"))
	}
	return 0
}

// trailingName returns the field name that ends s, or as much as rules need.
func trailingName(s string) string {
	s = s[max(len(s)-128, 0):]
	return s[strings.LastIndexAny(s, "?&;,=/:\"' \t\r\n")+1:]
}

// valueWidth returns the width of the value that starts s. Where its end is in
// doubt, the value is all of s.
func valueWidth(s string, isURL bool) int {
	end := -1
	switch {
	case s == "":
	case isURL:
		end = strings.IndexByte(s, '&')
	case s[0] == '"' || s[0] == '\'':
		for i := 1; i < len(s) && end < 0; i++ {
			switch s[i] {
			case '\\':
				i++
			case s[0]:
				end = i + 1
			}
		}
	case strings.HasPrefix(s, redacted) || strings.IndexByte(`{[\`, s[0]) < 0:
		end = strings.IndexAny(s, "& \t\r\n")
	}
	if end < 0 {
		return len(s)
	}
	return end
}

// unescape decodes each %XX and \u00XX in s, and leaves all else as it is.
func unescape(s string) string {
	if !strings.ContainsAny(s, `%\`) {
		return s
	}
	out := make([]byte, 0, len(s))
	for s != "" {
		digits, escaped := strings.CutPrefix(s, "%")
		if !escaped {
			digits, escaped = strings.CutPrefix(s, `\u00`)
		}
		if escaped && len(digits) >= 2 {
			if c, err := strconv.ParseUint(digits[:2], 16, 8); err == nil {
				out, s = append(out, byte(c)), digits[2:]
				continue
			}
		}
		out, s = append(out, s[0]), s[1:]
	}
	return string(out)
}

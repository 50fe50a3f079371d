package ui

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/collect"
)

// FormatPairs writes name=value lines. It quotes what parsePairs would misread.
func FormatPairs(pairs map[string]string) string {
	quote := func(s string, ambiguous bool) string {
		if quoted := strconv.Quote(s); ambiguous || quoted[1:len(quoted)-1] != s || strings.TrimSpace(s) != s {
			return quoted
		}
		return s
	}
	return strings.Join(collect.Map(SortedKeys(pairs), func(name string) string {
		return quote(name, strings.Contains(name, "=")) + "=" + quote(pairs[name], false)
	}), "\n")
}

// ParsePairs reads what [FormatPairs] writes.
func ParsePairs(s string) (map[string]string, error) {
	unquote := func(s string) string {
		s = strings.TrimSpace(s)
		if unquoted, err := strconv.Unquote(s); err == nil && s[0] == '"' {
			return unquoted
		}
		return s
	}
	pairs := map[string]string{}
	for i, line := range nonBlankLines(s) {
		quoted := ""
		if line[0] == '"' {
			quoted, _ = strconv.QuotedPrefix(line)
		}
		name, value, ok := strings.Cut(line[len(quoted):], "=")
		name = unquote(quoted + name)
		if _, twice := pairs[name]; !ok || twice {
			return nil, fmt.Errorf("line %d must be name=value, with a name of its own", i+1)
		}
		pairs[name] = unquote(value)
	}
	return pairs, nil
}

package keyfmt

import "strings"

// HasTokenTag reports whether text is a token, or looks like one that was cut short or otherwise damaged.
func HasTokenTag(text string) bool {
	for kind, tag := range tags {
		if Kind(kind).IsToken() && strings.Contains(text, tag) {
			return true
		}
	}
	return false
}

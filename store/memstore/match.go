package memstore

import (
	"slices"
	"strings"
	"time"
	"unicode/utf8"
)

// Each test here takes a record's value and then a filter's, and passes if the
// filter's is zero.

func is[T comparable](got, want T) bool {
	var zero T
	return want == zero || got == want
}

func isSetTo[T comparable](got T, want *T) bool { return want == nil || got == *want }

func among[T comparable](got T, want []T) bool { return len(want) == 0 || slices.Contains(want, got) }

func before(got, bound time.Time) bool { return bound.IsZero() || got.UnixMicro() < bound.UnixMicro() }

func since(got, bound time.Time) bool { return bound.IsZero() || !before(got, bound) }

func later(got, bound time.Time) bool { return bound.IsZero() || got.UnixMicro() > bound.UnixMicro() }

func expiresBy(expiry, bound time.Time) bool {
	return bound.IsZero() || !expiry.IsZero() && !later(expiry, bound)
}

func expiresAfter(expiry, bound time.Time) bool { return expiry.IsZero() || later(expiry, bound) }

// search returns a test of whether any of some fields contains text, in any case.
func search(text string) func(fields ...string) bool {
	// Lowering would turn a stray byte into U+FFFD, which a field may contain.
	valid, lower := utf8.ValidString(text), strings.ToLower(text)
	return func(fields ...string) bool {
		return text == "" || valid && slices.ContainsFunc(fields, func(field string) bool {
			return strings.Contains(strings.ToLower(field), lower)
		})
	}
}

type set map[string]bool

func setOf[S ~string](values []S) set {
	s := make(set, len(values))
	for _, value := range values {
		s[string(value)] = true
	}
	return s
}

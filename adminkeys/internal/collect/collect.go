// Package collect holds the helpers for lists and caches that the core's packages share.
package collect

import (
	"slices"
)

// Map converts each member of a list. The result is never nil.
func Map[A, B any](from []A, convert func(A) B) []B {
	to := make([]B, len(from))
	for i, a := range from {
		to[i] = convert(a)
	}
	return to
}

// Distinct returns the different ids that records refer to, sorted, without the empty one.
func Distinct[R any](records []R, id func(R) string) []string {
	ids := slices.DeleteFunc(Map(records, id), func(id string) bool { return id == "" })
	slices.Sort(ids)
	return slices.Compact(ids)
}

// Union returns the members of a and then of b, each once.
func Union(a, b []string) []string {
	var all []string
	for _, member := range slices.Concat(a, b) {
		if !slices.Contains(all, member) {
			all = append(all, member)
		}
	}
	return all
}

// Without returns the members of a that are not in b.
func Without(a, b []string) []string {
	return slices.DeleteFunc(slices.Clone(a), func(member string) bool { return slices.Contains(b, member) })
}

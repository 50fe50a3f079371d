package rbac

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// These bounds keep the cost of Narrow and Covers predictable.
const (
	maxPatterns  = 4096
	maxWildcards = 512
)

var (
	errTooManyPatterns  = fmt.Errorf("more than %d permission patterns", maxPatterns)
	errTooManyWildcards = fmt.Errorf("more than %d permission patterns with a wildcard", maxWildcards)
)

// union is a group of patterns of which none subsumes another.
type union struct {
	literals  map[string]struct{}
	wildcards []string // sorted
}

// parseUnion validates patterns and keeps those that add something.
func parseUnion(patterns []string) (union, error) {
	for _, pattern := range patterns {
		if err := Validate(pattern); err != nil {
			return union{}, err
		}
	}
	return newUnion(slices.Clone(patterns))
}

// newUnion is parseUnion for valid patterns in a slice that it may reorder.
func newUnion(patterns []string) (union, error) {
	slices.Sort(patterns)
	patterns = slices.Compact(patterns)
	if len(patterns) > maxPatterns {
		return union{}, errTooManyPatterns
	}
	slices.SortFunc(patterns, broadestFirst)

	var u union
	for _, pattern := range patterns {
		switch {
		case u.wildcardSubsumes(pattern):
		case !hasWildcard(pattern):
			if u.literals == nil {
				u.literals = make(map[string]struct{})
			}
			u.literals[pattern] = struct{}{}
		case len(u.wildcards) == maxWildcards:
			return union{}, errTooManyWildcards
		default:
			u.wildcards = append(u.wildcards, pattern)
		}
	}
	slices.Sort(u.wildcards)
	return u, nil
}

// broadestFirst orders a pattern before all that it subsumes: those have more
// segments, or as many with fewer wildcards.
func broadestFirst(a, b string) int {
	return cmp.Or(
		cmp.Compare(strings.Count(a, separator), strings.Count(b, separator)),
		cmp.Compare(strings.Count(b, wildcard), strings.Count(a, wildcard)),
	)
}

// subsumes reports whether u matches everything that pattern matches.
//
// Trying the members one at a time is exact. Put an unheard-of segment in place
// of each star of the pattern: a member that matches this permission has
// wildcards wherever the pattern does, and so matches all the rest too.
func (u union) subsumes(pattern string) bool {
	return u.hasLiteral(pattern) || u.wildcardSubsumes(pattern)
}

func (u union) hasLiteral(pattern string) bool {
	_, ok := u.literals[pattern]
	return ok
}

func (u union) wildcardSubsumes(pattern string) bool {
	for _, outer := range u.wildcards {
		if subsumes(outer, pattern) {
			return true
		}
	}
	return false
}

// patterns returns the members in a new, sorted, non-nil slice.
func (u union) patterns() []string {
	all := make([]string, 0, len(u.literals)+len(u.wildcards))
	all = append(slices.AppendSeq(all, maps.Keys(u.literals)), u.wildcards...)
	slices.Sort(all)
	return all
}

// intersect returns the union that matches what both u and v match.
func (u union) intersect(v union) (union, error) {
	both := make(map[string]struct{})
	// A member that lies wholly within the other side is its own intersection.
	// Only the remaining wildcards have to be crossed.
	keepWhole := func(from, within union) (rest []string) {
		for _, pattern := range from.patterns() {
			if within.subsumes(pattern) {
				both[pattern] = struct{}{}
			} else if hasWildcard(pattern) {
				rest = append(rest, pattern)
			}
		}
		return rest
	}
	left, right := split(keepWhole(u, v)), split(keepWhole(v, u))
	for _, a := range left {
		for _, b := range right {
			if pattern, ok := intersect(a, b); ok {
				both[pattern] = struct{}{}
			}
		}
		if len(both) > maxPatterns {
			return union{}, errTooManyPatterns
		}
	}
	return newUnion(slices.Collect(maps.Keys(both)))
}

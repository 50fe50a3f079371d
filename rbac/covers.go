package rbac

// Covers reports whether s allows every permission that other allows, counting
// the denies of both. That includes permissions nobody has named yet: no list
// of literals covers "reports:*".
//
// If s falls short, missing shows where. It is a permission that other allows
// and s does not, or a pattern that becomes one when each "*" is replaced by a
// segment that neither set mentions. The same sets give the same answer.
func (s *Set) Covers(other *Set) (missing string, ok bool) {
	s, other = s.orEmpty(), other.orEmpty()
	if s == other {
		return "", true
	}
	for _, pattern := range other.allow.patterns() {
		if !s.allow.subsumes(pattern) || s.deny.subsumes(pattern) {
			return pattern, false
		}
	}

	// All that other allows is granted to s, but a deny of s may take some back.
	var unshared []string
	for _, denied := range s.deny.patterns() {
		if !hasWildcard(denied) {
			if other.Allows(denied) {
				return denied, false
			}
		} else if !other.deny.subsumes(denied) {
			unshared = append(unshared, denied)
		}
	}
	missing, found := other.firstOverlap(unshared)
	return missing, !found
}

// firstOverlap looks for an intersection of one of patterns with an allowed
// wildcard of s that the denies of s do not remove.
//
// That tries every deny against every pair. A deny subsumes an intersection if
// each segment that it spells out comes from one parent or the other, so the
// parents are compared with it beforehand and each try is one AND of two masks.
func (s *Set) firstOverlap(patterns []string) (overlap string, found bool) {
	if len(patterns) == 0 {
		return "", false
	}
	allows, denies := split(s.allow.wildcards), split(s.deny.wildcards)
	allowGaps := make([][]positions, len(allows))
	for i, allow := range allows {
		allowGaps[i] = gaps(allow, denies)
	}
	for _, pattern := range split(patterns) {
		patternGaps := gaps(pattern, denies)
	pairs:
		for i, allow := range allows {
			length := max(len(allow), len(pattern))
			for j, gap := range allowGaps[i] {
				if gap.disjoint(patternGaps[j]) && denies[j].spans(length) {
					continue pairs
				}
			}
			if both, ok := intersect(allow, pattern); ok && !s.deny.hasLiteral(both) {
				return both, true
			}
		}
	}
	return "", false
}

// positions is a bit set of segment indexes.
type positions [maxSegments / 64]uint64

func (p positions) disjoint(q positions) bool { return p[0]&q[0]|p[1]&q[1] == 0 }

// gaps returns, for each deny, where it spells out a segment that p does not.
func gaps(p segments, denies []segments) []positions {
	out := make([]positions, len(denies))
	for j, deny := range denies {
		for i, segment := range deny {
			if segment != wildcard && (i >= len(p) || p[i] != segment) {
				out[j][i/64] |= 1 << (i % 64)
			}
		}
	}
	return out
}

package rbac

import (
	"fmt"
	"strings"
)

// suggestion returns an error suffix that names the candidate nearest to input,
// or "" if more than half of the input would have to change.
func suggestion(input string, candidates []string) string {
	nearest, least := "", max(len(input)/2, 1)+1
	input = strings.ToLower(input)
	for _, candidate := range candidates {
		if max(len(candidate)-len(input), len(input)-len(candidate)) >= least {
			continue
		}
		if d := editDistance(input, strings.ToLower(candidate)); d < least {
			nearest, least = candidate, d
		}
	}
	if nearest == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", nearest)
}

// withWildcardsOf rewrites permissions to have wildcards where pattern does, so
// that "reprots:*" is compared with "reports:*" and not with "reports:read".
func withWildcardsOf(pattern string, permissions []string) []string {
	shape := segments(strings.Split(pattern, separator))
	candidates := make([]string, len(permissions))
	for n, permission := range split(permissions) {
		if shape.spans(len(permission)) {
			permission = permission[:len(shape)]
			for i, segment := range shape {
				if segment == wildcard {
					permission[i] = wildcard
				}
			}
		}
		candidates[n] = strings.Join(permission, separator)
	}
	return candidates
}

// editDistance counts the insertions, deletions, substitutions and swaps of
// neighbours that turn a into b.
func editDistance(a, b string) int {
	older, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, previous, row = previous, row, older
		row[0] = i + 1
		for j := range len(b) {
			substitute := previous[j]
			if a[i] != b[j] {
				substitute++
			}
			row[j+1] = min(substitute, previous[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

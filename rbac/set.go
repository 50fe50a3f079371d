package rbac

import (
	"fmt"
	"maps"
	"slices"
)

// A Set holds the permissions that match an allowed pattern and no denied one.
// It is immutable and safe for concurrent use. A nil or zero Set allows nothing.
type Set struct {
	allow union // has no member that deny subsumes
	deny  union
}

// Compile returns the set of permissions that match a pattern of allow and none
// of deny. It fails if a pattern is malformed, or if either list has more than
// 4,096 distinct patterns or needs more than 512 with a wildcard.
func Compile(allow, deny []string) (*Set, error) {
	allowed, err := parseUnion(allow)
	if err != nil {
		return nil, err
	}
	denied, err := parseUnion(deny)
	if err != nil {
		return nil, fmt.Errorf("deny: %w", err)
	}
	return newSet(allowed, denied), nil
}

// newSet takes ownership of allow. It only reads deny, which sets may share.
func newSet(allow, deny union) *Set {
	maps.DeleteFunc(allow.literals, func(p string, _ struct{}) bool { return deny.subsumes(p) })
	allow.wildcards = slices.DeleteFunc(allow.wildcards, deny.subsumes)
	return &Set{allow: allow, deny: deny}
}

func (s *Set) orEmpty() *Set {
	if s == nil {
		return &Set{}
	}
	return s
}

// Allows reports whether s holds permission. It is false for a malformed
// permission and for one that contains "*". It does not allocate.
func (s *Set) Allows(permission string) bool {
	if s == nil {
		return false
	}
	if s.allow.hasLiteral(permission) {
		return true // newSet dropped the denied ones
	}
	return s.allow.wildcardSubsumes(permission) && isPermission(permission) && !s.deny.subsumes(permission)
}

// Narrow returns the permissions of s that also match one of scopes, so no
// scopes leave nothing. The denies of s carry over. It fails if a scope is
// malformed, or if the scopes or the result pass the limits of [Compile].
func (s *Set) Narrow(scopes []string) (*Set, error) {
	s = s.orEmpty()
	limit, err := parseUnion(scopes)
	if err != nil {
		return nil, err
	}
	if limit.subsumes(wildcard) {
		return s, nil
	}
	allow, err := s.allow.intersect(limit)
	if err != nil {
		return nil, fmt.Errorf("narrowing to these scopes takes %w", err)
	}
	return newSet(allow, s.deny), nil
}

// Patterns returns sorted lists from which [Compile] builds an equal set. No
// pattern is implied by the rest of its list, and no allowed pattern is wholly
// denied. A deny is listed even if it removes nothing. Neither list is nil.
func (s *Set) Patterns() (allow, deny []string) {
	s = s.orEmpty()
	return s.allow.patterns(), s.deny.patterns()
}

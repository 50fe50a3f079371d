package rbac

import (
	"errors"
	"fmt"
	"maps"
	"slices"
)

// A Catalog lists the permissions that an application declares, and bundles:
// names that stand for several of them. It is immutable and safe for concurrent
// use.
type Catalog struct {
	permissions []string            // sorted
	bundles     map[string][]string // to sorted, declared permissions
}

// NewCatalog declares permissions, which may repeat but may not contain "*",
// and bundles. A bundle is named like a permission, though not the same as one,
// and stands for the declared permissions that its member patterns match. Each
// member must match at least one.
func NewCatalog(permissions []string, bundles map[string][]string) (*Catalog, error) {
	for _, permission := range permissions {
		if err := validateLiteral(permission); err != nil {
			return nil, err
		}
	}
	c := &Catalog{permissions: sortedSet(permissions)}
	resolved := make(map[string][]string, len(bundles))
	for _, name := range slices.Sorted(maps.Keys(bundles)) {
		members, err := c.resolveBundle(name, bundles[name])
		if err != nil {
			return nil, fmt.Errorf("bundle %s: %w", quote(name), err)
		}
		resolved[name] = members
	}
	c.bundles = resolved
	return c, nil
}

func (c *Catalog) resolveBundle(name string, members []string) ([]string, error) {
	if err := validateLiteral(name); err != nil {
		return nil, err
	}
	if c.declares(name) {
		return nil, errors.New("a permission has the same name")
	}
	if len(members) == 0 {
		return nil, errors.New("it has no members")
	}
	for _, member := range members {
		if err := c.checkPattern(member); err != nil {
			return nil, err
		}
	}
	return slices.DeleteFunc(c.Permissions(), func(p string) bool { return !matchAny(members, p) }), nil
}

// Permissions returns a sorted copy of the declared permissions.
func (c *Catalog) Permissions() []string { return slices.Clone(c.permissions) }

// Bundles returns a copy of the bundles, each with the sorted permissions that
// it stands for.
func (c *Catalog) Bundles() map[string][]string {
	bundles := make(map[string][]string, len(c.bundles))
	for name, members := range c.bundles {
		bundles[name] = slices.Clone(members)
	}
	return bundles
}

// Check returns nil if permission is declared. Otherwise the error says why
// not, and suggests a declared permission if one is spelt much like it.
func (c *Catalog) Check(permission string) error {
	if c.declares(permission) {
		return nil
	}
	if err := validateLiteral(permission); err != nil {
		return err
	}
	if _, ok := c.bundles[permission]; ok {
		return fmt.Errorf("%q is a bundle; name one of its permissions, such as %q", permission, c.bundles[permission][0])
	}
	return unknown(permission, c.permissions)
}

// Expand prepares patterns to be granted: it replaces each bundle with its
// permissions and drops repeats, keeping the order. Wildcards stay as written.
// It refuses a pattern that is malformed or matches no declared permission,
// suggesting a spelling as [Catalog.Check] does. On success the result is not nil.
func (c *Catalog) Expand(patterns []string) ([]string, error) {
	expanded := make([]string, 0, len(patterns))
	seen := make(map[string]bool, len(patterns))
	for _, pattern := range patterns {
		if seen[pattern] {
			continue
		}
		members, isBundle := c.bundles[pattern]
		if !isBundle {
			if err := c.checkPattern(pattern); err != nil {
				return nil, err
			}
			members = []string{pattern}
		}
		for _, member := range members {
			if !seen[member] {
				seen[member] = true
				expanded = append(expanded, member)
			}
		}
	}
	return expanded, nil
}

// checkPattern returns nil if pattern matches a declared permission.
func (c *Catalog) checkPattern(pattern string) error {
	if c.declares(pattern) {
		return nil
	}
	if err := Validate(pattern); err != nil {
		return err
	}
	if !hasWildcard(pattern) {
		return unknown(pattern, slices.Concat(c.permissions, slices.Sorted(maps.Keys(c.bundles))))
	}
	if slices.ContainsFunc(c.permissions, func(p string) bool { return subsumes(pattern, p) }) {
		return nil
	}
	return fmt.Errorf("pattern %s matches no declared permission%s",
		quote(pattern), suggestion(pattern, withWildcardsOf(pattern, c.permissions)))
}

func (c *Catalog) declares(permission string) bool {
	_, ok := slices.BinarySearch(c.permissions, permission)
	return ok
}

func unknown(permission string, known []string) error {
	return fmt.Errorf("unknown permission %s%s", quote(permission), suggestion(permission, known))
}

func validateLiteral(permission string) error {
	if err := Validate(permission); err != nil {
		return err
	}
	if hasWildcard(permission) {
		return fmt.Errorf("invalid permission %s: a wildcard is not allowed here", quote(permission))
	}
	return nil
}

func matchAny(patterns []string, permission string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool { return Match(pattern, permission) })
}

// sortedSet returns the distinct values in a new, sorted, non-nil slice.
func sortedSet(values []string) []string {
	set := append([]string{}, values...)
	slices.Sort(set)
	return slices.Compact(set)
}

package access

import "slices"

// A list of resources is sorted. A nil list does not confine, and an empty one reaches nothing.

// CommonResources returns the resources that both lists reach.
func CommonResources(a, b []string) []string {
	switch {
	case a == nil:
		return b
	case ResourcesWithin(a, b):
		return a
	}
	return slices.DeleteFunc(slices.Clone(a), func(resource string) bool { return !Reaches(b, resource) })
}

// ResourcesWithin reports whether inner reaches no resource that outer does not.
func ResourcesWithin(inner, outer []string) bool {
	if outer == nil {
		return true
	}
	return inner != nil && !slices.ContainsFunc(inner, func(resource string) bool { return !Reaches(outer, resource) })
}

// Reaches reports whether a list allows a resource.
func Reaches(resources []string, resource string) bool {
	_, found := slices.BinarySearch(resources, resource)
	return found || resources == nil
}

// Resources returns what the key and all of its parents reach. The caller must not change it.
func (id *Identity) Resources() []string {
	if id.rare == nil {
		return nil
	}
	return id.rare.resources
}

package adminkeys

import (
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/store"
)

const maxResources = 256

// Resources reports whether the key is confined, and if so, the only resources that it
// reaches. A confined key may reach none, and so does the zero Caller.
func (c Caller) Resources() (names []string, confined bool) {
	names = slices.Clone(c.identity().Resources())
	return names, names != nil || c.id == nil
}

// Reaches reports whether the caller may touch a resource, as a key that is not
// confined always may. It records nothing. Use it to filter a list on a route
// whose [Policy] has AnyResource.
func (c Caller) Reaches(resource string) bool {
	return c.id != nil && access.Reaches(c.id.Resources(), resource)
}

// holdToResource refuses a confined key unless it reaches the request's resource.
// The caller remembers that resource, so a later policy need not name it again.
func (c *Caller) holdToResource(policy *Policy) *Error {
	resources := c.id.Resources()
	switch {
	case resources == nil:
		return nil
	case policy.Resource != "":
		var buffer [maxNameLength]byte // on the stack, so that a warm request allocates nothing
		name := policy.appendResource(buffer[:0])
		i, found := findResource(resources, name)
		if !found {
			return errOutOfReach()
		}
		c.resource = resources[i]
	case c.resource != "" && !access.Reaches(resources, c.resource):
		return errOutOfReach()
	case c.resource == "" && !policy.AnyResource:
		return newError(ErrForbidden, "the key is confined to certain resources, and this request names none")
	}
	return nil
}

func errOutOfReach() *Error { return newError(ErrForbidden, "the key is confined to other resources") }

// findResource is a binary search. slices.BinarySearchFunc would move name to the heap.
func findResource(resources []string, name []byte) (i int, found bool) {
	for end := len(resources); i < end; {
		if middle := (i + end) / 2; resources[middle] < string(name) {
			i = middle + 1
		} else {
			end = middle
		}
	}
	return i, i < len(resources) && resources[i] == string(name)
}

// appendResource spells out the policy's resource. If a path value is missing, the
// result is empty, which no key reaches.
func (p *Policy) appendResource(name []byte) []byte {
	rest := p.Resource
	for p.PathValues != nil {
		before, after, found := strings.Cut(rest, "{")
		if !found {
			break
		}
		var placeholder string
		placeholder, rest, _ = strings.Cut(after, "}")
		value := p.PathValues.PathValue(placeholder)
		if value == "" {
			return nil
		}
		name = append(append(name, before...), value...)
	}
	return append(name, rest...)
}

// checkResource reports a resource that no key could reach.
func (p *Policy) checkResource() error {
	if p.Resource != "" && p.AnyResource {
		return invalid("any_resource", "cannot be used with a resource")
	}
	if p.PathValues == nil {
		return nil
	}
	for i, part := range strings.Split(p.Resource, "{") {
		placeholder, after, closed := strings.Cut(part, "}")
		if closed != (i > 0) || closed && (placeholder == "" || strings.ContainsAny(placeholder, ". $")) || strings.Contains(after, "}") {
			return invalid("resource", "braces must enclose the name of a path value, as in project:{id}")
		}
	}
	return nil
}

// askResources confines a drafted key to the resources that an input names, if it names any.
func askResources(key *store.Key, resources []string) error {
	if resources == nil {
		return nil
	}
	if len(resources) > maxResources {
		return invalid("resources", "at most %d are allowed", maxResources)
	}
	for _, resource := range resources {
		if strings.TrimSpace(resource) == "" {
			return invalid("resources", "must not hold an empty name")
		}
		if err := checkLine("resources", resource); err != nil {
			return err
		}
	}
	key.Resources = slices.Clone(resources)
	slices.Sort(key.Resources)
	key.Resources = slices.Compact(key.Resources)
	return nil
}

// mayGiveResources is rule 1 for resources. Unlike the bounds of a self-made
// key, it holds for every actor and for the keys of every principal.
func (o *op) mayGiveResources(resources []string) error {
	if !access.ResourcesWithin(resources, o.actor.Resources()) {
		return forbidden("the calling key is confined, and cannot give a key more resources than its own")
	}
	return nil
}

// confine must be called before a new key is stored, or a key's resources change.
func (o *op) confine(key *store.Key) error {
	if err := o.mayGiveResources(key.Resources); err != nil {
		return err
	}
	return o.fence(key)
}

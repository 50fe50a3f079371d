package auditlog

import (
	"slices"
	"strings"
)

// Require adds a permission to those that the request's event says it needed.
// The event lists them with commas, each once.
func (r *Request) Require(permission string) {
	if r == nil {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	switch listed := &r.event.RequiredPermission; {
	case *listed == "":
		*listed = permission
	case !slices.Contains(strings.Split(*listed, ","), permission):
		*listed += "," + permission
	}
}

package httpauth

import "github.com/keyward/keyward/adminkeys"

// RequireResource is [Auth.Require] for a route that serves one resource. A
// confined key must reach that resource. Each {name} in it stands for the
// request's path value of that name:
//
//	mux.Handle("GET /projects/{id}", auth.RequireResource("project:{id}", "projects:read")(show))
//
// It panics as [Auth.Enforce] does, and if the resource is empty.
func (a *Auth) RequireResource(resource string, permissions ...string) Middleware {
	if resource == "" {
		panic("httpauth: RequireResource needs a resource")
	}
	return a.Enforce(adminkeys.Policy{Resource: resource, All: permissions})
}

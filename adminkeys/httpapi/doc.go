// Package httpapi serves Keyward's REST API: the management of admins, users,
// agents and their keys, the audit log, forward-auth for reverse proxies, and
// the routes that agents work through.
//
//	mux.Handle("/api/v1/", httpapi.New(svc, nil))
//
// The handler authenticates each request itself, so it needs no middleware in
// front. It describes its routes in OpenAPI 3.1 at /api/v1/openapi.json.
//
// To keep management off the internet, make one handler with [PublicPart] and
// another with [AdminPart], and serve them on different listeners.
package httpapi

// Package console is Keyward's web console.
package console

import (
	"net/http"
	"net/netip"

	"github.com/keyward/keyward/adminkeys"
)

// Options configures [New]. The zero value, like nil, suits a console at /admin/.
type Options struct {
	// Prefix is the path at which browsers reach the console: /admin by default.
	Prefix string
	// TrustedProxies are the peers whose X-Forwarded-For and X-Forwarded-Proto are believed.
	TrustedProxies []netip.Prefix
}

// New returns the console of a service.
func New(svc *adminkeys.Service, opts *Options) http.Handler {
	return http.NewServeMux()
}

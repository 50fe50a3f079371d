// Package console is a web console for the operators of a Keyward service:
// keys, users, admins, roles, tenants, agents, jobs and the audit log.
//
//	mux.Handle("/admin/", console.New(svc, nil))
//
// An operator signs in with an admin key. The browser keeps only a key derived
// from it, so revoking the admin key ends the sign-in on every node. Each page
// calls the service as that admin: the console offers what their permissions
// allow, and the service decides and audits.
//
// The pages, the stylesheet and the script are embedded, and nothing is loaded
// from another host. Paths and markup are not part of the package's API.
package console

import (
	"cmp"
	"log/slog"
	"net/http"
	"net/netip"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// Options configure [New]. The zero value, like nil, suits a console at /admin/.
type Options struct {
	// Prefix is the path at which browsers reach the console, such as
	// "/ops/keys", or "/" for a whole host. The default is "/admin". Behind
	// [http.StripPrefix] it need not be set.
	Prefix string
	// TrustedProxies are the peers whose X-Forwarded-For and X-Forwarded-Proto
	// are believed. A proxy that ends TLS must be among them for the cookie to
	// be marked Secure.
	TrustedProxies []netip.Prefix
	// SSO puts buttons on the sign-in page. The handler of package sso returns them.
	SSO []adminkeys.SSOButton
	// HideFleet leaves out the pages for agents, jobs, reports and registration
	// tokens, for a host that has no agents. The API still serves them.
	HideFleet bool
	// Logger gets the failures that a page cannot show. The default is [slog.Default].
	Logger *slog.Logger
}

type console struct {
	svc     *adminkeys.Service
	passage gate.Passage[adminkeys.Caller]
	site    *ui.Site
	maxScan int64 // the events that one page of a search looks through
	routes  router
	signOn  []adminkeys.SSOButton
}

// New returns the console of a service. opts may be nil.
func New(svc *adminkeys.Service, opts *Options) http.Handler {
	opts = cmp.Or(opts, &Options{})
	return &console{
		svc:     svc,
		passage: gate.Open[adminkeys.Caller](svc),
		site:    ui.NewSite(svc, cmp.Or(opts.Prefix, "admin"), opts.TrustedProxies, opts.Logger),
		maxScan: 50_000,
		routes:  newRouter(!opts.HideFleet),
		signOn:  slices.Clone(opts.SSO),
	}
}

func (c *console) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	opened, err := c.site.Open(w, r)
	v := &visit{Visit: opened, Service: c.svc, console: c}
	v.Frame = v.frame
	if err != nil {
		v.Fail(err)
		return
	}
	v.R = v.R.WithContext(withVisit(v))
	c.routes.ServeHTTP(v.W, v.R)
}

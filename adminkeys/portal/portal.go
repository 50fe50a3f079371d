// Package portal is a page where customers manage their own API keys, and see
// their usage and what is left of their allowance.
//
//	mux.Handle("/portal/", portal.New(svc, &portal.Options{Name: "Acme", Customer: signedIn}))
//
// The host says who is signed in, on every request, so the host's own logout
// ends access at once. A host with no login of its own leaves Options.Customer
// nil, and sends each customer a link from [adminkeys.Users.CreatePortalLink].
//
// The portal acts for a customer with self: permissions alone, even if that
// customer is an admin. Its pages work without JavaScript, and load nothing
// from another host. Paths and markup are not part of the package's API.
package portal

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/netip"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/ratelimit"
)

// Options configure [New]. Every field is optional.
type Options struct {
	// Customer returns who is signed in to the host, by ExternalID or
	// PrincipalID, or the zero value if nobody is. The portal sets the Origin.
	// If Customer is nil, customers enter by a portal link or by single sign-on.
	Customer func(*http.Request) (adminkeys.HostLogin, error)
	// SignInURL is where the portal sends a visitor who is not signed in.
	SignInURL string
	// BackURL leads back to the host's own pages.
	BackURL string
	// UpgradeURL is offered beside the allowance, as the place to change plans.
	UpgradeURL string

	// Name is the product's name.
	Name string
	// Logo is an SVG, PNG, JPEG or WebP image, shown 26 pixels high beside the name.
	Logo []byte
	// Color is the colour of buttons and charts, as in "#0f766e".
	Color string

	// Permissions are those that a customer may put on a key. Each customer is
	// offered the ones that they hold. The default is all that the host declared
	// in Config.Permissions.
	Permissions []Choice
	// Resources lists a customer's resources, such as their projects. If it is
	// set, each new key is confined to those that the customer picks.
	Resources func(ctx context.Context, customer adminkeys.Caller) ([]Choice, error)
	// ResourcesLabel is the customer's word for resources, such as "Projects".
	ResourcesLabel string
	// AllowUnconfined lets a customer pick no resource, and so make a key that is
	// not confined. Set it only if your routes check who owns a resource.
	AllowUnconfined bool

	// ExampleURL is the address in the curl command that is shown with a new
	// key. A path alone is on the portal's own host. The default is "/".
	ExampleURL string
	// ExampleHeader is what precedes the key in that command's header. The
	// default is "Authorization: Bearer".
	ExampleHeader string

	// Prefix is the path at which browsers reach the portal. The default is
	// "/portal", which is where portal links lead. Behind [http.StripPrefix] it
	// need not be set.
	Prefix string
	// TrustedProxies are the peers whose X-Forwarded-For and X-Forwarded-Proto are believed.
	TrustedProxies []netip.Prefix
	// Logger gets the failures that a page does not show. The default is [slog.Default].
	Logger *slog.Logger
}

// A Choice is a permission or a resource that a customer can pick for a key.
type Choice struct {
	// Value is the permission or the resource, such as "reports:read" or "project:42".
	Value string
	// Label is what the customer sees. The default is Value.
	Label       string
	Description string
}

type portal struct {
	Options
	svc     *adminkeys.Service
	passage gate.Passage[adminkeys.Caller]
	site    *ui.Site
	theme   theme
	changes ratelimit.Limiter
	routes  *http.ServeMux
}

// New returns the portal of a service. opts may be nil. New panics on a mistake
// in the options, so that the mistake is found at start-up; see [Options.Validate].
func New(svc *adminkeys.Service, opts *Options) http.Handler {
	p := &portal{Options: *cmp.Or(opts, &Options{}), svc: svc, passage: gate.Open[adminkeys.Caller](svc)}
	if err := p.Validate(p.passage.HostPermissions); err != nil {
		panic("portal: " + err.Error())
	}
	p.Permissions = slices.Clone(p.Permissions)
	if p.Permissions == nil {
		p.Permissions = collect.Map(p.passage.HostPermissions, func(name string) Choice { return Choice{Value: name} })
	}
	p.ResourcesLabel = cmp.Or(p.ResourcesLabel, "Resources")
	p.site = ui.NewSite(svc, cmp.Or(p.Prefix, "portal"), p.TrustedProxies, p.Logger)
	p.changes = ratelimit.NewMemory(&ratelimit.MemoryOptions{MaxBuckets: 100_000, Now: p.passage.Runner.Now})
	p.theme = newTheme(&p.Options)
	p.routes = p.newRoutes()
	return p
}

// Validate returns the first mistake in the options, given the host's Config.Permissions.
func (o *Options) Validate(declared []string) error {
	for _, choice := range o.Permissions {
		if !slices.Contains(declared, choice.Value) {
			return fmt.Errorf("the permission %q is not one that the host declared", choice.Value)
		}
	}
	switch {
	case o.Color != "" && !colorPattern.MatchString(o.Color):
		return fmt.Errorf("the colour %q must be # and six hex digits, as in #0f766e", o.Color)
	case len(o.Logo) > 0 && imageType(o.Logo) == "":
		return errors.New("the logo must be an SVG, PNG, JPEG or WebP image")
	}
	for _, address := range []string{o.SignInURL, o.BackURL, o.UpgradeURL, o.ExampleURL} {
		if address != "" && !strings.HasPrefix(address, "/") && !strings.HasPrefix(address, "https://") && !strings.HasPrefix(address, "http://") {
			return fmt.Errorf("the address %q must start with /, https:// or http://", address)
		}
	}
	return nil
}

// A visit is one request to the portal.
type visit struct {
	*ui.Visit
	*portal
	// request is the request as the host sent it, with its whole path and query.
	request *http.Request
}

type visitKey struct{}

func (p *portal) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	opened, err := p.site.Open(w, r)
	v := &visit{opened, p, r}
	v.Frame, v.Spans = v.frame, ui.DailySpans
	if errors.Is(err, adminkeys.ErrForbidden) {
		err = customerError{adminkeys.AsError(err)}
	}
	if err != nil {
		v.fail(err)
		return
	}
	v.R = v.R.WithContext(context.WithValue(v.Ctx, visitKey{}, v))
	p.routes.ServeHTTP(v.W, v.R)
}

package httpapi

import (
	"fmt"
	"maps"
	"net/http"
	"net/netip"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/adminkeys/internal/inflight"
)

// Options configure the handler. The zero value serves every route under /api/v1.
type Options struct {
	// Prefix is the path that clients find the API under, whether or not
	// [http.StripPrefix] removes it on the way. The default is "/api/v1".
	Prefix string
	// Part selects the routes to serve. The others answer 404.
	Part Part
	// TrustedProxies are the peers whose X-Forwarded-For is believed. Without
	// any, the client is the socket's peer.
	TrustedProxies []netip.Prefix
	// WriteError writes the status and body of an error, in place of problem
	// JSON. Headers such as Retry-After are already set. Show the client the
	// error's Message, never its Reason. A method that a route does not take
	// is an [adminkeys.ErrInvalid], with the Allow header set.
	WriteError func(http.ResponseWriter, *http.Request, *adminkeys.Error)
	// Agents serves the routes under /agent. The default stores their reports.
	Agents *agents.Service
	// ForwardAuth configures /forward-auth, and no other route.
	ForwardAuth ForwardAuth
}

// A Part is a share of the routes, for one listener.
type Part int

const (
	// AllParts is every route.
	AllParts Part = iota
	// PublicPart is what agents, users, proxies and other services call. Keys and
	// devices can be managed there only under the self: permissions.
	PublicPart
	// AdminPart is management.
	AdminPart
)

type handler struct {
	svc           *adminkeys.Service
	gate          gate.Passage[adminkeys.Caller]
	opts          Options
	prefix        string // escaped, and without a final slash
	imports       *inflight.Limit
	groups        []group
	mux           *http.ServeMux
	externalIDMux *http.ServeMux               // see byExternalIDPath
	paths         map[string]map[string]*route // by pattern and method

	forwardedKeys    *httpx.KeyReader  // where /forward-auth finds a key
	forwardedMethods map[string]*route // of /forward-auth
}

// New returns the API of a service. opts may be nil. It panics if a key source
// or the policy in opts.ForwardAuth is not valid.
func New(svc *adminkeys.Service, opts *Options) http.Handler {
	h := &handler{svc: svc, gate: gate.Open[adminkeys.Caller](svc), prefix: "/api/v1", mux: http.NewServeMux(), externalIDMux: http.NewServeMux()}
	if opts != nil {
		h.opts = *opts
		h.opts.TrustedProxies = slices.Clone(opts.TrustedProxies)
	}
	if h.opts.Prefix != "" {
		h.prefix = strings.TrimSuffix((&url.URL{Path: path.Clean("/" + h.opts.Prefix)}).EscapedPath(), "/")
	}
	h.imports = inflight.New("imports", maxImports)
	if h.opts.Agents == nil {
		h.opts.Agents = agents.New(svc, nil)
	}
	if err := h.prepareForwardAuth(); err != nil {
		panic(fmt.Errorf("httpapi: ForwardAuth: %w", err))
	}
	h.groups = []group{
		h.adminRoutes(), h.userRoutes(), h.customerRoutes(), h.principalRoutes(), h.roleRoutes(), h.tenantRoutes(),
		h.keyRoutes(), h.verificationRoutes(), h.enrolmentRoutes(), h.deviceRoutes(),
		h.agentRoutes(), h.jobRoutes(), h.agentSideRoutes(), h.rediverRoutes(), h.auditRoutes(), h.sinkRoutes(), h.systemRoutes(),
	}
	h.register()
	return h
}

// register gives the mux paths without methods, since it would answer a wrong
// method in plain text. A path of the other part is registered with no route,
// so that /keys/verify is never taken for /keys/{id}.
func (h *handler) register() {
	paths := map[string]map[string]*route{"/": nil}
	for _, g := range h.groups {
		for _, rt := range g.routes {
			method, pattern := rt.split()
			if pattern = h.prefix + pattern; paths[pattern] == nil {
				paths[pattern] = map[string]*route{}
			}
			if rt.servedIn(h.opts.Part) {
				paths[pattern][method] = &rt
			}
		}
	}
	h.paths, h.forwardedMethods = paths, paths[h.prefix+forwardAuthPath]
	for pattern, methods := range paths {
		if get := methods[http.MethodGet]; get != nil {
			methods[http.MethodHead] = get
		}
		h.muxOf(pattern).HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) { h.dispatch(w, r, methods) })
	}
	h.externalIDMux.Handle("/", h.mux)
}

func (h *handler) muxOf(path string) *http.ServeMux {
	if rest, ok := strings.CutPrefix(path, h.prefix); ok && strings.HasPrefix(rest, byExternalIDPath) {
		return h.externalIDMux
	}
	return h.mux
}

func (h *handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	full := h.fullPath(r)
	if _, pathForm := h.clientPath(full); pathForm {
		h.dispatch(w, r, h.forwardedMethods) // not by the mux, since a client's path need not be clean
		return
	}
	// A path that is spelled as its pattern needs no mux. An escaped path has no braces, so it names no wildcard.
	if methods, ok := h.paths[full]; ok && full == r.URL.Path && r.PathValue("id") == "" {
		h.dispatch(w, r, methods)
		return
	}
	unescaped, err := url.PathUnescape(full)
	if err != nil || !isText(unescaped) || path.Clean("/"+full) != full {
		h.dispatch(w, r, nil) // the mux would redirect
		return
	}
	// A copy, since the mux writes its match into the request.
	inner, u := *r, *r.URL
	u.Path, u.RawPath, inner.URL = unescaped, full, &u
	h.muxOf(full).ServeHTTP(w, &inner)
}

// fullPath returns the request's escaped path, with the prefix put back if a
// handler in front has stripped it.
func (h *handler) fullPath(r *http.Request) string {
	seen, sent := r.URL.EscapedPath(), ""
	if path, _, _ := strings.Cut(r.RequestURI, "?"); path == seen {
		return seen
	}
	if u, err := url.ParseRequestURI(r.RequestURI); err == nil {
		sent = u.EscapedPath()
	}
	switch {
	case sent == seen, h.prefix != "" && strings.HasPrefix(sent, h.prefix+"/") && strings.HasSuffix(sent, seen):
		return sent
	case strings.HasPrefix(seen, h.prefix+"/"):
		return seen
	default:
		return h.prefix + "/" + strings.TrimPrefix(seen, "/")
	}
}

func (h *handler) dispatch(w http.ResponseWriter, r *http.Request, methods map[string]*route) {
	origin := httpx.Origin(r, h.opts.TrustedProxies)
	if origin.RequestID == "" {
		origin.RequestID = httpx.NewRequestID()
	}
	req := &request{h: h, w: w, http: r, ctx: r.Context()}
	if req.route = methods[r.Method]; req.route == nil {
		req.route = methods[anyMethod]
	}
	if req.route != nil && req.route.forwarded {
		origin = h.askedAbout(origin, r)
	}
	req.caller = adminkeys.Caller{}.From(origin)
	switch {
	case req.route != nil:
		req.serve()
	case len(methods) == 0:
		req.fail(&adminkeys.Error{Code: adminkeys.ErrNotFound, Message: "no such route"}, h.opts.WriteError)
	default:
		allowed := strings.Join(slices.Sorted(maps.Keys(methods)), ", ")
		w.Header().Set("Allow", allowed)
		write := h.opts.WriteError
		if write == nil {
			write = writeMethodNotAllowed
		}
		req.fail(&adminkeys.Error{Code: adminkeys.ErrInvalid, Message: "this route takes only " + allowed}, write)
	}
}

func writeMethodNotAllowed(w http.ResponseWriter, _ *http.Request, e *adminkeys.Error) {
	httpx.WriteProblemStatus(w, e, http.StatusMethodNotAllowed)
}

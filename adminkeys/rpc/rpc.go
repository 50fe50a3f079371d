// Package rpc manages Keyward by method name: in Go, over JSON-RPC 2.0, and on
// a host's in-process bus. It also serves the five admin_*_key methods of Nexus,
// a file system for AI agents, so that its clients work unchanged.
//
//	server := rpc.New(svc, nil)
//	mux.Handle("/api/rpc", server)
//	mux.Handle("/api/nfs/", server)
//	mux.Handle("/api/auth/whoami", server)
//
// [Server.Call] runs a method with no transport, [Server.ServeHTTP] serves
// JSON-RPC, and [Server.Listen] answers a [Bus]. All three share the methods
// that [Methods] lists. Each call is authorized, limited and audited on its
// own, by the service.
package rpc

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"log/slog"
	"net/http"
	"net/netip"
	"path"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/ratelimit"
)

const (
	maxBody  = 1 << 20
	maxBatch = 100
	// maxAnswer is the size of its results at which a batch starts no more reads.
	maxAnswer = 8 << 20
	// maxReads bounds the parallel reads of one batch or one bus.
	maxReads = 8
)

// management spends rate limits, but no credits.
var management = adminkeys.Policy{Charge: adminkeys.ChargeRate, AnyResource: true}

// Options configure a [Server]. The zero value is safe.
type Options struct {
	// Prefix starts the path of every HTTP route. The default is "/api"; "/" is none.
	Prefix string
	// TrustedProxies are the peers whose X-Forwarded-For is believed. Without
	// any, the client is the socket's peer.
	TrustedProxies []netip.Prefix
	// Logger gets the answers that a [Bus] could not send, and the stack of a panic in a batch.
	// The default is [slog.Default].
	Logger *slog.Logger
}

// A Server runs a service's operations by name. It is safe for concurrent use.
type Server struct {
	svc     *adminkeys.Service
	prefix  string
	proxies []netip.Prefix
	logger  *slog.Logger
}

// New returns a Server. opts may be nil.
func New(svc *adminkeys.Service, opts *Options) *Server {
	if opts == nil {
		opts = &Options{}
	}
	prefix := strings.TrimSuffix(path.Join("/", cmp.Or(opts.Prefix, "/api")), "/")
	return &Server{svc: svc, prefix: prefix, proxies: slices.Clone(opts.TrustedProxies), logger: cmp.Or(opts.Logger, slog.Default())}
}

// Call runs a method for a caller. params is a JSON object, or empty.
// admin.invite.redeem and admin.auth.pair.redeem also take the zero Caller.
//
// The result is JSON, and holds in plain text any secret that the method
// issued. An error is always an [*Error].
func (s *Server) Call(ctx context.Context, caller adminkeys.Caller, method string, params json.RawMessage) (json.RawMessage, error) {
	out := s.execute(ctx, sender{caller: caller, origin: caller.Origin()}, newCall(method, params))
	if out.err != nil {
		return nil, out.err
	}
	return out.result, nil
}

// A sender is whoever makes a call: a key still to be verified, or a caller.
type sender struct {
	key    adminkeys.Secret
	caller adminkeys.Caller
	origin adminkeys.Origin
}

func (from sender) anonymous() bool { return from.key == "" && !from.caller.Authenticated() }

// A call is a method with its params, and any fault that keeps it from running.
type call struct {
	method method
	params json.RawMessage
	fault  *Error
}

func newCall(name string, params json.RawMessage) call {
	m, ok := methods[name]
	switch {
	case len(params) > maxBody:
		return call{method: m, fault: fault(CodeInvalidParams, adminkeys.ErrTooLarge, "params: larger than 1 MiB")}
	case !ok:
		return call{params: params, fault: fault(CodeMethodNotFound, adminkeys.ErrNotFound, "no such method: "+shown(name))}
	}
	return call{method: m, params: params}
}

func (c call) changes() bool { return c.fault == nil && c.method.op.Mode != gate.Read }

type outcome struct {
	result json.RawMessage
	err    *Error
	limit  ratelimit.Decision
}

// execute takes a call from authentication to its answer. A faulty call is
// authenticated too, so that it counts against its key and an admin's is audited.
func (s *Server) execute(ctx context.Context, from sender, c call) (out outcome) {
	if from.origin.RequestID = keyfmt.Mask(from.origin.RequestID); from.origin.RequestID == "" {
		from.origin.RequestID = httpx.NewRequestID()
	}
	if c.fault != nil && from.anonymous() {
		return failed(c.fault, from.origin)
	}
	caller, trail, err := s.admit(ctx, from, c)
	if err != nil {
		return failed(err, from.origin)
	}
	status := http.StatusInternalServerError
	defer func() { trail.End(status, c.params) }()

	r := request{gate.WithSubjectOf(ctx, c.params), s.svc, caller.WithExchange(c.params, http.StatusOK), cmp.Or(c.method.op, noMethod), c.params}
	if c.fault != nil {
		err = c.fault
	} else {
		out.result, err = c.method.run(r)
	}
	if f, ok := errors.AsType[*Error](err); ok {
		err = r.reject(f)
	}
	if status = http.StatusOK; err != nil {
		out = failed(err, caller.Origin())
		status = out.err.Data.Code.HTTPStatus()
	}
	out.limit = cmp.Or(out.limit, caller.RateLimit())
	return out
}

func (s *Server) admit(ctx context.Context, from sender, c call) (adminkeys.Caller, *adminkeys.Trail, error) {
	switch {
	case c.fault == nil && c.method.op.Is(gate.Public):
		return adminkeys.Caller{}.From(from.origin), nil, nil
	case from.caller.Authenticated():
		return s.svc.Admit(ctx, from.caller.From(from.origin), management)
	default:
		return s.svc.Begin(ctx, from.key, from.origin, management)
	}
}

// A schedule runs consecutive reads in parallel and each change alone, so that
// every call sees the changes that came before it and none that came after.
type schedule struct{ reads errgroup.Group }

func newSchedule() *schedule {
	s := &schedule{}
	s.reads.SetLimit(maxReads)
	return s
}

func (s *schedule) add(c call, run func()) {
	if c.changes() {
		s.wait()
		run()
		return
	}
	s.reads.Go(func() error {
		run()
		return nil
	})
}

func (s *schedule) wait() { _ = s.reads.Wait() }

package main

import (
	"context"
	"fmt"
	"net/http"
	"net/netip"
	"strings"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/peer"
	"google.golang.org/grpc/status"

	"github.com/keyward/keyward/adminkeys"
)

// A guard holds each method to its policy. A method without one is refused.
type guard struct {
	svc      *adminkeys.Service
	policies map[string]adminkeys.Policy
}

func newGuard(svc *adminkeys.Service, policies map[string]adminkeys.Policy) (*guard, error) {
	for method, policy := range policies {
		if err := svc.CheckPolicy(policy); err != nil {
			return nil, fmt.Errorf("%s: %w", method, err)
		}
	}
	return &guard{svc, policies}, nil
}

func (g *guard) unary(ctx context.Context, req any, info *grpc.UnaryServerInfo, handler grpc.UnaryHandler) (resp any, err error) {
	err = g.serve(ctx, info.FullMethod, func(ctx context.Context) (err error) {
		resp, err = handler(ctx, req)
		return err
	})
	return resp, err
}

// stream checks the key once, as the stream opens. A stream that must end
// with its key should verify it again now and then.
func (g *guard) stream(srv any, stream grpc.ServerStream, info *grpc.StreamServerInfo, handler grpc.StreamHandler) error {
	return g.serve(stream.Context(), info.FullMethod, func(ctx context.Context) error {
		return handler(srv, admittedStream{stream, ctx})
	})
}

type admittedStream struct {
	grpc.ServerStream
	ctx context.Context
}

func (s admittedStream) Context() context.Context { return s.ctx }

func (g *guard) serve(ctx context.Context, method string, handle func(context.Context) error) error {
	policy, ok := g.policies[method]
	if !ok {
		return status.Error(codes.PermissionDenied, "this method has no policy")
	}
	key, err := keyFrom(ctx)
	if err != nil {
		return err
	}
	caller, trail, err := g.svc.Begin(ctx, key, originOf(ctx, method), policy)
	if err != nil {
		return statusOf(adminkeys.AsError(err))
	}
	code := codes.Internal // stands if the handler panics
	defer func() { trail.End(httpStatus(code), nil) }()
	err = handle(context.WithValue(ctx, callerKey{}, caller))
	code = status.Code(err)
	return err
}

type callerKey struct{}

// callerFrom returns who made the call that ctx belongs to.
func callerFrom(ctx context.Context) adminkeys.Caller {
	caller, _ := ctx.Value(callerKey{}).(adminkeys.Caller)
	return caller
}

// keyFrom reads "authorization: Bearer KEY" from the call's metadata.
func keyFrom(ctx context.Context) (adminkeys.Secret, error) {
	values := metadata.ValueFromIncomingContext(ctx, "authorization")
	if len(values) > 1 {
		return "", status.Error(codes.InvalidArgument, "the call presents more than one key")
	}
	scheme, key, _ := strings.Cut(strings.Join(values, ""), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return "", nil
	}
	return adminkeys.Secret(strings.TrimSpace(key)), nil
}

func originOf(ctx context.Context, method string) adminkeys.Origin {
	origin := adminkeys.Origin{
		Method: http.MethodPost, Path: method,
		UserAgent: strings.Join(metadata.ValueFromIncomingContext(ctx, "user-agent"), " "),
	}
	if p, ok := peer.FromContext(ctx); ok {
		addr, _ := netip.ParseAddrPort(p.Addr.String())
		origin.Addr = addr.Addr()
	}
	return origin
}

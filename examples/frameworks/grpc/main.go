// Command grpc puts Keyward in front of a gRPC server, with a unary and a
// stream interceptor. It serves the standard health service, which has a
// method of each kind and needs no generated code of its own.
package main

import (
	"context"
	"net"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	healthpb "google.golang.org/grpc/health/grpc_health_v1"
	"google.golang.org/grpc/status"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/examples/frameworks/internal/demo"
)

func main() {
	demo.Run(func(ctx context.Context, svc *adminkeys.Service, listener net.Listener) error {
		server, err := newServer(svc)
		if err != nil {
			return err
		}
		context.AfterFunc(ctx, server.GracefulStop)
		return server.Serve(listener)
	})
}

func newServer(svc *adminkeys.Service) (*grpc.Server, error) {
	g, err := newGuard(svc, map[string]adminkeys.Policy{
		healthpb.Health_Check_FullMethodName: {All: []string{"reports:read"}, Action: "health.check"},
		healthpb.Health_Watch_FullMethodName: {All: []string{"reports:read"}, Action: "health.watch"},
	})
	if err != nil {
		return nil, err
	}
	server := grpc.NewServer(grpc.ChainUnaryInterceptor(g.unary), grpc.ChainStreamInterceptor(g.stream))
	healthpb.RegisterHealthServer(server, health{})
	return server, nil
}

// health knows one service for each caller: the one named after its tenant.
type health struct {
	healthpb.UnimplementedHealthServer
}

func (health) Check(ctx context.Context, req *healthpb.HealthCheckRequest) (*healthpb.HealthCheckResponse, error) {
	if req.GetService() != callerFrom(ctx).TenantID() {
		return nil, status.Error(codes.NotFound, "no such service")
	}
	return &healthpb.HealthCheckResponse{Status: healthpb.HealthCheckResponse_SERVING}, nil
}

func (h health) Watch(req *healthpb.HealthCheckRequest, stream healthpb.Health_WatchServer) error {
	state, err := h.Check(stream.Context(), req)
	if err != nil {
		return err
	}
	return stream.Send(state)
}

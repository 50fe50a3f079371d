package main

import (
	"context"
	"errors"
	"io"
	"net"
	"testing"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials/insecure"
	healthpb "google.golang.org/grpc/health/grpc_health_v1"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/examples/frameworks/internal/demo"
)

func start(t *testing.T) (*adminkeystest.Fixture, healthpb.HealthClient) {
	kw := adminkeystest.New(t, adminkeys.Config{Permissions: demo.Permissions})
	server, err := newServer(kw.Service)
	if err != nil {
		t.Fatal(err)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(server.Stop)
	conn, err := grpc.NewClient("passthrough:///"+listener.Addr().String(), grpc.WithTransportCredentials(insecure.NewCredentials()))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = conn.Close() })
	return kw, healthpb.NewHealthClient(conn)
}

func withKey(ctx context.Context, key adminkeys.Secret) context.Context {
	return metadata.AppendToOutgoingContext(ctx, "authorization", "Bearer "+key.Reveal())
}

func check(ctx context.Context, client healthpb.HealthClient, service string) error {
	_, err := client.Check(ctx, &healthpb.HealthCheckRequest{Service: service})
	return err
}

func watch(ctx context.Context, client healthpb.HealthClient, service string) error {
	stream, err := client.Watch(ctx, &healthpb.HealthCheckRequest{Service: service})
	for err == nil {
		_, err = stream.Recv()
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

func TestInterceptors(t *testing.T) {
	for action, call := range map[string]func(context.Context, healthpb.HealthClient, string) error{"health.check": check, "health.watch": watch} {
		t.Run(action, func(t *testing.T) {
			kw, client := start(t)
			expect := func(ctx context.Context, service string, code codes.Code) *status.Status {
				t.Helper()
				got := status.Convert(call(ctx, client, service))
				if got.Code() != code {
					t.Fatalf("got %v, want %v", got, code)
				}
				return got
			}
			ctx, key := t.Context(), kw.Key("reports:read")
			quota := adminkeys.Quota{RateLimits: []adminkeys.RateLimit{{Limit: 2, WindowSeconds: 3600}}}
			if _, err := kw.Principals.SetQuota(ctx, kw.Host, key.PrincipalID, quota); err != nil {
				t.Fatal(err)
			}

			expect(withKey(ctx, key.APIKey), "default", codes.OK)
			expect(withKey(ctx, key.APIKey), "other", codes.NotFound)
			events := kw.Events(adminkeys.EventFilter{Action: action})
			if len(events) != 2 || events[0].ResponseStatus != 200 || events[1].ResponseStatus != 404 || events[0].IPAddress != "127.0.0.1" {
				t.Errorf("want a 200 and a 404 from loopback, got %+v", events)
			}

			missing := expect(ctx, "default", codes.Unauthenticated)
			if wrong := expect(withKey(ctx, key.APIKey+"x"), "default", codes.Unauthenticated); wrong.Message() != missing.Message() {
				t.Errorf("%q and %q tell a wrong key from none", wrong.Message(), missing.Message())
			}
			expect(withKey(withKey(ctx, key.APIKey), "other"), "default", codes.InvalidArgument)
			expect(withKey(ctx, kw.Key().APIKey), "default", codes.PermissionDenied)

			details := expect(withKey(ctx, key.APIKey), "default", codes.ResourceExhausted).Details()
			if len(details) != 1 || details[0].(*errdetails.RetryInfo).GetRetryDelay().AsDuration() <= 0 {
				t.Errorf("details = %v, want a delay", details)
			}
		})
	}
}

func TestMethodWithoutPolicyIsRefused(t *testing.T) {
	kw, client := start(t)
	_, err := client.List(withKey(t.Context(), kw.Key("*").APIKey), &healthpb.HealthListRequest{})
	if status.Code(err) != codes.PermissionDenied {
		t.Errorf("got %v, want PermissionDenied", err)
	}
}

package main

import (
	"context"
	"errors"
	"net"
	"net/http"
	"strings"
	"testing"

	"connectrpc.com/connect"
	"google.golang.org/protobuf/types/known/wrapperspb"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/examples/frameworks/internal/demo"
)

// A site is the example's server, and a client's way to it in one protocol.
type site struct {
	*adminkeystest.Fixture
	url      string
	http     *http.Client
	protocol connect.ClientOption
}

func eachProtocol(t *testing.T, test func(*testing.T, site)) {
	for name, protocol := range map[string]connect.ClientOption{
		"Connect": connect.WithClientOptions(), "gRPC": connect.WithGRPC(), "gRPC-Web": connect.WithGRPCWeb(),
	} {
		t.Run(name, func(t *testing.T) {
			kw := adminkeystest.New(t, adminkeys.Config{Permissions: demo.Permissions})
			listener, err := net.Listen("tcp", "127.0.0.1:0")
			if err != nil {
				t.Fatal(err)
			}
			go func() { _ = demo.Serve(t.Context(), listener, newHandler(kw.Service)) }()
			transport := &http.Transport{Protocols: new(http.Protocols)}
			transport.Protocols.SetUnencryptedHTTP2(true)
			test(t, site{kw, "http://" + listener.Addr().String(), &http.Client{Transport: transport}, protocol})
		})
	}
}

func (s site) client(procedure string) *connect.Client[text, text] {
	return connect.NewClient[text, text](s.http, s.url+procedure, s.protocol)
}

func request(key adminkeys.Secret) *connect.Request[text] {
	r := connect.NewRequest(wrapperspb.String("1"))
	r.Header().Set("Authorization", "Bearer "+key.Reveal())
	return r
}

func (s site) openDeletes(ctx context.Context, key adminkeys.Secret) *connect.BidiStreamForClient[text, text] {
	stream := s.client(deleteProcedure).CallBidiStream(ctx)
	stream.RequestHeader().Set("Authorization", "Bearer "+key.Reveal())
	return stream
}

func deleteOne(stream *connect.BidiStreamForClient[text, text]) (string, error) {
	_ = stream.Send(wrapperspb.String("1")) // Receive reports why the server hung up
	answer, err := stream.Receive()
	return answer.GetValue(), err
}

// calls has one call of each kind. Each returns the last message that it got.
var calls = map[string]func(context.Context, site, adminkeys.Secret) (string, error){
	"unary": func(ctx context.Context, s site, key adminkeys.Secret) (string, error) {
		resp, err := s.client(getProcedure).CallUnary(ctx, request(key))
		if err != nil {
			return "", err
		}
		return resp.Msg.GetValue(), nil
	},
	"server stream": func(ctx context.Context, s site, key adminkeys.Secret) (last string, _ error) {
		stream, err := s.client(listProcedure).CallServerStream(ctx, request(key))
		if err != nil {
			return "", err
		}
		defer stream.Close()
		for stream.Receive() {
			last = stream.Msg().GetValue()
		}
		return last, stream.Err()
	},
	"two-way stream": func(ctx context.Context, s site, key adminkeys.Secret) (string, error) {
		stream := s.openDeletes(ctx, key)
		defer func() { _, _ = stream.CloseRequest(), stream.CloseResponse() }()
		return deleteOne(stream)
	},
}

func TestEveryKindOfCallIsGuarded(t *testing.T) {
	eachProtocol(t, func(t *testing.T, s site) {
		for kind, call := range calls {
			refused := func(key adminkeys.Secret, want connect.Code) *connect.Error {
				t.Helper()
				got, err := call(t.Context(), s, key)
				refusal, ok := errors.AsType[*connect.Error](err)
				if !ok || refusal.Code() != want || got != "" {
					t.Fatalf("%s: got %q, %v; want %v", kind, got, err, want)
				}
				return refusal
			}
			_ = refused("", connect.CodeUnauthenticated)
			_ = refused("a guessed key", connect.CodeUnauthenticated)
			if e := refused(s.Key().APIKey, connect.CodePermissionDenied); !strings.Contains(e.Message(), "reports:") {
				t.Errorf("%s: %q names no permission", kind, e.Message())
			}

			key := s.Key(demo.Permissions...)
			quota := adminkeys.Quota{RateLimits: []adminkeys.RateLimit{{Limit: 1, WindowSeconds: 3600}}}
			if _, err := s.Principals.SetQuota(t.Context(), s.Host, key.PrincipalID, quota); err != nil {
				t.Fatal(err)
			}
			if got, err := call(t.Context(), s, key.APIKey); err != nil || got != "deleted 1" && !strings.HasSuffix(got, " for "+key.PrincipalName) {
				t.Errorf("%s: got %q, %v", kind, got, err)
			}
			if e := refused(key.APIKey, connect.CodeResourceExhausted); e.Meta().Get("Retry-After") == "" {
				t.Errorf("%s: no Retry-After in %v", kind, e.Meta())
			}
		}
	})
}

func TestAnOpenStreamEndsWithItsKey(t *testing.T) {
	eachProtocol(t, func(t *testing.T, s site) {
		key := s.Key("reports:delete")
		stream := s.openDeletes(t.Context(), key.APIKey)
		if _, err := deleteOne(stream); err != nil {
			t.Fatal(err)
		}
		if _, err := s.Keys.Revoke(t.Context(), s.Host, key.ID, "test"); err != nil {
			t.Fatal(err)
		}
		if got, err := deleteOne(stream); connect.CodeOf(err) != connect.CodeUnauthenticated || strings.Contains(err.Error(), "revoked") {
			t.Errorf("after the revocation: %q, %v", got, err)
		}
	})
}

package main

import (
	"context"
	"errors"
	"net/http"

	"github.com/modelcontextprotocol/go-sdk/auth"
	"github.com/modelcontextprotocol/go-sdk/mcp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
)

const callerField = "caller"

// guard verifies every request, and ties each MCP session to the key that
// opened it. With httpauth alone, any working key could use another's session.
//
// Keyward goes outermost, since the SDK's middleware cannot answer 429 or 503.
// The SDK's only passes the result on, and it takes bearer tokens alone.
func guard(svc *adminkeys.Service, next http.Handler) http.Handler {
	describe := func(ctx context.Context, _ string, _ *http.Request) (*auth.TokenInfo, error) {
		caller := httpauth.Caller(ctx)
		// Not the principal's id, or a narrow key could read the stream of a wide one.
		return &auth.TokenInfo{UserID: caller.KeyID(), Extra: map[string]any{callerField: caller}}, nil
	}
	bindSession := auth.RequireBearerToken(describe, &auth.RequireBearerTokenOptions{AllowMissingExpiration: true})
	verify := httpauth.New(svc, &httpauth.Options{KeySources: []httpauth.KeySource{"bearer"}}).Require()
	return verify(bindSession(next))
}

// callerOf returns who made this call. Do not use httpauth.Caller in a tool:
// its context is that of the request that opened the session.
func callerOf(req *mcp.CallToolRequest) (caller adminkeys.Caller) {
	if req.Extra != nil && req.Extra.TokenInfo != nil {
		caller, _ = req.Extra.TokenInfo.Extra[callerField].(adminkeys.Caller)
	}
	return caller
}

// tool holds each call of run to a policy. A refusal is the tool's error, which
// the model can read. It panics if the policy names an undeclared permission.
func tool[In, Out any](svc *adminkeys.Service, policy adminkeys.Policy, run func(context.Context, adminkeys.Caller, In) (Out, error)) mcp.ToolHandlerFor[In, Out] {
	if err := svc.CheckPolicy(policy); err != nil {
		panic(err)
	}
	return func(ctx context.Context, req *mcp.CallToolRequest, in In) (_ *mcp.CallToolResult, out Out, _ error) {
		caller, trail, err := svc.Admit(ctx, callerOf(req), policy)
		if err != nil {
			// The error's own text says why a key failed, which a client must not learn.
			return nil, out, errors.New(adminkeys.AsError(err).Message)
		}
		status := http.StatusInternalServerError // stands if the tool fails or panics
		defer func() { trail.End(status, nil) }()
		if out, err = run(ctx, caller, in); err == nil {
			status = http.StatusOK
		}
		return nil, out, err
	}
}

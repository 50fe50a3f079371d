package rpc_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/store/memstore"
)

func Example() {
	ctx := context.Background()
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{})
	if err != nil {
		log.Fatal(err)
	}
	admin, err := svc.Admins.Bootstrap(ctx, adminkeys.Bootstrap{Email: "ops@example.com"})
	if err != nil {
		log.Fatal(err)
	}
	defer svc.Close(ctx)

	mux := http.NewServeMux()
	mux.Handle("/api/rpc", rpc.New(svc, nil))

	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodPost, "/api/rpc", strings.NewReader(`[
		{"jsonrpc": "2.0", "method": "admin.agent.create", "params": {"name": "crawler"}},
		{"jsonrpc": "2.0", "id": 1, "method": "admin.quota.set", "params": {"principal": "crawler", "quotas": {"max_keys": 1}}}
	]`))
	r.Header.Set("Authorization", "Bearer "+admin.APIKey.Reveal())
	mux.ServeHTTP(w, r)
	fmt.Print(w.Body)
	// Output: [{"jsonrpc":"2.0","id":1,"result":{"rate_limits":[],"max_keys":1,"limits":{}}}]
}

func ExampleServer_Call() {
	ctx := context.Background()
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{})
	if err != nil {
		log.Fatal(err)
	}
	defer svc.Close(ctx)

	params := json.RawMessage(`{"name": "watchers", "capabilities": ["agent:list"]}`)
	result, err := rpc.New(svc, nil).Call(ctx, adminkeys.Host("setup"), "admin.group.create", params)
	fmt.Println(string(result), err)
	// Output: {"name":"watchers","tenant_id":"","description":"","permissions":["agent:list"],"is_admin":false,"built_in":false} <nil>
}

package httpauth_test

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/store/memstore"
)

func Example() {
	ctx := context.Background()
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{Permissions: []string{"reports:read", "reports:write"}})
	if err != nil {
		panic(err)
	}
	defer svc.Close(ctx)

	hello := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprintln(w, "hello,", httpauth.Caller(r.Context()).Name())
	})
	auth := httpauth.New(svc, nil)
	mux := http.NewServeMux()
	mux.Handle("GET /reports", auth.Require("reports:read")(hello))
	mux.Handle("POST /reports", auth.Enforce(adminkeys.Policy{All: []string{"reports:write"}, Cost: 10, Action: "report.create"})(hello))

	host := adminkeys.Host("example")
	user, err := svc.Users.Create(ctx, host, adminkeys.NewUser{Name: "billing", Grants: []string{"reports:read"}})
	if err != nil {
		panic(err)
	}
	key, err := svc.Keys.Create(ctx, host, adminkeys.NewKey{PrincipalID: user.ID, Name: "dashboard", Scopes: []string{"*"}})
	if err != nil {
		panic(err)
	}

	call := func(method, key string) *httptest.ResponseRecorder {
		w, r := httptest.NewRecorder(), httptest.NewRequest(method, "/reports", nil)
		r.Header.Set("Authorization", "Bearer "+key)
		mux.ServeHTTP(w, r)
		return w
	}
	fmt.Print(call("GET", key.APIKey.Reveal()).Body)
	fmt.Println(call("POST", key.APIKey.Reveal()).Code)
	fmt.Println(call("GET", "a guess").Code)
	// Output:
	// hello, billing
	// 403
	// 401
}

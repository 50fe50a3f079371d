package sso_test

import (
	"context"
	"fmt"
	"log"
	"net/http"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/store/memstore"
)

func Example() {
	ctx := context.Background()
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{PublicURL: "https://keys.example.com"})
	if err != nil {
		log.Fatal(err)
	}
	signOn, err := sso.New(svc, sso.Options{Providers: []sso.Provider{{
		Name: "company", Label: "Example Corp", Issuer: "https://login.example.com",
		ClientID: "keyward", ClientSecret: "read this from the environment",
		AllowedDomains: []string{"example.com"},
		Roles:          map[string]string{"platform-ops": adminkeys.RoleOpsAdmin},
		DefaultRole:    adminkeys.RoleUser,
	}}})
	if err != nil {
		log.Fatal(err)
	}
	defer svc.Close(ctx)

	mux := http.NewServeMux()
	mux.Handle("/sso/", signOn)
	mux.Handle("/admin/", console.New(svc, &console.Options{SignOn: signOn.Buttons()}))
	mux.Handle("/portal/", portal.New(svc, &portal.Options{SignInURL: "/sso/"}))

	fmt.Println(signOn.Buttons())
	// Output: [{Sign in with Example Corp /sso/company/login}]
}

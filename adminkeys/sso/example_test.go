package sso_test

import (
	"context"
	"fmt"
	"log"
	"net/http"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/store/memstore"
)

func Example() {
	ctx := context.Background()
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{PublicURL: "https://keys.example.com"})
	if err != nil {
		log.Fatal(err)
	}
	defer svc.Close(ctx)

	signOn, err := sso.New(svc, sso.Options{Providers: []sso.Provider{{
		Name: "company", Issuer: "https://login.example.com", ClientID: "keyward", ClientSecret: "from the environment",
		Roles: map[string]string{"platform-ops": adminkeys.RoleOpsAdmin},
	}}})
	if err != nil {
		fmt.Println(err)
		return
	}
	http.NewServeMux().Handle("/sso/", signOn)
	fmt.Println(len(signOn.Buttons()), "provider")
	// Output: 1 provider
}

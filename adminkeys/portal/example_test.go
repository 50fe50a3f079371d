package portal_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/store/memstore"
)

func Example() {
	ctx := context.Background()
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{Permissions: []string{"reports:read"}})
	if err != nil {
		log.Fatal(err)
	}
	defer svc.Close(ctx)

	// accountID stands for your own login. It returns "" if nobody is signed in.
	accountID := func(*http.Request) (string, error) { return "", nil }

	mux := http.NewServeMux()
	mux.Handle("/portal/", portal.New(svc, &portal.Options{
		Name:        "Acme",
		SignInURL:   "/login",
		Permissions: []portal.Choice{{Value: "reports:read", Label: "Read reports"}},
		Customer: func(r *http.Request) (adminkeys.HostLogin, error) {
			id, err := accountID(r)
			return adminkeys.HostLogin{ExternalID: id}, err
		},
	}))

	w := httptest.NewRecorder()
	mux.ServeHTTP(w, httptest.NewRequestWithContext(ctx, http.MethodGet, "/portal/", nil))
	fmt.Println(w.Code, w.Header().Get("Location"))
	// Output: 303 /login
}

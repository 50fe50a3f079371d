package console_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/store/memstore"
)

func Example() {
	ctx := context.Background()
	svc, err := adminkeys.New(ctx, memstore.New(), adminkeys.Config{})
	if err != nil {
		log.Fatal(err)
	}
	defer svc.Close(ctx)

	mux := http.NewServeMux()
	mux.Handle("/ops/", console.New(svc, &console.Options{Prefix: "/ops"}))

	// A browser that has not signed in is asked to.
	response := httptest.NewRecorder()
	mux.ServeHTTP(response, httptest.NewRequest(http.MethodGet, "/ops/keys", nil))
	fmt.Println(response.Code, response.Header().Get("Location"))
	// Output: 303 /ops/sign-in?next=%2Fkeys
}

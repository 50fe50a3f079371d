package httpapi_test

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpapi"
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

	mux := http.NewServeMux()
	mux.Handle("/api/v1/", httpapi.New(svc, nil))

	r := httptest.NewRequest(http.MethodPost, "/api/v1/agents", strings.NewReader(`{"name": "scanner-1", "type": "scanner"}`))
	r.Header.Set("Authorization", "Bearer "+admin.APIKey.Reveal())
	w := httptest.NewRecorder()
	mux.ServeHTTP(w, r)

	var agent adminkeys.IssuedAgent
	if err := json.NewDecoder(w.Body).Decode(&agent); err != nil {
		log.Fatal(err)
	}
	fmt.Println(w.Code, agent.Name, agent.Status, agent.APIKey.Reveal()[:8])

	if err := svc.Close(ctx); err != nil {
		log.Fatal(err)
	}
	// Output: 201 scanner-1 pending kw_live_
}

package promstats_test

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/adminkeys/promstats"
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

	registry := prometheus.NewRegistry()
	registry.MustRegister(promstats.New(svc))
	metrics := httpauth.New(svc, nil).Require("system:monitoring")(promhttp.HandlerFor(registry, promhttp.HandlerOpts{}))

	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/metrics", nil)
	r.Header.Set("Authorization", "Bearer "+admin.APIKey.Reveal())
	metrics.ServeHTTP(w, r)
	for line := range strings.Lines(w.Body.String()) {
		if strings.Contains(line, `"success"`) {
			fmt.Print(line)
		}
	}
	// Output: keyward_verifications_total{outcome="success"} 1
}

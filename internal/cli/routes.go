package cli

import (
	"cmp"
	"io"
	"net/http"
	"net/netip"
	"strings"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/console"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/adminkeys/portal"
	"github.com/keyward/keyward/adminkeys/promstats"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/adminkeys/sso"
	"github.com/keyward/keyward/internal/cli/configfile"
)

func routes(svc *adminkeys.Service, file configfile.File, proxies []netip.Prefix) (http.Handler, error) {
	api := httpapi.New(svc, &httpapi.Options{TrustedProxies: proxies, ForwardAuth: file.ForwardAuth})
	customers := file.Portal
	customers.TrustedProxies, customers.ExampleURL = proxies, cmp.Or(customers.ExampleURL, "/api/v1/whoami")
	mux := http.NewServeMux()
	operators := file.Console
	operators.TrustedProxies = proxies
	if len(file.SSO) > 0 {
		signOn, err := sso.New(svc, sso.Options{Providers: file.SSO, TrustedProxies: proxies})
		if err != nil {
			return nil, err
		}
		mux.Handle("/sso/", signOn)
		operators.SSO, customers.SignInURL = signOn.Buttons(), cmp.Or(customers.SignInURL, "/sso/")
	}
	mux.Handle("/api/v1/", api)
	mux.Handle("/api/", rpc.New(svc, &rpc.Options{TrustedProxies: proxies}))
	mux.Handle("/admin/", console.New(svc, &operators))
	mux.Handle("/portal/", portal.New(svc, &customers))
	mux.Handle("GET /{$}", http.RedirectHandler("/admin/", http.StatusFound))
	mux.Handle("GET /healthz", probe(func() error { return nil }))
	mux.Handle("GET /readyz", probe(svc.Ready))
	mux.Handle("GET /metrics", metrics(svc, httpauth.New(svc, &httpauth.Options{TrustedProxies: proxies})))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// The routes that are called for each request skip the mux. Envoy also appends its
		// client's path, which the mux would redirect if it held "//" or "..".
		if path := r.URL.Path; path == "/api/v1/forward-auth" || path == "/api/v1/keys/verify" || strings.HasPrefix(path, "/api/v1/forward-auth/") {
			api.ServeHTTP(w, r)
			return
		}
		mux.ServeHTTP(w, r)
	}), nil
}

// probe answers anyone, so it gives no cause.
func probe(check func() error) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Cache-Control", "no-store")
		if check() != nil {
			http.Error(w, "unavailable", http.StatusServiceUnavailable)
			return
		}
		_, _ = io.WriteString(w, "ok\n")
	})
}

// metrics span every tenant, so they are for whoever may read the system's health.
func metrics(svc *adminkeys.Service, auth *httpauth.Auth) http.Handler {
	registry := prometheus.NewRegistry()
	registry.MustRegister(promstats.New(svc), collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	page := promhttp.HandlerFor(registry, promhttp.HandlerOpts{})
	return auth.Enforce(adminkeys.Policy{Charge: adminkeys.ChargeRate, AnyResource: true})(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if _, err := svc.System.Health(r.Context(), httpauth.Caller(r.Context())); err != nil {
			auth.Error(w, r, err)
			return
		}
		w.Header().Set("Cache-Control", "no-store")
		page.ServeHTTP(w, r)
	}))
}

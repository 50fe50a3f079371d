package bench

import (
	"context"
	"crypto/sha256"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/casbin/casbin/v2"
	"github.com/casbin/casbin/v2/model"
	"github.com/go-chi/httprate"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/httpauth"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
)

// Both sides have three roles over 30 permissions, three rate windows that
// are never reached, and a principal for every key.
const (
	keyCount  = 1000
	needed    = "thing0:read"
	unheld    = "nothing:read"
	unreached = 1_000_000_000
)

var (
	windows = []time.Duration{time.Minute, time.Hour, 24 * time.Hour}
	origin  = adminkeys.Origin{Addr: netip.MustParseAddr("192.0.2.1")}
	policy  = adminkeys.Policy{All: []string{needed}}
	hello   = http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(greeting) })

	greeting = []byte("hello\n")
)

func roles() []rbac.Role {
	var permissions []string
	for i := range 30 {
		permissions = append(permissions, fmt.Sprintf("thing%d:read", i))
	}
	return []rbac.Role{
		{Name: "reader", Permissions: permissions[:10]},
		{Name: "editor", Permissions: permissions[:20]},
		{Name: "owner", Permissions: permissions},
	}
}

// config completes a configuration with the roles and the raised limits.
func config(cfg adminkeys.Config) adminkeys.Config {
	cfg.Roles = roles()
	cfg.Permissions = append(slices.Clone(cfg.Roles[2].Permissions), unheld)
	var tier ratelimit.Tier
	for _, period := range windows {
		tier = append(tier, ratelimit.Window{Limit: unreached, Period: period})
	}
	cfg.Tiers = map[string]ratelimit.Tier{"standard": tier}
	return cfg
}

type keyward struct {
	*adminkeystest.Fixture
	keys []adminkeys.Secret
}

func newKeyward(tb testing.TB, st store.Store, cfg adminkeys.Config, keys int) *keyward {
	k := &keyward{Fixture: adminkeystest.NewOn(tb, st, config(cfg))}
	for i, all := 0, roles(); i < keys; i++ {
		k.keys = append(k.keys, k.RoleKey(all[i%len(all)].Name).APIKey)
	}
	return k
}

func (k *keyward) verify(i int) {
	must(k.Verify(context.Background(), k.keys[i%len(k.keys)], origin, policy))
}

func (k *keyward) flush() { check(k.Flush(context.Background())) }

func (k *keyward) handler(permission string) http.Handler {
	return httpauth.New(k.Service, nil).Require(permission)(hello)
}

// unlimited takes the limiter out of a measurement.
type unlimited struct{}

func (unlimited) Take(context.Context, ratelimit.Request) (ratelimit.Decision, error) {
	return ratelimit.Decision{Allowed: true}, nil
}

// A keyMap is the least that checking a key can cost.
type keyMap map[[sha256.Size]byte]*account

type account struct{ id, role string }

func newKeyMap(keys []adminkeys.Secret) keyMap {
	m, all := keyMap{}, roles()
	for i, key := range keys {
		m[sha256.Sum256([]byte(key))] = &account{fmt.Sprint("account", i), all[i%len(all)].Name}
	}
	return m
}

func (m keyMap) find(key string) *account {
	var buf [128]byte
	return m[sha256.Sum256(append(buf[:0], key...))]
}

const casbinModel = `
[request_definition]
r = sub, obj
[policy_definition]
p = sub, obj
[role_definition]
g = _, _
[policy_effect]
e = some(where (p.eft == allow))
[matchers]
m = g(r.sub, p.sub) && r.obj == p.obj
`

type accountKey struct{}

// stack is the peer: a key map, casbin's cached enforcer and three httprate
// limiters, and a log line for each request unless logger is nil.
func stack(keys []adminkeys.Secret, permission string, logger *slog.Logger) http.Handler {
	accounts := newKeyMap(keys)
	enforcer := must(casbin.NewCachedEnforcer(must(model.NewModelFromString(casbinModel))))
	for _, role := range roles() {
		for _, permission := range role.Permissions {
			must(enforcer.AddPolicy(role.Name, permission))
		}
	}
	limited := http.Handler(hello)
	for _, period := range windows {
		limited = httprate.NewRateLimiter(unreached, period, httprate.WithKeyFuncs(func(r *http.Request) (string, error) {
			return r.Context().Value(accountKey{}).(*account).id, nil
		})).Handler(limited)
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		began := time.Now()
		who := accounts.find(strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer "))
		if who == nil {
			w.WriteHeader(http.StatusUnauthorized)
			return
		}
		if !must(enforcer.Enforce(who.role, permission)) {
			w.WriteHeader(http.StatusForbidden)
			return
		}
		limited.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), accountKey{}, who)))
		if logger != nil {
			logger.LogAttrs(r.Context(), slog.LevelInfo, "request",
				slog.String("account", who.id), slog.String("permission", permission), slog.String("method", r.Method),
				slog.String("path", r.URL.Path), slog.String("address", r.RemoteAddr), slog.String("user_agent", r.UserAgent()),
				slog.Int("status", http.StatusOK), slog.Duration("duration", time.Since(began)))
		}
	})
}

func request(key adminkeys.Secret) *http.Request {
	r := httptest.NewRequest(http.MethodGet, "/things", nil)
	r.Header.Set("Authorization", "Bearer "+key.Reveal())
	r.Header.Set("User-Agent", "bench/1.0")
	return r
}

// serving sends a handler each of the keys in turn.
func serving(h http.Handler, keys []adminkeys.Secret) worker {
	var requests []*http.Request
	for _, key := range keys {
		requests = append(requests, request(key))
	}
	return func() func(int) {
		w := &discard{header: http.Header{}}
		return func(i int) {
			if status := w.serve(h, requests[i%len(requests)]); status != http.StatusOK {
				panic(fmt.Sprint("a valid request got ", status))
			}
		}
	}
}

func unknownKey() adminkeys.Secret { return adminkeys.Secret(keyfmt.New("kw", keyfmt.Live)) }

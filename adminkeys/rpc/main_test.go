package rpc_test

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/rpc"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

// A site is a service with its server, and the key of a super admin.
type site struct {
	*adminkeystest.Fixture
	t      *testing.T
	server *rpc.Server
	root   adminkeys.IssuedKey
}

func newSite(t *testing.T) *site { return siteOn(t, memstore.New(), adminkeys.Config{}) }

func siteOn(t *testing.T, st store.Store, cfg adminkeys.Config) *site {
	cfg.Permissions = []string{"reports:read", "reports:write"}
	kw := adminkeystest.NewOn(t, st, cfg)
	return &site{kw, t, rpc.New(kw.Service, nil), kw.RoleKey(adminkeys.RoleSuperAdmin)}
}

func (s *site) send(method, path string, key adminkeys.Secret, body string) *httptest.ResponseRecorder {
	w, r := httptest.NewRecorder(), httptest.NewRequest(method, path, strings.NewReader(body))
	if key != "" {
		r.Header.Set("Authorization", "Bearer "+key.Reveal())
	}
	s.server.ServeHTTP(w, r)
	return w
}

type reply struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id"`
	Result  json.RawMessage `json:"result"`
	Error   *rpc.Error      `json:"error"`
}

func (r reply) code() rpc.Code {
	if r.Error == nil {
		return 0
	}
	return r.Error.Code
}

func decode[T any](t *testing.T, data []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatalf("%v in %s", err, data)
	}
	return value
}

func post[T any](s *site, path string, key adminkeys.Secret, body string) T {
	s.t.Helper()
	w := s.send(http.MethodPost, path, key, body)
	if w.Code != http.StatusOK || w.Header().Get("Cache-Control") != "no-store" {
		s.t.Fatalf("got %d %v %s, want 200 and no-store", w.Code, w.Header(), w.Body)
	}
	return decode[T](s.t, w.Body.Bytes())
}

func requestOf(id int, method, params string) string {
	return fmt.Sprintf(`{"jsonrpc":"2.0","id":%d,"method":%q,"params":%s}`, id, method, params)
}

func batchOf(requests ...string) string { return "[" + strings.Join(requests, ",") + "]" }

// call sends a method to the route that its usual clients use.
func (s *site) call(key adminkeys.Secret, method, params string, args ...any) reply {
	s.t.Helper()
	path := "/api/rpc"
	if strings.HasPrefix(method, "admin_") {
		path = "/api/nfs/" + method
	}
	return post[reply](s, path, key, requestOf(1, method, fmt.Sprintf(params, args...)))
}

// object is a result by its names on the wire.
type object map[string]any

func (s *site) ok(key adminkeys.Secret, method, params string, args ...any) object {
	s.t.Helper()
	r := s.call(key, method, params, args...)
	if r.Error != nil {
		s.t.Fatalf("%s: %+v", method, *r.Error)
	}
	return decode[object](s.t, r.Result)
}

func (s *site) fails(code rpc.Code, key adminkeys.Secret, method, params string, args ...any) rpc.Error {
	s.t.Helper()
	r := s.call(key, method, params, args...)
	if r.code() != code || r.Result != nil {
		s.t.Fatalf("%s: got %s %+v, want the error %d", method, r.Result, r.Error, code)
	}
	return *r.Error
}

// has checks that an object has the members of want, which is JSON.
func (s *site) has(got object, want string, args ...any) {
	s.t.Helper()
	for name, value := range decode[object](s.t, fmt.Appendf(nil, want, args...)) {
		if member, ok := got[name]; !ok || fmt.Sprint(member) != fmt.Sprint(value) {
			s.t.Errorf("%s = %v, want %v, in %v", name, member, value, got)
		}
	}
}

func (o object) secret(name string) adminkeys.Secret { return adminkeys.Secret(fmt.Sprint(o[name])) }

const parallelReads = 8

// A crowd is a limiter that holds calls back until parallelReads of them are
// inside it at once, and notes the most that ever were.
type crowd struct {
	ratelimit.Limiter
	full chan struct{}

	mu           sync.Mutex
	inside, most int
}

func newCrowd() *crowd { return &crowd{Limiter: ratelimit.NewMemory(nil), full: make(chan struct{})} }

func (c *crowd) Take(ctx context.Context, r ratelimit.Request) (ratelimit.Decision, error) {
	c.move(+1)
	defer c.move(-1)
	select {
	case <-c.full:
	case <-time.After(20 * time.Second):
	}
	time.Sleep(time.Millisecond) // room for any call beyond the bound to come in
	return c.Limiter.Take(ctx, r)
}

func (c *crowd) move(step int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.inside += step; c.inside > c.most {
		if c.most = c.inside; c.most == parallelReads {
			close(c.full)
		}
	}
}

package agentclient_test

import (
	"context"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agentclient"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
)

// A server is the real API, behind a network that can lose its answers.
type server struct {
	*adminkeystest.Fixture
	t     *testing.T
	clock *adminkeystest.Clock
	url   string

	mu     sync.Mutex
	toLose map[string]bool // by the last element of the path
}

func newServer(t *testing.T) *server {
	t.Parallel()
	s := &server{t: t, clock: adminkeystest.NewClock(), toLose: map[string]bool{}}
	s.Fixture = adminkeystest.New(t, adminkeys.Config{
		Now: s.clock.Now, MaintenanceInterval: -1,
		ExtendRoles: map[string][]string{adminkeys.RoleAgent: {"self:key:rotate", "self:key:revoke"}},
		Tiers:       map[string]ratelimit.Tier{"standard": {{Limit: 1_000_000, Period: time.Minute}}},
	})
	api := httpapi.New(s.Service, nil)
	listening := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		step := r.URL.Path[strings.LastIndex(r.URL.Path, "/")+1:]
		s.mu.Lock()
		lose := s.toLose[step]
		delete(s.toLose, step)
		s.mu.Unlock()
		if lose {
			api.ServeHTTP(httptest.NewRecorder(), r)
			panic(http.ErrAbortHandler)
		}
		api.ServeHTTP(w, r)
	}))
	t.Cleanup(listening.Close)
	s.url = listening.URL + "/api/v1"
	return s
}

// lose has the next request for each step carried out, but not answered.
func (s *server) lose(steps ...string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, step := range steps {
		s.toLose[step] = true
	}
}

func (s *server) allLost() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return len(s.toLose) == 0
}

func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func configFor(t *testing.T, url string) agentclient.Config {
	return agentclient.Config{
		URL: url, KeyFile: filepath.Join(t.TempDir(), "key"), PollInterval: 10 * time.Millisecond,
		Logger: slog.New(slog.NewTextHandler(t.Output(), nil)),
	}
}

// enrolling returns the configuration of an agent that has only a token.
func (s *server) enrolling(in adminkeys.NewToken) agentclient.Config {
	cfg := configFor(s.t, s.url)
	cfg.Token = must(s.Tokens.Create(s.t.Context(), s.Host, in))(s.t).Secret.Reveal()
	return cfg
}

// enrolled returns a new agent, and a configuration whose file holds its key.
func (s *server) enrolled(agentType string) (adminkeys.IssuedAgent, agentclient.Config) {
	agent, cfg := s.Agent(agentType), configFor(s.t, s.url)
	writeKey(s.t, cfg.KeyFile, agent.APIKey)
	return agent, cfg
}

func writeKey(t *testing.T, path string, key adminkeys.Secret) {
	t.Helper()
	check(t, os.WriteFile(path, []byte(key.Reveal()+"\n"), 0o600))
}

func savedKey(t *testing.T, cfg agentclient.Config) adminkeys.Secret {
	t.Helper()
	return adminkeys.Secret(strings.TrimSpace(string(must(os.ReadFile(cfg.KeyFile))(t))))
}

func (s *server) uses(cfg agentclient.Config) int {
	return must(s.Tokens.Get(s.t.Context(), s.Host, cfg.Token))(s.t).UseCount
}

func (s *server) seen(id string) adminkeys.Agent {
	return must(s.Agents.Get(s.t.Context(), s.Host, id))(s.t)
}

func (s *server) job(jobType string) (id string) {
	return must(s.Jobs.Create(s.t.Context(), s.Host, adminkeys.NewJob{Type: jobType, Payload: []byte(`{"n":1}`)}))(s.t).ID
}

func (s *server) finished(id string) (job adminkeys.Job) {
	s.t.Helper()
	eventually(s.t, "the job finishes", func() bool {
		job = must(s.Jobs.Get(s.t.Context(), s.Host, id))(s.t)
		return job.Status == store.CommandCompleted || job.Status == store.CommandFailed
	})
	return job
}

// start runs an agent, and returns a function that stops it and gives Run's error.
func start(t *testing.T, cfg agentclient.Config) (stop func() error) {
	t.Helper()
	client := must(agentclient.New(t.Context(), cfg))(t)
	ctx, cancel := context.WithCancel(t.Context())
	result := make(chan error, 1)
	go func() { result <- client.Run(ctx) }()
	stop = sync.OnceValue(func() error {
		cancel()
		return <-result
	})
	t.Cleanup(func() { check(t, stop()) })
	return stop
}

func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("timed out waiting until %s", what)
		}
	}
}

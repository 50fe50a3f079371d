package agentclient_test

import (
	"context"
	"encoding/json"
	"errors"
	"go/build"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agentclient"
	"github.com/keyward/keyward/store"
)

func statusOf(err error) int {
	if e, ok := errors.AsType[*agentclient.Error](err); ok {
		return e.Status
	}
	return 0
}

func TestImportsOnlyTheStandardLibrary(t *testing.T) {
	everyFile := build.Default
	everyFile.UseAllFiles = true
	imports := must(everyFile.ImportDir(".", 0))(t).Imports
	if len(imports) == 0 {
		t.Fatal("found no imports at all")
	}
	for _, path := range imports {
		if host, _, _ := strings.Cut(path, "/"); strings.Contains(host, ".") {
			t.Errorf("imports %s", path)
		}
	}
}

func wantPrivateKeyAlone(t *testing.T, cfg agentclient.Config) {
	t.Helper()
	if mode := must(os.Stat(cfg.KeyFile))(t).Mode().Perm(); mode != 0o600 && runtime.GOOS != "windows" {
		t.Errorf("the key file has mode %o", mode)
	}
	if files := must(os.ReadDir(filepath.Dir(cfg.KeyFile)))(t); len(files) != 1 {
		t.Errorf("the directory holds %v", files)
	}
}

func TestRegistersOnFirstStartOnly(t *testing.T) {
	s := newServer(t)
	cfg := s.enrolling(adminkeys.NewToken{Unlimited: true})
	cfg.KeyFile, cfg.Name, cfg.Capabilities = filepath.Join(t.TempDir(), "state", "key"), "edge-1", []string{"nmap"}
	for range 2 {
		profile := must(must(agentclient.New(t.Context(), cfg))(t).Profile(t.Context()))(t)
		if profile.Name != "edge-1" || len(profile.Capabilities) != 1 || profile.AgentID != s.Caller(savedKey(t, cfg)).PrincipalID() {
			t.Errorf("got %+v", profile)
		}
		wantPrivateKeyAlone(t, cfg)
		check(t, os.Chmod(cfg.KeyFile, 0o644))
	}
	if uses := s.uses(cfg); uses != 1 {
		t.Errorf("spent %d uses", uses)
	}
}

func TestTokenIsNotSpentOnAKeyThatCannotBeSaved(t *testing.T) {
	s := newServer(t)
	cfg, dir := s.enrolling(adminkeys.NewToken{}), t.TempDir()
	notes := filepath.Join(dir, "notes")
	check(t, os.WriteFile(notes, []byte("not a key"), 0o600))
	check(t, os.Mkdir(filepath.Join(dir, "blocked.next"), 0o700))
	for _, cfg.KeyFile = range []string{dir, notes, filepath.Join(notes, "key"), filepath.Join(dir, "blocked"), filepath.Join(dir, strings.Repeat("k", 252))} {
		if _, err := agentclient.New(t.Context(), cfg); err == nil || s.uses(cfg) != 0 {
			t.Fatalf("%s: got %v after %d uses", cfg.KeyFile, err, s.uses(cfg))
		}
	}
	if got := must(os.ReadFile(notes))(t); string(got) != "not a key" {
		t.Errorf("another's file now holds %q", got)
	}
}

func TestFailedRegistrationIsNotRepeated(t *testing.T) {
	s := newServer(t)
	cfg := s.enrolling(adminkeys.NewToken{MaxUses: new(2)})
	s.lose("register")
	if _, err := agentclient.New(t.Context(), cfg); err == nil || s.uses(cfg) != 1 {
		t.Errorf("after a lost answer: got %v and %d uses", err, s.uses(cfg))
	}
	must(s.Tokens.Revoke(t.Context(), s.Host, cfg.Token))(t)
	if _, err := agentclient.New(t.Context(), cfg); statusOf(err) != http.StatusUnauthorized || strings.Contains(err.Error(), cfg.Token) {
		t.Errorf("with a revoked token: got %v", err)
	}
	if files := must(os.ReadDir(filepath.Dir(cfg.KeyFile)))(t); len(files) != 0 {
		t.Errorf("a refused agent left %v behind", files)
	}
	cfg.Token = s.enrolling(adminkeys.NewToken{}).Token + "\n"
	must(agentclient.New(t.Context(), cfg))(t)
	wantPrivateKeyAlone(t, cfg)
}

func TestBadConfigNamesTheField(t *testing.T) {
	const url = "http://127.0.0.1:1"
	file := filepath.Join(t.TempDir(), "key")
	for want, configs := range map[string][]agentclient.Config{
		"Config.URL":     {{KeyFile: file}, {URL: "127.0.0.1:1", KeyFile: file}, {URL: url + "?a", KeyFile: file}},
		"Config.KeyFile": {{URL: url}},
		"Config.Token":   {{URL: url, KeyFile: file}},
		"negative":       {{URL: url, KeyFile: file, PollInterval: -1}},
	} {
		for _, cfg := range configs {
			if _, err := agentclient.New(t.Context(), cfg); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	}
}

func TestFollowsNoRedirect(t *testing.T) {
	elsewhere := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("followed a redirect") }))
	defer elsewhere.Close()
	redirecting := httptest.NewServer(http.RedirectHandler(elsewhere.URL, http.StatusTemporaryRedirect))
	defer redirecting.Close()
	cfg := configFor(t, redirecting.URL)
	cfg.Token, cfg.HTTPClient = "token", &http.Client{}

	_, registering := agentclient.New(t.Context(), cfg)
	writeKey(t, cfg.KeyFile, "key")
	_, calling := must(agentclient.New(t.Context(), cfg))(t).Profile(t.Context())
	if statusOf(registering) != 307 || statusOf(calling) != 307 || cfg.HTTPClient.CheckRedirect != nil {
		t.Errorf("got %v and %v, or the caller's client was changed", registering, calling)
	}
}

func TestIngest(t *testing.T) {
	s := newServer(t)
	_, cfg := s.enrolled("scanner")
	client := must(agentclient.New(t.Context(), cfg))(t)
	const report = `{"findings":[1,2],"assets":[3]}`
	receipt := must(client.Ingest(t.Context(), json.RawMessage(report)))(t)
	stored := must(s.Reports.Get(t.Context(), s.Host, receipt.ScanID))(t)
	if receipt.FindingsCreated != 2 || receipt.AssetsCreated != 1 || string(stored.Body) != report {
		t.Errorf("got %+v, and stored %s", receipt, stored.Body)
	}
	_, err := client.Ingest(t.Context(), json.RawMessage(`{"findings":1}`))
	if e, ok := errors.AsType[*agentclient.Error](err); !ok || e.Code != "invalid" || e.RequestID == "" || !strings.Contains(err.Error(), "must be an array") {
		t.Errorf("got %v", err)
	}
}

func TestRunReportsEachOutcome(t *testing.T) {
	s := newServer(t)
	_, cfg := s.enrolled("runner")
	cfg.Handler = func(ctx context.Context, cmd agentclient.Command) (json.RawMessage, error) {
		switch cmd.Type {
		case "slow":
			<-ctx.Done()
			return nil, ctx.Err()
		case "echo":
			return cmd.Payload, nil
		case "error":
			return nil, errors.New("no route" + strings.Repeat(".", 2<<20))
		case "panic":
			panic("out of range")
		case "garbage":
			return json.RawMessage("{"), nil
		case "huge":
			return json.RawMessage(`"` + strings.Repeat("x", 1<<20) + `"`), nil
		}
		return nil, nil
	}
	start(t, cfg)
	slow := must(s.Jobs.Create(t.Context(), s.Host, adminkeys.NewJob{Type: "slow", TimeoutSeconds: 1}))(t)
	if job := s.finished(slow.ID); !strings.Contains(job.ErrorMessage, "deadline") {
		t.Errorf("past its timeout: got %+v", job)
	}
	for jobType, want := range map[string]string{"echo": `{"n":1}`, "quiet": ""} {
		if job := s.finished(s.job(jobType)); job.Status != store.CommandCompleted || string(job.Result) != want {
			t.Errorf("%s: got %+v", jobType, job)
		}
	}
	for jobType, want := range map[string]string{"error": "no route", "panic": "out of range", "garbage": "not valid JSON", "huge": "1 MiB"} {
		if job := s.finished(s.job(jobType)); job.Status != store.CommandFailed || !strings.Contains(job.ErrorMessage, want) {
			t.Errorf("%s: it is %s with %.100q", jobType, job.Status, job.ErrorMessage)
		}
	}
}

func TestEachCommandRunsOnceDespiteRivalsAndLostAnswers(t *testing.T) {
	s := newServer(t)
	var jobs []string
	for range 30 {
		jobs = append(jobs, s.job("scan"))
	}
	s.lose("ack", "start", "complete")
	var ran sync.Map
	for range 3 {
		var active atomic.Int32
		_, cfg := s.enrolled("runner")
		cfg.Concurrency = 2
		cfg.Handler = func(_ context.Context, cmd agentclient.Command) (json.RawMessage, error) {
			defer active.Add(-1)
			if _, twice := ran.LoadOrStore(cmd.ID, true); active.Add(1) > 2 || twice {
				return nil, errors.New("ran twice, or too many ran at once")
			}
			time.Sleep(20 * time.Millisecond)
			return nil, nil
		}
		start(t, cfg)
	}
	for _, id := range jobs {
		if job := s.finished(id); job.Status != store.CommandCompleted {
			t.Error(job.ErrorMessage)
		}
	}
	if !s.allLost() {
		t.Error("not every answer was lost")
	}
}

func TestStoppingReportsRunningCommandsAndSaysSo(t *testing.T) {
	s := newServer(t)
	agent, cfg := s.enrolled("runner")
	began := make(chan struct{})
	cfg.Version, cfg.Hostname = "1.4", "edge"
	cfg.Handler = func(ctx context.Context, _ agentclient.Command) (json.RawMessage, error) {
		close(began)
		<-ctx.Done()
		return nil, errors.New("interrupted")
	}
	first, second := s.job("scan"), s.job("scan")
	stop := start(t, cfg)
	<-began
	eventually(t, "it heartbeats", func() bool { return s.seen(agent.ID).Status == adminkeys.AgentActive })
	check(t, stop())

	if got := s.seen(agent.ID); got.Status != adminkeys.AgentInactive || got.Version != "1.4" || got.Hostname != "edge" {
		t.Errorf("got %+v", got)
	}
	for id, want := range map[string]store.CommandStatus{first: store.CommandFailed, second: store.CommandPending} {
		if got := must(s.Jobs.Get(t.Context(), s.Host, id))(t).Status; got != want {
			t.Errorf("a job is %s, want %s", got, want)
		}
	}
}

func TestRunEndsWhenTheKeyIsRefused(t *testing.T) {
	s := newServer(t)
	agent, cfg := s.enrolled("runner")
	cfg.Handler = func(ctx context.Context, _ agentclient.Command) (json.RawMessage, error) {
		return nil, s.Agents.Delete(ctx, s.Host, agent.ID)
	}
	s.job("retire")
	if err := must(agentclient.New(t.Context(), cfg))(t).Run(t.Context()); statusOf(err) != http.StatusUnauthorized {
		t.Errorf("got %v", err)
	}
}

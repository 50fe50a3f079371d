package agentclient_test

import (
	"context"
	"encoding/json"
	"log/slog"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agentclient"
)

// aged returns the configuration of an agent whose key has used this much of its ten hours.
func (s *server) aged(agentType string, age time.Duration) (adminkeys.IssuedKey, agentclient.Config) {
	ctx := s.t.Context()
	agent, cfg := s.enrolled(agentType)
	must(s.Keys.Revoke(ctx, s.Host, agent.KeyID, ""))(s.t)
	s.clock.Advance(-age)
	key := must(s.Agents.CreateKey(ctx, s.Host, agent.ID, adminkeys.NewKey{ExpiresAt: new(s.clock.Now().Add(10 * time.Hour))}))(s.t)
	s.clock.Advance(age)
	writeKey(s.t, cfg.KeyFile, key.APIKey)
	return key, cfg
}

func (s *server) workingKeys(agentID string) int {
	return must(s.Agents.ListKeys(s.t.Context(), s.Host, agentID, adminkeys.KeyQuery{}))(s.t).Total
}

func TestRunRotatesBeforeExpiry(t *testing.T) {
	s := newServer(t)
	young, youngCfg := s.aged("agent", 6*time.Hour)
	old, cfg := s.aged("agent", 7*time.Hour)
	cfg.Handler = func(context.Context, agentclient.Command) (json.RawMessage, error) { return nil, nil }
	stopYoung := start(t, youngCfg)
	start(t, cfg)
	eventually(t, "the key is rotated", func() bool { return savedKey(t, cfg) != old.APIKey })
	wantPrivateKeyAlone(t, cfg)

	s.clock.Advance(3*time.Hour + time.Minute)
	if job := s.finished(s.job("scan")); job.AgentID != old.PrincipalID {
		t.Errorf("after the old key's expiry: %+v", job)
	}
	if check(t, stopYoung()); savedKey(t, youngCfg) != young.APIKey {
		t.Error("a key was rotated before two thirds of its life")
	}
}

// logLines passes on what is logged, and drops what is not read.
type logLines chan string

func (l logLines) Write(p []byte) (int, error) {
	select {
	case l <- string(p):
	default:
	}
	return len(p), nil
}

func TestRoleThatCannotRotateIsWarned(t *testing.T) {
	s := newServer(t)
	key, cfg := s.aged("runner", 9*time.Hour)
	lines := make(logLines, 1)
	cfg.Logger = slog.New(slog.NewTextHandler(lines, nil))
	start(t, cfg)
	if line := <-lines; !strings.Contains(line, "self:key:rotate") || len(s.Events(adminkeys.EventFilter{Action: "key.rotate"})) != 0 {
		t.Errorf("logged %s, or tried to rotate", line)
	}
	if err := must(agentclient.New(t.Context(), cfg))(t).Rotate(t.Context()); statusOf(err) != http.StatusForbidden || savedKey(t, cfg) != key.APIKey {
		t.Errorf("got %v, or the key changed", err)
	}
	wantPrivateKeyAlone(t, cfg)
}

func TestRotationFailsNoRequest(t *testing.T) {
	s := newServer(t)
	agent, cfg := s.enrolled("agent")
	client := must(agentclient.New(t.Context(), cfg))(t)
	var wg sync.WaitGroup
	for range 4 {
		wg.Go(func() {
			for range 50 {
				if _, err := client.Profile(t.Context()); err != nil {
					t.Error(err)
				}
			}
		})
	}
	defer wg.Wait()
	for keyID, i := agent.KeyID, 0; i < 3; i++ {
		check(t, client.Rotate(t.Context()))
		keyID = must(s.Keys.Revoke(t.Context(), s.Host, keyID, ""))(t).ReplacedBy
	}
}

func TestRecoversFromALostRotationAnswer(t *testing.T) {
	for _, restart := range []bool{false, true} {
		t.Run(map[bool]string{false: "at once", true: "after a restart"}[restart], func(t *testing.T) {
			s := newServer(t)
			old, cfg := s.aged("agent", time.Hour)
			s.lose("rotate")
			if restart {
				ctx, crash := context.WithCancel(t.Context())
				crashing := cfg
				crashing.Logger = slog.New(slog.NewTextHandler(onWrite(crash), nil))
				if err := must(agentclient.New(ctx, crashing))(t).Rotate(ctx); err == nil {
					t.Fatal("the answer was not lost")
				}
				start(t, cfg)
				eventually(t, "it has a new key", func() bool { return savedKey(t, cfg) != old.APIKey })
			} else {
				check(t, must(agentclient.New(t.Context(), cfg))(t).Rotate(t.Context()))
			}

			successor := must(s.Keys.Get(t.Context(), s.Host, old.ID))(t).ReplacedBy
			if !s.allLost() || s.Caller(savedKey(t, cfg)).KeyID() != successor || s.workingKeys(old.PrincipalID) != 2 {
				t.Error("want the old key, the saved key as its successor, and no other")
			}
			wantPrivateKeyAlone(t, cfg)
		})
	}
}

type onWrite func()

func (f onWrite) Write(p []byte) (int, error) {
	f()
	return len(p), nil
}

func TestManagersRotationIsLeftAloneAndTakenUp(t *testing.T) {
	s := newServer(t)
	agent, cfg := s.enrolled("agent")
	client := must(agentclient.New(t.Context(), cfg))(t)
	successor := must(s.Keys.Rotate(t.Context(), s.Host, agent.KeyID, adminkeys.Rotation{}))(t)
	if err := client.Rotate(t.Context()); err == nil || !strings.Contains(err.Error(), "someone else") {
		t.Errorf("got %v", err)
	}
	writeKey(t, cfg.KeyFile, successor.APIKey)
	s.clock.Advance(25 * time.Hour)
	must(client.Profile(t.Context()))(t)
}

func TestKeySavedJustBeforeACrashIsFound(t *testing.T) {
	s := newServer(t)
	agent, cfg := s.enrolled("agent")
	successor := must(s.Keys.Rotate(t.Context(), s.Host, agent.KeyID, adminkeys.Rotation{GraceSeconds: new(int64(0))}))(t)
	writeKey(t, cfg.KeyFile+".next", successor.APIKey)
	must(must(agentclient.New(t.Context(), cfg))(t).Profile(t.Context()))(t)
	wantPrivateKeyAlone(t, cfg)
}

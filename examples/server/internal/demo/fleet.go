package demo

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
)

type agent struct {
	adminkeys.IssuedAgent
	addr    string
	silent  bool
	trouble string
}

func (s *stage) enrolFleet() {
	for _, group := range []struct {
		token, kind string
		names       []string
	}{
		{"Scanners", adminkeys.RoleAgent, []string{"scanner-us-1", "scanner-eu-1", "scanner-eu-2"}},
		{"Build runners", adminkeys.RoleRunner, []string{"runner-eu-1", "runner-us-1"}},
	} {
		token, err := s.Tokens.Create(s.ctx, s.onCall, adminkeys.NewToken{
			Name: group.token, AgentType: group.kind, MaxUses: new(len(group.names)),
			DefaultCapabilities: []string{"linux", "amd64"}, DefaultLabels: map[string]string{"env": "production"},
		})
		s.check(err)
		for _, name := range group.names {
			a := agent{addr: fmt.Sprintf("192.0.2.%d", 100+len(s.fleet))}
			a.IssuedAgent, err = s.Agents.Register(s.ctx, adminkeys.Caller{}.From(origin(a.addr, "", "")), adminkeys.Registration{Token: token.Secret, Name: name})
			s.check(err)
			s.fleet = append(s.fleet, a)
		}
	}
}

func (s *stage) heartbeats() {
	for _, a := range s.fleet {
		beat := agents.Heartbeat{Status: "running", Version: "2.4.1", Hostname: a.Name + ".example.com"}
		if a.trouble != "" {
			beat.Status, beat.Message = "error", a.trouble
		}
		if !a.silent {
			s.did(s.work.Heartbeat(s.ctx, s.caller(a.APIKey, a.addr), beat))
		}
	}
}

func (s *stage) queueJob() {
	kinds, priorities := []string{"scan", "scan", "inventory", "update-signatures"}, []adminkeys.Priority{"low", "normal", "normal", "high"}
	s.did(s.Jobs.Create(s.ctx, s.onCall, adminkeys.NewJob{
		Type: kinds[s.random.IntN(len(kinds))], Priority: priorities[s.random.IntN(len(priorities))],
		Payload: json.RawMessage(`{"target":"app.example.com","depth":2}`),
	}))
}

func (s *stage) runJob() {
	s.queueJob()
	s.takeJobs()
}

// takeJobs has one of the scanners do the work that is waiting, a visitor's too.
func (s *stage) takeJobs() {
	a := s.fleet[s.random.IntN(3)]
	c := s.caller(a.APIKey, a.addr)
	commands, err := s.work.Poll(s.ctx, c, 0)
	s.check(err)
	for _, command := range commands {
		s.did(s.work.Acknowledge(s.ctx, c, command.ID))
		s.did(s.work.Start(s.ctx, c, command.ID))
		if s.random.IntN(5) == 0 {
			s.did(s.work.Fail(s.ctx, c, command.ID, "The target did not answer within 30 seconds"))
			continue
		}
		const report = `{"findings":[{"rule":"tls-version","severity":"medium"}],"assets":[{"host":"app.example.com"}]}`
		s.did(s.work.Ingest(s.ctx, c, strings.NewReader(report), ""))
		s.did(s.work.Complete(s.ctx, c, command.ID, json.RawMessage(`{"findings":1}`)))
	}
}

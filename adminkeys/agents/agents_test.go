package agents_test

import (
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func TestMain(m *testing.M) { os.Exit(testserver.Main(m)) }

// A node is a service with its agents' side.
type node struct {
	*adminkeystest.Fixture
	side  *agents.Service
	clock *adminkeystest.Clock
	t     testing.TB
}

func newNode(t testing.TB, st store.Store) *node {
	t.Helper()
	clock := adminkeystest.NewClock()
	kw := adminkeystest.NewOn(t, st, adminkeys.Config{
		Now: clock.Now, MaintenanceInterval: -1, StoreTimeout: time.Minute,
		ExtendRoles: map[string][]string{adminkeys.RoleAgent: {"agent:write"}},
	})
	return &node{kw, agents.New(kw.Service, nil), clock, t}
}

func onEachStore(t *testing.T, test func(*testing.T, *node)) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) { test(t, newNode(t, connect())) })
}

// agent returns the caller of a new agent that may do all that an agent can.
func (n *node) agent() adminkeys.Caller { return n.Caller(n.Agent(adminkeys.RoleAgent).APIKey) }

// seen returns an agent as its managers see it.
func (n *node) seen(c adminkeys.Caller) adminkeys.Agent {
	n.t.Helper()
	return must(n.Agents.Get(n.t.Context(), n.Host, c.PrincipalID()))(n.t)
}

func must[T any](value T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func errOf[T any](_ T, err error) error { return err }

func wantCode(t *testing.T, err error, code adminkeys.Code) {
	t.Helper()
	if _, ok := errors.AsType[*adminkeys.Error](err); !ok || !errors.Is(err, code) {
		t.Errorf("got %v, want an *adminkeys.Error that is %s", err, code)
	}
}

// everyOperation tries each operation, and returns the errors by audit action.
func (n *node) everyOperation(c adminkeys.Caller, id string) map[string]error {
	ctx := n.t.Context()
	return map[string]error{
		"agent.heartbeat":  errOf(n.side.Heartbeat(ctx, c, agents.Heartbeat{})),
		"report.ingest":    errOf(n.side.Ingest(ctx, c, unread{n.t}, "")),
		"job.poll":         errOf(n.side.Poll(ctx, c, 0)),
		"job.acknowledge":  errOf(n.side.Acknowledge(ctx, c, id)),
		"job.start":        errOf(n.side.Start(ctx, c, id)),
		"job.complete":     errOf(n.side.Complete(ctx, c, id, nil)),
		"job.fail":         errOf(n.side.Fail(ctx, c, id, "")),
		"agent.get_config": errOf(n.side.Profile(ctx, c)),
		"agent.configure":  errOf(n.side.UpdateConfig(ctx, c, json.RawMessage(`{}`))),
	}
}

// unread is a body that must not be read.
type unread struct{ t testing.TB }

func (u unread) Read([]byte) (int, error) {
	u.t.Error("the body of a refused caller was read")
	return 0, errors.ErrUnsupported
}

func TestOnlyAuthorizedAgentsPass(t *testing.T) {
	n := newNode(t, memstore.New())
	job := n.job(adminkeys.NewJob{})
	powerless := must(n.Agents.Create(t.Context(), n.Host, adminkeys.NewAgent{Name: "idle", Scopes: []string{}}))(t)
	disabled, deleted := n.agent(), n.agent()
	must(n.Agents.Disable(t.Context(), n.Host, disabled.PrincipalID()))(t)
	if err := n.Agents.Delete(t.Context(), n.Host, deleted.PrincipalID()); err != nil {
		t.Fatal(err)
	}

	for name, tc := range map[string]struct {
		caller adminkeys.Caller
		want   adminkeys.Code
	}{
		"nobody":                       {adminkeys.Caller{}, adminkeys.ErrUnauthenticated},
		"a disabled agent":             {disabled, adminkeys.ErrUnauthenticated},
		"a deleted agent":              {deleted, adminkeys.ErrUnauthenticated},
		"the host":                     {n.Host, adminkeys.ErrForbidden},
		"a super admin":                {n.Caller(n.RoleKey(adminkeys.RoleSuperAdmin).APIKey), adminkeys.ErrForbidden},
		"a user with an agent's role":  {n.Caller(n.RoleKey(adminkeys.RoleAgent).APIKey), adminkeys.ErrForbidden},
		"an agent without permissions": {n.Caller(powerless.APIKey), adminkeys.ErrForbidden},
	} {
		for action, err := range n.everyOperation(tc.caller, job) {
			if !errors.Is(err, tc.want) {
				t.Errorf("%s, %s: got %v, want %s", name, action, err, tc.want)
			}
			filter := adminkeys.EventFilter{Action: action, ActorID: tc.caller.PrincipalID(), Outcome: audit.Denied}
			if tc.want == adminkeys.ErrForbidden && len(n.Events(filter)) == 0 {
				t.Errorf("%s, %s: the refusal was not audited", name, action)
			}
		}
	}
	n.wantStatus(job, store.CommandPending)
}

func TestTextFromAgentsIsCleaned(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		ctx, issued := t.Context(), n.Agent(adminkeys.RoleAgent)
		c, key := n.Caller(issued.APIKey), issued.APIKey.Reveal()
		secret := key[len(key)-20:]
		text := "bad\xff\x00 " + key[:10] + "\x00" + key[10:] + " " + strings.Repeat("é", 5000)
		doc := `{"` + key + `":"x\n` + key + `","escaped":"\u006b` + strings.ReplaceAll(key[1:], "_", `\u005f`) + `","nul":"a\u0000` + "\xff" + `"}`

		must(n.side.Heartbeat(ctx, c, agents.Heartbeat{Version: text, Hostname: "a\r\nb", Message: text}))(t)
		failed, completed := n.running(c), n.running(c)
		must(n.side.Fail(ctx, c, failed, text))(t)
		must(n.side.Complete(ctx, c, completed, json.RawMessage(doc)))(t)
		must(n.side.UpdateConfig(ctx, c, json.RawMessage(doc)))(t)
		receipt := must(n.side.Ingest(ctx, c, strings.NewReader(doc), ""))(t)
		wantCode(t, errOf(n.side.Start(ctx, c, text)), adminkeys.ErrNotFound)

		agent := n.seen(c)
		message := must(n.Jobs.Get(ctx, n.Host, failed))(t).ErrorMessage
		for stored, length := range map[*string]int{&agent.Version: 255, &agent.StatusMessage: 2000, &message: 2000} {
			if !strings.HasPrefix(*stored, "bad\uFFFD kw_") || strings.Contains(*stored, secret) || len([]rune(*stored)) != length {
				t.Errorf("stored %d characters, want %d clean ones: %.100q", len([]rune(*stored)), length, *stored)
			}
		}
		if agent.Hostname != "a  b" {
			t.Errorf("hostname = %q, want one line", agent.Hostname)
		}
		for _, stored := range []json.RawMessage{
			agent.Config, must(n.Jobs.Get(ctx, n.Host, completed))(t).Result, must(n.Reports.Get(ctx, n.Host, receipt.ScanID))(t).Body,
		} {
			var members map[string]string
			if err := json.Unmarshal(stored, &members); err != nil || len(members) != 3 || members["nul"] != "a\uFFFD" || strings.Contains(string(stored), secret) {
				t.Errorf("stored %s (%v)", stored, err)
			}
		}
		if log := must(json.Marshal(n.Events(adminkeys.EventFilter{})))(t); strings.Contains(string(log), secret) {
			t.Error("the key is in the audit log")
		}
	})
}

func TestConfigIsMergePatched(t *testing.T) {
	onEachStore(t, func(t *testing.T, n *node) {
		ctx, c := t.Context(), n.agent()
		if got := must(n.side.Profile(ctx, c))(t); string(got.Config) != "{}" || got.AgentID != c.PrincipalID() || got.Name != c.Name() {
			t.Errorf("a new agent has %+v", got)
		}
		must(n.Agents.Update(ctx, n.Host, c.PrincipalID(), adminkeys.AgentUpdate{Config: json.RawMessage(`{"a":{"b":1,"c":2},"n":12345678901234567890}`)}))(t)
		var want string
		for _, step := range [][2]string{
			{`{}`, `{"a":{"b":1,"c":2},"n":12345678901234567890}`},
			{` {"a": {"b": null, "d": "<"}}`, `{"a":{"c":2,"d":"<"},"n":12345678901234567890}`},
			{`{"a":[null],"n":{"x":null,"y":{"z":null}}}`, `{"a":[null],"n":{"y":{}}}`},
			{`{"n":null,"absent":null}`, `{"a":[null]}`},
		} {
			want = step[1]
			if got := must(n.side.UpdateConfig(ctx, c, json.RawMessage(step[0])))(t); string(got.Config) != want {
				t.Errorf("after %s: got %s, want %s", step[0], got.Config, want)
			}
		}
		for _, patch := range []string{``, `null`, `[]`, `"x"`, `{"a":`, strings.Repeat(`{"a":`, 65) + "1" + strings.Repeat("}", 65)} {
			wantCode(t, errOf(n.side.UpdateConfig(ctx, c, json.RawMessage(patch))), adminkeys.ErrInvalid)
		}
		// Small enough by itself, but not with what is there.
		wantCode(t, errOf(n.side.UpdateConfig(ctx, c, json.RawMessage(`{"b":"`+strings.Repeat("x", 16<<10-10)+`"}`))), adminkeys.ErrTooLarge)
		if got := n.seen(c).Config; string(got) != want {
			t.Errorf("managers see %s, want %s", got, want)
		}
		if events := n.Events(adminkeys.EventFilter{Action: "agent.configure", ResourceID: c.PrincipalID(), Outcome: audit.Success}); len(events) != 4 {
			t.Errorf("%d changes were audited, want 4", len(events))
		}
	})
}

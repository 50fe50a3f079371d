package httpapi

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/internal/keyfmt"
)

// rediverRoutes are what the Rediver SDK's platform package calls. The rest of
// that SDK uses the routes under /agent.
func (h *handler) rediverRoutes() group {
	return group{"Rediver", []route{
		{"POST /platform/register", gate.AgentsRegister, 201, agentSide | partial, "Register an agent, with the token as its bearer", typed(h.platformRegister)},
		{"POST /platform/poll", gate.AgentPoll, 200, agentSide, "Poll for pending commands, and pause if there are none", withBody(h.platformPoll)},
		{"POST /platform/jobs/{id}/ack", gate.AgentAcknowledgeAndStart, 200, agentSide, "Claim a command and run it at once", byID(h.opts.Agents.AcknowledgeAndStart)},
		{"POST /platform/jobs/{id}/progress", gate.AgentHeartbeat, 200, agentSide, "Report progress, as a heartbeat", byIDWithBody(h.platformProgress)},
		{"POST /platform/jobs/{id}/result", gate.AgentComplete, 200, agentSide, "Complete or fail a command", byIDWithBody(h.platformResult)},
	}}
}

type platformAgent struct {
	AgentID   string `json:"agent_id"`
	APIKey    string `json:"api_key"`
	APIPrefix string `json:"api_prefix"`
}

func (h *handler) platformRegister(r *request, _ none, in adminkeys.Registration) (_ platformAgent, err error) {
	if in.Token == "" {
		if in.Token, err = httpx.Key(r.http.Header); err != nil {
			return platformAgent{}, err
		}
	}
	agent, err := h.svc.Agents.Register(r.ctx, r.caller, in)
	if err != nil {
		return platformAgent{}, err
	}
	key, err := keyfmt.Parse(agent.APIKey.Reveal())
	return platformAgent{AgentID: agent.ID, APIKey: agent.APIKey.Reveal(), APIPrefix: key.Display}, err
}

const (
	// maxPollPauseSeconds paces an idle poller, which asks again as soon as it is answered.
	maxPollPauseSeconds = 5
	// maxPlatformTimeoutSeconds is the longest timeout that the poller accepts in a job.
	maxPlatformTimeoutSeconds = 3600
)

type platformPoll struct {
	MaxJobs        int `json:"max_jobs,omitempty"`
	TimeoutSeconds int `json:"timeout_seconds,omitempty" doc:"How long to hold an empty answer. More than 5 counts as 5."`
}

type platformJobs struct {
	Jobs []platformJob `json:"jobs"`
}

type platformJob struct {
	ID             string          `json:"id"`
	TenantID       string          `json:"tenant_id"`
	Type           string          `json:"type"`
	Priority       int             `json:"priority" doc:"From 0, which is low, to 3, which is critical."`
	Payload        json.RawMessage `json:"payload" doc:"An object. Any other payload is its member value."`
	TimeoutSeconds int64           `json:"timeout_seconds"`
	CreatedAt      time.Time       `json:"created_at"`
}

func (h *handler) platformPoll(ctx context.Context, c adminkeys.Caller, in platformPoll) (platformJobs, error) {
	commands, err := h.opts.Agents.Poll(ctx, c, max(in.MaxJobs, 0))
	if err == nil && c.Can(gate.AgentHeartbeat.Permission) { // this poller sends no heartbeats of its own
		_, err = h.opts.Agents.Heartbeat(ctx, c, agents.Heartbeat{})
	}
	if err != nil {
		return platformJobs{}, err
	}
	jobs := make([]platformJob, len(commands))
	for i, cmd := range commands {
		jobs[i] = platformJob{
			ID: cmd.ID, TenantID: c.TenantID(), Type: cmd.Type, Priority: slices.Index(fleet.Priorities, string(cmd.Priority)),
			Payload: asObject(cmd.Payload), TimeoutSeconds: min(cmd.TimeoutSeconds, maxPlatformTimeoutSeconds), CreatedAt: cmd.CreatedAt,
		}
	}
	if len(jobs) == 0 && in.TimeoutSeconds > 0 {
		select {
		case <-time.After(time.Duration(min(in.TimeoutSeconds, maxPollPauseSeconds)) * time.Second):
		case <-ctx.Done():
		}
	}
	return platformJobs{jobs}, nil
}

// asObject wraps a payload that is no object, for which the poller would drop every job in the answer.
func asObject(payload json.RawMessage) json.RawMessage {
	switch {
	case len(payload) == 0:
		return json.RawMessage("{}")
	case bytes.HasPrefix(payload, []byte("{")):
		return payload
	}
	return fmt.Appendf(nil, `{"value":%s}`, payload)
}

type platformProgress struct {
	Progress int    `json:"progress,omitempty"`
	Message  string `json:"message,omitempty"`
}

func (h *handler) platformProgress(ctx context.Context, c adminkeys.Caller, id string, in platformProgress) (agents.HeartbeatReceipt, error) {
	return h.opts.Agents.Heartbeat(ctx, c, agents.Heartbeat{Message: fmt.Sprintf("job %s at %d%%: %s", id, in.Progress, in.Message)})
}

type platformResult struct {
	Status        string          `json:"status" doc:"Any but completed fails the command."`
	Error         string          `json:"error,omitempty"`
	DurationMS    int64           `json:"duration_ms,omitempty"`
	FindingsCount int             `json:"findings_count,omitempty"`
	Metadata      json.RawMessage `json:"metadata,omitempty"`
}

func (h *handler) platformResult(ctx context.Context, c adminkeys.Caller, id string, in platformResult) (agents.Command, error) {
	side := h.opts.Agents
	if in.Status == "completed" {
		result, err := json.Marshal(in)
		if err != nil {
			return agents.Command{}, err
		}
		return side.Complete(ctx, c, id, result)
	}
	message := cmp.Or(in.Error, in.Status)
	cmd, err := side.Fail(ctx, c, id, message)
	// The poller fails a job that it refuses without claiming it. Left pending, the job would come back at every poll.
	if errors.Is(err, adminkeys.ErrConflict) {
		if _, unclaimable := side.AcknowledgeAndStart(ctx, c, id); unclaimable == nil {
			return side.Fail(ctx, c, id, message)
		}
	}
	return cmd, err
}

package agents

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

const (
	defaultPoll    = 10
	maxPoll        = 100
	maxResultBytes = 1 << 20
)

// A Command is an [adminkeys.Job] as its agent sees it.
//
// An agent acknowledges it, starts it, and completes or fails it. Repeating
// its last step succeeds and changes nothing, so any step can be retried. A
// step out of order, or after the command was canceled or expired, is
// [adminkeys.ErrConflict]. A command that was sent to another agent is
// [adminkeys.ErrNotFound].
type Command struct {
	ID string `json:"id"`
	// AgentID is empty while any agent of the tenant may claim it.
	AgentID      string              `json:"agent_id"`
	Type         string              `json:"type"`
	Payload      json.RawMessage     `json:"payload"`
	Priority     adminkeys.Priority  `json:"priority"`
	Status       adminkeys.JobStatus `json:"status"`
	Result       json.RawMessage     `json:"result,omitempty"`
	ErrorMessage string              `json:"error_message,omitempty"`
	ExpiresAt    time.Time           `json:"expires_at"`
	// TimeoutSeconds is how long it may run before it is failed.
	TimeoutSeconds int64     `json:"timeout_seconds"`
	AcknowledgedAt time.Time `json:"acknowledged_at,omitzero"`
	StartedAt      time.Time `json:"started_at,omitzero"`
	FinishedAt     time.Time `json:"finished_at,omitzero"`
	CreatedAt      time.Time `json:"created_at"`
}

func commandView(c store.Command) Command {
	return Command{
		ID: c.ID, AgentID: c.AgentID, Type: c.Type, Payload: c.Payload, Priority: adminkeys.Priority(fleet.PriorityName(c.Priority)),
		Status: c.Status, Result: c.Result, ErrorMessage: c.ErrorMessage, ExpiresAt: c.ExpiresAt.UTC(),
		TimeoutSeconds: int64(c.Timeout / time.Second),
		AcknowledgedAt: c.AcknowledgedAt.UTC(), StartedAt: c.StartedAt.UTC(), FinishedAt: c.FinishedAt.UTC(), CreatedAt: c.CreatedAt.UTC(),
	}
}

// Poll returns the pending commands that the agent may take: its own and its
// tenant's unassigned ones, by priority and then age. A limit of 0 means 10,
// and it returns 100 at most. It needs commands:read.
func (s *Service) Poll(ctx context.Context, c adminkeys.Caller, limit int) ([]Command, error) {
	if limit >= 0 {
		if idle, err := s.idle(ctx, c); idle || err != nil {
			return []Command{}, err
		}
	}
	return run(ctx, s, c, gate.AgentPoll, "", func(step gate.Step) ([]Command, error) {
		if limit < 0 {
			return nil, badField(adminkeys.ErrInvalid, "limit", "must not be negative")
		}
		pending, err := step.Tx.Commands().Pending(step.Ctx, c.TenantID(), c.PrincipalID(), step.Now, min(cmp.Or(limit, defaultPoll), maxPoll))
		commands := make([]Command, len(pending))
		for i, cmd := range pending {
			commands[i] = commandView(cmd)
		}
		return commands, err
	})
}

// Acknowledge claims a pending command. Of the agents that race for an
// unassigned one, all but the winner get [adminkeys.ErrConflict].
// It needs commands:execute.
func (s *Service) Acknowledge(ctx context.Context, c adminkeys.Caller, id string) (Command, error) {
	return s.advance(ctx, c, gate.AgentAcknowledge, id, store.CommandAcknowledged, func(_ gate.Step, cmd *store.Command) error {
		cmd.AgentID = c.PrincipalID()
		return nil
	})
}

// AcknowledgeAndStart is [Service.Acknowledge] for an agent that runs a command as soon as it
// has claimed it, and may never call Start. The command shows as acknowledged,
// but counts as started: it can be completed, it no longer expires, and no other
// agent will ever be given it. It needs commands:execute.
func (s *Service) AcknowledgeAndStart(ctx context.Context, c adminkeys.Caller, id string) (Command, error) {
	return s.advance(ctx, c, gate.AgentAcknowledgeAndStart, id, store.CommandAcknowledged, func(step gate.Step, cmd *store.Command) error {
		cmd.AgentID, cmd.StartedAt = c.PrincipalID(), step.Now
		return nil
	})
}

// Start marks an acknowledged command as running. It can no longer expire,
// and no other agent will ever be given it. It needs commands:execute.
func (s *Service) Start(ctx context.Context, c adminkeys.Caller, id string) (Command, error) {
	return s.advance(ctx, c, gate.AgentStart, id, store.CommandRunning, func(gate.Step, *store.Command) error { return nil })
}

// Complete ends a running or accepted command well. The result is any JSON up to 1 MiB, or empty.
// It needs commands:execute.
func (s *Service) Complete(ctx context.Context, c adminkeys.Caller, id string, result json.RawMessage) (Command, error) {
	result, resultErr := cleanDocument("result", result, maxResultBytes)
	return s.advance(ctx, c, gate.AgentComplete, id, store.CommandCompleted, func(_ gate.Step, cmd *store.Command) error {
		cmd.Result = result
		return resultErr
	})
}

// Fail ends an acknowledged or running command badly, and counts an error
// against the agent. The message is cut to 2,000 characters. It needs commands:execute.
func (s *Service) Fail(ctx context.Context, c adminkeys.Caller, id, message string) (Command, error) {
	message = cleanMessage(message)
	return s.advance(ctx, c, gate.AgentFail, id, store.CommandFailed, func(step gate.Step, cmd *store.Command) error {
		cmd.ErrorMessage = message
		return editState(step, cmd.AgentID, func(state *store.AgentState) { countError(state, step.Now) })
	})
}

// advance takes a command one step. finish adds what is particular to that
// step, and is not called for a repeat.
func (s *Service) advance(
	ctx context.Context, c adminkeys.Caller, op *gate.Operation, id string, to store.CommandStatus, finish func(gate.Step, *store.Command) error,
) (Command, error) {
	id = cleanLine(id) // it names a lock before it is looked up
	return run(ctx, s, c, op, fleet.JobLock(id), func(step gate.Step) (Command, error) {
		cmd, err := findCommand(step, c, id)
		if err != nil {
			return Command{}, err
		}
		if cmd.AgentID != "" && cmd.AgentID != c.PrincipalID() {
			return Command{}, refusal(adminkeys.ErrConflict, "another agent has claimed the command")
		}
		if fleet.Status(cmd, step.Now) == to {
			step.Event.Details = json.RawMessage(`{"repeat":true}`)
			return commandView(cmd), nil
		}
		if err := fleet.Advance(&cmd, to, step.Now); err != nil {
			return Command{}, refusal(adminkeys.ErrConflict, "%v", err)
		}
		if err := finish(step, &cmd); err != nil {
			return Command{}, err
		}
		return commandView(cmd), step.Tx.Commands().Put(step.Ctx, cmd)
	})
}

// findCommand returns a command that was sent to the agent, or to its whole tenant.
func findCommand(step gate.Step, c adminkeys.Caller, id string) (store.Command, error) {
	cmd, err := step.Tx.Commands().Get(step.Ctx, id)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return cmd, err
	}
	if err != nil || cmd.TenantID != c.TenantID() || !cmd.Pooled && cmd.AgentID != c.PrincipalID() {
		return cmd, refusal(adminkeys.ErrNotFound, "no such command")
	}
	about(step, c, cmd.ID, cmd.Type)
	step.Event.TargetID = c.PrincipalID()
	return cmd, nil
}

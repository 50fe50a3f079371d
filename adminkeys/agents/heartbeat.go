package agents

import (
	"cmp"
	"context"
	"net/netip"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// A State is how an agent says that it is doing.
type State string

// The states that an agent can report.
const (
	StateRunning  State = "running"
	StateStopping State = "stopping"
	StateStopped  State = "stopped"
	StateError    State = "error"
)

// A Heartbeat is what an agent says of itself.
type Heartbeat struct {
	// Status defaults to running.
	Status State `json:"status,omitempty"`
	// Version and Hostname are cut to 255 characters. If empty, the last ones stand.
	Version  string `json:"version,omitempty"`
	Hostname string `json:"hostname,omitempty"`
	// Message is cut to 2,000 characters, and replaces the last one.
	Message string `json:"message,omitempty"`
}

// A HeartbeatReceipt answers a [Heartbeat].
type HeartbeatReceipt struct {
	// Status is "ok".
	Status   string `json:"status"`
	AgentID  string `json:"agent_id"`
	TenantID string `json:"tenant_id"`
}

// statuses gives the status that managers see for each that an agent reports.
var statuses = map[State]adminkeys.AgentStatus{
	StateRunning:  adminkeys.AgentActive,
	StateStopping: adminkeys.AgentActive,
	StateStopped:  adminkeys.AgentInactive,
	StateError:    adminkeys.AgentError,
}

// A beat is an authorized heartbeat that waits to be written.
type beat struct {
	agentID                    string
	status                     adminkeys.AgentStatus
	version, hostname, message string
	addr                       netip.Addr
	at                         time.Time
}

// Heartbeat records that the agent is alive, and returns once that is durable.
// Heartbeats that arrive together share a transaction. It needs agent:heartbeat.
func (s *Service) Heartbeat(ctx context.Context, c adminkeys.Caller, in Heartbeat) (HeartbeatReceipt, error) {
	if err := s.authorize(ctx, c, gate.AgentHeartbeat); err != nil {
		return HeartbeatReceipt{}, err
	}
	status, known := statuses[cmp.Or(in.Status, StateRunning)]
	if !known {
		return HeartbeatReceipt{}, s.refuse(ctx, c, gate.AgentHeartbeat,
			badField(adminkeys.ErrInvalid, "status", "must be one of running, stopping, stopped, error"))
	}
	err := s.beats.Commit(ctx, c.TenantID(), beat{
		agentID: c.PrincipalID(), status: status, addr: c.Origin().Addr, at: s.gate.Runner.Now(),
		version: cleanLine(in.Version), hostname: cleanLine(in.Hostname), message: cleanMessage(in.Message),
	})
	if err != nil {
		return HeartbeatReceipt{}, ownCopy(err)
	}
	return HeartbeatReceipt{Status: "ok", AgentID: c.PrincipalID(), TenantID: c.TenantID()}, nil
}

func writeBeats(t *txn.Txn, beats []beat) error {
	edits := make([]fleet.StateEdit, len(beats))
	for i, b := range beats {
		edits[i] = fleet.StateEdit{AgentID: b.agentID, Apply: b.apply}
	}
	return fleet.EditStates(t, edits...)
}

func (b beat) apply(state *store.AgentState) {
	state.Status, state.StatusMessage, state.LastSeenAt = string(b.status), b.message, b.at
	state.Version, state.Hostname = cmp.Or(b.version, state.Version), cmp.Or(b.hostname, state.Hostname)
	if b.addr.IsValid() {
		state.IPAddress = b.addr.String()
	}
	if b.status == adminkeys.AgentError {
		countError(state, b.at)
	}
}

func countError(state *store.AgentState, at time.Time) {
	state.TotalErrors++
	state.LastErrorAt = at
}

// editState changes one agent's state from a step that holds another lock.
func editState(step gate.Step, agentID string, apply func(*store.AgentState)) error {
	if err := step.Tx.Lock(step.Ctx, fleet.StateLock); err != nil {
		return err
	}
	return fleet.EditStates(step.Txn, fleet.StateEdit{AgentID: agentID, Apply: apply})
}

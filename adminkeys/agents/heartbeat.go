package agents

import (
	"cmp"
	"context"
	"maps"
	"net/netip"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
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
	err := s.beats.commit(ctx, beat{
		agentID: c.PrincipalID(), status: status, addr: c.Origin().Addr, at: s.gate.Now(),
		version: cleanLine(in.Version), hostname: cleanLine(in.Hostname), message: cleanMessage(in.Message),
	})
	if err != nil {
		return HeartbeatReceipt{}, err
	}
	return HeartbeatReceipt{Status: "ok", AgentID: c.PrincipalID(), TenantID: c.TenantID()}, nil
}

func (s *Service) writeBeats(ctx context.Context, beats []beat) error {
	edits := make([]stateEdit, len(beats))
	for i, b := range beats {
		edits[i] = stateEdit{b.agentID, b.apply}
	}
	return s.gate.Update(ctx, gate.AgentStateLock, func(step gate.Step) error { return editStates(step, edits...) })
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

type stateEdit struct {
	agentID string
	apply   func(*store.AgentState)
}

// editState changes one agent's state from a step that holds another lock.
func editState(step gate.Step, agentID string, apply func(*store.AgentState)) error {
	if err := step.Tx.Lock(step.Ctx, gate.AgentStateLock); err != nil {
		return err
	}
	return editStates(step, stateEdit{agentID, apply})
}

// editStates applies edits in order, under [gate.AgentStateLock]. Deleting an
// agent removes its state under the same lock, so an agent that has a state
// exists; only one that has none must be looked up, lest it be brought back.
func editStates(step gate.Step, edits ...stateEdit) error {
	ids := make([]string, len(edits))
	for i, edit := range edits {
		ids[i] = edit.agentID
	}
	found, err := step.Tx.AgentStates().GetMany(step.Ctx, ids)
	if err != nil {
		return err
	}
	states := make(map[string]store.AgentState, len(ids))
	maps.Copy(states, found)
	if stateless := slices.DeleteFunc(ids, func(id string) bool { return found[id].ID != "" }); len(stateless) > 0 {
		agents, err := step.Tx.Principals().GetMany(step.Ctx, stateless)
		if err != nil {
			return err
		}
		for id, agent := range agents {
			states[id] = store.AgentState{ID: id, TenantID: agent.TenantID}
		}
	}
	for _, edit := range edits {
		if state, exists := states[edit.agentID]; exists {
			edit.apply(&state)
			states[edit.agentID] = state
		}
	}
	return step.Tx.AgentStates().Put(step.Ctx, slices.Collect(maps.Values(states))...)
}

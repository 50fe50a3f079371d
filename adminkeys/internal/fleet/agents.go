package fleet

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// StateLock guards every write to an agent's state.
const StateLock = "agent-states"

// The statuses of an agent. Each has the text of its adminkeys.AgentStatus.
const (
	agentPending  = "pending"
	agentActive   = "active"
	agentInactive = "inactive"
	agentError    = "error"
	agentRevoked  = "revoked"
)

// A Watch decides which agents have gone silent, and what becomes of them and their jobs.
type Watch struct {
	Runner *txn.Runner
	// Silence is how long an agent may go without being heard from.
	Silence time.Duration
}

func (w Watch) silent(lastHeard, now time.Time) bool { return now.Sub(lastHeard) > w.Silence }

// AgentStatus returns how an agent is doing at now.
func (w Watch) AgentStatus(p store.Principal, state store.AgentState, hasKey bool, now time.Time) string {
	switch {
	case !hasKey:
		return agentRevoked
	case !p.Active:
		return agentInactive
	case state.LastSeenAt.IsZero():
		return agentPending
	case w.silent(state.LastSeenAt, now):
		return agentInactive
	}
	return cmp.Or(state.Status, agentActive)
}

// A StateEdit is a change to one agent's state.
type StateEdit struct {
	AgentID string
	Apply   func(*store.AgentState)
}

// EditStates applies edits in order. The transaction must hold [StateLock].
//
// Deleting an agent removes its state under the same lock, so an agent that has
// a state exists. An agent without one is looked up, so that an edit never
// leaves a state behind for an agent that was deleted.
func EditStates(t *txn.Txn, edits ...StateEdit) error {
	ids := collect.Map(edits, func(e StateEdit) string { return e.AgentID })
	found, err := t.Tx.AgentStates().GetMany(t.Ctx, ids)
	if err != nil {
		return err
	}
	states := make(map[string]store.AgentState, len(ids))
	maps.Copy(states, found)
	if stateless := slices.DeleteFunc(ids, func(id string) bool { return found[id].ID != "" }); len(stateless) > 0 {
		agents, err := t.Tx.Principals().GetMany(t.Ctx, stateless)
		if err != nil {
			return err
		}
		for id, agent := range agents {
			states[id] = store.AgentState{ID: id, TenantID: agent.TenantID}
		}
	}
	for _, edit := range edits {
		if state, exists := states[edit.AgentID]; exists {
			edit.Apply(&state)
			states[edit.AgentID] = state
		}
	}
	return t.Tx.AgentStates().Put(t.Ctx, slices.Collect(maps.Values(states))...)
}

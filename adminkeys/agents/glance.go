package agents

import (
	"context"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// maxGlance is the longest queue that a glance takes in. Commands can be
// large, so past it every agent looks for its own.
const maxGlance = 32

// A glance asks whether an agent has nothing to do. Nearly every poll finds
// nothing, so concurrent ones share a read, which begins after all have asked.
type glance struct {
	tenantID, agentID string
	idle              bool
}

// idle reports whether a poll can be answered as empty with no read of its own.
func (s *Service) idle(ctx context.Context, c adminkeys.Caller) (bool, error) {
	if err := s.authorize(ctx, c, gate.AgentPoll); err != nil {
		return false, err
	}
	g := &glance{tenantID: c.TenantID(), agentID: c.PrincipalID()}
	if err := s.glances.Commit(ctx, c.TenantID(), g); err != nil {
		return false, ownCopy(err)
	}
	return g.idle, nil
}

func glanceAtQueue(t *txn.Txn, glances []*glance) error {
	filter := store.CommandFilter{Statuses: []store.CommandStatus{store.CommandPending}}
	// Counted first, since a long queue is costly to read and tells nothing.
	n, err := t.Tx.Commands().Count(t.Ctx, filter, maxGlance+1)
	if err != nil || n > maxGlance {
		return err
	}
	var pending []store.Command
	if n > 0 {
		if pending, err = t.Tx.Commands().List(t.Ctx, filter, store.Page{}); err != nil {
			return err
		}
	}
	for _, g := range glances {
		g.idle = !slices.ContainsFunc(pending, func(c store.Command) bool {
			return c.TenantID == g.tenantID && (c.AgentID == "" || c.AgentID == g.agentID)
		})
	}
	return nil
}

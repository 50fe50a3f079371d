package fleet

import (
	"context"
	"errors"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// NoticeSilentAgents marks the agents that have stopped sending heartbeats as
// inactive, and records a notice for each. The mark keeps a second node from recording it again.
func (w Watch) NoticeSilentAgents(ctx context.Context) error {
	alive := []string{agentActive, agentError}
	filter := store.AgentStateFilter{Statuses: alive, SeenBefore: w.Runner.Now().Add(-w.Silence)}
	agentID := func(state store.AgentState) string { return state.ID }
	return txn.Select(store.Tx.AgentStates, filter, agentID).Scan(ctx, w.Runner, func(found []store.AgentState) error {
		ids := collect.Map(found, agentID)
		return w.Runner.Update(ctx, StateLock, func(t *txn.Txn) error {
			states, err := t.Tx.AgentStates().GetMany(t.Ctx, ids)
			if err != nil {
				return err
			}
			agents, err := t.Tx.Principals().GetMany(t.Ctx, ids)
			if err != nil {
				return err
			}
			var silent []store.AgentState
			for id, state := range states {
				if !slices.Contains(alive, state.Status) || !w.silent(state.LastSeenAt, t.Now) {
					continue
				}
				state.Status = agentInactive
				silent = append(silent, state)
				if agents[id].Active {
					e := notice.Event(notice.AgentSilent, state.TenantID, "agent", id, agents[id].Name)
					e.Details = wire.JSON(notice.Details{LastSeenAt: state.LastSeenAt})
					t.Record(e)
				}
			}
			return t.Tx.AgentStates().Put(t.Ctx, silent...)
		})
	})
}

// ExpireJobs stores the expiry of the jobs that were not started in time.
func (w Watch) ExpireJobs(ctx context.Context) error {
	filter := store.CommandFilter{Statuses: Expirable, ExpiresBy: w.Runner.Now()}
	return w.moveJobs(ctx, filter, "job.expire", func(t *txn.Txn, c store.Command) (store.CommandStatus, error) {
		if Status(c, t.Now) == c.Status {
			return "", nil
		}
		return store.CommandExpired, nil
	})
}

// ReclaimJobs takes jobs back from silent agents, and fails the jobs that have
// timed out. A job that was only acknowledged goes back in the queue. A job that
// was started fails, so that no job is ever started twice.
func (w Watch) ReclaimJobs(ctx context.Context) error {
	next := map[store.CommandStatus]store.CommandStatus{store.CommandAcknowledged: store.CommandPending, store.CommandRunning: store.CommandFailed}
	filter := store.CommandFilter{Statuses: []store.CommandStatus{store.CommandAcknowledged, store.CommandRunning}}
	return w.moveJobs(ctx, filter, "job.reclaim", func(t *txn.Txn, c store.Command) (store.CommandStatus, error) {
		if TimedOut(c, t.Now) {
			return store.CommandFailed, nil
		}
		if !w.silent(c.AcknowledgedAt, t.Now) || !w.silent(c.StartedAt, t.Now) {
			return "", nil
		}
		state, err := t.Tx.AgentStates().Get(t.Ctx, c.AgentID)
		if err != nil && !errors.Is(err, store.ErrNotFound) || !w.silent(state.LastSeenAt, t.Now) {
			return "", err
		}
		if accepted(c) {
			return store.CommandFailed, nil
		}
		return next[Status(c, t.Now)], nil
	})
}

// Jobs selects the jobs that match a filter.
func Jobs(filter store.CommandFilter) txn.Selection[store.Command, store.CommandFilter] {
	table := func(tx store.Tx) store.Collection[store.Command, store.CommandFilter] { return tx.Commands() }
	return txn.Select(table, filter, func(c store.Command) string { return c.ID })
}

// A decision returns the state that a job should move to, or "" to leave it.
type decision func(*txn.Txn, store.Command) (store.CommandStatus, error)

// moveJobs decides about each matching job on a snapshot. For the jobs that
// should move, it decides again under the job's lock, and moves them.
func (w Watch) moveJobs(ctx context.Context, filter store.CommandFilter, action string, decide decision) error {
	return Jobs(filter).Scan(ctx, w.Runner, func(found []store.Command) error {
		var due []string
		err := w.Runner.View(ctx, func(t *txn.Txn) error {
			for _, c := range found {
				if to, err := decide(t, c); err != nil {
					return err
				} else if to != "" {
					due = append(due, c.ID)
				}
			}
			return nil
		})
		for _, id := range due {
			if err == nil {
				err = w.Runner.Update(ctx, JobLock(id), func(t *txn.Txn) error { return moveJob(t, id, action, decide) })
			}
		}
		return err
	})
}

type moveDetails struct {
	Status store.CommandStatus `json:"status"`
}

func moveJob(t *txn.Txn, id, action string, decide decision) error {
	c, err := t.Tx.Commands().Get(t.Ctx, id)
	if err != nil {
		return err
	}
	to, err := decide(t, c)
	if err != nil || to == "" {
		return err
	}
	e := notice.Event(action, c.TenantID, "job", c.ID, c.Type)
	e.TargetID, e.Details = c.AgentID, wire.JSON(moveDetails{to})
	if TimedOut(c, t.Now) {
		c.ErrorMessage = "it ran past its timeout"
	} else if to == store.CommandFailed {
		c.ErrorMessage = "the agent went silent while running it"
	}
	if err := Advance(&c, to, t.Now); err != nil {
		return err
	}
	t.Record(e)
	return t.Tx.Commands().Put(t.Ctx, c)
}

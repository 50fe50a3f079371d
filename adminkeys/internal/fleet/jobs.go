// Package fleet holds the states of agents and of their jobs, for the side that
// manages agents and for the agents' own side alike. The store calls a job a command.
package fleet

import (
	"fmt"
	"slices"
	"time"

	"github.com/keyward/keyward/store"
)

// Priorities names each stored priority, lowest first.
var Priorities = []string{"low", "normal", "high", "critical"}

// PriorityName returns the name of a stored priority.
func PriorityName(priority int) string { return Priorities[min(max(priority, 0), len(Priorities)-1)] }

// comesFrom lists the states from which each state is reached.
var comesFrom = map[store.CommandStatus][]store.CommandStatus{
	store.CommandPending:      {store.CommandAcknowledged},
	store.CommandAcknowledged: {store.CommandPending},
	store.CommandRunning:      {store.CommandAcknowledged},
	store.CommandCompleted:    {store.CommandRunning},
	store.CommandFailed:       {store.CommandAcknowledged, store.CommandRunning},
	store.CommandCanceled:     {store.CommandPending, store.CommandAcknowledged, store.CommandRunning},
	store.CommandExpired:      {store.CommandPending, store.CommandAcknowledged},
}

// Expirable lists the states in which a command can expire: once started, it
// is allowed to finish.
var Expirable = comesFrom[store.CommandExpired]

// JobLock names the lock that guards a job.
func JobLock(id string) string { return "command/" + id }

// accepted reports whether an agent began a command when it claimed it. Such a
// command shows as acknowledged, but follows the rules of a running one.
func accepted(c store.Command) bool {
	return c.Status == store.CommandAcknowledged && !c.StartedAt.IsZero()
}

// Status returns a command's state at now, which may be ahead of the store's.
func Status(c store.Command, now time.Time) store.CommandStatus {
	if slices.Contains(Expirable, c.Status) && !accepted(c) && !now.Before(c.ExpiresAt) {
		return store.CommandExpired
	}
	return c.Status
}

// TimedOut reports whether a command has been running for longer than it may.
func TimedOut(c store.Command, now time.Time) bool {
	return (c.Status == store.CommandRunning || accepted(c)) && c.Timeout > 0 && now.Sub(c.StartedAt) > c.Timeout
}

// Advance moves a command to its next state, or says why it cannot go there.
func Advance(c *store.Command, to store.CommandStatus, now time.Time) error {
	from := c.Status
	if to != store.CommandExpired {
		from = Status(*c, now)
	}
	if accepted(*c) && to != store.CommandRunning {
		from = store.CommandRunning
	}
	if !slices.Contains(comesFrom[to], from) {
		return fmt.Errorf("the command is %s and cannot become %s", from, to)
	}
	c.Status = to
	switch to {
	case store.CommandPending:
		c.AcknowledgedAt = time.Time{}
		if c.Pooled {
			c.AgentID = ""
		}
	case store.CommandAcknowledged:
		c.AcknowledgedAt = now
	case store.CommandRunning:
		c.StartedAt = now
	default:
		c.FinishedAt = now
	}
	return nil
}

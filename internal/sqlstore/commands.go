package sqlstore

import (
	"context"
	"slices"
	"time"

	"github.com/keyward/keyward/store"
)

var commands = table[store.Command, store.CommandFilter]{
	name:    "keyward_commands",
	id:      func(c *store.Command) string { return c.ID },
	columns: "tenant_id agent_id type status priority expires_at finished_at search",
	values: func(c *store.Command) []any {
		return []any{
			c.TenantID, c.AgentID, c.Type, string(c.Status), int64(c.Priority),
			optionalTime(c.ExpiresAt), optionalTime(c.FinishedAt), searchText(c.Type),
		}
	},
	filter: func(w *where, f store.CommandFilter) {
		statuses, oneStatus := anyOf(w.Dialect, "status", f.Statuses), len(f.Statuses) == 1
		// Finished commands pile up, and the others are few.
		w.index(oneStatus, statuses.when(!slices.ContainsFunc(f.Statuses, isFinal)))
		w.index(inIDOrder, equals("agent_id", f.AgentID))
		w.index(inAnyOrder, compare("finished_at <", f.FinishedBefore))
		w.index(oneStatus, statuses)
		w.index(inIDOrder, equals("tenant_id", f.TenantID))
		w.require(equals("type", f.Type), compare("expires_at <=", f.ExpiresBy), w.search(f.Search))
	},
}

func isFinal(status store.CommandStatus) bool {
	return status != store.CommandPending && status != store.CommandAcknowledged && status != store.CommandRunning
}

type commandQueue struct {
	collection[store.Command, store.CommandFilter]
}

func (q commandQueue) Pending(ctx context.Context, tenantID, agentID string, now time.Time, limit int) ([]store.Command, error) {
	inTurn := join(" ", expr("ORDER BY priority DESC, id"), limitTo(limit))
	// The agent's own commands and the pool are each a run of the index, already in order.
	queueOf := func(agentID string) term {
		var w where
		w.index(inAnyOrder, expr("status = 'pending'"), is("tenant_id", tenantID), is("agent_id", agentID))
		w.require(unexpired(now))
		return join(" ", expr("SELECT data, priority, id FROM keyward_commands"), w.clause(), inTurn).
			within("SELECT data, priority, id FROM (", ") AS queue")
	}
	both := join(" UNION ALL ", queueOf(""), queueOf(agentID).when(agentID != ""))
	return selectAll(ctx, q.tx, join(" ", both.within("SELECT data FROM (", ") AS queues"), inTurn), scanRecord[store.Command])
}

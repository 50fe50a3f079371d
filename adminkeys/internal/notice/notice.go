// Package notice makes the audit events that no caller causes, and above all
// the notices: events that want someone's attention.
package notice

import (
	"context"
	"net/netip"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// The actions of the notices that the core's machinery records. Package adminkeys documents them.
const (
	KeyExpiring = "key.expiring"
	GraceInUse  = "key.grace_in_use"
	NewNetwork  = "key.new_network"
	LowCredits  = "key.low_credits"
	Lockout     = "auth.lockout"
	FailureRate = "auth.failure_rate"
	AgentSilent = "agent.silent"

	AllowanceLow   = "allowance.low"
	AllowanceSpent = "allowance.spent"

	SinkSetAside = "sink.set_aside"
	SinkStopped  = "sink.stopped"
)

// Details is the details of any notice. Each notice fills in the fields that concern it.
type Details struct {
	Prefix     string       `json:"prefix,omitempty"`
	Days       int          `json:"days,omitempty"`
	ExpiresAt  time.Time    `json:"expires_at,omitzero"`
	LastSeenAt time.Time    `json:"last_seen_at,omitzero"`
	Network    netip.Prefix `json:"network,omitzero"`
	Balance    *int64       `json:"balance,omitempty"`
	Hour       time.Time    `json:"hour,omitzero"`
	Failures   int64        `json:"failures,omitempty"`
	Requests   int64        `json:"requests,omitempty"`
	Amount     int64        `json:"amount,omitempty"`
	Used       int64        `json:"used,omitempty"`
	PeriodEnd  time.Time    `json:"period_end,omitzero"`
}

// Event returns an event whose actor is Keyward itself.
func Event(action, tenantID, resourceType, resourceID, resourceName string) audit.Event {
	return audit.Event{
		Action: action, Outcome: audit.Success, ActorName: "keyward", TenantID: tenantID,
		ResourceType: resourceType, ResourceID: resourceID, ResourceName: resourceName,
	}
}

// AboutKey returns a notice about a key.
func AboutKey(action, tenantID, principalID, keyID, name string, details Details) audit.Event {
	e := Event(action, tenantID, "key", keyID, name)
	e.TargetID, e.Details = principalID, wire.JSON(details)
	return e
}

// A Due is a notice that any node may find to be due, any number of times.
type Due struct {
	// ID is the same each time that the notice is found.
	ID string
	// Until is when the notice can no longer be found.
	Until time.Time
	Event audit.Event
}

func (d Due) noteID() string { return "notice/" + d.ID }

// RecordOnce records those of the notices that no node has recorded yet.
func RecordOnce(ctx context.Context, r *txn.Runner, due []Due) error {
	dropRecorded := func(t *txn.Txn) error {
		recorded, err := t.Tx.Notes().GetMany(t.Ctx, collect.Map(due, Due.noteID))
		due = slices.DeleteFunc(due, func(d Due) bool { return recorded[d.noteID()].ID != "" })
		return err
	}
	if len(due) == 0 {
		return nil
	}
	if err := r.View(ctx, dropRecorded); err != nil || len(due) == 0 {
		return err
	}
	return r.Update(ctx, txn.NotesLock, func(t *txn.Txn) error {
		if err := dropRecorded(t); err != nil {
			return err
		}
		return t.Tx.Notes().Put(t.Ctx, collect.Map(due, func(d Due) store.Note {
			t.Record(d.Event)
			return store.Note{ID: d.noteID(), Kind: "notice", ExpiresAt: d.Until.Add(24 * time.Hour)}
		})...)
	})
}

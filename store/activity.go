package store

import (
	"time"

	"github.com/keyward/keyward/audit"
)

// A Rollup counts one key's requests that had one outcome in one hour.
// KeyID and PrincipalID are empty for requests that matched no key.
type Rollup struct {
	Hour        time.Time
	TenantID    string
	PrincipalID string
	KeyID       string
	Outcome     string
	Count       int64
}

// Grouping says how rollups are summed.
type Grouping int

// The ways to sum rollups. Fields that a grouping does not name come back zero.
const (
	// ByHour gives a sum for each Hour and Outcome, in order of those two.
	ByHour Grouping = iota
	// ByKey gives a sum for each KeyID but the empty one: largest first, then by KeyID.
	ByKey
	// ByPrincipal is like ByKey, for each PrincipalID.
	ByPrincipal
	// ByTenant is like ByKey, for each TenantID.
	ByTenant
)

// A RollupQuery selects rollups, by its fields that are not zero, and groups them.
type RollupQuery struct {
	TenantID    string
	PrincipalID string
	KeyID       string
	From        time.Time // Hour is at or after this
	To          time.Time // Hour is before this
	By          Grouping
	Limit       int // the most sums to return; 0 means all
}

// EventFilter selects audit events.
type EventFilter struct {
	TenantID     string
	ActorID      string
	ActorEmail   string
	KeyID        string
	Action       string
	NotActions   []string // none of
	ResourceType string
	ResourceID   string
	Outcomes     []audit.Outcome // any of
	From         time.Time       // CreatedAt is at or after this
	To           time.Time       // CreatedAt is before this
	AfterSeq     int64
	BeforeSeq    int64
	// Search looks in Action, ActorEmail, ActorName, ResourceID, ResourceName,
	// ErrorMessage, RequestPath, IPAddress and RequestID. It need ignore the
	// case of ASCII letters only.
	Search string
}

// An EventTally is how often an action had an outcome.
type EventTally struct {
	Action  string
	Outcome audit.Outcome
	Count   int64
}

// A Change is one entry of the change feed.
type Change struct {
	Seq int64 `json:"seq"`
	// ID tells this change from another with the same Seq, as after a restore.
	ID       string   `json:"id"`
	Subjects []string `json:"subjects,omitempty"`
}

// A Note is a small record of any kind: a cursor, a nonce, a setting. Its ID
// is unique across kinds. The store does not remove expired notes; the
// service does.
type Note struct {
	ID        string    `json:"id"`
	Kind      string    `json:"kind"`
	Value     []byte    `json:"value,omitempty"`
	ExpiresAt time.Time `json:"expires_at,omitzero"`
}

// NoteFilter selects notes.
type NoteFilter struct {
	Kind      string
	ExpiresBy time.Time // has an expiry, at or before this
}

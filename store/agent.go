package store

import (
	"encoding/json"
	"time"
)

// AgentState is what an agent last said of itself. It is apart from the
// principal so that heartbeats never contend with management.
type AgentState struct {
	ID            string    `json:"id"` // the agent's
	TenantID      string    `json:"tenant_id"`
	Status        string    `json:"status,omitempty"`
	StatusMessage string    `json:"status_message,omitempty"`
	Version       string    `json:"version,omitempty"`
	Hostname      string    `json:"hostname,omitempty"`
	IPAddress     string    `json:"ip_address,omitempty"`
	LastSeenAt    time.Time `json:"last_seen_at,omitzero"`
	LastErrorAt   time.Time `json:"last_error_at,omitzero"`
	TotalScans    int64     `json:"total_scans,omitempty"`
	TotalFindings int64     `json:"total_findings,omitempty"`
	TotalErrors   int64     `json:"total_errors,omitempty"`
}

// AgentStateFilter selects agents' states.
type AgentStateFilter struct {
	TenantID   string
	Statuses   []string  // any of
	SeenBefore time.Time // LastSeenAt is before this
}

// CommandStatus is how far a command has come.
type CommandStatus string

// The states of a command. The last four are final.
const (
	CommandPending      CommandStatus = "pending"
	CommandAcknowledged CommandStatus = "acknowledged"
	CommandRunning      CommandStatus = "running"
	CommandCompleted    CommandStatus = "completed"
	CommandFailed       CommandStatus = "failed"
	CommandCanceled     CommandStatus = "canceled"
	CommandExpired      CommandStatus = "expired"
)

// A Command is work sent to an agent.
type Command struct {
	ID       string `json:"id"`
	TenantID string `json:"tenant_id"`
	// AgentID is the agent that it was sent to, or that claimed it.
	AgentID string `json:"agent_id,omitempty"`
	// Pooled notes that it was sent to no agent in particular.
	Pooled       bool            `json:"pooled,omitempty"`
	Type         string          `json:"type"`
	Payload      json.RawMessage `json:"payload,omitempty"`
	Priority     int             `json:"priority,omitempty"`
	Status       CommandStatus   `json:"status"`
	Result       json.RawMessage `json:"result,omitempty"`
	ErrorMessage string          `json:"error_message,omitempty"`

	// Timeout is how long it may run.
	Timeout time.Duration `json:"timeout,omitempty"`

	ExpiresAt      time.Time `json:"expires_at,omitzero"`
	AcknowledgedAt time.Time `json:"acknowledged_at,omitzero"`
	StartedAt      time.Time `json:"started_at,omitzero"`
	FinishedAt     time.Time `json:"finished_at,omitzero"`
	CreatedAt      time.Time `json:"created_at,omitzero"`
	CreatedBy      string    `json:"created_by,omitempty"`
}

// CommandFilter selects commands.
type CommandFilter struct {
	TenantID       string
	AgentID        string
	Type           string
	Statuses       []CommandStatus // any of
	ExpiresBy      time.Time       // has an expiry, at or before this
	FinishedBefore time.Time       // has finished, before this
	Search         string          // in Type
}

// A Report is what an agent pushed. Body can be 32 MiB, so List leaves it out.
type Report struct {
	ID        string          `json:"id"`
	TenantID  string          `json:"tenant_id"`
	AgentID   string          `json:"agent_id"`
	Findings  int             `json:"findings,omitempty"`
	Assets    int             `json:"assets,omitempty"`
	Body      json.RawMessage `json:"body,omitempty"`
	CreatedAt time.Time       `json:"created_at,omitzero"`
}

// ReportFilter selects reports.
type ReportFilter struct {
	TenantID      string
	AgentID       string
	CreatedBefore time.Time
}

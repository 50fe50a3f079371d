package audit

import (
	"context"
	"encoding/json"
	"errors"
	"strconv"
	"strings"
	"time"
)

// Outcome says how the attempt that an [Event] records ended.
type Outcome string

// The outcomes of an event.
const (
	Success Outcome = "success" // it was done
	Failure Outcome = "failure" // it went wrong, or the caller was not recognized
	Denied  Outcome = "denied"  // the caller was recognized and refused
)

// Actions by which the log describes itself.
const (
	// ActionSeal is the first keyed link after unkeyed ones. It vouches for
	// everything before it.
	ActionSeal = "audit.seal"
	// ActionPrune records that the start of the log was removed. Its Details
	// are a JSON object with the seq and hash of the last event removed, as a
	// [Checkpoint] encodes them.
	ActionPrune = "audit.prune"
	// ActionDrop stands for Count events that a full [Queue] did not take.
	ActionDrop = "audit.drop"
)

// Event is one line of the audit log. Its hash covers exactly these fields,
// so it will never gain another: new facts go in Details.
type Event struct {
	ID        string    `json:"id"`
	Seq       int64     `json:"seq"` // place in the log, from 1; set by [Chain.Link]
	CreatedAt time.Time `json:"created_at"`

	TenantID   string `json:"tenant_id"`
	ActorID    string `json:"actor_id"`
	ActorEmail string `json:"actor_email"`
	ActorName  string `json:"actor_name"`
	KeyID      string `json:"key_id"` // the key that the actor presented

	Action             string `json:"action"` // subject.verb, such as key.create
	ResourceType       string `json:"resource_type"`
	ResourceID         string `json:"resource_id"`
	ResourceName       string `json:"resource_name"`
	TargetID           string `json:"target_id"` // the principal acted on
	RequiredPermission string `json:"required_permission"`

	Outcome      Outcome `json:"outcome"`
	Success      bool    `json:"success"` // whether Outcome is Success
	ErrorMessage string  `json:"error_message"`

	RequestMethod  string          `json:"request_method"`
	RequestPath    string          `json:"request_path"`
	RequestBody    json.RawMessage `json:"request_body"`
	ResponseStatus int             `json:"response_status"`
	IPAddress      string          `json:"ip_address"`
	UserAgent      string          `json:"user_agent"`
	RequestID      string          `json:"request_id"`
	DurationMS     int64           `json:"duration_ms"`

	Details json.RawMessage `json:"details"`
	Count   int64           `json:"count"` // how many like occurrences the event stands for

	PrevHash string `json:"prev_hash"` // the Hash of the event before; set by [Chain.Link]
	Hash     string `json:"hash"`      // covers every other field; set by [Chain.Link]
}

// Sink receives events. This interface will never gain a method.
//
// Write is given events oldest first. It must not change them, nor keep the
// slice after it returns. After an error the caller writes the same events
// again, so a sink that may have taken some of them can tell by their IDs. A
// sink that knows how far it got can say so with a [DeliveryError].
type Sink interface {
	Write(ctx context.Context, events []Event) error
}

// SinkFunc makes a function a [Sink].
type SinkFunc func(ctx context.Context, events []Event) error

// Write calls f.
func (f SinkFunc) Write(ctx context.Context, events []Event) error { return f(ctx, events) }

// Checkpoint names one event of a chain, and through it all earlier ones.
// Kept out of the reach of whoever can write the log, it exposes a cut tail or
// a rewritten history. The zero Checkpoint is the head of an empty log.
type Checkpoint struct {
	Seq  int64  `json:"seq"`
	Hash string `json:"hash"`
}

// String returns the checkpoint on one line, as [ParseCheckpoint] reads it.
func (c Checkpoint) String() string { return strconv.FormatInt(c.Seq, 10) + ":" + c.Hash }

// ParseCheckpoint reads what [Checkpoint.String] wrote. It ignores space around it.
func ParseCheckpoint(s string) (Checkpoint, error) {
	number, hash, found := strings.Cut(strings.TrimSpace(s), ":")
	seq, err := strconv.ParseInt(number, 10, 64)
	if !found || err != nil || seq < 0 {
		return Checkpoint{}, errors.New("audit: a checkpoint has the form SEQ:HASH")
	}
	// A checkpoint damaged in copying must not pass for evidence of tampering.
	if seq == 0 && hash != "" || seq > 0 && keyID(hash) == "" {
		return Checkpoint{}, errors.New("audit: the checkpoint's hash is incomplete or malformed")
	}
	return Checkpoint{Seq: seq, Hash: hash}, nil
}

// MatchAction reports whether any of patterns selects action. A pattern is an
// action ("auth.lockout"), a subject with all its verbs ("key.*"), or "*".
// No patterns at all select every action.
func MatchAction(patterns []string, action string) bool {
	for _, pattern := range patterns {
		if pattern == action || pattern == "*" ||
			strings.HasSuffix(pattern, ".*") && strings.HasPrefix(action, pattern[:len(pattern)-1]) {
			return true
		}
	}
	return len(patterns) == 0
}

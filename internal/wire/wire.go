// Package wire holds the conventions for values that clients see or send: how
// ids are made, how waits are rounded, and how deeply JSON may nest.
package wire

import (
	"encoding/json"
	"time"

	"github.com/google/uuid"
)

// NewID returns a version 7 UUID, which sorts after all that this process has made.
func NewID() string { return uuid.Must(uuid.NewV7()).String() } // crypto/rand does not fail

// Seconds rounds a wait up to whole seconds, so that a client which waits that long has waited enough.
func Seconds(d time.Duration) int64 { return int64((d + time.Second - 1) / time.Second) }

// JSON encodes a value of one of Keyward's own types, which cannot fail.
func JSON[T any](value T) json.RawMessage {
	encoded, _ := json.Marshal(value)
	return encoded
}

// Package ids makes the ids of records, events and requests.
package ids

import "github.com/google/uuid"

// New returns a version 7 UUID, which sorts after all that this process has made.
func New() string { return uuid.Must(uuid.NewV7()).String() } // crypto/rand does not fail

// Package seconds turns a wait into the whole seconds that clients are told.
package seconds

import "time"

// Up rounds up, so that a client which waits that long has waited enough.
func Up(d time.Duration) int64 { return int64((d + time.Second - 1) / time.Second) }

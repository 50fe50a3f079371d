package audit

import (
	"errors"
	"time"
)

// A DeliveryError is how a [Sink] that sends events one at a time tells where a
// Write stopped. Every earlier event of the batch was delivered, so the caller
// may start its next Write at this one.
type DeliveryError struct {
	// EventID is the first event that was not delivered.
	EventID string
	// Refused says that the receiver is running and turned the event down, so
	// that sending it again is unlikely to help. The service sets such an event
	// aside once the receiver has accepted a later one.
	Refused bool
	// Err is the cause. Its text is logged and shown to operators.
	Err error
}

// Error returns the text of the cause.
func (e *DeliveryError) Error() string { return e.Err.Error() }

// Unwrap returns the cause.
func (e *DeliveryError) Unwrap() error { return e.Err }

// ErrReceiverGone is wrapped by the error of a [Sink] whose receiver has asked
// for no more events. The service then stops that sink, and keeps its place.
var ErrReceiverGone = errors.New("the receiver wants no more events")

// A TimedSink is a [Sink] with a timeout of its own. The service gives its
// Write at least that long, where other sinks get 20 seconds.
type TimedSink interface {
	Sink
	WriteTimeout() time.Duration
}

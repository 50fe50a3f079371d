package gate

import (
	"context"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// AgentStateLock guards every write to an agent's state.
const AgentStateLock = "agent-states"

// A Step is an authorized operation in progress.
type Step struct {
	Ctx context.Context
	Tx  store.Tx
	Now time.Time
	// Event is recorded with the real outcome; the step names its resource.
	Event *audit.Event
}

// A Door leads to the service's gate from a sibling package. The service
// embeds one under an unexported name, so it is no part of the public API.
// C is adminkeys.Caller, which this package cannot import.
type Door[C any] struct{ passage Passage[C] }

// Passage is what lies behind a [Door]. Its errors are *adminkeys.Error, and
// any other that fn returns is taken for a failure of the store.
type Passage[C any] struct {
	// Run runs an operation through the gate. lock is for Work and Tally.
	Run func(ctx context.Context, c C, op *Operation, lock string, fn func(Step) error) error
	// Authorize refuses, and records, what Run would refuse before calling
	// fn. It is for operations with work to do outside a transaction.
	Authorize func(ctx context.Context, c C, op *Operation) error
	// Update runs a transaction with no caller and no event, for writes that
	// were authorized one by one and are committed together.
	Update func(ctx context.Context, lock string, fn func(Step) error) error
	// View is the like for reads.
	View func(ctx context.Context, fn func(Step) error) error
	// Now reads the service's clock.
	Now func() time.Time
}

// NewDoor returns a door to a passage.
func NewDoor[C any](p Passage[C]) Door[C] { return Door[C]{p} }

func (d Door[C]) open() Passage[C] { return d.passage }

// Open returns the passage behind the door that a service embeds.
func Open[C any](service interface{ open() Passage[C] }) Passage[C] { return service.open() }

package gate

import (
	"context"

	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
)

// A Step is an authorized operation in progress.
type Step struct {
	*txn.Txn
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
	// SelfService returns the caller confined to the self: form of every
	// operation, and to its own API keys that are not admin keys.
	SelfService func(ctx context.Context, c C) (C, error)
	// SSO makes users and sessions for the people whom a provider vouches for.
	SSO SSO[C]
	// Lookups answer what web pages ask beside the operations.
	Lookups Lookups[C]
	// HostPermissions are those that the host declared.
	HostPermissions []string
	// Runner is for work that was authorized request by request, and is done for many requests together.
	Runner *txn.Runner
}

// NewDoor returns a door to a passage.
func NewDoor[C any](p Passage[C]) Door[C] { return Door[C]{p} }

func (d Door[C]) open() Passage[C] { return d.passage }

// Open returns the passage behind the door that a service embeds.
func Open[C any](service interface{ open() Passage[C] }) Passage[C] { return service.open() }

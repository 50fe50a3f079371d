// Package agents is what an agent does once it has a key: it says that it is
// alive, takes commands, pushes reports and keeps its configuration.
//
// Every operation passes the same gate as those of [adminkeys.Service], so it
// is authorized and audited alike, and fails with an [*adminkeys.Error]. Only
// an agent may call them, and it reaches only what is its own. Managing agents
// and sending them work is done with [adminkeys.Agents] and [adminkeys.Jobs].
//
// Text from an agent is not trusted. Before it is stored it is made valid
// UTF-8 without NUL, and any Keyward key or token in it is masked.
package agents

import (
	"context"
	"fmt"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/inflight"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// Options configures a [Service]. The zero value is ready to use.
type Options struct {
	// Ingest takes each report in place of the default, which stores it for
	// [adminkeys.Reports]. It runs once the agent is authorized, outside any
	// transaction, and may see a report again if the agent retries. An
	// [*adminkeys.Error] from it reaches the agent; any other error is logged,
	// and answered as [adminkeys.ErrUnavailable].
	Ingest func(ctx context.Context, c adminkeys.Caller, report Report) (Receipt, error)
	// MaxIngests bounds the reports that are in memory at once, of which each
	// agent has one at most. Another waits two seconds for its turn, and is
	// then [adminkeys.ErrRateLimited]. Zero or less is 4.
	MaxIngests int
}

const (
	defaultMaxIngests = 4
	// Heartbeats and polls are served in batches. The rest between two batches keeps
	// a large fleet from occupying a store with a single writer all the time.
	maxBatch  = 256
	batchRest = 10 * time.Millisecond
)

// A Service runs the operations of agents. It is safe for concurrent use,
// starts no goroutine and needs no closing.
type Service struct {
	gate    gate.Passage[adminkeys.Caller]
	opts    Options
	beats   *txn.Group[beat]
	glances *txn.Group[*glance]
	ingests *inflight.Limit
}

// New returns the agents' side of svc. opts may be nil.
func New(svc *adminkeys.Service, opts *Options) *Service {
	s := &Service{gate: gate.Open[adminkeys.Caller](svc)}
	if opts != nil {
		s.opts = *opts
	}
	if s.opts.MaxIngests <= 0 {
		s.opts.MaxIngests = defaultMaxIngests
	}
	s.ingests = inflight.New("reports", s.opts.MaxIngests)
	s.beats = txn.NewGroup(s.gate.Runner, txn.GroupOptions{Lock: fleet.StateLock, MaxBatch: maxBatch, Rest: batchRest}, writeBeats)
	s.glances = txn.NewGroup(s.gate.Runner, txn.GroupOptions{ReadOnly: true, MaxBatch: maxBatch, Rest: batchRest}, glanceAtQueue)
	return s
}

// run passes an operation through the gate, for agents only.
func run[T any](ctx context.Context, s *Service, c adminkeys.Caller, op *gate.Operation, lock string, fn func(gate.Step) (T, error)) (T, error) {
	var result, nothing T
	err := s.gate.Run(ctx, c, op, lock, func(step gate.Step) (err error) {
		if c.Kind() != store.AgentPrincipal {
			return refusal(adminkeys.ErrForbidden, "this is for agents only")
		}
		result, err = fn(step)
		return err
	})
	if err != nil {
		return nothing, err
	}
	return result, nil
}

// authorize refuses what run would, ahead of work outside a transaction.
func (s *Service) authorize(ctx context.Context, c adminkeys.Caller, op *gate.Operation) error {
	if c.Kind() != store.AgentPrincipal {
		return s.refuse(ctx, c, op, adminkeys.ErrForbidden)
	}
	return s.gate.Authorize(ctx, c, op)
}

// refuse has the gate record a failure from outside a transaction. The gate's
// own refusal, if it has one, comes first.
func (s *Service) refuse(ctx context.Context, c adminkeys.Caller, op *gate.Operation, cause error) error {
	_, err := run(ctx, s, c, op, "refusal/"+c.PrincipalID(), func(gate.Step) (struct{}, error) { return struct{}{}, cause })
	return err
}

// about names the resource of a step's event.
func about(step gate.Step, c adminkeys.Caller, id, name string) {
	step.Event.TenantID, step.Event.ResourceID, step.Event.ResourceName = c.TenantID(), id, name
}

func refusal(code adminkeys.Code, format string, args ...any) *adminkeys.Error {
	return &adminkeys.Error{Code: code, Message: cleanText(fmt.Sprintf(format, args...))}
}

// badField refuses one input, by its JSON name.
func badField(code adminkeys.Code, field, format string, args ...any) error {
	e := refusal(code, field+": "+format, args...)
	e.Field = field
	return e
}

// ownCopy returns an error that can be given a request's id, even if other requests share err.
func ownCopy(err error) error {
	e := *adminkeys.AsError(err)
	return &e
}

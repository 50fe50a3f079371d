package adminkeys

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// An op is an operation inside the gate.
type op struct {
	*verifier.Records
	s      *Service
	spec   *gate.Operation
	caller Caller
	// actor is the caller as the store has it now.
	actor *verifier.Entry
	// selfOnly says that the actor got in by the self: form of the permission.
	selfOnly bool
	event    audit.Event
	before   *standing
	// paidFor is a new key whose credits came out of the calling key's.
	paidFor string
}

// errRolledBack ends an operation well, with nothing changed or recorded.
var errRolledBack = errors.New("rolled back")

// run is the gate. It authorizes an operation, runs it in a transaction,
// checks the rules that no change may break, and records what happened.
func run[T any](ctx context.Context, s *Service, c Caller, spec *gate.Operation, fn func(*op) (T, error)) (T, error) {
	return runLocked(ctx, s, c, spec, txn.ManageLock, fn)
}

// runLocked is run for operations that stay off the management lock.
func runLocked[T any](ctx context.Context, s *Service, c Caller, spec *gate.Operation, lock string, fn func(*op) (T, error)) (T, error) {
	var result T
	began := time.Now()
	o := s.newOp(c, spec)
	inside := func(records *verifier.Records) (err error) {
		o.Records = records
		if err := o.enter(); err != nil {
			return err
		}
		if result, err = fn(o); err != nil {
			return err
		}
		o.event.DurationMS = time.Since(began).Milliseconds()
		return o.leave()
	}

	err := s.approach(ctx, o)
	if err == nil {
		err = s.transact(ctx, o, lock, inside)
	}
	if err = s.conclude(ctx, o, err); err != nil {
		var nothing T
		return nothing, err
	}
	return result, nil
}

// do is run for operations that return nothing.
func do(ctx context.Context, s *Service, c Caller, spec *gate.Operation, fn func(*op) error) error {
	_, err := run(ctx, s, c, spec, func(o *op) (struct{}, error) { return struct{}{}, fn(o) })
	return err
}

func (s *Service) newOp(c Caller, spec *gate.Operation) *op {
	if c.origin.RequestID == "" && spec.Mode != gate.Read {
		c.origin.RequestID = wire.NewID()
	}
	return &op{s: s, spec: spec, caller: c, actor: c.id, event: audit.Event{
		Action: spec.Action, ResourceType: spec.Resource, RequiredPermission: spec.Permission,
	}}
}

// approach refuses what it can without a transaction, so that callers with
// no right to an operation never queue for its lock.
func (s *Service) approach(ctx context.Context, o *op) error {
	switch {
	case s.closed.Load():
		return errClosed
	case o.spec.Is(gate.Public):
		return nil
	case o.actor == nil:
		return unauthenticated(ReasonMissing)
	case s.verifier.Current(o.actor):
		if err := o.authorize(s.runner.Now()); err != nil {
			return err
		}
	}
	if !o.spec.Is(gate.Flush) {
		return nil
	}
	if o.spec.Is(gate.Log) {
		return s.runner.AwaitWrites(ctx, s.log.FlushStored)
	}
	return s.runner.AwaitWrites(ctx, s.catchUp)
}

// enter authorizes the operation inside its transaction. Under the
// management lock it always reads the caller afresh, so that two admins
// cannot each act on authority that the other has just taken away.
func (o *op) enter() (err error) {
	if o.spec.Is(gate.Public) {
		o.actor = nobody
		return nil
	}
	if !o.actor.Host && (o.spec.Mode == gate.Manage || !o.s.verifier.Current(o.actor)) {
		if o.actor, err = o.Reidentify(o.actor); err != nil {
			return err
		}
	}
	return o.authorize(o.Now)
}

func (o *op) authorize(now time.Time) error {
	if reason := o.actor.Refused(now, o.caller.origin.client()); reason != "" {
		return unauthenticated(Reason(reason))
	}
	permission := o.spec.Permission
	o.selfOnly = permission != "" && (o.actor.SelfService || !o.actor.Set.Allows(permission))
	if o.selfOnly && (!o.spec.Is(gate.Self) || !o.actor.Set.Allows(selfPrefix+permission)) {
		return lacks(permission)
	}
	if o.spec.Is(gate.Platform) {
		return o.needPlatform()
	}
	if o.spec.Is(gate.Global) && o.actor.TenantID != DefaultTenant {
		return forbidden("this concerns every tenant, so it is for the default tenant only")
	}
	return nil
}

// leave checks a change against the standing rules, and adds its event.
func (o *op) leave() error {
	if !o.audited() {
		return nil
	}
	if err := o.checkStanding(); err != nil {
		return err
	}
	// Even a change that outdates nothing moves the feed, so that nodes notice
	// when a restore takes it back.
	if o.spec.Mode == gate.Manage {
		o.MoveFeed()
	}
	o.recordEvent()
	return nil
}

// recordEvent adds the operation's event, as it stands, to the transaction.
func (o *op) recordEvent() {
	e := o.event
	e.Outcome = audit.Success
	o.caller.describe(&e)
	o.Record(e)
}

// audited reports whether the operation's event commits with it.
func (o *op) audited() bool { return o.spec.Mode == gate.Manage || o.spec.Mode == gate.Work }

// conclude records what the transaction could not, and returns the error to answer with.
func (s *Service) conclude(ctx context.Context, o *op, err error) error {
	c := o.caller
	switch {
	case err == nil && o.audited():
		c.request.Supersede()
		return nil
	case err == nil || errors.Is(err, errRolledBack):
		return s.recordRead(ctx, c, o.event)
	}

	if c.origin.RequestID == "" {
		c.origin.RequestID = wire.NewID()
	}
	cause := AsError(err)
	cause.Message = c.presented.Text(cause.Message)
	answer := cause
	switch cause.Code {
	case ErrUnauthenticated:
		if o.spec.Is(gate.Public) {
			answer = s.countFailure(ctx, c.origin, cause)
		}
	case ErrForbidden:
		if c.charged > 0 {
			s.uncount(c)
			s.countRefusal(c, cause)
		}
	case ErrUnavailable:
		if ctx.Err() == nil {
			s.cfg.Logger.WarnContext(ctx, "keyward: an operation failed", "action", o.spec.Action, "error", cause)
		}
	}
	o.event.Details = o.failureDetails()
	s.placeRefusal(ctx, o, cause)
	if o.audited() || c.IsAdmin() || cause.Code == ErrForbidden || cause.Code == ErrUnauthenticated {
		s.fold(c, o.event, cause, answer)
	}
	answer.RequestID = c.origin.RequestID
	return answer
}

// failureDetails drops the account of a change that was rolled back. A
// redemption's details say which token was tried, and stay.
func (o *op) failureDetails() json.RawMessage {
	if o.spec.Is(gate.Public) {
		return o.event.Details
	}
	return nil
}

// recordRead sees that every read by an admin key leaves an event.
func (s *Service) recordRead(ctx context.Context, c Caller, e audit.Event) error {
	if c.request.Absorb(e) || !c.IsAdmin() || c.id.Host {
		return nil
	}
	e.Details, e.Outcome, e.CreatedAt = nil, audit.Success, s.runner.Now()
	c.describe(&e)
	if err := s.log.Add(ctx, e); err != nil {
		return AsError(err)
	}
	return nil
}

// authorizeOnly passes the gate's checks ahead of work that cannot be done
// inside a transaction. It records only a refusal.
func (s *Service) authorizeOnly(ctx context.Context, c Caller, spec *gate.Operation) (*verifier.Entry, error) {
	return s.authorizeOp(ctx, s.newOp(c, spec))
}

func (s *Service) authorizeOp(ctx context.Context, o *op) (*verifier.Entry, error) {
	err := s.approach(ctx, o)
	if err == nil && !s.verifier.Current(o.actor) {
		err = s.runner.View(ctx, func(t *txn.Txn) error {
			o.Records = s.verifier.Records(t)
			return o.enter()
		})
	} else if err == nil {
		err = o.authorize(s.runner.Now())
	}
	if err != nil {
		return nil, s.conclude(ctx, o, err)
	}
	return o.actor, nil
}

func (s *Service) newDoor() door {
	return gate.NewDoor(gate.Passage[Caller]{
		Run: func(ctx context.Context, c Caller, spec *gate.Operation, lock string, fn func(gate.Step) error) error {
			if spec.Mode == gate.Manage {
				lock = txn.ManageLock
			}
			_, err := runLocked(ctx, s, c, spec, lock, func(o *op) (struct{}, error) {
				return struct{}{}, fn(gate.Step{Txn: o.Txn, Event: &o.event})
			})
			return err
		},
		Authorize: func(ctx context.Context, c Caller, spec *gate.Operation) error {
			_, err := s.authorizeOnly(ctx, c, spec)
			return err
		},
		SelfService: s.selfService, SSO: signOns{s}, HostPermissions: slices.Clone(s.cfg.Permissions),
		Lookups: lookups{s},
		Runner:  s.runner,
	})
}

// about names the resource of the operation's event.
func (o *op) about(tenantID, id, name string) {
	o.event.TenantID, o.event.ResourceID, o.event.ResourceName = tenantID, id, name
}

// actorName is what records hold as their creator.
func (o *op) actorName() string { return cmp.Or(o.actor.PrincipalID, o.actor.Name) }

// A fieldChange is one entry of an update's details.
type fieldChange struct {
	From json.RawMessage `json:"from"`
	To   json.RawMessage `json:"to"`
}

// changes returns the fields in which two versions of a record differ.
func changes[V any](before, after V) json.RawMessage {
	var from, to map[string]json.RawMessage
	_ = json.Unmarshal(wire.JSON(before), &from)
	_ = json.Unmarshal(wire.JSON(after), &to)
	differing := map[string]fieldChange{}
	for _, fields := range []map[string]json.RawMessage{from, to} {
		for name := range fields {
			if name != "updated_at" && !bytes.Equal(from[name], to[name]) {
				differing[name] = fieldChange{from[name], to[name]}
			}
		}
	}
	return wire.JSON(differing)
}

// find returns a record that the actor may see. Another tenant's is not found.
func find[R any](o *op, table store.Table[R], what, id string, tenantOf func(R) string) (record R, err error) {
	found, err := table.Get(o.Ctx, id)
	if errors.Is(err, store.ErrNotFound) || err == nil && !o.sees(tenantOf(found)) {
		return record, notFound(what)
	}
	if err == nil {
		o.concerns(tenantOf(found))
	}
	return found, err
}

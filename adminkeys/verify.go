package adminkeys

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/ratelimit"
)

// A Policy is what a request needs beyond a working key, and what it costs.
// The zero Policy admits any working key that is not confined, at a cost of 1.
type Policy struct {
	// All lists permissions that the key must hold, every one.
	All []string
	// Any lists permissions of which the key must hold at least one.
	Any []string
	// Role is one that the key must have, as by [Caller.HasRole]. Declare it
	// in Config.Roles, or any tenant's admin can make a custom role of that name.
	Role string
	// Admin requires an admin key, of any tenant and with any scopes.
	Admin bool

	// Resource names what the request is about, such as "project:42". A confined key
	// is refused unless it reaches that resource, and also if the request names none.
	Resource string
	// PathValues supplies the value of each {name} in Resource. If it is nil, braces
	// are ordinary characters. Package httpauth always replaces it with the request.
	PathValues interface{ PathValue(name string) string }
	// AnyResource admits confined keys to a request that names no resource. The
	// handler must then keep to what [Caller.Reaches] allows.
	AnyResource bool

	// Cost is how many requests this one counts as in rate limits, and in
	// credits too unless Credits is set. The default is 1.
	Cost int64
	// Charge says what the cost is taken from.
	Charge Charge
	// Action, if set, records every request in the audit log under this name.
	Action string
	// Credits, if set, is what the request spends up front. It is an estimate:
	// the handler may then state the real cost with [Service.Charge].
	Credits int64
}

// Charge says what a request's cost is taken from.
type Charge uint8

// What a request can be charged to.
const (
	ChargeAll     Charge = iota // rate limits, and credits if the key or its plan has them
	ChargeRate                  // rate limits only
	ChargeNothing               // neither, and the request is not counted as usage
)

const maxCost = 1_000_000_000

// CheckPolicy reports a mistake in a policy, such as a permission that nobody
// declared. Call it at start-up, since Verify does not.
func (s *Service) CheckPolicy(p Policy) error {
	for _, permission := range slices.Concat(p.All, p.Any) {
		if err := s.catalog.Check(permission); err != nil {
			return invalid("permission", "%v", err)
		}
	}
	if p.Credits != 0 && p.Charge != ChargeAll {
		return invalid("credits", "cannot be used on a route that spends none")
	}
	return cmp.Or(checkRange("cost", p.Cost, 0, maxCost), checkRange("credits", p.Credits, 0, maxCost), checkLine("action", p.Action), p.checkResource())
}

// Verify decides one request: it checks the key, then the policy, then the
// rate limits, and last spends credits. Refusals are audited and counted
// towards lockout. For a cached key without credits it does no I/O of its
// own and allocates nothing.
//
// Where the request's outcome belongs in the audit log, use [Service.Begin].
func (s *Service) Verify(ctx context.Context, key Secret, origin Origin, policy Policy) (Caller, error) {
	caller, trail, err := s.Begin(ctx, key, origin, policy)
	if trail != nil {
		trail.End(0, nil)
		caller.request = nil
	}
	return caller, err
}

// Begin is [Service.Verify] for a request that the host goes on to serve. If
// the request is one that the audit log records, Begin returns a Trail, which
// the host must end. Otherwise the Trail is nil, and safe to end all the same.
func (s *Service) Begin(ctx context.Context, key Secret, origin Origin, policy Policy) (c Caller, trail *Trail, err error) {
	c.origin = origin
	trail, err = s.verify(ctx, &c, key, &policy)
	return c, trail, err
}

// Admit holds a caller whose request has already been verified to a further
// policy. It charges only the cost beyond what was charged before, and if it
// refuses, gives back the credits that were spent. Nothing is given back for
// work that may have been served: when the key has lost what admitted it, or
// more than five seconds after the request was verified. The Trail
// is as for [Service.Begin], and is nil if an earlier one serves.
//
// A request is counted as usage once, by the first policy that is not [ChargeNothing].
func (s *Service) Admit(ctx context.Context, c Caller, policy Policy) (Caller, *Trail, error) {
	if c.id == nil {
		return Caller{}, nil, s.refuse(ctx, c, &policy, unauthenticated(ReasonMissing))
	}
	var trail *Trail
	admitted, began := c, s.runner.Now()
	admitted.verifiedAt = cmp.Or(c.verifiedAt, began.UnixMicro()) // the request of a caller from CallerFor begins here
	err := s.refresh(ctx, &admitted)
	if err == nil {
		trail, err = s.admit(ctx, &admitted, &policy, time.Now())
	}
	if err != nil {
		if refusedBeforeServing(c, &policy, err, began) {
			s.takeBack(ctx, c)
		}
		return Caller{}, nil, s.refuse(ctx, c, &policy, err)
	}
	s.count(&admitted, &policy, began)
	return admitted, trail, nil
}

// stackingTime is how long a request may take to pass from one middleware to the next.
const stackingTime = 5 * time.Second

// refusedBeforeServing tells a further check on the way to a handler from a
// handler that looks again at a caller whom it has been serving, as a stream does.
func refusedBeforeServing(c Caller, policy *Policy, refusal *Error, now time.Time) bool {
	lapsed := refusal.Code == ErrUnauthenticated || refusal.Code == ErrForbidden && meets(c.id, policy) == nil && c.holdToResource(policy) == nil
	return !lapsed && now.UnixMicro()-c.verifiedAt <= stackingTime.Microseconds()
}

// refresh checks that a caller which may have been kept for a while still stands.
func (s *Service) refresh(ctx context.Context, c *Caller) *Error {
	if !s.verifier.Current(c.id) {
		err := s.runner.View(ctx, func(t *txn.Txn) (err error) {
			c.id, err = s.verifier.Records(t).Reidentify(c.id)
			return err
		})
		if err != nil {
			return AsError(err)
		}
	}
	if reason := c.id.Refused(s.runner.Now(), c.origin.client()); reason != "" {
		return unauthenticated(Reason(reason))
	}
	return nil
}

// verify fills in a caller that has only its origin, or leaves the zero Caller if it refuses the request.
func (s *Service) verify(ctx context.Context, c *Caller, key Secret, policy *Policy) (*Trail, error) {
	began := time.Now()
	now := began
	if s.cfg.Now != nil {
		now = s.cfg.Now()
	}
	c.verifiedAt, c.origin.Addr = now.UnixMicro(), plainAddr(c.origin.Addr)

	var trail *Trail
	cached, err := s.authenticate(ctx, c, key, began)
	if err == nil {
		if reason := c.id.Refused(now, c.origin.client()); reason != "" {
			err = unauthenticated(Reason(reason))
		}
	}
	if c.id == nil || c.id.Foreign {
		c.conceal(key)
	}
	if err == nil {
		trail, err = s.admit(ctx, c, policy, began)
	}
	if err != nil {
		err, *c = s.refuse(ctx, *c, policy, err), Caller{}
		s.observe(err.Code, cached, began)
		return nil, err
	}
	s.count(c, policy, now)
	s.observe("", cached, began)
	return trail, nil
}

// authenticate sets c.id to the identity of a key, whether or not the key is working.
func (s *Service) authenticate(ctx context.Context, c *Caller, key Secret, began time.Time) (cached bool, _ *Error) {
	if s.closed.Load() {
		return false, AsError(errClosed)
	}
	var err error
	if c.id, cached, err = s.verifier.Identify(ctx, key.Reveal(), c.origin.client(), began); err != nil {
		return cached, AsError(err)
	}
	return cached, nil
}

// conceal keeps a key that the redactor may not recognize out of the caller's events.
func (c *Caller) conceal(key Secret) {
	c.presented = auditlog.MaskOf(key.Reveal())
	for _, text := range [...]*string{&c.origin.Path, &c.origin.UserAgent, &c.origin.RequestID} {
		*text = c.presented.Text(*text)
	}
}

// admit applies a policy to an authenticated caller. began is on the real clock, and times the request's event.
func (s *Service) admit(ctx context.Context, c *Caller, policy *Policy, began time.Time) (*Trail, *Error) {
	if err := cmp.Or(meets(c.id, policy), c.holdToResource(policy)); err != nil {
		return nil, err
	}
	// Before anything is charged, so that a full queue costs the client nothing.
	request, err := s.openRequest(ctx, c, policy.Action, began)
	if err != nil {
		return nil, AsError(err)
	}
	if err := s.charge(ctx, c, policy); err != nil {
		request.Abandon()
		return nil, err
	}
	if request != nil {
		c.request = request
	}
	if c.request != nil {
		recordPermissions(c, policy)
	}
	return (*Trail)(request), nil
}

// recordPermissions puts the permissions that admitted a request in its event.
func recordPermissions(c *Caller, policy *Policy) {
	for _, permission := range policy.All {
		c.request.Require(permission)
	}
	if i := slices.IndexFunc(policy.Any, c.Can); i >= 0 {
		c.request.Require(policy.Any[i])
	}
}

func meets(id *verifier.Entry, policy *Policy) *Error {
	if policy.Admin && !id.Admin {
		return newError(ErrForbidden, "this needs an admin key")
	}
	if policy.Role != "" && !slices.Contains(id.Roles, policy.Role) {
		return newError(ErrForbidden, "this needs the role %s", policy.Role)
	}
	for _, permission := range policy.All {
		if !id.Set.Allows(permission) {
			return lacks(permission)
		}
	}
	if len(policy.Any) > 0 && !slices.ContainsFunc(policy.Any, id.Set.Allows) {
		return lacks(policy.Any[0])
	}
	return nil
}

func (s *Service) charge(ctx context.Context, c *Caller, policy *Policy) *Error {
	cost := min(max(policy.Cost, 1), maxCost)
	if policy.Charge != ChargeNothing && c.id.KeyID != "" && cost > int64(c.charged) {
		decision, err := s.cfg.Limiter.Take(ctx, ratelimit.Request{Group: c.id.PrincipalID, Buckets: c.id.Buckets, Cost: cost - int64(c.charged)})
		if err != nil {
			return AsError(err)
		}
		if !decision.Allowed {
			return rateLimited(decision)
		}
		c.limit, c.charged = decision, int32(cost)
	}
	if !c.id.Host && (policy.Charge == ChargeAll || c.tab.isStored()) {
		return s.chargeCredits(ctx, c, policy, cost)
	}
	return nil
}

// refuse records a refused request and returns the error to answer it with.
func (s *Service) refuse(ctx context.Context, c Caller, policy *Policy, cause *Error) *Error {
	if c.origin.RequestID == "" {
		c.origin.RequestID = wire.NewRequestID(time.Now())
	}
	answer := cause
	switch cause.Code {
	case ErrUnavailable: // no verdict on the key, so nothing is held against it
	case ErrUnauthenticated:
		answer = s.countFailure(ctx, c.origin, cause)
		s.fold(c, audit.Event{Action: "auth.failure"}, cause, answer)
	default:
		s.fold(c, audit.Event{Action: cmp.Or(policy.Action, "auth.denied")}, cause, answer)
	}
	if cause.Code != ErrUnavailable {
		s.countRefusal(c, cause)
	}
	answer.RequestID = c.origin.RequestID
	return answer
}

// takeBack undoes the count and the spending of a request that a later check refused.
// If another copy of the caller was admitted with an estimate, that work is being served, and both stand.
func (s *Service) takeBack(ctx context.Context, c Caller) {
	if !c.tab.estimatedByAnother(c) {
		s.uncount(c)
		s.refundCredits(ctx, c)
	}
}

// count adds an admitted request to its key's usage, at the first policy that charges it.
func (s *Service) count(c *Caller, policy *Policy, now time.Time) {
	if policy.Charge != ChargeNothing && c.id.KeyID != "" && c.counted == (meter.Receipt{}) {
		c.counted = s.meter.CountSuccess(c.id.Account(), now, c.origin.Addr)
	}
}

// uncount takes back the success counted for a request that a later check refused.
func (s *Service) uncount(c Caller) {
	s.meter.RetractSuccess(c.identity().Account(), c.counted, s.runner.Now())
}

func (s *Service) countRefusal(c Caller, cause *Error) {
	s.meter.CountRefusal(c.identity().Account(), s.runner.Now(), string(cause.Code), cause.Reason == ReasonWrongSecret)
}

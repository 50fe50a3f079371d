package adminkeys

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/ratelimit"
)

// A Policy is what a request needs beyond a working key, and what it costs.
// The zero Policy admits any working key at a cost of 1.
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

	// Cost is how many requests this one counts as, in rate limits and
	// credits alike. The default is 1.
	Cost int64
	// Charge says what the cost is taken from.
	Charge Charge
	// Action, if set, records every request in the audit log under this name.
	Action string
}

// Charge says what a request's cost is taken from.
type Charge uint8

// What a request can be charged to.
const (
	ChargeAll     Charge = iota // rate limits, and credits if the key has them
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
	return cmp.Or(checkRange("cost", p.Cost, 0, maxCost), checkLine("action", p.Action))
}

// Verify decides one request: it checks the key, then the policy, then the
// rate limits, and last spends credits. Refusals are audited and counted
// towards lockout. For a cached key without credits it does no I/O of its
// own and allocates nothing.
//
// Where the request's outcome belongs in the audit log, use [Service.Begin].
func (s *Service) Verify(ctx context.Context, key Secret, origin Origin, policy Policy) (Caller, error) {
	caller, trail, err := s.verify(ctx, key, origin, &policy)
	if trail != nil {
		trail.End(0, nil)
		caller.trail = nil
	}
	return caller, err
}

// Begin is [Service.Verify] for a request that the host goes on to serve. If
// the request is one that the audit log records, Begin returns a Trail, which
// the host must end. Otherwise the Trail is nil, and safe to end all the same.
func (s *Service) Begin(ctx context.Context, key Secret, origin Origin, policy Policy) (Caller, *Trail, error) {
	return s.verify(ctx, key, origin, &policy)
}

// Admit holds a caller whose request has already been verified to a further
// policy. It charges only the cost beyond what was charged before, and if it
// refuses, gives back the credits that were spent. The Trail
// is as for [Service.Begin], and is nil if an earlier one serves.
func (s *Service) Admit(ctx context.Context, c Caller, policy Policy) (Caller, *Trail, error) {
	if c.id == nil {
		return Caller{}, nil, s.refuse(ctx, c, &policy, unauthenticated(ReasonMissing))
	}
	var trail *Trail
	admitted := c
	err := s.refresh(ctx, &admitted)
	if err == nil {
		trail, err = s.admit(ctx, &admitted, &policy)
	}
	if err != nil {
		s.uncount(c)
		s.refundCredits(ctx, c)
		return Caller{}, nil, s.refuse(ctx, c, &policy, err)
	}
	return admitted, trail, nil
}

// refresh checks that a caller which may have been kept for a while still stands.
func (s *Service) refresh(ctx context.Context, c *Caller) *Error {
	if !s.upToDate(c.id) {
		err := s.view(ctx, func(t *txn) (err error) {
			c.id, err = t.reidentify(c.id)
			return err
		})
		if err != nil {
			return AsError(err)
		}
	}
	if reason := c.id.refusal(s.now(), c.origin); reason != "" {
		return unauthenticated(reason)
	}
	return nil
}

func (s *Service) verify(ctx context.Context, key Secret, origin Origin, policy *Policy) (Caller, *Trail, error) {
	began := time.Now()
	now := began
	if s.cfg.Now != nil {
		now = s.cfg.Now()
	}
	c := Caller{}.From(origin)

	var trail *Trail
	cached, err := s.authenticate(ctx, &c, key, began.Sub(s.startedAt))
	if err == nil {
		if reason := c.id.refusal(now, c.origin); reason != "" {
			err = unauthenticated(reason)
		}
	}
	if c.id == nil || c.id.foreign {
		c.conceal(key)
	}
	if err == nil {
		trail, err = s.admit(ctx, &c, policy)
	}
	if err != nil {
		err = s.refuse(ctx, c, policy, err)
		s.observe(err.Code, cached, began)
		return Caller{}, nil, err
	}
	if policy.Charge != ChargeNothing {
		s.usage.countSuccess(c.id, now, c.origin.Addr)
	}
	s.observe("", cached, began)
	return c, trail, nil
}

// conceal keeps a key that the redactor may not recognize out of the caller's events.
func (c *Caller) conceal(key Secret) {
	c.presented = hide(key)
	for _, text := range [...]*string{&c.origin.Path, &c.origin.UserAgent, &c.origin.RequestID} {
		*text = c.presented.maskText(*text)
	}
}

// admit applies a policy to an authenticated caller.
func (s *Service) admit(ctx context.Context, c *Caller, policy *Policy) (*Trail, *Error) {
	if err := c.id.meets(policy); err != nil {
		return nil, err
	}
	// Before anything is charged, so that a full queue costs the client nothing.
	trail, err := s.openTrail(ctx, c, policy.Action)
	if err != nil {
		return nil, AsError(err)
	}
	if err := s.charge(ctx, c, policy); err != nil {
		trail.abandon()
		return nil, err
	}
	if trail != nil {
		c.trail = trail
	}
	return trail, nil
}

func (id *identity) meets(policy *Policy) *Error {
	if policy.Admin && !id.admin {
		return newError(ErrForbidden, "this needs an admin key")
	}
	if policy.Role != "" && !slices.Contains(id.roles, policy.Role) {
		return newError(ErrForbidden, "this needs the role %s", policy.Role)
	}
	for _, permission := range policy.All {
		if !id.set.Allows(permission) {
			return lacks(permission)
		}
	}
	if len(policy.Any) > 0 && !slices.ContainsFunc(policy.Any, id.set.Allows) {
		return lacks(policy.Any[0])
	}
	return nil
}

func (s *Service) charge(ctx context.Context, c *Caller, policy *Policy) *Error {
	if policy.Charge == ChargeNothing || c.id.keyID == "" {
		return nil
	}
	cost := min(max(policy.Cost, 1), maxCost)
	if cost > c.charged {
		decision, err := s.cfg.Limiter.Take(ctx, ratelimit.Request{Group: c.id.principalID, Buckets: c.id.buckets, Cost: cost - c.charged})
		if err != nil {
			return AsError(err)
		}
		if !decision.Allowed {
			return rateLimited(decision)
		}
		c.limit, c.charged = decision, cost
	}
	if c.id.extras().balanceID != "" && policy.Charge == ChargeAll {
		return s.chargeCredits(ctx, c, cost)
	}
	return nil
}

// refuse records a refused request and returns the error to answer it with.
func (s *Service) refuse(ctx context.Context, c Caller, policy *Policy, cause *Error) *Error {
	if c.origin.RequestID == "" {
		c.origin.RequestID = newID()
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
		s.usage.countRefusal(c.identity(), s.now(), cause)
	}
	answer.RequestID = c.origin.RequestID
	return answer
}

// uncount takes back the success counted for a request that a later check refused.
func (s *Service) uncount(c Caller) {
	if c.charged > 0 {
		s.usage.retractSuccess(c.id, s.now())
	}
}

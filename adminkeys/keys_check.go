package adminkeys

import (
	"context"
	"encoding/json"
	"fmt"
	"net/netip"
	"sync"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/internal/wire"
)

// leakReports is how many a source may send in a minute.
const leakReports = 60

// maxChecks is how many keys [Keys.CheckBatch] takes.
const maxChecks = 100

// A KeyCheck is the input of [Keys.Check].
type KeyCheck struct {
	APIKey     Secret `json:"key"`
	Permission string `json:"permission,omitempty"`
	// Resource and AnyResource are as in [Policy]. With neither, a confined key is refused.
	Resource    string `json:"resource,omitempty"`
	AnyResource bool   `json:"any_resource,omitempty"`
	// Cost defaults to 1. With 0 the key is checked and nothing is spent but Credits.
	Cost *int64 `json:"cost,omitempty"`
	// IP is the address of the key's holder. Without it, a key that is bound
	// to addresses is refused, and wrong secrets lock nothing.
	IP string `json:"ip,omitempty"`
	// Credits, if set, is an estimate to spend now. The verdict then has a
	// ChargeID, by which [Keys.Charge] takes the real cost.
	Credits *int64 `json:"credits,omitempty"`
}

// A Verdict is the answer of [Keys.Check].
type Verdict struct {
	Valid bool `json:"valid"`
	// Code is "valid", or the [Code] that the key's own request would get.
	Code               string `json:"code"`
	RequiredPermission string `json:"required_privilege,omitempty"`
	RetryAfterSeconds  int64  `json:"retry_after,omitempty"`

	KeyID       string `json:"key_id,omitempty"`
	PrincipalID string `json:"principal_id,omitempty"`
	TenantID    string `json:"tenant_id,omitempty"`
	// Name is the principal's.
	Name        string          `json:"name,omitempty"`
	Environment Environment     `json:"environment,omitempty"`
	IsAdmin     bool            `json:"is_admin,omitempty"`
	Roles       []string        `json:"roles,omitempty"`
	Permissions []string        `json:"permissions,omitempty"`
	Resources   []string        `json:"resources,omitzero"`
	Metadata    json.RawMessage `json:"metadata,omitempty"`
	RateLimit   *RateStatus     `json:"rate_limit,omitempty"`
	ExternalID  string          `json:"external_id,omitempty"`
	Plan        string          `json:"plan,omitempty"`
	ChargeID    string          `json:"charge_id,omitempty"`
}

// RateStatus describes a key's tightest rate-limit window.
type RateStatus struct {
	Limit     int64 `json:"limit"`
	Remaining int64 `json:"remaining"`
	// ResetSeconds is how long from now the window will be empty.
	ResetSeconds int64 `json:"reset"`
}

// A KeyCheckBatch is the input of [Keys.CheckBatch].
type KeyCheckBatch struct {
	// Checks holds from 1 to 100 checks. The same key may be in several.
	Checks []KeyCheck `json:"checks"`
}

// A KeyCheckBatchResult is the answer of [Keys.CheckBatch].
type KeyCheckBatchResult struct {
	// Verdicts has one verdict for each check, in the same order.
	Verdicts []Verdict `json:"verdicts"`
}

// Check verifies someone else's key, for a service that cannot link Keyward.
// Limits, usage and lockout fall on the key that is checked, so verify the
// caller with [ChargeNothing]. Another tenant's key is simply not valid.
// It needs key:verify.
func (g Keys) Check(ctx context.Context, c Caller, in KeyCheck) (Verdict, error) {
	var check check
	err := g.s.beginChecks(ctx, c, gate.KeysCheck, func(origin Origin) (err error) {
		check, err = g.s.parseCheck(in, origin)
		return err
	})
	if err != nil {
		return Verdict{}, err
	}
	return g.s.decide(ctx, &check)
}

// CheckBatch is [Keys.Check] for several requests at once. If any check is not
// well formed, none is made. Otherwise each stands alone, and they are made in no
// particular order. A check that the store could not answer has the code of
// [ErrUnavailable], and is not valid. It needs key:verify.
func (g Keys) CheckBatch(ctx context.Context, c Caller, in KeyCheckBatch) (KeyCheckBatchResult, error) {
	var checks []check
	err := g.s.beginChecks(ctx, c, gate.KeysCheckBatch, func(origin Origin) error {
		if len(in.Checks) < 1 || len(in.Checks) > maxChecks {
			return invalid("checks", "must hold from 1 to %d checks", maxChecks)
		}
		for i, one := range in.Checks {
			check, err := g.s.parseCheck(one, origin)
			if err != nil {
				e, at := AsError(err), fmt.Sprintf("checks[%d].", i)
				e.Field, e.Message = at+e.Field, at+e.Message
				return e
			}
			checks = append(checks, check)
		}
		return nil
	})
	if err != nil {
		return KeyCheckBatchResult{}, err
	}
	// All at once, so that the checks which spend credits share a transaction.
	verdicts := make([]Verdict, len(checks))
	var deciding sync.WaitGroup
	var panics loop.Panics // of the host's limiter or observers
	for i := range checks {
		deciding.Go(func() {
			defer panics.Catch(ctx, g.s.cfg.Logger)
			var err error
			if verdicts[i], err = g.s.decide(ctx, &checks[i]); err != nil {
				verdicts[i].Code = string(ErrUnavailable)
			}
		})
	}
	deciding.Wait()
	panics.Resume()
	return KeyCheckBatchResult{verdicts}, nil
}

// A check is a [KeyCheck] that is ready to be decided.
type check struct {
	key    Secret
	policy Policy
	// holder is the caller that the key will stand for.
	holder Caller
}

// beginChecks authorizes a caller to check keys, and has its input parsed. parse
// gets the origin that the checked requests share.
func (s *Service) beginChecks(ctx context.Context, c Caller, spec *gate.Operation, parse func(Origin) error) error {
	c.exchange = nil // the body holds keys that the redactor may not spot
	o := s.newOp(c, spec)
	actor, err := s.authorizeOp(ctx, o)
	if err != nil {
		return err
	}
	origin := c.origin
	if origin.Addr = (netip.Addr{}); !actor.Platform() {
		origin.within = actor.TenantID
	}
	return s.conclude(ctx, o, parse(origin))
}

// decide returns an error only if it could reach no verdict.
func (s *Service) decide(ctx context.Context, check *check) (Verdict, error) {
	trail, err := s.verify(ctx, &check.holder, check.key, &check.policy)
	trail.End(0, nil)
	if hasCode(err, ErrUnavailable) {
		return Verdict{}, err
	}
	return s.verdict(check.holder, err), nil
}

func (s *Service) parseCheck(in KeyCheck, origin Origin) (c check, err error) {
	c.key, c.holder.origin = in.APIKey, origin
	c.policy = Policy{Cost: valueOr(in.Cost, 1), Resource: in.Resource, AnyResource: in.AnyResource}
	if c.policy.Cost == 0 {
		c.policy.Charge = ChargeNothing
	}
	if in.Permission != "" {
		c.policy.All = []string{in.Permission}
	}
	if in.IP != "" {
		if c.holder.origin.Addr, err = netip.ParseAddr(in.IP); err != nil {
			return c, invalid("ip", "is not an IP address")
		}
	}
	if err = s.CheckPolicy(c.policy); err == nil && in.Credits != nil {
		c.policy.Credits, c.holder.tab = *in.Credits, &tab{stored: true}
		err = checkRange("credits", c.policy.Credits, 0, maxCost)
	}
	return c, err
}

func (s *Service) verdict(c Caller, err error) Verdict {
	var v Verdict
	limit := c.limit
	if err != nil {
		refusal := AsError(err)
		limit = refusal.RateLimit
		v = Verdict{Code: string(refusal.Code), RequiredPermission: refusal.RequiredPermission, RetryAfterSeconds: wire.Seconds(refusal.RetryAfter)}
	} else {
		v = Verdict{
			Valid: true, Code: "valid", KeyID: c.KeyID(), PrincipalID: c.PrincipalID(), TenantID: c.TenantID(), Name: c.Name(),
			Environment: c.Environment(), IsAdmin: c.IsAdmin(), Roles: c.Roles(), Permissions: s.catalog.Held(c.id.Rights), Metadata: c.Metadata(),
			ExternalID: c.ExternalID(), Plan: c.Plan(),
		}
		v.Resources, _ = c.Resources()
	}
	if c.tab.isStored() {
		v.ChargeID = c.tab.charge.ID
	}
	if limit.Limit > 0 {
		v.RateLimit = &RateStatus{limit.Limit, limit.Remaining, wire.Seconds(limit.Reset)}
	}
	return v
}

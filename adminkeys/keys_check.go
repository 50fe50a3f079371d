package adminkeys

import (
	"context"
	"encoding/json"
	"errors"
	"net/netip"
	"slices"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/internal/wire"
)

// leakReports is how many a source may send in a minute.
const leakReports = 60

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

// Check verifies someone else's key, for a service that cannot link Keyward.
// Limits, usage and lockout fall on the key that is checked, so verify the
// caller with [ChargeNothing]. Another tenant's key is simply not valid.
// It needs key:verify.
func (g Keys) Check(ctx context.Context, c Caller, in KeyCheck) (Verdict, error) {
	c.exchange = nil // the body holds a key that the redactor may not spot
	actor, err := g.s.authorizeOnly(ctx, c, gate.KeysCheck)
	if err != nil {
		return Verdict{}, err
	}
	o := g.s.newOp(c, gate.KeysCheck)
	policy, addr, err := g.s.parseCheck(in)
	if err := g.s.conclude(ctx, o, err); err != nil {
		return Verdict{}, err
	}
	origin := c.origin
	if origin.Addr = addr; !actor.Platform() {
		origin.within = actor.TenantID
	}
	checked, trail, err := g.s.Begin(ctx, in.APIKey, origin, policy)
	trail.End(0, nil)
	if errors.Is(err, ErrUnavailable) {
		return Verdict{}, err
	}
	verdict := g.s.verdict(checked, err)
	if verdict.Valid {
		verdict.ChargeID = policy.chargeID
	}
	return verdict, nil
}

func (s *Service) parseCheck(in KeyCheck) (policy Policy, addr netip.Addr, err error) {
	if policy.Cost = valueOr(in.Cost, 1); policy.Cost == 0 {
		policy.Charge = ChargeNothing
	}
	policy.Resource, policy.AnyResource = in.Resource, in.AnyResource
	if in.Permission != "" {
		policy.All = []string{in.Permission}
	}
	if in.IP != "" {
		if addr, err = netip.ParseAddr(in.IP); err != nil {
			return policy, addr, invalid("ip", "is not an IP address")
		}
	}
	if err = s.CheckPolicy(policy); err == nil && in.Credits != nil {
		policy.Credits, policy.chargeID = *in.Credits, wire.NewID()
		err = checkRange("credits", policy.Credits, 0, maxCost)
	}
	return policy, addr, err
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
			Environment: c.Environment(), IsAdmin: c.IsAdmin(), Roles: c.Roles(), Permissions: s.permissionsOf(c.id), Metadata: c.Metadata(),
			Resources:  c.Resources(),
			ExternalID: c.ExternalID(), Plan: c.Plan(),
		}
	}
	if limit.Limit > 0 {
		v.RateLimit = &RateStatus{limit.Limit, limit.Remaining, wire.Seconds(limit.Reset)}
	}
	return v
}

// permissionsOf spells out the declared permissions that an identity holds.
func (s *Service) permissionsOf(id *verifier.Entry) []string {
	return slices.DeleteFunc(s.catalog.Permissions(), func(permission string) bool { return !id.Set.Allows(permission) })
}

package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"math"
	"net/netip"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// leakReports is how many a source may send in a minute.
const leakReports = 60

// A KeyCheck is the input of [Keys.Check].
type KeyCheck struct {
	Key        Secret `json:"key"`
	Permission string `json:"permission,omitempty"`
	// Cost defaults to 1. With 0 the key is checked and nothing is spent.
	Cost *int64 `json:"cost,omitempty"`
	// IP is the address of the key's holder. Without it, a key that is bound
	// to addresses is refused, and wrong secrets lock nothing.
	IP string `json:"ip,omitempty"`
}

// A Verdict is the answer of [Keys.Check].
type Verdict struct {
	Valid bool `json:"valid"`
	// Code is "valid", or the [Code] that the key's own request would get.
	Code              string `json:"code"`
	RequiredPrivilege string `json:"required_privilege,omitempty"`
	RetryAfterSeconds int64  `json:"retry_after,omitempty"`

	KeyID       string          `json:"key_id,omitempty"`
	PrincipalID string          `json:"principal_id,omitempty"`
	TenantID    string          `json:"tenant_id,omitempty"`
	Name        string          `json:"name,omitempty"`
	Environment Environment     `json:"environment,omitempty"`
	IsAdmin     bool            `json:"is_admin,omitempty"`
	Roles       []string        `json:"roles,omitempty"`
	Permissions []string        `json:"permissions,omitempty"`
	Metadata    json.RawMessage `json:"metadata,omitempty"`
	RateLimit   *RateStatus     `json:"rate_limit,omitempty"`
}

// RateStatus describes a key's tightest rate-limit window.
type RateStatus struct {
	Limit        int64 `json:"limit"`
	Remaining    int64 `json:"remaining"`
	ResetSeconds int64 `json:"reset"`
}

func wholeSeconds(d time.Duration) int64 { return int64(math.Ceil(d.Seconds())) }

// Check verifies someone else's key, for a service that cannot link Keyward.
// Limits, usage and lockout fall on the key that is checked, so verify the
// caller with [ChargeNothing]. Another tenant's key is simply not valid.
func (g Keys) Check(ctx context.Context, c Caller, in KeyCheck) (Verdict, error) {
	c.exchange = nil // the body holds a key that the redactor may not spot
	actor, err := g.s.authorizeOnly(ctx, c, gate.KeysCheck)
	if err != nil {
		return Verdict{}, err
	}
	o := newOp(c, gate.KeysCheck)
	policy, addr, err := g.s.parseCheck(in)
	if err := g.s.conclude(ctx, o, err); err != nil {
		return Verdict{}, err
	}
	origin := c.origin
	if origin.Addr = addr; !actor.platform() {
		origin.within = actor.tenantID
	}
	checked, trail, err := g.s.Begin(ctx, in.Key, origin, policy)
	trail.End(0, nil)
	if errors.Is(err, ErrUnavailable) {
		return Verdict{}, err
	}
	return g.s.verdict(checked, err), nil
}

func (s *Service) parseCheck(in KeyCheck) (policy Policy, addr netip.Addr, err error) {
	if policy.Cost = valueOr(in.Cost, 1); policy.Cost == 0 {
		policy.Charge = ChargeNothing
	}
	if in.Permission != "" {
		policy.All = []string{in.Permission}
	}
	if in.IP != "" {
		if addr, err = netip.ParseAddr(in.IP); err != nil {
			return policy, addr, invalid("ip", "is not an IP address")
		}
	}
	return policy, addr, s.CheckPolicy(policy)
}

func (s *Service) verdict(c Caller, err error) Verdict {
	var v Verdict
	limit := c.limit
	if err != nil {
		refusal := AsError(err)
		limit = refusal.RateLimit
		v = Verdict{Code: string(refusal.Code), RequiredPrivilege: refusal.Permission, RetryAfterSeconds: wholeSeconds(refusal.RetryAfter)}
	} else {
		v = Verdict{
			Valid: true, Code: "valid", KeyID: c.KeyID(), PrincipalID: c.PrincipalID(), TenantID: c.TenantID(), Name: c.Name(),
			Environment: c.Environment(), IsAdmin: c.IsAdmin(), Roles: c.Roles(), Permissions: s.permissionsOf(c.id), Metadata: c.Metadata(),
		}
	}
	if limit.Limit > 0 {
		v.RateLimit = &RateStatus{limit.Limit, limit.Remaining, wholeSeconds(limit.Reset)}
	}
	return v
}

// permissionsOf spells out the declared permissions that an identity holds.
func (s *Service) permissionsOf(id *identity) []string {
	return slices.DeleteFunc(s.catalog.Permissions(), func(permission string) bool { return !id.set.Allows(permission) })
}

// ReportLeaked revokes a key on the word of whoever holds it. It is public,
// limited by source, and succeeds whatever it is given, so that it tells
// nothing about a key. The last super admin key is kept, and the refusal is
// recorded.
func (g Keys) ReportLeaked(ctx context.Context, c Caller, key Secret) error {
	c = Caller{origin: c.origin} // the body is the key, and the reporter is of no account
	c.conceal(key)
	// Under another action, so that strangers cannot raise leak notices.
	idle := newOp(c, gate.KeysReportLeaked)
	idle.event.Action = "key.leak_report"
	if err := g.s.takeFromSource(ctx, c.origin.source(), "leaks", leakReports); err != nil {
		return g.s.conclude(ctx, idle, err)
	}
	leaked, err := g.s.recognize(ctx, key, c.origin)
	if err == nil {
		err = do(ctx, g.s, c, gate.KeysReportLeaked, func(o *op) error {
			key, err := o.tx.Keys().Get(o.ctx, leaked.ID)
			if err != nil || !key.RevokedAt.IsZero() {
				return cmp.Or(err, errRolledBack)
			}
			o.aboutKey(key)
			return o.revokeKeys("leaked", key)
		})
	} else if errors.Is(err, ErrUnauthenticated) {
		g.s.fold(c, idle.event, AsError(err), AsError(err))
	}
	if err != nil && AsError(err).Code == ErrUnavailable {
		return AsError(err)
	}
	return nil
}

// recognize returns the stored key whose secret this is, working or not.
func (s *Service) recognize(ctx context.Context, key Secret, origin Origin) (store.Key, error) {
	if len(key) > maxKeyBytes || checkKeyText(key) != nil {
		return store.Key{}, unauthenticated(ReasonMalformed)
	}
	p := presented{key: key, digest: digestOf(key), origin: origin, known: true}
	candidates, err := s.candidates(ctx, time.Now().Add(s.storeDeadline()), p)
	if err != nil {
		return store.Key{}, err
	}
	found, err := s.match(ctx, p, candidates)
	return found.Key, err
}

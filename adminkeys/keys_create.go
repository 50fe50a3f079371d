package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

const (
	maxKeyDays   = 36_500
	maxAgentKeys = 2
)

// NewKey is the input of [Keys.Create].
//
// A caller with only self:key:create gets a key no looser than the calling key.
// The new key copies any setting that you omit from the calling key. If you give
// it a balance, those credits move out of the calling key's balance.
type NewKey struct {
	// PrincipalID is who the key is for. The default is the caller.
	PrincipalID string `json:"principal_id,omitempty"`
	// TenantID, if given, must be the principal's.
	TenantID string `json:"tenant_id,omitempty"`
	Name     string `json:"name"`
	// Scopes narrow what the principal holds, and are required: ["*"] is all
	// of it, and an empty list is nothing.
	Scopes []string `json:"scopes"`
	// IsAdmin makes an admin key, for which the principal's admin roles count.
	IsAdmin     bool        `json:"is_admin,omitempty"`
	Environment Environment `json:"environment,omitempty"`
	// Tier needs quota:set. The default follows from what the key holds.
	Tier string `json:"tier,omitempty"`
	// RateLimits are the key's own, and apply beside its tier. They need quota:set.
	RateLimits []RateLimit `json:"rate_limits,omitempty"`
	// AllowedCIDRs, if any, are the only networks that the key works from.
	AllowedCIDRs []string `json:"allowed_cidrs,omitempty"`
	// Resources, unless nil, confine the key to those exact names, such as
	// "project:42". The default is the calling key's. An empty list reaches
	// none, so start from []string{} when you build one that may stay empty.
	Resources []string `json:"resources,omitzero"`
	// Metadata is a JSON object for the host's own use.
	Metadata json.RawMessage `json:"metadata,omitempty"`
	Credits  *Credits        `json:"credits,omitempty"`
	// ExpiresAt or ExpiresDays sets the expiry. The default is the tenant's.
	ExpiresAt   *time.Time `json:"expires_at,omitempty"`
	ExpiresDays *int       `json:"expires_days,omitempty"`
}

// Create issues a key. It needs key:create or self:key:create.
func (g Keys) Create(ctx context.Context, c Caller, in NewKey) (IssuedKey, error) {
	return run(ctx, g.s, c, gate.KeysCreate, func(o *op) (IssuedKey, error) {
		id := cmp.Or(in.PrincipalID, o.actor.PrincipalID)
		if id == "" {
			return IssuedKey{}, invalid("principal_id", "is required")
		}
		p, err := o.principal("principal", id)
		if err != nil {
			return IssuedKey{}, err
		}
		return o.createKey(p, in, "")
	})
}

// createKey is the whole of Keys.Create, for a principal that has been found.
func (o *op) createKey(p store.Principal, in NewKey, subjectID string) (IssuedKey, error) {
	o.about(p.TenantID, "", "")
	o.event.TargetID = p.ID
	key, err := o.draftKey(p, in)
	if err != nil {
		return IssuedKey{}, err
	}
	key.SubjectID = subjectID
	if err := cmp.Or(o.mayChange(p), o.mayGiveKey(p, key)); err != nil {
		return IssuedKey{}, err
	}
	if err := o.checkKeyCap(p, 1); err != nil {
		return IssuedKey{}, err
	}
	issued, err := o.issueKey(key)
	if err == nil {
		issued.Warnings, err = o.keyWarnings(p, key)
	}
	return issued, err
}

// issueKey stores a new key as the subject of the operation.
func (o *op) issueKey(key store.Key) (IssuedKey, error) {
	secret, err := o.mintKey(&key)
	if err != nil {
		return IssuedKey{}, err
	}
	view, err := o.newKeyView(key)
	o.aboutKey(key)
	o.event.Details = wire.JSON(view)
	return IssuedKey{view, secret}, err
}

// blankKey starts a key of a new lineage, confined as the actor is.
func (o *op) blankKey(p store.Principal, kind store.KeyKind, name string) store.Key {
	id := wire.NewID()
	return store.Key{
		ID: id, LineageID: id, PrincipalID: p.ID, TenantID: p.TenantID, Kind: kind, Name: name,
		Environment: string(cmp.Or(o.s.cfg.Environment, EnvLive)), CreatedAt: o.Now, CreatedBy: o.actorName(),
		Resources: slices.Clone(o.actor.Resources()),
	}
}

// draftKey checks an input and turns it into a key that has no secret yet.
func (o *op) draftKey(p store.Principal, in NewKey) (key store.Key, err error) {
	key = o.blankKey(p, store.APIKey, in.Name)
	key.Admin = in.IsAdmin
	if cmp.Or(in.TenantID, p.TenantID) != p.TenantID {
		return key, invalid("tenant_id", "is not the principal's")
	}
	if in.Scopes == nil {
		return key, invalid("scopes", `is required: ["*"] is all that the principal holds, and [] is nothing`)
	}
	if err := cmp.Or(checkName("name", in.Name), checkOneOf("environment", in.Environment, "", EnvLive, EnvTest)); err != nil {
		return key, err
	}
	if key.Scopes, err = o.s.catalog.patterns("scopes", in.Scopes); err != nil {
		return key, err
	}
	if key.AllowedCIDRs, err = parseCIDRs(in.AllowedCIDRs); err != nil {
		return key, err
	}
	if err := askResources(&key, in.Resources); err != nil {
		return key, err
	}
	if key.Metadata, err = compactObject("metadata", in.Metadata); err != nil {
		return key, err
	}
	expiresAt, err := o.askedExpiry(in.ExpiresAt, in.ExpiresDays)
	if err != nil {
		return key, err
	}
	if expiresAt.IsZero() {
		if expiresAt, err = o.defaultExpiry(p.TenantID); err != nil {
			return key, err
		}
		if o.selfOnly {
			ceiling, err := o.ceiling()
			if err != nil {
				return key, err
			}
			expiresAt = earliest(expiresAt, ceiling.ExpiresAt)
		}
	}
	if err := o.setExpiry(&key, expiresAt); err != nil {
		return key, err
	}
	if o.selfOnly {
		if err := o.inherit(&key, &in); err != nil {
			return key, err
		}
	}
	if key.Environment = cmp.Or(string(in.Environment), key.Environment); !o.s.accepts(key) {
		return key, invalid("environment", "this service accepts %s keys only", o.s.cfg.Environment)
	}
	if in.Tier != "" {
		if err := o.setTier(&key, in.Tier); err != nil {
			return key, err
		}
	}
	if len(in.RateLimits) > 0 {
		if err := o.setRateLimits(&key, in.RateLimits); err != nil {
			return key, err
		}
	}
	if in.Credits != nil {
		err = o.setCredits(&key, *in.Credits)
	}
	return key, err
}

func days(n int) time.Duration { return time.Duration(n) * day }

// earliest returns the earlier of two expiries, where zero is never.
func earliest(a, b time.Time) time.Time {
	if a.IsZero() || !b.IsZero() && b.Before(a) {
		return b
	}
	return a
}

// askedExpiry returns the expiry that an input names, or zero for none.
func (o *op) askedExpiry(at *time.Time, inDays *int) (time.Time, error) {
	switch {
	case at != nil && inDays != nil:
		return time.Time{}, invalid("expires_days", "cannot be used with expires_at")
	case inDays != nil:
		return o.Now.Add(days(*inDays)), checkRange("expires_days", *inDays, 1, maxKeyDays)
	case at == nil:
		return time.Time{}, nil
	case !at.After(o.Now):
		return time.Time{}, invalid("expires_at", "must be in the future")
	case at.After(o.Now.Add(days(maxKeyDays))):
		return time.Time{}, invalid("expires_at", "must be within %d days", maxKeyDays)
	}
	return at.UTC().Truncate(time.Microsecond), nil
}

// expiryIn returns the time some days from now, or never for 0.
func (o *op) expiryIn(n int) time.Time {
	if n == 0 {
		return time.Time{}
	}
	return o.Now.Add(days(n))
}

func (o *op) defaultExpiry(tenantID string) (time.Time, error) {
	r, err := o.Realm(tenantID)
	if err != nil {
		return time.Time{}, err
	}
	return o.expiryIn(cmp.Or(r.Tenant.DefaultKeyDays, r.Tenant.MaxKeyDays)), nil
}

// setExpiry sets a key's expiry, within its tenant's maximum.
func (o *op) setExpiry(key *store.Key, at time.Time) error {
	r, err := o.Realm(key.TenantID)
	if err != nil {
		return err
	}
	if !earliest(at, o.expiryIn(r.Tenant.MaxKeyDays)).Equal(at) {
		return invalid("expires_at", "this tenant's keys live at most %d days", r.Tenant.MaxKeyDays)
	}
	if key.ExpiresAt, key.Lifetime = at, 0; !at.IsZero() {
		key.Lifetime = at.Sub(o.Now)
	}
	return nil
}

// checkKeyCap refuses to give a principal more working keys than it may have.
func (o *op) checkKeyCap(p store.Principal, adding int) error {
	most := o.s.maxKeysOf(p)
	if err := o.checkAgentKeyCap(p, adding); err != nil || most == 0 {
		return err
	}
	keys, err := o.workingKeys(store.KeyFilter{PrincipalIDs: []string{p.ID}, Kinds: apiKeys})
	// A key in its grace does not count, or a full quota would stop rotation.
	keys = slices.DeleteFunc(keys, func(k store.Key) bool { return k.ReplacedBy != "" })
	if err == nil && len(keys)+adding > most {
		return conflict("the principal's plan or quota allows at most %d keys", most)
	}
	return err
}

func (o *op) checkAgentKeyCap(p store.Principal, adding int) error {
	if p.Kind != store.AgentPrincipal {
		return nil
	}
	n, err := o.Tx.Keys().Count(o.Ctx, access.Working(store.KeyFilter{PrincipalIDs: []string{p.ID}, Kinds: apiKeys}, o.Now), 0)
	if err == nil && n+adding > maxAgentKeys {
		return conflict("an agent has at most %d working keys: revoke one first", maxAgentKeys)
	}
	return err
}

// mintKey makes a key's secret and stores the key.
func (o *op) mintKey(key *store.Key) (Secret, error) {
	if err := o.confine(key); err != nil {
		return "", err
	}
	kind := keyfmt.Live
	switch test := Environment(key.Environment) == EnvTest; {
	case key.Admin && test:
		kind = keyfmt.AdminTest
	case key.Admin:
		kind = keyfmt.AdminLive
	case test:
		kind = keyfmt.Test
	}
	secret := Secret(keyfmt.New(o.s.cfg.KeyPrefix, kind))
	if err := o.s.hasher.SealSecret(key, secret.Reveal()); err != nil {
		return "", err
	}
	return secret, o.Tx.Keys().Put(o.Ctx, *key)
}

// draftFirstKey is the key that comes with a new principal: all that it holds.
func (o *op) draftFirstKey(p store.Principal) (store.Key, error) {
	key := o.blankKey(p, store.APIKey, "default")
	key.Admin, key.Scopes = p.Admin, []string{everything}
	expiresAt, err := o.defaultExpiry(p.TenantID)
	if err == nil {
		err = o.setExpiry(&key, expiresAt)
	}
	return key, err
}

// mintFirstKey issues that key. Giving the principal its rights was the check.
func (o *op) mintFirstKey(p store.Principal) (keyID string, _ Secret, _ error) {
	key, err := o.draftFirstKey(p)
	if err != nil {
		return "", "", err
	}
	secret, err := o.mintKey(&key)
	o.event.TargetID = key.ID
	return key.ID, secret, err
}

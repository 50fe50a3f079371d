package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"net/netip"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// Keys manages API keys. With only the self: form of a permission, a caller
// reaches its own principal's keys and no others.
type Keys struct{ s *Service }

// A Status is the state of a key or a token.
type Status string

// The states of keys and tokens.
const (
	StatusActive  Status = "active"
	StatusExpired Status = "expired"
	StatusRevoked Status = "revoked"
	StatusSpent   Status = "spent" // a token with no use left
)

// A Key describes an API key. It holds neither the secret nor its hash.
type Key struct {
	ID string `json:"id"`
	// LineageID stays the same through rotations.
	LineageID     string        `json:"lineage_id"`
	PrincipalID   string        `json:"principal_id"`
	PrincipalName string        `json:"principal_name"`
	PrincipalKind PrincipalKind `json:"principal_kind"`
	TenantID      string        `json:"tenant_id"`
	// ParentID is set on a derived key.
	ParentID string `json:"parent_id,omitempty"`
	// SubjectID is the host's own name for whom the key stands for.
	SubjectID string `json:"subject_id,omitempty"`
	// SubjectType and SubjectOwner are set if the principal is an agent or a
	// service that [Keys.CreateForOwner] made for that owner.
	SubjectType  string `json:"subject_type,omitempty"`
	SubjectOwner string `json:"subject_owner,omitempty"`
	Name         string `json:"name"`
	// Prefix is the start of the key, which is safe to show.
	Prefix       string          `json:"prefix"`
	Environment  Environment     `json:"environment"`
	IsAdmin      bool            `json:"is_admin"`
	Scopes       []string        `json:"scopes"`
	Tier         string          `json:"tier"`
	AllowedCIDRs []string        `json:"allowed_cidrs"`
	Metadata     json.RawMessage `json:"metadata"`
	Credits      *Credits        `json:"credits"`
	// CreditsExpireAt is when the key's remaining credits expire. It is set if they
	// were moved from a key whose balance refills.
	CreditsExpireAt *time.Time `json:"credits_expire_at,omitempty"`
	Status          Status     `json:"status"`
	ExpiresAt       *time.Time `json:"expires_at"`
	// ReplacedBy is the key that this one was rotated to.
	ReplacedBy    string     `json:"replaced_by,omitempty"`
	RevokedAt     *time.Time `json:"revoked_at"`
	RevokedReason string     `json:"revoked_reason"`
	// LastUsedAt, LastUsedIP and UseCount lag by Config.UsageInterval, and
	// include the keys derived from this one.
	LastUsedAt *time.Time `json:"last_used_at"`
	LastUsedIP string     `json:"last_used_ip"`
	UseCount   int64      `json:"use_count"`
	Locks      []Lock     `json:"locks"`
	CreatedAt  time.Time  `json:"created_at"`
	CreatedBy  string     `json:"created_by"`
	// Resources are all that a confined key reaches. They are nil if it is not confined.
	Resources []string `json:"resources,omitzero"`
	// RateLimits are the key's own, which apply beside its tier. A derived key shows its parent's.
	RateLimits []RateLimit `json:"rate_limits,omitempty"`
	// Warnings are set in the answer to a call that creates or changes the key. They
	// say if it can do nothing, and which of its scopes and limits have no effect.
	Warnings []string `json:"warnings,omitempty"`
}

// An IssuedKey is a new key with its secret, which cannot be read again.
type IssuedKey struct {
	Key
	APIKey Secret `json:"api_key"`
}

// A KeyQuery selects keys: by default, those that are neither revoked nor expired.
type KeyQuery struct {
	Page
	TenantID    string
	PrincipalID string
	// Owner is a principal's name.
	Owner string
	// IncludeSubjects, with Owner, adds the keys whose SubjectOwner has that name.
	IncludeSubjects bool
	LineageID       string
	IsAdmin         *bool
	// Status, if set, takes the place of IncludeRevoked and IncludeExpired.
	Status         Status
	IncludeRevoked bool
	IncludeExpired bool
	// ExpiresWithinDays selects keys that expire no later than that.
	ExpiresWithinDays int
	// NeverExpires selects keys that have no expiry.
	NeverExpires bool
	// UnusedDays selects keys at least that old which were not used in that time.
	UnusedDays int
	// Locked selects keys that are locked for some source.
	Locked bool
	// Search looks in the name and the prefix.
	Search string
	// SearchOwners makes Search also find the keys of the newest 500 owners whose name or email matches.
	SearchOwners bool
}

var apiKeys = []store.KeyKind{store.APIKey}

// List returns keys, newest first. Derived keys and devices are not listed.
// It needs key:list or self:key:list.
func (g Keys) List(ctx context.Context, c Caller, q KeyQuery) (List[Key], error) {
	return run(ctx, g.s, c, gate.KeysList, func(o *op) (List[Key], error) { return o.listKeys(q) })
}

// Get returns a key. It needs key:list or self:key:list.
func (g Keys) Get(ctx context.Context, c Caller, id string) (Key, error) {
	return run(ctx, g.s, c, gate.KeysGet, func(o *op) (Key, error) {
		key, err := o.key(id)
		if err != nil {
			return Key{}, err
		}
		return o.keyView(key)
	})
}

func (o *op) listKeys(q KeyQuery) (List[Key], error) {
	filter, err := o.keyFilter(q)
	if err != nil {
		return List[Key]{}, err
	}
	if q.SearchOwners {
		return o.searchKeysAndOwners(q.Page, filter)
	}
	return paginate(q.Page, matches(o, o.Tx.Keys(), filter, keyID), o.keyViews)
}

func keyID(k store.Key) string { return k.ID }

func (o *op) keyFilter(q KeyQuery) (store.KeyFilter, error) {
	f := store.KeyFilter{TenantID: o.tenantFilter(q.TenantID), Kinds: apiKeys, LineageID: q.LineageID, Admin: q.IsAdmin, Search: q.Search}
	if err := cmp.Or(
		checkOneOf("status", q.Status, "", StatusActive, StatusExpired, StatusRevoked),
		checkRange("expires_within_days", q.ExpiresWithinDays, 0, maxKeyDays),
		checkRange("unused_days", q.UnusedDays, 0, maxKeyDays),
	); err != nil {
		return f, err
	}
	if q.ExpiresWithinDays > 0 {
		f.ExpiresBy = o.Now.Add(days(q.ExpiresWithinDays))
	}
	if q.UnusedDays > 0 {
		f.UnusedSince = o.Now.Add(-days(q.UnusedDays))
	}
	if q.Locked {
		f.LockedAt = o.Now
	}
	switch q.Status {
	case StatusActive:
		f = access.Working(f, o.Now)
	case StatusExpired:
		f.Revoked, f.ExpiresBy = new(false), o.Now
	case StatusRevoked:
		f.Revoked = new(true)
	default:
		if !q.IncludeRevoked {
			f.Revoked = new(false)
		}
		if !q.IncludeExpired {
			f.ExpiresAfter = o.Now
		}
	}
	if q.NeverExpires {
		// No expiry can be set this far ahead, so only the keys that have none are left.
		f.ExpiresAfter = o.Now.Add(days(maxKeyDays + 1))
	}
	err := o.filterByOwner(&f, q)
	return f, err
}

// filterByOwner narrows a filter to the principal asked for, within the actor's reach.
func (o *op) filterByOwner(f *store.KeyFilter, q KeyQuery) error {
	principalID := q.PrincipalID
	if o.selfOnly {
		if principalID = cmp.Or(principalID, o.actor.PrincipalID); principalID != o.actor.PrincipalID {
			return lacks(o.spec.Permission)
		}
	}
	if principalID != "" {
		f.PrincipalIDs = []string{principalID}
		o.concernsRecord(principalID)
	}
	if q.Owner == "" {
		return nil
	}
	named, err := o.principalsNamed(f.TenantID, q.Owner, q.IncludeSubjects)
	f.PrincipalIDs = slices.DeleteFunc(collect.Map(named, principalIDOf), func(id string) bool { return principalID != "" && id != principalID })
	if len(f.PrincipalIDs) == 0 {
		f.TenantID = noTenant
	}
	return err
}

// key returns a key within the actor's reach, and names it in the event.
func (o *op) key(id string) (store.Key, error) {
	key, err := find(o, o.Tx.Keys(), o.spec.Resource, id, func(k store.Key) string { return k.TenantID })
	switch {
	case err != nil:
		return key, err
	case (key.Kind == store.DeviceKey) != (o.spec.Resource == "device"):
		return store.Key{}, notFound(o.spec.Resource)
	case o.actor.SelfService && (key.Kind != store.APIKey || key.Admin || key.PrincipalID != o.actor.PrincipalID):
		return store.Key{}, notFound(o.spec.Resource)
	case o.selfOnly && key.PrincipalID != o.actor.PrincipalID:
		return store.Key{}, lacks(o.spec.Permission)
	}
	o.aboutKey(key)
	return key, nil
}

func (o *op) aboutKey(key store.Key) {
	o.about(key.TenantID, key.ID, key.Name)
	o.event.TargetID = key.PrincipalID
}

func (o *op) workingKeys(f store.KeyFilter) ([]store.Key, error) {
	return o.Tx.Keys().List(o.Ctx, access.Working(f, o.Now), store.Page{})
}

func status(revokedAt, expiresAt, now time.Time) Status {
	switch {
	case !revokedAt.IsZero():
		return StatusRevoked
	case !expiresAt.IsZero() && !now.Before(expiresAt):
		return StatusExpired
	default:
		return StatusActive
	}
}

func keyStatus(k store.Key, now time.Time) Status { return status(k.RevokedAt, k.ExpiresAt, now) }

func (o *op) keyView(key store.Key) (Key, error) { return only(o.keyViews([]store.Key{key})) }

func (o *op) keyViews(keys []store.Key) ([]Key, error) {
	usage, err := o.Tx.KeyUsage().GetMany(o.Ctx, collect.Map(keys, keyID))
	if err != nil {
		return nil, err
	}
	return o.keyViewsWith(keys, usage)
}

// newKeyView is keyView for a key that was just made, and so has no usage to read.
func (o *op) newKeyView(key store.Key) (Key, error) {
	return only(o.keyViewsWith([]store.Key{key}, nil))
}

func (o *op) keyViewsWith(keys []store.Key, usage map[string]store.KeyUsage) ([]Key, error) {
	owners, err := o.Tx.Principals().GetMany(o.Ctx, collect.Distinct(keys, func(k store.Key) string { return k.PrincipalID }))
	if err != nil {
		return nil, err
	}
	balances, err := o.Tx.Balances().GetMany(o.Ctx, collect.Distinct(keys, func(k store.Key) string { return k.BalanceID }))
	if err != nil {
		return nil, err
	}
	views := make([]Key, len(keys))
	for i, k := range keys {
		owner, used := owners[k.PrincipalID], usage[k.ID]
		root, err := o.rootOf(k)
		if err != nil {
			return nil, err
		}
		tier, err := o.tier(owner, root)
		if err != nil {
			return nil, err
		}
		views[i] = Key{
			ID: k.ID, LineageID: k.LineageID, PrincipalID: k.PrincipalID, PrincipalName: owner.Name, PrincipalKind: owner.Kind,
			TenantID: k.TenantID, ParentID: k.ParentID, SubjectID: k.SubjectID, Name: k.Name, Prefix: k.Prefix,
			SubjectType: owner.SubjectType, SubjectOwner: owner.SubjectOwner,
			Environment: Environment(k.Environment), IsAdmin: k.Admin, Scopes: orEmpty(k.Scopes), Tier: tier,
			AllowedCIDRs: collect.Map(k.AllowedCIDRs, netip.Prefix.String), Resources: k.Resources, Metadata: k.Metadata,
			Status: keyStatus(k, o.Now), ExpiresAt: optionalTime(k.ExpiresAt), ReplacedBy: k.ReplacedBy,
			RevokedAt: optionalTime(k.RevokedAt), RevokedReason: k.RevokedReason,
			LastUsedAt: optionalTime(used.LastUsedAt), LastUsedIP: used.LastUsedIP, UseCount: used.UseCount,
			Locks: activeLocks(o.Now, k.Lockout, owner.Lockout), CreatedAt: k.CreatedAt.UTC(), CreatedBy: k.CreatedBy,
		}
		if len(root.RateLimits) > 0 {
			views[i].RateLimits = rateLimitViews(root.RateLimits)
		}
		if k.Metadata == nil {
			views[i].Metadata = json.RawMessage("{}")
		}
		if k.BalanceID != "" {
			views[i].Credits = creditsView(balances[k.BalanceID], o.Now)
			views[i].CreditsExpireAt = optionalTime(balances[k.BalanceID].ExpiresAt)
		}
	}
	return views, nil
}

// rootOf returns the key at the top of a derived key's parents, or else the key itself.
func (o *op) rootOf(key store.Key) (store.Key, error) {
	chain, err := o.Chain(key)
	if err != nil {
		return key, err
	}
	return chain[len(chain)-1], nil
}

// tier returns the name of the tier that limits a key.
func (o *op) tier(owner store.Principal, key store.Key) (string, error) {
	root, err := o.rootOf(key)
	if err != nil {
		return "", err
	}
	r, err := o.Realm(key.TenantID)
	if err != nil {
		return "", err
	}
	return r.Tier(owner, root)
}

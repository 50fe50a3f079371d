package store

import (
	"encoding/json"
	"net/netip"
	"time"
)

// KeyKind says how a key came to be.
type KeyKind string

// The kinds of key.
const (
	APIKey     KeyKind = "api"     // issued or imported
	DerivedKey KeyKind = "derived" // short-lived, under a parent
	SessionKey KeyKind = "session" // derived, for a sign-in
	DeviceKey  KeyKind = "device"  // a public key, with no secret here; its logins derive from it
)

// A Key is a credential of one principal.
type Key struct {
	ID          string  `json:"id"`
	LineageID   string  `json:"lineage_id"`
	PrincipalID string  `json:"principal_id"`
	TenantID    string  `json:"tenant_id"`
	ParentID    string  `json:"parent_id,omitempty"`
	Kind        KeyKind `json:"kind"`
	Name        string  `json:"name,omitempty"`
	Prefix      string  `json:"prefix,omitempty"`
	Environment string  `json:"environment,omitempty"`
	SubjectID   string  `json:"subject_id,omitempty"`

	// Lookup is what a presented key is found by. It need not be unique.
	Lookup string `json:"lookup"`
	// Scheme names how Hash was made, and PepperID with which pepper.
	Scheme    string `json:"scheme,omitempty"`
	PepperID  string `json:"pepper_id,omitempty"`
	Hash      string `json:"hash,omitempty"`
	PublicKey string `json:"public_key,omitempty"`

	Admin        bool            `json:"admin,omitempty"`
	Scopes       []string        `json:"scopes,omitempty"`
	Tier         string          `json:"tier,omitempty"`
	AllowedCIDRs []netip.Prefix  `json:"allowed_cidrs,omitempty"`
	Metadata     json.RawMessage `json:"metadata,omitempty"`
	BalanceID    string          `json:"balance_id,omitempty"`
	Lockout      Lockout         `json:"lockout,omitzero"`

	// Resources, in sorted order, are all that the key reaches. A nil list does not
	// confine the key and an empty one reaches nothing, so a store must keep them apart.
	Resources []string `json:"resources,omitzero"`
	// RateLimits are the key's own, which apply beside its tier.
	RateLimits []RateLimit `json:"rate_limits,omitempty"`
	// Fence is set on a key that has Resources or RateLimits, and works as in [Principal].
	Fence int `json:"ID,omitempty"`

	// CounterID, if set, replaces LineageID as the name of the key's rate-limit counters.
	CounterID string `json:"counter_id,omitempty"`
	// NotAfter is the expiry past which the key's own principal cannot renew it.
	NotAfter time.Time `json:"not_after,omitzero"`
	// Managed notes that someone other than its principal has changed it.
	Managed bool `json:"managed,omitempty"`
	// Lifetime is the length of life that a rotation passes on.
	Lifetime      time.Duration `json:"lifetime,omitempty"`
	ExpiresAt     time.Time     `json:"expires_at,omitzero"`
	ReplacedBy    string        `json:"replaced_by,omitempty"`
	ReplacedAt    time.Time     `json:"replaced_at,omitzero"`
	RevokedAt     time.Time     `json:"revoked_at,omitzero"`
	RevokedReason string        `json:"revoked_reason,omitempty"`
	CreatedAt     time.Time     `json:"created_at,omitzero"`
	CreatedBy     string        `json:"created_by,omitempty"`
}

// KeyFilter selects keys.
type KeyFilter struct {
	TenantID     string
	PrincipalIDs []string  // any of
	Kinds        []KeyKind // any of
	Lookups      []string  // any of
	LineageID    string
	PepperID     *string // "" stands for no pepper
	Admin        *bool
	Revoked      *bool
	ExpiresAfter time.Time // has no expiry, or one after this
	ExpiresBy    time.Time // has an expiry, at or before this
	LockedAt     time.Time // has a lock whose Until is after this
	// UnusedSince matches keys that were created before it and have no
	// [KeyUsage] whose LastUsedAt is at or after it.
	UnusedSince time.Time
	Search      string // in Name and Prefix
}

// A Credential is a key with its principal, which is zero if it was deleted.
type Credential struct {
	Key       Key
	Principal Principal
}

// Lockout is the locks on a key or an account, current and recent.
type Lockout struct {
	Locks []Lock `json:"locks,omitempty"`
	// Lifted counts manual unlocks, each of which restarts the failure counts.
	Lifted int `json:"lifted,omitempty"`
}

// A Lock shuts one source out, or every source if Source is empty.
type Lock struct {
	Source string    `json:"source,omitempty"`
	Until  time.Time `json:"until"`
	// Count is how many times in a row this source has been locked.
	Count int `json:"count"`
}

// KeyUsage is what changes when a key is used. It is apart from the key so
// that a late write can never undo a revocation.
type KeyUsage struct {
	ID         string    `json:"id"` // the key's
	UseCount   int64     `json:"use_count,omitempty"`
	LastUsedAt time.Time `json:"last_used_at,omitzero"`
	LastUsedIP string    `json:"last_used_ip,omitempty"`
	// Failures counts the wrong secrets since the key last worked.
	Failures int64 `json:"failures,omitempty"`
	// Networks are those that it was most recently used from.
	Networks []netip.Prefix `json:"networks,omitempty"`
	// Erased says that the key's owner was erased, so no address may be added.
	Erased bool `json:"erased,omitempty"`
	// NetworkNotices counts the notices of new networks since NetworkNoticesSince.
	NetworkNotices      int       `json:"network_notices,omitempty"`
	NetworkNoticesSince time.Time `json:"network_notices_since,omitzero"`
}

// A Balance is the credits that one or more keys spend.
type Balance struct {
	ID             string    `json:"id"`
	Remaining      int64     `json:"remaining,omitempty"`
	Cost           int64     `json:"cost,omitempty"`
	RefillAmount   int64     `json:"refill_amount,omitempty"`
	RefillInterval string    `json:"refill_interval,omitempty"`
	RefillAt       time.Time `json:"refill_at,omitzero"`
	// RefillAdded is how much the latest refill added. A refund for a request from before
	// that refill reduces it first, because the refill has already replaced those credits.
	RefillAdded int64 `json:"refill_added,omitempty"`
	// ExpiresAt, if set, is when what remains is lost.
	ExpiresAt time.Time `json:"expires_at,omitzero"`
	// LowAt is the balance at which a notice is due.
	LowAt int64 `json:"low_at,omitempty"`
	// Spending is set, and nothing else is, in the one balance that counts all that a principal spends.
	Spending *Spending `json:"spending,omitempty"`
}

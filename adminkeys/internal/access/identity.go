package access

import (
	"cmp"
	"encoding/json"
	"net/netip"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
)

// The environments of keys, as records hold them.
const (
	envLive = "live"
	envTest = "test"
)

// An Identity is all that a request needs to know about a key, compiled so
// that no I/O is needed to decide the request. It never changes.
type Identity struct {
	*Holder
	*Rights
	// KeyID is empty for a principal that acts without a key.
	KeyID string
	// RootID is the key at the top of a derived key's parents, or else KeyID.
	RootID string
	// Buckets are the rate limits that each request counts against.
	Buckets []ratelimit.Bucket

	expiresAt int64 // in Unix microseconds, the earliest among the key and its parents; 0 is never
	dead      Refusal
	rare      *extras
	test      bool
	suspends  bool // expiresAt is when the principal must have signed in again
	// Foreign says that the key is not of Keyward's format, so the redactor cannot recognize it.
	Foreign bool
	// HandedOn says that the key was derived for someone else to hold, unlike a sign-in or a device's login.
	HandedOn bool
	// Host says that this is the host's own code, and that no record stands behind it.
	Host bool
	// SelfService confines the identity to its own records, whatever it holds. The portal acts so.
	SelfService bool
}

// A Holder is the principal behind an identity.
type Holder struct {
	PrincipalID string
	TenantID    string
	Kind        store.PrincipalKind
	Name        string
	Email       string
	Labels      map[string]string
	Limits      map[string]int64
}

// extras holds the settings that most keys lack. They are kept apart so that a cached key stays small.
type extras struct {
	networks  [][]netip.Prefix // the client's address must be in each of the lists
	locks     []store.Lock
	resources []string
	balanceID string
	metadata  json.RawMessage
	customer  *Customer
}

var (
	noRights  = new(Rights)
	allRights = func() *Rights {
		set, _ := rbac.Compile([]string{Everything}, nil)
		return &Rights{Set: set, Admin: true}
	}()
)

// Nobody returns the identity of a caller who has shown no credential.
func Nobody() Identity { return Identity{Holder: &Holder{}, Rights: noRights} }

// Host returns the identity of the host's own code, which holds everything.
func Host(name string) Identity {
	return Identity{Host: true, Holder: &Holder{TenantID: PlatformTenant, Name: name}, Rights: allRights}
}

// Suspect returns an identity that holds nothing, and only names the key that a failed attempt was aimed at.
func Suspect(c store.Credential) Identity {
	return Identity{
		Holder: &Holder{PrincipalID: c.Key.PrincipalID, TenantID: c.Key.TenantID, Name: c.Principal.Name, Email: c.Principal.Email},
		Rights: noRights, KeyID: c.Key.ID, RootID: c.Key.ID, dead: WrongSecret, Foreign: true,
		rare: &extras{locks: slices.Concat(c.Key.Lockout.Locks, c.Principal.Lockout.Locks)},
	}
}

// Identity compiles the first key of a chain, which lists a key and then its
// parents. p is the key's principal, and is zero if that was deleted.
func (r *Realm) Identity(p store.Principal, chain []store.Key) (Identity, error) {
	key, root := chain[0], chain[len(chain)-1]
	id := Identity{
		Holder: &Holder{
			PrincipalID: key.PrincipalID, TenantID: p.TenantID, Kind: p.Kind,
			Name: p.Name, Email: p.Email, Labels: p.Labels, Limits: p.Quota.Limits,
		},
		KeyID:   key.ID,
		RootID:  root.ID,
		test:    key.Environment == envTest,
		Foreign: keyhash.IsForeign(key),
	}
	isLogin := key.ParentID == root.ID && (key.Kind == store.SessionKey || root.Kind == store.DeviceKey)
	id.HandedOn = key.ParentID != "" && !isLogin
	if p.ID == "" {
		id.TenantID = key.TenantID
	}
	id.TenantID = sharing(id.TenantID, r.Tenant.ID)
	rare := extras{locks: slices.Clone(p.Lockout.Locks), balanceID: root.BalanceID, metadata: root.Metadata, customer: r.customer(p)}
	admin, revoked := true, root.ParentID != "" // a key whose parent is gone counts as revoked
	for _, k := range chain {
		admin, revoked = admin && k.Admin, revoked || !k.RevokedAt.IsZero()
		if at := k.ExpiresAt.UnixMicro(); !k.ExpiresAt.IsZero() && (id.expiresAt == 0 || at < id.expiresAt) {
			id.expiresAt = at
		}
		if len(k.AllowedCIDRs) > 0 {
			rare.networks = append(rare.networks, k.AllowedCIDRs)
		}
		rare.locks = append(rare.locks, k.Lockout.Locks...)
		rare.resources = CommonResources(rare.resources, k.Resources)
	}
	if rare.resources != nil || len(rare.networks)+len(rare.locks)+len(rare.balanceID)+len(rare.metadata) > 0 || rare.customer != nil {
		id.rare = new(rare)
	}
	if at := p.SSO.SuspendsAt; !at.IsZero() && (id.expiresAt == 0 || at.UnixMicro() < id.expiresAt) {
		id.expiresAt, id.suspends = at.UnixMicro(), true
	}
	switch only := r.compiler.opts.Environment; {
	case revoked:
		id.dead = Revoked
	case !p.Active || !r.Tenant.Active:
		id.dead = Inactive
	case only != "" && key.ID != "" && only != id.Environment():
		id.dead = WrongEnvironment
	}

	var err error
	if id.Rights, err = r.Rights(p, admin, ScopesOf(chain)...); err != nil {
		return Identity{}, err
	}
	var rootRights *Rights
	if len(chain) == 1 {
		rootRights = id.Rights
	}
	tier, err := r.tier(p, root, rootRights)
	if err != nil {
		return Identity{}, err
	}
	if tier != "" {
		id.Buckets = []ratelimit.Bucket{{Key: sharing(CounterOf(root), root.ID), Windows: r.compiler.opts.Tiers[tier]}}
	}
	if len(root.RateLimits) > 0 {
		// Apart from the tier's bucket, where keys that lack these limits count too.
		id.Buckets = append(id.Buckets, ratelimit.Bucket{Key: "own:" + CounterOf(root), Windows: collect.Map(root.RateLimits, window)})
	}
	if windows := r.Plan(p).RateLimits; len(windows) > 0 {
		id.Buckets = append(id.Buckets, ratelimit.Bucket{Key: "plan", Windows: windows})
	}
	if len(p.Quota.RateLimits) > 0 {
		id.Buckets = append(id.Buckets, ratelimit.Bucket{Key: "quota", Windows: collect.Map(p.Quota.RateLimits, window)})
	}
	return id, nil
}

// sharing returns text, in the memory of kept if the two are equal. A node caches many identities.
func sharing(text, kept string) string {
	if text == kept {
		return kept
	}
	return text
}

// CounterOf returns the name under which a key's requests count against its tier and its own limits.
// A key that its own principal made counts together with the key that made it.
func CounterOf(key store.Key) string { return cmp.Or(key.CounterID, key.LineageID) }

func window(l store.RateLimit) ratelimit.Window {
	return ratelimit.Window{Limit: l.Limit, Period: time.Duration(l.WindowSeconds) * time.Second}
}

// ScopesOf returns the scopes of each key in a chain.
func ScopesOf(chain []store.Key) [][]string {
	return collect.Map(chain, func(k store.Key) []string { return k.Scopes })
}

// Platform reports whether the identity is an admin who sees every tenant.
func (id *Identity) Platform() bool { return id.Admin && id.TenantID == PlatformTenant }

// Environment returns the key's environment, or "" if there is no key.
func (id *Identity) Environment() string {
	switch {
	case id.KeyID == "":
		return ""
	case id.test:
		return envTest
	default:
		return envLive
	}
}

// BalanceID returns the balance that the key's requests spend, or "".
func (id *Identity) BalanceID() string {
	if id.rare == nil {
		return ""
	}
	return id.rare.balanceID
}

// Metadata returns the key's metadata, or nil. The caller must not change it.
func (id *Identity) Metadata() json.RawMessage {
	if id.rare == nil {
		return nil
	}
	return id.rare.metadata
}

// Locks returns the locks on the key and on its account. The caller must not change them.
func (id *Identity) Locks() []store.Lock {
	if id.rare == nil {
		return nil
	}
	return id.rare.locks
}

// RefusedEverywhere returns why the key does not work for any client at this time, or "".
func (id *Identity) RefusedEverywhere(now time.Time) Refusal {
	if id.dead == "" && id.expiresAt != 0 && now.UnixMicro() >= id.expiresAt {
		if id.suspends {
			return Suspended
		}
		return Expired
	}
	return id.dead
}

// Refused returns why the key does not work for this client at this time, or "".
func (id *Identity) Refused(now time.Time, from Client) Refusal {
	if refusal := id.RefusedEverywhere(now); refusal != "" || id.rare == nil {
		return refusal
	}
	if len(id.rare.locks) > 0 && LockedOut(id.rare.locks, from.Source(), now) {
		return Locked
	}
	for _, allowed := range id.rare.networks {
		if !AllowsAddr(allowed, from.Addr) {
			return WrongAddress
		}
	}
	return ""
}

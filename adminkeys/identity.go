package adminkeys

import (
	"encoding/json"
	"errors"
	"net/netip"
	"slices"
	"sync/atomic"
	"time"

	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
)

// An identity is all that a request needs to know of a key, compiled so that
// a warm request does no I/O. The cache holds one a key. Only tally changes.
type identity struct {
	reading
	*holder
	*rights
	keyID string
	// rootID is the key at the top of a derived key's parents, or keyID.
	rootID    string
	expiresAt int64 // Unix microseconds, the earliest among its parents; 0 is never
	dead      Reason
	buckets   []ratelimit.Bucket
	rare      *extras
	tally     atomic.Pointer[tally] // a short cut into the ledger
	test      bool
	foreign   bool // not of our format, so the redactor cannot spot it
	host      bool
}

// holder is the principal behind an identity.
type holder struct {
	principalID string
	tenantID    string
	kind        store.PrincipalKind
	name        string
	email       string
	labels      map[string]string
	limits      map[string]int64
}

// extras is what most keys do without, kept apart to keep the cache small.
type extras struct {
	networks  [][]netip.Prefix // the address must be in each list
	locks     []store.Lock
	balanceID string
	metadata  json.RawMessage
}

var noExtras extras

func (id *identity) extras() *extras {
	if id.rare == nil {
		return &noExtras
	}
	return id.rare
}

func (id *identity) platform() bool { return id.admin && id.tenantID == DefaultTenant }

func (id *identity) environment() Environment {
	switch {
	case id.keyID == "":
		return ""
	case id.test:
		return EnvTest
	default:
		return EnvLive
	}
}

// refusal returns why the key does not work at this time and place, or "".
func (id *identity) refusal(now time.Time, origin Origin) Reason {
	switch {
	case id.dead != "":
		return id.dead
	case id.expiresAt != 0 && now.UnixMicro() >= id.expiresAt:
		return ReasonExpired
	case id.rare == nil:
		return ""
	case len(id.rare.locks) > 0 && lockedOut(id.rare.locks, origin.source(), now):
		return ReasonLocked
	}
	for _, allowed := range id.rare.networks {
		if !allowsAddr(allowed, origin.Addr) {
			return ReasonWrongAddress
		}
	}
	return ""
}

func allowsAddr(networks []netip.Prefix, addr netip.Addr) bool {
	return len(networks) == 0 || slices.ContainsFunc(networks, func(n netip.Prefix) bool { return n.Contains(addr) })
}

// identify reads what a key stands on, and compiles its identity.
func (t *txn) identify(key store.Key) (*identity, error) {
	p, err := t.tx.Principals().Get(t.ctx, key.PrincipalID)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, err
	}
	chain, err := t.chain(key)
	if err != nil {
		return nil, err
	}
	r, err := t.realm(p.TenantID)
	if err != nil {
		return nil, err
	}
	return r.identity(t.began, p, chain)
}

// chain returns a key followed by its parents, as far as they exist.
func (t *txn) chain(key store.Key) ([]store.Key, error) {
	chain := []store.Key{key}
	for key.ParentID != "" && len(chain) <= maxDerivations {
		var err error
		if key, err = t.tx.Keys().Get(t.ctx, key.ParentID); errors.Is(err, store.ErrNotFound) {
			break
		} else if err != nil {
			return nil, err
		}
		chain = append(chain, key)
	}
	return chain, nil
}

func scopesOf(chain []store.Key) [][]string {
	return mapped(chain, func(k store.Key) []string { return k.Scopes })
}

// identity compiles the first key of a chain, from records read since began.
func (r *realm) identity(began instant, p store.Principal, chain []store.Key) (*identity, error) {
	key, root := chain[0], chain[len(chain)-1]
	id := &identity{
		reading: r.s.reading(began, key.LineageID, key.PrincipalID, tenantSubject(p.TenantID), rolesSubject),
		holder: &holder{
			principalID: key.PrincipalID, tenantID: p.TenantID, kind: p.Kind,
			name: p.Name, email: p.Email, labels: p.Labels, limits: p.Quota.Limits,
		},
		keyID:   key.ID,
		rootID:  root.ID,
		test:    Environment(key.Environment) == EnvTest,
		foreign: isForeign(key),
	}
	if p.ID == "" {
		id.tenantID = key.TenantID
	}
	rare := extras{locks: slices.Clone(p.Lockout.Locks), balanceID: root.BalanceID, metadata: root.Metadata}
	admin, revoked := true, root.ParentID != ""
	for _, k := range chain {
		admin, revoked = admin && k.Admin, revoked || !k.RevokedAt.IsZero()
		if at := k.ExpiresAt.UnixMicro(); !k.ExpiresAt.IsZero() && (id.expiresAt == 0 || at < id.expiresAt) {
			id.expiresAt = at
		}
		if len(k.AllowedCIDRs) > 0 {
			rare.networks = append(rare.networks, k.AllowedCIDRs)
		}
		rare.locks = append(rare.locks, k.Lockout.Locks...)
	}
	if len(rare.networks)+len(rare.locks)+len(rare.balanceID)+len(rare.metadata) > 0 {
		id.rare = new(rare)
	}
	switch only := r.s.cfg.Environment; {
	case revoked:
		id.dead = ReasonRevoked
	case !p.Active || !r.tenant.Active:
		id.dead = ReasonInactive
	case only != "" && key.ID != "" && only != id.environment():
		id.dead = ReasonWrongEnvironment
	}

	var err error
	if id.rights, err = r.rights(p, admin, scopesOf(chain)...); err != nil {
		return nil, err
	}
	tier, err := r.tier(p, root)
	if err != nil {
		return nil, err
	}
	id.buckets = []ratelimit.Bucket{{Key: root.LineageID, Windows: r.s.cfg.Tiers[tier]}}
	if len(p.Quota.RateLimits) > 0 {
		id.buckets = append(id.buckets, ratelimit.Bucket{Key: "quota", Windows: mapped(p.Quota.RateLimits, window)})
	}
	return id, nil
}

// tier returns the name of the tier that limits a key and those derived from it.
func (r *realm) tier(p store.Principal, root store.Key) (string, error) {
	if root.Tier != "" {
		if _, ok := r.s.cfg.Tiers[root.Tier]; ok {
			return root.Tier, nil
		}
		return standardTier, nil // the host no longer defines it
	}
	held, err := r.rights(p, root.Admin, root.Scopes)
	if err == nil && (held.admin || held.set.Allows("api:rate_limit:bypass")) {
		return elevatedTier, nil
	}
	return standardTier, err
}

func window(l store.RateLimit) ratelimit.Window {
	return ratelimit.Window{Limit: l.Limit, Period: time.Duration(l.WindowSeconds) * time.Second}
}

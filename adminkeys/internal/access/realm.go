package access

import (
	"slices"
	"sync"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
)

// The tiers that always exist.
const (
	StandardTier = "standard"
	ElevatedTier = "elevated"
)

// Options is the part of the host's configuration that decides what a key may do.
type Options struct {
	Catalog *Catalog
	Tiers   map[string]ratelimit.Tier
	Plans   Plans
	// Environment, if set, is the only one whose keys work.
	Environment string
}

// A Compiler turns records into rights and identities. It is safe for concurrent use.
type Compiler struct {
	opts Options
	// shared lets all the keys that hold the same rights point to one copy of them.
	shared collect.Cache[string, *Rights]
}

// NewCompiler returns a Compiler.
//
//go:noinline
func NewCompiler(opts Options) *Compiler {
	return &Compiler{opts: opts, shared: collect.NewCache[string, *Rights](4096)}
}

// SelfForms returns every permission that starts "self:".
func (c *Compiler) SelfForms() []string { return slices.Clone(c.opts.Catalog.selfForms) }

// A Realm is a tenant with the roles that its principals can hold.
type Realm struct {
	Tenant   store.Tenant
	custom   map[string]store.Role
	compiler *Compiler
}

// Realm returns a tenant's realm, given the custom roles that can be held in it.
func (c *Compiler) Realm(tenant store.Tenant, custom []store.Role) *Realm {
	r := &Realm{Tenant: tenant, custom: make(map[string]store.Role, len(custom)), compiler: c}
	for _, role := range custom {
		r.custom[role.Name] = role
	}
	return r
}

// Role returns the fixed or custom role of that name, if there is one.
func (r *Realm) Role(name string) (rbac.Role, bool) {
	if role, ok := r.compiler.opts.Catalog.Role(name); ok {
		return role, true
	}
	role, ok := r.custom[name]
	return rbac.Role{Name: role.Name, Permissions: role.Permissions, IsAdmin: role.Admin}, ok
}

// AdminRole returns the principal's first admin role, or "".
func (r *Realm) AdminRole(p store.Principal) string {
	for _, name := range p.Roles {
		if role, _ := r.Role(name); role.IsAdmin {
			return name
		}
	}
	return ""
}

// Rights is what a principal holds through one key. It is shared, and must not be changed.
type Rights struct {
	Set *rbac.Set
	// Roles are those of the principal's roles that Set holds in full.
	Roles []string
	Admin bool

	// spelled remembers the answer of [Catalog.Held]. It is nil for rights that belong to no catalog.
	spelled func() []string
}

// Rights returns what p holds through a key with these scopes: one list for
// the key, and one for each of its parents. It ignores whether p is active.
func (r *Realm) Rights(p store.Principal, adminKey bool, scopes ...[]string) (*Rights, error) {
	roles, signature := make([]rbac.Role, 0, 4), make([]byte, 0, 256)
	sign := func(words ...string) {
		for _, word := range words {
			signature = append(append(signature, word...), ' ')
		}
		signature = append(signature, '|')
	}
	grants := slices.Concat(p.Grants, r.Plan(p).Permissions)
	sign(grants...)
	sign(p.Denies...)
	for _, narrower := range scopes {
		sign(narrower...)
	}
	for _, name := range p.Roles {
		role, ok := r.Role(name)
		if !ok || role.IsAdmin && !adminKey {
			continue
		}
		roles = append(roles, role)
		if sign("@", name); role.IsAdmin {
			sign("@@")
		}
		if _, custom := r.custom[name]; custom {
			sign(role.Permissions...)
		}
	}
	if shared, ok := r.compiler.shared.GetIfPresent(string(signature)); ok {
		return shared, nil
	}
	compiled, err := r.compiler.opts.Catalog.rights(roles, grants, p.Denies, scopes)
	if err == nil {
		r.compiler.shared.Set(string(signature), compiled)
	}
	return compiled, err
}

func (c *Catalog) rights(roles []rbac.Role, grants, denies []string, scopes [][]string) (r *Rights, err error) {
	r = new(Rights)
	r.spelled = sync.OnceValue(func() []string { return c.allowedBy(r.Set) })
	allow := slices.Clone(grants)
	for _, role := range roles {
		allow = append(allow, role.Permissions...)
		r.Admin = r.Admin || role.IsAdmin
	}
	if r.Set, err = c.Compile(allow, denies, scopes...); err != nil {
		return nil, err
	}
	for _, role := range roles {
		whole, err := c.Compile(role.Permissions, nil)
		if err != nil {
			return nil, err
		}
		if _, ok := r.Set.Covers(whole); ok {
			r.Roles = append(r.Roles, role.Name)
		}
	}
	return r, nil
}

// Tier returns the name of the tier that limits a root key and the keys derived from it.
// It returns "" if the rate limits of the principal's plan take the place of a tier.
func (r *Realm) Tier(p store.Principal, root store.Key) (string, error) { return r.tier(p, root, nil) }

// tier takes the rights of the root key, if the caller has them at hand.
func (r *Realm) tier(p store.Principal, root store.Key, held *Rights) (_ string, err error) {
	if root.Tier != "" {
		if _, ok := r.compiler.opts.Tiers[root.Tier]; ok {
			return root.Tier, nil
		}
		return StandardTier, nil // the host no longer defines the key's tier
	}
	if len(r.Plan(p).RateLimits) > 0 {
		return "", nil
	}
	if held == nil {
		held, err = r.Rights(p, root.Admin, root.Scopes)
	}
	if err == nil && (held.Admin || held.Set.Allows("api:rate_limit:bypass")) {
		return ElevatedTier, nil
	}
	return StandardTier, err
}

package adminkeys

import (
	"cmp"
	"context"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// Tenants manages tenants. Only platform admins change them; anyone else
// sees their own at most.
type Tenants struct{ s *Service }

// A Tenant is a group of principals that can see no other.
type Tenant struct {
	ID       string `json:"id"`
	Name     string `json:"name"`
	IsActive bool   `json:"is_active"`
	// DefaultKeyDays is the life of a key that names none, and MaxKeyDays the
	// longest that one may be given. 0 is no limit. Existing keys keep theirs.
	DefaultKeyDays int       `json:"default_key_days"`
	MaxKeyDays     int       `json:"max_key_days"`
	CreatedAt      time.Time `json:"created_at"`
	// KeysOverMax is set in the answer to an update that lowers MaxKeyDays. It counts
	// the working API keys that expire later than a new key could, or never.
	KeysOverMax int `json:"keys_over_max,omitempty"`
}

// NewTenant is the input of [Tenants.Create].
type NewTenant struct {
	// ID defaults to Name where that can stand in a URL, else to a new UUID.
	ID string `json:"id,omitempty"`
	// Name defaults to ID.
	Name           string `json:"name,omitempty"`
	IsActive       *bool  `json:"is_active,omitempty"`
	DefaultKeyDays int    `json:"default_key_days,omitempty"`
	MaxKeyDays     int    `json:"max_key_days,omitempty"`
}

// TenantUpdate is the input of [Tenants.Update]. A nil field is left as it is.
type TenantUpdate struct {
	Name           *string `json:"name,omitempty"`
	IsActive       *bool   `json:"is_active,omitempty"`
	DefaultKeyDays *int    `json:"default_key_days,omitempty"`
	MaxKeyDays     *int    `json:"max_key_days,omitempty"`
}

// A TenantQuery selects tenants.
type TenantQuery struct {
	Page
	// Search looks in the id and the name.
	Search string
}

func tenantView(t store.Tenant) Tenant {
	return Tenant{
		ID: t.ID, Name: t.Name, IsActive: t.Active, DefaultKeyDays: t.DefaultKeyDays, MaxKeyDays: t.MaxKeyDays, CreatedAt: t.CreatedAt.UTC(),
	}
}

func tenantIDOf(t store.Tenant) string { return t.ID }

// retiredTenant marks an id that cannot be used again: the audit log and
// revoked keys still carry it, and a new tenant must not see them.
func retiredTenant(id string) txn.NoteKey[time.Time] {
	return txn.Note[time.Time]("retired-tenant", id)
}

// Create makes a tenant. It needs tenant:manage.
func (g Tenants) Create(ctx context.Context, c Caller, in NewTenant) (Tenant, error) {
	return run(ctx, g.s, c, gate.TenantsCreate, func(o *op) (Tenant, error) {
		t, err := o.createTenant(in)
		if err == nil {
			o.about(t.ID, t.ID, t.Name)
			o.event.Details = wire.JSON(tenantView(t))
		}
		return tenantView(t), err
	})
}

func (o *op) createTenant(in NewTenant) (store.Tenant, error) {
	t := store.Tenant{
		ID: cmp.Or(in.ID, in.Name), Name: cmp.Or(in.Name, in.ID), Active: valueOr(in.IsActive, true),
		DefaultKeyDays: in.DefaultKeyDays, MaxKeyDays: in.MaxKeyDays, CreatedAt: o.Now,
	}
	if in.ID == "" && !slug.MatchString(t.ID) {
		t.ID = wire.NewID()
	}
	if err := cmp.Or(o.needPlatform(), checkSlug("id", t.ID), checkNoSecret("id", t.ID), checkTenant(t)); err != nil {
		return t, err
	}
	n, err := o.Tx.Tenants().Count(o.Ctx, store.TenantFilter{ID: t.ID}, 1)
	if err != nil {
		return t, err
	}
	_, retired, err := retiredTenant(t.ID).Get(o.Txn)
	switch {
	case err != nil:
		return t, err
	case n > 0:
		return t, conflict("there is already a tenant %q", t.ID)
	case retired:
		return t, conflict("the id %q belonged to a deleted tenant, whose audit events still carry it", t.ID)
	}
	return t, o.Tx.Tenants().Put(o.Ctx, t)
}

func checkTenant(t store.Tenant) error {
	return cmp.Or(
		checkName("name", t.Name),
		checkRange("max_key_days", t.MaxKeyDays, 0, maxKeyDays),
		checkRange("default_key_days", t.DefaultKeyDays, 0, cmp.Or(t.MaxKeyDays, maxKeyDays)),
	)
}

// List returns tenants by id. It needs tenant:list.
func (g Tenants) List(ctx context.Context, c Caller, q TenantQuery) (List[Tenant], error) {
	return run(ctx, g.s, c, gate.TenantsList, func(o *op) (List[Tenant], error) {
		filter := store.TenantFilter{ID: o.tenantFilter(""), Search: q.Search}
		tenants := matches(o, o.Tx.Tenants(), filter, tenantIDOf)
		tenants.list = func(p store.Page) ([]store.Tenant, error) {
			p.Ascending = true
			return o.Tx.Tenants().List(o.Ctx, filter, p)
		}
		return paginate(q.Page, tenants, each(tenantView))
	})
}

// Get returns a tenant. It needs tenant:list.
func (g Tenants) Get(ctx context.Context, c Caller, id string) (Tenant, error) {
	return run(ctx, g.s, c, gate.TenantsGet, func(o *op) (Tenant, error) {
		t, err := o.tenant(id)
		return tenantView(t), err
	})
}

func (o *op) tenant(id string) (store.Tenant, error) {
	t, err := find(o, o.Tx.Tenants(), "tenant", id, tenantIDOf)
	if err == nil {
		o.about(t.ID, t.ID, t.Name)
	}
	return t, err
}

// Update changes a tenant. Deactivating one suspends all its keys and tokens.
// It needs tenant:manage.
func (g Tenants) Update(ctx context.Context, c Caller, id string, in TenantUpdate) (Tenant, error) {
	return run(ctx, g.s, c, gate.TenantsUpdate, func(o *op) (Tenant, error) {
		t, err := o.tenant(id)
		before := tenantView(t)
		assign(&t.Name, in.Name)
		assign(&t.Active, in.IsActive)
		assign(&t.DefaultKeyDays, in.DefaultKeyDays)
		assign(&t.MaxKeyDays, in.MaxKeyDays)
		if err = cmp.Or(err, o.needPlatform(), checkTenant(t)); err != nil {
			return Tenant{}, err
		}
		if t.ID == DefaultTenant && !t.Active {
			return Tenant{}, conflict("the default tenant cannot be deactivated")
		}
		o.Invalidate(feed.TenantSubject(t.ID))
		after := tenantView(t)
		o.event.Details = changes(before, after)
		if t.MaxKeyDays > 0 && (before.MaxKeyDays == 0 || t.MaxKeyDays < before.MaxKeyDays) {
			outliving := access.Working(store.KeyFilter{TenantID: t.ID, Kinds: apiKeys}, o.expiryIn(t.MaxKeyDays))
			if after.KeysOverMax, err = o.Tx.Keys().Count(o.Ctx, outliving, 0); err != nil {
				return Tenant{}, err
			}
		}
		return after, o.Tx.Tenants().Put(o.Ctx, t)
	})
}

// Delete removes a tenant that has no principals, with its roles. Its audit
// events stay, and its id cannot be used again. It needs tenant:manage.
func (g Tenants) Delete(ctx context.Context, c Caller, id string) error {
	return do(ctx, g.s, c, gate.TenantsDelete, func(o *op) error {
		t, err := o.tenant(id)
		if err = cmp.Or(err, o.needPlatform()); err != nil {
			return err
		}
		n, err := o.Tx.Principals().Count(o.Ctx, store.PrincipalFilter{TenantID: id}, 1)
		switch {
		case err != nil:
			return err
		case id == DefaultTenant:
			return conflict("the default tenant cannot be deleted")
		case n > 0:
			return conflict("the tenant still has users or agents: delete them first, or deactivate it")
		}
		roles, err := o.Tx.Roles().List(o.Ctx, store.RoleFilter{TenantIDs: []string{id}}, store.Page{})
		if err != nil {
			return err
		}
		if err := o.Tx.Roles().Delete(o.Ctx, collect.Map(roles, func(r store.Role) string { return r.ID })...); err != nil {
			return err
		}
		if err := retiredTenant(id).Put(o.Txn, o.Now, time.Time{}); err != nil {
			return err
		}
		o.Invalidate(feed.TenantSubject(id))
		o.event.Details = wire.JSON(tenantView(t))
		return o.Tx.Tenants().Delete(o.Ctx, id)
	})
}

package adminkeys

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// Admins manages the principals that have an admin role.
type Admins struct{ s *Service }

// An Admin is a principal with an admin role, and the state of their admin keys.
type Admin struct {
	Principal
	// Role is their admin role.
	Role string `json:"role"`
	// APIKeyPrefix is that of their newest working admin key.
	APIKeyPrefix string     `json:"api_key_prefix"`
	LastUsedAt   *time.Time `json:"last_used_at"`
	LastUsedIP   string     `json:"last_used_ip"`
	// FailedLoginCount counts wrong secrets since their keys last worked.
	FailedLoginCount int64 `json:"failed_login_count"`
}

// An IssuedAdmin is an admin with a new key, which cannot be read again.
type IssuedAdmin struct {
	Admin
	KeyID  string `json:"key_id"`
	APIKey Secret `json:"api_key"`
}

// NewAdmin is the input of [Admins.Create].
type NewAdmin struct {
	Email string `json:"email"`
	// Name defaults to the first part of Email.
	Name string `json:"name,omitempty"`
	Role string `json:"role"`
	// TenantID defaults to the caller's.
	TenantID string `json:"tenant_id,omitempty"`
	IsActive *bool  `json:"is_active,omitempty"`
}

// AdminUpdate is the input of [Admins.Update]. A nil field is left as it is.
type AdminUpdate struct {
	Email *string `json:"email,omitempty"`
	Name  *string `json:"name,omitempty"`
	// Role replaces their admin roles; any others stay.
	Role *string `json:"role,omitempty"`
	// TenantID, if given, must be the admin's own.
	TenantID *string `json:"tenant_id,omitempty"`
	IsActive *bool   `json:"is_active,omitempty"`
}

// Create makes an admin and their first key. It needs admin:create.
func (g Admins) Create(ctx context.Context, c Caller, in NewAdmin) (IssuedAdmin, error) {
	return run(ctx, g.s, c, gate.AdminsCreate, func(o *op) (issued IssuedAdmin, err error) {
		p, err := o.createAdmin(in)
		if err != nil {
			return issued, err
		}
		if issued.KeyID, issued.APIKey, err = o.mintFirstKey(p); err != nil {
			return issued, err
		}
		issued.Admin, err = o.adminView(p)
		return issued, err
	})
}

func (o *op) createAdmin(in NewAdmin) (store.Principal, error) {
	p, err := o.blankUser(in.TenantID, in.Name, in.Email)
	if err != nil {
		return p, err
	}
	assign(&p.Active, in.IsActive)
	if err := cmp.Or(checkEmail(p.Email), o.setAdminRole(&p, in.Role)); err != nil {
		return p, err
	}
	return p, o.addPrincipal(p)
}

func (o *op) setAdminRole(p *store.Principal, name string) error {
	r, err := o.Realm(p.TenantID)
	if err != nil {
		return err
	}
	isAdminRole := func(name string) bool {
		role, _ := r.Role(name)
		return role.IsAdmin
	}
	if !isAdminRole(name) {
		return invalid("role", "must be an admin role, such as %s, %s or %s", RoleSuperAdmin, RoleOpsAdmin, RoleViewer)
	}
	p.Promoted = false // a role that is given by name does not depend on a key
	return o.setRoles(p, "role", append([]string{name}, slices.DeleteFunc(slices.Clone(p.Roles), isAdminRole)...))
}

// List returns admins, newest first. It needs admin:list.
func (g Admins) List(ctx context.Context, c Caller, q PrincipalQuery) (List[Admin], error) {
	return run(ctx, g.s, c, gate.AdminsList, func(o *op) (List[Admin], error) {
		filter := o.principalFilter(q)
		filter.Admin = new(true)
		admins, err := o.principalsMatching(filter, q.ExternalID)
		if err != nil {
			return List[Admin]{}, err
		}
		return paginate(q.Page, admins, o.adminViews)
	})
}

// Get returns an admin. It needs admin:list.
func (g Admins) Get(ctx context.Context, c Caller, id string) (Admin, error) {
	return run(ctx, g.s, c, gate.AdminsGet, func(o *op) (Admin, error) { return o.admin(id) })
}

// Current returns the caller, who must be using an admin key.
func (g Admins) Current(ctx context.Context, c Caller) (Admin, error) {
	return run(ctx, g.s, c, gate.AdminsCurrent, func(o *op) (Admin, error) {
		if err := meets(o.actor, &Policy{Admin: true}); err != nil {
			return Admin{}, err
		}
		return o.admin(o.actor.PrincipalID)
	})
}

func (o *op) admin(id string) (Admin, error) {
	p, err := o.principal("admin", id)
	if err != nil {
		return Admin{}, err
	}
	return o.adminView(p)
}

// Update changes an admin. Deactivating one suspends their keys and tokens.
// It needs admin:update.
func (g Admins) Update(ctx context.Context, c Caller, id string, in AdminUpdate) (Admin, error) {
	return run(ctx, g.s, c, gate.AdminsUpdate, func(o *op) (Admin, error) {
		p, err := o.editPrincipal("admin", id, func(p *store.Principal) error {
			err := o.applyUserUpdate(p, UserUpdate{Name: in.Name, Email: in.Email, TenantID: in.TenantID, IsActive: in.IsActive})
			if err == nil && in.Email != nil {
				err = checkEmail(p.Email)
			}
			if err == nil && in.Role != nil {
				err = o.setAdminRole(p, *in.Role)
			}
			return err
		})
		if err != nil {
			return Admin{}, err
		}
		return o.adminView(p)
	})
}

// RotateKey replaces all of an admin's admin keys with one, which takes the
// settings of the widest. Devices paired with an admin key go too. There is
// no grace unless asked for. It needs admin:update.
func (g Admins) RotateKey(ctx context.Context, c Caller, id string, in Rotation) (IssuedAdmin, error) {
	return run(ctx, g.s, c, gate.AdminsRotateKey, func(o *op) (issued IssuedAdmin, err error) {
		p, err := o.principal("admin", id)
		if err != nil {
			return issued, err
		}
		grace, err := in.grace(0)
		if err = cmp.Or(o.mayChange(p), err); err != nil {
			return issued, err
		}
		old, err := o.adminKeys(p)
		if err != nil {
			return issued, err
		}
		key, err := o.replacementAdminKey(p, old)
		if err == nil {
			err = o.mayGiveKey(p, key)
		}
		if err == nil {
			err = o.retire(key.ID, grace, old...)
		}
		if err = cmp.Or(err, o.checkAgentKeyCap(p, 1)); err != nil {
			return issued, err
		}
		if issued.APIKey, err = o.mintKey(&key); err != nil {
			return issued, err
		}
		o.event.TargetID, o.event.Details = key.ID, wire.JSON(rotationDetails{key.ID, int64(grace / time.Second)})
		issued.KeyID = key.ID
		issued.Admin, err = o.adminView(p)
		return issued, err
	})
}

// adminKeys returns a principal's working admin keys, devices and single sign-on sessions, newest first.
func (o *op) adminKeys(p store.Principal) ([]store.Key, error) {
	kinds := []store.KeyKind{store.APIKey, store.DeviceKey, store.SessionKey}
	keys, err := o.workingKeys(store.KeyFilter{PrincipalIDs: []string{p.ID}, Kinds: kinds, Admin: new(true)})
	return slices.DeleteFunc(keys, func(k store.Key) bool { return k.ParentID != "" }), err
}

func (o *op) replacementAdminKey(p store.Principal, old []store.Key) (store.Key, error) {
	current := slices.DeleteFunc(slices.Clone(old), func(k store.Key) bool { return k.Kind != store.APIKey || !o.s.accepts(k) })
	if len(current) == 0 {
		return o.draftFirstKey(p)
	}
	widest, err := o.widestKey(p, current)
	if err != nil {
		return widest, err
	}
	return o.successor(widest)
}

// Unlock lifts the locks on an admin's account and keys. It needs admin:update.
func (g Admins) Unlock(ctx context.Context, c Caller, id string) (Admin, error) {
	return run(ctx, g.s, c, gate.AdminsUnlock, func(o *op) (Admin, error) {
		p, err := o.principal("admin", id)
		if err == nil {
			err = o.unlockPrincipal(&p)
		}
		if err != nil {
			return Admin{}, err
		}
		return o.adminView(p)
	})
}

// Delete removes an admin, and revokes their keys and the tokens that they
// issued. Their audit events stay. It needs admin:delete.
func (g Admins) Delete(ctx context.Context, c Caller, id string) error {
	return do(ctx, g.s, c, gate.AdminsDelete, func(o *op) error { return o.deletePrincipal("admin", id) })
}

func (o *op) adminView(p store.Principal) (Admin, error) {
	return only(o.adminViews([]store.Principal{p}))
}

func (o *op) adminViews(admins []store.Principal) ([]Admin, error) {
	if len(admins) == 0 {
		return nil, nil
	}
	filter := store.KeyFilter{PrincipalIDs: collect.Map(admins, principalIDOf), Kinds: apiKeys, Admin: new(true)}
	keys, err := o.Tx.Keys().List(o.Ctx, filter, store.Page{Ascending: true})
	if err != nil {
		return nil, err
	}
	usage, err := o.Tx.KeyUsage().GetMany(o.Ctx, collect.Map(keys, keyID))
	if err != nil {
		return nil, err
	}
	views := make([]Admin, len(admins))
	for i, p := range admins {
		r, err := o.Realm(p.TenantID)
		if err != nil {
			return nil, err
		}
		view := Admin{Principal: o.principalView(p), Role: r.AdminRole(p)}
		lockouts := []store.Lockout{p.Lockout}
		for _, key := range keys {
			if key.PrincipalID != p.ID {
				continue
			}
			used := usage[key.ID]
			if used.LastUsedAt.After(valueOr(view.LastUsedAt, time.Time{})) {
				view.LastUsedAt, view.LastUsedIP = optionalTime(used.LastUsedAt), used.LastUsedIP
			}
			if access.IsWorking(key, o.Now) {
				view.APIKeyPrefix, view.FailedLoginCount = key.Prefix, view.FailedLoginCount+used.Failures
				lockouts = append(lockouts, key.Lockout)
			}
		}
		view.LockedUntil = lockedUntil(activeLocks(o.Now, lockouts...))
		views[i] = view
	}
	return views, nil
}

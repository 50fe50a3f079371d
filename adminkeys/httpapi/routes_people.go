package httpapi

import (
	"context"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

func (h *handler) adminRoutes() group {
	s := h.svc.Admins
	return group{"Admins", []route{
		{"GET /admin/auth/validate", gate.AdminsCurrent, 200, admin, "Check an admin key", plain(h.validateAdmin)},
		{"GET /admin/admins", gate.AdminsList, 200, admin, "List admins", withQuery(s.List)},
		{"POST /admin/admins", gate.AdminsCreate, 201, admin, "Create an admin and their first key", withBody(s.Create)},
		{"GET /admin/admins/{id}", gate.AdminsGet, 200, admin, "Get an admin", byID(s.Get)},
		{"PATCH /admin/admins/{id}", gate.AdminsUpdate, 200, admin, "Change an admin", byIDWithBody(s.Update)},
		{"DELETE /admin/admins/{id}", gate.AdminsDelete, 204, admin, "Delete an admin and revoke their keys", removal(s.Delete)},
		{"POST /admin/admins/{id}/rotate-key", gate.AdminsRotateKey, 200, admin, "Replace an admin's admin keys", byIDWithBody(s.RotateKey)},
		{"POST /admin/admins/{id}/unlock", gate.AdminsUnlock, 200, admin, "Lift an admin's locks", byID(s.Unlock)},
	}}
}

type currentAdmin struct {
	Admin adminkeys.Admin `json:"admin"`
	Role  string          `json:"role"`
}

func (h *handler) validateAdmin(ctx context.Context, c adminkeys.Caller) (currentAdmin, error) {
	current, err := h.svc.Admins.Current(ctx, c)
	return currentAdmin{current, current.Role}, err
}

func (h *handler) userRoutes() group {
	s := h.svc.Users
	return group{"Users", []route{
		{"GET /admin/users", gate.UsersList, 200, admin, "List users", withQuery(s.List)},
		{"POST /admin/users", gate.UsersCreate, 201, admin, "Create a user", withBody(s.Create)},
		{"GET /admin/users/{id}", gate.UsersGet, 200, admin, "Get a user", byID(s.Get)},
		{"PATCH /admin/users/{id}", gate.UsersUpdate, 200, admin, "Change a user", byIDWithBody(s.Update)},
		{"DELETE /admin/users/{id}", gate.UsersDelete, 204, admin, "Delete a user and revoke their keys", typed(h.deleteUser)},
		{"POST /admin/users/{id}/unlock", gate.UsersUnlock, 200, admin, "Lift a user's locks", byID(s.Unlock)},
		{"POST /admin/users/{id}/portal-link", gate.UsersCreatePortalLink, 201, admin, "Issue a single-use link to a user's portal", byID(s.CreatePortalLink)},
		{"POST /admin/users/{id}/link-sso", gate.UsersLinkSSO, 200, admin, "Link a user or admin to an account at a single sign-on provider", byIDWithBody(s.LinkSSO)},
		{"POST /admin/users/{id}/unlink-sso", gate.UsersUnlinkSSO, 200, admin, "End a user's or admin's single sign-on", byID(s.UnlinkSSO)},
	}}
}

func (h *handler) tenantRoutes() group {
	s := h.svc.Tenants
	return group{"Tenants", []route{
		{"GET /tenants", gate.TenantsList, 200, admin, "List tenants", withQuery(s.List)},
		{"POST /tenants", gate.TenantsCreate, 201, admin, "Create a tenant", withBody(s.Create)},
		{"GET /tenants/{id}", gate.TenantsGet, 200, admin, "Get a tenant", byID(s.Get)},
		{"PATCH /tenants/{id}", gate.TenantsUpdate, 200, admin, "Change a tenant", byIDWithBody(s.Update)},
		{"DELETE /tenants/{id}", gate.TenantsDelete, 204, admin, "Delete a tenant that has no principals", removal(s.Delete)},
	}}
}

type deletionQuery struct {
	Erase bool
}

func (h *handler) deleteUser(r *request, q deletionQuery, _ none) (none, error) {
	if q.Erase {
		return none{}, h.svc.Users.Erase(r.ctx, r.caller, r.id())
	}
	return none{}, h.svc.Users.Delete(r.ctx, r.caller, r.id())
}

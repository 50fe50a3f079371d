package httpapi

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/rbac"
)

func (h *handler) principalRoutes() group {
	s := h.svc.Principals
	return group{"Principals", []route{
		{"GET /whoami", gate.PrincipalsWhoAmI, 200, admin | public, "Describe the calling key", plain(s.WhoAmI)},
		{"PUT /principals/{id}/grants", gate.PrincipalsSetGrants, 200, admin | bareList, "Replace a principal's grants", granting(s.SetGrants)},
		{"POST /principals/{id}/grants", gate.PrincipalsGrant, 200, admin | bareList, "Add to a principal's grants", granting(s.Grant)},
		{"PUT /principals/{id}/denies", gate.PrincipalsSetDenies, 200, admin | bareList, "Replace a principal's denies", denying(s.SetDenies)},
		{"POST /principals/{id}/denies", gate.PrincipalsDeny, 200, admin | bareList, "Add to a principal's denies", denying(s.Deny)},
		{"POST /principals/{id}/denies/lift", gate.PrincipalsLiftDenies, 200, admin | bareList, "Take some of a principal's denies away", denying(s.LiftDenies)},
		{"GET /principals/{id}/explain", gate.PrincipalsExplain, 200, admin, "Name what decides a permission", typed(h.explain)},
		{"GET /principals/{id}/quota", gate.PrincipalsQuota, 200, admin, "Get a principal's quota", byID(s.Quota)},
		{"PUT /principals/{id}/quota", gate.PrincipalsSetQuota, 200, admin | partial, "Replace a principal's quota", byIDWithBody(s.SetQuota)},
		{"GET /principals/{id}/usage", gate.PrincipalsUsage, 200, admin, "Get a principal's usage", byIDWithQuery(s.Usage)},
		{"PUT /principals/{id}/usage/{name}", gate.PrincipalsSetUsed, 204, admin, "Report the use of a named limit", typed(h.reportUsage)},
	}}
}

type grantList struct {
	Permissions []string `json:"permissions,omitempty" doc:"Required, unless it is given as grants."`
	Grants      []string `json:"grants,omitempty" doc:"Another name for permissions."`
	UnsafeAdmin bool     `json:"unsafe_admin,omitempty" doc:"Confirms a grant of *."`
}

type denyList struct {
	Permissions []string `json:"permissions,omitempty" doc:"Required, unless it is given as denies."`
	Denies      []string `json:"denies,omitempty" doc:"Another name for permissions."`
}

func granting(fn func(context.Context, adminkeys.Caller, string, adminkeys.Grants) (adminkeys.Principal, error)) endpoint {
	return typed(func(r *request, _ none, in grantList) (adminkeys.Principal, error) {
		permissions, err := eitherList(in.Permissions, in.Grants, "grants")
		if err != nil {
			return adminkeys.Principal{}, r.reject(err)
		}
		return fn(r.ctx, r.caller, r.id(), adminkeys.Grants{Permissions: permissions, UnsafeAdmin: in.UnsafeAdmin})
	})
}

func denying(fn func(context.Context, adminkeys.Caller, string, []string) (adminkeys.Principal, error)) endpoint {
	return typed(func(r *request, _ none, in denyList) (adminkeys.Principal, error) {
		permissions, err := eitherList(in.Permissions, in.Denies, "denies")
		if err != nil {
			return adminkeys.Principal{}, r.reject(err)
		}
		return fn(r.ctx, r.caller, r.id(), permissions)
	})
}

// eitherList returns the list that a body gave under one of its two names.
func eitherList(permissions, other []string, otherName string) ([]string, error) {
	switch {
	case permissions == nil && other == nil:
		return nil, invalid("permissions", "is required; [] is none")
	case permissions == nil:
		return other, nil
	case other == nil:
		return permissions, nil
	default:
		return nil, invalid(otherName, "is another name for permissions, so give only one")
	}
}

type explainQuery struct {
	Permission string `query:"required"`
}

func (h *handler) explain(r *request, q explainQuery, _ none) (adminkeys.Explanation, error) {
	return h.svc.Principals.Explain(r.ctx, r.caller, r.id(), q.Permission)
}

type usageReport struct {
	Used *int64 `json:"used" nullable:"false"`
}

func (h *handler) reportUsage(r *request, _ none, in usageReport) (none, error) {
	if in.Used == nil {
		return none{}, r.reject(invalid("used", "is required"))
	}
	return none{}, h.svc.Principals.SetUsed(r.ctx, r.caller, r.id(), r.http.PathValue("name"), *in.Used)
}

// inTenant tells apart the roles of one name in several tenants.
type inTenant struct{ TenantID string }

func (h *handler) roleRoutes() group {
	s := h.svc.Roles
	get := func(r *request, q inTenant, _ none) (adminkeys.Role, error) {
		return s.Get(r.ctx, r.caller, q.TenantID, r.http.PathValue("name"))
	}
	update := func(r *request, q inTenant, in adminkeys.RoleUpdate) (adminkeys.Role, error) {
		return s.Update(r.ctx, r.caller, q.TenantID, r.http.PathValue("name"), in)
	}
	remove := func(r *request, q inTenant, _ none) (none, error) {
		return none{}, s.Delete(r.ctx, r.caller, q.TenantID, r.http.PathValue("name"))
	}
	return group{"Roles", []route{
		{"GET /roles", gate.RolesList, 200, admin, "List roles", withQuery(s.List)},
		{"POST /roles", gate.RolesCreate, 201, admin, "Create a role", withBody(s.Create)},
		{"GET /roles/{name}", gate.RolesGet, 200, admin, "Get a role", typed(get)},
		{"PATCH /roles/{name}", gate.RolesUpdate, 200, admin, "Change a custom role", typed(update)},
		{"DELETE /roles/{name}", gate.RolesDelete, 204, admin, "Delete a custom role that nobody holds", typed(remove)},
		{"GET /permissions", gate.RolesPermissions, 200, admin, "List permissions, bundles and the roles that hold them", typed(h.catalog)},
	}}
}

type catalogQuery struct{ TenantID, Search string }

func (h *handler) catalog(r *request, q catalogQuery, _ none) (adminkeys.PermissionCatalog, error) {
	c, err := h.svc.Roles.Permissions(r.ctx, r.caller, q.TenantID)
	unwanted := func(name string) bool { return !strings.Contains(strings.ToLower(name), strings.ToLower(q.Search)) }
	c.Permissions, c.Bundles = slices.DeleteFunc(slices.Clone(c.Permissions), unwanted), maps.Clone(c.Bundles)
	maps.DeleteFunc(c.Bundles, func(name string, _ []string) bool { return unwanted(name) })
	c.Matrix.Rows = slices.DeleteFunc(c.Matrix.Rows, func(row rbac.MatrixRow) bool { return unwanted(row.Permission) })
	return c, err
}

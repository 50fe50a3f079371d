package rpc

import "github.com/keyward/keyward/adminkeys"

// On the wire a role is a group, and its permissions are capabilities.

type groupName struct {
	Name     string `json:"name" rpc:"required"`
	TenantID string `json:"tenant_id"`
}

type newGroupParams struct {
	groupName
	Capabilities []string `json:"capabilities" also:"permissions" rpc:"required"`
	Description  string   `json:"description"`
	IsAdmin      bool     `json:"is_admin"`
	UnsafeAdmin  bool     `json:"unsafe_admin"`
}

func createGroup(r request, p newGroupParams) (adminkeys.Role, error) {
	return r.svc.Roles.Create(r.ctx, r.caller, adminkeys.NewRole{
		Name: p.Name, TenantID: p.TenantID, Description: p.Description,
		Permissions: p.Capabilities, IsAdmin: p.IsAdmin, UnsafeAdmin: p.UnsafeAdmin,
	})
}

func deleteGroup(r request, p groupName) (done, error) {
	return done{true}, r.svc.Roles.Delete(r.ctx, r.caller, p.TenantID, p.Name)
}

type groupChangeParams struct {
	groupName
	Capabilities *[]string `json:"capabilities" also:"permissions"`
	Description  *string   `json:"description"`
	IsAdmin      *bool     `json:"is_admin"`
	UnsafeAdmin  bool      `json:"unsafe_admin"`
}

func modifyGroup(r request, p groupChangeParams) (adminkeys.Role, error) {
	return r.svc.Roles.Update(r.ctx, r.caller, p.TenantID, p.Name, adminkeys.RoleUpdate{
		Description: p.Description, Permissions: p.Capabilities, IsAdmin: p.IsAdmin, UnsafeAdmin: p.UnsafeAdmin,
	})
}

func listGroups(r request, p listParams) (adminkeys.List[adminkeys.Role], error) {
	return r.svc.Roles.List(r.ctx, r.caller, adminkeys.RoleQuery{Page: p.page(), TenantID: p.TenantID, Search: p.Search})
}

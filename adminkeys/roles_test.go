package adminkeys_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/rbac"
)

// holds spells out the declared permissions that a caller holds.
func (r *rig) holds(c adminkeys.Caller) (held []string) {
	for _, permission := range r.Permissions() {
		if c.Can(permission) {
			held = append(held, permission)
		}
	}
	slices.Sort(held)
	return held
}

func TestBuiltInRoles(t *testing.T) {
	const (
		self = ` self:agent:list self:role:list self:quota:get self:quota:set self:auth:pair
			self:key:list self:key:create self:key:rotate self:key:revoke `
		reads = ` admin:list user:management:read agent:list key:list token:list invite:list role:list quota:get
			tenant:list job:list ingest:read audit:read analytics:system:read system:monitoring `
	)
	r := memoryRig(t, adminkeys.Config{})
	for role, permissions := range map[string]string{
		adminkeys.RoleSuperAdmin: strings.Join(r.Permissions(), " "),
		adminkeys.RoleOpsAdmin: reads + self + `agent:create agent:modify agent:enable agent:disable agent:delete
			key:create key:update key:rotate key:revoke token:create token:revoke job:cancel commands:write
			ingest:write commands:read commands:execute agent:heartbeat agent:read agent:write`,
		adminkeys.RoleViewer:    reads + "self:agent:list self:role:list self:quota:get self:key:list",
		adminkeys.RoleUser:      self,
		adminkeys.RoleScanner:   "ingest:write agent:heartbeat",
		adminkeys.RoleCollector: "ingest:write agent:heartbeat agent:read",
		adminkeys.RoleRunner:    "commands:read commands:execute agent:heartbeat",
		adminkeys.RoleAgent: `ingest:write agent:heartbeat agent:read commands:read commands:execute
			self:agent:list self:role:list self:quota:get self:auth:pair`,
		adminkeys.RoleRestricted: "",
	} {
		caller := r.Caller(r.RoleKey(role).APIKey)
		same(t, "what "+role+" holds", r.holds(caller), slices.Sorted(strings.FieldsSeq(permissions)))
		same(t, role+" is an admin", caller.IsAdmin(), strings.HasSuffix(role, "_admin") || role == adminkeys.RoleViewer)
		try(r.Roles.Update(r.ctx, r.Host, "", role, adminkeys.RoleUpdate{Permissions: &[]string{}})).fails(t, adminkeys.ErrConflict)
		try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: role})).fails(t, adminkeys.ErrConflict)
		failsWith(t, r.Roles.Delete(r.ctx, r.Host, "", role), adminkeys.ErrConflict)
	}
}

func TestAdminRoleCountsForAdminKeysOnly(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	admin := r.UserKey(adminkeys.NewUser{Roles: []string{adminkeys.RoleSuperAdmin}, Grants: []string{"key:create"}})
	ordinary := r.Caller(r.issue(admin.PrincipalID, adminkeys.NewKey{}).APIKey)
	same(t, "what an ordinary key holds", r.holds(ordinary), []string{"key:create", "self:key:create"})
	same(t, "an admin", ordinary.IsAdmin() || ordinary.HasRole(adminkeys.RoleSuperAdmin), false)
	try(r.Keys.Create(r.ctx, ordinary, filledKey(adminkeys.NewKey{IsAdmin: true, Scopes: []string{}}))).fails(t, adminkeys.ErrForbidden)

	narrow := r.Caller(r.issue(admin.PrincipalID, adminkeys.NewKey{IsAdmin: true, Scopes: []string{"a:read"}}).APIKey)
	same(t, "a narrowed key has the role", narrow.HasRole(adminkeys.RoleSuperAdmin), false)
}

func TestPromotionGivesOtherKeysNothing(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	former := r.RoleKey(adminkeys.RoleViewer)
	try(r.Users.Update(r.ctx, r.Host, former.PrincipalID, adminkeys.UserUpdate{Roles: &[]string{}})).ok(t)
	promoted := try(r.Keys.CreateForOwner(r.ctx, r.Host, adminkeys.NewOwnedKey{Owner: former.PrincipalName, Name: "key", IsAdmin: true})).ok(t)
	same(t, "roles", r.Caller(promoted.APIKey).Roles(), []string{adminkeys.RoleSuperAdmin})
	same(t, "what the earlier key holds", r.holds(r.Caller(former.APIKey)), nil)
}

func TestHostRolesAndBundles(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{
		Bundles:     map[string][]string{"all:reads": {"a:read", "b:read"}},
		Roles:       []rbac.Role{{Name: "reader", Permissions: []string{"all:reads"}}},
		ExtendRoles: map[string][]string{adminkeys.RoleScanner: {"a:write"}},
	})
	for want, key := range map[string]adminkeys.IssuedKey{
		"a:read b:read":                        r.RoleKey("reader"),
		"a:write agent:heartbeat ingest:write": r.RoleKey(adminkeys.RoleScanner),
		"token:create token:list token:revoke": r.Key("admin:tokens"),
		"a:read":                               r.keyWith(adminkeys.NewKey{Scopes: []string{"all:reads"}}),
		"agent:create agent:delete agent:disable agent:enable agent:list agent:modify self:agent:list": r.Key("admin:agents"),
	} {
		same(t, "permissions", strings.Join(r.holds(r.Caller(key.APIKey)), " "), want)
	}
}

func TestBareWildcardNeedsUnsafeAdmin(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	id := r.Key().PrincipalID
	for _, all := range [][]string{{"*"}, {"*:*"}} {
		try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "all", Permissions: all})).fails(t, adminkeys.ErrInvalid)
		try(r.Principals.Grant(r.ctx, r.Host, id, adminkeys.Grants{Permissions: all})).fails(t, adminkeys.ErrInvalid)
		try(r.Users.Create(r.ctx, r.Host, adminkeys.NewUser{Name: "all", Grants: all})).fails(t, adminkeys.ErrInvalid)
		try(r.Agents.Create(r.ctx, r.Host, adminkeys.NewAgent{Name: "all", Scopes: all})).fails(t, adminkeys.ErrInvalid)
	}
	try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "all", Permissions: []string{"*"}, UnsafeAdmin: true})).ok(t)
}

func TestExplainAgreesWithVerify(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.UserKey(adminkeys.NewUser{Roles: []string{adminkeys.RoleScanner}, Grants: []string{"a:*", "key:*"}})
	try(r.Principals.Deny(r.ctx, r.Host, key.PrincipalID, []string{"a:write", "key:create", "self:key:list"})).ok(t)
	explain := func(permission string) adminkeys.Explanation {
		return try(r.Principals.Explain(r.ctx, r.Host, key.PrincipalID, permission)).ok(t)
	}
	for _, permission := range r.Permissions() {
		same(t, permission+" is allowed", explain(permission).Allowed, r.Caller(key.APIKey).Can(permission))
	}
	for permission, want := range map[string]string{"a:read": "grant", "a:write": "deny", "ingest:write": "role", "b:read": "default"} {
		same(t, permission+" is decided by", explain(permission).DecidedBy, adminkeys.Decider(want))
	}
}

func TestDenyTakesImpliedSelfForm(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key("key:create")
	try(r.Principals.Deny(r.ctx, r.Host, key.PrincipalID, []string{"key:create"})).ok(t)
	same(t, "what is left", r.holds(r.Caller(key.APIKey)), nil)
}

func TestRoleInUseCannotBeDeleted(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "reader", Permissions: []string{"a:read"}})).ok(t)
		key := r.RoleKey("reader")
		failsWith(t, r.Roles.Delete(r.ctx, r.Host, "", "reader"), adminkeys.ErrConflict)
		succeeds(t, r.Users.Delete(r.ctx, r.Host, key.PrincipalID))
		succeeds(t, r.Roles.Delete(r.ctx, r.Host, "", "reader"))
		try(r.Roles.Get(r.ctx, r.Host, "", "reader")).fails(t, adminkeys.ErrNotFound)
	})
}

func TestSelfFormsReachOnlyOneself(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	own, other := r.RoleKey(adminkeys.RoleUser), r.RoleKey(adminkeys.RoleUser)
	self := r.Caller(own.APIKey)
	same(t, "keys listed", try(r.Keys.List(r.ctx, self, adminkeys.KeyQuery{})).ok(t).Total, 1)
	same(t, "keys listed by another's name", try(r.Keys.List(r.ctx, self, adminkeys.KeyQuery{Owner: other.PrincipalName})).ok(t).Total, 0)
	same(t, "roles listed", try(r.Roles.List(r.ctx, self, adminkeys.RoleQuery{})).ok(t).Total, 1)
	for _, call := range []func(adminkeys.IssuedKey) error{
		func(k adminkeys.IssuedKey) error { return try(r.Keys.Get(r.ctx, self, k.ID)).err },
		func(k adminkeys.IssuedKey) error { return try(r.Keys.Usage(r.ctx, self, k.ID, adminkeys.Period{})).err },
		func(k adminkeys.IssuedKey) error {
			return try(r.Keys.List(r.ctx, self, adminkeys.KeyQuery{PrincipalID: k.PrincipalID})).err
		},
		func(k adminkeys.IssuedKey) error { return try(r.Principals.Quota(r.ctx, self, k.PrincipalID)).err },
		func(k adminkeys.IssuedKey) error {
			return try(r.Principals.SetQuota(r.ctx, self, k.PrincipalID, adminkeys.Quota{})).err
		},
		func(k adminkeys.IssuedKey) error {
			return try(r.Principals.Explain(r.ctx, self, k.PrincipalID, "a:read")).err
		},
		func(k adminkeys.IssuedKey) error {
			return try(r.Keys.Create(r.ctx, self, filledKey(adminkeys.NewKey{PrincipalID: k.PrincipalID}))).err
		},
		func(k adminkeys.IssuedKey) error {
			return try(r.Keys.Rotate(r.ctx, self, k.ID, adminkeys.Rotation{})).err
		},
		func(k adminkeys.IssuedKey) error { return try(r.Keys.Revoke(r.ctx, self, k.ID, "")).err },
	} {
		failsWith(t, call(other), adminkeys.ErrForbidden)
		succeeds(t, call(own))
	}
}

func TestRoleThatADenyCutsIntoDoesNotCount(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key, policy := r.RoleKey(adminkeys.RoleViewer), adminkeys.Policy{Role: adminkeys.RoleViewer}
	try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, policy)).ok(t)
	try(r.Principals.Deny(r.ctx, r.Host, key.PrincipalID, []string{"audit:read"})).ok(t)
	try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{}, policy)).fails(t, adminkeys.ErrForbidden)
}

func TestHostRoleThatBecomesAnAdminRoleListsItsHolders(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{Roles: []rbac.Role{{Name: "staff"}}})
	r.RoleKey("staff")
	for _, admin := range []bool{true, false} {
		node := r.node(func(c *adminkeys.Config) { c.Roles = []rbac.Role{{Name: "staff", IsAdmin: admin}} })
		same(t, "listed as an admin", try(node.Admins.List(r.ctx, r.Host, adminkeys.PrincipalQuery{})).ok(t).Total == 1, admin)
	}
}

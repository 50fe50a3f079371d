package adminkeys

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/rbac"
)

// DefaultTenant always exists, and its admins run the platform.
const DefaultTenant = "default"

// The built-in roles. An agent's type names its role.
const (
	RoleSuperAdmin = "super_admin"
	RoleOpsAdmin   = "ops_admin"
	RoleViewer     = "viewer"
	RoleUser       = "user"
	RoleScanner    = "scanner"
	RoleCollector  = "collector"
	RoleRunner     = "runner"
	RoleAgent      = "agent"
	RoleRestricted = "restricted"
)

const (
	selfPrefix = access.SelfPrefix
	everything = access.Everything

	// What later releases build in starts with these, so it cannot clash with a host's own.
	reservedPermissions = "keyward:"
	reservedRoles       = "keyward_"
)

var (
	agentTypes = []string{RoleScanner, RoleCollector, RoleRunner, RoleAgent}

	builtinBundles = map[string][]string{
		"admin:agents": strings.Fields("agent:list agent:create agent:modify agent:enable agent:disable agent:delete"),
		"admin:keys":   strings.Fields("key:list key:create key:update key:rotate key:revoke key:verify key:import"),
		"admin:tokens": strings.Fields("token:list token:create token:revoke"),
	}

	agentWork = strings.Fields("ingest:write ingest:read commands:read commands:execute agent:heartbeat agent:read agent:write")

	builtinPermissions = slices.Concat(
		builtinBundles["admin:agents"], builtinBundles["admin:keys"], builtinBundles["admin:tokens"], agentWork,
		strings.Fields(`
			admin:list admin:create admin:update admin:delete
			user:management:read user:management:write
			invite:list invite:issue invite:revoke
			role:list role:create role:modify role:delete caps:grant caps:revoke
			quota:get quota:set tenant:list tenant:manage
			job:list job:cancel commands:write audit:read audit:prune
			analytics:system:read system:monitoring cache:management
			debug:access integration:management api:rate_limit:bypass
			self:agent:list self:role:list self:quota:get self:quota:set self:auth:pair
			self:key:list self:key:create self:key:rotate self:key:revoke`))

	managementReads = strings.Fields(`
		admin:list user:management:read agent:list key:list token:list invite:list role:list quota:get
		tenant:list job:list ingest:read audit:read analytics:system:read system:monitoring`)

	builtinRoles = []rbac.Role{
		{Name: RoleSuperAdmin, IsAdmin: true, Description: "Can do everything", Permissions: []string{everything}},
		{Name: RoleOpsAdmin, IsAdmin: true, Description: "Runs agents, keys, registration tokens and jobs",
			Permissions: slices.Concat(managementReads, agentWork, strings.Fields(`
				self:* admin:agents admin:tokens key:create key:update key:rotate key:revoke job:cancel commands:write`))},
		{Name: RoleViewer, IsAdmin: true, Description: "Reads everything and changes nothing", Permissions: managementReads},
		{Name: RoleUser, Description: "Manages their own keys and devices", Permissions: []string{"self:*"}},
		{Name: RoleScanner, Description: "Pushes reports", Permissions: strings.Fields("ingest:write agent:heartbeat")},
		{Name: RoleCollector, Description: "Reads its configuration and pushes reports",
			Permissions: strings.Fields("ingest:write agent:heartbeat agent:read")},
		{Name: RoleRunner, Description: "Runs jobs", Permissions: strings.Fields("commands:read commands:execute agent:heartbeat")},
		{Name: RoleAgent, Description: "Scans, collects and runs jobs", Permissions: strings.Fields(`
			ingest:write agent:heartbeat agent:read commands:read commands:execute
			self:agent:list self:role:list self:quota:get self:auth:pair`)},
		{Name: RoleRestricted, Description: "Holds nothing"},
	}
)

// catalog is the permissions, roles and plans that are fixed at run time.
type catalog struct {
	*access.Catalog
	plans access.Plans
}

func newCatalog(cfg Config) (*catalog, error) {
	bundles := maps.Clone(builtinBundles)
	for name, members := range cfg.Bundles {
		if bundles[name] != nil {
			return nil, fmt.Errorf("Config.Bundles: %q is built in", name)
		}
		bundles[name] = members
	}
	for _, name := range slices.AppendSeq(slices.Clone(cfg.Permissions), maps.Keys(cfg.Bundles)) {
		if strings.HasPrefix(strings.TrimPrefix(name, selfPrefix), reservedPermissions) {
			return nil, fmt.Errorf("Config.Permissions or Config.Bundles: %q starts with %q, which is reserved", name, reservedPermissions)
		}
	}
	declared, err := rbac.NewCatalog(slices.Concat(builtinPermissions, cfg.Permissions), bundles)
	if err != nil {
		return nil, fmt.Errorf("Config.Permissions or Config.Bundles: %w", err)
	}
	c := &catalog{Catalog: access.NewCatalog(declared)}
	for _, role := range builtinRoles {
		role.Permissions = slices.Concat(role.Permissions, cfg.ExtendRoles[role.Name])
		if err := c.AddRole(role); err != nil {
			return nil, fmt.Errorf("Config.ExtendRoles: %w", err)
		}
	}
	for name := range cfg.ExtendRoles {
		if _, ok := c.Role(name); !ok {
			return nil, fmt.Errorf("Config.ExtendRoles: %q is not a built-in role", name)
		}
	}
	for _, role := range cfg.Roles {
		if err := cmp.Or(checkRoleName(role.Name), c.AddRole(role)); err != nil {
			return nil, fmt.Errorf("Config.Roles: %w", err)
		}
	}
	return c, c.addPlans(cfg.Plans)
}

// FixedRole returns the built-in role, or the host's own, with this name. It
// finds none if the configuration's permissions or roles are not valid.
func (c Config) FixedRole(name string) (rbac.Role, bool) {
	declared, err := newCatalog(c)
	if err != nil {
		return rbac.Role{}, false
	}
	return declared.Role(name)
}

func checkRoleName(name string) error {
	if strings.HasPrefix(name, reservedRoles) {
		return invalid("name", "must not start with %q, which is reserved", reservedRoles)
	}
	return checkSlug("name", name)
}

// patterns checks the patterns that a caller gave, and expands their bundles.
func (c *catalog) patterns(field string, given []string) ([]string, error) {
	if len(given) > maxPatterns {
		return nil, invalid(field, "at most %d are allowed", maxPatterns)
	}
	expanded, err := c.Expand(given)
	if err != nil {
		return nil, invalid(field, "%v", err)
	}
	return expanded, nil
}

// checkWildcards refuses "*", and spellings such as "*:*" that come to the same.
func checkWildcards(field string, patterns []string, unsafeAdmin bool) error {
	for _, pattern := range patterns {
		if !unsafeAdmin && strings.Trim(pattern, "*:") == "" {
			return invalid(field, "%q gives every permission, which only a role or a grant can, with unsafe_admin", pattern)
		}
	}
	return nil
}

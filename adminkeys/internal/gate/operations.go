// Package gate holds the table of Keyward's operations, and the door through
// which package agents runs its share of them.
package gate

// Mode is how an operation uses the store.
type Mode int

const (
	// Read runs on a snapshot.
	Read Mode = iota
	// Manage holds the management lock, and commits with its audit event.
	Manage
	// Work holds a lock of its own choosing, and commits with its audit event.
	Work
	// Tally is like Work, but too frequent to be audited.
	Tally
)

// A Trait qualifies an operation.
type Trait uint16

const (
	// Self admits the self: form of the permission, for the caller's own records.
	Self Trait = 1 << iota
	// Public needs no caller: the input is its own authentication.
	Public
	// Global concerns every tenant, so only the default tenant may run it.
	Global
	// Platform reaches every tenant's records, so it needs a platform admin.
	Platform
	// Flush reads what is written behind, so this node writes that first: the usage and new hashes of keys.
	Flush
	// Log goes with Flush, and makes this node write its queued audit events instead.
	Log
	// Urgent can take access away, so it goes ahead of every other write.
	Urgent
	// Bulk is large or slow. As a write it goes last, and as a read a tenant runs one at a time.
	Bulk
	// Shared is small and frequent, so those that wait together share one
	// transaction. It must keep to the limits of a txn.Shared.
	Shared
)

// An Operation is one row of the table.
type Operation struct {
	Method     string // as in Keys.Create
	Action     string // in the audit log
	Resource   string
	Permission string // empty if any caller will do
	Mode       Mode
	Traits     Trait
}

// Is reports whether the operation has a trait.
func (o *Operation) Is(t Trait) bool { return o.Traits&t != 0 }

// All lists every operation.
var All []*Operation

func define(method, action, resource, permission string, mode Mode, traits Trait) *Operation {
	o := &Operation{method, action, resource, permission, mode, traits}
	All = append(All, o)
	return o
}

// The operations.
var (
	AdminsBootstrap = define("Admins.Bootstrap", "admin.bootstrap", "admin", "admin:create", Manage, Global|Urgent)
	AdminsCreate    = define("Admins.Create", "admin.create", "admin", "admin:create", Manage, 0)
	AdminsList      = define("Admins.List", "admin.list", "admin", "admin:list", Read, 0)
	AdminsGet       = define("Admins.Get", "admin.get", "admin", "admin:list", Read, 0)
	AdminsCurrent   = define("Admins.Current", "admin.validate", "admin", "", Read, 0)
	AdminsUpdate    = define("Admins.Update", "admin.update", "admin", "admin:update", Manage, Urgent)
	AdminsRotateKey = define("Admins.RotateKey", "admin.rotate_key", "admin", "admin:update", Manage, Urgent)
	AdminsUnlock    = define("Admins.Unlock", "admin.unlock", "admin", "admin:update", Manage, Flush)
	AdminsDelete    = define("Admins.Delete", "admin.delete", "admin", "admin:delete", Manage, Urgent)

	UsersCreate    = define("Users.Create", "user.create", "user", "user:management:write", Manage, 0)
	UsersList      = define("Users.List", "user.list", "user", "user:management:read", Read, 0)
	UsersGet       = define("Users.Get", "user.get", "user", "user:management:read", Read, 0)
	UsersUpdate    = define("Users.Update", "user.update", "user", "user:management:write", Manage, Urgent)
	UsersEnsure    = define("Users.Ensure", "user.update", "user", "user:management:write", Manage, 0)
	UsersUnlock    = define("Users.Unlock", "user.unlock", "user", "user:management:write", Manage, Flush)
	UsersDelete    = define("Users.Delete", "user.delete", "user", "user:management:write", Manage, Urgent)
	UsersLinkSSO   = define("Users.LinkSSO", "user.link", "user", "user:management:write", Manage, Urgent)
	UsersUnlinkSSO = define("Users.UnlinkSSO", "user.unlink", "user", "user:management:write", Manage, Urgent)
	UsersErase     = define("Users.Erase", "user.delete", "user", "user:management:write", Manage, Urgent)

	UsersCreatePortalLink = define("Users.CreatePortalLink", "portal.issue_link", "user", "key:create", Manage, 0)
	UsersRedeemPortalLink = define("Users.RedeemPortalLink", "portal.redeem_link", "key", "", Manage, Public)

	AgentsCreate    = define("Agents.Create", "agent.create", "agent", "agent:create", Manage, 0)
	AgentsRegister  = define("Agents.Register", "agent.register", "agent", "", Manage, Public)
	AgentsList      = define("Agents.List", "agent.list", "agent", "agent:list", Read, Self)
	AgentsGet       = define("Agents.Get", "agent.get", "agent", "agent:list", Read, Self)
	AgentsUpdate    = define("Agents.Update", "agent.update", "agent", "agent:modify", Manage, Urgent)
	AgentsEnable    = define("Agents.Enable", "agent.enable", "agent", "agent:enable", Manage, 0)
	AgentsDisable   = define("Agents.Disable", "agent.disable", "agent", "agent:disable", Manage, Urgent)
	AgentsDelete    = define("Agents.Delete", "agent.delete", "agent", "agent:delete", Manage, Urgent)
	AgentsListKeys  = define("Agents.ListKeys", "key.list", "key", "key:list", Read, Self)
	AgentsCreateKey = define("Agents.CreateKey", "key.create", "key", "key:create", Manage, Self)
	AgentsRotateKey = define("Agents.RotateKey", "key.rotate", "key", "key:rotate", Manage, Self|Urgent)
	AgentsRevokeKey = define("Agents.RevokeKey", "key.revoke", "key", "key:revoke", Manage, Self|Urgent)

	PrincipalsWhoAmI     = define("Principals.WhoAmI", "auth.whoami", "principal", "", Read, 0)
	PrincipalsExplain    = define("Principals.Explain", "caps.explain", "principal", "role:list", Read, Self)
	PrincipalsSetGrants  = define("Principals.SetGrants", "caps.grant", "principal", "caps:grant", Manage, Urgent)
	PrincipalsGrant      = define("Principals.Grant", "caps.grant", "principal", "caps:grant", Manage, 0)
	PrincipalsSetDenies  = define("Principals.SetDenies", "caps.revoke", "principal", "caps:revoke", Manage, Urgent)
	PrincipalsDeny       = define("Principals.Deny", "caps.revoke", "principal", "caps:revoke", Manage, Urgent)
	PrincipalsLiftDenies = define("Principals.LiftDenies", "caps.lift", "principal", "caps:revoke", Manage, 0)
	PrincipalsQuota      = define("Principals.Quota", "quota.get", "principal", "quota:get", Read, Self)
	PrincipalsSetQuota   = define("Principals.SetQuota", "quota.set", "principal", "quota:set", Manage, Self)
	PrincipalsUsage      = define("Principals.Usage", "usage.get", "principal", "quota:get", Read, Self|Flush)
	PrincipalsAllowance  = define("Principals.Allowance", "allowance.get", "principal", "quota:get", Read, Self)
	PrincipalsTopUp      = define("Principals.TopUp", "allowance.top_up", "principal", "quota:set", Manage, 0)
	PrincipalsSetUsed    = define("Principals.SetUsed", "usage.report", "principal", "quota:set", Tally, 0)

	KeysCreate         = define("Keys.Create", "key.create", "key", "key:create", Manage, Self)
	KeysCreateForOwner = define("Keys.CreateForOwner", "key.create", "key", "key:create", Manage, 0)
	KeysList           = define("Keys.List", "key.list", "key", "key:list", Read, Self)
	KeysGet            = define("Keys.Get", "key.get", "key", "key:list", Read, Self)
	KeysUsage          = define("Keys.Usage", "key.usage", "key", "key:list", Read, Self|Flush)
	KeysUpdate         = define("Keys.Update", "key.update", "key", "key:update", Manage, Urgent)
	KeysRename         = define("Keys.Rename", "key.update", "key", "key:create", Manage, Self)
	KeysUnlock         = define("Keys.Unlock", "key.unlock", "key", "key:update", Manage, Flush)
	KeysRotate         = define("Keys.Rotate", "key.rotate", "key", "key:rotate", Manage, Self|Urgent)
	KeysRevoke         = define("Keys.Revoke", "key.revoke", "key", "key:revoke", Manage, Self|Urgent)
	KeysTrail          = define("Keys.Trail", "key.trail", "key", "audit:read", Read, Flush|Log|Bulk)
	KeysRevokeTrail    = define("Keys.RevokeTrail", "key.revoke_trail", "key", "key:revoke", Manage, Urgent)
	KeysDerive         = define("Keys.Derive", "key.derive", "key", "", Manage, Shared)
	KeysSignIn         = define("Keys.SignIn", "auth.sign_in", "key", "", Manage, Shared)
	KeysSignOut        = define("Keys.SignOut", "auth.sign_out", "key", "", Manage, Urgent)
	KeysCheck          = define("Keys.Check", "key.verify", "key", "key:verify", Read, 0)
	KeysCheckBatch     = define("Keys.CheckBatch", "key.verify", "key", "key:verify", Read, 0)
	KeysCharge         = define("Keys.Charge", "key.charge", "key", "key:verify", Read, 0)
	KeysImport         = define("Keys.Import", "key.import", "key", "key:import", Manage, Bulk)
	KeysReportLeaked   = define("Keys.ReportLeaked", "key.leaked", "key", "", Manage, Public|Urgent)

	TokensCreate = define("Tokens.Create", "token.create", "token", "token:create", Manage, 0)
	TokensList   = define("Tokens.List", "token.list", "token", "token:list", Read, 0)
	TokensGet    = define("Tokens.Get", "token.get", "token", "token:list", Read, 0)
	TokensRevoke = define("Tokens.Revoke", "token.revoke", "token", "token:revoke", Manage, Urgent)

	InvitesCreate = define("Invites.Create", "invite.issue", "invite", "invite:issue", Manage, 0)
	InvitesResend = define("Invites.Resend", "invite.resend", "invite", "invite:issue", Manage, 0)
	InvitesList   = define("Invites.List", "invite.list", "invite", "invite:list", Read, 0)
	InvitesRevoke = define("Invites.Revoke", "invite.revoke", "invite", "invite:revoke", Manage, Urgent)
	InvitesRedeem = define("Invites.Redeem", "invite.redeem", "user", "", Manage, Public)

	DevicesCreatePairing = define("Devices.CreatePairing", "pairing.issue", "pairing", "self:auth:pair", Manage, 0)
	DevicesPair          = define("Devices.Pair", "pairing.redeem", "device", "", Manage, Public)
	DevicesChallenge     = define("Devices.Challenge", "auth.challenge", "device", "", Read, Public)
	DevicesLogin         = define("Devices.Login", "auth.login", "device", "", Manage, Public|Shared)
	DevicesList          = define("Devices.List", "device.list", "device", "key:list", Read, Self)
	DevicesRemove        = define("Devices.Remove", "device.remove", "device", "key:revoke", Manage, Self|Urgent)

	RolesCreate      = define("Roles.Create", "role.create", "role", "role:create", Manage, 0)
	RolesList        = define("Roles.List", "role.list", "role", "role:list", Read, Self)
	RolesGet         = define("Roles.Get", "role.get", "role", "role:list", Read, Self)
	RolesPermissions = define("Roles.Permissions", "permission.list", "role", "role:list", Read, Self)
	RolesUpdate      = define("Roles.Update", "role.update", "role", "role:modify", Manage, Urgent)
	RolesDelete      = define("Roles.Delete", "role.delete", "role", "role:delete", Manage, 0)

	TenantsCreate = define("Tenants.Create", "tenant.create", "tenant", "tenant:manage", Manage, 0)
	TenantsList   = define("Tenants.List", "tenant.list", "tenant", "tenant:list", Read, 0)
	TenantsGet    = define("Tenants.Get", "tenant.get", "tenant", "tenant:list", Read, 0)
	TenantsUpdate = define("Tenants.Update", "tenant.update", "tenant", "tenant:manage", Manage, Urgent)
	TenantsDelete = define("Tenants.Delete", "tenant.delete", "tenant", "tenant:manage", Manage, Urgent)

	JobsCreate  = define("Jobs.Create", "job.create", "job", "commands:write", Work, 0)
	JobsList    = define("Jobs.List", "job.list", "job", "job:list", Read, 0)
	JobsGet     = define("Jobs.Get", "job.get", "job", "job:list", Read, 0)
	JobsCancel  = define("Jobs.Cancel", "job.cancel", "job", "job:cancel", Work, 0)
	ReportsList = define("Reports.List", "report.list", "report", "ingest:read", Read, 0)
	ReportsGet  = define("Reports.Get", "report.get", "report", "ingest:read", Read, Bulk)

	AuditList       = define("Audit.List", "audit.list", "audit", "audit:read", Read, Flush|Log|Bulk)
	AuditGet        = define("Audit.Get", "audit.get", "audit", "audit:read", Read, 0)
	AuditStats      = define("Audit.Stats", "audit.stats", "audit", "audit:read", Read, Flush|Log|Bulk)
	AuditExport     = define("Audit.Export", "audit.export", "audit", "audit:read", Read, Flush|Log)
	AuditVerify     = define("Audit.Verify", "audit.verify", "audit", "audit:read", Read, Global|Flush|Log)
	AuditCheckpoint = define("Audit.Checkpoint", "audit.checkpoint", "audit", "audit:read", Read, Global|Flush|Log)
	AuditPrune      = define("Audit.Prune", "audit.prune", "audit", "audit:prune", Manage, Platform|Bulk)
	AuditSinks      = define("Audit.Sinks", "sink.list", "sink", "system:monitoring", Read, Global)
	// Leaving an event out of a sink takes evidence from its readers, so it needs the same right as pruning.
	AuditSkipEvent = define("Audit.SkipEvent", "sink.skip", "sink", "audit:prune", Manage, Platform)
	AuditMoveSink  = define("Audit.MoveSink", "sink.move", "sink", "audit:prune", Manage, Platform)

	SystemAnalytics       = define("System.Analytics", "analytics.read", "system", "analytics:system:read", Read, Flush|Bulk)
	SystemBilling         = define("System.Billing", "billing.read", "system", "analytics:system:read", Read, Flush|Bulk)
	SystemExportBilling   = define("System.ExportBilling", "billing.read", "system", "analytics:system:read", Read, Flush|Bulk)
	SystemHealth          = define("System.Health", "system.health", "system", "system:monitoring", Read, Global)
	SystemPeppers         = define("System.Peppers", "system.peppers", "system", "system:monitoring", Read, Global|Flush)
	SystemInvalidateCache = define("System.InvalidateCache", "cache.invalidate", "system", "cache:management", Manage, Global)

	// Those of package agents.
	AgentHeartbeat           = define("agents.Heartbeat", "agent.heartbeat", "agent", "agent:heartbeat", Read, 0)
	AgentIngest              = define("agents.Ingest", "report.ingest", "report", "ingest:write", Work, 0)
	AgentCheckReports        = define("agents.CheckReports", "report.check", "report", "ingest:write", Read, 0)
	AgentPoll                = define("agents.Poll", "job.poll", "job", "commands:read", Read, 0)
	AgentAcknowledge         = define("agents.Acknowledge", "job.acknowledge", "job", "commands:execute", Work, 0)
	AgentAcknowledgeAndStart = define("agents.AcknowledgeAndStart", "job.acknowledge", "job", "commands:execute", Work, 0)
	AgentStart               = define("agents.Start", "job.start", "job", "commands:execute", Work, 0)
	AgentComplete            = define("agents.Complete", "job.complete", "job", "commands:execute", Work, 0)
	AgentFail                = define("agents.Fail", "job.fail", "job", "commands:execute", Work, 0)
	AgentProfile             = define("agents.Profile", "agent.get_config", "agent", "agent:read", Read, 0)
	AgentUpdateConfig        = define("agents.UpdateConfig", "agent.configure", "agent", "agent:write", Manage, 0)
)

package sqlstore

import (
	"encoding/json"

	"github.com/keyward/keyward/store"
)

var tenants = table[store.Tenant, store.TenantFilter]{
	name:    "keyward_tenants",
	id:      func(t *store.Tenant) string { return t.ID },
	columns: "search",
	values:  func(t *store.Tenant) []any { return []any{searchText(t.ID, t.Name)} },
	filter: func(w *where, f store.TenantFilter) {
		w.index(inIDOrder, equals("id", f.ID))
		w.require(w.search(f.Search))
	},
}

var roles = table[store.Role, store.RoleFilter]{
	name:    "keyward_roles",
	id:      func(r *store.Role) string { return r.ID },
	columns: "tenant_id name",
	values:  func(r *store.Role) []any { return []any{r.TenantID, r.Name} },
	filter: func(w *where, f store.RoleFilter) {
		w.index(inAnyOrder, anyOf(w.Dialect, "tenant_id", f.TenantIDs))
		w.require(equals("name", f.Name))
	},
}

var principals = table[store.Principal, store.PrincipalFilter]{
	name:    "keyward_principals",
	id:      func(p *store.Principal) string { return p.ID },
	columns: "tenant_id kind name email roles agent_type admin active search",
	values: func(p *store.Principal) []any {
		return []any{
			p.TenantID, string(p.Kind), p.Name, p.Email, wordList(p.Roles...), p.AgentType,
			flag(p.Admin), flag(p.Active), searchText(p.Name, p.Email),
		}
	},
	filter: func(w *where, f store.PrincipalFilter) {
		tenant, kind, admin := equals("tenant_id", f.TenantID), equals("kind", f.Kind), flagged("admin", f.Admin)
		w.index(inAnyOrder, and(equals("email", f.Email), tenant).when(f.Email != ""))
		w.index(inAnyOrder, and(equals("name", f.Name), tenant).when(f.Name != ""))
		w.index(inIDOrder, admin.when(f.Admin != nil && *f.Admin))
		w.offerSearch(f.Search)
		w.index(inIDOrder, and(tenant, kind))
		w.require(admin, equals("agent_type", f.AgentType), flagged("active", f.Active),
			w.contains("roles", wordList(f.Role)).when(f.Role != ""))
	},
}

var keyUsage = table[store.KeyUsage, struct{}]{
	name:    "keyward_key_usage",
	id:      func(u *store.KeyUsage) string { return u.ID },
	columns: "last_used_at",
	values:  func(u *store.KeyUsage) []any { return []any{optionalTime(u.LastUsedAt)} },
}

var tokens = table[store.Token, store.TokenFilter]{
	name:    "keyward_tokens",
	id:      func(t *store.Token) string { return t.ID },
	columns: "tenant_id kind fingerprint issuer_id expires_at search",
	values: func(t *store.Token) []any {
		return []any{t.TenantID, string(t.Kind), t.Fingerprint, t.IssuerID, optionalTime(t.ExpiresAt), searchText(t.Name, t.Prefix)}
	},
	filter: func(w *where, f store.TokenFilter) {
		w.index(inAnyOrder, equals("fingerprint", f.Fingerprint))
		w.index(inIDOrder, equals("issuer_id", f.IssuerID))
		w.index(inIDOrder, equals("tenant_id", f.TenantID))
		w.index(inAnyOrder, compare("expires_at <=", f.ExpiresBy))
		w.require(equals("kind", f.Kind), w.search(f.Search))
	},
}

var agentStates = table[store.AgentState, store.AgentStateFilter]{
	name:    "keyward_agent_states",
	id:      func(s *store.AgentState) string { return s.ID },
	columns: "tenant_id status last_seen_at",
	values:  func(s *store.AgentState) []any { return []any{s.TenantID, s.Status, s.LastSeenAt.UnixMicro()} },
	filter: func(w *where, f store.AgentStateFilter) {
		w.index(inIDOrder, equals("tenant_id", f.TenantID))
		w.require(anyOf(w.Dialect, "status", f.Statuses), compare("last_seen_at <", f.SeenBefore))
	},
}

var reports = table[store.Report, store.ReportFilter]{
	name:    "keyward_reports",
	id:      func(r *store.Report) string { return r.ID },
	columns: "tenant_id agent_id created_at",
	values:  func(r *store.Report) []any { return []any{r.TenantID, r.AgentID, r.CreatedAt.UnixMicro()} },
	body:    func(r *store.Report) *json.RawMessage { return &r.Body },
	filter: func(w *where, f store.ReportFilter) {
		w.index(inIDOrder, equals("agent_id", f.AgentID))
		w.index(inIDOrder, equals("tenant_id", f.TenantID))
		w.index(inAnyOrder, compare("created_at <", f.CreatedBefore))
	},
}

var notes = table[store.Note, store.NoteFilter]{
	name:    "keyward_notes",
	id:      func(n *store.Note) string { return n.ID },
	columns: "kind expires_at",
	values:  func(n *store.Note) []any { return []any{n.Kind, optionalTime(n.ExpiresAt)} },
	filter: func(w *where, f store.NoteFilter) {
		w.index(inAnyOrder, compare("expires_at <=", f.ExpiresBy))
		w.index(inIDOrder, equals("kind", f.Kind))
	},
}

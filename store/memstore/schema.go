package memstore

import (
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/keyward/keyward/store"
)

// A schema is all the tables of a store.
type schema struct {
	tenants     *searchable[store.Tenant, store.TenantFilter]
	roles       *searchable[store.Role, store.RoleFilter]
	principals  *searchable[store.Principal, store.PrincipalFilter]
	keys        *searchable[store.Key, store.KeyFilter]
	tokens      *searchable[store.Token, store.TokenFilter]
	agentStates *searchable[store.AgentState, store.AgentStateFilter]
	reports     *searchable[store.Report, store.ReportFilter]
	notes       *searchable[store.Note, store.NoteFilter]
	commands    *searchable[store.Command, store.CommandFilter]
	usage       *table[string, store.KeyUsage]
	balances    *table[string, store.Balance]
	rollups     *searchable[store.Rollup, store.RollupQuery]
	events      *eventTable
	changes     *table[int64, store.Change]
}

func newSchema() *schema {
	usage := newTable(func(r *store.KeyUsage) string { return r.ID }, func(r *store.KeyUsage) { own(&r.Networks) })
	return &schema{
		tenants:     newTenants(),
		roles:       newRoles(),
		principals:  newPrincipals(),
		keys:        newKeys(usage),
		tokens:      newTokens(),
		agentStates: newAgentStates(),
		reports:     newReports(),
		notes:       newNotes(),
		commands:    newCommands(),
		usage:       usage,
		balances:    newTable(func(r *store.Balance) string { return r.ID }, ownSpending),
		rollups:     newRollups(),
		events:      newEvents(),
		changes:     newTable(func(r *store.Change) int64 { return r.Seq }, func(r *store.Change) { own(&r.Subjects) }),
	}
}

func ownSpending(b *store.Balance) {
	if b.Spending != nil {
		b.Spending = new(*b.Spending)
		own(&b.Spending.Days)
	}
}

// own replaces each slice with a copy.
func own[S ~[]E, E any](fields ...*S) {
	for _, field := range fields {
		*field = slices.Clone(*field)
	}
}

// flag returns the values of an index on a bool that meet a filter field.
func flag(want *bool) set {
	if want == nil {
		return nil
	}
	return set{strconv.FormatBool(*want): true}
}

func newTenants() *searchable[store.Tenant, store.TenantFilter] {
	type R = store.Tenant
	t := newTable(func(r *R) string { return r.ID }, nil)
	id := t.index(t.key)
	return filtered(t, func(f store.TenantFilter) query[string, R] {
		found := search(f.Search)
		return where(func(r *R) bool { return found(r.ID, r.Name) }, id.is(f.ID))
	})
}

func newRoles() *searchable[store.Role, store.RoleFilter] {
	type R = store.Role
	t := newTable(func(r *R) string { return r.ID }, func(r *R) { own(&r.Permissions) })
	tenant := t.index(func(r *R) string { return r.TenantID })
	name := t.index(func(r *R) string { return r.Name })
	return filtered(t, func(f store.RoleFilter) query[string, R] {
		return where(nil, tenant.in(setOf(f.TenantIDs)), name.is(f.Name))
	})
}

func newPrincipals() *searchable[store.Principal, store.PrincipalFilter] {
	type R = store.Principal
	t := newTable(func(r *R) string { return r.ID }, func(r *R) {
		own(&r.Roles, &r.Grants, &r.Denies, &r.Capabilities)
		own(&r.Quota.RateLimits)
		own(&r.Lockout.Locks)
		own(&r.Config)
		r.Labels, r.Quota.Limits = maps.Clone(r.Labels), maps.Clone(r.Quota.Limits)
	})
	tenant := t.index(func(r *R) string { return r.TenantID })
	kind := t.index(func(r *R) string { return string(r.Kind) })
	name := t.index(func(r *R) string { return r.Name })
	email := t.index(func(r *R) string { return r.Email })
	admin := t.index(func(r *R) string { return strconv.FormatBool(r.Admin) })
	return filtered(t, func(f store.PrincipalFilter) query[string, R] {
		found := search(f.Search)
		return where(func(r *R) bool {
			return is(r.AgentType, f.AgentType) && isSetTo(r.Active, f.Active) &&
				(f.Role == "" || slices.Contains(r.Roles, f.Role)) && found(r.Name, r.Email)
		}, tenant.is(f.TenantID), kind.is(string(f.Kind)), name.is(f.Name), email.is(f.Email), admin.in(flag(f.Admin)))
	})
}

func newKeys(usage *table[string, store.KeyUsage]) *searchable[store.Key, store.KeyFilter] {
	type R = store.Key
	t := newTable(func(r *R) string { return r.ID }, func(r *R) {
		own(&r.Scopes, &r.Resources)
		own(&r.AllowedCIDRs)
		own(&r.RateLimits)
		own(&r.Metadata)
		own(&r.Lockout.Locks)
	})
	tenant := t.index(func(r *R) string { return r.TenantID })
	principal := t.index(func(r *R) string { return r.PrincipalID })
	kind := t.index(func(r *R) string { return string(r.Kind) })
	lookup := t.index(func(r *R) string { return r.Lookup })
	lineage := t.index(func(r *R) string { return r.LineageID })
	admin := t.index(func(r *R) string { return strconv.FormatBool(r.Admin) })
	locked := func(r *R, at time.Time) bool {
		return at.IsZero() || slices.ContainsFunc(r.Lockout.Locks, func(l store.Lock) bool { return later(l.Until, at) })
	}
	unused := func(r *R, since time.Time) bool {
		if since.IsZero() {
			return true
		}
		use, ok := usage.rows.Get(r.ID)
		return before(r.CreatedAt, since) && (!ok || before(use.LastUsedAt, since))
	}
	return filtered(t, func(f store.KeyFilter) query[string, R] {
		found := search(f.Search)
		return where(func(r *R) bool {
			return isSetTo(r.PepperID, f.PepperID) && isSetTo(!r.RevokedAt.IsZero(), f.Revoked) &&
				expiresAfter(r.ExpiresAt, f.ExpiresAfter) && expiresBy(r.ExpiresAt, f.ExpiresBy) &&
				locked(r, f.LockedAt) && unused(r, f.UnusedSince) && found(r.Name, r.Prefix)
		}, tenant.is(f.TenantID), principal.in(setOf(f.PrincipalIDs)), kind.in(setOf(f.Kinds)),
			lookup.in(setOf(f.Lookups)), lineage.is(f.LineageID), admin.in(flag(f.Admin)))
	})
}

func newTokens() *searchable[store.Token, store.TokenFilter] {
	type R = store.Token
	t := newTable(func(r *R) string { return r.ID }, func(r *R) {
		own(&r.IssuerScopes, &r.IssuerResources, &r.Scopes, &r.Capabilities)
		r.Labels = maps.Clone(r.Labels)
	})
	tenant := t.index(func(r *R) string { return r.TenantID })
	fingerprint := t.index(func(r *R) string { return r.Fingerprint })
	issuer := t.index(func(r *R) string { return r.IssuerID })
	return filtered(t, func(f store.TokenFilter) query[string, R] {
		found := search(f.Search)
		return where(func(r *R) bool {
			return is(r.Kind, f.Kind) && expiresBy(r.ExpiresAt, f.ExpiresBy) && found(r.Name, r.Prefix)
		}, tenant.is(f.TenantID), fingerprint.is(f.Fingerprint), issuer.is(f.IssuerID))
	})
}

func newAgentStates() *searchable[store.AgentState, store.AgentStateFilter] {
	type R = store.AgentState
	t := newTable(func(r *R) string { return r.ID }, nil)
	tenant := t.index(func(r *R) string { return r.TenantID })
	return filtered(t, func(f store.AgentStateFilter) query[string, R] {
		return where(func(r *R) bool {
			return among(r.Status, f.Statuses) && before(r.LastSeenAt, f.SeenBefore)
		}, tenant.is(f.TenantID))
	})
}

func newReports() *searchable[store.Report, store.ReportFilter] {
	type R = store.Report
	t := newTable(func(r *R) string { return r.ID }, func(r *R) { own(&r.Body) })
	tenant := t.index(func(r *R) string { return r.TenantID })
	agent := t.index(func(r *R) string { return r.AgentID })
	reports := filtered(t, func(f store.ReportFilter) query[string, R] {
		return where(func(r *R) bool { return before(r.CreatedAt, f.CreatedBefore) }, tenant.is(f.TenantID), agent.is(f.AgentID))
	})
	reports.summary = func(r R) R {
		r.Body = nil
		return r
	}
	return reports
}

func newNotes() *searchable[store.Note, store.NoteFilter] {
	type R = store.Note
	t := newTable(func(r *R) string { return r.ID }, func(r *R) { own(&r.Value) })
	kind := t.index(func(r *R) string { return r.Kind })
	return filtered(t, func(f store.NoteFilter) query[string, R] {
		return where(func(r *R) bool { return expiresBy(r.ExpiresAt, f.ExpiresBy) }, kind.is(f.Kind))
	})
}

func newCommands() *searchable[store.Command, store.CommandFilter] {
	type R = store.Command
	t := newTable(func(r *R) string { return r.ID }, func(r *R) { own(&r.Payload, &r.Result) })
	tenant := t.index(func(r *R) string { return r.TenantID })
	agent := t.index(func(r *R) string { return r.AgentID })
	status := t.index(func(r *R) string { return string(r.Status) })
	return filtered(t, func(f store.CommandFilter) query[string, R] {
		found := search(f.Search)
		return where(func(r *R) bool {
			return is(r.Type, f.Type) && expiresBy(r.ExpiresAt, f.ExpiresBy) && found(r.Type) &&
				(f.FinishedBefore.IsZero() || !r.FinishedAt.IsZero() && before(r.FinishedAt, f.FinishedBefore))
		}, tenant.is(f.TenantID), agent.is(f.AgentID), status.in(setOf(f.Statuses)))
	})
}

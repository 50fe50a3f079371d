package storetest

import (
	"slices"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

func tenantCases() []filterCase[store.Tenant, store.TenantFilter] {
	type R = store.Tenant
	type F = store.TenantFilter
	return slices.Concat(exact[R, F]("ID"), search[R, F]("ID", "Name"))
}

func roleCases() []filterCase[store.Role, store.RoleFilter] {
	type R = store.Role
	type F = store.RoleFilter
	return slices.Concat(exact[R, F]("Name"), anyOf[R, F]("TenantIDs", "TenantID"), []filterCase[R, F]{
		{F{TenantIDs: []string{""}}, []R{{}}, []R{{TenantID: "a"}}},
		{
			F{TenantIDs: []string{"", "a"}, Name: "n"},
			[]R{{Name: "n"}, {TenantID: "a", Name: "n"}},
			[]R{{TenantID: "b", Name: "n"}, {TenantID: "a"}, {}},
		},
	})
}

func principalCases() []filterCase[store.Principal, store.PrincipalFilter] {
	type R = store.Principal
	type F = store.PrincipalFilter
	return slices.Concat(
		exact[R, F]("TenantID", "Kind", "Name", "Email", "AgentType"),
		equals[R, F]("Role", "Roles"),
		search[R, F]("Name", "Email"),
		[]filterCase[R, F]{
			{
				F{Role: "b"},
				[]R{{Roles: []string{"a", "b", "c"}}, {Roles: []string{"b", "b"}}},
				[]R{{}, {Roles: []string{"a,b,c", "a b c", `"b"`, "a\nb\nc"}}, {Grants: []string{"b"}}},
			},
			{F{Admin: new(true)}, []R{{Admin: true}}, []R{{Active: true}}},
			{F{Admin: new(false)}, []R{{Active: true}}, []R{{Admin: true}}},
			{F{Active: new(true)}, []R{{Active: true}}, []R{{Admin: true}}},
			{F{Active: new(false)}, []R{{Admin: true}}, []R{{Active: true}}},
		})
}

func keyCases() []filterCase[store.Key, store.KeyFilter] {
	type R = store.Key
	type F = store.KeyFilter
	locked := func(until ...time.Time) (key R) {
		for _, t := range until {
			key.Lockout.Locks = append(key.Lockout.Locks, store.Lock{Source: t.String(), Until: t})
		}
		return key
	}
	return slices.Concat(
		exact[R, F]("TenantID", "LineageID"),
		anyOf[R, F]("PrincipalIDs", "PrincipalID"),
		anyOf[R, F]("Kinds", "Kind"),
		anyOf[R, F]("Lookups", "Lookup"),
		search[R, F]("Name", "Prefix"),
		expiresBy(func(t time.Time) R { return R{ExpiresAt: t} }, F{ExpiresBy: at}),
		[]filterCase[R, F]{
			{F{PepperID: new("a")}, []R{{PepperID: "a"}}, []R{{}, {PepperID: "A"}, {PepperID: "ab"}}},
			{F{PepperID: new("")}, []R{{}}, []R{{PepperID: "a"}}},
			{F{PepperID: new("a\x00")}, nil, []R{{}, {PepperID: "a"}}},
			{F{Admin: new(true)}, []R{{Admin: true}}, []R{{}}},
			{F{Admin: new(false)}, []R{{}}, []R{{Admin: true}}},
			{F{Revoked: new(true)}, []R{{RevokedAt: at}}, []R{{}, {ReplacedAt: at, ExpiresAt: at}}},
			{F{Revoked: new(false)}, []R{{}, {ReplacedAt: at, ExpiresAt: at}}, []R{{RevokedAt: at}}},
			{F{ExpiresAfter: at}, []R{{}, {ExpiresAt: after}}, []R{{ExpiresAt: at}, {ExpiresAt: before}}},
			{F{ExpiresAfter: before, ExpiresBy: at}, []R{{ExpiresAt: at}}, []R{{}, {ExpiresAt: before}, {ExpiresAt: after}}},
			{F{LockedAt: at}, []R{locked(after), locked(before, after, at)}, []R{{}, locked(at), locked(before, at)}},
			{F{UnusedSince: at}, []R{{CreatedAt: before}}, []R{{CreatedAt: at}, {CreatedAt: after}}},
		})
}

// expiresBy returns the case for a filter whose ExpiresBy is at.
func expiresBy[R, F any](expiring func(time.Time) R, filter F) []filterCase[R, F] {
	farOff := time.Date(9999, 1, 1, 0, 0, 0, 0, time.UTC)
	return []filterCase[R, F]{{
		filter,
		[]R{expiring(time.Unix(0, 0)), expiring(before), expiring(at), expiring(at.Add(100 * time.Nanosecond))},
		[]R{expiring(time.Time{}), expiring(after), expiring(farOff)},
	}}
}

func tokenCases() []filterCase[store.Token, store.TokenFilter] {
	type R = store.Token
	type F = store.TokenFilter
	return slices.Concat(
		exact[R, F]("TenantID", "Kind", "Fingerprint", "IssuerID"),
		search[R, F]("Name", "Prefix"),
		expiresBy(func(t time.Time) R { return R{ExpiresAt: t} }, F{ExpiresBy: at}))
}

func agentStateCases() []filterCase[store.AgentState, store.AgentStateFilter] {
	type R = store.AgentState
	type F = store.AgentStateFilter
	return slices.Concat(exact[R, F]("TenantID"), anyOf[R, F]("Statuses", "Status"), []filterCase[R, F]{
		{F{SeenBefore: at}, []R{{}, {LastSeenAt: before}}, []R{{LastSeenAt: at}, {LastSeenAt: after}}},
	})
}

func reportCases() []filterCase[store.Report, store.ReportFilter] {
	type R = store.Report
	type F = store.ReportFilter
	return slices.Concat(exact[R, F]("TenantID", "AgentID"), []filterCase[R, F]{
		{F{CreatedBefore: at}, []R{{CreatedAt: before}}, []R{{CreatedAt: at}, {CreatedAt: after}}},
	})
}

func noteCases() []filterCase[store.Note, store.NoteFilter] {
	type R = store.Note
	type F = store.NoteFilter
	return slices.Concat(exact[R, F]("Kind"), expiresBy(func(t time.Time) R { return R{ExpiresAt: t} }, F{ExpiresBy: at}))
}

func commandCases() []filterCase[store.Command, store.CommandFilter] {
	type R = store.Command
	type F = store.CommandFilter
	return slices.Concat(
		exact[R, F]("TenantID", "AgentID", "Type"),
		anyOf[R, F]("Statuses", "Status"),
		search[R, F]("Type"),
		expiresBy(func(t time.Time) R { return R{ExpiresAt: t} }, F{ExpiresBy: at}),
		[]filterCase[R, F]{{F{FinishedBefore: at}, []R{{FinishedAt: before}}, []R{{}, {FinishedAt: at}, {FinishedAt: after}}}})
}

// eventCases relies on events being numbered from 1, the misses first.
func eventCases() []filterCase[audit.Event, store.EventFilter] {
	type R = audit.Event
	type F = store.EventFilter
	return slices.Concat(
		exact[R, F]("TenantID", "ActorID", "ActorEmail", "KeyID", "Action", "ResourceType", "ResourceID"),
		anyOf[R, F]("Outcomes", "Outcome"),
		search[R, F]("Action", "ActorEmail", "ActorName", "ResourceID", "ResourceName", "ErrorMessage", "RequestPath", "IPAddress", "RequestID"),
		[]filterCase[R, F]{
			{F{NotActions: []string{"a", "b"}}, []R{{}, {Action: "ab"}}, []R{{Action: "a"}, {Action: "b"}}},
			{F{From: at}, []R{{CreatedAt: at}, {CreatedAt: after}}, []R{{CreatedAt: before}}},
			{F{To: at}, []R{{CreatedAt: before}}, []R{{CreatedAt: at}, {CreatedAt: after}}},
			{F{AfterSeq: 2}, []R{{}, {}}, []R{{}, {}}},
			{F{BeforeSeq: 1}, nil, []R{{}, {}}},
		})
}

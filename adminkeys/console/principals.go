package console

import (
	"errors"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

const previewRows = 8

// A directory is users, admins or agents: the calls in which they differ, for
// the pages that they share.
type directory struct {
	path, noun string
	get        func(v *visit, id string) (adminkeys.Principal, error)
	search     func(v *visit, q adminkeys.PrincipalQuery) ([]adminkeys.Principal, error)
	setActive  func(v *visit, id string, active bool) error
	unlock     func(v *visit, id string) error
	delete     func(v *visit, id string) error
}

func principalBadge(p adminkeys.Principal) value {
	if p.IsActive && p.LockedUntil != nil {
		return badge("locked")
	}
	return activeBadge(p.IsActive)
}

func (d *directory) name(v *visit, p adminkeys.Principal) value {
	return text(p.Name).noting(p.Email).to(v.link(d.path + "/" + p.ID))
}

// show draws a principal's page, with the facts and actions of its kind.
func (d *directory) show(v *visit, p adminkeys.Principal, facts []fact, actions ...action) (*page, error) {
	path, other := d.path+"/"+p.ID, p.ID != v.caller.PrincipalID()
	pg := &page{Title: p.Name, Lead: p.Email, Badge: principalBadge(p)}
	pg.Actions = v.offerOn(p.ID, slices.Concat([]action{history(p.ID), secondary("Edit", path+"/edit")}, actions, []action{
		dialog("Unlock", path+"/unlock").when(p.LockedUntil != nil && d.unlock != nil),
		dialog("Activate", path+"/activate").when(!p.IsActive),
		dialog("Deactivate", path+"/deactivate").when(p.IsActive && other),
		danger("Delete", path+"/delete").when(other),
	})...)
	if !p.IsActive {
		pg.Notices = append(pg.Notices, notice{neutral, "This " + d.noun + " is deactivated", "Their keys, and the tokens that they issued, are suspended."})
	}
	if p.LockedUntil != nil {
		pg.Notices = append(pg.Notices, notice{warn, "Locked after repeated wrong secrets", "The lock ends " + v.when(p.LockedUntil).Text + "."})
	}

	keys, keysErr := v.keysCard(path, p)
	explain, explainErr := v.explainCard(p)
	usage, quota, usageErr := v.usageAndQuota(path, p)
	devices, devicesErr := v.devicesCard(p)
	pg.Main = []*card{keys, v.accessCard(path, p), explain, usage, devices}
	pg.Side = []*card{{Title: "Details", Facts: append(facts,
		fact{"Tenant", v.tenantLink(p.TenantID)}, fact{"Labels", labelChips(p.Labels).or("None")},
		fact{"Created", v.exactly(&p.CreatedAt)}, fact{"Created by", v.creator(p.CreatedBy)}, fact{"ID", copyable(p.ID)},
	)}, quota}
	return pg, errors.Join(keysErr, explainErr, usageErr, devicesErr)
}

func (v *visit) keysCard(path string, p adminkeys.Principal) (*card, error) {
	if !v.canOn(p.ID, gate.KeysList) {
		return nil, nil
	}
	keys, err := v.Keys.List(v.ctx, v.caller, adminkeys.KeyQuery{Page: preview(previewRows), PrincipalID: p.ID})
	c := &card{Title: "Keys", Actions: v.offerOn(p.ID,
		secondary("View all", withQuery("/keys", "owner", p.ID, "status", "all")),
		primary("Create key", path+"/key").when(!p.IsAdmin || v.canChangeAdmin(p.ID)),
	)}
	c.Table = tableOf(keys.Data, []string{"Key", "Status", "Last used", "Expires"}, func(k adminkeys.Key) []value {
		return []value{v.keyName(k), keyBadge(k), v.when(k.LastUsedAt).or("Never"), v.when(k.ExpiresAt).or("Never")}
	})
	if c.Table == nil {
		c.Empty = &empty{Icon: "key", Title: "No active keys", Text: p.Name + " needs a key to make requests."}
	} else if keys.NextCursor != "" {
		c.Hint = "The newest of " + total(keys, "active key") + "."
	}
	return c, err
}

func (v *visit) accessCard(path string, p adminkeys.Principal) *card {
	row := func(label, form string, list []string) fact {
		val := chips(list).or("None")
		val.Actions = v.offer(secondary("Edit "+form, path+"/"+form))
		return fact{label, val}
	}
	return &card{
		Title: "Access", Hint: "Roles and grants give permissions. A deny wins over both.",
		Facts: []fact{row("Roles", "roles", p.Roles), row("Grants", "grants", p.Grants), row("Denies", "denies", p.Denies)},
	}
}

// explainCard answers why a principal can or cannot do something.
func (v *visit) explainCard(p adminkeys.Principal) (*card, error) {
	if !v.canOn(p.ID, gate.PrincipalsExplain) {
		return nil, nil
	}
	ask := &field{Kind: "search", Name: "permission", Label: "Permission", Placeholder: "Type a permission", Options: plainOptions(v.Permissions()...)}
	c := &card{
		Title: "Check a permission", Hint: "See which role, grant or deny decides it.",
		Filters: &filters{Fields: []*field{ask}, Button: "Check"},
	}
	if !v.fill(c.Filters.Fields) {
		return c, nil
	}
	e, err := v.Principals.Explain(v.ctx, v.caller, p.ID, ask.Value())
	switch {
	case errors.Is(err, adminkeys.ErrInvalid):
		c.Notices, err = []notice{{warn, "That is not a permission", sentence(adminkeys.AsError(err).Message)}}, nil
	case e.Allowed:
		c.Notices = []notice{{good, p.Name + " has " + e.Permission, e.Reason + " A key's scopes can still leave it out."}}
	default:
		c.Notices = []notice{{bad, p.Name + " does not have " + e.Permission, e.Reason}}
	}
	return c, err
}

func (v *visit) usageAndQuota(path string, p adminkeys.Principal) (usage, quota *card, err error) {
	if !v.canOn(p.ID, gate.PrincipalsUsage) {
		return nil, nil, nil
	}
	u, err := v.Principals.Usage(v.ctx, v.caller, p.ID, v.period())
	keys := text(grouped(u.WorkingKeys))
	if u.Quota.MaxKeys > 0 {
		keys.Text += " of " + grouped(u.Quota.MaxKeys)
	}
	quota = &card{Title: "Quota", Actions: v.offerOn(p.ID, secondary("Edit quota", path+"/quota")), Facts: []fact{
		{"Rate limits", chips(mapped(u.Quota.RateLimits, formatRate)).or("Only each key's tier")}, {"Working keys", keys},
	}}
	for _, name := range sortedKeys(u.Quota.Limits) {
		quota.Facts = append(quota.Facts, fact{name, text(grouped(u.Used[name]) + " of " + grouped(u.Quota.Limits[name]))})
	}
	return v.usageCard(u.Usage), quota, err
}

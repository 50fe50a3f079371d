package console

import (
	"errors"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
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

func principalBadge(p adminkeys.Principal) ui.Value {
	if p.IsActive && p.LockedUntil != nil {
		return ui.Badge("locked")
	}
	return ui.ActiveBadge(p.IsActive)
}

func (d *directory) name(v *visit, p adminkeys.Principal) ui.Value {
	return ui.Text(p.Name).Noting(p.Email).To(v.link(d.path + "/" + p.ID))
}

// show draws a principal's page, with the facts and actions of its kind.
func (d *directory) show(v *visit, p adminkeys.Principal, facts []ui.Fact, actions ...ui.Action) (*ui.Page, error) {
	path, other := d.path+"/"+p.ID, p.ID != v.Caller.PrincipalID()
	pg := &ui.Page{Title: p.Name, Lead: p.Email, Badge: principalBadge(p)}
	pg.Actions = v.offerOn(p.ID, slices.Concat([]ui.Action{history(p.ID), ui.Secondary("Edit", path+"/edit")}, actions, []ui.Action{
		ui.Dialog("Unlock", path+"/unlock").When(p.LockedUntil != nil && d.unlock != nil),
		ui.Dialog("Activate", path+"/activate").When(!p.IsActive),
		ui.Dialog("Deactivate", path+"/deactivate").When(p.IsActive && other),
		ui.Danger("Delete", path+"/delete").When(other),
	})...)
	if !p.IsActive {
		pg.Notices = append(pg.Notices, ui.Notice{Tone: ui.Neutral, Title: "This " + d.noun + " is deactivated", Text: "Their keys, and the tokens that they issued, are suspended."})
	}
	if p.LockedUntil != nil {
		pg.Notices = append(pg.Notices, ui.Notice{
			Tone: ui.Warn, Title: "Locked after repeated wrong secrets", Text: "The lock ends " + v.When(p.LockedUntil).Text + ".",
			Actions: v.offer(ui.Secondary("See the attempts", ui.WithQuery("/audit", "about", p.ID, "action", actionAuthFailure))),
		})
	}

	keys, keysErr := v.keysCard(path, p)
	explain, explainErr := v.explainCard(p)
	usage, quota, usageErr := v.usageAndQuota(path, p)
	devices, devicesErr := v.devicesCard(p)
	pg.Main = []*ui.Card{keys, v.accessCard(path, p), explain, usage, devices}
	pg.Side = []*ui.Card{{Title: "Details", Facts: append(facts,
		ui.Fact{Label: "Tenant", Value: v.tenantLink(p.TenantID)}, ui.Fact{Label: "Labels", Value: ui.LabelChips(p.Labels).Or("None")},
		ui.Fact{Label: "Created", Value: v.Exactly(&p.CreatedAt)}, ui.Fact{Label: "Created by", Value: v.creator(p.CreatedBy)}, ui.Fact{Label: "ID", Value: ui.Copyable(p.ID)},
	)}, v.signOnCard(path, p), quota}
	return pg, errors.Join(keysErr, explainErr, usageErr, devicesErr)
}

func (v *visit) keysCard(path string, p adminkeys.Principal) (*ui.Card, error) {
	if !v.canOn(p.ID, gate.KeysList) {
		return nil, nil
	}
	keys, err := v.Keys.List(v.Ctx, v.Caller, adminkeys.KeyQuery{Page: preview(previewRows), PrincipalID: p.ID})
	c := &ui.Card{Title: "Keys", Actions: v.offerOn(p.ID,
		ui.Secondary("View all", ui.WithQuery("/keys", "owner", p.ID, "status", "all")),
		ui.Primary("Create key", path+"/key").When(!p.IsAdmin || v.canChangeAdmin(p.ID)),
	)}
	c.Table = ui.TableOf(keys.Data, []string{"Key", "Status", "Last used", "Expires"}, func(k adminkeys.Key) []ui.Value {
		return []ui.Value{v.keyName(k), keyBadge(k), v.When(k.LastUsedAt).Or("Never"), v.When(k.ExpiresAt).Or("Never")}
	})
	if c.Table == nil {
		c.Empty = &ui.Empty{Icon: "key", Title: "No active keys", Text: p.Name + " needs a key to make requests."}
	} else if keys.NextCursor != "" {
		c.Hint = "The newest of " + ui.Total(keys, "active key") + "."
	}
	return c, err
}

func (v *visit) accessCard(path string, p adminkeys.Principal) *ui.Card {
	row := func(label, form string, list []string) ui.Fact {
		val := ui.Chips(list).Or("None")
		val.Actions = v.offer(ui.Secondary("Edit "+form, path+"/"+form))
		return ui.Fact{Label: label, Value: val}
	}
	return &ui.Card{
		Title: "Access", Hint: "Roles and grants give permissions. A deny wins over both.",
		Facts: []ui.Fact{
			row("Roles", "roles", p.Roles),
			row("Grants", "grants", p.Grants),
			row("Denies", "denies", p.Denies),
		},
	}
}

// explainCard answers why a principal can or cannot do something.
func (v *visit) explainCard(p adminkeys.Principal) (*ui.Card, error) {
	if !v.canOn(p.ID, gate.PrincipalsExplain) {
		return nil, nil
	}
	ask := &ui.Field{Kind: "search", Name: "permission", Label: "Permission", Placeholder: "Type a permission", Options: ui.PlainOptions(v.Permissions()...)}
	c := &ui.Card{
		Title: "Check a permission", Hint: "See which role, grant or deny decides it.",
		Filters: &ui.Filters{Fields: []*ui.Field{ask}, Button: "Check"},
	}
	if !v.fill(c.Filters.Fields) {
		return c, nil
	}
	e, err := v.Principals.Explain(v.Ctx, v.Caller, p.ID, ask.Value())
	switch {
	case errors.Is(err, adminkeys.ErrInvalid):
		c.Notices, err = []ui.Notice{{Tone: ui.Warn, Title: "That is not a permission", Text: ui.Sentence(adminkeys.AsError(err).Message)}}, nil
	case e.Allowed:
		c.Notices = []ui.Notice{{Tone: ui.Good, Title: p.Name + " has " + e.Permission, Text: e.Reason + " A key's scopes can still leave it out."}}
	default:
		c.Notices = []ui.Notice{{Tone: ui.Bad, Title: p.Name + " does not have " + e.Permission, Text: e.Reason}}
	}
	return c, err
}

func (v *visit) usageAndQuota(path string, p adminkeys.Principal) (usage, quota *ui.Card, err error) {
	if !v.canOn(p.ID, gate.PrincipalsUsage) {
		return nil, nil, nil
	}
	u, err := v.Principals.Usage(v.Ctx, v.Caller, p.ID, v.Period())
	keys := ui.Text(ui.Grouped(u.WorkingKeys))
	if u.Quota.MaxKeys > 0 {
		keys.Text += " of " + ui.Grouped(u.Quota.MaxKeys)
	}
	quota = &ui.Card{Title: "Quota", Actions: v.offerOn(p.ID, ui.Secondary("Edit quota", path+"/quota")), Facts: []ui.Fact{
		{Label: "Rate limits", Value: ui.Chips(collect.Map(u.Quota.RateLimits, formatRate)).Or("Only each key's tier")},
		{Label: "Working keys", Value: keys},
	}}
	for _, name := range ui.SortedKeys(u.Quota.Limits) {
		quota.Facts = append(quota.Facts, ui.Fact{Label: name, Value: ui.Text(ui.Grouped(u.Used[name]) + " of " + ui.Grouped(u.Quota.Limits[name]))})
	}
	return v.usageCard(u.Usage, "actor", p.ID), quota, err
}

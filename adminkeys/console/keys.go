package console

import (
	"cmp"
	"errors"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/store"
)

// keysIn returns the query behind a choice of the status filter.
func keysIn(view string) adminkeys.KeyQuery {
	switch view {
	case "all":
		return adminkeys.KeyQuery{IncludeRevoked: true, IncludeExpired: true}
	case "locked":
		return adminkeys.KeyQuery{Locked: true}
	case "expiring":
		return adminkeys.KeyQuery{ExpiresWithinDays: expiringDays}
	case "never expiring":
		return adminkeys.KeyQuery{NeverExpires: true}
	case "unused":
		return adminkeys.KeyQuery{UnusedDays: unusedDays}
	}
	return adminkeys.KeyQuery{Status: adminkeys.Status(view)}
}

func listKeys(v *visit) (*ui.Page, error) {
	q := keysIn(v.Param("status"))
	q.Page, q.TenantID, q.PrincipalID = v.page(), v.Param("tenant"), v.Param("owner")
	q.Search, q.SearchOwners = v.Param("q"), true
	keys, err := v.Keys.List(v.Ctx, v.Caller, q)
	if err != nil {
		return nil, err
	}
	requests, err := v.recentRequests(keys.Data)
	return listing[adminkeys.Key]{
		title: "Keys", noun: "key", lead: "Every API key, with who holds it and what it may do.",
		actions: []ui.Action{ui.Primary("Create key", "/new/key")},
		filters: []*ui.Field{
			searchFilter("Search by name, prefix or owner"),
			choiceFilter("status", "Status", "Active", "expiring", "never expiring", "unused", "locked", "expired", "revoked", "all"),
			v.carried("owner", "Owner"), v.carried("tenant", "Tenant"),
		},
		columns: []string{"Key", "Status", "Owner", "Scopes", "Last " + ui.Plural(recentDays, "day"), ""},
		row: func(k adminkeys.Key) []ui.Value {
			status := keyBadge(k)
			if k.Status == adminkeys.StatusActive && k.ExpiresAt != nil {
				status.Note = "Ends " + v.When(k.ExpiresAt).Text
			}
			return []ui.Value{v.keyName(k), status, v.keyOwner(k), orNoScopes(ui.SomeChips(k.Scopes)), requests[k.ID], {Actions: v.keyDialogs(k)}}
		},
		none: ui.Empty{Icon: "key", Title: "No active keys", Text: "Create a key for a user or an agent, and choose what it may do."},
	}.show(v)(keys, err)
}

func orNoScopes(scopes ui.Value) ui.Value {
	if scopes.IsZero() {
		return ui.Value{Text: "No scopes", Tone: ui.Warn}
	}
	return scopes
}

func (v *visit) keyName(k adminkeys.Key) ui.Value {
	return ui.Value{Text: k.Name, Link: v.link("/keys/" + k.ID), Note: k.Prefix, MonoNote: true}
}

func (v *visit) keyOwner(k adminkeys.Key) ui.Value {
	d := users
	switch {
	case k.PrincipalName == "":
		return ui.Quiet("Deleted")
	case k.PrincipalKind == store.AgentPrincipal:
		d = agents
	}
	return ui.Text(k.PrincipalName).To(v.link(d.path + "/" + k.PrincipalID))
}

func keyBadge(k adminkeys.Key) ui.Value {
	switch {
	case k.Status == adminkeys.StatusActive && len(k.Locks) > 0:
		return ui.Badge("locked")
	case k.Status == adminkeys.StatusActive && k.ReplacedBy != "":
		return ui.Badge("rotated")
	}
	return ui.Badge(k.Status)
}

func showKey(v *visit) (*ui.Page, error) {
	k, err := v.Keys.Get(v.Ctx, v.Caller, v.id())
	if err != nil {
		return nil, err
	}
	usage, err := v.Keys.Usage(v.Ctx, v.Caller, k.ID, v.Period())
	if err != nil {
		return nil, err
	}
	failures, failuresErr := v.failuresCard(k, usage)
	var warningsErr error
	if k.Status == adminkeys.StatusActive {
		k.Warnings, warningsErr = v.console.passage.Lookups.KeyWarnings(v.Ctx, v.Caller, k.ID)
	}
	access := &ui.Card{Title: "Access", Facts: []ui.Fact{
		{Label: "Scopes", Value: orNoScopes(ui.Chips(k.Scopes)).Noting(scopesNote(k))},
		{Label: "Resources", Value: resourcesValue(k.Resources)},
		{Label: "Allowed addresses", Value: ui.Chips(k.AllowedCIDRs).Or("Any")},
		{Label: "Rate limit tier", Value: ui.Text(k.Tier)},
		{Label: "Own rate limits", Value: ui.Chips(collect.Map(k.RateLimits, formatRate)).Or("None")},
		{Label: "Credits", Value: creditsValue(k.Credits)},
	}}
	details := &ui.Card{Title: "Details", Facts: []ui.Fact{
		{Label: "Prefix", Value: ui.Copyable(k.Prefix)},
		{Label: "Owner", Value: v.keyOwner(k)},
		{Label: "Tenant", Value: v.tenantLink(k.TenantID)},
		{Label: "Environment", Value: ui.Text(ui.Capital(string(k.Environment)))},
		{Label: "Last used", Value: v.When(k.LastUsedAt).Or("Never")},
		{Label: "Last used from", Value: v.address(k.LastUsedIP)},
		{Label: "Total uses", Value: ui.Text(ui.Grouped(k.UseCount))},
		{Label: "Expires", Value: v.Exactly(k.ExpiresAt).Or("Never")},
		{Label: "Created", Value: v.Exactly(&k.CreatedAt)},
		{Label: "Created by", Value: v.creator(k.CreatedBy)},
		{Label: "ID", Value: ui.Copyable(k.ID)},
	}}
	if k.ReplacedBy != "" {
		details.Facts = append(details.Facts, ui.Fact{Label: "Replaced by", Value: ui.Record(k.ReplacedBy)})
	}
	return &ui.Page{
		Title: k.Name, Badge: keyBadge(k), Actions: v.keyActions(k), Notices: append(v.keyNotices(k), warningNotices(k.Warnings)...),
		Main: []*ui.Card{failures, v.usageCard(usage, "about", k.ID), access, ui.CodeCard("Metadata", k.Metadata)}, Side: []*ui.Card{details},
	}, errors.Join(failuresErr, warningsErr)
}

func (v *visit) keyActions(k adminkeys.Key) []ui.Action {
	path := "/keys/" + k.ID
	edit := ui.Secondary("Edit", path+"/edit").When(v.canChangeKey(k) && k.ParentID == "")
	return append(v.offerOn(k.PrincipalID, history(k.ID), ui.Secondary("Trail", path+"/trail"), edit), v.keyDialogs(k)...)
}

// keyDialogs are the actions that both a key's page and its row offer.
func (v *visit) keyDialogs(k adminkeys.Key) []ui.Action {
	if !v.canChangeKey(k) {
		return nil
	}
	path := "/keys/" + k.ID
	return v.offerOn(k.PrincipalID,
		ui.Dialog("Unlock", path+"/unlock").When(len(k.Locks) > 0),
		ui.Dialog("Rotate", path+"/rotate").When(k.ParentID == "" && k.Status == adminkeys.StatusActive),
		ui.Danger("Revoke", path+"/revoke"),
	)
}

func (v *visit) canChangeKey(k adminkeys.Key) bool {
	return k.Status != adminkeys.StatusRevoked && (!k.IsAdmin || v.canChangeAdmin(k.PrincipalID))
}

// warningNotices shows the service's warnings about a key in one notice, or in none.
func warningNotices(warnings []string) []ui.Notice {
	if len(warnings) == 0 {
		return nil
	}
	sentences := collect.Map(warnings, func(warning string) string {
		if first, _, _ := strings.Cut(warning, " "); strings.Contains(first, ":") { // a permission keeps its case
			return warning + "."
		}
		return ui.Sentence(warning)
	})
	return []ui.Notice{{Tone: ui.Warn, Title: "This key may not do what you expect", Text: strings.Join(sentences, " ")}}
}

// canChangeAdmin keeps buttons that are sure to be refused off another admin's records.
func (v *visit) canChangeAdmin(id string) bool {
	return id == v.Caller.PrincipalID() || v.can(gate.AdminsUpdate)
}

func (v *visit) keyNotices(k adminkeys.Key) (notices []ui.Notice) {
	switch {
	case k.RevokedAt != nil:
		return []ui.Notice{{Tone: ui.Bad, Title: "Revoked " + v.When(k.RevokedAt).Text, Text: "Reason: " + cmp.Or(k.RevokedReason, "none given")}}
	case k.ReplacedBy != "" && k.Status == adminkeys.StatusActive:
		notices = append(notices, ui.Notice{Tone: ui.Warn, Title: "This key has been rotated", Text: "It stops working " + v.When(k.ExpiresAt).Text + ". Move its clients to the new key."})
	}
	if len(k.Locks) > 0 {
		sources := collect.Map(k.Locks, func(l adminkeys.Lock) string {
			return cmp.Or(l.Source, "every address") + " (ends " + v.When(&l.Until).Text + ")"
		})
		notices = append(notices, ui.Notice{Tone: ui.Warn, Title: "Locked after repeated wrong secrets", Text: "Refused from " + strings.Join(sources, ", ") + "."})
	}
	return notices
}

func scopesNote(k adminkeys.Key) string {
	if k.IsAdmin {
		return "An admin key: its owner's admin roles count, within these scopes."
	}
	return "The key holds what its owner holds, within these scopes."
}

func creditsValue(c *adminkeys.Credits) ui.Value {
	if c == nil {
		return ui.Quiet("Unlimited")
	}
	note := ui.Grouped(c.Cost) + " for each request"
	if c.Refill != nil {
		note += ", refilled to " + ui.Grouped(c.Refill.Amount) + " " + string(c.Refill.Interval)
	}
	return ui.Text(ui.Grouped(c.Balance) + " left").Noting(note)
}

// chooseKeyOwner searches for a principal, as there can be too many to list.
func chooseKeyOwner(v *visit) (*ui.Page, error) {
	const each = 6
	q, search := adminkeys.PrincipalQuery{Page: preview(each), Search: v.Param("q")}, searchFilter("Search by name or email")
	owners := &ui.Table{Columns: []string{"Owner", "Kind", "Tenant", ""}}
	for _, d := range []*directory{users, agents, admins} {
		if !v.canOpen("", d.path) {
			continue
		}
		found, err := d.search(v, q)
		if err != nil {
			return nil, err
		}
		for _, p := range found {
			choose := v.offerOn(p.ID, ui.Secondary("Choose", d.path+"/"+p.ID+"/key").When(!p.IsAdmin || v.canChangeAdmin(p.ID)))
			if choose != nil {
				name := ui.Text(p.Name).Noting(p.Email).To(choose[0].Link)
				owners.Rows = append(owners.Rows, []ui.Value{name, ui.Badge(d.noun), v.tenantLink(p.TenantID), {Actions: choose}})
			}
		}
	}
	c := &ui.Card{Filters: &ui.Filters{Fields: []*ui.Field{search.With(q.Search)}, Button: "Search"}, Table: owners}
	if len(owners.Rows) == 0 {
		c.Table, c.Empty = nil, &ui.Empty{Icon: "search", Title: "Nobody matches", Text: "A key belongs to a user, an agent or an admin.", Actions: v.offer(ui.Primary("Create user", "/new/user"))}
	}
	return &ui.Page{
		Title: "Who is the key for?", Lead: "A key never holds more than its owner. The newest are listed; search for others.", Section: "/keys",
		Actions: v.offer(ui.Secondary("Create user", "/new/user"), ui.Secondary("Myself", "/admins/"+v.Caller.PrincipalID()+"/key")),
		Main:    []*ui.Card{c},
	}, nil
}

func resourcesValue(resources []string) ui.Value {
	if resources == nil {
		return ui.Chips(nil).Or("Any")
	}
	return ui.Chips(resources).Or("None")
}

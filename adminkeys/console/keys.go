package console

import (
	"cmp"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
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
	case "unused":
		return adminkeys.KeyQuery{UnusedDays: unusedDays}
	}
	return adminkeys.KeyQuery{Status: adminkeys.Status(view)}
}

func listKeys(v *visit) (*page, error) {
	q := keysIn(v.param("status"))
	q.Page, q.Search, q.TenantID, q.PrincipalID = v.page(), v.param("q"), v.param("tenant"), v.param("owner")
	return listing[adminkeys.Key]{
		title: "Keys", noun: "key", lead: "Every API key, with who holds it and what it may do.",
		actions: []action{primary("Create key", "/new/key")},
		filters: []*field{
			searchFilter("Search by name or prefix"),
			choiceFilter("status", "Status", "Active", "expiring", "unused", "locked", "expired", "revoked", "all"),
			v.carried("owner", "Owner"), v.carried("tenant", "Tenant"),
		},
		columns: []string{"Key", "Status", "Owner", "Scopes", "Last used", "Expires"},
		row: func(k adminkeys.Key) []value {
			return []value{v.keyName(k), keyBadge(k), v.keyOwner(k), someChips(k.Scopes).or("None"), v.when(k.LastUsedAt).or("Never"), v.when(k.ExpiresAt).or("Never")}
		},
		none: empty{Icon: "key", Title: "No active keys", Text: "Create a key for a user or an agent, and choose what it may do."},
	}.show(v)(v.Keys.List(v.ctx, v.caller, q))
}

func (v *visit) keyName(k adminkeys.Key) value {
	return value{Text: k.Name, Link: v.link("/keys/" + k.ID), Note: k.Prefix, MonoNote: true}
}

func (v *visit) keyOwner(k adminkeys.Key) value {
	d := users
	switch {
	case k.PrincipalName == "":
		return quiet("Deleted")
	case k.PrincipalKind == store.AgentPrincipal:
		d = agents
	}
	return text(k.PrincipalName).to(v.link(d.path + "/" + k.PrincipalID))
}

func keyBadge(k adminkeys.Key) value {
	switch {
	case k.Status == adminkeys.StatusActive && len(k.Locks) > 0:
		return badge("locked")
	case k.Status == adminkeys.StatusActive && k.ReplacedBy != "":
		return badge("rotated")
	}
	return badge(k.Status)
}

func showKey(v *visit) (*page, error) {
	k, err := v.Keys.Get(v.ctx, v.caller, v.id())
	if err != nil {
		return nil, err
	}
	usage, err := v.Keys.Usage(v.ctx, v.caller, k.ID, v.period())
	access := &card{Title: "Access", Facts: []fact{
		{"Scopes", chips(k.Scopes).or("None").noting(scopesNote(k))},
		{"Allowed addresses", chips(k.AllowedCIDRs).or("Any")},
		{"Rate limit tier", text(k.Tier)},
		{"Credits", creditsValue(k.Credits)},
	}}
	details := &card{Title: "Details", Facts: []fact{
		{"Prefix", copyable(k.Prefix)}, {"Owner", v.keyOwner(k)}, {"Tenant", v.tenantLink(k.TenantID)},
		{"Environment", text(capital(string(k.Environment)))},
		{"Last used", v.when(k.LastUsedAt).or("Never").noting(k.LastUsedIP)}, {"Total uses", text(grouped(k.UseCount))},
		{"Expires", v.exactly(k.ExpiresAt).or("Never")}, {"Created", v.exactly(&k.CreatedAt)},
		{"Created by", v.creator(k.CreatedBy)}, {"ID", copyable(k.ID)},
	}}
	if k.ReplacedBy != "" {
		details.Facts = append(details.Facts, fact{"Replaced by", shortID(k.ReplacedBy).to(v.link("/keys/" + k.ReplacedBy))})
	}
	return &page{
		Title: k.Name, Badge: keyBadge(k), Actions: v.keyActions(k), Notices: v.keyNotices(k),
		Main: []*card{v.usageCard(usage), access, codeCard("Metadata", k.Metadata)}, Side: []*card{details},
	}, err
}

func (v *visit) keyActions(k adminkeys.Key) []action {
	path := "/keys/" + k.ID
	open := k.Status != adminkeys.StatusRevoked && (!k.IsAdmin || v.canChangeAdmin(k.PrincipalID))
	return v.offerOn(k.PrincipalID,
		history(k.ID),
		dialog("Unlock", path+"/unlock").when(open && len(k.Locks) > 0),
		secondary("Edit", path+"/edit").when(open && k.ParentID == ""),
		dialog("Rotate", path+"/rotate").when(open && k.ParentID == "" && k.Status == adminkeys.StatusActive),
		danger("Revoke", path+"/revoke").when(open),
	)
}

// canChangeAdmin keeps buttons that are sure to be refused off another admin's records.
func (v *visit) canChangeAdmin(id string) bool {
	return id == v.caller.PrincipalID() || v.can(gate.AdminsUpdate)
}

func (v *visit) keyNotices(k adminkeys.Key) (notices []notice) {
	switch {
	case k.RevokedAt != nil:
		return []notice{{bad, "Revoked " + v.when(k.RevokedAt).Text, "Reason: " + cmp.Or(k.RevokedReason, "none given")}}
	case k.ReplacedBy != "" && k.Status == adminkeys.StatusActive:
		notices = append(notices, notice{warn, "This key has been rotated", "It stops working " + v.when(k.ExpiresAt).Text + ". Move its clients to the new key."})
	}
	if len(k.Locks) > 0 {
		sources := mapped(k.Locks, func(l adminkeys.Lock) string {
			return cmp.Or(l.Source, "every address") + " (ends " + v.when(&l.Until).Text + ")"
		})
		notices = append(notices, notice{warn, "Locked after repeated wrong secrets", "Refused from " + strings.Join(sources, ", ") + "."})
	}
	return notices
}

func scopesNote(k adminkeys.Key) string {
	if k.IsAdmin {
		return "An admin key: its owner's admin roles count, within these scopes."
	}
	return "The key holds what its owner holds, within these scopes."
}

func creditsValue(c *adminkeys.Credits) value {
	if c == nil {
		return quiet("Unlimited")
	}
	note := grouped(c.Cost) + " for each request"
	if c.Refill != nil {
		note += ", refilled to " + grouped(c.Refill.Amount) + " " + string(c.Refill.Interval)
	}
	return text(grouped(c.Balance) + " left").noting(note)
}

// chooseKeyOwner searches for a principal, as there can be too many to list.
func chooseKeyOwner(v *visit) (*page, error) {
	const each = 6
	q, search := adminkeys.PrincipalQuery{Page: preview(each), Search: v.param("q")}, searchFilter("Search by name or email")
	owners := &table{Columns: []string{"Owner", "Kind", "Tenant", ""}}
	for _, d := range []*directory{users, agents, admins} {
		if !v.can(v.console.routes.operation(d.path)) {
			continue
		}
		found, err := d.search(v, q)
		if err != nil {
			return nil, err
		}
		for _, p := range found {
			choose := v.offerOn(p.ID, secondary("Choose", d.path+"/"+p.ID+"/key").when(!p.IsAdmin || v.canChangeAdmin(p.ID)))
			if choose != nil {
				name := text(p.Name).noting(p.Email).to(choose[0].Link)
				owners.Rows = append(owners.Rows, []value{name, text(capital(d.noun)), text(p.TenantID), {Actions: choose}})
			}
		}
	}
	c := &card{Filters: &filters{Fields: []*field{search.with(q.Search)}, Button: "Search"}, Table: owners}
	if len(owners.Rows) == 0 {
		c.Table, c.Empty = nil, &empty{"search", "Nobody matches", "A key belongs to a user, an agent or an admin.", v.offer(primary("Create user", "/new/user"))}
	}
	return &page{
		Title: "Who is the key for?", Lead: "A key never holds more than its owner. The newest are listed; search for others.", Section: "/keys",
		Actions: v.offer(secondary("Create user", "/new/user"), secondary("Myself", "/admins/"+v.caller.PrincipalID()+"/key")),
		Main:    []*card{c},
	}, nil
}

package console

import (
	"net/url"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/audit"
)

// sinceField holds the time from which a key is taken to be stolen.
func (v *visit) sinceField() *ui.Field {
	return ui.Moment("since", "Stolen since").With(v.Param("since"))
}

func showTrail(v *visit) (*ui.Page, error) {
	since, path := v.sinceField(), "/keys/"+url.PathEscape(v.id())
	if err := since.Check(); err != nil {
		return nil, &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: since.Name, Message: "since: " + err.Error()}
	}
	trail, err := v.Keys.Trail(v.Ctx, v.Caller, v.id(), adminkeys.TrailQuery{Page: v.page(), Since: since.Time()})
	if err != nil {
		return nil, err
	}
	revoke := path + "/revoke-trail"
	if since.Filled() {
		revoke = ui.WithQuery(revoke, "since", since.Value())
	}
	p := &ui.Page{
		Title: "Trail", Lead: "All that this key did and made, itself or through the keys, tokens and accounts that it made.",
		Actions: v.offer(ui.Danger("Revoke all", revoke)),
		Main:    []*ui.Card{v.madeCard(trail.TrailFindings, since), v.trailEventsCard(trail.Events)},
	}
	if trail.Pruned {
		p.Notices = []ui.Notice{{Tone: ui.Warn, Title: "Part of the log has been pruned", Text: "The key may have made more than is shown. Look in the archive."}}
	}
	return p, nil
}

var madePages = map[string]string{
	"key": "/keys/", "derived_key": "/keys/", "user": "/users/", "admin": "/admins/", "agent": "/agents/", "registration_token": "/tokens/",
}

func (v *visit) madeCard(found adminkeys.TrailFindings, since *ui.Field) *ui.Card {
	c := &ui.Card{Title: "What it made", Filters: &ui.Filters{Fields: []*ui.Field{since}, Button: "Filter"}}
	c.Table = ui.TableOf(found.Made, []string{"Name", "Kind", "Status", "Tenant", "Made"}, func(m adminkeys.Made) []ui.Value {
		name := ui.Text(m.Name).Or("Unnamed")
		if path, ok := madePages[m.Kind]; ok {
			name = name.To(v.link(path + m.ID))
		}
		return []ui.Value{name, ui.Text(ui.Capital(strings.ReplaceAll(m.Kind, "_", " "))), ui.ActiveBadge(m.Working), ui.Text(m.TenantID), v.When(&m.CreatedAt)}
	})
	if c.Table == nil {
		c.Empty = &ui.Empty{Icon: "key", Title: "Nothing", Text: "The log shows no key, device, token or account that came of this key."}
	} else if found.MadeTotal > len(found.Made) {
		c.Hint = "The first " + ui.Grouped(len(found.Made)) + " of " + ui.Grouped(found.MadeTotal)
	}
	return c
}

func (v *visit) trailEventsCard(events adminkeys.List[audit.Event]) *ui.Card {
	c := &ui.Card{Title: "What it did, and what was done to it"}
	c.Table = ui.TableOf(events.Data, []string{"Action", "Outcome", "Actor", "Resource", "Address"}, func(e audit.Event) []ui.Value {
		what := ui.Mono(e.Action).To(v.link("/audit/" + e.ID)).Noting(v.When(&e.CreatedAt).Text)
		return []ui.Value{what, ui.Badge(e.Outcome), v.actor(e), v.resource(e), ui.Mono(e.IPAddress)}
	})
	if c.Table == nil {
		c.Empty = &ui.Empty{Icon: "list", Title: "No events", Text: "An ordinary key's requests are counted in its usage, and leave no event."}
	} else {
		c.Pager = pagerOf(v, events, "event")
	}
	return c
}

func revokeTrail(v *visit) (*ui.Form, error) {
	since := v.sinceField().Hint("What the key made before this is spared. Empty spares nothing.")
	f := &ui.Form{
		Title: "Revoke this key and all that it made?", Button: "Revoke all", Danger: true,
		Back: "/keys/" + url.PathEscape(v.id()) + "/trail", Parent: "Trail",
		Lead:   "Every key, device and token in the trail is revoked for good, and every account in it is deactivated. Other changes, such as grants, stay.",
		Fields: []*ui.Field{since, ui.Line("reason", "Reason").Example("Stolen").Hint("Kept with each key and in the audit log.")},
	}
	return f.Then("revoked", func() error {
		in := adminkeys.TrailRevocation{Since: ui.IfSet(since, (*ui.Field).Time), Reason: f.Text("reason")}
		return second(v.Keys.RevokeTrail(v.Ctx, v.Caller, v.id(), in))
	}), nil
}

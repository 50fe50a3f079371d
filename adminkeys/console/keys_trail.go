package console

import (
	"cmp"
	"net/url"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/audit"
)

// sinceField holds the time from which a key is taken to be stolen.
func (v *visit) sinceField() *ui.Field {
	return ui.Moment("since", "Stolen since").With(v.Param("since"))
}

var prunedNotice = ui.Notice{Tone: ui.Warn, Title: "Part of the log has been pruned", Text: "The key may have made more than is shown. Look in the archive."}

func showTrail(v *visit) (*ui.Page, error) {
	since, path := v.sinceField(), "/keys/"+url.PathEscape(v.id())
	if err := since.Check(); err != nil {
		return nil, &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: since.Name, Message: "since: " + err.Error()}
	}
	trail, err := v.Keys.Trail(v.Ctx, v.Caller, v.id(), adminkeys.KeyTrailQuery{Page: v.page(), Since: since.Time()})
	if err != nil {
		return nil, err
	}
	revoke := path + "/revoke-trail"
	if since.Filled() {
		revoke = ui.WithQuery(revoke, "since", since.Value())
	}
	names, err := v.console.passage.Lookups.Names(v.Ctx, v.Caller, []string{v.id()})
	if err != nil {
		return nil, err
	}
	made := v.madeCard("What it made", trail.KeyTrailFindings)
	made.Filters = &ui.Filters{Fields: []*ui.Field{since}, Button: "Filter"}
	p := &ui.Page{
		Title: "Trail of " + cmp.Or(names[v.id()].Text, "a key"), Lead: "All that this key did and made, itself or through the keys, tokens and accounts that it made.",
		Actions: v.offer(ui.Danger("Revoke all", revoke)),
		Main:    []*ui.Card{made, v.trailEventsCard(trail.Events)},
	}
	if trail.Pruned {
		p.Notices = []ui.Notice{prunedNotice}
	}
	return p, nil
}

// madeKinds gives, for each kind of record in a trail, its name and the type of resource whose page shows it.
var madeKinds = map[string]struct{ noun, page string }{
	"key": {"key", "key"}, "derived_key": {"derived key", "key"}, "user": {"user", "user"}, "admin": {"admin", "admin"}, "agent": {"agent", "agent"},
	"registration_token": {"registration token", "token"}, "sso_link": {"sign-on link", "user"}, "portal_link": {"portal link", ""},
}

func nounOf(m adminkeys.KeyTrailRecord) string { return cmp.Or(madeKinds[m.Kind].noun, m.Kind) }

func (v *visit) madeCard(title string, found adminkeys.KeyTrailFindings) *ui.Card {
	c := &ui.Card{Title: title}
	c.Table = ui.TableOf(found.Made, []string{"Name", "Status", "Kind", "Tenant", "Made"}, func(m adminkeys.KeyTrailRecord) []ui.Value {
		name := ui.Text(m.Name).Or("Unnamed").To(v.recordLink(madeKinds[m.Kind].page, m.ID))
		return []ui.Value{name, ui.ActiveBadge(m.Working), ui.Text(ui.Capital(nounOf(m))), ui.Text(m.TenantID), v.When(&m.CreatedAt)}
	})
	if c.Table == nil {
		c.Empty = &ui.Empty{Icon: "key", Title: "Nothing", Text: "The log shows no key, device, token, account or sign-on link that came of this key."}
	} else if found.MadeTotal > len(found.Made) {
		c.Hint = "The first " + ui.Grouped(len(found.Made)) + " of " + ui.Grouped(found.MadeTotal)
	}
	return c
}

func (v *visit) trailEventsCard(events adminkeys.List[audit.Event]) *ui.Card {
	c := &ui.Card{Title: "What it did, and what was done to it"}
	c.Table = ui.TableOf(events.Data, eventColumns, v.eventRow)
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
		Lead:   "Every key, device and token in the trail is revoked for good, every account in it is deactivated, and every sign-on link is removed.",
		Fields: []*ui.Field{since, ui.Line("reason", "Reason").Example("Stolen").Hint("Kept with each key and in the audit log.")},
	}
	f.Answer = func() (*ui.Page, error) {
		return v.endTrail(adminkeys.KeyTrailRevocation{Since: ui.IfSet(since, (*ui.Field).Time), Reason: f.Text("reason")})
	}
	return f, nil
}

// endTrail revokes the key that the path names and all that it made. The page says
// what ended, and what the operator must still look at.
func (v *visit) endTrail(in adminkeys.KeyTrailRevocation) (*ui.Page, error) {
	ended, err := v.Keys.RevokeTrail(v.Ctx, v.Caller, v.id(), in)
	if err != nil {
		return nil, err
	}
	list := v.madeCard("What ended with it", ended)
	if list.Empty != nil {
		list.Empty.Text = "Nothing that this key made was still working."
	}
	path := "/keys/" + url.PathEscape(v.id())
	p := &ui.Page{
		Title: "The key and all that it made are revoked", Actions: v.offer(ui.Secondary("Done", path)), Main: []*ui.Card{list},
		Notices: []ui.Notice{{
			Tone: ui.Info, Title: "Its other changes stay", Text: "Read its trail, and undo any grant, role or later expiry that it gave to a record that was there before.",
			Actions: v.offer(ui.Secondary("Read the trail", path+"/trail")),
		}},
	}
	if slices.ContainsFunc(ended.Made, func(m adminkeys.KeyTrailRecord) bool { return m.Kind == "sso_link" }) {
		p.Notices = append(p.Notices, ui.Notice{
			Tone: ui.Warn, Title: "Check the roles and email of each user whose sign-on link was removed", Text: "A sign-in through that link replaced both with those of the linked account.",
		})
	}
	if ended.Pruned {
		p.Notices = append(p.Notices, prunedNotice)
	}
	return p, nil
}

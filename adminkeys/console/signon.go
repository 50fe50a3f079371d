package console

import (
	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// signOnButtons lead to the providers, and afterwards back to the page that was asked for.
func (v *visit) signOnButtons() []ui.Action {
	return collect.Map(v.console.signOn, func(b adminkeys.SSOButton) ui.Action {
		return ui.Secondary(b.Label, ui.WithQuery(b.URL, "next", v.Base+ui.LocalPath(v.Param("next"))))
	})
}

// signOnCard is nil unless the person is linked to a provider, or could be.
func (v *visit) signOnCard(path string, p adminkeys.Principal) *ui.Card {
	c, account := &ui.Card{Title: "Single sign-on"}, p.SSO
	switch {
	case account != nil:
		c.Actions = v.offer(ui.Danger("Unlink", path+"/unlink"))
		c.Facts = []ui.Fact{
			{Label: "Issuer", Value: ui.Text(account.Issuer)}, {Label: "Subject", Value: ui.Copyable(account.Subject)},
			{Label: "Last sign-in", Value: v.When(account.LastLoginAt).Or("Never")},
		}
		if at := account.SuspendsAt; at != nil && at.After(v.Now) {
			c.Facts = append(c.Facts, ui.Fact{Label: "Must sign in by", Value: v.Exactly(at)})
		} else if at != nil {
			c.Notices = []ui.Notice{{Tone: ui.Warn, Title: "Their keys are suspended", Text: "The keys work again once the provider lets them sign in."}}
		}
	case len(v.console.signOn) > 0 && p.Kind == adminkeys.KindUser:
		c.Actions = v.offer(ui.Dialog("Link", path+"/link"))
		c.Facts = []ui.Fact{{Label: "Account", Value: ui.Text("Not linked")}}
	default:
		return nil
	}
	return c
}

func (d *directory) linkAccount(v *visit) (*ui.Form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button = "Link "+p.Name+" to a provider", "Link account"
	f.Lead = "From their next sign-in, their groups at the provider decide their roles."
	f.Fields = []*ui.Field{
		ui.Line("issuer", "Issuer").Required().Example("https://login.example.com"),
		ui.Line("subject", "Subject").Required().Hint("The provider's id for them. A refused sign-in shows it, and so does the audit log."),
	}
	return f.Then("saved", func() error {
		return second(v.Users.LinkSSO(v.Ctx, v.Caller, p.ID, adminkeys.SSOAccount{Issuer: f.Text("issuer"), Subject: f.Text("subject")}))
	}), err
}

func (d *directory) unlinkAccount(v *visit) (*ui.Form, error) {
	p, f, err := d.form(v)
	f.Title, f.Button, f.Danger = "Unlink "+p.Name+"?", "Unlink account", true
	f.Lead = "They can no longer sign in through the provider. They keep their roles, and keys that were suspended work again."
	return f.Then("saved", func() error { return second(v.Users.UnlinkSSO(v.Ctx, v.Caller, p.ID)) }), err
}

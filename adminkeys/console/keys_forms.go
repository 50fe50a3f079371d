package console

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// scopesField sets apart the permissions that the owner lacks, if the caller may know which those are.
func (v *visit) scopesField(ownerID string, scopes []string) (*ui.Field, error) {
	f := v.permissionsField("scopes", "Scopes", "Everything that the owner holds, now and later", scopes).Hint("Scopes only narrow what the owner holds.")
	f.IfEmpty = "With no scope chosen, the key holds no permission."
	if !v.canOn(ownerID, gate.PrincipalsExplain) {
		return f, nil
	}
	held, err := v.console.passage.Lookups.Holdings(v.Ctx, v.Caller, ownerID)
	for i, o := range f.Options {
		switch {
		case o.Value == ui.Everything || slices.Contains(held.AnyKey, o.Value):
		case slices.Contains(held.AdminKey, o.Value):
			f.Options[i].Hint = "For an admin key only"
		default:
			f.Options[i].Idle = true
		}
	}
	return f, err
}

// keySettings are the fields that creating and editing a key share.
func (v *visit) keySettings(k adminkeys.Key) []*ui.Field {
	balance, credits, refill := ui.Number("credits.balance", "Credits").Example("Unlimited"), adminkeys.Credits{}, adminkeys.Refill{}
	if balance.Volatile = true; k.Credits != nil {
		credits = *k.Credits
		balance.With(strconv.FormatInt(credits.Balance, 10))
	}
	if credits.Refill != nil {
		refill = *credits.Refill
	}
	tiers := append([]ui.Option{{Label: "Default"}}, ui.PlainOptions(v.Tiers()...)...)
	return []*ui.Field{
		ui.Input("textarea", "allowed_cidrs", "Allowed addresses").With(strings.Join(k.AllowedCIDRs, "\n")).
			Example("203.0.113.0/24").Hint("One address or network on each line. Empty allows any."),
		ui.Input("textarea", "resources", "Resources").With(strings.Join(k.Resources, "\n")).
			Example("project:42").Hint("One on each line confines the key to those. Empty does not confine it."),
		balance.AlsoNamed("credits"),
		ui.Number("credits.cost", "Credits for each request").WithCount(credits.Cost).Example("1"),
		choiceFilter("credits.refill.interval", "Refill", "Never", "daily", "monthly").With(string(refill.Interval)).Half(),
		ui.Number("credits.refill.amount", "Refill to").WithCount(refill.Amount),
		ui.Choice("tier", "Rate limit tier", tiers...).With(k.Tier).Half().When(v.Caller.Can(gate.PrincipalsSetQuota.Permission)),
		ratesField(k.RateLimits).Half().Hint("This key's own. They apply beside its tier.").When(v.Caller.Can(gate.PrincipalsSetQuota.Permission)),
		ui.Input("json", "metadata", "Metadata").With(ui.Indented(k.Metadata)).Example(`{"plan": "pro"}`).Hint("A JSON object for your application."),
	}
}

// readResources returns the resources in a form, which are nil if it names none.
func readResources(f *ui.Form) []string {
	return append([]string(nil), f.Field("resources").Lines()...)
}

// readCredits returns the credits in a form, which are nil if it has no balance.
func readCredits(f *ui.Form) (*adminkeys.Credits, error) {
	balance, interval, amount := f.Field("credits.balance"), f.Field("credits.refill.interval"), f.Field("credits.refill.amount")
	cost, typed := f.Field("credits.cost"), func(fl *ui.Field) bool { return fl.Changed && fl.Filled() }
	if !balance.Filled() {
		// Dropping what was asked for would leave the key unlimited.
		if typed(cost) || typed(interval) || typed(amount) {
			return nil, &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: balance.Name, Message: "a cost or a refill needs a balance to start from"}
		}
		return nil, nil
	}
	credits := &adminkeys.Credits{Balance: balance.Int64(), Cost: cost.Int64()}
	if interval.Filled() || typed(amount) {
		credits.Refill = &adminkeys.Refill{Interval: adminkeys.RefillInterval(interval.Value()), Amount: amount.Int64()}
	}
	return credits, nil
}

func (d *directory) createKey(v *visit) (*ui.Form, error) {
	owner, f, err := d.form(v)
	if err != nil {
		return nil, err
	}
	scopes, err := v.scopesField(owner.ID, nil)
	f.Title, f.Button, f.Lead = "Create a key", "Create key", "For "+owner.Name+". You see the secret once, on the next page."
	f.Fields = []*ui.Field{
		ui.Line("name", "Name").Required().Example("Production backend").Hint("Say where the key will be used."),
		ui.Number("expires_days", "Expires after, in days").AlsoNamed("expires_at").Hint("Empty is the tenant's default, or never."),
		choiceFilter("environment", "Environment", "Default", adminkeys.EnvLive, adminkeys.EnvTest).Half(),
		ui.Input("checkbox", "is_admin", "Admin key").Hint("The owner's admin roles count, and it can sign in here.").When(owner.IsAdmin),
		scopes,
	}
	f.Advanced = v.keySettings(adminkeys.Key{})
	f.Answer = func() (*ui.Page, error) {
		credits, err := readCredits(f)
		if err != nil {
			return nil, err
		}
		issued, err := v.Keys.Create(v.Ctx, v.Caller, adminkeys.NewKey{
			PrincipalID: owner.ID, Name: f.Text("name"), Scopes: f.Field("scopes").List(), IsAdmin: f.Field("is_admin").Filled(),
			Environment: adminkeys.Environment(f.Text("environment")), ExpiresDays: ui.IfSet(f.Field("expires_days"), (*ui.Field).Int),
			Tier: f.Text("tier"), AllowedCIDRs: f.Field("allowed_cidrs").List(), Metadata: f.Field("metadata").JSON(), Credits: credits,
			Resources: readResources(f), RateLimits: readRates(f.Field("rate_limits")),
		})
		return v.revealKey("Key created", issued), err
	}
	return f, err
}

func (v *visit) revealKey(title string, k adminkeys.IssuedKey) *ui.Page {
	p := v.Reveal(title, "API key", k.APIKey, "/keys/"+k.ID,
		ui.Fact{Label: "Name", Value: ui.Text(k.Name)}, ui.Fact{Label: "Owner", Value: ui.Text(k.PrincipalName)},
		ui.Fact{Label: "Scopes", Value: orNoScopes(ui.Chips(k.Scopes))}, ui.Fact{Label: "Expires", Value: v.Exactly(k.ExpiresAt).Or("Never")})
	p.Secret.Usage = "Send it with each request, as Authorization: Bearer or X-API-Key."
	p.Notices = warningNotices(k.Warnings)
	return p
}

// keyForm starts a form about the key that the path names.
func (v *visit) keyForm() (adminkeys.Key, *ui.Form, error) {
	k, err := v.Keys.Get(v.Ctx, v.Caller, v.id())
	return k, &ui.Form{Back: "/keys/" + k.ID, Parent: k.Name}, err
}

func editKey(v *visit) (*ui.Form, error) {
	k, f, err := v.keyForm()
	if err != nil {
		return nil, err
	}
	scopes, err := v.scopesField(k.PrincipalID, k.Scopes)
	if errors.Is(err, adminkeys.ErrNotFound) { // the owner was deleted
		err = nil
	}
	f.Title, f.Button, f.Edit = "Edit key", "Save changes", true
	f.Fields = []*ui.Field{
		ui.Line("name", "Name").With(k.Name).Required().Half(),
		ui.Moment("expires_at", "Expires").WithTime(k.ExpiresAt).Hint("Empty is never."),
		scopes,
	}
	f.Advanced = v.keySettings(k)
	return f.Then("saved", func() (err error) {
		in := adminkeys.KeyUpdate{
			Name: f.ChangedText("name"), Scopes: f.ChangedList("scopes"), Tier: f.ChangedText("tier"),
			AllowedCIDRs: f.ChangedList("allowed_cidrs"), Metadata: f.ChangedObject("metadata"),
			RateLimits: ui.IfChanged(f.Field("rate_limits"), readRates),
		}
		if f.Field("resources").Changed {
			if resources := readResources(f); resources != nil {
				in.Resources = &resources
			}
			in.Unconfine = in.Resources == nil
		}
		if expiry := f.Field("expires_at"); expiry.Changed {
			in.ExpiresAt = ui.IfSet(expiry, (*ui.Field).Time)
			in.NoExpiry = in.ExpiresAt == nil
		}
		if slices.ContainsFunc(f.All(), func(fl *ui.Field) bool { return fl.Changed && strings.HasPrefix(fl.Name, "credits.") }) {
			if in.Credits, err = readCredits(f); err != nil {
				return err
			}
			in.NoCredits, in.KeepBalance = in.Credits == nil, in.Credits != nil && !f.Field("credits.balance").Changed
		}
		return second(v.Keys.Update(v.Ctx, v.Caller, k.ID, in))
	}), err
}

func graceField(seconds string) *ui.Field {
	f := ui.Choice("grace_seconds", "The old key works for",
		ui.Option{Value: "0", Label: "No time: stop it now"}, ui.Option{Value: "3600", Label: "1 hour"}, ui.Option{Value: "86400", Label: "24 hours"},
		ui.Option{Value: "604800", Label: "7 days"}, ui.Option{Value: "2592000", Label: "30 days"})
	f.Validate = ui.WholeNumber
	return f.With(seconds).Hint("Time to move clients to the new key. It never works past its own expiry.")
}

func readRotation(f *ui.Form) adminkeys.Rotation {
	return adminkeys.Rotation{GraceSeconds: ui.IfSet(f.Field("grace_seconds"), (*ui.Field).Int64)}
}

func rotateKey(v *visit) (*ui.Form, error) {
	k, f, err := v.keyForm()
	f.Title, f.Button, f.Lead = "Rotate "+k.Name+"?", "Rotate key", "The new key has the same scopes, limits and credits."
	f.Fields = []*ui.Field{graceField("86400")}
	f.Answer = func() (*ui.Page, error) {
		issued, err := v.Keys.Rotate(v.Ctx, v.Caller, k.ID, readRotation(f))
		return v.revealKey("Key rotated", issued), err
	}
	return f, err
}

func revokeKey(v *visit) (*ui.Form, error) {
	k, f, err := v.keyForm()
	f.Title, f.Button, f.Danger = "Revoke "+k.Name+"?", "Revoke key", true
	f.Lead = "Requests with this key, and with any derived from it, are refused from now on. This cannot be undone."
	all := ui.Input("checkbox", "all", "Also revoke all that it made").
		Hint("For a stolen key. This ends every key, device, token, account and sign-on link in its trail.")
	f.Fields = []*ui.Field{
		ui.Line("reason", "Reason").Example("No longer needed").Hint("Kept with the key and in the audit log."),
		all.When(v.can(gate.KeysRevokeTrail)),
	}
	if v.R.PostForm.Get(all.Name) != "" {
		f.Answer = func() (*ui.Page, error) { return v.endTrail(adminkeys.KeyTrailRevocation{Reason: f.Text("reason")}) }
		return f, err
	}
	return f.Then("revoked", func() error { return second(v.Keys.Revoke(v.Ctx, v.Caller, k.ID, f.Text("reason"))) }), err
}

func unlockKey(v *visit) (*ui.Form, error) {
	k, f, err := v.keyForm()
	f.Title, f.Button, f.Lead = "Unlock "+k.Name+"?", "Unlock key", "The addresses that sent wrong secrets may try again at once."
	return f.Then("unlocked", func() error { return second(v.Keys.Unlock(v.Ctx, v.Caller, k.ID)) }), err
}

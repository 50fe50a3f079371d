package console

import (
	"slices"
	"strconv"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

func (v *visit) scopesField(scopes []string) *field {
	return v.permissionsField("scopes", "Scopes", "Everything that the owner holds, now and later", scopes).
		hint("Scopes only narrow what the owner holds. With none, the key can do nothing.")
}

// keySettings are the fields that creating and editing a key share.
func (v *visit) keySettings(k adminkeys.Key) []*field {
	balance, credits, refill := number("credits.balance", "Credits").example("Unlimited"), adminkeys.Credits{}, adminkeys.Refill{}
	if balance.volatile = true; k.Credits != nil {
		credits = *k.Credits
		balance.with(strconv.FormatInt(credits.Balance, 10))
	}
	if credits.Refill != nil {
		refill = *credits.Refill
	}
	tiers := append([]option{{Label: "Default"}}, plainOptions(v.Tiers()...)...)
	return []*field{
		input("textarea", "allowed_cidrs", "Allowed addresses").with(strings.Join(k.AllowedCIDRs, "\n")).
			example("203.0.113.0/24").hint("One address or network on each line. Empty allows any."),
		balance.alsoNamed("credits"),
		number("credits.cost", "Credits for each request").withCount(credits.Cost).example("1"),
		choiceFilter("credits.refill.interval", "Refill", "Never", "daily", "monthly").with(string(refill.Interval)).half(),
		number("credits.refill.amount", "Refill to").withCount(refill.Amount),
		choice("tier", "Rate limit tier", tiers...).with(k.Tier).half().when(v.caller.Can(gate.PrincipalsSetQuota.Permission)),
		input("json", "metadata", "Metadata").with(indented(k.Metadata)).example(`{"plan": "pro"}`).hint("A JSON object for your application."),
	}
}

// readCredits returns the credits in a form, which are nil if it has no balance.
func readCredits(f *form) (*adminkeys.Credits, error) {
	balance, interval, amount := f.field("credits.balance"), f.field("credits.refill.interval"), f.field("credits.refill.amount")
	cost, typed := f.field("credits.cost"), func(fl *field) bool { return fl.changed && fl.filled() }
	if !balance.filled() {
		// Dropping what was asked for would leave the key unlimited.
		if typed(cost) || typed(interval) || typed(amount) {
			return nil, &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: balance.Name, Message: "a cost or a refill needs a balance to start from"}
		}
		return nil, nil
	}
	credits := &adminkeys.Credits{Balance: balance.int64(), Cost: cost.int64()}
	if interval.filled() || typed(amount) {
		credits.Refill = &adminkeys.Refill{Interval: adminkeys.RefillInterval(interval.Value()), Amount: amount.int64()}
	}
	return credits, nil
}

func (d *directory) createKey(v *visit) (*form, error) {
	owner, f, err := d.form(v)
	f.Title, f.Button, f.Lead = "Create a key", "Create key", "For "+owner.Name+". You see the secret once, on the next page."
	f.Fields = []*field{
		line("name", "Name").required().example("Production backend").hint("Say where the key will be used."),
		number("expires_days", "Expires after, in days").alsoNamed("expires_at").hint("Empty is the tenant's default, or never."),
		choiceFilter("environment", "Environment", "Default", adminkeys.EnvLive, adminkeys.EnvTest).half(),
		input("checkbox", "is_admin", "Admin key").hint("The owner's admin roles count, and it can sign in here.").when(owner.IsAdmin),
		v.scopesField(nil),
	}
	f.Advanced = v.keySettings(adminkeys.Key{})
	f.answer = func() (*page, error) {
		credits, err := readCredits(f)
		if err != nil {
			return nil, err
		}
		issued, err := v.Keys.Create(v.ctx, v.caller, adminkeys.NewKey{
			PrincipalID: owner.ID, Name: f.text("name"), Scopes: f.field("scopes").list(), IsAdmin: f.field("is_admin").filled(),
			Environment: adminkeys.Environment(f.text("environment")), ExpiresDays: ifSet(f.field("expires_days"), (*field).int),
			Tier: f.text("tier"), AllowedCIDRs: f.field("allowed_cidrs").list(), Metadata: f.field("metadata").json(), Credits: credits,
		})
		return v.revealKey("Key created", issued), err
	}
	return f, err
}

func (v *visit) revealKey(title string, k adminkeys.IssuedKey) *page {
	p := v.reveal(title, "API key", k.APIKey, "/keys/"+k.ID,
		fact{"Name", text(k.Name)}, fact{"Owner", text(k.PrincipalName)},
		fact{"Scopes", chips(k.Scopes).or("None")}, fact{"Expires", v.exactly(k.ExpiresAt).or("Never")})
	p.Secret.Usage = "Send it with each request, as Authorization: Bearer or X-API-Key."
	return p
}

// keyForm starts a form about the key that the path names.
func (v *visit) keyForm() (adminkeys.Key, *form, error) {
	k, err := v.Keys.Get(v.ctx, v.caller, v.id())
	return k, &form{Back: "/keys/" + k.ID, parent: k.Name}, err
}

func editKey(v *visit) (*form, error) {
	k, f, err := v.keyForm()
	f.Title, f.Button, f.Edit = "Edit key", "Save changes", true
	f.Fields = []*field{
		line("name", "Name").with(k.Name).required().half(),
		moment("expires_at", "Expires").withTime(k.ExpiresAt).hint("Empty is never."),
		v.scopesField(k.Scopes),
	}
	f.Advanced = v.keySettings(k)
	return f.then("saved", func() (err error) {
		in := adminkeys.KeyUpdate{
			Name: f.changedText("name"), Scopes: f.changedList("scopes"), Tier: f.changedText("tier"),
			AllowedCIDRs: f.changedList("allowed_cidrs"), Metadata: f.changedObject("metadata"),
		}
		if expiry := f.field("expires_at"); expiry.changed {
			in.ExpiresAt = ifSet(expiry, (*field).time)
			in.NoExpiry = in.ExpiresAt == nil
		}
		if slices.ContainsFunc(f.fields(), func(fl *field) bool { return fl.changed && strings.HasPrefix(fl.Name, "credits.") }) {
			if in.Credits, err = readCredits(f); err != nil {
				return err
			}
			in.NoCredits, in.KeepBalance = in.Credits == nil, in.Credits != nil && !f.field("credits.balance").changed
		}
		return second(v.Keys.Update(v.ctx, v.caller, k.ID, in))
	}), err
}

func graceField(seconds string) *field {
	f := choice("grace_seconds", "The old key works for",
		option{Value: "0", Label: "No time: stop it now"}, option{Value: "3600", Label: "1 hour"}, option{Value: "86400", Label: "24 hours"},
		option{Value: "604800", Label: "7 days"}, option{Value: "2592000", Label: "30 days"})
	f.validate = wholeNumber
	return f.with(seconds).hint("Time to move clients to the new key. It never works past its own expiry.")
}

func readRotation(f *form) adminkeys.Rotation {
	return adminkeys.Rotation{GraceSeconds: ifSet(f.field("grace_seconds"), (*field).int64)}
}

func rotateKey(v *visit) (*form, error) {
	k, f, err := v.keyForm()
	f.Title, f.Button, f.Lead = "Rotate "+k.Name+"?", "Rotate key", "The new key has the same scopes, limits and credits."
	f.Fields = []*field{graceField("86400")}
	f.answer = func() (*page, error) {
		issued, err := v.Keys.Rotate(v.ctx, v.caller, k.ID, readRotation(f))
		return v.revealKey("Key rotated", issued), err
	}
	return f, err
}

func revokeKey(v *visit) (*form, error) {
	k, f, err := v.keyForm()
	f.Title, f.Button, f.Danger = "Revoke "+k.Name+"?", "Revoke key", true
	f.Lead = "Requests with this key, and with any derived from it, are refused from now on. This cannot be undone."
	f.Fields = []*field{line("reason", "Reason").example("No longer needed").hint("Kept with the key and in the audit log.")}
	return f.then("revoked", func() error { return second(v.Keys.Revoke(v.ctx, v.caller, k.ID, f.text("reason"))) }), err
}

func unlockKey(v *visit) (*form, error) {
	k, f, err := v.keyForm()
	f.Title, f.Button, f.Lead = "Unlock "+k.Name+"?", "Unlock key", "The addresses that sent wrong secrets may try again at once."
	return f.then("unlocked", func() error { return second(v.Keys.Unlock(v.ctx, v.caller, k.ID)) }), err
}

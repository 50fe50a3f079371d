package portal

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

func nameField() *ui.Field {
	return ui.Line("name", "Name").Required().Example("Production server")
}

// checks returns a box for each choice, or nil if there are none.
func checks(name, label string, choices []Choice) *ui.Field {
	f := ui.Input("checks", name, label)
	f.Options = collect.Map(choices, func(c Choice) ui.Option {
		return ui.Option{Value: c.Value, Label: cmp.Or(c.Label, c.Value), Hint: c.Description}
	})
	return f.When(len(choices) > 0)
}

// picked returns what was posted for a field, and refuses what the field did not
// offer. It reads the posted values whole, as a resource may hold a space or a comma.
func (v *visit) picked(f *ui.Field) ([]string, error) {
	if f == nil {
		return []string{}, nil
	}
	posted, values := v.R.PostForm[f.Name], []string{}
	for _, o := range f.Options {
		if slices.Contains(posted, o.Value) {
			values = append(values, o.Value)
		}
	}
	f.With(values...)
	if slices.ContainsFunc(posted, func(value string) bool { return !slices.Contains(values, value) }) {
		return nil, problem(adminkeys.ErrInvalid, f.Name, "choose among those listed")
	}
	return values, nil
}

// pickedOne returns the value of a select.
func (v *visit) pickedOne(f *ui.Field) (string, error) {
	values, err := v.picked(f)
	if err != nil || len(values) != 1 {
		return "", problem(adminkeys.ErrInvalid, f.Name, "choose one of those listed")
	}
	return values[0], nil
}

const never = "never"

// expiryField offers the lifetimes that the customer's tenant allows.
func (v *visit) expiryField() (*ui.Field, error) {
	var usual, most int
	err := v.passage.Runner.View(v.Ctx, func(t *txn.Txn) error {
		tenant, err := t.Tx.Tenants().Get(t.Ctx, v.Caller.TenantID())
		usual, most = cmp.Or(tenant.DefaultKeyDays, tenant.MaxKeyDays), tenant.MaxKeyDays
		return err
	})
	f := ui.Choice("expires", "Expires").With(strconv.Itoa(usual))
	if usual == 0 {
		f.With(never).Options = []ui.Option{{Value: never, Label: "Never"}}
	}
	for _, days := range slices.Compact(slices.Sorted(slices.Values([]int{7, 30, 90, 365, usual}))) {
		if days > 0 && (most == 0 || days <= most) {
			f.Options = append(f.Options, ui.Option{Value: strconv.Itoa(days), Label: "In " + ui.Plural(days, "day")})
		}
	}
	return f.Half(), err
}

func createKey(v *visit) (*ui.Form, error) {
	resources, err := v.resources()
	if err != nil {
		return nil, err
	}
	if v.Resources != nil && len(resources) == 0 && !v.AllowUnconfined {
		return nil, problem(adminkeys.ErrConflict, "", "a key needs one of your "+strings.ToLower(v.ResourcesLabel)+", and you have none yet")
	}
	expiry, err := v.expiryField()
	held := slices.DeleteFunc(slices.Clone(v.Permissions), func(c Choice) bool { return !v.Caller.Can(c.Value) })
	permissions, confinement := checks("permissions", "Permissions", held), v.resourcesField(resources)
	if len(held) == 1 {
		permissions.With(held[0].Value)
	}
	f := &ui.Form{
		Title: "Create a key", Lead: "Give each app its own key, so that you can revoke one and leave the rest.", Button: "Create key", Back: "/",
		Fields: []*ui.Field{nameField().Half(), expiry, permissions, confinement},
	}
	if len(held) == 0 && len(v.Permissions) > 0 {
		f.Warning = "Your account includes no permissions, so a new key will have none."
	}
	f.Answer = func() (*ui.Page, error) {
		scopes, scopesErr := v.picked(permissions)
		confinedTo, resourcesErr := v.pickedResources(confinement)
		days, expiryErr := v.pickedOne(expiry)
		if permissions != nil && scopesErr == nil && len(scopes) == 0 {
			scopesErr = problem(adminkeys.ErrInvalid, permissions.Name, "choose at least one")
		}
		if err := cmp.Or(expiryErr, scopesErr, resourcesErr); err != nil {
			return nil, err
		}
		in := adminkeys.NewKey{Name: f.Text("name"), Scopes: scopes, Resources: confinedTo}
		if days != never {
			in.ExpiresDays = new(expiry.Int())
		}
		issued, err := v.svc.Keys.Create(v.Ctx, v.Caller, in)
		if errors.Is(err, adminkeys.ErrConflict) {
			return nil, problem(adminkeys.ErrConflict, "", "you have as many keys as your account allows. Revoke one to make room")
		}
		return v.reveal(issued, resources), v.explain(err)
	}
	return f, err
}

// reveal shows a key for the only time.
func (v *visit) reveal(k adminkeys.IssuedKey, resources []Choice) *ui.Page {
	facts := append([]ui.Fact{{Label: "Name", Value: ui.Text(k.Name)}}, v.settings(k.Key, resources)...)
	p := v.Reveal("Your new key", "API key", k.APIKey, "/", facts...)
	p.Notices = v.permissionNotices(k.Key)
	p.Secret.Usage = "Keep it on your server, and out of source control."
	p.Secret.Example = v.example(k.APIKey)
	return p
}

// example returns a curl command that tries a key.
func (v *visit) example(key adminkeys.Secret) string {
	header := cmp.Or(v.ExampleHeader, "Authorization: Bearer") + " " + key.Reveal()
	return "curl " + shellQuoted(v.absolute(cmp.Or(v.ExampleURL, "/"))) + " \\\n  -H " + shellQuoted(header)
}

// absolute completes a path with the host that the browser asked.
func (v *visit) absolute(address string) string {
	switch {
	case !strings.HasPrefix(address, "/"):
		return address
	case v.svc.PublicURL() != "":
		return v.svc.PublicURL() + address
	case v.OverTLS():
		return "https://" + v.R.Host + address
	}
	return "http://" + v.R.Host + address
}

func shellQuoted(s string) string { return "'" + strings.ReplaceAll(s, "'", `'\''`) + "'" }

// keyForm starts a form about the key that the path names, which must still work.
func (v *visit) keyForm() (adminkeys.Key, *ui.Form, error) {
	k, err := v.key()
	if err == nil && k.Status != adminkeys.StatusActive {
		err = problem(adminkeys.ErrConflict, "", "this key has already stopped working")
	}
	return k, &ui.Form{Back: "/"}, err
}

func renameKey(v *visit) (*ui.Form, error) {
	k, f, err := v.keyForm()
	f.Title, f.Button, f.Lead = "Rename key", "Save name", "Only the name changes. The key goes on working."
	f.Fields = []*ui.Field{nameField().With(k.Name)}
	return f.Then("renamed", func() error {
		_, err := v.svc.Keys.Rename(v.Ctx, v.Caller, k.ID, f.Text("name"))
		return v.explain(err)
	}), err
}

func rollKey(v *visit) (*ui.Form, error) {
	k, f, err := v.keyForm()
	f.Title, f.Button, f.Lead = "Roll “"+k.Name+"”?", "Roll key", "You get a new key with the same access, to replace this one."
	grace := ui.Choice("grace", "The old key stops working",
		ui.Option{Value: "0", Label: "Now"}, ui.Option{Value: "3600", Label: "In 1 hour"},
		ui.Option{Value: "86400", Label: "In 24 hours"}, ui.Option{Value: "604800", Label: "In 7 days"},
	).With("86400").Hint("Leave time to update your code. If the key has leaked, choose Now.")
	f.Fields = []*ui.Field{grace}
	f.Answer = func() (*ui.Page, error) {
		if _, err := v.pickedOne(grace); err != nil {
			return nil, err
		}
		resources, err := v.resources() // first, since a failure afterwards would lose the new key
		if err != nil {
			return nil, v.explain(err)
		}
		issued, err := v.svc.Keys.Rotate(v.Ctx, v.Caller, k.ID, adminkeys.Rotation{GraceSeconds: new(grace.Int64())})
		lost := func(scope string) bool { return !strings.Contains(scope, ui.Everything) && !v.Caller.Can(scope) }
		if errors.Is(err, adminkeys.ErrForbidden) && slices.ContainsFunc(k.Scopes, lost) {
			return nil, problem(adminkeys.ErrForbidden, "", "this key has a permission that your account no longer has. Create a new key, then revoke this one")
		}
		return v.reveal(issued, resources), v.explain(err)
	}
	return f, err
}

func revokeKey(v *visit) (*ui.Form, error) {
	k, f, err := v.keyForm()
	f.Title, f.Button, f.Danger = "Revoke “"+k.Name+"”?", "Revoke key", true
	f.Lead = "Requests that use this key are refused from now on. This cannot be undone."
	if k.LastUsedAt != nil {
		f.Lead += " It was last used " + v.When(k.LastUsedAt).Text + "."
	}
	return f.Then("revoked", func() error {
		_, err := v.svc.Keys.Revoke(v.Ctx, v.Caller, k.ID, "revoked in the portal")
		return v.explain(err)
	}), err
}

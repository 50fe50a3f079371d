package browsertest

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/google/go-cmp/cmp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/store/memstore"
)

func TestMarkupStaysTextAndFitsAPhone(t *testing.T) {
	const markup = `"></textarea><blink>x</blink>`
	ctx, kw := t.Context(), adminkeystest.New(t, config)
	name := markup + strings.Repeat("W", 120)
	labels, object := map[string]string{"note": name}, json.RawMessage(fmt.Sprintf(`{"note":%q}`, name))
	host := kw.Host.From(adminkeys.Origin{UserAgent: name}).WithExchange(object, 200)

	admin := kw.UserKey(adminkeys.NewUser{Name: name, Labels: labels, Roles: []string{adminkeys.RoleSuperAdmin}})
	user := must(kw.Users.Create(ctx, host, adminkeys.NewUser{Name: name, Labels: labels}))
	key := must(kw.Keys.Create(ctx, host, adminkeys.NewKey{PrincipalID: user.ID, Name: name, Scopes: []string{}, Metadata: object, ExpiresDays: new(2)}))
	agent := must(kw.Agents.Create(ctx, host, adminkeys.NewAgent{Name: name, Description: name, Labels: labels}))
	job := must(kw.Jobs.Create(ctx, host, adminkeys.NewJob{Type: name, Payload: object}))
	token := must(kw.Tokens.Create(ctx, host, adminkeys.NewToken{Name: name}))
	must(kw.Invites.Create(ctx, host, adminkeys.NewInvite{Name: name}))
	must(kw.Roles.Create(ctx, host, adminkeys.NewRole{Name: "odd", Description: name}))
	must(kw.Tenants.Create(ctx, host, adminkeys.NewTenant{ID: "odd", Name: name}))
	event := kw.Events(adminkeys.EventFilter{ResourceID: key.ID})[0]

	b := open(t, kw).signIn(admin.APIKey)
	b.do(chromedp.EmulateViewport(375, 700))
	check := func(where string) {
		if !eval[bool](b, `document.querySelector("main").textContent.includes(%q) && !document.querySelector("blink")`, markup) {
			t.Errorf("%s does not show the markup as text", where)
		}
		if width := eval[int](b, `document.documentElement.scrollWidth`); width > 375 {
			t.Errorf("%s is %d pixels wide", where, width)
		}
	}
	for _, path := range []string{
		"/", "/keys", "/new/key", "/users", "/users/" + user.ID, "/users/" + user.ID + "/edit", "/admins", "/admins/" + admin.PrincipalID,
		"/invites", "/roles", "/roles/odd", "/tenants", "/tenants/odd", "/agents", "/agents/" + agent.ID, "/jobs", "/jobs/" + job.ID,
		"/tokens", "/tokens/" + token.ID, "/audit", "/audit/" + event.ID, "/keys/" + key.ID,
	} {
		b.visit(path)
		check(path)
	}
	b.click("Revoke").sees("Revoke " + markup)
	check("the dialog")
	b.do(chromedp.KeyEvent("\x1b"))
	b.until(`!document.querySelector("dialog")`)
}

// Browsers rewrite line ends and times, and send nothing for what they do not show.
func TestSavingAFormKeepsWhatWasNotTouched(t *testing.T) {
	ctx, st := t.Context(), memstore.New()
	earlier := adminkeystest.NewOn(t, st, adminkeys.Config{Permissions: []string{"reports:read", "retired:use"}})
	patterns := []string{"retired:use", "reports:*"}
	key := earlier.UserKey(adminkeys.NewUser{Grants: patterns, Labels: map[string]string{"a=b": " padded ", "plain": "x"}})
	must(earlier.Keys.Update(ctx, earlier.Host, key.ID, adminkeys.KeyUpdate{
		Scopes: &patterns, ExpiresDays: new(9), AllowedCIDRs: &[]string{"192.0.2.0/24", "2001:db8::/32"}, Metadata: json.RawMessage(`{"n":1.50}`),
		Credits: &adminkeys.Credits{Balance: 10, Refill: &adminkeys.Refill{Interval: "daily", Amount: 10}},
	}))
	if err := earlier.Close(ctx); err != nil {
		t.Fatal(err)
	}

	kw := adminkeystest.NewOn(t, st, config)
	b := open(t, kw).signIn(kw.RoleKey(adminkeys.RoleSuperAdmin).APIKey)
	b.visit("/keys/" + key.ID + "/edit")
	want := must(kw.Keys.Update(ctx, kw.Host, key.ID, adminkeys.KeyUpdate{Credits: &adminkeys.Credits{Balance: 3}}))
	b.fill("Name", "Renamed").click("Save changes").sees("Changes saved")
	want.Name = "Renamed"
	if diff := cmp.Diff(want, must(kw.Keys.Get(ctx, kw.Host, key.ID))); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}

	b.visit("/users/"+key.PrincipalID+"/grants").tick("reports:write").click("Save changes", "Edit")
	eval[string](b, `document.getElementById("field-labels").value += "\nadded=1"`)
	b.click("Save changes")
	user := must(kw.Users.Get(ctx, kw.Host, key.PrincipalID))
	if !slices.Equal(user.Grants, append(patterns, "reports:write")) || !cmp.Equal(user.Labels, map[string]string{"a=b": " padded ", "plain": "x", "added": "1"}) {
		t.Errorf("grants = %q, labels = %q", user.Grants, user.Labels)
	}
}

package browsertest

import (
	"crypto/ed25519"
	"encoding/hex"
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agents"
)

func works(t *testing.T, kw *adminkeystest.Fixture, key adminkeys.Secret, permissions ...string) bool {
	_, err := kw.Verify(t.Context(), key, adminkeys.Origin{}, adminkeys.Policy{All: permissions})
	return err == nil
}

func TestSuperAdmin(t *testing.T) {
	kw := adminkeystest.New(t, config)
	b := open(t, kw, http.StatusBadRequest).signIn(kw.UserKey(adminkeys.NewUser{Name: "Root", Roles: []string{adminkeys.RoleSuperAdmin}}).APIKey)

	b.visit("/new/tenant").fill("Name", "Partners", "ID", "partners", "Longest key life, in days", "-4").click("Create tenant").sees("Must be from 0")
	b.fill("Longest key life, in days", "90").click("Create tenant").sees("Partners", "90 days")
	b.click("Edit").fill("Default key life, in days", "30").click("Save changes").sees("30 days", "90 days")

	b.visit("/new/role").fill("Name", "analyst").tick("reports:read").click("Create role")
	b.click("Edit").tick("reports:write").click("Save changes").sees("reports:read", "reports:write")
	b.visit("/permissions").sees("analyst", "reports:write")

	b.visit("/new/user").fill("Name", "Billing service").tick("analyst").click("Create user").sees("No active keys")
	b.click("Edit denies").tick("reports:write").click("Save changes")
	b.fill("Permission", "reports:write").click("Check").sees("does not have reports:write")
	b.click("Edit quota").fill("Rate limits", "100/1m").click("Save changes").sees("100/1m")
	key := b.click("Create key").fill("Name", "Worker").tick("*").click("Create key").secret()
	if !works(t, kw, key, "reports:read") || works(t, kw, key, "reports:write") {
		t.Error("the key does not hold the role less the deny")
	}
	b.click("Done", "Billing service", "Delete").sees("cannot be undone").click("Delete user").sees("No users yet")
	b.visit("/roles/analyst").click("Delete", "Delete role").lacks("analyst")

	admin := b.visit("/new/admin").fill("Email", "ops@example.com").click("Create admin").secret()
	b.click("Done", "Edit").fill("Role", "ops_admin").click("Save changes")
	if rotated := b.click("Rotate key", "Rotate key").secret(); works(t, kw, admin) || !works(t, kw, rotated, "agent:create") {
		t.Error("the rotation did not replace the admin's key")
	}

	invite := b.visit("/new/invite").fill("Uses", "2").click("Create invite").secret()
	must(kw.Invites.Redeem(t.Context(), adminkeys.Caller{}, adminkeys.InviteRedemption{Token: invite}))
	b.click("Done").sees("1 of 2").click("Revoke", "Revoke invite").sees("Revoked")

	pairing := b.click("Signed in as Root", "Pair a device").fill("Device name", "Work laptop").click("Create pairing token").secret()
	public, _, _ := ed25519.GenerateKey(nil)
	must(kw.Devices.Pair(t.Context(), adminkeys.Caller{}, adminkeys.PairingRedemption{Token: pairing, PublicKey: hex.EncodeToString(public)}))
	b.click("Done").sees("Work laptop").click("Remove", "Remove device").sees("No devices")

	b.click("System", "Flush caches", "Flush caches").sees("Caches flushed")
	b.click("Sign out").sees("You are signed out").visit("/keys").sees("Sign in to the console")
}

func TestOpsAdmin(t *testing.T) {
	kw := adminkeystest.New(t, config)
	b := open(t, kw).signIn(kw.RoleKey(adminkeys.RoleOpsAdmin).APIKey)

	first := b.click("Agents", "Create agent").fill("Name", "runner-1", "Agent type", "runner").click("Create agent").secret()
	// The word shows only for a moment, which polling could miss.
	eval[bool](b, `new MutationObserver(() => (window.copied ||= document.querySelector("[data-copy]").textContent === "Copied"))
		.observe(document.body, {subtree: true, childList: true, characterData: true}); true`)
	b.do(chromedp.Click(chromedp.CSS("[data-copy]")))
	b.until(`window.copied`)
	must(agents.New(kw.Service, nil).Heartbeat(t.Context(), kw.Caller(first), agents.Heartbeat{Version: "2.4.1"}))
	b.leading(func() { b.do(chromedp.Reload()) }).sees("2.4.1").lacks(first.Reveal())
	b.click("Edit").fill("Labels", "region=eu").click("Save changes").sees("region=eu")
	b.click("Send job").fill("Type", "scan", "Payload", `{"depth":2}`).click("Create job").sees("Pending", "runner-1", `"depth": 2`)
	b.click("Cancel job", "Cancel job").sees("Canceled")

	b.click("Dashboard", "Create key").fill("Search", "runner").click("Search", "Choose").fill("Name", "Spare")
	b.do(chromedp.SendKeys(chromedp.CSS("[data-picker-filter]"), "heart"))
	spare := b.sees("agent:heartbeat").lacks("commands:read").tick("agent:heartbeat").click("Create key").secret()
	if !works(t, kw, spare, "agent:heartbeat") || works(t, kw, spare, "commands:read") {
		t.Error("the key does not have just the scope that was picked")
	}
	b.click("Done").sees("Allowed 1", "Forbidden 1").click("Revoke").fill("Reason", "Left in a script").click("Revoke key").sees("Left in a script")

	b.click("Keys").fill("Search", first.Reveal()).click("Filter").sees("1 key")
	if address := eval[string](b, "location.href"); strings.Contains(address, first.Reveal()) {
		t.Error("a pasted key reached the address")
	}
	second := b.click("default", "Rotate").fill("The old key works for", "3600").click("Rotate key").secret()
	if !works(t, kw, first) || !works(t, kw, second) || works(t, kw, spare) {
		t.Error("want both keys of the rotation to work, and not the revoked one")
	}
	b.click("Done", "runner-1", "Deactivate", "Deactivate").sees("is deactivated")

	token := b.visit("/new/token").fill("Name", "Fleet", "Uses", "5").click("Create token").secret()
	must(kw.Agents.Register(t.Context(), adminkeys.Caller{}, adminkeys.Registration{Token: token}))
	b.click("Done").sees("1 of 5").click("Revoke", "Revoke token").sees("Revoked")
	b.click("Admins").lacks("Create admin").click("Roles").lacks("Create role")
}

func TestViewer(t *testing.T) {
	kw := adminkeystest.New(t, config)
	key := kw.UserKey(adminkeys.NewUser{Name: "Billing service"})
	must(agents.New(kw.Service, nil).Ingest(t.Context(), kw.Caller(kw.Agent(adminkeys.RoleScanner).APIKey), strings.NewReader(`{"findings":[{"rule":"tls"}]}`), ""))
	b := open(t, kw, http.StatusForbidden).signIn(kw.RoleKey(adminkeys.RoleViewer).APIKey)

	b.lacks("Create key").click("7d").sees("in the last 7 days")
	b.visit("/keys/"+key.ID).sees("Billing service").lacks("Edit", "Rotate", "Revoke")
	b.click("History").sees("key.create").click("key.create").sees("What changed", key.Prefix)
	b.visit("/keys/" + key.ID + "/revoke").sees("needs the permission key:revoke")
	b.click("Audit log").fill("Outcome", "denied").click("Filter").sees("1 event")

	export := eval[string](b, `document.querySelector('a[href*="format=csv"]').href`)
	eval[bool](b, `fetch(%q).then((r) => r.text()).then((csv) => (window.csv = csv)); true`, export)
	b.until(`window.csv?.includes("key:revoke") && !csv.includes("key.create")`)
	b.click("Verify chain", "Verify").sees("The chain is intact")
	b.visit("/reports/" + must(kw.Reports.List(t.Context(), kw.Host, adminkeys.ReportQuery{})).Data[0].ID).sees(`"rule": "tls"`)

	const background = `getComputedStyle(document.querySelector(".card")).backgroundColor`
	before := eval[string](b, background)
	b.do(chromedp.Click(chromedp.CSS("[data-theme-switch]")))
	if after := eval[string](b.visit("/"), background); after == before {
		t.Errorf("the other theme did not last to the next page: %s", after)
	}
}

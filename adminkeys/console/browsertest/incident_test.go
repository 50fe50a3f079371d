package browsertest

import (
	"net/netip"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/internal/keyfmt"
)

func TestFromTheWarningToTheRevocationInFiveClicks(t *testing.T) {
	kw := adminkeystest.New(t, config)
	attacked := func(owner, name, address string) adminkeys.IssuedKey {
		user := must(kw.Users.Create(t.Context(), kw.Host, adminkeys.NewUser{Name: owner, Grants: []string{"reports:read"}}))
		key := must(kw.Keys.Create(t.Context(), kw.Host, adminkeys.NewKey{PrincipalID: user.ID, Name: name, Scopes: []string{"*"}}))
		wrong := adminkeys.Secret(keyfmt.WithChecksum(key.Prefix + strings.Repeat("0", 43)))
		for range 12 {
			_, _ = kw.Verify(t.Context(), wrong, adminkeys.Origin{Addr: netip.MustParseAddr(address)}, adminkeys.Policy{})
		}
		return key
	}
	key, other := attacked("Billing service", "Invoice worker", "203.0.113.66"), attacked("Support desk", "Helper", "198.51.100.9")
	b := open(t, kw).signIn(kw.RoleKey(adminkeys.RoleSuperAdmin).APIKey)

	b.click("2 keys locked after wrong secretsHelper, Invoice worker")
	b.click("Invoice worker").sees("12 attempts from 1 source", "Wrong secret")
	b.click("203.0.113.66").sees("auth.failure", "Wrong secret", "Not authenticated", "key of Billing service").lacks("198.51.100.9")
	// A row stands for one attempt, unless it says how many were folded into it.
	if listed := eval[int](b, `[...document.querySelectorAll("tbody tr")].filter((row) => row.innerText.includes("auth.failure"))
		.reduce((sum, row) => sum + Number(row.innerText.match(/(\d+) times/)?.[1] ?? 1), 0)`); listed != 12 {
		t.Errorf("the key's history lists %d attempts", listed)
	}
	b.click("Revoke").click("Revoke key").sees("Revoked just now")
	if b.clicks > 5 || works(t, kw, key.APIKey) || !works(t, kw, other.APIKey) {
		t.Errorf("after %d clicks, want that key revoked and the other one working", b.clicks)
	}

	b.do(chromedp.EmulateViewport(375, 700))
	b.visit("/keys").sees("Support desk")
	b.visit("/audit").sees("Not authenticated", "key of Support desk", "198.51.100.9")

	const warning = "With no scope chosen"
	b.visit("/users/"+other.PrincipalID+"/key").sees(warning, "reports:read").lacks("reports:write").tick("reports:read").lacks(warning)
}

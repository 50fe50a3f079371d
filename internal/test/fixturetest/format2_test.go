package fixturetest

import (
	"crypto/pbkdf2"
	"crypto/rand"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"net/netip"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

const (
	plan       = "basic"
	externalID = "auth0|Søn/42"
	payment    = "pay_1"
	// leaverID is the external id of a customer who was deleted.
	leaverID = "deleted"
)

var plans = map[string]adminkeys.Plan{plan: {Permissions: []string{"reports:read"}, Allowance: &adminkeys.PlanAllowance{Amount: 100}}}

// billingCase is what a set of format 2 or later holds of a customer on a plan.
type billingCase struct {
	Allowance adminkeys.Allowance    `json:"allowance"`
	Bill      []adminkeys.BillingRow `json:"bill"`
	// OpenCharge has an estimate of 10, and SettledCharge was settled at 7.
	OpenCharge    string `json:"open_charge"`
	SettledCharge string `json:"settled_charge"`
	// ToppedUpCharge has an estimate of 3, which the top-up paid.
	ToppedUpCharge string `json:"topped_up_charge"`
}

// planKey returns a new key of the customer with an external id.
func (a *author) planKey(externalID string) adminkeys.IssuedKey {
	user := must(a.Users.Ensure(a.t.Context(), a.Host, externalID, adminkeys.UserUpdate{Plan: new(plan), BillingDay: new(10)}))
	return must(a.Keys.Create(a.t.Context(), a.Host, adminkeys.NewKey{PrincipalID: user.ID, Name: "plan", Scopes: []string{"*"}}))
}

func (a *author) estimate(key adminkeys.IssuedKey, credits int64) (chargeID string) {
	return must(a.Keys.Check(a.t.Context(), a.Host, adminkeys.KeyCheck{APIKey: key.APIKey, Credits: &credits})).ChargeID
}

// billing goes on from spending in an earlier hour, past the plan's amount and into a top-up.
func (a *author) billing() {
	ctx, key, leaver := a.t.Context(), a.planKey(externalID), a.planKey(leaverID)
	must(a.Principals.TopUp(ctx, a.Host, key.PrincipalID, adminkeys.TopUp{Amount: 50, IdempotencyKey: payment}))
	c := &billingCase{OpenCharge: a.estimate(key, 10), SettledCharge: a.estimate(key, 20)}
	must(a.Keys.Charge(ctx, a.Host, adminkeys.KeyCharge{ChargeID: c.SettledCharge, Credits: new(int64(7))}))
	c.ToppedUpCharge = a.estimate(key, 3)
	a.estimate(leaver, 5)
	check(a.t, a.Users.Delete(ctx, a.Host, leaver.PrincipalID))
	c.Allowance, c.Bill = readBilling(a.t, a.Fixture)
	a.out.Billing = c
	a.admits("key on a plan", key.APIKey, "reports:read")
}

func readBilling(t *testing.T, kw *adminkeystest.Fixture) (adminkeys.Allowance, []adminkeys.BillingRow) {
	self := must(kw.CallerFor(t.Context(), adminkeys.HostLogin{ExternalID: externalID}))
	rows := must(kw.System.Billing(t.Context(), kw.Host, adminkeys.BillingQuery{PerPage: 500})).Data
	rows = slices.DeleteFunc(rows, func(r adminkeys.BillingRow) bool { return r.Plan == "" })
	return must(kw.Principals.Allowance(t.Context(), self, self.PrincipalID())), rows
}

func checkBilling(t *testing.T, kw *adminkeystest.Fixture, want *billingCase) {
	ctx := t.Context()
	allowance, bill := readBilling(t, kw)
	if string(must(json.Marshal(allowance))) != string(must(json.Marshal(want.Allowance))) || !slices.Equal(bill, want.Bill) {
		t.Fatalf("allowance and bill = %+v, %+v; want %+v, %+v", allowance, bill, want.Allowance, want.Bill)
	}
	if allowance.Used != 115 || allowance.Extra != 35 || len(bill) != 2 || bill[1].Credits != 115 {
		t.Errorf("%+v and %+v should hold two hours' spending, a top-up that is partly spent, and a deleted customer", allowance, bill)
	}
	if rows := must(kw.System.Billing(ctx, kw.Host, adminkeys.BillingQuery{ExternalID: leaverID})).Data; len(rows) != 1 || rows[0] != bill[0] {
		t.Errorf("the deleted customer's external id finds %+v, want %+v", rows, bill[0])
	}
	if _, err := kw.Keys.Charge(ctx, kw.Host, adminkeys.KeyCharge{ChargeID: want.SettledCharge, Credits: new(int64(8))}); !errors.Is(err, adminkeys.ErrConflict) {
		t.Errorf("settling a charge again at another amount: %v", err)
	}
	must(kw.Keys.Charge(ctx, kw.Host, adminkeys.KeyCharge{ChargeID: want.OpenCharge, Credits: new(int64(11))}))
	after := must(kw.Principals.TopUp(ctx, kw.Host, bill[1].PrincipalID, adminkeys.TopUp{Amount: 50, IdempotencyKey: payment}))
	if after.Remaining != allowance.Remaining-1 {
		t.Errorf("after one more credit and a repeated top-up, the allowance is %+v", after)
	}

	// Once the customer has left the plan, only the charge itself says that an allowance paid for it.
	must(kw.Users.Ensure(ctx, kw.Host, externalID, adminkeys.UserUpdate{Plan: new("")}))
	must(kw.Keys.Charge(ctx, kw.Host, adminkeys.KeyCharge{ChargeID: want.ToppedUpCharge, Credits: new(int64(0))}))
	must(kw.Users.Ensure(ctx, kw.Host, externalID, adminkeys.UserUpdate{Plan: new(plan)}))
	if refunded, _ := readBilling(t, kw); refunded.Extra != after.Extra+3 {
		t.Errorf("after 3 credits came back to a top-up of %d, the allowance is %+v", after.Extra, refunded)
	}
}

// format2Secrets makes the keys and tokens that format 1 did not have.
func (a *author) format2Secrets() {
	ctx, owner := a.t.Context(), a.Key("reports:read", "self:*")
	confined := must(a.Keys.Create(ctx, a.Host, adminkeys.NewKey{
		PrincipalID: owner.PrincipalID, Name: "confined", Scopes: []string{"*"}, Resources: []string{"project:1"},
	})).APIKey.Reveal()
	a.expect(keyCase{About: "confined key, on its resource", Key: confined, Resource: "project:1"})
	a.expect(keyCase{About: "confined key, on another", Key: confined, Resource: "project:2", Code: adminkeys.ErrForbidden})
	confinedCaller := must(a.Verify(ctx, adminkeys.Secret(confined), adminkeys.Origin{}, adminkeys.Policy{AnyResource: true}))
	a.token("confined key's pairing token", "pairing", must(a.Devices.CreatePairing(ctx, confinedCaller, adminkeys.NewPairing{TTLSeconds: 3600})), "")
	selfMade := must(a.Keys.Create(ctx, a.Caller(owner.APIKey), adminkeys.NewKey{Name: "self-made", Scopes: []string{"reports:read"}}))
	a.admits("key that shares its maker's rate limits", selfMade.APIKey, "reports:read")
	promoted := must(a.Keys.CreateForOwner(ctx, a.Host, adminkeys.NewOwnedKey{Owner: "promoted", Name: "promoted", IsAdmin: true}))
	a.admits("key that made its owner an admin", promoted.APIKey, "tenant:manage")

	link := must(a.Users.CreatePortalLink(ctx, a.Host, owner.PrincipalID)).URL.Reveal()
	a.out.Tokens = append(a.out.Tokens, tokenCase{About: "portal link", Kind: "portal", Token: tokenInLink.FindString(link)})

	long, stretched, afterBar := rand.Text()+rand.Text(), rand.Text()+rand.Text(), rand.Text()+rand.Text()
	longSum, barSum, scopes := sha512.Sum512([]byte(long)), sha256.Sum256([]byte(afterBar)), []string{"self:key:list"}
	derived := base64.StdEncoding.EncodeToString(must(pbkdf2.Key(sha256.New, stretched, []byte("salt"), 1000, sha256.Size)))
	must(a.Keys.Import(ctx, a.Host, adminkeys.Import{Keys: []adminkeys.ImportedKey{
		{Owner: "imported-2", Scopes: scopes, Hash: adminkeys.Secret("sha512$$" + hex.EncodeToString(longSum[:])), Prefix: long[:12]},
		{Owner: "imported-2", Scopes: scopes, Hash: adminkeys.Secret("pbkdf2_sha256$1000$salt$" + derived), Suffix: stretched[len(stretched)-8:]},
		{Owner: "imported-2", Scopes: scopes, Hash: adminkeys.Secret(hex.EncodeToString(barSum[:])), Prefix: "12|", HashOmitsPrefix: true},
	}}))
	a.admits("imported SHA-512 hash", adminkeys.Secret(long), scopes[0])
	a.admits("imported PBKDF2 hash, found by its suffix", adminkeys.Secret(stretched), scopes[0])
	a.admits("imported hash that omits its prefix", adminkeys.Secret("12|"+afterBar), scopes[0])
}

// format2Limits makes the keys with limits that format 1 did not have.
func (a *author) format2Limits() {
	ctx, owner := a.t.Context(), a.Key("reports:read", "self:*").PrincipalID
	issue := func(c adminkeys.Caller, in adminkeys.NewKey) adminkeys.Secret {
		in.PrincipalID, in.Scopes = owner, []string{"*"}
		return must(a.Keys.Create(ctx, c, in)).APIKey
	}
	limited := issue(a.Host, adminkeys.NewKey{Name: "limited", RateLimits: []adminkeys.RateLimit{{Limit: 1, WindowSeconds: 3600}}})
	a.admits("key within its own rate limit", limited, "")
	a.expect(keyCase{About: "key past its own rate limit", Key: limited.Reveal(), Code: adminkeys.ErrRateLimited})

	refilled := issue(a.Host, adminkeys.NewKey{Name: "refilled", Credits: &adminkeys.Credits{Balance: 10, Refill: &adminkeys.Refill{Interval: "daily", Amount: 10}}})
	a.admits("key whose credits end with its maker's refill", issue(a.Caller(refilled), adminkeys.NewKey{Name: "share", Credits: &adminkeys.Credits{Balance: 3}}), "")

	// A second network earns a notice, which is counted.
	for _, from := range []netip.Addr{office, stranger} {
		must(a.Verify(ctx, refilled, adminkeys.Origin{Addr: from}, adminkeys.Policy{}))
		check(a.t, a.Flush(ctx))
	}
}

// checkNoteKinds guards against a set that lacks some of what format 2 keeps in notes.
func checkNoteKinds(t *testing.T, st store.Store) {
	for _, kind := range []string{
		"billing", "charge", "deleted-external-id", "deleted-principal", "external-id", "import", "import-journal", "invites-mailed",
		"key-prefix", "key-prefix-scan", "leaders-kept", "plans", "receipt", "sign-on", "sign-on-state", "top-up",
	} {
		check(t, st.View(t.Context(), func(tx store.Tx) error {
			n, err := tx.Notes().Count(t.Context(), store.NoteFilter{Kind: kind}, 1)
			if n == 0 {
				t.Errorf("there is no note of kind %s", kind)
			}
			return err
		}))
	}
}

// A new format must fail this test until presentFormat names it, and so has a set.
func TestPresentFormatIsTheNewestThatOpens(t *testing.T) {
	st, ctx := memstore.New(), t.Context()
	settings := store.Note{ID: "settings/shared", Kind: "settings", Value: fmt.Appendf(nil, `{"oldest_format":%d}`, presentFormat+1)}
	check(t, st.Update(ctx, func(tx store.Tx) error { return tx.Notes().Put(ctx, settings) }))
	svc, err := adminkeys.New(ctx, st, adminkeys.Config{StoreTimeout: time.Minute})
	if err == nil {
		check(t, svc.Close(ctx))
	}
	if err == nil || !strings.Contains(err.Error(), "upgrade Keyward") {
		t.Errorf("opening a store of format %d: %v", presentFormat+1, err)
	}
}

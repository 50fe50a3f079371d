package console_test

import (
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
)

func TestCustomerPages(t *testing.T) {
	kw := adminkeystest.New(t, adminkeys.Config{Plans: map[string]adminkeys.Plan{
		"free": {Allowance: &adminkeys.PlanAllowance{Amount: 1000}}, "flat": {},
	}})
	c := signedIn(t, kw, adminkeys.RoleSuperAdmin)
	path, _, _ := strings.Cut(c.post("/new/user", "external_id", "<b>cus_1", "plan", "free", "roles", "user").want(303).location(), "?")
	id := path[strings.LastIndex(path, "/")+1:]
	path = "/users/" + id
	key := must(kw.Keys.Create(t.Context(), kw.Host, adminkeys.NewKey{PrincipalID: id, Name: "k", Scopes: []string{}}))
	must(kw.Verify(t.Context(), key.APIKey, adminkeys.Origin{}, adminkeys.Policy{Credits: 250}))

	for range 2 {
		c.post(path+"/top-up", "amount", "500", "idempotency_key", "pay_1").want(303)
	}
	if page := c.get(path).want(200, "250 of 1,000", "1,250"); strings.Contains(page.Body.String(), "<b>cus_1") {
		t.Error("the external id is not escaped")
	}
	c.get("/users?external_id=%3Cb%3Ecus_1").want(200, "1 user")
	c.get("/billing").want(200, "cus_1", "250")
	if file := c.get("/billing/export").want(200).Body.String(); !strings.Contains(file, id+",<b>cus_1,free,1,250\n") {
		t.Errorf("the export is %q", file)
	}
	c.get("/billing?from=yesterday").want(400)

	c.edit(path+"/plan", "plan", "flat", "billing_day", "15").want(303)
	c.get(path).want(200, "No limit on credits")
	if day := must(kw.Users.Get(t.Context(), kw.Host, id)).BillingDay; day != 15 {
		t.Errorf("the billing day is %d", day)
	}
}

func TestBillingOffersAPeriod(t *testing.T) {
	signedIn(t, adminkeystest.New(t, config), adminkeys.RoleViewer).get("/billing").want(200, `name="from"`, `name="to"`)
}

package adminkeys_test

import (
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/store"
)

func TestBillingFindsDeletedCustomersByExternalID(t *testing.T) {
	eachRig(t, planned(), func(t *testing.T, r *rig) {
		credits := func(q adminkeys.BillingQuery) (each []int64) {
			for _, row := range try(r.System.Billing(r.ctx, r.Host, q)).ok(t).Data {
				each = append(each, row.Credits)
			}
			return each
		}
		spend := func(estimate int64) (principalID string) {
			return r.estimate(r.customer("c", "pro"), estimate).ok(t).PrincipalID()
		}
		r.addTenant("acme")
		byID := adminkeys.BillingQuery{ExternalID: "c"}

		first := spend(10)
		succeeds(t, r.Users.Delete(r.ctx, r.Host, first))
		same(t, "credits of a deleted customer", credits(byID), []int64{10})
		succeeds(t, r.Users.Erase(r.ctx, r.Host, spend(20)))
		spend(30)
		same(t, "credits of all who had the id", credits(byID), []int64{30, 20, 10})
		same(t, "credits of one of them", credits(adminkeys.BillingQuery{ExternalID: "c", PrincipalID: first}), []int64{10})
		same(t, "credits in another tenant", credits(adminkeys.BillingQuery{ExternalID: "c", TenantID: "acme"}), nil)
		same(t, "credits of an id that nobody can have", credits(adminkeys.BillingQuery{ExternalID: "c\x00"}), nil)

		var file strings.Builder
		succeeds(t, r.System.ExportBilling(r.ctx, r.Host, byID, &file))
		same(t, "rows in the export", strings.Count(file.String(), ",c,pro,"), 3)
		r.clock.Advance(3 * oneDay)
		same(t, "rows once the deleted are long gone", credits(byID), []int64{0})
	})
}

func TestErasureLeavesNoNoteThatFindsABillByEmail(t *testing.T) {
	r := memoryRig(t, planned())
	const email = "ann@example.com"
	first := r.ensure(email, "pro").ID
	succeeds(t, r.Users.Delete(r.ctx, r.Host, first))
	succeeds(t, r.Users.Erase(r.ctx, r.Host, r.ensure(email, "pro").ID))
	same(t, "rows", try(r.System.Billing(r.ctx, r.Host, adminkeys.BillingQuery{ExternalID: email})).ok(t).Total, 1)
	succeeds(t, r.Users.Erase(r.ctx, r.Host, first))
	succeeds(t, r.spy.View(r.ctx, func(tx store.Tx) error {
		for _, note := range try(tx.Notes().List(r.ctx, store.NoteFilter{}, store.Page{})).ok(t) {
			same(t, "the email is in a note of kind "+note.Kind, strings.Contains(note.ID+string(note.Value), email), false)
		}
		return nil
	}))
}

package console

import (
	"cmp"
	"crypto/rand"
	"errors"
	"maps"
	"net/http"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// planCard shows a user's plan and allowance. It is nil for a host that has no plans.
func (v *visit) planCard(p adminkeys.Principal) (*ui.Card, error) {
	if p.Plan == "" && len(v.Plans()) == 0 {
		return nil, nil
	}
	path := "/users/" + p.ID
	c := &ui.Card{
		Title: "Plan", Actions: v.offer(ui.Dialog("Change plan", path+"/plan").When(v.Caller.Can(gate.PrincipalsSetQuota.Permission))),
		Facts: []ui.Fact{{Label: "Plan", Value: ui.Text(p.Plan).Or("None")}},
	}
	if p.Plan != "" && !slices.Contains(v.Plans(), p.Plan) {
		c.Notices = []ui.Notice{{Tone: ui.Warn, Title: "This plan is no longer declared", Text: "It gives no permissions and no credits."}}
	}
	if p.Plan == "" || !v.canOn(p.ID, gate.PrincipalsAllowance) {
		return c, nil
	}
	a, err := v.Principals.Allowance(v.Ctx, v.Caller, p.ID)
	if errors.Is(err, adminkeys.ErrNotFound) {
		c.Facts = append(c.Facts, ui.Fact{Label: "Allowance", Value: ui.Quiet("No limit on credits")})
		return c, nil
	}
	remaining := ui.Text(ui.Grouped(a.Remaining))
	if a.Remaining < 0 {
		remaining = ui.Text(ui.Grouped(-a.Remaining) + " over")
	}
	if a.Overage {
		remaining.Note = "Requests go on past zero, to be billed"
	}
	c.Actions = append(c.Actions, v.offer(ui.Dialog("Top up", path+"/top-up"))...)
	c.Facts = append(c.Facts,
		ui.Fact{Label: "Used", Value: ui.Text(ui.Grouped(a.Used) + " of " + ui.Grouped(a.Amount))},
		ui.Fact{Label: "Top-ups left", Value: ui.Text(ui.Grouped(a.Extra))},
		ui.Fact{Label: "Remaining", Value: remaining},
		ui.Fact{Label: "Period ends", Value: v.Exactly(&a.PeriodEnd)},
	)
	return c, err
}

func (v *visit) planField(plan string) *ui.Field {
	options := append([]ui.Option{{Label: "No plan"}}, ui.PlainOptions(v.Plans()...)...)
	return ui.Choice("plan", "Plan", options...).With(plan).Half()
}

func externalIDField(id string) *ui.Field {
	return ui.Line("external_id", "External id").With(id).Hint("Your application's own id for this user.")
}

func changePlan(v *visit) (*ui.Form, error) {
	p, f, err := users.editForm(v, "Change plan")
	f.Lead = "The change holds for all the keys of " + p.Name + ". What they have used in this period still counts."
	f.Fields = []*ui.Field{
		v.planField(p.Plan),
		ui.Number("billing_day", "Billing day").WithCount(int64(max(p.BillingDay, 1))).Required().Hint("Their month starts on it. 31 is the last day."),
	}
	return f.Then("saved", func() error {
		return second(v.Users.Update(v.Ctx, v.Caller, p.ID, adminkeys.UserUpdate{Plan: f.ChangedText("plan"), BillingDay: f.ChangedInt("billing_day")}))
	}), err
}

func topUp(v *visit) (*ui.Form, error) {
	p, f, err := users.editForm(v, "Top up")
	f.Lead, f.Button, f.Edit = "These credits are spent after the plan's own, and do not expire.", "Add credits", false
	f.Fields = []*ui.Field{
		ui.Number("amount", "Credits").Required(),
		// It is filled in from the start, so that a form that is sent twice adds the credits once.
		ui.Line("idempotency_key", "Reference").With("console-" + rand.Text()[:12]).Half().Hint("One reference adds credits only once."),
	}
	return f.Then("saved", func() error {
		return second(v.Principals.TopUp(v.Ctx, v.Caller, p.ID, adminkeys.TopUp{Amount: f.Field("amount").Int64(), IdempotencyKey: f.Text("idempotency_key")}))
	}), err
}

// billingQuery reads the period from the URL. It defaults to this month so far.
func (v *visit) billingQuery() (adminkeys.BillingQuery, error) {
	q := adminkeys.BillingQuery{TenantID: v.Param("tenant")}
	bounds, err := v.eventFilter()
	if q.From, q.To = bounds.From, bounds.To; q.From.IsZero() {
		year, month, _ := cmp.Or(q.To, v.Now.Add(time.Second)).Add(-time.Second).UTC().Date()
		q.From = time.Date(year, month, 1, 0, 0, 0, 0, time.UTC)
	}
	return q, err
}

func listBilling(v *visit) (*ui.Page, error) {
	q, err := v.billingQuery()
	if err != nil {
		return nil, err
	}
	q.Page = v.page()
	export := maps.Clone(v.Query)
	export.Del("cursor")
	return listing[adminkeys.BillingRow]{
		title: "Billing", noun: "principal", lead: "Admitted requests and the credits that they cost, from " + q.From.Format("2 January 2006, 15:04") + " UTC.",
		actions: []ui.Action{{Label: "CSV", Icon: "download", Link: ui.JoinQuery("/billing/export", export)}},
		filters: []*ui.Field{ui.Moment("from", "From"), ui.Moment("to", "Before"), v.carried("tenant", "Tenant")},
		columns: []string{"Principal", "Credits", "Requests", "Plan"},
		row: func(r adminkeys.BillingRow) []ui.Value {
			return []ui.Value{ui.Record(r.PrincipalID).Noting(r.ExternalID), ui.Text(ui.Grouped(r.Credits)), ui.Text(ui.Grouped(r.Requests)), ui.Text(r.Plan).Or("None")}
		},
		none: ui.Empty{Icon: "file", Title: "Nobody to bill yet", Text: "Each user and agent has a row here."},
	}.show(v)(v.System.Billing(v.Ctx, v.Caller, q))
}

func exportBilling(v *visit) error {
	q, err := v.billingQuery()
	if err != nil {
		return err
	}
	file := &httpx.Download{W: v.W, Start: func() {
		v.W.Header().Set("Content-Type", "text/csv; charset=utf-8")
		v.W.Header().Set("Content-Disposition", `attachment; filename="usage.csv"`)
		v.W.WriteHeader(http.StatusOK)
	}}
	if err = v.System.ExportBilling(v.Ctx, v.Caller, q, file); err != nil && file.Started() {
		panic(http.ErrAbortHandler) // cuts the connection, so that half a file cannot pass for a whole one
	}
	return err
}

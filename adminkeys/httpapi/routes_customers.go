package httpapi

import (
	"net/http"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
)

// byExternalIDPath starts the one path that the main mux cannot hold: the mux
// refuses it beside /admin/users/{id}/unlock, since "unlock" may be an external id.
const byExternalIDPath = "/admin/users/by-external-id/"

func (h *handler) customerRoutes() group {
	s := h.svc
	ensure, billing := typed(h.ensureUser), typed(h.billing)
	ensure.creates, billing.answers = true, []string{mediaCSV}
	return group{"Customers", []route{
		{"PUT " + byExternalIDPath + "{external_id}", gate.UsersEnsure, 200, admin, "Create or change the user with the host's id", ensure},
		{"GET /principals/{id}/allowance", gate.PrincipalsAllowance, 200, selfService, "Get a customer's allowance", byID(s.Principals.Allowance)},
		{"POST /principals/{id}/allowance/top-up", gate.PrincipalsTopUp, 200, admin, "Add credits that do not expire", byIDWithBody(s.Principals.TopUp)},
		{"POST /keys/charge", gate.KeysCharge, 200, public | uncharged, "State the real cost of a verified request", withBody(s.Keys.Charge)},
		{"GET /admin/usage", gate.SystemBilling, 200, admin, "List each principal's requests and credits, for billing", billing},
	}}
}

func (h *handler) ensureUser(r *request, _ none, in adminkeys.UserUpdate) (adminkeys.Principal, error) {
	user, err := h.svc.Users.Ensure(r.ctx, r.caller, r.http.PathValue("external_id"), in)
	if user.Created {
		r.route = new(*r.route)
		r.route.status = http.StatusCreated
	}
	return user.Principal, err
}

type billingQuery struct {
	Format string
	adminkeys.BillingQuery
}

func (h *handler) billing(r *request, q billingQuery, _ none) (list adminkeys.List[adminkeys.BillingRow], _ error) {
	switch q.Format {
	case "", "json":
		return h.svc.System.Billing(r.ctx, r.caller, q.BillingQuery)
	case "csv":
		if q.Page != (adminkeys.Page{}) {
			return list, r.reject(invalid("format", "csv holds every row, so it cannot be used with the parameters of a page"))
		}
		return list, h.svc.System.ExportBilling(r.ctx, r.caller, q.BillingQuery, &httpx.Download{W: r.w, Start: func() {
			r.w.Header().Set("Content-Disposition", `attachment; filename="usage.csv"`)
			r.writeHeader(mediaCSV + "; charset=utf-8")
		}})
	}
	return list, r.reject(invalid("format", "must be json or csv"))
}

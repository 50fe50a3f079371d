package main

import (
	"fmt"
	"net/http"
	"time"
)

type cents int64

func (c cents) String() string { return fmt.Sprintf("$%d.%02d", c/100, c%100) }

// The prices. Keyward counts credits, and knows nothing of money.
const (
	proFee            cents = 2000
	pricePer1000Extra cents = 50
)

type invoice struct {
	Email, Plan                 string
	Month                       time.Time
	Requests, Words, ExtraWords int64
	Fee, Extra, Total           cents
}

// price fills in what a month's words cost on the invoice's plan.
func (inv *invoice) price() {
	if inv.Plan == "pro" {
		inv.Fee, inv.ExtraWords = proFee, max(0, inv.Words-proWords)
		inv.Extra = cents(inv.ExtraWords) * pricePer1000Extra / 1000
	}
	inv.Total = inv.Fee + inv.Extra
}

func (a *app) showInvoice(w http.ResponseWriter, r *http.Request, acct account) error {
	now := time.Now().UTC()
	month := time.Date(now.Year(), now.Month(), 1, 0, 0, 0, 0, time.UTC)
	inv, err := a.keys.invoice(r.Context(), acct, month)
	if err != nil {
		return err
	}
	inv.price()
	return render(w, http.StatusOK, "invoice", inv)
}

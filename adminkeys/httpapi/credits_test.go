package httpapi_test

import (
	"strings"
	"testing"
)

func TestPatchOfCreditsKeepsWhatItOmits(t *testing.T) {
	a := newAPI(t)
	key := "PATCH /keys/" + a.Key().ID
	credits := func(patch, balance, cost, amount string) {
		t.Helper()
		answer := a.admin(key, `{"credits":`+patch+`}`).want(200, "credits.balance", balance, "credits.cost", cost)
		if amount != "" {
			answer.want(200, "credits.refill.amount", amount)
		} else if strings.Contains(answer.Body.String(), "refill") {
			t.Errorf("%s; want no refill", answer)
		}
	}
	credits(`{"balance":900,"cost":3}`, "900", "3", "")
	credits(`{"refill":{"interval":"monthly","amount":100}}`, "900", "3", "100")
	credits(`{"cost":2}`, "900", "2", "100")
	credits(`{"balance":0}`, "0", "2", "100")
	credits(`{}`, "0", "2", "100")
	credits(`{"refill":null}`, "0", "2", "")

	a.admin(key, `{"credits":null}`).want(200)
	a.admin(key, `{"credits":{"cost":2}}`).want(400).says("credits.balance")
	credits(`{"refill":{"interval":"daily","amount":5}}`, "5", "1", "5")
}

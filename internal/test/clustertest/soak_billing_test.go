package clustertest

import (
	"context"
	"encoding/json"
	"math/rand/v2"
	"strconv"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/store"
)

// A till is one customer's own record of what the nodes have told them. The
// customer spends an estimate on one node, settles it on the other, and tops up
// when the allowance refuses. A till is used by one goroutine.
type till struct {
	t      *testing.T
	nodes  []*soakNode
	key    adminkeys.IssuedKey
	random *rand.Rand
	progress

	// charges holds the credits of each charge whose id the customer was given.
	charges map[string]int64
	// unanswered counts the estimates that got 503, by their size. Any of them may have been stored.
	unanswered    map[int64]int
	spent, bought int64
	// doubtful is the sum of the unanswered estimates.
	doubtful int64
	payments int
}

// prepaidAmount is small, so that most of a run is paid for by top-ups.
const prepaidAmount = 500

func newTill(t *testing.T, operator node, nodes []*soakNode, seed uint64) *till {
	key := newCustomer(t, operator, "customer-"+strconv.FormatUint(seed, 10), "prepaid")
	// The customer's month must not end during the test.
	_, err := operator.Users.Update(t.Context(), host, key.PrincipalID, adminkeys.UserUpdate{BillingDay: new((time.Now().UTC().Day()+13)%28 + 1)})
	check(t, err)
	return &till{t: t, nodes: nodes, key: key, random: rand.New(rand.NewPCG(7, seed)), charges: map[string]int64{}, unanswered: map[int64]int{}}
}

// mostLeft is what remains if no unanswered estimate was stored, and leastLeft if all were.
func (c *till) mostLeft() int64  { return prepaidAmount + c.bought - c.spent }
func (c *till) leastLeft() int64 { return c.mostLeft() - c.doubtful }

func (c *till) turn() {
	credits := 1 + c.random.Int64N(9)
	var verdict adminkeys.Verdict
	var err error
	c.nodes[c.random.IntN(len(c.nodes))].use(func(svc *adminkeys.Service) {
		verdict, err = svc.Keys.Check(context.Background(), host, adminkeys.KeyCheck{APIKey: c.key.APIKey, Credits: &credits})
	})
	switch {
	case statusOf(c.t, err) == 503:
		c.unanswered[credits]++
		c.doubtful += credits
	case verdict.Valid && credits <= c.mostLeft():
		c.settle(verdict.ChargeID, credits)
		c.done.Add(1)
	case verdict.Code == string(adminkeys.ErrOutOfCredits) && credits > c.leastLeft():
		c.topUp()
	default:
		c.t.Errorf("an estimate of %d, with %d to %d credits left, got %q (%v)", credits, c.leastLeft(), c.mostLeft(), verdict.Code, err)
	}
}

// settle states a real cost that may be above or below the estimate. One time in ten, it lets the estimate stand.
func (c *till) settle(chargeID string, credits int64) {
	if c.random.IntN(10) > 0 {
		credits = c.random.Int64N(20)
		c.repeat("settling a charge", func(svc *adminkeys.Service) error {
			_, err := svc.Keys.Charge(context.Background(), host, adminkeys.KeyCharge{ChargeID: chargeID, Credits: &credits})
			return err
		})
	}
	c.charges[chargeID] = credits
	c.spent += credits
}

func (c *till) topUp() {
	c.payments++
	payment := adminkeys.TopUp{Amount: 20 + c.random.Int64N(200), IdempotencyKey: "payment-" + strconv.Itoa(c.payments)}
	c.bought += payment.Amount
	c.repeat("topping up", func(svc *adminkeys.Service) error {
		told, err := svc.Principals.TopUp(context.Background(), host, c.key.PrincipalID, payment)
		if err == nil && (told.Remaining < c.leastLeft() || told.Remaining > c.mostLeft()) {
			c.t.Errorf("a top-up answered %+v, want %d to %d credits left", told, c.leastLeft(), c.mostLeft())
		}
		return err
	})
}

// repeat makes a call that is safe to repeat until it is answered, and sometimes again after that.
func (c *till) repeat(what string, call func(*adminkeys.Service) error) {
	for again := true; again; again = c.random.IntN(5) == 0 {
		if err := untilAnswered(c.t, c.nodes, c.random.IntN(len(c.nodes)), call); err != nil {
			c.t.Errorf("%s: %v", what, err)
			return
		}
	}
}

// check compares the stored charges, the allowance and the bill with what the
// customer was told. An estimate that was stored and not answered stands.
func (c *till) check(n node, st store.Store, began time.Time) {
	t, ctx := c.t, c.t.Context()
	want, found, standing := c.spent, 0, 0
	for id, credits := range c.storedCharges(st) {
		switch told, known := c.charges[id]; {
		case known && told == credits:
			found++
		case !known && c.unanswered[credits] > 0:
			c.unanswered[credits]--
			want, standing = want+credits, standing+1
		default:
			t.Errorf("the charge %s is stored at %d credits; the customer knows of it: %t, at %d", id, credits, known, told)
		}
	}
	if found != len(c.charges) {
		t.Errorf("%d charges were answered, and %d of them are stored as they were told", len(c.charges), found)
	}
	allowance, allowanceErr := n.Principals.Allowance(ctx, host, c.key.PrincipalID)
	bill, billErr := n.System.Billing(ctx, host, adminkeys.BillingQuery{From: began, PerPage: 500})
	check(t, allowanceErr, billErr)
	var billed int64
	for _, row := range bill.Data {
		if row.PrincipalID == c.key.PrincipalID {
			billed += row.Credits
		}
	}
	if left := prepaidAmount + c.bought - want; allowance.Used != want || allowance.Remaining != left || billed != want {
		t.Errorf("the allowance is %+v and the bill has %d credits, want %d used and %d left", allowance, billed, want, left)
	}
	if c.payments == 0 {
		t.Error("the customer never ran out of credits")
	}
	t.Logf("a customer: %d charges for %d credits, %d unanswered estimates that stand, %d top-ups for %d credits", len(c.charges), want, standing, c.payments, c.bought)
}

// storedCharges returns the credits of each of the customer's charges. The store keeps them for a day.
func (c *till) storedCharges(st store.Store) map[string]int64 {
	var notes []store.Note
	check(c.t, st.View(c.t.Context(), func(tx store.Tx) (err error) {
		notes, err = tx.Notes().List(c.t.Context(), store.NoteFilter{Kind: "charge"}, store.Page{})
		return err
	}))
	credits := map[string]int64{}
	for _, note := range notes {
		var charge struct {
			ID          string `json:"id"`
			PrincipalID string `json:"principal_id"`
			Credits     int64  `json:"credits"`
		}
		if check(c.t, json.Unmarshal(note.Value, &charge)); charge.PrincipalID == c.key.PrincipalID {
			credits[charge.ID] = charge.Credits
		}
	}
	return credits
}

package meter

import (
	"maps"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

type postingKind uint8

const (
	spend postingKind = iota
	refund
	settle
)

// A posting is one change to a charge, while it waits for a shared transaction.
type posting struct {
	kind   postingKind
	charge Charge
	terms  *access.Allowance // of a spending; the other kinds read the plan afresh
	price  Price

	result  Charge
	refusal error
}

// books is the records that a batch of postings changes, in memory.
type books struct {
	t          *txn.Txn
	plans      access.Plans
	balances   map[string]store.Balance
	principals map[string]store.Principal
	charges    map[txn.NoteKey[Charge]]Charge

	changedBalances map[string]store.Balance
	changedCharges  map[string]Charge
	past            pastHours
}

// postAll applies a batch in memory, so that it takes the same few statements however large the batch is.
func (m *Meter) postAll(t *txn.Txn, batch []*posting) error {
	b := &books{t: t, plans: m.opts.Plans, changedBalances: map[string]store.Balance{}, changedCharges: map[string]Charge{}, past: pastHours{}}
	if err := b.read(batch); err != nil {
		return err
	}
	for _, p := range batch {
		p.result, p.refusal = b.apply(p)
	}
	return b.write()
}

func (b *books) read(batch []*posting) (err error) {
	var balanceIDs, principalIDs []string
	var charges []txn.NoteKey[Charge]
	for _, p := range batch {
		balanceIDs = append(balanceIDs, accountID(p.charge.PrincipalID))
		if p.charge.BalanceID != "" {
			balanceIDs = append(balanceIDs, p.charge.BalanceID)
		}
		if p.kind != spend {
			principalIDs = append(principalIDs, p.charge.PrincipalID)
		}
		if p.kind == settle {
			charges = append(charges, chargeNote(p.charge.ID))
		}
	}
	slices.Sort(balanceIDs)
	if b.balances, err = LockBalances(b.t, slices.Compact(balanceIDs)...); err != nil {
		return err
	}
	for id, stored := range b.balances {
		if strings.HasPrefix(id, accountPrefix) { // the batch changes this copy in place
			b.balances[id] = store.Balance{ID: id, Spending: spendingIn(stored)}
		}
	}
	if len(principalIDs) > 0 {
		if b.principals, err = b.t.Tx.Principals().GetMany(b.t.Ctx, principalIDs); err != nil {
			return err
		}
	}
	b.charges, err = txn.GetNotes(b.t, charges)
	return err
}

func (b *books) write() error {
	notes, err := b.past.notes(b.t)
	if err != nil {
		return err
	}
	for id, c := range b.changedCharges {
		// A handler may settle after more than a day, and a retry must still find the note.
		notes = append(notes, chargeNote(id).Holding(c, b.t.Now.Add(ChargeLife)))
	}
	if len(notes) > 0 {
		if err := b.t.Tx.Notes().Put(b.t.Ctx, notes...); err != nil {
			return err
		}
	}
	return b.t.Tx.Balances().Put(b.t.Ctx, slices.Collect(maps.Values(b.changedBalances))...)
}

// apply returns the posting's charge as it is afterwards, or changes nothing and returns a refusal.
func (b *books) apply(p *posting) (Charge, error) {
	c, terms := p.charge, p.terms
	if p.kind != spend {
		terms = b.plans.Of(b.principals[c.PrincipalID]).Allowance
	}
	var credits int64
	switch p.kind {
	case spend:
		key := b.balances[c.BalanceID]
		if c.Credits == 0 { // a refill may have come while the posting waited, and a refund must know which side it spent on
			c.At = spendingTime(&key, b.t.Now)
		}
		credits = p.price.Credits + p.price.Requests*max(key.Cost, 1)
		if err := b.refuses(c, terms, credits); err != nil {
			return c, err
		}
		c.FromAllowance = c.FromAllowance || terms != nil
	case refund:
		credits = -c.Credits
	case settle:
		if stored, found := b.charges[chargeNote(c.ID)]; found {
			c = stored
		}
		if c.Settled && c.Credits != p.price.Credits {
			return c, AlreadySettled{c.Credits}
		} else if c.Settled {
			return c, nil
		}
		credits, c.Settled = p.price.Credits-c.Credits, true
	}
	if credits != 0 {
		b.takeFromKey(c, credits)
		b.takeFromAccount(c, terms, credits)
	}
	if c.Credits += credits; c.ID != "" {
		b.charges[chargeNote(c.ID)], b.changedCharges[c.ID] = c, c
	}
	return c, nil
}

// refuses returns a [Shortfall] if the key or the allowance cannot pay.
func (b *books) refuses(c Charge, terms *access.Allowance, price int64) error {
	if key := b.balances[c.BalanceID]; c.BalanceID != "" && max(price, 1) > key.Remaining {
		short := Shortfall{Price: max(price, 1), Remaining: key.Remaining}
		if short.Price <= key.RefillAmount {
			short.RetryAfter = key.RefillAt.Sub(b.t.Now)
		}
		return short
	}
	if terms == nil {
		return nil
	}
	return standingOf(b.balances[accountID(c.PrincipalID)].Spending, terms, c.At).refuses(price, b.t.Now)
}

func (b *books) takeFromKey(c Charge, credits int64) {
	if c.BalanceID == "" {
		return
	}
	key := b.balances[c.BalanceID]
	if key.Remaining > key.LowAt && key.Remaining-credits <= key.LowAt {
		details := notice.Details{Balance: new(key.Remaining - credits)}
		b.t.Record(notice.AboutKey(notice.LowCredits, c.TenantID, c.PrincipalID, c.KeyID, "", details))
	}
	if credits < 0 {
		key = Refilled(givenBack(key, -credits, c.At), b.t.Now) // credits that return to a balance that has ended are lost too
	} else {
		key.Remaining -= credits
	}
	b.balances[key.ID], b.changedBalances[key.ID] = key, key
}

func (b *books) takeFromAccount(c Charge, terms *access.Allowance, credits int64) {
	account := b.balances[accountID(c.PrincipalID)]
	addToDay(account.Spending, terms, c, credits, b.t.Now)
	b.past.add(account.Spending, c.PrincipalID, credits, c.At)
	if terms != nil && credits > 0 {
		noticeUse(b.t, account.Spending, terms, c)
	}
	b.changedBalances[account.ID] = account
}

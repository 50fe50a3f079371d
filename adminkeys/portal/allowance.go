package portal

import (
	"errors"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// lowShare is how much of an allowance is used when the meter starts to warn, as the notices do.
const lowShare = 0.8

// addAllowance shows what is left of the customer's allowance, if they have one.
func (v *visit) addAllowance(p *ui.Page) error {
	if v.Caller.Plan() == "" || !v.can(gate.PrincipalsAllowance) {
		return nil
	}
	a, err := v.svc.Principals.Allowance(v.Ctx, v.Caller, v.Caller.PrincipalID())
	if errors.Is(err, adminkeys.ErrNotFound) {
		return nil
	} else if err != nil {
		return err
	}
	period, renewal := "this month", "on "+a.PeriodEnd.UTC().Format(dateLayout)
	if a.PeriodEnd.Sub(a.PeriodStart) <= ui.Day {
		period, renewal = "today", "at midnight UTC"
	}
	m := &ui.Meter{
		Title: "Credits " + period, Badge: ui.Capital(strings.NewReplacer("_", " ", "-", " ").Replace(v.Caller.Plan())) + " plan",
		Figure: ui.Grouped(max(0, a.Remaining)), Of: "left of " + ui.Grouped(a.Amount), Percent: 100,
		Used: ui.Grouped(a.Used) + " used", Note: "Renews " + renewal + ", " + v.When(&a.PeriodEnd).Text,
	}
	if a.Extra > 0 {
		m.Of = "left, with " + ui.Grouped(a.Extra) + " extra that never expire"
	}
	if a.Remaining > 0 {
		m.Percent = 100 * float32(max(0, a.Used)) / float32(max(0, a.Used)+a.Remaining)
	}
	if v.UpgradeURL != "" {
		m.Actions = []ui.Action{ui.Secondary("Change plan", v.UpgradeURL)}
	}
	switch {
	case a.Overage && a.Remaining < 0:
		m.Figure, m.Of = ui.Grouped(-a.Remaining), "beyond your plan's "+ui.Grouped(a.Amount)+", to be billed"
	case a.Overage: // nothing will be refused, so there is nothing to warn of
	case a.Remaining <= 0:
		m.Tone = ui.Bad
		p.Notices = append(p.Notices, ui.Notice{Tone: ui.Bad, Title: "You are out of credits", Text: "Requests are refused until your credits renew " + renewal + "."})
	case m.Percent >= 100*lowShare:
		m.Tone = ui.Warn
	}
	p.Meter = m
	return nil
}

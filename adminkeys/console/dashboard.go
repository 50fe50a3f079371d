package console

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

const (
	expiringDays = 14
	unusedDays   = 30
	namedInAlert = 3
)

func dashboard(v *visit) (*ui.Page, error) {
	p := &ui.Page{Title: "Dashboard", Actions: v.offer(ui.Primary("Create key", "/new/key"))}
	attention, err := v.attentionCard()
	if err != nil || !v.can(gate.SystemAnalytics) {
		p.Main = []*ui.Card{attention}
		return p, err
	}
	a, err := v.System.Analytics(v.Ctx, v.Caller, adminkeys.AnalyticsQuery{Period: v.Period()})
	if err != nil {
		return nil, err
	}
	p.Stats = v.usageStats(a.Usage)
	p.Main = []*ui.Card{v.usageCard(a.Usage), v.ranking("Busiest keys", a.BusiestKeys, "/keys/")}
	p.Side = []*ui.Card{attention, v.ranking("Busiest owners", a.BusiestPrincipals, "/keys?owner=")}
	return p, nil
}

// ranking links each share to path and its id. It is nil if there are none.
func (v *visit) ranking(title string, shares []adminkeys.UsageShare, path string) *ui.Card {
	if len(shares) == 0 {
		return nil
	}
	return &ui.Card{Title: title, Shares: collect.Map(shares, func(s adminkeys.UsageShare) ui.Share {
		name := ui.Text(cmp.Or(s.Name, "Deleted")).To(v.link(path + s.ID)).Noting(s.Owner)
		return ui.Share{Name: name, Count: ui.Grouped(s.Requests), Percent: 100 * float32(s.Requests) / float32(max(1, shares[0].Requests))}
	})}
}

func (v *visit) attentionCard() (*ui.Card, error) {
	c := &ui.Card{Title: "Needs attention"}
	for _, find := range []func() ([]ui.Alert, error){v.backendAlerts, v.keyAlerts, v.agentAlerts} {
		alerts, err := find()
		if err != nil {
			return nil, err
		}
		c.Alerts = append(c.Alerts, alerts...)
	}
	if len(c.Alerts) == 0 {
		c.Empty = &ui.Empty{Icon: "check", Title: "All clear", Text: "Locked, expiring and unused keys show here, and so does anything that is failing."}
	}
	return c, nil
}

func (v *visit) backendAlerts() (alerts []ui.Alert, err error) {
	if !v.can(gate.SystemHealth) {
		return nil, nil
	}
	health, err := v.System.Health(v.Ctx, v.Caller)
	for _, b := range health.Backends {
		if b.Status != adminkeys.HealthOK {
			alerts = append(alerts, ui.Alert{Tone: ui.Bad, Icon: "pulse", Title: backendName(b.Name) + " is " + string(b.Status), Text: ui.Sentence(b.Detail), Link: v.link("/system")})
		}
	}
	return alerts, err
}

func (v *visit) keyAlerts() (alerts []ui.Alert, err error) {
	if !v.can(gate.KeysList) {
		return nil, nil
	}
	for _, check := range []struct {
		view, state, icon string
		tone              ui.Tone
	}{
		{"locked", "locked after wrong secrets", "lock", ui.Bad},
		{"expiring", "expiring within " + strconv.Itoa(expiringDays) + " days", "clock", ui.Warn},
		{"unused", "unused for " + strconv.Itoa(unusedDays) + " days", "moon", ui.Neutral},
	} {
		query := keysIn(check.view)
		query.Page = preview(namedInAlert)
		keys, err := v.Keys.List(v.Ctx, v.Caller, query)
		if err != nil {
			return nil, err
		}
		if keys.Total > 0 {
			names := someNames(keys, tellingName)
			alerts = append(alerts, ui.Alert{Tone: check.tone, Icon: check.icon, Title: ui.Total(keys, "key") + " " + check.state, Text: names, Link: v.link("/keys?status=" + check.view)})
		}
	}
	return alerts, nil
}

func (v *visit) agentAlerts() (alerts []ui.Alert, err error) {
	if !v.canOpen("", agents.path) {
		return nil, nil
	}
	for _, check := range []struct {
		status adminkeys.AgentStatus
		state  string
		tone   ui.Tone
	}{
		{adminkeys.AgentError, "reporting an error", ui.Bad},
		{adminkeys.AgentInactive, "silent or stopped", ui.Warn},
	} {
		found, err := v.Agents.List(v.Ctx, v.Caller, adminkeys.AgentQuery{Page: preview(namedInAlert), Status: check.status, IsActive: new(true)})
		if err != nil {
			return nil, err
		}
		if found.Total > 0 {
			names := someNames(found, func(a adminkeys.Agent) string { return a.Name })
			alerts = append(alerts, ui.Alert{Tone: check.tone, Icon: "server", Title: ui.Total(found, "agent") + " " + check.state, Text: names, Link: v.link("/agents?status=" + string(check.status))})
		}
	}
	return alerts, nil
}

// tellingName is a key's name, or its owner's for the first key that every admin and agent has.
func tellingName(k adminkeys.Key) string {
	if k.Name == "default" {
		return k.PrincipalName
	}
	return k.Name
}

func someNames[T any](list adminkeys.List[T], name func(T) string) string {
	names := strings.Join(collect.Map(list.Data, name), ", ")
	if list.NextCursor != "" {
		names += " and more"
	}
	return names
}

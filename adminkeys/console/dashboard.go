package console

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

const (
	expiringDays = 14
	unusedDays   = 30
	namedInAlert = 3
)

// An alert is something that needs attention, with a link to all of it.
type alert struct {
	Tone                    tone
	Icon, Title, Text, Link string
}

func dashboard(v *visit) (*page, error) {
	p := &page{Title: "Dashboard", Actions: v.offer(primary("Create key", "/new/key"))}
	attention, err := v.attentionCard()
	if err != nil || !v.can(gate.SystemAnalytics) {
		p.Main = []*card{attention}
		return p, err
	}
	a, err := v.System.Analytics(v.ctx, v.caller, adminkeys.AnalyticsQuery{Period: v.period()})
	if err != nil {
		return nil, err
	}
	p.Stats = []stat{
		{"Requests", grouped(a.Requests), "in the last " + v.span().label},
		{"Allowed", percent(a.Success, a.Requests), plural(a.Success, "request")},
		{"Refused", grouped(a.Unauthenticated + a.Forbidden), "bad key or no permission"},
		{"Throttled", grouped(a.RateLimited + a.OutOfCredits), "over a limit or out of credits"},
	}
	p.Main = []*card{v.usageCard(a.Usage), v.ranking("Busiest keys", a.BusiestKeys, "/keys/")}
	p.Side = []*card{attention, v.ranking("Busiest owners", a.BusiestPrincipals, "/keys?owner=")}
	return p, nil
}

// ranking links each share to path and its id. It is nil if there are none.
func (v *visit) ranking(title string, shares []adminkeys.UsageShare, path string) *card {
	if len(shares) == 0 {
		return nil
	}
	return &card{Title: title, Shares: mapped(shares, func(s adminkeys.UsageShare) share {
		name := text(cmp.Or(s.Name, "Deleted")).to(v.link(path + s.ID)).noting(s.Owner)
		return share{name, grouped(s.Requests), 100 * float32(s.Requests) / float32(max(1, shares[0].Requests))}
	})}
}

func (v *visit) attentionCard() (*card, error) {
	c := &card{Title: "Needs attention"}
	for _, find := range []func() ([]alert, error){v.backendAlerts, v.keyAlerts, v.agentAlerts} {
		alerts, err := find()
		if err != nil {
			return nil, err
		}
		c.Alerts = append(c.Alerts, alerts...)
	}
	if len(c.Alerts) == 0 {
		c.Empty = &empty{Icon: "check", Title: "All clear", Text: "Locks, expiring or unused keys, silent agents and failing backends show here."}
	}
	return c, nil
}

func (v *visit) backendAlerts() (alerts []alert, err error) {
	if !v.can(gate.SystemHealth) {
		return nil, nil
	}
	health, err := v.System.Health(v.ctx, v.caller)
	for _, b := range health.Backends {
		if b.Status != adminkeys.HealthOK {
			alerts = append(alerts, alert{bad, "pulse", backendName(b.Name) + " is " + string(b.Status), sentence(b.Detail), v.link("/system")})
		}
	}
	return alerts, err
}

func (v *visit) keyAlerts() (alerts []alert, err error) {
	if !v.can(gate.KeysList) {
		return nil, nil
	}
	for _, check := range []struct {
		view, state, icon string
		tone              tone
	}{
		{"locked", "locked after wrong secrets", "lock", bad},
		{"expiring", "expiring within " + strconv.Itoa(expiringDays) + " days", "clock", warn},
		{"unused", "unused for " + strconv.Itoa(unusedDays) + " days", "moon", neutral},
	} {
		query := keysIn(check.view)
		query.Page = preview(namedInAlert)
		keys, err := v.Keys.List(v.ctx, v.caller, query)
		if err != nil {
			return nil, err
		}
		if keys.Total > 0 {
			names := someNames(keys, tellingName)
			alerts = append(alerts, alert{check.tone, check.icon, total(keys, "key") + " " + check.state, names, v.link("/keys?status=" + check.view)})
		}
	}
	return alerts, nil
}

func (v *visit) agentAlerts() (alerts []alert, err error) {
	if !v.can(gate.AgentsList) {
		return nil, nil
	}
	for _, check := range []struct {
		status adminkeys.AgentStatus
		state  string
		tone   tone
	}{
		{adminkeys.AgentError, "reporting an error", bad},
		{adminkeys.AgentInactive, "silent or stopped", warn},
	} {
		found, err := v.Agents.List(v.ctx, v.caller, adminkeys.AgentQuery{Page: preview(namedInAlert), Status: check.status, IsActive: new(true)})
		if err != nil {
			return nil, err
		}
		if found.Total > 0 {
			names := someNames(found, func(a adminkeys.Agent) string { return a.Name })
			alerts = append(alerts, alert{check.tone, "server", total(found, "agent") + " " + check.state, names, v.link("/agents?status=" + string(check.status))})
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
	names := strings.Join(mapped(list.Data, name), ", ")
	if list.NextCursor != "" {
		names += " and more"
	}
	return names
}

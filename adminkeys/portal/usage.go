package portal

import (
	"cmp"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

func showUsage(v *visit) (*ui.Page, error) {
	usage, err := v.svc.Principals.Usage(v.Ctx, v.Caller, v.Caller.PrincipalID(), v.Period())
	if err != nil {
		return nil, err
	}
	byKey, err := v.usageByKey(usage.Requests)
	if err != nil {
		return nil, err
	}
	p := &ui.Page{
		Title: "Usage", Lead: "The requests made with all of your keys.",
		Main: []*ui.Card{v.usageCard(usage.Usage), byKey},
	}
	if usage.Requests > 0 {
		p.Stats = []ui.Stat{
			{Label: "Requests", Figure: ui.Grouped(usage.Requests), Note: "in the last " + v.Span().Label},
			{Label: "Allowed", Figure: ui.Percent(usage.Success, usage.Requests), Note: ui.Plural(usage.Success, "request")},
			{Label: "Over a limit", Figure: ui.Grouped(usage.RateLimited + usage.OutOfCredits), Note: "too fast, or out of credits"},
		}
	}
	return p, v.addAllowance(p)
}

func (v *visit) usageCard(u adminkeys.Usage) *ui.Card {
	c := v.UsageCard(u)
	c.Title = "Requests by day"
	if c.Empty != nil {
		c.Empty.Text = "Requests show here a few seconds after you make them."
	} else {
		c.Hint = "Days are in UTC."
	}
	return c
}

// usageByKey ranks the customer's newest keys. It is nil if there were no requests.
func (v *visit) usageByKey(total int64) (*ui.Card, error) {
	if total == 0 {
		return nil, nil
	}
	keys, err := v.svc.Keys.List(v.Ctx, v.Caller, ownKeys(true, adminkeys.Page{PerPage: pageSize}))
	if err != nil {
		return nil, err
	}
	type row struct {
		name     ui.Value
		requests int64
	}
	var rows []row
	rest := total
	for _, k := range keys.Data {
		usage, err := v.svc.Keys.Usage(v.Ctx, v.Caller, k.ID, v.Period())
		if err != nil {
			return nil, err
		}
		if usage.Requests > 0 {
			rows, rest = append(rows, row{v.keyName(k), usage.Requests}), rest-usage.Requests
		}
	}
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(b.requests, a.requests) })
	if rest > 0 {
		rows = append(rows, row{ui.Quiet("Other keys"), rest})
	}
	return &ui.Card{Title: "Requests by key", Shares: collect.Map(rows, func(r row) ui.Share {
		return ui.Share{Name: r.name, Count: ui.Grouped(r.requests), Percent: min(100, 100*float32(r.requests)/float32(total))}
	})}, nil
}

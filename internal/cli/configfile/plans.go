package configfile

import (
	"errors"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v4"

	"github.com/keyward/keyward/adminkeys"
)

func (r *reader) plan(name, content value) {
	var plan adminkeys.Plan
	set := func(c *config, list []string) {
		plan.Permissions = list
		c.Plans = with(c.Plans, name.Value, plan)
	}
	permissions := content.child(&yaml.Node{Kind: yaml.SequenceNode, Line: name.Line}, "permissions")
	sound := r.flawless(func() {
		r.fields(content,
			field{"permissions", func(v value) { permissions = v }},
			field{"rate_limits", func(v value) { plan.RateLimits = r.windows(v) }},
			field{"allowance", func(v value) { plan.Allowance = r.allowance(v) }},
			into(r, "max_keys", count, &plan.MaxKeys),
		)
	})
	if sound && r.check(name, r.attempt(func(c *config) { set(c, nil) })) {
		r.attemptList(permissions, set)
	}
}

func (r *reader) allowance(v value) *adminkeys.PlanAllowance {
	allowance := &adminkeys.PlanAllowance{Amount: -1}
	sound := r.flawless(func() {
		r.fields(v,
			into(r, "amount", credits, &allowance.Amount),
			into(r, "interval", interval, &allowance.Interval),
			into(r, "overage", boolean, &allowance.Overage),
		)
	})
	if sound && allowance.Amount < 0 {
		r.failf(v, "needs the field amount")
	}
	return allowance
}

func credits(s string) (int64, error) {
	n, err := strconv.ParseInt(strings.ReplaceAll(s, "_", ""), 10, 64)
	if err != nil || n < 0 {
		return 0, errors.New("must be a whole number, 0 or more")
	}
	return n, nil
}

func interval(s string) (adminkeys.RefillInterval, error) {
	every := adminkeys.RefillInterval(s)
	if every != adminkeys.RefillDaily && every != adminkeys.RefillMonthly {
		return "", errors.New("must be daily or monthly")
	}
	return every, nil
}

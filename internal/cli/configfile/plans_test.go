package configfile

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/ratelimit"
)

func TestPlans(t *testing.T) {
	file, err := parse("k.yaml", []byte(`
plans:
  free:
    permissions: [reports:read]
    rate_limits: [{limit: 60, per: 1m}]
    allowance: {amount: 1_000, interval: daily, overage: true}
    max_keys: 2
  prepaid: {allowance: {amount: 0}}
  open:
permissions: [reports:read]
`), nil)
	want := map[string]adminkeys.Plan{
		"free": {
			Permissions: []string{"reports:read"}, RateLimits: ratelimit.Tier{{Limit: 60, Period: time.Minute}}, MaxKeys: 2,
			Allowance: &adminkeys.PlanAllowance{Amount: 1000, Interval: adminkeys.RefillDaily, Overage: true},
		},
		"prepaid": {Allowance: &adminkeys.PlanAllowance{}},
		"open":    {},
	}
	if err != nil || !reflect.DeepEqual(file.Service.Plans, want) {
		t.Errorf("plans = %+v, %v; want %+v", file.Service.Plans, err, want)
	}

	for text, mistake := range map[string]string{
		"a: {permissions: [nope:read]}":                 "nope:read",
		"a: {permissions: ['*']}":                       "every permission",
		"a: {allowance: {interval: daily}}":             "needs the field amount",
		"a: {allowance: }":                              "needs the field amount",
		"a: {allowance: {amount: 5, interval: weekly}}": "daily or monthly",
		"a: {rate_limits: [{limit: 5}]}":                "needs the field per",
		"a b: {}":                                       "letters, digits",
	} {
		_, err := parse("k.yaml", []byte("plans:\n  "+text), nil)
		if err == nil || !strings.HasPrefix(err.Error(), "k.yaml:2: plans.a") || !strings.Contains(err.Error(), mistake) {
			t.Errorf("%s: error = %v, want one on line 2 that says %q", text, err, mistake)
		}
	}
}

package demo

import (
	"fmt"
	"math"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/keyfmt"
)

// A client is a key, and the requests that are made with it.
type client struct {
	owner   string
	key     adminkeys.NewKey
	wants   string  // the permission that its requests need
	perHour float64 // on average
}

func scopes(list ...string) []string { return list }

var clients = []client{
	{"Data warehouse", adminkeys.NewKey{Name: "Old importer", Scopes: scopes("reports:read")}, "", 0},
	{"Support desk", adminkeys.NewKey{Name: "Migration script", Scopes: scopes("*")}, "", 0},
	{"Web application", adminkeys.NewKey{Name: "Mobile beta", Scopes: scopes("reports:read")}, "reports:read", 9},
	{"Staging deploys", adminkeys.NewKey{Name: "Smoke tests", Scopes: scopes("reports:read"), Environment: adminkeys.EnvTest}, "reports:write", 5},
	{"Trial account", adminkeys.NewKey{Name: "Free plan", Scopes: scopes("search:query"), Tier: "free"}, "search:query", 42},
	{"Reseller portal", adminkeys.NewKey{Name: "Reseller API", Scopes: scopes("reports:read", "search:query")}, "reports:read", 30},
	{"Support desk", adminkeys.NewKey{Name: "Support tools", Scopes: scopes("reports:read", "search:query")}, "search:query", 14},
	{"Data warehouse", adminkeys.NewKey{
		Name: "Report export", Scopes: scopes("reports:read", "reports:export"), ExpiresDays: new(54),
		Credits: &adminkeys.Credits{Balance: 1000, Cost: 10, Refill: &adminkeys.Refill{Interval: "monthly", Amount: 1000}},
	}, "reports:export", 0.1},
	{"Billing service", adminkeys.NewKey{
		Name: "Invoice worker", Scopes: scopes("invoices:read", "invoices:write"), AllowedCIDRs: scopes("198.51.100.0/24"), ExpiresDays: new(50),
	}, "invoices:write", 55},
	{"Search service", adminkeys.NewKey{Name: "Search indexer", Scopes: scopes("search:*"), ExpiresDays: new(365)}, "search:index", 90},
	{"Web application", adminkeys.NewKey{Name: "Web backend", Scopes: scopes("reports:*", "search:query"), ExpiresDays: new(365)}, "reports:read", 170},
}

// traffic makes a period's worth of requests, with a daily rhythm. Refusals
// are part of the picture.
func (s *stage) traffic(period time.Duration) {
	now := s.now().UTC()
	busy := 1 - 0.55*math.Cos(2*math.Pi*float64(now.Hour()-2)/24)
	if now.Weekday() == time.Saturday || now.Weekday() == time.Sunday {
		busy *= 0.8
	}
	for i, c := range clients {
		subject, _, _ := strings.Cut(c.wants, ":")
		from := origin(fmt.Sprintf("198.51.100.%d", 10+i), "GET", "/"+subject)
		policy := adminkeys.Policy{All: []string{c.wants}}
		expected := c.perHour * period.Hours() * busy * (0.8 + 0.4*s.random.Float64())
		for range int(expected + s.random.Float64()) {
			_, _ = s.Verify(s.ctx, s.keys[c.key.Name].APIKey, from, policy)
		}
	}
}

// sendWrongSecrets gets one of the demo's keys locked for the address that they come from.
func (s *stage) sendWrongSecrets(prefix string) {
	const secretLength = 43
	wrong := adminkeys.Secret(keyfmt.WithChecksum(prefix + strings.Repeat("0", secretLength)))
	for range 12 {
		_, _ = s.Verify(s.ctx, wrong, origin("203.0.113.66", "GET", "/reports"), adminkeys.Policy{})
	}
}

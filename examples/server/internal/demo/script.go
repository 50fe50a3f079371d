package demo

import (
	"crypto/ed25519"
	"encoding/hex"
	"encoding/json"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

// setUp makes the tenants, roles, people and keys.
func (s *stage) setUp() {
	s.did(s.Tenants.Create(s.ctx, s.admin, adminkeys.NewTenant{ID: "partners", Name: "Partners", DefaultKeyDays: 180, MaxKeyDays: 365}))
	s.did(s.Tenants.Create(s.ctx, s.admin, adminkeys.NewTenant{ID: "staging", Name: "Staging"}))
	for _, role := range []adminkeys.NewRole{
		{Name: "analyst", Description: "Reads and exports reports", Permissions: []string{"reports:read", "reports:export", "search:query"}},
		{Name: "billing", Description: "Issues invoices", Permissions: []string{"invoices:*", "reports:read"}},
		{Name: "backend", Description: "Serves the product", Permissions: []string{"reports:*", "search:*"}},
	} {
		s.did(s.Roles.Create(s.ctx, s.admin, role))
	}

	onCall, err := s.Admins.Create(s.ctx, s.admin, adminkeys.NewAdmin{Name: "On-call", Email: "ops@example.com", Role: adminkeys.RoleOpsAdmin})
	s.check(err)
	s.onCall = s.caller(onCall.APIKey, "192.0.2.24")
	s.did(s.Admins.Create(s.ctx, s.admin, adminkeys.NewAdmin{Name: "Compliance", Email: "audit@example.com", Role: adminkeys.RoleViewer}))
	s.did(s.Admins.Create(s.ctx, s.admin, adminkeys.NewAdmin{Name: "Partner desk", Email: "partners@example.com", Role: adminkeys.RoleOpsAdmin, TenantID: "partners"}))

	for _, u := range []struct{ name, mailbox, role, tenant string }{
		{"Staging deploys", "deploys", "backend", "staging"},
		{"Trial account", "trial", "analyst", "partners"},
		{"Reseller portal", "resellers", "analyst", "partners"},
		{"Support desk", "support", "analyst", ""},
		{"Data warehouse", "data", "analyst", ""},
		{"Billing service", "billing", "billing", ""},
		{"Search service", "search", "backend", ""},
		{"Web application", "web", "backend", ""},
	} {
		user, err := s.Users.Create(s.ctx, s.admin, adminkeys.NewUser{
			Name: u.name, Email: u.mailbox + "@example.com", Roles: []string{adminkeys.RoleUser, u.role}, TenantID: u.tenant,
			Labels: map[string]string{"team": u.mailbox},
		})
		s.check(err)
		s.people[u.name] = user.ID
	}
	s.enrolFleet()
	for _, c := range clients {
		key := c.key
		key.PrincipalID = s.people[c.owner]
		s.keys[key.Name], err = s.Keys.Create(s.ctx, s.admin, key)
		s.check(err)
	}
}

// scenes are what happens beside the traffic, by how long ago.
var scenes = map[time.Duration]func(*stage){
	20 * day: func(s *stage) {
		id := s.people["Data warehouse"]
		s.did(s.Principals.SetQuota(s.ctx, s.admin, id, adminkeys.Quota{
			RateLimits: []adminkeys.RateLimit{{Limit: 5000, WindowSeconds: 86400}}, MaxKeys: 5, Limits: map[string]int64{"export_rows": 2_000_000},
		}))
		s.check(s.Principals.SetUsed(s.ctx, s.admin, id, "export_rows", 1_240_500))
		s.did(s.Principals.Grant(s.ctx, s.admin, id, adminkeys.Grants{Permissions: []string{"invoices:read"}}))
		s.did(s.Principals.Deny(s.ctx, s.admin, s.people["Support desk"], []string{"reports:export"}))
	},
	3 * day: func(s *stage) {
		invite, err := s.Invites.Create(s.ctx, s.admin, adminkeys.NewInvite{Name: "Analytics team", Role: "analyst", MaxUses: new(5)})
		s.check(err)
		public, _, err := ed25519.GenerateKey(nil)
		s.check(err)
		s.did(s.Invites.Redeem(s.ctx, adminkeys.Caller{}.From(origin("203.0.113.77", "", "")), adminkeys.InviteRedemption{
			Token: invite.Secret, DisplayName: "Analytics notebook", PublicKey: hex.EncodeToString(public),
		}))
		s.did(s.Invites.Create(s.ctx, s.admin, adminkeys.NewInvite{Name: "Partner onboarding", TenantID: "partners"}))
	},
	9 * time.Hour: func(s *stage) {
		s.did(s.Keys.Revoke(s.ctx, s.onCall, s.keys["Mobile beta"].ID, "Found in a public repository"))
	},
	5 * time.Hour: func(s *stage) {
		successor, err := s.Keys.Rotate(s.ctx, s.admin, s.keys["Support tools"].ID, adminkeys.Rotation{})
		s.check(err)
		s.keys["Support tools"] = successor
		s.fleet[len(s.fleet)-1].silent = true
	},
	2 * time.Hour: func(s *stage) {
		s.did(s.Keys.Update(s.ctx, s.admin, s.keys["Web backend"].ID, adminkeys.KeyUpdate{Metadata: json.RawMessage(`{"service":"web","region":"eu-west"}`)}))
		s.fleet[0].trouble = "The signature database is out of date"
	},
}

// present leaves what is fresh when the console is first opened: a lock, a
// refusal and waiting work.
func (s *stage) present() {
	s.sendWrongSecrets(s.keys["Reseller API"].Prefix)
	// The ops_admin role cannot make tenants, and the audit log shows the attempt.
	_, _ = s.Tenants.Create(s.ctx, s.onCall, adminkeys.NewTenant{Name: "Sandbox"})
	s.did(s.Tokens.Create(s.ctx, s.onCall, adminkeys.NewToken{Name: "Edge collectors", AgentType: adminkeys.RoleCollector, MaxUses: new(20)}))
	s.did(s.Agents.Create(s.ctx, s.onCall, adminkeys.NewAgent{Name: "collector-ap-1", Type: adminkeys.RoleCollector}))
	s.heartbeats()
	s.queueJob()
}

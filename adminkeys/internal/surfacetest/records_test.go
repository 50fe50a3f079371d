package surfacetest

import (
	"crypto/ed25519"
	"crypto/rand"
	"encoding/hex"
	"regexp"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

// records are what one case acts on. Each is made, in the default tenant, when
// a text first names it: <key> is a key's id, and <key.secret> the key itself.
type records struct {
	*client
	values map[string]string
}

var plans = map[string]adminkeys.Plan{"metered": {Allowance: &adminkeys.PlanAllowance{Amount: 100}}}

var placeholder = regexp.MustCompile(`<[a-z.]+>`)

func (r *records) fill(text string) string {
	return placeholder.ReplaceAllStringFunc(text, func(name string) string { return r.get(strings.Trim(name, "<>")) })
}

func (r *records) get(name string) string {
	if kind, _, _ := strings.Cut(name, "."); r.values[kind] == "" {
		r.values[kind] = r.create(kind)
	}
	if r.values[name] == "" {
		r.t.Fatalf("there is no <%s>", name)
	}
	return r.values[name]
}

func newName() string { return "n" + strings.ToLower(rand.Text()[:12]) }

func (r *records) create(kind string) (id string) {
	ctx, host, name := r.t.Context(), r.Host, newName()
	r.values[kind+".name"] = name
	withSecret := func(id string, secret adminkeys.Secret) string {
		r.values[kind+".secret"] = secret.Reveal()
		return id
	}
	switch kind {
	case "name":
		return name
	case "sink":
		return stuckSink
	case "future":
		return time.Now().Add(time.Hour).Format(time.RFC3339)
	case "admin":
		return must(r.Admins.Create(ctx, host, adminkeys.NewAdmin{Email: name + "@example.com", Role: adminkeys.RoleViewer})).ID
	case "user":
		return must(r.Users.Create(ctx, host, adminkeys.NewUser{Name: name})).ID
	case "customer":
		return must(r.Users.Ensure(ctx, host, name, adminkeys.UserUpdate{Plan: new("metered")})).ID
	case "charge":
		key := must(r.Keys.Create(ctx, host, adminkeys.NewKey{PrincipalID: r.get("customer"), Name: name, Scopes: []string{}}))
		return must(r.Keys.Check(ctx, host, adminkeys.KeyCheck{APIKey: key.APIKey, Credits: new(int64(1))})).ChargeID
	case "agent":
		agent := must(r.Agents.Create(ctx, host, adminkeys.NewAgent{Name: name, Type: adminkeys.RoleScanner}))
		r.values["key"], r.values["key.secret"] = agent.KeyID, agent.APIKey.Reveal()
		return withSecret(agent.ID, agent.APIKey)
	case "key":
		r.get("agent")
		return r.values["key"]
	case "visitor": // the exception: a user of the client's own tenant
		tenantID := home
		if r.key != "" {
			tenantID = r.Caller(r.key).TenantID()
		}
		key := r.UserKey(adminkeys.NewUser{Name: name, TenantID: tenantID, ExternalID: name})
		return withSecret(key.ID, key.APIKey)
	case "role":
		return must(r.Roles.Create(ctx, host, adminkeys.NewRole{Name: name, TenantID: home, Permissions: []string{"agent:read"}})).Name
	case "tenant":
		return must(r.Tenants.Create(ctx, host, adminkeys.NewTenant{ID: name})).ID
	case "token":
		token := must(r.Tokens.Create(ctx, host, adminkeys.NewToken{Name: name}))
		return withSecret(token.ID, token.Secret)
	case "invite":
		invite := must(r.Invites.Create(ctx, host, adminkeys.NewInvite{Name: name}))
		return withSecret(invite.ID, invite.Secret)
	case "mailed":
		return must(r.Invites.Create(ctx, host, adminkeys.NewInvite{Email: name + "@example.com"})).ID
	case "pairing":
		pairing := must(r.Devices.CreatePairing(ctx, r.Caller(r.RoleKey(adminkeys.RoleUser).APIKey), adminkeys.NewPairing{}))
		return withSecret(pairing.ID, pairing.Secret)
	case "link":
		link := must(r.Users.CreatePortalLink(ctx, host, r.get("user")))
		_, token, _ := strings.Cut(link.URL.Reveal(), "token=")
		return withSecret(name, adminkeys.Secret(token))
	case "signer":
		public, private, _ := ed25519.GenerateKey(nil)
		challenge := must(r.Devices.Challenge(ctx, adminkeys.Caller{})).Challenge
		r.values["signer.challenge"], r.values["signer.signature"] = challenge, hex.EncodeToString(ed25519.Sign(private, []byte(challenge)))
		return hex.EncodeToString(public)
	case "device":
		in := adminkeys.PairingRedemption{Token: adminkeys.Secret(r.get("pairing.secret")), PublicKey: r.get("signer")}
		device := must(r.Devices.Pair(ctx, adminkeys.Caller{}, in))
		r.values["device.key"] = in.PublicKey
		return device.ID
	case "job":
		return must(r.Jobs.Create(ctx, host, adminkeys.NewJob{Type: name})).ID
	case "claimed":
		return must(r.agentSide.Acknowledge(ctx, r.runner(), r.get("job"))).ID
	case "running":
		return must(r.agentSide.Start(ctx, r.runner(), r.get("claimed"))).ID
	case "report":
		must(r.agentSide.Ingest(ctx, r.Caller(adminkeys.Secret(r.get("agent.secret"))), strings.NewReader(`{"findings":[{}]}`), ""))
		return must(r.Reports.List(ctx, host, adminkeys.ReportQuery{AgentID: r.get("agent")})).Data[0].ID
	case "event":
		return r.Events(adminkeys.EventFilter{ResourceID: r.get("user")})[0].ID
	}
	r.t.Fatalf("there is no <%s>", kind)
	return ""
}

// runner returns the client if it can run commands, or else an agent that can.
func (r *records) runner() adminkeys.Caller {
	if r.key != "" {
		if c := r.Caller(r.key); c.Can("commands:execute") && !c.IsAdmin() {
			return c
		}
	}
	if r.values["runner"] == "" {
		r.values["runner"] = r.Agent(adminkeys.RoleRunner).APIKey.Reveal()
	}
	return r.Caller(adminkeys.Secret(r.values["runner"]))
}

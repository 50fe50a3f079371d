package console

import (
	"cmp"
	"errors"

	"github.com/keyward/keyward/adminkeys"
)

// This file holds registration tokens and invites, which are alike.

func (v *visit) tokenQuery() adminkeys.TokenQuery {
	return adminkeys.TokenQuery{Page: v.page(), Search: v.param("q"), TenantID: v.param("tenant")}
}

func tokenName(t adminkeys.Token) value {
	return value{Text: cmp.Or(t.Name, "Unnamed"), Note: t.Prefix, MonoNote: true}
}

func tokenUses(t adminkeys.Token) value {
	if t.MaxUses == nil {
		return text(grouped(t.UseCount) + " of unlimited")
	}
	return text(grouped(t.UseCount) + " of " + grouped(*t.MaxUses))
}

func (v *visit) revealToken(title string, t adminkeys.IssuedToken, next, usage string) *page {
	p := v.reveal(title, "Token", t.Secret, next, fact{"Name", text(t.Name)}, fact{"Uses", tokenUses(t.Token)}, fact{"Expires", v.exactly(&t.ExpiresAt)})
	p.Secret.Usage = usage
	return p
}

func usesField() *field { return number("max_uses", "Uses").with("1") }

func unlimitedField() *field {
	return input("checkbox", "unlimited", "Unlimited uses").hint("Anyone who has the token can use it until it expires.")
}

func readUses(f *form) (maxUses *int, unlimited bool) {
	if f.field("unlimited").filled() {
		return nil, true
	}
	return ifSet(f.field("max_uses"), (*field).int), false
}

func listTokens(v *visit) (*page, error) {
	return listing[adminkeys.Token]{
		title: "Registration tokens", noun: "token", lead: "An agent trades one for a key of its own.",
		actions: []action{primary("Create token", "/new/token")},
		filters: []*field{searchFilter("Search by name or prefix"), v.carried("tenant", "Tenant")},
		columns: []string{"Token", "Status", "Agent type", "Uses", "Expires"},
		row: func(t adminkeys.Token) []value {
			return []value{tokenName(t).to(v.link("/tokens/" + t.ID)), badge(t.Status), text(capital(t.AgentType)), tokenUses(t), v.when(&t.ExpiresAt)}
		},
		none: empty{Icon: "ticket", Title: "No registration tokens yet", Text: "Create one, and agents can enrol without an admin at hand."},
	}.show(v)(v.Tokens.List(v.ctx, v.caller, v.tokenQuery()))
}

func showToken(v *visit) (*page, error) {
	t, err := v.Tokens.Get(v.ctx, v.caller, v.id())
	rights := chips(t.DefaultScopes).or("None")
	if t.DefaultScopes == nil {
		rights = quiet("Those of the role " + t.AgentType)
	}
	return &page{
		Title: tokenName(t).Text, Badge: badge(t.Status),
		Actions: v.offer(history(t.ID), danger("Revoke", "/tokens/"+t.ID+"/revoke").when(t.Status == adminkeys.StatusActive)),
		Main: []*card{{Title: "The agents that it makes", Facts: []fact{
			{"Type", text(capital(t.AgentType))}, {"Name prefix", mono(t.AgentNamePrefix)}, {"Permissions", rights},
			{"Capabilities", chips(t.DefaultCapabilities).or("None")}, {"Labels", labelChips(t.DefaultLabels).or("None")},
			{"Tenant", v.tenantLink(t.TenantID)},
		}}},
		Side: []*card{{Title: "Details", Facts: []fact{
			{"Prefix", copyable(t.Prefix)}, {"Uses", tokenUses(t)}, {"Expires", v.exactly(&t.ExpiresAt)}, {"Created", v.exactly(&t.CreatedAt)},
			{"Created by", v.creator(t.CreatedBy)}, {"Fingerprint", copyable(t.Fingerprint)},
		}}},
	}, err
}

func createToken(v *visit) (*form, error) {
	tenant, err := v.tenantField()
	f := &form{
		Title: "Create a registration token", Lead: "It never gives more than you hold when it is used.", Button: "Create token", Back: "/tokens",
		Fields: []*field{
			line("name", "Name").half().example("Build runners"), agentTypeField("agent_type", adminkeys.RoleAgent),
			usesField(), moment("expires_at", "Expires").hint("Empty is in 24 hours."), unlimitedField(), tenant,
		},
		Advanced: []*field{
			line("agent_name_prefix", "Name prefix").hint("Starts the name of an agent that brings none."),
			capabilitiesField("default_capabilities", nil), labelsField("default_labels", nil), v.rightsField("default_scopes"),
		},
	}
	f.answer = func() (*page, error) {
		in := adminkeys.NewToken{
			Name: f.text("name"), TenantID: f.text("tenant_id"), AgentType: f.text("agent_type"), AgentNamePrefix: f.text("agent_name_prefix"),
			DefaultCapabilities: f.field("default_capabilities").lines(), DefaultLabels: f.field("default_labels").pairs(),
			DefaultScopes: readRights(f.field("default_scopes")), ExpiresAt: ifSet(f.field("expires_at"), (*field).time),
		}
		in.MaxUses, in.Unlimited = readUses(f)
		issued, err := v.Tokens.Create(v.ctx, v.caller, in)
		return v.revealToken("Token created", issued, "/tokens/"+issued.ID, "An agent sends it to POST /api/v1/register."), err
	}
	return f, err
}

func revokeToken(v *visit) (*form, error) {
	t, err := v.Tokens.Get(v.ctx, v.caller, v.id())
	f := &form{
		Title: "Revoke " + cmp.Or(t.Name, t.Prefix) + "?", Button: "Revoke token", Danger: true, Back: "/tokens/" + t.ID, parent: tokenName(t).Text,
		Lead: "No more agents can register with it. Those that already did keep their keys.",
	}
	return f.then("revoked", func() error { return second(v.Tokens.Revoke(v.ctx, v.caller, t.ID)) }), err
}

func listInvites(v *visit) (*page, error) {
	return listing[adminkeys.Token]{
		title: "Invites", noun: "invite", lead: "Whoever redeems one becomes a user with its role.",
		actions: []action{primary("Create invite", "/new/invite")},
		filters: []*field{searchFilter("Search by name or prefix"), v.carried("tenant", "Tenant")},
		columns: []string{"Invite", "Status", "Role", "Tenant", "Uses", "Expires", ""},
		row: func(t adminkeys.Token) []value {
			revoke := danger("Revoke", "/invites/"+t.ID+"/revoke").when(t.Status == adminkeys.StatusActive)
			return []value{
				tokenName(t), badge(t.Status), chips([]string{t.Role}), text(t.TenantID), tokenUses(t), v.when(&t.ExpiresAt), {Actions: v.offer(revoke)},
			}
		},
		none: empty{Icon: "mail", Title: "No invites yet", Text: "Create one, and people can make their own account and key."},
	}.show(v)(v.Invites.List(v.ctx, v.caller, v.tokenQuery()))
}

func createInvite(v *visit) (*form, error) {
	tenant, tenantErr := v.tenantField()
	roles, rolesErr := v.roleOptions("", anyRole)
	life := choice("expires_secs", "Expires after", option{Value: "3600", Label: "1 hour"}, option{Value: "86400", Label: "24 hours"},
		option{Value: "604800", Label: "7 days"}, option{Value: "2592000", Label: "30 days"}).with("604800").half()
	life.validate = wholeNumber
	f := &form{
		Title: "Create an invite", Lead: "You see the token once, on the next page, and pass it on yourself.", Button: "Create invite", Back: "/invites",
		Fields: []*field{
			line("name", "Name").half().example("Partner onboarding"), roleField(roles, adminkeys.RoleUser), usesField(), life, unlimitedField(), tenant,
		},
	}
	f.answer = func() (*page, error) {
		in := adminkeys.NewInvite{Name: f.text("name"), Role: f.text("role"), TenantID: f.text("tenant_id"), TTLSeconds: life.int64()}
		in.MaxUses, in.Unlimited = readUses(f)
		issued, err := v.Invites.Create(v.ctx, v.caller, in)
		return v.revealToken("Invite created", issued, "/invites", "They send it to POST /api/v1/invites/redeem."), err
	}
	return f, errors.Join(tenantErr, rolesErr)
}

func revokeInvite(v *visit) (*form, error) {
	f := &form{
		Title: "Revoke this invite?", Button: "Revoke invite", Danger: true, Back: "/invites",
		Lead: "Nobody else can join with it. Those who already did keep their accounts.",
	}
	return f.then("revoked", func() error { return second(v.Invites.Revoke(v.ctx, v.caller, v.id())) }), nil
}

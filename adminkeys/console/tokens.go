package console

import (
	"cmp"
	"errors"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// This file holds registration tokens and invites, which are alike.

func (v *visit) tokenQuery() adminkeys.TokenQuery {
	return adminkeys.TokenQuery{Page: v.page(), Search: v.Param("q"), TenantID: v.Param("tenant")}
}

func tokenName(t adminkeys.Token) ui.Value {
	return ui.Value{Text: cmp.Or(t.Name, "Unnamed"), Note: t.Prefix, MonoNote: true}
}

func tokenUses(t adminkeys.Token) ui.Value {
	if t.MaxUses == nil {
		return ui.Text(ui.Grouped(t.UseCount) + " of unlimited")
	}
	return ui.Text(ui.Grouped(t.UseCount) + " of " + ui.Grouped(*t.MaxUses))
}

func (v *visit) revealToken(title string, t adminkeys.IssuedToken, next, usage string) *ui.Page {
	p := v.Reveal(title, "Token", t.Secret, next, ui.Fact{Label: "Name", Value: ui.Text(t.Name)}, ui.Fact{Label: "Uses", Value: tokenUses(t.Token)}, ui.Fact{Label: "Expires", Value: v.Exactly(&t.ExpiresAt)})
	p.Secret.Usage = usage
	return p
}

func usesField() *ui.Field { return ui.Number("max_uses", "Uses").With("1") }

func unlimitedField() *ui.Field {
	return ui.Input("checkbox", "unlimited", "Unlimited uses").Hint("Anyone who has the token can use it until it expires.")
}

func readUses(f *ui.Form) (maxUses *int, unlimited bool) {
	if f.Field("unlimited").Filled() {
		return nil, true
	}
	return ui.IfSet(f.Field("max_uses"), (*ui.Field).Int), false
}

func listTokens(v *visit) (*ui.Page, error) {
	return listing[adminkeys.Token]{
		title: "Registration tokens", noun: "token", lead: "An agent trades one for a key of its own.",
		actions: []ui.Action{ui.Primary("Create token", "/new/token")},
		filters: []*ui.Field{searchFilter("Search by name or prefix"), v.carried("tenant", "Tenant")},
		columns: []string{"Token", "Status", "Agent type", "Uses", "Expires"},
		row: func(t adminkeys.Token) []ui.Value {
			return []ui.Value{tokenName(t).To(v.link("/tokens/" + t.ID)), ui.Badge(t.Status), ui.Text(ui.Capital(t.AgentType)), tokenUses(t), v.When(&t.ExpiresAt)}
		},
		none: ui.Empty{Icon: "ticket", Title: "No registration tokens yet", Text: "Create one, and agents can enrol without an admin at hand."},
	}.show(v)(v.Tokens.List(v.Ctx, v.Caller, v.tokenQuery()))
}

func showToken(v *visit) (*ui.Page, error) {
	t, err := v.Tokens.Get(v.Ctx, v.Caller, v.id())
	rights := ui.Chips(t.DefaultScopes).Or("None")
	if t.DefaultScopes == nil {
		rights = ui.Quiet("Those of the role " + t.AgentType)
	}
	return &ui.Page{
		Title: tokenName(t).Text, Badge: ui.Badge(t.Status),
		Actions: v.offer(history(t.ID), ui.Danger("Revoke", "/tokens/"+t.ID+"/revoke").When(t.Status == adminkeys.StatusActive)),
		Main: []*ui.Card{{Title: "The agents that it makes", Facts: []ui.Fact{
			{Label: "Type", Value: ui.Text(ui.Capital(t.AgentType))},
			{Label: "Name prefix", Value: ui.Mono(t.AgentNamePrefix)},
			{Label: "Permissions", Value: rights},
			{Label: "Capabilities", Value: ui.Chips(t.DefaultCapabilities).Or("None")},
			{Label: "Labels", Value: ui.LabelChips(t.DefaultLabels).Or("None")},
			{Label: "Tenant", Value: v.tenantLink(t.TenantID)},
		}}},
		Side: []*ui.Card{{Title: "Details", Facts: []ui.Fact{
			{Label: "Prefix", Value: ui.Copyable(t.Prefix)},
			{Label: "Uses", Value: tokenUses(t)},
			{Label: "Expires", Value: v.Exactly(&t.ExpiresAt)},
			{Label: "Created", Value: v.Exactly(&t.CreatedAt)},
			{Label: "Created by", Value: v.creator(t.CreatedBy)},
			{Label: "Fingerprint", Value: ui.Copyable(t.Fingerprint)},
		}}},
	}, err
}

func createToken(v *visit) (*ui.Form, error) {
	tenant, err := v.tenantField()
	f := &ui.Form{
		Title: "Create a registration token", Lead: "It never gives more than you hold when it is used.", Button: "Create token", Back: "/tokens",
		Fields: []*ui.Field{
			ui.Line("name", "Name").Half().Example("Build runners"), agentTypeField("agent_type", adminkeys.RoleAgent),
			usesField(), ui.Moment("expires_at", "Expires").Hint("Empty is in 24 hours."), unlimitedField(), tenant,
		},
		Advanced: []*ui.Field{
			ui.Line("agent_name_prefix", "Name prefix").Hint("Starts the name of an agent that brings none."),
			capabilitiesField("default_capabilities", nil), ui.LabelsField("default_labels", nil), v.rightsField("default_scopes"),
		},
	}
	f.Answer = func() (*ui.Page, error) {
		in := adminkeys.NewToken{
			Name: f.Text("name"), TenantID: f.Text("tenant_id"), AgentType: f.Text("agent_type"), AgentNamePrefix: f.Text("agent_name_prefix"),
			DefaultCapabilities: f.Field("default_capabilities").Lines(), DefaultLabels: f.Field("default_labels").Pairs(),
			DefaultScopes: readRights(f.Field("default_scopes")), ExpiresAt: ui.IfSet(f.Field("expires_at"), (*ui.Field).Time),
		}
		in.MaxUses, in.Unlimited = readUses(f)
		issued, err := v.Tokens.Create(v.Ctx, v.Caller, in)
		return v.revealToken("Token created", issued, "/tokens/"+issued.ID, "An agent sends it to POST /api/v1/register."), err
	}
	return f, err
}

func revokeToken(v *visit) (*ui.Form, error) {
	t, err := v.Tokens.Get(v.Ctx, v.Caller, v.id())
	f := &ui.Form{
		Title: "Revoke " + cmp.Or(t.Name, t.Prefix) + "?", Button: "Revoke token", Danger: true, Back: "/tokens/" + t.ID, Parent: tokenName(t).Text,
		Lead: "No more agents can register with it. Those that already did keep their keys.",
	}
	return f.Then("revoked", func() error { return second(v.Tokens.Revoke(v.Ctx, v.Caller, t.ID)) }), err
}

func listInvites(v *visit) (*ui.Page, error) {
	return listing[adminkeys.Token]{
		title: "Invites", noun: "invite", lead: "Whoever redeems one becomes a user with its role.",
		actions: []ui.Action{ui.Primary("Create invite", "/new/invite")},
		filters: []*ui.Field{searchFilter("Search by name or prefix"), v.carried("tenant", "Tenant")},
		columns: []string{"Invite", "Status", "Role", "Tenant", "Uses", "Expires", ""},
		row: func(t adminkeys.Token) []ui.Value {
			revoke := ui.Danger("Revoke", "/invites/"+t.ID+"/revoke").When(t.Status == adminkeys.StatusActive)
			return []ui.Value{
				inviteName(t), ui.Badge(t.Status), ui.Chips([]string{t.Role}), v.tenantLink(t.TenantID), tokenUses(t), v.When(&t.ExpiresAt), {Actions: v.offer(resendAction(t), revoke)},
			}
		},
		none: ui.Empty{Icon: "mail", Title: "No invites yet", Text: "Create one, and people can make their own account and key."},
	}.show(v)(v.Invites.List(v.Ctx, v.Caller, v.tokenQuery()))
}

func createInvite(v *visit) (*ui.Form, error) {
	tenant, tenantErr := v.tenantField()
	roles, rolesErr := v.roleOptions("", anyRole)
	life := ui.Choice("expires_secs", "Expires after", ui.Option{Value: "3600", Label: "1 hour"}, ui.Option{Value: "86400", Label: "24 hours"},
		ui.Option{Value: "604800", Label: "7 days"}, ui.Option{Value: "2592000", Label: "30 days"}).With("604800").Half()
	life.Validate = ui.WholeNumber
	f := &ui.Form{
		Title: "Create an invite", Lead: "With an email address, they are mailed a link. Without one, you see the token once and pass it on yourself.", Button: "Create invite", Back: "/invites",
		Fields: []*ui.Field{
			ui.Line("email", "Email").Example("grace@example.com"),
			ui.Line("name", "Name").Half().Example("Partner onboarding"), roleField(roles, adminkeys.RoleUser), usesField(), life, unlimitedField(), tenant,
		},
	}
	f.Answer = func() (*ui.Page, error) {
		in := adminkeys.NewInvite{Name: f.Text("name"), Email: f.Text("email"), Role: f.Text("role"), TenantID: f.Text("tenant_id"), TTLSeconds: life.Int64()}
		in.MaxUses, in.Unlimited = readUses(f)
		issued, err := v.Invites.Create(v.Ctx, v.Caller, in)
		if issued.Mail != nil {
			return v.inviteQueued(issued.Token), err
		}
		return v.revealToken("Invite created", issued, "/invites", "They send it to POST /api/v1/invites/redeem."), err
	}
	return f, errors.Join(tenantErr, rolesErr)
}

func revokeInvite(v *visit) (*ui.Form, error) {
	f := &ui.Form{
		Title: "Revoke this invite?", Button: "Revoke invite", Danger: true, Back: "/invites",
		Lead: "Nobody else can join with it. Those who already did keep their accounts.",
	}
	return f.Then("revoked", func() error { return second(v.Invites.Revoke(v.Ctx, v.Caller, v.id())) }), nil
}

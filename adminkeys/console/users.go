package console

import (
	"errors"
	"slices"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

var users = &directory{
	path: "/users", noun: "user",
	get: func(v *visit, id string) (adminkeys.Principal, error) { return v.Users.Get(v.Ctx, v.Caller, id) },
	search: func(v *visit, q adminkeys.PrincipalQuery) ([]adminkeys.Principal, error) {
		found, err := v.Users.List(v.Ctx, v.Caller, q)
		return found.Data, err
	},
	setActive: func(v *visit, id string, active bool) error {
		return second(v.Users.Update(v.Ctx, v.Caller, id, adminkeys.UserUpdate{IsActive: &active}))
	},
	unlock: func(v *visit, id string) error { return second(v.Users.Unlock(v.Ctx, v.Caller, id)) },
	delete: func(v *visit, id string) error { return v.Users.Delete(v.Ctx, v.Caller, id) },
}

func (v *visit) principalQuery() adminkeys.PrincipalQuery {
	return adminkeys.PrincipalQuery{
		Page: v.page(), Search: v.Param("q"), TenantID: v.Param("tenant"), Role: v.Param("role"), IsActive: v.activeParam(),
		ExternalID: v.Param("external_id"),
	}
}

func (v *visit) principalFilters() []*ui.Field {
	return []*ui.Field{
		searchFilter("Search by name or email"), choiceFilter("status", "Status", "Any status", "active", "inactive"),
		v.carried("role", "Role"), v.carried("tenant", "Tenant"),
	}
}

func listUsers(v *visit) (*ui.Page, error) {
	return listing[adminkeys.Principal]{
		title: "Users", noun: "user", lead: "The people and services that hold keys to your API.",
		actions: []ui.Action{ui.Secondary("Invite", "/new/invite"), ui.Primary("Create user", "/new/user")},
		filters: v.principalFilters(), advancedLabel: "External id", advanced: []*ui.Field{ui.Line("external_id", "External id")},
		columns: []string{"User", "Status", "Roles", "Tenant", "Created"},
		row: func(p adminkeys.Principal) []ui.Value {
			return []ui.Value{users.name(v, p), principalBadge(p), ui.SomeChips(p.Roles).Or("None"), v.tenantLink(p.TenantID), v.When(&p.CreatedAt)}
		},
		none: ui.Empty{Icon: "user", Title: "No users yet", Text: "Create one and give them a key, or send an invite."},
	}.show(v)(v.Users.List(v.Ctx, v.Caller, v.principalQuery()))
}

func showUser(v *visit) (*ui.Page, error) {
	p, err := v.Users.Get(v.Ctx, v.Caller, v.id())
	switch {
	case err != nil:
		return nil, err
	case p.IsAdmin: // links from keys and events cannot tell
		v.Redirect(ui.JoinQuery("/admins/"+p.ID, v.Query))
		return nil, nil
	}
	var facts []ui.Fact
	if p.ExternalID != "" {
		facts = append(facts, ui.Fact{Label: "External id", Value: ui.Copyable(p.ExternalID)})
	}
	pg, err := users.show(v, p, facts, ui.Dialog("Portal link", "/users/"+p.ID+"/portal-link").When(p.IsActive && v.PublicURL() != ""))
	plan, planErr := v.planCard(p)
	pg.Side = slices.Insert(pg.Side, 1, plan)
	return pg, errors.Join(err, planErr)
}

func createUser(v *visit) (*ui.Form, error) {
	tenant, tenantErr := v.tenantField()
	roles, rolesErr := v.rolesField("", adminkeys.RoleUser)
	f := &ui.Form{
		Title: "Create a user", Lead: "A person or a service. You can give them a key next.", Button: "Create user", Back: "/users",
		Fields: []*ui.Field{
			ui.Line("name", "Name").Half().Example("Billing service"),
			emailField("").Example("billing@example.com"), tenant, roles,
			v.planField("").When(len(v.Plans()) > 0 && v.Caller.Can(gate.PrincipalsSetQuota.Permission)),
		},
		Advanced: []*ui.Field{externalIDField(""), ui.LabelsField("labels", nil)},
	}
	f.Submit = func() (string, error) {
		p, err := v.Users.Create(v.Ctx, v.Caller, adminkeys.NewUser{
			Name: f.Text("name"), Email: f.Text("email"), TenantID: f.Text("tenant_id"), Roles: roles.List(), Labels: f.Field("labels").Pairs(),
			ExternalID: f.Text("external_id"), Plan: f.Text("plan"),
		})
		return "/users/" + p.ID + "?done=created", err
	}
	return f, errors.Join(tenantErr, rolesErr)
}

// emailField is plain text, as a browser rewrites or refuses some addresses that the service takes.
func emailField(email string) *ui.Field { return ui.Line("email", "Email").With(email).Half() }

func editUser(v *visit) (*ui.Form, error) {
	p, f, err := users.editForm(v, "Edit user")
	f.Fields = []*ui.Field{ui.Line("name", "Name").With(p.Name).Required().Half(), emailField(p.Email), externalIDField(p.ExternalID), ui.LabelsField("labels", p.Labels)}
	return f.Then("saved", func() error {
		return second(v.Users.Update(v.Ctx, v.Caller, p.ID, adminkeys.UserUpdate{
			Name: f.ChangedText("name"), Email: f.ChangedText("email"), Labels: f.ChangedPairs("labels"), ExternalID: f.ChangedText("external_id"),
		}))
	}), err
}

func createPortalLink(v *visit) (*ui.Form, error) {
	p, f, err := users.form(v)
	f.Title, f.Button = "Create a portal link for "+p.Name+"?", "Create link"
	f.Lead = "Whoever opens the link can manage this user's keys for an hour. It works once, within 15 minutes."
	f.Answer = func() (*ui.Page, error) {
		link, err := v.Users.CreatePortalLink(v.Ctx, v.Caller, p.ID)
		page := v.Reveal("Portal link created", "Portal link", link.URL, f.Back,
			ui.Fact{Label: "For", Value: ui.Text(p.Name).Noting(p.Email)}, ui.Fact{Label: "Expires", Value: v.Exactly(&link.ExpiresAt)})
		page.Secret.Usage = "Send it to them alone."
		return page, err
	}
	return f, err
}

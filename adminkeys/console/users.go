package console

import (
	"errors"

	"github.com/keyward/keyward/adminkeys"
)

var users = &directory{
	path: "/users", noun: "user",
	get: func(v *visit, id string) (adminkeys.Principal, error) { return v.Users.Get(v.ctx, v.caller, id) },
	search: func(v *visit, q adminkeys.PrincipalQuery) ([]adminkeys.Principal, error) {
		found, err := v.Users.List(v.ctx, v.caller, q)
		return found.Data, err
	},
	setActive: func(v *visit, id string, active bool) error {
		return second(v.Users.Update(v.ctx, v.caller, id, adminkeys.UserUpdate{IsActive: &active}))
	},
	unlock: func(v *visit, id string) error { return second(v.Users.Unlock(v.ctx, v.caller, id)) },
	delete: func(v *visit, id string) error { return v.Users.Delete(v.ctx, v.caller, id) },
}

func (v *visit) principalQuery() adminkeys.PrincipalQuery {
	return adminkeys.PrincipalQuery{Page: v.page(), Search: v.param("q"), TenantID: v.param("tenant"), Role: v.param("role"), IsActive: v.activeParam()}
}

func (v *visit) principalFilters() []*field {
	return []*field{
		searchFilter("Search by name or email"), choiceFilter("status", "Status", "Any status", "active", "inactive"),
		v.carried("role", "Role"), v.carried("tenant", "Tenant"),
	}
}

func listUsers(v *visit) (*page, error) {
	return listing[adminkeys.Principal]{
		title: "Users", noun: "user", lead: "The people and services that hold keys to your API.",
		actions: []action{secondary("Invite", "/new/invite"), primary("Create user", "/new/user")},
		filters: v.principalFilters(),
		columns: []string{"User", "Status", "Roles", "Tenant", "Created"},
		row: func(p adminkeys.Principal) []value {
			return []value{users.name(v, p), principalBadge(p), someChips(p.Roles).or("None"), text(p.TenantID), v.when(&p.CreatedAt)}
		},
		none: empty{Icon: "user", Title: "No users yet", Text: "Create one and give them a key, or send an invite."},
	}.show(v)(v.Users.List(v.ctx, v.caller, v.principalQuery()))
}

func showUser(v *visit) (*page, error) {
	p, err := v.Users.Get(v.ctx, v.caller, v.id())
	switch {
	case err != nil:
		return nil, err
	case p.IsAdmin: // links from keys and events cannot tell
		v.redirect(joinQuery("/admins/"+p.ID, v.query))
		return nil, nil
	}
	return users.show(v, p, nil)
}

func createUser(v *visit) (*form, error) {
	tenant, tenantErr := v.tenantField()
	roles, rolesErr := v.rolesField("", adminkeys.RoleUser)
	f := &form{
		Title: "Create a user", Lead: "A person or a service. You can give them a key next.", Button: "Create user", Back: "/users",
		Fields: []*field{
			line("name", "Name").half().example("Billing service"),
			emailField("").example("billing@example.com"), tenant, roles,
		},
		Advanced: []*field{labelsField("labels", nil)},
	}
	f.submit = func() (string, error) {
		p, err := v.Users.Create(v.ctx, v.caller, adminkeys.NewUser{
			Name: f.text("name"), Email: f.text("email"), TenantID: f.text("tenant_id"), Roles: roles.list(), Labels: f.field("labels").pairs(),
		})
		return "/users/" + p.ID + "?done=created", err
	}
	return f, errors.Join(tenantErr, rolesErr)
}

// emailField is plain text, as a browser rewrites or refuses some addresses that the service takes.
func emailField(email string) *field { return line("email", "Email").with(email).half() }

func editUser(v *visit) (*form, error) {
	p, f, err := users.editForm(v, "Edit user")
	f.Fields = []*field{line("name", "Name").with(p.Name).required().half(), emailField(p.Email), labelsField("labels", p.Labels)}
	return f.then("saved", func() error {
		return second(v.Users.Update(v.ctx, v.caller, p.ID, adminkeys.UserUpdate{
			Name: f.changedText("name"), Email: f.changedText("email"), Labels: f.changedPairs("labels"),
		}))
	}), err
}

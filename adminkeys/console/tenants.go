package console

import "github.com/keyward/keyward/adminkeys"

func (v *visit) tenantLink(id string) value { return text(id).to(v.link("/tenants/" + id)) }

func lifetime(days int) value {
	if days == 0 {
		return quiet("No limit")
	}
	return text(plural(days, "day"))
}

func listTenants(v *visit) (*page, error) {
	return listing[adminkeys.Tenant]{
		title: "Tenants", noun: "tenant", lead: "A tenant's admins see only its own users, keys and events.",
		actions: []action{primary("Create tenant", "/new/tenant").when(v.caller.IsPlatformAdmin())},
		filters: []*field{searchFilter("Search by name or id")},
		columns: []string{"Tenant", "Status", "Default key life", "Longest key life", "Created"},
		row: func(t adminkeys.Tenant) []value {
			name := value{Text: t.Name, Note: t.ID, MonoNote: true, Link: v.link("/tenants/" + t.ID)}
			return []value{name, activeBadge(t.IsActive), lifetime(t.DefaultKeyDays), lifetime(t.MaxKeyDays), v.when(&t.CreatedAt)}
		},
	}.show(v)(v.Tenants.List(v.ctx, v.caller, adminkeys.TenantQuery{Page: v.page(), Search: v.param("q")}))
}

func showTenant(v *visit) (*page, error) {
	t, err := v.Tenants.Get(v.ctx, v.caller, v.id())
	path, platform := "/tenants/"+t.ID, v.caller.IsPlatformAdmin()
	removable := platform && t.ID != adminkeys.DefaultTenant
	records := &card{Title: "In this tenant"}
	for _, s := range sections {
		if link := v.link(withQuery(s.path, "tenant", t.ID)); link != "" && listsByTenant[s.path] {
			records.Alerts = append(records.Alerts, alert{Tone: neutral, Icon: s.icon, Title: s.label, Link: link})
		}
	}
	return &page{
		Title: t.Name, Badge: activeBadge(t.IsActive),
		Actions: v.offer(
			secondary("Edit", path+"/edit").when(platform), dialog("Activate", path+"/activate").when(removable && !t.IsActive),
			dialog("Deactivate", path+"/deactivate").when(removable && t.IsActive), danger("Delete", path+"/delete").when(removable),
		),
		Main: []*card{{Title: "Details", Facts: []fact{
			{"ID", copyable(t.ID)}, {"Default key life", lifetime(t.DefaultKeyDays)},
			{"Longest key life", lifetime(t.MaxKeyDays)}, {"Created", v.exactly(&t.CreatedAt)},
		}}},
		Side: []*card{records},
	}, err
}

var listsByTenant = map[string]bool{
	"/keys": true, "/users": true, "/admins": true, "/invites": true, "/roles": true, "/agents": true, "/jobs": true, "/tokens": true, "/audit": true,
}

func lifetimeFields(t adminkeys.Tenant) []*field {
	return []*field{
		number("default_key_days", "Default key life, in days").withCount(int64(t.DefaultKeyDays)).example("No limit"),
		number("max_key_days", "Longest key life, in days").withCount(int64(t.MaxKeyDays)).example("No limit").hint("Keys that exist keep their expiry."),
	}
}

func createTenant(v *visit) (*form, error) {
	f := &form{Title: "Create a tenant", Button: "Create tenant", Back: "/tenants", Fields: append([]*field{
		line("name", "Name").required().half().example("Staging"),
		line("id", "ID").half().example("staging").hint("Used in the API, and fixed for good."),
	}, lifetimeFields(adminkeys.Tenant{})...)}
	f.submit = func() (string, error) {
		t, err := v.Tenants.Create(v.ctx, v.caller, adminkeys.NewTenant{
			ID: f.text("id"), Name: f.text("name"), DefaultKeyDays: f.field("default_key_days").int(), MaxKeyDays: f.field("max_key_days").int(),
		})
		return "/tenants/" + t.ID + "?done=created", err
	}
	return f, nil
}

// tenantForm starts a form about the tenant that the path names.
func (v *visit) tenantForm() (adminkeys.Tenant, *form, error) {
	t, err := v.Tenants.Get(v.ctx, v.caller, v.id())
	return t, &form{Back: "/tenants/" + t.ID, parent: t.Name}, err
}

func editTenant(v *visit) (*form, error) {
	t, f, err := v.tenantForm()
	f.Title, f.Button, f.Edit = "Edit tenant", "Save changes", true
	f.Fields = append([]*field{line("name", "Name").with(t.Name).required()}, lifetimeFields(t)...)
	return f.then("saved", func() error {
		return second(v.Tenants.Update(v.ctx, v.caller, t.ID, adminkeys.TenantUpdate{
			Name: f.changedText("name"), DefaultKeyDays: f.changedInt("default_key_days"), MaxKeyDays: f.changedInt("max_key_days"),
		}))
	}), err
}

func setTenantActive(active bool) func(*visit) (*form, error) {
	return func(v *visit) (*form, error) {
		t, f, err := v.tenantForm()
		done := "activated"
		f.Button, f.Lead = "Activate", "Its keys and tokens work again at once."
		if !active {
			done, f.Button, f.Danger = "deactivated", "Deactivate", true
			f.Lead = "Every key and token of the tenant stops working until you activate it again."
		}
		f.Title = f.Button + " " + t.Name + "?"
		return f.then(done, func() error {
			return second(v.Tenants.Update(v.ctx, v.caller, t.ID, adminkeys.TenantUpdate{IsActive: &active}))
		}), err
	}
}

func deleteTenant(v *visit) (*form, error) {
	t, f, err := v.tenantForm()
	f.Title, f.Button, f.Danger = "Delete "+t.Name+"?", "Delete tenant", true
	f.Lead = "It must have no users or agents left. Its audit events stay, and its id cannot be used again."
	f.submit = func() (string, error) { return "/tenants?done=deleted", v.Tenants.Delete(v.ctx, v.caller, t.ID) }
	return f, err
}

package console

import (
	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

func (v *visit) tenantLink(id string) ui.Value { return ui.Text(id).To(v.link("/tenants/" + id)) }

func lifetime(days int) ui.Value {
	if days == 0 {
		return ui.Quiet("No limit")
	}
	return ui.Text(ui.Plural(days, "day"))
}

func listTenants(v *visit) (*ui.Page, error) {
	return listing[adminkeys.Tenant]{
		title: "Tenants", noun: "tenant", lead: "A tenant's admins see only its own users, keys and events.",
		actions: []ui.Action{ui.Primary("Create tenant", "/new/tenant").When(v.Caller.IsPlatformAdmin())},
		filters: []*ui.Field{searchFilter("Search by name or id")},
		columns: []string{"Tenant", "Status", "Default key life", "Longest key life", "Created"},
		row: func(t adminkeys.Tenant) []ui.Value {
			name := ui.Value{Text: t.Name, Note: t.ID, MonoNote: true, Link: v.link("/tenants/" + t.ID)}
			return []ui.Value{name, ui.ActiveBadge(t.IsActive), lifetime(t.DefaultKeyDays), lifetime(t.MaxKeyDays), v.When(&t.CreatedAt)}
		},
	}.show(v)(v.Tenants.List(v.Ctx, v.Caller, adminkeys.TenantQuery{Page: v.page(), Search: v.Param("q")}))
}

func showTenant(v *visit) (*ui.Page, error) {
	t, err := v.Tenants.Get(v.Ctx, v.Caller, v.id())
	path, platform := "/tenants/"+t.ID, v.Caller.IsPlatformAdmin()
	removable := platform && t.ID != adminkeys.DefaultTenant
	records := &ui.Card{Title: "In this tenant"}
	for _, s := range sections {
		if link := v.link(ui.WithQuery(s.path, "tenant", t.ID)); link != "" && listsByTenant[s.path] {
			records.Alerts = append(records.Alerts, ui.Alert{Tone: ui.Neutral, Icon: s.icon, Title: s.label, Link: link})
		}
	}
	return &ui.Page{
		Title: t.Name, Badge: ui.ActiveBadge(t.IsActive),
		Actions: v.offer(
			ui.Secondary("Edit", path+"/edit").When(platform), ui.Dialog("Activate", path+"/activate").When(removable && !t.IsActive),
			ui.Dialog("Deactivate", path+"/deactivate").When(removable && t.IsActive), ui.Danger("Delete", path+"/delete").When(removable),
		),
		Main: []*ui.Card{{Title: "Details", Facts: []ui.Fact{
			{Label: "ID", Value: ui.Copyable(t.ID)},
			{Label: "Default key life", Value: lifetime(t.DefaultKeyDays)},
			{Label: "Longest key life", Value: lifetime(t.MaxKeyDays)},
			{Label: "Created", Value: v.Exactly(&t.CreatedAt)},
		}}},
		Side: []*ui.Card{records},
	}, err
}

var listsByTenant = map[string]bool{
	"/keys": true, "/users": true, "/admins": true, "/invites": true, "/roles": true, "/agents": true, "/jobs": true, "/tokens": true, "/audit": true,
}

func lifetimeFields(t adminkeys.Tenant) []*ui.Field {
	return []*ui.Field{
		ui.Number("default_key_days", "Default key life, in days").WithCount(int64(t.DefaultKeyDays)).Example("No limit"),
		ui.Number("max_key_days", "Longest key life, in days").WithCount(int64(t.MaxKeyDays)).Example("No limit").Hint("Keys that exist keep their expiry."),
	}
}

func createTenant(v *visit) (*ui.Form, error) {
	f := &ui.Form{Title: "Create a tenant", Button: "Create tenant", Back: "/tenants", Fields: append([]*ui.Field{
		ui.Line("name", "Name").Required().Half().Example("Staging"),
		ui.Line("id", "ID").Half().Example("staging").Hint("Used in the API, and fixed for good."),
	}, lifetimeFields(adminkeys.Tenant{})...)}
	f.Submit = func() (string, error) {
		t, err := v.Tenants.Create(v.Ctx, v.Caller, adminkeys.NewTenant{
			ID: f.Text("id"), Name: f.Text("name"), DefaultKeyDays: f.Field("default_key_days").Int(), MaxKeyDays: f.Field("max_key_days").Int(),
		})
		return "/tenants/" + t.ID + "?done=created", err
	}
	return f, nil
}

// tenantForm starts a form about the tenant that the path names.
func (v *visit) tenantForm() (adminkeys.Tenant, *ui.Form, error) {
	t, err := v.Tenants.Get(v.Ctx, v.Caller, v.id())
	return t, &ui.Form{Back: "/tenants/" + t.ID, Parent: t.Name}, err
}

func editTenant(v *visit) (*ui.Form, error) {
	t, f, err := v.tenantForm()
	f.Title, f.Button, f.Edit = "Edit tenant", "Save changes", true
	f.Fields = append([]*ui.Field{ui.Line("name", "Name").With(t.Name).Required()}, lifetimeFields(t)...)
	return f.Then("saved", func() error {
		return second(v.Tenants.Update(v.Ctx, v.Caller, t.ID, adminkeys.TenantUpdate{
			Name: f.ChangedText("name"), DefaultKeyDays: f.ChangedInt("default_key_days"), MaxKeyDays: f.ChangedInt("max_key_days"),
		}))
	}), err
}

func setTenantActive(active bool) func(*visit) (*ui.Form, error) {
	return func(v *visit) (*ui.Form, error) {
		t, f, err := v.tenantForm()
		done := "activated"
		f.Button, f.Lead = "Activate", "Its keys and tokens work again at once."
		if !active {
			done, f.Button, f.Danger = "deactivated", "Deactivate", true
			f.Lead = "Every key and token of the tenant stops working until you activate it again."
		}
		f.Title = f.Button + " " + t.Name + "?"
		return f.Then(done, func() error {
			return second(v.Tenants.Update(v.Ctx, v.Caller, t.ID, adminkeys.TenantUpdate{IsActive: &active}))
		}), err
	}
}

func deleteTenant(v *visit) (*ui.Form, error) {
	t, f, err := v.tenantForm()
	f.Title, f.Button, f.Danger = "Delete "+t.Name+"?", "Delete tenant", true
	f.Lead = "It must have no users or agents left. Its audit events stay, and its id cannot be used again."
	f.Submit = func() (string, error) { return "/tenants?done=deleted", v.Tenants.Delete(v.Ctx, v.Caller, t.ID) }
	return f, err
}

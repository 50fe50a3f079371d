package console

import (
	"strconv"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

func (v *visit) tenantLink(id string) ui.Value {
	tenant := ui.Record(id).To(v.recordLink("tenant", id))
	tenant.Mono = tenant.ID != "" // most tenants' ids are words
	return tenant
}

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
	if err != nil {
		return nil, err
	}
	records, err := v.tenantRecords(t.ID)
	if err != nil {
		return nil, err
	}
	path, platform := "/tenants/"+t.ID, v.Caller.IsPlatformAdmin()
	removable := platform && t.ID != adminkeys.DefaultTenant
	details := &ui.Card{Title: "Details", Facts: []ui.Fact{
		{Label: "ID", Value: ui.Copyable(t.ID)},
		{Label: "Default key life", Value: lifetime(t.DefaultKeyDays)},
		{Label: "Longest key life", Value: lifetime(t.MaxKeyDays)},
		{Label: "Created", Value: v.Exactly(&t.CreatedAt)},
	}}
	p := &ui.Page{
		Title: t.Name, Badge: ui.ActiveBadge(t.IsActive), Notices: v.overMaxNotices(t),
		Actions: v.offer(
			ui.Secondary("Audit log", ui.WithQuery("/audit", "tenant", t.ID)), ui.Secondary("Billing", ui.WithQuery("/billing", "tenant", t.ID)),
			ui.Secondary("Edit", path+"/edit").When(platform), ui.Dialog("Activate", path+"/activate").When(removable && !t.IsActive),
			ui.Dialog("Deactivate", path+"/deactivate").When(removable && t.IsActive), ui.Danger("Delete", path+"/delete").When(removable),
		),
		Main: []*ui.Card{details}, Side: []*ui.Card{records},
	}
	if !v.can(gate.SystemAnalytics) {
		return p, nil
	}
	a, err := v.System.Analytics(v.Ctx, v.Caller, adminkeys.AnalyticsQuery{Period: v.Period(), TenantID: t.ID})
	p.Stats = v.usageStats(a.Usage, "tenant", t.ID)
	p.Main = []*ui.Card{v.usageCard(a.Usage, "tenant", t.ID), v.ranking("Busiest keys", a.BusiestKeys, "/keys/"), details}
	return p, err
}

// totalOf takes the results of a List call as they come, and returns a function that words their total.
func totalOf[T any](list adminkeys.List[T], err error) func(noun string) (string, error) {
	return func(noun string) (string, error) { return ui.Total(list, noun), err }
}

// tenantRecords counts a tenant's records of each kind that the caller can list. It is nil if there is no such kind.
func (v *visit) tenantRecords(id string) (*ui.Card, error) {
	one := adminkeys.Page{PerPage: 1}
	people, tokens := adminkeys.PrincipalQuery{Page: one, TenantID: id}, adminkeys.TokenQuery{Page: one, TenantID: id}
	counters := map[string]func() (string, error){
		"/keys": func() (string, error) {
			return totalOf(v.Keys.List(v.Ctx, v.Caller, adminkeys.KeyQuery{Page: one, TenantID: id}))("active key")
		},
		"/users":   func() (string, error) { return totalOf(v.Users.List(v.Ctx, v.Caller, people))("user") },
		"/admins":  func() (string, error) { return totalOf(v.Admins.List(v.Ctx, v.Caller, people))("admin") },
		"/invites": func() (string, error) { return totalOf(v.Invites.List(v.Ctx, v.Caller, tokens))("invite") },
		"/roles": func() (string, error) {
			return totalOf(v.Roles.List(v.Ctx, v.Caller, adminkeys.RoleQuery{Page: one, TenantID: id}))("role")
		},
		"/agents": func() (string, error) {
			return totalOf(v.Agents.List(v.Ctx, v.Caller, adminkeys.AgentQuery{Page: one, TenantID: id}))("agent")
		},
		"/jobs": func() (string, error) {
			return totalOf(v.Jobs.List(v.Ctx, v.Caller, adminkeys.JobQuery{Page: one, TenantID: id}))("job")
		},
		"/tokens": func() (string, error) { return totalOf(v.Tokens.List(v.Ctx, v.Caller, tokens))("registration token") },
	}
	c := &ui.Card{Title: "In this tenant"}
	for _, s := range sections {
		// With only the self: form of a permission, a list would count the caller's own records.
		if count := counters[s.path]; count != nil && v.canOpen(anybody, s.path) {
			total, err := count()
			if err != nil {
				return nil, err
			}
			c.Alerts = append(c.Alerts, ui.Alert{Tone: ui.Neutral, Icon: s.icon, Title: total, Link: v.link(ui.WithQuery(s.path, "tenant", id))})
		}
	}
	if c.Alerts == nil {
		return nil, nil
	}
	return c, nil
}

// overMaxNotices shows how many keys outlive a limit that was just lowered. The redirect from the form carries the count.
func (v *visit) overMaxNotices(t adminkeys.Tenant) []ui.Notice {
	n, _ := strconv.Atoi(v.Param("over_max"))
	if n <= 0 || t.MaxKeyDays == 0 || v.Param("done") == "" {
		return nil
	}
	return []ui.Notice{{
		Tone: ui.Warn, Title: ui.Plural(n, "working key") + " will outlive the limit of " + ui.Plural(t.MaxKeyDays, "day"),
		Text:    "A key keeps its expiry, or its lack of one, until you edit or rotate it.",
		Actions: v.offer(ui.Secondary("Keys that never expire", ui.WithQuery("/keys", "tenant", t.ID, "status", "never expiring"))),
	}}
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
	f.Submit = func() (string, error) {
		saved, err := v.Tenants.Update(v.Ctx, v.Caller, t.ID, adminkeys.TenantUpdate{
			Name: f.ChangedText("name"), DefaultKeyDays: f.ChangedInt("default_key_days"), MaxKeyDays: f.ChangedInt("max_key_days"),
		})
		if saved.KeysOverMax > 0 {
			return ui.WithQuery(f.Back, "done", "saved", "over_max", strconv.Itoa(saved.KeysOverMax)), err
		}
		return f.Back + "?done=saved", err
	}
	return f, err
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

package console

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// A route is a page, and the operation whose permission decides whether links
// to it are offered.
type route struct {
	op     *gate.Operation // nil for a page that any admin may open
	public bool
	serve  func(*visit) error
}

func (rt *route) ServeHTTP(_ http.ResponseWriter, r *http.Request) {
	v := visitOf(r)
	v.Ctx = gate.WithSubject(v.Ctx, gate.Subject{ID: r.PathValue("id"), TenantID: v.Param("tenant")})
	if !rt.public {
		trail, ok := v.resume()
		if !ok {
			return
		}
		defer func() { trail.End(*v.Status, nil) }()
	}
	if err := rt.serve(v); err != nil {
		v.Fail(err)
	}
}

var noPage = &route{public: true, serve: func(*visit) error { return ui.ErrNoPage }}

type router struct{ *http.ServeMux }

// page adds a page that only shows.
func (r router) page(pattern string, op *gate.Operation, build func(*visit) (*ui.Page, error)) {
	r.Handle("GET "+pattern, &route{op: op, serve: func(v *visit) error {
		p, err := build(v)
		if err != nil || p == nil {
			return err
		}
		if err = v.nameRecords(p); err == nil {
			v.Render(http.StatusOK, p)
		}
		return err
	}})
}

// form adds a page that asks on GET and acts on POST.
func (r router) form(pattern string, op *gate.Operation, build func(*visit) (*ui.Form, error)) {
	r.Handle("GET "+pattern, &route{op: op, serve: func(v *visit) error { return v.showForm(op, build) }})
	r.Handle("POST "+pattern, &route{op: op, serve: func(v *visit) error {
		return v.SubmitForm(func() (*ui.Form, error) { return build(v) })
	}})
}

func (v *visit) showForm(op *gate.Operation, build func(*visit) (*ui.Form, error)) error {
	// Nobody should fill in a form only to be refused.
	_, trail, err := v.Admit(v.Ctx, v.Caller, adminkeys.Policy{Any: v.permissions(op, v.principalID()), Charge: adminkeys.ChargeNothing, AnyResource: true})
	if err != nil {
		return err
	}
	defer func() { trail.End(*v.Status, nil) }()
	f, err := build(v)
	if err != nil {
		return err
	}
	v.ShowForm(f)
	return nil
}

// find returns the route behind one of the console's own links.
func (r router) find(link string) *route {
	path, _, _ := strings.Cut(link, "?")
	h, _ := r.Handler(&http.Request{Method: http.MethodGet, URL: &url.URL{Path: path}})
	if rt, ok := h.(*route); ok {
		return rt
	}
	return noPage
}

// newRouter lists every page. Forms that create are under /new, since a role
// or a tenant may itself be named "new".
func newRouter(withFleet bool) router {
	r := router{http.NewServeMux()}
	r.Handle("/", noPage)
	r.Handle("GET /assets/{name}", &route{public: true, serve: (*visit).ServeAsset})
	r.Handle("GET /sign-in", &route{public: true, serve: showSignIn})
	r.Handle("POST /sign-in", &route{public: true, serve: signIn})
	r.Handle("POST /sign-out", &route{public: true, serve: signOut})

	r.page("/{$}", nil, dashboard)
	r.page("/system", gate.SystemHealth, showSystem)
	r.form("/system/flush", gate.SystemInvalidateCache, flushCaches)
	r.page("/system/sinks", gate.AuditSinks, listSinks)
	r.form("/system/sinks/{id}/skip", gate.AuditSkipEvent, skipEvent)
	r.form("/system/sinks/{id}/move", gate.AuditMoveSink, moveSink)

	r.page("/keys", gate.KeysList, listKeys)
	r.page("/new/key", gate.KeysCreate, chooseKeyOwner)
	r.page("/keys/{id}", gate.KeysGet, showKey)
	r.form("/keys/{id}/edit", gate.KeysUpdate, editKey)
	r.form("/keys/{id}/rotate", gate.KeysRotate, rotateKey)
	r.form("/keys/{id}/unlock", gate.KeysUnlock, unlockKey)
	r.form("/keys/{id}/revoke", gate.KeysRevoke, revokeKey)
	r.page("/keys/{id}/trail", gate.KeysTrail, showTrail)
	r.form("/keys/{id}/revoke-trail", gate.KeysRevokeTrail, revokeTrail)

	r.page("/users", gate.UsersList, listUsers)
	r.form("/new/user", gate.UsersCreate, createUser)
	r.page("/users/{id}", gate.UsersGet, showUser)
	r.form("/users/{id}/edit", gate.UsersUpdate, editUser)
	r.form("/users/{id}/activate", gate.UsersUpdate, users.activate)
	r.form("/users/{id}/deactivate", gate.UsersUpdate, users.deactivate)
	r.form("/users/{id}/unlock", gate.UsersUnlock, users.confirmUnlock)
	r.form("/users/{id}/portal-link", gate.UsersCreatePortalLink, createPortalLink)
	for _, d := range []*directory{users, admins} {
		r.addPrincipalForms(d)
		r.form(d.path+"/{id}/link", gate.UsersLinkSSO, d.linkAccount)
		r.form(d.path+"/{id}/unlink", gate.UsersUnlinkSSO, d.unlinkAccount)
	}
	r.form("/users/{id}/delete", gate.UsersDelete, users.confirmDelete)
	r.form("/users/{id}/roles", gate.UsersUpdate, users.editRoles)
	r.form("/users/{id}/plan", gate.UsersUpdate, changePlan)
	r.form("/users/{id}/top-up", gate.PrincipalsTopUp, topUp)
	r.page("/billing", gate.SystemBilling, listBilling)
	r.Handle("GET /billing/export", &route{op: gate.SystemExportBilling, serve: exportBilling})

	r.page("/admins", gate.AdminsList, listAdmins)
	r.form("/new/admin", gate.AdminsCreate, createAdmin)
	r.page("/admins/{id}", gate.AdminsGet, showAdmin)
	r.form("/admins/{id}/edit", gate.AdminsUpdate, editAdmin)
	r.form("/admins/{id}/rotate", gate.AdminsRotateKey, rotateAdminKey)
	r.form("/admins/{id}/activate", gate.AdminsUpdate, admins.activate)
	r.form("/admins/{id}/deactivate", gate.AdminsUpdate, admins.deactivate)
	r.form("/admins/{id}/unlock", gate.AdminsUnlock, admins.confirmUnlock)
	r.form("/admins/{id}/delete", gate.AdminsDelete, admins.confirmDelete)
	r.form("/admins/{id}/roles", gate.UsersUpdate, admins.editRoles)

	r.page("/invites", gate.InvitesList, listInvites)
	r.form("/new/invite", gate.InvitesCreate, createInvite)
	r.form("/invites/{id}/revoke", gate.InvitesRevoke, revokeInvite)
	r.form("/invites/{id}/resend", gate.InvitesResend, resendInvite)
	r.form("/new/device", gate.DevicesCreatePairing, pairDevice)
	r.form("/new/login", gate.DevicesCreatePairing, approveLogin)
	r.form("/devices/{id}/remove", gate.DevicesRemove, removeDevice)

	r.page("/roles", gate.RolesList, listRoles)
	r.page("/permissions", gate.RolesPermissions, showMatrix)
	r.form("/new/role", gate.RolesCreate, createRole)
	r.page("/roles/{id}", gate.RolesGet, showRole)
	r.form("/roles/{id}/edit", gate.RolesUpdate, editRole)
	r.form("/roles/{id}/delete", gate.RolesDelete, deleteRole)

	r.page("/tenants", gate.TenantsList, listTenants)
	r.form("/new/tenant", gate.TenantsCreate, createTenant)
	r.page("/tenants/{id}", gate.TenantsGet, showTenant)
	r.form("/tenants/{id}/edit", gate.TenantsUpdate, editTenant)
	r.form("/tenants/{id}/activate", gate.TenantsUpdate, setTenantActive(true))
	r.form("/tenants/{id}/deactivate", gate.TenantsUpdate, setTenantActive(false))
	r.form("/tenants/{id}/delete", gate.TenantsDelete, deleteTenant)

	r.page("/audit", gate.AuditList, listEvents)
	r.page("/audit/{id}", gate.AuditGet, showEvent)
	r.Handle("GET /audit/export", &route{op: gate.AuditExport, serve: exportEvents})
	r.form("/audit/verify", gate.AuditVerify, verifyChain)
	if withFleet {
		r.addFleet()
	}
	return r
}

// addPrincipalForms adds the forms that users, admins and agents share.
func (r router) addPrincipalForms(d *directory) {
	r.form(d.path+"/{id}/key", gate.KeysCreate, d.createKey)
	r.form(d.path+"/{id}/grants", gate.PrincipalsSetGrants, d.editGrants)
	r.form(d.path+"/{id}/denies", gate.PrincipalsSetDenies, d.editDenies)
	r.form(d.path+"/{id}/quota", gate.PrincipalsSetQuota, d.editQuota)
}

func (r router) addFleet() {
	r.page("/agents", gate.AgentsList, listAgents)
	r.form("/new/agent", gate.AgentsCreate, createAgent)
	r.page("/agents/{id}", gate.AgentsGet, showAgent)
	r.form("/agents/{id}/edit", gate.AgentsUpdate, editAgent)
	r.form("/agents/{id}/activate", gate.AgentsEnable, agents.activate)
	r.form("/agents/{id}/deactivate", gate.AgentsDisable, agents.deactivate)
	r.form("/agents/{id}/delete", gate.AgentsDelete, agents.confirmDelete)
	r.form("/agents/{id}/roles", gate.AgentsUpdate, agents.editRoles)
	r.addPrincipalForms(agents)

	r.page("/jobs", gate.JobsList, listJobs)
	r.form("/new/job", gate.JobsCreate, createJob)
	r.page("/jobs/{id}", gate.JobsGet, showJob)
	r.form("/jobs/{id}/cancel", gate.JobsCancel, cancelJob)
	r.page("/reports", gate.ReportsList, listReports)
	r.page("/reports/{id}", gate.ReportsGet, showReport)

	r.page("/tokens", gate.TokensList, listTokens)
	r.form("/new/token", gate.TokensCreate, createToken)
	r.page("/tokens/{id}", gate.TokensGet, showToken)
	r.form("/tokens/{id}/revoke", gate.TokensRevoke, revokeToken)
}

// A section is one entry of the navigation.
type section struct{ group, label, icon, path string }

var sections = []section{
	{"", "Dashboard", "dashboard", "/"},
	{"", "Keys", "key", "/keys"},
	{"Access", "Users", "user", "/users"},
	{"Access", "Admins", "shield", "/admins"},
	{"Access", "Invites", "mail", "/invites"},
	{"Access", "Roles", "grid", "/roles"},
	{"Access", "Tenants", "building", "/tenants"},
	{"Fleet", "Agents", "server", "/agents"},
	{"Fleet", "Jobs", "play", "/jobs"},
	{"Fleet", "Reports", "file", "/reports"},
	{"Fleet", "Registration tokens", "ticket", "/tokens"},
	{"Oversight", "Audit log", "list", "/audit"},
	{"Oversight", "Billing", "file", "/billing"},
	{"Oversight", "System", "pulse", "/system"},
}

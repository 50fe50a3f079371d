package console

import (
	"cmp"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// toasts are what a redirect can have the next page say. A link chooses among
// them, and so cannot put words of its own on a page.
var toasts = map[string]string{
	"created": "Created.", "saved": "Changes saved.", "deleted": "Deleted.", "revoked": "Revoked.",
	"unlocked": "Locks lifted.", "activated": "Activated.", "deactivated": "Deactivated.",
	"canceled": "Job canceled.", "removed": "Device removed.", "resent": "The invite is on its way.", "flushed": "Caches flushed on every node.",
	"idle-grant": "Saved, but a grant has no effect: a deny covers it, or a role already gives it.",
	"idle-quota": "Saved, but a key's tier allows less than this quota does. Give the key a higher tier.",
	"erased":     "Deleted and erased.",
	"signed-out": "You are signed out.", "ended": "Your sign-in has ended. Sign in again to go on.",
}

// frame surrounds a page with the navigation that the caller can use.
func (v *visit) frame(p *ui.Page) ui.Frame {
	f := ui.Frame{Toast: toasts[v.Param("done")], Home: ui.Secondary("Go to the dashboard", v.Base+"/")}
	if form := p.Form; form != nil {
		p.Section, _, _ = strings.Cut(form.Back, "?")
		if form.Parent != "" {
			p.Crumbs = v.offer(ui.Secondary(form.Parent, form.Back))
		}
		if v.link(form.Back) == "" {
			form.Back = "/"
		}
	}
	if !v.Caller.Authenticated() {
		return f
	}
	name, detail := v.Caller.Name(), strings.Join(v.Caller.Roles(), ", ")
	if !v.Caller.IsPlatformAdmin() {
		detail += " in " + v.Caller.TenantID()
	}
	f.Account = &ui.Account{Name: name, Initial: strings.ToUpper(ui.Clip(name, 1)), Detail: detail, Link: v.link("/admins/" + v.Caller.PrincipalID())}

	var crumbs []ui.Action
	for _, s := range sections {
		_, current := ui.Under(cmp.Or(p.Section, v.Path), s.path)
		items := v.offer(ui.Action{Label: s.label, Icon: s.icon, Link: s.path, Current: current})
		if current && p.Title != s.label {
			crumbs = items
		}
		if items == nil {
			continue
		}
		if n := len(f.Nav); n == 0 || f.Nav[n-1].Label != s.group {
			f.Nav = append(f.Nav, ui.NavGroup{Label: s.group})
		}
		group := &f.Nav[len(f.Nav)-1]
		group.Items = append(group.Items, items...)
	}
	p.Crumbs = append(crumbs, p.Crumbs...)
	return f
}

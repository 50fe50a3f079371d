package console

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"html/template"
	"io/fs"
	"net/http"
	"path"
	"strings"
	"sync"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
)

//go:embed assets templates
var files embed.FS

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.ParseFS(files, "templates/*.html"))
})

// assetTypes is spelled out because the system's table of types can be wrong.
var assetTypes = map[string]string{
	".css": "text/css; charset=utf-8",
	".js":  "text/javascript; charset=utf-8",
	".svg": "image/svg+xml",
}

// assetVersion changes with any asset, so that browsers may keep them for good.
var assetVersion = sync.OnceValue(func() string {
	sum := sha256.New()
	names, _ := fs.Glob(files, "assets/*")
	for _, name := range names {
		content, _ := files.ReadFile(name)
		sum.Write(content)
	}
	return hex.EncodeToString(sum.Sum(nil)[:6])
})

func serveAsset(v *visit) error {
	name := v.r.PathValue("name")
	content, err := files.ReadFile("assets/" + name)
	if err != nil {
		return errNoPage
	}
	v.w.Header().Set("Content-Type", assetTypes[path.Ext(name)])
	// During an upgrade, a page from one node can ask another for its assets.
	if v.param("v") == assetVersion() {
		v.w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	_, _ = v.w.Write(content)
	return nil
}

// toasts are what a redirect can have the next page say. A link chooses among
// them, and so cannot put words of its own on a page.
var toasts = map[string]string{
	"created": "Created.", "saved": "Changes saved.", "deleted": "Deleted.", "revoked": "Revoked.",
	"unlocked": "Locks lifted.", "activated": "Activated.", "deactivated": "Deactivated.",
	"canceled": "Job canceled.", "removed": "Device removed.", "flushed": "Caches flushed on every node.",
	"signed-out": "You are signed out.", "ended": "Your sign-in has ended. Sign in again to go on.",
}

// A frame is a page with what surrounds it.
type frame struct {
	*page
	Base, Version, Toast string
	Nav                  []navGroup
	Account              *account // nil unless signed in
}

type navGroup struct {
	Label string
	Items []action
}

type account struct{ Name, Initial, Detail, Link string }

func (v *visit) frame(p *page) frame {
	f := frame{page: p, Base: v.base, Version: assetVersion(), Toast: toasts[v.param("done")]}
	if !v.caller.Authenticated() {
		return f
	}
	name, detail := v.caller.Name(), strings.Join(v.caller.Roles(), ", ")
	if !v.caller.IsPlatformAdmin() {
		detail += " in " + v.caller.TenantID()
	}
	f.Account = &account{name, strings.ToUpper(clip(name, 1)), detail, v.link("/admins/" + v.caller.PrincipalID())}

	var crumbs []action
	for _, s := range sections {
		_, current := under(cmp.Or(p.Section, v.path), s.path)
		items := v.offer(action{Label: s.label, Icon: s.icon, Link: s.path, Current: current})
		if current && p.Title != s.label {
			crumbs = items
		}
		if items == nil {
			continue
		}
		if n := len(f.Nav); n == 0 || f.Nav[n-1].Label != s.group {
			f.Nav = append(f.Nav, navGroup{Label: s.group})
		}
		group := &f.Nav[len(f.Nav)-1]
		group.Items = append(group.Items, items...)
	}
	p.Crumbs = append(crumbs, p.Crumbs...)
	return f
}

func (v *visit) render(status int, p *page) {
	var html bytes.Buffer
	if err := templates().ExecuteTemplate(&html, "layout", v.frame(p)); err != nil {
		v.console.log.ErrorContext(v.ctx, "keyward: a console page could not be drawn", "route", v.r.Pattern, "error", err)
		http.Error(v.w, "The page could not be drawn.", http.StatusInternalServerError)
		return
	}
	v.w.Header().Set("Content-Type", "text/html; charset=utf-8")
	v.w.WriteHeader(status)
	_, _ = html.WriteTo(v.w)
}

// refusal sets the headers that go with an error, and returns it.
func (v *visit) refusal(err error) *adminkeys.Error {
	e := *adminkeys.AsError(err)
	e.RequestID = cmp.Or(e.RequestID, v.origin.RequestID)
	httpx.SetErrorHeaders(v.w.Header(), &e)
	return &e
}

type problem struct {
	Status                     int
	Message, Advice, RequestID string
}

// fail answers with a page that explains an error.
func (v *visit) fail(err error) {
	e := v.refusal(err)
	shown := &problem{Status: e.Code.HTTPStatus(), Message: sentence(e.Message), RequestID: e.RequestID}
	title := "That did not work"
	switch e.Code {
	case adminkeys.ErrNotFound:
		title, shown.Advice = "Not found", "It may have been deleted, or the address may be mistyped."
	case adminkeys.ErrForbidden:
		title = "Not allowed"
	case adminkeys.ErrRateLimited:
		title, shown.Advice = "Slow down", "Wait a moment, then reload this page."
	case adminkeys.ErrUnavailable:
		title, shown.Advice = "Temporarily unavailable", "You have not been signed out. Reload this page in a moment."
	}
	v.render(shown.Status, &page{Title: title, Problem: shown})
}

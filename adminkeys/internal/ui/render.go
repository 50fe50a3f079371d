package ui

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

// A NavGroup is a run of navigation entries under one label.
type NavGroup struct {
	Label string
	Items []Action
}

// An Account shows who is signed in.
type Account struct{ Name, Initial, Detail, Link string }

// Refusal sets the headers that go with an error, and returns it.
func (v *Visit) Refusal(err error) *adminkeys.Error {
	e := *adminkeys.AsError(err)
	e.RequestID = cmp.Or(e.RequestID, v.Origin.RequestID)
	httpx.SetErrorHeaders(v.W.Header(), &e)
	return &e
}

// ServeAsset answers the route "GET /assets/{name}".
func (v *Visit) ServeAsset() error {
	name := v.R.PathValue("name")
	content, err := files.ReadFile("assets/" + name)
	if err != nil {
		return ErrNoPage
	}
	v.ServeFile(assetTypes[path.Ext(name)], content, assetVersion())
	return nil
}

// ServeFile answers with content that browsers may keep for good, if the
// parameter v of its address is this version.
func (v *Visit) ServeFile(contentType string, content []byte, version string) {
	v.W.Header().Set("Content-Type", contentType)
	// During an upgrade, a page from one node can ask another for its assets.
	if v.Param("v") == version {
		v.W.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
	}
	_, _ = v.W.Write(content)
}

// A Frame is what surrounds a page.
type Frame struct {
	Brand   Brand // Keyward's, if it has no name
	Toast   string
	Home    Action // the way on from a page that shows a problem
	Nav     []NavGroup
	Account *Account // nil unless signed in
	// TopBar puts the navigation above the page, in place of the console's sidebar.
	TopBar *TopBar
}

// A Brand says whose pages these are.
type Brand struct {
	Name string
	// Logo and Stylesheet are addresses on this host, and may be empty.
	Logo, Stylesheet string
}

// A TopBar leads between a customer's pages, and out of them.
type TopBar struct {
	Tabs    []Action
	Who     string
	Back    Action // to the host's own pages
	SignOut bool
}

// A document is all that the layout template needs.
type document struct {
	*Page
	Frame
	Base, Version string
}

func (v *Visit) document(p *Page) document {
	d := document{Page: p, Base: v.Base, Version: assetVersion()}
	if v.Frame != nil {
		d.Frame = v.Frame(p)
	}
	if d.Brand.Name == "" {
		d.Brand = Brand{Name: "Keyward", Logo: v.Base + "/assets/logo.svg?v=" + d.Version}
	}
	return d
}

// Render answers with a page.
func (v *Visit) Render(status int, p *Page) {
	var html bytes.Buffer
	if err := templates().ExecuteTemplate(&html, "layout", v.document(p)); err != nil {
		v.Log.ErrorContext(v.Ctx, "keyward: a page could not be drawn", "route", v.R.Pattern, "error", err)
		http.Error(v.W, "The page could not be drawn.", http.StatusInternalServerError)
		return
	}
	v.W.Header().Set("Content-Type", "text/html; charset=utf-8")
	v.W.WriteHeader(status)
	_, _ = html.WriteTo(v.W)
}

// Fail answers with a page that explains an error.
func (v *Visit) Fail(err error) { v.Render(v.ProblemPage(err)) }

// ProblemPage sets the headers that go with an error, and returns its status and its page.
func (v *Visit) ProblemPage(err error) (status int, _ *Page) {
	e := v.Refusal(err)
	shown := &Problem{Status: e.Code.HTTPStatus(), Message: Sentence(e.Message), RequestID: e.RequestID}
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
	return shown.Status, &Page{Title: title, Problem: shown}
}

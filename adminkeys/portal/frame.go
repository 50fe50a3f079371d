package portal

import (
	"cmp"
	"errors"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

// toasts are what a redirect can have the next page say. A link chooses among
// them, and so cannot put words of its own on a page.
var toasts = map[string]string{"renamed": "Key renamed.", "revoked": "Key revoked."}

func (v *visit) frame(p *ui.Page) ui.Frame {
	f := ui.Frame{
		Brand: ui.Brand{
			Name: cmp.Or(v.Name, "Developers"), Logo: v.theme.logo.address(v.Base + "/logo"),
			Stylesheet: v.theme.stylesheet.address(v.Base + "/theme.css"),
		},
		Toast: toasts[v.Param("done")],
		Home:  ui.Secondary("Go to your keys", v.Base+"/"),
	}
	if !v.Caller.Authenticated() {
		return f
	}
	onUsage := v.Path == "/usage"
	f.TopBar = &ui.TopBar{
		Tabs: []ui.Action{
			{Label: "API keys", Link: v.Base + "/", Current: !onUsage},
			{Label: "Usage", Link: v.Base + "/usage", Current: onUsage},
		},
		Who: v.who(), Back: ui.Secondary("Back to account", v.BackURL), SignOut: v.Customer == nil,
	}
	if strings.HasPrefix(v.Path, "/keys/") {
		p.Crumbs = []ui.Action{ui.Secondary("API keys", v.Base+"/")}
	}
	return f
}

// who names the customer, unless the host gave nothing but its own id for them.
func (v *visit) who() string {
	if name := cmp.Or(v.Caller.Email(), v.Caller.Name()); name != v.Caller.ExternalID() {
		return name
	}
	return v.Caller.Email()
}

// A customerError is an error that is already in a customer's words.
type customerError struct{ err *adminkeys.Error }

func (e customerError) Error() string { return e.err.Error() }
func (e customerError) Unwrap() error { return e.err }

func problem(code adminkeys.Code, field, message string) error {
	return customerError{&adminkeys.Error{Code: code, Field: field, Message: message}}
}

// explanations replace the service's messages, which speak of principals,
// tenants and ids, and may quote a failure of the store.
var explanations = map[adminkeys.Code]string{
	adminkeys.ErrInvalid:     "that is not valid",
	adminkeys.ErrTooLarge:    "that is too large",
	adminkeys.ErrForbidden:   "your account is not allowed to do this",
	adminkeys.ErrNotFound:    "there is nothing at this address",
	adminkeys.ErrConflict:    "this key has changed in the meantime. Go back and look at it again",
	adminkeys.ErrRateLimited: "there have been too many requests",
}

// explain puts an error into a customer's words. It returns nil for nil.
func (v *visit) explain(err error) error {
	if _, done := errors.AsType[customerError](err); done || err == nil {
		return err
	}
	e := *adminkeys.AsError(err)
	switch {
	case e.Code == adminkeys.ErrInvalid && e.Field == "name":
	case e.Code == adminkeys.ErrUnavailable:
		v.Log.WarnContext(v.Ctx, "keyward: a portal page failed", "route", v.R.Pattern, "request_id", v.Origin.RequestID, "error", err)
		e.Message = "something went wrong on our side"
	default:
		e.Field, e.Message = "", cmp.Or(explanations[e.Code], "that cannot be done now")
	}
	return customerError{&e}
}

// fail answers with a page that explains an error.
func (v *visit) fail(err error) {
	status, p := v.ProblemPage(v.explain(err))
	if status < 500 { // support has no need to look it up
		p.Problem.RequestID = ""
	}
	v.Render(status, p)
}

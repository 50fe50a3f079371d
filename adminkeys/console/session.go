package console

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

var adminPolicy = adminkeys.Policy{Admin: true, Charge: adminkeys.ChargeRate, AnyResource: true}

// resume makes the signed-in admin the visit's caller, or else answers the request.
func (v *visit) resume() (trail *adminkeys.Trail, ok bool) {
	key := v.Cookie(ui.ConsoleCookie)
	if key == "" {
		v.askToSignIn("")
		return nil, false
	}
	var err error
	v.Caller, trail, err = v.Begin(v.Ctx, key, v.Origin, adminPolicy)
	switch {
	case errors.Is(err, adminkeys.ErrUnauthenticated), errors.Is(err, adminkeys.ErrForbidden):
		v.ClearCookie(ui.ConsoleCookie, v.Base)
		v.askToSignIn("ended")
	case err != nil: // no verdict on the key, so the cookie stays
		v.Fail(err)
	}
	return trail, err == nil
}

func (v *visit) askToSignIn(why string) {
	next := ui.JoinQuery((&url.URL{Path: v.Path}).EscapedPath(), v.Query)
	if next == "/" {
		next = ""
	}
	v.Redirect(ui.WithQuery("/sign-in", "next", next, "done", why))
}

func (v *visit) signInPage(problem string) *ui.Page {
	action := v.Base + ui.WithQuery("/sign-in", "next", v.Param("next"))
	return &ui.Page{Title: "Sign in", SignIn: &ui.SignInForm{Action: action, Error: problem, Providers: v.signOnButtons()}}
}

func showSignIn(v *visit) error {
	v.Render(http.StatusOK, v.signInPage(""))
	return nil
}

func signIn(v *visit) error {
	if err := v.ParseForm(); err != nil {
		return err
	}
	key := adminkeys.Secret(strings.TrimSpace(v.R.PostForm.Get("key")))
	caller, trail, err := v.Begin(v.Ctx, key, v.Origin, adminPolicy)
	defer func() { trail.End(*v.Status, nil) }()
	var session adminkeys.IssuedKey
	if err == nil {
		session, err = v.Keys.SignIn(v.Ctx, caller.WithExchange(nil, http.StatusSeeOther), adminkeys.SignIn{})
	}
	if err != nil {
		e := v.Refusal(err)
		v.Render(e.Code.HTTPStatus(), v.signInPage(ui.Sentence(e.Message)))
		return nil
	}
	v.SetCookie(ui.ConsoleCookie, v.Base, session.APIKey, *session.ExpiresAt)
	v.Redirect(ui.LocalPath(v.Param("next")))
	return nil
}

// signOut costs nothing and needs no role, so that neither a spent rate limit
// nor a demotion can keep a sign-in alive.
func signOut(v *visit) error {
	if key := v.Cookie(ui.ConsoleCookie); key != "" {
		caller, trail, err := v.Begin(v.Ctx, key, v.Origin, adminkeys.Policy{Charge: adminkeys.ChargeNothing, AnyResource: true})
		defer func() { trail.End(*v.Status, nil) }()
		if err == nil {
			err = v.Keys.SignOut(v.Ctx, caller.WithExchange(nil, http.StatusSeeOther))
		}
		if errors.Is(err, adminkeys.ErrUnavailable) {
			return err
		}
	}
	v.ClearCookie(ui.ConsoleCookie, v.Base)
	v.Redirect("/sign-in?done=signed-out")
	return nil
}

package portal

import (
	"errors"
	"net/http"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/internal/keyfmt"
)

var errSignedOut = errors.New("nobody is signed in")

// signedIn serves a page as the customer, or else asks the visitor to sign in.
func signedIn(serve func(*visit) error) func(*visit) error {
	return func(v *visit) error {
		identify := v.fromCookie
		if v.Customer != nil {
			identify = v.fromHost
		}
		caller, err := identify()
		if err == nil {
			v.Caller, err = v.passage.SelfService(v.Ctx, caller)
		}
		switch {
		case errors.Is(err, errSignedOut):
			v.askToSignIn()
			return nil
		case errors.Is(err, adminkeys.ErrUnauthenticated): // signing in again would only lead back here
			return problem(adminkeys.ErrForbidden, "", "your account has no access to the API. Contact support if it should")
		case err != nil:
			return err
		}
		return serve(v)
	}
}

func (v *visit) fromHost() (adminkeys.Caller, error) {
	login, err := v.Customer(v.request)
	if err != nil {
		return adminkeys.Caller{}, err
	}
	if login.PrincipalID == "" && login.ExternalID == "" {
		return adminkeys.Caller{}, errSignedOut
	}
	login.Origin = v.Origin
	caller, err := v.svc.CallerFor(v.Ctx, login)
	if errors.Is(err, adminkeys.ErrNotFound) {
		v.Log.WarnContext(v.Ctx, "keyward: the portal was given a customer who does not exist", "error", err)
		err = adminkeys.ErrUnauthenticated
	}
	return caller, err
}

// fromCookie charges nothing, so that a customer who has run out can still see
// why, and so that looking at usage does not add to it.
func (v *visit) fromCookie() (adminkeys.Caller, error) {
	key := v.Cookie(ui.PortalCookie)
	if key == "" {
		return adminkeys.Caller{}, errSignedOut
	}
	caller, err := v.svc.Verify(v.Ctx, key, v.Origin, adminkeys.Policy{Charge: adminkeys.ChargeNothing, AnyResource: true})
	if errors.Is(err, adminkeys.ErrUnauthenticated) {
		v.ClearCookie(ui.PortalCookie, v.Base)
		err = errSignedOut
	}
	return caller, err
}

func (v *visit) askToSignIn() {
	if v.SignInURL != "" {
		v.W.Header().Set("Location", v.SignInURL)
		v.W.WriteHeader(http.StatusSeeOther)
		return
	}
	v.Render(http.StatusForbidden, v.lobby("lock", "Sign in to manage your keys", "You are not signed in, or your session has ended."))
}

// lobby returns a page for a visitor without a session, which shows them the way back in.
func (v *visit) lobby(icon, title, text string) *ui.Page {
	prompt := &ui.Prompt{Icon: icon, Text: text, Button: "Sign in", Link: v.SignInURL}
	if v.SignInURL == "" {
		prompt.Button, prompt.Link = "Back to account", v.BackURL
		prompt.Text += " " + v.howToSignIn()
	}
	return &ui.Page{Title: title, Prompt: prompt}
}

// howToSignIn is for a portal that has no sign-in page to send a visitor to.
func (v *visit) howToSignIn() string {
	account := strings.TrimSpace(v.Name + " account")
	switch {
	case v.Customer != nil:
		return "Sign in to your " + account + ", and then open this page again."
	case v.BackURL != "":
		return "To manage your keys, open them from your " + account + "."
	}
	// Someone who joined by an invite has no account anywhere else.
	return "To manage your keys, you need a new sign-in link. Ask whoever gave you access to the API for one."
}

func (v *visit) refuseLink() {
	v.Render(http.StatusForbidden, v.lobby("clock", "This link no longer works", "A link works once, and for 15 minutes."))
}

// showLink spends nothing, because mail scanners fetch every link that they see.
// It does not look the token up either, since a stranger could then test tokens
// with no record of it. So its words must also be true of a link that was used.
func showLink(v *visit) error {
	token := v.request.URL.Query().Get("token")
	if parsed, err := keyfmt.Parse(token); err != nil || parsed.Kind != keyfmt.Invite {
		v.Render(http.StatusBadRequest, v.lobby("warn", "This link is incomplete", "Part of it may have been lost when it was copied."))
		return nil
	}
	v.Render(http.StatusOK, &ui.Page{Title: "Manage your API keys", Prompt: &ui.Prompt{
		Icon: "key", Text: "A link works once, and for 15 minutes. If this one is still valid, Continue signs you in on this browser.",
		Button: "Continue", Link: v.Base + "/link", Token: token,
	}})
	return nil
}

func redeemLink(v *visit) error {
	if err := v.ParseForm(); err != nil {
		return err
	}
	visitor := adminkeys.Caller{}.From(v.Origin).WithExchange(nil, http.StatusSeeOther)
	session, err := v.svc.Users.RedeemPortalLink(v.Ctx, visitor, adminkeys.Secret(v.R.PostForm.Get("token")))
	if errors.Is(err, adminkeys.ErrUnauthenticated) {
		v.refuseLink()
		return nil
	} else if err != nil {
		return err
	}
	v.SetCookie(ui.PortalCookie, v.Base, session.APIKey, *session.ExpiresAt)
	v.Redirect("/")
	return nil
}

func signOut(v *visit) error {
	caller, err := v.fromCookie()
	if err == nil {
		err = v.svc.Keys.SignOut(v.Ctx, caller.WithExchange(nil, http.StatusSeeOther))
	}
	if errors.Is(err, adminkeys.ErrUnavailable) || errors.Is(err, adminkeys.ErrRateLimited) { // the session may still work
		return err
	}
	v.ClearCookie(ui.PortalCookie, v.Base)
	v.Redirect("/signed-out")
	return nil
}

// showSignedOut does not lead on to SignInURL by itself, where single sign-on
// would sign the customer straight back in.
func showSignedOut(v *visit) error {
	v.Render(http.StatusOK, v.lobby("check", "You are signed out", "Your keys go on working."))
	return nil
}

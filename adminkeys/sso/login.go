package sso

import (
	"cmp"
	"crypto/hmac"
	"fmt"
	"net/http"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/internal/keyfmt"
)

// begin sends the browser to the provider.
func (v *visit) begin(p *provider) {
	login := gate.Login{Provider: p.Name, TenantID: p.TenantID}
	next := v.Param("next")
	if !isLocal(next) {
		v.refuse(p, login, refusal("foreign_return_address", "the link that you followed would lead to another site afterwards"))
		return
	}
	a := newAttempt(p.Name, next, v.Now)
	to, err := p.loginURL(v.Ctx, a)
	if err != nil {
		v.refuse(p, login, err)
		return
	}
	http.SetCookie(v.W, v.attemptCookie(a.state(), a.encode(), int(attemptLife.Seconds())))
	v.leave(to)
}

// attemptCookie is named after the state, so that logins in two tabs do not
// disturb each other. Under HTTPS its prefix keeps a sibling domain from planting one.
func (v *visit) attemptCookie(state, value string, seconds int) *http.Cookie {
	c := &http.Cookie{
		Name: "keyward_sso_" + keyfmt.Fingerprint(state)[:12], Value: value, Path: v.prefix + "/", MaxAge: seconds,
		HttpOnly: true, SameSite: http.SameSiteLaxMode,
	}
	if v.https {
		c.Name, c.Path, c.Secure = "__Host-"+c.Name, "/", true
	}
	return c
}

// finish takes the provider's answer, and signs the person in.
func (v *visit) finish(p *provider) {
	login := gate.Login{Provider: p.Name, TenantID: p.TenantID}
	a, who, err := v.readAnswer(p)
	if err != nil {
		v.refuse(p, login, err)
		return
	}
	login.State, login.MaxIdle = a.state(), p.MaxIdle
	login.Issuer, login.Subject, login.Name, login.Email = p.Issuer, who.subject, who.name, who.email
	if login.Roles, err = p.rolesOf(who); err != nil {
		_ = v.core.Exclude(v.Ctx, v.Caller, login) // a failure is audited, and the person is refused either way
		v.refuse(p, login, err)
		return
	}
	session, err := v.core.Enter(v.Ctx, v.Caller, login)
	if err != nil {
		v.showFailure(p, login, err)
		return
	}
	cookie, home := ui.PortalCookie, v.portal
	if session.Admin {
		cookie, home = ui.ConsoleCookie, v.console
	}
	v.SetCookie(cookie, home, adminkeys.Secret(session.Key), session.ExpiresAt)
	page := "/"
	if rest, ok := ui.Under(a.next, home); ok {
		page = ui.LocalPath(rest)
	}
	v.leave(home + page)
}

// readAnswer checks that the answer belongs to a login that this browser began, and asks the provider who signed in.
func (v *visit) readAnswer(p *provider) (a attempt, who person, err error) {
	state := v.query.Get("state")
	spent := v.attemptCookie(state, "", -1)
	a, ok := decodeAttempt(p.Name, v.Cookie(spent.Name).Reveal())
	if !ok || !hmac.Equal([]byte(state), []byte(a.state())) {
		return a, who, refusal("wrong_state", "this sign-in is over, or was begun in another browser or at another address")
	}
	http.SetCookie(v.W, spent)
	switch {
	case a.expired(v.Now):
		err = refusal(adminkeys.ReasonExpired, "this sign-in took more than 10 minutes")
	case p.Type == OIDC && v.query.Has("iss") && v.query.Get("iss") != p.Issuer:
		err = refusal("wrong_issuer", "the answer came from another provider")
	case v.query.Has("error"):
		err = refusal("provider_refused", "the provider did not sign you in ("+knownError(v.query.Get("error"))+")")
	case v.query.Get("code") == "":
		err = refusal(adminkeys.ReasonMalformed, "the provider's answer has no code")
	default:
		if err = v.core.Pace(v.Ctx, v.Caller); err == nil {
			who, err = p.identify(v.Ctx, a, v.query.Get("code"))
		}
	}
	return a, who, err
}

// leave redirects with no body, which would repeat the address.
func (v *visit) leave(to string) {
	v.W.Header().Set("Location", to)
	v.W.WriteHeader(http.StatusSeeOther)
}

func (v *visit) refuse(p *provider, login gate.Login, cause error) {
	v.showFailure(p, login, v.core.Refuse(v.Ctx, v.Caller, login, cause))
}

func (v *visit) showFailure(p *provider, login gate.Login, err error) {
	e := v.Refusal(err)
	status, title, advice := e.Code.HTTPStatus(), "You are not signed in", ""
	switch e.Code {
	case adminkeys.ErrUnauthenticated:
		status = http.StatusForbidden
		v.W.Header().Del("WWW-Authenticate")
	case adminkeys.ErrUnavailable:
		title, advice = "Sign-in with "+p.Label+" is unavailable", "API keys still work, and so does signing in with one."
	}
	if e.Reason == "email_taken" {
		advice = fmt.Sprintf("Give them the issuer %s and the subject %s", login.Issuer, login.Subject)
	}
	v.Frame = func(*ui.Page) ui.Frame { return ui.Frame{Home: ui.Secondary("Try again", v.Base+"/")} }
	v.Render(status, &ui.Page{Title: title, Problem: &ui.Problem{
		Status: status, Message: ui.Sentence(e.Message), Advice: advice, RequestID: cmp.Or(e.RequestID, v.Origin.RequestID),
	}})
}

// refusal is a verdict on a login. The person sees the message, and the audit log also gets the reason.
func refusal(reason adminkeys.Reason, message string) error {
	return &adminkeys.Error{Code: adminkeys.ErrUnauthenticated, Reason: reason, Message: message}
}

// unavailable is a provider that could not be used. Only the host's log gets the cause.
func unavailable(message string, cause error) error {
	return &adminkeys.Error{Code: adminkeys.ErrUnavailable, Message: message, Err: cause}
}

// knownError returns an OAuth error code if it is a standard one. Any other text
// from a provider or a link might hold a secret, or words meant to mislead.
func knownError(code string) string {
	const known = `access_denied account_selection_required consent_required interaction_required invalid_client invalid_grant
		invalid_request invalid_scope login_required server_error temporarily_unavailable unauthorized_client
		unsupported_grant_type unsupported_response_type
		application_suspended bad_verification_code incorrect_client_credentials redirect_uri_mismatch unverified_user_email`
	for word := range strings.FieldsSeq(known) {
		if word == code {
			return code
		}
	}
	return "no standard reason"
}

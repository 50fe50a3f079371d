package console

import (
	"errors"
	"net/http"
	"net/url"
	"path"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
)

const cookieName = "keyward_console"

var adminPolicy = adminkeys.Policy{Admin: true, Charge: adminkeys.ChargeRate}

// sessionKey returns the derived key in the browser's cookie, or "".
func (v *visit) sessionKey() adminkeys.Secret {
	cookie, err := v.r.Cookie(cookieName)
	if err != nil {
		return ""
	}
	return adminkeys.Secret(cookie.Value)
}

// setCookie keeps a key in the browser for some seconds, or removes it if they are negative.
func (v *visit) setCookie(key adminkeys.Secret, seconds int) {
	http.SetCookie(v.w, &http.Cookie{
		Name: cookieName, Value: key.Reveal(), Path: path.Join("/", v.base), MaxAge: seconds,
		HttpOnly: true, SameSite: http.SameSiteLaxMode, Secure: v.overTLS(),
	})
}

// overTLS reports whether the browser's own connection is encrypted.
func (v *visit) overTLS() bool {
	if v.r.TLS != nil {
		return true
	}
	scheme, _, _ := strings.Cut(v.r.Header.Get("X-Forwarded-Proto"), ",")
	return strings.EqualFold(strings.TrimSpace(scheme), "https") && httpx.FromProxy(v.r, v.console.proxies)
}

// resume makes the signed-in admin the visit's caller, or else answers the request.
func (v *visit) resume() (trail *adminkeys.Trail, ok bool) {
	key := v.sessionKey()
	if key == "" {
		v.askToSignIn("")
		return nil, false
	}
	var err error
	v.caller, trail, err = v.Begin(v.ctx, key, v.origin, adminPolicy)
	switch {
	case errors.Is(err, adminkeys.ErrUnauthenticated), errors.Is(err, adminkeys.ErrForbidden):
		v.setCookie("", -1)
		v.askToSignIn("ended")
	case err != nil: // no verdict on the key, so the cookie stays
		v.fail(err)
	}
	return trail, err == nil
}

func (v *visit) askToSignIn(why string) {
	next := joinQuery((&url.URL{Path: v.path}).EscapedPath(), v.query)
	if next == "/" {
		next = ""
	}
	v.redirect(withQuery("/sign-in", "next", next, "done", why))
}

// localPath returns next if it names a page below the console's prefix, and
// otherwise the dashboard. It rebuilds the address, so that nothing which a
// browser would read differently survives.
func localPath(next string) string {
	u, err := url.Parse(next)
	if err != nil || u.Scheme != "" || u.Host != "" || !strings.HasPrefix(u.Path, "/") || path.Clean(u.Path) != u.Path {
		return "/"
	}
	return joinQuery((&url.URL{Path: u.Path}).EscapedPath(), u.Query())
}

type signInForm struct{ Action, Error string }

func (v *visit) signInPage(problem string) *page {
	action := v.base + withQuery("/sign-in", "next", v.param("next"))
	return &page{Title: "Sign in", SignIn: &signInForm{action, problem}}
}

func showSignIn(v *visit) error {
	v.render(http.StatusOK, v.signInPage(""))
	return nil
}

func signIn(v *visit) error {
	if err := v.parseForm(); err != nil {
		return err
	}
	key := adminkeys.Secret(strings.TrimSpace(v.r.PostForm.Get("key")))
	caller, trail, err := v.Begin(v.ctx, key, v.origin, adminPolicy)
	defer func() { trail.End(*v.status, nil) }()
	var session adminkeys.IssuedKey
	if err == nil {
		session, err = v.Keys.SignIn(v.ctx, caller.WithExchange(nil, http.StatusSeeOther), adminkeys.SignIn{})
	}
	if err != nil {
		e := v.refusal(err)
		v.render(e.Code.HTTPStatus(), v.signInPage(sentence(e.Message)))
		return nil
	}
	v.setCookie(session.APIKey, max(1, int(session.ExpiresAt.Sub(v.now).Seconds())))
	v.redirect(localPath(v.param("next")))
	return nil
}

// signOut costs nothing and needs no role, so that neither a spent rate limit
// nor a demotion can keep a sign-in alive.
func signOut(v *visit) error {
	if key := v.sessionKey(); key != "" {
		caller, trail, err := v.Begin(v.ctx, key, v.origin, adminkeys.Policy{Charge: adminkeys.ChargeNothing})
		defer func() { trail.End(*v.status, nil) }()
		if err == nil {
			err = v.Keys.SignOut(v.ctx, caller.WithExchange(nil, http.StatusSeeOther))
		}
		if errors.Is(err, adminkeys.ErrUnavailable) {
			return err
		}
	}
	v.setCookie("", -1)
	v.redirect("/sign-in?done=signed-out")
	return nil
}

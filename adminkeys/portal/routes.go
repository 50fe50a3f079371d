package portal

import (
	"net/http"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/ratelimit"
)

func (p *portal) newRoutes() *http.ServeMux {
	mux := http.NewServeMux()
	public := func(pattern string, serve func(*visit) error) {
		mux.HandleFunc(pattern, func(_ http.ResponseWriter, r *http.Request) {
			v := r.Context().Value(visitKey{}).(*visit)
			if err := serve(v); err != nil {
				v.fail(err)
			}
		})
	}
	page := func(path string, build func(*visit) (*ui.Page, error)) {
		public("GET "+path, signedIn(showPage(build)))
	}
	form := func(path string, build func(*visit) (*ui.Form, error)) {
		public("GET "+path, signedIn(showForm(build)))
		public("POST "+path, signedIn(submitForm(build)))
	}

	public("/", func(*visit) error { return ui.ErrNoPage })
	public("GET /assets/{name}", (*visit).ServeAsset)
	public("GET /theme.css", p.theme.stylesheet.serve)
	public("GET /logo", p.theme.logo.serve)
	public("GET /invite", showInvite)
	public("POST /invite", acceptInvite)
	public("GET /welcome", showWelcome)
	if p.Customer == nil { // or a link would outlast the host's logout
		public("GET /link", showLink)
		public("POST /link", redeemLink)
		public("POST /sign-out", signOut)
		public("GET /signed-out", showSignedOut)
	}

	page("/{$}", listKeys)
	page("/usage", showUsage)
	page("/keys/{id}", showKey)
	form("/keys/new", limited(createKey))
	form("/keys/{id}/rename", limited(renameKey))
	form("/keys/{id}/roll", limited(rollKey))
	form("/keys/{id}/revoke", revokeKey) // which must always be possible
	return mux
}

func showPage(build func(*visit) (*ui.Page, error)) func(*visit) error {
	return func(v *visit) error {
		p, err := build(v)
		if err == nil {
			v.Render(http.StatusOK, p)
		}
		return err
	}
}

func showForm(build func(*visit) (*ui.Form, error)) func(*visit) error {
	return func(v *visit) error {
		f, err := build(v)
		if err == nil {
			v.ShowForm(f)
		}
		return err
	}
}

// submitForm refuses any field that the form does not have. Ignoring a posted
// tier or balance would be safe too, but its sender might believe that it took effect.
func submitForm(build func(*visit) (*ui.Form, error)) func(*visit) error {
	return func(v *visit) error {
		return v.SubmitForm(func() (*ui.Form, error) {
			f, err := build(v)
			if err != nil {
				return nil, err
			}
			for _, name := range ui.SortedKeys(v.R.PostForm) {
				if !slices.ContainsFunc(f.All(), func(field *ui.Field) bool { return field.Name == name }) {
					return nil, problem(adminkeys.ErrInvalid, "", "the form was sent with a setting that cannot be chosen here")
				}
			}
			return f, nil
		})
	}
}

// changeLimits are far above what a person needs. They keep a script in one
// customer's browser from filling the store with keys and events.
var changeLimits = ratelimit.Tier{{Limit: 30, Period: time.Minute}, {Limit: 500, Period: ui.Day}}

// limited counts each submission of a form against changeLimits, on this node.
func limited(build func(*visit) (*ui.Form, error)) func(*visit) (*ui.Form, error) {
	return func(v *visit) (*ui.Form, error) {
		if v.R.Method != http.MethodPost {
			return build(v)
		}
		decision, err := v.changes.Take(v.Ctx, ratelimit.Request{Group: v.Caller.PrincipalID(), Buckets: []ratelimit.Bucket{{Windows: changeLimits}}})
		switch {
		case err != nil:
			return nil, err
		case !decision.Allowed:
			return nil, &adminkeys.Error{Code: adminkeys.ErrRateLimited, RetryAfter: decision.RetryAfter}
		}
		return build(v)
	}
}

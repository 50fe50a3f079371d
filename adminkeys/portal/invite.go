package portal

import (
	"errors"
	"net/http"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
	"github.com/keyward/keyward/internal/keyfmt"
)

func (v *visit) refuseInvite(status int, title, text string) error {
	v.Render(status, &ui.Page{Title: title, Prompt: &ui.Prompt{Icon: "mail", Text: text}})
	return nil
}

// showInvite spends nothing, because mail scanners fetch every link that they see.
func showInvite(v *visit) error {
	token := v.request.URL.Query().Get("token")
	if parsed, err := keyfmt.Parse(token); err != nil || parsed.Kind != keyfmt.Invite {
		return v.refuseInvite(http.StatusBadRequest, "This link is incomplete", "Part of it may have been lost when it was copied.")
	}
	v.Render(http.StatusOK, &ui.Page{Title: "You are invited", Prompt: &ui.Prompt{
		Icon: "mail", Text: "If this invite is still valid, accepting it makes your account and shows your API key, once. Have somewhere safe ready to keep it.",
		Button: "Accept the invite", Link: v.Base + "/invite", Token: token,
	}})
	return nil
}

func acceptInvite(v *visit) error {
	if err := v.ParseForm(); err != nil {
		return err
	}
	visitor := adminkeys.Caller{}.From(v.Origin).WithExchange(nil, http.StatusOK)
	user, err := v.svc.Invites.Redeem(v.Ctx, visitor, adminkeys.InviteRedemption{Token: adminkeys.Secret(v.R.PostForm.Get("token"))})
	switch {
	case errors.Is(err, adminkeys.ErrUnauthenticated):
		return v.refuseInvite(http.StatusForbidden, "This invite no longer works", "It was used, has expired, or was replaced by a newer one. Ask whoever invited you for another.")
	case errors.Is(err, adminkeys.ErrConflict):
		return v.refuseInvite(http.StatusConflict, "You already have an account", "A user with your email address exists, so this invite is not needed.")
	case err != nil:
		return err
	}
	page := v.Reveal("Welcome", "API key", user.APIKey, "/welcome", ui.Fact{Label: "Account", Value: ui.Text(user.Name).Noting(user.Email)})
	page.Secret.Usage = "Send it with each request, and keep it as you would a password."
	page.Secret.Example = v.example(user.APIKey)
	v.Render(http.StatusOK, page)
	return nil
}

// showWelcome follows the page with the key. Accepting an invite signs nobody in, so the list of keys would refuse them.
func showWelcome(v *visit) error {
	prompt := &ui.Prompt{Icon: "check", Text: "Your key works from now on. You can close this page.", Button: "Sign in", Link: v.SignInURL}
	v.Render(http.StatusOK, &ui.Page{Title: "Your account is ready", Prompt: prompt})
	return nil
}

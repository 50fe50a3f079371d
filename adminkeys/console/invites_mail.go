package console

import (
	"cmp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/ui"
)

func inviteName(t adminkeys.Token) ui.Value {
	if t.Mail == nil {
		return tokenName(t)
	}
	note := map[string]string{"sending": "Being mailed", "sent": "Mailed", "failed": "Not mailed: " + t.Mail.Error}[string(t.Mail.Status)]
	return ui.Text(cmp.Or(t.Mail.Email, t.Name, "Accepted invite")).Noting(note)
}

func resendAction(t adminkeys.Token) ui.Action {
	open := t.Status == adminkeys.StatusActive || t.Status == adminkeys.StatusExpired
	return ui.Dialog("Send again", "/invites/"+t.ID+"/resend").When(open && t.Mail != nil)
}

func (v *visit) inviteQueued(t adminkeys.Token) *ui.Page {
	return &ui.Page{Title: "The invite is on its way", Prompt: &ui.Prompt{
		Icon: "mail", Text: "The list of invites shows whether the mail to " + t.Mail.Email + " was sent.", Button: "See invites", Link: v.Base + "/invites",
	}}
}

func resendInvite(v *visit) (*ui.Form, error) {
	f := &ui.Form{
		Title: "Send this invite again?", Button: "Send again", Back: "/invites",
		Lead: "They get a new link, and the old one stops working.",
	}
	return f.Then("resent", func() error { return second(v.Invites.Resend(v.Ctx, v.Caller, v.id())) }), nil
}

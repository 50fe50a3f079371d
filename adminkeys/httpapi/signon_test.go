package httpapi_test

import (
	"context"

	"github.com/keyward/keyward/audit"
)

// unreadMail takes every message. The tests of package post follow mail through SMTP.
type unreadMail struct{}

func (unreadMail) SendMail(context.Context, audit.Mail) error { return nil }

func tourSignOn(a *api) {
	path := "/admin/users/" + a.Key().PrincipalID
	a.admin("POST "+path+"/link-sso", `{"issuer":"https://login.example.com","subject":"42"}`).want(200).says("login.example.com")
	a.admin("POST "+path+"/unlink-sso", "").want(200, "sso", "(absent)")

	invite := a.admin("POST /invites", `{"role":"user","email":"new@example.com"}`).want(201, "mail.email", "new@example.com")
	a.admin("POST /invites/"+invite.get("id")+"/resend", "").want(200, "mail.email", "new@example.com")
}

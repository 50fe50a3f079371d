package configfile

import (
	"cmp"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit/mail"
)

// smtpSettings are what the mail section and a mail sink have in common.
type smtpSettings struct {
	server, from string
	opts         mail.Options
}

func (s *smtpSettings) fields(r *reader) []field {
	return []field{
		into(r, "server", text, &s.server),
		into(r, "from", text, &s.from),
		into(r, "security", func(name string) (mail.Security, error) { return mail.Security(name), nil }, &s.opts.Security),
		into(r, "username", text, &s.opts.Username),
		into(r, "password_env", r.fromEnvironment, &s.opts.Password),
		into(r, "subject_prefix", text, &s.opts.SubjectPrefix),
		into(r, "timeout", period, &s.opts.Timeout),
	}
}

func (s *smtpSettings) complete() error {
	return cmp.Or(required("server", s.server), required("from", s.from))
}

func (r *reader) mailSection(v value) {
	var smtp smtpSettings
	var notifyOwners bool
	sound := r.flawless(func() { r.fields(v, append(smtp.fields(r), into(r, "notify_owners", boolean, &notifyOwners))...) })
	if !sound || !r.check(v, smtp.complete()) {
		return
	}
	sender, err := mail.NewSender(smtp.server, smtp.from, &smtp.opts)
	if r.check(v, err) && r.host != nil {
		r.check(v, r.attempt(func(c *config) { c.Mail = adminkeys.MailConfig{Mailer: sender, NotifyOwners: notifyOwners} }))
	}
}

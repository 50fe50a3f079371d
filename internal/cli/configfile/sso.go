package configfile

import (
	"cmp"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/sso"
)

func (r *reader) provider(name, content value) {
	p := sso.Provider{Name: name.Value}
	var secret string
	sound := r.flawless(func() {
		r.fields(content,
			into(r, "type", func(s string) (sso.Type, error) { return sso.Type(s), nil }, &p.Type),
			into(r, "label", text, &p.Label),
			into(r, "issuer", text, &p.Issuer),
			into(r, "client_id", text, &p.ClientID),
			into(r, "client_secret_env", r.fromEnvironment, &secret),
			field{"scopes", func(v value) { _, p.Scopes = r.texts(v) }},
			field{"allowed_domains", func(v value) { _, p.AllowedDomains = r.texts(v) }},
			into(r, "trust_email", boolean, &p.TrustEmail),
			into(r, "groups_claim", text, &p.GroupsClaim),
			field{"roles", func(v value) {
				r.entries(v, func(group, role value) {
					if roleName, ok := scalar(r, role, text); ok {
						p.Roles = with(p.Roles, group.Value, roleName)
					}
				})
			}},
			into(r, "default_role", text, &p.DefaultRole),
			into(r, "allow_anyone", boolean, &p.AllowAnyone),
			into(r, "tenant", text, &p.TenantID),
			into(r, "max_idle", period, &p.MaxIdle),
		)
	})
	p.ClientSecret = adminkeys.Secret(strings.TrimSpace(secret))
	if !sound || !r.check(name, cmp.Or(required("client_id", p.ClientID), required("client_secret_env", secret), p.Validate(r.Service, r.providers...))) {
		return
	}
	if r.providers = append(r.providers, p); r.host != nil {
		r.SSO = r.providers
	}
}

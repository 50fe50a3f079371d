package sso

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

// A Type is the protocol that a provider speaks.
type Type string

// The types of provider.
const (
	OIDC   Type = "oidc"
	GitHub Type = "github"
)

// A Provider is a service that people sign in with, and the rules for who may enter through it.
type Provider struct {
	// Name is part of the provider's addresses: /sso/NAME/login and /sso/NAME/callback.
	Name string
	// Label is what the button says after "Sign in with". The default is Name.
	Label string
	// Type defaults to OIDC.
	Type Type
	// Issuer is the provider's address: https, or http on loopback. For GitHub
	// it defaults to https://github.com, and may name an Enterprise Server.
	Issuer       string
	ClientID     string
	ClientSecret adminkeys.Secret
	// Scopes are requested in addition to those that Keyward always needs.
	Scopes []string

	// AllowedDomains, if any, admit only people with a verified email address
	// in one of them. A subdomain does not count.
	AllowedDomains []string
	// TrustEmail takes every address from this provider as verified. Set it only
	// if people cannot choose their own address there.
	TrustEmail bool
	// GroupsClaim names the claim that lists a person's groups. Dots lead into
	// objects, as in "realm_access.roles". The default is "groups".
	GroupsClaim string
	// Roles gives a role to the members of each group. GitHub's groups are
	// written "org" and "org/team". A role must be built in or one of
	// Config.Roles, since an admin could change any other.
	Roles map[string]string
	// DefaultRole is for people in none of those groups. Without it they are refused.
	DefaultRole string
	// AllowAnyone confirms that DefaultRole is meant for everyone who has an
	// account at the provider. It is required if AllowedDomains is empty.
	AllowAnyone bool

	// TenantID is the tenant of the people who enter. The default is the default
	// tenant, whose admins reach every other.
	TenantID string
	// MaxIdle, if set, suspends the keys of someone who has not signed in for
	// this long, until they do. It is an hour or more.
	MaxIdle time.Duration
}

var (
	namePattern   = regexp.MustCompile(`^[a-z0-9][a-z0-9_-]{0,31}$`)
	domainPattern = regexp.MustCompile(`^[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*$`)
)

// Validate returns the first mistake in a provider's settings, given the
// configuration of the service and the other providers. [New] makes the same checks.
func (p Provider) Validate(cfg adminkeys.Config, others ...Provider) error {
	return p.withDefaults().check(cfg.PublicURL, others, func(name string) (exists, admin bool) {
		role, exists := cfg.FixedRole(name)
		return exists, role.IsAdmin
	})
}

func (p Provider) withDefaults() Provider {
	p.Type, p.Label = cmp.Or(p.Type, OIDC), cmp.Or(p.Label, p.Name)
	p.TenantID, p.GroupsClaim = cmp.Or(p.TenantID, adminkeys.DefaultTenant), cmp.Or(p.GroupsClaim, "groups")
	if p.Type == GitHub {
		p.Issuer = strings.TrimSuffix(cmp.Or(p.Issuer, githubIssuer), "/")
	}
	p.Scopes, p.AllowedDomains, p.Roles = slices.Clone(p.Scopes), slices.Clone(p.AllowedDomains), maps.Clone(p.Roles)
	return p
}

func (p Provider) check(publicURL string, others []Provider, fixedRole func(string) (exists, admin bool)) error {
	switch {
	case !namePattern.MatchString(p.Name) || p.Name == "assets":
		return errors.New(`the name must be 1 to 32 lower-case letters, digits, '_' or '-', and not "assets"`)
	case publicURL == "":
		return errors.New("the provider must know where to send people back to: set public_url, or Config.PublicURL")
	case p.Type != OIDC && p.Type != GitHub:
		return fmt.Errorf("the type must be %s or %s", OIDC, GitHub)
	case !isSecure(p.Issuer) || strings.ContainsAny(p.Issuer, "?#"):
		return errors.New("the issuer must be an https address with no query, or http on loopback")
	case p.ClientID == "" || p.ClientSecret == "":
		return errors.New("a client id and a client secret are required")
	case p.MaxIdle != 0 && p.MaxIdle < time.Hour:
		return errors.New("the longest idle time must be an hour or more")
	case p.Type == GitHub && p.TrustEmail:
		return errors.New("GitHub's unverified addresses cannot be trusted, since anyone can add any")
	}
	for _, other := range others {
		switch other = other.withDefaults(); {
		case other.Name == p.Name:
			return errors.New("another provider has the same name")
		case other.Issuer == p.Issuer && other.TenantID == p.TenantID:
			return fmt.Errorf("the provider %q has the same issuer and tenant, so each would take away the roles that the other gives: join them into one", other.Name)
		}
	}
	for _, domain := range p.AllowedDomains {
		if !domainPattern.MatchString(domain) {
			return fmt.Errorf("the allowed domain %q must be a plain name such as example.com, with no @ or *", domain)
		}
	}
	roles := slices.Sorted(maps.Values(p.Roles))
	if p.DefaultRole != "" {
		roles = append(roles, p.DefaultRole)
	}
	for _, role := range roles {
		if exists, _ := fixedRole(role); !exists {
			return fmt.Errorf("the role %q is neither built in nor declared in the configuration", role)
		}
	}
	_, adminByDefault := fixedRole(p.DefaultRole)
	switch open := p.DefaultRole != "" && len(p.AllowedDomains) == 0; {
	case len(roles) == 0:
		return errors.New("nobody could enter: give roles to groups, or set a default role")
	case open && !p.AllowAnyone:
		return errors.New("the default role would admit everyone with an account at the provider: list the allowed domains, or set allow_anyone")
	case !open && p.AllowAnyone:
		return errors.New("allow_anyone needs a default role, and no allowed domains")
	case open && adminByDefault:
		return errors.New("the default role cannot be an admin role when anyone may enter")
	}
	return nil
}

// isSecure reports whether nobody on the network can read what is sent to an address.
func isSecure(address string) bool {
	u, err := url.Parse(address)
	if err != nil || u.Hostname() == "" || u.User != nil {
		return false
	}
	ip, _ := netip.ParseAddr(u.Hostname())
	return u.Scheme == "https" || u.Scheme == "http" && (ip.IsLoopback() || u.Hostname() == "localhost")
}

// A person is what a provider says of someone who has signed in.
type person struct {
	subject, name string
	email         string // empty unless it is verified
	groups        []string
	// organization is the domain that manages the account, where the provider names one.
	organization *string
}

// rolesOf returns a person's roles, or why they may not enter.
func (p *Provider) rolesOf(who person) ([]string, error) {
	switch {
	case len(p.AllowedDomains) == 0:
	case who.email == "":
		return nil, refusal("email_unverified", "the provider has no verified email address for you")
	case !p.allowsEmail(who.email):
		return nil, refusal("wrong_domain", "your email address is not in a domain that may sign in here")
	case who.organization != nil && !p.allowsDomain(*who.organization):
		return nil, refusal("wrong_organization", "your account is not managed by an organization that may sign in here")
	}
	var roles []string
	for group, role := range p.Roles {
		if p.Type == GitHub {
			group = strings.ToLower(group)
		}
		if slices.Contains(who.groups, group) {
			roles = append(roles, role)
		}
	}
	if slices.Sort(roles); len(roles) > 0 {
		return slices.Compact(roles), nil
	}
	if p.DefaultRole == "" {
		return nil, refusal("no_group", "you are in no group that may sign in here")
	}
	return []string{p.DefaultRole}, nil
}

func (p *Provider) allowsEmail(email string) bool {
	_, domain, _ := strings.Cut(email, "@")
	return p.allowsDomain(domain)
}

// allowsDomain accepts ASCII alone, because some other letters fold to ASCII ones.
func (p *Provider) allowsDomain(domain string) bool {
	return domainPattern.MatchString(domain) &&
		slices.ContainsFunc(p.AllowedDomains, func(allowed string) bool { return strings.EqualFold(allowed, domain) })
}

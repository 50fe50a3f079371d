package sso

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	"golang.org/x/oauth2"
)

const (
	githubIssuer   = "https://github.com"
	githubPageSize = 100
	githubMaxPages = 20
)

// github is GitHub's OAuth flow. GitHub issues no ID token, so its REST API says who signed in.
type github struct{ remote }

func (g github) endpoint() oauth2.Endpoint {
	return oauth2.Endpoint{
		AuthURL: g.Issuer + "/login/oauth/authorize", TokenURL: g.Issuer + "/login/oauth/access_token", AuthStyle: oauth2.AuthStyleInParams,
	}
}

func (g github) api() string {
	if g.Issuer == githubIssuer {
		return "https://api.github.com"
	}
	return g.Issuer + "/api/v3" // an Enterprise Server
}

func (g github) loginURL(_ context.Context, a attempt) (string, error) {
	scopes := []string{"user:email"}
	if len(g.Roles) > 0 {
		scopes = append(scopes, "read:org")
	}
	return g.oauth(g.endpoint(), scopes...).AuthCodeURL(a.state(), oauth2.S256ChallengeOption(a.verifier())), nil
}

// A githubAccount is a user or an organization.
type githubAccount struct {
	ID    int64  `json:"id"`
	Login string `json:"login"`
	Name  string `json:"name"`
}

func (g github) identify(ctx context.Context, a attempt, code string) (who person, _ error) {
	token, err := g.exchange(ctx, g.endpoint(), a, code)
	if err != nil {
		return who, err
	}
	user, err := getJSON[githubAccount](ctx, g.remote, g.api()+"/user", token.AccessToken)
	if err != nil {
		return who, err
	}
	if user.ID == 0 {
		return who, refusal("no_subject", "the provider did not say who you are")
	}
	// The subject is the number, since a login can be given up and taken by someone else.
	who = person{subject: strconv.FormatInt(user.ID, 10), name: cmp.Or(user.Name, user.Login)}
	if who.email, err = g.email(ctx, token.AccessToken); err == nil && len(g.Roles) > 0 {
		who.groups, err = g.groups(ctx, token.AccessToken)
	}
	return who, err
}

// email returns a verified address: one in an allowed domain if there is one, and the primary one by preference.
func (g github) email(ctx context.Context, accessToken string) (best string, _ error) {
	addresses, err := githubList[struct {
		Email    string `json:"email"`
		Primary  bool   `json:"primary"`
		Verified bool   `json:"verified"`
	}](ctx, g, "/user/emails", accessToken)
	for _, a := range addresses {
		allowed, bestAllowed := g.allowsEmail(a.Email), g.allowsEmail(best)
		if a.Verified && (best == "" || allowed && !bestAllowed || a.Primary && allowed == bestAllowed) {
			best = a.Email
		}
	}
	return best, err
}

// groups returns the person's organizations as "org" and teams as "org/team", in lower case.
func (g github) groups(ctx context.Context, accessToken string) (groups []string, _ error) {
	orgs, err := githubList[githubAccount](ctx, g, "/user/orgs", accessToken)
	if err != nil {
		return nil, err
	}
	teams, err := githubList[struct {
		Slug         string        `json:"slug"`
		Organization githubAccount `json:"organization"`
	}](ctx, g, "/user/teams", accessToken)
	for _, org := range orgs {
		groups = append(groups, strings.ToLower(org.Login))
	}
	for _, team := range teams {
		groups = append(groups, strings.ToLower(team.Organization.Login+"/"+team.Slug))
	}
	return groups, err
}

// githubList reads every page of a list. It counts the pages itself, so that the token follows no link.
func githubList[T any](ctx context.Context, g github, path, accessToken string) (all []T, _ error) {
	for page := 1; page <= githubMaxPages; page++ {
		items, err := getJSON[[]T](ctx, g.remote, fmt.Sprintf("%s%s?per_page=%d&page=%d", g.api(), path, githubPageSize, page), accessToken)
		if all = append(all, items...); err != nil || len(items) < githubPageSize {
			return all, err
		}
	}
	return nil, errTooManyGroups()
}

package sso

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/go-jose/go-jose/v4"
	"golang.org/x/oauth2"

	"github.com/keyward/keyward/adminkeys"
)

const (
	googleIssuer = "https://accounts.google.com"

	// discoveryLife is short, so that a provider which has gone down gets
	// Keyward's page about it and not the browser's.
	discoveryLife = time.Minute
	// keysLife is the longest that a signing key works after the provider withdraws it.
	keysLife = 5 * time.Minute
	// keysMinAge is how soon a token with an unknown key can cause another fetch.
	keysMinAge = 10 * time.Second
)

// algorithms are those with a public key. With any other, whoever knew the client's secret could sign.
var algorithms = []jose.SignatureAlgorithm{
	jose.RS256, jose.RS384, jose.RS512, jose.PS256, jose.PS384, jose.PS512, jose.ES256, jose.ES384, jose.ES512, jose.EdDSA,
}

// openID is the authorization code flow of OpenID Connect, with PKCE.
type openID struct {
	remote
	now       func() time.Time
	discovery cached[discovery]
	keys      cached[[]jose.JSONWebKey]
}

// discovery is what a provider publishes about itself.
type discovery struct {
	oidc.ProviderConfig
	AuthMethods []string `json:"token_endpoint_auth_methods_supported"`
}

// endpoint names the way to send the client's secret. Left to guess, the library would send each refused code twice.
func (d discovery) endpoint() oauth2.Endpoint {
	style := oauth2.AuthStyleInHeader
	if slices.Contains(d.AuthMethods, "client_secret_post") && !slices.Contains(d.AuthMethods, "client_secret_basic") {
		style = oauth2.AuthStyleInParams
	}
	return oauth2.Endpoint{AuthURL: d.AuthURL, TokenURL: d.TokenURL, AuthStyle: style}
}

func (o *openID) discover(ctx context.Context) (discovery, error) {
	return o.discovery.get(ctx, o.now, discoveryLife, func(ctx context.Context) (discovery, error) {
		d, err := getJSON[discovery](ctx, o.remote, strings.TrimSuffix(o.Issuer, "/")+"/.well-known/openid-configuration", "")
		if err != nil {
			return d, err
		}
		if d.IssuerURL != o.Issuer {
			return d, noAnswer(fmt.Errorf("the issuer is configured as %q, but the provider calls itself %.200q", o.Issuer, d.IssuerURL))
		}
		for _, address := range []string{d.AuthURL, d.TokenURL, d.JWKSURL, cmp.Or(d.UserInfoURL, d.TokenURL)} {
			if !isSecure(address) || isHTTPS(o.Issuer) && !isHTTPS(address) {
				return d, noAnswer(fmt.Errorf("the provider's endpoint %.200q is missing or not https", address))
			}
		}
		return d, nil
	})
}

func isHTTPS(address string) bool { return strings.HasPrefix(strings.ToLower(address), "https:") }

func (o *openID) loginURL(ctx context.Context, a attempt) (string, error) {
	d, err := o.discover(ctx)
	if err != nil {
		return "", err
	}
	client := o.oauth(d.endpoint(), oidc.ScopeOpenID, "email", "profile")
	return client.AuthCodeURL(a.state(), oidc.Nonce(a.nonce()), oauth2.S256ChallengeOption(a.verifier())), nil
}

func (o *openID) identify(ctx context.Context, a attempt, code string) (person, error) {
	d, err := o.discover(ctx)
	if err != nil {
		return person{}, err
	}
	tokens, err := o.exchange(ctx, d.endpoint(), a, code)
	if err != nil {
		return person{}, err
	}
	keys := &keySet{openID: o, address: d.JWKSURL}
	idToken, _ := tokens.Extra("id_token").(string)
	stated, err := o.verify(ctx, keys, idToken, a)
	if err != nil {
		return person{}, err
	}
	_, hasGroups := stated.find(o.GroupsClaim)
	lacksGroups := len(o.Roles) > 0 && !hasGroups
	if d.UserInfoURL != "" && (lacksGroups || o.verifiedEmail(stated) == "") {
		more, err := o.userInfo(ctx, keys, d.UserInfoURL, tokens.AccessToken)
		if err != nil {
			return person{}, err
		}
		if more.text("sub") != stated.text("sub") {
			return person{}, refusal("wrong_subject", "the provider described someone other than who signed in")
		}
		stated.complete(more, o.verifiedEmail(stated) == "")
	}
	return o.personOf(stated)
}

// verify returns the claims of a good ID token. go-oidc checks the signature,
// the issuer, the audience and the times, and leaves the rest to its caller.
func (o *openID) verify(ctx context.Context, keys *keySet, raw string, a attempt) (claims, error) {
	config := &oidc.Config{ClientID: o.ClientID, Now: o.now}
	for _, algorithm := range algorithms {
		config.SupportedSigningAlgs = append(config.SupportedSigningAlgs, string(algorithm))
	}
	token, err := oidc.NewVerifier(o.Issuer, keys, config).Verify(ctx, raw)
	if _, expired := errors.AsType[*oidc.TokenExpiredError](err); expired {
		return nil, refusal(adminkeys.ReasonExpired, "the provider's ID token has expired")
	}
	var stated claims
	switch {
	case keys.failure != nil:
		return nil, keys.failure
	case err != nil || token.Claims(&stated) != nil:
		return nil, refusal("bad_id_token", "the provider's ID token is missing, malformed, or meant for another application")
	case token.Subject == "" || token.Subject != stated.text("sub"):
		return nil, refusal("no_subject", "the provider did not say who you are")
	case token.Nonce != a.nonce():
		return nil, refusal("wrong_nonce", "the provider's ID token belongs to another sign-in")
	}
	if _, named := stated["azp"]; (named || len(token.Audience) > 1) && stated.text("azp") != o.ClientID {
		return nil, refusal("wrong_party", "the provider's ID token was issued to another application")
	}
	return stated, nil
}

func (o *openID) userInfo(ctx context.Context, keys *keySet, address, accessToken string) (more claims, _ error) {
	body, err := o.get(ctx, address, accessToken)
	if body = bytes.TrimSpace(body); err == nil && bytes.HasPrefix(body, []byte("ey")) { // the answer is a signed JWT
		body, err = keys.VerifySignature(ctx, string(body))
	}
	if err == nil && json.Unmarshal(body, &more) != nil {
		err = noAnswer(fmt.Errorf("%s did not answer with a JSON object", address))
	}
	return more, err
}

func (o *openID) verifiedEmail(c claims) string {
	if o.TrustEmail || c.isTrue("email_verified") {
		return c.text("email")
	}
	return ""
}

func (o *openID) personOf(c claims) (who person, err error) {
	who = person{subject: c.text("sub"), name: cmp.Or(c.text("name"), c.text("preferred_username")), email: o.verifiedEmail(c)}
	// Anyone can make a personal Google account with an address at work, and keep
	// it after they leave. Only the claim hd shows that the company manages it.
	if _, stated := c["hd"]; stated || o.Issuer == googleIssuer && !strings.HasSuffix(who.email, "@gmail.com") {
		who.organization = new(c.text("hd"))
	}
	if len(o.Roles) > 0 {
		who.groups, err = c.groups(o.GroupsClaim)
	}
	return who, err
}

// A keySet checks the signatures of one login. go-oidc's own would fetch the
// keys for every unknown key id, and would trust a withdrawn key for good.
type keySet struct {
	*openID
	address string
	// failure is kept because go-oidc passes on only the text of an error.
	failure error
}

func (k *keySet) VerifySignature(ctx context.Context, jwt string) (payload []byte, _ error) {
	payload, k.failure = k.payloadOf(ctx, jwt)
	return payload, k.failure
}

func (k *keySet) payloadOf(ctx context.Context, jwt string) ([]byte, error) {
	bad := refusal("bad_signature", "the provider's token is not signed with any of its current keys")
	signed, err := jose.ParseSignedCompact(jwt, algorithms)
	if err != nil {
		return nil, bad
	}
	for _, maxAge := range []time.Duration{keysLife, keysMinAge} {
		keys, err := k.keys.get(ctx, k.now, maxAge, k.fetch)
		if err != nil {
			return nil, err
		}
		for _, key := range keys {
			if id := signed.Signatures[0].Header.KeyID; id != "" && id != key.KeyID {
				continue
			}
			if payload, err := signed.Verify(key); err == nil {
				return payload, nil
			}
		}
	}
	return nil, bad
}

// fetch leaves out the keys that it cannot use, so that one of a new kind does not spoil the rest.
func (k *keySet) fetch(ctx context.Context) (keys []jose.JSONWebKey, _ error) {
	set, err := getJSON[struct{ Keys []json.RawMessage }](ctx, k.remote, k.address, "")
	for _, raw := range set.Keys {
		var key jose.JSONWebKey
		if key.UnmarshalJSON(raw) == nil && key.IsPublic() && key.Use != "enc" {
			keys = append(keys, key)
		}
	}
	return keys, err
}

// Package oidctest is an OpenID Connect provider that runs inside a test, and
// can be made to misbehave. Every code and secret of its own starts with
// "CANARY", so that a test can look for leaks.
package oidctest

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"time"

	"github.com/go-jose/go-jose/v4"
	"golang.org/x/oauth2"
)

// The one client that a [Provider] knows.
const (
	ClientID     = "keyward"
	ClientSecret = "CANARY-client"
)

// A Network hands each request to the handler for its host, inside this process.
type Network map[string]http.Handler

// RoundTrip fails for a host that has no handler.
func (n Network) RoundTrip(r *http.Request) (*http.Response, error) {
	handler := n["https://"+r.URL.Host]
	if handler == nil {
		return nil, fmt.Errorf("%s is down", r.URL.Host)
	}
	served := httptest.NewRequestWithContext(r.Context(), r.Method, r.URL.String(), r.Body)
	served.Header, served.RequestURI = r.Header, r.URL.RequestURI()
	w := httptest.NewRecorder()
	handler.ServeHTTP(w, served)
	resp := w.Result()
	resp.Request = r
	return resp, r.Context().Err()
}

// Claims are those of a token or of userinfo. A nil value leaves the claim out.
type Claims map[string]any

func (c Claims) with(changes Claims) Claims {
	merged := maps.Clone(c)
	maps.Copy(merged, changes)
	maps.DeleteFunc(merged, func(_ string, value any) bool { return value == nil })
	return merged
}

// WriteJSON answers a request with a value.
func WriteJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value)
}

// Grants are the codes that a provider has issued, with the query that each answered.
type Grants map[string]url.Values

// Authorize sends the browser straight back, with a new code.
func (g Grants) Authorize(w http.ResponseWriter, r *http.Request) {
	code, asked := "CANARY-"+rand.Text(), r.URL.Query()
	g[code] = asked
	http.Redirect(w, r, asked.Get("redirect_uri")+"?"+url.Values{"code": {code}, "state": {asked.Get("state")}}.Encode(), http.StatusFound)
}

// Spend takes a code, once, from the holder of the right PKCE verifier.
func (g Grants) Spend(r *http.Request) (asked url.Values, ok bool) {
	asked, ok = g[r.FormValue("code")]
	delete(g, r.FormValue("code"))
	return asked, ok && asked.Get("code_challenge_method") == "S256" && asked.Get("redirect_uri") == r.FormValue("redirect_uri") &&
		asked.Get("code_challenge") == oauth2.S256ChallengeFromVerifier(r.FormValue("code_verifier"))
}

// A Provider signs in whoever asks, by default as Ada of the group "ops". It serves one login at a time.
type Provider struct {
	*http.ServeMux
	// Token and UserInfo are changes to the usual claims.
	Token, UserInfo    Claims
	Signing, Published jose.JSONWebKey
	KeyFetches         int
}

// NewKey returns a key that signs ID tokens.
func NewKey() jose.JSONWebKey {
	return jose.JSONWebKey{Key: must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader)), KeyID: rand.Text()}
}

// NewProvider returns a provider whose issuer is address.
func NewProvider(address string, now func() time.Time) *Provider {
	key, codes := NewKey(), Grants{}
	p := &Provider{ServeMux: http.NewServeMux(), Signing: key, Published: key}
	p.HandleFunc("GET /.well-known/openid-configuration", func(w http.ResponseWriter, _ *http.Request) {
		WriteJSON(w, 200, Claims{
			"issuer": address, "authorization_endpoint": address + "/authorize", "token_endpoint": address + "/token",
			"jwks_uri": address + "/keys", "userinfo_endpoint": address + "/userinfo",
		})
	})
	p.HandleFunc("GET /authorize", codes.Authorize)
	p.HandleFunc("GET /keys", func(w http.ResponseWriter, _ *http.Request) {
		p.KeyFetches++
		WriteJSON(w, 200, Claims{"keys": []any{Claims{"kty": "of the future"}, p.Published.Public()}})
	})
	p.HandleFunc("POST /token", func(w http.ResponseWriter, r *http.Request) {
		asked, ok := codes.Spend(r)
		if _, secret, _ := r.BasicAuth(); !ok || secret != ClientSecret {
			WriteJSON(w, 400, Claims{"error": "invalid_grant", "error_description": r.FormValue("code") + secret})
			return
		}
		payload := Claims{
			"iss": address, "sub": "ada-1", "aud": ClientID, "exp": now().Add(time.Minute).Unix(), "nonce": asked.Get("nonce"),
			"name": "Ada", "email": "ada@example.com", "email_verified": true, "groups": []string{"ops"},
		}.with(p.Token)
		signer := must(jose.NewSigner(jose.SigningKey{Algorithm: jose.ES256, Key: p.Signing}, nil))
		idToken := must(must(signer.Sign(must(json.Marshal(payload)))).CompactSerialize())
		WriteJSON(w, 200, Claims{"access_token": "CANARY-access", "token_type": "Bearer", "id_token": idToken})
	})
	p.HandleFunc("GET /userinfo", func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Authorization") != "Bearer CANARY-access" {
			w.WriteHeader(http.StatusUnauthorized)
			return
		}
		WriteJSON(w, 200, Claims{"sub": "ada-1"}.with(p.UserInfo))
	})
	return p
}

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

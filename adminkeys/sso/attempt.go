package sso

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"net/url"
	"strconv"
	"strings"
	"time"
)

const (
	attemptLife = 10 * time.Minute
	maxNext     = 1024
)

// An attempt is a login that has begun. The browser keeps it in a cookie, so
// any node can finish it, and a stranger who begins logins fills no store.
//
// The state, the nonce and the PKCE verifier are each derived from the whole
// attempt. A cookie that was changed, or that is another provider's, therefore
// matches none of them.
type attempt struct {
	provider string
	secret   string
	began    int64 // in Unix seconds
	next     string
}

func newAttempt(provider, next string, now time.Time) attempt {
	return attempt{provider: provider, secret: rand.Text(), began: now.Unix(), next: next}
}

func (a attempt) encode() string {
	return a.secret + "." + strconv.FormatInt(a.began, 10) + "." + base64.RawURLEncoding.EncodeToString([]byte(a.next))
}

func decodeAttempt(provider, cookie string) (attempt, bool) {
	parts := strings.Split(cookie, ".")
	if len(parts) != 3 {
		return attempt{}, false
	}
	began, timeErr := strconv.ParseInt(parts[1], 10, 64)
	next, nextErr := base64.RawURLEncoding.DecodeString(parts[2])
	return attempt{provider, parts[0], began, string(next)}, timeErr == nil && nextErr == nil && isLocal(string(next))
}

func (a attempt) derive(purpose string) string {
	mac := hmac.New(sha256.New, []byte(a.encode()))
	mac.Write([]byte(purpose + " " + a.provider))
	return base64.RawURLEncoding.EncodeToString(mac.Sum(nil))
}

func (a attempt) state() string    { return a.derive("state") }
func (a attempt) nonce() string    { return a.derive("nonce") }
func (a attempt) verifier() string { return a.derive("verifier") }

// expired allows an attempt from the near future, since nodes' clocks differ.
func (a attempt) expired(now time.Time) bool {
	return now.Sub(time.Unix(a.began, 0)).Abs() > attemptLife
}

// isLocal reports whether a return address is empty or a path on this host.
func isLocal(next string) bool {
	if next == "" {
		return true
	}
	u, err := url.Parse(next)
	return err == nil && len(next) <= maxNext && next[0] == '/' && !strings.HasPrefix(next, "//") && !strings.Contains(u.Path, `\`)
}

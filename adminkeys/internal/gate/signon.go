package gate

import (
	"context"
	"time"
)

// The steps of single sign-on. They are not in [All], because no caller can ask
// for them: only package sso runs them, once a provider has answered.
var (
	SSOLogin    = &Operation{"sso.Login", "auth.sso_login", "user", "", Manage, Public}
	SSOWithdraw = &Operation{"sso.Withdraw", "auth.sso_withdraw", "user", "", Manage, Public | Urgent}
)

// A Login is one attempt at single sign-on. Its fields are filled in as they become known.
type Login struct {
	// Provider is the provider's name in the host's configuration.
	Provider string
	TenantID string
	// State is the attempt's own random value, which works once.
	State string

	Issuer, Subject string
	Name            string
	// Email is empty unless the provider has verified it.
	Email string

	// Roles are all the roles that the person is to have.
	Roles   []string
	MaxIdle time.Duration
}

// A Session is what a login earns.
type Session struct {
	Key       string
	ExpiresAt time.Time
	// Admin says that the key is for the console. Otherwise it works only in the portal.
	Admin bool
}

// SSO is the part of a [Passage] that package sso uses. Its callers carry only an origin.
type SSO[C any] interface {
	// FixedRole reports whether a role is built in or the host's own, and whether it is an admin role.
	FixedRole(name string) (exists, admin bool)
	// Pace slows down a source that has failed too often.
	Pace(ctx context.Context, c C) error
	// Enter makes or updates the user, and starts a session.
	Enter(ctx context.Context, c C, in Login) (Session, error)
	// Exclude takes the roles from a user who may no longer enter, and suspends their keys.
	Exclude(ctx context.Context, c C, in Login) error
	// Refuse records why a login failed, and returns the error to answer with.
	Refuse(ctx context.Context, c C, in Login, cause error) error
}
